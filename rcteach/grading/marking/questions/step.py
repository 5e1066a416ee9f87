"""The value of a step, or the outcome of a check, marked with follow-through."""

import math
from collections.abc import Iterator, Sequence

from rcteach.derivation import Check, Derivation
from rcteach.derivation.reading import WrongDimensionError, read_number, read_yes_or_no
from rcteach.derivation.steps import Kind
from rcteach.derivation.units import mm, mm2, ratio
from rcteach.errors import InputError
from rcteach.grading.exercises.draws import Dice
from rcteach.grading.exercises.source import Field
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.marks import Verdict
from rcteach.grading.marking.questions.question import (
    CORRECT,
    Judgement,
    Key,
    NumberKey,
    Option,
    Question,
    Trail,
    UnfairError,
    WrongAnswer,
    diagnosis,
    step_symbol,
)
from rcteach.grading.marking.reworking import possible_slips, reworked, steps_up_to
from rcteach.text import Text, _

USUAL_TOLERANCE = 0.01
BRANCH_MARGIN = 0.03
# A slip must miss by this many allowances, or the student's rounding could carry it inside.
SLIP_CLEARANCE = 2

FOLLOWS: Judgement = (
    Verdict.FOLLOWS,
    _("Not the true value, but it follows correctly from your earlier answer."),
)
_UNIT_POWERS = (3, -3, 6, -6, 9, -9)
_OTHER_UNITS = {mm: (-1,), mm2: (-2,), ratio: (2,)}  # cm, cm² and per cent


