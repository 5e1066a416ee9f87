"""Collecting each student's answers from notebooks or a table, with a list of what was amiss."""

import os
import re
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack
from enum import StrEnum
from functools import partial
from operator import attrgetter
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from rcteach.derivation.reading import LONGEST_TEXT
from rcteach.errors import InputError, quoted
from rcteach.files.archives import MOST_MEMBERS, member_name, open_zip, read_member, too_many_files
from rcteach.files.reading import MEGABYTE, read_bytes
from rcteach.files.tables import read_table
from rcteach.grading.classes.assigning import Progress
from rcteach.grading.classes.assignment import Assignment
from rcteach.grading.classes.notebooks import Answers, Submitted, read_notebook
from rcteach.grading.classes.roster import (
    ID_HEADINGS,
    NAME_HEADINGS,
    STUDENT_HEADINGS,
    Directory,
    Student,
)
from rcteach.labs import READINGS
from rcteach.text import Text, _

NOTEBOOK_LIMIT = 20 * MEGABYTE
UNPACKED_LIMIT = 2000 * MEGABYTE

_MOODLE_NAME = re.compile(r"([^/]+?)_\d+_assignsubmission")
_LITTER = re.compile(r"(^|/)(\.|__MACOSX/|~\$|thumbs\.db$|desktop\.ini$)", re.IGNORECASE)
_COLUMNS = {
    "student": STUDENT_HEADINGS,
    "exercise": ["exercise", "exercise id", "task", "задача", "задание", "упражнение"],
    "quantity": ["quantity", "question", "step", "величина", "вопрос", "шаг"],
    "answer": ["answer", "answers", "value", "ответ", "ответы", "значение"],
    "id": ID_HEADINGS,
    "name": NAME_HEADINGS,
    "unit": ["unit", "units", "единица", "единицы", "ед изм", "единица измерения"],
}


class Trouble(StrEnum):
    DAMAGED = "damaged"
    DUPLICATE = "duplicate"
    UNKNOWN = "unknown"
    MISSING = "missing"
    BLANK = "blank"
    MISMATCH = "mismatch"


class Problem(NamedTuple):
    trouble: Trouble
    student: str
    source: str
    detail: Text


class _File(NamedTuple):
    name: str
    changed: float
    read: Callable[[], bytes]


class _HandIn(NamedTuple):
    has_answers: bool
    changed: float
    name: str
    answers: Answers


