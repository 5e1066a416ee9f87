"""EN 1992-1-1 on concrete in time: 3.1.2 to 3.1.4 and Annex B."""

from collections.abc import Callable, Mapping
from itertools import pairwise

from sympy import exp

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import time as n
from rcteach.codes.contracts.time import T_max, beta_cc, h_0, t, t_0, t_heat, t_s, t_T
from rcteach.codes.en1992 import equation
from rcteach.codes.quantities import RH, f_ck, f_cm, phi
from rcteach.codes.shared.slips import EARLY_MODULUS
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import days, ratio
from rcteach.errors import bad_input
from rcteach.text import Text, _

_STANDARD_AGE, _YOUNGEST = 28, 3
HARDENING = {"S": 0.38, "N": 0.25, "R": 0.2}
_DRIEST_FOR_CREEP, _DRIEST_FOR_SHRINKAGE = 40, 20
_STRONGEST_WITHOUT_ALPHAS = 35  # MPa of f_cm

s = Quantity("s", ratio, _("Factor for how fast the cement hardens"))
alpha_cem = Quantity("alpha_cem", ratio, _("Exponent for the cement"), "alpha")
alpha_1, alpha_2, alpha_3 = (
    Quantity(f"alpha_{index}", ratio, _("Factor for strong concrete")) for index in (1, 2, 3)
)
alpha_ds1, alpha_ds2 = (
    Quantity(f"alpha_ds{index}", ratio, _("Factor for the cement")) for index in (1, 2)
)
t_0_adj = Quantity("t_0_adj", days, _("Age at loading, adjusted for the cement"))
phi_RH = Quantity("phi_RH", ratio, _("Creep factor for humidity and size"))
beta_fcm = Quantity("beta_fcm", ratio, _("Creep factor for strength"))
beta_t0 = Quantity("beta_t0", ratio, _("Creep factor for the age at loading"))
phi_0 = Quantity("phi_0", ratio, _("Creep coefficient after endless time"))
beta_H = Quantity("beta_H", days, _("Time scale of creep"))
beta_c = Quantity("beta_c", ratio, _("Share of the creep that has taken place"))
beta_RH = Quantity("beta_RH", ratio, _("Shrinkage factor for humidity"))
eps_cd_0 = Quantity("eps_cd_0", ratio, _("Final drying shrinkage of a thin member"))
k_h = Quantity("k_h", ratio, _("Shrinkage factor for size"))
beta_ds = Quantity("beta_ds", ratio, _("Share of the drying that has taken place"))
eps_ca_inf = Quantity("eps_ca_inf", ratio, _("Final autogenous shrinkage"), "eps_ca_fin")
beta_as = Quantity("beta_as", ratio, _("Share of the autogenous shrinkage that has taken place"))


def _fitted(result: Quantity, expression: Operand, number: str, *slips: Slip) -> Formula:
    return Formula(result, expression, ref=equation(number), empirical=True, slips=slips)


def _by_cement(
    quantity: Quantity, values: Mapping[str, float], number: str
) -> dict[Quantity, Callable[[Worksheet], float]]:
    def rule(work: Worksheet) -> float:
        cement = work.chosen.get("cement") or "N"
        label = _("cement of class {name}").fill(name=cement)
        return work.state(quantity, values[cement], ref=equation(number), label=label)

    return {quantity: rule}


def _by_age(make: Callable[[Quantity], Formula]) -> dict[Quantity, Formula]:
    return {age: make(age) for age in (t, t_0, t_T)}


def _calendar_age(work: Worksheet) -> Quantity:
    return t_0 if t_0 in work else t


def _maturity(work: Worksheet) -> Quantity:
    """The age that sets the strength."""
    return t_T if T_max in work else _calendar_age(work)


_HEATED_AGE = _by_age(
    lambda age: _fitted(
        t_T,
        t_heat / 24 * exp(13.65 - 4000 / (273 + T_max)) + age - t_heat / 24,
        "B.10",
        Slip(age, _("Heat speeds up hardening: use the adjusted age")),
    )
)


def _heated_age(work: Worksheet) -> float:
    age = _calendar_age(work)
    if work[t_heat] > 24 * work[age] * (1 + 1e-9):
        rule = _("heating cannot last longer than the age {name}, which is {limit} hours.")
        raise bad_input("t_heat", work[t_heat], rule.fill(name=age.name, limit=24 * work[age]))
    return work.compute(_HEATED_AGE[age])


def strength_share(hardening: Quantity, age: Quantity) -> Operand:
    return exp(hardening * (1 - sqrt(_STANDARD_AGE / age)))


_GAIN = _by_age(lambda age: _fitted(beta_cc, strength_share(s, age), "3.2"))
_CAPPED_GAIN = Formula(
    beta_cc,
    Min(strength_share(s, t_T), 1),
    why=_("Share of the 28-day strength; heat-cured concrete is not counted on to pass it"),
    empirical=True,
    unconfirmed=True,
)


