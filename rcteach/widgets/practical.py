"""A practical of the floor project. Its answers are kept, and the later practicals follow them."""

from collections.abc import Mapping
from dataclasses import replace

from rcteach.grading.exercises import practicals
from rcteach.grading.exercises.bank import Folder, find_template
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.modes import exercise_on
from rcteach.grading.exercises.modes.practical import PracticalExercise
from rcteach.grading.marking.marks import Marks
from rcteach.project.result import Project
from rcteach.widgets.practice import Practice
from rcteach.widgets.practice_form import PracticeForm
from rcteach.widgets.progress import Progress


class Practical(Practice):
    _exercise: PracticalExercise

    def __init__(self, exercise: Exercise, student: str, seed: str, bank: Folder) -> None:
        super().__init__(exercise, student, seed)
        self._progress, self._bank = Progress(student, seed, kind=practicals.WHOLE), bank

    def _saved(self, exercise: Exercise) -> dict[str, str]:
        saved = self._progress.get(exercise.id)
        typed = saved.items() if isinstance(saved, Mapping) else ()
        return {name: str(text) for name, text in typed if name in exercise.questions}

    def _after_saved(self, count: int) -> PracticalExercise:
        """After what has been typed into the forms of the first so many practicals."""
        marks: list[Marks] = []
        for name in map(practicals.exercise_of, practicals.PRACTICALS[:count]):
            if self._progress.get(name):
                earlier = exercise_on(find_template(name, self._bank), self._exercise.variant)
                marks.append(earlier.after(marks).check(**self._saved(earlier)))
        return replace(self._exercise.after(marks), lists_choices=True)

    def _current(self) -> Exercise:
        return self._after_saved(self._exercise.template.practical - 1)

    def project(self) -> Project:
        """The student's project, with every choice that has been typed into any practical."""
        last = self._after_saved(len(practicals.PRACTICALS))
        brief = practicals.project_of(last.variant).brief
        return Project(brief, last.earlier.choices, self._student)

    def _form(self) -> PracticeForm:
        def keep(name: str, text: str) -> None:
            self._progress.set(self.id, self._saved(self._exercise) | {name: text})

        form = PracticeForm(self._current(), check=self.check, notes=self._notes())
        form.remember(self._saved(self._exercise), keep)
        return form
