"""Crack widths by EN 1992-1-1, 7.3.4."""

from functools import cache

from rcteach.codes.bars import bar_area
from rcteach.codes.chapters import Chapter, Parameter, Rule, by_result
from rcteach.codes.contracts import cracking as c
from rcteach.codes.contracts.cracking import (
    I_II,
    A_c_eff,
    M,
    N,
    alpha_e,
    alpha_eff,
    cover,
    f_ct_eff,
    h_c_eff,
    rho_eff,
    s_r,
    sigma_s,
    spacing,
    x,
)
from rcteach.codes.en1992 import equation
from rcteach.codes.materials import Form
from rcteach.codes.quantities import A_c, A_s, E_cm, E_s, b, b_f, d, diameter, f_ctm, h, phi
from rcteach.codes.shared.elastic import MODULAR_RATIO, bottom_area, cracked_section, whole_section
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.units import mm, mm4, ratio
from rcteach.text import Text, _

x_c = Quantity("x_c", mm, _("Depth of the centroid of the concrete section"))
I_c = Quantity("I_c", mm4, _("Second moment of the concrete section"))
k_1 = Quantity("k_1", ratio, _("Factor for bond (0.8 for ribbed bars, 1.6 for plain ones)"))
k_2 = Quantity("k_2", ratio, _("Factor for the strain diagram (0.5 in bending, 1 in tension)"))
k_3 = Quantity("k_3_crack", ratio, _("Factor on the cover in the crack spacing"), "k_3")
k_4 = Quantity("k_4_crack", ratio, _("Factor on the bond term in the crack spacing"), "k_4")
k_t = Quantity("k_t", ratio, _("Factor for the load's duration (0.6 if short, 0.4 if long)"))
beta = Quantity("beta", ratio, _("Factor for the load's duration (1 if short, 0.5 if long)"))

WHOLE_RATIO = Slip(
    {rho_eff: A_s / (b * d)}, _("Use $rho_eff$: only the concrete around the bars counts")
)
NO_CREEP = Slip(E_cm, _("Under a lasting load, creep lowers the modulus of the concrete"))

_RECTANGLE = Formula(c.W, b * h**2 / 6, why=_("Section modulus of the concrete alone"))
_TEE = Formula(c.W, I_c / (h - x_c), why=_RECTANGLE.why)


def _section_modulus(work: Worksheet) -> float:
    if b_f not in work:
        return work.compute(_RECTANGLE)
    whole_section(work, None, A_c, x_c, I_c)
    return work.compute(_TEE)


@cache
def _bending_stress(modular_ratio: Quantity) -> Formula:
    return Formula(
        sigma_s,
        modular_ratio * M * (d - x) / I_II,
        why=_("At a crack the steel carries all the tension"),
        slips=[Slip(M / (A_s * d), _("The lever arm is shorter than $d$")), H_FOR_D],
    )


def stress_at_a_crack(work: Worksheet, modular_ratio: Quantity) -> float:
    work.need(modular_ratio)
    cracked_section(work, modular_ratio, I_II)
    return work.compute(_bending_stress(modular_ratio))


_TIE_STRESS = Formula(sigma_s, N / A_s, why=_("At a crack the steel carries all the tension"))


def _steel_stress(work: Worksheet) -> float:
    if N in work:
        return work.compute(_TIE_STRESS)
    if phi not in work and work.chosen["long_term"]:
        work.note(_("No creep coefficient is given, so the section is taken with $E_cm$."))
    return stress_at_a_crack(work, alpha_eff if phi in work else alpha_e)


_BEAM_DEPTH = Formula(
    h_c_eff,
    Min(2.5 * (h - d), (h - x) / 3, h / 2),
    clause="effective area",
    slips=[Slip(h - x, _("Only the concrete around the bars counts, not the whole tension zone"))],
)
_TIE_DEPTH = Formula(h_c_eff, Min(2.5 * (cover + diameter / 2), h / 2), clause="effective area")
_TIE_AREA = Formula(
    A_c_eff, 2 * b * h_c_eff, slips=[Slip(b * h_c_eff, _("A tie has bars at both faces"))]
)

_CLOSE = Formula(
    s_r,
    k_3 * cover + k_1 * k_2 * k_4 * diameter / rho_eff,
    why=_("Greatest crack spacing: a term for the cover and a term for bond"),
    clause="close spacing",
    slips=[WHOLE_RATIO, Slip({cover: 0}, _("The term for the cover is missing"))],
)
_FAR = Formula(s_r, 1.3 * (h - x), why=_("Greatest crack spacing"), clause="far spacing")
_FAR_IN_A_TIE = Formula(s_r, 1.3 * h, why=_FAR.why, clause="far spacing")
_CLOSE_ENOUGH = 5 * (cover + diameter / 2)
_BARS_ARE_CLOSE = Check(
    "bars_are_close",
    spacing <= _CLOSE_ENOUGH,
    why=_("Are the bars close enough to control the whole face?"),
    yes=_("Bond sets the crack spacing"),
    no=_("Between the bars, the depth of the crack sets the spacing"),
    clause="bar spacing for cracks",
)


