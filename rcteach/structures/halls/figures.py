"""Parts of the drawings of halls, their roofs and their cranes."""

from collections.abc import Iterable, Sequence

from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value, to_scale
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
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
from rcteach.structures.common.figures import DASHES, block, with_legend
from rcteach.text import Text

_WIDTH = 700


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
    return [block(x, y, PALE_BLUE, BLUE), Label(middle, text)]


def note(at: Point, text: Text, shift: Point = (0, 0)) -> Label:
    return Label(at, text, shift=shift, colour=GREY)


def dashed(points: Sequence[Point], colour: str = GREY, width: float = 1.2) -> Line:
    return Line(points, colour, width, DASHES)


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
    panel = to_scale(shapes, *extent, width=_WIDTH)
    return with_legend(work, [panel], values, alt, bool(verdict) and verdict in work)
