"""Shear by SP 63, 8.1.31 to 8.1.34: the strip between cracks, and the inclined section."""

from collections.abc import Callable
from functools import cache, partial

from rcteach.codes.chapters import Chapter, Rule, by_result
from rcteach.codes.contracts.cage import s_t_max
from rcteach.codes.contracts.shear import (
    ONE_LEG,
    WEB_TOO_THIN,
    A_sl,
    A_sw,
    Delta_F_td,
    F,
    V_abs,
    V_Rd,
    V_Rdc,
    V_Rdmax,
    V_Rds,
    a_sw,
    a_v,
    alpha,
    cot_theta,
    links_are_inclined,
    q,
    rho_w,
    rho_w_min,
    s,
    s_lim,
    s_max,
    z,
)
from rcteach.codes.quantities import N_Ed, V_Ed, b, d, f_cd, f_ctd, f_yd, f_ywd, h
from rcteach.codes.shared import wording
from rcteach.codes.sp63 import inclined
from rcteach.codes.sp63.inclined import V_sup, V_ult, phi_n, phi_sw, q_sw, q_sw_req
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Check, Eq, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import product
from rcteach.derivation.units import MPa, kN, kN_per_m, mm
from rcteach.errors import bad_input
from rcteach.text import _

sigma_cp = Quantity("sigma_cp", MPa, _("Mean axial stress, compression positive"))
q_sw_min = Quantity("q_sw_min", kN_per_m, _("Least force of links that count in full"))
s_count = Quantity("s_count", mm, _("Largest spacing of links that carry shear"))
V_gap = Quantity("V_gap", kN, _("Shear at which a crack can pass between two links"))

Sections = Callable[[Worksheet, bool, bool], float]

LINK_FORCE = Formula(
    q_sw,
    f_ywd * A_sw / s,
    ref=equation("8.59"),
    slips=[ONE_LEG, Slip({f_ywd: f_yd}, _("Use the links' design strength $f_ywd$, not $f_yd$"))],
)
_COMPRESSED = Formula(
    phi_n,
    Max(Min(1 + sigma_cp / f_cd, 1.25, 5 * (1 - sigma_cp / f_cd)), 0),
    ref=clause("8.1.34"),
)
_STRETCHED = Formula(phi_n, Max(1 + sigma_cp / (2 * f_ctd), 0), ref=clause("8.1.34"))


def _axial_factor(work: Worksheet) -> None:
    if work[sigma_cp] > 0:
        if work.compute(_COMPRESSED) == 0:
            work.warn(_("The axial force alone crushes the concrete: the struts carry no shear."))
    elif work.compute(_STRETCHED) == 0:
        work.warn(_("The axial tension has cracked the section through: it carries no shear."))
    elif -work[sigma_cp] > work[f_ctd]:
        work.warn(_("The mean tension exceeds $f_ctd$, so $phi_n$ is used beyond its range."))


@cache
def strip(axial: bool) -> Formula:
    strength = product(0.3, phi_n if axial else 1, f_cd, b, d)
    why = _("The concrete between the cracks crushes")
    return Formula(V_Rdmax, strength, why=why, ref=equation("8.55"))


def _introduce(work: Worksheet) -> None:
    if links_are_inclined(work):
        rule = _("this code has a rule only for links at right angles to the beam's axis.")
        raise bad_input(alpha.name, work[alpha], rule)
    if V_Rdmax not in work:
        work.heading(_("Inclined sections"))
        if a_v in work and F not in work:
            work.note(_("Sections that reach past the point load are not checked."))
    work.compute(strip(work.get(N_Ed, 0) != 0))


_CLOSE_ENOUGH = Check(
    "links_close_enough",
    s <= s_count,
    why=_("Are the links close enough to be counted?"),
    yes=_("They may be counted"),
    no=_("They are not counted"),
    ref=clause("10.3.13"),
)
_NO_GAP = Check(
    "no_crack_between_links",
    V_abs <= V_gap,
    why=_("Does every crack meet a link?"),
    yes=_("They may be counted"),
    no=_("They are not counted"),
    ref=clause("8.1.33"),
)
_STRONG_LINKS = Check(
    "links_count_in_full",
    q_sw >= q_sw_min,
    why=_("Can the links take over when the concrete cracks?"),
    yes=_("They count in full"),
    no=_("They are too weak to count in full"),
    ref=clause("8.1.33"),
)
_WITH_LINKS = Formula(V_Rd, Min(V_sup, V_Rdmax, V_gap), why=_("The least of the limits decides"))
_WITHOUT_LINKS = Formula(V_Rd, Min(V_sup, V_Rdmax), why=_("The least of the limits decides"))


def _links_may_count(work: Worksheet) -> bool:
    if work.get(A_sw, 0) == 0:
        return False
    work.compute(LINK_FORCE)
    return work.decide(_CLOSE_ENOUGH) and (V_Ed not in work or work.decide(_NO_GAP))


