"""Redistribution: what a hinge over a support does to the span, and how much the code allows."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Concrete
from rcteach.codes.contracts.beams import DUCTILITY, delta_min, x_u
from rcteach.derivation import (
    Check,
    Choice,
    Derivative,
    Eq,
    Formula,
    Max,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kN, kN_per_m, kNm, m
from rcteach.errors import require_less
from rcteach.members.common import beam
from rcteach.structures.floors.beams import loading
from rcteach.structures.floors.beams.loading import delta, g, q
from rcteach.structures.floors.beams.patterns import at_support, in_span, redistributed
from rcteach.structures.floors.beams.picture import envelope_picture
from rcteach.text import _

l_1, l_2 = (Quantity(f"l_{n}", m, _("Span {span}").fill(span=n)) for n in (1, 2))
p = Quantity("p", kN_per_m, _("Whole load on a loaded span"))
M_one = Quantity("M_one", kNm, _("Elastic moment at B, with only span 1 loaded"), "M_B_1")
M_with = Quantity("M_with", kNm, _("Moment at B that goes with the greatest sagging"), "M_B'")
R_A = at_support("R", 0)
x_0 = Quantity("x_0", m, _("Place of the greatest moment, from support A"))


def _support_moment(moment: Quantity, second_load: Quantity, *slips: Slip) -> Formula:
    equation = Eq(-8 * moment * (l_1 + l_2), p * l_1**3 + second_load * l_2**3)
    return Formula.solved_from(equation, moment, slips=slips)


_SAGGING = R_A * x_0 - p * x_0**2 / 2
_ELASTIC = [
    Formula(p, g + q),
    _support_moment(at_support("M_el", 1), p),
    _support_moment(M_one, g, Slip({g: 0}, _("The permanent load stays on every span"))),
]
_AFTER_YIELD = [
    redistributed(1),
    Formula(
        M_with,
        Max(M_one, at_support("M", 1)),
        why=_("With only span 1 loaded, the support yields only if its moment reaches the limit"),
        slips=[Slip(at_support("M", 1), _("The span sags most when the other span is unloaded"))],
    ),
    Formula.solved_from(Eq(R_A * l_1 - p * l_1**2 / 2, M_with), R_A),
]
_LIFTS = Check(
    "span_sags",
    R_A > 0,
    why=_("Does span 1 press on support A?"),
    yes=_("yes"),
    no=_("No: span 1 hogs all along, and its end must be held down"),
    unit=kN,
)
_PEAK = [
    Formula.solved_from(Eq(Derivative(_SAGGING, x_0), 0), x_0),
    Formula(in_span(0), _SAGGING),
]


@calculation(
    _("A beam of two spans"),
    results=[at_support("M", 1), in_span(0)],
    example={"l_1": 6, "l_2": 6, "g": 12, "q": 30, "delta": 0.8},
    picture=envelope_picture,
)
def two_spans(
    work: Worksheet,
    *,
    l_1: Annotated[float, Number(l_1, (3, 9), least=0.01)],
    l_2: Annotated[float, Number(l_2, (3, 9), least=0.01)],
    g: loading.Permanent,
    q: loading.Variable,
    delta: loading.Redistribution = 1,
) -> None:
    """The support moment and the greatest moment in span 1, with every step shown."""
    work.write(_("The three-moment equation at support B"), *_ELASTIC)
    work.write(_("The envelope"), *_AFTER_YIELD)
    if work.decide(_LIFTS):
        work.write(*_PEAK)
    else:
        work.state(in_span(0), 0)


_CAN_ROTATE = Check(
    "can_rotate",
    delta >= delta_min,
    why=_("Can the section over the support turn far enough?"),
    yes=_("The redistribution is allowed"),
    no=_("The section is not ductile enough: redistribute less, or add compression steel"),
)


@calculation(
    _("Limit of redistribution"),
    results=[delta_min],
    example={"delta": 0.8, "x_u": 130, "d": 500, "concrete": "C25/30"},
)
def redistribution(
    work: Worksheet,
    *,
    delta: loading.Redistribution,
    x_u: Annotated[float, Number(x_u, (20, 300))],
    d: beam.EffectiveDepth,
    concrete: Concrete,
    ductility: Annotated[str, Choice(_("Ductility class of the steel"), DUCTILITY)] = "B",
    code: Annotated[Code, CodeInput("beams")] = DEFAULT_CODE,
) -> None:
    """Whether a support moment may be cut to `delta` of the elastic one, with no rotation check.

    The rule is for beams whose neighbouring spans differ by no more than a factor of two.
    """
    require_less("x_u", x_u, "d", d)
    work.write(_("Limit of redistribution"), delta_min)
    work.require(_CAN_ROTATE)
