"""Questions on the floor project: a step of one of its parts, and a student's own choice."""

from functools import lru_cache
from typing import TYPE_CHECKING

from rcteach.derivation import Derivation
from rcteach.errors import options
from rcteach.grading.exercises.draws import Dice
from rcteach.grading.exercises.practicals import project_of
from rcteach.grading.exercises.source import Field
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.marks import Verdict
from rcteach.grading.marking.questions.question import (
    CORRECT,
    Judgement,
    Question,
    Trail,
    WrongAnswer,
)
from rcteach.grading.marking.questions.step import FOLLOWS, StepQuestion
from rcteach.text import Text, _
from rcteach.text.symbols import NOTATION

if TYPE_CHECKING:
    from rcteach.project.choices import Choice
    from rcteach.project.outcome import Failure
    from rcteach.project.result import Project

_OWN_KEYS = ("name", "part", "uses")
_LAST_PART = "column_starters"


@lru_cache(maxsize=256)  # a variant keeps what each slip leads to
def _as_variant(work: Derivation, helpers: tuple[tuple[str, float], ...]) -> Variant:
    return Variant(work.calculation, dict(work.inputs), dict(helpers))


class ProjectQuestion(Question):
    needs_calculation = False


class PartQuestion(ProjectQuestion):
    """Within its part it is marked as any step is. What reaches the part is the student's own."""

    keys = ("part", "uses", *StepQuestion.keys)

    def __init__(self, source: Field) -> None:
        super().__init__(source, source["name"] or source["step"])
        self.part = source["part"].word()
        self.uses = [each.word().partition(".")[::2] for each in source["uses"].items()]
        rest = {key: value for key, value in source.value.items() if key.lower() not in _OWN_KEYS}
        self.step = StepQuestion(Field(source.name, source.source, rest, source.place))

    def _within(self, project: "Project") -> Variant | None:
        parts = project.parts
        if not all(
            step in parts.get(part, ()) for part, step in [(self.part, self.step.name), *self.uses]
        ):
            return None
        return _as_variant(
            parts[self.part], tuple((step, parts[part][step]) for part, step in self.uses)
        )

    def _proposed(self, variant: Variant) -> Variant:
        found = self._within(project_of(variant))
        assert found is not None
        return found

    def prepare(self, variant: Variant, dice: Dice) -> None:
        project = project_of(variant)
        with self.source["part"]:
            work = project[self.part]
        with self.source["uses"]:
            known = [step for part, step in self.uses if project[part].step(step)]
        with self.source["step"]:
            work.step(self.step.name)
        with self.source["slips"]:
            for formula, _message in self.step.own_slips:
                for name in sorted(formula.names - set(known)):
                    work.step(name)

    def label(self, variant: Variant) -> Text:
        if self.name == self.step.name:
            return self.step.label(self._proposed(variant))
        return Text(f"${self.name}$") if NOTATION.fullmatch(self.name) else super().label(variant)

    def unit(self, variant: Variant) -> Text | None:
        return self.step.unit(self._proposed(variant))

    def prompt(self, variant: Variant) -> Text:
        return self.step.prompt(self._proposed(variant))

    def answer(self, variant: Variant) -> object:
        return self.step.answer(self._proposed(variant))

    def wrong_answers(self, variant: Variant) -> list[WrongAnswer]:
        return self.step.wrong_answers(self._proposed(variant))

    def judge(self, variant: Variant, answer: object, trail: Trail) -> Judgement:
        project = project_of(variant, trail.choices)
        true = self._within(project)
        if true is None:
            return Verdict.FOLLOWS, _("This step does not arise in your design.")
        own = Trail(slips=trail.slips)
        if self.step.is_right(true, answer, own):
            judgement = CORRECT
        else:
            # Every size is held, or the program would propose others to suit the wrong values.
            followed_project = project_of(variant, project.choices, trail.steps)
            followed = self._within(followed_project)
            own.values = dict(followed_project[self.part].assumed) if followed else {}
            judgement = self.step.judge(followed or true, answer, own)
            if judgement[0] is Verdict.CORRECT and trail.astray:
                judgement = FOLLOWS
        trail.slips, trail.astray = own.slips, trail.astray or judgement[0] is not Verdict.CORRECT
        if self.step.name in own.values:
            trail.steps[self.part, self.step.name] = own.values[self.step.name]
        return judgement


def _failures(project: "Project") -> dict[tuple[str, str], "Failure"]:
    """The practicals only size the main beam, so its bars decide no mark."""
    found = (
        each for each in project.failures if not each.check or not each.part.startswith("main")
    )
    return {(each.part, each.check): each for each in found}


class DesignQuestion(ProjectQuestion):
    """Any value is right with which, after the earlier choices, the floor can still be finished."""

    def __init__(self, source: Field) -> None:
        from rcteach.project.choices import CHOICES

        super().__init__(source, source["name"])
        if self.name not in CHOICES:
            message = _("A floor has no choice {name}. {hint}")
            raise source["name"].fault(
                message.fill(name=self.name, hint=options(self.name, CHOICES))
            )

    @property
    def choice(self) -> "Choice":
        from rcteach.project.choices import CHOICES

        return CHOICES[self.name]

    def unit(self, variant: Variant) -> Text | None:
        return self.choice.form

    def prompt(self, variant: Variant) -> Text:
        return _("Your choice: {what}").fill(what=self.choice.meaning)

    def answer(self, variant: Variant) -> object:
        return project_of(variant).choices[self.name]

    def judge(self, variant: Variant, answer: object, trail: Trail) -> Judgement:
        before = dict(trail.choices)
        after = {**before, self.name: self.choice.read(self.name, answer)}

        def faults(values: dict[tuple[str, str], object]) -> list["Failure"]:
            found = _failures(project_of(variant, after, values))
            known = _failures(project_of(variant, before, values)) if found else {}
            return [failure for key, failure in found.items() if key not in known or not key[1]]

        # A choice that fails is still followed, so that it costs only its own mark.
        if _LAST_PART in project_of(variant, after).parts:
            trail.choices = after
        if not (found := faults({})):
            return CORRECT
        if trail.steps and not faults(trail.steps):
            return Verdict.FOLLOWS, _("This choice works for the values that you found.")
        return Verdict.WRONG, _("With this choice a check fails. {finding}").fill(
            finding=found[0].finding
        )
