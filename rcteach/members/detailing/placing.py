"""Placing bars in a section: cover, spacing and effective depth."""

from functools import cache
from typing import Annotated

import sympy

from rcteach.codes import DEFAULT_CODE
from rcteach.codes import quantities as q
from rcteach.codes.bars import ONE_BAR
from rcteach.codes.choices import code_of
from rcteach.codes.contracts.detailing import (
    cover_req,
    diameter_2,
    link,
    n_bars,
    n_bars_2,
    n_bars_min,
    rows,
    s,
    s_min_2,
)
from rcteach.codes.quantities import A_s, A_s2, b, cover, d, d_2, diameter, h, s_min
from rcteach.derivation import Check, Formula, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.units import mm
from rcteach.errors import bad_input
from rcteach.members.common.beam import OverallDepth, Width
from rcteach.members.common.cross_section import section_sketch
from rcteach.members.detailing.inputs import (
    Aggregate,
    Cover,
    DesignCode,
    DurabilityCover,
    Exposure,
    Link,
    bar_size,
)
from rcteach.members.detailing.section_pictures import layout_picture
from rcteach.members.detailing.spacing_rules import (
    CLEAR_DISTANCE,
    CLOSE_ENOUGH,
    has_largest_spacing,
)
from rcteach.text import _

b_req = Quantity("b_req", mm, _("Width that a row of tension bars needs"))
b_req2 = Quantity("b_req2", mm, _("Width that the compression bars need"))


def _row(
    needed: Quantity, count: Quantity, size: Quantity, name: str, gap: Quantity = s_min
) -> tuple[Formula, Check]:
    width = Formula(needed, 2 * (cover + link) + count * size + (count - 1) * gap)
    fits = Check(
        name,
        needed <= b,
        why=_("Do the bars fit side by side?"),
        yes=_("The bars fit"),
        no=_("The bars do not fit: use fewer and thicker ones, another row or a wider web"),
    )
    return width, fits


_TENSION_ROW = _row(b_req, n_bars, diameter, "bars_fit")
# By whether the code has a distance of its own for top bars.
_COMPRESSION_ROWS = {
    own: _row(b_req2, n_bars_2, diameter_2, "compression_bars_fit", s_min_2 if own else s_min)
    for own in (False, True)
}
_COMPRESSION_AREA = Formula(A_s2, n_bars_2 * ONE_BAR.xreplace({diameter: diameter_2}))
_COMPRESSION_DEPTH = Formula(d_2, cover + link + diameter_2 / 2)


@cache
def _tension_formulas(several_rows: bool) -> tuple[Formula, Formula]:
    to_middle_row: sympy.Expr = (rows - 1) * (diameter + s_min) / 2 if several_rows else 0
    area = Formula(A_s, (rows if several_rows else 1) * n_bars * ONE_BAR)
    depth = Formula(
        d,
        h - cover - link - diameter / 2 - to_middle_row,
        why=_("Effective depth, down to the centre of the tension steel"),
        slips=[
            Slip({link: 0}, _("The cover is measured to the links, so their diameter counts")),
            Slip(h - cover - link - to_middle_row, _("Measure to the centre of the bars")),
        ],
    )
    return area, depth


def place_bars(work: Worksheet) -> None:
    """From the bars on the sheet to A_s and d, and to A_s2 and d_2 if there are top bars."""
    work.need(cover, s_min)
    layers = [(_TENSION_ROW, _tension_formulas(work[rows] > 1))]
    if n_bars_2 in work:
        row = _COMPRESSION_ROWS[code_of(work).gives(s_min_2)]
        layers.append((row, (_COMPRESSION_AREA, _COMPRESSION_DEPTH)))
    for (width, fits), formulas in layers:
        work.write(width, fits, *formulas)


