"""The section of a column, tie or wall, drawn to scale."""

import math

from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    INK,
    PALE_BLUE,
    PALE_GREY,
    PAPER,
    Area,
    Bar,
    Dimension,
    Label,
    Margins,
    Panel,
    Point,
    Shape,
)
from rcteach.members.common.cross_section import BOTTOM, HEIGHT, TOP, CrossSection
from rcteach.text import Text, _

_ROOM = 196  # pixels for the width
_WIDEST_WHOLE = 2  # of the depth; a wider section is drawn broken off


class _Rectangle(CrossSection):
    """Shrunk to show its whole width. Where one input gives both faces, they are drawn alike."""

    def __init__(self, work: Derivation) -> None:
        super().__init__(work, 0)
        if self.reach < self.b / 2 and self.b <= _WIDEST_WHOLE * self.depth:
            shrink = _ROOM / self.b / self.scale
            self.scale, self.reach = self.scale * shrink, self.reach / shrink
            self.web = self.flange = self.b / 2

    def _top_name(self) -> str:
        alike = "A_s2" not in self.work.inputs and self.work.get("A_s2") in (None, self.work["A_s"])
        return "A_s" if alike else "A_s2"

    def _sizes(self, name: str) -> tuple[list[float], int]:
        return super()._sizes(self._top_name() if name == "A_s2" else name)

    def drawn(self, compressed: float, from_below: bool) -> Panel:
        work, panel = self.work, self.panel()
        outline, _no_zone, *shapes = panel.shapes
        depth = min(max(compressed, 0), self.depth)
        top, bottom = (self.depth - depth, self.depth) if from_below else (0, depth)
        zone = [(-self.web, top), (self.web, top), (self.web, bottom), (-self.web, bottom)]
        if "A_s" in work and "d" in work:
            if "A_s2" not in work or "d_2" not in work:  # a sketch sees only the inputs
                shapes += self._bars(self._top_name(), work.get("d_2", self.depth - self.d), INK)
            shapes.append(Label((0, 0), self._steel_label(self._top_name()), shift=(0, -48)))
        half = (HEIGHT - TOP - BOTTOM) / self.scale / 2
        return panel._replace(
            shapes=[outline, Area(zone, PALE_BLUE), *shapes],
            y=(self.depth / 2 + half, self.depth / 2 - half),
            title=None,
        )


def section_panel(work: Derivation, compressed: float = 0, from_below: bool = False) -> Panel:
    """`compressed` is the depth of a rectangle's compressed concrete."""
    return _round_panel(work) if "D" in work else _Rectangle(work).drawn(compressed, from_below)


def _round_panel(work: Derivation) -> Panel:
    radius, count = work["D"] / 2, round(work["n_bars"])

    def at(reach: float, turn: float) -> Point:
        return reach * math.sin(math.tau * turn), -reach * math.cos(math.tau * turn)

    shapes: list[Shape] = [Area([at(radius, k / 72) for k in range(72)], PALE_GREY, INK)]
    if "wall" in work:
        shapes.append(Area([at(radius - work["wall"], k / 72) for k in range(72)], PAPER, INK))
    shapes += [Bar(at(work["r_s"], k / count), work["diameter"] / 2) for k in range(count)]
    bars = Text("{count}Ø{size}").fill(count=count, size=work["diameter"])
    shapes += [
        Dimension((-radius, radius), (radius, radius), named_value(work, "D"), -12),
        Label((0, -radius), bars, shift=(0, 20)),
        Label((0, -radius), named_value(work, "r_s"), shift=(0, 46)),
    ]
    span = -radius, radius
    width = HEIGHT - TOP - BOTTOM + 40
    return Panel(width, span, span, Margins(20, TOP, 20, BOTTOM), shapes)


def column_sketch(given: Derivation) -> Picture | None:
    if not all(
        name in given
        for name in (("D", "r_s", "n_bars", "diameter") if "D" in given else ("b", "h"))
    ):
        return None
    return Picture([section_panel(given)], HEIGHT, _("The section, to scale."))
