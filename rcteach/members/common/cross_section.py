"""A beam's cross-section drawn to scale from the steps of a derivation."""

import math

from rcteach.codes.bars import BarGroup, bar_area, bars_label, read_bars
from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    INK,
    PALE_BLUE,
    PALE_GREY,
    VERMILION,
    Area,
    Bar,
    Dimension,
    Label,
    Line,
    Margins,
    Panel,
    Point,
    Shape,
)
from rcteach.text import Text, _

HEIGHT, TOP, BOTTOM = 410, 84, 66
_MARGINS = Margins(78, TOP, 32, BOTTOM)
_DRAWN_WIDTH = 200
_MOST_BARS = 40


def section_sketch(given: Derivation) -> Picture | None:
    if "b" not in given or not ("d" in given or "h" in given):
        return None
    panel = CrossSection(given, 0).panel()._replace(title=None)
    return Picture([panel], HEIGHT, _("The section, to scale."))


class CrossSection:
    """A slab or flange too wide for the panel is drawn broken off, still to scale."""

    def __init__(self, work: Derivation, compressed_depth: float) -> None:
        self.work = work
        self.b, self.d = work["b"], work["d"] if "d" in work else work["h"] - min(50, work["h"] / 4)
        self.b_f: float = work.get("b_f", self.b)
        self.h_f: float = work.get("h_f", 0)
        self.depth = work.get("h", self.d + min(45, self.d / 4))
        self.compressed_depth = min(compressed_depth, self.depth)
        self.scale = (HEIGHT - TOP - BOTTOM) / self.depth  # pixels in a millimetre
        self.reach = _DRAWN_WIDTH / 2 / self.scale
        self.web, self.flange = (min(width / 2, self.reach) for width in (self.b, self.b_f))

    def panel(self) -> Panel:
        shapes: list[Shape] = [
            Area(self._outline(self.depth), PALE_GREY),
            Area(self._outline(self.compressed_depth), PALE_BLUE),
            *self._edges(),
            *self._dimensions(),
        ]
        bars = "A_f" if "A_f" in self.work else "A_s"
        if bars in self.work or "n_bars" in self.work:
            steel = Label((0, self.depth), self._steel_label(bars), shift=(0, 48), colour=VERMILION)
            shapes += [*self._bars(bars, self.d, VERMILION), steel]
        if self.work.get("A_s2", 0) > 0 and "d_2" in self.work:
            shapes += self._bars("A_s2", self.work["d_2"], INK)
        width = _MARGINS.left + _DRAWN_WIDTH + _MARGINS.right
        across = -self.reach, self.reach
        return Panel(width, across, (self.depth, 0), _MARGINS, shapes, _("Section"))

    def _right_side(self, depth: float) -> list[Point]:
        if depth <= self.h_f:
            return [(self.flange, 0), (self.flange, depth)]
        return [(self.flange, 0), (self.flange, self.h_f), (self.web, self.h_f), (self.web, depth)]

    def _outline(self, depth: float) -> list[Point]:
        right = self._right_side(depth)
        return right + [(-across, down) for across, down in reversed(right)]

    def _edges(self) -> list[Shape]:
        corners, edges = self._outline(self.depth), list[Shape]()
        for start, end in zip(corners, [*corners[1:], corners[0]], strict=True):
            true_width = self.b_f if max(start[1], end[1]) <= self.h_f else self.b
            broken = start[0] == end[0] and true_width / 2 > self.reach and start != end
            edges.append(Line(self._break_line(start, end) if broken else [start, end]))
        return edges

    def _break_line(self, start: Point, end: Point) -> list[Point]:
        across, (top, bottom) = start[0], sorted((start[1], end[1]))
        middle, step = (top + bottom) / 2, min(3 / self.scale, (bottom - top) / 8)
        zigzag = [(0, -3), (2, -1), (-2, 1), (0, 3)]
        inner = [(across + side * step, middle + down * step) for side, down in zigzag]
        return [(across, top), *inner, (across, bottom)]

    def _dimensions(self) -> list[Shape]:
        work, left = self.work, -self.flange
        shapes: list[Shape] = [
            Dimension((left, 0), (left, work[name]), named_value(work, name), -14 - 32 * index)
            for index, name in enumerate(name for name in ("d", "h") if name in work)
        ]
        top = "b_f" if "b_f" in work else "b"
        shapes.append(Dimension((left, 0), (self.flange, 0), named_value(work, top), -12))
        if "b_f" in work:
            ends = (-self.web, self.depth), (self.web, self.depth)
            shapes.append(Dimension(*ends, named_value(work, "b"), 9))
            ends = (self.flange, 0), (self.flange, self.h_f)
            shapes.append(Dimension(*ends, Text("$h_f$"), 8))
        return shapes

    def _steel_label(self, name: str) -> Text:
        work = self.work
        if "n_bars" in work:
            return BarGroup(work["diameter"], round(work["n_bars"] * work["rows"])).label
        groups = read_bars(name, work.inputs.get(name))
        return bars_label(groups) if groups else named_value(work, name)

    def _sizes(self, name: str) -> tuple[list[float], int]:
        """The diameters in one row, and the number of rows. A bare area is shared among bars."""
        work, top = self.work, name == "A_s2"
        count, size = ("n_bars_2", "diameter_2") if top else ("n_bars", "diameter")
        if count in work:
            return [work[size]] * min(int(work[count]), _MOST_BARS), 1 if top else int(work["rows"])
        if groups := read_bars(name, work.inputs.get(name)):
            counts = [
                min(max(round(group.count_across(self.b)), 1), _MOST_BARS) for group in groups
            ]
            sizes = [g.diameter for g, n in zip(groups, counts, strict=True) for _bar in range(n)]
            return sizes[::2] + sizes[1::2][::-1], 1
        wanted = max(2, self.b / 200, min(work[name] / bar_area(25), self.b / 55))
        bars = min(math.ceil(wanted), _MOST_BARS)
        return [math.sqrt(max(work[name], 0) / bars / bar_area(1))] * bars, 1

    def _bars(self, name: str, depth: float, colour: str) -> list[Shape]:
        sizes, rows = self._sizes(name)
        work = self.work
        edge = (
            work["cover"] + work["link"]
            if "cover" in work and "link" in work
            else min(self.depth - self.d, 45) / 2
        )
        span = max(self.b - 2 * min(edge, self.b / 4) - max(sizes), 0)
        pitch = sizes[0] + work.get("s_min", sizes[0])
        places = [
            (span * (index / (len(sizes) - 1) - 0.5) if len(sizes) > 1 else 0, size)
            for index, size in enumerate(sizes)
        ]
        middle = places[len(places) // 2][0]
        if self.b / 2 > self.reach and middle > self.reach / 2:
            # The piece that is shown of a wide slab is cut round a bar.
            places = [(across - middle, size) for across, size in places]
        return [
            Bar((across, depth + pitch * (row - (rows - 1) / 2)), min(size, self.depth) / 2, colour)
            for row in range(rows)
            for across, size in places
            if abs(across) <= self.reach and size > 0
        ]
