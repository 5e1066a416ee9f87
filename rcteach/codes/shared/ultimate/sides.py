"""One set of formulas for a moment of either sign.

Formulas are written for a compressed top face. For the other sign the two layers of steel change
places, and depths are measured from the bottom.
"""

from collections.abc import Callable
from functools import cache

import sympy

from rcteach.codes.quantities import A_s, A_s2, d, d_2, h
from rcteach.derivation import Balance, Check, Formula, Quantity, Worksheet
from rcteach.derivation.units import mm
from rcteach.text import Text, _

d_t = Quantity("d_t", mm, _("Effective depth, from the bottom face"))
d_2t = Quantity("d_2t", mm, _("Height of the bottom steel above its face"))

_EXCHANGE = {A_s: A_s2, A_s2: A_s, d: d_t, d_2: d_2t}
_DEPTHS = [Formula(d_t, h - d_2), Formula(d_2t, h - d)]


@cache
def _turned_formula(formula: Formula) -> Formula:
    result = _EXCHANGE.get(formula.result, formula.result)
    return Formula(
        result,
        formula.right.written.xreplace(_EXCHANGE),
        why=formula.why,
        clause=formula.clause,
        empirical=formula.empirical,
    )


def _turned_relation(relation: sympy.Rel) -> sympy.Rel:
    return type(relation)(*(side.xreplace(_EXCHANGE) for side in relation.args), evaluate=False)


@cache
def _turned_check(check: Check) -> Check:
    return Check(
        check.name, _turned_relation(check.relation), why=check.why, unit=check.unit,
        clause=check.clause, yes=check.outcomes[True], no=check.outcomes[False],
    )  # fmt: skip


@cache
def _turned_balance(balance: Balance) -> Balance:
    relation = _turned_relation(balance.relation)
    return Balance(
        balance.name, relation, why=balance.why, unit=balance.unit, clause=balance.clause
    )


class Side:
    """A worksheet that exchanges the layers in all that it is given, if `turned`."""

    def __init__(self, work: Worksheet, turned: bool) -> None:
        self.work, self.turned = work, turned

    def introduce(self, reason: Text) -> None:
        if self.turned:
            self.work.note(reason)
            self.work.write(*_DEPTHS)

    def own(self, quantity: Quantity) -> Quantity:
        return _EXCHANGE.get(quantity, quantity) if self.turned else quantity

    def __getitem__(self, quantity: Quantity) -> float:
        return self.work[self.own(quantity)]

    def draft(self) -> "Side":
        return Side(self.work.draft(), self.turned)

    def write(self, *steps: Formula | Check) -> None:
        for step in steps:
            if isinstance(step, Check):
                self.require(step)
            else:
                self.work.compute(_turned_formula(step) if self.turned else step)

    def _check(self, check: Check) -> Check:
        return _turned_check(check) if self.turned else check

    def decide(self, check: Check) -> bool:
        return self.work.decide(self._check(check))

    def holds(self, check: Check) -> bool:
        return self.work.holds(self._check(check))

    def require(self, check: Check) -> bool:
        return self.work.require(self._check(check))

    def iterate(
        self,
        unknown: Quantity,
        balance: Balance,
        between: tuple[float, float],
        follow: Callable[["Side"], None],
    ) -> None:
        self.work.iterate(
            unknown,
            _turned_balance(balance) if self.turned else balance,
            between=between,
            follow=lambda sheet: follow(Side(sheet, self.turned)),
        )
