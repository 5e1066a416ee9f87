"""The secondary beam: its loads, its envelope and its depth."""

from itertools import accumulate
from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Concrete
from rcteach.codes.contracts.actions import G_k, p_d
from rcteach.codes.contracts.detailing import link
from rcteach.codes.lookup import look_up
from rcteach.codes.quantities import Delta_c_dev, M_Ed, b, cover, d, diameter, h
from rcteach.derivation import (
    Check,
    Derivation,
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
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import kN, kN_per_m, kNm, m, mm, ratio
from rcteach.drawing.shapes import Point
from rcteach.errors import require_less
from rcteach.project.steps import common as c
from rcteach.project.steps import slab
from rcteach.project.steps.common import (
    COURSE,
    b_main,
    bay,
    h_beam,
    h_slab,
    l_end,
    l_mid,
    span,
    span_end,
)
from rcteach.project.steps.slab import M_1, M_B
from rcteach.text import _

_rib = Quantity("g_rib", kN_per_m, _("Weight of the rib"), "g_r")
q_over_g = Quantity("q_over_g", ratio, _("Imposed load over permanent load"), "k_q")
_LOADS = [
    Formula(_rib, c.unit_weight * c.b_beam * (h_beam - h_slab), slips=[c.RIB_ONLY]),
    Formula(G_k, c.g_k * bay + _rib),
    Formula(c.Q_k1, c.q_k * bay, why=_("Imposed load on the beam")),
]
_RATIO = Formula(q_over_g, c.q_d / c.g_d)
_IN_THE_TABLE = Check(
    "within_table",
    q_over_g <= 5,
    why=_("Does the table of the envelope reach this ratio?"),
    no=_("The imposed load is too large a share for the course's envelope"),
)


@calculation(
    _("Load on a secondary beam"),
    results=[p_d, q_over_g],
    example={"g_k": 3.685, "q_k": 10.5, "bay": 2.1, "b_beam": 200, "h_beam": 550, "h_slab": 80},
)
def beam_loads(
    work: Worksheet,
    *,
    g_k: Annotated[float, Number(c.g_k, (2, 7))],
    q_k: c.Imposed,
    bay: c.Bay,
    b_beam: c.BeamWidth,
    h_beam: c.BeamDepth,
    h_slab: c.SlabThickness,
    psi_0_1: c.Companion = c.PSI_0,
    code: c.CourseCode = DEFAULT_CODE,
) -> None:
    """The design load from one bay of slab, taken as simply supported, and from the rib."""
    require_less("h_slab", h_slab, "h_beam", h_beam)
    c.offer_weight(work)
    work.write(_("Loads"), *_LOADS)
    c.combine(work)
    work.write(_RATIO, _IN_THE_TABLE)


# Coefficients of p·l², by place along the span.
AT_B, AT_C = 0.0715, 0.0625
END_SPAN = {0.2: 0.065, 0.4: 0.090, 0.425: 0.091, 0.6: 0.075, 0.8: 0.020}
INNER_SPAN = {0.2: 0.018, 0.4: 0.058, 0.5: 0.0625, 0.6: 0.058, 0.8: 0.018}
# The least moments, in thousandths, at the numbered fifth points, for q/g = 0.5, 1, ... 5.
_LEAST = {
    6: (-10, -20, -26, -30, -33, -35, -37, -38, -39, -40),
    7: (22, 7, -3, -9, -12, -16, -19, -21, -22, -24),
    8: (24, 9, 0, -6, -9, -14, -17, -18, -20, -21),
    9: (-4, -14, -20, -24, -27, -29, -31, -32, -33, -34),
    11: (-3, -13, -19, -23, -25, -28, -29, -30, -32, -33),
    12: (28, 13, 4, -3, -6, -10, -13, -15, -16, -18),
}
LEAST = {
    Quantity(f"beta_{point}", ratio, _("Least coefficient at point {point}").fill(point=point)): {
        (at + 1) / 2: value / 1000 for at, value in enumerate(row)
    }
    for point, row in _LEAST.items()
}
_beta_7 = list(LEAST)[1]
_beta, _l = Quantity("beta", ratio, ""), Quantity("l", m, "")
_ORDINATE = Formula(Quantity("M", kNm, ""), _beta * p_d * _l**2)

M_2 = Quantity("M_2", kNm, _("Moment in the inner spans"))
M_C = Quantity("M_C", kNm, _("Hogging moment at the other inner supports"))
M_7 = Quantity("M_7", kNm, _("Hogging moment at point 7, with span 2 unloaded"))
_light = Quantity("r", ratio, _("Share of the load that the envelope leaves on an unloaded span"))
_x_0 = Quantity("x_0", m, _("Length of the end span that hogs, from support B"))
V_A = Quantity("V_A", kN, _("Shear at the wall"))
V_B = Quantity("V_B", kN, _("Shear to the left of support B"), "V_B_l")
V_C = Quantity("V_C", kN, _("Shear at the ends of the inner spans"))

_INTO_MAIN = Min(h_beam / 2, b_main / 2)
_SPANS = [
    Formula(
        l_end,
        span_end - b_main / 2 + _INTO_MAIN + Min(h_beam / 2, c.bearing / 2),
        slips=[Slip(span_end, slab.AXIS_SPAN), Slip(span_end - b_main / 2, slab.CLEAR_SPAN)],
    ),
    Formula(l_mid, span - b_main + 2 * _INTO_MAIN, slips=[Slip(span - b_main, slab.CLEAR_SPAN)]),
]


def _moment(result: Quantity, share: float, length: Quantity) -> Formula:
    simple = [Slip(p_d * length**2 / 8, slab.SIMPLE_SPAN)] if result in (M_1, M_2) else []
    return Formula(result, share * p_d * length**2, ref=COURSE, slips=simple)


_FORCES = [
    Formula(V_A, 0.4 * p_d * l_end, ref=COURSE),
    Formula(
        V_B, 0.6 * p_d * l_end, ref=COURSE, slips=[Slip(0.5 * p_d * l_end, slab.HALF_THE_LOAD)]
    ),
    Formula(V_C, 0.5 * p_d * l_mid, ref=COURSE),
    _moment(M_1, max(END_SPAN.values()), l_end),
    _moment(M_B, AT_B, Max(l_end, l_mid)),
    _moment(M_2, max(INNER_SPAN.values()), l_mid),
    _moment(M_C, AT_C, l_mid),
]
_UNLOADED = [
    Formula(M_7, Max(-_beta_7, 0) * p_d * l_mid**2),
    Formula(_light, (1 + q_over_g / 4) / (1 + q_over_g)),
    Formula.solved_from(Eq(_light * p_d * l_end * _x_0 / 2, M_B), _x_0),
]


@calculation(
    _("Envelope of a secondary beam"),
    results=[M_1, M_B, M_2, M_C, V_B],
    example={
        "p_d": 44.65, "q_over_g": 2.43, "span_end": 6.2, "span": 6.2, "b_main": 300, "h_beam": 550,
    },
)  # fmt: skip
def beam_forces(
    work: Worksheet,
    *,
    p_d: c.DesignLoad,
    q_over_g: Annotated[float, Number(q_over_g, (0.5, 5), least=0)],
    span_end: c.EndSpan,
    span: c.Span,
    b_main: c.MainWidth,
    h_beam: c.BeamDepth,
    bearing: Annotated[float, Number(c.bearing, (120, 380))] = c.BEAM_BEARING,
) -> None:
    """The sizes of the forces, from the course's plastic coefficients for nearly equal spans.

    Points are numbered from the wall, at every fifth of a span.
    """
    require_less("b_main", b_main, "span", 1000 * min(span, span_end))
    work.write(_("Spans"), *_SPANS)
    work.write(_("Forces"), *_FORCES)
    for coefficient, row in LEAST.items():
        look_up(work, coefficient, row, q_over_g, _("table of the envelope"))
    work.write(*_UNLOADED)


def envelope(forces: Derivation, count: int) -> tuple[list[float], list[Point], list[Point]]:
    """The supports, and the greatest and the least moments, of a beam of `count` spans. In mm."""
    end, inner, load = forces["l_end"], forces["l_mid"], forces["p_d"]
    supports = [0, *accumulate(1000 * each for each in [end, *[inner] * (count - 2), end])]
    fifths = (0.2, 0.4, 0.6, 0.8)
    second, third = (
        dict(zip(fifths, (forces[f"beta_{point}"] for point in points), strict=True))
        for points in ((6, 7, 8, 9), (11, 12, 12, 11))
    )

    def line(at: int, coefficients: dict[float, float]) -> list[Point]:
        length = inner if at else end
        return [
            (supports[at] + 1000 * share * length, _ORDINATE.right.evaluate(beta, load, length))
            for share, beta in coefficients.items()
        ]

    most = [(0.0, 0.0), *line(0, END_SPAN)]
    least = [(0.0, 0.0), (1000 * max(end - forces["x_0"], 0.01 * end), 0.0)]
    for at in range(1, count // 2 + 1):
        peak = supports[at], -forces["M_B" if at == 1 else "M_C"]
        most += [peak, *line(at, INNER_SPAN)]
        least += [peak, *line(at, second if at == 1 else third)]

    def mirrored(points: list[Point]) -> list[Point]:
        half = [(x, moment) for x, moment in points if 2 * x <= supports[-1] + 1e-6]
        beyond = [(supports[-1] - x, moment) for x, moment in half if 2 * x < supports[-1] - 1e-6]
        return half + beyond[::-1]

    return supports, mirrored(most), mirrored(least)


bar_cover = Quantity("bar_cover", mm, _("Cover to the main bars, for bond and over the links"), "c")
to_bars = Quantity("a", mm, _("From the face to the centre of the bars, as a first guess"))
_d_top = Quantity("d_top", mm, _("Effective depth over the supports"), "d_sup")
FIRST_GUESS = Formula(to_bars, cover + 25, empirical=True)
_DEPTH = Formula(c.h_req, c.d_req + to_bars)


def stiff_enough(least_depth: Operand) -> Check:
    why, no = (
        _("Is the depth in proportion to the span?"),
        _("The beam is too shallow for its span"),
    )
    return Check("stiff_enough", h >= least_depth, why=why, no=no, ref=COURSE)


PROPORTIONS = [
    Check(name, relation, why=_("Is the width from 0.3 to 0.5 of the depth?"), no=no, ref=COURSE)
    for name, relation, no in (
        ("not_too_narrow", b >= 0.3 * h, _("The beam is too narrow for its depth")),
        ("not_too_wide", b <= 0.5 * h, _("The beam is too wide for its depth")),
    )
]
_DEEP_ENOUGH = [
    Check(
        "deep_enough",
        h >= c.h_req,
        why=_("Is the beam deep enough for a hinge to form at support B?"),
        no=_("The beam is too shallow for its moment"),
    ),
    stiff_enough(span / 20),
]
BAR_COVER = Formula(bar_cover, Max(diameter + Delta_c_dev, cover + link))
_DEPTHS = [
    BAR_COVER,
    Formula(d, h - bar_cover - diameter / 2, why=_("Effective depth in the spans")),
    Formula(_d_top, h - to_bars),
]


@calculation(
    _("Depth of a secondary beam"),
    results=[c.h_req, d, _d_top],
    example={"M_Ed": 127.7, "b": 200, "h": 550, "span": 6.2, "cover": 25, "concrete": "C20/25"},
)
def beam_depth(
    work: Worksheet,
    *,
    M_Ed: Annotated[float, Number(M_Ed, (40, 300))],
    b: Annotated[float, Number(b, (180, 300))],
    h: Annotated[float, Number(h, (350, 700))],
    span: c.Span,
    cover: c.Cover,
    concrete: Concrete,
    link: Annotated[float, Number(link, (6, 12), least=0)] = 8,
    diameter: Annotated[float, Number(diameter, (12, 25))] = 20,
    xi_opt: Annotated[float, Number(c.xi_opt, (0.2, 0.4), most=0.5)] = 0.25,
    code: c.CourseCode = DEFAULT_CODE,
) -> None:
    """Whether a depth suits the moment at support B. `cover` is that of the links."""
    require_less("cover", cover + link + diameter + 25, "h", h / 2)
    work.write(_("Depth of a secondary beam"), *c.ECONOMICAL_DEPTH, FIRST_GUESS, _DEPTH)
    work.write(*_DEEP_ENOUGH, *PROPORTIONS, *_DEPTHS)
