"""A practical of the floor project. Its answers are kept, and the later practicals follow them."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from rcteach.grading.exercises import practicals
from rcteach.grading.exercises.bank import Folder, find_template
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.template import Template
from rcteach.grading.marking.marks import Marks
from rcteach.grading.marking.questions.question import Trail
from rcteach.widgets.lab_progress import Progress
from rcteach.widgets.practice import Practice

if TYPE_CHECKING:
    from rcteach.project.result import Project
    from rcteach.widgets.practice_form import PracticeForm


class Practical(Practice):
    _shows_earlier = True

    def __init__(self, template: Template, student: str, seed: str, bank: Folder) -> None:
        super().__init__(template, student, seed)
        self._progress, self._bank = Progress(student, seed, kind=practicals.WHOLE), bank
        self._earlier = self._trail = self._saved_work(template.practical - 1)

    def _saved(self, exercise: Exercise) -> dict[str, str]:
        saved = self._progress.get(exercise.id)
        typed = saved.items() if isinstance(saved, Mapping) else ()
        return {name: str(text) for name, text in typed if name in exercise._questions}

    def _saved_work(self, count: int) -> Trail:
        trail = Trail()
        for name in map(practicals.exercise_of, practicals.PRACTICALS[:count]):
            if self._progress.get(name):
                earlier = Exercise(find_template(name, self._bank), self._variant)
                earlier._earlier = trail
                earlier.check(**self._saved(earlier))
                trail = earlier._trail
        return trail

    def check(self, /, **answers: object) -> Marks:
        """Mark the answers, after those that were typed into the forms of earlier practicals."""
        self._earlier = self._saved_work(self._template.practical - 1)
        return super().check(**answers)

    def project(self) -> "Project":
        """The student's project, with every choice that has been typed into any practical."""
        from rcteach.project.result import Project

        choices = self._saved_work(len(practicals.PRACTICALS)).choices
        return Project(practicals.project_of(self._variant).brief, choices, self._student)

    def _form(self) -> "PracticeForm":
        from rcteach.widgets.practice_form import PracticeForm

        form = PracticeForm(self, lambda _round: self)
        form.buttons["another"].layout.display = "none"

        def keep(name: str, text: str) -> None:
            self._progress.set(self.id, self._saved(self) | {name: text})

        saved = self._saved(self)
        for name, field in form.fields.items():
            field.value = saved.get(name, field.value)
            field.observe(lambda change, name=name: keep(name, change["new"]), "value")
        return form
