"""One variant of an exercise: its statement, its answers, its solution and its marking."""

from collections.abc import Mapping, Sequence
from typing import Any

from rcteach.derivation.pages import Page
from rcteach.derivation.printable import Document, Printable
from rcteach.derivation.steps import Entry, Remark, Tone, is_given
from rcteach.derivation.working import Working
from rcteach.drawing import Picture
from rcteach.errors import InputError, quoted
from rcteach.grading.exercises import practicals
from rcteach.grading.exercises.template import Template
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.marks import Mark, Marks, Verdict, not_asked
from rcteach.grading.marking.questions.question import Judgement, Question, Trail
from rcteach.text import Text, _

_BLANK: Judgement = Verdict.MISSING, _("No answer was given.")
_ANSWER_LINE = "_" * 24


class Exercise(Printable):
    """Printing or saving it gives the problem, with no answers."""

    _awaits_readings = False  # a lab set for a real test, whose simulated readings are not shown
    _shows_earlier = False  # a practical that lists the choices which it starts from

    def __init__(self, template: Template, variant: Variant) -> None:
        self._template, self._variant, self._title = template, variant, template.title
        self._questions = {question.name: question for question in template.questions}
        # A practical goes on from `_earlier`; `_trail` is where its last marking ended.
        self._earlier = self._trail = Trail()

    @property
    def id(self) -> str:
        return self._template.id

    @property
    def given(self) -> dict[str, object]:
        """The inputs of the exercise's calculation."""
        return dict(self._variant.given)

    def answers(self) -> dict[str, Any]:
        """A right answer to each question, in the form that `check` takes."""
        return {name: each.answer(self._variant) for name, each in self._questions.items()}

    def hints(self) -> list[str]:
        return [str(hint) for hint in self._hints()]

    def _hints(self) -> list[Text]:
        return [hint for question in self._questions.values() for hint in question.hints]

    def solution(self) -> Printable:
        """The whole derivation; for an exercise with no calculation, the answers in words."""
        return self._variant.work if self._template.calculation else self._short_solution()

    def check(self, /, **answers: object) -> Marks:
        """Mark the answers. One that is left out is missing."""
        for name in answers.keys() - self._questions.keys():
            raise not_asked(name, self._questions)
        trail, marks = self._earlier.continued(), {}
        if practical := self._template.practical:
            trail.choices = practicals.with_stand_ins(self._variant, practical, trail.choices)
        for question in self._in_working_order():
            answer = answers.get(question.name)
            verdict, reason = self._judge(question, answer, trail)
            shown = "" if answer is None else quoted(answer)
            label = question.label(self._variant)
            marks[question.name] = Mark(verdict, reason, label, shown, question.points)
        self._trail = trail
        return Marks([(name, marks[name]) for name in self._questions])

    def _in_working_order(self) -> list[Question]:
        order = list(self._variant.work) if self._template.calculation else []
        questions = self._questions.values()
        return sorted(
            questions, key=lambda each: order.index(each.name) if each.name in order else -1
        )

    def _judge(self, question: Question, answer: object, trail: Trail) -> Judgement:
        if answer is None or answer is ... or (isinstance(answer, str) and not answer.strip()):
            return _BLANK
        try:
            return question.judge(self._variant, answer, trail)
        except InputError as error:
            return Verdict.WRONG, _("The answer cannot be read. {detail}").fill(
                detail=error.message
            )

    def _problem(self, sketched: bool = True) -> list[Printable | Picture]:
        """The statement, the data, the sketch and any solution to be criticised."""
        template, variant = self._template, self._variant
        exhibits = [shown for each in self._questions.values() if (shown := each.exhibit(variant))]
        if template.lab:
            return [*self._lab_problem(sketched, logged=True), *exhibits]
        if template.practical:
            earlier = self._earlier if self._shows_earlier else None
            statement = Working([Remark(Tone.NOTE, template.statement)])
            return [statement, *practicals.data(variant, template.practical, earlier), *exhibits]
        drawn = {**variant.helpers, **variant.parameters, **variant.inputs}
        entries: list[Entry] = [Remark(Tone.NOTE, template.statement.fill(**drawn))]
        if template.calculation is None:
            return [Working(entries), *exhibits]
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
        return [Working(entries, work.symbols), *figure, *exhibits]

    def _lab_problem(self, sketched: bool, logged: bool) -> list[Printable | Picture]:
        from rcteach.labs import report

        lab, work = self._template.lab, self._variant.work
        assert lab is not None
        task = report.note(lab.aim, self._template.statement)
        if self._awaits_readings:
            return [task, report.note(_("Use the readings of your own test, on this lab's sheet."))]
        readings = report.readings_of(work)
        parts = [task, report.note(report.source(lab, bool(self._variant.truth)))]
        log = [*report.logs(lab, readings), report.rows_to_use(work)] if logged else []
        rig = [lab.picture(readings)] if sketched else []
        return [*parts, *report.specimen(lab, readings), *log, *rig]

    def _asked(self, question: Question) -> Text:
        return question.own_prompt or question.prompt(self._variant)

    def _wanted(self, question: Question) -> Text:
        """Such as `M_Rd, kN·m`."""
        label, unit = question.label(self._variant), question.unit(self._variant)
        return Text("{label}, {unit}").fill(label=label, unit=unit) if unit else label

    def _question_list(self, lines: bool) -> Working:
        entries: list[Entry] = [Remark(Tone.HEADING, _("Questions"))]
        for question in self._questions.values():
            line = _("{prompt} ({wanted}; points: {points})").fill(
                prompt=self._asked(question), wanted=self._wanted(question), points=question.points
            )
            entries.append(Remark(Tone.NOTE, line))
            for number, option in enumerate(question.options(self._variant), start=1):
                item = Text("({number}) {option}").fill(number=number, option=option)
                entries.append(Remark(Tone.CHOICE, item))
            if lines:
                entries.append(Remark(Tone.NOTE, _("Answer: {line}").fill(line=_ANSWER_LINE)))
        return Working(entries)

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        parts = [*self._problem(), self._question_list(lines=kind.printed)]
        return Document(self._title, parts).render(kind, language, width)

    def _short_solution(self) -> Printable:
        """The answers in words, and the working as far as the last step that is asked."""
        variant, questions = self._variant, self._questions.values()
        if practical := self._template.practical:
            return practicals.project_of(variant, self._trail.choices).report(practical)
        notes = [
            Remark(Tone.NOTE, text) for each in questions if (text := each.explanation(variant))
        ]
        if self._template.calculation is None:
            return Working(notes)
        work = variant.work
        asked = [name for name in work if any(name in each.covers() for each in questions)]
        last = work.entries.index(work.step(asked[-1])) if asked else -1
        return Working([*notes, *_without_inputs(work.entries[: last + 1])], work.symbols)

    def _record(self) -> dict[str, Any]:
        return {
            "format": 1,
            "id": self.id,
            "source": self._template.text,
            "variant": self._variant.to_dict(),
        }


def _without_inputs(entries: Sequence[Entry]) -> list[Entry]:
    return [entry for entry in entries if not is_given(entry)][1:]


def restored(template: Template, variant: Mapping[str, Any]) -> Exercise:
    return Exercise(template, Variant.from_dict(template.calculation, variant))
