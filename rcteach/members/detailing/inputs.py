"""Inputs that the calculations on detailing share."""

from collections.abc import Mapping
from typing import Annotated

from rcteach.codes import Code, CodeInput
from rcteach.codes import quantities as q
from rcteach.codes.contracts.detailing import link
from rcteach.codes.inputs import CODES
from rcteach.codes.shared.exposure import ExposureTable
from rcteach.derivation import Number, Quantity, Worksheet
from rcteach.derivation.inputs import Input
from rcteach.derivation.rulebook import RuleBook
from rcteach.text import Text, _, listed

# The same quantity to every formula, but not called the tension bars'.
any_diameter = q.diameter.reworded(_("Diameter of the bar"))


def bar_size(quantity: Quantity) -> Number:
    return Number(quantity, (6, 40), most=100, plausible=(3, 50))


def _exposures(rules: RuleBook) -> ExposureTable:
    assert isinstance(rules, Code)
    table = rules.including("detailing").rules[q.c_min_dur]
    assert isinstance(table, ExposureTable)
    return table


class ExposureInput(Input):
    """One of the code's exposures, or several, as in "XC4+XF1"."""

    meaning = _("Exposure")

    def enter(self, name: str, given: object, work: Worksheet) -> str:
        found = _exposures(work.rules).read(name, given)
        work.choice(self.meaning, listed((each.label for each in found), "; "))
        return "+".join(each.name for each in found)

    def menu(self, rules: RuleBook) -> Mapping[str, Text]:
        return {each.name: each.label for each in _exposures(rules).exposures if each.sets_cover}

    def counterpart(self, given: object, rules: RuleBook) -> object:
        offered = CodeInput("detailing").menu(rules)
        return _exposures(rules).counterpart(given, [_exposures(CODES[name]) for name in offered])


DesignCode = Annotated[Code, CodeInput("detailing")]
Exposure = Annotated[str, ExposureInput()]
BarDiameter = Annotated[float, bar_size(any_diameter)]
Cover = Annotated[float, Number(q.cover, (15, 75), plausible=(10, 150))]
DurabilityCover = Annotated[float, Number(q.c_min_dur, (10, 55), plausible=(10, 100))]
Link = Annotated[float, Number(link, (0, 16), least=0, plausible=(3, 32))]
Aggregate = Annotated[float, Number(q.aggregate, (8, 40), plausible=(4, 80))]
