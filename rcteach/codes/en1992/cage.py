"""Links, column bars and bars at supports under EN 1992-1-1, section 9."""

from functools import cache

import sympy

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import cage as c
from rcteach.codes.contracts.detailing import diameter_2
from rcteach.codes.quantities import A_c, A_s, N_Ed, b, d, diameter, f_yd, h
from rcteach.derivation import Formula, Max, Min, Slip, Worksheet
from rcteach.text import Text, _

_TIES = Text("EN 1992-1-1, 9.5.3")
_FOR_CRACKS = _("Largest spacing of the links, so that every inclined crack meets one")

LEG_SPACING = Formula(c.s_t_max, Min(0.75 * d, 600), ref=_("EN 1992-1-1, eq. 9.8N"), empirical=True)


@cache
def link_spacing(ref: Text, *limits: sympy.Expr) -> Formula:
    limit = Min(*limits) if len(limits) > 1 else limits[0]
    return Formula(c.s_w_max, limit, why=_FOR_CRACKS, ref=ref, empirical=True)


def link_limits(work: Worksheet) -> list[sympy.Expr]:
    return [0.75 * d, *([15 * diameter_2] if diameter_2 in work else [])]


def beam_links(work: Worksheet) -> None:
    ref = "EN 1992-1-1, 9.2.2(6), 9.2.1.2(3)" if diameter_2 in work else "EN 1992-1-1, 9.2.2(6)"
    work.compute(link_spacing(Text(ref), *link_limits(work)))


_TIE_SPACING = {
    near_joint: Formula(
        c.s_tie_max,
        (0.6 if near_joint else 1) * Min(20 * diameter, b, h, 400),
        why=_("Largest spacing of the ties, so that the bars cannot buckle"),
        ref=_TIES,
        empirical=True,
    )
    for near_joint in (False, True)
}


def _ties(work: Worksheet) -> None:
    work.note(_("A tie holds each corner bar, and no bar is over 150 mm from one that is held."))
    work.compute(_TIE_SPACING[work.chosen["near_joint"]])


_TO_THE_SUPPORT = {
    "beam": Formula(c.A_s_end_min, 0.25 * A_s, ref=Text("EN 1992-1-1, 9.2.1.4"), unconfirmed=True),
    "slab": Formula(c.A_s_end_min, 0.5 * A_s, ref=Text("EN 1992-1-1, 9.3.1.2(1)")),
}

CHAPTER = Chapter(
    rules={
        c.s_w_max: beam_links,
        c.s_tie_max: _ties,
        c.diameter_min: lambda work: work.state(
            c.diameter_min, 8, ref=Text("EN 1992-1-1, 9.5.2(1)"), unconfirmed=True
        ),
        c.A_s_end_min: lambda work: work.compute(_TO_THE_SUPPORT[work.chosen["member"]]),
        **by_result(
            LEG_SPACING,
            Formula(
                c.A_s_tot_min,
                Max(0.1 * N_Ed / f_yd, 0.002 * A_c),
                ref=_("EN 1992-1-1, eq. 9.12N"),
                slips=[Slip(0.002 * A_c, _("The axial force also sets a minimum"))],
            ),
            Formula(c.A_s_tot_max, 0.04 * A_c, ref=Text("EN 1992-1-1, 9.5.2(3)")),
            Formula(c.tie_min, Max(diameter / 4, 6), ref=_TIES, empirical=True),
        ),
    },
    lacks=[
        c.link_min,
        c.legs_min,
        c.slenderness_max,
        c.diameter_max,
        c.s_b_max,
        c.s_h_max,
        c.l_end_min,
    ],
)
