"""What is written down in a test, and the readings of one test, simulated or real."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from rcteach.derivation import Quantity
from rcteach.derivation.printable import Cell, Table
from rcteach.derivation.reading import read_number
from rcteach.errors import InputError, bad_input
from rcteach.text import Text, _
from rcteach.text.message import USUAL_SYMBOLS, Symbols, in_each_language
from rcteach.text.numbers import plain_number

MOST_ROWS = 500
_MOST_DECIMALS = 6

Data = dict[str, Any]  # by name: a number, or a log's column with None for a blank


class Reading(NamedTuple):
    """`resolution` is the simulated instrument's. A value outside `limits` is a slip of the pen."""

    quantity: Quantity
    resolution: float
    limits: tuple[float, float]
    optional: bool = False

    @property
    def name(self) -> str:
        return self.quantity.name

    def checked(self, given: object) -> float | None:
        if given is None:
            if self.optional:
                return None
            message = _("{name} ({meaning}) is blank.")
            raise InputError(message.fill(name=self.name, meaning=self.quantity.meaning))
        unit, (low, high) = self.quantity.unit, self.limits
        value = read_number(self.name, given, unit)
        if not low <= value <= high:
            rule = _("this lab takes values from {low} to {high}. Check the unit.")
            raise bad_input(self.name, given, rule.fill(low=low, high=unit.after(high)))
        return value

    def indicated(self, value: float | None) -> float | None:
        """As the instrument shows it."""
        if value is None:
            return None
        return float(f"{round(value / self.resolution) * self.resolution:.10g}")

    def shown(self, value: float | None) -> Text:
        """With the instrument's decimals, or more where the reading has them."""
        if value is None:
            return Text("–")
        decimals = max(_decimals(self.resolution), _decimals(value))
        digits = f"{value:.{decimals}f}"
        return in_each_language(lambda language: plain_number(digits, language))


def _decimals(value: float) -> int:
    exponent = Decimal(f"{value:.10g}").as_tuple().exponent
    return min(max(-int(exponent), 0), _MOST_DECIMALS)


class Log(NamedTuple):
    """A table whose rows come one by one, or if not `stepwise` all at once.

    `advice` tells how to keep it in a real test. With `fewest` at zero it may be left empty.
    """

    title: Text
    columns: Sequence[Reading]
    advice: Text
    fewest: int = 4
    stepwise: bool = True


class Readings:
    """Rows are counted from zero here, and from one wherever a person sees them."""

    def __init__(self, data: Data) -> None:
        self.data = data

    def __getitem__(self, quantity: Quantity) -> float:
        return self.data[quantity.name]

    def __contains__(self, quantity: Quantity) -> bool:
        return self.data.get(quantity.name) not in (None, [])

    def as_data(self) -> Data:
        return copy.deepcopy(self.data)

    def column(self, quantity: Quantity) -> list[Any]:
        return self.data[quantity.name]

    def at(self, quantity: Quantity, row: int) -> float:
        return self.data[quantity.name][row]

    def rows_with(self, *quantities: Quantity) -> list[int]:
        cells = zip(*map(self.column, quantities), strict=True)
        return [row for row, values in enumerate(cells) if None not in values]

    def change(self, quantity: Quantity, row: int) -> float:
        """Since the instrument's first reading."""
        column = self.column(quantity)
        return column[row] - next(value for value in column if value is not None)

    def greatest(self, quantity: Quantity) -> float:
        return max((value for value in self.column(quantity) if value is not None), default=0)


