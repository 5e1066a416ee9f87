"""A design code as data: its parameters, classes, rules, clauses and symbols."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from types import MappingProxyType

from rcteach.codes.chapters import Chapter, Parameter, Rule, chapters_on, every_chapter
from rcteach.codes.contracts import MATERIALS, contract_on, topics
from rcteach.codes.materials import MaterialTable
from rcteach.codes.quantities import f_yd
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.derivation import Formula, Number, Quantity, Worksheet
from rcteach.derivation.reading import read_number
from rcteach.derivation.rulebook import NoRuleError, RuleBook, namesake_error
from rcteach.errors import InputError, options, quoted
from rcteach.text import Text, _, as_text, listed
from rcteach.text.message import USUAL_SYMBOLS, Symbols


@dataclass(frozen=True, eq=False, repr=False)
class Code(RuleBook):
    """A calculation uses a quantity such as f_cd, and its code supplies the rule for it.

    Its chapters are modules of `packages`, and then those in `chapters`; a later one amends an
    earlier one. `lacks` lists what a contract needs and this code has no rule for.
    """

    name: str
    title: Text | str
    concretes: MaterialTable
    steels: MaterialTable
    defaults: Mapping[str, Parameter] = field(default_factory=dict)
    rules: Mapping[Quantity, Rule] = field(default_factory=dict)
    blocks: Mapping[str, StressBlock | Callable[[Worksheet], StressBlock]] = field(
        default_factory=dict
    )
    clauses: Mapping[str, Text | str] = field(default_factory=dict)
    symbols: Symbols = USUAL_SYMBOLS
    changes: Mapping[str, float] = field(default_factory=dict)
    packages: tuple[str, ...] = ()
    steel_in_compression: Quantity = f_yd
    ignores: tuple[Quantity | str, ...] = ()
    methods: Mapping[str, Chapter] = field(default_factory=dict)
    lacks: Sequence[Quantity] = ()
    chapters: Mapping[str, Chapter] = field(default_factory=dict)

    def chapters_on(self, topic: str) -> tuple[Chapter, ...]:
        own = (self.chapters[topic],) if topic in self.chapters else ()
        return chapters_on(topic, self.packages) + own

    def including(self, *topics: str) -> "Code":
        """This code with its chapters on these topics, each of which it must have."""
        code = self
        for topic in topics:
            if not (chapters := self.chapters_on(topic)):
                raise self._no_rule(_("this calculation"))
            code = _amended(code, chapters)
        return code

    def gaps(self) -> dict[str, list[str]]:
        """By topic, what its contract needs and this code neither gives nor says that it lacks."""
        found = {}
        for topic in topics():
            contract = contract_on(topic)
            if topic != MATERIALS and not self.chapters_on(topic):
                continue
            code = self.including(*filter(self.chapters_on, (*contract.after, topic)))
            if missing := [each.name for each in contract.needs if code._is_silent_on(each)]:
                found[topic] = missing
        return found

    def gives(self, quantity: Quantity) -> bool:
        """Whether it has a rule, to choose between two routes. It must have said so either way."""
        if self._is_silent_on(quantity):
            message = _(
                "The code {code} has no rule here for {subject}. Give it one, or list it in lacks."
            )
            raise InputError(message.fill(code=self.name, subject=_described(quantity)))
        return self.has_rule(quantity)

    def sets(self, work: Worksheet, *quantities: Quantity) -> list[Quantity]:
        """Those that it has rules for. The working says that the others are left out."""
        given = [each for each in quantities if each in self.rules or self.gives(each)]
        if len(given) < len(quantities):
            lacking = (each for each in quantities if each not in given)
            named = (_described(each, Text(f"${each.notation}$")) for each in lacking)
            message = _("Left out, as {code} has no rule here: {names}.")
            work.note(message.fill(code=self.name, names=listed(named, "; ")))
        return given

    def replaces(self, quantity: Quantity) -> bool:
        return quantity in self.rules

    def _parameter(self, quantity: Quantity) -> Parameter | None:
        parameter = self.defaults.get(quantity.name)
        return parameter if parameter and parameter.quantity == quantity else None

    def has_rule(self, quantity: Quantity) -> bool:
        """A calculation asks `gives` or `sets`, which tell a missing rule from a forgotten one."""
        tables = (self.concretes.classes, self.steels.classes)
        return (
            quantity in self.rules
            or self._parameter(quantity) is not None
            or any(all(quantity in each.table for each in classes) for classes in tables if classes)
        )

    def _is_silent_on(self, quantity: Quantity) -> bool:
        return not self.has_rule(quantity) and quantity not in self.lacks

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

    def _all_parameters(self) -> dict[str, Parameter]:
        chapters = (*every_chapter(self.packages), *self.chapters.values())
        later = (each for chapter in chapters for each in chapter.parameters)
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
        elif parameter := self._parameter(quantity):
            if quantity.name in self.changes:
                work.state(quantity, self.changes[quantity.name], label=_("changed from the code"))
            else:
                work.state(quantity, parameter.value, ref=self.cite(parameter.clause))
        else:
            for known in (*self.rules, *(each.quantity for each in self.defaults.values())):
                if known.resembles(quantity):
                    raise namesake_error(quantity, known)
            raise self._no_rule(_described(quantity), quantity)

    def stress_block(self, name: str, work: Worksheet) -> StressBlock:
        if name not in self.blocks:
            raise self._no_rule(f'block = "{name}"')
        block = self.blocks[name]
        return block if isinstance(block, StressBlock) else block(work)

    def symbols_for(self, quantities: Iterable[Quantity]) -> Symbols:
        """A user's own d, a pipe's diameter, is not SP 63's h_0."""
        if self.symbols is USUAL_SYMBOLS:
            return self.symbols
        own = (each for each in quantities if not each.owner.startswith("rcteach."))
        kept = tuple((each.name, each.notation) for each in own if not self.has_rule(each))
        return _keeping(self.symbols, kept)

    def cite(self, clause: str) -> Text | None:
        return as_text(self.clauses[clause]) if clause in self.clauses else None

    def _no_rule(self, subject: Text | str, quantity: Quantity | None = None) -> InputError:
        message = _("The code {code} has no rule here for {subject}.")
        return NoRuleError(message.fill(code=self.name, subject=subject), quantity)

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        changes = "".join(f", {name}={value:g}" for name, value in self.changes.items())
        return f"rcteach.code({self.name!r}{changes})"


