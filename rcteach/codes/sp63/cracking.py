"""Crack formation and crack widths by SP 63.13330, 8.2 and 9.3."""

from collections.abc import Callable
from functools import cache

import sympy

from rcteach.codes.chapters import Chapter, Rule, by_result
from rcteach.codes.contracts import cracking as c
from rcteach.codes.contracts.cracking import (
    A_I,
    I_I,
    I_II,
    A_c_eff,
    M,
    M_cr,
    N,
    P,
    alpha_eff,
    f_ct_eff,
    h_c_eff,
    s_r,
    sigma_s,
    sigma_s_total,
    x,
    x_I,
)
from rcteach.codes.materials import Form
from rcteach.codes.quantities import A_s, E_s, b, d, diameter, f_ck, f_ctk, h, phi
from rcteach.codes.shared.elastic import (
    MODULAR_RATIO,
    bottom_area,
    cracked_section,
    tagged,
    whole_section,
)
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import product
from rcteach.derivation.rulebook import NoRuleError
from rcteach.derivation.units import MPa, mm, mm3, ratio
from rcteach.text import _

W_pl = Quantity("W_pl", mm3, _("Section modulus with the plastic strain of the tension zone"))
r = Quantity("r", mm, _("Distance from the centroid to the upper kern point"))
z = Quantity("z", mm, _("Lever arm of the internal forces"))
eps_b1_red = Quantity("eps_b1_red", ratio, _("Strain at the corner of the bilinear law"))
sigma_s_cr = Quantity(
    "sigma_s_cr", MPa, _("Stress in the steel just after the crack"), "sigma_s_crc"
)
psi_s = Quantity("psi_s", ratio, _("Mean strain of the steel over its strain at a crack"))
psi_s_total = tagged(psi_s, "tot")
phi_1 = Quantity("phi_1", ratio, _("Factor for the load's duration (1 if short, 1.4 if long)"))
phi_2 = Quantity("phi_2", ratio, _("Factor for bond (0.5 for ribbed bars, 0.8 for plain ones)"))
phi_3 = Quantity("phi_3", ratio, _("Factor for the kind of load (1 in bending, 1.2 in tension)"))
w_2 = Quantity("w_2", mm, _("Width from the whole load, acting briefly"), "a_crc_2")
w_3 = Quantity("w_3", mm, _("Width from the sustained load, acting briefly"), "a_crc_3")

SHORT_TERM_STRAIN = 0.0015
_PSI_AT_CRACKING = 0.2

_PLAIN_CRACKING = Formula(
    M_cr,
    f_ct_eff * W_pl,
    ref=equation("8.121"),
    slips=[Slip({W_pl: c.W}, _("The tension zone is plastic: use $W_pl$"))],
)
_PRESTRESSED_CRACKING = Formula(M_cr, f_ct_eff * W_pl + P * (c.e_0p + r), ref=equation("9.36"))


def _prestressed(work: Worksheet) -> bool:
    return work.get(P, 0) > 0


def _cracking_moment(work: Worksheet) -> float:
    work.need(f_ct_eff, c.alpha_e)
    whole_section(work, c.alpha_e, A_I, x_I, I_I)
    return work.compute(_PRESTRESSED_CRACKING if _prestressed(work) else _PLAIN_CRACKING)


_MOMENTS = {sigma_s: M, sigma_s_total: c.M_total, sigma_s_cr: M_cr}
_FORCES = {sigma_s: N, sigma_s_total: c.N_total, sigma_s_cr: c.N_cr}


def _stress(result: Quantity) -> Rule:
    moment = _MOMENTS[result]
    in_a_tie = Formula(result, _FORCES[result] / A_s, ref=clause("8.2.16"))
    in_bending = Formula(result, alpha_eff * moment * (d - x) / I_II, ref=equation("8.129"))
    with_prestress = Formula(
        result, Max((moment - P * (z - c.e_sp)) / (z * A_s), 0), ref=equation("9.40")
    )

    def rule(work: Worksheet) -> float:
        if N in work:
            return work.compute(in_a_tie)
        if _prestressed(work):
            return work.compute(with_prestress)
        if I_II not in work:
            work.need(alpha_eff)
            cracked_section(work, alpha_eff, I_II)
        return work.compute(in_bending)

    return rule


@cache
def _psi(result: Quantity, at_cracking: Quantity, now: Quantity) -> Formula:
    return Formula(
        result,
        1 - 0.8 * at_cracking / now,
        ref=equation("8.138" if at_cracking == M_cr else "8.137"),
        slips=[Slip(1, _("The concrete between the cracks relieves the steel"))],
    )


def tension_stiffening(
    work: Worksheet, result: Quantity, at_cracking: Quantity, now: Quantity
) -> float:
    if work[now] > work[at_cracking]:
        return work.compute(_psi(result, at_cracking, now))
    label = _("the code is silent below the cracking load, so its value at cracking is kept")
    return work.state(result, _PSI_AT_CRACKING, label=label, unconfirmed=True)


def _stiffening(result: Quantity, moment: Quantity, stress: Quantity) -> Rule:
    def rule(work: Worksheet) -> float:
        if N in work or _prestressed(work):
            return tension_stiffening(work, result, sigma_s_cr, stress)
        return tension_stiffening(work, result, M_cr, moment)

    return rule


_TENSION_DEPTH = Formula(
    h_c_eff,
    Min(Max(h - x_I, 2 * (h - d)), h / 2),
    why=_("Depth of the tension zone just before cracking, within its limits"),
    ref=clause("8.2.17"),
)
_TIE_DEPTH = Formula(h_c_eff, h / 2, ref=clause("8.2.17"))
_TIE_AREA = Formula(A_c_eff, 2 * b * h_c_eff)
_UNLIMITED = 0.5 * A_c_eff * diameter / A_s


