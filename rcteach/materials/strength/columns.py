"""Which columns of a test report are meant. Where that is not plain, the user is asked."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from rcteach.errors import InputError, bad_input, quoted
from rcteach.files.measurements import Measurements, is_number, is_numbering, is_summary
from rcteach.materials.strength.headings import Heading, Role, is_result, read_heading
from rcteach.text import Text, _, listed

_SIZES = re.compile(r"\d[\d.,]*(?: ?[xх×*] ?\d[\d.,]*)+(?: ?(?:mm|мм))?", re.I)
_MOST_OFFERED = 12


class Column(NamedTuple):
    position: int
    words: str
    heading: Heading
    first: str  # its first number; empty if it has none

    @property
    def label(self) -> Text:
        if self.words:
            return Text('{at} "{words}"').fill(at=self.position + 1, words=quoted(self.words))
        return Text("{at} ({first}; …)").fill(at=self.position + 1, first=quoted(self.first))


def upright(table: Measurements) -> Measurements:
    """The table with a row for each specimen, even if it was written across the page."""
    rows = [row for _line, row in table.sample if not is_summary(row)]
    if len(rows) != 1 and (any(map(is_result, table.headings)) or len(rows) > 10):
        return table
    if any(is_result(row[0]) and sum(map(is_number, row)) > 1 for row in rows):
        return table.turned()
    if len(rows) == 1 and len(rows[0]) > 1 and not any(table.headings[1:]):
        return table.turned(headed=not is_number(rows[0][0]))
    return table


def columns_in(table: Measurements) -> list[Column]:
    rows = [row for _line, row in table.sample]
    rows = [row for row in rows if not is_summary(row)] or rows
    found = []
    for position, words in enumerate(table.headings):
        cells = [row[position] for row in rows if position < len(row) and row[position]]
        numbers = [cell for cell in cells if is_number(cell) or _SIZES.fullmatch(cell[:50])]
        heading = read_heading(words)
        if numbers and _SIZES.fullmatch(numbers[0]):
            heading = heading._replace(role=Role.SIDE)
        elif heading.role is Role.UNKNOWN and numbers and is_result(numbers[0]):
            heading = Heading(read_heading(numbers[0]).role)  # the unit stands in each cell
        elif not is_result(words) and _only_counts_rows(words, numbers):
            heading = Heading(Role.OTHER)
        elif heading.role is Role.LABEL and (
            len(table.headings) == 1 or _are_replicates_of(words, table.headings)
        ):
            heading = Heading(Role.UNKNOWN)  # "Batch 3" or "Sample 1" stands over its results
        elif len(table.headings) == 1 and not is_result(words) and re.search(r"\d", words):
            heading = Heading(Role.UNKNOWN)  # a title, such as "Cubes of 150 mm"
        if not is_result(words) and 2 * len(numbers) < len(cells):
            numbers = []
        found.append(Column(position, words, heading, numbers[0] if numbers else ""))
    return found


def _are_replicates_of(words: str, headings: Sequence[str]) -> bool:
    stem = words.rstrip("0123456789")
    return stem != words and f"{stem}1" in headings and f"{stem}2" in headings


def _only_counts_rows(words: str, numbers: Sequence[str]) -> bool:
    """A heading such as "n" may mean a count or a number, but "count" is plain."""
    is_count = read_heading(words).role is Role.COUNT
    if is_count and (len(words) == 1 or words.casefold().startswith(("number", "no"))):
        return list(numbers) == [str(at) for at in range(1, len(numbers) + 1)]
    return not is_count and is_numbering(numbers)


def named(columns: Sequence[Column], option: str, given: object) -> Column:
    """By its heading, its number or a part of its heading that no other has."""
    wanted = " ".join(str(given).casefold().split())
    for matches in (
        [each for each in columns if each.words.casefold() == wanted],
        [each for each in columns if str(each.position + 1) == wanted],
        [each for each in columns if wanted in each.words.casefold()],
    ):
        if len(matches) == 1:
            return matches[0]
    rule = _("give the heading or number of one column: {columns}.")
    raise bad_input(option, given, rule.fill(columns=listed(each.label for each in columns[:40])))


def with_role(columns: Sequence[Column], role: Role) -> list[Column]:
    return [each for each in columns if each.first and each.heading.role is role]


def results_among(columns: Sequence[Column], name: str) -> list[Column]:
    """Strengths before loads, and single results before a series' mean."""
    kinds = [with_role(columns, role) for role in (Role.STRENGTH, Role.LOAD)]
    own = ([each for each in kind if not each.heading.derived] for kind in kinds)
    empty = [each for each in columns if is_result(each.words)]
    meant = next(filter(None, [*own, *kinds, empty, with_role(columns, Role.UNKNOWN)]), [])
    if len(meant) == 1 or _are_replicates(meant):
        return meant
    offered = meant or [each for each in columns if each.first]
    if meant:
        message = _(
            "{name}: the results could be in column {columns}. Choose by heading or number, as "
            "in --column {first}; give it again to pool several. For grouped results add --counts."
        )
    else:
        message = _(
            "{name}: no column is headed as a strength or a load. The numbers are in column "
            "{columns}. Choose by heading or number, as in --column {first}."
        )
    labels = listed(each.label for each in offered[:_MOST_OFFERED])
    first = offered[0].position + 1 if offered else 1
    raise InputError(message.fill(name=name, columns=labels, first=first))


def _are_replicates(columns: Sequence[Column]) -> bool:
    """Headings that differ only as 1, 2, 3 do, such as f1, f2 and f3; but not f7 and f28."""
    if not columns or not columns[0].words:
        return False
    first = columns[0].words
    return any(
        all(
            each.words == f"{first[: one.start()]}{number}{first[one.end() :]}"
            for number, each in enumerate(columns, start=1)
        )
        for one in re.finditer("1", first)
    )