class Journal(NamedTuple):
    """`specimen` is measured before the test. `noted` are single values seen during it."""

    specimen: Sequence[Reading]
    logs: Sequence[Log]
    noted: Sequence[Reading] = ()

    @property
    def singles(self) -> list[Reading]:
        return [*self.specimen, *self.noted]

    @property
    def columns(self) -> list[Reading]:
        return [column for log in self.logs for column in log.columns]

    def reading(self, quantity: Quantity) -> Reading:
        return next(each for each in self.singles + self.columns if each.quantity == quantity)

    def written(self, values: Mapping[Quantity, Any]) -> Data:
        """Exact values, rounded as the instruments show them."""
        data: Data = {each.name: each.indicated(values[each.quantity]) for each in self.singles}
        for each in self.columns:
            data[each.name] = [each.indicated(value) for value in values[each.quantity]]
        return data

    def checked(self, given: object) -> Readings:
        if not isinstance(given, Mapping):
            raise bad_input("readings", given, _("give a filled sheet, as XLSX or CSV."))
        data: Data = {each.name: each.checked(given.get(each.name)) for each in self.singles}
        for log in self.logs:
            data |= _checked_log(log, given)
        return Readings(data)

    def _lengths(self, readings: Readings) -> Iterator[tuple[Log, int, int]]:
        """Each log, with its numbers of rows and of steps."""
        for log in self.logs:
            rows = len(readings.column(log.columns[0].quantity))
            yield log, rows, rows if log.stepwise else min(rows, 1)

    def steps(self, readings: Readings) -> int:
        return sum(steps for _log, _rows, steps in self._lengths(readings))

    def after(self, readings: Readings, step: int) -> Readings:
        """What has been written down after so many steps."""
        data = {each.name: readings.data[each.name] for each in self.specimen}
        for log, rows, steps in self._lengths(readings):
            count = rows if step >= steps else max(step, 0)
            data |= {each.name: readings.data[each.name][:count] for each in log.columns}
            step -= steps
        if step >= 0:
            data |= {each.name: readings.data[each.name] for each in self.noted}
        return Readings(data)


def _checked_log(log: Log, given: Mapping[str, Any]) -> Data:
    columns = [given.get(each.name) or [] for each in log.columns]
    if not all(isinstance(column, list | tuple) for column in columns):
        raise InputError(_("{log}: each column must be a list.").fill(log=log.title))
    count = max(map(len, columns))
    if not log.fewest <= count <= MOST_ROWS:
        message = _("{log}: there are {count} rows, and from {fewest} to {most} are needed.")
        raise InputError(
            message.fill(log=log.title, count=count, fewest=log.fewest, most=MOST_ROWS)
        )
    data: Data = {each.name: [] for each in log.columns}
    for row in range(count):
        for each, column in zip(log.columns, columns, strict=True):
            try:
                data[each.name].append(each.checked(column[row] if row < len(column) else None))
            except InputError as error:
                message = _("{log}, row {row}: {problem}")
                raise InputError(
                    message.fill(log=log.title, row=row + 1, problem=error.message)
                ) from None
    return data


def symbol(quantity: Quantity, symbols: Symbols = USUAL_SYMBOLS) -> Text:
    return Text(f"${symbols.notation(quantity.name, quantity.notation)}$")


def heading(quantity: Quantity, symbols: Symbols = USUAL_SYMBOLS) -> Text:
    """Such as `F, kN`."""
    label, unit = symbol(quantity, symbols), quantity.unit
    return Text("{label}, {unit}").fill(label=label, unit=unit.label) if unit.name else label


def singles_table(singles: Sequence[Reading], readings: Readings | None, symbols: Symbols) -> Table:
    """With no readings, the values are left to be filled in."""
    rows: list[list[Cell]] = []
    for each in singles:
        value = each.shown(readings.data[each.name]) if readings else ""
        rows.append([each.quantity.meaning, heading(each.quantity, symbols), value])
    return Table([_("Quantity"), _("Symbol"), _("Value")], rows)


def log_table(log: Log, readings: Readings) -> Table:
    cells = [map(each.shown, readings.column(each.quantity)) for each in log.columns]
    rows = [[number, *row] for number, row in enumerate(zip(*cells, strict=True), start=1)]
    return Table([_("Row"), *(heading(each.quantity) for each in log.columns)], rows)
