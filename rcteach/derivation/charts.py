"""One step of a calculation plotted against one of its inputs."""

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from rcteach.derivation.algebra import Quantity
from rcteach.derivation.inputs import Number
from rcteach.derivation.reading import read_number
from rcteach.derivation.steps import Step
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart
from rcteach.drawing.shapes import Point
from rcteach.errors import InputError, bad_input
from rcteach.text import Text, _
from rcteach.text.message import verbatim

if TYPE_CHECKING:
    from rcteach.derivation.result import Derivation

_INTERVALS = 120


def chart_of(
    work: "Derivation",
    step: Step,
    against: str,
    between: tuple[object, object] | None,
    curves: Mapping[str, Sequence[object]],
) -> Picture:
    calculation = work.calculation
    for name in (against, *curves):
        calculation.check_name(name)
    declared = calculation.inputs[against].declared
    if not isinstance(declared, Number) or step.quantity is None:
        raise bad_input("against", against, _("a chart needs a number on each axis."))
    low, high = read_range(against, between or declared.usual, declared)
    logarithmic = declared.logarithmic and low > 0
    positions = spread(low, high, _INTERVALS, logarithmic)
    changes = [{name: value} for name, values in curves.items() for value in values] or [{}]
    lines = []
    for change in changes:
        points = varied(work, against, positions, [step.name], change)[step.name]
        label = next((_label(work, name, value) for name, value in change.items()), None)
        lines.append(Curve(points, label))
    marked = (work[against], step.value) if against in work else None
    return line_chart(
        lines, axis_title(declared.quantity), axis_title(step.quantity), marked, logarithmic
    )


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


def varied(
    work: "Derivation",
    against: str,
    positions: Sequence[float],
    names: Sequence[str],
    change: Mapping[str, object] | None = None,
) -> dict[str, list[Point]]:
    """Each named step at each value of one input. NaN marks a refusal or a step not reached."""
    found: dict[str, list[Point]] = {name: [] for name in names}
    refusals = []
    for position in positions:
        try:
            inputs = {**work.inputs, **(change or {}), against: position}
            again = work.calculation.run(inputs, work.assumed)
            values = [again[name] for name in names]
        except InputError as error:
            values = [math.nan] * len(names)
            refusals.append(error)
        for name, value in zip(names, values, strict=True):
            found[name].append((position, value))
    if len(refusals) == len(positions):
        raise refusals[-1]
    return found


def _label(work: "Derivation", name: str, value: object) -> Text:
    declared = work.calculation.inputs[name].declared
    if isinstance(declared, Number) and isinstance(value, int | float):
        quantity = declared.quantity
        return Text(f"${quantity.notation}$ = {{value}}").fill(value=quantity.unit.after(value))
    menu = declared.menu(work.calculation.rules_for(work.inputs))
    return menu.get(str(value), verbatim(str(value)))
