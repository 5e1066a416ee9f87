"""The error that users see."""

import difflib
import reprlib
from collections.abc import Iterable

from rcteach.text import LANGUAGES, Text, _, as_text, current_language, listed

_LONGEST_QUOTE = 60


class InputError(ValueError):
    """Input that cannot be computed. The message names it, its value and what is allowed."""

    def __init__(self, message: Text | str) -> None:
        self.message = as_text(message)
        super().__init__(str(self.message))

    def __str__(self) -> str:
        return str(self.message)

    def _render_traceback_(self) -> list[str]:
        # IPython's hook: a student needs the message, not twenty frames of the library.
        return [f"InputError: {self}"]


class UnknownNameError(InputError, KeyError):
    """A failed look-up by name, which `except KeyError` should catch too."""


def quoted(value: object) -> str:
    """A user's value for a message: on one line, and cut short."""
    if isinstance(value, int) and value.bit_length() > 200:
        return "…"
    if not isinstance(value, str):
        whole = isinstance(value, float) or hasattr(value, "units")
        value = str(value) if whole else reprlib.repr(value)
    line = "".join(sign if sign.isprintable() else " " for sign in value[:_LONGEST_QUOTE])
    return line + "…" if len(value) > _LONGEST_QUOTE else line


def bad_input(name: str, value: object, rule: Text) -> InputError:
    shown = f'"{quoted(value)}"' if isinstance(value, str) else quoted(value)
    return InputError(Text("{name} = {value}: {rule}").fill(name=name, value=shown, rule=rule))


def require_less(name: str, value: float, limit_name: str, limit: float) -> None:
    if value >= limit:
        rule = _("this must be less than {name} = {size} mm.")
        raise bad_input(name, value, rule.fill(name=limit_name, size=limit))


def options(mistyped: object, known: Iterable[str]) -> Text:
    """The names to choose from, led by the nearest one where there is a near one."""
    by_folded_name = {name.casefold(): name for name in known}
    names = listed(by_folded_name.values())
    near = difflib.get_close_matches(quoted(mistyped).casefold(), by_folded_name, 1, 0.7)
    if near:
        message = _("Did you mean {near}? Choose from: {names}.")
        return message.fill(near=by_folded_name[near[0]], names=names)
    return _("Choose from: {names}.").fill(names=names)


def checked_language(lang: str | None) -> str:
    """The language asked for, or the current one."""
    if lang is None:
        return current_language()
    language = lang.strip().lower() if isinstance(lang, str) else lang
    if language not in LANGUAGES:
        raise bad_input("lang", lang, options(lang, LANGUAGES))
    return language