class Collection:
    """`answers` are by student id."""

    def __init__(self, assignment: Assignment, source: Path, progress: Progress) -> None:
        self.answers: dict[str, Answers] = {}
        self.problems: list[Problem] = []
        self._assignment, self._directory = assignment, Directory(assignment.students)
        self._asked = {t.id: [each.name for each in t.questions] for t in assignment.templates}
        self._by_stem = {assignment.stems[each.id]: each for each in assignment.students}
        if source.is_dir() or source.suffix.lower() in (".zip", ".ipynb"):
            self._from_notebooks(source, progress)
        else:
            self._from_table(source)
        if not self.answers:
            message = _(
                "{path} holds no submission for this assignment, so nothing was written. {detail}"
            )
            details = (
                Text("{source}: {detail}").fill(source=p.source, detail=p.detail)
                for p in self.problems
            )
            raise InputError(message.fill(path=str(source), detail=next(details, Text(""))))
        for student in assignment.students:
            if student.id not in self.answers:
                self._note(Trouble.MISSING, student, "", _("No readable submission."))
            elif not any(self.answers[student.id].values()):
                self._note(Trouble.BLANK, student, "", _("No answers. Was the notebook saved?"))

    def _note(self, trouble: Trouble, student: Student | None, source: str, detail: Text) -> None:
        self.problems.append(Problem(trouble, student.id if student else "", source, detail))

    def _from_notebooks(self, source: Path, progress: Progress) -> None:
        hand_ins: dict[Student, list[_HandIn]] = {}
        with ExitStack() as archives:
            files = sorted(self._files(source, archives), key=lambda file: file.name)
            for file in progress(files, _("Reading notebooks")):
                try:
                    submitted = read_notebook(file.read(), PurePosixPath(file.name).name)
                except InputError as error:
                    self._note(Trouble.DAMAGED, self._named_in(file.name), file.name, error.message)
                    continue
                if student := self._author(submitted, file.name):
                    answers = self._asked_only(submitted.answers)
                    hand_in = _HandIn(any(answers.values()), file.changed, file.name, answers)
                    hand_ins.setdefault(student, []).append(hand_in)
        for student, found in hand_ins.items():
            *others, chosen = sorted(found, key=attrgetter("has_answers", "changed", "name"))
            self.answers[student.id] = chosen.answers
            for other in others:
                same = other.answers == chosen.answers
                message = (
                    _("The same answers as {name}.")
                    if same
                    else _("The newest file with answers was marked instead: {name}.")
                )
                self._note(Trouble.DUPLICATE, student, other.name, message.fill(name=chosen.name))

    def _files(self, source: Path, archives: ExitStack) -> Iterator[_File]:
        if not source.is_dir():
            yield from self._files_in(source, source.name, archives, strict=True)
            return
        count = 0
        for folder, _folders, names in os.walk(source):
            count += len(names)
            if count > MOST_MEMBERS:
                raise too_many_files(str(source))
            for path in (Path(folder, name) for name in names if Path(folder, name).is_file()):
                yield from self._files_in(path, path.relative_to(source).as_posix(), archives)

    def _files_in(
        self, path: Path, name: str, archives: ExitStack, strict: bool = False
    ) -> Iterator[_File]:
        if path.suffix.lower() != ".zip":
            if self._is_notebook(name):
                changed = path.stat().st_mtime if path.exists() else 0
                yield _File(name, changed, partial(read_bytes, path, NOTEBOOK_LIMIT))
            return
        try:
            archive = archives.enter_context(open_zip(path, name, UNPACKED_LIMIT))
        except InputError as error:
            if strict:
                raise
            self._note(Trouble.DAMAGED, self._named_in(name), name, error.message)
            return
        for member in archive.infolist():
            inner = member_name(member) if strict else f"{name}/{member_name(member)}"
            if not member.is_dir() and self._is_notebook(inner):
                changed = time.mktime((*member.date_time, 0, 0, -1))
                yield _File(inner, changed, partial(read_member, archive, member, NOTEBOOK_LIMIT))

    def _is_notebook(self, name: str) -> bool:
        if _LITTER.search(name):
            return False
        if ".ipynb" in PurePosixPath(name).name.lower():  # a browser may have added .txt or .json
            return True
        if not name.lower().endswith(".html"):  # the sheet that came with the notebook
            self._note(Trouble.UNKNOWN, self._named_in(name), name, _("This is not a notebook."))
        return False

    def _uploader(self, name: str) -> Student | None:
        """Who Moodle says handed the file in."""
        moodle = _MOODLE_NAME.search(name)
        return self._directory.find(moodle[1]) if moodle else None

    def _named_in(self, name: str) -> Student | None:
        own_words = _MOODLE_NAME.sub(r"\1", name.rpartition(".")[0])
        by_stem = self._by_stem.get(PurePosixPath(name).stem)
        return self._uploader(name) or by_stem or self._directory.mentioned_in(own_words)

    def _author(self, submitted: Submitted, name: str) -> Student | None:
        if submitted.assignment not in (None, self._assignment.id):
            self._note(Trouble.UNKNOWN, None, name, _("This notebook is from another assignment."))
            return None
        if submitted.student is None:
            student = self._named_in(name) if submitted.answers else None
        else:
            student = self._directory.find(submitted.student)
        uploader = self._uploader(name)
        if student is None:
            self._note(Trouble.UNKNOWN, uploader, name, _("This is no listed student's homework."))
        elif uploader not in (None, student):
            message = _(
                "This notebook was issued to {other}. It is marked as the sender's variant."
            )
            self._note(Trouble.MISMATCH, uploader, name, message.fill(other=student.id))
            return uploader
        return student

    def _asked_only(self, answers: Answers) -> Answers:
        kept = {
            exercise: {name: _cut_short(given[name]) for name in names if name in given}
            for exercise, names in self._asked.items()
            if (given := answers.get(exercise))
        }
        for template in self._assignment.templates if self._assignment.real else ():
            if template.lab and READINGS in answers.get(template.id, {}):
                kept[template.id][READINGS] = answers[template.id][READINGS]
        return kept

    def _from_table(self, path: Path) -> None:
        needed = {"quantity", "answer"} | ({"exercise"} if len(self._asked) > 1 else set())
        people = ("id", "student", "name")
        records = read_table(
            path, _COLUMNS, lambda found: needed <= found and not found.isdisjoint(people)
        )
        lines: dict[tuple[str, str, str], int] = {}
        strangers = set()
        for line, cells in records:
            source = str(_("{name}, line {line}").fill(name=path.name, line=line))
            named = [cells[key] for key in people if cells.get(key)]
            student = next(filter(None, map(self._directory.find, named)), None)
            if student is None:
                if (who := quoted(named[0] if named else "")) not in strangers:
                    strangers.add(who)
                    message = _('"{student}" is not exactly one student of the roster.')
                    self._note(Trouble.UNKNOWN, None, source, message.fill(student=who))
                continue
            exercise = _matching(cells.get("exercise") or "", list(self._asked))
            question = _question(cells["quantity"], self._asked[exercise]) if exercise else None
            answers = self.answers.setdefault(student.id, {})
            if exercise is None or question is None or not cells["quantity"]:
                message = _('The assignment does not ask for "{question}" in "{exercise}".')
                asked = {key: quoted(cells.get(key, "")) for key in ("exercise", "quantity")}
                detail = message.fill(question=asked["quantity"], exercise=asked["exercise"])
                self._note(Trouble.UNKNOWN, student, source, detail)
            elif cells["answer"]:
                earlier = lines.setdefault((student.id, exercise, question), line)
                if earlier != line:
                    message = _("This answer replaces the one on line {line}.").fill(line=earlier)
                    self._note(Trouble.DUPLICATE, student, source, message)
                answers.setdefault(exercise, {})[question] = _cut_short(_with_unit(cells))


def _with_unit(cells: Mapping[str, str]) -> str:
    answer = cells["answer"]
    bare_number = re.fullmatch(r"[-−+]?[\d .,]+([eE][-+]?\d+)?", answer[:LONGEST_TEXT])
    return f"{answer} {cells.get('unit', '').strip('-–—')}".strip() if bare_number else answer


def _question(given: str, names: list[str]) -> str | None:
    """By its name, or by its number, as a Russian sheet prints it."""
    numbered = {str(number): name for number, name in enumerate(names, start=1)}
    return numbered.get(given.lstrip("№# ")) or _matching(given, names)


def _matching(given: str, names: list[str]) -> str | None:
    """Letter case and punctuation may differ. A blank means the only name, if there is only one."""
    if given in names:
        return given

    def folded(name: str) -> str:
        return re.sub(r"[\W_]", "", name.casefold())

    matches = [name for name in names if not given or folded(name) == folded(given[:LONGEST_TEXT])]
    return matches[0] if len(matches) == 1 else None


def _cut_short(answer: object) -> object:
    """Still too long to be read, but no longer a burden on memory."""
    if isinstance(answer, list | dict):
        return quoted(answer)
    return answer[: LONGEST_TEXT + 1] if isinstance(answer, str) else answer
