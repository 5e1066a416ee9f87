"""A section with its laws chosen: what every result is drawn and explained from."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcteach.mechanics.laws import Array
from rcteach.mechanics.section import Model, Plane
from rcteach.sections.reinforcement import Row
from rcteach.sections.shapes import Shape
from rcteach.text import Text
from rcteach.text.message import Symbols

KILO, MEGA = 1e3, 1e6  # the solver works in N and mm; users in kN, kN·m and 1/m

# Concrete in tension is close to elastic up to about this share of the strain at which it cracks.
_ELASTIC_SHARE = 0.7
_NEARLY = 1 - 1e-7  # a point that was solved to lie on a limit may miss it by round-off


class Analysis(NamedTuple):
    shape: Shape
    rows: Sequence[Row]
    model: Model
    symbols: Symbols
    warnings: Sequence[Text]

    def faces(self, plane: Plane) -> tuple[float, float]:
        """The strains at the more and at the less compressed face."""
        ends = plane.top, plane.strain(self.model.height)
        return max(ends), min(ends)

    def compressed_depth(self, plane: Plane) -> float:
        """From the more compressed face to the neutral axis, which may lie outside the section."""
        greater = self.faces(plane)[0]
        if plane.curvature:
            return max(greater / abs(plane.curvature), 0)
        return math.inf if greater > 0 else 0

    def bar_strains(self, plane: Plane) -> Array:
        return np.array([plane.strain(each.depth) - each.prestrain for each in self.model.layers])

    def bar_stresses(self, plane: Plane) -> Array:
        return self.model.bar_stresses(np.array([plane.top]), np.array([plane.curvature]))[0]

    def outermost(self, plane: Plane) -> int | None:
        """The layer that is furthest from the more compressed face."""
        sense, layers = math.copysign(1, plane.curvature), self.model.layers
        return max(range(len(layers)), key=lambda i: sense * layers[i].depth, default=None)

    @property
    def elastic_tension(self) -> float:
        """The tensile strain at which stage Ia ends."""
        law = self.model.law
        plateau = max((corner for corner in law.corners[1:] if corner < 0), default=None)
        return _ELASTIC_SHARE * law.cracking if plateau is None else -plateau

    def has_yielded(self, plane: Plane) -> bool:
        """Whether any bars in tension have yielded or, if they cannot yield, broken."""
        return any(
            each.prestrain - plane.strain(each.depth)
            >= _NEARLY * min(each.law.yielding, each.law.rupture)
            for each in self.model.layers
        )

    def stage(self, plane: Plane) -> str:
        law, (greater, lesser) = self.model.law, self.faces(plane)
        if self.has_yielded(plane) or greater >= _NEARLY * law.uniform:
            return "III"
        if -lesser * _NEARLY > law.cracking:
            return "II"
        return "Ib" if -lesser > self.elastic_tension else "Ia"
