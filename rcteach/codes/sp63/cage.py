"""Links, column bars and bars at supports under SP 63.13330, 10.2 and 10.3."""

from functools import cache

import sympy

from rcteach.codes.bars import ONE_BAR
from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import cage as c
from rcteach.codes.contracts.detailing import diameter_2, link
from rcteach.codes.quantities import A_c, A_s, A_s2, b, cover, d, diameter, h
from rcteach.codes.sp63.tables import clause
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Worksheet
from rcteach.derivation.units import mm, percent
from rcteach.text import _

mu_min = Quantity("mu_min", percent, _("Least ratio of steel at one face"))
mu_face = Quantity("mu_face", percent, _("Ratio of compression steel at one face"), "mu'")
mu_heavy = Quantity("mu_heavy", percent, _("Ratio above which links are closer"), "mu_lim")
a_s = Quantity("a_s", mm, _("Distance from a face to the centre of its bars"), "a")

_BUCKLING, _TO_SUPPORTS = clause("10.3.14"), clause("10.3.10")
_HEAVY = Check(
    "heavily_reinforced",
    mu_face > mu_heavy,
    why=_("Is there much compression steel at one face?"),
    yes=_("The links must be closer"),
    no=_("The usual spacing will do"),
    ref=_BUCKLING,
)
_FACE_OF_A_BEAM = Formula(mu_face, A_s2 / (b * d))
_AXIS_DISTANCE = Formula(a_s, cover + link + diameter / 2)
_FACE_OF_A_COLUMN = Formula(
    mu_face, Max(c.n_b / (b * (h - a_s)), c.n_h / (h * (b - a_s))) * ONE_BAR
)


def _against_buckling(size: Quantity, heavy: bool) -> tuple[sympy.Expr, int]:
    return (10 * size, 300) if heavy else (15 * size, 500)


@cache
def _link_spacing(near_support: bool, heavy: bool | None) -> Formula:
    """`heavy` is None where no compression bars count."""
    limits = [0.5 * d, 300] if near_support else [0.75 * d, 500]
    if heavy is not None:
        limits += _against_buckling(diameter_2, heavy)
    ref = clause("10.3.13" if heavy is None else "10.3.13, 10.3.14")
    return Formula(c.s_w_max, Min(*dict.fromkeys(limits)), ref=ref, empirical=True)


def _beam_links(work: Worksheet) -> None:
    near_support, heavy = work.chosen["zone"] == "support", None
    if work[h] < 150 and not near_support:
        work.note(
            _("A beam this shallow may do without links where the concrete carries the shear.")
        )
    if diameter_2 in work:
        work.compute(_FACE_OF_A_BEAM)
        heavy = work.decide(_HEAVY)
    work.compute(_link_spacing(near_support, heavy))


_TIE_SPACING = {
    heavy: Formula(
        c.s_tie_max,
        Min(*_against_buckling(diameter, heavy)),
        why=_("Largest spacing of the ties, so that the bars cannot buckle"),
        ref=_BUCKLING,
        empirical=True,
    )
    for heavy in (False, True)
}


def _ties(work: Worksheet) -> None:
    if max(work[b], work[h]) > 400 or max(work[c.n_b], work[c.n_h]) > 4:
        work.note(
            _("One tie is not enough: every second bar needs a tie's corner, at most 400 mm apart.")
        )
    work.compute(_FACE_OF_A_COLUMN)
    work.compute(_TIE_SPACING[work.decide(_HEAVY)])


_TO_THE_SUPPORT = {
    member: Formula(c.A_s_end_min, A_s / parts, ref=_TO_SUPPORTS)
    for member, parts in (("beam", 2), ("slab", 3))
}


def _to_the_support(work: Worksheet) -> None:
    if work.chosen["member"] == "beam":
        work.note(_("At least two bars must reach the support of a beam."))
    work.compute(_TO_THE_SUPPORT[work.chosen["member"]])


CHAPTER = Chapter(
    rules={
        c.s_w_max: _beam_links,
        c.s_tie_max: _ties,
        c.A_s_end_min: _to_the_support,
        c.link_min: lambda work: work.state(c.link_min, 6, ref=clause("10.3.12")),
        c.slenderness_max: lambda work: work.state(c.slenderness_max, 120, ref=clause("10.2.2")),
        mu_heavy: lambda work: work.state(mu_heavy, 1.5, ref=_BUCKLING),
        c.s_b_max: lambda work: work.state(c.s_b_max, 400, ref=clause("10.3.8")),
        c.s_h_max: lambda work: work.state(c.s_h_max, 500, ref=clause("10.3.8")),
        **by_result(
            _AXIS_DISTANCE,
            Formula(
                mu_min,
                Min(Max(0.1 + 0.15 * (c.slenderness - 17) / (87 - 17), 0.1), 0.25),
                ref=clause("10.3.6"),
                empirical=True,
            ),
            Formula(
                c.A_s_tot_min,
                2 * mu_min * A_c,
                why=_("Least area of all the bars, taken as spread round the section"),
                ref=clause("10.3.6"),
            ),
            Formula(c.tie_min, Max(diameter / 4, 6), ref=clause("10.3.12"), empirical=True),
            Formula(
                c.l_end_min,
                5 * diameter,
                why=_(
                    "Least length past the face of the support, if the concrete alone carries "
                    "the shear; otherwise the bars need their anchorage length"
                ),
                ref=clause("10.3.27"),
            ),
        ),
    },
    symbols={
        "diameter": "d_s",
        "diameter_2": "d_s'",
        "link": "d_sw",
        "link_min": "d_sw_min",
        "tie_min": "d_sw_min",
    },
    ignores=["near_joint", "precast"],
    lacks=[c.legs_min, c.s_t_max, c.A_s_tot_max, c.diameter_min, c.diameter_max],
)
