"""Trying an exercise file on many variants before students do."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.modes import drawn
from rcteach.grading.exercises.template import Template
from rcteach.grading.marking.marks import Verdict
from rcteach.grading.marking.questions.step import StepQuestion
from rcteach.text import LANGUAGES, Text, _, listed

_ENOUGH_DISTINCT = 0.95
_REASONS_SHOWN = 4


class Trial(NamedTuple):
    sample: Exercise
    findings: list[Text]


def try_exercise(template: Template, students: Iterable[int]) -> Trial:
    """Raises `InputError` if a variant cannot be drawn, shown or marked."""
    rejections: Counter[str] = Counter()
    problems, slips, warnings = [], set(), Counter[str]()
    for student in students:
        exercise = drawn(template, "trial", str(student), rejections)
        slips |= _diagnosed_slips(template, exercise)
        warnings.update(exercise.variant.work.warnings if template.calculation else ())
        problems.append(hash(exercise.to_html()))
    count = len(problems)
    distinct = len(set(problems))
    summary = _("{count} variants were drawn and marked; {distinct} of them are distinct.")
    findings = [summary.fill(count=count, distinct=distinct)]
    numeric = any(isinstance(each, StepQuestion) for each in template.questions)
    if numeric and distinct < _ENOUGH_DISTINCT * count:
        findings.append(_("For personal variants, widen the ranges or make their steps finer."))
    findings.append(_("Slips recognised: {count}.").fill(count=len(slips)))
    for reason, times in rejections.most_common(_REASONS_SHOWN):
        findings.append(_("Draws put aside, {count}: {reason}").fill(count=times, reason=reason))
    for warning, times in warnings.most_common(_REASONS_SHOWN):
        message = _("Variants whose solution has a warning, {count}: {warning}")
        findings.append(message.fill(count=times, warning=warning))
    for language in LANGUAGES:
        if missing := template.untranslated(language):
            message = _("Texts with no version in {language}: {count}. Lines: {lines}.")
            lines = listed(sorted({field.line for field in missing}))
            findings.append(message.fill(language=language, count=len(missing), lines=lines))
    findings += template.unused_languages()
    return Trial(exercise, findings)


def _diagnosed_slips(template: Template, exercise: Exercise) -> set[Text]:
    marks, slips = exercise.check(**exercise.answers()), set()
    for question in template.questions:
        if marks[question.name].verdict is not Verdict.CORRECT:
            message = _("the right answer is not accepted. {detail}")
            raise question.source.fault(message.fill(detail=marks[question.name].reason))
        for answer, slip in question.wrong_answers(exercise.variant):
            if exercise.check(**{question.name: answer})[question.name].verdict is not Verdict.SLIP:
                message = _('the slip "{slip}" is not told apart from the right answer.')
                raise question.source.fault(message.fill(slip=slip))
            slips.add(slip)
    return slips
