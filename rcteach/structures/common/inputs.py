"""Kinds of input, each with the range that it allows."""

import math
from typing import Any

from rcteach.derivation import Number, Quantity, Worksheet
from rcteach.derivation.reading import read_number
from rcteach.errors import bad_input
from rcteach.text import Text, _


def length(quantity: Quantity, low: float, high: float) -> Number:
    """A size in metres. The upper limit catches one that was typed in millimetres."""
    return Number(quantity, (low, high), least=0.01, most=1000)


def magnitude(quantity: Quantity, low: float, high: float, **details: Any) -> Number:
    """In any unit: from a hundredth of the slider's least to a hundred times its greatest."""
    return Number(quantity, (low, high), least=low / 100, most=high * 100, **details)


def amount(quantity: Quantity, high: float) -> Number:
    """A load or a distance that may be zero."""
    return Number(quantity, (0, high), least=0, most=1e4 * high)


class Angle(Number):
    """An angle whose range is stated in degrees, as people give it."""

    def __init__(
        self, quantity: Quantity, usual: tuple[float, float], allowed: tuple[float, float]
    ) -> None:
        super().__init__(quantity, (math.radians(usual[0]), math.radians(usual[1])), least=0)
        self.allowed = allowed

    def enter(self, name: str, given: object, work: Worksheet) -> float:
        value = read_number(name, given, self.quantity.unit)
        degrees = Text("{degrees}°").fill(degrees=round(math.degrees(value), 2))
        return self._enter_value(name, given, value, work, degrees)

    def check(self, name: str, given: object, value: float) -> None:
        low, high = self.allowed
        if not low - 1e-3 <= math.degrees(value) <= high + 1e-3 or value < 0:
            rule = _(
                'this must be from {low}° to {high}°. A bare angle is in radians: write "30°".'
            )
            raise bad_input(name, given, rule.fill(low=low, high=high))
        super().check(name, given, value)
