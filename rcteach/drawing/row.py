"""A picture as plain data: all that is needed to draw it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rcteach.drawing.shapes import Frame, Panel
from rcteach.text import Text
from rcteach.text.message import USUAL_SYMBOLS, Symbols


@dataclass(frozen=True, repr=False)
class Row:
    """Panels side by side. `alt` says in words what the picture shows."""

    panels: Sequence[Panel]
    height: float
    alt: Text
    symbols: Symbols = USUAL_SYMBOLS

    @property
    def width(self) -> float:
        return sum(panel.width for panel in self.panels)

    def frames(self) -> Iterator[tuple[Panel, Frame]]:
        left = 0.0
        for panel in self.panels:
            yield panel, Frame(panel, left, self.height)
            left += panel.width
