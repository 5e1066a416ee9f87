"""The fixed losses that SP 63 and SNB 5.03.01 have in common, both having them from SNiP."""

from rcteach.codes.chapters import Rule
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.time import T_max
from rcteach.codes.materials import Form
from rcteach.codes.shared import losses
from rcteach.codes.shared.losses import is_electrothermal, tendon_form
from rcteach.derivation import Formula, Max, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import Operand
from rcteach.text import _

_LEAST_TOTAL = 100  # MPa


class Losses:
    """The clause keys are cited by a code that has them."""

    def __init__(self, unconfirmed: bool) -> None:
        self._unconfirmed = unconfirmed
        self.heat_curing = self._stated(p.Delta_sigma_T, 1.25 * p.Delta_T, "heat curing")
        self._form = losses.form_deformation("form", unconfirmed)
        self._relaxation = {
            stress: self._relaxation_from(stress) for stress in (p.sigma_p0, p.sigma_pi)
        }
        both = p.Delta_sigma_1 + p.Delta_sigma_2
        least = Formula(
            p.Delta_sigma,
            Max(both, _LEAST_TOTAL),
            why=_("All losses, taken as at least 100 MPa"),
            clause="total",
            empirical=True,
            unconfirmed=unconfirmed,
            slips=[Slip(both, _("The losses are taken as at least 100 MPa"))],
        )
        self.rules: dict[Quantity, Rule] = {
            p.Delta_sigma_pr: self._relax,
            p.Delta_T: self._heating,
            p.Delta_sigma_T: self.heat_curing,
            p.Delta_sigma_f: self._deform_form,
            p.slip: lambda work: self._usual(work, p.slip, 2, "draw-in"),
            p.Delta_sigma: least,
        }

    def _stated(self, result: Quantity, expression: Operand, clause: str) -> Formula:
        return Formula(
            result, expression, clause=clause, empirical=True, unconfirmed=self._unconfirmed
        )

    def _usual(self, work: Worksheet, quantity: Quantity, value: float, clause: str) -> float:
        return work.state(
            quantity, value, ref=work.rules.cite(clause), label=_("in the absence of data"),
            unconfirmed=self._unconfirmed,
        )  # fmt: skip

    def _relaxation_from(self, stress: Quantity) -> dict[tuple[bool, bool], Formula]:
        """By whether the steel is wire or strand, and whether it is tensioned by heating."""
        expressions = {
            (False, False): Max(0.1 * stress - 20, 0),
            (False, True): 0.03 * stress,
            (True, False): Max((0.22 * stress / p.f_p01k - 0.1) * stress, 0),
            (True, True): 0.05 * stress,
        }
        return {
            case: self._stated(p.Delta_sigma_pr, expression, "relaxation")
            for case, expression in expressions.items()
        }

    def _relax(self, work: Worksheet) -> float:
        drawn = tendon_form(work) in (Form.WIRE, Form.STRAND)
        formulas = self._relaxation[p.sigma_p0 if p.sigma_p0 in work else p.sigma_pi]
        return work.compute(formulas[drawn, is_electrothermal(work)])

    def _heating(self, work: Worksheet) -> float:
        if T_max in work:
            return work.compute(losses.HEATING)
        return self._usual(work, p.Delta_T, 65, "heat curing")

    def _deform_form(self, work: Worksheet) -> float:
        if p.form_shortening in work:
            return work.compute(self._form)
        return self._usual(work, p.Delta_sigma_f, 30, "form")
