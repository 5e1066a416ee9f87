"""A simply supported beam under two equal loads: how it responds, and how its rig looks."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from rcteach.codes import quantities as q
from rcteach.derivation import Formula, Quantity, Slip, Worksheet
from rcteach.derivation.units import kN_per_m3, kNm, m, mm
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import BLUE, GREY, INK, VERMILION, Area, Dimension, Line, Point
from rcteach.errors import bad_input
from rcteach.labs.journal import Reading, Readings
from rcteach.labs.materials import Concrete, rectangle
from rcteach.labs.quantities import F
from rcteach.labs.rig import CONCRETE, FRAME, PLATEN, Canvas
from rcteach.mechanics import elastic, failure
from rcteach.mechanics.curve import Curve
from rcteach.mechanics.laws import Array
from rcteach.mechanics.section import Layer, Model
from rcteach.members.common.beam import check_proportions
from rcteach.text import Text, _

span = Quantity("l", m, _("Span"))
arm = Quantity("a", m, _("Distance from a support to the nearer load"))
unit_weight = Quantity("gamma", kN_per_m3, _("Unit weight of reinforced concrete"))
M_g = Quantity("M_g", kNm, _("Moment from the beam's own weight"))
M_cr_test = Quantity("M_cr_test", kNm, _("Cracking moment in the test"))
M_u_test = Quantity("M_u_test", kNm, _("Failure moment in the test"))
sag = Quantity("f", mm, _("Deflection at midspan"))

SPAN, ARM = Reading(span, 0.001, (0.3, 30)), Reading(arm, 0.001, (0.05, 15))
LOAD = Reading(F, 0.1, (0, 20_000))
UNIT_WEIGHT = 25
OWN_WEIGHT = Formula(M_g, unit_weight * q.b * q.h * span**2 / 8)
HALF_EACH = _("Each support takes half of the load")
NO_WEIGHT = Slip({M_g: 0}, _("The beam's own weight bends it too"))
FLEXURE_ASSUMED = _(
    "The section solver gives the cracked section and the failure. Mean strains lie between those "
    "of the whole and the cracked section, as in EN 1992-1-1, 7.4.3, and the deflection is their "
    "curvature integrated along the span. The places of the cracks are schematic."
)

_SLICES = 60  # of half the span
_CURVE_POINTS = 40


def midspan_moment(result: Quantity, load: Quantity, *slips: Slip) -> Formula:
    return Formula(result, load * arm / 2 + M_g, slips=[Slip(load * arm + M_g, HALF_EACH), *slips])


def check_beam(work: Worksheet) -> None:
    check_proportions(work)
    if 2 * work[arm] > work[span]:
        raise bad_input(arm.name, work[arm], _("the loads must lie within half of the span."))


def own_weight(work: Worksheet) -> None:
    work.state(unit_weight, UNIT_WEIGHT)
    work.compute(OWN_WEIGHT)


def load_steps(expected: float) -> float:
    """A round step that reaches the expected load in 6 to 15 steps."""
    first, second, *_rest = ticks(0, 0.4 * expected)
    return second - first


class Beam:
    """Loads are the sum of the two, in kN. Moments are in N·mm, and lengths in mm."""

    def __init__(
        self, b: float, h: float, concrete: Concrete, steel: Layer, span: float, arm: float
    ) -> None:
        self.height, self.span, self.arm, self._modulus = h, span, arm, concrete.modulus
        outline, layers = rectangle(b, h), [steel]
        model = Model(outline, concrete.law, layers)
        end = failure.resistance(model, 0, 1)
        assert end is not None
        self._curve = curve = Curve(model, 0, end, _CURVE_POINTS)
        self._rising = np.maximum.accumulate(curve.M[: curve.peak + 1])
        self._whole = elastic.transformed(outline, layers, concrete.modulus, 0, h)
        self._prestress = steel.area * steel.law.modulus * steel.prestrain
        self._eccentricity = steel.depth - self._whole.centroid
        self.reopening, self.cracking = (
            elastic.cracking_moment(outline, layers, concrete.modulus, strength, 1)
            for strength in (0, concrete.tensile_strength)
        )
        self.strength = float(self._rising[-1])
        self.yielding = None if curve.yielding is None else float(curve.M[curve.yielding])
        self._places = (np.arange(_SLICES) + 0.5) * span / 2 / _SLICES
        self._weight = UNIT_WEIGHT * 1e-6 * b * h
        self.own_moment = self._weight * span**2 / 8

    def moment(self, load: float) -> float:
        return load * 1e3 * self.arm / 2 + self.own_moment

    def load(self, moment: float) -> float:
        return (moment - self.own_moment) * 2 / self.arm / 1e3

    def cracked_share(self, moments: Array) -> Array:
        beyond = np.maximum(moments, self.cracking) - self.reopening
        return 1 - ((self.cracking - self.reopening) / beyond) ** 2

    def _at_a_crack(self, moments: Array) -> tuple[Array, Array]:
        curve, count = self._curve, len(self._rising)
        top, curvature = (
            np.interp(moments, self._rising, each[:count]) for each in (curve.top, curve.curvature)
        )
        return top, curvature

    def _mean_planes(self, moments: Array) -> tuple[Array, Array]:
        area, centroid, inertia = self._whole
        whole = (moments - self._prestress * self._eccentricity) / (self._modulus * inertia)
        whole_top = self._prestress / (self._modulus * area) + whole * centroid
        share, (top, curvature) = self.cracked_share(moments), self._at_a_crack(moments)
        return whole_top + share * (top - whole_top), whole + share * (curvature - whole)

    def strains(self, load: float, depths: Sequence[float]) -> list[float]:
        """Mean strains at midspan, with compression positive."""
        (top,), (curvature,) = self._mean_planes(np.array([self.moment(load)]))
        return [float(top - curvature * depth) for depth in depths]

    def deflection(self, load: float) -> float:
        """From the straight line, so with the camber and the sag under its own weight."""
        x = self._places
        moments = load * 1e3 / 2 * np.minimum(x, self.arm) + self._weight * x * (self.span - x) / 2
        return float(self._mean_planes(moments)[1] @ x * self.span / 2 / _SLICES)

    def cracks(self, load: float, depth: float) -> tuple[float, float]:
        """The height of the tallest crack, and the width of the widest at this depth."""
        moment = np.array([self.moment(load)])
        (top,), (curvature,) = self._at_a_crack(moment)
        (share,) = self.cracked_share(moment)
        height = (self.height - top / curvature) * (0.55 + 0.4 * share)
        stretch = share * (curvature * depth - top)
        return max(float(height), 0.1 * self.height), 0.03 + 0.6 * self.height * max(stretch, 0)


class Elevation:
    """The beam to scale on a canvas. Its deflection is drawn to the same scale."""

    WIDTH, HEIGHT = 940, 290
    _TOP = 96

    def __init__(self, readings: Readings, deflection: float) -> None:
        self.canvas = Canvas(self.WIDTH, self.HEIGHT)
        self.span, self.arm = readings[span] * 1000, readings[arm] * 1000
        self.height = readings[q.h]
        self.scale = min(780 / self.span, 88 / self.height)
        self._sag = min(deflection * self.scale, 30)

    def at(self, along: float, depth: float) -> Point:
        share = along / self.span
        x = self.WIDTH / 2 + (along - self.span / 2) * self.scale
        return x, self._TOP + depth * self.scale + 4 * self._sag * share * (1 - share)

    def _line(self, depth: float) -> list[Point]:
        return [self.at(self.span * index / 24, depth) for index in (-1, *range(25), 25)]

    def concrete(self, steel_depth: float) -> None:
        self.canvas.add(
            Area(self._line(0) + self._line(self.height)[::-1], CONCRETE, INK),
            Line(self._line(steel_depth), VERMILION, 2.5),
        )

    def supports(self) -> None:
        for along in (0, self.span):
            self.canvas.support(self.at(along, self.height))
        for start, end in pairwise(sorted({0, self.arm, self.span - self.arm, self.span})):
            left, right = ((self.at(along, 0)[0], self.HEIGHT - 44) for along in (start, end))
            size = m.after(round(end - start, 3) / 1000)
            self.canvas.add(Dimension(left, right, size, 12, GREY))

    def jack(self, display: Text) -> None:
        """A spreader shares the jack's load between two points."""
        (left, level), (right, _level) = (self.at(x, 0) for x in (self.arm, self.span - self.arm))
        for x in (left, right):
            self.canvas.box(x, level - 16, 14, 16, PLATEN)
        self.canvas.box(self.WIDTH / 2, level - 32, right - left + 40, 16, FRAME)
        self.canvas.force((self.WIDTH / 2, 12), (self.WIDTH / 2, level - 32))
        self.canvas.write((self.WIDTH / 2 + 14, 26), display, colour=BLUE)

    def dial(self, along: float, reading: float, display: Text) -> None:
        """Under the beam at midspan, and on top of it over a support."""
        under = 0 < along < self.span
        x, y = self.at(along, self.height if under else 0)
        level = self.HEIGHT - 62 if under else y - 32
        self.canvas.dial((x, level), (x, y), reading)
        if along > self.span / 2:
            self.canvas.write((x - 20, level), display, "end")
        else:
            self.canvas.write((x + 20, level), display)

    def bending_cracks(self, load_share: float, tallest: float, widest: float) -> None:
        """Wherever the moment has passed the cracking moment, which is `load_share` of it."""
        count = min(max(round(1.9 * self.span / self.height), 8), 30)
        for index in range(1, count):
            along = self.span * (index + 0.25 * np.sin(5.0 * index)) / count
            level = min(along, self.span - along, self.arm) / self.arm
            # Between the loads, the weakest sections go first.
            weakness = 1 + 0.12 * (abs(2 * index - count) // 2 % 4) * (level == 1)
            if level < load_share * weakness:
                continue
            rise = tallest * level**0.8 * (0.9 + 0.1 * np.cos(2.0 * index))
            lean = 0 if level == 1 else 0.45 * rise * np.sign(self.span / 2 - along)
            width = min(1 + 2 * widest * level, 4)
            tip = self.at(along + lean, self.height - rise)
            self.canvas.crack(self.at(along, self.height), tip, width)

    def crushed(self, along: float, depth: float) -> None:
        half = 0.55 * self.height
        corners = [(-1, 0), (-0.5, 0.7), (-0.1, 0.6), (0, 1), (0.55, 0.7), (1, 0)]
        points = [self.at(along + half * x, depth * y) for x, y in corners]
        self.canvas.add(Area(points, GREY, INK))


def loads_to_failure(step: float, events: Sequence[float], last: float) -> list[float]:
    """Round loads, and the loads at which something happened. None is too close to the next."""
    marks = [*(each for each in events if 0 < each < last), last]
    rounds = (step * index for index in range(1, int(last / step) + 1))
    apart = (load for load in rounds if all(abs(load - mark) > 0.25 * step for mark in marks))
    return sorted([0, *apart, *marks])
