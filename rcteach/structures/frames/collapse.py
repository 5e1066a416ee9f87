"""The history of a frame under a load that rises to collapse."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcteach.drawing import Picture
from rcteach.errors import InputError, bad_input
from rcteach.mechanics import rising
from rcteach.mechanics.secant import Outcome
from rcteach.mechanics.segments import Loading
from rcteach.sections.results import Drawn
from rcteach.structures.frames import diagrams, reading
from rcteach.structures.frames.canvas import BESIDE_A_CHART, WIDTH_WITH_CHART
from rcteach.structures.frames.charts import history_panel
from rcteach.structures.frames.cracking import CRACKED, FAILED, HINGE, CrackedState, Division
from rcteach.structures.frames.model import place_text
from rcteach.structures.frames.progress import Progress
from rcteach.structures.frames.reading import Name
from rcteach.text import Text, _, listed
from rcteach.text.message import USUAL_SYMBOLS
from rcteach.text.numbers import rounded

_EVENTS = _("first crack"), _("first hinge"), _("limiting strain")


class Event(NamedTuple):
    """The load factor at which something first happens, and where."""

    factor: float
    member: Name
    x: float


class Collapse(Drawn):
    """`factor` is the last load factor with equilibrium, and `beyond` the first without.

    `factors` are all the steps, and `at` gives the state at any of them or between. Each of
    `first_crack`, `first_hinge` and `first_failure` is None if it does not come before collapse.
    """

    def __init__(
        self,
        division: Division,
        loads: Loading,
        constant: Loading,
        step: float | None,
        progress: Progress,
    ) -> None:
        self._division, self._loads, self._constant = division, loads, constant
        if not (loads.nodes.any() or loads.points[:, 2:].any() or loads.lines[:, 3:].any()):
            raise InputError(_("There is no load to raise."))
        self._progress = progress
        step = step or rising.usual_step(division.under(loads))
        rise = rising.Rise(lambda factor: division.under(self._loading(factor)), self._report)
        self._steps, self.beyond, failure = rise.path(step)
        if failure is None:
            message = _(
                "The frame still stands after {count} steps, at a load factor of {factor}. Take a "
                "larger step, or give the members that carry the load a Section or a Polyline."
            )
            raise InputError(message.fill(count=rising.MOST_STEPS, factor=self.factor))
        if not self._steps or failure.outcome is Outcome.UNSETTLED:
            message = _("At a load factor of {factor}: {complaint}")
            raise InputError(
                message.fill(factor=self.beyond, complaint=division.complaint(failure))
            )
        self._ending = _("mechanism") if failure.outcome is Outcome.RUNAWAY else _("axial failure")
        self._place = division.place(failure.last, failure.place)
        self._yielded = (failure.last.usage[:, HINGE] >= 1) & (failure.outcome is Outcome.RUNAWAY)
        self._symbols, self._warnings = USUAL_SYMBOLS, division.warnings + self._last._overlooked()
        if self.first_failure and self.first_failure.factor < self.factor:
            message = _(
                "A section reaches its limiting strain before the mechanism forms, so the frame "
                "may fail at a factor of {factor}. Within a hinge, that strain depends on the "
                "length of the segments."
            )
            self._warnings.append(message.fill(factor=_short(self.first_failure.factor)))

    @property
    def factor(self) -> float:
        return self._steps[-1].factor

    @property
    def factors(self) -> list[float]:
        return [step.factor for step in self._steps]

    @cached_property
    def first_crack(self) -> Event | None:
        return self._first(CRACKED)

    @cached_property
    def first_hinge(self) -> Event | None:
        return self._first(HINGE)

    @cached_property
    def first_failure(self) -> Event | None:
        """Where concrete first crushes, or steel first reaches its limiting strain."""
        return self._first(FAILED)

    def at(self, factor: object) -> CrackedState:
        """The state at a load factor, from 0 to the last one with equilibrium.

        The last state also shows the hinges that complete the mechanism.
        """
        wanted = reading.read("factor", factor, reading.SHARE)
        if wanted > self.factor:
            rule = _("the frame has no equilibrium beyond a factor of {limit}.")
            raise bad_input("factor", factor, rule.fill(limit=self.factor))
        step = self._steps[int(np.searchsorted(self.factors, wanted, "right")) - 1]
        iteration = self._division.under(self._loading(wanted))
        if step.factor == wanted:
            last = iteration.round(step.flexibility)
        else:
            result = iteration.settle(step.flexibility, rising.MOST_ROUNDS, 0)
            if result.outcome is not Outcome.SETTLED:
                raise InputError(self._division.complaint(result))
            last = result.last
        tried = [last.solution.flexibility[:, 0]]
        yielded = self._yielded if wanted == self.factor else False
        return CrackedState(self._division, iteration, last, tried, yielded)

    def _loading(self, factor: float) -> Loading:
        return self._constant.plus(self._loads, factor)

    def _report(self, factor: float, rounds: int, segments: int) -> None:
        line = _("Load factor {factor}; iterations: {count}")
        self._progress.after(rounds, segments, line.fill(factor=_short(factor), count=rounds))

    def _first(self, mark: int) -> Event | None:
        factor = next((step.factor for step in self._steps if step.usage[mark] >= 1), None)
        return None if factor is None else Event(factor, *self.at(factor)._worst(mark))

    @cached_property
    def _last(self) -> CrackedState:
        return self.at(self.factor)

    @cached_property
    def _history(self) -> list[tuple[float, float]]:
        """The greatest displacement in mm, and the factor, at each step."""
        return [(diagrams.greatest_motion(self.at(each)._solution), each) for each in self.factors]

    @property
    def _events(self) -> list[tuple[Text, Event]]:
        events = self.first_crack, self.first_hinge, self.first_failure
        return [(name, event) for name, event in zip(_EVENTS, events, strict=True) if event]

    def _view(self, index: int, diagram: str) -> tuple[Picture, CrackedState]:
        state = self.at(self.factors[index])
        canvas = state._canvas(diagram, BESIDE_A_CHART, self._last)
        marks = [(name, self.factors.index(event.factor)) for name, event in self._events]
        chart = history_panel(self._history, marks, index, WIDTH_WITH_CHART - BESIDE_A_CHART)
        height = canvas.at_least_a_chart_high()
        alt = _("{frame} Beside it, the load factor against the greatest displacement.")
        return Picture([canvas.panel(), chart], height, alt.fill(frame=canvas.alt)), state

    def _picture(self) -> Picture:
        return self._view(len(self._steps) - 1, "cracks")[0]

    def _caption(self) -> Text:
        entry = Text("{name} {factor} ({place})")
        entries = (
            entry.fill(name=name, factor=_short(factor), place=place_text(member, x))
            for name, (factor, member, x) in [
                *self._events,
                (self._ending, (self.factor, *self._place)),
            ]
        )
        return _("Load factors: {events}.").fill(events=listed(entries, "; "))


def _short(factor: float) -> float:
    return float(rounded(factor, 3))
