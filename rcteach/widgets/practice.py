"""An exercise as users get it: live in Jupyter, and with a folded solution in the book."""

from typing import TYPE_CHECKING, Any

from rcteach.derivation.pages import Page
from rcteach.derivation.printable import Printable
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.modes import drawn
from rcteach.grading.marking.marks import Marks
from rcteach.text import Text, _
from rcteach.widgets.notes import Notes

if TYPE_CHECKING:
    from rcteach.widgets.practice_form import PracticeForm


class Practice(Printable):
    """Printing or saving it gives the problem, with no answers."""

    def __init__(self, exercise: Exercise, student: str, seed: str) -> None:
        self._exercise, self._student, self._seed = exercise, student, seed
        self._title, self.id = exercise.title, exercise.id

    def _current(self) -> Exercise:
        return self._exercise

    @property
    def given(self) -> dict[str, object]:
        """The inputs of the exercise's calculation."""
        return dict(self._exercise.variant.given)

    def answers(self) -> dict[str, Any]:
        """A right answer to each question, in the form that `check` takes."""
        return self._exercise.answers()

    def hints(self) -> list[str]:
        return [str(hint) for hint in self._exercise.hints()]

    def check(self, /, **answers: object) -> Marks:
        """Mark the answers. One that is left out is missing."""
        return self._current().check(**answers)

    def solution(self, marks: Marks | None = None) -> Printable:
        """The whole derivation, or the answers in words. A practical's follows its `marks`."""
        return self._current().solution(marks)

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        return self._current().render(kind, language, width)

    def _notes(self) -> Notes:
        return Notes(self.id, self._student, self._seed, self._title)

    def _form(self) -> "PracticeForm":
        from rcteach.widgets.practice_form import PracticeForm

        def another(number: int) -> Exercise:
            return drawn(self._exercise.template, f"{self._seed}/{number}", self._student)

        form = PracticeForm(self._exercise, another, notes=self._notes())
        form.remember_in_notes()
        return form

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        still = {"text/plain": repr(self), "text/markdown": with_folded_solution(self._current())}
        return {**self._form().widget._repr_mimebundle_(**options), **still}


def folded(summary: Text, content: Printable) -> str:
    return f"<details><summary>{summary}</summary>\n\n{content.to_markdown()}\n</details>"


def with_folded_solution(exercise: Exercise) -> str:
    return f"{exercise._repr_markdown_()}\n{folded(_('Solution'), exercise.short_solution())}"
