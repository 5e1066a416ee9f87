"""Transfer and anchorage of pretensioned tendons by bond: part of the chapter on prestress."""

from collections.abc import Callable

from rcteach.codes.chapters import Rule, by_result
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.prestress import diameter, f_bpt, l_pt
from rcteach.codes.contracts.time import f_ctd_t
from rcteach.codes.en1992 import equation
from rcteach.codes.materials import Form
from rcteach.codes.quantities import f_ctd
from rcteach.codes.shared.losses import tendon_form
from rcteach.derivation import Formula, Max, Quantity, Slip, Worksheet
from rcteach.derivation.units import MPa, ratio
from rcteach.text import _

eta_p1 = Quantity("eta_p1", ratio, _("Bond factor of the tendon at release"))
eta_p2 = Quantity("eta_p2", ratio, _("Bond factor of the tendon at failure"))
eta_1 = Quantity("eta_1", ratio, _("Factor for the conditions of bond"))
alpha_release = Quantity("alpha_release", ratio, _("Factor for a sudden release"), "alpha_1")
alpha_shape = Quantity("alpha_shape", ratio, _("Area over perimeter, in diameters"), "alpha_2")
f_bpd = Quantity("f_bpd", MPa, _("Bond stress at failure"))


def _by_form(
    quantity: Quantity, strand: float, other: float, number: str
) -> Callable[[Worksheet], float]:
    def rule(work: Worksheet) -> float:
        value = strand if tendon_form(work) is Form.STRAND else other
        return work.state(quantity, value, ref=equation(number))

    return rule


def _bond_conditions(work: Worksheet) -> float:
    poor = work.chosen.get("bond") == "poor"
    return work.state(eta_1, 0.7 if poor else 1, label=_("poor") if poor else _("good"))


def _release(work: Worksheet) -> float:
    sudden = work.chosen.get("release") == "sudden"
    label = _("sudden") if sudden else _("gradual")
    return work.state(alpha_release, 1.25 if sudden else 1, ref=equation("8.16"), label=label)


RULES: dict[Quantity, Rule] = {
    eta_p1: _by_form(eta_p1, 3.2, 2.7, "8.15"),
    eta_p2: _by_form(eta_p2, 1.2, 1.4, "8.20"),
    alpha_shape: _by_form(alpha_shape, 0.19, 0.25, "8.16"),
    eta_1: _bond_conditions,
    alpha_release: _release,
    **by_result(
        Formula(f_bpt, eta_p1 * eta_1 * f_ctd_t, ref=equation("8.15")),
        Formula(
            l_pt,
            alpha_release * alpha_shape * diameter * p.sigma_pm0 / f_bpt,
            why=_("Bond along this length balances the force in the tendon"),
            ref=equation("8.16"),
            slips=[Slip({alpha_release: 1}, _("A sudden release lengthens the transfer"))],
        ),
        Formula(f_bpd, eta_p2 * eta_1 * f_ctd, ref=equation("8.20")),
        Formula(
            p.l_bpd,
            1.2 * l_pt + alpha_shape * diameter * Max(p.f_pd - p.sigma_pmt, 0) / f_bpd,
            ref=equation("8.21"),
        ),
    ),
}
