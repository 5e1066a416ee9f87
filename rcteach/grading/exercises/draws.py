"""Random choices that are the same in any process, on any platform and in any Python."""

import hashlib
import math
import re
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from statistics import NormalDist
from typing import TypeVar

from rcteach.derivation.units import Unit, ratio
from rcteach.errors import InputError
from rcteach.grading.exercises.source import Field
from rcteach.text import _

Value = float | str
Item = TypeVar("Item")
Draw = Callable[["Dice", Mapping[str, Value]], Value]

_MOST_STOPS = 10**9
_LARGEST_SAMPLE = 60  # as many as a statement lists


class Dice:
    """Each roll is a digest of its own name, so adding an input leaves the others as they were."""

    def __init__(self, *keys: str) -> None:
        self._keys = keys

    def for_(self, key: str) -> "Dice":
        return Dice(*self._keys, key)

    def below(self, count: int) -> int:
        digest = hashlib.sha256("\0".join(self._keys).encode(errors="replace")).digest()
        return int.from_bytes(digest, "big") % count

    def pick(self, items: Sequence[Item]) -> Item:
        return items[self.below(len(items))]

    def shuffled(self, count: int) -> list[int]:
        return sorted(range(count), key=lambda index: self.for_(str(index)).below(2**64))


def tidy(value: float) -> float:
    """Without round-off, and whole numbers as such."""
    value = float(f"{value:.12g}")
    return int(value) if value.is_integer() else value


def read_draw(field: Field, earlier: Sequence[str], unit: Unit = ratio) -> Draw:
    """A fixed value, a list to pick from, a range, a formula, or a text with names in braces."""
    if not isinstance(field.value, dict):
        choices = [_value(item) for item in field.items()]
        if not choices:
            raise field.fault(_("{key} is an empty list.").fill(key=field.key))
        return lambda dice, _values: dice.pick(choices)
    if field["formula"]:
        return _formula(field, earlier)
    if field["text"]:
        return _pattern(field, earlier)
    if field["sample"]:
        return _sample(field, earlier)
    field.only(["from", "to", "step", "formula", "text", "sample"])
    low, high, step = (Decimal(repr(field[key].number(unit))) for key in ("from", "to", "step"))
    if not (step > 0 and 0 <= (high - low) / step < _MOST_STOPS):
        raise field.fault(_("a range needs from ≤ to, and a step above zero."))
    stops = int((high - low) / step) + 1
    return lambda dice, _values: tidy(float(low + step * dice.below(stops)))


def _value(field: Field) -> Value:
    if isinstance(field.value, bool):
        return "yes" if field.value else "no"
    return field.word() if isinstance(field.value, str) else tidy(field.number())


def _formula(field: Field, earlier: Sequence[str]) -> Draw:
    field.only(["formula", "round"])
    formula, multiple = field["formula"].formula(earlier), field["round"].bounded(0, 0, 1e9)

    def draw(_dice: Dice, values: Mapping[str, Value]) -> float:
        value = formula(values)
        if math.isnan(value):
            raise InputError(_("The formula for {name} has no value.").fill(name=field.key))
        # Halves go up, and round-off cannot decide which way.
        return tidy(multiple * math.floor(tidy(value / multiple) + 0.5) if multiple else value)

    return draw


def _sample(field: Field, earlier: Sequence[str]) -> Draw:
    """A list from a normal distribution, as the text that a `Series` reads."""
    keys = ("sample", "mean", "deviation")
    field.only([*keys, "round"])
    parts = [_number_or_formula(field[key], earlier) for key in keys]
    multiple = field["round"].bounded(0.1, 1e-9, 1e9)

    def draw(dice: Dice, values: Mapping[str, Value]) -> str:
        count, mean, deviation = (part(values) for part in parts)
        if not (1 <= count <= _LARGEST_SAMPLE and math.isfinite(mean) and 0 < deviation < math.inf):
            message = _("a sample needs 1 to {limit} values, a mean, and a deviation above zero.")
            raise InputError(message.fill(limit=_LARGEST_SAMPLE))
        shares = (dice.for_(str(index)).below(_MOST_STOPS) + 0.5 for index in range(int(count)))
        drawn = (NormalDist(mean, deviation).inv_cdf(share / _MOST_STOPS) for share in shares)
        return "; ".join(str(tidy(multiple * round(value / multiple))) for value in drawn)

    return draw


def _number_or_formula(
    field: Field, earlier: Sequence[str]
) -> Callable[[Mapping[str, Value]], float]:
    if isinstance(field.value, str):
        formula = field.formula(earlier)
        return lambda values: formula(values)
    number = field.number()
    return lambda _values: number


def _pattern(field: Field, earlier: Sequence[str]) -> Draw:
    field.only(["text"])
    pattern = field["text"].word()
    for name in re.findall(r"\{(\w+)\}", pattern):
        if name not in earlier:
            raise field.fault(_("{name} is not defined above this line.").fill(name=name))
    return lambda _dice, values: re.sub(r"\{(\w+)\}", lambda name: str(values[name[1]]), pattern)
