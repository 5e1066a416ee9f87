"""How far a student has come in a lab or a project, kept in a small file beside the notebook."""

import contextlib
import hashlib
import json
from pathlib import Path
from typing import Any

from rcteach.errors import InputError
from rcteach.files.writing import write_keeping_old, write_whole
from rcteach.widgets import visit

FORMAT = 1


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:10]


class Progress:
    """The file is read at every use, since a cell that is run again makes a second reader of it.

    In a page the browser's storage takes the file's place.
    """

    def __init__(self, *owner: str, kind: str = "lab") -> None:
        self._record, self._visit = f"{kind}-{digest(*owner)}", visit.current
        if self._visit:
            self._visit.opened[self._record] = ""
        self._file = Path(f".rcteach-{self._record}.json").resolve()
        self._unsaved: dict[str, Any] = {}

    def _stored(self) -> dict[str, Any] | None:
        try:
            record = json.loads(self._file.read_bytes())
            return dict(record["entries"]) if record["format"] == FORMAT else None
        except (OSError, ValueError, KeyError, TypeError):
            return None

    def get(self, key: str, default: Any = None) -> Any:
        if self._visit:
            return self._visit.get(f"{self._record}/{key}", default)
        return ((self._stored() or {}) | self._unsaved).get(key, default)

    def set(self, key: str, value: object) -> None:
        if self._visit:
            self._visit.set(f"{self._record}/{key}", value)
            return
        self._unsaved[key] = value
        stored = self._stored()
        record = {"format": FORMAT, "entries": (stored or {}) | self._unsaved}
        with contextlib.suppress(
            InputError
        ):  # in a read-only folder it lasts as long as the kernel
            write = write_keeping_old if stored is None else write_whole
            write(self._file, json.dumps(record).encode())
            self._unsaved = {}