def _width(duration: sympy.Expr, psi: Quantity, stress: Quantity) -> sympy.Expr:
    return product(duration, phi_2, phi_3, psi, stress, s_r) / E_s


def _factor(
    quantity: Quantity, usual: float, other: float, applies: Callable[[Worksheet], bool]
) -> Rule:
    return lambda work: work.state(
        quantity, other if applies(work) else usual, ref=clause("8.2.15")
    )


_ORDINARY, _STRONG, _THIN_WIRE = (0.3, 0.4), (0.2, 0.3), (0.1, 0.2)
_LIMITS = {
    **dict.fromkeys(("A240", "A400", "A500", "A600", "B500"), _ORDINARY),
    **dict.fromkeys(("A800", "A1000", "Bp1200", "Bp1300", "Bp1400", "K1400"), _STRONG),
    "Bp1500": _THIN_WIRE,
}
_THICK_STRAND, _STRONGEST_ORDINARY_BAR = 12, 600


def _limit(quantity: Quantity, column: int) -> Rule:
    def rule(work: Worksheet) -> float:
        steel = work.chosen["steel"]
        limits = _LIMITS.get(steel.name)
        if steel.name in ("K1500", "K1600"):
            limits = _STRONG if work[diameter] >= _THICK_STRAND else _THIN_WIRE
        elif not steel.name and steel.strength <= _STRONGEST_ORDINARY_BAR:
            limits = _ORDINARY
        if limits is None:
            raise NoRuleError(_("The code gives no crack width for this steel."), quantity)
        return work.state(quantity, limits[column], ref=clause("8.2.6"))

    return rule


_FORMULAS = [
    MODULAR_RATIO,
    Formula(f_ct_eff, f_ctk, ref=clause("6.1")),
    Formula(c.W, I_I / (h - x_I), ref=equation("8.123")),
    Formula(W_pl, 1.3 * c.W, ref=equation("8.122")),
    Formula(r, c.W / A_I, ref=equation("9.37")),
    Formula(c.N_cr, f_ct_eff * (b * h + c.alpha_e * A_s), ref=equation("8.127")),
    Formula(
        c.E_c_eff,
        f_ck / eps_b1_red,
        why=_("Reduced modulus of the compressed concrete"),
        ref=equation("8.131"),
    ),
    Formula(alpha_eff, E_s / c.E_c_eff, ref=equation("8.130")),
    Formula(z, 0.7 * d, ref=clause("9.3")),
    Formula(c.e_sp, d - x_I - c.e_0p),
    Formula(c.tau_m, f_ct_eff, why=_("The mean bond stress that the code's crack spacing implies")),
    Formula(
        s_r,
        Min(Max(_UNLIMITED, 10 * diameter, 100), 40 * diameter, 400),
        why=_("Basic crack spacing, within its limits"),
        ref=equation("8.136"),
        empirical=True,
        slips=[Slip(_UNLIMITED, _("The crack spacing has an upper and a lower limit"))],
    ),
    Formula(
        c.w_k,
        _width(phi_1, psi_s, sigma_s),
        ref=equation("8.128"),
        slips=[Slip({phi_1: 1}, _("A sustained load widens the cracks: $phi_1$ is missing"))],
    ),
    Formula(w_2, _width(sympy.S.One, psi_s_total, sigma_s_total), ref=equation("8.128")),
    Formula(w_3, _width(sympy.S.One, psi_s, sigma_s), ref=equation("8.128")),
    Formula(
        c.w_short,
        c.w_k + w_2 - w_3,
        ref=equation("8.120"),
        slips=[Slip(c.w_k + w_2, _("The sustained load is counted twice"))],
    ),
]

CHAPTER = Chapter(
    rules={
        **by_result(*_FORMULAS),
        M_cr: _cracking_moment,
        eps_b1_red: lambda work: work.state(eps_b1_red, SHORT_TERM_STRAIN, ref=clause("8.2.16")),
        **{stress: _stress(stress) for stress in _MOMENTS},
        psi_s: _stiffening(psi_s, M, sigma_s),
        psi_s_total: _stiffening(psi_s_total, c.M_total, sigma_s_total),
        h_c_eff: lambda work: work.compute(_TIE_DEPTH if N in work else _TENSION_DEPTH),
        A_c_eff: lambda work: (
            work.compute(_TIE_AREA) if N in work else bottom_area(work, A_c_eff, h_c_eff)
        ),
        phi_1: _factor(phi_1, 1, 1.4, lambda work: work.chosen["long_term"]),
        phi_2: _factor(phi_2, 0.5, 0.8, lambda work: work.chosen["steel"].form is Form.PLAIN),
        phi_3: _factor(phi_3, 1, 1.2, lambda work: N in work),
        c.w_max: _limit(c.w_max, 0),
        c.w_max_short: _limit(c.w_max_short, 1),
    },
    symbols={
        "f_ck": "R_b_ser", "f_yk": "R_s_ser", "f_ct_eff": "R_bt_ser", "alpha_e": "alpha",
        "A_I": "A_red", "x_I": "y_c", "I_I": "I_red", "W": "W_red", "M_cr": "M_crc",
        "N_cr": "N_crc", "E_c_eff": "E_b_red", "alpha_eff": "alpha_s1", "I_II": "I_red_crc",
        "h_c_eff": "x_t", "A_c_eff": "A_bt", "s_r": "l_s", "diameter": "d_s", "w_k": "a_crc",
        "w_short": "a_crc_sh", "w_max": "a_crc_ult", "w_max_short": "a_crc_ult_sh",
    },
    ignores=[c.cover, c.spacing, phi],
)  # fmt: skip
