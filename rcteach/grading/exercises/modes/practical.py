"""A practical of the floor project, which goes on from the student's earlier ones."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from rcteach.derivation.printable import Printable
from rcteach.drawing import Picture
from rcteach.grading.exercises.draws import Dice
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.practicals import BRIEF, project_of
from rcteach.grading.exercises.template import Template
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.marks import Mark, Marks, Verdict
from rcteach.grading.marking.questions.question import Trail
from rcteach.project import project, tables
from rcteach.project.brief import Brief
from rcteach.text import _


@lru_cache(maxsize=16)
def _brief(seed: str, student: str) -> Brief:
    return project(student=student, seed=seed).brief


class ProjectMarks(Marks):
    """`trail` has the choices and values that later practicals go on from."""

    def __init__(self, marks: Sequence[tuple[str, Mark]], trail: Trail) -> None:
        super().__init__(marks)
        self.trail = trail


@dataclass(frozen=True, eq=False, repr=False)
class PracticalExercise(Exercise):
    earlier: Trail = field(default_factory=Trail)
    lists_choices: bool = False  # homework is printed before any are made

    @staticmethod
    def draw(
        template: Template, seed: str, student: str, rejections: Counter[str] | None = None
    ) -> Variant:
        """It does not depend on the exercise, and is what `rcteach floor` gives for this seed."""
        variant = Variant(None, {BRIEF: _brief(seed, student).to_dict()})
        for question in template.questions:
            question.prepare(variant, Dice(seed, template.id, student, question.name))
        return variant

    def after(self, earlier: Sequence[Marks]) -> "PracticalExercise":
        trails = [each.trail for each in earlier if isinstance(each, ProjectMarks)]
        return replace(self, earlier=trails[-1]) if trails else self

    def check(self, /, **answers: object) -> ProjectMarks:
        trail = self.earlier.continued()
        # The proposals that a practical starts from must not move with the choices made in it.
        proposed = project_of(self.variant, trail.choices).choices
        carried = tables.carried(self.template.practical)
        trail.choices = {key: proposed[key] for key in carried if key in proposed} | trail.choices
        return ProjectMarks(self._marked(answers, trail), trail)

    def _statement(self, sketched: bool) -> list[Printable | Picture]:
        number, note = self.template.practical, tables.note
        floor = project_of(self.variant, self.earlier.choices if self.lists_choices else None)
        parts: list[Printable] = [note(self.template.statement), tables.brief_table(floor.run)]
        if number in (2, 7):
            parts.append(tables.layer_table(floor.brief, worked=False))
        if number == 1:
            return [*parts]
        if not self.lists_choices:
            return [*parts, note(_("Go on from your own choices in the earlier practicals."))]
        lead = _(
            "This practical starts from the choices below. Where you have made none in an earlier "
            "practical, the program's proposal stands in."
        )
        return [*parts, note(lead), tables.carried_table(floor.run, number)]

    def short_solution(self, marks: Marks | None = None) -> Printable:
        trail = marks.trail if isinstance(marks, ProjectMarks) else self.earlier
        return project_of(self.variant, trail.choices).report(self.template.practical)

    def owes_solution(self, marks: Marks) -> bool:
        """One that is not yet begun may be handed in later."""
        begun = any(mark.verdict is not Verdict.MISSING for mark in marks.values())
        return begun and super().owes_solution(marks)