def bars_are_inside(work: Worksheet) -> bool:
    """Whether the highest tension bars are clear of the top cover and of any top bars."""
    spread = (work[rows] - 1) * (work[diameter] + work[s_min])
    highest_edge = work[d] - spread / 2 - work[diameter] / 2
    top_bars = work[diameter_2] + work[s_min] if n_bars_2 in work else 0
    return highest_edge >= top_bars + (work[cover] + work[link] if top_bars else 0)


def note_durability(work: Worksheet, least_cover: float | None) -> None:
    """Without a cover or a least cover among the inputs, the code's own is stated."""
    if cover not in work and least_cover is None:
        work.need(q.c_min_dur)


_COVER_ENOUGH = Check(
    "cover_enough",
    cover >= cover_req,
    why=_("Is the cover thick enough?"),
    yes=_("The cover is thick enough"),
    no=_("The cover is too thin for these bars in this exposure"),
)
_PITCH = Formula(s, (b - 2 * (cover + link) - diameter) / (n_bars - 1))
_ENOUGH_BARS = Check(
    "enough_bars",
    n_bars >= n_bars_min,
    why=_("Are there enough bars for this width?"),
    no=_("A member of this width needs at least two bars"),
)


def check_largest_spacing(work: Worksheet) -> bool:
    """After `place_bars`: whether the bars are as close as the code asks, if it sets a limit."""
    if work[n_bars] < 2 or not has_largest_spacing(work):
        return True
    if s not in work:
        work.compute(_PITCH)
    return work.require(CLOSE_ENOUGH)


def check_spacing(work: Worksheet) -> None:
    """After `place_bars`: the gaps between the bars, and any limit on how wide they may be."""
    if work[n_bars] > 1:
        work.write(_PITCH, CLEAR_DISTANCE)
        check_largest_spacing(work)
    elif code_of(work).sets(work, n_bars_min):
        work.require(_ENOUGH_BARS)


@calculation(
    _("Cover, spacing and effective depth"),
    results=[cover, A_s, d, A_s2, d_2],
    example={"b": 200, "h": 600, "n_bars": 2, "diameter": 28, "c_min_dur": 30},
    picture=layout_picture,
    sketch=section_sketch,
)
def layout(
    work: Worksheet,
    *,
    b: Width,
    h: OverallDepth,
    n_bars: Annotated[float, Number(n_bars, (1, 10), most=1000, whole=True)],
    diameter: Annotated[float, bar_size(diameter)],
    rows: Annotated[float, Number(rows, (1, 3), most=10, whole=True)] = 1,
    n_bars_2: Annotated[float, Number(n_bars_2, (1, 10), most=1000, whole=True)] | None = None,
    diameter_2: Annotated[float, bar_size(diameter_2)] | None = None,
    cover: Cover | None = None,
    c_min_dur: DurabilityCover | None = None,
    exposure: Exposure | None = None,
    link: Link = 8,
    aggregate: Aggregate = 20,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """Whether `rows` rows of `n_bars` bars fit, and the effective depth that they give.

    Give the nominal `cover`, or have it worked out from `exposure` or `c_min_dur`. A `cover` that
    comes with an `exposure` is checked against it.
    """
    if (n_bars_2 is None) != (diameter_2 is None):
        name, value = ("n_bars_2", n_bars_2) if diameter_2 is None else ("diameter_2", diameter_2)
        raise bad_input(name, value, _("compression bars need both n_bars_2 and diameter_2."))
    if diameter_2 is not None and diameter_2 > diameter:
        work.warn(_("Cover and spacing are set by the tension bars; check them for the top bars."))
    if exposure and c_min_dur is not None:
        raise bad_input("c_min_dur", c_min_dur, _("give either this or the exposure."))
    if exposure:
        work.write(_("Durability"), q.c_min_dur)
        if cover is not None:
            work.require(_COVER_ENOUGH)
    note_durability(work, c_min_dur)
    work.heading(_("Placing the bars"))
    place_bars(work)
    if not bars_are_inside(work):
        raise bad_input("h", h, _("the section is too shallow for these bars and their cover."))
    check_spacing(work)
