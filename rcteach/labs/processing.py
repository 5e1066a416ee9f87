"""What the processing of every lab does: pick rows of a log, and put readings on a worksheet."""

from collections.abc import Mapping, Sequence

from rcteach.codes import quantities as q
from rcteach.derivation import Formula, Quantity, Worksheet
from rcteach.derivation.printable import Table
from rcteach.drawing.shapes import Point
from rcteach.errors import InputError
from rcteach.labs.journal import Readings, heading
from rcteach.labs.plots import Plot, Series
from rcteach.labs.quantities import F
from rcteach.text import Text, _, listed

# The codes' formulas for the modulus and the tensile strength are written in terms of f_ck.
CLASS_STRENGTH = Formula(
    q.f_ck,
    q.f_cm - 8,
    why=_("The class strength that goes with this mean strength"),
    clause="concrete",
    empirical=True,
)


def in_row(row: int) -> Text:
    return _("row {row}").fill(row=row + 1)


def read_off(
    work: Worksheet, step: Quantity, readings: Readings, column: Quantity, row: int
) -> float:
    return work.state(step, readings.at(column, row), label=in_row(row))


def read_change(
    work: Worksheet, step: Quantity, readings: Readings, column: Quantity, row: int
) -> float:
    label = _("row {row} less the first reading").fill(row=row + 1)
    return work.state(step, round(readings.change(column, row), 9), label=label)


def peak_row(readings: Readings, load: Quantity) -> int:
    if readings.greatest(load) <= 0:
        raise InputError(_("The column {name} has no value above zero.").fill(name=load.name))
    return readings.column(load).index(readings.greatest(load))


def loaded_rows(readings: Readings, load: Quantity, *needed: Quantity) -> list[int]:
    """Under load on the way up to the peak, with all the needed readings."""
    rows, peak = readings.rows_with(load, *needed), peak_row(readings, load)
    names = listed(each.name for each in needed)
    if rows[:1] != [0]:
        message = _("The first row must hold the readings before loading: {names}.")
        raise InputError(message.fill(names=names))
    found = [row for row in rows if row <= peak and readings.change(load, row) > 0]
    if not found:
        raise InputError(_("No row under load has all of: {names}.").fill(names=names))
    return found


def nearest_row(readings: Readings, load: Quantity, target: float, rows: Sequence[int]) -> int:
    """Of equal loads the last, which ends a hold."""
    return min(reversed(rows), key=lambda row: abs(readings.at(load, row) - target))


def first_row_above_zero(readings: Readings, column: Quantity) -> int:
    rows = [row for row in readings.rows_with(column) if readings.at(column, row) > 0]
    if not rows:
        raise InputError(_("The column {name} has no value above zero.").fill(name=column.name))
    return rows[0]


def require_positive(work: Worksheet, quantity: Quantity) -> None:
    """A gauge that is read the wrong way round gives a result with no meaning."""
    if work[quantity] <= 0:
        message = _(
            "{name} ({meaning}) comes out as {value}. Check the signs of the readings against "
            "the sheet's instructions."
        )
        value = quantity.unit.after(work[quantity])
        raise InputError(message.fill(name=quantity.name, meaning=quantity.meaning, value=value))


def load_curve(readings: Readings, dial: Quantity, load: Quantity) -> list[Point]:
    """How far the dial has moved, and the load, in each row that has the dial."""
    return [
        (readings.change(dial, row), readings.at(load, row)) for row in readings.rows_with(dial)
    ]


def load_against(readings: Readings, dial: Quantity, shown_as: Quantity | None = None) -> Plot:
    """The plot that most tests trace as they go."""
    return Plot(
        heading(dial if shown_as is None else shown_as),
        heading(F),
        [Series(load_curve(readings, dial, F))],
    )


def processed_table(
    quantities: Sequence[Quantity], rows: Mapping[int, Sequence[float | None]]
) -> Table:
    cells = [
        [row + 1, *("–" if value is None else round(value, 9) for value in values)]
        for row, values in rows.items()
    ]
    return Table([_("Row"), *map(heading, quantities)], cells)
