"""A lab for practice: the student's answers are marked at once, and the truth is told."""

from collections.abc import Callable, Mapping
from pathlib import Path

import ipywidgets

from rcteach.derivation import Derivation
from rcteach.derivation.pages import HtmlPage
from rcteach.derivation.printable import Document
from rcteach.drawing import Picture
from rcteach.errors import bad_input
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.modes import drawn
from rcteach.grading.exercises.modes.lab import LabExercise
from rcteach.grading.exercises.template import Template
from rcteach.grading.marking.marks import Marks
from rcteach.labs import READINGS, report
from rcteach.labs.filled_sheet import Sheet, read_sheet
from rcteach.text import _
from rcteach.widgets.fields import form_box
from rcteach.widgets.lab.bench import Panel
from rcteach.widgets.lab.session import LabSession, View, filled
from rcteach.widgets.lab.sitting import FilePath, Sitting
from rcteach.widgets.notes import Notes
from rcteach.widgets.practice import folded
from rcteach.widgets.practice_form import PracticeForm
from rcteach.widgets.progress import Progress, digest


class LabPractice(LabSession):
    def __init__(self, template: Template, student: str, seed: str, file: FilePath | None) -> None:
        exercise = drawn(template, seed, student)
        if not isinstance(exercise, LabExercise):
            raise bad_input("lab", template.id, _("this exercise is not a lab."))
        self._drawn = self._first = exercise
        issued = Sheet(exercise.variant.inputs[READINGS], simulated=True)
        if file is not None:
            issued = read_sheet(exercise.lab, Path(file))
            self._first = exercise.with_readings(issued.data)
        progress = Progress(template.id, student, seed, digest(issued) if file else "")
        super().__init__(Sitting(exercise.lab, student, issued, progress, file is None))
        self._seed = seed
        self._sitting.listeners.append(self._notes("").begin)

    def _notes(self, readings: str) -> Notes:
        drawn = self._drawn
        return Notes(drawn.id, self._sitting.student, self._seed + readings, drawn.title)

    def _exercise(self) -> Exercise:
        self._sitting.work()
        uploaded = self._sitting.uploaded
        return self._drawn.with_readings(uploaded.data) if uploaded else self._first

    def check(self, /, **answers: object) -> Marks:
        """Mark the processing against these very readings. The answers go into the report."""
        marks = self._exercise().check(**answers)
        typed = {name: marks[name].answer for name in filled(answers)}
        self._sitting.keep("answers", self._sitting.recall("answers", {}) | typed)
        return marks

    def solution(self) -> Derivation:
        return self._sitting.work()

    def truth(self) -> Mapping[str, float]:
        """The hidden properties of a simulated specimen, by the steps that estimate them."""
        return dict(self._exercise().variant.truth)

    def _report(self) -> report.Report:
        exercise, answers = self._exercise(), filled(self._sitting.recall("answers", {}))
        asked = {name: answers[name] for name in answers if name in exercise.questions}
        marks = exercise.check(**asked) if asked else None
        return super()._report()._replace(answers=marks, truth=self.truth())

    def questions(self) -> View:
        """The answer form, which opens when the test is over."""
        first = self._first
        work = first.variant.work
        pictures = [each for each in report.evidence(self._lab, work) if isinstance(each, Picture)]
        solution = Document(None, [report.rows_to_use(work), first.short_solution(), *pictures])
        questions = Document(None, [report.note(first.template.statement)]).to_markdown()
        still = [questions, first.question_list(lines=False).to_markdown()]
        panel = _Questions(self._sitting, self._exercise, self._notes)
        return View(panel, [*still, folded(_("Solution"), solution)])


class _Questions(Panel):
    def __init__(
        self, sitting: Sitting, exercise: Callable[[], Exercise], notes: Callable[[str], Notes]
    ) -> None:
        super().__init__(sitting)
        self.form: _LabForm | None = None
        self.widget = ipywidgets.VBox()
        self._exercise, self._notes, self._shown = exercise, notes, ""
        self._follow(self._refresh)

    def _refresh(self) -> None:
        shown = digest(self.sitting.sheet.data) if self.sitting.finished else "waiting"
        if shown == self._shown:
            return
        self._shown = shown
        self.form = None
        if self.sitting.finished:
            self.form = _LabForm(self.sitting, self._exercise(), self._notes(shown))
        waiting = ipywidgets.HTML(self._page.words(_("The questions open when the test is over.")))
        self.widget.children = [self.form.widget if self.form else form_box(waiting)]


class _LabForm(PracticeForm):
    def __init__(self, sitting: Sitting, exercise: Exercise, notes: Notes) -> None:
        super().__init__(exercise, notes=notes)
        self._sitting = sitting
        work = self.exercise.variant.work
        task = [report.note(self.exercise.template.statement), report.rows_to_use(work)]
        self._problem.value = Document(None, task).render(HtmlPage, self._language)
        self._sketch.value = ""
        self.outcome = ipywidgets.HTML()
        self.widget.children += (self.outcome,)
        self.remember(sitting.recall("answers", {}), self._keep)

    def _keep(self, name: str, answer: str) -> None:
        self._sitting.keep("answers", self._sitting.recall("answers", {}) | {name: answer})

    def check(self) -> Marks:
        if (marks := super().check()).score == 1:
            self._reveal()
        return marks

    def _solve(self) -> None:
        super()._solve()
        self._reveal()

    def _reveal(self) -> None:
        sitting, variant = self._sitting, self.exercise.variant
        lab, work, guess = sitting.lab, variant.work, sitting.prediction
        parts = [*report.evidence(lab, work), *report.truth_table(lab, work, variant.truth)]
        if guess is not None:
            parts.append(report.note(report.prediction_text(lab, guess, work)))
        self.outcome.value = Document(None, parts).render(HtmlPage, self._language)
