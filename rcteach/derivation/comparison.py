"""One calculation under several design codes, side by side."""

from collections.abc import Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Any

from rcteach.derivation.calculation import Calculation
from rcteach.derivation.formula import Check, Formula
from rcteach.derivation.inputs import RulesInput
from rcteach.derivation.pages import Page, page_for
from rcteach.derivation.pages.page import UNCONFIRMED_RESULT
from rcteach.derivation.printable import Printable
from rcteach.derivation.result import Derivation
from rcteach.derivation.rulebook import NoRuleError
from rcteach.derivation.steps import TRIAL, Kind, Step, rests_on_unconfirmed, warnings_in
from rcteach.errors import InputError, UnknownNameError, bad_input, options, quoted
from rcteach.text import Text, _, listed
from rcteach.text.message import USUAL_SYMBOLS
from rcteach.text.numbers import as_given, rounded

_ABSENT = "—"
_MOST_CODES = 8


class Comparison(Printable):
    """Index it by a code's name for that code's `Derivation`.

    `paired` gives, for each input whose class had to change, the class under each code. `refused`
    gives the reason for each code that has no result.
    """

    def __init__(
        self, calculation: Calculation, codes: Sequence[object] | None, inputs: Mapping[str, object]
    ) -> None:
        self._calculation, self._title = calculation, calculation.title
        self._works: dict[str, Derivation] = {}
        self._refusals: dict[str, InputError] = {}
        labelled = _labelled(calculation, codes, inputs)
        for label, code in labelled.items():
            own: dict[str, Any] = {
                name: _for_code(name, given, label, labelled) for name, given in inputs.items()
            }
            assume = own.pop("assume", None)
            try:
                self._works[label] = calculation(**calculation.under(code, own), assume=assume)
            except InputError as error:
                self._refusals[label] = error
        if not self._works:
            reasons = self._refusals.values()
            raise min(reasons, key=lambda error: isinstance(error, NoRuleError))

    def __getitem__(self, code: str) -> Derivation:
        if code in self._refusals:
            raise self._refusals[code]
        if code not in self._works:
            message = _("This comparison has no code {name}. {hint}")
            raise UnknownNameError(message.fill(name=quoted(code), hint=options(code, self._works)))
        return self._works[code]

    def __iter__(self) -> Iterator[str]:
        """The codes that gave a result."""
        return iter(self._works)

    @property
    def refused(self) -> Mapping[str, str]:
        return MappingProxyType({code: str(error) for code, error in self._refusals.items()})

    @property
    def paired(self) -> Mapping[str, Mapping[str, str]]:
        found = {}
        for name, each in self._calculation.inputs.items():
            given = {code: work.inputs.get(name) for code, work in self._works.items()}
            if not isinstance(each.declared, RulesInput) and len(set(map(str, given.values()))) > 1:
                found[name] = {code: _as_word(work, name) for code, work in self._works.items()}
        return MappingProxyType(found)

    def summary(self) -> Printable:
        """Only the paired classes and the results."""
        return _Summary(self)

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        view = _View(self, kind, language, width)
        return _joined([*view.summary(), *view.values(), *view.formulas()])


class _Summary(Printable):
    def __init__(self, comparison: Comparison) -> None:
        self._comparison, self._title = comparison, comparison._title

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        return _joined(list(_View(self._comparison, kind, language, width).summary()))


def _as_word(work: Derivation, name: str) -> str:
    value = work.get(name, _ABSENT) if name in work.inputs else _ABSENT
    return as_given(value) if isinstance(value, float) else str(value)


def _joined(blocks: list[str]) -> str:
    return "\n\n".join(block.rstrip("\n") for block in blocks) + "\n"


def _labelled(
    calculation: Calculation, codes: Sequence[object] | None, inputs: Mapping[str, object]
) -> dict[str, object]:
    chooser = calculation.inputs.get("code")
    if chooser is None or not isinstance(chooser.declared, RulesInput):
        raise InputError(_("{name} is the same under every code.").fill(name=calculation.name))
    if "code" in inputs:
        raise bad_input("code", inputs["code"], _('list the codes as codes=["tkp", "sp63"].'))
    if codes is None:
        codes = chooser.declared.every_code()
    if not isinstance(codes, list | tuple) or not 0 < len(codes) <= _MOST_CODES:
        rule = _('give a list of at most {limit} codes, such as ["tkp", "sp63"].')
        raise bad_input("codes", codes, rule.fill(limit=_MOST_CODES))
    return {chooser.declared.label("codes", code): code for code in codes}


def _for_code(name: str, given: object, label: str, labels: Mapping[str, object]) -> object:
    """An input may be a dictionary with a value for each code."""
    if name == "assume" or not isinstance(given, Mapping):
        return given
    for key in given:
        if key not in labels:
            raise bad_input(name, key, options(key, labels))
    return given.get(label, given.get(label.split()[0]))


