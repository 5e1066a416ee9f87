"""What the pictures of tall buildings share: the ground, the wind and diagrams over the height."""

from collections.abc import Sequence

from rcteach.derivation import Quantity
from rcteach.derivation.charts import axis_title
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import GREEN, INK, Arrow, Label, Line, Margins, Panel, Point, Shape
from rcteach.text import Text, _

_MARGINS = Margins(76, 84, 24, 56)
_DASHES = ((), (10, 5), (3, 4))
_ARROWS = 8


def ground(left: float, right: float) -> Shape:
    return Line([(left, 0), (right, 0)], INK, 4)


def wind_arrows(height: float, base: float, top: float) -> list[Shape]:
    """Arrows that end on x = 0, with these lengths at the ground and at the roof."""
    shares = ((index + 0.5) / _ARROWS for index in range(_ARROWS))
    tails = [(-base - (top - base) * share, height * share) for share in shares]
    outline = Line([(0, 0), (-base, 0), (-top, height), (0, height)], GREEN)
    return [outline, *(Arrow(tail, (0, tail[1]), GREEN) for tail in tails if tail[0])]


def over_height(
    curves: Sequence[tuple[Sequence[Point], str, Text]], quantity: Quantity, width: float = 310
) -> Panel:
    """A chart whose upright axis is the building's height. A curve has a colour and a name."""
    points = [point for curve, _colour, _name in curves for point in curve]
    values, top = [value for value, _level in points], max(level for _value, level in points)
    marks = ticks(min(0, *values), max(0, *values))
    left, sample = marks[0], (marks[-1] - marks[0]) / 7
    shapes: list[Shape] = [Line([(0, 0), (0, top)])]
    for row, (curve, colour, name) in enumerate(curves):
        level = top * (1 + 0.075 * (len(curves) - row))
        shapes += [
            Line(curve, colour, 3, _DASHES[row]),
            Line([(left, level), (left + sample, level)], colour, 3, _DASHES[row]),
            Label((left + sample, level), name, "start", (6, 0), colour),
        ]
    titles = axis_title(quantity), _("Height, m")
    return Panel(width, (left, marks[-1]), (0, top), _MARGINS, shapes, axis_titles=titles)
