"""The charts that go with a cracked frame: a polyline, and the history of a rising load."""

from collections.abc import Sequence

import numpy as np

from rcteach.derivation.units import kNm, per_m
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    VERMILION,
    Label,
    Line,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.mechanics.polyline import Branch
from rcteach.sections.pictures import axis_of, chart_panel
from rcteach.text import LANGUAGES, Text, _
from rcteach.text.message import verbatim

_AXES = axis_of("kappa", per_m), axis_of("M", kNm)
_LETTER = 10.5  # pixels
_NEAR = 0.03  # of a chart's side: closer points share a label


def polyline_panel(branches: Sequence[Branch], width: float) -> Panel:
    """Both signs, by their sizes."""
    shapes: list[Shape] = []
    lines = [list(zip(each.curvature.tolist(), each.M.tolist(), strict=True)) for each in branches]
    panel = chart_panel(
        width,
        _("Moment and curvature"),
        [(1.08 * x, 1.08 * y) for x, y in lines[0] + lines[1]],
        _AXES,
        shapes,
    )
    styles = [(BLUE, (), _("sagging")), (VERMILION, (10, 5), _("hogging"))]
    if all(
        abs(a - b) <= 1e-6 * a for a, b in zip(*(each.M[-2:] for each in branches), strict=True)
    ):
        styles = [(BLUE, (), Text(""))]
    for each, points, (colour, dashes, name) in zip(branches, lines, styles, strict=False):
        shapes.append(Line(points, colour, 3, dashes))
        side = -1 if colour == BLUE or lines[1][-1][1] > lines[0][-1][1] else 1
        middle = (points[-2][0] + points[-1][0]) / 2, points[-1][1]
        shapes.append(Label(middle, name, shift=(0, 16 * side), colour=colour))
        lettered = [(a, b) for a, b in zip(each.names[1:], points[1:], strict=True) if a.strip()]
        shapes += [Marker(point, colour, 4.5) for _letter, point in lettered]
        if colour == BLUE:
            shapes += _letters(lettered, panel)
    return panel


def _letters(lettered: Sequence[tuple[str, Point]], panel: Panel) -> list[Shape]:
    groups: list[tuple[str, Point]] = []
    for letter, (x, y) in lettered:
        if groups and _close(groups[-1][1], (x, y), panel):
            letter = f"{groups.pop()[0]}, {letter}"
        groups.append((letter, (x, y)))
    return [Label(point, verbatim(letters), "start", (12, 12), BLUE) for letters, point in groups]


def _close(one: Point, other: Point, panel: Panel) -> bool:
    return all(
        abs(a - b) < _NEAR * (ends[1] - ends[0])
        for a, b, ends in zip(one, other, (panel.x, panel.y), strict=True)
    )


def secant_panel(
    line: Sequence[Point],
    trail: Sequence[tuple[Point, Point]],
    reach: Point,
    width: float,
    title: Text,
) -> Panel:
    """`trail` has, for each iteration so far, the linear solution and the polyline's answer."""
    shapes: list[Shape] = []
    panel = chart_panel(width, title, [reach], _AXES, shapes)
    shapes.append(Line(_within(line, panel), BLUE, 3))
    for found, answer in trail[:-1]:
        shapes += [Line([(0, 0), found, answer], GREY, 1), Marker(found, GREY, 3)]
    found, answer = trail[-1]
    shapes += [
        Line([(0, 0), found], VERMILION, 2.5),
        Line([found, answer], INK, 1.5, (3, 3)),
        Marker(answer, BLUE, 5),
        Marker(found, VERMILION, 6),
    ]
    return panel


def _within(line: Sequence[Point], panel: Panel) -> list[Point]:
    """The part of a line from the origin that lies on the chart."""
    kept = [line[0]]
    for x, y in [*line[1:], (max(panel.x[1], line[-1][0]), line[-1][1])]:
        (last_x, last_y), right, top = kept[-1], panel.x[1], panel.y[1]
        share = min(
            (right - last_x) / (x - last_x) if x > right else 1,
            (top - last_y) / (y - last_y) if y > top else 1,
        )
        kept.append((last_x + share * (x - last_x), last_y + share * (y - last_y)))
        if share < 1:
            break
    return kept


def history_panel(
    points: Sequence[Point], marks: Sequence[tuple[Text, int]], marked: int, width: float
) -> Panel:
    shapes: list[Shape] = [Line(points, BLUE, 3)]
    titles = _("Greatest displacement, mm"), _("Load factor")
    panel = chart_panel(width, _("Load and displacement"), points, titles, shapes)
    free = panel.y[1]  # labels hang below their points, one under another if they must
    for name, index in reversed(marks):
        x, y = points[index]
        free = min(y, free) - 0.055 * panel.y[1] if y > 0.1 * panel.y[1] else y + 0.02 * panel.y[1]
        leftwards = x > 0.3 * panel.x[1]
        if leftwards:  # down to where the curve has left room for the words
            words = _LETTER * max(len(name.render(each)) for each in LANGUAGES)
            room = panel.x[1] * (1 - words / (width - panel.margins.left - panel.margins.right))
            free = min(free, float(np.interp(room, *np.transpose(points))) - 0.03 * panel.y[1])
        at = (panel.x[1] if leftwards else x + 0.04 * panel.x[1], free)
        shapes += [Marker((x, y), BLUE, 5), Label(at, name, "end" if leftwards else "start")]
        if leftwards:
            shapes.append(Line([(x, y), (x, free + 0.025 * panel.y[1])], GREY, 1))
    shapes.append(Marker(points[marked], VERMILION, 7))
    return panel