def resistance(sections: Sections, work: Worksheet) -> None:
    _introduce(work)
    links = _links_may_count(work)
    weak = links and not work.decide(_STRONG_LINKS)
    if weak and sections(work.draft(), True, True) <= sections(work.draft(), False, False):
        work.note(_("These links add nothing to the concrete alone, and are left out."))
        links = weak = False
    sections(work, links, weak)
    if A_sw in work and not links:
        work.state(V_Rds, 0, label=_("links not counted"))
    work.compute(_WITH_LINKS if links else _WITHOUT_LINKS)


@cache
def _simplified_shares(axial: bool, near_support: bool) -> tuple[Formula, Formula, Formula]:
    gain = Min(Max(2.5 * d / a_v, 1), 5) if near_support else 1
    length = Min(d, a_v) if near_support else d
    concrete = product(0.5, phi_n if axial else 1, f_ctd, b, d, gain)
    return (
        Formula(V_Rdc, concrete, ref=equation("8.61")),
        Formula(V_Rds, q_sw * length, ref=equation("8.62")),
        Formula.solved_from(
            Eq(V_Rdc + q_sw_req * length, V_abs),
            q_sw_req,
            why=_("The links carry what the concrete leaves"),
        ),
    )


def _simplified(work: Worksheet) -> tuple[Formula, Formula, Formula]:
    if q in work or F in work:
        work.warn(_("The simplified check takes no loads: it uses $V_Ed$ in full."))
    formulas = _simplified_shares(work.get(N_Ed, 0) != 0, a_v in work)
    work.compute(formulas[0])
    return formulas


_SIMPLIFIED_SUMS = {
    links: Formula(V_sup, shares, why=V_ult.meaning, ref=equation("8.60"))
    for links, shares in ((True, V_Rdc + V_Rds), (False, V_Rdc))
}


def normal_section(work: Worksheet, links: bool, weak_links: bool) -> float:
    """The simplified check, which has no allowance for weak links."""
    counted = links and not weak_links
    _concrete, of_links, _required = _simplified(work)
    if counted:
        work.compute(of_links)
    return work.compute(_SIMPLIFIED_SUMS[counted])


_STRIP_HOLDS = Check(
    "web_suffices",
    V_abs <= V_Rdmax,
    why=_("Do the struts carry the shear?"),
    yes=_("The web is thick enough"),
    no=WEB_TOO_THIN,
)
_LINKS_NEEDED = Check("links_needed", q_sw_req > 0, **wording.LINKS_NEEDED)
_AREA = Formula(a_sw, Max(q_sw_req, q_sw_min) / f_ywd)
COUNTED_SPACING = Formula(s_lim, Min(s_count, f_ctd * b * d**2 / V_abs), ref=clause("8.1.33"))
_NOMINAL_SPACING = Formula(s_lim, s_max)


def _required_links(force: Callable[[Worksheet], float], work: Worksheet) -> None:
    _introduce(work)
    if not work.require(_STRIP_HOLDS):
        return
    force(work)
    if work.decide(_LINKS_NEEDED):
        work.write(_AREA, COUNTED_SPACING)
    else:
        work.state(a_sw, 0, label=_("the spacing alone decides"))
        work.compute(_NOMINAL_SPACING)


def _procedures(sections: Sections, force: Callable[[Worksheet], float]) -> dict[Quantity, Rule]:
    check = partial(resistance, sections)
    return {V_Rdc: check, V_Rd: check, a_sw: partial(_required_links, force)}


SIMPLIFIED = Chapter(
    rules=_procedures(normal_section, lambda work: work.compute(_simplified(work)[2])),
    symbols={"V_Rdc": "Q_b1", "V_Rds": "Q_sw_1", "V_sup": "Q_ult"},
)

CHAPTER = Chapter(
    rules={
        phi_n: _axial_factor,
        phi_sw: lambda work: work.state(phi_sw, 0.75, ref=equation("8.58")),
        **_procedures(inclined.worst_section, inclined.required_force),
        **by_result(
            Formula(sigma_cp, N_Ed / (b * h)),
            Formula(q_sw_min, 0.25 * f_ctd * b),
            Formula(V_gap, f_ctd * b * d**2 / s, ref=clause("8.1.33")),
            Formula(s_count, Min(0.5 * d, 300), ref=clause("10.3.13"), empirical=True),
            Formula(s_max, Min(0.75 * d, 500), ref=clause("10.3.13"), empirical=True),
        ),
    },
    symbols={
        "V_Rdc": "Q_b", "V_Rds": "Q_sw", "V_Rdmax": "Q_strip", "V_Rd": "Q_lim", "V_ult": "Q_ult",
        "V_sup": "Q_sup", "V_crack": "Q_C", "V_gap": "Q_gap", "s": "s_w", "a_v": "a", "z": "z_s",
    },
    ignores=[A_sl, cot_theta],
    methods={"simplified": SIMPLIFIED},
    lacks=[z, s_lim, rho_w, rho_w_min, s_t_max, Delta_F_td],
)  # fmt: skip
