"""A design code as data: its parameters, classes, rules, clauses and symbols."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from types import MappingProxyType

from rcteach.codes.chapters import Chapter, Parameter, Rule, chapters_on, every_chapter
from rcteach.codes.materials import MaterialTable
from rcteach.codes.quantities import f_yd
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.derivation import Formula, Number, Quantity, Worksheet
from rcteach.derivation.reading import read_number
from rcteach.derivation.rulebook import NoRuleError, RuleBook, namesake_error
from rcteach.errors import InputError, options, quoted
from rcteach.text import Text, _
from rcteach.text.message import USUAL_SYMBOLS, Symbols


@dataclass(frozen=True, eq=False, repr=False)
class Code(RuleBook):
    """A calculation uses a quantity such as f_cd, and its code supplies the rule for it.

    Its chapters are modules of `packages`; a later package amends an earlier one.
    """

    name: str
    title: Text
    concretes: MaterialTable
    steels: MaterialTable
    defaults: Mapping[str, Parameter]
    rules: Mapping[Quantity, Rule]
    blocks: Mapping[str, StressBlock | Callable[[Worksheet], StressBlock]]
    clauses: Mapping[str, Text]
    symbols: Symbols = USUAL_SYMBOLS
    changes: Mapping[str, float] = field(default_factory=dict)
    packages: tuple[str, ...] = ()
    steel_in_compression: Quantity = f_yd
    ignores: tuple[Quantity | str, ...] = ()
    methods: Mapping[str, Chapter] = field(default_factory=dict)

    def including(self, *topics: str) -> "Code":
        """This code with its chapters on these topics, each of which it must have."""
        code = self
        for topic in topics:
            if not (chapters := chapters_on(topic, self.packages)):
                raise self._no_rule(_("this calculation"))
            code = _amended(code, chapters)
        return code

    def switch_to(self, method: str, name: str, work: Worksheet) -> "Code":
        """From here on the sheet follows one of the code's named methods, given as input `name`."""
        if method not in self.methods:
            raise self._no_rule(f'{name} = "{method}"')
        work.rules = code = _amended(self, (self.methods[method],))
        code.warn_of_ignored(work)
        return code

    def warn_of_ignored(self, work: Worksheet) -> None:
        for each in self.ignores:
            if _is_given(each, work):
                message = _("{name} plays no part under {code}.")
                work.warn(message.fill(name=str(each), code=self.name))

    def replaces(self, quantity: Quantity) -> bool:
        return quantity in self.rules

    def has_rule(self, quantity: Quantity) -> bool:
        return quantity in self.rules or quantity.name in self.defaults

    def _all_parameters(self) -> dict[str, Parameter]:
        later = (each for chapter in every_chapter(self.packages) for each in chapter.parameters)
        return {**self.defaults, **{each.quantity.name: each for each in later}}

    @property
    def parameters(self) -> Mapping[str, float]:
        """What `rcteach.code` can change, with the present values."""
        defaults = {name: parameter.value for name, parameter in self._all_parameters().items()}
        return MappingProxyType(defaults | dict(self.changes))

    def changed(self, changes: Mapping[str, object]) -> "Code":
        values = dict(self.changes)
        for name, given in changes.items():
            known = self.defaults if name in self.defaults else self._all_parameters()
            if name not in known:
                message = _("The code {code} has no parameter {name}. {hint}")
                hint = options(name, known)
                raise InputError(message.fill(code=self.name, name=quoted(name), hint=hint))
            quantity, _default, least, most, _clause = known[name]
            values[name] = read_number(name, given, quantity.unit)
            Number(quantity, (least, most), least=least, most=most).check(name, given, values[name])
        return replace(self, changes=values) if changes else self

    def supply(self, quantity: Quantity, work: Worksheet) -> None:
        rule = self.rules.get(quantity)
        if isinstance(rule, Formula):
            work.compute(rule)
        elif rule is not None:
            rule(work)
        elif (parameter := self.defaults.get(quantity.name)) and parameter.quantity == quantity:
            if quantity.name in self.changes:
                work.state(quantity, self.changes[quantity.name], label=_("changed from the code"))
            else:
                work.state(quantity, parameter.value, ref=self.cite(parameter.clause))
        else:
            for known in (*self.rules, *(each.quantity for each in self.defaults.values())):
                if known.resembles(quantity):
                    raise namesake_error(quantity, known)
            subject = Text("{name} ({meaning})").fill(name=quantity.name, meaning=quantity.meaning)
            raise self._no_rule(subject, quantity)

    def stress_block(self, name: str, work: Worksheet) -> StressBlock:
        if name not in self.blocks:
            raise self._no_rule(f'block = "{name}"')
        block = self.blocks[name]
        return block if isinstance(block, StressBlock) else block(work)

    def cite(self, clause: str) -> Text | None:
        return self.clauses.get(clause)

    def _no_rule(self, subject: Text | str, quantity: Quantity | None = None) -> InputError:
        message = _("The code {code} has no rule here for {subject}.")
        return NoRuleError(message.fill(code=self.name, subject=subject), quantity)

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        changes = "".join(f", {name}={value:g}" for name, value in self.changes.items())
        return f"rcteach.code({self.name!r}{changes})"


def _is_given(what: Quantity | str, work: Worksheet) -> bool:
    """A switch that is off asks for nothing."""
    if isinstance(what, str):
        return all(work.chosen.get(what) is not unset for unset in (None, False))
    return what in work


@lru_cache(maxsize=512)
def _amended(code: Code, chapters: tuple[Chapter, ...]) -> Code:
    for chapter in chapters:
        parameters = {each.quantity.name: each for each in chapter.parameters}
        code = replace(
            code,
            defaults={**code.defaults, **parameters},
            rules={**code.rules, **chapter.rules},
            clauses={**code.clauses, **chapter.clauses},
            symbols=code.symbols.amended(chapter.symbols),
            ignores=(
                *(each for each in code.ignores if each not in chapter.heeds),
                *chapter.ignores,
            ),
            methods={**code.methods, **chapter.methods},
        )
    return code
