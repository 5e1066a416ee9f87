"""Parts of the drawings of shells, containers and retaining walls."""

import math
from collections.abc import Iterator, Mapping, Sequence

from rcteach.derivation import Derivation
from rcteach.derivation.charts import axis_title
from rcteach.derivation.panels import box, named_value
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PALE_GREY,
    VERMILION,
    Area,
    Arrow,
    Dimension,
    Label,
    Line,
    Margins,
    Panel,
    Point,
    Range,
    Shape,
)
from rcteach.text import Text

SOIL = "#F3E6C4"
_STYLES = ((BLUE, ()), (VERMILION, (10, 5)), (GREEN, (3, 4)))
_MARGINS = Margins(80, 84, 24, 62)


def symbol(name: str) -> Text:
    return Text(f"${name}$")


def concrete(x: Range, y: Range) -> Area:
    return Area(box(x, y), PALE_GREY, INK)


def circular_arc(chord: float, rise: float, count: int = 40) -> list[Point]:
    """From left to right, with the middle of the chord at the origin."""
    half = 2 * math.atan2(2 * rise, chord)
    radius = chord / 2 / math.sin(half)
    angles = (half * (2 * index / count - 1) for index in range(count + 1))
    return [(radius * math.sin(a), rise - 2 * radius * math.sin(a / 2) ** 2) for a in angles]


def measure(work: Derivation, name: str, start: Point, end: Point, offset: float) -> Dimension:
    """With its value, except to the right, where there is room only for the symbol."""
    beside = start[0] == end[0] and offset > 0
    return Dimension(start, end, symbol(name) if beside else named_value(work, name), offset)


def load_arrows(tips: Sequence[Point], size: float) -> Iterator[Shape]:
    for across, up in tips:
        yield Arrow((across, up + 1.2 * size), (across, up + 0.2 * size), GREY)


def diagram(
    work: Derivation,
    curves: Mapping[str, Sequence[Point]],
    along: str,
    width: float = 270,
    direction: str = "right",
) -> Panel:
    """Steps of one unit against the step `along`, which runs "right", "up" or "down"."""
    places, values = zip(*(point for curve in curves.values() for point in curve), strict=True)
    unseen = max(map(abs, values)) / 200  # a ripple thinner than the line needs no room
    seen = [0, *(value for value in values if abs(value) >= unseen)]
    levels = ticks(min(seen), max(seen))
    extent, scale = (min(places), max(places)), (levels[0], levels[-1])
    first, place = work.step(next(iter(curves))).quantity, work.step(along).quantity
    assert first is not None and place is not None
    titles = axis_title(place), axis_title(first) if len(curves) == 1 else first.unit.label
    turn = 1 if direction == "right" else -1
    x, y = (extent[::-1] if direction == "down" else extent, scale)[::turn]

    def placed(points: Sequence[Point]) -> Sequence[Point]:
        return points if turn > 0 else [(value, at) for at, value in points]

    shapes: list[Shape] = [Line(placed([(end, 0) for end in extent]), GREY)]
    pixel = (x[1] - x[0]) / (width - _MARGINS.left - _MARGINS.right)
    for index, (name, curve) in enumerate(curves.items()):
        colour, dashes = _STYLES[index]
        shapes.append(Line(placed(curve), colour, 3, dashes))
        if len(curves) > 1:
            start, level = x[0] + 88 * index * pixel, y[1] + 0.08 * (y[1] - y[0])
            shapes.append(Line([(start, level), (start + 28 * pixel, level)], colour, 3, dashes))
            shapes.append(Label((start, level), symbol(name), "start", (33, 0), colour))
    x_title, y_title = titles[::turn]
    return Panel(width, x, y, _MARGINS, shapes, axis_titles=(x_title, y_title))


def pressure(face: float, heights: Range, reaches: Range, colour: str) -> Iterator[Shape]:
    """Arrows onto an upright face. Their tails are `reaches` away at the lower and upper ends."""
    ends = [(face + reach, height) for reach, height in zip(reaches, heights, strict=True)]
    yield Line([(face, heights[0]), *ends, (face, heights[1])], colour)
    for share in (0.08, 0.28, 0.48, 0.68):
        tail = tuple(low + share * (high - low) for low, high in zip(*ends, strict=True))
        yield Arrow((tail[0], tail[1]), (face, tail[1]), colour)
