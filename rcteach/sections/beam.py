"""A simply supported beam with equal loads at its third points, from no load to failure."""

import math
from itertools import pairwise

import numpy as np

from rcteach.derivation.units import kN, m, mm
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PALE_VERMILION,
    PAPER,
    VERMILION,
    Area,
    Arrow,
    Label,
    Line,
    Margins,
    Panel,
    Point,
    Shape,
)
from rcteach.mechanics.laws import Array
from rcteach.mechanics.section import Plane
from rcteach.sections import pictures
from rcteach.sections.analysis import KILO
from rcteach.sections.pictures import named
from rcteach.sections.results import MomentCurvature, State
from rcteach.sections.stages import STAGE_NAMES
from rcteach.text import Text, _, listed

_WIDTH, _HEIGHT = 940, 262
_LONGEST, _DEEPEST, _GREATEST_SAG = 840, 84, 38  # pixels
_TOP_FACE, _STRIP = 62, 196  # pixels below the top of the picture
_STAGE_COLOURS = {"Ia": PALE_BLUE, "Ib": "#BFE8D9", "II": "#FBE9A8", "III": PALE_VERMILION}
# Deflections are doubled wherever they fit, so that a brittle beam is seen to sag less.
_FACTORS = (2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01)
_SLICES = 300  # of half the span; a multiple of 3, so that a load falls between two of them
_MIDDLES = (np.arange(_SLICES) + 0.5) / _SLICES / 2
_SHARES = np.minimum(3 * _MIDDLES, 1)  # of the moment at midspan


class Beam:
    """Every section follows the curve as if it were at a crack. Self-weight is left out.

    The concrete between cracks stiffens a real beam, which therefore sags somewhat less.
    """

    def __init__(self, result: MomentCurvature, span: float) -> None:
        self._analysis, self._curve, self.span = result.analysis, result.path, span * KILO
        curve = self._curve
        self._reached = np.maximum.accumulate(curve.M)
        self.greatest = float(self._reached[-1])
        self.breaks_at_crack = curve.peak == curve.cracking
        self.ductile = not self.breaks_at_crack and curve.yielding is not None
        self._last = curve.plane(curve.peak if self.breaks_at_crack else -1)
        self._pixels = min(_LONGEST / self.span, _DEEPEST / curve.model.height)  # in a millimetre
        sag = self.deflections(self._last)[-1] * self._pixels
        self._magnified = next((each for each in _FACTORS if each * sag <= _GREATEST_SAG), 0)
        self._sag_pixels = self._pixels * self._magnified
        self._starts = self._stage_starts()

    def state(self, share: float) -> State:
        """Midspan under a share of the greatest load. All of it takes the beam on to failure."""
        plane = self._curve.under(share * self.greatest) if share < 1 else None
        return State(self._analysis, plane or self._last)

    def _stage_starts(self) -> dict[str, float]:
        """The moment at which each stage begins."""
        curve, analysis = self._curve, self._analysis
        whole = slice((curve.cracking or 0) + 1)
        stretch = curve.curvature[whole] * curve.model.height - curve.top[whole]
        cracking = float(curve.M[whole][-1])
        failing = float(
            np.interp(curve.model.law.uniform, curve.top, self._reached, right=math.inf)
        )
        if curve.yielding is not None:
            failing = min(failing, float(self._reached[curve.yielding]))
        yielding_tension = float(np.interp(analysis.elastic_tension, stretch, curve.M[whole]))
        return {"Ia": 0, "Ib": yielding_tension, "II": cracking, "III": failing}

    def _along(self, shares: Array, middle: Plane) -> tuple[Array, Array]:
        """Top strains and curvatures where the moment is these shares of that at midspan."""
        curve, moments = self._curve, shares * self._carried(middle)
        after = np.clip(self._reached.searchsorted(moments), 1, len(curve.M) - 1)
        part = (moments - curve.M[after - 1]) / (curve.M[after] - curve.M[after - 1])
        top, curvature = (
            np.where(shares >= 1, centre, each[after - 1] + part * (each[after] - each[after - 1]))
            for each, centre in ((curve.top, middle.top), (curve.curvature, middle.curvature))
        )
        return top, curvature

    def _carried(self, middle: Plane) -> float:
        """The greatest moment so far: cracks do not close as the load eases before crushing."""
        return self.greatest if middle == self._last else middle.M

    def deflections(self, middle: Plane) -> Array:
        """From a support to midspan, in mm: the curvature integrated twice."""
        step = self.span / 2 / _SLICES
        turns = self._along(_SHARES, middle)[1] * step
        slopes = turns[::-1].cumsum()[::-1] - turns / 2
        return np.concatenate([[0], slopes.cumsum() * step])

    def zones(self, state: State) -> list[tuple[str, float, float]]:
        """Each stage with its start and end, as shares of the span."""
        moment, names = self._carried(state.plane), list(self._starts)
        names = names[: names.index(state.stage) + 1]
        starts = [min(self._starts[name] / moment, 1) / 3 if moment > 0 else 0 for name in names]
        left = [(n, *ends) for n, ends in zip(names, pairwise(starts), strict=False)]
        right = [(name, 1 - end, 1 - start) for name, start, end in reversed(left)]
        return [*left, (state.stage, starts[-1], 1 - starts[-1]), *right]

    def midspan(self, state: State) -> Picture:
        panels = pictures.plane_panels(self._analysis, state.plane, 130)
        rest = _WIDTH - sum(panel.width for panel in panels)
        panels.append(pictures.curve_panel(self._curve, rest, state.plane))
        alt = _("Section, strains and stresses. {values}").fill(values=state.caption())
        return Picture(panels, pictures.HEIGHT, alt, self._analysis.symbols)

    def elevation(self, state: State) -> Picture:
        view = _Elevation(self, state)
        shapes = [*view.concrete(), *view.cracks(), *view.loads(), *view.strip(), *view.captions()]
        panel = Panel(_WIDTH, (0, _WIDTH), (_HEIGHT, 0), Margins(0, 0, 0, 0), shapes)
        alt = _("The beam from the side. Stages along the span: {stages}.")
        stages = listed(STAGE_NAMES[name] for name, _start, _end in self.zones(state))
        return Picture([panel], _HEIGHT, alt.fill(stages=stages), self._analysis.symbols)


