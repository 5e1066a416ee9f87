"""SP 63 on prestress, section 9.

Elastic shortening is no listed loss here: the force acts on the transformed section instead.
"""

from functools import cache

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.prestress import E_p, diameter, f_cp, f_p01k, mu
from rcteach.codes.contracts.time import h_0
from rcteach.codes.materials import Form, Material, MaterialTable
from rcteach.codes.shared import losses, snip_losses
from rcteach.codes.shared.losses import IN_DEGREES, add_up, is_pretensioned, tendon_form
from rcteach.codes.shared.tendon_limit import CAPPED_OVER_TENDONS
from rcteach.codes.sp63 import release, second_losses, tables
from rcteach.codes.sp63.tables import by_class, clause, equation, table
from rcteach.derivation import Check, Formula, Max, Quantity, Worksheet
from rcteach.derivation.rulebook import NoRuleError
from rcteach.derivation.units import MPa, per_m, ratio
from rcteach.text import _

omega = Quantity("omega", per_m, _("Friction in a metre of straight duct"))
eta_bond = Quantity("eta_bond", ratio, _("Bond factor of the tendon at release"), "eta")
R_btp = Quantity("R_btp", MPa, _("Design tensile strength at transfer"), "R_bt_p")
f_cp_min = Quantity("f_cp_min", MPa, _("Least strength at transfer"), "R_bp_min")

_TENDONS = MaterialTable(
    [
        Material(
            steel.name, f_p01k, steel.strength,
            {p.f_pd: steel.table[tables.R_s_table], E_p: steel.table.get(q.E_s, 200_000)},
            steel.ref, True, steel.aliases, steel.form,
        )
        for steel in tables.STEELS
        if steel.prestressing
    ],
    f_p01k, (600, 1700), (500, 3000), Form.STRAND,
)  # fmt: skip

_JACKING_LIMITS = {
    bar: Formula(p.sigma_p_max, (0.9 if bar else 0.8) * f_p01k, clause="jacking")
    for bar in (False, True)
}


def _is_bar(work: Worksheet) -> bool:
    return tendon_form(work) is Form.RIBBED


# ω, then δ for strand and for ribbed bars.
_DUCTS = {
    "metal": (0.003, 0.35, 0.4),
    "rigid former": (0, 0.55, 0.65),
    "flexible former": (0.0015, 0.55, 0.65),
    "open": (0, 0.55, 0.65),
}
_WOBBLE = Formula(omega, mu * p.k)


def _from_duct(work: Worksheet, quantity: Quantity, column: int) -> float:
    duct = work.chosen.get("duct")
    label = None if duct else _("for a metal duct")
    return work.state(quantity, _DUCTS[duct or "metal"][column], ref=table("9.1"), label=label)


def _straight_friction(work: Worksheet) -> float:
    return work.compute(_WOBBLE) if p.k in work else _from_duct(work, omega, 0)


@cache
def _summed_friction(distance: Quantity) -> Formula:
    return Formula(
        p.beta_mu, omega * distance + mu * p.theta, ref=clause("9.1.7"), slips=[IN_DEGREES]
    )


def _friction_to_section(work: Worksheet) -> float:
    if work.chosen.get("deflected"):
        raise NoRuleError(_("SP 63 has no rule here for friction at deflectors."))
    return work.compute(_summed_friction(losses.from_jack(work)))


def _draw_in(work: Worksheet) -> float:
    length = p.L_bed if is_pretensioned(work) else losses.stressed_length(work)
    return work.compute(losses.even_draw_in(length, "draw-in"))


def _first_losses(work: Worksheet) -> None:
    if not is_pretensioned(work):
        add_up(work, p.Delta_sigma_1, [p.Delta_sigma_sl, p.Delta_sigma_mu])
        return
    found = [p.Delta_sigma_pr, *([p.Delta_sigma_T] * losses.is_heated(work))]
    if not losses.is_electrothermal(work):
        found += [p.Delta_sigma_f, p.Delta_sigma_sl]
    add_up(work, p.Delta_sigma_1, found + [p.Delta_sigma_mu] * bool(work.chosen.get("deflected")))


_STRONG_ENOUGH_FOR_TRANSFER = Check(
    "strong_at_transfer",
    f_cp >= f_cp_min,
    why=_("Is the concrete strong enough for transfer?"),
    yes=_("The strength at transfer is enough"),
    no=_("The concrete is too weak for transfer"),
    ref=clause("6.1.6"),
)


_LIMIT_AT_TRANSFER = Formula(
    p.sigma_c_lim0,
    0.9 * f_cp,
    why=_("Limit on compression at transfer, where later loads do not add to it"),
    clause="transfer",
)


def _limit_at_transfer(work: Worksheet) -> None:
    work.require(_STRONG_ENOUGH_FOR_TRANSFER)
    if work[q.f_ck_cube] < 20:
        work.warn(_("SP 63 asks for at least class B20 in a prestressed member."))
    work.compute(_LIMIT_AT_TRANSFER)


def _bond_factor(work: Worksheet) -> float:
    form, size = tendon_form(work), work[diameter]
    if form is Form.RIBBED:
        value = 2.5
    elif form is Form.STRAND:
        value = 2.2 if size >= 9 else 1.7
    else:
        value = 1.8 if size >= 4 else 1.7
    return work.state(eta_bond, value, ref=clause("10.3.24"))


