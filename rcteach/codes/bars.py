"""The bar table, and notation such as 2Ø25, 2d25+1d20 and Ø8@150."""

import re
from typing import NamedTuple

import sympy

from rcteach.codes.quantities import diameter
from rcteach.derivation.expression import Expression
from rcteach.derivation.reading import normalised
from rcteach.derivation.units import mm2
from rcteach.errors import bad_input
from rcteach.text import Text, _, listed
from rcteach.text.conventions import with_words_replaced

WIRE_DIAMETERS = (3, 4, 5)
BAR_DIAMETERS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)
ONE_BAR = sympy.pi * diameter**2 / 4

_THICKEST_BAR = 100
_AREA = Expression(ONE_BAR, mm2)
_SIZE = r"\d{1,4}(?:[.,]\d{1,3})?"
_GROUP = re.compile(
    rf"""(?:(?P<count>\d{{1,4}})\ *(?:[*xх]\ *)?)?
    (?:[øǿ⌀∅ϕφфdдöθ]|(?<=\d)[*xх]|(?<=\d\ )[*xх])\ *(?P<diameter>{_SIZE})\ *(?:mm)?
    (?:\ *[@/]\ *(?P<spacing>{_SIZE})\ *(?:mm)?)?""",
    re.VERBOSE | re.ASCII,
)
_STARTS_AS_BARS = re.compile(r"\d* *(?:[*xх] *)?[øǿ⌀∅ϕφфdдöθ] *\d|\d+ *[*xх] *\d+(?![\d ]*\^)")


class BarGroup(NamedTuple):
    """Bars of one diameter: a `number` of them, or else one every `spacing`."""

    diameter: float
    number: int = 1
    spacing: float | None = None

    def count_across(self, width: float) -> float:
        return width / self.spacing if self.spacing else self.number

    def area(self, width: float) -> float:
        return self.count_across(width) * bar_area(self.diameter)

    @property
    def label(self) -> Text:
        if self.spacing:
            return Text("Ø{size}@{spacing}").fill(size=self.diameter, spacing=self.spacing)
        return Text("{count}Ø{size}").fill(count=self.number, size=self.diameter)


def bar_area(size: float) -> float:
    return _AREA.evaluate(size)


def bars_label(groups: list[BarGroup]) -> Text:
    return listed((group.label for group in groups), " + ")


def read_bars(name: str, given: object) -> list[BarGroup] | None:
    """The groups of bars that a text names, or None if it is not bar notation."""
    if not isinstance(given, str):
        return None
    text = normalised(name, given).lower()
    if not _STARTS_AS_BARS.match(text):
        return None
    groups = []
    for part in text.split("+"):
        match = _GROUP.fullmatch(part.strip())
        match = match or _GROUP.fullmatch(with_words_replaced("bars", part.strip()))
        if match is None or (match["count"] and match["spacing"]):
            rule = _('write bars as "2Ø25", "2d25+1d20" or "Ø8@150", or give their area.')
            raise bad_input(name, given, rule)
        size = float(match["diameter"].replace(",", "."))
        spacing = float(match["spacing"].replace(",", ".")) if match["spacing"] else None
        if not 0 < size <= _THICKEST_BAR:
            rule = _("a bar's diameter is in mm, above 0 and up to {limit}.")
            raise bad_input(name, given, rule.fill(limit=_THICKEST_BAR))
        if spacing is not None and spacing < size:
            raise bad_input(name, given, _("the spacing is in mm and must exceed the diameter."))
        groups.append(BarGroup(size, int(match["count"] or 1), spacing))
    return groups
