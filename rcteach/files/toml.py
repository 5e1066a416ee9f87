"""A TOML file whose every value can say which line it came from."""

import re
import tomllib
from collections.abc import Iterable, Iterator
from typing import Any, Self, TypeVar

from rcteach.errors import InputError, options, quoted
from rcteach.text import Text, _

Place = tuple[str | int, ...]
Kind = TypeVar("Kind")

_HEADER = re.compile(r"\s*(\[\[?)([^\]]+)\]")
_KEY = re.compile(r"""\s*([\w\-."' ]+?)\s*=""")


class FileError(InputError):
    """A fault that has already been placed in its file."""


class Field:
    def __init__(self, name: str, source: str, value: Any, place: Place = ()) -> None:
        self.name, self.source, self.value, self.place = name, source, value, place
        self._root: Self | None = None

    @classmethod
    def read(cls, name: str, source: str) -> Self:
        try:
            return cls(name, source, tomllib.loads(source.replace("\u00a0", " ")))
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            found = re.search(r"at line (\d+)", str(error))
            line = int(found[1]) if found else source.rstrip().count("\n") + 1
            message = _(
                "this is not valid TOML ({cause}). Put text in straight quotation marks, and "
                "write decimals with a point."
            )
            cause = str(error).partition(" (at ")[0]
            raise _placed(name, line, message.fill(cause=cause)) from None

    @property
    def root(self) -> Self:
        """The whole file."""
        return self if self._root is None else self._root

    @property
    def line(self) -> int:
        line = _line_of(self.source, self.place)
        if isinstance(self.value, str):  # an item of a list may stand on a line of its own
            below = enumerate(self.source.split("\n")[line - 1 :], start=line)
            in_list = bool(self.place) and isinstance(self.place[-1], int)
            line = next((n for n, text in below if in_list and self.value in text), line)
        return line

    def fault(self, message: Text) -> FileError:
        return _placed(self.name, self.line, message)

    def __enter__(self) -> None:
        """Place here any `InputError` that the block raises."""

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, InputError) and not isinstance(error, FileError):
            raise self.fault(error.message) from None

    def __bool__(self) -> bool:
        return self.value is not None

    @property
    def key(self) -> str:
        return next((part for part in reversed(self.place) if isinstance(part, str)), "")

    def _child(self, key: str | int, value: Any) -> Self:
        child = type(self)(self.name, self.source, value, (*self.place, key))
        child._root = self.root
        return child

    def __getitem__(self, key: str) -> Self:
        """Letter case is ignored. A missing key gives an empty field."""
        found = [field for name, field in self.entries() if name.lower() == key]
        if len(found) < 2:
            return found[0] if found else self._child(key, None)
        tables = [field.value for field in found if isinstance(field.value, dict)]
        merged = {name: value for table in tables for name, value in table.items()}
        if len(tables) < len(found) or len(merged) < sum(map(len, tables)):
            raise found[1].fault(_("{name} is given twice.").fill(name=quoted(key)))
        return self._child(key, merged)

    def entries(self) -> Iterator[tuple[str, Self]]:
        table = self._of_kind(dict, _("a table")) if self else {}
        return ((key, self._child(key, value)) for key, value in table.items())

    def only(self, keys: Iterable[str]) -> None:
        allowed = list(keys)
        for key, field in self.entries():
            if key.lower() not in allowed:
                message = _("{key} is not a known key here. {hint}")
                raise field.fault(message.fill(key=quoted(key), hint=options(key, allowed)))

    def items(self) -> list[Self]:
        """A single value stands for a list of one."""
        if not isinstance(self.value, list):
            return [self] if self else []
        return [self._child(index, value) for index, value in enumerate(self.value)]

    def _of_kind(self, kind: type[Kind], wanted: Text) -> Kind:
        if not self:
            raise self.fault(_("{key} is missing.").fill(key=self.key))
        if not isinstance(self.value, kind):
            raise self.fault(_("{key} must be {wanted}.").fill(key=self.key, wanted=wanted))
        return self.value

    def word(self) -> str:
        return self._of_kind(str, _("text in quotation marks")).strip()

    def flag(self) -> bool:
        return bool(self) and self._of_kind(bool, _("true or false"))


def _placed(name: str, line: int, message: Text) -> FileError:
    return FileError(
        _("{name}, line {line}: {problem}").fill(name=name, line=line, problem=message)
    )


def _keys(dotted: str) -> Place:
    return tuple(key.strip(" \"'").lower() for key in dotted.split("."))


def _line_of(source: str, place: Place) -> int:
    """The first line that defines the most of this place. tomllib itself keeps no positions."""
    wanted = tuple(part.lower() if isinstance(part, str) else part for part in place)
    table: Place = ()
    counts: dict[Place, int] = {}
    best, best_length, in_text = 1, 0, False
    for number, line in enumerate(source.split("\n"), start=1):
        here: Place = ()
        if not in_text and (header := _HEADER.match(line)) and "=" not in line.partition("#")[0]:
            table, keys = (), _keys(header[2])
            for index, key in enumerate(keys):
                table = (*table, key)
                if header[1] == "[[" and index == len(keys) - 1:
                    counts[table] = counts.get(table, -1) + 1
                table = (*table, counts[table]) if table in counts else table
            here = table
        elif not in_text and (assignment := _KEY.match(line)):
            here = (*table, *_keys(assignment[1]))
        in_text ^= (line.count('"""') + line.count("'''")) % 2 == 1
        shared = min(len(here), len(wanted))
        if shared > best_length and here[:shared] == wanted[:shared]:
            best, best_length = number, shared
    return best