def _is_young(work: Worksheet) -> bool:
    return work[_maturity(work)] < _STANDARD_AGE


def _gain(work: Worksheet) -> float:
    age = _maturity(work)
    if work[age] <= _YOUNGEST:
        work.warn(_("Up to an age of 3 days, strength should come from tests, not a formula."))
    return work.compute(_CAPPED_GAIN if age == t_T and not _is_young(work) else _GAIN[age])


def _young_or_old(young: Formula, old: Formula) -> dict[Quantity, Callable[[Worksheet], float]]:
    return {young.result: lambda work: work.compute(young if _is_young(work) else old)}


def _warn_if_dry(work: Worksheet, driest: float) -> None:
    if work[RH] < driest:
        message = _("$RH$ = {value} % is outside the range of this model, {low} to 100 %.")
        work.warn(message.fill(value=work[RH], low=driest))


def _by_strength(
    make: Callable[[Operand, Operand, Operand], Formula],
) -> dict[Quantity, Callable[[Worksheet], float]]:
    normal, strong = make(1, 1, 1), make(alpha_1, alpha_2, alpha_3)
    return {
        normal.result: lambda work: work.compute(
            strong if work[f_cm] > _STRONGEST_WITHOUT_ALPHAS else normal
        )
    }


_ADJUSTED_AGE = _by_age(
    lambda age: _fitted(t_0_adj, Max(age * (9 / (2 + age**1.2) + 1) ** alpha_cem, 0.5), "B.9")
)


def _with_slip_while_early(
    result: Quantity, expression: Operand, number: str, slip: Slip
) -> dict[bool, Formula]:
    """By whether it is late: after fifty years, taking the final value is no mistake."""
    return {
        True: _fitted(result, expression, number),
        False: _fitted(result, expression, number, slip),
    }


def _is_late(work: Worksheet) -> bool:
    return work[t] >= n.FIFTY_YEARS


_FINAL_ONLY = _("That is the final value; only a share of it has taken place by this age")
_CREEP = _with_slip_while_early(phi, phi_0 * beta_c, "B.1", Slip(phi_0, _FINAL_ONLY))
_DRYING = _with_slip_while_early(
    n.eps_cd, beta_ds * k_h * eps_cd_0, "3.9", Slip({beta_ds: 1}, _FINAL_ONLY)
)


def _creep(work: Worksheet) -> float:
    _warn_if_dry(work, _DRIEST_FOR_CREEP)
    work.need(phi_0)
    return work.compute(_CREEP[_is_late(work)])


_LINEAR_CREEP = Check(
    "linear_creep",
    n.sigma_c_QP <= 0.45 * n.f_ck_t,
    why=_("Is the stress low enough for creep to be proportional to it?"),
    yes=_("Creep is linear"),
    no=_("Creep grows faster than the stress"),
    ref=Text("EN 1992-1-1, 3.1.4"),
)
_NONLINEAR_CREEP = _fitted(n.phi_nl, phi * exp(1.5 * (n.sigma_c_QP / n.f_ck_t - 0.45)), "3.7")


def creep_under_stress(work: Worksheet) -> Quantity:
    """The creep coefficient that applies under the lasting stress."""
    work.need(phi)
    if work.decide(_LINEAR_CREEP):
        return phi
    if work[n.sigma_c_QP] > work[n.f_ck_t]:
        rule = _("a lasting stress of {stress} MPa would crush concrete of {strength} MPa.")
        rule = rule.fill(stress=work[n.sigma_c_QP], strength=work[n.f_ck_t])
        raise bad_input("t_0", work[t_0], rule)
    work.compute(_NONLINEAR_CREEP)
    return n.phi_nl


_CREEP_STRAINS = {
    each: Formula(n.eps_cc, each * n.sigma_c_QP / (1.05 * q.E_cm), ref=equation("3.6"))
    for each in (phi, n.phi_nl)
}

_SIZE_FACTORS = {100: 1.0, 200: 0.85, 300: 0.75, 500: 0.7}
_SIZE_TABLE = _("EN 1992-1-1, Table 3.3")
_BETWEEN_SIZES = {
    large: Formula(
        k_h, high - round(high - low, 2) * (h_0 - small) / (large - small),
        ref=_SIZE_TABLE, empirical=True,
    )
    for (small, high), (large, low) in pairwise(_SIZE_FACTORS.items())
}  # fmt: skip


def _size_factor(work: Worksheet) -> float:
    size = min(max(work[h_0], min(_SIZE_FACTORS)), max(_SIZE_FACTORS))
    if size in _SIZE_FACTORS:
        return work.state(k_h, _SIZE_FACTORS[int(size)], ref=_SIZE_TABLE)
    return work.compute(next(each for large, each in _BETWEEN_SIZES.items() if size < large))


def drying_share(age: Quantity) -> Operand:
    return (age - t_s) / (age - t_s + 0.04 * h_0**1.5)


