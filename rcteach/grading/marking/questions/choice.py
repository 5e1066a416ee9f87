"""Questions answered by the number of an option: a concept, or the line that holds an error."""

import math
import re
from collections.abc import Sequence

from rcteach.derivation import Derivation, Formula
from rcteach.derivation.printable import Printable
from rcteach.errors import bad_input, quoted
from rcteach.grading.exercises.draws import Dice
from rcteach.grading.exercises.source import Field
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.marks import Verdict
from rcteach.grading.marking.questions.question import (
    CORRECT,
    Judgement,
    Key,
    Option,
    Question,
    Trail,
    UnfairError,
    WrongAnswer,
    sentence,
    step_symbol,
)
from rcteach.grading.marking.reworking import reworked
from rcteach.text import Text, _

_VISIBLE_ERROR = 0.03


class _OptionQuestion(Question):
    def shown(self, variant: Variant) -> list[Option]:
        raise NotImplementedError

    def unit(self, variant: Variant) -> Text | None:
        return _("the number of an option")

    def options(self, variant: Variant) -> Sequence[Text]:
        return [option.text for option in self.shown(variant)]

    def answer(self, variant: Variant) -> int:
        return [option.right for option in self.shown(variant)].index(True) + 1

    def explanation(self, variant: Variant) -> Text | None:
        number = self.answer(variant)
        right = self.shown(variant)[number - 1]
        words = sentence(right.text, *filter(None, [right.feedback]))
        return _("Option {number}. {words}").fill(number=number, words=words)

    def judge(self, variant: Variant, answer: object, trail: Trail) -> Judgement:
        shown = self.shown(variant)
        number = re.fullmatch(r"\(?([0-9]{1,2})(?:[.,]0*|\))?", quoted(answer).strip())
        if not number or not 1 <= int(number[1]) <= len(shown):
            rule = _("write the number of an option, from 1 to {count}.")
            raise bad_input(self.name, answer, rule.fill(count=len(shown)))
        chosen = shown[int(number[1]) - 1]
        if chosen.right:
            return CORRECT
        if chosen.feedback:
            return Verdict.SLIP, sentence(chosen.feedback)
        return Verdict.WRONG, _("That is not the right option.")

    def wrong_answers(self, variant: Variant) -> list[WrongAnswer]:
        numbered = enumerate(self.shown(variant), start=1)
        return [
            WrongAnswer(n, each.feedback)
            for n, each in numbered
            if each.feedback and not each.right
        ]

    def key(self, variant: Variant) -> Key:
        return self.shown(variant)


class ChoiceQuestion(_OptionQuestion):
    keys = ("options",)
    needs_calculation = False

    def __init__(self, source: Field) -> None:
        super().__init__(source, source["name"])
        self._prompt, self._options = source["prompt"].text(), []
        for each in source["options"].items():
            each.only(["text", "right", "why"])
            why = each["why"].text() if each["why"] else None
            self._options.append(Option(each["text"].text(), each["right"].flag(), why))
        if len(self._options) < 2 or sum(option.right for option in self._options) != 1:
            raise source["options"].fault(
                _("give two or more options, just one with right = true.")
            )

    def prepare(self, variant: Variant, dice: Dice) -> None:
        variant.picks[self.name] = dice.shuffled(len(self._options))

    def prompt(self, variant: Variant) -> Text:
        return self._prompt

    def shown(self, variant: Variant) -> list[Option]:
        return [self._options[index] for index in variant.picks[self.name]]


class ErrorQuestion(_OptionQuestion):
    """Shows a solution in which one of `steps` has one of its known slips."""

    keys = ("steps",)

    def __init__(self, source: Field) -> None:
        super().__init__(source, source["name"])
        self.steps = [each.word() for each in source["steps"].items()]
        if len(set(self.steps)) < 2:
            raise source["steps"].fault(_("give two or more steps to choose from."))

    def prepare(self, variant: Variant, dice: Dice) -> None:
        work = variant.work
        for name in self.steps:
            work.step(name)
        # A step is picked first, so that one with many slips is not the likeliest answer.
        name = dice.for_("step").pick(self.steps)
        slips = [
            message
            for message, value in work.slips(name)
            if value > 0 and not math.isclose(value, work[name], rel_tol=_VISIBLE_ERROR)
        ]
        if slips:
            mistaken = self._mistaken(work, name)
            wrong = mistaken[dice.for_("slip").pick(slips)]
            # Recorded as the wrong formula, which outlives any rewording of its message.
            variant.picks[self.name] = [name, wrong.right.in_names]
        faulty = self._faulty(variant) if slips else None
        if faulty is None or list(faulty) != list(work):
            message = _("{name} has no slip that leaves the rest of the solution in place")
            raise UnfairError(message.fill(name=name))

    def _mistaken(self, work: Derivation, name: str) -> dict[Text, Formula]:
        source = work.step(name).source
        return source.mistaken if isinstance(source, Formula) else {}

    def _planted(self, variant: Variant) -> tuple[str, frozenset[Text]]:
        name, formula = variant.picks[self.name]
        slips = self._mistaken(variant.work, name).items()
        return name, frozenset(why for why, wrong in slips if wrong.right.in_names == formula)

    def _faulty(self, variant: Variant) -> Derivation | None:
        name, slips = self._planted(variant)
        return reworked(variant.work, slips=slips, only_in=name)

    def covers(self) -> Sequence[str]:
        return self.steps

    def exhibit(self, variant: Variant) -> Printable | None:
        faulty = self._faulty(variant)
        assert faulty is not None
        ordered = sorted(self.steps, key=list(faulty).index)
        return faulty.excerpt(ordered[0], ordered[-1])

    def prompt(self, variant: Variant) -> Text:
        return _("The solution above has one mistake. Which step is it in?")

    def shown(self, variant: Variant) -> list[Option]:
        wrong, slips = self._planted(variant)
        return [
            Option(
                step_symbol(variant, name),
                name == wrong,
                min(slips, default=None) if name == wrong else None,
            )
            for name in self.steps
        ]

    def judge(self, variant: Variant, answer: object, trail: Trail) -> Judgement:
        if isinstance(answer, str) and answer.strip() in self.steps:
            answer = self.steps.index(answer.strip()) + 1
        return super().judge(variant, answer, trail)