_TRANSFER_LENGTHS = {
    strand: Formula(
        p.l_pt,
        Max(p.sigma_pm0 * diameter / (4 * p.f_bpt), 10 * diameter, 300 if strand else 200),
        why=_("Bond along this length balances the force in the tendon"),
        ref=equation("9.15"),
        empirical=True,
    )
    for strand in (False, True)
}

# The plastic factor holds for rectangles, and for T-sections whose flange is compressed.
_CRACKING_STRESSES = {
    True: Formula(p.f_ct_cr, 1.3 * q.f_ctk, ref=equation("8.122")),
    False: Formula(p.f_ct_cr, q.f_ctk, why=_("For this shape, no plastic strain is counted on")),
}

_SYMBOLS = {
    "f_p01k": "R_sp_n", "f_pd": "R_sp", "E_p": "E_sp", "A_p": "A_sp", "A_p2": "A_sp'",
    "sigma_p0": "sigma_sp", "sigma_pi": "sigma_sp", "sigma_p_max": "sigma_sp_max",
    "sigma_pm0": "sigma_sp_I", "sigma_pmt": "sigma_sp_II", "P_m0": "P_I", "P_mt": "P_II",
    "P_net": "P", "f_cp": "R_bp", "mu": "delta", "f_bpt": "R_bond", "l_pt": "l_p",
    "Delta_sigma_pr": "Delta_sigma_sp1", "Delta_sigma_T": "Delta_sigma_sp2",
    "Delta_sigma_f": "Delta_sigma_sp3", "Delta_sigma_sl": "Delta_sigma_sp4",
    "Delta_sigma_s": "Delta_sigma_sp5", "Delta_sigma_c": "Delta_sigma_sp6",
    "Delta_sigma_mu": "Delta_sigma_sp7", "Delta_sigma": "Delta_sigma_sp", "Delta_T": "Delta_t",
    "Delta_sigma_csr": "Delta_sigma_sp5.6", "A_c": "A", "I_c": "I", "z_cp": "y_s", "M_cr": "M_crc",
    "Delta_eps_py": "eps_s_el", "xi_eff_lim": "xi_R", "xi_eff": "xi", "x_eff": "x_b",
}  # fmt: skip

CHAPTER = Chapter(
    rules={
        **losses.MECHANICS,
        **snip_losses.Losses(unconfirmed=False).rules,
        **second_losses.RULES,
        **release.RULES,
        **CAPPED_OVER_TENDONS,
        E_p: lambda work: work.state(E_p, 195_000, ref=clause("6.2")),
        p.sigma_p_max: lambda work: work.compute(_JACKING_LIMITS[_is_bar(work)]),
        omega: _straight_friction,
        mu: lambda work: _from_duct(work, mu, 2 if _is_bar(work) else 1),
        p.beta_mu: _friction_to_section,
        p.Delta_sigma_sl: _draw_in,
        p.Delta_sigma_1: _first_losses,
        p.sigma_c_lim0: _limit_at_transfer,
        p.f_ct_0: by_class(p.f_ct_0, "R_btn", table("6.7"), f_cp, "B"),
        p.f_ct_cr: lambda work: work.compute(
            _CRACKING_STRESSES[q.b in work and p.b_f2 not in work]
        ),
        eta_bond: _bond_factor,
        R_btp: by_class(R_btp, "R_bt", table("6.8"), f_cp, "B"),
        p.l_pt: lambda work: work.compute(_TRANSFER_LENGTHS[tendon_form(work) is Form.STRAND]),
        **by_result(
            Formula(p.f_pd, f_p01k / q.gamma_s, clause="steel"),
            Formula(p.sigma_c_lim0_top, 0.7 * f_cp, clause="transfer"),
            Formula(f_cp_min, Max(15, 0.5 * q.f_ck_cube), ref=clause("6.1.6"), empirical=True),
            Formula(f_cp, f_cp_min, why=_("Strength at transfer: the least allowed, unless given")),
            Formula(p.f_bpt, eta_bond * R_btp, ref=equation("10.2")),
            Formula(
                p.Delta_eps_py,
                (p.f_pd + 400 - 0.9 * p.sigma_pmt) / E_p,
                ref=equation("9.16"),
                empirical=True,
            ),
        ),
    },
    clauses={
        "jacking": clause("9.1.1"),
        "relaxation": clause("9.1.3"),
        "heat curing": clause("9.1.4"),
        "form": clause("9.1.5"),
        "draw-in": clause("9.1.6"),
        "total": clause("9.1.10"),
        "transfer": clause("9.1.11"),
        "cracking moment": equation("9.36"),
        "bending": clause("9.2.7"),
    },
    symbols=_SYMBOLS,
    ignores=[p.relaxation_class, p.rho_1000, p.t_hours, p.Delta_sigma_pr, "bond", "release"],
    tendons=_TENDONS,
    lacks=[
        f_p01k,
        p.sigma_pm0_max,
        p.Delta_sigma_el,
        p.Delta_sigma_j,
        p.Delta_sigma_w,
        p.sigma_c_lim,
        p.l_bpd,
        h_0,
    ],
)
