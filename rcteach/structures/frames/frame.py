"""A plane frame, and its three analyses."""

from collections.abc import Mapping
from itertools import accumulate, pairwise
from typing import Any, Self

import numpy as np

from rcteach.drawing import Picture
from rcteach.errors import bad_input
from rcteach.mechanics.frame import System
from rcteach.sections.materials import read_word
from rcteach.sections.results import Drawn
from rcteach.structures.frames import reading
from rcteach.structures.frames.collapse import Collapse
from rcteach.structures.frames.cracking import CrackedState, Division
from rcteach.structures.frames.loads import loading_of
from rcteach.structures.frames.model import SUPPORTS, Model, check_size
from rcteach.structures.frames.parts import Member
from rcteach.structures.frames.progress import Progress
from rcteach.structures.frames.reading import Name, read
from rcteach.structures.frames.scheme import scheme_picture
from rcteach.structures.frames.state import State
from rcteach.text import Text, _
from rcteach.text.message import USUAL_SYMBOLS


class Frame(Drawn):
    """`nodes` are (x, y) in m, with y upwards. `members` and `supports` are by name too.

    A support is "fixed", "pinned", a "roller" on the ground or a "side-roller" against a wall. A
    "sliding" or "side-sliding" one is a roller that also stops rotation. Loads are given to each
    analysis, so one frame serves any number of load cases.
    """

    def __init__(
        self,
        nodes: Mapping[Any, Any],
        members: Mapping[Any, Member],
        supports: Mapping[Any, str],
    ) -> None:
        self._model = Model(nodes, members, supports)
        self._symbols, self._warnings = USUAL_SYMBOLS, ()

    @classmethod
    def portal(
        cls,
        *,
        span: object,
        height: object,
        beam: object,
        column: object,
        bases: str = "pinned",
        beam_EA: object = None,
        column_EA: object = None,
    ) -> Self:
        """The members "left", "beam" and "right" run through the nodes A, B, C and D.

        So the bottom face of each is inside the portal. `beam` and `column` are stiffnesses, as
        for a `Member`; a list for the columns runs from the base up.
        """
        width, top = read("span", span, reading.LENGTH), read("height", height, reading.LENGTH)
        downwards = column[::-1] if isinstance(column, list | tuple) else column
        return cls(
            {"A": (0, 0), "B": (0, top), "C": (width, top), "D": (width, 0)},
            {
                "left": Member("A", "B", column, EA=column_EA),
                "beam": Member("B", "C", beam, EA=beam_EA),
                "right": Member("C", "D", downwards, EA=column_EA),
            },
            dict.fromkeys("AD", read_word("bases", bases, list(SUPPORTS))),
        )

    @classmethod
    def regular(
        cls,
        *,
        spans: object,
        storeys: object,
        beam: object,
        column: object,
        bases: str = "fixed",
        beam_EA: object = None,
        column_EA: object = None,
    ) -> Self:
        """`spans` and `storeys` are lists of lengths, from the left and from the ground.

        Node "B3" is on the second line of columns, at the third floor. Members are numbered from
        1: up each line of columns, then up each bay of beams. They run upwards or to the right.
        """
        across, up = _grid("spans", spans), _grid("storeys", storeys)
        check_size((2 * len(across) - 1) * (len(up) - 1))
        names = [[f"{_letters(line)}{at}" for at in range(len(up))] for line in range(len(across))]
        floors = range(1, len(up))
        members = [
            Member(line[at - 1], line[at], column, EA=column_EA) for line in names for at in floors
        ] + [
            Member(left[at], right[at], beam, EA=beam_EA)
            for left, right in pairwise(names)
            for at in floors
        ]
        return cls(
            {names[i][j]: (x, y) for i, x in enumerate(across) for j, y in enumerate(up)},
            dict(enumerate(members, 1)),
            dict.fromkeys((line[0] for line in names), read_word("bases", bases, list(SUPPORTS))),
        )

    @property
    def columns(self) -> list[Name]:
        """The names of the vertical members."""
        return self._named(self._upright)

    @property
    def roof(self) -> list[Name]:
        """The names of the other members that reach the top of the frame."""
        return self._named(~self._upright & self._topmost)

    @property
    def floors(self) -> list[Name]:
        """The names of all the rest."""
        return self._named(~self._upright & ~self._topmost)

    def elastic(self, loads: object) -> State:
        """A linear analysis. A section counts with its concrete alone, uncracked."""
        model = self._model
        members, starts = np.array([zone[:2] for zone in model.zones]).T
        system = System(
            model.layout, loading_of(model, "loads", loads), np.column_stack([members, starts])
        )
        zones = system.segments.within_which(members.astype(np.intp), starts)
        bending, stretch = model.flexibilities()
        return State(model, system.solve(np.column_stack([bending, bending, stretch])[zones]))

    def cracked(
        self,
        loads: object,
        *,
        segments: object = 24,
        judged_by: str = "largest",
        most_iterations: object = 2000,
        progress: bool | None = None,
    ) -> CrackedState:
        """Secant iteration on the members' polylines.

        Each member is cut into so many `segments`; a dictionary gives the number by name. A
        segment's stiffness is `judged_by` its "largest" moment or by the one at its "middle".
        A long run reports its `progress`, unless that is set.
        """
        division = Division(self._model, segments, judged_by)
        limit = int(read("most_iterations", most_iterations, reading.COUNT))
        return division.settled(loading_of(self._model, "loads", loads), limit, Progress(progress))

    def to_collapse(
        self,
        loads: object,
        *,
        constant: object = (),
        step: object = None,
        segments: object = 24,
        progress: bool | None = None,
    ) -> Collapse:
        """Multiply `loads` by a factor that rises in steps, with the `constant` loads in place.

        A long run reports its `progress`, unless that is set.
        """
        model = self._model
        return Collapse(
            Division(model, segments, "largest"),
            loading_of(model, "loads", loads),
            loading_of(model, "constant", constant),
            None if step is None else read("step", step, reading.FACTOR),
            Progress(progress),
        )

    def picture(self, loads: object = None) -> Picture:
        """The frame with its names, or with these loads."""
        loading = None if loads is None else loading_of(self._model, "loads", loads)
        return scheme_picture(self._model, loading, self._caption())

    def _caption(self) -> Text:
        message = _("Plane frame. Members: {members}; nodes: {nodes}.")
        return message.fill(members=len(self._model.members), nodes=len(self._model.nodes))

    @property
    def _upright(self) -> np.ndarray:
        layout = self._model.layout
        return np.abs(layout.chords[:, 0]) < 1e-9 * layout.lengths

    @property
    def _topmost(self) -> np.ndarray:
        layout = self._model.layout
        depths = layout.points[:, 1]
        return depths[layout.ends].min(1) < depths.min() + 1e-9

    def _named(self, chosen: np.ndarray) -> list[Name]:
        return [name for name, index in self._model.members.items() if chosen[index]]


def _grid(name: str, given: object) -> list[float]:
    lengths = reading.as_list(given)
    if not 0 < len(lengths) <= reading.MOST_MEMBERS:
        rule = _("give a list of 1 to {limit} numbers.").fill(limit=reading.MOST_MEMBERS)
        raise bad_input(name, given, rule)
    return [0.0, *accumulate(read(name, each, reading.LENGTH) for each in lengths)]


def _letters(index: int) -> str:
    """A, B, ... Z, AA, AB..."""
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
