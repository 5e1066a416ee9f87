"""An exercise with answer fields, Check, hints, the solution and another variant."""

from collections.abc import Callable, Mapping

import ipywidgets

from rcteach.derivation.pages import HtmlPage, page_for
from rcteach.derivation.printable import Document
from rcteach.drawing import Picture
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.marking.marks import Marks
from rcteach.grading.marking.questions.question import notation_in
from rcteach.text import Text, _, current_language
from rcteach.text.message import USUAL_SYMBOLS
from rcteach.widgets.fields import answer_field, form_box
from rcteach.widgets.notes import Notes
from rcteach.widgets.progress import digest


class PracticeForm:
    """`check` marks in the exercise's place, where the marks depend on work in other forms."""

    def __init__(
        self,
        exercise: Exercise,
        another: Callable[[int], Exercise] | None = None,
        check: Callable[..., Marks] | None = None,
        notes: Notes | None = None,
    ) -> None:
        self._marker, self._notes = check, notes or Notes(exercise.id, "", "")
        self._another, self._language = another, current_language()
        self._round: int = self._notes.get("round", 0)
        self._page = page_for(HtmlPage, self._language, USUAL_SYMBOLS)
        self._problem, self._sketch = (
            ipywidgets.HTML(layout={"flex": "1 1 380px"}),
            ipywidgets.HTML(),
        )
        self._questions = ipywidgets.VBox()
        self.score, self.hints, self.solution = (ipywidgets.HTML() for _view in range(3))
        self.buttons = {
            "check": self._button(_("Check"), self._check_and_note, button_style="primary"),
            "hint": self._button(_("Hint"), self._hint),
            "solution": self._button(_("Solution"), self._solve),
            "another": self._button(_("Another variant"), self._next),
        }
        self.buttons["another"].layout.display = None if another else "none"
        top = ipywidgets.HBox([self._problem, self._sketch], layout={"flex_flow": "row wrap"})
        buttons = ipywidgets.HBox(list(self.buttons.values()))
        self.widget = form_box(top, self._questions, buttons, self.score, self.hints, self.solution)
        self._show(another(self._round) if another and self._round else exercise)

    def _button(self, label: Text, action: Callable[[], object], **look: str) -> ipywidgets.Button:
        button = ipywidgets.Button(description=label.render(self._language), **look)
        button.on_click(lambda _button: action())
        return button

    def _show(self, exercise: Exercise) -> None:
        self.exercise, self._hints_left = exercise, exercise.hints()
        self._marks: Marks | None = None
        parts = exercise.problem()
        words = [part for part in parts if not isinstance(part, Picture)]
        self._problem.value = Document(exercise.title, words).render(HtmlPage, self._language)
        self._sketch.value = "".join(self._page.figure(p) for p in parts if isinstance(p, Picture))
        self.fields: dict[str, ipywidgets.ValueWidget] = {}
        self.comments = {name: ipywidgets.HTML() for name in exercise.questions}
        self._questions.children = [row for name in exercise.questions for row in self._rows(name)]
        self.score.value = self.hints.value = self.solution.value = ""
        self.buttons["hint"].disabled = not self._hints_left

    def _rows(self, name: str) -> list[ipywidgets.Widget]:
        exercise, words = self.exercise, self._page.words
        question = exercise.questions[name]
        prompt = f"<p><b>{words(exercise.asked(question))}</b></p>"
        if options := question.options(exercise.variant):
            prompt += f"<ol><li>{'</li><li>'.join(map(words, options))}</li></ol>"
            numbers = [str(number) for number in range(1, len(options) + 1)]
            row = self.fields[name] = ipywidgets.ToggleButtons(options=numbers, value=None)
            row.style.button_width = "48px"
        else:
            label = question.label(exercise.variant)
            caption = f"{words(label)} =" if notation_in(label) else f"{words(_('Answer'))}:"
            self.fields[name], row = answer_field(name, caption)
            if unit := question.unit(exercise.variant):
                row.children += (ipywidgets.HTML(words(unit)),)
        # A comment belongs to the answer that was checked.
        self.fields[name].observe(lambda _change: self._forget(name), "value")
        return [ipywidgets.HTML(prompt), row, self.comments[name]]

    def _forget(self, name: str) -> None:
        self.comments[name].value = self.score.value = ""

    def remember(self, kept: Mapping[str, object], keep: Callable[[str, str], None]) -> None:
        """Fill in the answers that were `kept`, and pass each change to `keep`."""
        for name, field in self.fields.items():
            if kept.get(name) and kept[name] in getattr(field, "options", [kept[name]]):
                field.value = kept[name]
            field.observe(lambda change, name=name: keep(name, change["new"]), "value")
            field.observe(lambda _change: self._notes.begin(), "value")
        if self._notes.get("checked") == self._typed():
            self.check()

    def remember_in_notes(self) -> None:
        """For a form whose answers nothing else keeps."""
        notes, variant = self._notes, self._round
        kept = {name: notes.get(f"{variant} answer {name}") for name in self.fields}
        self.remember(kept, lambda name, text: notes.set(f"{variant} answer {name}", text))

    def _typed(self) -> str:
        return digest(self._round, [field.value for field in self.fields.values()])

    def _check_and_note(self) -> None:
        # With no other variant to try, the solution would bar it from being done for ever.
        helped = self._another is not None and self._notes.get("helped") == self._round
        self._notes.mark(self.check(), helped)
        self._notes.set("checked", self._typed())
        self._notes.set("solved", self._round if self._marks and self._marks.score == 1 else None)

    def check(self) -> Marks:
        answers = {name: field.value for name, field in self.fields.items()}
        marks = self._marks = (self._marker or self.exercise.check)(**answers)
        for name, mark in marks.items():
            look = "rcteach-earned" if mark.earned else "rcteach-alert"
            verdict = self._page.verdict(self._page.words(mark.reason), mark.earned)
            self.comments[name].value = f'<p class="{look}">{verdict}</p>'
        self.score.value = f"<p><b>{self._page.words(marks.total)}</b></p>"
        return marks

    def _hint(self) -> None:
        if self._hints_left:
            hint = _("Hint: {hint}").fill(hint=self._hints_left.pop(0))
            self.hints.value += self._page.paragraph(self._page.words(hint))
        self.buttons["hint"].disabled = not self._hints_left

    def _solve(self) -> None:
        solution = self.exercise.short_solution(self._marks)
        self.solution.value = solution.render(HtmlPage, self._language)
        if self._notes.get("solved") != self._round:
            self._notes.set("helped", self._round)
            self._notes.mark(self._marks, helped=True)

    def _next(self) -> None:
        assert self._another is not None
        self._round += 1
        self._notes.set("round", self._round)
        self._show(self._another(self._round))
        self.remember_in_notes()
