"""Steps and remarks, ready to print."""

from collections.abc import Sequence
from typing import Any, NoReturn

from rcteach.derivation.pages import Page, page_for
from rcteach.derivation.printable import Printable
from rcteach.derivation.steps import Entry, Step
from rcteach.text import Text, _
from rcteach.text.message import USUAL_SYMBOLS, Symbols


class Working(Printable):
    """Some or all of the steps of a calculation."""

    entries: tuple[Entry, ...]
    results: tuple[Step, ...]
    symbols: Symbols
    _results_only: bool

    def __init__(
        self,
        entries: Sequence[Entry],
        symbols: Symbols = USUAL_SYMBOLS,
        title: Text | None = None,
        results: Sequence[Step] = (),
        results_only: bool = False,
    ) -> None:
        vars(self).update(
            entries=tuple(entries),
            symbols=symbols,
            _title=title,
            results=tuple(results),
            _results_only=results_only,
        )

    def __setattr__(self, name: str, value: object = None) -> NoReturn:
        raise AttributeError(_("A result cannot be changed. Run the calculation again instead."))

    __delattr__ = __setattr__

    def render(self, kind: type[Page], language: str, width: float | None = None) -> str:
        page = page_for(kind, language, self.symbols, width)
        return page.render(self._title, self.entries, self.results, self._results_only)

    def __copy__(self) -> "Working":
        return self

    def __deepcopy__(self, memo: Any) -> "Working":
        return self
