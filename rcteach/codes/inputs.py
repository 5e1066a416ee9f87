"""Inputs whose meaning depends on the design code or on the bar table."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Annotated

from rcteach.codes.bars import BAR_DIAMETERS, WIRE_DIAMETERS, bars_label, read_bars
from rcteach.codes.code import Code
from rcteach.codes.dbn import DBN
from rcteach.codes.en1992 import EN1992
from rcteach.codes.materials import Material, MaterialTable
from rcteach.codes.pairing import cube_strength, first_known, nearest_class, yield_strength
from rcteach.codes.quantities import A_s, b, thickest_bar
from rcteach.codes.sp63 import SP63
from rcteach.codes.tkp import TKP
from rcteach.derivation import Number, Quantity, Worksheet
from rcteach.derivation.inputs import Input, RulesInput
from rcteach.derivation.reading import normalised
from rcteach.derivation.rulebook import RuleBook
from rcteach.errors import InputError, bad_input, options
from rcteach.text import Text, _, as_text
from rcteach.text.conventions import typed_words
from rcteach.text.message import verbatim

CODES = {code.name: code for code in (TKP, EN1992, SP63, DBN)}

_METRE = 1000


def find_code(given: object, name: str = "code") -> Code:
    """A code, its name, or its name with changed parameters: "en1992 alpha_cc=0.85"."""
    if isinstance(given, Code):
        return given
    if not isinstance(given, str):
        raise bad_input(name, given, options(given, CODES))
    return _code_from_text(given, name)


@lru_cache(maxsize=256)
def _code_from_text(given: str, name: str) -> Code:
    words = normalised(name, given).split()
    changes = dict(word.split("=", 1) for word in words if "=" in word)
    spelling = "".join(word for word in words if "=" not in word).lower()
    spelling = spelling if spelling in CODES else typed_words("codes").get(spelling, spelling)
    if spelling not in CODES:
        raise bad_input(name, given, options(given, CODES))
    return CODES[spelling].changed(changes)


class CodeInput(RulesInput):
    """The design code, with its chapters on `topics`. It is a calculation's last input."""

    meaning = _("Design code")

    def __init__(self, *topics: str) -> None:
        self.topics = topics

    def rules(self, name: str, given: object) -> Code:
        return find_code(given, name).including(*self.topics)

    def every_code(self) -> list[str]:
        return list(CODES)

    def label(self, name: str, given: object) -> str:
        code = find_code(given, name)
        return " ".join([code.name, *(f"{key}={value:g}" for key, value in code.changes.items())])

    def enter(self, name: str, given: object, work: Worksheet) -> Code:
        code = self.rules(name, given)
        work.choice(self.meaning, as_text(code.title))
        code.warn_of_ignored(work)
        work.unasked = _users_rules(code, self.topics)
        return code

    def menu(self, rules: RuleBook) -> Mapping[str, Text]:
        return {
            name: verbatim(name)
            for name, code in CODES.items()
            if all(code.chapters_on(topic) for topic in self.topics)
        }


@lru_cache(maxsize=512)
def _users_rules(code: Code, topics: tuple[str, ...]) -> frozenset[str]:
    """The keys of those rules that do not come from one of our codes."""
    ours = [
        each.including(*filter(each.chapters_on, topics)).rules
        for each in CODES.values()
        if set(each.packages) <= set(code.packages)
    ]
    return frozenset(
        quantity.key
        for quantity, rule in code.rules.items()
        if all(rules.get(quantity) is not rule for rules in ours)
    )


class MaterialInput(Input):
    """`measure` is the strength by which the classes of two codes are paired."""

    def __init__(
        self,
        meaning: Text,
        table: Callable[[Code], MaterialTable],
        measure: Callable[[Material], float],
    ) -> None:
        self.meaning = meaning
        self._table, self._measure = table, measure

    def counterpart(self, given: object, rules: RuleBook) -> object:
        table = self._table_of(rules)
        if table.named(given):
            return given
        foreign = first_known(given, map(self._table, CODES.values()))
        return nearest_class(foreign, table, self._measure).name if foreign else given

    def _table_of(self, rules: RuleBook) -> MaterialTable:
        if not isinstance(rules, Code):
            raise InputError(_("A calculation with a material needs the input code: DesignCode."))
        return self._table(rules)

    def enter(self, name: str, given: object, work: Worksheet) -> Material:
        return self._table_of(work.rules).enter(name, given, work)

    def menu(self, rules: RuleBook) -> Mapping[str, Text]:
        return {each.name: verbatim(each.name) for each in self._table_of(rules).classes}


class Bars(Number):
    """An area of steel, or bars. Bars at a spacing fill the width `b`, or one metre without it."""

    def __init__(self, quantity: Quantity, usual: tuple[float, float]) -> None:
        super().__init__(quantity, usual, least=0, plausible=(20, 1e5))

    def enter(self, name: str, given: object, work: Worksheet) -> float:
        groups = read_bars(name, given)
        if groups is None:
            return super().enter(name, given, work)
        across = work.named(b.name)
        width = across.value if across and across.unit == b.unit else _METRE
        label = bars_label(groups)
        if any(group.spacing for group in groups):
            label = _("{bars} across {width} mm").fill(bars=label, width=width)
        area = self._enter_value(name, given, sum(each.area(width) for each in groups), work, label)
        if name == A_s.name:
            work.offer(thickest_bar, max(group.diameter for group in groups))
        for group in groups:
            if group.diameter not in WIRE_DIAMETERS + BAR_DIAMETERS:
                message = _("{name}: Ø{size} is not in the bar table.")
                work.warn(message.fill(name=name, size=group.diameter))
        return area


DesignCode = Annotated[Code, CodeInput()]
Concrete = Annotated[
    Material, MaterialInput(_("Concrete"), lambda code: code.concretes, cube_strength)
]
Steel = Annotated[Material, MaterialInput(_("Steel"), lambda code: code.steels, yield_strength)]
