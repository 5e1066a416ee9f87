"""Messages that are translated when they are shown, not when they are made."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from rcteach.text.catalogues import EXERCISES, catalogue, look_up
from rcteach.text.language import ENGLISH, LANGUAGES, current_language
from rcteach.text.markup import PLAIN, Markup
from rcteach.text.numbers import as_given, plain_number
from rcteach.text.symbols import NOTATION

FIELD = re.compile(rf"\$({NOTATION.pattern})\$|\{{(\w+)\}}")


class Symbols:
    """The notation that a design code uses where it departs from a quantity's own."""

    def __init__(self, notations: Mapping[str, str]) -> None:
        self._notations = dict(notations)

    def notation(self, name: str, usual: str) -> str:
        return self._notations.get(name, usual)

    def amended(self, notations: Mapping[str, str]) -> "Symbols":
        return Symbols(self._notations | dict(notations)) if notations else self


USUAL_SYMBOLS = Symbols({})


class Text(NamedTuple):
    """An English message. `$f_cd$` prints a symbol, and `{name}` a value given to `fill`."""

    english: str
    values: tuple[tuple[str, "Text | str | float"], ...] = ()
    translations: tuple[tuple[str, str], ...] = ()  # its own, by language, which come first
    context: str | None = None  # set for a text that the bank's catalogues may translate

    def fill(self, **values: "Text | str | float") -> "Text":
        """Strings go in as they are: they are never translated, nor read as markup."""
        return Text(self.english, tuple(values.items()), self.translations, self.context)

    def translation(self, language: str) -> str | None:
        """The words in this language, with their fields unfilled; None if there are none."""
        if language in (own := dict(self.translations)):
            return own[language]
        if self.context is not None:
            return look_up(catalogue(language, EXERCISES), self.english, self.context)
        return None if own else catalogue(language).get(self.english)

    def render(
        self, language: str, markup: Markup = PLAIN, symbols: Symbols = USUAL_SYMBOLS
    ) -> str:
        return _render(self, language, markup, symbols)

    def __str__(self) -> str:
        return self.render(current_language())


@lru_cache(maxsize=4096)
def _render(text: Text, language: str, markup: Markup, symbols: Symbols) -> str:
    template = text.translation(language)
    template = text.english if template is None else template
    values = dict(text.values)
    pieces, position = [], 0
    for field in FIELD.finditer(template):
        pieces.append(markup.escape(template[position : field.start()]))
        position = field.end()
        if field[1]:
            pieces.append(markup.symbol(symbols.notation(field[1], field[1])))
            continue
        value = values.get(field[2], field[0])
        if isinstance(value, Text):
            pieces.append(_render(value, language, markup, symbols))
        elif isinstance(value, str):
            pieces.append(markup.escape(value))
        else:
            pieces.append(markup.escape(plain_number(as_given(value), language)))
    return "".join(pieces) + markup.escape(template[position:])


@cache
def _(english: str) -> Text:
    """Mark a message for the catalogues."""
    return Text(english)


def in_each_language(words: Callable[[str], str]) -> Text:
    """Text that is worked out for a language, and so is in no catalogue."""
    return Text(words(ENGLISH), (), tuple((each, words(each)) for each in LANGUAGES))


def as_text(words: "Text | str") -> Text:
    return words if isinstance(words, Text) else Text(words)


def verbatim(value: "str | float") -> Text:
    """A user's own words, or a bare number, where a `Text` is wanted."""
    return Text("{value}").fill(value=value)


def listed(items: Iterable["Text | str | float"], separator: str = ", ") -> Text:
    values = {f"item{index}": item for index, item in enumerate(items)}
    return Text(separator.join(f"{{{key}}}" for key in values)).fill(**values)
