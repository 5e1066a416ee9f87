"""What the systems of a single-storey hall share: limits of inputs, and parts of drawings."""

from collections.abc import Iterable, Mapping, Sequence

from rcteach.derivation import Derivation, Formula, Quantity, Worksheet
from rcteach.derivation.panels import HEIGHT, box, legend, named_value, to_scale
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PAPER,
    Area,
    Arrow,
    Label,
    Line,
    Marker,
    Point,
    Range,
    Shape,
)
from rcteach.errors import bad_input
from rcteach.text import Text, _

_WIDTH, _LEGEND = 700, 230


def require_below(work: Worksheet, smaller: Quantity, larger: Quantity) -> None:
    """Refuse two inputs in one unit that contradict each other."""
    if work[smaller] >= work[larger]:
        rule = _("this must be less than {name} = {limit}.")
        limit = larger.unit.after(work[larger])
        raise bad_input(smaller.name, work[smaller], rule.fill(name=larger.name, limit=limit))


def require_within(work: Worksheet, smaller: Quantity, larger: Quantity) -> None:
    """As `require_below`, but the two may be equal, and the first may be left out."""
    if smaller in work and work[smaller] > work[larger]:
        rule = _("this must not exceed {name} = {limit}.")
        limit = larger.unit.after(work[larger])
        raise bad_input(smaller.name, work[smaller], rule.fill(name=larger.name, limit=limit))


def value_at(
    work: Derivation | Worksheet, formula: Formula, changed: Mapping[Quantity, float]
) -> float:
    """What a formula gives with some of its quantities changed."""

    def value(quantity: Quantity) -> float:
        if quantity in changed:
            return changed[quantity]
        return work[quantity] if isinstance(work, Worksheet) else work[quantity.name]

    return formula.right.evaluate(*map(value, formula.right.quantities))


def block(x: Range, y: Range, fill: str = PALE_GREY) -> Area:
    return Area(box(x, y), fill, INK)


def hinge(at: Point) -> list[Shape]:
    return [Marker(at, INK, 6), Marker(at, PAPER, 4)]


def support(at: Point, size: float) -> Area:
    x, y = at
    return Area([at, (x - 0.6 * size, y - size), (x + 0.6 * size, y - size)], PAPER, INK)


def force(
    work: Derivation, name: str, tail: Point, tip: Point, shift: Point = (0, -14)
) -> list[Shape]:
    """An arrow with its value by the tail; nothing for a force that is absent or zero."""
    if not work.get(name):
        return []
    label = Label(tail, named_value(work, name), shift=shift, colour=BLUE)
    return [Arrow(tail, tip, BLUE), label]


def spread_load(x: Range, y: Range, text: Text) -> list[Shape]:
    """A uniform load as a band that carries its value."""
    middle = (x[0] + x[1]) / 2, (y[0] + y[1]) / 2
    return [Area(box(x, y), PALE_BLUE, BLUE), Label(middle, text)]


def note(at: Point, text: Text, shift: Point = (0, 0)) -> Label:
    return Label(at, text, shift=shift, colour=GREY)


def dashed(points: Sequence[Point], colour: str = GREY, width: float = 1.2) -> Line:
    return Line(points, colour, width, (8, 5))


def scale_for(values: Iterable[float], size: float) -> float:
    """The factor that draws the largest value at `size`."""
    largest = max(map(abs, values))
    return size / largest if largest > 0 else 0.0


def scene(
    work: Derivation,
    shapes: Sequence[Shape],
    extent: tuple[Range, Range],
    values: dict[str, str],
    alt: Text,
    verdict: str = "",
) -> Picture:
    """A drawing to scale, beside the steps reached. `verdict` names a check that must be."""
    panels = [to_scale(shapes, *extent, width=_WIDTH)]
    if any(name in work for name in values):
        panels.append(legend(work, values, bool(verdict) and verdict in work, _LEGEND))
    return Picture(panels, HEIGHT, alt)
