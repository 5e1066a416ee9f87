"""An exercise on a lab, with simulated readings or with those that the student brings."""

import base64
import json
from collections.abc import Mapping
from typing import Any

from rcteach.derivation.printable import Document, Printable
from rcteach.drawing import Picture
from rcteach.errors import InputError
from rcteach.grading.exercises.draws import Dice
from rcteach.grading.exercises.exercise import ANSWER_FORM, Exercise, SheetCall
from rcteach.grading.exercises.modes.plain import PlainExercise
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.marks import Marks
from rcteach.grading.marking.questions.question import Question
from rcteach.grading.marking.questions.step import StepQuestion
from rcteach.labs import READINGS, report
from rcteach.labs.lab import Lab
from rcteach.text import _

PACKED_FORMAT = 1


class LabExercise(PlainExercise):
    @property
    def lab(self) -> Lab:
        assert self.template.lab is not None
        return self.template.lab

    def _statement(self, sketched: bool, logged: bool = True) -> list[Printable | Picture]:
        lab, work = self.lab, self.variant.work
        readings = report.readings_of(work)
        task = report.note(lab.aim, self.template.statement)
        source = report.note(report.source(lab, bool(self.variant.truth)))
        log = [*report.logs(lab, readings), report.rows_to_use(work)] if logged else []
        rig = [lab.picture(readings)] if sketched else []
        return [task, source, *report.specimen(lab, readings), *log, *rig]

    def notebook_parts(self) -> list[Printable | SheetCall]:
        """The log is not printed: the student takes it on the bench."""
        task = Document(self.title, self._statement(sketched=False, logged=False))
        bench = SheetCall("lab", [self.lab.name, *self._issued()], hidden=True)
        questions = Document(None, [*self._exhibits(), self.question_list(lines=False)])
        return [task, bench, questions, ANSWER_FORM, SheetCall("report")]

    def _issued(self) -> list[str]:
        """Packed, so that the outcome does not catch the eye before the test."""
        record = {"format": PACKED_FORMAT, READINGS: self.variant.inputs[READINGS]}
        return [base64.b64encode(json.dumps(record, separators=(",", ":")).encode()).decode()]

    def with_readings(self, readings: object) -> "LabExercise":
        """The same questions on other readings, less any that those readings cannot answer."""
        picks = self.variant.picks.copy()
        variant = Variant(self.template.calculation, {READINGS: readings}, picks=picks)
        work = variant.work
        questions = {
            name: each
            for name, each in self.questions.items()
            if all(step in work for step in each.covers()) and self._prepared(each, variant)
        }
        return LabExercise(self.template, variant, self.title, questions)

    def _prepared(self, question: Question, variant: Variant) -> bool:
        try:
            if question.covers() and not isinstance(question, StepQuestion):
                question.prepare(variant, Dice(self.id, question.name))
        except InputError:
            return False
        return True


class RealLabExercise(LabExercise):
    """Set for a real test, so nothing that comes from its simulated readings is shown."""

    def _statement(self, sketched: bool, logged: bool = True) -> list[Printable | Picture]:
        own = _("Use the readings of your own test, on this lab's sheet.")
        return [report.note(self.lab.aim, self.template.statement), report.note(own)]

    def _issued(self) -> list[str]:
        return []

    def key(self) -> dict[str, Any]:
        return {}

    def owes_solution(self, marks: Marks) -> bool:
        return False

    def handed_in(self, given: Mapping[str, object]) -> tuple[Exercise, Marks]:
        """Raises `InputError` if the readings are missing or cannot be processed."""
        if READINGS not in given:
            raise InputError(_("No readings were handed in. They come only in a saved notebook."))
        own = self.with_readings(given[READINGS])
        marks = own.check(**{name: given.get(name) for name in own.questions})
        # A reading that was left out must not make the lab count for fewer points.
        return own, Marks(list({**self.check(), **marks}.items()))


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
