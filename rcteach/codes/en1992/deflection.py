"""Curvature by EN 1992-1-1, 7.4.3: between the whole and the cracked section.

It is laid over the chapter on cracking, which gives the cracking moment and ζ.
"""

from rcteach.codes.chapters import Chapter, Rule, by_result
from rcteach.codes.contracts.cracking import (
    A_I,
    I_I,
    I_II,
    E_c_eff,
    M,
    alpha_eff,
    sigma_s,
    x,
    x_I,
    zeta,
)
from rcteach.codes.contracts.deflection import (
    kappa_1,
    kappa_2,
    kappa_cs,
    kappa_cs_I,
    kappa_I,
    kappa_II,
    kappa_M,
    limit,
    limit_total,
)
from rcteach.codes.contracts.time import eps_cs
from rcteach.codes.en1992.cracking import WITH_CREEP, stress_at_a_crack
from rcteach.codes.quantities import RH, A_s, A_s2, E_cm, d, d_2
from rcteach.codes.shared.elastic import is_doubly, whole_section
from rcteach.derivation import Formula, Quantity, Slip, Worksheet
from rcteach.derivation.units import per_m
from rcteach.text import Text, _

kappa_cs_II = Quantity("kappa_cs_II", per_m, _("Shrinkage curvature of the cracked section"))

_WITHOUT_CREEP = Formula(E_c_eff, E_cm, why=_("A brief load causes no creep or shrinkage"))
_ONE_SIDED = _("The bars hold back the shrinkage on their side, so the member curves")


def _shrinkage(result: Quantity, axis: Quantity, inertia: Quantity) -> Rule:
    formulas = {
        doubly: Formula(
            result,
            eps_cs
            * alpha_eff
            * (A_s * (d - axis) - (A_s2 * (axis - d_2) if doubly else 0))
            / inertia,
            why=_ONE_SIDED,
            clause="curvature",
        )
        for doubly in (False, True)
    }
    return lambda work: work.compute(formulas[is_doubly(work)])


def _whole(work: Worksheet) -> None:
    work.need(alpha_eff)
    whole_section(work, alpha_eff, A_I, x_I, I_I)


_FORMULAS = [
    Formula(kappa_I, M / (E_c_eff * I_I)),
    Formula(
        kappa_II, M / (E_c_eff * I_II), slips=[Slip({I_II: I_I}, _("Use the cracked section"))]
    ),
    Formula(
        kappa_M,
        zeta * kappa_II + (1 - zeta) * kappa_I,
        why=_("The member is partly cracked and partly uncracked"),
        clause="curvature",
        slips=[
            Slip(
                M / (E_c_eff * (zeta * I_II + (1 - zeta) * I_I)),
                _("Interpolate the curvatures, not the stiffnesses"),
            ),
            Slip(
                zeta * kappa_I + (1 - zeta) * kappa_II,
                _("$zeta$ is the share of the cracked section, not of the uncracked one"),
            ),
        ],
    ),
    Formula(kappa_cs, zeta * kappa_cs_II + (1 - zeta) * kappa_cs_I, clause="curvature"),
]

CHAPTER = Chapter(
    rules={
        **by_result(*_FORMULAS),
        E_c_eff: lambda work: work.compute(
            WITH_CREEP if work.chosen["long_term"] else _WITHOUT_CREEP
        ),
        I_I: _whole,
        sigma_s: lambda work: stress_at_a_crack(work, alpha_eff),
        kappa_cs_I: _shrinkage(kappa_cs_I, x_I, I_I),
        kappa_cs_II: _shrinkage(kappa_cs_II, x, I_II),
        limit: lambda work: work.state(limit, 250, ref=work.rules.cite("deflection limit")),
    },
    clauses={
        "curvature": Text("EN 1992-1-1, 7.4.3"),
        "deflection limit": Text("EN 1992-1-1, 7.4.1"),
    },
    ignores=[RH],
    lacks=[kappa_1, kappa_2, limit_total],
)
