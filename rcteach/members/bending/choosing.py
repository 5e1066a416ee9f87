"""The search for bars that fit a section and carry its moment."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from rcteach.codes.bars import BAR_DIAMETERS, bar_area
from rcteach.codes.contracts.bending import M_Rd
from rcteach.codes.quantities import d, diameter, h_f
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.derivation import Worksheet
from rcteach.errors import InputError
from rcteach.members.bending.checking import check_section
from rcteach.members.common.beam import check_proportions
from rcteach.members.detailing import (
    bars_are_inside,
    check_largest_spacing,
    diameter_2,
    n_bars,
    n_bars_2,
    place_bars,
    rows,
)
from rcteach.text import _

_SIZES = [size for size in BAR_DIAMETERS if size >= 10]
_MOST_IN_A_ROW = 30
# Fewer bars and a single row are quicker to fix, which is worth a little steel.
_COST_OF_A_BAR, _COST_OF_A_ROW = 0.02, 0.05


class Layer(NamedTuple):
    size: int
    in_a_row: int
    rows: int = 1

    @property
    def cost(self) -> float:
        count = self.in_a_row * self.rows
        labour = _COST_OF_A_BAR * count + _COST_OF_A_ROW * (self.rows - 1)
        return count * bar_area(self.size) * (1 + labour)


class Layout(NamedTuple):
    bottom: Layer
    top: Layer | None = None

    @property
    def cost(self) -> float:
        return self.bottom.cost + (self.top.cost if self.top else 0)

    def place(self, work: Worksheet) -> None:
        chosen = {diameter: self.bottom.size, n_bars: self.bottom.in_a_row, rows: self.bottom.rows}
        if self.top:
            chosen |= {diameter_2: self.top.size, n_bars_2: self.top.in_a_row}
        for quantity, value in chosen.items():
            work.state(quantity, value)
        place_bars(work)


def choose_bars(work: Worksheet, block: StressBlock) -> None:
    search = _Search(work, block)
    layout = search.without_top_bars() or search.with_top_bars()
    work.heading(_("Choosing and placing the bars"))
    if layout:
        work.note(_("These are the most economical bars that fit, yield and pass every check."))
    else:
        layout = search.nearest_miss()
        work.warn(
            _(
                "No bars of one diameter, in one or two rows, fit this section and pass every "
                "check with yielding steel. The nearest attempt is shown. Make the section larger."
            )
        )
    layout.place(work)
    if not bars_are_inside(work):
        raise InputError(_("h is too small for any bars and their cover."))
    check_largest_spacing(work)
    check_proportions(work)
    check_section(work, block)


class _Search:
    def __init__(self, work: Worksheet, block: StressBlock) -> None:
        self.work, self.block = work, block
        self.ductile_moments: dict[Layout, float] = {}
        self.tops_above = cache(self._tops_above)
        bottoms = (each for size in _SIZES for count in (1, 2) for each in self._row(size, count))
        self.bottoms = sorted(bottoms, key=lambda layer: layer.cost)

    def _placed(self, layout: Layout) -> Worksheet | None:
        draft = self.work.draft()
        layout.place(draft)
        below_flange = h_f not in draft or draft[h_f] < draft[d]
        return draft if draft.passed and below_flange and bars_are_inside(draft) else None

    def _row(self, size: int, row_count: int, below: Layer | None = None) -> Iterator[Layer]:
        for in_a_row in range(2, _MOST_IN_A_ROW + 1):
            layer = Layer(size, in_a_row, row_count)
            if not self._placed(Layout(below, layer) if below else Layout(layer)):
                return
            yield layer

    def _tops_above(self, bottom_size: int) -> list[Layer]:
        # No thicker than the bottom bars, whose cover and spacing then serve both.
        sizes = (size for size in _SIZES if size <= bottom_size)
        tops = (top for size in sizes for top in self._row(size, 1, Layer(bottom_size, 2)))
        return sorted(tops, key=lambda layer: layer.cost)

    def _works(self, layout: Layout) -> bool:
        draft = self._placed(layout)
        if draft is None or not check_largest_spacing(draft):
            return False
        if not check_section(draft, self.block):
            return False
        self.ductile_moments[layout] = draft[M_Rd]
        return draft.passed

    def without_top_bars(self) -> Layout | None:
        return next(filter(self._works, map(Layout, self.bottoms)), None)

    def with_top_bars(self) -> Layout | None:
        best: Layout | None = None
        for bottom in self.bottoms:
            if best and bottom.cost >= best.cost:
                break
            layouts = [Layout(bottom, top) for top in self.tops_above(bottom.size)]
            if layouts and self._works(layouts[-1]):
                # More top steel all but always helps, and whichever is found has been checked.
                cheapest = layouts[bisect_left(layouts, True, key=self._works)]
                best = min(best or cheapest, cheapest, key=lambda layout: layout.cost)
        return best

    def nearest_miss(self) -> Layout:
        moments = self.ductile_moments
        return max(moments, key=moments.__getitem__, default=Layout(Layer(_SIZES[0], 2)))
