"""Output that survives a console or a pipe that is not UTF-8."""

import codecs
import io
import json
import os
import re
import sys

from rcteach.processes import hand_over
from rcteach.text.conventions import conventions
from rcteach.text.symbols import ASCII_NAMES

_STAND_INS = ASCII_NAMES | {"·": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "√": "sqrt"}
_STAND_INS |= {"Ø": "d", "→": "->", "✓": "OK:", "✗": "FAILS:", "∫": "integral", "…": "..."}
_STAND_INS |= {"⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")", "′": "'", "‰": "per mille"}
_STAND_INS |= {"«": '"', "»": '"', "—": "-"}
_RAISED = dict(zip("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789", strict=True))


def _stand_in(error: UnicodeError) -> tuple[str | bytes, int]:
    assert isinstance(error, UnicodeEncodeError)
    text, start = error.object, error.start
    if raised := re.compile(f"[{''.join(_RAISED)}]+").match(text, start):
        return "^" + "".join(_RAISED[sign] for sign in raised[0]), raised.end()
    if error.encoding == "ascii" and "\u0400" <= text[start] <= "\u04ff":
        return text[start].encode(), start + 1  # a name or a heading, which "???" would hide
    return _STAND_INS.get(text[start], "?"), start + 1


def restart_if_names_are_ascii() -> None:
    """Under the C locale Python can neither read Cyrillic arguments nor give a file such a name."""
    if sys.getfilesystemencoding() == "ascii" and sys.flags.utf8_mode == 0:
        settings = {"PYTHONUTF8": "1", "PYTHONIOENCODING": sys.stdout.encoding}
        hand_over([sys.executable, "-X", "utf8", *sys.orig_argv[1:]], os.environ | settings)


def prepare_console(language: str) -> None:
    """Signs that the encoding lacks are spelled out. An alphabet that it lacks needs UTF-8."""
    codecs.register_error("rcteach", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            letters = conventions(language).letters
            kept = letters.encode(stream.encoding, "ignore").decode(stream.encoding)
            encoding = None if kept == letters else "utf-8"
            stream.reconfigure(encoding=encoding, errors="rcteach")


def print_json(data: object) -> None:
    """Programs read this, so a sign that the encoding lacks is escaped and never spelled out."""
    is_utf8 = codecs.lookup(sys.stdout.encoding or "utf-8").name == "utf-8"
    print(json.dumps(data, ensure_ascii=not is_utf8, indent=2))
