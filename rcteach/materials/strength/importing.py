"""A testing laboratory's file as the inputs of a calculation, with a record of how it was read."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from statistics import median
from typing import Any

from rcteach.codes.shared.specimens import is_nominally
from rcteach.derivation import Derivation, Worksheet
from rcteach.derivation.rulebook import RuleBook
from rcteach.derivation.units import MPa, kN, mm, mm2, ratio
from rcteach.errors import InputError, bad_input, quoted
from rcteach.files import tables
from rcteach.files.measurements import find_measurements
from rcteach.files.reading import read_bytes
from rcteach.materials.strength.calculations import characteristic, conformity
from rcteach.materials.strength.cells import Harvest, Reader, harvest
from rcteach.materials.strength.columns import (
    Column,
    columns_in,
    named,
    results_among,
    upright,
    with_role,
)
from rcteach.materials.strength.headings import (
    Heading,
    Role,
    is_expected,
    is_result,
    names_yield,
    unit_in_title,
    unit_named,
)
from rcteach.materials.strength.titles import shape_named, size_named
from rcteach.text import Text, _, listed

Named = str | int

_MOST_LISTED = 8
_ONE_SIZE = 0.1
_SPOKEN = {"MPa": MPa.label, "kN": kN.label, "kgf/cm²": _("kgf/cm²"), "kgf": _("kgf")}


@dataclass
class Report:
    """What a file gave, and what the user should know of its reading."""

    name: str
    inputs: dict[str, Any]
    notes: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)

    def processed(self) -> Derivation:
        calculation = conformity if "concrete" in self.inputs else characteristic
        return calculation.run(self.inputs, {}, self._sheet)

    def _sheet(self, rules: RuleBook, assume: Mapping[str, object]) -> Worksheet:
        work = Worksheet(rules, assume)
        work.heading(_("The file {name}").fill(name=self.name))
        for note in self.notes:
            work.note(note)
        for warning in self.warnings:
            work.warn(warning)
        return work


def from_file(path: "str | PathLike[str]", /, **options: Any) -> Derivation:
    """`characteristic` for a CSV, text or XLSX file; with `concrete`, its `conformity`.

    `column` (one or several) and `counts` name columns by heading or number. `unit` is that of
    the results, `where` keeps rows as in `{"age": 28}`, and `sheet` names a sheet. Anything else
    is an input of the calculation.
    """
    path = Path(path).expanduser()
    return read_report(read_bytes(path, tables.SIZE_LIMIT), path.name, **options).processed()


def read_report(
    content: bytes,
    name: str,
    /,
    *,
    column: Named | Sequence[Named] | None = None,
    counts: Named | None = None,
    unit: str | None = None,
    where: Mapping[Named, object] | None = None,
    sheet: str | None = None,
    **inputs: Any,
) -> Report:
    for key in inputs.keys() & {"results", "loads"}:
        raise bad_input(key, inputs[key], _("this comes from the file."))
    table = upright(find_measurements(content, name, is_expected, sheet, paired=counts is not None))
    columns = columns_in(table)
    tallies = (
        with_role(columns, Role.COUNT) if counts is None else [named(columns, "counts", counts)]
    )
    if len(tallies) > 1:
        message = _("{name}: the counts could be in column {columns}. Choose with --counts.")
        raise InputError(message.fill(name=name, columns=listed(each.label for each in tallies)))
    asked = [column] if isinstance(column, str | int) else column or ()
    chosen = list(dict.fromkeys(named(columns, "column", each) for each in asked))
    chosen = chosen or results_among([each for each in columns if each not in tallies], name)
    tallies = [each for each in tallies if each not in chosen]
    report = Report(name, inputs)
    if "concrete" not in inputs and any(names_yield(each.words) for each in chosen):
        inputs.setdefault("material", "steel")
    is_steel = str(inputs.get("material", "")).strip().casefold() == "steel"
    readers = [_reader(report, each, unit, table.title, is_steel) for each in chosen]
    if len({reader.unit for reader in readers}) > 1:
        raise bad_input("column", list(asked), _("strengths and loads cannot be pooled."))
    are_loads = readers[0].unit is kN
    others = [each for each in columns if each not in chosen]
    sizes = _size_columns(others, is_steel) if are_loads and "areas" not in inputs else []
    ages = with_role(others, Role.AGE)[:1]
    filters = [(named(columns, "where", key), str(value)) for key, value in (where or {}).items()]
    companions = [*tallies, *sizes, *ages]
    found = harvest(table, readers, companions, filters)
    if not found.values:
        message = _("{name}: no row has a result in column {columns}.")
        if filters:
            message = _("{name}: no row that --where keeps has a result in column {columns}.")
        raise InputError(message.fill(name=name, columns=listed(each.label for each in chosen)))
    inputs["loads" if are_loads else "results"] = found.values
    beside = dict(zip(companions, found.beside, strict=True))
    for tally in tallies:
        reader = Reader(
            name, tally._replace(heading=Heading(Role.COUNT)), ratio, 0, may_be_zero=True
        )
        inputs["counts"] = _whole_numbers(reader, found.lines, beside[tally])
        report.notes.append(_("Counts: column {column}.").fill(column=tally.label))
    if not is_steel:
        _take_shape(report, " ".join(each.words for each in chosen), table.title)
    if sizes:
        _measure(report, {each: beside[each] for each in sizes}, found.lines, is_steel)
    elif not (is_steel or inputs.keys() & {"size", "areas"}):
        _take_size(report, table.title, are_loads)
    for age in () if is_steel else ages:
        _compare_ages(report, age, beside[age])
    _account_for(report, found, readers)
    return report


def _reader(report: Report, column: Column, unit: str | None, title: str, is_steel: bool) -> Reader:
    heading = column.heading
    if unit is not None:
        if (given := unit_named(unit)) is None:
            raise bad_input(
                "unit", unit, _("give a unit of stress or force, such as MPa, kgf/cm2, psi or kN.")
            )
        heading = given
    elif heading.role not in (Role.STRENGTH, Role.LOAD):
        heading = unit_in_title(title) or Heading(Role.STRENGTH)
    elif not heading.unit and (above := unit_in_title(title)) and above.role is heading.role:
        heading = above
    is_load = heading.role is Role.LOAD
    usual = kN if is_load else MPa
    note = (
        _("Failure loads: column {column}, in {unit}.")
        if is_load
        else _("Strengths: column {column}, in {unit}.")
    )
    in_cells = not heading.unit and is_result(column.first)
    assumed = (
        _("the units of its cells")
        if in_cells
        else _("{unit}, as no unit is named").fill(unit=usual.label)
    )
    report.notes.append(
        note.fill(column=column.label, unit=_SPOKEN.get(heading.unit, heading.unit) or assumed)
    )
    least = 4 if is_load else 20 if is_steel else 0.3
    return Reader(report.name, column._replace(heading=heading), usual, least)


def _take_shape(report: Report, heading: str, title: str) -> None:
    shape = shape_named(heading) or shape_named(title)
    if shape == "cylinder" and "specimen" not in report.inputs:
        report.inputs["specimen"] = shape
        report.notes.append(_("The specimens are cylinders, as the file says."))


def _take_size(report: Report, title: str, are_loads: bool) -> None:
    """For concrete with no column of sizes."""
    size = size_named(title, _are_cylinders(report))
    if are_loads and size:
        report.inputs["size"] = size
        report.notes.append(_("Size: {size} mm, from the words above the table.").fill(size=size))
    elif are_loads:
        report.warnings.append(
            _("The file gives no sizes, so 150 mm is assumed. If that is wrong, give size.")
        )
    elif size and not is_nominally(size, 150) and "scale" not in report.inputs:
        message = _(
            "The file names specimens of {size} mm, and its strengths are taken as they stand. "
            "If they have not been converted to 150 mm, give size."
        )
        report.warnings.append(message.fill(size=size))


def _are_cylinders(report: Report) -> bool:
    return str(report.inputs.get("specimen")).strip().casefold() == "cylinder"


def _size_columns(columns: Sequence[Column], is_steel: bool) -> list[Column]:
    areas, diameters = (with_role(columns, role)[:1] for role in (Role.AREA, Role.DIAMETER))
    return areas or diameters or ([] if is_steel else with_role(columns, Role.SIDE)[:2])


def _whole_numbers(reader: Reader, lines: Sequence[int], cells: Sequence[str]) -> list[float]:
    numbers = []
    for line, cell in zip(lines, cells, strict=True):
        number = reader.value(line, cell)
        if not number.is_integer():
            raise reader.fault(line, _('"{cell}" is not a whole number.').fill(cell=quoted(cell)))
        numbers.append(number)
    return numbers


def _measure(
    report: Report, sizes: Mapping[Column, list[str]], lines: Sequence[int], is_steel: bool
) -> None:
    """Each specimen's area, and for concrete the size that sets its scale factor."""
    inputs, role = report.inputs, next(iter(sizes)).heading.role
    spans = []
    for column, cells in sizes.items():
        is_area = role is Role.AREA
        reader = Reader(
            report.name, column, mm2 if is_area else mm, 500 if is_area and not is_steel else 2
        )
        # A size may stand only in the first row of its series, as in a merged cell.
        known: dict[str, list[float]] = {}
        above, measured = "", []
        for line, cell in zip(lines, cells, strict=True):
            above = cell or above
            if above not in known:
                known[above] = [
                    reader.value(line, part) for part in re.split(r" ?[xх×*] ?", above, flags=re.I)
                ]
            measured.append(known[above])
        spans.append(measured)
    if role is Role.DIAMETER and not is_steel:
        inputs.setdefault("specimen", "cylinder")
    is_round = is_steel or _are_cylinders(report)
    share = math.pi / 4 if is_round else 1
    rows = ([side for part in parts for side in part] for parts in zip(*spans, strict=True))
    areas = [
        sides[0]
        if role is Role.AREA
        else share * sides[0] * sides[0 if is_round else min(1, len(sides) - 1)]
        for sides in rows
    ]
    inputs["areas"] = areas if len(set(areas)) > 1 else areas[:1]
    report.notes.append(
        _("Sizes: column {columns}.").fill(columns=listed(each.label for each in sizes))
    )
    if is_steel:
        return
    least, usual, most = (math.sqrt(pick(areas) / share) for pick in (min, median, max))
    if most - least > _ONE_SIZE * usual:
        message = _(
            "{name}: the specimens measure from {least} to {most} mm, and each size has its own "
            "scale factor. Take one size at a time, with --where COLUMN=VALUE."
        )
        raise InputError(message.fill(name=report.name, least=round(least), most=round(most)))
    if not is_nominally(usual, 150):
        inputs.setdefault("size", round(usual))


