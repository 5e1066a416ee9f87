"""The scales of a panel that is a chart."""

import math
from collections.abc import Iterator

from rcteach.drawing.shapes import PALE_GREY, Label, Line, Panel, Range, Shape
from rcteach.text.message import verbatim

_DIGIT_WIDTH = 10.5  # pixels, with a share of the gap between two numbers


def ticks(low: float, high: float) -> list[float]:
    """Round values that enclose the range, in about five steps."""
    rough = (high - low) / 6 or abs(high) / 6 or 1
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 5, 10) if size * power >= rough * (1 - 1e-9))
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [float(f"{index * step:.12g}") for index in range(first, max(last, first + 1) + 1)]


def _ticks_within(ends: Range) -> list[float]:
    return [tick for tick in ticks(*sorted(ends)) if min(ends) <= tick <= max(ends)]


def powers_within(ends: Range) -> list[float]:
    """The marks of a logarithmic scale: each power of ten, and on a short scale 2 and 5 too."""
    low, high = ends
    leads = (1,) if high - low > 2 else (1, 2, 5)
    powers = range(math.floor(low), math.ceil(high) + 1)
    marks = (power + math.log10(lead) for power in powers for lead in leads)
    return [mark for mark in marks if low - 1e-9 <= mark <= high + 1e-9]


def _with_room(marks: list[float], panel: Panel) -> list[float]:
    """Every other mark, if the numbers of all would touch along the horizontal axis."""
    if len(marks) < 3:
        return marks
    step, drawn = marks[1] - marks[0], panel.width - panel.margins.left - panel.margins.right
    longest = max(len(f"{mark:g}") for mark in marks)
    if longest * _DIGIT_WIDTH <= drawn * step / abs(panel.x[1] - panel.x[0]):
        return marks
    return [mark for mark in marks if round(mark / step) % 2 == 0]


def scales(panel: Panel) -> Iterator[Shape]:
    """The grid, numbers and axis titles of a panel that is a chart."""
    if panel.axis_titles is None:
        return
    (left, right), (bottom, top) = panel.x, panel.y
    marks = powers_within(panel.x) if panel.logarithmic else _ticks_within(panel.x)
    numbered = marks if panel.logarithmic else _with_room(marks, panel)
    for x in marks:
        yield Line([(x, bottom), (x, top)], PALE_GREY, 1)
        if x in numbered:
            yield Label((x, bottom), verbatim(10**x if panel.logarithmic else x), shift=(0, 17))
    for y in _ticks_within(panel.y):
        yield Line([(left, y), (right, y)], PALE_GREY, 1)
        yield Label((left, y), verbatim(y), "end", (-8, 0))
    yield Line([(left, top), (left, bottom), (right, bottom)])
    yield Label(((left + right) / 2, bottom), panel.axis_titles[0], shift=(0, 44))
    shift = (18 - panel.margins.left, 0)
    yield Label((left, (bottom + top) / 2), panel.axis_titles[1], shift=shift, upright=False)
