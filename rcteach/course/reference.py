"""What the registry holds, found by running each calculation's example under each code."""

from collections.abc import Iterator
from functools import cache

from rcteach.codes.inputs import CODES
from rcteach.derivation import Calculation, Derivation
from rcteach.derivation.pages import Page, page_for
from rcteach.derivation.printable import Printable, Table
from rcteach.derivation.rulebook import NoRuleError
from rcteach.derivation.steps import rests_on_unconfirmed
from rcteach.errors import bad_input, options
from rcteach.registry import calculations
from rcteach.text import Text, _, listed
from rcteach.text.message import USUAL_SYMBOLS, verbatim
from rcteach.topics import TOPICS

_ANY_CODE = ""
_NO_CLAUSE = _("no clause")


@cache
def examples(calculation: Calculation) -> dict[str, Derivation]:
    """The example under each code that has the rules for it."""
    if "code" not in calculation.inputs:
        return {_ANY_CODE: calculation.run(calculation.example, {})}
    found = {}
    for code in CODES:
        try:
            found[code] = calculation.run(calculation.under(code, calculation.example), {})
        except NoRuleError:
            continue
    return found


def _mark(work: Derivation | None) -> str:
    return "—" if work is None else "✓?" if rests_on_unconfirmed(work.entries) else "✓"


def code_table() -> Table:
    rows = [
        [name, *(_mark(examples(each).get(code)) for code in CODES)]
        for name, each in calculations().items()
        if "code" in each.inputs
    ]
    return Table([_("Calculation"), *CODES], rows)


def _with_unit(name: str, unit: Text | None) -> Text:
    if unit is None or not unit.english:
        return verbatim(name)
    return Text("{name} ({unit})").fill(name=name, unit=unit)


def _inputs(calculation: Calculation, required: bool) -> list[Text]:
    quantities = {
        name: getattr(each.declared, "quantity", None)
        for name, each in calculation.inputs.items()
        if each.required == required and name != "code"
    }
    return [
        _with_unit(name, None if quantity is None else quantity.unit.label)
        for name, quantity in quantities.items()
    ]


def _lines(calculation: Calculation, language: str) -> Iterator[Text]:
    for wording, required in ((_("Needs: {names}"), True), (_("May take: {names}"), False)):
        if names := _inputs(calculation, required):
            yield wording.fill(names=listed(names))
    works = examples(calculation)
    units = {step.name: step.unit.label for work in works.values() for step in work.results}
    results = (_with_unit(name, units.get(name)) for name in calculation.results)
    yield _("Gives: {names}").fill(names=listed(results))
    by_sources: dict[Text, list[str]] = {}
    for code, work in works.items():
        by_sources.setdefault(_sources(work, language), []).append(code)
    for sources, codes in by_sources.items():
        if codes != [_ANY_CODE]:
            yield Text("{codes}: {sources}").fill(codes=listed(codes), sources=sources)
        elif sources != _NO_CLAUSE:
            yield sources


def _sources(work: Derivation, language: str) -> Text:
    """The clauses that the example cites, with the name of each document said once."""
    by_document: dict[str, dict[str, None]] = {}
    for step in work.steps.values():
        if step.ref:
            document, _comma, clause = step.ref.render(language).partition(", ")
            by_document.setdefault(document, {})[clause] = None
    cited = [", ".join(filter(None, [name, *sorted(each)])) for name, each in by_document.items()]
    return listed(cited, "; ") if cited else _NO_CLAUSE


class Reference(Printable):
    """Inputs, results, codes and clauses of the calculations of some topics."""

    def __init__(self, topics: tuple[str, ...]) -> None:
        for topic in topics:
            if topic not in TOPICS:
                raise bad_input("topic", topic, options(topic, TOPICS))
        self._calculations = [
            each
            for topic in topics or TOPICS
            for name, each in calculations().items()
            if name.partition(".")[0] == topic
        ]

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        page = page_for(kind, language, USUAL_SYMBOLS, width)
        blocks: list[str] = []
        for each in self._calculations:
            heading = Text("{name}: {title}").fill(name=each.name, title=each.title)
            blocks += (
                page.heading(page.words(heading)),
                page.bullets(list(map(page.words, _lines(each, language)))),
            )
        return "\n\n".join(blocks) + "\n"
