"""Practical 6: where the secondary beam's bars bend and end."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise

from rcteach.derivation import Derivation
from rcteach.drawing.shapes import Point
from rcteach.project.choices import groups_of
from rcteach.project.design import sections
from rcteach.project.diagram import Bar, Curve, Diagram, falling_through, pieces
from rcteach.project.run import Run
from rcteach.project.steps.beam import envelope
from rcteach.project.steps.common import BEAM_BEARING, END_COVER
from rcteach.project.steps.curtailment import cut_off
from rcteach.project.steps.links import zones

THROUGH_END, BENT_END, THROUGH_INNER, BENT_SECOND, BENT_INNER, HANGER, LINK = range(1, 8)
_FROM_THE_WALL = 50  # to the top of the first bend

# The support, the side of it, the bars that end there, and the other bars beside the bent ones.
_SIDES = {
    "b_left": (1, -1, "inner", "bars_left"),
    "b_right": (1, 1, "end", "bars_B_right"),
    "c": (2, -1, "inner", "bars_left"),
}
_TOP: dict[frozenset[Hashable], str] = {
    frozenset(kinds): part
    for kinds, part in (
        ((), "bars_hangers"),
        (("second",), "bars_left"),
        (("end",), "bars_B_right"),
        (("inner",), "bars_C_right"),
        (("end", "second"), "bars_B"),
        (("inner", "second"), "bars_C"),
    )
}


def curtail(run: Run) -> None:
    beam = _Beam(run)
    for side in _SIDES:
        beam.end_bars(side)
    sections.check_coverage(run, "cut_diagram", beam.diagram())


class _Beam:
    """The left half is worked out, and the right half mirrors it."""

    def __init__(self, run: Run) -> None:
        self.run, self.count, self.h = run, run.chosen["spans"], run.chosen["h_beam"]
        forces, truss = run.parts["beam_forces"], run.parts["links_B"]
        self.supports, most, least = envelope(forces, self.count)
        self.sagging, self.hogging, self.shift = Curve(most), Curve(least, -1), truss["a_l"]
        self.length = self.supports[-1]
        self.groups = {kind: groups_of(run.chosen[f"bars_{kind}"]) for kind in ("end", "inner")}
        self.l_bd = {
            kind: sections.anchorage(run, f"cut_{kind}_bond", bent.diameter, "poor")
            for kind, (_through, bent) in self.groups.items()
        }
        through = run.chosen["bars_end"].split("+")[0]
        self.hook = sections.hook(run, "cut_wall", through, forces["V_A"], truss, BEAM_BEARING)
        self.hanger = groups_of(run.chosen["hangers"])[0]
        self.lap = sections.lap(run, "cut_lap", self.hanger.diameter, "poor")
        self.wall_face = min(self.h, BEAM_BEARING) / 2
        self.start = self.wall_face - BEAM_BEARING + END_COVER

    def _crossing(self, part: str, side: str, others: str, **inputs: object) -> Derivation:
        support, way, _kind, _beside = _SIDES[side]
        here = self.supports[support]
        points = self.hogging.outwards(here, self.supports[support + way] - here)
        resistance = self.run.parts[others]["M_Rd"]
        (x_1, M_1), (x_2, M_2) = falling_through(points, resistance)
        return self.run.part(
            part, cut_off,
            x_1=round(x_1, 6), M_1=M_1, x_2=round(x_2, 6), M_2=M_2, M_Rd=resistance,
            a_l=self.shift, **inputs,
        )  # fmt: skip

    def end_bars(self, side: str) -> None:
        run, name, (_support, _way, kind, beside) = self.run, f"cut_{side}", _SIDES[side]
        bend = {"b_main": run.chosen["b_main"], "d": run.parts["beam_depth"]["d"]}
        self._crossing(f"{name}_bend", side, beside, **bend)
        needed = self._crossing(name, side, "bars_hangers", l_bd=self.l_bd[kind])["x_req"]
        run.chosen[name] = run.fixed.get(name, sections.rounded_up(needed))
        self._crossing(name, side, "bars_hangers", l_bd=self.l_bd[kind], x_end=run.chosen[name])

    def _level(self, part: str, size: float, top: bool = False, second_row: bool = False) -> float:
        work = self.run.parts[part]
        inset = work["bar_cover"] + size / 2 + (work["pitch"] if second_row else 0)
        return self.h - inset if top else inset

    def _tail(self, span: int, way: int) -> tuple[list[Point], Hashable]:
        """A bent bar from the foot of its bend, over a support, to its end; and its row there."""
        kind = "end" if span in (0, self.count - 1) else "inner"
        support, size = span + (way > 0), self.groups[kind][1].diameter
        if support in (1, self.count - 1):
            bend, cut = ("b_left", "b_right") if kind == "end" else ("b_right", "b_left")
            second = kind == "inner"
        else:
            bend, cut, second = "c", "c", way < 0
        here, low = self.supports[support], self._level(f"bars_{kind}", size)
        high = self._level("bars_B", size, True, second)
        knee = here - way * self.run.parts[f"cut_{bend}_bend"]["x_bend"]
        end = min(max(here + way * self.run.chosen[f"cut_{cut}"], 0), self.length)
        path = [(knee - way * (high - low), low), (knee, high), (end, high)]
        return path, "second" if second else kind

    def _at_the_wall(self) -> list[Point]:
        """Bent up if the corner bars suffice as far as the bend's foot, or else run as they do."""
        size = self.groups["end"][1].diameter
        low, high = self._level("bars_end", size), self._level("bars_B", size, top=True)
        knee = self.wall_face + _FROM_THE_WALL
        foot = knee + high - low
        if self.sagging.peak(0, foot + self.shift)[1] > self.run.parts["bars_end_through"]["M_Rd"]:
            return [(self.start, low), *([(self.start, low + self.hook)] if self.hook else [])]
        return [(foot, low), (knee, high), (self.start, high)]

    def _mirrored(self, path: Sequence[Point]) -> list[Point]:
        return [(self.length - x, y) for x, y in path]

    def _through(self, span: int, kind: str) -> Bar:
        group = self.groups[kind][0]
        level = self._level(f"bars_{kind}", group.diameter)
        beyond = max(10 * group.diameter, 100) - self.run.chosen["b_main"] / 2
        if kind == "inner":
            left, right = self.supports[span : span + 2]
            return Bar(THROUGH_INNER, group, [(left - beyond, level), (right + beyond, level)])
        path = [(self.start, level + self.hook)] if self.hook else []
        path += [(self.start, level), (self.supports[1] + beyond, level)]
        return Bar(THROUGH_END, group, self._mirrored(path)[::-1] if span else path)

    def _hangers(self) -> Iterator[Bar]:
        """They lap in the middle of each span, where the top is least in tension."""
        level = self._level("bars_B", self.hanger.diameter, top=True)
        middles = [(left + right) / 2 for left, right in pairwise(self.supports)]
        joints = [self.start + self.lap / 2, *middles, self.length - self.start - self.lap / 2]
        for left, right in pairwise(joints):
            yield Bar(
                HANGER, self.hanger, [(left - self.lap / 2, level), (right + self.lap / 2, level)]
            )

    def _links(self) -> Iterator[float]:
        spacings = {name: zones(self.run.parts[f"links_{name}"]) for name in "ABC"}
        half = self.run.chosen["b_main"] / 2
        for span, (left, right) in enumerate(pairwise(self.supports)):
            names = "AB" if span == 0 else "BA" if span == self.count - 1 else "CC"
            x = left + (self.wall_face if span == 0 else half) + 50
            while x < right - (self.wall_face if span == self.count - 1 else half):
                yield x
                step = next(spacing for end, spacing in spacings[names[0]] if x - left < end)
                # Towards the far support, a step must suit the zone that it lands in.
                x += min(step, next(s for end, s in spacings[names[1]] if right - x - step < end))

    def diagram(self) -> Diagram:
        bars, last = list(self._hangers()), self.count - 1
        bottom: list[tuple[float, float, Hashable]] = []
        top: list[tuple[float, float, Hashable]] = []
        for span in range(self.count):
            kind = "end" if span in (0, last) else "inner"
            halves = []
            for way, at_wall in ((-1, span == 0), (1, span == last)):
                if at_wall:
                    halves.append(
                        self._mirrored(self._at_the_wall()) if span else self._at_the_wall()
                    )
                    continue
                path, row = self._tail(span, way)
                halves.append(path)
                knee, anchored = path[1][0], path[2][0] - way * self.l_bd[kind]
                top.append((knee, anchored, row) if way > 0 else (anchored, knee, row))
            left, right = (half[0][0] for half in halves)
            bottom += [(left, right, "bent"), (self.supports[span], self.supports[span + 1], kind)]
            mark = (
                BENT_END if kind == "end" else BENT_SECOND if span in (1, last - 1) else BENT_INNER
            )
            path = [*halves[0][::-1], *halves[1]]
            bars += [
                self._through(span, kind),
                Bar(mark, self.groups[kind][1], path, self.l_bd[kind]),
            ]
        return Diagram(
            self.supports, self.sagging, self.hogging, self.shift,
            pieces(self.length, bottom, self._below), pieces(self.length, top, self._above),
            bars, list(self._links()),
        )  # fmt: skip

    def _below(self, present: set[Hashable]) -> float:
        kind = "end" if "end" in present else "inner"
        return self.run.parts[f"bars_{kind}" if "bent" in present else f"bars_{kind}_through"][
            "M_Rd"
        ]

    def _above(self, present: set[Hashable]) -> float:
        # The first row has room for one pair of bent bars.
        kinds = present - {"inner"} if "end" in present else present
        return self.run.parts[_TOP[frozenset(kinds)]]["M_Rd"]
