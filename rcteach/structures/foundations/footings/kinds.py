"""The kinds of foundation, side by side."""

from itertools import product

from rcteach.derivation.panels import box
from rcteach.drawing import Picture
from rcteach.drawing.shapes import BLUE, INK, Area, Bar, Margins, Panel, Shape
from rcteach.structures.common.figures import block
from rcteach.text import Text, _

_LINES = (-1, 0, 1)
_WHOLE = (-1.35, 1.35)


def _about(line: float, half: float) -> tuple[float, float]:
    return line - half, line + half


def kinds_picture() -> Picture:
    """Plans, with no scale, of four foundations under the same nine columns."""
    columns = list(product(_LINES, repeat=2))
    pads: list[Shape] = [block(_about(x, 0.28), _about(y, 0.28)) for x, y in columns]
    corners = list(product((-0.17, 0.17), repeat=2))
    plans: list[tuple[Text, list[Shape]]] = [
        (_("Pads"), pads),
        (_("Strips"), [block(_WHOLE, _about(y, 0.28)) for y in _LINES]),
        (_("Raft"), [block(_WHOLE, _WHOLE)]),
        (
            _("Piles under caps"),
            [*pads, *(Bar((x + i, y + j), 0.06, BLUE) for x, y in columns for i, j in corners)],
        ),
    ]
    posts = [Area(box(_about(x, 0.07), _about(y, 0.07)), INK) for x, y in columns]
    panels = [
        Panel(230, _WHOLE, _WHOLE, Margins(15, 45, 15, 15), [*shapes, *posts], title)
        for title, shapes in plans
    ]
    return Picture(
        panels, 260, _("Plans of pads, strips, a raft and pile caps under nine columns.")
    )
