"""Every bar and mesh, with its mark, its length and its mass."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcteach.codes.bars import BarGroup, bar_area
from rcteach.derivation.printable import Cell, Table
from rcteach.project.choices import groups_of
from rcteach.project.design import curtailing, main_beam
from rcteach.project.design.sections import rounded_up
from rcteach.project.diagram import Bar, Diagram
from rcteach.project.run import Run
from rcteach.project.steps.common import BAYS_IN_A_SPAN, BEAM_BEARING
from rcteach.project.steps.links import zones as link_zones
from rcteach.text import Text, _

COLUMN_BAR, TIE, CROSS_TIE = 21, 22, 23
_DENSITY = 7850e-9  # kg/mm³
_HELD_WITHIN = 150  # mm from a bar that a tie holds


class Item(NamedTuple):
    mark: str
    size: float
    length: int
    number: int

    @property
    def mass(self) -> float:
        return self.number * self.length * bar_area(self.size) * _DENSITY


class Member(NamedTuple):
    """A beam as it is drawn. `support` is the width of its inner supports.

    `spacings` are its links' closest and widest. `hanging` links hold up each of its `ribs`.
    """

    diagram: Diagram
    b: float
    h: float
    h_slab: float
    support: float
    wall_face: float
    link: float
    link_mark: int
    spacings: tuple[float, float]
    hanging: int = 0
    ribs: int = 0


def secondary(run: Run) -> Member:
    b, h, h_slab, support, link = map(
        run.chosen.__getitem__, ("b_beam", "h_beam", "h_slab", "b_main", "link")
    )
    face = min(h, BEAM_BEARING) / 2
    steps = [step for name in "ABC" for _end, step in link_zones(run.parts[f"links_{name}"])]
    return Member(
        run.diagrams["cut_diagram"], b, h, h_slab, support, face, link, curtailing.LINK,
        (min(steps), max(steps)),
    )  # fmt: skip


def main(run: Run) -> Member:
    b, h, h_slab, support, link = map(
        run.chosen.__getitem__, ("b_main", "h_main", "h_slab", "column", "main_link")
    )
    between = (BAYS_IN_A_SPAN - 1) * run.chosen["main_spans"]  # ribs that stand on no column
    face, step = run.parts["main_loads"]["a_A"], run.parts["main_links"]["s_w"]
    return Member(
        run.diagrams["main_diagram"], b, h, h_slab, support, face, link, main_beam.LINK,
        (step, step), round(run.parts["main_junction"]["n_hung"]), between,
    )  # fmt: skip


def cut_length(bar: Bar) -> int:
    return rounded_up(bar.length)


def bar_marks(diagram: Diagram) -> list[tuple[str, Bar]]:
    """Bars of one mark that differ in length are 6, 6.1, 6.2..., from the longest down."""
    lengths: dict[int, set[int]] = {}
    for bar in diagram.bars:
        lengths.setdefault(bar.mark, set()).add(cut_length(bar))

    def name(bar: Bar) -> str:
        longer = sum(length > cut_length(bar) for length in lengths[bar.mark])
        return f"{bar.mark}.{longer}" if longer else str(bar.mark)

    return [(name(bar), bar) for bar in diagram.bars]


def _hoop(b: float, h: float, cover: float, size: float) -> int:
    """Round the outside, with two hooks of ten diameters."""
    return rounded_up(2 * (b + h - 4 * cover) + 20 * size, 10)


def beam_items(member: Member, cover: float) -> list[Item]:
    counts: Counter[tuple[int, str, float, int]] = Counter()
    for name, bar in bar_marks(member.diagram):
        counts[bar.mark, name, bar.group.diameter, cut_length(bar)] += bar.group.number
    links = len(member.diagram.links) + member.hanging * member.ribs
    hoop = _hoop(member.b, member.h, cover, member.link)
    return [
        *(
            Item(name, size, length, number)
            for (_mark, name, size, length), number in sorted(counts.items())
        ),
        Item(str(member.link_mark), member.link, hoop, links),
    ]


class Cage(NamedTuple):
    """Heights are from the foundation. Each zone is where a spacing of the ties ends."""

    bars: BarGroup
    height: float
    lap: int
    zones: Sequence[tuple[float, float]]
    ties: Sequence[float]
    cross_ties: int


def column_cage(run: Run) -> Cage:
    (face,), frame = groups_of(run.chosen["column_bars"]), run.parts["frame_moments"]
    height = round(1000 * (frame["height"] + frame["below"]))
    lap = rounded_up(max(run.parts["column_starters"]["l_bd"], run.parts["column_lap"]["l_0"]))
    close = run.parts["column_joint"]["s_w"]
    head = height - run.chosen["h_main"] - run.chosen["column"]
    zones = [(lap, close), (head, run.chosen["tie_spacing"])] if lap < head else []
    zones.append((height, close))
    ties = [50.0]
    while ties[-1] < height:
        start = ties[-1]
        step = next(spacing for end, spacing in zones if start < end)
        ties.append(min(start + step, head) if start < head else start + step)
    pitch = run.parts["column_ties"]["s_b"]
    loose = pitch * ((face.number - 1) // 2) > _HELD_WITHIN + 1e-6
    bars = BarGroup(face.diameter, 2 * face.number)
    return Cage(bars, height, lap, zones, ties[:-1], face.number - 2 if loose else 0)


def column_items(run: Run) -> list[Item]:
    cage, side, size = column_cage(run), run.chosen["column"], run.chosen["tie"]
    cover = run.parts["column_ties"]["cover"]
    items = [
        Item(
            str(COLUMN_BAR),
            cage.bars.diameter,
            rounded_up(cage.height + cage.lap),
            cage.bars.number,
        ),
        Item(str(TIE), size, _hoop(side, side, cover, size), len(cage.ties)),
    ]
    if cage.cross_ties:
        length = rounded_up(side - 2 * cover + 20 * size, 10)
        items.append(Item(str(CROSS_TIE), size, length, cage.cross_ties * len(cage.ties)))
    return items


class Mesh(NamedTuple):
    """The working `bars` run across the `width`. `number` is its mark."""

    number: int
    bars: str
    across: str
    width: int
    length: int
    pieces: int

    @property
    def mass(self) -> float:
        def volume(bars: str, each: float, over: float) -> float:
            (group,) = groups_of(bars)
            return (math.floor(group.count_across(over)) + 1) * each * bar_area(group.diameter)

        steel = volume(self.bars, self.width, self.length) + volume(
            self.across, self.length, self.width
        )
        return steel * _DENSITY


def meshes(run: Run) -> Iterator[Mesh]:
    sizes, spans, main_spans = (
        run.parts["slab_sizes"],
        run.chosen["spans"],
        run.chosen["main_spans"],
    )
    bays, inner = BAYS_IN_A_SPAN * main_spans, spans - 2
    for number, (bars, width, length, pieces) in enumerate(
        (
            ("end", "b_end", "l_I", 4),
            ("support", "b_first", "l_I", 4),
            ("inner", "b_inner", "l_I", 2 * (bays - 2)),
            ("inner", "b_over", "l_I", 2 * (bays - 3)),
            ("end", "b_end", "l_II", 2 * inner),
            ("support", "b_first", "l_II", 2 * inner),
            ("arched", "b_inner", "l_II", inner * (bays - 2)),
            ("arched", "b_over", "l_II", inner * (bays - 3)),
            ("wall", "b_wall", "l_I", 4),
            ("wall", "b_first", "l_main", (spans - 1) * main_spans),
            ("wall", "b_wall", "l_II", 2 * inner),
        ),
        start=1,
    ):
        chosen = run.chosen[f"slab_{bars}"], run.chosen[f"slab_{bars}_across"]
        yield Mesh(
            number, *chosen, rounded_up(sizes[width], 10), rounded_up(sizes[length], 10), pieces
        )


def _kg(mass: float) -> float:
    return round(mass, 1) if mass < 1000 else round(mass)


def _bar_table(items: Sequence[Item]) -> Table:
    rows: list[list[Cell]] = [[*item, _kg(item.mass)] for item in items]
    rows.append([_("In all"), "", "", "", _kg(sum(item.mass for item in items))])
    return Table([_("Mark"), _("Ø, mm"), _("Length, mm"), _("Pieces"), _("Mass, kg")], rows)


def tables(run: Run) -> list[tuple[Text, Table]]:
    cover, listed = run.parts["cover"]["cover"], list(meshes(run))
    rows: list[list[Cell]] = [
        [
            _("C{number}").fill(number=mesh.number), mesh.bars, mesh.across,
            f"{mesh.width} × {mesh.length}", mesh.pieces, _kg(mesh.pieces * mesh.mass),
        ]
        for mesh in listed
    ]  # fmt: skip
    slab = sum(mesh.pieces * mesh.mass for mesh in listed)
    rows.append([_("In all"), "", "", "", "", _kg(slab)])
    header = [
        _("Mark"),
        _("Working bars"),
        _("Distribution bars"),
        _("Size, mm"),
        _("Pieces"),
        _("Mass, kg"),
    ]
    mains, lines = run.chosen["spans"] - 1, run.chosen["main_spans"]
    members = [
        (_("One secondary beam"), beam_items(secondary(run), cover), BAYS_IN_A_SPAN * lines - 1),
        (_("One main beam"), beam_items(main(run), cover), mains),
        (_("One column of the ground floor"), column_items(run), mains * (lines - 1)),
    ]
    masses = [(_("Meshes of one floor"), 1, slab)]
    masses += [(name, count, sum(item.mass for item in items)) for name, items, count in members]
    totals: list[list[Cell]] = [
        [name, _kg(mass), count, _kg(count * mass)] for name, count, mass in masses
    ]
    totals.append([_("In all"), "", "", _kg(sum(count * mass for _name, count, mass in masses))])
    return [
        (_("Meshes of one floor"), Table(header, rows)),
        *((name, _bar_table(items)) for name, items, _count in members),
        (
            _("Steel in one storey"),
            Table([_("Member"), _("Mass, kg"), _("Pieces"), _("In all, kg")], totals),
        ),
    ]
