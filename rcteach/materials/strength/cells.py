"""The numbers in a test report's chosen columns. Every row that is passed over is reported."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from rcteach.derivation.reading import read_number
from rcteach.derivation.units import Unit
from rcteach.errors import InputError, quoted
from rcteach.files.measurements import Measurements, Row, is_number, is_summary
from rcteach.materials.strength.columns import Column
from rcteach.text import Text, _

_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:([.,])\d{3})(?:\1\d{3})+")
_HAS_UNIT = re.compile(r"[^\W\deEеЕ]")
_AS_MEAN = 0.005


@dataclass
class Reader:
    """Reads a column in `unit`. "4,500" is taken as 4500 only if 4.5 would be below `least`."""

    name: str
    column: Column
    unit: Unit
    least: float
    may_be_zero: bool = False
    regrouped: str = ""

    def value(self, line: int, cell: str) -> float:
        factor = self.column.heading.factor
        try:
            value = math.nan if "_" in cell else float(cell.replace(",", ".")) * factor
        except ValueError:
            value = self._spelled_out(cell) * (1 if _HAS_UNIT.search(cell) else factor)
        if value < self.least and _THOUSANDS.fullmatch(cell):
            value, self.regrouped = float(re.sub(r"\D", "", cell)) * factor, cell
        if 0 < value < math.inf or (value == 0 and self.may_be_zero):
            return value
        if math.isfinite(value):
            problem = _('"{cell}" must be greater than zero.')
        elif not cell:
            problem = _("the cell is empty.")
        else:
            problem = _('"{cell}" is not a number. Correct it, or leave the cell empty.')
        raise self.fault(line, problem.fill(cell=quoted(cell)))

    def _spelled_out(self, cell: str) -> float:
        try:
            return read_number(
                "", re.sub(r"\D", "", cell) if _GROUPED.fullmatch(cell) else cell, self.unit
            )
        except InputError:
            return math.nan

    def fault(self, line: int, problem: Text) -> InputError:
        message = _("{name}, row {line}, column {column}: {problem}")
        return InputError(
            message.fill(name=self.name, line=str(line), column=self.column.label, problem=problem)
        )


@dataclass
class Harvest:
    """`beside` has, for each companion column, the cell in the row of each value."""

    beside: list[list[str]]
    values: list[float] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    blank: list[int] = field(default_factory=list)
    passed_over: list[tuple[int, str]] = field(default_factory=list)

    def pass_over(self, line: int, row: Sequence[str]) -> None:
        self.passed_over.append((line, next(filter(None, row))))

    def drop_last(self) -> None:
        del self.values[-1], self.lines[-1]
        for cells in self.beside:
            del cells[-1]


def harvest(
    table: Measurements,
    readers: Sequence[Reader],
    companions: Sequence[Column],
    filters: Sequence[tuple[Column, str]],
) -> Harvest:
    found = Harvest([[] for _each in companions])
    width, is_specimen = len(table.headings), _SpecimenTest(table, readers)
    doubt: InputError | None = None
    last: Row = (0, [])
    gap = 0
    for line, row in table.rows():
        row += [""] * (width - len(row))
        if not is_specimen(row):
            found.pass_over(line, row)
            continue
        if filters and not all(_same(row[column.position], wanted) for column, wanted in filters):
            continue
        for reader in readers:
            if not (cell := row[reader.column.position]):
                if not any(map(is_number, row)):
                    found.pass_over(line, row)
                elif line not in found.blank[-1:]:
                    found.blank.append(line)
                continue
            try:
                value = reader.value(line, cell)
            except InputError as error:
                # Words below the table, such as a signature, are a fault only if results follow.
                is_prose = re.search(r"[^\W\d]\S* |:", cell) or line > last[0] + 1
                if any(map(is_number, row)) or not (is_prose or is_specimen.after_summary):
                    raise doubt or error from None
                doubt = doubt or error
                found.pass_over(line, row)
                break
            if doubt:
                raise doubt
            found.values.append(value)
            found.lines.append(line)
            for cells, column in zip(found.beside, companions, strict=True):
                cells.append(row[column.position])
        if found.lines[-1:] == [line]:
            gap, last = line - last[0] - 1, (line, row)
    is_apart = not last[1][0] if is_specimen.are_labelled and last[0] else _only_gap(found, gap)
    if is_apart and len(readers) == 1 and _closes_with_mean(found.values):
        found.drop_last()
        found.pass_over(*last)
    return found


def _only_gap(found: Harvest, gap: int) -> bool:
    lines = found.lines
    return gap > 0 and len(lines) > 2 and lines[-2] - lines[0] == len(lines) - 2


def _closes_with_mean(values: Sequence[float]) -> bool:
    if len(values) < 3:
        return False
    total = math.fsum(values) - values[-1]
    means = total, total / (len(values) - 1)
    return any(math.isclose(values[-1], each, rel_tol=_AS_MEAN) for each in means)


class _SpecimenTest:
    """Tells the rows of specimens from means, totals and captions, as they come in turn."""

    def __init__(self, table: Measurements, readers: Sequence[Reader]) -> None:
        rows = [row for _line, row in table.sample]
        self._has_summaries = not is_summary(rows[0])
        firsts = [row[0] for row in rows if not (self._has_summaries and is_summary(row))]
        has_labels = all(reader.column.position for reader in readers)
        self.are_labelled = has_labels and all(firsts[:-1])
        self._are_numbered = has_labels and 2 * sum(map(is_number, firsts)) > len(firsts)
        self.after_summary = self._awaits_value = False

    def __call__(self, row: Sequence[str]) -> bool:
        awaited, self._awaits_value = self._awaits_value, False
        if awaited and sum(map(bool, row)) == 1:
            return False  # the value of "Mean" on the line above
        if row[0][:1].isdigit():
            return True
        if self._has_summaries and is_summary(row):
            self.after_summary = True
            self._awaits_value = not re.search(r"\d", "".join(row))
            return False
        is_word = len(row) > 1 and bool(row[0]) and not re.search(r"\d", row[0])
        return not (is_word and (self.after_summary or self._are_numbered))


def _same(cell: str, wanted: str) -> bool:
    try:
        return float(cell.replace(",", ".")) == float(wanted.replace(",", "."))
    except ValueError:
        return cell.casefold() == wanted.casefold()
