"""Panels for a section's results: strains and stresses, the curve and the N-M diagram."""

import math
from collections.abc import Sequence

import numpy as np

from rcteach.derivation.units import MPa, Unit, kN, kNm, mm, per_m, permille
from rcteach.drawing import Picture
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PALE_VERMILION,
    VERMILION,
    Area,
    Dimension,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.mechanics.curve import Curve
from rcteach.mechanics.failure import Diagram
from rcteach.mechanics.laws import Array
from rcteach.mechanics.section import Plane
from rcteach.sections import shapes as section_shape
from rcteach.sections.analysis import KILO, MEGA, Analysis
from rcteach.sections.outline_picture import COLOURS, section_shapes
from rcteach.sections.reinforcement import Row
from rcteach.text import Text, _, listed
from rcteach.text.numbers import rounded

HEIGHT = 350
EVENTS = (_("cracking"), _("yield"), _("failure"))

_TOP, _BOTTOM = 72, 62
_DRAWN_HEIGHT = HEIGHT - _TOP - _BOTTOM
_AXIS_DASHES = (10, 4, 2, 4)
_ALONG_PIECE = np.linspace(1e-9, 1 - 1e-9, 13)
_OFF_THE_SCALE = 1  # a strain that only stands for "without limit", at the tip of the N-M diagram


def named(symbol: str, value: float, unit: Unit, figures: int = 4) -> Text:
    return Text(f"${symbol}$ = {{value}}").fill(value=unit.after(float(rounded(value, figures))))


class _Scale:
    """One vertical scale for the panels of a row, at which the section fits `room` across."""

    def __init__(self, shape: section_shape.Shape, room: float) -> None:
        self.height, self.width = shape.outline.height, shape.outline.width
        self.pixels = min(_DRAWN_HEIGHT / self.height, room / self.width)  # in a millimetre
        self._spare = (_DRAWN_HEIGHT / self.pixels - self.height) / 2

    def panel(self, title: Text, left: float, right: float, shapes: list[Shape]) -> Panel:
        """Across the panel, positions are pixels from its axis."""
        depths = self.height + self._spare, -self._spare
        return Panel(
            left + right, (-left, right), depths, Margins(0, _TOP, 0, _BOTTOM), shapes, title
        )

    def section(self, shapes: list[Shape]) -> Panel:
        half, height = self.width / 2, self.height
        shapes += [
            Dimension((-half, 0), (-half, height), mm.after(height), -12),
            Dimension((-half, 0), (half, 0), mm.after(self.width), -10),
        ]
        drawn = max(self.width * self.pixels, 110)
        reach, margins = drawn / 2 / self.pixels, Margins(42, _TOP, 10, _BOTTOM)
        panel = self.panel(_("Section"), reach, reach, shapes)
        return panel._replace(width=drawn + 52, margins=margins)


def section_picture(shape: section_shape.Shape, rows: Sequence[Row]) -> Picture:
    panel = _Scale(shape, 600).section(section_shapes(shape.outline, rows, shape.width))
    sizes = listed(
        (Text("{name} = {size}").fill(name=n, size=s) for n, s in shape.sizes.items()), "; "
    )
    alt = _("Section, in mm: {sizes}. Reinforcement: {area} mm².")
    return Picture([panel], HEIGHT, alt.fill(sizes=sizes, area=sum(row.area for row in rows)))


def plane_panels(analysis: Analysis, plane: Plane, room: float = 360) -> list[Panel]:
    diagrams = _Diagrams(analysis, plane, _Scale(analysis.shape, room))
    return [diagrams.section(), diagrams.strains(), diagrams.stresses()]


