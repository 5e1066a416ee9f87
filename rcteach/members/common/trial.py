"""Choosing bars by trial, where a code's check cannot be turned round into a formula."""

from bisect import bisect_left
from collections.abc import Callable, Sequence

import sympy

from rcteach.codes.bars import ONE_BAR
from rcteach.codes.quantities import diameter
from rcteach.derivation import Quantity, Worksheet


def area_of(bar: Quantity) -> sympy.Expr:
    return ONE_BAR.xreplace({diameter: bar})


def least_that_passes(
    work: Worksheet,
    quantity: Quantity,
    values: Sequence[float],
    passes: Callable[[Worksheet], bool],
) -> float:
    """The first of the rising values that passes on a scratch sheet, or else the last."""

    def trial(value: float) -> bool:
        draft = work.draft()
        draft.state(quantity, value)
        return passes(draft)

    return values[min(bisect_left(values, True, key=trial), len(values) - 1)]
