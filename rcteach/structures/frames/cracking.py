"""The cracked analysis of a frame under one load."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, overload

import numpy as np

from rcteach.errors import InputError, quoted
from rcteach.mechanics.frame import System
from rcteach.mechanics.laws import Array
from rcteach.mechanics.secant import Iteration, Outcome, Result, Round, Zones
from rcteach.mechanics.segments import Flags, Loading
from rcteach.sections.materials import read_word
from rcteach.structures.frames import diagrams, reading
from rcteach.structures.frames.canvas import Canvas
from rcteach.structures.frames.model import Model, place_text
from rcteach.structures.frames.progress import Progress
from rcteach.structures.frames.reading import Name, read
from rcteach.structures.frames.state import State, as_asked
from rcteach.text import Text, _, listed
from rcteach.text.numbers import rounded

CRACKED, HINGE, FAILED = range(3)
_USUAL_SEGMENTS = 24
_PLAIN_ROUNDS = 20
_ROUNDS_TO_A_LINE = 10
_TOO_MUCH = 1.01

_COMPLAINTS = {
    Outcome.RUNAWAY: _(
        "The frame cannot carry this load: it is a mechanism, and the curvature grows without "
        "limit at {place}."
    ),
    Outcome.OVERLOADED: _(
        "The frame cannot carry this load: the axial force is more than the section can take at "
        "{place}."
    ),
    Outcome.UNSETTLED: _(
        "The iteration has not converged: the curvature is still changing at {place}. The load "
        "may be very near collapse, or there were too few iterations."
    ),
}


class Place(NamedTuple):
    """`x` is in m from the member's start."""

    member: Name
    x: float


class Division:
    """A frame's members, cut into segments that each have their polyline."""

    def __init__(self, model: Model, segments: object, judged_by: object) -> None:
        self.model = model
        self.largest = read_word("judged_by", judged_by, ["largest", "middle"]) == "largest"
        polylines = [each.polyline for each in model.stiffnesses if each.polyline]
        if not polylines:
            message = _(
                "Nothing can crack: give a member a Section or a Polyline as its stiffness."
            )
            raise InputError(message)
        self.warnings = list(dict.fromkeys(text for each in polylines for text in each._warnings))
        members, starts, ends, stiffnesses, _EA = zip(*model.zones, strict=True)
        numbers = {each: index for index, each in enumerate(model.stiffnesses)}
        self._zones = Zones(
            np.array(members), np.array(starts), np.array(ends),
            np.array([numbers[each] for each in stiffnesses]),
            model.flexibilities()[1], [each.law for each in model.stiffnesses],
        )  # fmt: skip
        counts = self._counts(segments)
        cracking = {zone.member for zone in model.zones if zone.stiffness.polyline}
        if sum(counts[member] for member in cracking) > reading.MOST_SEGMENTS:
            message = _("A frame may be cut into at most {limit} segments.")
            raise InputError(message.fill(limit=reading.MOST_SEGMENTS))
        even = [
            (member, model.lengths[member] * cut / counts[member])
            for member in sorted(cracking)
            for cut in range(1, counts[member])
        ]
        self._cuts = np.array([*zip(members, starts, strict=True), *even])

    def _counts(self, given: object) -> list[int]:
        if not isinstance(given, Mapping):
            return [int(read("segments", given, reading.COUNT))] * len(self.model.members)
        counts = [_USUAL_SEGMENTS] * len(self.model.members)
        for name, count in given.items():
            label = f"segments[{quoted(name)}]"
            counts[self.model.member(name)] = int(read(label, count, reading.COUNT))
        return counts

    def under(self, loading: Loading) -> Iteration:
        return Iteration(System(self.model.layout, loading, self._cuts), self._zones, self.largest)

    def settled(self, loading: Loading, most_rounds: int, progress: Progress) -> "CrackedState":
        iteration = self.under(loading)

        def report(number: int, error: float) -> None:
            if number and number % _ROUNDS_TO_A_LINE == 0:
                line = _("Iteration {number}; greatest change: {change} %")
                line = line.fill(number=number, change=float(rounded(100 * error, 2)))
                progress.after(_ROUNDS_TO_A_LINE, len(iteration.zone), line)

        result = iteration.settle(iteration.uncracked, most_rounds, _PLAIN_ROUNDS, report=report)
        if result.outcome is not Outcome.SETTLED:
            raise InputError(self.complaint(result))
        return CrackedState(self, iteration, result.last, result.flexibilities)

    def complaint(self, result: Result) -> Text:
        place = self.place(result.last, result.place)
        return _COMPLAINTS[result.outcome].fill(place=place_text(*place))

    def place(self, state: Round, segment: int) -> Place:
        """Whichever of the segment's start, middle and end has the largest moment."""
        segments = state.solution.system.segments
        places = np.linspace(segments.start[segment], segments.end[segment], 3)
        moments = state.solution.within(np.full(3, segment), places)[:, diagrams.ROWS["M"]]
        name = self.model.member_name(int(segments.member[segment]))
        return Place(name, round(float(places[np.abs(moments).argmax()]), 9))


