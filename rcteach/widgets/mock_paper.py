"""A mock test or exam: one exercise on each theme, marked together when it is handed in."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import ipywidgets

from rcteach.derivation.pages import HtmlPage, Page
from rcteach.derivation.printable import Document, Printable, Table
from rcteach.derivation.steps import Remark, Tone
from rcteach.derivation.working import Working
from rcteach.grading.exercises.bank import find_template
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.modes import drawn
from rcteach.grading.exercises.topics import Topic, draw_topics
from rcteach.grading.marking.marks import Marks
from rcteach.text import Text, _, current_language, listed
from rcteach.widgets.fields import form_box
from rcteach.widgets.notes import Notes
from rcteach.widgets.practice import Practice, with_folded_solution
from rcteach.widgets.practice_form import PracticeForm

_TITLES = {"test": _("Mock test: {student}"), "exam": _("Mock exam: {student}")}


class MockPaper(Printable):
    """Printing or saving it gives the problems, with no answers."""

    def __init__(self, kind: str, student: str, seed: str) -> None:
        self._title = _TITLES[kind].fill(student=student)
        self._id = f"mock-{kind}"
        self._topics = draw_topics(kind, student, seed)
        self._student, self._seed = student, f"mock {kind}/{seed}"
        self._exercises: dict[str, Exercise] = {}
        for number, name in enumerate(self._topics, start=1):
            exercise = drawn(find_template(name), self._seed, student)
            title = Text("{number}. {title}").fill(number=number, title=exercise.title)
            self._exercises[name] = replace(exercise, title=title)

    @property
    def exercises(self) -> dict[str, Practice]:
        """By their ids, in the paper's order."""
        owner = self._student, self._seed
        return {name: Practice(each, *owner) for name, each in self._exercises.items()}

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        return Document(self._title, [*self._exercises.values()]).render(kind, language, width)

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        problems = "\n\n".join(map(with_folded_solution, self._exercises.values()))
        still = {"text/plain": repr(self), "text/markdown": problems}
        return {**PaperForm(self).widget._repr_mimebundle_(**options), **still}


class PaperForm:
    """The forms for practice, with no help until the paper is handed in."""

    def __init__(self, paper: MockPaper) -> None:
        self._topics, self._language = paper._topics, current_language()
        owner = paper._student, paper._seed
        self._notes = Notes(paper._id, *owner, paper._title)
        self.forms = {
            name: PracticeForm(each, notes=Notes(name, *owner))
            for name, each in paper._exercises.items()
        }
        for form in self.forms.values():
            form.remember_in_notes()
            for field in form.fields.values():
                field.observe(lambda _change: self._notes.begin(), "value")
            for button in form.buttons.values():
                button.layout.display = "none"
        self.hand_in = ipywidgets.Button(description=str(_("Hand in")), button_style="primary")
        self.hand_in.on_click(lambda _button: self._hand_in())
        hidden = {"display": "none", "width": "auto"}
        self.again = ipywidgets.Button(description=str(_("Clear and try again")), layout=hidden)
        self.again.on_click(lambda _button: self._clear())
        self.result = ipywidgets.HTML()
        title = ipywidgets.HTML(Document(paper._title, []).render(HtmlPage, self._language))
        parts = (form.widget for form in self.forms.values())
        self.widget = form_box(title, *parts, self.hand_in, self.result, self.again)
        if self._notes.get("handed in"):
            self._mark()

    def _hand_in(self) -> None:
        marks = self._mark()
        self._notes.set("handed in", True)
        self._notes.mark(_whole(marks), advice=_advice(self._topics, marks))

    def _clear(self) -> None:
        self._notes.set("handed in", False)
        self.hand_in.disabled, self.again.layout.display, self.result.value = False, "none", ""
        for form in self.forms.values():
            form.buttons["solution"].layout.display = "none"
            for field in form.fields.values():
                field.disabled, field.value = False, None if hasattr(field, "options") else ""
            for view in (form.score, form.solution, *form.comments.values()):
                view.value = ""

    def _mark(self) -> dict[str, Marks]:
        self.hand_in.disabled, self.again.layout.display = True, None
        marks = {name: _closed(form) for name, form in self.forms.items()}
        self.result.value = _result(self._topics, marks).render(HtmlPage, self._language)
        return marks


def _closed(form: PracticeForm) -> Marks:
    for field in form.fields.values():
        field.disabled = True
    form.buttons["solution"].layout.display = None
    return form.check()


def _whole(marks: Mapping[str, Marks]) -> Marks:
    return Marks([(f"{name}/{key}", each[key]) for name, each in marks.items() for key in each])


def _advice(topics: Mapping[str, Topic], marks: Mapping[str, Marks]) -> Text | None:
    weak = [topic.id for name, topic in topics.items() if marks[name].score < 1]
    advice = _("Look these up in the table of topics, and read them again: {topics}.")
    return advice.fill(topics=listed(weak)) if weak else None


def _result(topics: Mapping[str, Topic], marks: Mapping[str, Marks]) -> Printable:
    rows = [
        (topic.id, topic.name, f"{marks[name].points}/{marks[name].out_of}")
        for name, topic in topics.items()
    ]
    notes = filter(None, [_whole(marks).total, _advice(topics, marks)])
    table = Table([_("No."), _("Topic"), _("Points")], rows)
    return Document(None, [table, Working([Remark(Tone.NOTE, note) for note in notes])])
