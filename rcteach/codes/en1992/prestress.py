"""EN 1992-1-1 on prestress: 5.10, with 3.3.2 on relaxation and section 10 on heat curing."""

from collections.abc import Callable
from functools import cache

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Chapter, Parameter, by_result
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts import time as n
from rcteach.codes.contracts.prestress import E_p, f_p01k, k, mu
from rcteach.codes.en1992 import STRANDS, equation, relaxation, tendon_bond, time_losses
from rcteach.codes.materials import Form, Material, MaterialTable
from rcteach.codes.shared import losses
from rcteach.codes.shared.losses import IN_DEGREES, add_up, is_pretensioned, subtract, tendon_form
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import Operand
from rcteach.derivation.rulebook import NoRuleError
from rcteach.derivation.units import per_degree_C
from rcteach.text import Text, _

alpha_c = Quantity("alpha_c", per_degree_C, _("Thermal expansion of concrete"))


def tendon_table(strand_modulus: float, bar_modulus: float, ref: Text | None) -> MaterialTable:
    """A bare number is the tensile strength of a strand."""
    strands = [
        Material(
            name, q.f_pk, int(name[1:5]), {E_p: strand_modulus}, ref, True,
            [name.replace("S", "C")], Form.STRAND,
        )
        for name in STRANDS
    ]  # fmt: skip
    bars = [
        Material(f"S{grade}", f_p01k, grade, {E_p: bar_modulus}, ref, True, [f"C{grade}"])
        for grade in (800, 1200, 1400)
    ]
    return MaterialTable([*strands, *bars], q.f_pk, (800, 2200), (500, 3000), Form.STRAND)


_PROOF_STRESS = Formula(f_p01k, q.f_pk / 1.1, why=_("Proof stress, unless tests give it"))
_TENSILE_STRENGTH = Formula(q.f_pk, 1.1 * f_p01k, why=_("Tensile strength of the tendon"))


def _from_the_other(formula: Formula, other: Quantity) -> Callable[[Worksheet], float]:
    def rule(work: Worksheet) -> float:
        if other not in work:
            raise NoRuleError(_("Give the tendon's class, tendon_steel."), formula.result)
        return work.compute(formula)

    return rule


# Friction

_FRICTION_IN_STEEL_DUCTS = {Form.WIRE: 0.17, Form.STRAND: 0.19, Form.RIBBED: 0.65, Form.PLAIN: 0.33}


def usual_friction(work: Worksheet) -> float:
    if work.chosen.get("tendon_steel") is None or work.chosen.get("deflected"):
        raise NoRuleError(_("Give the coefficient of friction, mu."), mu)
    value = _FRICTION_IN_STEEL_DUCTS[tendon_form(work)]
    return work.state(mu, value, label=_("usual inside a duct"), unconfirmed=True)


def _usual_wobble(work: Worksheet) -> float:
    return work.state(k, 0.01, label=_("the upper end of the usual range"), unconfirmed=True)


@cache
def _summed_friction(result: Quantity, angle: Operand, length: Quantity | None) -> Formula:
    if length is None:
        return Formula(result, mu * angle, slips=[IN_DEGREES])
    outside = Slip(mu * angle + k * length, _("$mu$ multiplies the unintended angle too"))
    return Formula(
        result, mu * (angle + k * length), ref=equation("5.45"), slips=[IN_DEGREES, outside]
    )


def _friction_to_section(work: Worksheet) -> float:
    in_duct = not work.chosen.get("deflected")
    return work.compute(
        _summed_friction(p.beta_mu, p.theta, losses.from_jack(work) if in_duct else None)
    )


def _friction_to_end(work: Worksheet) -> float:
    length = losses.stressed_length(work)
    return work.compute(_summed_friction(p.beta_L, p.theta_L / (1 if length == p.L else 2), length))


# First losses


def _draw_in(work: Worksheet) -> None:
    if is_pretensioned(work):
        work.compute(losses.even_draw_in(p.L_bed))
    else:
        losses.draw_in_against_friction(work)


_HEAT_CURING = Formula(
    p.Delta_sigma_T,
    0.5 * E_p * alpha_c * p.Delta_T,
    why=_("The warm tendon lengthens between cold abutments, and the concrete sets round it"),
    ref=equation("10.3"),
    slips=[Slip(E_p * alpha_c * p.Delta_T, _("The code counts half of the free expansion"))],
)


