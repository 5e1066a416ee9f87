"""Line charts."""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

from rcteach.drawing.picture import Picture
from rcteach.drawing.scales import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    INK,
    ORANGE,
    PURPLE,
    VERMILION,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.text import Text, _

__all__ = ["Curve", "line_chart", "ticks"]

_COLOURS = (BLUE, VERMILION, GREEN, PURPLE, ORANGE)
_DASHES = ((), (10, 5), (3, 4), (12, 4, 3, 4))
_WIDTH, _HEIGHT, _LEGEND_ROW = 720, 400, 26


class Curve(NamedTuple):
    """A point whose height is NaN is a gap."""

    points: Sequence[Point]
    label: Text | None = None


def line_chart(
    curves: Sequence[Curve],
    x_title: Text,
    y_title: Text,
    marked: Point | None = None,
    logarithmic: bool = False,
) -> Picture:
    if logarithmic:
        curves = [c._replace(points=[(math.log10(x), y) for x, y in c.points]) for c in curves]
        marked = (math.log10(marked[0]), marked[1]) if marked and marked[0] > 0 else None
    points = [point for curve in curves for point in curve.points]
    heights = [y for _x, y in points if not math.isnan(y)]
    x = min(point[0] for point in points), max(point[0] for point in points)
    levels = ticks(min(0, *heights), max(0, *heights))
    y = levels[0], levels[-1]
    legend = sum(curve.label is not None for curve in curves) * _LEGEND_ROW
    margins = Margins(96, 18 + legend, 34, 62)
    x_pixel = (x[1] - x[0]) / (_WIDTH - margins.left - margins.right)
    y_pixel = (y[1] - y[0]) / (_HEIGHT - 18 - margins.bottom)
    shapes: list[Shape] = []
    for index, curve in enumerate(curves):
        style = _COLOURS[index % len(_COLOURS)], 3, _DASHES[index % len(_DASHES)]
        for is_gap, run in itertools.groupby(curve.points, lambda point: math.isnan(point[1])):
            if not is_gap:
                shapes.append(Line(list(run), *style))
        if curve.label:
            row = y[1] + (legend - index * _LEGEND_ROW - 4) * y_pixel
            shapes.append(Line([(x[0], row), (x[0] + 40 * x_pixel, row)], *style))
            shapes.append(Label((x[0], row), curve.label, "start", (50, 0)))
    if marked and x[0] <= marked[0] <= x[1] and y[0] <= marked[1] <= y[1]:
        shapes.append(Marker(marked, INK))
    panel = Panel(
        _WIDTH, x, y, margins, shapes, axis_titles=(x_title, y_title), logarithmic=logarithmic
    )
    alt = _("Chart of {y} against {x}.").fill(x=x_title, y=y_title)
    return Picture([panel], _HEIGHT + legend, alt)
