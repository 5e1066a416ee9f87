"""An exercise on one calculation, or on a concept with no calculation."""

from rcteach.derivation.printable import Printable
from rcteach.derivation.steps import Entry, Remark, Tone, is_given
from rcteach.derivation.working import Working
from rcteach.drawing import Picture
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.marking.marks import Marks
from rcteach.grading.marking.questions.question import Question


class PlainExercise(Exercise):
    def _statement(self, sketched: bool) -> list[Printable | Picture]:
        template, variant = self.template, self.variant
        drawn = {**variant.helpers, **variant.parameters, **variant.inputs}
        entries: list[Entry] = [Remark(Tone.NOTE, template.statement.fill(**drawn))]
        if template.calculation is None:
            return [Working(entries)]
        work = variant.work
        given = work.givens(template.hidden)
        entries += given.entries
        changed = (work.step(name) for name in variant.parameters if name in work)
        entries += [
            step._replace(label=None) for step in changed if step.name not in template.hidden
        ]
        draw = template.calculation.sketch
        sketch = draw(given) if sketched and draw else None
        figure = [sketch.with_symbols(work.symbols)] if sketch else []
        return [Working(entries, work.symbols), *figure]

    def _in_working_order(self) -> list[Question]:
        order = list(self.variant.work) if self.template.calculation else []
        questions = self.questions.values()
        return sorted(
            questions, key=lambda each: order.index(each.name) if each.name in order else -1
        )

    def solution(self, marks: Marks | None = None) -> Printable:
        return self.variant.work if self.template.calculation else self.short_solution()

    def short_solution(self, marks: Marks | None = None) -> Printable:
        variant, questions = self.variant, self.questions.values()
        notes = [
            Remark(Tone.NOTE, text) for each in questions if (text := each.explanation(variant))
        ]
        if self.template.calculation is None:
            return Working(notes)
        work = variant.work
        asked = [name for name in work if any(name in each.covers() for each in questions)]
        last = work.entries.index(work.step(asked[-1])) if asked else -1
        working = [entry for entry in work.entries[: last + 1] if not is_given(entry)]
        return Working([*notes, *working[1:]], work.symbols)
