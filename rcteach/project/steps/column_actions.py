"""The force and the moment in an inner column of the ground floor."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE
from rcteach.codes.contracts.actions import gamma_G, gamma_Q, xi_G
from rcteach.codes.contracts.columns import I_c, k_2
from rcteach.codes.lookup import look_up
from rcteach.codes.quantities import N_Ed
from rcteach.derivation import (
    Check,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import MPa, kN, kN_per_m, kNm, kPa, m, m2, mm4, ratio
from rcteach.errors import InputError, bad_input, require_less
from rcteach.project.steps import common as c
from rcteach.project.steps.common import (
    COURSE,
    b_main,
    h_main,
    h_slab,
    main_span,
    psi_0,
    side,
    span,
    unit_weight,
)
from rcteach.text import _

MOST_STOREYS = 30

storeys = Quantity("storeys", ratio, _("Number of storeys"), "n")
height = Quantity("height", m, _("Height of a storey"), "H")
g_roof = Quantity("g_roof", kPa, _("Weight of the roof's finishes"), "g_r")
s_k = Quantity("s_k", kPa, _("Snow on the ground"))
_altitude = Quantity("altitude", m, _("Altitude of a site in the snow zone of Minsk"), "z")
_mu = Quantity("mu", ratio, _("Share of the snow that lies on a flat roof"))
_psi_snow = Quantity("psi_snow", ratio, _("Share of the snow that accompanies"), "psi_0_s")
_psi_2 = Quantity("psi_2", ratio, _("Share of the imposed load that is nearly always there"))
_g_sb = Quantity("g_sb", kPa, _("Secondary ribs, spread over the floor"))
_g_mb = Quantity("g_mb", kPa, _("Main ribs, spread over the floor"))
_g_s = Quantity("g_s", kPa, _("Weight of the slab and all its ribs"))
_g_floor = Quantity("g_floor", kPa, _("Design weight of a floor"), "g_d")
_g_top = Quantity("g_top", kPa, _("Design weight of the roof"), "g_d_r")
_q_floor = Quantity("q_floor", kPa, _("Design imposed load on a floor"), "q_d")
_s_d = Quantity("s_d", kPa, _("Design snow load"))
_area = Quantity("area", m2, _("Area of floor that one column carries"), "A")
_G_floor = Quantity("G_floor", kN, _("Weight of one floor on the column"), "G_f")
_G_roof = Quantity("G_roof", kN, _("Weight of the roof on the column"), "G_r")
_G_column = Quantity("G_column", kN, _("Weight of one storey of the column"), "G_c")
_Q_floor = Quantity("Q_floor", kN, _("Imposed load from one floor"), "Q_f")
_alpha_A = Quantity("alpha_A", ratio, _("Reduction for a large area"))
_alpha_n = Quantity("alpha_n", ratio, _("Reduction for several floors"))
_G_1 = Quantity("G_1", kN, _("All the permanent load"))
_Q_1 = Quantity("Q_1", kN, _("All the imposed load"))
_Q_2 = Quantity("Q_2", kN, _("Snow on the column"))
_N_1 = Quantity("N_1", kN, _("Force with the permanent load leading"), "N_Ed_1")
_N_2 = Quantity("N_2", kN, _("Force with the imposed load leading"), "N_Ed_2")
_N_long = Quantity("N_long", kN, _("Sustained part of the axial force"), "N_l")

_MINSK = Formula(s_k, 1.45 + 0.6 * (_altitude - 210) / 100, ref=COURSE, empirical=True)
_FLOORS = storeys - 1
_AREA_LOADS = [
    Formula(_g_sb, unit_weight * c.b_beam * (c.h_beam - h_slab) / c.bay),
    Formula(_g_mb, unit_weight * b_main * (h_main - h_slab) / span),
    Formula(_g_s, unit_weight * h_slab + _g_sb + _g_mb),
    Formula(_g_floor, gamma_G * (_g_s + c.g_finish)),
    Formula(_g_top, gamma_G * (_g_s + g_roof)),
    Formula(_q_floor, gamma_Q * c.q_k),
    Formula(
        _s_d, gamma_Q * _mu * s_k, slips=[Slip({_mu: 1}, _("The roof's factor $mu$ is missing"))]
    ),
]
_TAKE_DOWN = [
    Formula(_area, span * main_span),
    Formula(_G_floor, _g_floor * _area),
    Formula(_G_roof, _g_top * _area),
    Formula(_G_column, gamma_G * unit_weight * side**2 * height),
    Formula(_Q_floor, _q_floor * _area),
    Formula(_alpha_A, Min(Max(5 / 7 * psi_0 + 10 / _area, 0.6), 1), ref=COURSE, empirical=True),
    Formula(_alpha_n, Min((2 + (_FLOORS - 2) * psi_0) / _FLOORS, 1), ref=COURSE),
    Formula(_G_1, _G_roof + _FLOORS * _G_floor + storeys * _G_column),
    Formula(
        _Q_1,
        _FLOORS * _alpha_A * _alpha_n * _Q_floor,
        slips=[
            Slip({storeys: storeys + 1}, _("The top storey carries the roof, not a floor")),
            Slip({_alpha_A: 1}, _("The reduction for area, $alpha_A$, is missing")),
            Slip({_alpha_n: 1}, _("The reduction for several floors, $alpha_n$, is missing")),
        ],
    ),
    Formula(_Q_2, _s_d * _area),
]
_COMBINATIONS = [
    Formula(_N_1, _G_1 + psi_0 * _Q_1 + _psi_snow * _Q_2, clause="6.10a"),
    Formula(_N_2, xi_G * _G_1 + _Q_1 + _psi_snow * _Q_2, clause="6.10b"),
    Formula(N_Ed, Max(_N_1, _N_2)),
    Formula(_N_long, xi_G * _G_1 + _psi_2 * _Q_1, ref=COURSE),
]
Height = Annotated[float, Number(height, (3.6, 6))]


@calculation(
    _("Load take-down to a column"),
    results=[N_Ed],
    example={
        "span": 6.2, "main_span": 6.3, "bay": 2.1, "h_slab": 80, "b_beam": 200, "h_beam": 550,
        "b_main": 300, "h_main": 600, "side": 400, "storeys": 5, "height": 4.5,
        "g_finish": 1.685, "g_roof": 0.802, "q_k": 10.5, "s_k": 1.6,
    },
)  # fmt: skip
def column_loads(
    work: Worksheet,
    *,
    span: c.Span,
    main_span: c.MainSpan,
    bay: c.Bay,
    h_slab: c.SlabThickness,
    b_beam: c.BeamWidth,
    h_beam: c.BeamDepth,
    b_main: c.MainWidth,
    h_main: c.MainDepth,
    side: c.Side,
    storeys: Annotated[float, Number(storeys, (2, 9), least=2, most=MOST_STOREYS, whole=True)],
    height: Height,
    g_finish: c.Finishes,
    g_roof: Annotated[float, Number(g_roof, (0, 3), least=0)],
    q_k: c.Imposed,
    s_k: Annotated[float, Number(s_k, (0.5, 3), least=0)] | None = None,
    altitude: Annotated[float, Number(_altitude, (100, 350))] | None = None,
    psi_0_1: c.Companion = c.PSI_0,
    code: c.CourseCode = DEFAULT_CODE,
) -> None:
    """The force at the foot of an inner column, under a flat roof built like the floors."""
    if (s_k is None) == (altitude is None):
        raise InputError(_("Give either the snow load s_k, or the altitude of a site near Minsk."))
    require_less("h_slab", h_slab, "h_beam", min(h_beam, h_main))
    c.offer_weight(work)
    for factor, value in ((_mu, 0.8), (_psi_snow, 0.6), (_psi_2, 0.6)):
        work.offer(factor, value, COURSE)
    work.write(_("Loads"), *([_MINSK] if s_k is None else []), *_AREA_LOADS)
    work.write(_("Load take-down to a column"), *_TAKE_DOWN)
    work.note(
        _(
            "The course applies both reductions. EN 1991-1-1 offers them separately, and neither "
            "for storage or industry, so a real column may need more."
        )
    )
    work.write(_("Combinations"), *_COMBINATIONS)


_E_c = Quantity("E_c", MPa, _("Modulus of the column's concrete"))
_E_b = Quantity("E_b", MPa, _("Modulus of the floor's concrete"))
_below = Quantity("below", m, _("Top of the foundation, below the ground floor"), "h_0")
_H_1 = Quantity("H_1", m, _("From the foundation to the axis of the main beam"))
_H_2 = Quantity("H_2", m, _("From there to the middle of the next storey"))
_I_b = Quantity("I_b", mm4, _("Second moment of area of the main beam"))
_ratio = Quantity("stiffness", ratio, _("Stiffness of the columns over that of the beam"), "k_c")
_chi_g = Quantity("chi_g", ratio, _("Coefficient for the permanent load"), "chi_1")
_chi_q = Quantity("chi_q", ratio, _("Coefficient for the imposed load"), "chi_2")
_line = Quantity("p_line", kN_per_m, _("Those shares of the loads, along the main beam"), "p")
_Delta_M = Quantity("Delta_M", kNm, _("Moment that the beams leave unbalanced"))
M_top = Quantity("M_top", kNm, _("Moment at the head of the column"))
_M_foot = Quantity("M_foot", kNm, _("Moment at the foot of the column"), "M_bot")

_RATIOS = (0.25, 0.5, 1, 2, 5)
_CHI = {
    _chi_g: dict(zip(_RATIOS, (0.0094, 0.0151, 0.0211, 0.0250, 0.0279), strict=True)),
    _chi_q: dict(zip(_RATIOS, (0.0215, 0.0357, 0.0517, 0.0709, 0.0902), strict=True)),
}
_FRAME = [
    Formula(_H_1, height + _below - h_main / 2),
    Formula(_H_2, height / 2),
    Formula(I_c, side**4 / 12),
    Formula(_I_b, b_main * h_main**3 / 12),
    Formula(_ratio, _E_c * I_c * main_span * (4 / (3 * _H_1) + 1 / _H_2) / (_E_b * _I_b)),
]
_IN_THE_TABLE = Check(
    "within_table",
    _ratio <= _RATIOS[-1],
    why=_("Does the course's table reach this ratio?"),
    no=_("The column is too stiff beside the main beam for the course's table"),
)
_MOMENTS = [
    Formula(_line, (_chi_g * _g_floor + _chi_q * _q_floor) * span),
    Formula(_Delta_M, _line * main_span**2, ref=COURSE),
    Formula(
        M_top,
        _Delta_M / (1 + 3 * _H_1 / (4 * _H_2)),
        slips=[Slip(_Delta_M, _("The columns above and below the floor share this moment"))],
    ),
    Formula(_M_foot, -M_top / 2),
    Formula(
        k_2,
        Max(2 * _E_c * I_c * main_span / (7 * _E_b * _I_b * height), 0.1),
        why=_("Flexibility of the restraint at the column's head"),
        ref=COURSE,
    ),
]


@calculation(
    _("Moments in a column"),
    results=[M_top, _M_foot, k_2],
    example={
        "g_floor": 7.33, "q_floor": 15.75, "span": 6.2, "main_span": 6.3, "b_main": 300,
        "h_main": 600, "side": 400, "height": 4.5, "E_c": 31_476, "E_b": 29_962,
    },
)  # fmt: skip
def column_moments(
    work: Worksheet,
    *,
    g_floor: Annotated[float, Number(_g_floor, (4, 12))],
    q_floor: Annotated[float, Number(_q_floor, (3, 21), least=0)],
    span: c.Span,
    main_span: c.MainSpan,
    b_main: c.MainWidth,
    h_main: c.MainDepth,
    side: c.Side,
    height: Height,
    E_c: Annotated[float, Number(_E_c, (27_000, 40_000))],
    E_b: Annotated[float, Number(_E_b, (27_000, 40_000))],
    below: Annotated[float, Number(_below, (0, 1), least=0, plausible=(0, 5))] = 0.05,
) -> None:
    """From a braced frame of one storey and three spans, with imposed load on the outer two."""
    if h_main >= 1000 * height:
        raise bad_input("height", height, _("a storey must be higher than its main beams."))
    work.write(_("The frame"), *_FRAME, _IN_THE_TABLE)
    for coefficient, row in _CHI.items():
        look_up(work, coefficient, row, work[_ratio], COURSE)
    work.write(_("Moments in a column"), *_MOMENTS)
