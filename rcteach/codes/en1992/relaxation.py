"""Relaxation of tendons in its three classes: part of the chapter on prestress."""

from functools import cache
from typing import NamedTuple

from sympy import exp

from rcteach.codes.chapters import Rule
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.prestress import relaxation_class, rho_1000
from rcteach.codes.contracts.time import T_max, t_0, t_heat
from rcteach.codes.en1992 import equation
from rcteach.codes.materials import Form
from rcteach.codes.quantities import f_pk
from rcteach.codes.shared.losses import is_electrothermal, tendon_form
from rcteach.derivation import Formula, Quantity, Slip, Worksheet
from rcteach.derivation.rulebook import NoRuleError
from rcteach.derivation.units import MPa, hours, ratio
from rcteach.errors import bad_input
from rcteach.text import Text, _

FINAL_HOURS = 500_000

sigma_p_bed = Quantity("sigma_p_bed", MPa, _("Stress in the tendon while it waits on the bed"))
t_bed = Quantity("t_bed", hours, _("Time on the bed"))
t_eq = Quantity("t_eq", hours, _("Further time that stands for the heating"))
t_r = Quantity("t_r", hours, _("Time of relaxation after transfer"))
_SHARE = _("Stress as a share of the tensile strength")
mu_p, mu_bed = Quantity("mu_p", ratio, _SHARE), Quantity("mu_bed", ratio, _SHARE)


class _Class(NamedTuple):
    factor: float
    growth: float
    rho_1000: float
    equation: str
    steels: Text


_CLASSES = {
    1: _Class(5.39, 6.7, 8, "3.28", _("ordinary wire or strand")),
    2: _Class(0.66, 9.1, 2.5, "3.29", _("wire or strand of low relaxation")),
    3: _Class(1.98, 8, 4, "3.30", _("hot-rolled bars")),
}


def refuse_electrothermal(work: Worksheet) -> None:
    if is_electrothermal(work):
        message = _("EN 1992-1-1 has no rule here for electrothermal tensioning. {hint}")
        hint = _('It is in method="snb" under tkp, and in sp63.')
        raise NoRuleError(message.fill(hint=hint))


def _class_of(work: Worksheet) -> _Class:
    number = work[relaxation_class]
    if number not in _CLASSES:
        raise bad_input(relaxation_class.name, number, _("the classes are 1, 2 and 3."))
    return _CLASSES[int(number)]


def _usual_class(work: Worksheet) -> float:
    if work.chosen.get("tendon_steel") is None:
        raise NoRuleError(_("Give the tendon's class, tendon_steel."), relaxation_class)
    number = 2 if tendon_form(work) in (Form.WIRE, Form.STRAND) else 3
    return work.state(relaxation_class, number, label=_CLASSES[number].steels)


def _usual_test_value(work: Worksheet) -> float:
    return work.state(rho_1000, _class_of(work).rho_1000, ref=Text("EN 1992-1-1, 3.3.2"))


@cache
def _formulas(
    result: Quantity, stress: Quantity, share: Quantity, time: Quantity, steel: _Class
) -> tuple[Formula, Formula]:
    loss = Formula(
        result,
        stress * steel.factor * rho_1000 * exp(steel.growth * share)
        * (time / 1000) ** (0.75 * (1 - share)) / 10**5,
        ref=equation(steel.equation),
        empirical=True,
        slips=[
            Slip({time: time / 24}, _("The time in this formula is in hours, not days")),
            Slip({rho_1000: rho_1000 / 100}, _("$rho_1000$ goes in as a percentage, such as 2.5")),
        ],
    )  # fmt: skip
    return Formula(share, stress / f_pk), loss


def _relax(
    work: Worksheet, result: Quantity, stress: Quantity, share: Quantity, time: Quantity
) -> float:
    refuse_electrothermal(work)
    relative, loss = _formulas(result, stress, share, time, _class_of(work))
    if work.compute(relative) >= 1:
        name = p.sigma_p0 if p.sigma_p0 in work else stress
        rule = _("the tendon would break: its strength is {strength} MPa.")
        raise bad_input(name.name, work[name], rule.fill(strength=work[f_pk]))
    return work.compute(loss)


_EQUIVALENT_TIME = Formula(
    t_eq, 1.14 ** (T_max - 20) * t_heat, ref=equation("10.2"), empirical=True
)
_TIME_ON_BED = {
    heated: Formula(t_bed, 24 * t_0 + (t_eq if heated else 0), empirical=True)
    for heated in (False, True)
}


def _time_on_bed(work: Worksheet) -> float:
    return work.compute(_TIME_ON_BED[work.get(T_max, 20) > 20])


def _relaxation(work: Worksheet) -> float:
    time = t_r if p.sigma_pm0 in work else p.t_hours
    return _relax(work, p.Delta_sigma_pr, p.sigma_pi, mu_p, time)


RULES: dict[Quantity, Rule] = {
    relaxation_class: _usual_class,
    rho_1000: _usual_test_value,
    p.t_hours: lambda work: work.state(p.t_hours, FINAL_HOURS, label=_("for the final value")),
    t_eq: _EQUIVALENT_TIME,
    t_bed: _time_on_bed,
    p.Delta_sigma_r0: lambda work: _relax(work, p.Delta_sigma_r0, sigma_p_bed, mu_bed, t_bed),
    p.Delta_sigma_pr: _relaxation,
}