def _crack_spacing(work: Worksheet) -> float:
    if spacing in work:
        far = _FAR_IN_A_TIE if N in work else _FAR
        return work.compute(_CLOSE if work.decide(_BARS_ARE_CLOSE) else far)
    draft = work.draft()
    bars = work[A_s] / bar_area(work[diameter]) / (2 if N in work else 1)
    draft.state(spacing, work[b] / bars)
    if not draft.holds(_BARS_ARE_CLOSE):
        work.warn(
            _(
                "The bars are taken as closely spaced, but so few may stand too far apart for "
                "that. Give their spacing: it can change the crack width."
            )
        )
    return work.compute(_CLOSE)


def _bond_factor(work: Worksheet) -> float:
    plain = work.chosen["steel"].form is Form.PLAIN
    return work.state(k_1, 1.6 if plain else 0.8, ref=work.rules.cite("close spacing"))


def _by_duration(quantity: Quantity, short: float, long: float, clause: str) -> Rule:
    return lambda work: work.state(
        quantity, long if work.chosen["long_term"] else short, ref=work.rules.cite(clause)
    )


_DISTRIBUTIONS = {
    load: Formula(
        c.zeta,
        1 - beta * (cracking / load) ** 2,
        clause="zeta",
        slips=[Slip(1 - beta * cracking / load, _("The ratio of the loads is squared"))],
    )
    for load, cracking in ((c.M_total, c.M_cr), (M, c.M_cr), (c.N_total, c.N_cr), (N, c.N_cr))
}


def _distribution(work: Worksheet) -> float:
    """Cracks do not heal, so the greatest load counts."""
    return work.compute(next(each for load, each in _DISTRIBUTIONS.items() if load in work))


def _width_limit(work: Worksheet) -> float:
    label = _("in classes X0 and XC1, 0.4 mm is allowed")
    return work.state(c.w_max, 0.3, ref=work.rules.cite("w_max"), label=label)


WITH_CREEP = Formula(
    c.E_c_eff,
    E_cm / (1 + phi),
    clause="effective modulus",
    slips=[NO_CREEP, Slip(E_cm / phi, _("Creep adds to the elastic strain: divide by 1 + φ"))],
)
_FORMULAS = [
    MODULAR_RATIO,
    Formula(f_ct_eff, f_ctm),
    Formula(rho_eff, A_s / A_c_eff, slips=[Slip(A_s / (b * d), WHOLE_RATIO.message)]),
    WITH_CREEP,
    Formula(alpha_eff, E_s / c.E_c_eff, slips=[Slip(E_s / E_cm, NO_CREEP.message)]),
    Formula(c.M_cr, f_ct_eff * c.W),
    Formula(c.N_cr, f_ct_eff * b * h, why=_("Cracking force of the concrete alone")),
    Formula(
        c.tau_m,
        f_ct_eff / (2 * k_1 * k_4),
        why=_("The mean bond stress that the code's crack spacing implies"),
    ),
    Formula(
        c.eps_sm,
        Max(sigma_s - k_t * f_ct_eff * (1 + alpha_e * rho_eff) / rho_eff, 0.6 * sigma_s) / E_s,
        why=_("Between the cracks the steel stretches more than the concrete, on average by"),
        clause="strain difference",
        slips=[Slip(sigma_s / E_s, _("The concrete between the cracks relieves the steel"))],
    ),
    Formula(
        c.w_k,
        s_r * c.eps_sm,
        why=_("The crack collects that difference over one spacing"),
        clause="w_k",
        slips=[Slip(1.7 * s_r * c.eps_sm, _("This spacing is already the greatest: omit the 1.7"))],
    ),
]

CHAPTER = Chapter(
    rules={
        **by_result(*_FORMULAS),
        c.W: _section_modulus,
        sigma_s: _steel_stress,
        h_c_eff: lambda work: work.compute(_TIE_DEPTH if N in work else _BEAM_DEPTH),
        A_c_eff: lambda work: (
            work.compute(_TIE_AREA) if N in work else bottom_area(work, A_c_eff, h_c_eff)
        ),
        s_r: _crack_spacing,
        k_1: _bond_factor,
        k_2: lambda work: work.state(
            k_2, 1 if N in work else 0.5, ref=work.rules.cite("close spacing")
        ),
        k_t: _by_duration(k_t, 0.6, 0.4, "strain difference"),
        beta: _by_duration(beta, 1, 0.5, "zeta"),
        c.zeta: _distribution,
        c.w_max: _width_limit,
    },
    clauses={
        "w_max": _("EN 1992-1-1, Table 7.1N"),
        "effective area": Text("EN 1992-1-1, 7.3.2(3)"),
        "bar spacing for cracks": Text("EN 1992-1-1, 7.3.4(3)"),
        "w_k": equation("7.8"),
        "strain difference": equation("7.9"),
        "close spacing": equation("7.11"),
        "far spacing": equation("7.14"),
        "zeta": Text("EN 1992-1-1, 7.4.3"),
        "effective modulus": Text("EN 1992-1-1, 7.4.3"),
    },
    symbols={"s_r": "s_r_max", "eps_sm": "Delta_eps_m"},
    parameters=[
        Parameter(k_3, 3.4, 0, 5, "close spacing"),
        Parameter(k_4, 0.425, 0.1, 1, "close spacing"),
    ],
    ignores=[c.w_max_short],
    lacks=[c.e_sp, c.sigma_s_total, c.w_short, c.w_max_short],
)
