"""The wall of a round tank: hoops carry the pressure, except where the base holds the wall back."""

import math
from typing import Annotated, NamedTuple

from sympy import atan, cos, exp, pi, sin

from rcteach.codes import DEFAULT_CODE, DesignCode, Steel
from rcteach.codes.quantities import f_yd
from rcteach.derivation import (
    Balance,
    Check,
    Choice,
    Eq,
    Formula,
    Inputs,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import kN_per_m, kNm_per_m, kPa, m, mm2_per_m, ratio
from rcteach.structures.common import edge_effect as effect
from rcteach.structures.common.earth_pressure import (
    ACTIVE_RATIO,
    Friction,
    SoilWeight,
    gamma_soil,
    k,
    v,
)
from rcteach.structures.common.edge_effect import C_1, C_2, Delta_N, s, x
from rcteach.structures.common.inputs import amount, length
from rcteach.structures.common.limits import at_least, at_most, check_range
from rcteach.structures.common.thin_shells import A_s, TendonStrength, check_thin, f_pd, r, t
from rcteach.structures.containers.contents import LoadFactor, gamma_f
from rcteach.structures.containers.tanks.inputs import (
    WATER_PRESSURE,
    H,
    Height,
    Liquid,
    M_span,
    p_b,
    p_t,
    x_M,
)
from rcteach.structures.containers.tanks.pictures import round_picture, round_sketch
from rcteach.text import _

N_w = Quantity("N_w", kN_per_m, _("Vertical load at the foot of the wall"))
mu = Quantity("mu", ratio, _("Coefficient of friction on the base"))
h_0 = Quantity("h_0", m, _("Depth of soil above the top of the wall"))
Q_max = Quantity("Q_max", kN_per_m, _("Force that would hold the foot still"))
Q = Quantity("Q", kN_per_m, _("Horizontal reaction of the base"))
N_0 = Quantity("N_0", kN_per_m, _("Hoop force of a free ring"))
N = Quantity("N", kN_per_m, _("Hoop force"))
x_N = Quantity("x_N", m, _("Height of the greatest hoop force"))
N_max = Quantity("N_max", kN_per_m, _("Greatest hoop force"))
M_base = Quantity("M_base", kNm_per_m, _("Moment at the base; it stretches the loaded face"))
slope = Quantity("slope", kPa, _("Rate at which the edge effect changes with height"), "Delta_N'")
Delta_N_max = Quantity("Delta_N_max", kN_per_m, _("The edge effect at that height"), "Delta_N_N")
A_p = Quantity("A_p", mm2_per_m, _("Hoop tendons at this height"))
A_p_max = Quantity("A_p_max", mm2_per_m, _("Hoop tendons in the most stretched band"))

_BASES = {
    "fixed": _("cast with the base"),
    "hinged": _("hinged in a groove"),
    "sliding": _("sliding on the base"),
}
_TALL = Check("tall", 3 * s <= H, why=_("The edge effect must die away within the shell"))
_HELD = Formula.solved_from(
    Eq(p_b * r - C_1, 0), C_1, why=_("The foot cannot spread, so its hoop force is zero")
)
_HINGE = Formula(C_2, 0, why=_("The foot turns freely, so its moment is zero"))
_SLIDING = (
    Formula(Q_max, p_b * s / 2),
    Formula(Q, Min(mu * N_w, Q_max), why=_("Friction on the base, up to that force")),
    Formula(C_1, 2 * r * Q / s),
    _HINGE,
)
_REACTION = Formula(Q, s * (C_1 + C_2) / (2 * r))
_BASE_MOMENT = Formula(
    M_base,
    C_2 * s**2 / (2 * r),
    slips=[
        Slip(p_b * H**2 / 6, _("That is a flat cantilever: here the hoops carry most of the load"))
    ],
)
_SPAN_MOMENT = (
    Formula(x_M, s * (pi / 4 + atan(C_2 / C_1))),
    Formula(M_span, s**2 / (2 * r) * exp(-x_M / s) * (C_1 * sin(x_M / s) - C_2 * cos(x_M / s))),
)
_MOMENT = effect.moment(
    Quantity("M", kNm_per_m, _("Moment, positive if it stretches the loaded face"))
)
_HOOP = Formula(N, N_0 - Delta_N, slips=[Slip(N_0, _("The base holds the wall back"))])
_SLOPE = effect.disturbance_slope(slope, x_N)
_AT_PEAK = effect.disturbance_at(Delta_N_max, x_N)


class _Pressure(NamedTuple):
    """The formulas that depend on how the pressure falls from the base to the top."""

    no_rotation: Formula
    free_ring: Formula
    peak: Balance
    rising: Check
    greatest: Formula


def _pressure(top: Operand) -> _Pressure:
    fall = (p_b - top) * r / H
    why = _("The hoop force is greatest where its slope is zero")
    return _Pressure(
        Formula.solved_from(
            Eq((C_1 - C_2) / s, fall),
            C_2,
            why=_("The foot cannot turn, so the hoop force starts level"),
        ),
        Formula(
            N_0,
            r * (p_b - (p_b - top) * x / H),
            slips=[Slip({r: 2 * r}, _("The diameter stands where the radius belongs"))],
        ),
        Balance("peak", Eq(-slope, fall), unit=kPa, why=why),
        Check("rising", -slope > fall, unit=kPa, why=why),
        Formula(N_max, p_b * r - fall * x_N - Delta_N_max),
    )


_WATER, _SOIL = _pressure(0), _pressure(p_t)


def _solve_wall(work: Worksheet, base: str, pressure: _Pressure) -> None:
    at_most(work, "x", work[H], _("the point must lie on the shell"))
    check_thin(work)
    decay = work.compute(effect.DECAY_LENGTH)
    at_least(work, "H", 1.5 * decay, _("a lower wall acts as a cantilever; use tanks.flat_wall"))
    check_range(work, _TALL, _("The shell is too short for the edge effect to die away."))
    work.heading(_("Conditions at the base"))
    held = (_HELD, pressure.no_rotation if base == "fixed" else _HINGE, _REACTION)
    work.write(*(_SLIDING if base == "sliding" else held), _BASE_MOMENT)
    work.heading(_("Forces at the distance $x$"))
    work.write(pressure.free_ring, effect.DISTURBANCE, _HOOP, _MOMENT)
    work.heading(_("Greatest forces"))
    _find_peak(work, pressure)
    work.write(_AT_PEAK, pressure.greatest, *(_SPAN_MOMENT if work[C_1] else ()))


def _find_peak(work: Worksheet, pressure: _Pressure) -> None:
    def rises_at(height: float) -> bool:
        draft = work.draft()
        draft.state(x_N, height)
        draft.compute(_SLOPE)
        return draft.holds(pressure.rising)

    low, high = work[s] / 1000, min(work[H], math.pi * work[s])
    if not rises_at(low):
        work.state(x_N, 0)
    elif rises_at(high):
        work.state(x_N, high)
    else:
        work.iterate(
            x_N, pressure.peak, between=(low, high), follow=lambda sheet: sheet.compute(_SLOPE)
        )


_Base = Annotated[str, Choice(_("Joint with the base"), _BASES)]
_Weight = Annotated[float, amount(N_w, 150)]
_BaseFriction = Annotated[float, Number(mu, (0, 0.8), least=0, most=2)]
_Place = Annotated[float, amount(x, 4)]


class _Cylinder(Inputs):
    r: Annotated[float, length(r, 4, 20)]
    H: Height
    t: Annotated[float, Number(t, (120, 400), least=1, most=1e4, plausible=(50, 2000))]


_BARS = Formula(A_s, N_max / f_yd, why=_("Hoop bars in the most stretched band"))
_TENDONS = Formula(A_p, N / f_pd), Formula(A_p_max, N_max / f_pd)


@calculation(
    _("Wall of a round tank, full"),
    results=[N_max, x_N, M_base, M_span, A_s],
    example={"r": 9, "H": 6, "t": 160, "x": 2, "steel": "S500"},
    picture=round_picture,
    sketch=round_sketch,
)
def round_wall(
    work: Worksheet,
    *,
    wall: _Cylinder,
    steel: Steel,
    base: _Base = "fixed",
    liquid: Liquid,
    x: _Place = 0,
    N_w: _Weight | None = None,
    mu: _BaseFriction = 0.5,
    f_pd: TendonStrength | None = None,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """Full to the top, with no soil outside. N is tension; N and M are at the height `x`.

    A sliding base needs `N_w`. With `f_pd`, the hoop tendons are found too.
    """
    work.write(_("Pressure and range of the method"), WATER_PRESSURE)
    _solve_wall(work, base, _WATER)
    work.write(_("Hoop steel"), _BARS)
    if f_pd is not None:
        work.write(*_TENDONS)
    if base == "sliding":
        work.note(_("Friction bends the wall but relieves the hoops. Size them with $mu$ = 0 too."))
    work.note(_("This steel is for strength alone. A watertight wall needs a crack check too."))


_SOIL_PRESSURE = (
    ACTIVE_RATIO,
    Formula(p_t, gamma_f * (gamma_soil * h_0 + v) * k),
    Formula(p_b, gamma_f * (gamma_soil * (h_0 + H) + v) * k),
)


@calculation(
    _("Wall of a round tank, empty and buried"),
    results=[N_max, M_base, M_span],
    example={"r": 9, "H": 6, "t": 160, "gamma_soil": 18, "phi": "30°", "h_0": 0.5, "v": 5},
    picture=round_picture,
    sketch=round_sketch,
)
def backfilled_wall(
    work: Worksheet,
    *,
    wall: _Cylinder,
    gamma_soil: SoilWeight,
    phi: Friction,
    base: _Base = "fixed",
    h_0: Annotated[float, amount(h_0, 2)] = 0,
    v: Annotated[float, amount(v, 20)] = 0,
    gamma_f: LoadFactor = 1.15,
    x: _Place = 0,
    N_w: _Weight | None = None,
    mu: _BaseFriction = 0.5,
) -> None:
    """Dry soil at active pressure. N is compression, and the loaded face is the outer one."""
    work.heading(_("Pressure and range of the method"))
    work.note(
        _(
            "The soil is dry and at active pressure. "
            "A stiff ring hardly yields, so compacted fill presses harder than this."
        )
    )
    work.write(*_SOIL_PRESSURE)
    work.note(_("The hoop forces are compressive, and the loaded face is the outer one."))
    _solve_wall(work, base, _SOIL)
