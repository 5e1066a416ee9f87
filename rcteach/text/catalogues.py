"""The gettext catalogues. They are read as they are, so that no compiled copy can go stale.

Babel's reader takes several times as long as the one here, and a student would wait for it.
"""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from rcteach.text.language import ENGLISH, LOCALE, LanguageFileError

EXERCISES = "exercises"  # the bank's catalogues, which only an exercise needs to load

# The patterns are compiled when they are needed, which for English is never.
_LINES = r'((?:\s*+"[^"\\\n]*+(?:\\.[^"\\\n]*+)*+"(?=[ \t]*+(?:\n|\Z)))++)\s*+'
_COMMENTS = r"((?:\s++|#.*+)*+)"
_ENTRY = rf"{_COMMENTS}(?:msgctxt{_LINES})?msgid{_LINES}msgstr{_LINES}"
_FUZZY = r"(?m)^#,.*\bfuzzy\b"
_ESCAPED = {"n": "\n", "t": "\t", "r": "\r"}


def key_of(english: str, context: str) -> str:
    """A message with a context, joined as gettext joins them."""
    return f"{context}\x04{english}" if context else english


def look_up(known: Mapping[str, str], english: str, context: str) -> str | None:
    """The translation for this context, or else the one for any."""
    return known.get(key_of(english, context)) or known.get(english)


@cache
def catalogue(language: str, folder: str = "") -> dict[str, str]:
    """English message to translation, for the package or for one of the language's folders."""
    translations: dict[str, str] = {}
    if language != ENGLISH:
        for path in sorted((LOCALE / language / folder).glob("*.po")):
            translations |= read_catalogue(path)
    return translations


def read_catalogue(path: Path) -> dict[str, str]:
    """An entry that is empty, or marked as fuzzy, is not yet a translation."""
    translations = {}
    for comments, context, message, translation in _entries(path):
        english, words = _unquoted(message), _unquoted(translation)
        fuzzy = comments and re.search(_FUZZY, comments.rpartition("#~")[2])
        if english and words and not fuzzy:
            translations[key_of(english, _unquoted(context))] = words
    return translations


def _entries(path: Path) -> Iterator[tuple[str, ...]]:
    try:
        text, position = path.read_text(encoding="utf-8-sig"), 0
    except UnicodeDecodeError:
        raise LanguageFileError(f"{path}: save this catalogue as UTF-8.") from None
    pattern = re.compile(_ENTRY)
    while entry := pattern.match(text, position):
        yield entry.groups("")
        position = entry.end()
    if (rest := re.compile(_COMMENTS).match(text, position)) and rest.end() < len(text):
        line = text.count("\n", 0, rest.end()) + 1
        raise LanguageFileError(
            f'{path}, line {line}: write msgid "..." and then msgstr "...", with \\" for a '
            "quotation mark inside them."
        )


def _unquoted(lines: str) -> str:
    words = lines.lstrip()[1:-1]
    if "\n" in words:
        words = re.sub(r'"\s*\n\s*"', "", words)
    if "\\" in words:
        words = re.sub(r"\\(.)", lambda sign: _ESCAPED.get(sign[1], sign[1]), words)
    return words
