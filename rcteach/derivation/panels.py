"""Panels that are drawn to one scale both ways, and what they have in common."""

import math
from collections.abc import Sequence

from rcteach.derivation.result import Derivation
from rcteach.derivation.units import Unit
from rcteach.drawing.shapes import (
    GREEN,
    VERMILION,
    Label,
    Margins,
    Panel,
    Point,
    Range,
    Shape,
)
from rcteach.text import Text, _
from rcteach.text.numbers import rounded

HEIGHT = 440
_MARGINS = Margins(56, 84, 56, 56)
_ROW = 30


def named_value(work: Derivation, name: str, unit: Unit | None = None) -> Text:
    """`symbol = value unit` for a label; `unit` is a multiple of the step's own."""
    own = work.unit(name)
    value = work[name] * 10 ** (own.power - (unit or own).power)
    shown = (unit or own).after(float(rounded(value)))
    # A picture puts in the code's own symbol for a name, so that symbol must not be put in here.
    quantity = work.step(name).quantity
    renamed = work.symbols.notation(name, "")
    symbol = name if renamed or quantity is None else quantity.notation
    return Text(f"${symbol}$ = {{value}}").fill(value=shown)


def box(x: Range, y: Range) -> list[Point]:
    return [(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1]), (x[0], y[0])]


def arc(centre: Point, radius: float, start: float, quarters: int = 1) -> list[Point]:
    """Anticlockwise from `start`, both in quarter turns."""
    angles = ((start + index / 12) * math.pi / 2 for index in range(12 * quarters + 1))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]


def to_scale(
    shapes: Sequence[Shape], x: Range, y: Range, title: Text | None = None, width: float = 400
) -> Panel:
    """A panel that holds at least these ranges, centred."""
    across = width - _MARGINS.left - _MARGINS.right
    down = HEIGHT - _MARGINS.top - _MARGINS.bottom
    pixel = max((x[1] - x[0]) / across, (y[1] - y[0]) / down)

    def spread(ends: Range, pixels: float) -> Range:
        middle = (ends[0] + ends[1]) / 2
        half = max(pixels * pixel / 2, abs(middle) * 1e-9)
        return middle - half, middle + half

    return Panel(width, spread(x, across), spread(y, down), _MARGINS, shapes, title)


def legend(work: Derivation, colours: dict[str, str], verdict: bool, width: float = 220) -> Panel:
    """The values of those steps that were reached, and whether the member has passed."""
    lines = [(named_value(work, name), colour) for name, colour in colours.items() if name in work]
    if verdict:
        lines.append((_("Passes"), GREEN) if work.passed else (_("Fails"), VERMILION))
    top = -_ROW * (len(lines) - 1) / 2
    labels = [
        Label((0, 0), text, "start", (4, top + row * _ROW), colour)
        for row, (text, colour) in enumerate(lines)
    ]
    return Panel(width, (0, 1), (-1, 1), _MARGINS._replace(left=0, right=0), labels)


def chosen_word(work: Derivation, name: str) -> str:
    """A sketch sees a choice only as the user typed it."""
    return str(work.inputs.get(name, "")).strip().casefold()
