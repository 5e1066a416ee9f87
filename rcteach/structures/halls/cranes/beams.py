"""A simply supported crane beam: where the wheels do the most harm."""

from typing import Annotated

from rcteach.derivation import (
    Check,
    Choice,
    Derivation,
    Derivative,
    Eq,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kN, kNm, kNm2, m, mm, ratio
from rcteach.drawing import Picture
from rcteach.structures.common.evaluation import evaluate
from rcteach.structures.common.limits import require_smaller
from rcteach.structures.halls.cranes import wheels
from rcteach.structures.halls.cranes.pictures import beam_picture
from rcteach.structures.halls.cranes.wheels import B, K, L, Runway, c, ordinate
from rcteach.text import _

L_cr = Quantity("L_cr", m, _("Span of the crane"))
F_max = Quantity("F_max", kN, _("Characteristic load of a wheel on the heavier side"))
F_min = Quantity("F_min", kN, _("Characteristic load of a wheel on the lighter side"))
gamma_f = Quantity("gamma_f", ratio, _("Partial factor for the crane, with any dynamic factor"))
psi = Quantity("psi", ratio, _("Combination factor for two cranes"))
EI = Quantity("EI", kNm2, _("Bending stiffness"))
x = Quantity("x", m, _("Place of an inner wheel, from the left support"))
F = Quantity("F", kN, _("Design load of a wheel"))
n = Quantity("n", ratio, _("Wheels on the span in the worst position"))
e = Quantity("e", m, _("Their resultant, rightwards from the critical wheel"))
s = Quantity("s", m, _("Distance back to a wheel on the left of the critical one"))
x_M = Quantity("x_M", m, _("Place of the critical wheel"))
M_max = Quantity("M_max", kNm, _("Greatest moment"))
M_x = Quantity("M_x", kNm, _("Moment under the wheel at $x$"))
V_max = Quantity("V_max", kN, _("Greatest shear, with a wheel at the support"))
alpha = Quantity("alpha", ratio, _("Factor for the crane's drive"))
H_k = Quantity("H_k", kN, _("Characteristic side force of a wheel as the crane skews"))
H = Quantity("H", kN, _("Design side force of a wheel"))
M_h = Quantity("M_h", kNm, _("Sideways moment, which the top flange takes alone"))
M_fat = Quantity("M_fat", kNm, _("Moment for fatigue: 60 % of one crane"))
k_lim = Quantity("k_lim", ratio, _("Span over the deflection allowed for this duty"))
a_lim = Quantity("a_lim", mm, _("Deflection allowed"))
u = Quantity("u", m, _("Distance from each support to a wheel of one central crane"))
a = Quantity("a", mm, _("Deflection at midspan under one crane"))

_WHEEL = Formula(F, gamma_f * psi * F_max)
# For each number of wheels on the span, `e` and `s`.
_GROUPS = {
    1: (Formula(e, 0), Formula(s, 0)),
    2: (Formula(e, Min(c, K) / 2), Formula(s, 0)),
    3: (Formula(e, (c - K) / 3), Formula(s, K)),
    4: (Formula(e, c / 2), Formula(s, K)),
}
_ARM = n * x_M * (L - x_M - e) / L - s
_WORST = (
    Formula.solved_from(
        Eq(Derivative(x_M * (L - x_M - e), x_M), 0),
        x_M,
        why=_("The moment under the wheel peaks where its slope is zero"),
        slips=[Slip(L / 2, _("Midspan lies halfway between the wheel and the resultant"))],
    ),
    Formula(M_max, F * _ARM, slips=[Slip(F * L / 4, _("More than one wheel is on the span"))]),
)
_UNDER_WHEEL = Formula(
    M_x, F * ((L - x) * (x + Max(x - K, 0)) + x * (Max(L - x - c, 0) + Max(L - x - B, 0))) / L
)
_SHEAR = Formula(V_max, F * (1 + ordinate(B) + Max(ordinate(c), ordinate(K) + ordinate(B + K))))
_SIDEWAYS = (
    Formula(H_k, 0.1 * F_max + alpha * (F_max - F_min) * L_cr / K, unconfirmed=True),
    Formula(H, 0.5 * gamma_f * H_k),
    Formula(M_h, M_max * H / F),
)
_FATIGUE = Formula(M_fat, 0.6 * F_max * Max(L / 4, Max(L - K / 2, 0) ** 2 / (2 * L)))
_LIMIT = Formula(a_lim, L / k_lim)
_DEFLECTION = (
    Formula(u, Max(L - K, 0) / 2),
    Formula(a, F_max * Max(L**3, 2 * u * (3 * L**2 - 4 * u**2)) / (48 * EI)),
)
_STIFF_ENOUGH = Check("stiff_enough", a <= a_lim, why=_("Is the track stiff enough?"))
_DRIVES = {"separate": 0.01, "central": 0.03}
_DUTIES = {"1K-6K": 400, "7K": 500, "8K": 600}
_Drive = Choice(_("Drive of the crane"), {"separate": _("separate"), "central": _("central")})


def _picture(work: Derivation) -> Picture:
    return beam_picture(work, lambda place: evaluate(_UNDER_WHEEL, {x: place}, work))


@calculation(
    _("Crane beam"),
    results=[M_max, V_max, M_h, M_fat],
    example={"L": 12, "K": 5, "B": 6.3, "L_cr": 22.5, "F_max": 200, "F_min": 60, "gamma_f": 1.1,
             "psi": 0.85},
    picture=_picture,
    sketch=_picture,
)  # fmt: skip
def beam(
    work: Worksheet,
    *,
    runway: Runway,
    L_cr: Annotated[float, Number(L_cr, (10, 35))],
    F_max: Annotated[float, Number(F_max, (80, 350))],
    F_min: Annotated[float, Number(F_min, (20, 80), least=0)],
    gamma_f: Annotated[float, Number(gamma_f, (1, 1.5))],
    psi: Annotated[float, Number(psi, (0.7, 1), most=1)],
    drive: Annotated[str, _Drive] = "separate",
    duty: Annotated[str, Choice(_("Duty of the crane"), list(_DUTIES))] = "1K-6K",
    EI: Annotated[float, Number(EI, (300_000, 4_000_000))] | None = None,
    x: Annotated[float, Number(x, (0, 12), least=0)] | None = None,
) -> None:
    """Forces from two cranes, without the beam's own weight. `x` tries one position of them."""
    require_smaller(work, "F_min", "F_max", or_equal=True)
    require_smaller(work, "x", "L", or_equal=True)
    if runway.L > 12:
        work.warn(_("Concrete crane beams span up to 12 m. The statics still holds."))
    work.heading(_("The worst position"))
    wheels.place_cranes(work)
    work.note(_("Add the weight of the beam and its rail to these forces."))
    work.compute(_WHEEL)
    count = work.state(n, max(_GROUPS, key=lambda count: _peak(work, count)))
    work.write(*_GROUPS.get(int(count), _GROUPS[4]), *_WORST, _SHEAR)
    if x is not None:
        work.compute(_UNDER_WHEEL)
    work.heading(_("Side forces"))
    work.state(alpha, _DRIVES[drive])
    work.write(*_SIDEWAYS)
    work.write(_("One crane in service"), _FATIGUE)
    work.state(k_lim, _DUTIES[duty])
    work.compute(_LIMIT)
    if EI is not None:
        work.write(*_DEFLECTION, _STIFF_ENOUGH)


def _peak(work: Worksheet, count: int) -> float:
    """A group with a wheel too few or too many understates the moment, so the largest is true."""
    draft = work.draft()
    draft.state(n, count)
    draft.write(*_GROUPS[count], *_WORST)
    return draft[M_max] if 0 < draft[x_M] < draft[L] else 0
