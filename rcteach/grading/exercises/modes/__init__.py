"""The modes of an exercise, and the choice among them. Labs and the project load when needed."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.modes.plain import PlainExercise
from rcteach.grading.exercises.template import Template
from rcteach.grading.exercises.variant import Variant


def _mode(template: Template, real: bool = False) -> type[Exercise]:
    if template.lab:
        from rcteach.grading.exercises.modes.lab import LabExercise, RealLabExercise

        return RealLabExercise if real else LabExercise
    if template.practical:
        from rcteach.grading.exercises.modes.practical import PracticalExercise

        return PracticalExercise
    return PlainExercise


def exercise_on(template: Template, variant: Variant, real: bool = False) -> Exercise:
    """With `real`, a lab is marked on readings that the student brings."""
    questions = {each.name: each for each in template.questions}
    return _mode(template, real)(template, variant, template.title, questions)


def drawn(
    template: Template, seed: str, student: str, rejections: Counter[str] | None = None
) -> Exercise:
    return exercise_on(template, _mode(template).draw(template, seed, student, rejections))


def restored(template: Template, variant: Mapping[str, Any], real: bool = False) -> Exercise:
    return exercise_on(template, Variant.from_dict(template.calculation, variant), real)
