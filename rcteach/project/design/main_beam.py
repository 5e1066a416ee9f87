"""The main beam, from the solver's envelope, with straight bars.

The first bottom row runs through every span and laps over the columns, where it is the
compression steel. Two top bars run the whole length. All other bars are cut off.
"""

from collections.abc import Hashable, Iterator
from functools import cache, partial
from itertools import pairwise

from rcteach.codes.bars import BarGroup, bar_area
from rcteach.derivation import Derivation
from rcteach.members import bending, detailing, shear
from rcteach.project.choices import MAIN_BARS, MOST_IN_A_ROW, groups_of
from rcteach.project.design import sections
from rcteach.project.diagram import Bar, Curve, Diagram, falling_through, pieces
from rcteach.project.run import Run, each
from rcteach.project.steps.bars import placed_bars
from rcteach.project.steps.common import BAYS_IN_A_SPAN, END_COVER, MAIN_BEARING
from rcteach.project.steps.main_beam import junction, main_loads
from rcteach.structures.floors import beams
from rcteach.structures.floors.beams.loading import SUPPORTS, beam_of, outlines

THROUGH_END, CUT_END, THROUGH_INNER, CUT_INNER, CORNER, CUT_TOP, LINK = range(11, 18)
_USUAL_DELTA = 0.85
_MOST_TRIED = 8
_TOPS = ["main_top", "main_top_outer"]
_COST_OF_A_BAR, _COST_OF_A_ROW = 0.02, 0.03  # fewer bars are worth a little more steel


def main_depths(run: Run) -> list[int]:
    """From a tenth of the span, as far as the width allows."""
    b, span = run.chosen["b_main"], 1000 * run.parts["layout"]["main_span"]
    first = sections.rounded_up(max(span / 10, run.chosen["h_beam"], 2 * b), 100)
    return list(range(first, int(b / 0.3) + 1, 100)) or [first]


@cache
def _arrangements(room: float) -> list[tuple[float, str]]:
    """Areas and bars, the cheapest first, less those that plainly cannot fit."""
    found = []
    for size in MAIN_BARS:
        most = min(int((room + size) / (2 * size)), MOST_IN_A_ROW)
        for first in range(2, max(most, 2) + 1):
            for second in (0, 2, first) if first > 2 else (0,):
                area = (first + second) * bar_area(size)
                labour = _COST_OF_A_BAR * (first + second) + _COST_OF_A_ROW * bool(second)
                bars = f"{first}Ø{size}" + (f"+{second}Ø{size}" if second else "")
                found.append((area * (1 + labour), area, bars))
    return [(area, bars) for _cost, area, bars in sorted(found)]


def _options(run: Run, name: str, moment: float, lever: float) -> list[dict[str, float | str]]:
    """`lever` is a generous lever arm, over the depth: less steel than that gives is not tried."""
    least = 1e6 * moment / (run.parts["bars_end"]["f_yd"] * lever * run.chosen["h_main"])
    known = _arrangements(
        run.chosen["b_main"] - 2 * sections.bar_cover(run, [], run.chosen["main_link"])
    )
    return each(
        name, [bars for area, bars in known if area >= least][:_MOST_TRIED] or [known[-1][1]]
    )


def design_main_beam(run: Run) -> None:
    secondary = run.parts["beam_loads"]
    run.part(
        "main_loads", main_loads,
        G_k=secondary["G_k"], Q_k1=secondary["Q_k1"], main_end=run.parts["layout"]["main_end"],
        **run.sizes("span", "bay", "b_main", "h_main", "h_slab"),
    )  # fmt: skip
    run.choose(each("delta", [_USUAL_DELTA]), _forces)


def _forces(run: Run) -> None:
    loads, layout, count = run.parts["main_loads"], run.parts["layout"], run.chosen["main_spans"]
    spans = (loads["l_end"], *[layout["main_span"]] * (count - 2), loads["l_end"])
    first = loads["a_A"] / 1000 + layout["bay_end"]
    ribs = range(BAYS_IN_A_SPAN * count - 1)
    points = tuple(round(first + at * layout["bay"], 6) for at in ribs)
    run.part(
        "main_forces", beams.continuous,
        spans=tuple(round(span, 6) for span in spans), G=loads["G"], Q=loads["Q"], points=points,
        delta=run.chosen["delta"],
    )  # fmt: skip
    for position, span in (("end", spans[0]), ("inner", spans[1])):
        run.part(
            f"main_{position}_flange", bending.flange_width,
            b=run.chosen["b_main"], h=run.chosen["h_main"], h_f=run.chosen["h_slab"], span=span,
            spacing=1000 * min(layout["span"], layout["span_end"]), position=position,
        )  # fmt: skip
    run.choose(each("main_link", (10, 12)), _bars)


