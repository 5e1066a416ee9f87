"""Axes and legends for a step that is plotted against an input."""

from rcteach.derivation.algebra import Quantity
from rcteach.derivation.inputs import Input, Number
from rcteach.derivation.reading import read_number
from rcteach.derivation.rulebook import RuleBook
from rcteach.errors import bad_input
from rcteach.text import Text, _
from rcteach.text.message import verbatim


def read_range(name: str, ends: object, declared: Number) -> tuple[float, float]:
    if isinstance(ends, tuple | list) and len(ends) == 2:
        low, high = (read_number(name, end, declared.quantity.unit) for end in ends)
        if low < high:
            return low, high
    raise bad_input(name, ends, _("a range is two numbers, the smaller first."))


def axis_title(quantity: Quantity) -> Text:
    symbol = f"${quantity.notation}$"
    return Text(symbol + ", {unit}" if quantity.unit.name else symbol).fill(
        unit=quantity.unit.label
    )


def spread(low: float, high: float, intervals: int, logarithmic: bool = False) -> list[float]:
    shares = [index / intervals for index in range(1, intervals)]
    inner = (low * (high / low) ** s if logarithmic else low + (high - low) * s for s in shares)
    return [low, *inner, high]


def curve_label(declared: Input, value: object, rules: RuleBook) -> Text:
    if isinstance(declared, Number) and isinstance(value, int | float):
        quantity = declared.quantity
        return Text(f"${quantity.notation}$ = {{value}}").fill(value=quantity.unit.after(value))
    return declared.menu(rules).get(str(value), verbatim(str(value)))
