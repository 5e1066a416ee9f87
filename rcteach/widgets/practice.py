"""An exercise that shows itself: live in Jupyter, and with a folded solution in the book."""

from typing import TYPE_CHECKING, Any

from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.sampling import draw_variant
from rcteach.grading.exercises.template import Template
from rcteach.text import _

if TYPE_CHECKING:
    from rcteach.widgets.practice_form import PracticeForm


class Practice(Exercise):
    def __init__(self, template: Template, student: str, seed: str) -> None:
        super().__init__(template, draw_variant(template, seed, student))
        self._student, self._seed = student, seed

    def _form(self) -> "PracticeForm":
        from rcteach.widgets.practice_form import PracticeForm

        def another(number: int) -> Exercise:
            return Practice(self._template, self._student, f"{self._seed}/{number}")

        return PracticeForm(self, another)

    def _with_folded_solution(self) -> str:
        folded = (
            f"<details><summary>{_('Solution')}</summary>\n\n"
            f"{self._short_solution().to_markdown()}\n</details>"
        )
        return f"{self._repr_markdown_()}\n{folded}"

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        still = {"text/plain": repr(self), "text/markdown": self._with_folded_solution()}
        return {**self._form().widget._repr_mimebundle_(**options), **still}
