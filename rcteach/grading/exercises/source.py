"""The values of an exercise file, some of which are formulas and some texts in several languages.

A text under `key.en` that lacks a language takes it from the bank's catalogues. A stored copy of
the file carries what it took, in a last table, so that it needs no catalogue again.
"""

import json
import re
from collections.abc import Iterable
from functools import cached_property
from typing import Self

from rcteach.derivation import fields
from rcteach.errors import options, quoted
from rcteach.files.toml import FileError as FileError
from rcteach.grading.exercises.arithmetic import Arithmetic, parse
from rcteach.text import LANGUAGES, Text, _
from rcteach.text.catalogues import key_of, look_up
from rcteach.text.language import ENGLISH

CARRIED = "translations"
_CARRIED_FORMAT = 1
_LANGUAGE = re.compile("[a-z]{2}")

OTHER_FORMAT = _("this release of rcteach reads format {known}. A later one may read this.")


class Field(fields.Field):
    def formula(self, known: Iterable[str] | None = None) -> Arithmetic:
        with self:
            return parse(self.word(), known)

    def by_language(self) -> dict[str, Self]:
        """`key = ...` serves every language, and `key.en` one. It need not be installed."""
        if not self._has_languages:
            return {ENGLISH: self}
        given = [key.lower() for key, _field in self.entries()]
        for key, field in self.entries():
            if key.lower() not in LANGUAGES and not _LANGUAGE.fullmatch(key.lower()):
                message = _("{key} is not a known key here. {hint}")
                raise field.fault(message.fill(key=quoted(key), hint=options(key, LANGUAGES)))
        return {each: self[each] for each in (*LANGUAGES, *given) if each in given}

    def text(self) -> Text:
        return self._text(self.by_language())

    def texts(self) -> list[Text]:
        lists = {language: each.items() for language, each in self.by_language().items()}
        if len(set(map(len, lists.values()))) > 1:
            raise self.fault(
                _("{key} must have as many items in each language.").fill(key=self.key)
            )
        rows = zip(*lists.values(), strict=True)
        return [self._text(dict(zip(lists, row, strict=True))) for row in rows]

    @cached_property
    def texts_read(self) -> list[tuple[Text, dict[str, Self]]]:
        """At the file's root: each text so far, and the fields that give it, by language."""
        return []

    def with_translations(self) -> str:
        """At the file's root: its source, and what its texts take from the catalogues."""
        lines = []
        for language in LANGUAGES:
            taken = {
                key_of(text.english, text.context or ""): words
                for text, versions in self.texts_read
                if language not in versions and (words := text.translation(language))
            }
            lines += [f"\n[{CARRIED}.{language}]"] if taken else []
            lines += [f"{_string(key)} = {_string(words)}" for key, words in taken.items()]
        if self[CARRIED] or not lines:
            return self.source
        return "\n".join([self.source, f"[{CARRIED}]", f"format = {_CARRIED_FORMAT}", *lines, ""])

    @property
    def _has_languages(self) -> bool:
        return isinstance(self.value, dict) and bool(self.value)

    def _text(self, versions: dict[str, Self]) -> Text:
        """A language that nothing gives falls back to the first one given."""
        own = {language: " ".join(each.word().split()) for language, each in versions.items()}
        context = self._context() if self._has_languages and ENGLISH in own else None
        for language, known in self.root._carried.items() if context is not None else ():
            if words := look_up(known, own[ENGLISH], context or ""):
                own.setdefault(language, words)
        text = Text(next(iter(own.values())), (), tuple(own.items()), context)
        self.root.texts_read.append((text, versions))
        return text

    def _context(self) -> str:
        """What parts two translations of one text. It is not the file's name, which a copy loses.

        An option answers its question. Any other text has one context throughout an exercise,
        and throughout the practicals, since a slip with an equal message costs its mark once.
        """
        match [part.lower() if isinstance(part, str) else part for part in self.place]:
            case ("ask", int(number), "options", int(), "text"):
                return self.root["ask"].items()[number]["name"].word()
        subject = next((key for key in ("practical", "lab") if self.root[key]), "")
        return subject or str(self.root["calculation"].value or "").strip()

    @cached_property
    def _carried(self) -> dict[str, dict[str, str]]:
        table = self[CARRIED]
        if table and table["format"].number() != _CARRIED_FORMAT:
            raise table["format"].fault(OTHER_FORMAT.fill(known=_CARRIED_FORMAT))
        return {
            language: {key: each.word() for key, each in known.entries()}
            for language, known in table.entries()
            if language != "format"
        }


def _string(words: str) -> str:
    """JSON's strings are TOML's, but for one control character."""
    return json.dumps(words, ensure_ascii=False).replace("\x7f", "\\u007f")
