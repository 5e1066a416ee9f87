"""Curvature by SP 63.13330, 8.2.23 to 8.2.30. It is laid over the chapter on cracking.

A quantity with no tag belongs to the moment M and its duration. The tag `sh` marks the concrete
under a brief load, and `1` and `2` the first two of the code's three curvatures.
"""

from rcteach.codes.chapters import Chapter, Rule, by_result
from rcteach.codes.contracts import deflection as k
from rcteach.codes.contracts.cracking import (
    A_I,
    I_I,
    I_II,
    E_c_eff,
    M,
    M_cr,
    M_total,
    alpha_eff,
    sigma_s,
    x,
    x_I,
)
from rcteach.codes.contracts.time import eps_cs
from rcteach.codes.quantities import RH, E_cm, E_s, d, f_ck, phi
from rcteach.codes.shared.elastic import cracked_section, tagged, whole_section
from rcteach.codes.sp63 import cracking
from rcteach.codes.sp63.cracking import SHORT_TERM_STRAIN, eps_b1_red, psi_s, tension_stiffening
from rcteach.codes.sp63.tables import clause, equation, humidity_column, table
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.units import MPa, kNm2, ratio
from rcteach.text import _

phi_b_cr = Quantity("phi_b_cr", ratio, phi.meaning)
E_b1 = Quantity("E_b1", MPa, _("Modulus of the concrete without cracks"))
alpha_D = Quantity("alpha_D", ratio, _("Modular ratio for the stiffness without cracks"))
alpha_s2 = Quantity("alpha_s2", ratio, _("Modular ratio of the tension steel, with its stiffening"))
D_I = Quantity("D_I", kNm2, _("Stiffness without cracks"))
D_II = Quantity("D_II", kNm2, _("Stiffness with cracks"))

_LONG_TERM_STRAINS = (0.0024, 0.0028, 0.0034)
_USUAL_HUMIDITY = 60
_NO_STIFFER = _("A cracked member is taken as no stiffer than an uncracked one")


def _creep(work: Worksheet) -> float:
    """From the table, even where a coefficient was given for another code."""
    work.need(RH)
    draft = work.draft()
    work.rules.supply(phi, draft)
    return work.state(phi_b_cr, draft[phi], ref=table("6.12"))


_BRIEF_MODULUS = 0.85 * E_cm
_MODULI = {
    False: Formula(E_b1, _BRIEF_MODULUS, ref=equation("8.146")),
    True: Formula(E_b1, E_cm / (1 + phi_b_cr), ref=equation("8.147")),
}


def _corner_strain(tag: str) -> Rule:
    def rule(work: Worksheet) -> float:
        strain = tagged(eps_b1_red, tag)
        if tag or not work.chosen["long_term"]:
            return work.state(strain, SHORT_TERM_STRAIN, ref=clause("6.1.21"))
        return work.state(strain, _LONG_TERM_STRAINS[humidity_column(work[RH])], ref=table("6.10"))

    return rule


def _concrete(tag: str) -> dict[Quantity, Rule]:
    """The stiffness without cracks, and the modulus of the compression zone at a crack."""
    whole, whole_ratio, stiffness, strain, reduced, top_ratio = (
        tagged(each, tag) for each in (E_b1, alpha_D, D_I, eps_b1_red, E_c_eff, alpha_eff)
    )
    area, axis, inertia = (tagged(each, tag or "D") for each in (A_I, x_I, I_I))
    return {
        inertia: lambda work: whole_section(work, whole_ratio, area, axis, inertia),
        strain: _corner_strain(tag),
        **by_result(
            Formula(whole_ratio, E_s / whole, ref=equation("8.145")),
            Formula(stiffness, whole * inertia, ref=equation("8.143")),
            Formula(
                reduced,
                f_ck / strain,
                why=_("Reduced modulus of the compressed concrete"),
                ref=clause("8.2.27"),
                slips=[Slip({strain: SHORT_TERM_STRAIN}, _("That strain is for a brief load"))],
            ),
            Formula(top_ratio, E_s / reduced, ref=equation("8.157")),
        ),
    }


def _cracked(tag: str, moment: Quantity) -> dict[Quantity, Rule]:
    psi, steel_ratio, inertia, stiffness = (
        tagged(each, tag) for each in (psi_s, alpha_s2, I_II, D_II)
    )
    reduced, top_ratio = (tagged(each, tag and "sh") for each in (E_c_eff, alpha_eff))

    def section(work: Worksheet) -> None:
        work.need(steel_ratio)
        cracked_section(work, steel_ratio, inertia, top_ratio)

    return {
        psi: lambda work: tension_stiffening(work, psi, M_cr, moment),
        inertia: section,
        steel_ratio: Formula(steel_ratio, top_ratio / psi, ref=equation("8.158")),
        stiffness: Formula(stiffness, reduced * inertia, ref=equation("8.143")),
    }


_STRESS = Formula(
    sigma_s, alpha_s2 * M * (d - x) / I_II, why=_("At a crack the steel carries all the tension")
)


def _stress(work: Worksheet) -> float:
    work.need(I_II)
    return work.compute(_STRESS)


def _limit(quantity: Quantity) -> Rule:
    return lambda work: work.state(
        quantity,
        75 if work.chosen["load"].startswith("cantilever") else 150,
        ref=clause("5.5.5"),
        label=_("the outer limit; SP 20.13330 is usually stricter"),
    )


_BRIEF_STIFFNESS = tagged(D_I, "sh")
_FORMULAS = [
    Formula(tagged(E_b1, "sh"), _BRIEF_MODULUS, ref=equation("8.146")),
    Formula(k.kappa_I, M / D_I, ref=equation("8.142")),
    Formula(k.kappa_II, M / D_II, ref=equation("8.142")),
    Formula(k.kappa_M, Max(k.kappa_I, k.kappa_II), why=_NO_STIFFER, ref=clause("8.2.27")),
    Formula(k.kappa_1, M_total / Min(tagged(D_II, "1"), _BRIEF_STIFFNESS), ref=equation("8.142")),
    Formula(k.kappa_2, M / Min(tagged(D_II, "2"), _BRIEF_STIFFNESS), ref=equation("8.142")),
    Formula(k.kappa_sh, (M_total - M) / _BRIEF_STIFFNESS, ref=equation("8.142")),
]

CHAPTER = Chapter(
    rules={
        **_concrete(""),
        **_concrete("sh"),
        **_cracked("", M),
        **_cracked("1", M_total),
        **_cracked("2", M),
        **by_result(*_FORMULAS),
        RH: lambda work: work.state(RH, _USUAL_HUMIDITY, label=_("not given: taken as usual")),
        phi_b_cr: _creep,
        E_b1: lambda work: work.compute(_MODULI[work.chosen["long_term"]]),
        sigma_s: _stress,
        k.limit: _limit(k.limit),
        k.limit_total: _limit(k.limit_total),
    },
    clauses={"whole load": equation("8.140"), "three curvatures": equation("8.141")},
    symbols={
        **{
            f"{name}_{tag}": f"{cracking.CHAPTER.symbols[name]}_{tag}"
            for name in ("A_I", "x_I", "I_I", "I_II", "E_c_eff", "alpha_eff")
            for tag in ("D", "sh", "1", "2")
        },
        "x": "x_m",
        "x_1": "x_m_1",
        "x_2": "x_m_2",
        "phi": "phi",
        "a": "f",
        "a_total": "f_tot",
        "a_max": "f_ult",
        "a_max_total": "f_ult_tot",
    },
    ignores=[eps_cs],
    lacks=[k.kappa_cs_I, k.kappa_cs],
)