class _Elevation:
    """Positions are pixels of the picture."""

    def __init__(self, beam: Beam, state: State) -> None:
        self.beam, self.state, self.plane = beam, state, state.plane
        self.height, self.length = beam._curve.model.height, beam.span * beam._pixels
        self.deflections = beam.deflections(self.plane)
        self._sags = (self.deflections * beam._sag_pixels).tolist()
        self.failed = self.plane == beam._last

    def across(self, share: float) -> float:
        return _WIDTH / 2 + (share - 0.5) * self.length

    def at(self, share: float, depth: float) -> Point:
        sag = self._sags[round(max(min(share, 1 - share), 0) * 2 * _SLICES)]
        return self.across(share), _TOP_FACE + sag + depth * self.beam._pixels

    def _line(self, depth: float) -> list[Point]:
        return [self.at(index / 30, depth) for index in (-0.5, *range(31), 30.5)]

    def concrete(self) -> list[Shape]:
        shapes: list[Shape] = [Area(self._line(0) + self._line(self.height)[::-1], PALE_GREY, INK)]
        shapes += [Line(self._line(row.depth), VERMILION, 2.5) for row in self.beam._analysis.rows]
        for share in (0, 1):
            x, y = self.at(share, self.height)
            shapes.append(Area([(x, y), (x - 10, y + 16), (x + 10, y + 16)], PAPER, INK))
        if self.failed and not self.beam.breaks_at_crack:
            deep = 0.8 * self.state.x
            wedge = [
                (0.44, 0),
                (0.47, 0.7),
                (0.49, 0.6),
                (0.5, 1),
                (0.53, 0.7),
                (0.56, 0),
                (0.5, 0),
            ]
            shapes.append(Area([self.at(share, deep * part) for share, part in wedge], BLUE, INK))
        return shapes

    def _crack(self, share: float, tip: float, width: float) -> Line:
        # Outside the loads, shear leans a crack towards midspan.
        lean = 0 if 1 / 3 <= share <= 2 / 3 else math.copysign(0.3, 0.5 - share)
        points = []
        for step in range(6):
            risen = (self.height - tip) * step / 5
            x, y = self.at(share, self.height - risen)
            wander = 2 * math.sin(997 * share + 2.4 * step)
            points.append((x + wander + lean * risen**2 / self.height * self.beam._pixels, y))
        return Line(points, INK, width)

    def cracks(self) -> list[Shape]:
        """Their places are schematic. Their heights come from the strains."""
        if self.beam.breaks_at_crack:
            return [self._crack(0.5, 0, 4)] if self.failed else []
        count = min(max(round(self.beam.span / self.height), 4), 20)
        places = np.arange(1, 2 * count) / (2 * count)
        tops, curvatures = self.beam._along(3 * np.minimum(places, 1 - places), self.plane)
        limit, shapes = self.beam._curve.model.law.cracking, list[Shape]()
        for share, top, curvature in zip(
            places.tolist(), tops.tolist(), curvatures.tolist(), strict=True
        ):
            stretch = curvature * self.height - top
            if stretch > limit * (1 + 1e-6):
                width = min(0.8 + 22 * math.sqrt(stretch), 4)
                shapes.append(self._crack(share, (top + limit) / curvature, width))
        return shapes

    def loads(self) -> list[Shape]:
        force = named("F", 3 * self.state.M * KILO / self.beam.span, kN, 3)
        shapes: list[Shape] = []
        for share, shift in ((1 / 3, -10), (2 / 3, 10)):
            x, y = self.at(share, 0)
            long = 16 + 38 * self.plane.M / self.beam.greatest
            shapes.append(Arrow((x, y - long), (x, y), BLUE))
            shapes.append(
                Label((x, y - 32), force, "start" if shift > 0 else "end", (shift, 0), BLUE)
            )
        return shapes

    def strip(self) -> list[Shape]:
        shapes: list[Shape] = []
        for name, start, end in self.beam.zones(self.state):
            left, right, bottom = self.across(start), self.across(end), _STRIP + 26
            corners = [(left, _STRIP), (right, _STRIP), (right, bottom), (left, bottom)]
            shapes.append(Area(corners, _STAGE_COLOURS[name], PAPER))
            if right - left > 17:
                shapes.append(Label(((left + right) / 2, _STRIP + 13), STAGE_NAMES[name]))
        return shapes

    def captions(self) -> list[Shape]:
        sizes = listed(
            [named("l", self.beam.span / KILO, m), self._deflection()],
            "; ",
        )
        return [
            Label((16, _HEIGHT - 20), sizes, "start"),
            Label(
                (_WIDTH - 16, _HEIGHT - 20),
                _("Simulated; cracks are schematic"),
                "end",
                colour=GREY,
            ),
        ]

    def _deflection(self) -> Text:
        size = mm.after(float(f"{self.deflections[-1]:.3g}"))
        return _("deflection {size}, drawn ×{factor}").fill(size=size, factor=self.beam._magnified)