def _greatest_shear(run: Run) -> float:
    forces = run.parts["main_forces"]
    return max(forces[name] for name in forces if name.startswith("V_"))


def _bars(run: Run) -> None:
    forces, count = run.parts["main_forces"], run.chosen["main_spans"]
    inner = max(forces[f"M_{number}"] for number in range(2, count))
    for position, moment in (("end", forces["M_1"]), ("inner", inner)):
        options = _options(run, f"main_bars_{position}", moment, 0.91)
        run.choose(options, partial(_span, position, sections.worth_checking(moment)))
    hogging = max(-forces[f"M_{letter}"] for letter in SUPPORTS[1:count])
    run.choose(_options(run, "main_bars_top", hogging, 0.84), partial(_supports, hogging))


def _place(
    run: Run, part: str, bars: str, rows: list[str], top: bool = False, **inputs: object
) -> Derivation:
    cover = sections.bar_cover(run, [bars], run.chosen["main_link"])
    if top:  # they pass under the first row of the secondary beam's top bars
        crossing = run.parts["bars_B"]
        cover = max(cover, crossing["bar_cover"] + crossing["diameter"])
    return run.part(
        part, placed_bars,
        b=run.chosen["b_main"], h=run.chosen["h_main"], bar_cover=cover,
        **dict(zip(("row_1", "row_2"), rows, strict=False)), **inputs, **run.materials,
    )  # fmt: skip


def _span(position: str, moment: float, run: Run) -> None:
    name = f"main_{position}"
    bars = run.chosen[f"main_bars_{position}"]
    flange = {"b_f": run.parts[f"{name}_flange"]["b_f"], "h_f": run.chosen["h_slab"]}
    _place(run, name, bars, bars.split("+"), M_Ed=moment, **flange)
    if "+" in bars:
        _place(run, f"{name}_through", bars, bars.split("+")[:1], **flange)


def _through(run: Run, position: str) -> Derivation:
    return run.parts.get(f"main_{position}_through") or run.parts[f"main_{position}"]