class _View:
    def __init__(
        self, comparison: Comparison, kind: type[Page], language: str, width: float | None
    ) -> None:
        self.comparison, self.works = comparison, comparison._works
        self.page = page_for(kind, language, USUAL_SYMBOLS, width)
        self.pages = {
            code: page_for(kind, language, work.symbols, width) for code, work in self.works.items()
        }
        self.results = comparison._calculation.results

    def _heading(self, text: Text) -> str:
        return self.page.heading(self.page.words(text))

    def _escaped(self, words: str) -> str:
        return self.page.markup.escape(words)

    def _table(self, rows: list[list[str]]) -> str:
        return self.page.table([["", *map(self._escaped, self.works)], *rows])

    def _steps(self, name: str) -> dict[str, Step]:
        return {code: work.steps[name] for code, work in self.works.items() if name in work.steps}

    def _cell(self, code: str, step: Step | None) -> str:
        page = self.pages[code]
        if step is None:
            return _ABSENT
        if step.quantity is None:
            return page.words(_("yes") if step.value else _("no"))
        return page.inline(page.writer.value_line(step.quantity, rounded(step.value)))

    def _row(self, name: str) -> list[str]:
        steps = self._steps(name)
        code, first = next(iter(steps.items()))
        meaning = first.why if first.quantity is None else first.quantity.meaning
        return [self.pages[code].words(meaning), *(self._cell(c, steps.get(c)) for c in self.works)]

    def _shared_names(self) -> list[str]:
        """In the order of the working. What only one code has cannot stand beside anything."""
        steps = (step for work in self.works.values() for step in work.steps.values())
        names = dict.fromkeys(
            step.name for step in steps if step.kind is not Kind.BALANCE and TRIAL not in step.name
        )
        return [name for name in names if len(self._steps(name)) > 1]

    def summary(self) -> Iterator[str]:
        comparison, page = self.comparison, self.page
        yield page.title(page.words(comparison._calculation.title))
        if paired := comparison.paired:
            yield page.paragraph(page.words(_PAIRING))
            inputs = comparison._calculation.inputs
            yield self._table(
                [
                    [page.words(inputs[name].declared.meaning), *map(self._escaped, row.values())]
                    for name, row in paired.items()
                ]
            )
        yield self._heading(_("Result"))
        rows = [self._row(name) for name in self.results if self._steps(name)]
        steps = [step for work in self.works.values() for step in work.steps.values()]
        if any(step.kind is Kind.REQUIREMENT for step in steps):
            verdicts = (_("yes") if work.passed else _("no") for work in self.works.values())
            rows.append(list(map(page.words, (_("Every check is met"), *verdicts))))
        yield self._table(rows)
        for code, work in self.works.items():
            texts = [warning.text for warning in warnings_in(work.entries)]
            if rests_on_unconfirmed(work.entries):
                texts.append(UNCONFIRMED_RESULT)
            if texts:
                words = self.pages[code].words(listed(texts, " "))
                yield page.warning(self._escaped(f"{code}:"), words)
        for code, error in comparison._refusals.items():
            yield page.warning(self._escaped(f"{code}:"), page.words(error.message))

    def values(self) -> Iterator[str]:
        names = [
            name
            for name in self._shared_names()
            if name not in self.results
            and len({rounded(step.value) for step in self._steps(name).values()}) > 1
        ]
        if names:
            yield self._heading(_("Steps whose values differ"))
            yield self._table(list(map(self._row, names)))

    def formulas(self) -> Iterator[str]:
        blocks = []
        for name in self._shared_names():
            alike: dict[object, list[str]] = {}
            steps = self._steps(name)
            for code, step in steps.items():
                alike.setdefault(_rule_of(step), []).append(code)
            if len(alike) > 1:
                blocks += [self._worked(codes, steps[codes[0]]) for codes in alike.values()]
        if blocks:
            yield self._heading(_("Steps whose rules differ"))
            yield from blocks

    def _worked(self, codes: list[str], step: Step) -> str:
        first, *others = codes
        lead = Text("{code}. {why}")
        if others:
            lead = _("{code}, with the same rule in {others}. {why}")
        why = lead.fill(code=first, others=listed(others), why=step.why)
        return self.pages[first].step_with_reason(step, why)


_PAIRING = _(
    "These inputs differ. A class that a code lacks is paired with its nearest: concrete by cube "
    "strength, and steel by yield strength."
)


def _rule_of(step: Step) -> object:
    if isinstance(step.source, Formula):
        return step.source.right.written
    return step.source.relation if isinstance(step.source, Check) else None
