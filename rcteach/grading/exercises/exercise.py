"""One variant of an exercise: what its statement, solution and marking are in every mode."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from rcteach.derivation.pages import Page
from rcteach.derivation.printable import Document, Printable
from rcteach.derivation.steps import Entry, Remark, Tone
from rcteach.derivation.working import Working
from rcteach.drawing import Picture
from rcteach.errors import InputError, quoted
from rcteach.grading.exercises.sampling import sampled_variant
from rcteach.grading.exercises.template import Template
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.marks import Mark, Marks, Verdict, not_asked
from rcteach.grading.marking.questions.question import Judgement, Question, Trail
from rcteach.labs import READINGS
from rcteach.text import Text, _

_BLANK: Judgement = Verdict.MISSING, _("No answer was given.")
_ANSWER_LINE = "_" * 24


class SheetCall(NamedTuple):
    """A homework notebook's cell, which calls this method of its answer sheet."""

    method: str
    arguments: Sequence[str] = ()
    hidden: bool = False


ANSWER_FORM = SheetCall("answer")


@dataclass(frozen=True, eq=False, repr=False)
class Exercise(Printable):
    """Each mode is a subclass. Users get one inside a `Practice`, which has their surface."""

    template: Template
    variant: Variant
    title: Text
    questions: Mapping[str, Question]

    draw = staticmethod(sampled_variant)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_title", self.title)

    @property
    def id(self) -> str:
        return self.template.id

    def answers(self) -> dict[str, Any]:
        return {name: each.answer(self.variant) for name, each in self.questions.items()}

    def key(self) -> dict[str, Any]:
        """The answers that are known before anything is handed in."""
        return self.answers()

    def hints(self) -> list[Text]:
        return [hint for question in self.questions.values() for hint in question.hints]

    def problem(self, sketched: bool = True) -> list[Printable | Picture]:
        """The statement, the data, the sketch and any solution to be criticised."""
        return [*self._statement(sketched), *self._exhibits()]

    def _statement(self, sketched: bool) -> list[Printable | Picture]:
        raise NotImplementedError

    def _exhibits(self) -> list[Printable]:
        return [shown for each in self.questions.values() if (shown := each.exhibit(self.variant))]

    def short_solution(self, marks: Marks | None = None) -> Printable:
        """As far as the questions go. It follows any choices that were made in `marks`."""
        raise NotImplementedError

    def solution(self, marks: Marks | None = None) -> Printable:
        return self.short_solution(marks)

    def owes_solution(self, marks: Marks) -> bool:
        """Whether the feedback on these marks shows it."""
        return any(mark.verdict is not Verdict.CORRECT for mark in marks.values())

    def after(self, earlier: Sequence[Marks]) -> "Exercise":
        """As it stands for a student who got these marks in the exercises before it."""
        return self

    def handed_in(self, given: Mapping[str, object]) -> tuple["Exercise", Marks]:
        """The exercise that a submission answers, and its marks."""
        return self, self.check(**{name: given[name] for name in given if name != READINGS})

    def check(self, /, **answers: object) -> Marks:
        return Marks(self._marked(answers, Trail()))

    def _marked(self, answers: Mapping[str, object], trail: Trail) -> list[tuple[str, Mark]]:
        for name in answers.keys() - self.questions.keys():
            raise not_asked(name, self.questions)
        marks = {}
        for question in self._in_working_order():
            answer = answers.get(question.name)
            verdict, reason = self._judge(question, answer, trail)
            shown = "" if answer is None else quoted(answer)
            label = question.label(self.variant)
            marks[question.name] = Mark(verdict, reason, label, shown, question.points)
        return [(name, marks[name]) for name in self.questions]

    def _in_working_order(self) -> list[Question]:
        return list(self.questions.values())

    def _judge(self, question: Question, answer: object, trail: Trail) -> Judgement:
        if answer is None or answer is ... or (isinstance(answer, str) and not answer.strip()):
            return _BLANK
        try:
            return question.judge(self.variant, answer, trail)
        except InputError as error:
            return Verdict.WRONG, _("The answer cannot be read. {detail}").fill(
                detail=error.message
            )

    def asked(self, question: Question) -> Text:
        return question.own_prompt or question.prompt(self.variant)

    def wanted(self, question: Question) -> Text:
        """Such as `M_Rd, kN·m`."""
        label, unit = question.label(self.variant), question.unit(self.variant)
        return Text("{label}, {unit}").fill(label=label, unit=unit) if unit else label

    def question_list(self, lines: bool) -> Working:
        entries: list[Entry] = [Remark(Tone.HEADING, _("Questions"))]
        for question in self.questions.values():
            line = _("{prompt} ({wanted}; points: {points})").fill(
                prompt=self.asked(question), wanted=self.wanted(question), points=question.points
            )
            entries.append(Remark(Tone.NOTE, line))
            for number, option in enumerate(question.options(self.variant), start=1):
                item = Text("({number}) {option}").fill(number=number, option=option)
                entries.append(Remark(Tone.CHOICE, item))
            if lines:
                entries.append(Remark(Tone.NOTE, _("Answer: {line}").fill(line=_ANSWER_LINE)))
        return Working(entries)

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        parts = [*self.problem(), self.question_list(lines=kind.printed)]
        return Document(self.title, parts).render(kind, language, width)

    def notebook_parts(self) -> list[Printable | SheetCall]:
        return [self, ANSWER_FORM]
