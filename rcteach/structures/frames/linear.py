"""Hand calculations for an elastic frame: its load, one member, and a two-hinged portal."""

from functools import cache
from typing import Annotated

import sympy

from rcteach.derivation import (
    Column,
    Derivation,
    Eq,
    Formula,
    Integral,
    Number,
    Quantity,
    Series,
    Slip,
    Sum,
    Worksheet,
    calculation,
)
from rcteach.derivation.symbolic import arranged
from rcteach.derivation.units import kN, kN_per_m, kN_per_m3, kNm, kNm2, kPa, m, mm, rad, ratio
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart
from rcteach.errors import bad_input
from rcteach.mechanics import transfer as beam_equation
from rcteach.structures.common.evaluation import evaluate
from rcteach.structures.frames.frame import Frame
from rcteach.structures.frames.parts import LineLoad
from rcteach.text import Text, _

x = Quantity("x", m, _("Distance from the start"))
span = Quantity("span", m, _("Span"), "l")
height = Quantity("height", m, _("Height"), "h")
q = Quantity("q", kN_per_m, _("Uniform load"))
EI = Quantity("EI", kNm2, _("Bending stiffness"))
v_0 = Quantity("v_0", mm, _("Deflection at the start, downwards"))
phi_0 = Quantity("phi_0", rad, _("Rotation at the start, clockwise"))
M_0 = Quantity("M_0", kNm, _("Moment at the start"))
V_0 = Quantity("V_0", kN, _("Shear at the start"))
V = Quantity("V", kN, _("Shear at this distance"))
M = Quantity("M", kNm, _("Moment at this distance"))
phi = Quantity("phi", rad, _("Rotation at this distance"))
v = Quantity("v", mm, _("Deflection at this distance"))

EI_b = Quantity("EI_b", kNm2, _("Stiffness of the beam"))
EI_c = Quantity("EI_c", kNm2, _("Stiffness of each column"))
k = Quantity("k", ratio, _("Ratio of the beam's stiffness to a column's, each over its length"))
M_free = Quantity("M_free", kNm, _("Moment in a simply supported beam"), "M_0")
M_joint = Quantity("M_joint", kNm, _("Moment at the joint, hogging"), "M_sup")
M_span = Quantity("M_span", kNm, _("Moment at midspan"), "M_sp")
H = Quantity("H", kN, _("Thrust at each foot"))

Span = Annotated[float, Number(span, (3, 18), least=0.01, most=1e3)]


def transfer_matrix() -> sympy.ImmutableMatrix:
    """From (EI·v, EI·φ, M, V, EA·u, N, q) at a member's start to the same at a distance x.

    It is the matrix that the solver uses, without the columns for loads that vary or act along.
    """
    kept = list(range(beam_equation.ACROSS + 1))
    return beam_equation.matrix().extract(kept, kept)


@cache
def _carried() -> list[Formula]:
    """The rows of the solver's matrix, as steps."""
    symbols = beam_equation.STATE
    parts = {symbols[2]: M_0, symbols[3]: V_0, symbols[6]: q, beam_equation.x: x}
    start = sympy.Matrix([0, 0, *symbols[2:4], 0, 0, symbols[6]])
    bent, turned, moment, shear = (arranged(row, parts) for row in (transfer_matrix() * start)[:4])
    unloaded = Slip({q: 0}, _("The load between the start and this place is missing"))
    return [
        Formula(V, shear, why=_("The load takes away from the shear"), slips=[unloaded]),
        Formula(M, moment, why=_("The moment is the integral of the shear"), slips=[unloaded]),
        Formula(
            phi, phi_0 + turned / EI, why=_("The curvature −$M$/$EI$, integrated"), slips=[unloaded]
        ),
        Formula(
            v, v_0 + phi_0 * x + bent / EI, why=_("The rotation, integrated"), slips=[unloaded]
        ),
    ]


def _member_picture(work: Derivation) -> Picture:
    panels = []
    places = [work["x"] * index / 40 for index in range(41)]
    for formula in _carried()[1::2]:
        points = [(at, evaluate(formula, {x: at}, work)) for at in places]
        titles = (
            Text(f"${each.name}$, {{unit}}").fill(unit=each.unit.label)
            for each in (x, formula.result)
        )
        chart = line_chart([Curve(points)], next(titles), next(titles), points[-1])
        # Both are drawn downwards, as the member bends.
        panels.append(chart.panels[0]._replace(width=460, y=chart.panels[0].y[::-1]))
    return Picture(panels, 300, _("The moment and the deflection along the member."))


@calculation(
    _("From the start of a member to any place on it"),
    results=[V, M, phi, v],
    example={"x": 6, "EI": 50_000, "q": 20, "M_0": -40, "V_0": 55},
    picture=_member_picture,
)
def member(
    work: Worksheet,
    *,
    x: Annotated[float, Number(x, (0.5, 12))],
    EI: Annotated[float, Number(EI, (20_000, 300_000), plausible=(10, 1e8))],
    q: Annotated[float, Number(q, (0, 80), least=-1e6)],
    M_0: Annotated[float, Number(M_0, (-150, 150), least=-1e9)],
    V_0: Annotated[float, Number(V_0, (-150, 150), least=-1e9)],
    phi_0: Annotated[float, Number(phi_0, (-0.01, 0.01), least=-1, most=1)] = 0,
    v_0: Annotated[float, Number(v_0, (-20, 20), least=-1e6)] = 0,
) -> None:
    """Four rows of the transfer matrix, for a member under a uniform load."""
    work.write(_("Four integrations"), *_carried())


