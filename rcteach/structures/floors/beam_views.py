"""A beam with its supports and loads, over its moments."""

from collections.abc import Callable, Sequence

from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PAPER,
    VERMILION,
    Area,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.structures.common.figures import DASHES
from rcteach.text import _

# Heights in a panel of a beam, which runs from 0 to 1.
AXIS, LOAD_TOP = 0.76, 0.94
_DIAGRAM = (0.02, 0.5)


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