def _compare_ages(report: Report, column: Column, cells: Sequence[str]) -> None:
    ages = sorted(
        {re.sub(r"[.,]0*$", "", cell) for cell in set(cells) if cell},
        key=lambda age: (len(age), age),
    )
    if len(ages) > 1:
        message = _(
            "Specimens of different ages are mixed: {ages}. Keep one, as in --where {column}={age}."
        )
        usual = "28" if "28" in ages else quoted(ages[0])
        shown = _some([quoted(age) for age in ages])
        report.warnings.append(message.fill(ages=shown, column=column.position + 1, age=usual))
    elif ages and not re.match(r"28\b", ages[0]) and "age" not in report.inputs:
        message = _(
            "The specimens were tested at the age {age}, and are classed as they are. "
            "To estimate the strength at 28 days, give age."
        )
        report.warnings.append(message.fill(age=quoted(ages[0])))


def _account_for(report: Report, found: Harvest, readers: Sequence[Reader]) -> None:
    if found.passed_over:
        rows = [
            f'{line} "{quoted(words)}"' for line, words in found.passed_over[: _MOST_LISTED + 1]
        ]
        report.notes.append(_("Rows not taken as results: {rows}.").fill(rows=_some(rows)))
    if found.blank:
        message = _("Rows with an empty cell for a result, {count} in all: {rows}.")
        rows = [str(line) for line in found.blank[: _MOST_LISTED + 1]]
        report.warnings.append(message.fill(count=str(len(found.blank)), rows=_some(rows)))
    for reader in readers:
        if reader.regrouped:
            message = _(
                '"{cell}" is read as {number}: as a decimal fraction it would be too small.'
            )
            report.notes.append(
                message.fill(cell=reader.regrouped, number=re.sub(r"\D", "", reader.regrouped))
            )


def _some(items: Sequence[str]) -> Text:
    return listed([*items[:_MOST_LISTED], "…"] if len(items) > _MOST_LISTED else items)
