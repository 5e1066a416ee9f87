"""The list of students."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from rcteach.errors import InputError, quoted
from rcteach.files.tables import NoHeaderError, Record, read_table
from rcteach.text import _
from rcteach.text.students import student_id as student_id

MOST_STUDENTS = 10_000
LONGEST_NAME = 200

ID_HEADINGS = [
    *("id", "student id", "id number", "student number", "student no", "идентификатор", "шифр"),
    *("код", "код студента", "номер студента", "id студента", "индивидуальный номер"),
    *("зачетка", "номер зачетки", "зачетная книжка", "номер зачетной книжки"),
    *("студенческий билет", "номер студенческого", "номер студенческого билета"),
]
STUDENT_HEADINGS = ["student", "students", "студент", "студенты", "учащийся", "обучающийся"]
NAME_HEADINGS = ["name", "full name", "student name", "фио", "фио студента", "фамилия имя"]
NAME_HEADINGS += ["фамилия имя отчество", "фамилия и имя", "фамилия ио"]
_COLUMNS = {
    "student": STUDENT_HEADINGS,
    "id": ID_HEADINGS,
    "name": NAME_HEADINGS,
    "surname": ["surname", "last name", "family name", "фамилия"],
    "first name": ["first name", "given name", "имя"],
    "login": ["login", "username", "логин"],
    "email": ["email", "email address", "почта", "адрес электронной почты"],
}


class Student(NamedTuple):
    id: str
    name: str = ""


def read_roster(path: Path) -> list[Student]:
    try:
        records = read_table(path, _COLUMNS, lambda found: bool(found - {"first name"}))
    except NoHeaderError as error:
        # A bare list will do, if its first line looks like the rest and so is no title.
        if len({_pattern(cell) for _line, cell in error.lines}) != 1 or len(error.lines) < 2:
            raise
        records = [Record(line, {"id": cell}) for line, cell in error.lines]
    if not 0 < len(records) <= MOST_STUDENTS:
        message = _("{name} lists {count} students. A roster holds from 1 to {most}.")
        raise InputError(message.fill(name=path.name, count=len(records), most=MOST_STUDENTS))
    return _students(records, path.name)


def _pattern(cell: str) -> str:
    return re.sub(r"\d+", "0", re.sub(r"[^\W\d]+", "a", cell)) if re.search(r"\d", cell) else cell


def _students(records: Sequence[Record], name: str) -> list[Student]:
    for record in records:
        cells = record.cells
        parts = filter(None, (cells.get("surname"), cells.get("first name")))
        cells["name"] = cells.get("name") or " ".join(parts)
    column = next(
        (
            key
            for key in ("id", "student", "login", "email", "name")
            if any(record.cells.get(key) for record in records)
        ),
        "name",
    )
    lines: dict[str, int] = {}
    students = []
    for line, cells in records:
        identity = cells.get(column, "")
        known_as = cells["name"] or cells.get("student", "")
        if not identity or max(len(identity), len(known_as)) > LONGEST_NAME:
            message = _(
                "{name}, line {line}: the student's id is blank, or over {most} characters."
            )
            raise InputError(message.fill(name=name, line=line, most=LONGEST_NAME))
        if lines.setdefault(identity, line) != line:
            message = _("{name}: {student} is on lines {first} and {second}. Each id must differ.")
            raise InputError(
                message.fill(
                    name=name, student=quoted(identity), first=lines[identity], second=line
                )
            )
        students.append(Student(identity, "" if known_as == identity else known_as))
    return students


def _words(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"[^\W_]+", student_id(text).casefold().replace("ё", "е")))


class Directory:
    """Finds a student by an id or a name that may have passed through a spreadsheet."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._exact = {student.id: student for student in students}
        self._loose: dict[object, set[Student]] = {}
        self._by_word: dict[str, list[tuple[frozenset[str], Student]]] = {}
        for student in self._exact.values():
            for key in (_without_zeros(student.id), _words(student.name), _words(student.id)):
                self._loose.setdefault(key, set()).add(student)
            for words in filter(None, (_words(student.id), _words(student.name))):
                self._by_word.setdefault(min(words), []).append((words, student))

    def find(self, text: str) -> Student | None:
        """None unless exactly one student can be meant."""
        if text in self._exact:
            return self._exact[text]
        for key in filter(None, (_without_zeros(text), _words(text))):
            if len(matches := self._loose.get(key, set())) == 1:
                return next(iter(matches))
        return None

    def mentioned_in(self, text: str) -> Student | None:
        words = _words(re.sub(r"\(\d+\)", "", text))  # "(1)" marks a second download
        candidates = (each for word in words for each in self._by_word.get(word, ()))
        matches = {student for needed, student in candidates if needed <= words}
        return matches.pop() if len(matches) == 1 else None


def _without_zeros(text: str) -> str:
    return re.sub(r"^0+(?=\d+$)", "", text.casefold())
