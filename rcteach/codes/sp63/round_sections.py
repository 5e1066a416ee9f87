"""Annex D: circles and rings with bars spread evenly round them."""

import sympy

from rcteach.codes.contracts.columns import A_s_tot, D, M_Rd, r_s, wall, xi_cir
from rcteach.codes.quantities import A_c, N_Ed, f_cd, f_ycd, f_yd, f_yk
from rcteach.derivation import Balance, Check, Eq, Formula, Min, Quantity, Worksheet
from rcteach.derivation.algebra import Operand, product, quotient
from rcteach.derivation.units import kN, mm, ratio
from rcteach.text import Text, _

N_b = Quantity("N_b", kN, _("Force that the whole concrete section can carry"))
N_s = Quantity("N_s", kN, _("Force that all the bars can carry in tension"))
N_sc = Quantity("N_sc", kN, _("Force that all the bars can carry in compression"))
r_mean = Quantity("r_mean", mm, _("Mean radius of the ring"), "r_m")
xi_cir_1 = Quantity(
    "xi_cir_1", ratio, _("Compressed share, corrected for a small force"), "xi_cir1"
)
xi_cir_2 = Quantity(
    "xi_cir_2", ratio, _("Compressed share, corrected for a large force"), "xi_cir2"
)
phi_s = Quantity("phi_s", ratio, _("Factor for the work of the stretched bars"), "phi")

_FEWEST_BARS, _STRONGEST_STEEL = 7, 400


def _annex(number: int) -> Text:
    return _("SP 63.13330, eq. D.{number}").fill(number=str(number))


def _sine(share: Quantity, turns: int = 1) -> Operand:
    return sympy.sin(product(turns, sympy.pi, share), evaluate=False)


def _over_pi(value: Operand, times: int = 1) -> Operand:
    return quotient(value, product(times, sympy.pi))


_FORCES = [Formula(N_b, f_cd * A_c), Formula(N_s, f_yd * A_s_tot)]

_BARS_STRETCHED = Check(
    "bars_stretched",
    N_Ed <= 0.77 * N_b + 0.645 * N_s,
    why=_("Are some of the bars in tension?"),
    yes=_("yes"),
    no=_("no"),
    ref=_annex(7),
)
_SEGMENT = _over_pi(N_b * _sine(xi_cir, 2), 2)
# Copies of the 2012 text have D.8 and D.9 under each other's condition, which leaves a circle no
# strength in pure bending.
_CIRCLE_BALANCE = {
    stretched: Balance(
        "balance",
        equation,
        unit=kN,
        why=_("Iterate on the compressed share until the forces balance"),
        ref=_("SP 63.13330, D.2, with eq. D.8 and D.9 exchanged"),
    )
    for stretched, equation in (
        (True, Eq(xi_cir * (N_b + 2.55 * N_s), N_Ed + N_s + _SEGMENT)),
        (False, Eq(xi_cir * (N_b + N_s), N_Ed + _SEGMENT)),
    )
}
_STRETCHED_BARS = Formula(phi_s, Min(1.6 * (1 - 1.55 * xi_cir) * xi_cir, 1))
_CIRCLE = Formula(
    M_Rd,
    _over_pi(N_b * D * _sine(xi_cir) ** 3, 3) + N_s * (_over_pi(_sine(xi_cir)) + phi_s) * r_s,
    ref=_annex(6),
)

_RING_SHARE = [
    Formula(N_sc, f_ycd * A_s_tot),
    Formula(r_mean, (D - wall) / 2),
    Formula(xi_cir, (N_Ed + N_s) / (N_b + N_sc + 1.7 * N_s), ref=_annex(1)),
]
_SMALL_FORCE, _LARGE_FORCE = (
    Check(name, relation, why=why, yes=_("yes"), no=_("no"))
    for name, relation, why in (
        ("small_force", xi_cir <= 0.15, _("Is only a little of the ring compressed?")),
        ("large_force", xi_cir >= 0.6, _("Is most of the ring compressed?")),
    )
)


def _ring_moment(share: Quantity, stretched: Operand, number: int) -> Formula:
    compressed = _over_pi((N_b * r_mean + N_sc * r_s) * _sine(share))
    return Formula(M_Rd, compressed + stretched, ref=_annex(number))


_RING = [_ring_moment(xi_cir, N_s * r_s * (1 - 1.7 * xi_cir) * (0.2 + 1.3 * xi_cir), 2)]
_RING_SMALL = [
    Formula(xi_cir_1, (N_Ed + 0.75 * N_s) / (N_b + N_sc), ref=_annex(3)),
    _ring_moment(xi_cir_1, 0.295 * N_s * r_s, 3),
]
_RING_LARGE = [Formula(xi_cir_2, N_Ed / (N_b + N_sc), ref=_annex(5)), _ring_moment(xi_cir_2, 0, 4)]


def round_share(work: Worksheet) -> None:
    if work.chosen["n_bars"] < _FEWEST_BARS:
        work.warn(_("Annex D is meant for at least seven bars."))
    work.write(*_FORCES)
    if wall in work:
        if work[wall] > work[D] / 4:
            work.warn(_("Annex D is meant for rings whose hole is at least half their diameter."))
        work.write(*_RING_SHARE)
        return
    if work[f_yk] > _STRONGEST_STEEL:
        work.warn(_("For a circle, Annex D is meant for steel up to A400."))
    stretched = work.decide(_BARS_STRETCHED)
    work.iterate(xi_cir, _CIRCLE_BALANCE[stretched], between=(0, 1), follow=lambda sheet: None)
    if stretched:
        work.compute(_STRETCHED_BARS)
    else:
        work.state(phi_s, 0)


def round_resistance(work: Worksheet) -> None:
    work.need(xi_cir)
    if wall not in work:
        formulas = [_CIRCLE]
    elif work.decide(_SMALL_FORCE):
        formulas = _RING_SMALL
    else:
        formulas = _RING_LARGE if work.decide(_LARGE_FORCE) else _RING
    work.write(*formulas)
