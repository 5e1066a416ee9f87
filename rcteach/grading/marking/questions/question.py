"""What every kind of question can do."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple

from rcteach.derivation.printable import Printable
from rcteach.errors import InputError
from rcteach.grading.exercises.draws import Dice
from rcteach.grading.exercises.source import Field
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.marks import Verdict
from rcteach.text import Text, _
from rcteach.text.conventions import conventions
from rcteach.text.message import in_each_language

Judgement = tuple[Verdict, Text]

CORRECT: Judgement = Verdict.CORRECT, _("Correct.")
_MOST_POINTS = 100


class UnfairError(InputError):
    """This variant would not be marked fairly, so another is drawn."""


@dataclass
class Trail:
    """What the student has done so far in one exercise, or in the practicals of one project."""

    values: dict[str, object] = field(default_factory=dict)
    slips: frozenset[Text] = frozenset()
    astray: bool = False
    choices: dict[str, float | str] = field(default_factory=dict)
    steps: dict[tuple[str, str], object] = field(default_factory=dict)  # by part and step

    def continued(self) -> "Trail":
        return Trail({}, self.slips, self.astray, dict(self.choices), dict(self.steps))


class WrongAnswer(NamedTuple):
    answer: Any
    message: Text


class NumberKey(NamedTuple):
    """For other systems: a value, how far off it may be, and its known wrong values."""

    value: float
    allowance: float
    slips: Sequence[WrongAnswer]

    def bands(self) -> Iterator[tuple[float, float, Text | None]]:
        """Value, allowance and message: the right answer first, then each slip."""
        yield self.value, self.allowance, None
        for value, message in self.slips:
            yield value, self.allowance * abs(value / self.value if self.value else 1), message


class Option(NamedTuple):
    text: Text
    right: bool
    feedback: Text | None = None


class WordsKey(NamedTuple):
    """For other systems: every accepted spelling, and how to ask for one of them."""

    accepted: Sequence[str]
    instruction: Text


Key = NumberKey | WordsKey | list[Option] | None


class Question:
    keys: ClassVar[Sequence[str]] = ()
    needs_calculation: ClassVar[bool] = True
    number = 1  # its place in the exercise

    def __init__(self, source: Field, name: Field) -> None:
        source.only(["kind", "name", "prompt", "points", "hints", *self.keys])
        self.source, self.name = source, name.word()
        if not (self.name.isidentifier() and self.name.isascii()):
            raise name.fault(_("a question's name is Latin letters, digits and underscores."))
        points = source["points"].bounded(1, 1, _MOST_POINTS)
        if points != int(points):
            raise source["points"].fault(_("this must be a whole number."))
        self.points = int(points)
        self.hints = source["hints"].texts()
        self.own_prompt = source["prompt"].text() if source["prompt"] else None

    def prepare(self, variant: Variant, dice: Dice) -> None:
        """Make this question's own random picks, or raise `UnfairError`."""

    def label(self, variant: Variant) -> Text:
        """A short name, for an answer field or a row of marks."""
        # A name is an English word, so another language may give the question's number instead.
        either = in_each_language(lambda language: conventions(language).question)
        return either.fill(name=self.name, number=self.number)

    def covers(self) -> Sequence[str]:
        """The steps that a worked solution must reach."""
        return ()

    def unit(self, variant: Variant) -> Text | None:
        return None

    def prompt(self, variant: Variant) -> Text:
        raise NotImplementedError

    def exhibit(self, variant: Variant) -> Printable | None:
        """Anything that must be shown before the question."""
        return None

    def options(self, variant: Variant) -> Sequence[Text]:
        """Where the answer is the number of an option."""
        return ()

    def answer(self, variant: Variant) -> object:
        raise NotImplementedError

    def explanation(self, variant: Variant) -> Text | None:
        """The answer in words, where the worked solution does not already give it."""
        return None

    def judge(self, variant: Variant, answer: object, trail: Trail) -> Judgement:
        """May raise `InputError` for an answer that cannot be read."""
        raise NotImplementedError

    def wrong_answers(self, variant: Variant) -> list[WrongAnswer]:
        """What the known slips give, when all earlier answers are right or blank."""
        return []

    def key(self, variant: Variant) -> Key:
        """How a system without rcteach can mark it; None if it cannot."""
        return None


def sentence(*messages: Text) -> Text:
    """Slips are named in phrases; a comment is whole sentences."""
    ends = ("" if message.english.endswith((".", "?", "!")) else "." for message in messages)
    template = " ".join(f"{{m{index}}}{end}" for index, end in enumerate(ends))
    return Text(template).fill(**{f"m{index}": each for index, each in enumerate(messages)})


def diagnosis(slips: Sequence[Text]) -> Text:
    if len(slips) == 1:
        return sentence(*slips)
    return _("Any one of these slips gives your answer. {slips}").fill(slips=sentence(*slips))


def step_symbol(variant: Variant, name: str) -> Text:
    quantity = variant.work.step(name).quantity
    if quantity is None:
        return Text("{name}").fill(name=name)
    return Text(f"${variant.work.symbols.notation(name, quantity.notation)}$")


def notation_in(label: Text) -> str | None:
    """The symbol that a label consists of, such as `M_ult`; None if it is words."""
    return label.english.strip("$") if label.english.startswith("$") else None
