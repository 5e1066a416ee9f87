"""The course's own limits on links, column bars and bars at supports."""

from collections.abc import Callable

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import cage as c
from rcteach.codes.en1992.cage import beam_links, link_limits, link_spacing
from rcteach.codes.quantities import A_s, b, diameter, h
from rcteach.derivation import Formula, Max, Quantity, Worksheet
from rcteach.text import _

_COURSE = _("the course")


def _link_spacing(work: Worksheet) -> None:
    if work[h] <= 150:
        work.note(
            _("A beam this shallow may do without links where the concrete carries the shear.")
        )
    if work.chosen["zone"] == "span":
        beam_links(work)
        return
    work.compute(link_spacing(_COURSE, *link_limits(work), 150 if work[h] <= 450 else 300))
    if work[c.s_w] < 100:
        work.warn(_("The course keeps links at least 100 mm apart."))


_LINK_SIZE = {
    least: Formula(c.link_min, Max(diameter / 4, least), ref=_COURSE, empirical=True)
    for least in (6, 8)
}


def _stated(
    quantity: Quantity, value: Callable[[Worksheet], float]
) -> dict[Quantity, Callable[[Worksheet], float]]:
    return {quantity: lambda work: work.state(quantity, value(work), ref=_COURSE)}


def _column_bars(work: Worksheet) -> float:
    if any(side % (50 if side <= 500 else 100) for side in (work[b], work[h])):
        work.warn(_("The course takes sides in steps of 50 mm up to 500 mm, and of 100 mm above."))
    return 16 if work.chosen["precast"] else 12


CHAPTER = Chapter(
    rules={
        c.s_w_max: _link_spacing,
        c.link_min: lambda work: work.compute(_LINK_SIZE[6 if work[h] <= 800 else 8]),
        **_stated(c.legs_min, lambda work: 2 if work[b] <= 450 else 3),
        **_stated(c.diameter_min, _column_bars),
        **_stated(c.diameter_max, lambda work: 40),
        **_stated(c.slenderness_max, lambda work: 120),
        **by_result(Formula(c.A_s_end_min, 0.5 * A_s, ref=_COURSE)),
    },
    heeds=["precast"],
)
