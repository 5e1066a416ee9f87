"""Beams with their moments, and the other parts that pictures of floors and footings share."""

from collections.abc import Callable, Sequence

from rcteach.derivation import Derivation
from rcteach.derivation.panels import HEIGHT, box, legend, named_value
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PAPER,
    VERMILION,
    Area,
    Arrow,
    Dimension,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Range,
    Shape,
)
from rcteach.text import Text, _

DASHES = (8, 5)
# Heights in a panel of a beam, which runs from 0 to 1.
AXIS, LOAD_TOP = 0.76, 0.94
_DIAGRAM = (0.02, 0.5)


def concrete(x: Range, y: Range, fill: str = PALE_GREY) -> Area:
    return Area(box(x, y), fill, INK)


def measure(work: Derivation, name: str, start: Point, end: Point, offset: float) -> list[Shape]:
    return [Dimension(start, end, named_value(work, name), offset)] if name in work else []


def force(work: Derivation, name: str, tail: Point, tip: Point) -> list[Shape]:
    """A vertical arrow, named at its tail."""
    shapes: list[Shape] = [Arrow(tail, tip, VERMILION)]
    if name in work:
        shift = (0, -14 if tail[1] > tip[1] else 14)
        shapes.append(Label(tail, named_value(work, name), shift=shift, colour=VERMILION))
    return shapes


def with_legend(
    work: Derivation, panels: Sequence[Panel], names: str, alt: Text, verdict: bool = False
) -> Picture:
    """`names` are steps, listed beside the panels if they were reached."""
    colours = {name: INK for name in names.split() if name in work}
    beside = [legend(work, colours, verdict, 230)] if colours else []
    return Picture([*panels, *beside], HEIGHT, alt)


def sampled(function: Callable[[float], float], start: float, end: float) -> list[Point]:
    places = (start + (end - start) * index / 40 for index in range(41))
    return [(place, function(place)) for place in places]


def support(x: float, size: float, fixed: bool = False) -> list[Shape]:
    """`size` is the length of the whole beam."""
    if fixed:
        return [Line([(x, AXIS - 0.07), (x, AXIS + 0.07)], INK, 7)]
    return [Area([(x, AXIS), (x - size / 55, AXIS - 0.06), (x + size / 55, AXIS - 0.06)], GREY)]


def hinge(at: Point) -> list[Shape]:
    return [Marker(at, VERMILION, 8), Marker(at, PAPER, 4)]


def spread_load(outline: Sequence[Point]) -> list[Shape]:
    """The outline's heights run from 0 to 1."""
    foot = AXIS + 0.025
    top = [(x, foot + share * (LOAD_TOP - foot)) for x, share in outline]
    return [Area([(top[0][0], foot), *top, (top[-1][0], foot)], PALE_BLUE, BLUE)]


def beam_panel(
    size: float, shapes: Sequence[Shape], moments: Sequence[Sequence[Point]], width: float = 680
) -> Panel:
    """A beam over its moments, drawn on the side in tension. Later curves are dashed."""
    drawn: list[Shape] = [Line([(0, AXIS), (size, AXIS)], INK, 4), *shapes]
    values = [0, *(value for curve in moments for _x, value in curve)]
    hogging, extent = min(values), max(values) - min(values) or 1
    foot, head = _DIAGRAM

    def placed(x: float, value: float) -> Point:
        return x, head - (value - hogging) / extent * (head - foot)

    for index, curve in enumerate(moments):
        points = [placed(*point) for point in curve]
        if index:
            drawn.append(Line(points, VERMILION, 2.5, DASHES))
        else:
            ends = placed(curve[0][0], 0), placed(curve[-1][0], 0)
            drawn.append(Area([ends[0], *points, ends[1]], PALE_BLUE, BLUE))
    if moments:
        drawn.append(Line([placed(0, 0), placed(size, 0)]))
        drawn.append(Label((size / 2, 0), _("Moments, on the side in tension"), shift=(0, 18)))
    return Panel(width, (0, size), (0, 1), Margins(56, 26, 56, 36), drawn)
