"""Combinations of loads under EN 1990, with its recommended values for buildings."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import sympy

from rcteach.codes.chapters import Chapter, Parameter, Rule
from rcteach.codes.contracts import actions as a
from rcteach.codes.contracts.actions import VARIABLES, G_k, Variable, gamma_G, gamma_Q
from rcteach.derivation import Formula, Max, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import product, total
from rcteach.derivation.units import kN_per_m
from rcteach.text import Text, _

_PSI = {
    "residential": (0.7, 0.5, 0.3),
    "office": (0.7, 0.5, 0.3),
    "assembly": (0.7, 0.7, 0.6),
    "shopping": (0.7, 0.7, 0.6),
    "storage": (1, 0.9, 0.8),
    "cars": (0.7, 0.7, 0.6),
    "lorries": (0.7, 0.5, 0.3),
    "snow": (0.5, 0.2, 0),
    "mountain-snow": (0.7, 0.5, 0.2),
    "wind": (0.6, 0.2, 0),
    "temperature": (0.6, 0.5, 0),
}

Loads = tuple[Variable, ...]


def _from_the_table(variable: Variable, kind: int) -> Rule:
    def rule(work: Worksheet) -> None:
        category = work.chosen[f"category_{variable.number}"]
        ref = _("EN 1990, Table A1.1")
        work.state(variable.psi[kind], _PSI[category][kind], ref=ref, label=a.CATEGORIES[category])

    return rule


class Combination(NamedTuple):
    """`leading` and `others` say which psi each variable load takes; None takes it whole."""

    result: Quantity
    clause: str
    permanent: sympy.Expr
    leading: int | None
    others: int
    factor: Quantity | int = 1
    unconfirmed: bool = False

    def term(self, variable: Variable, kind: int | None) -> sympy.Expr:
        return product(self.factor, 1 if kind is None else variable.psi[kind], variable.load)


def _slips(
    rule: Combination, loads: Loads, leader: Variable | None, right: sympy.Expr
) -> list[Slip]:
    companions = [each for each in loads if each is not leader]
    slips = [
        Slip(
            {each.psi[rule.others]: 1 for each in companions},
            _("A load that does not lead is reduced by its factor $psi$"),
        )
    ]
    if rule.others == 2:
        mixed_up = {each.psi[2]: each.psi[1] for each in companions}
        slips.append(Slip(mixed_up, _("Use the quasi-permanent share $psi_2$ here, not $psi_1$")))
    if rule.factor == 1:
        kept = {G_k: gamma_G * G_k} | {each.load: gamma_Q * each.load for each in loads}
        slips.append(Slip(kept, _("This combination takes no partial factors")))
    elif leader:
        twice = right + rule.term(leader, rule.others)
        slips.append(Slip(twice, _("The leading load is counted once, not again as a companion")))
        if rule.permanent.has(a.xi_G):
            slips += [
                Slip({gamma_Q: a.xi_G * gamma_Q}, _("$xi_G$ reduces only the permanent load")),
                Slip({a.xi_G: 1}, _("The permanent load is reduced by $xi_G$ here")),
            ]
    return slips


@cache
def _formula(
    rule: Combination, result: Quantity, loads: Loads, leader: Variable | None, helped: bool
) -> Formula:
    ordered = sorted(loads, key=lambda each: each is not leader)
    terms = (rule.term(each, rule.leading if each is leader else rule.others) for each in ordered)
    right = total(rule.permanent, *terms, -(a.gamma_G_fav * a.G_k_fav) if helped else 0)
    slips = _slips(rule, loads, leader, right)
    return Formula(result, right, clause=rule.clause, slips=slips, unconfirmed=rule.unconfirmed)


@cache
def _worst(result: Quantity, candidates: tuple[Quantity, ...]) -> Formula:
    why = _("{what}: the worst case governs").fill(what=result.meaning)
    return Formula(result, Max(*candidates), why=why)


@cache
def _led_by(result: Quantity, number: int) -> Quantity:
    meaning = _("{what}, with load {number} leading").fill(what=result.meaning, number=number)
    return Quantity(f"{result.name}_{number}", kN_per_m, meaning)


def _loads(work: Worksheet) -> Loads:
    return tuple(each for each in VARIABLES if each.load in work)


def _write(work: Worksheet, formulas: Sequence[Formula]) -> None:
    for formula in formulas:
        work.need(*formula.right.quantities)
    work.write(*formulas)


def _without_a_leader(rule: Combination) -> Callable[[Worksheet], None]:
    return lambda work: _write(work, [_formula(rule, rule.result, _loads(work), None, False)])


def _each_leads(rule: Combination, also: Combination | None = None) -> Callable[[Worksheet], None]:
    """Each variable load leads in turn; `also` is one more case, in which none does."""

    def write(work: Worksheet) -> None:
        loads, helped = _loads(work), a.G_k_fav in work
        if len(loads) == 1 and also is None:
            _write(work, [_formula(rule, rule.result, loads, loads[0], helped)])
            return
        cases = [_formula(also, also.result, loads, None, helped)] if also else []
        cases += [
            _formula(rule, _led_by(rule.result, each.number), loads, each, helped) for each in loads
        ]
        _write(work, cases)
        work.compute(_worst(rule.result, tuple(case.result for case in cases)))

    return write


_p_d_0 = Quantity("p_d_0", kN_per_m, _("Design load, with no variable load leading"))
_SINGLE = _each_leads(Combination(a.p_d, "6.10", gamma_G * G_k, None, 0, gamma_Q))
PAIR = _each_leads(
    Combination(a.p_d, "6.10b", a.xi_G * gamma_G * G_k, None, 0, gamma_Q),
    also=Combination(_p_d_0, "6.10a", gamma_G * G_k, None, 0, gamma_Q),
)
_ACCIDENTAL = Combination(a.p_acc, "6.11b", G_k + a.A_d, 1, 2, unconfirmed=True)

_CLAUSES: dict[str, Text] = {
    number: _("EN 1990, eq. {number}").fill(number=number)
    for number in ("6.10", "6.10a", "6.10b", "6.11b", "6.14b", "6.15b", "6.16b")
}

CHAPTER = Chapter(
    rules={
        **{each.psi[kind]: _from_the_table(each, kind) for each in VARIABLES for kind in range(3)},
        a.p_d: _SINGLE,
        a.p_acc: _each_leads(_ACCIDENTAL),
        a.p_char: _each_leads(Combination(a.p_char, "6.14b", G_k, None, 0)),
        a.p_freq: _each_leads(Combination(a.p_freq, "6.15b", G_k, 1, 2)),
        a.p_qp: _without_a_leader(Combination(a.p_qp, "6.16b", G_k, None, 2)),
    },
    clauses=_CLAUSES | {"load factors": _("EN 1990, Table A1.2(B)")},
    symbols={"xi_G": "xi"},
    parameters=[
        Parameter(gamma_G, 1.35, 1, 2, "load factors"),
        Parameter(a.gamma_G_fav, 1, 0.5, 1, "load factors"),
        Parameter(gamma_Q, 1.5, 1, 2, "load factors"),
        Parameter(a.xi_G, 0.85, 0.5, 1, "load factors"),
    ],
    methods={"single": Chapter(rules={a.p_d: _SINGLE}), "pair": Chapter(rules={a.p_d: PAIR})},
)