def autogenous_share(age: Quantity) -> Operand:
    return 1 - exp(-0.2 * sqrt(age))


_DRYING_SHARE = _fitted(beta_ds, drying_share(t), "3.10")


def _drying_share(work: Worksheet) -> float:
    if work[t] < work[t_s]:
        return work.state(beta_ds, 0, label=_("drying has not started"))
    return work.compute(_DRYING_SHARE)


_HUMIDITY_FACTOR = _fitted(beta_RH, 1.55 * (1 - (RH / 100) ** 3), "B.12")


def _humidity_factor(work: Worksheet) -> float:
    _warn_if_dry(work, _DRIEST_FOR_SHRINKAGE)
    return work.compute(_HUMIDITY_FACTOR)


CHAPTER = Chapter(
    rules={
        t_T: _heated_age,
        beta_cc: _gain,
        **_by_cement(s, HARDENING, "3.2"),
        **_by_cement(alpha_cem, {"S": -1, "N": 0, "R": 1}, "B.9"),
        **_by_cement(alpha_ds1, {"S": 3, "N": 4, "R": 6}, "B.11"),
        **_by_cement(alpha_ds2, {"S": 0.13, "N": 0.12, "R": 0.11}, "B.11"),
        **_young_or_old(
            Formula(n.f_ck_t, Max(n.f_cm_t - 8, 0), clause="age", empirical=True),
            Formula(n.f_ck_t, f_ck, clause="age"),
        ),
        **_young_or_old(
            _fitted(n.f_ctm_t, beta_cc * q.f_ctm, "3.4"),
            _fitted(n.f_ctm_t, beta_cc ** (2 / 3) * q.f_ctm, "3.4"),
        ),
        **_by_strength(
            lambda first, second, _third: _fitted(
                phi_RH, (1 + first * (1 - RH / 100) / (0.1 * h_0 ** (1 / 3))) * second, "B.3"
            )
        ),
        **_by_strength(
            lambda _first, _second, third: _fitted(
                beta_H, Min(1.5 * (1 + (0.012 * RH) ** 18) * h_0 + 250 * third, 1500 * third), "B.8"
            )
        ),
        t_0_adj: lambda work: work.compute(_ADJUSTED_AGE[_maturity(work)]),
        phi: _creep,
        n.eps_cc: lambda work: work.compute(_CREEP_STRAINS[creep_under_stress(work)]),
        n.eps_cd: lambda work: work.compute(_DRYING[_is_late(work)]),
        k_h: _size_factor,
        beta_ds: _drying_share,
        beta_RH: _humidity_factor,
        **by_result(
            _fitted(n.f_cm_t, beta_cc * f_cm, "3.1"),
            _fitted(
                n.E_cm_t,
                (n.f_cm_t / f_cm) ** 0.3 * q.E_cm,
                "3.5",
                Slip(beta_cc * q.E_cm, _("The modulus grows sooner than the strength does")),
            ),
            Formula(
                n.f_ctd_t,
                q.alpha_ct * 0.7 * n.f_ctm_t / q.gamma_c,
                clause="f_ctd",
                slips=[
                    Slip({n.f_ctm_t: q.f_ctm}, _("Use the strength at release, not at 28 days"))
                ],
            ),
            _fitted(alpha_1, (35 / f_cm) ** 0.7, "B.8"),
            _fitted(alpha_2, (35 / f_cm) ** 0.2, "B.8"),
            _fitted(alpha_3, (35 / f_cm) ** 0.5, "B.8"),
            _fitted(
                beta_fcm, 16.8 / sqrt(f_cm), "B.4", Slip({f_cm: f_ck}, _("Use $f_cm$, not $f_ck$"))
            ),
            _fitted(beta_t0, 1 / (0.1 + t_0_adj**0.2), "B.5"),
            _fitted(phi_0, phi_RH * beta_fcm * beta_t0, "B.2"),
            _fitted(beta_c, ((t - t_0) / (beta_H + t - t_0)) ** 0.3, "B.7"),
            Formula(n.eps_ce, n.sigma_c_QP / n.E_cm_t, slips=[EARLY_MODULUS]),
            _fitted(
                eps_cd_0,
                0.85 * (220 + 110 * alpha_ds1) * exp(-alpha_ds2 * f_cm / 10) * beta_RH / 10**6,
                "B.11",
            ),
            _fitted(eps_ca_inf, 2.5 * Max(f_ck - 10, 0) / 10**6, "3.12"),
            _fitted(beta_as, autogenous_share(t), "3.13"),
            _fitted(n.eps_ca, beta_as * eps_ca_inf, "3.11"),
            _fitted(
                n.eps_cs,
                n.eps_cd + n.eps_ca,
                "3.8",
                Slip(n.eps_cd, _("Concrete also shrinks without drying: add the autogenous part")),
            ),
        ),
    },
    clauses={"age": Text("EN 1992-1-1, 3.1.2")},
)
