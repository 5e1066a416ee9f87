"""What the drawings share: one scale both ways, dimensions, and the look of bar marks."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rcteach.derivation.panels import box
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    INK,
    VERMILION,
    Area,
    Dimension,
    Margins,
    Panel,
    Point,
    Range,
    Shape,
)
from rcteach.text import Text, _
from rcteach.text.message import verbatim

WIDTH = 930
WALL, WALL_THICKNESS = "#D9C7B8", 510
MARKED = _("mark {mark}: {bars}")
_COLOURS = {
    2: BLUE,
    4: VERMILION,
    5: "#7A3E9D",
    6: GREEN,
    12: BLUE,
    14: BLUE,
    15: GREEN,
    16: VERMILION,
}


def colour_of(mark: int) -> str:
    return _COLOURS.get(mark, INK)


class View(NamedTuple):
    """`pixel` is in mm. Without one, the view takes the scale at which the whole row fits."""

    shapes: Sequence[Shape]
    x: Range
    y: Range
    margins: Margins
    title: Text | None = None
    pixel: float = 0


def _extent(ends: Range) -> float:
    return ends[1] - ends[0]


def sheet(views: Sequence[View], alt: Text, tallest: float = 640) -> Picture:
    across = WIDTH - sum(view.margins.left + view.margins.right for view in views)
    common = max(
        sum(_extent(view.x) for view in views) / across,
        *(_extent(view.y) / (tallest - view.margins.top - view.margins.bottom) for view in views),
    )
    pixels = [view.pixel or common for view in views]
    height = math.ceil(
        max(
            _extent(view.y) / pixel + view.margins.top + view.margins.bottom
            for view, pixel in zip(views, pixels, strict=True)
        )
    )
    panels = []
    for (shapes, x, y, margins, title, _own), pixel in zip(views, pixels, strict=True):
        inside = max(round(_extent(x) / pixel), 1)
        down = (height - margins.top - margins.bottom) * pixel
        width = inside + margins.left + margins.right
        ranges = (x[0], x[0] + inside * pixel), (y[1] - down, y[1])
        panels.append(Panel(width, *ranges, margins, shapes, title))
    return Picture(panels, height, alt)


def block(x: Range, y: Range, fill: str, outline: str | None = INK) -> Area:
    return Area(box(x, y)[:-1], fill, outline)


def measure(start: Point, end: Point, offset: float) -> Dimension:
    return Dimension(start, end, verbatim(round(math.dist(start, end))), offset)


def chain(points: Sequence[Point], offset: float) -> Iterator[Dimension]:
    return (measure(start, end, offset) for start, end in pairwise(points))


def clipped(path: Sequence[Point], right: float) -> list[Point]:
    """A path that runs from left to right, as far as `right`."""
    kept = [point for point in path if point[0] <= right]
    if kept and len(kept) < len(path):
        (x0, y0), (x1, y1) = kept[-1], path[len(kept)]
        kept.append((right, y0 + (y1 - y0) * (right - x0) / (x1 - x0)))
    return kept