def _supports(moment: float, run: Run) -> None:
    bars, b, h = run.chosen["main_bars_top"], run.chosen["b_main"], run.chosen["h_main"]
    rows = bars.split("+")
    # Thicker bottom bars lie further in and may help less, so those of both spans are tried.
    tops = [
        _place(run, part, bars, rows, top=True, M_Ed=moment, A_s2=below["A_s"], d_2=below["a"])
        for part, below in zip(_TOPS, (_through(run, "inner"), _through(run, "end")), strict=True)
    ]
    top = max(tops, key=lambda work: work["x"])
    run.part(
        "main_hinge", beams.redistribution,
        delta=run.chosen["delta"], x_u=top["x"], d=top["d"], concrete=run.brief.concrete,
    )  # fmt: skip
    beam = _Beam(run)
    middles = ((left + right) / 2 for left, right in pairwise(beam.supports))
    corners = [f"2Ø{top['diameter']:g}"]
    _place(
        run,
        "main_corners",
        bars,
        corners,
        top=True,
        M_Ed=sections.worth_checking(max(map(beam.hogging.at, middles))),
    )
    d, link = min(top["d"], run.parts["main_end"]["d"]), run.chosen["main_link"]
    links = run.part(
        "main_shear", shear.reinforcement,
        V_Ed=_greatest_shear(run), b=b, d=d, link=link, legs=2 if b <= 450 else 3, **run.materials,
    )  # fmt: skip
    if "s" not in links:
        return
    held = min(_through(run, each)["diameter"] for each in ("end", "inner"))
    spacing = min(links["s"], 50 * (15 * held // 50), 300)
    run.part(
        "main_links", detailing.links,
        b=b, h=h, d=d, diameter=max(top["diameter"], run.parts["main_end"]["diameter"]), link=link,
        s_w=spacing, legs=links["legs"], diameter_2=held, A_s2=top["A_s2"],
        cover=run.parts["cover"]["cover"],
    )  # fmt: skip
    loads = run.parts["main_loads"]
    truss = {name: links[name] for name in ("A_sw", "f_ywd", "z", "cot_theta")}
    run.part("main_junction", junction, G=loads["G"], Q=loads["Q"], **truss)
    sections.check_coverage(run, "main_diagram", beam.diagram())


class _Beam:
    def __init__(self, run: Run) -> None:
        self.run, beam = run, beam_of(run.parts["main_forces"])
        most, least = (
            [(1000 * x, moment) for x, moment in line]
            for line in outlines(beam, run.chosen["delta"])
        )
        self.sagging, self.hogging = Curve(most), Curve(least, -1)
        self.supports = [1000 * x for x in beam.supports]
        self.length = self.supports[-1]
        self.start = run.parts["main_loads"]["a_A"] - MAIN_BEARING + END_COVER

    def _reach(self, curve: Curve, peak: float, towards: float, level: float) -> float:
        """From a peak of the envelope to where other bars are enough, with the shift."""
        (x_1, M_1), (x_2, M_2) = falling_through(curve.outwards(peak, towards - peak), level)
        crossing = Curve([(M_2, x_2), (M_1, x_1)]).at(level) if M_1 > M_2 else x_2
        return crossing + self.run.parts["main_junction"]["a_l"]

    def _extra(
        self, curve: Curve, peak: float, limits: tuple[float, float], level: float, l_bd: float
    ) -> tuple[float, float]:
        """The ends of the bars that are cut off."""
        left, right = (
            sections.rounded_up(self._reach(curve, peak, limit, level) + l_bd) for limit in limits
        )
        return max(peak - left, self.start), min(peak + right, self.length - self.start)

    def _bottom(self, extras: list[tuple[float, float, Hashable]]) -> Iterator[Bar]:
        run, last = self.run, len(self.supports) - 2
        rows = {kind: groups_of(run.chosen[f"main_bars_{kind}"]) for kind in ("end", "inner")}
        lap = sections.lap(run, "main_lap", max(row[0].diameter for row in rows.values()), "good")
        hook = sections.hook(
            run, "main_wall", run.chosen["main_bars_end"].split("+")[0],
            run.parts["main_forces"]["V_A_r"], run.parts["main_junction"], MAIN_BEARING,
        )  # fmt: skip
        for span, (left, right) in enumerate(pairwise(self.supports)):
            kind = "end" if span in (0, last) else "inner"
            work, (first, *second) = run.parts[f"main_{kind}"], rows[kind]
            level, mark = (
                work["bar_cover"] + first.diameter / 2,
                THROUGH_END if kind == "end" else THROUGH_INNER,
            )
            start = self.start if span == 0 else left - lap / 2
            end = self.length - self.start if span == last else right + lap / 2
            before = [(start, level + hook)] if hook and span == 0 else []
            after = [(end, level + hook)] if hook and span == last else []
            yield Bar(mark, first, [*before, (start, level), (end, level), *after])
            extras.append((left, right, kind))
            if second:
                l_bd = sections.anchorage(run, f"main_{kind}_bond", first.diameter, "good")
                peak, remaining = self.sagging.peak(left, right)[0], _through(run, kind)["M_Rd"]
                start, end = self._extra(self.sagging, peak, (left, right), remaining, l_bd)
                extras.append((max(start + l_bd, left), min(end - l_bd, right), "cut"))
                level += work["pitch"]
                yield Bar(mark + 1, second[0], [(start, level), (end, level)], l_bd)

    def _top(self, extras: list[tuple[float, float, Hashable]]) -> Iterator[Bar]:
        run, work = self.run, self.run.parts["main_top"]
        first, *second = groups_of(run.chosen["main_bars_top"])
        size = first.diameter
        level = run.chosen["h_main"] - work["bar_cover"] - size / 2
        half = sections.lap(run, "main_top_lap", size, "poor") / 2
        middles = [(left + right) / 2 for left, right in pairwise(self.supports)]
        for left, right in pairwise([self.start + half, *middles, self.length - self.start - half]):
            yield Bar(CORNER, BarGroup(size, 2), [(left - half, level), (right + half, level)])
        l_bd = sections.anchorage(run, "main_top_bond", size, "poor")
        remaining = run.parts["main_corners"]["M_Rd"]
        for at, support in enumerate(self.supports[1:-1]):
            limits = middles[at], middles[at + 1]
            start, end = self._extra(self.hogging, support, limits, remaining, l_bd)
            extras.append((start + l_bd, end - l_bd, "cut"))
            for row, count in enumerate([first.number - 2, *(row.number for row in second)]):
                height = level - row * work.get("pitch", 0)
                if count:
                    yield Bar(
                        CUT_TOP, BarGroup(size, count), [(start, height), (end, height)], l_bd
                    )

    def diagram(self) -> Diagram:
        parts = self.run.parts
        bottom: list[tuple[float, float, Hashable]] = []
        top: list[tuple[float, float, Hashable]] = []
        bars = [*self._bottom(bottom), *self._top(top)]

        def below(present: set[Hashable]) -> float:
            kind = "end" if "end" in present else "inner"
            return (parts[f"main_{kind}"] if "cut" in present else _through(self.run, kind))["M_Rd"]

        def above(present: set[Hashable]) -> float:
            return min(parts[part]["M_Rd"] for part in (_TOPS if present else ["main_corners"]))

        links = range(0, int(self.length), int(parts["main_links"]["s_w"]))
        return Diagram(
            self.supports, self.sagging, self.hogging, parts["main_junction"]["a_l"],
            pieces(self.length, bottom, below), pieces(self.length, top, above), bars, links,
        )  # fmt: skip
