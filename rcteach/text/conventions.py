"""What a language has beside its messages: the file `language.toml` in its folder."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from rcteach.text.language import ENGLISH, LANGUAGES, LOCALE, LanguageFileError, current_language

FILE = "language.toml"
FORMAT = 1
TYPED = ("answers", "units", "bars", "codes")


class Conventions(NamedTuple):
    """The defaults are English, and stand for whatever a language leaves out."""

    complete: bool = False  # whether the tests demand a translation of every message
    decimal: str = "."
    letters: str = ""  # those beyond ASCII
    axes: str = "ABCDEFGHJKL"
    question: str = "{name}"
    latex_encoding: str = "T1"
    latex_babel: str = "english"
    typed: Mapping[str, Mapping[str, Sequence[str]]] = {}  # by kind, then by meaning

    @property
    def separator(self) -> str:
        """Between a function's arguments."""
        return "; " if self.decimal == "," else ", "


_DEFAULTS = Conventions()


@cache
def conventions(language: str) -> Conventions:
    if language == ENGLISH or language not in LANGUAGES:
        return _DEFAULTS
    import tomllib

    path = LOCALE / language / FILE
    try:
        given = tomllib.loads(path.read_text(encoding="utf-8-sig")) if path.is_file() else {}
        if given.pop("format", FORMAT) != FORMAT:
            raise ValueError(f"this release of rcteach reads format {FORMAT}")
        _check(given)
    except ValueError as error:
        raise LanguageFileError(f"{path}: {error}.") from None
    return Conventions(**{"decimal": given.pop("decimal", "") or decimal_sign(language), **given})


def _check(given: Mapping[str, object]) -> None:
    for key, value in given.items():
        if key not in Conventions._fields:
            raise ValueError(f"{key} is not one of {', '.join(Conventions._fields)}")
        if not isinstance(value, kind := type(getattr(_DEFAULTS, key))):
            raise ValueError(f"{key} must be of the type {kind.__name__}")
    if len(str(given.get("axes", _DEFAULTS.axes))) < len(_DEFAULTS.axes):
        raise ValueError(f"axes must have {len(_DEFAULTS.axes)} letters")
    typed = given.get("typed")
    for name, table in typed.items() if isinstance(typed, dict) else ():
        if name not in TYPED or not isinstance(table, dict):
            raise ValueError(f"the tables under typed are {', '.join(TYPED)}, not {name}")
        for meaning, words in table.items():
            if not isinstance(words, list) or not all(isinstance(w, str) and w for w in words):
                raise ValueError(f"typed.{name}.{meaning} must be a list of words")


def decimal_sign(language: str) -> str:
    """By Babel's locale, or a point where Babel has none for the language."""
    from babel import UnknownLocaleError
    from babel.numbers import get_decimal_symbol

    try:
        return get_decimal_symbol(language)
    except UnknownLocaleError:
        return _DEFAULTS.decimal


def typed_words(kind: str) -> Mapping[str, str]:
    """What the words of every installed language mean, by their lower-case spelling.

    One word may be a year in one language and an hour in another. The current language then
    decides, and if it has no such word, the word is not understood.
    """
    return _typed_words(kind, current_language())


@cache
def _typed_words(kind: str, language: str) -> dict[str, str]:
    def own(language: str) -> dict[str, str]:
        table = conventions(language).typed.get(kind, {})
        return {word.casefold(): meaning for meaning, words in table.items() for word in words}

    meanings: dict[str, set[str]] = {}
    for each in LANGUAGES:
        for word, meaning in own(each).items():
            meanings.setdefault(word, set()).add(meaning)
    return {word: min(known) for word, known in meanings.items() if len(known) == 1} | own(language)


def with_words_replaced(kind: str, text: str) -> str:
    """Lower-case text, with the meaning in place of each typed word of this kind."""
    words = typed_words(kind)
    longest_first = "|".join(map(re.escape, sorted(words, key=len, reverse=True)))
    return re.sub(longest_first, lambda word: words[word[0]], text) if words else text
