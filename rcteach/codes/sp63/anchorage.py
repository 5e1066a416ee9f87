"""Bond, anchorage, laps and bends under SP 63.13330, 10.3.21 to 10.3.33."""

from functools import cache

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import anchorage as a
from rcteach.codes.materials import Form
from rcteach.codes.quantities import diameter, f_ctd, f_ctk
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Check, Formula, Max, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import product
from rcteach.derivation.units import ratio
from rcteach.text import _

alpha_end = Quantity("alpha_end", ratio, _("Factor for tension or compression"), "alpha")

_BOND, _ANCHORAGE, _LAP = clause("10.3.24"), clause("10.3.25"), clause("10.3.30")
_SURFACES = {
    Form.PLAIN: (1.5, _("plain bar")),
    Form.WIRE: (2, _("cold-worked, ribbed")),
    Form.RIBBED: (2.5, _("hot-rolled, ribbed")),
}


def _is_tendon(work: Worksheet) -> bool:
    """Strand and high-strength wire, which are never used without prestress."""
    steel = work.chosen["steel"]
    return steel.prestressing and steel.form is not Form.RIBBED


def _surface(work: Worksheet) -> None:
    form = work.chosen["steel"].form
    if not _is_tendon(work):
        factor, label = _SURFACES[form]
    elif form is Form.STRAND:
        factor, label = 2.2 if work[diameter] >= 9 else 1.7, _("prestressed strand")
    else:
        factor, label = 1.8 if work[diameter] >= 4 else 1.7, _("prestressed wire")
    work.state(a.eta_surface, factor, ref=_BOND, label=label)


def _size(work: Worksheet) -> None:
    if work[diameter] > 40:
        work.warn(_("SP 63 has no bars thicker than 40 mm; the factor for 40 mm is used."))
    work.state(a.eta_size, 1 if work[diameter] <= 32 or _is_tendon(work) else 0.9, ref=_BOND)


_BOND_STRENGTH = Formula(
    a.f_bd,
    a.eta_surface * a.eta_size * f_ctd,
    ref=equation("10.2"),
    slips=[Slip({f_ctd: f_ctk}, _("Use the design tensile strength, $f_ctd$"))],
)


def _bond_strength(work: Worksheet) -> None:
    if work.chosen["bond"] == "poor":
        work.warn(_("SP 63 makes no difference between good and poor bond conditions."))
    work.compute(_BOND_STRENGTH)


@cache
def _length(result: Quantity, least: Quantity, factor: Quantity, saves: bool) -> Formula:
    needed = product(factor, a.l_b_rqd, 1 - a.saving if saves else 1)
    slips = [
        Slip(least, _("The least length is only a floor: take the larger of the two")),
    ]
    return Formula(result, Max(needed, least), clause=result.name, slips=slips)


def _finish(work: Worksheet, result: Quantity, least: Formula, factor: Quantity) -> None:
    saves = a.saving in work and not _is_tendon(work)
    if a.saving in work and not saves:
        work.warn(_("Nothing may be saved on a tendon."))
    if work.chosen["shape"] == "bent" and a.saving not in work:
        work.note(_("SP 63 has no formula for a bend. It may save up to 30 %: give saving."))
    work.write(least, _length(result, least.result, factor, saves))


_LEAST = {
    tendon: Formula(
        a.l_b_min,
        Max(*([] if tendon else [0.3 * a.l_b]), 15 * diameter, 200),
        ref=_ANCHORAGE,
        empirical=True,
    )
    for tendon in (False, True)
}


def _anchorage(work: Worksheet) -> None:
    pushed = work.chosen["force"] == "compression" and not _is_tendon(work)
    work.state(alpha_end, 0.75 if pushed else 1, ref=_ANCHORAGE)
    _finish(work, a.l_bd, _LEAST[_is_tendon(work)], alpha_end)


# By the per cent of bars that may be lapped in one section at the lowest factor.
_CROWDED = {
    share: Formula(
        a.alpha_lap,
        1.2 + 0.8 * (a.lapped - share) / (100 - share),
        why=_("Factor for lapping, rising to 2 when all bars are lapped in one section"),
        ref=_LAP,
        empirical=True,
    )
    for share in (25, 50)
}
_LEAST_LAP = Formula(
    a.l_0_min, Max(0.4 * a.alpha_lap * a.l_b, 20 * diameter, 250), ref=_LAP, empirical=True
)
_MAY_BE_LAPPED = Check(
    "may_be_lapped",
    diameter <= 40,
    why=_("May this bar be lapped?"),
    no=_("The bar is too thick to lap: weld it or use a coupler"),
    ref=_LAP,
)


def _lap(work: Worksheet) -> None:
    if _is_tendon(work):
        work.warn(_("These rules for laps are for bars without prestress."))
    work.require(_MAY_BE_LAPPED)
    share = 25 if work.chosen["steel"].form is Form.PLAIN else 50
    in_tension = work.chosen["force"] == "tension"
    if in_tension and work[a.lapped] > share:
        work.compute(_CROWDED[share])
    else:
        work.state(a.alpha_lap, 1.2 if in_tension else 0.9, ref=_LAP)
    _finish(work, a.l_0, _LEAST_LAP, a.alpha_lap)
    if in_tension:
        work.note(_("The links along the lap must carry half the force of the lapped bars."))


_MANDREL = {
    times: Formula(a.mandrel_bar, times * diameter, ref=clause("10.3.33"))
    for times in (2.5, 4, 5, 8)
}


def _mandrel(work: Worksheet) -> None:
    thin, thick = (2.5, 4) if work.chosen["steel"].form is Form.PLAIN else (5, 8)
    work.compute(_MANDREL[thin if work[diameter] < 20 else thick])


CHAPTER = Chapter(
    rules={
        a.f_bd: _bond_strength,
        a.eta_surface: _surface,
        a.eta_size: _size,
        a.l_bd: _anchorage,
        a.l_0: _lap,
        a.mandrel_bar: _mandrel,
        **by_result(
            Formula(a.gap_max, 4 * diameter, ref=_LAP),
            Formula(a.gap_min, Max(2 * diameter, 30), ref=_LAP, empirical=True),
            Formula(a.stagger, 1.3 * a.l_0, ref=_LAP),
        ),
    },
    clauses={
        "l_b": equation("10.1"),
        "l_bd": equation("10.3"),
        "l_0": equation("10.5"),
        "part anchored": equation("10.4"),
    },
    symbols={
        "diameter": "d_s", "eta_surface": "eta_1", "f_bd": "R_bond", "l_b": "l_0_an",
        "l_b_rqd": "l_an_cal", "l_b_min": "l_an_min", "l_bd": "l_an", "l_bd_full": "l_an_full",
        "alpha_lap": "alpha", "l_0": "l_l", "l_0_min": "l_l_min", "sigma_sd": "sigma_s",
        "F_Rd": "N_s", "mandrel_bar": "d_m_s", "mandrel_min": "d_m",
    },
    ignores=[a.c_d, a.pressure, a.A_st, a.K, a.F_bt, a.a_b, "welded"],
    lacks=[a.mandrel_concrete],
)  # fmt: skip
