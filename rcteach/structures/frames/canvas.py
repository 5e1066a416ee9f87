"""A frame drawn to scale, with room around it for diagrams and their values."""

import numpy as np

from rcteach.drawing.shapes import (
    GREY,
    INK,
    PAPER,
    Area,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.mechanics.laws import Array
from rcteach.structures.frames.model import Model
from rcteach.text import Text
from rcteach.text.message import verbatim

WIDTH, BESIDE_A_CHART, WIDTH_WITH_CHART = 760, 540, 940
FEW_MEMBERS = 12
_TITLE, _LEGEND, _CHART_HEIGHT = 34, 30, 400
_LETTER, _ROW = 9.5, 18  # pixels


class Canvas:
    """Positions are in m, with y upwards. `pixel` is the length of one pixel."""

    def __init__(self, model: Model, width: float, legend: bool = False) -> None:
        self.model, self.width = model, width
        layout = model.layout
        self.points = layout.points * (1, -1)
        self.along = layout.chords * (1, -1) / layout.lengths[:, None]
        self.across = self.along[:, ::-1] * (1, -1)  # towards each member's bottom face
        self.few = len(model.members) <= FEW_MEMBERS
        room, tallest = (116, 250) if self.few else (52, 520)
        size = np.ptp(self.points, axis=0)
        self.pixel = float(max(size[0] / (width - 2 * room), size[1] / tallest))
        self._below = _LEGEND if legend else 0
        self.height = round(
            size[1] / self.pixel + (156 if self.few else 108) + _TITLE + self._below
        )
        self.shapes: list[Shape] = []
        self.title: Text | None = None
        self.alt = Text("")
        self._taken: list[tuple[float, float, float]] = []

    @property
    def reach(self) -> float:
        """The length at which to draw a diagram's greatest value."""
        return min(56 * self.pixel, 0.36 * float(np.median(self.model.lengths)))

    def at(self, members: np.ndarray | int, places: Array | float) -> Array:
        start = self.points[self.model.layout.ends[members, 0]]
        return start + self.along[members] * np.asarray(places)[..., None]

    def at_least_a_chart_high(self) -> float:
        self.height = max(self.height, _CHART_HEIGHT)
        return self.height

    def members(self, colour: str = INK) -> None:
        layout = self.model.layout
        width = 3 if self.few else 2
        self.shapes += [Line(as_points(ends), colour, width) for ends in self.points[layout.ends]]
        for node in np.flatnonzero(layout.held.any(1)):
            self._support(int(node))
        for member, side in np.argwhere(layout.pinned):
            inwards = self.along[member] * (7, -7)[side] * self.pixel
            self.ring(self.points[layout.ends[member, side]] + inwards, colour)

    def ring(self, at: Array, colour: str, radius: float = 5) -> None:
        (centre,) = as_points(at)
        self.shapes += [Marker(centre, colour, radius), Marker(centre, PAPER, radius - 2)]

    def _support(self, node: int) -> None:
        sideways, vertical, turning = self.model.layout.held[node]
        away = np.array([0.0, -1.0])
        members, sides = np.nonzero(self.model.layout.ends == node)
        outwards = (self.along[members] * (2 * sides - 1)[:, None]).mean(0)
        if not vertical or (sideways and turning and abs(outwards[0]) > 0.9):
            away = np.array([1.0 if outwards[0] > 0 else -1.0, 0.0])
        elif turning and outwards[1] > 0.9:
            away = -away
        axes = np.array([away[::-1], away]) * self.pixel * (1 if self.few else 0.7)

        def placed(*pixels: Point) -> list[Point]:
            return as_points(self.points[node] + np.array(pixels) @ axes)

        ground = 0 if turning else 17
        if not turning:
            self.shapes.append(Area(placed((0, 0), (-10, ground), (10, ground)), PAPER, INK))
        if not (sideways and vertical):
            self.shapes.append(Line(placed((-12, ground), (12, ground)), INK, 2))
            ground += 6
        self.shapes.append(Line(placed((-17, ground), (17, ground)), INK, 2))
        self.shapes += [
            Line(placed((x, ground), (x - 6, ground + 7)), GREY, 1) for x in range(-11, 18, 7)
        ]

    def label(self, at: Array, towards: Array, text: Text | float, colour: str = INK) -> None:
        """Beside a point, unless an earlier label is in the way."""
        text = text if isinstance(text, Text) else verbatim(text)
        half = _LETTER * len(str(text)) / 2
        shift = towards * (half + 5, _ROW / 2 + 4)
        x, y = at / self.pixel + shift
        if all(abs(x - a) > half + w + 4 or abs(y - b) > _ROW for a, b, w in self._taken):
            self._taken.append((x, y, half))
            moved = float(shift[0]), -float(shift[1])
            self.shapes.append(Label(as_points(at)[0], text, shift=moved, colour=colour))

    def legend_place(self, share: float) -> Array:
        """On the line below the frame, at a share of the panel's width."""
        middle = (self.points.max(0)[0] + self.points.min(0)[0]) / 2
        lowest = self.points.min(0)[1] - (76 if self.few else 48) * self.pixel
        return np.array([middle + (share - 0.5) * self.width * self.pixel, lowest])

    def panel(self) -> Panel:
        x, y = ((self.points.max(0) + self.points.min(0)) / 2).tolist()
        across, up = (
            self.width * self.pixel / 2,
            (self.height - _TITLE - self._below) * self.pixel / 2,
        )
        margins = Margins(0, _TITLE, 0, self._below)
        ranges = (x - across, x + across), (y - up, y + up)
        return Panel(self.width, *ranges, margins, self.shapes, self.title)


def as_points(array: Array) -> list[Point]:
    """Without the solver's noise, which would tip a coordinate's last digit either way."""
    return [(x, y) for x, y in array.round(9).reshape(-1, 2).tolist()]
