"""Moment against curvature as a few straight lines: what a cracked frame knows of a section."""

from collections.abc import Sequence
from typing import Any, Self

import numpy as np

from rcteach.derivation.units import kN, kNm
from rcteach.drawing import Picture
from rcteach.errors import InputError, bad_input
from rcteach.mechanics import laws
from rcteach.mechanics.elastic import transformed
from rcteach.mechanics.polyline import Branch, Family, Fixed, branch, converted
from rcteach.mechanics.section import Model
from rcteach.sections import reading as of_sections
from rcteach.sections.analysis import KILO, MEGA
from rcteach.sections.materials import QUINTIC, TENSION_REACH, quintic_law
from rcteach.sections.pictures import named
from rcteach.sections.results import Drawn
from rcteach.sections.section import Section
from rcteach.structures.frames import reading
from rcteach.structures.frames.charts import polyline_panel
from rcteach.text import Text, _, listed
from rcteach.text.message import USUAL_SYMBOLS

_UNITS = 1 / KILO, KILO, 1 / MEGA
_MOST_POINTS = 50
_BAR_RUPTURE = 0.025  # for steel whose code sets no limit
_POINTS = _(
    "write 1 to {limit} points (curvature, moment), both positive and with the curvature rising, "
    "such as [(0.0004, 70), (0.005, 350), (0.04, 350)]."
).fill(limit=_MOST_POINTS)


class Polyline(Drawn):
    """Straight lines from the origin through each (curvature in 1/m, moment in kN·m).

    The section cracks at the first point, becomes a hinge where it first reaches its greatest
    moment, and fails at the last. `hogging` takes sizes too, and is by default as `sagging`.
    """

    def __init__(self, sagging: Any, hogging: Any = None) -> None:
        first = _given("sagging", sagging)
        self._law = Fixed(first, first if hogging is None else _given("hogging", hogging))
        self._EA: float | None = None
        self._force: float | None = None
        self._symbols, self._warnings = USUAL_SYMBOLS, []

    @classmethod
    def of(
        cls,
        section: Section,
        N: object = None,
        *,
        block: str = QUINTIC,
        mean: bool = False,
        f_c: object = None,
        f_ct: object = None,
        E_c: object = None,
        f_y: object = None,
        E_s: object = None,
    ) -> Self:
        """From a section under the force `N`. With no `N` it follows its member's force.

        Strengths are the design ones, unless `mean`. Measured strengths and moduli, in MPa,
        replace those of the section's classes; `f_c` and `E_c` need the quintic law.
        """
        if not isinstance(section, Section):
            raise bad_input("section", section, _("give an rcteach.Section."))
        if not section.makeup.rows or any(row.prestrain for row in section.makeup.rows):
            raise InputError(_("A polyline needs a section with bars, and with no prestress."))
        model, warnings = _model(section, block, mean, f_c, f_ct, E_c, f_y, E_s)
        force = 0.0 if N is None else of_sections.read("N", N, of_sections.FORCE)
        found = [branch(model, force * KILO, sense) for sense in (1, -1)]
        both = [converted(each, _UNITS) for each in found if each]
        if len(both) < len(found):
            raise bad_input("N", force, _("under this force the section cannot bend both ways."))
        self = cls.__new__(cls)
        self._law = Family(model, _UNITS, *both) if N is None else Fixed(*both)
        self._EA, self._force = gross_stiffness(section, E_c)[1], force
        self._symbols, self._warnings = section.makeup.materials.code.symbols, warnings
        return self

    @property
    def sagging(self) -> dict[str, tuple[float, float]]:
        """Each point's (curvature, moment), by its letter or, if it was given, its number."""
        return _points(self._law.branches[0])

    @property
    def hogging(self) -> dict[str, tuple[float, float]]:
        return _points(self._law.branches[1])

    @property
    def EI(self) -> float:
        """The slope of the first line of the stronger sign, in kN·m²."""
        return self._law.stiffness

    def _picture(self) -> Picture:
        alt = _("Moment against curvature. {values}").fill(values=self._caption())
        return Picture([polyline_panel(self._law.branches, 760)], 420, alt)

    def _caption(self) -> Text:
        sagging, hogging = (named("M", each.M.max(), kNm) for each in self._law.branches)
        words = _("Greatest moments: sagging {sagging}, hogging {hogging}")
        force = [named("N", self._force, kN)] if self._force else []
        return listed([words.fill(sagging=sagging, hogging=hogging), *force], "; ")


def _points(found: Branch) -> dict[str, tuple[float, float]]:
    rows = zip(found.names, found.curvature.tolist(), found.M.tolist(), strict=True)
    return {name: (curvature, moment) for name, curvature, moment in rows if name.strip()}


def _given(name: str, given: object) -> Branch:
    rows = reading.as_list(given)
    if not 0 < len(rows) <= _MOST_POINTS:
        raise bad_input(name, given, _POINTS)
    points = [
        (reading.read(name, size, reading.CURVATURE), reading.read(name, moment, reading.STRENGTH))
        for size, moment in (reading.pair(name, row, _POINTS) for row in rows)
    ]
    curvature, moments = np.array(points if points[0] == (0, 0) else [(0, 0), *points]).T
    if len(moments) < 2 or (np.diff(curvature) < 0).any() or not curvature[1] * moments[1:].min():
        raise bad_input(name, given, _POINTS)
    if (np.diff(moments)[np.diff(curvature) == 0] != 0).any():
        raise bad_input(name, given, _POINTS)
    marks = curvature[[1, moments.argmax(), -1]]
    return Branch(curvature, moments, marks, ["", *map(str, range(1, len(moments)))])


def gross_stiffness(section: Section, E_c: object = None) -> tuple[float, float]:
    """EI and EA of the concrete alone."""
    modulus, outline = section.makeup.modulus(E_c), section.makeup.shape.outline
    area, _centroid, inertia = transformed(outline, (), modulus, 0, outline.height)
    return modulus * inertia / MEGA / KILO, modulus * area / KILO


def _model(
    section: Section, block: object, mean: object, *measured: object
) -> tuple[Model, Sequence[Text]]:
    f_c, f_ct, E_c, f_y, E_s = measured
    analysis = section.makeup.analysis(block, mean, "none")
    law, warnings = analysis.model.law, analysis.warnings
    if law.stretched:
        rule = _("the rectangle describes failure only. A curve needs another law.")
        raise bad_input("block", block, rule)
    modulus = section.makeup.modulus(E_c)
    strength, tension = section.makeup.materials.strengths(bool(mean))
    if f_c is not None or E_c is not None:
        if str(block).strip().lower() != QUINTIC:
            raise bad_input("block", block, _("f_c and E_c need the quintic law."))
        law, warnings = quintic_law(_measured("f_c", f_c, strength), modulus)
    reach = TENSION_REACH["plastic"]
    law = laws.with_tension(law, _measured("f_ct", f_ct, tension), modulus, reach)
    layers = []
    for layer in analysis.model.layers:
        bars = layer.law
        if f_y is not None and bars.push:
            bars = laws.BarLaw(bars.modulus, of_sections.read("f_y", f_y, of_sections.BAR_STRENGTH))
        if E_s is not None and bars.push:
            bars = bars._replace(modulus=of_sections.read("E_s", E_s, of_sections.MODULUS))
        if bars.rupture == np.inf:
            bars = bars._replace(rupture=_BAR_RUPTURE)
        layers.append(layer._replace(law=bars))
    return Model(analysis.model.outline, law, layers), warnings


def _measured(name: str, given: object, usual: float) -> float:
    return usual if given is None else reading.read(name, given, reading.STRESS)
