"""Declared inputs. A declaration is all that the command line and the sliders need."""

from collections.abc import Mapping, Sequence
from typing import Any

from rcteach.derivation.algebra import Quantity
from rcteach.derivation.reading import read_number, read_yes_or_no
from rcteach.derivation.rulebook import RuleBook
from rcteach.derivation.steps import Kind
from rcteach.derivation.worksheet import Worksheet
from rcteach.errors import bad_input, options
from rcteach.text import Text, _, as_text

# Nothing real lies outside these in any declared unit, and their products cannot overflow.
SMALLEST, LARGEST = 1e-9, 1e15
_SUSPECT_FACTOR = 10


class Input:
    meaning: Text
    composite = False  # one value that stands for several inputs

    def implies(self, name: str, given: object) -> Mapping[str, object]:
        """The other inputs that a composite one gives, unless they are given themselves."""
        return {}

    def enter(self, name: str, given: object, work: Worksheet) -> Any:
        """Check what was given, write it on the sheet, and return what the function receives."""
        raise NotImplementedError

    def menu(self, rules: RuleBook) -> Mapping[str, Text]:
        """The values to offer in a menu, with their labels; empty for a slider."""
        return {}

    def counterpart(self, given: object, rules: RuleBook) -> object:
        """What stands for the given value under another design code."""
        return given


class RulesInput(Input):
    """The input that chooses the design code. It is read before all others."""

    def rules(self, name: str, given: object) -> RuleBook:
        raise NotImplementedError

    def every_code(self) -> list[str]:
        raise NotImplementedError

    def label(self, name: str, given: object) -> str:
        """The code's name, with any changed parameters."""
        raise NotImplementedError


class Number(Input):
    """A value of a quantity: positive, unless `least` says otherwise.

    `usual` is a slider's range. A value outside `plausible`, by default ten times wider each
    way, is computed with a hint about units. `advice` follows the message for a refused value.
    A `logarithmic` slider or chart gives each tenfold step the same length.
    """

    def __init__(
        self,
        quantity: Quantity,
        usual: tuple[float, float],
        *,
        least: float | None = None,
        most: float = LARGEST,
        whole: bool = False,
        plausible: tuple[float, float] | None = None,
        advice: Text | str = "",
        logarithmic: bool = False,
    ) -> None:
        if not isinstance(quantity, Quantity):
            rule = _("give a Quantity. In a group of inputs, a field's default may be hiding it.")
            raise bad_input("quantity", quantity, rule)
        self.quantity = quantity
        self.meaning = quantity.meaning
        self.usual, self.logarithmic = usual, logarithmic
        self.least, self.most, self.whole = least, most, whole
        self.plausible = plausible or (
            max(usual[0], 0) / _SUSPECT_FACTOR,
            usual[1] * _SUSPECT_FACTOR,
        )
        self.advice = as_text(advice)

    def enter(self, name: str, given: object, work: Worksheet) -> float:
        return self._enter_value(name, given, read_number(name, given, self.quantity.unit), work)

    def _enter_value(
        self, name: str, given: object, value: float, work: Worksheet, label: Text | None = None
    ) -> float:
        self.check(name, given, value)
        value = work.state(self.quantity, value, label=label, kind=Kind.INPUT)
        self.hint_at_unit(name, value, work)
        return value

    def hint_at_unit(self, name: str, value: float, work: Worksheet) -> None:
        low, high = self.plausible
        if value and not low <= abs(value) <= high:
            unit = self.quantity.unit
            hint = (
                _("{name} = {value} is unusual. Check the unit: a bare number is in {unit}.")
                if unit.name
                else _("{name} = {value} is unusual. Check it: this is a plain number.")
            )
            work.warn(hint.fill(name=name, value=unit.after(value), unit=unit.label))

    def check(self, name: str, given: object, value: float) -> None:
        unit = self.quantity.unit
        if self.least is None and value <= 0:
            rule = _("this must be greater than zero.")
        elif self.least is not None and value < self.least:
            rule = _("this must be at least {limit}.").fill(limit=unit.after(self.least))
        elif value > self.most:
            rule = _("this must be at most {limit}.").fill(limit=unit.after(self.most))
        elif 0 < abs(value) < SMALLEST:
            rule = _("sizes below {limit} are not computed.").fill(limit=unit.after(SMALLEST))
        elif self.whole and not value.is_integer():
            rule = _("this must be a whole number.")
        else:
            return
        if self.advice.english and value < 0:
            rule = Text("{rule} {advice}").fill(rule=rule, advice=self.advice)
        raise bad_input(name, given, rule)


class Choice(Input):
    """One of a few words, given as a list or with a label for each."""

    def __init__(
        self, meaning: Text | str, words: Mapping[str, Text | str] | Sequence[str]
    ) -> None:
        self.meaning = as_text(meaning)
        labels = words if isinstance(words, Mapping) else {word: word for word in words}
        self.labels = {word: as_text(label) for word, label in labels.items()}
        self._by_folded_word = {word.casefold(): word for word in labels}

    def enter(self, name: str, given: object, work: Worksheet) -> str:
        word = (
            self._by_folded_word.get(given.strip().casefold()) if isinstance(given, str) else None
        )
        if word is None:
            raise bad_input(name, given, options(given, self.labels))
        work.choice(self.meaning, self.labels[word])
        return word

    def menu(self, rules: RuleBook) -> Mapping[str, Text]:
        return self.labels


class Switch(Input):
    """Yes or no."""

    def __init__(self, meaning: Text | str) -> None:
        self.meaning = as_text(meaning)

    def enter(self, name: str, given: object, work: Worksheet) -> bool:
        chosen = read_yes_or_no(name, given)
        work.choice(self.meaning, self.menu(work.rules)[str(chosen)])
        return chosen

    def menu(self, rules: RuleBook) -> Mapping[str, Text]:
        return {"False": _("no"), "True": _("yes")}
