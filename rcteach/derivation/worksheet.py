"""The sheet that a calculation writes on while it runs."""

import math
from collections.abc import Callable, Collection, Hashable, Mapping
from typing import Any, NamedTuple, TypeVar, cast

from rcteach.derivation.algebra import Column, Quantity
from rcteach.derivation.expression import ROUND_OFF, Expression
from rcteach.derivation.formula import Balance, Check, Comparison, Formula, Reasoned
from rcteach.derivation.reading import read_number, read_yes_or_no
from rcteach.derivation.roots import bracketed_root
from rcteach.derivation.rulebook import RuleBook, namesake_error
from rcteach.derivation.steps import Entry, Kind, Remark, Step, Tone, failed_steps, trial_name
from rcteach.derivation.units import ratio
from rcteach.errors import InputError
from rcteach.text import Text, _, as_text, listed

Outcome = TypeVar("Outcome")


class _Passage(NamedTuple):
    entries: list[Entry]
    values: dict[str, float]
    offsets: dict[str, int]


_MOST_PASSAGES = 256
_passages: dict[Hashable, _Passage] = {}


class UndefinedStepError(InputError):
    """A formula has no value. After valid inputs and no `assume`, the calculation lacks a check."""


class Worksheet:
    """Each method records one step and returns its value, which `assume` may have replaced."""

    faithful = True  # False for a sheet that makes a student's mistakes, whose steps are not shared

    def __init__(self, rules: RuleBook, assume: Mapping[str, object]) -> None:
        self.rules = rules
        self.entries: list[Entry] = []
        self.chosen: dict[str, Any] = {}  # by input, for rules that need a word or a class
        self.found: dict[str, str] = {}  # results that are words, such as a class
        self.unasked: Collection[str] = ()  # keys of rules that must not be passed over in silence
        self._assume = assume
        self._values: dict[str, float] = {}
        self._offered: dict[str, tuple[float, Text | None]] = {}
        self._positions: dict[str, int] = {}
        self._trials: dict[str, int] = {}
        self._supplying = 0  # how deep in the design code's rules the sheet is

    def __getitem__(self, quantity: Quantity) -> float:
        """The quantity's value. One that is not on the sheet yet is asked of the design code."""
        if quantity.key in self._values:
            return self._values[quantity.key]
        if quantity.key in self._offered:
            value, ref = self._offered[quantity.key]
            return self.state(quantity, value, ref=ref)
        self._refuse_namesake(quantity)
        self._supplying += 1
        try:
            self.rules.supply(quantity, self)
        finally:
            self._supplying -= 1
        return self._values[quantity.key]

    def __contains__(self, quantity: Quantity) -> bool:
        if quantity.key in self._values or quantity.key in self._offered:
            return True
        self._refuse_namesake(quantity)
        return False

    def get(self, quantity: Quantity, default: float) -> float:
        """The value of an optional input."""
        if quantity.key in self._values:
            return self._values[quantity.key]
        self._refuse_namesake(quantity)
        return default

    def named(self, name: str) -> Step | None:
        """The latest step of this name, whoever declared its quantity."""
        return cast(Step, self.entries[self._positions[name]]) if name in self._positions else None

    def _refuse_namesake(self, quantity: Quantity) -> None:
        if quantity.name in self._positions:
            other = cast(Step, self.named(quantity.name)).quantity
            if other is not None and other.resembles(quantity):
                raise namesake_error(other, quantity)

    def offer(self, quantity: Quantity, value: float, ref: Text | None = None) -> None:
        """A table value that is stated only if something uses it."""
        self._offered[quantity.key] = value, ref

    def tabulate(self, column: Column, values: tuple[float, ...]) -> None:
        """Give a column its values, for a `Sum` to add up. Nothing is printed."""
        self._values[column.key] = cast(float, values)

    def need(self, *quantities: Quantity) -> None:
        """Have the design code supply these here, not where they are first used."""
        for quantity in quantities:
            self[quantity]

    def state(
        self,
        quantity: Quantity,
        value: float,
        *,
        why: Text | str = "",
        ref: Text | None = None,
        label: Text | None = None,
        unconfirmed: bool = False,
        kind: Kind = Kind.TABLE,
    ) -> float:
        """Record a value that no formula gives: an input, a table value or a choice."""
        reason = as_text(why) if why else quantity.meaning
        step = Step(
            kind, quantity.name, float(value), quantity.unit, reason, quantity,
            None, (), (), ref, label, False, unconfirmed,
        )  # fmt: skip
        return self._record(step)

    def compute(self, formula: Formula) -> float:
        arguments, value = self._evaluate(formula.right, formula.result.name)
        result = formula.result
        if not self._supplying and result.key in self.unasked:
            self.pass_over(result)
        step = Step(
            Kind.FORMULA, result.name, value, result.unit, formula.why, result, formula,
            (arguments,), (value,), self._cite(formula), None, False, formula.unconfirmed,
        )  # fmt: skip
        return self._record(step)

    def derive(self, formula: Formula) -> float:
        """Compute the formula, unless the design code has a rule of its own for the result."""
        if not self.rules.replaces(formula.result):
            return self.compute(formula)
        self._values.pop(formula.result.key, None)
        return self[formula.result]

    def pass_over(self, quantity: Quantity) -> None:
        """Say that the design code's rule for this plays no part."""
        message = _("The code has a rule of its own for {name}, which is not used here.")
        self.warn(message.fill(name=quantity.name))

    def write(self, *steps: Formula | Check | Quantity | Text | str) -> None:
        """In turn: compute formulas, require checks, need quantities, and make text a heading."""
        for step in steps:
            if isinstance(step, Formula):
                self.compute(step)
            elif isinstance(step, Check):
                self.require(step)
            elif isinstance(step, Quantity):
                self[step]
            else:
                self.heading(step)

    def decide(self, check: Check) -> bool:
        """A fork in the calculation: either outcome is in order."""
        return bool(self._record(self._compare(Kind.DECISION, check)))

    def require(self, check: Check) -> bool:
        """A demand on the member: if it is not met, the result has not `passed`."""
        return bool(self._record(self._compare(Kind.REQUIREMENT, check)))

    def confirm(self, balance: Balance) -> None:
        """Print the two sides of a balance whose root a solver has found."""
        self._record(self._compare(Kind.BALANCE, balance))

    def holds(self, check: Check) -> bool:
        """The outcome alone, with nothing printed."""
        return bool(self._compare(Kind.DECISION, check).value)

    def imbalance(self, balance: Balance) -> float:
        """The left side less the right one, with nothing printed."""
        left, right = self._compare(Kind.BALANCE, balance).computed
        return 0.0 if abs(left - right) <= ROUND_OFF * abs(right) / 100 else left - right

    def iterate(
        self,
        unknown: Quantity,
        balance: Balance,
        *,
        between: tuple[float, float],
        follow: Callable[["Worksheet"], Outcome],
    ) -> Outcome:
        """Find the value of `unknown` at which the balance holds.

        `follow` computes what the balance needs from a trial value. It is recorded once, at the
        root, and what it returns there is returned.
        """

        def imbalance(trial: float) -> float:
            draft = self.draft()
            draft._values[unknown.key] = trial
            follow(draft)
            return draft.imbalance(balance)

        root = bracketed_root(imbalance, *between)
        if root is None:
            message = _("No value of {name} between {low} and {high} gives a balance.")
            raise UndefinedStepError(
                message.fill(name=unknown.name, low=between[0], high=between[1])
            )
        step = Step(
            Kind.ROOT, unknown.name, root, unknown.unit, balance.why, unknown, balance,
            ref=self._cite(balance), unconfirmed=balance.unconfirmed,
        )  # fmt: skip
        self._record(step)
        outcome = follow(self)
        self._record(self._compare(Kind.BALANCE, balance))
        return outcome

    def recall(self, key: Hashable, write: Callable[[], None]) -> None:
        """Steps that depend on nothing but `key`, such as a material's, are worked out once."""
        shared = self.faithful and not self._assume
        passage = _passages.get(key) if shared else None
        start = len(self.entries)
        if passage and self._positions.keys().isdisjoint(passage.offsets):
            self.entries += passage.entries
            self._values |= passage.values
            self._positions |= {name: start + offset for name, offset in passage.offsets.items()}
            return
        known = set(self._values)
        write()
        if not shared or self._trials:
            return
        if len(_passages) >= _MOST_PASSAGES:
            _passages.clear()
        _passages[key] = _Passage(
            [
                e._replace(recurring=True) if isinstance(e, Step) else e
                for e in self.entries[start:]
            ],
            {name: value for name, value in self._values.items() if name not in known},
            {name: at - start for name, at in self._positions.items() if at >= start},
        )

    def draft(self) -> "Worksheet":
        """A scratch copy for a search. It prints nothing, and `assume` does not reach into it."""
        draft = Worksheet(self.rules, {})
        draft._values, draft._offered = self._values.copy(), self._offered
        draft.chosen = self.chosen
        return draft

    @property
    def passed(self) -> bool:
        return not failed_steps(self.entries)

    def heading(self, text: Text | str) -> None:
        self.entries.append(Remark(Tone.HEADING, as_text(text)))

    def choice(self, meaning: Text, chosen: Text) -> None:
        """List, among the stated values, one that is not a number."""
        text = Text("{meaning}: {chosen}").fill(meaning=meaning, chosen=chosen)
        self.entries.append(Remark(Tone.CHOICE, text))

    def note(self, text: Text | str) -> None:
        self.entries.append(Remark(Tone.NOTE, as_text(text)))

    def warn(self, text: Text | str) -> None:
        warning = Remark(Tone.WARNING, as_text(text))
        if warning not in self.entries:
            self.entries.append(warning)

    def _cite(self, source: Reasoned) -> Text | None:
        return self.rules.cite(source.clause) if source.clause else source.ref

    def _evaluate(self, expression: Expression, name: str) -> tuple[tuple[float, ...], float]:
        arguments: tuple[Any, ...] = tuple(map(self._values.get, expression.keys))
        if None in arguments:  # something must first be asked of the design code
            arguments = tuple(map(self.__getitem__, expression.quantities))
        try:
            value = float(expression.evaluate(*arguments))
        except (ArithmeticError, ValueError, TypeError):
            value = math.nan
        if not math.isfinite(value):
            values = listed(
                Text("{name} = {value}").fill(name=quantity.name, value=argument)
                for quantity, argument in zip(expression.quantities, arguments, strict=True)
                if not isinstance(quantity, Column)
            )
            message = _("{name} cannot be computed: {formula} has no finite value for {values}.")
            raise UndefinedStepError(
                message.fill(name=name, formula=expression.in_names, values=values)
            )
        return arguments, value + 0.0  # never −0

    def _compare(self, kind: Kind, comparison: Comparison) -> Step:
        left_side, right_side = comparison.sides
        left_arguments, left = self._evaluate(left_side, comparison.name)
        right_arguments, right = self._evaluate(right_side, comparison.name)
        if isinstance(comparison, Check):
            value, unit, why = float(comparison.holds(left, right)), ratio, comparison.why
        else:
            value, unit, why = left, comparison.unit, _("The balance at this root")
        return Step(
            kind, comparison.name, value, unit, why, None, comparison,
            (left_arguments, right_arguments), (left, right),
            None if kind is Kind.BALANCE else self._cite(comparison),
            unconfirmed=comparison.unconfirmed,
        )  # fmt: skip

    def _record(self, step: Step) -> float:
        name = step.name
        if name in self._positions:
            position = self._positions[name]
            earlier = self.entries[position]
            assert isinstance(earlier, Step)
            if step.quantity is not None:
                self._refuse_namesake(step.quantity)
            if step.arguments and earlier.source is step.source:  # noqa: SIM102
                if earlier.arguments == step.arguments:
                    return earlier.value
            trials = self._trials.get(name, 0)
            self.entries[position] = earlier._replace(name=trial_name(name, trials))
            self._trials[name] = trials + 1
        if self._assume:
            step = self._with_assumption(step)
        self._positions[name] = len(self.entries)
        self.entries.append(step)
        if step.quantity is not None:
            self._values[step.quantity.key] = step.value
        return step.value

    def _with_assumption(self, step: Step) -> Step:
        # Whether a step is only a trial shows later, so it answers to both names.
        for name in (trial_name(step.name, self._trials.get(step.name, 0)), step.name):
            if name not in self._assume:
                continue
            given = self._assume[name]
            if isinstance(step.source, Check):
                value = float(read_yes_or_no(name, given))
            else:
                value = read_number(name, given, step.unit)
            return step._replace(value=value, assumed=True, label=None)
        return step
