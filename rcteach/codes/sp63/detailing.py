"""Cover and the spacing of bars under SP 63.13330, 10.3.1 to 10.3.9."""

from functools import cache

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts.detailing import (
    cover_req,
    diameter_2,
    diameter_n_max,
    n_bars_min,
    rows,
    s_max,
    s_min_2,
    structural_class,
)
from rcteach.codes.quantities import diameter, h
from rcteach.codes.shared.exposure import Exposure, ExposureTable
from rcteach.codes.sp63.tables import clause, table
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import total
from rcteach.derivation.units import mm
from rcteach.text import _

c_table = Quantity("c_table", mm, _("Least cover of working bars in concrete cast in place"), "c_0")
c_precast = Quantity("c_precast", mm, _("Taken off for a precast member"), "Delta_c_1")
c_secondary = Quantity("c_secondary", mm, _("Taken off for non-structural bars"), "Delta_c_2")

_CONDITIONS = {
    "dry": (_("indoors, normal or low humidity"), 20),
    "humid": (_("indoors, high humidity"), 25),
    "outdoors": (_("in the open air"), 30),
    "soil": (_("in soil, or a footing on blinding"), 40),
}
_EXPOSURES = [Exposure(name, label, name) for name, (label, _cover) in _CONDITIONS.items()]
_COVER, _CLEAR, _WIDEST = clause("10.3.2"), clause("10.3.5"), clause("10.3.8")


@cache
def _reduced(reductions: tuple[Quantity, ...]) -> Formula:
    return Formula(q.c_min_dur, total(c_table, *(-each for each in reductions)), ref=_COVER)


def _durability(work: Worksheet, exposures: list[str]) -> None:
    conditions = [_CONDITIONS[name] for name in exposures or ["dry"]]
    label, cover = max(conditions, key=lambda condition: condition[1])
    switches = {"precast": c_precast, "secondary": c_secondary}
    reductions = tuple(each for name, each in switches.items() if work.chosen.get(name))
    work.state(c_table if reductions else q.c_min_dur, cover, ref=table("10.1"), label=label)
    for each in reductions:
        work.state(each, 5, ref=_COVER)
    if reductions:
        work.compute(_reduced(reductions))


_OF_A_BAR = Max(q.c_min_dur, diameter, 10)
_COVERS = {
    None: Formula(
        q.cover,
        _OF_A_BAR,
        why=_("Cover, for durability and for bond"),
        ref=_COVER,
        empirical=True,
        slips=[Slip(q.c_min_dur, _("Bond also needs cover: at least the bar's diameter"))],
    ),
    "strand": Formula(
        q.cover,
        Max(q.c_min_dur, 3 * diameter, 20),
        why=_("Cover along the transfer length"),
        ref=clause("10.3.3"),
        empirical=True,
    ),
    "duct": Formula(q.cover, Max(q.c_min_dur, diameter, 40), ref=clause("10.3.4"), empirical=True),
}
_GAPS = {
    position: Formula(q.s_min, Max(diameter, gap), ref=_CLEAR, empirical=True)
    for position, gap in (("bottom", 25), ("top", 30), ("upright", 50))
}


def _clear_distance(work: Worksheet) -> None:
    # Above the second row the distance is that of upright bars; here it serves for all rows.
    upright = work.get(rows, 1) > 2 or work.chosen.get("bars") in ("wall", "column")
    top = work.chosen.get("top") or work.chosen.get("bars") == "wall-horizontal"
    work.compute(_GAPS["upright" if upright else "top" if top else "bottom"])


_IN_A_DEEP_MEMBER = Formula(s_max, Min(1.5 * h, 400), ref=_WIDEST, empirical=True)
_IN_A_WALL = Formula(s_max, Min(2 * h, 400), ref=_WIDEST, empirical=True)


def _largest_spacing(work: Worksheet) -> None:
    bars = work.chosen.get("bars")
    if bars == "wall":
        work.compute(_IN_A_WALL)
    elif bars == "wall-horizontal":
        work.state(s_max, 400, ref=_WIDEST)
    elif work[h] > 150:
        work.compute(_IN_A_DEEP_MEMBER)
    else:
        work.state(s_max, 200, ref=_WIDEST)


CHAPTER = Chapter(
    rules={
        q.c_min_dur: ExposureTable(_EXPOSURES, _durability),
        q.cover: lambda work: work.compute(_COVERS[work.chosen.get("tendon")]),
        q.s_min: _clear_distance,
        s_max: _largest_spacing,
        n_bars_min: lambda work: work.state(
            n_bars_min, 2 if work[q.b] > 150 else 1, ref=clause("10.3.9")
        ),
        **by_result(
            Formula(cover_req, _OF_A_BAR, ref=_COVER, empirical=True),
            Formula(s_min_2, Max(diameter_2, 30), ref=_CLEAR, empirical=True),
        ),
    },
    symbols={"cover": "c", "c_min_dur": "c_min"},
    ignores=[structural_class, "long_life", "slab", "quality_control"],
    lacks=[diameter_n_max],
)