def _described(quantity: Quantity, name: Text | None = None) -> Text:
    return Text("{name} ({meaning})").fill(name=name or quantity.name, meaning=quantity.meaning)


@lru_cache(maxsize=64)
def _keeping(symbols: Symbols, notations: tuple[tuple[str, str], ...]) -> Symbols:
    return symbols.amended({name: own for name, own in notations if symbols.notation(name, "")})


def _is_given(what: Quantity | str, work: Worksheet) -> bool:
    """A switch that is off asks for nothing."""
    if isinstance(what, str):
        return all(work.chosen.get(what) is not unset for unset in (None, False))
    step = work.named(what.name)
    return step is not None and step.quantity == what


@lru_cache(maxsize=512)
def _amended(code: Code, chapters: tuple[Chapter, ...]) -> Code:
    for chapter in chapters:
        rules = {**code.rules, **chapter.rules}
        parameters = {each.quantity.name: each for each in chapter.parameters}
        code = replace(
            code,
            defaults={**code.defaults, **parameters},
            rules={key: rule for key, rule in rules.items() if key not in chapter.lacks},
            lacks=(*code.lacks, *chapter.lacks),
            clauses={**code.clauses, **chapter.clauses},
            symbols=code.symbols.amended(chapter.symbols),
            ignores=(
                *(each for each in code.ignores if each not in chapter.heeds),
                *chapter.ignores,
            ),
            methods={**code.methods, **chapter.methods},
        )
    return code