class _Diagrams:
    """Compression is drawn to the right.

    Each diagram is to scale within itself. It grows as the square root of its values, so that a
    small load is still visible and a rising one still shows.
    """

    def __init__(self, analysis: Analysis, plane: Plane, scale: _Scale) -> None:
        self.analysis, self.plane, self.scale = analysis, plane, scale
        self.height, self.law = analysis.model.height, analysis.model.law
        self.greater, self.lesser = analysis.faces(plane)
        self.x = analysis.compressed_depth(plane)
        self.compressed = self.lesser > -_OFF_THE_SCALE and self.greater >= 0
        self.sagging = plane.curvature >= 0
        self.outermost = analysis.outermost(plane)

    def _depth(self, from_face: float) -> float:
        return from_face if self.sagging else self.height - from_face

    def _face_label(self, compressed: bool, across: float, text: Text, colour: str) -> Label:
        above = compressed == self.sagging
        return Label(
            (across, 0 if above else self.height),
            text,
            shift=(0, -16 if above else 18),
            colour=colour,
        )

    def _axes(self, left: float, right: float) -> list[Shape]:
        shapes: list[Shape] = [Line([(0, 0), (0, self.height)])]
        if 0 < self.x < self.height:
            depth = self._depth(self.x)
            shapes.append(Line([(-left, depth), (right, depth)], GREY, 1, _AXIS_DASHES))
        return shapes

    def _caption(self, across: float, text: Text, colour: str = INK) -> Label:
        return Label((across, self.height), text, shift=(0, 44), colour=colour)

    def section(self) -> Panel:
        top, bottom = sorted((self._depth(0), self._depth(min(self.x, self.height))))
        shape = self.analysis.shape
        shapes = section_shapes(shape.outline, self.analysis.rows, shape.width, (top, bottom))
        if self.height / 1e6 < self.x < self.height * 100:
            shapes.append(self._caption(0, named("x", self.x, mm, 3)))
        return self.scale.section(shapes)

    def strains(self) -> Panel:
        greater, lesser = self.greater, self.lesser
        widest = max(abs(greater), abs(lesser))
        pixels = 0.0
        if widest:
            pixels = 100 * min(0.3 + 0.7 * math.sqrt(widest / 0.01), 1) / widest
            pixels = min(pixels, 70 / greater) if greater > 0 else pixels
        axis = min(self.x, self.height)
        at_axis = (greater - abs(self.plane.curvature) * axis) * pixels
        shapes: list[Shape] = []
        for end, strain, fill, edge in (
            (0, greater, PALE_BLUE, BLUE), (self.height, lesser, PALE_VERMILION, VERMILION)
        ):  # fmt: skip
            if end != axis:
                corners = [(0, end), (strain * pixels, end), (at_axis, axis), (0, axis)]
                shapes.append(Area([(x, self._depth(y)) for x, y in corners], fill, edge))
        shapes += self._axes(106, 76)
        if self.compressed:
            shapes.append(self._face_label(True, 0, _strain("eps_c", greater), BLUE))
        if self.outermost is not None:
            layer = self.analysis.model.layers[self.outermost]
            shapes.append(Marker((self.plane.strain(layer.depth) * pixels, layer.depth), INK, 4))
            stretch = layer.prestrain - self.plane.strain(layer.depth)
            shapes.append(self._face_label(False, -15, _strain("eps_s", stretch), VERMILION))
        return self.scale.panel(_("Strains"), 112, 82, shapes)

    def _concrete_profile(self) -> tuple[Array, Array]:
        """Stresses at distances from the compressed face, with both sides of every corner."""
        law, slope = self.law, abs(self.plane.curvature)
        stretch = law.ultimate / self.greater if law.stretched and self.greater > 0 else 1
        cuts = {0.0, self.height}
        if slope:
            corners = (
                (self.greater - corner / stretch) / slope for corner in (*law.corners, law.uniform)
            )
            cuts |= {cut for cut in corners if 0 < cut < self.height}
        ends = np.array(sorted(cuts))[:, None]
        distances = (ends[:-1] + (ends[1:] - ends[:-1]) * _ALONG_PIECE).ravel()
        return law.at((self.greater - slope * distances) * stretch), distances

    def stresses(self) -> Panel:
        stresses, distances = self._concrete_profile()
        most, pull = float(stresses.max()), -float(stresses.min())
        widest = max(most, pull)
        strength = max(float(self.law.at(np.array([self.law.uniform]))[0]), widest)
        if self.law.ultimate >= _OFF_THE_SCALE:  # a linear law has no strength
            strength = widest
        pixels = 80 * (0.35 + 0.65 * math.sqrt(widest / strength)) / widest if widest else 0
        depths = (distances if self.sagging else self.height - distances).tolist()
        shapes: list[Shape] = []
        for sign, fill, edge in ((1, PALE_BLUE, BLUE), (-1, PALE_VERMILION, VERMILION)):
            side = [
                (s * pixels, y)
                for s, y in zip(stresses.tolist(), depths, strict=True)
                if sign * s > 0
            ]
            if side and self.compressed:
                shapes.append(Area([(0, side[0][1]), *side, (0, side[-1][1])], fill, edge))
        shapes += self._axes(96, 86)
        if self.compressed:
            symbol = "sigma_c_max" if most > 1.001 * stresses[0] else "sigma_c"
            shapes.append(self._face_label(True, 0, named(symbol, most, MPa, 3), BLUE))
        if pull > 0:
            shapes.append(self._caption(0, named("sigma_ct", pull, MPa, 3), VERMILION))
        return self.scale.panel(_("Stresses"), 100, 94, shapes + self._bar_stresses())

    def _bar_stresses(self) -> list[Shape]:
        stresses = self.analysis.bar_stresses(self.plane).tolist()
        shapes: list[Shape] = []
        for row, layer, stress in zip(
            self.analysis.rows, self.analysis.model.layers, stresses, strict=True
        ):
            full = min(layer.law.strength, layer.law.rupture * layer.law.modulus)
            full = max(abs(stress), 500 if full == math.inf else full)
            shapes.append(
                Line([(0, row.depth), (92 * stress / full, row.depth)], COLOURS[row.role], 5)
            )
        if self.outermost is not None:
            label = named("sigma_s", -stresses[self.outermost], MPa, 3)
            shapes.append(self._face_label(False, 0, label, VERMILION))
        return shapes


