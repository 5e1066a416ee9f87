"""A result as a row of views, for a slider to walk through."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from rcteach.derivation.units import kNm2
from rcteach.drawing import Picture
from rcteach.drawing.shapes import Point
from rcteach.errors import bad_input
from rcteach.sections.pictures import named
from rcteach.structures.frames import diagrams, reading
from rcteach.structures.frames.canvas import BESIDE_A_CHART, WIDTH_WITH_CHART
from rcteach.structures.frames.charts import secant_panel
from rcteach.structures.frames.collapse import Collapse
from rcteach.structures.frames.cracking import CrackedState
from rcteach.structures.frames.state import State
from rcteach.text import Text, _, listed
from rcteach.text.numbers import rounded

View = tuple[State, Picture, Text]

_MOST_SHOWN = 60  # iterations; of any more, only the last
_WATCH = _('write (member, place), such as ("beam", 6).')


class Views:
    """An elastic state has one view. `slider` names what moves between views."""

    slider: Text | None = None
    count, start, diagram = 1, 0, "M"

    def __init__(self, state: State) -> None:
        self.final = state
        self.warnings: Sequence[Text] = state._warnings

    @property
    def diagrams(self) -> dict[str, Text]:
        titles = {**diagrams.NAMES, "cracks": diagrams.CRACKS_TITLE}
        return {word: titles[word] for word in self.final._diagrams}

    def view(self, index: int, diagram: str) -> View:
        return self.final, self.final.picture(diagram), self.final._caption()


class Loads(Views):
    slider, diagram = _("Load"), "cracks"

    def __init__(self, run: Collapse) -> None:
        super().__init__(run._last)
        self._run, self.count, self.warnings = run, len(run.factors), run._warnings
        self.start = run.factors.index(run.first_hinge.factor if run.first_hinge else run.factor)

    def view(self, index: int, diagram: str) -> View:
        picture, state = self._run._view(index, diagram)
        factor = self._run.factors[index]
        happening = [name for name, event in self._run._events if event.factor == factor]
        happening += [self._run._ending] if index == self.count - 1 else []
        load = _("Load factor {factor}").fill(factor=float(rounded(factor, 3)))
        return state, picture, listed([load, *happening, state._caption()], "; ")


class Iterations(Views):
    """Beside the frame, one segment's polyline and its secant. By default it is the softest."""

    slider = _("Iteration")

    def __init__(self, state: CrackedState, watch: object) -> None:
        super().__init__(state)
        last = len(state.iterations) - 1
        self._state, self._numbers = state, [*range(min(last, _MOST_SHOWN)), last]
        self.count = len(self._numbers)
        softened = state._solution.flexibility[:, 0] / state._iteration.uncracked
        self._segment = int(softened.round(6).argmax())
        self._place = state._division.place(state._round, self._segment)
        if watch is not None:
            member, x = reading.pair("watch", watch, _WATCH)
            segments, places = state._places(member, x)
            self._segment = int(segments[0])
            self._place = self._place._replace(member=member, x=float(places[0]))

    @cached_property
    def _trail(self) -> list[tuple[Point, Point]]:
        trail = []
        for number in self._numbers:
            found, at = self._state.iterations[number]._round, self._segment
            size, moment = abs(float(found.curvature[at])), abs(float(found.M[at]))
            trail.append(((size, moment), (size, float(found.carried[at]))))
        return trail

    def view(self, index: int, diagram: str) -> View:
        state = self._state.iterations[self._numbers[index]]
        canvas = state._canvas(diagram, BESIDE_A_CHART, self._state.iterations[0])
        row = state._round.own_rows[self._segment][:-3]
        line = [(x, y) for x, y in row.reshape(2, -1).T.tolist()]
        right, top = (1.15 * np.max(self._trail, (0, 1))).tolist()
        title = Text("{member}, $x$ = {x}").fill(
            member=str(self._place.member), x=reading.LENGTH.quantity.unit.after(self._place.x)
        )
        width = WIDTH_WITH_CHART - BESIDE_A_CHART
        chart = secant_panel(line, self._trail[: index + 1], (right, top), width, title)
        height = canvas.at_least_a_chart_high()
        alt = _("{frame} Beside it, one segment's polyline and its secant.").fill(frame=canvas.alt)
        stiffness = named("B", 1 / state._solution.flexibility[self._segment, 0], kNm2)
        words = _("Iteration {number}: {moments}. The secant on the chart has {stiffness}.")
        caption = words.fill(
            number=self._numbers[index], moments=State._caption(state), stiffness=stiffness
        )
        return state, Picture([canvas.panel(), chart], height, alt), caption


def views_of(result: object, watch: object) -> Views:
    if isinstance(result, CrackedState):
        return Iterations(result, watch)
    if watch is not None:
        raise bad_input("watch", watch, _("this is for the result of Frame.cracked."))
    if isinstance(result, Collapse):
        return Loads(result)
    if isinstance(result, State):
        return Views(result)
    raise bad_input("result", result, _("give the result of a frame's analysis."))
