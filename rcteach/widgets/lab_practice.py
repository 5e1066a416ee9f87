"""A lab for practice: the student's answers are marked at once, and the truth is told."""

from collections.abc import Mapping
from pathlib import Path

import ipywidgets

from rcteach.derivation import Derivation
from rcteach.derivation.pages import HtmlPage
from rcteach.derivation.printable import Document
from rcteach.drawing import Picture
from rcteach.errors import bad_input
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.labwork import with_readings
from rcteach.grading.exercises.sampling import draw_variant
from rcteach.grading.exercises.template import Template
from rcteach.grading.marking.marks import Marks
from rcteach.labs import READINGS, report
from rcteach.labs.filled_sheet import Sheet, read_sheet
from rcteach.text import _
from rcteach.widgets.fields import form_box
from rcteach.widgets.lab_bench import Panel
from rcteach.widgets.lab_progress import Progress, digest
from rcteach.widgets.lab_session import FilePath, LabSession, View, filled, folded
from rcteach.widgets.practice_form import PracticeForm


class LabPractice(LabSession):
    def __init__(self, template: Template, student: str, seed: str, file: FilePath | None) -> None:
        if template.lab is None:
            raise bad_input("lab", template.id, _("this exercise is not a lab."))
        self._drawn = Exercise(template, draw_variant(template, seed, student))
        issued = Sheet(self._drawn._variant.inputs[READINGS], simulated=True)
        self._first = self._drawn
        if file is not None:
            issued = read_sheet(template.lab, Path(file))
            self._first = with_readings(self._drawn, issued.data)
        progress = Progress(template.id, student, seed, digest(issued) if file else "")
        super().__init__(template.lab, student, issued, progress)
        self._replayed = file is None

    @property
    def _exercise(self) -> Exercise:
        self._work()
        uploaded = self._uploaded
        return with_readings(self._drawn, uploaded.data) if uploaded else self._first

    def check(self, /, **answers: object) -> Marks:
        """Mark the processing against these very readings. The answers go into the report."""
        marks = self._exercise.check(**answers)
        typed = {name: marks[name].answer for name in filled(answers)}
        self._keep("answers", self._recall("answers", {}) | typed)
        return marks

    def solution(self) -> Derivation:
        return self._work()

    def truth(self) -> Mapping[str, float]:
        """The hidden properties of a simulated specimen, by the steps that estimate them."""
        return dict(self._exercise._variant.truth)

    def _report(self) -> report.Report:
        exercise, answers = self._exercise, filled(self._recall("answers", {}))
        asked = {name: answers[name] for name in answers if name in exercise._questions}
        marks = exercise.check(**asked) if asked else None
        return super()._report()._replace(answers=marks, truth=self.truth())

    def questions(self) -> View:
        """The answer form, which opens when the test is over."""
        first = self._first
        work = first._variant.work
        pictures = [each for each in report.evidence(self._lab, work) if isinstance(each, Picture)]
        solution = Document(None, [report.rows_to_use(work), first._short_solution(), *pictures])
        questions = Document(None, [report.note(first._template.statement)]).to_markdown()
        still = [questions, first._question_list(lines=False).to_markdown()]
        return View(_Questions(self), [*still, folded(str(_("Solution")), solution)])


class _Questions(Panel):
    session: LabPractice

    def __init__(self, session: LabPractice) -> None:
        super().__init__(session)
        self.form: _LabForm | None = None
        self.widget = ipywidgets.VBox()
        self._shown = ""
        self._follow(self._refresh)

    def _refresh(self) -> None:
        shown = digest(self.session._sheet.data) if self.session.finished else "waiting"
        if shown == self._shown:
            return
        self._shown, self.form = shown, _LabForm(self.session) if self.session.finished else None
        waiting = ipywidgets.HTML(self._page.words(_("The questions open when the test is over.")))
        self.widget.children = [self.form.widget if self.form else form_box(waiting)]


class _LabForm(PracticeForm):
    def __init__(self, session: LabPractice) -> None:
        self._session = session
        super().__init__(session._exercise, lambda _number: session._exercise)
        self.buttons["another"].layout.display = "none"
        work = self.exercise._variant.work
        task = [report.note(self.exercise._template.statement), report.rows_to_use(work)]
        self._problem.value = Document(None, task).render(HtmlPage, self._language)
        self._sketch.value = ""
        self.outcome = ipywidgets.HTML()
        self.widget.children += (self.outcome,)
        kept = session._recall("answers", {})
        for name, field in self.fields.items():
            if kept.get(name) in getattr(field, "options", [kept.get(name)]) and kept.get(name):
                field.value = kept[name]
            field.observe(lambda change, name=name: self._keep(name, change["new"]), "value")

    def _keep(self, name: str, answer: str) -> None:
        self._session._keep("answers", self._session._recall("answers", {}) | {name: answer})

    def _check(self) -> None:
        super()._check()
        answers = {name: field.value for name, field in self.fields.items()}
        if self.exercise.check(**answers).score == 1:
            self._reveal()

    def _solve(self) -> None:
        super()._solve()
        self._reveal()

    def _reveal(self) -> None:
        session, variant = self._session, self.exercise._variant
        lab, work, guess = session._lab, variant.work, session.prediction
        parts = [*report.evidence(lab, work), *report.truth_table(lab, work, variant.truth)]
        if guess is not None:
            parts.append(report.note(report.prediction_text(lab, guess, work)))
        self.outcome.value = Document(None, parts).render(HtmlPage, self._language)