def finish_first_losses(work: Worksheet, before_transfer: list[Quantity]) -> None:
    subtract(work, p.sigma_p1, before_transfer)
    add_up(work, p.Delta_sigma_1, [*before_transfer, p.Delta_sigma_el])


def _first_losses(work: Worksheet) -> None:
    relaxation.refuse_electrothermal(work)
    if not is_pretensioned(work):
        finish_first_losses(work, [p.Delta_sigma_mu, p.Delta_sigma_sl])
        return
    found = [p.Delta_sigma_mu] if work.chosen.get("deflected") else []
    found += [p.Delta_sigma_sl, *([p.Delta_sigma_f] if p.form_shortening in work else [])]
    subtract(work, relaxation.sigma_p_bed, found)
    finish_first_losses(
        work, [*found, p.Delta_sigma_r0, *([p.Delta_sigma_T] * losses.is_heated(work))]
    )


CHAPTER = Chapter(
    rules={
        **losses.MECHANICS,
        **relaxation.RULES,
        **time_losses.RULES,
        **tendon_bond.RULES,
        f_p01k: _from_the_other(_PROOF_STRESS, q.f_pk),
        q.f_pk: _from_the_other(_TENSILE_STRENGTH, f_p01k),
        E_p: lambda work: work.state(E_p, 195_000, ref=Text("EN 1992-1-1, 3.3.6")),
        mu: usual_friction,
        k: _usual_wobble,
        p.beta_mu: _friction_to_section,
        p.beta_L: _friction_to_end,
        p.Delta_sigma_sl: _draw_in,
        p.Delta_sigma_el: losses.elastic_shortening,
        p.Delta_sigma_1: _first_losses,
        **by_result(
            Formula(
                p.sigma_p_max,
                Min(0.8 * q.f_pk, 0.9 * f_p01k),
                clause="jacking",
                slips=[
                    Slip(Max(0.8 * q.f_pk, 0.9 * f_p01k), _("Both limits hold: take the lower"))
                ],
            ),
            Formula(p.sigma_pm0_max, Min(0.75 * q.f_pk, 0.85 * f_p01k), ref=equation("5.43")),
            Formula(p.f_pd, f_p01k / q.gamma_s),
            Formula(
                n.h_0,
                2 * q.A_c / p.u_c,
                ref=equation("B.6"),
                slips=[
                    Slip(q.A_c / p.u_c, _("The notional size is twice the area over the perimeter"))
                ],
            ),
            Formula(
                n.t_s,
                Min(n.t_0, 7),
                why=_("Curing ends at transfer, or after a week"),
                empirical=True,
            ),
            losses.HEATING,
            _HEAT_CURING,
            losses.form_deformation(),
            losses.EARLY_MODULAR_RATIO,
            Formula(p.sigma_c_lim0, 0.6 * n.f_ck_t, ref=equation("5.42")),
            Formula(p.f_ct_0, n.f_ctm_t),
            Formula(
                p.sigma_c_lim,
                0.45 * q.f_ck,
                why=_("Limit on lasting compression, for linear creep"),
            ),
            Formula(
                p.f_ct_cr,
                q.f_ctm,
                slips=[Slip(0, _("The concrete's own tensile strength counts too"))],
            ),
            Formula(p.Delta_sigma, p.Delta_sigma_1 + p.Delta_sigma_2),
            Formula(p.Delta_eps_py, (p.f_pd - p.sigma_pmt) / E_p),
        ),
    },
    clauses={
        "jacking": Text("EN 1992-1-1, 5.10.2.1"),
        "transfer": equation("5.42"),
        "after transfer": equation("5.43"),
        "shortening in turn": equation("5.44"),
        "thermal expansion": Text("EN 1992-1-1, 3.1.3(5)"),
    },
    parameters=[Parameter(alpha_c, 1e-5, 4e-6, 1.5e-5, "thermal expansion")],
    ignores=[p.f_cp, p.A_red, p.I_red, "duct"],
    tendons=tendon_table(195_000, 205_000, Text("EN 1992-1-1, 3.3.6")),
    lacks=[
        p.A_red,
        p.Delta_sigma_j,
        p.Delta_sigma_w,
        p.sigma_c_lim0_top,
        p.x_eff_lim,
        p.N_p,
        p.M_p,
        p.M_R0,
    ],
)
