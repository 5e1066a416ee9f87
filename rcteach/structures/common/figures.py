"""Parts that the drawings of all kinds of structure are made of."""

from collections.abc import Iterator, Mapping, Sequence

from rcteach.derivation import Derivation
from rcteach.derivation.charts import axis_title
from rcteach.derivation.panels import HEIGHT, box, legend, named_value
from rcteach.drawing import Picture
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
DASHES = (8, 5)
_STYLES = ((BLUE, ()), (VERMILION, (10, 5)), (GREEN, (3, 4)))
_MARGINS = Margins(80, 84, 24, 62)


def symbol(name: str) -> Text:
    return Text(f"${name}$")


def block(x: Range, y: Range, fill: str = PALE_GREY, outline: str | None = INK) -> Area:
    return Area(box(x, y), fill, outline)


def dimension(work: Derivation, name: str, start: Point, end: Point, offset: float) -> Dimension:
    return Dimension(start, end, named_value(work, name), offset)


def measure(work: Derivation, name: str, start: Point, end: Point, offset: float) -> Dimension:
    """As `dimension`, except to the right, where there is room only for the symbol."""
    if start[0] == end[0] and offset > 0:
        return Dimension(start, end, symbol(name), offset)
    return dimension(work, name, start, end, offset)


def measured(work: Derivation, name: str, start: Point, end: Point, offset: float) -> list[Shape]:
    """As `dimension`, but nothing for a step that was not reached."""
    return [dimension(work, name, start, end, offset)] if name in work else []


def force(work: Derivation, name: str, tail: Point, tip: Point) -> list[Shape]:
    """A vertical arrow, named at its tail."""
    shapes: list[Shape] = [Arrow(tail, tip, VERMILION)]
    if name in work:
        shift = (0, -14 if tail[1] > tip[1] else 14)
        shapes.append(Label(tail, named_value(work, name), shift=shift, colour=VERMILION))
    return shapes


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


def with_legend(
    work: Derivation,
    panels: Sequence[Panel],
    steps: str | dict[str, str],
    alt: Text,
    verdict: bool = False,
    width: float = 230,
) -> Picture:
    """`steps` are names, or colours by name. A sketch that has reached none gets no legend."""
    colours = dict.fromkeys(steps.split(), INK) if isinstance(steps, str) else steps
    reached = any(name in work for name in colours)
    beside = [legend(work, colours, verdict, width)] if reached else []
    return Picture([*panels, *beside], HEIGHT, alt)