class StepQuestion(Question):
    keys = ("step", "tolerance", "margin", "slips")

    def __init__(self, source: Field) -> None:
        if source["name"]:
            raise source["name"].fault(_("this question takes its name from step."))
        super().__init__(source, source["step"])
        self.tolerance = source["tolerance"].bounded(USUAL_TOLERANCE, 1e-6, 0.2)
        self.margin = source["margin"].bounded(0, 0, 1e12)
        self.own_slips = []
        for slip in source["slips"].items():
            slip.only(["formula", "message"])
            self.own_slips.append((slip["formula"].formula(), slip["message"].text()))

    def _is_check(self, variant: Variant) -> bool:
        return isinstance(variant.work.step(self.name).source, Check)

    def allowance(self, value: float) -> float:
        return max(self.tolerance * abs(value), self.margin)

    def _near(self, given: float, value: float, allowances: float = 1) -> bool:
        return abs(given - value) <= allowances * self.allowance(value) * (1 + 1e-9)

    def _gives(self, work: Derivation | None, given: float) -> bool:
        if work is None or self.name not in work:
            return False
        value = work[self.name]
        return given == value if isinstance(value, bool) else self._near(given, value)

    def prepare(self, variant: Variant, dice: Dice) -> None:
        work = variant.work
        if work.step(self.name).kind is Kind.INPUT:
            raise self.source["step"].fault(
                _("{name} is given, so it cannot be asked.").fill(name=self.name)
            )
        for formula, _message in self.own_slips:
            for name in sorted(formula.names - variant.numbers().keys()):
                work.step(name)
        for step in steps_up_to(work, self.name):
            if isinstance(step.source, Check) and math.isclose(
                *step.computed, rel_tol=BRANCH_MARGIN
            ):
                raise UnfairError(_("rounding could decide the check {name}").fill(name=step.name))
        if not self._gives(reworked(work, by_hand=True), work[self.name]):
            message = _("rounding by hand would put {name} outside its tolerance")
            raise UnfairError(message.fill(name=self.name))
        for value, slip in self._direct_slips(variant, work):
            if not self.tells_apart(variant, value):
                raise self.passes_as_right(slip)

    def passes_as_right(self, slip: Text) -> UnfairError:
        reason = _('the slip "{slip}" would pass as right in {name}')
        return UnfairError(reason.fill(slip=slip, name=self.name))

    def tells_apart(self, variant: Variant, value: float) -> bool:
        right = variant.work[self.name]
        if isinstance(right, bool):
            return value != right
        return not self._near(value, right, SLIP_CLEARANCE)

    def _direct_slips(self, variant: Variant, work: Derivation) -> Iterator[WrongAnswer]:
        """Made in this step alone."""
        for message, value in work.slips(self.name):
            yield WrongAnswer(value, message)
        numbers = variant.numbers(work) if self.own_slips else {}
        for formula, message in self.own_slips:
            if not math.isnan(value := formula(numbers)):
                yield WrongAnswer(value, message)

    def carried_slips(self, variant: Variant, trail: Trail) -> Iterator[WrongAnswer]:
        """Made wherever they can be on the way here, in steps that were not asked too."""
        for message in possible_slips(variant.work, self.name):
            work = variant.reworked(trail.values, trail.slips | {message})
            if work is not None and self.name in work:
                yield WrongAnswer(work[self.name], message)

    def covers(self) -> Sequence[str]:
        return [self.name]

    def label(self, variant: Variant) -> Text:
        if self._is_check(variant):
            return super().label(variant)
        return step_symbol(variant, self.name)

    def unit(self, variant: Variant) -> Text | None:
        if self._is_check(variant):
            return _("yes or no")
        unit = variant.work.unit(self.name)
        return unit.label if unit.name else None

    def prompt(self, variant: Variant) -> Text:
        step = variant.work.step(self.name)
        return step.quantity.meaning if step.quantity is not None else step.why

    def answer(self, variant: Variant) -> object:
        return variant.work[self.name]

    def judge(self, variant: Variant, answer: object, trail: Trail) -> Judgement:
        work = variant.work
        if self._is_check(variant):
            given: float = read_yes_or_no(self.name, answer)
        else:
            try:
                given = read_number(self.name, answer, work.unit(self.name))
            except WrongDimensionError as error:
                message = _("The dimension is wrong. {detail}")
                return Verdict.WRONG, message.fill(detail=error.message)
        judgement = self._judged(variant, given, trail)
        trail.astray |= judgement[0] is not Verdict.CORRECT
        # Zero times anything follows from zero: a value of the wrong sign earns nothing later.
        if isinstance(given, bool) or given * work[self.name] > 0:
            trail.values[self.name] = given
        return judgement

    def is_right(self, variant: Variant, answer: object, trail: Trail) -> bool:
        """Whether it is the true number, with no search for a slip. If so it joins the trail."""
        try:
            given = read_number(self.name, answer, variant.work.unit(self.name))
        except InputError:
            return False
        if right := self._gives(variant.work, given):
            trail.values[self.name] = given
        return right

    def _judged(self, variant: Variant, given: float, trail: Trail) -> Judgement:
        work = variant.work
        if self._gives(work, given):
            return CORRECT
        followed = variant.reworked(trail.values)
        if self._gives(followed, given):
            return FOLLOWS if trail.astray else CORRECT
        if trail.slips and self._gives(variant.reworked(trail.values, trail.slips), given):
            return Verdict.FOLLOWS, _("This repeats your earlier slip, which costs only once.")
        if isinstance(given, bool):
            return Verdict.WRONG, _("That is not the outcome. Compare the two sides again.")
        starts = [start for start in (followed, work) if start is not None and self.name in start]
        slips = [slip for start in starts for slip in self._direct_slips(variant, start)]
        slips += self.carried_slips(variant, trail)
        made = list(dict.fromkeys(message for value, message in slips if self._near(given, value)))
        if made:
            trail.slips |= set(made)
            return Verdict.SLIP, diagnosis(made)
        return self._judged_by_size(variant, given, [start[self.name] for start in starts])

    def _judged_by_size(self, variant: Variant, given: float, values: list[float]) -> Judgement:
        unit = variant.work.unit(self.name)
        for power in (*_UNIT_POWERS, *_OTHER_UNITS.get(unit, ())):
            if any(value and self._near(given / 10.0**power, value) for value in values):
                message = _(
                    "The figures are right, but out by a factor of {factor}. Check the units."
                )
                return Verdict.SLIP, message.fill(factor=10 ** abs(power))
        if any(self._near(-given, value) for value in values):
            return Verdict.SLIP, _("The size is right, but the sign is wrong.")
        if given > values[0]:
            return Verdict.WRONG, _("This is too large, and matches no slip that is known.")
        return Verdict.WRONG, _("This is too small, and matches no slip that is known.")

    def wrong_answers(self, variant: Variant) -> list[WrongAnswer]:
        if self._is_check(variant):
            return []
        slips = [*self._direct_slips(variant, variant.work), *self.carried_slips(variant, Trail())]
        return list(dict.fromkeys(slip for slip in slips if self.tells_apart(variant, slip.answer)))

    def key(self, variant: Variant) -> Key:
        value = variant.work[self.name]
        if isinstance(value, bool):
            return [Option(_("yes"), value), Option(_("no"), not value)]
        return NumberKey(value, self.allowance(value), self.wrong_answers(variant))
