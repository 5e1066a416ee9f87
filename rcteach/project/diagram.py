"""The material diagram: what the bars carry at each place, beside what the envelope asks.

Lengths are in mm from the reaction at the wall, and moments are sizes in kN·m.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import pairwise
from math import dist
from typing import NamedTuple

from rcteach.codes.bars import BarGroup
from rcteach.drawing.shapes import Point


class Curve:
    """Straight lines through points that run from left to right."""

    def __init__(self, points: Iterable[Point], sign: int = 1) -> None:
        self.x, moments = zip(*points, strict=True)
        self.y = [sign * moment for moment in moments]

    def at(self, x: float) -> float:
        after = bisect_left(self.x, x)
        if not 0 < after < len(self.x):
            return self.y[0 if after == 0 else -1]
        (x0, x1), (y0, y1) = self.x[after - 1 : after + 1], self.y[after - 1 : after + 1]
        return y0 + (y1 - y0) * (x - x0) / (x1 - x0)

    def between(self, start: float, end: float) -> list[Point]:
        inside = slice(bisect_right(self.x, start), bisect_left(self.x, end))
        points = zip(self.x[inside], self.y[inside], strict=True)
        return [(start, self.at(start)), *points, (end, self.at(end))]

    def peak(self, start: float, end: float) -> Point:
        return max(self.between(start, end), key=lambda point: point[1])

    def outwards(self, support: float, reach: float) -> list[Point]:
        """By distance from a support, over a `reach` that is negative to the left."""
        points = self.between(*sorted((support, support + reach)))
        return sorted((abs(x - support), moment) for x, moment in points)


def falling_through(points: Sequence[Point], level: float) -> tuple[Point, Point]:
    """The first stretch that comes down to the level, or else the last."""
    stretches = list(pairwise(points))
    return next((each for each in stretches if each[1][1] <= level), stretches[-1])


class Piece(NamedTuple):
    start: float
    end: float
    moment: float


def pieces(
    length: float,
    extras: Sequence[tuple[float, float, Hashable]],
    resistance: Callable[[set[Hashable]], float],
) -> list[Piece]:
    """`extras` are the stretches over which each further kind of bar is fully at work."""
    ends = {min(max(x, 0), length) for start, end, _kind in extras for x in (start, end)}
    found = []
    for start, end in pairwise(sorted({0, length, *ends})):
        middle = (start + end) / 2
        present = {kind for low, high, kind in extras if low < middle < high}
        found.append(Piece(start, end, resistance(present)))
    return found


class Bar(NamedTuple):
    """`path` is along the beam and up from its soffit. `l_bd` anchors a cut end."""

    mark: int
    group: BarGroup
    path: Sequence[Point]
    l_bd: float = 0

    @property
    def length(self) -> float:
        return sum(dist(*ends) for ends in pairwise(self.path))


class Tightest(NamedTuple):
    x: float
    M_Ed: float
    M_Rd: float


class Diagram(NamedTuple):
    """A bent bar counts only where it is level, and a cut bar only `l_bd` short of its end."""

    supports: Sequence[float]
    sagging: Curve
    hogging: Curve
    shift: float
    bottom: Sequence[Piece]
    top: Sequence[Piece]
    bars: Sequence[Bar]
    links: Sequence[float]

    def demands(self, top: bool) -> list[Tightest]:
        """For each piece, the greatest moment of the shifted envelope along it."""
        curve, found = self.hogging if top else self.sagging, []
        for start, end, moment in self.top if top else self.bottom:
            x, asked = curve.peak(start - self.shift, end + self.shift)
            found.append(Tightest(min(max(x, start), end), asked, moment))
        return found

    def tightest(self) -> Tightest:
        demands = self.demands(top=False) + self.demands(top=True)
        return max(demands, key=lambda each: round(each.M_Ed / each.M_Rd, 9))