def _strain(symbol: str, value: float) -> Text:
    if abs(value) >= _OFF_THE_SCALE:
        return Text(f"${symbol}$ → ∞")
    return named(symbol, value * KILO, permille, 3)


def chart_panel(
    width: float,
    title: Text,
    points: Sequence[Point],
    titles: tuple[Text, Text],
    shapes: list[Shape],
) -> Panel:
    ranges = []
    for values in zip(*points, strict=True):
        low, high = min(0, *values), max(0, *values)
        noise = 1e-7 * (high - low)
        marks = ticks(low + noise, high - noise)
        ranges.append((marks[0], marks[-1]))
    return Panel(width, ranges[0], ranges[1], Margins(82, 48, 24, _BOTTOM), shapes, title, titles)


def axis_of(symbol: str, unit: Unit) -> Text:
    return Text(f"${symbol}$, {{unit}}").fill(unit=unit.label)


def _beside(point: Point, text: Text, right: float, down: float) -> Label:
    return Label(point, text, "start" if right > 0 else "end", (right, down))


def curve_panel(curve: Curve, width: float, marked: Plane | None = None) -> Panel:
    points = list(zip((curve.curvature * KILO).tolist(), (curve.M / MEGA).tolist(), strict=True))
    last: int | None = len(points) - 1
    if curve.peak == curve.cracking:
        last = None  # under a load, nothing after the crack is reached
        if marked and curve.yielding:
            points = points[: curve.yielding + 2]
    shapes: list[Shape] = [Line(points, BLUE, 3)]
    titles = axis_of("kappa", per_m), axis_of("M", kNm)
    panel = chart_panel(width, _("Moment and curvature"), points, titles, shapes)
    events = curve.cracking, curve.yielding, last
    left, right = panel.x
    for index, name in zip(events, EVENTS, strict=True):
        if index is None:
            continue
        point = points[index]
        shapes.append(Marker(point, BLUE, 5))
        across = (point[0] - left) / (right - left)
        if name is EVENTS[0]:
            shapes.append(_beside(point, name, -10 if across > 0.7 else 22, 0))
        elif name is EVENTS[2] or last is None:
            shapes.append(_beside(point, name, -10 if across > 0.4 else 8, -16 * curve.sense))
        elif curve.sense < 0:
            shapes.append(_beside(point, name, -8, -16))
        elif across < 0.8:  # any further, and it would run into the label of the failure
            shapes.append(_beside(point, name, 6, 18))
    if marked:
        shapes.append(Marker((marked.curvature * KILO, marked.M / MEGA), VERMILION, 8))
    return panel


def diagram_panel(diagram: Diagram, width: float, marked: int | None = None) -> Panel:
    points = list(zip((diagram.M / MEGA).tolist(), (diagram.N / KILO).tolist(), strict=True))
    shapes: list[Shape] = []
    panel = chart_panel(
        width, _("Axial force and moment"), points, (axis_of("M", kNm), axis_of("N", kN)), shapes
    )
    shapes += [
        Line([(panel.x[0], 0), (panel.x[1], 0)], GREY, 1),
        Line([(0, panel.y[0]), (0, panel.y[1])], GREY, 1),
        Line(points, BLUE, 3),
        *(Marker(points[index], BLUE, 5) for index in diagram.balanced),
    ]
    for index in diagram.balanced[:1]:
        shapes.append(_beside(points[index], _("balanced"), -14 if points[index][0] > 0 else 14, 0))
    if marked is not None:
        shapes.append(Marker(points[marked], VERMILION, 8))
    return panel
