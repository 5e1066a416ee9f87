"""An exercise reduced to what a system without rcteach can show and mark."""

from decimal import Decimal
from typing import NamedTuple

from rcteach.derivation.pages import HtmlPage, page_for
from rcteach.derivation.printable import Printable
from rcteach.derivation.printers import HtmlPrinter
from rcteach.derivation.typeset import PythonPrinter
from rcteach.drawing import Picture
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.marking.questions.question import NumberKey, Option, WordsKey
from rcteach.text import Text, current_language
from rcteach.text.markup import fit_for_xml
from rcteach.text.message import USUAL_SYMBOLS


class _FlatPrinter(HtmlPrinter):
    """Stacked fractions need a style sheet, which other systems will not have."""

    quotient = PythonPrinter.quotient


class _PlainPage(HtmlPage):
    printer = _FlatPrinter


class Field(NamedTuple):
    name: str
    points: int
    prompt: str
    key: NumberKey | WordsKey | list[Option]


class Portable(NamedTuple):
    """The texts are well-formed XHTML. `dropped` names the questions that cannot be marked."""

    title: str
    body: str
    picture: Picture | None
    fields: list[Field]
    solution: str
    dropped: list[str]


def markup(text: Text) -> str:
    return fit_for_xml(page_for(_PlainPage, current_language(), USUAL_SYMBOLS).words(text))


def _page(part: Printable) -> str:
    return fit_for_xml(part.render(_PlainPage, current_language()))


def portable(exercise: Exercise) -> Portable:
    variant, parts = exercise.variant, exercise.problem()
    fields, dropped = [], []
    for name, question in exercise.questions.items():
        key = question.key(variant)
        if key is None:
            dropped.append(name)
            continue
        wanted = exercise.wanted(question) if isinstance(key, NumberKey) else None
        wanted = key.instruction if isinstance(key, WordsKey) else wanted
        prompt = Text("{prompt} ({wanted})" if wanted else "{prompt}")
        words = markup(prompt.fill(prompt=exercise.asked(question), wanted=wanted or ""))
        fields.append(Field(name, question.points, words, key))
    return Portable(
        fit_for_xml(str(exercise.title)),
        "".join(_page(part) for part in parts if not isinstance(part, Picture)),
        next((part for part in parts if isinstance(part, Picture)), None),
        fields,
        _page(exercise.short_solution()),
        dropped,
    )


def decimal(value: float) -> str:
    """Eight figures, with no exponent."""
    return format(Decimal(f"{value:.8g}"), "f")
