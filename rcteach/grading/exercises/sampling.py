"""Drawing a variant, again and again until it is sound and can be marked fairly."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from rcteach.errors import InputError
from rcteach.grading.exercises.draws import Dice, Value
from rcteach.grading.exercises.source import Field, FileError
from rcteach.grading.exercises.template import Template
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.questions.question import Trail, UnfairError
from rcteach.grading.marking.questions.step import StepQuestion
from rcteach.labs import READINGS
from rcteach.text import Text, _

MOST_DRAWS = 2000
_NO_EFFECT = 1e-9


class _RejectedError(Exception):
    """The furthest `stage` that any draw reaches is the one that stops them all."""

    def __init__(self, stage: int, field: Field, reason: Text) -> None:
        self.stage, self.field, self.reason = stage, field, reason


def sampled_variant(
    template: Template, seed: str, student: str, rejections: Counter[str] | None = None
) -> Variant:
    """`rejections` counts, by their messages, the draws that were put aside."""
    furthest: _RejectedError | None = None
    for attempt in range(MOST_DRAWS):
        try:
            return _attempt(template, Dice(seed, template.id, student, str(attempt)))
        except _RejectedError as rejected:
            if furthest is None or rejected.stage > furthest.stage:
                furthest = rejected
            if rejections is not None:
                rejections[str(rejected.reason)] += 1
    assert furthest is not None
    message = _("none of {count} draws gave a usable variant: {reason}")
    raise furthest.field.fault(message.fill(count=MOST_DRAWS, reason=furthest.reason))


def _attempt(template: Template, dice: Dice) -> Variant:
    variant = Variant(template.calculation)
    passed: list[Field] = []
    try:
        passed.extend(_stages(template, variant, dice))
    except FileError:
        raise
    except InputError as error:
        field = _at_fault(template, passed[-1], error)
        raise _RejectedError(len(passed), field, error.message) from None
    return variant


def _stages(template: Template, variant: Variant, dice: Dice) -> Iterator[Field]:
    """Fills in the variant, cheap tests first. Before each stage it yields the line to blame."""
    drawn: dict[str, Value] = {}
    if template.lab:
        yield template.source["lab"]
        seed = str(dice.below(2**64))
        variant.inputs[READINGS], variant.truth = template.lab.specimen(seed)
    for group, name, draw, field in template.draws:
        yield field
        drawn[name] = getattr(variant, group)[name] = draw(dice.for_(name), drawn)
    numeric = {name for name, value in drawn.items() if not isinstance(value, str)}
    for field, condition in template.conditions:
        if condition.names <= numeric or template.calculation is None:
            yield field
            _require(field, condition(drawn))
    if template.calculation:
        yield template.source["lab"] or template.source["inputs"]
        numbers = variant.numbers()
        for field, condition in template.conditions:
            yield field
            for name in sorted(condition.names - numbers.keys()):
                variant.work.step(name)
            _require(field, condition(numbers))
    for question in template.questions:
        yield question.source["step"] or question.source["steps"] or question.source
        question.prepare(variant, dice.for_(f"ask {question.name}"))
    yield template.source["ask"]
    _require_slips_to_show(template, variant)


def _require(field: Field, outcome: float) -> None:
    if not outcome or math.isnan(outcome):
        raise UnfairError(_('the condition "{text}" is not met').fill(text=field.word()))


def _at_fault(template: Template, field: Field, error: InputError) -> Field:
    """A calculation's refusal names an input, whose own line is then the one to look at."""
    named: Mapping[str, Any] = dict(error.message.values)
    fields = {name: each for _group, name, _draw, each in template.draws}
    return fields.get(named.get("name", ""), field) if field.key == "inputs" else field


def _require_slips_to_show(template: Template, variant: Variant) -> None:
    """A slip in a step that is not asked must either change no answer or clearly change one."""
    changed: dict[Text, StepQuestion] = {}
    shown = set()
    for question in template.questions:
        if isinstance(question, StepQuestion):
            right = variant.work[question.name]
            for value, message in question.carried_slips(variant, Trail()):
                if question.tells_apart(variant, value):
                    shown.add(message)
                elif not math.isclose(value, right, rel_tol=_NO_EFFECT):
                    changed.setdefault(message, question)
    for message, question in changed.items():
        if message not in shown:
            raise question.passes_as_right(message)
