"""A student at the site: the name that they gave, and the work that their browser keeps."""

import json
from dataclasses import dataclass, field
from typing import Any

from rcteach.text.students import student_id

PLACEHOLDERS = ("student", "your name")  # as the chapters' cells have them


@dataclass
class Visit:
    """Values are kept as JSON text, since JavaScript would turn 30.0 into 30."""

    name: str
    entries: dict[str, str] = field(default_factory=dict)
    changed: dict[str, str] = field(default_factory=dict)
    opened: dict[str, str] = field(default_factory=dict)  # each record's owner, if not the visitor

    def is_own(self, student: str) -> bool:
        return student == student_id(self.name) if self.name else student in PLACEHOLDERS

    def get(self, key: str, default: Any = None) -> Any:
        try:
            return json.loads(self.entries[key])
        except (KeyError, ValueError):
            return default

    def set(self, key: str, value: object) -> None:
        if (text := json.dumps(value, ensure_ascii=False)) != self.entries.get(key):
            self.entries[key] = self.changed[key] = text


current: Visit | None = None  # only in a page


def owner_of(student: object) -> str:
    """Whose variant a form shows. In a page, the visitor's name takes a placeholder's place."""
    owner = student_id(student)
    return student_id(current.name) if current and current.name and owner in PLACEHOLDERS else owner
