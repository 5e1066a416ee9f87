"""The three ways to say how a member bends: a number, a section or a polyline."""

from functools import cached_property

import numpy as np

from rcteach.mechanics.laws import ENDLESS
from rcteach.mechanics.polyline import Branch, Fixed
from rcteach.sections.section import Section
from rcteach.structures.frames import reading
from rcteach.structures.frames.polyline import Polyline, gross_stiffness


class Stiffness:
    """`EI` and `EA` serve an elastic analysis, and `polyline` a cracked one."""

    def __init__(self, EI: float, EA: float | None, source: Section | Polyline | None) -> None:
        self.EI, self.EA, self._source = EI, EA, source

    @cached_property
    def polyline(self) -> Polyline | None:
        return Polyline.of(self._source) if isinstance(self._source, Section) else self._source

    @property
    def law(self) -> Fixed:
        if self.polyline:
            return self.polyline._law
        endless = np.array([0, ENDLESS])
        straight = Branch(endless, self.EI * endless, np.full(3, ENDLESS), "0 ")
        return Fixed(straight, straight)


def stiffness_of(name: str, given: object) -> Stiffness:
    if isinstance(given, Section):
        return Stiffness(*gross_stiffness(given), given)
    if isinstance(given, Polyline):
        return Stiffness(given.EI, given._EA, given)
    return Stiffness(reading.read(name, given, reading.BENDING), None, None)
