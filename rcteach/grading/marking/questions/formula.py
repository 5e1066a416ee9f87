"""Derive a formula. Any equivalent form is right, which is tested at a spread of points."""

import math
from collections.abc import Sequence

import sympy

from rcteach.derivation import Derivation, Formula, Quantity
from rcteach.derivation.algebra import operand
from rcteach.derivation.expansion import source_position
from rcteach.derivation.expression import Expression
from rcteach.derivation.printers import TextPrinter
from rcteach.derivation.steps import Kind
from rcteach.derivation.typeset import text_of
from rcteach.errors import bad_input
from rcteach.grading.exercises.arithmetic import Arithmetic, parse
from rcteach.grading.exercises.draws import Dice
from rcteach.grading.exercises.source import Field
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.marks import Verdict
from rcteach.grading.marking.questions.question import (
    CORRECT,
    Judgement,
    Key,
    Option,
    Question,
    Trail,
    WrongAnswer,
    diagnosis,
    step_symbol,
)
from rcteach.text import Text, _, listed
from rcteach.text.message import in_each_language

_POINTS, _SPREAD, _AGREEMENT = 12, 0.4, 1e-7


class FormulaQuestion(Question):
    keys = ("step", "symbols")

    def __init__(self, source: Field) -> None:
        super().__init__(source, source["name"] or source["step"])
        self.step = source["step"].word()
        self.symbols = [each.word() for each in source["symbols"].items()]
        if not self.symbols:
            raise source.fault(_("{key} is missing.").fill(key="symbols"))

    def prepare(self, variant: Variant, dice: Dice) -> None:
        for name in self.symbols:
            variant.work.step(name)
        if not isinstance(variant.work.step(self.step).source, Formula):
            raise self.source["step"].fault(_("{name} has no formula.").fill(name=self.step))
        self._formulas(variant.work)
        variant.picks[self.name] = dice.below(2**30)

    def _formulas(self, work: Derivation) -> tuple[Expression, list[tuple[Expression, Text]]]:
        """The right formula and those of its slips, in the question's symbols alone."""
        steps = list(work.steps.values())

        def expanded(written: sympy.Expr, position: int) -> sympy.Expr:
            meanings = {}
            for quantity in written.atoms(Quantity):
                source = source_position(steps, quantity, position)
                if source is None:
                    raise LookupError(quantity.name)
                step = steps[source]
                if quantity.name in self.symbols:
                    continue
                if isinstance(step.source, Formula):
                    meanings[quantity] = expanded(step.source.right.written, source)
                elif step.kind is Kind.TABLE and not quantity.unit.power:
                    meanings[quantity] = operand(step.value)
                else:
                    raise LookupError(quantity.name)
            return written.xreplace(meanings)

        step = work.step(self.step)
        assert isinstance(step.source, Formula)

        def in_symbols(formula: Formula) -> Expression:
            written = expanded(formula.right.written, steps.index(step))
            return Expression(written, step.unit, formula.empirical)

        try:
            right, slips = in_symbols(step.source), []
        except LookupError as error:
            message = _("the formula also depends on {name}: add it to symbols.")
            raise self.source["symbols"].fault(message.fill(name=error.args[0])) from None
        for message, wrong in step.source.mistaken.items():
            try:
                slips.append((in_symbols(wrong), message))
            except LookupError:
                continue
        return right, slips

    def covers(self) -> Sequence[str]:
        return [self.step]

    def label(self, variant: Variant) -> Text:
        return step_symbol(variant, self.step)

    def unit(self, variant: Variant) -> Text | None:
        return _("a formula in {names}").fill(names=listed(self.symbols))

    def prompt(self, variant: Variant) -> Text:
        quantity = variant.work.step(self.step).quantity
        assert quantity is not None
        return quantity.meaning

    def answer(self, variant: Variant) -> object:
        return self._formulas(variant.work)[0].in_names

    def explanation(self, variant: Variant) -> Text | None:
        formula = _as_text(self._formulas(variant.work)[0])
        return Text("{label} = {formula}").fill(label=self.label(variant), formula=formula)

    def judge(self, variant: Variant, answer: object, trail: Trail) -> Judgement:
        if not isinstance(answer, str):
            raise bad_input(self.name, answer, _("type the formula as text, in quotation marks."))
        typed = parse(answer.rpartition("=")[2], self.symbols)  # it may start "x_eff ="
        right, slips = self._formulas(variant.work)
        if self._equivalent(variant, typed, right):
            return CORRECT
        made = [message for wrong, message in slips if self._equivalent(variant, typed, wrong)]
        if made:
            return Verdict.SLIP, diagnosis(made)
        return Verdict.WRONG, _("This formula is not equivalent to the right one.")

    def _equivalent(self, variant: Variant, typed: Arithmetic, formula: Expression) -> bool:
        """In the declared units with their factors, or in N and mm with none."""
        work, with_factors, without = variant.work, [], []
        for point in range(_POINTS):
            dice = Dice("point", str(point))
            values = {
                name: (work[name] or 1) * (1 + _SPREAD * (dice.for_(name).below(2001) / 1000 - 1))
                for name in self.symbols
            }
            try:
                expected = float(formula.evaluate(*(values[q.name] for q in formula.quantities)))
            except (ArithmeticError, ValueError, TypeError):
                continue
            consistent = {
                name: each * 10.0 ** work.unit(name).power for name, each in values.items()
            }
            in_unit = typed(consistent) / 10.0**formula.unit.power
            with_factors.append(math.isclose(typed(values), expected, rel_tol=_AGREEMENT))
            without.append(math.isclose(in_unit, expected, rel_tol=_AGREEMENT))
        return bool(without) and (all(with_factors) or all(without))

    def wrong_answers(self, variant: Variant) -> list[WrongAnswer]:
        return [WrongAnswer(each.in_names, why) for each, why in self._formulas(variant.work)[1]]

    def key(self, variant: Variant) -> Key:
        right, slips = self._formulas(variant.work)
        options = [Option(_as_text(right), True)]
        options += [Option(_as_text(wrong), False, message) for wrong, message in slips]
        order = Dice(str(variant.picks[self.name])).shuffled(len(options))
        return [options[index] for index in order] if slips else None


def _as_text(formula: Expression) -> Text:
    def in_language(language: str) -> str:
        printer = TextPrinter(
            lambda leaf: TextPrinter.sign(f"${leaf.notation}$"), language, math.inf
        )
        return " ".join(text_of(printer.chunks(formula.written)).split())

    return in_each_language(in_language)
