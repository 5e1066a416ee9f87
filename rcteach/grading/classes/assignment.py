"""The record of an assignment: its seed, its exercise files and every student's variants."""

import hashlib
import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rcteach.errors import InputError, checked_language
from rcteach.files.reading import MEGABYTE, decoded, read_bytes
from rcteach.files.writing import write_whole
from rcteach.grading.classes.roster import Student
from rcteach.grading.exercises.bank import template_of
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.modes import restored
from rcteach.grading.exercises.template import OTHER_FORMAT, Template
from rcteach.text import Text, _

RECORD = "assignment.json"
FORMAT = 1
SIZE_LIMIT = 200 * MEGABYTE


@dataclass
class Assignment:
    """`stems` are the students' file names; `variants` are by student and then by exercise."""

    seed: str
    language: str
    templates: list[Template]
    students: list[Student] = field(default_factory=list)
    stems: dict[str, str] = field(default_factory=dict)
    variants: dict[str, dict[str, Any]] = field(default_factory=dict)
    real: bool = False  # the labs are marked on readings that the students bring

    @property
    def id(self) -> str:
        """Goes into the students' notebooks in place of the seed."""
        words = [self.seed, *(template.id for template in self.templates)]
        return hashlib.sha256("\0".join(words).encode(errors="replace")).hexdigest()[:8]

    def exercises_of(self, student: Student) -> list[Exercise]:
        variants = self.variants[student.id]
        return [restored(each, variants[each.id], self.real) for each in self.templates]

    def save(self, folder: Path) -> None:
        record = {
            "format": FORMAT,
            "seed": self.seed,
            "language": self.language,
            **({"real": True} if self.real else {}),
            "exercises": {template.id: template.text for template in self.templates},
            "students": [
                {"id": id_, "name": name, "file": self.stems[id_], "variants": self.variants[id_]}
                for id_, name in self.students
            ],
        }
        write_whole(folder / RECORD, json.dumps(record, ensure_ascii=False, indent=1).encode())

    @classmethod
    def load(cls, folder: Path) -> "Assignment":
        path = folder / RECORD
        if not path.is_file():
            message = _("{path} is not an assignment: it has no {record}. See `rcteach assign`.")
            raise InputError(message.fill(path=str(folder), record=RECORD))
        text = decoded(read_bytes(path, SIZE_LIMIT), RECORD)
        try:
            return cls._from_record(json.loads(text))
        except InputError:
            raise
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            message = _("{path} is damaged. `rcteach assign` with the same seed makes it again.")
            raise InputError(message.fill(path=str(path))) from None

    @classmethod
    def _from_record(cls, record: dict[str, Any]) -> "Assignment":
        if record["format"] != FORMAT:
            raise InputError(
                Text("{name}: {problem}").fill(name=RECORD, problem=OTHER_FORMAT.fill(known=FORMAT))
            )
        templates = [template_of(name, text) for name, text in record["exercises"].items()]
        language = checked_language(record["language"])
        assignment = cls(record["seed"], language, templates, real=bool(record.get("real")))
        for each in record["students"]:
            assignment.students.append(Student(each["id"], each["name"]))
            assignment.stems[each["id"]] = Path(each["file"]).name
            assignment.variants[each["id"]] = {
                t.id: dict(each["variants"][t.id]) for t in templates
            }
        return assignment