class CrackedState(State):
    """Also knows each segment's `curvature` in 1/m and secant `stiffness` in kN·m².

    `cracks`, `hinges` and `failures` have the worst place of each stretch that has come so far.
    `iterations` are the linear solutions on the way here, of which the first is uncracked.
    """

    _diagrams = (*State._diagrams, "cracks")

    def __init__(
        self,
        division: Division,
        iteration: Iteration,
        last: Round,
        tried: Sequence[Array],
        yielded: Flags | bool = False,
    ) -> None:
        super().__init__(division.model, last.solution)
        self._division, self._iteration, self._round = division, iteration, last
        self._usage = last.usage
        self._usage[:, HINGE] = np.maximum(
            self._usage[:, HINGE], yielded * (1 + 1e-9 * last.overload)
        )
        self.iterations = _Iterations(self, tried)
        self._warnings = [*division.warnings, *self._doubts()]

    def curvature(self, member: Name, x: object = None) -> Any:
        return as_asked(self._round.curvature[self._places(member, x)[0]], x)

    def stiffness(self, member: Name, x: object = None) -> Any:
        return as_asked(1 / self._solution.flexibility[self._places(member, x)[0], 0], x)

    @property
    def cracks(self) -> list[Place]:
        return self._places_past(CRACKED)

    @property
    def hinges(self) -> list[Place]:
        return self._places_past(HINGE)

    @property
    def failures(self) -> list[Place]:
        """Where the concrete has crushed or the steel has reached its limiting strain."""
        return self._places_past(FAILED)

    def _worst_of_each_stretch(self, mark: int) -> list[int]:
        usage, members = self._usage[:, mark], self._solution.system.segments.member
        past = np.flatnonzero(usage >= 1)
        sides = 2 * members[past] + (self._round.M[past] < 0)
        stretches = np.split(past, 1 + np.flatnonzero((np.diff(past) > 1) | (np.diff(sides) != 0)))
        return [int(each[usage[each].argmax()]) for each in stretches if len(each)]

    def _places_past(self, mark: int) -> list[Place]:
        places = (self._division.place(self._round, at) for at in self._worst_of_each_stretch(mark))
        return list(dict.fromkeys(places))

    def _worst(self, mark: int) -> Place:
        # Rounded, so that the first of two mirrored places is named.
        return self._division.place(self._round, int(self._usage[:, mark].round(6).argmax()))

    def _doubts(self) -> list[Text]:
        doubts = []
        if self._usage[:, FAILED].max() >= 1:
            message = _(
                "The section at {place} is past its limiting strain. The results suppose that it "
                "still holds its moment."
            )
            doubts.append(message.fill(place=place_text(*self._worst(FAILED))))
        return doubts + self._overlooked()

    def _overlooked(self) -> list[Text]:
        """A warning, if a segment is within its limit only at the place that it is judged by."""
        segments, state = self._solution.system.segments, self._round
        moments = (segments.moment_rows() * self._solution.forces[segments.member]).sum(2)
        overload = np.max([state._replace(M=each).overload for each in moments], 0)
        if not state.overload.max() <= _TOO_MUCH < overload.max():
            return []
        message = _(
            "Near {place} the moment is more than the section can carry, which the iteration has "
            'overlooked. Use more segments, and judged_by="largest".'
        )
        return [
            message.fill(place=place_text(*self._division.place(state, int(overload.argmax()))))
        ]

    def _canvas(self, diagram: str, width: float, sized_by: State | None = None) -> Canvas:
        if self.diagram_named(diagram) != "cracks":
            return super()._canvas(diagram, width, sized_by)
        canvas = Canvas(self._model, width, legend=True)
        sides = np.where(self._usage[:, CRACKED] >= 1, np.sign(self._round.M), 0)
        hinges, failures = (
            [(self._model.members[name], x) for name, x in places]
            for places in (self.hinges, self.failures)
        )
        diagrams.draw_cracks(canvas, self._solution.system.segments, sides, hinges, failures)
        return canvas

    def _caption(self) -> Text:
        hinges = _("hinges: {count}").fill(count=len(self.hinges))
        return listed([super()._caption(), hinges], "; ")


class _Iterations(Sequence[CrackedState]):
    """Each is solved again when it is asked for, so that only its stiffnesses are kept."""

    def __init__(self, final: CrackedState, tried: Sequence[Array]) -> None:
        self._division, self._iteration, self._tried = final._division, final._iteration, tried

    def __len__(self) -> int:
        return len(self._tried)

    @overload
    def __getitem__(self, index: int) -> CrackedState: ...

    @overload
    def __getitem__(self, index: slice) -> list[CrackedState]: ...

    def __getitem__(self, index: int | slice) -> CrackedState | list[CrackedState]:
        if isinstance(index, slice):
            return [self[each] for each in range(len(self))[index]]
        found = self._iteration.round(self._tried[index])
        return CrackedState(self._division, self._iteration, found, [self._tried[index]])
