"""Hand calculations for a cracked frame: one secant step, and the mechanism of a beam."""

from typing import Annotated

import numpy as np

from rcteach.derivation import (
    Check,
    Derivation,
    Eq,
    Formula,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.panels import named_value
from rcteach.derivation.units import kN_per_m, kNm, kNm2, per_m, ratio
from rcteach.drawing import Picture
from rcteach.drawing.shapes import BLUE, GREY, VERMILION, Dimension, Label, Line, Shape
from rcteach.errors import bad_input
from rcteach.sections.pictures import named
from rcteach.structures.frames.canvas import WIDTH, Canvas, as_points
from rcteach.structures.frames.charts import secant_panel
from rcteach.structures.frames.linear import Span, q_d, span
from rcteach.structures.frames.model import Model
from rcteach.structures.frames.parts import Member
from rcteach.text import _
from rcteach.text.message import verbatim

M = Quantity("M", kNm, _("Moment from the linear analysis"))
B = Quantity("B", kNm2, _("Stiffness that this analysis assumed"))
M_cr = Quantity("M_cr", kNm, _("Cracking moment"))
M_u = Quantity("M_u", kNm, _("Moment at which the steel yields"))
kappa_A = Quantity("kappa_A", per_m, _("Curvature just before cracking"))
kappa_B = Quantity("kappa_B", per_m, _("Curvature just after cracking"))
kappa_D = Quantity("kappa_D", per_m, _("Curvature at which the steel yields"))
kappa = Quantity("kappa", per_m, _("Curvature"))
M_p = Quantity("M_p", kNm, _("Moment on the polyline at this curvature"))
B_new = Quantity("B_new", kNm2, _("Stiffness for the next analysis"), "B_1")

_CURVATURE = Formula(kappa, M / B, slips=[Slip(M * kappa_A / M_cr, _("Use the assumed stiffness"))])
_WHERE = _("Where on the polyline is this curvature?")
_LEGS = [
    (
        Check("uncracked", kappa <= kappa_A, why=_WHERE, yes=_("Before A"), no=_("Past A")),
        Formula(M_p, M_cr * kappa / kappa_A),
    ),
    (
        Check("cracking", kappa <= kappa_B, why=_WHERE, yes=_("Between A and B"), no=_("Past B")),
        Formula(M_p, M_cr),
    ),
    (
        Check("elastic", kappa <= kappa_D, why=_WHERE, yes=_("Between B and D"), no=_("Past D")),
        Formula(
            M_p,
            M_cr + (M_u - M_cr) * (kappa - kappa_B) / (kappa_D - kappa_B),
            slips=[Slip({kappa_B: kappa_A}, _("This line starts at B, not at A"))],
        ),
    ),
]
_YIELDED = Formula(M_p, M_u)
_SECANT = Formula(
    B_new,
    M_p / kappa,
    why=_("The slope of the secant from the origin"),
    slips=[Slip((M_u - M_cr) / (kappa_D - kappa_B), _("That is the tangent, not the secant"))],
)


def _secant_picture(work: Derivation) -> Picture:
    corners = [(work[f"kappa_{at}"], work[name]) for at, name in zip("ABD", _LEVELS, strict=True)]
    found, answer = ((work["kappa"], work[name]) for name in ("M", "M_p"))
    reach = 1.1 * max(found[0], corners[-1][0]), 1.1 * max(found[1], corners[-1][1])
    panel = secant_panel([(0, 0), *corners], [(found, answer)], reach, 720, _("One secant step"))
    extra: list[Shape] = [
        Line([(0, 0), answer], BLUE, 1.5, (8, 5)),
        *(
            Label(at, _LETTERS[index], shift=(10, 16), colour=BLUE)
            for index, at in enumerate(corners)
        ),
    ]
    alt = _("The polyline, the assumed secant, and the new one with {stiffness}.")
    alt = alt.fill(stiffness=named("B_1", work["B_new"], kNm2))
    return Picture([panel._replace(shapes=[*panel.shapes, *extra])], 400, alt)


_LEVELS, _LETTERS = ("M_cr", "M_cr", "M_u"), [verbatim(letter) for letter in "ABD"]


@calculation(
    _("One step of the secant iteration"),
    results=[kappa, M_p, B_new],
    example={
        "M": 211, "B": 191_000, "M_cr": 69.2, "M_u": 355.4,
        "kappa_A": 0.000362, "kappa_B": 0.000857, "kappa_D": 0.00515,
    },
    picture=_secant_picture,
)  # fmt: skip
def secant_step(
    work: Worksheet,
    *,
    M: Annotated[float, Number(M, (10, 450), plausible=(0.1, 1e5))],
    B: Annotated[float, Number(B, (40_000, 200_000), plausible=(10, 1e8))],
    M_cr: Annotated[float, Number(M_cr, (20, 100), plausible=(0.1, 1e5))],
    M_u: Annotated[float, Number(M_u, (150, 500), plausible=(0.1, 1e5))],
    kappa_A: Annotated[float, Number(kappa_A, (0.0002, 0.0005))],
    kappa_B: Annotated[float, Number(kappa_B, (0.0005, 0.003))],
    kappa_D: Annotated[float, Number(kappa_D, (0.004, 0.01))],
) -> None:
    """For one segment, on a polyline that is level from A to B, and again after D."""
    if kappa_B < kappa_A or kappa_D <= kappa_B:
        raise bad_input("kappa_B", kappa_B, _("this must lie from kappa_A up to kappa_D."))
    if M_u < M_cr:
        raise bad_input("M_u", M_u, _("this must be at least {limit}.").fill(limit=kNm.after(M_cr)))
    work.write(_("From the moment to a new stiffness"), _CURVATURE)
    work.write(next((formula for check, formula in _LEGS if work.decide(check)), _YIELDED), _SECANT)


M_sup = Quantity("M_sup", kNm, _("Yield moment at each support"))
M_span = Quantity("M_span", kNm, _("Yield moment in the span"), "M_sp")
q_u = Quantity("q_u", kN_per_m, _("Load at which the mechanism forms"))
q_1 = Quantity("q_1", kN_per_m, _("Load at the first hinge, for fixed ends and an even stiffness"))
reserve = Quantity("reserve", ratio, _("Mechanism load over the design load"), "k_u")

_MECHANISM = Formula.solved_from(
    Eq(q_u * span**2 / 4, 2 * M_sup + 2 * M_span),
    q_u,
    cancel=True,
    why=_("Let each half turn through a unit angle: the load's work equals that of the hinges"),
    slips=[
        Slip(8 * M_span / span**2, _("The hinges at the supports do work too")),
        Slip(
            8 * (2 * M_sup + M_span) / span**2, _("The middle hinge turns through twice the angle")
        ),
    ],
)
_FIRST_HINGE = Formula(q_1, Min(12 * M_sup, 24 * M_span) / span**2)
_RESERVE = Formula(reserve, q_u / q_d)
_STANDS = Check(
    "stands",
    q_d <= q_u,
    why=_("Does the beam carry its design load?"),
    yes=_("No mechanism forms"),
    no=_("A mechanism forms before the design load"),
)


def _mechanism_picture(work: Derivation) -> Picture:
    length = work["span"]
    nodes = {0: (0, 0), 1: (length, 0)}
    canvas = Canvas(Model(nodes, {0: Member(0, 1, 1)}, dict.fromkeys(nodes, "fixed")), WIDTH)
    canvas.members(GREY)
    hinges = np.array([(0, 0), (length / 2, -44 * canvas.pixel), (length, 0)])
    canvas.shapes.append(Line(as_points(hinges), BLUE, 4))
    for at, name, side in zip(hinges, ("M_sup", "M_span", "M_sup"), (1, 0, -1), strict=True):
        canvas.ring(at, VERMILION, 8)
        canvas.label(
            at, np.array([side, 1.5 if side else -1.6]), named_value(work, name), VERMILION
        )
    canvas.shapes.append(Dimension((0, 0), (length, 0), span.unit.after(length), -52))
    return Picture([canvas.panel()], canvas.height + 30, _("A beam that sags at three hinges."))


@calculation(
    _("Mechanism of a beam with held ends"),
    results=[q_1, q_u, reserve],
    example={"span": 6, "M_sup": 232.6, "M_span": 120.9, "q_d": 65},
    picture=_mechanism_picture,
    sketch=_mechanism_picture,
)
def mechanism(
    work: Worksheet,
    *,
    span: Span,
    M_sup: Annotated[float, Number(M_sup, (20, 400), least=0, plausible=(0.1, 1e5))],
    M_span: Annotated[float, Number(M_span, (20, 400), plausible=(0.1, 1e5))],
    q_d: Annotated[float, Number(q_d, (10, 120))] | None = None,
) -> None:
    """Under a uniform load, with hinges at both ends and in the middle that turn freely enough."""
    work.write(_("Hinges"), _FIRST_HINGE, _MECHANISM)
    if q_d is not None:
        work.write(_RESERVE, _STANDS)
