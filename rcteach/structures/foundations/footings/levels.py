"""Two footings whose bases lie at different levels."""

from typing import Annotated

from sympy import tan

from rcteach.derivation import Check, Derivation, Formula, Number, Quantity, Worksheet, calculation
from rcteach.derivation.panels import to_scale
from rcteach.derivation.units import kPa, m
from rcteach.drawing import Picture
from rcteach.drawing.shapes import VERMILION, Line, Shape
from rcteach.structures.common import figures as view
from rcteach.structures.common.earth_pressure import Friction, phi
from rcteach.structures.common.figures import DASHES
from rcteach.structures.common.inputs import magnitude
from rcteach.text import _

a = Quantity("a", m, _("Clear distance between the bases"))
c = Quantity("c", kPa, _("Cohesion of the soil"))
p = Quantity("p", kPa, _("Mean pressure under the higher base"))
drop = Quantity("drop", m, _("Difference of the two levels"), "Delta_h")
drop_max = Quantity("drop_max", m, _("Greatest difference that the soil allows"), "Delta_h_max")

_LIMIT = Formula(
    drop_max,
    a * (tan(phi) + c / p),
    why=_("The slope between the bases is the soil's shear strength over the pressure"),
)
_STANDS = Check(
    "stands",
    drop <= drop_max,
    why=_("Does the soil under the higher footing stay in place?"),
    no=_("Deepen the higher footing, or put a sheet pile wall between them"),
)


def _picture(work: Derivation) -> Picture:
    gap, low = work["a"], -work["drop"]
    shapes: list[Shape] = []
    for left, base in ((-2, 0), (gap, low)):
        shapes.append(view.block((left + 0.75, left + 1.25), (base + 0.5, 1.5)))
        shapes.append(view.block((left, left + 2), (base, base + 0.5)))
    if "drop_max" in work:
        shapes.append(Line([(0, 0), (gap, -work["drop_max"])], VERMILION, 2.5, DASHES))
    shapes += view.measured(work, "a", (0, 0.5), (gap, 0.5), -16)
    shapes += view.measured(work, "drop", (gap + 2, low), (gap + 2, 0), 16)
    bottom = min(low, -work.get("drop_max", 0))
    panel = to_scale(shapes, (-2, gap + 3), (bottom, 1.5), width=660)
    alt = _("Two footings at different levels, and the steepest slope between their bases.")
    return view.with_legend(work, [panel], "drop_max", alt, "drop_max" in work)


@calculation(
    _("Footings at different levels"),
    results=[drop_max],
    example={"a": 2, "drop": 0.9, "phi": "22°", "c": 20, "p": 250},
    picture=_picture,
    sketch=_picture,
)
def neighbours(
    work: Worksheet,
    *,
    a: Annotated[float, magnitude(a, 0.5, 5)],
    drop: Annotated[float, Number(drop, (0, 3), least=0, most=100)],
    phi: Friction,
    c: Annotated[float, Number(c, (0, 50), least=0, most=1000)] = 0,
    p: Annotated[float, magnitude(p, 100, 600)],
) -> None:
    """How much lower one base may lie than the next. Give the soil's design values."""
    work.heading(_("Footings at different levels"))
    work.note(_("This holds for one kind of soil between the bases, with no water flowing in it."))
    work.write(_LIMIT, _STANDS)
