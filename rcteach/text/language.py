"""The installed languages, and the choice among them. Each but English is a folder of `locale`."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

ENGLISH = "en"  # the language of the source, to which every other falls back
LANGUAGE_VARIABLE = "RCTEACH_LANG"
LOCALE = Path(__file__).parent / "locale"

_FOLDERS = {each.name for each in LOCALE.iterdir() if each.name.isalpha() and len(each.name) <= 3}
LANGUAGES = (ENGLISH, *sorted(_FOLDERS - {ENGLISH}))

_chosen: str | None = None
_borrowed: ContextVar[str | None] = ContextVar("language", default=None)


class LanguageFileError(ValueError):
    """A fault in a language's folder. It is in English, since the translation is what is broken."""


def current_language() -> str:
    language = _borrowed.get() or _chosen or os.environ.get(LANGUAGE_VARIABLE, "")[:3].lower()
    if language in LANGUAGES:
        return language
    return language[:2] if language[:2] in LANGUAGES else ENGLISH  # as in a locale's full name


def choose_language(language: str) -> None:
    global _chosen
    _chosen = language


@contextmanager
def in_language(language: str) -> Iterator[None]:
    token = _borrowed.set(language)
    try:
        yield
    finally:
        _borrowed.reset(token)
