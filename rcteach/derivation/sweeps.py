"""Curves for a picture, drawn from a derivation's own formulas with one value varied."""

from collections.abc import Sequence
from typing import NamedTuple

from rcteach.derivation import Derivation, Formula
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import Label, Line, Margins, Panel, Point, Range, Shape
from rcteach.text import Text

_INTERVALS = 48
_TOP, _BOTTOM, _LEFT, _RIGHT = 66, 62, 78, 18


class Trace(NamedTuple):
    points: Sequence[Point]
    name: str
    colour: str
    dashes: tuple[float, ...] = ()


def sweep(
    work: Derivation, varied: str, between: Range, steps: Sequence[str]
) -> dict[str, list[Point]]:
    """Each of `steps` that the derivation has, worked again in turn; all else stays as it is."""
    formulas = [
        (name, step.source.right, step.arguments[0])
        for name in steps
        if name in work and isinstance((step := work.step(name)).source, Formula)
    ]
    curves: dict[str, list[Point]] = {name: [] for name, _right, _arguments in formulas}
    low, high = between
    for index in range(_INTERVALS + 1):
        values = {varied: low + (high - low) * index / _INTERVALS}
        for name, right, arguments in formulas:
            own = zip(right.quantities, arguments, strict=True)
            values[name] = right.evaluate(*(values.get(each.name, value) for each, value in own))
            curves[name].append((values[varied], values[name]))
    return curves


def level(name: str, value: float, between: Range, colour: str) -> Trace:
    return Trace([(end, abs(value)) for end in between], name, colour, (3, 4))


def chart_panel(
    width: float,
    traces: Sequence[Trace],
    titles: tuple[Text, Text],
    marks: Sequence[Shape],
    across: Range | None = None,
) -> Panel:
    """A chart from zero upwards, with its legend in a row above it."""
    xs, ys = zip(*(point for trace in traces for point in trace.points), strict=True)
    x, y = across or (min(xs), max(xs)), ticks(min(0, *ys), max(ys))
    pixel = (x[1] - x[0]) / (width - _LEFT - _RIGHT)
    shapes: list[Shape] = []
    for index, (points, name, colour, dashes) in enumerate(traces):
        shapes.append(Line(points, colour, 3, dashes))
        start = x[0] + (index * (width - 30) / len(traces) - _LEFT + 24) * pixel
        key = y[-1] + (y[-1] - y[0]) * 0.13
        shapes.append(Line([(start, key), (start + 28 * pixel, key)], colour, 3, dashes))
        shapes.append(Label((start, key), Text(f"${name}$"), "start", (33, 0), colour))
    margins = Margins(_LEFT, _TOP, _RIGHT, _BOTTOM)
    return Panel(width, x, (y[0], y[-1]), margins, [*shapes, *marks], axis_titles=titles)
