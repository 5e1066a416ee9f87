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
from rcteach.widgets.practice import Practice, with_folded_solution
from rcteach.widgets.practice_form import PracticeForm

_TITLES = {"test": _("Mock test: {student}"), "exam": _("Mock exam: {student}")}


class MockPaper(Printable):
    """Printing or saving it gives the problems, with no answers."""

    def __init__(self, kind: str, student: str, seed: str) -> None:
        self._title = _TITLES[kind].fill(student=student)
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
        self.forms = {name: PracticeForm(each) for name, each in paper._exercises.items()}
        for form in self.forms.values():
            for button in form.buttons.values():
                button.layout.display = "none"
        self.hand_in = ipywidgets.Button(description=str(_("Hand in")), button_style="primary")
        self.hand_in.on_click(lambda _button: self._mark())
        self.result = ipywidgets.HTML()
        title = ipywidgets.HTML(Document(paper._title, []).render(HtmlPage, self._language))
        parts = (form.widget for form in self.forms.values())
        self.widget = form_box(title, *parts, self.hand_in, self.result)

    def _mark(self) -> None:
        self.hand_in.disabled = True
        marks = {name: _closed(form) for name, form in self.forms.items()}
        self.result.value = _result(self._topics, marks).render(HtmlPage, self._language)


def _closed(form: PracticeForm) -> Marks:
    for field in form.fields.values():
        field.disabled = True
    form.buttons["solution"].layout.display = None
    return form.check()


def _result(topics: Mapping[str, Topic], marks: Mapping[str, Marks]) -> Printable:
    rows = [
        (topic.id, topic.name, f"{marks[name].points}/{marks[name].out_of}")
        for name, topic in topics.items()
    ]
    whole = Marks([(f"{name}/{key}", each[key]) for name, each in marks.items() for key in each])
    notes = [whole.total]
    if weak := [topic.id for name, topic in topics.items() if marks[name].score < 1]:
        advice = _("Look these up in the table of topics, and read them again: {topics}.")
        notes.append(advice.fill(topics=listed(weak)))
    table = Table([_("No."), _("Topic"), _("Points")], rows)
    return Document(None, [table, Working([Remark(Tone.NOTE, note) for note in notes])])
