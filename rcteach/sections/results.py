"""What a `Section` answers with. Each result shows itself as a picture and a line of values."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from rcteach.derivation.units import MPa, kN, kNm, mm, mm4, per_m
from rcteach.derivation.working import Working
from rcteach.drawing import Picture
from rcteach.mechanics.curve import Curve
from rcteach.mechanics.failure import Diagram
from rcteach.mechanics.laws import Array
from rcteach.mechanics.section import Layer, Plane
from rcteach.sections import pictures
from rcteach.sections.analysis import KILO, MEGA, Analysis
from rcteach.sections.equilibrium import equilibrium
from rcteach.sections.pictures import named
from rcteach.sections.stages import STAGE_NAMES
from rcteach.text import Text, _, current_language, listed
from rcteach.text.markup import MARKDOWN
from rcteach.text.message import Symbols

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_ENDLESS_STRAIN = 1e3
_NOISE = 1e-6  # MPa over the whole section: a force this small is round-off


class Drawn:
    _symbols: Symbols
    _warnings: Sequence[Text]

    def _picture(self) -> Picture:
        raise NotImplementedError

    def _caption(self) -> Text:
        raise NotImplementedError

    def picture(self) -> Picture:
        return self._picture().with_symbols(self._symbols)

    def plot(self, axes: Any = None) -> "Figure":
        """Draw the picture with matplotlib, on a new figure or on one axes for each panel."""
        return self.picture().plot(axes)

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(t.render(current_language(), symbols=self._symbols) for t in self._warnings)

    def __repr__(self) -> str:
        caption = self._caption().render(current_language(), symbols=self._symbols)
        return "\n! ".join([caption, *self.warnings])

    def _repr_markdown_(self) -> str:
        caption, *warnings = (
            text.render(current_language(), MARKDOWN, self._symbols)
            for text in (self._caption(), *self._warnings)
        )
        alerts = [f"> **{_('Warning.')}** {warning}" for warning in warnings]
        return "\n\n".join([self.picture()._repr_markdown_(), caption, *alerts])


class _Result(Drawn):
    def __init__(self, analysis: Analysis, **values: object) -> None:
        for value in values.values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False
        vars(self).update(
            values, analysis=analysis, _symbols=analysis.symbols, _warnings=analysis.warnings
        )

    analysis: Analysis
    __setattr__ = Working.__setattr__

    def caption(self) -> Text:
        return self._caption()


class _Strained(_Result):
    """One plane of strain.

    `x` runs from the more compressed face. `eps_c` and `sigma_c` are at that face. `eps_s` and
    `sigma_s` are those of the bars furthest from it, with tension positive. `strains` and
    `stresses` have an item for each layer, with compression positive.
    """

    M: float
    N: float
    x: float
    curvature: float
    plane: Plane

    def __init__(self, analysis: Analysis, plane: Plane, **values: object) -> None:
        noise = _NOISE * analysis.shape.area
        found = {
            "N": plane.N / KILO if abs(plane.N) > noise else 0.0,
            "M": plane.M / MEGA if abs(plane.M) > noise * analysis.model.height / 10 else 0.0,
            "x": analysis.compressed_depth(plane),
            "curvature": plane.curvature * KILO,
        }
        super().__init__(analysis, plane=plane, **(found | values))

    @property
    def eps_c(self) -> float:
        return self.analysis.faces(self.plane)[0]

    @property
    def sigma_c(self) -> float:
        law = self.analysis.model.law
        strain = law.ultimate if law.stretched and self.eps_c > 0 else self.eps_c
        return float(law.at(np.array([strain]))[0])

    @property
    def strains(self) -> Array:
        return self.analysis.bar_strains(self.plane)

    @property
    def stresses(self) -> Array:
        return self.analysis.bar_stresses(self.plane)

    @property
    def eps_s(self) -> float:
        return self._at_outermost(self.strains)

    @property
    def sigma_s(self) -> float:
        return self._at_outermost(self.stresses)

    def _at_outermost(self, values: Array) -> float:
        index = self.analysis.outermost(self.plane)
        return 0.0 if index is None else 0.0 - float(values[index])

    def _picture(self) -> Picture:
        panels = pictures.plane_panels(self.analysis, self.plane)
        alt = _("Section, strains and stresses. {values}").fill(values=self._caption())
        return Picture(panels, pictures.HEIGHT, alt)

    @property
    def _vanishing(self) -> bool:
        """In pure tension, or with no bars, failure is a limit: no depth, endless curvature."""
        return abs(self.plane.curvature) * self.analysis.model.height > _ENDLESS_STRAIN

    def forces_and_depth(self) -> list[Text]:
        values = [named("M", self.M, kNm)]
        values += [named("N", self.N, kN)] if self.N else []
        return values + (
            [named("x", self.x, mm)] if 0 < self.x < math.inf and not self._vanishing else []
        )

    def _caption(self) -> Text:
        curvature = [] if self._vanishing else [named("kappa", self.curvature, per_m)]
        return listed([*self.forces_and_depth(), *curvature], "; ")


class State(_Strained):
    """`stage` is "Ia", "Ib", "II" or "III"."""

    @property
    def stage(self) -> str:
        return self.analysis.stage(self.plane)

    def _caption(self) -> Text:
        stage = _("Stage {name}").fill(name=STAGE_NAMES[self.stage])
        return listed([stage, super()._caption()], ": ")


class Ultimate(_Strained):
    def derivation(self) -> Working:
        """The strain, stress and force of each layer, their balance and their moment."""
        return equilibrium(self.analysis, self.plane, self.N)


class Cracked(_Strained):
    """`I` is the second moment of the cracked transformed section, about its centroid, in mm⁴."""

    I: float  # noqa: E741

    def __init__(
        self, analysis: Analysis, plane: Plane, unit: Plane, inertia: float, real: Sequence[Layer]
    ) -> None:
        pulls = (-analysis.bar_stresses(plane)).tolist()
        if any(
            pull > min(each.law.strength, each.law.rupture * each.law.modulus)
            for pull, each in zip(pulls, real, strict=True)
        ):
            warning = _("The bars are past their strength, so these elastic values do not hold.")
            analysis = analysis._replace(warnings=[*analysis.warnings, warning])
        super().__init__(analysis, plane, x=analysis.compressed_depth(unit), I=inertia)

    def _caption(self) -> Text:
        stresses = named("sigma_c", self.sigma_c, MPa), named("sigma_s", self.sigma_s, MPa)
        return listed([*self.forces_and_depth(), named("I", self.I, mm4), *stresses], "; ")


class MomentCurvature(_Result):
    """`curvature` in 1/m and `M`, with the axial force `N` that was reached at each point.

    `cracking`, `yielding`, `peak` and `failure` are points of the curve, as states. The first two
    are None if the section fails without them. `path` is the solver's curve, in N and mm.
    """

    curvature: Array
    M: Array
    N: Array
    path: Curve

    def __init__(self, analysis: Analysis, curve: Curve) -> None:
        super().__init__(
            analysis,
            path=curve, curvature=curve.curvature * KILO, M=curve.M / MEGA, N=curve.axial / KILO,
        )  # fmt: skip

    def _state(self, index: int) -> State:
        return State(self.analysis, self.path.plane(index))

    @property
    def cracking(self) -> State | None:
        return None if self.path.cracking is None else self._state(self.path.cracking)

    @property
    def yielding(self) -> State | None:
        return None if self.path.yielding is None else self._state(self.path.yielding)

    @property
    def peak(self) -> State:
        return self._state(self.path.peak)

    @property
    def failure(self) -> State:
        return self._state(self.path.peak if self.path.breaks_at_crack else -1)

    def _picture(self) -> Picture:
        alt = _("Moment against curvature. {values}").fill(values=self._caption())
        return Picture([pictures.curve_panel(self.path, 720)], 400, alt)

    def _caption(self) -> Text:
        points = zip(pictures.EVENTS, (self.cracking, self.yielding, self.failure), strict=True)
        return listed(
            (listed([name, named("M", state.M, kNm)], ": ") for name, state in points if state),
            "; ",
        )


class Interaction(_Result):
    """`N` and `M` round the closed diagram."""

    N: Array
    M: Array
    diagram: Diagram

    def __init__(self, analysis: Analysis, diagram: Diagram) -> None:
        super().__init__(analysis, diagram=diagram, N=diagram.N / KILO, M=diagram.M / MEGA)

    def point(self, index: int) -> Ultimate:
        """The failure at one point of the diagram."""
        columns = self.diagram[:4]
        return Ultimate(self.analysis, Plane(*(float(column[index]) for column in columns)))

    def _picture(self) -> Picture:
        alt = _("Diagram of axial force against moment. {values}").fill(values=self._caption())
        return Picture([pictures.diagram_panel(self.diagram, 620)], 460, alt)

    def _caption(self) -> Text:
        message = _("$N$ from {tension} to {compression} kN; $M$ from {hogging} to {sagging} kN·m")
        return message.fill(
            tension=float(self.N.min()), compression=float(self.N.max()),
            hogging=float(self.M.min()), sagging=float(self.M.max()),
        )  # fmt: skip
