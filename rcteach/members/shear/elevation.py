"""The end of a beam seen from the side, to scale. Heights are in mm above the tension bars."""

import math

from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value
from rcteach.drawing.shapes import (
    BLUE,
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
    Margins,
    Panel,
    Shape,
)
from rcteach.text import Text, listed

HEIGHT = 380
_MARGINS = Margins(56, 92, 14, 118)
_WIDTH = 520
_MOST_LINES = 120


class Elevation:
    """Positions along the beam run from the support. The far end is broken off."""

    def __init__(self, work: Derivation, reach: float = 0) -> None:
        self.work = work
        self.depth = work["d"] if "d" in work else work["z"]
        self.below = self.depth / 10
        self.start = -0.2 * self.depth
        self.end = max(3.2 * self.depth, 1.05 * reach)
        self.pixel = (self.end - self.start) / (_WIDTH - _MARGINS.left - _MARGINS.right)
        self.shapes: list[Shape] = [Area(self._corners(-self.below, self.depth), PALE_GREY)]
        self.lean = 1 / math.tan(work.get("alpha", math.pi / 2))

    def _corners(self, low: float, high: float) -> list[tuple[float, float]]:
        return [(self.end, low), (self.start, low), (self.start, high), (self.end, high)]

    def struts(self, z: float, slope: float) -> None:
        """The compression chord, and the field of struts below it."""
        self.shapes.append(
            Area(self._corners(max(2 * z - self.depth, 0.8 * z), self.depth), PALE_BLUE)
        )
        run, pitch = z * slope, z * math.hypot(1, slope) / 4
        for index in range(min(round(self.end / pitch), _MOST_LINES)):
            foot = (index + 0.5) * pitch
            share = min((self.end - foot) / run, 1)
            ends = [(foot, 0), (foot + share * run, share * z)]
            self.shapes.append(Line(ends, PALE_BLUE, 11))
            self.shapes.append(Line(ends, BLUE, 1.5, (7, 5)))

    def links(self, top: float, working: tuple[float, float] = (0, 0)) -> None:
        """Those whose foot lies within `working` are picked out."""
        if "s" not in self.work or not self.work.get("A_sw", 1) or not self.work["s"]:
            return
        spacing, run = self.work["s"], top * self.lean
        for index in range(min(round((self.end + run) / spacing), _MOST_LINES)):
            foot = (index + 0.5) * spacing
            shares = [0.0, 1.0]
            if run > 1e-6:  # a leaning link is cut off at the ends of the drawing
                shares = [max((foot - self.end) / run, 0), min((foot - self.start) / run, 1)]
            style = (VERMILION, 3) if working[0] < foot <= working[1] else (GREY, 1.5)
            self.shapes.append(Line([(foot - at * run, at * top) for at in shares], *style))

    def crack(self, start: float, run: float, rise: float, text: Text | None = None) -> None:
        length, wobble = math.hypot(run, rise), 2 * self.pixel
        points = [
            (
                start + run * step / 12 + (-1) ** step * wobble * rise / length,
                rise * step / 12 - (-1) ** step * wobble * run / length,
            )
            for step in range(13)
        ]
        self.shapes.append(Line(points, INK, 2.5))
        if text:
            ends = (start, -self.below), (start + run, -self.below)
            self.shapes.append(Dimension(*ends, text, 62))

    def loads(self) -> None:
        work, pixel = self.work, self.pixel
        if work.get("q", 0):
            for index in range(12):
                at = self.end * (index + 0.2) / 12
                self.shapes.append(Arrow((at, self.depth + 22 * pixel), (at, self.depth), GREY))
            corner = self.end, self.depth
            self.shapes.append(Label(corner, named_value(work, "q"), "end", (0, -36), GREY))
        if "a_v" in work and work["a_v"] < self.end:
            tail = work["a_v"], self.depth + 50 * pixel
            self.shapes.append(Arrow(tail, (work["a_v"], self.depth)))
            label = Label(tail, named_value(work, "a_v"), shift=(0, -12))
            self.shapes.append(label._replace(anchor="end") if tail[0] > self.end / 2 else label)

    def panel(self, title: Text | None, captions: list[Text]) -> Panel:
        work, pixel, foot = self.work, self.pixel, (0, -self.below)
        depth = "z" if "z" in work and "C" not in work else "d"
        shapes = [
            *self.shapes,
            Line(self._corners(-self.below, self.depth)),
            Line([(self.start / 2, 0), (self.end, 0)], VERMILION, 4),
            Arrow((0, -self.below - 38 * pixel), foot),
            Dimension((self.start, 0), (self.start, work[depth]), named_value(work, depth), -14),
        ]
        if "V_Ed" in work:
            shapes.append(Label(foot, Text("$V_Ed$"), "end", (-10, 26)))
            captions = [named_value(work, "V_Ed"), *captions]
        half = (HEIGHT - _MARGINS.top - _MARGINS.bottom) / 2 * pixel
        middle = (self.depth - self.below) / 2
        row = listed(captions, "\u2003\u2003")
        shapes.append(Label((self.end, middle - half), row, "end", (0, _MARGINS.bottom - 20)))
        heights = middle - half, middle + half
        return Panel(_WIDTH, (self.start, self.end), heights, _MARGINS, shapes, title)
