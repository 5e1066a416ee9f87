"""A pretensioned roof unit on a simple span: its actions, its strands and its weight."""

from functools import cache
from typing import Annotated

import sympy

from rcteach.codes import DEFAULT_CODE, Concrete
from rcteach.codes.contracts.bending import M_Rd
from rcteach.codes.contracts.deflection import span
from rcteach.codes.contracts.prestress import d_p, f_pd, xi_eff_lim
from rcteach.codes.quantities import M_Ed, V_Ed, b
from rcteach.derivation import Check, Eq, Formula, Number, Quantity, Worksheet, calculation
from rcteach.derivation.units import kN_per_m3, kNm, kPa, mm, mm2, ratio
from rcteach.members.deflection.member import a_max
from rcteach.members.prestress import inputs as given
from rcteach.members.prestress import tendon
from rcteach.members.prestress.failure import bend_to_failure
from rcteach.text import _

p_d = Quantity("p_d", kPa, _("Design load on the roof, with the unit's own weight"))
t_eq = Quantity("t_eq", mm, _("Volume of concrete over the area of roof"))
weight = Quantity("weight", kN_per_m3, _("Unit weight of reinforced concrete"), "rho_g")
g_k = Quantity("g_k", kPa, _("Own weight of the unit"))
p_rest = Quantity("p_rest", kPa, _("Design load that is left for roofing and snow"), "p_r")
x_req = Quantity("x_req", mm, _("Depth of the block that the moment needs"))
A_p_req = Quantity("A_p_req", mm2, _("Required area of tendons"))
usage = Quantity("usage", ratio, _("Share of the resistance that is used"), "u")

_ACTIONS = [
    Formula(M_Ed, p_d * b * span**2 / 8),
    Formula(V_Ed, p_d * b * span / 2),
    Formula(a_max, span / 250),
]
_WEIGHT = [
    Formula(g_k, weight * t_eq),
    Formula(p_rest, p_d - 1.35 * g_k, why=_("Take off the own weight, with its factor of 1.35")),
]
_USAGE = Formula(usage, M_Ed / M_Rd)
_NOTHING_LEFT = _("The design load is less than the unit's own design weight. Check the load.")


@cache
def _sizing(stress: sympy.Expr) -> tuple[Check, Formula, Formula]:
    deepest = stress * b * d_p**2 * xi_eff_lim * (1 - xi_eff_lim / 2)
    why = _("Can yielding tendons carry the moment at this depth?")
    return (
        Check("deep_enough", M_Ed <= deepest, why=why, unit=kNm),
        Formula.solved_from(
            Eq(M_Ed, stress * b * x_req * (d_p - x_req / 2)), x_req, root="smaller"
        ),
        Formula.solved_from(Eq(f_pd * A_p_req, stress * b * x_req), A_p_req),
    )


@calculation(
    _("Pretensioned roof unit"),
    results=[M_Ed, V_Ed, A_p_req, M_Rd, usage],
    example={
        "span": 17.8, "b": 3000, "p_d": 6.44, "d_p": 516, "A_p": 1120, "tendon_steel": "Y1860S7",
        "sigma_pmt": 1000, "concrete": "C30/37", "t_eq": 110,
    },
)  # fmt: skip
def roof_slab(
    work: Worksheet,
    *,
    span: Annotated[float, Number(span, (6, 24))],
    b: Annotated[float, Number(b, (600, 3000))],
    p_d: Annotated[float, Number(p_d, (2, 15))],
    d_p: given.TendonDepth,
    A_p: given.TendonArea,
    tendon_steel: given.Tendon,
    f_p01k: given.ProofStress | None = None,
    sigma_pmt: given.FinalStress,
    concrete: Concrete,
    t_eq: Annotated[float, Number(t_eq, (60, 350))] | None = None,
    weight: Annotated[float, Number(weight, (16, 26))] = 25,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """Bending alone. `b` is the unit's full width, and the block must lie in its top flange."""
    tendon.require_tendons(work)
    tendon.check_strengths(work)
    work.write(_("Actions"), *_ACTIONS, *(_WEIGHT if t_eq else []))
    if work.get(p_rest, 0) < 0:
        work.warn(_NOTHING_LEFT)
    bend_to_failure(work, code)
    work.heading(_("The tendons that are needed"))
    deep_enough, *formulas = _sizing(code.stress_block("rectangle", work).stress)
    if work.require(deep_enough):
        work.write(*formulas)
    work.compute(_USAGE)