_RATIO = Formula(
    k,
    EI_b * height / (EI_c * span),
    slips=[Slip(EI_b / EI_c, _("Divide each stiffness by its member's length"))],
)
_FREE = Formula(M_free, q * span**2 / 8)
_u = Quantity("u", ratio, _("Distance from the end, as a share of the span"))
_SPREAD = Eq(
    Integral(4 * M_free * _u * (1 - _u) - M_joint, (_u, 0, 1)),
    2 * k * Integral(M_joint * _u**2, (_u, 0, 1)),
)
_PORTAL = [
    _RATIO,
    _FREE,
    Formula.solved_from(
        _SPREAD,
        M_joint,
        cancel=True,
        why=_("The feet stay where they are: the columns' bending undoes the beam's"),
        slips=[Slip(2 * M_free / 3, _("That is for a beam between walls: the columns bend too"))],
    ),
    Formula(
        M_span,
        M_free - M_joint,
        why=_("Statics fixes the sum of the two moments"),
        slips=[Slip(M_free + M_joint, _("The moment at the joints relieves the span"))],
    ),
    Formula(H, M_joint / height),
]


def _portal_of(work: Derivation) -> tuple[Frame, LineLoad]:
    frame = Frame.portal(
        span=work["span"], height=work["height"], beam=work["EI_b"], column=work["EI_c"]
    )
    return frame, LineLoad("beam", down=work["q"])


def _portal_picture(work: Derivation) -> Picture:
    frame, load = _portal_of(work)
    return frame.elastic(load).picture()


def _portal_sketch(work: Derivation) -> Picture:
    frame, load = _portal_of(work)
    return frame.picture(load)


@calculation(
    _("Two-hinged portal under a uniform load"),
    results=[M_joint, M_span, H],
    example={"span": 12, "height": 6, "q": 20, "EI_b": 186_300, "EI_c": 107_800},
    picture=_portal_picture,
    sketch=_portal_sketch,
)
def portal(
    work: Worksheet,
    *,
    span: Span,
    height: Annotated[float, Number(height, (3, 12), least=0.01, most=1e3)],
    q: Annotated[float, Number(q, (5, 80), most=1e9)],
    EI_b: Annotated[float, Number(EI_b, (20_000, 300_000), plausible=(10, 1e8))],
    EI_c: Annotated[float, Number(EI_c, (20_000, 300_000), plausible=(10, 1e8))],
) -> None:
    """By virtual work, with members that bend and do not stretch."""
    work.write(_("Moments"), *_PORTAL)


p_i = Column("p_i", kPa, _("Characteristic load of one layer or use"))
gamma_i = Column("gamma_i", ratio, _("Its partial factor"))
p_k = Quantity("p_k", kPa, _("Characteristic load on the floor"))
p_d = Quantity("p_d", kPa, _("Design load on the floor"))
spacing = Quantity("spacing", m, _("Distance between the frames"), "s")
b = Quantity("b", mm, _("Width of the beam"))
h = Quantity("h", mm, _("Depth of the beam"))
weight = Quantity("weight", kN_per_m3, _("Unit weight of reinforced concrete"), "rho_g")
gamma_g = Quantity("gamma_g", ratio, _("Partial factor for the beam's own weight"))
g_d = Quantity("g_d", kN_per_m, _("Design weight of the beam"))
q_d = Quantity("q_d", kN_per_m, _("Design load on the beam"))

_TAKE_DOWN = [
    Formula(p_k, Sum(p_i)),
    Formula(p_d, Sum(gamma_i * p_i), slips=[Slip(p_k, _("Each load takes its partial factor"))]),
    Formula(g_d, gamma_g * weight * b * h),
    Formula(
        q_d,
        p_d * spacing + g_d,
        why=_("Each frame carries the floor halfway to its two neighbours"),
        slips=[Slip(p_d * spacing, _("The beam carries its own weight too"))],
    ),
]


@calculation(
    _("Load on a frame's beam"),
    results=[p_d, q_d],
    example={
        "loads": [0.16, 1.04, 0.3, 2.75, 2.8, 1.2], "factors": [1.1, 1.2, 1.2, 1.1, 1.3, 1.3],
        "spacing": 6, "b": 300, "h": 500, "gamma_g": 1.1,
    },
)  # fmt: skip
def beam_load(
    work: Worksheet,
    *,
    loads: Annotated[tuple[float, ...], Series(_("Loads on the floor"), Number(p_i, (0.05, 5)))],
    factors: Annotated[
        tuple[float, ...], Series(_("Their partial factors"), Number(gamma_i, (1, 1.5), most=10))
    ],
    spacing: Annotated[float, Number(spacing, (3, 12))],
    b: Annotated[float, Number(b, (150, 600))],
    h: Annotated[float, Number(h, (300, 1200))],
    gamma_g: Annotated[float, Number(gamma_g, (1, 1.5), most=10)],
    weight: Annotated[float, Number(weight, (18, 26))] = 25,
) -> None:
    """From the layers and uses of a floor, each with its own factor, to a load per metre."""
    if len(loads) != len(factors):
        rule = _("give one factor for each of the {count} loads.").fill(count=len(loads))
        raise bad_input("factors", list(factors), rule)
    work.tabulate(p_i, loads)
    work.tabulate(gamma_i, factors)
    work.write(_("From the floor to the beam"), *_TAKE_DOWN)
