"""The column, its perimeters and its links, in plan and in section."""

import itertools
import math
from collections.abc import Iterator

from rcteach.derivation import Derivation
from rcteach.derivation.panels import HEIGHT, arc, box, chosen_word, legend, named_value, to_scale
from rcteach.derivation.units import mm
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREY,
    VERMILION,
    Area,
    Arrow,
    Dimension,
    Label,
    Line,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.text import Text, _

_MOST_LEGS = 1500  # more are drawn as lines
_DASHES = (8, 5)
_LEGEND = {
    "u_1": BLUE, "u_out": GREEN, "beta": INK, "legs": VERMILION, "rows": VERMILION,
    "V_Ed": INK, "V_Rd": INK, "utilisation": INK,
}  # fmt: skip


def perimeter_picture(work: Derivation) -> Picture:
    slab = _Slab(work, work.get("a_out", 0), work["a_1"])
    alt = _(
        "Plan and section of the slab at the column. The control perimeter lies {distance} from "
        "the column and is {length} long."
    ).fill(distance=mm.after(work["a_1"]), length=mm.after(work["u_1"]))
    return Picture([slab.plan(), slab.section(), legend(work, _LEGEND, True, 170)], HEIGHT, alt)


def column_sketch(given: Derivation) -> Picture | None:
    if "c_x" not in given or "d" not in given:
        return None
    slab = _Slab(given, 2 * given["d"])
    return Picture([slab.plan(), slab.section()], HEIGHT, _("The slab and the column, to scale."))


def _spaced(line: list[Point], count: int) -> Iterator[Point]:
    """Points at equal distances along a line."""
    pieces = [(start, end, math.dist(start, end)) for start, end in itertools.pairwise(line)]
    pitch = sum(length for *_ends, length in pieces) / count
    ahead = pitch / 2
    for (x, y), (x_end, y_end), length in pieces:
        while 0 < ahead <= length and ahead + pitch > ahead:
            yield x + (x_end - x) * ahead / length, y + (y_end - y) * ahead / length
            ahead += pitch
        ahead -= length


class _Slab:
    """The origin is the column's centre. A free edge is on the left, and at a corner also below."""

    def __init__(self, work: Derivation, *distances: float) -> None:
        self.work = work
        self.position = chosen_word(work, "position")
        self.round = chosen_word(work, "shape") == "round"
        self.x = work.get("c_eq", work["c_x"]) / 2
        self.y = self.x if self.round else work.get("c_y", work["c_x"]) / 2
        self.square = "L_x" in work
        gap = work.get("overhang", 0) if self.square or "a_1" not in work else 0
        reach = max(*distances, work["d"]) * 1.1 + 0.1 * max(self.x, self.y)
        self.right, self.top = self.x + reach, self.y + reach
        self.left = -self.right if self.position == "inner" else -self.x - gap
        self.bottom = -self.y - gap if self.position == "corner" else -self.top
        count = int(min(max(work.get("rows", 0), 0), 100)) if "s_0" in work else 0
        self.rows = [work["s_0"] + row * work["s_r"] for row in range(count)]

    def _around(self, distance: float, closed: bool = False) -> list[Point]:
        x, y = self.x, self.y
        if self.round and self.position == "inner":
            return arc((0, 0), x + distance, 0, 4)
        corners = []
        for turn, (right, up) in enumerate([(1, -1), (1, 1), (-1, 1), (-1, -1)], start=-1):
            sharp = [(right * (x + distance), up * (y + distance))]
            corners.append(sharp if self.square else arc((right * x, up * y), distance, turn))
        if closed or self.position == "inner":
            return [*itertools.chain(*corners), corners[0][0]]
        start = [(self.left, -y - distance), *corners[0]]
        if self.position == "corner":
            start = [(x + distance, self.bottom)]
        return [*start, *corners[1], (self.left, y + distance)]

    def plan(self) -> Panel:
        work, x, y = self.work, self.x, self.y
        spans = (self.left, self.right), (self.bottom, self.top)
        shapes: list[Shape] = [Area(box(*spans), PALE_GREY)]
        closed = work.get("closed_governs", False)
        if "a_1" in work:
            line = self._around(work["a_1"], closed)
            corner = [(self.left, self.bottom)] if self.position == "corner" and not closed else []
            shapes += [Area([*line, *corner], PALE_BLUE), Line(line, BLUE, 2.5)]
        if "a_out" in work:
            outer = self._around(work["a_out"], work.get("closed_governs_out", False))
            shapes.append(Line(outer, GREEN, 2.5, _DASHES))
        for distance in self.rows:
            row = self._around(distance, closed)
            if not 1 <= work["legs"] <= _MOST_LEGS / len(self.rows):
                shapes.append(Line(row, VERMILION, 1))
                continue
            shapes += [
                Marker(point, VERMILION, 2)
                for point in _spaced(row, int(work["legs"]))
                if point[0] >= self.left and point[1] >= self.bottom
            ]
        column = (
            arc((0, 0), x, 0, 4) if self.round and "c_eq" not in work else box((-x, x), (-y, y))
        )
        shapes.append(Area(column, GREY, INK))
        if self.position != "inner":
            edge = [(self.left, self.top), (self.left, self.bottom), (self.right, self.bottom)]
            shapes.append(Line(edge if self.position == "corner" else edge[:2], INK, 3))
        side = named_value(work, "c_eq" if "c_eq" in work else "c_x")
        shapes.append(Dimension((-x, self.bottom), (x, self.bottom), side, 12))
        if "c_y" in work and not self.round:
            shapes.append(Dimension((self.left, -y), (self.left, y), named_value(work, "c_y"), -12))
        return to_scale(shapes, *spans, _("Plan"))

    def section(self) -> Panel:
        """Heights are from the soffit. The crack is drawn where the code's perimeter implies it."""
        work, x, d = self.work, self.x, self.work["d"]
        top, foot = 1.15 * d, -0.45 * self.right
        shapes: list[Shape] = [Area(box((self.left, self.right), (0, top)), PALE_GREY)]
        if "a_1" in work:
            spread = 2 * work["a_1"] if self.square else work["a_1"]
            near, far = max(-x - spread, self.left), min(x + spread, self.right)
            rise = min(d, d * (-x - near) / spread) if spread > 0 else d
            cone = [(-x, 0), (x, 0), (far, d), (near, d), (near, rise)]
            shapes += [Area(cone, PALE_BLUE), Line(cone[1:3], BLUE, 2.5)]
            shapes.append(Line([cone[0], cone[4]], BLUE, 2.5))
            shapes.append(Dimension((x, top), (x + work["a_1"], top), Text("$a_1$"), -10, BLUE))
        for side in (1, -1):
            places = (side * (x + distance) for distance in self.rows)
            shapes += [
                Line([(at, 0.1 * d), (at, d)], VERMILION, 2) for at in places if at >= self.left
            ]
        shapes += [
            Line([(self.left, d), (self.right, d)], INK, 2),
            Area(box((-x, x), (foot, 0)), GREY, INK),
            Arrow((0, 1.7 * foot), (0, foot)),
            Label((0, 1.7 * foot), Text("$V_Ed$"), shift=(0, 16)),
            Dimension((self.right, 0), (self.right, d), Text("$d$"), 10),
        ]
        return to_scale(shapes, (self.left, self.right), (1.7 * foot, top), _("Section"), 370)
