"""An exercise on a lab, marked against readings that the student brings."""

import base64
import json
from collections.abc import Mapping

from rcteach.errors import InputError
from rcteach.grading.exercises.draws import Dice
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.marks import Marks
from rcteach.grading.marking.questions.step import StepQuestion
from rcteach.labs import READINGS
from rcteach.text import _

PACKED_FORMAT = 1


def with_readings(exercise: Exercise, readings: object) -> Exercise:
    """The same questions on other readings, less any that those readings cannot answer."""
    template = exercise._template
    variant = Variant(
        template.calculation, {READINGS: readings}, picks=exercise._variant.picks.copy()
    )
    own = Exercise(template, variant)
    work = variant.work
    for question in template.questions:
        if not all(name in work for name in question.covers()):
            del own._questions[question.name]
        elif question.covers() and not isinstance(question, StepQuestion):
            try:
                question.prepare(variant, Dice(template.id, question.name))
            except InputError:
                del own._questions[question.name]
    return own


def marked(exercise: Exercise, given: Mapping[str, object]) -> tuple[Exercise, Marks]:
    """Raises `InputError` if a real test's readings are missing or cannot be processed."""
    answers = {name: answer for name, answer in given.items() if name != READINGS}
    if not exercise._awaits_readings:
        return exercise, exercise.check(**answers)
    if READINGS not in given:
        raise InputError(_("No readings were handed in. They come only in a saved notebook."))
    own = with_readings(exercise, given[READINGS])
    marks = own.check(**{name: answers.get(name) for name in own._questions})
    # A reading that was left out must not make the lab count for fewer points.
    return own, Marks(list({**exercise.check(), **marks}.items()))


def packed(readings: Mapping[str, object]) -> str:
    """For a notebook's cell, where the outcome should not catch the eye before the test."""
    record = json.dumps({"format": PACKED_FORMAT, READINGS: readings}, separators=(",", ":"))
    return base64.b64encode(record.encode()).decode()


def unpacked(text: str) -> object:
    try:
        record = json.loads(base64.b64decode(text))
        if record["format"] == PACKED_FORMAT:
            return record[READINGS]
    except (ValueError, KeyError, TypeError):
        pass
    raise InputError(
        _("The readings in this cell are damaged. Take the notebook as it was issued.")
    )
