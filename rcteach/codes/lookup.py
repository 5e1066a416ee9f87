"""Reading the tables of a design code."""

from bisect import bisect_left
from collections.abc import Mapping

from rcteach.derivation import Quantity, Worksheet
from rcteach.text import Text, _


def look_up(
    work: Worksheet,
    quantity: Quantity,
    values: Mapping[float, float],
    key: float,
    ref: Text,
    unconfirmed: bool = False,
) -> float:
    """State a table's value: straight between its rows, and that of the nearest row beyond them."""
    keys = list(values)
    if key in values or not keys[0] < key < keys[-1]:
        label = None if key in values else _("the table's nearest row")
        value = values[min(max(key, keys[0]), keys[-1])]
    else:
        after = bisect_left(keys, key)
        low, high = keys[after - 1], keys[after]
        label = _("interpolated")
        value = values[low] + (values[high] - values[low]) * (key - low) / (high - low)
    return work.state(quantity, value, ref=ref, label=label, unconfirmed=unconfirmed)
