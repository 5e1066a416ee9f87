"""From a roster to a notebook and a sheet for each student, and a key for the lecturer."""

import secrets
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from rcteach.derivation.pages import HtmlPage, html_document
from rcteach.derivation.pages.markdown import CellPage
from rcteach.derivation.printable import Document
from rcteach.derivation.steps import Remark, Tone
from rcteach.derivation.working import Working
from rcteach.errors import InputError
from rcteach.files.names import file_stems
from rcteach.files.workbooks import Row, as_csv
from rcteach.files.writing import write_keeping_old, write_whole
from rcteach.grading.classes.assignment import RECORD, Assignment
from rcteach.grading.classes.notebooks import student_notebook
from rcteach.grading.classes.roster import Student
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.modes import drawn
from rcteach.grading.exercises.practicals import check_order
from rcteach.grading.exercises.template import Template
from rcteach.text import Text, _, current_language, in_language

STUDENTS, KEY, ALL_SHEETS = "students", "key.csv", "sheets.html"

Progress = Callable[[Sequence[Any], Text], Iterable[Any]]

_INSTRUCTIONS = _(
    "Choose Run → Run All Cells, and type your answers into the fields that appear. You may "
    "instead put a value in place of None and run that cell. Then save this notebook with Ctrl+S "
    "and hand it in. A number with no unit is taken in the unit that is asked for."
)


def assign(
    students: Sequence[Student],
    templates: Sequence[Template],
    folder: Path,
    seed: str | None,
    sheet_format: str,
    progress: Progress,
    real: bool = False,
) -> Assignment:
    """A second run adds new students and missing files, and changes nothing that was handed out."""
    assignment = _new_or_resumed(templates, folder, seed, real)
    newcomers = [student for student in students if student.id not in assignment.variants]
    assignment.stems |= file_stems((each.id for each in newcomers), assignment.stems.values())
    for student in progress(newcomers, _("Drawing variants")):
        assignment.students.append(student)
        assignment.variants[student.id] = {
            template.id: drawn(template, assignment.seed, student.id).variant.to_dict()
            for template in assignment.templates
        }
    assignment.save(folder)
    with in_language(assignment.language):
        _write_files(assignment, folder, sheet_format, progress)
    return assignment


def _new_or_resumed(
    templates: Sequence[Template], folder: Path, seed: str | None, real: bool
) -> Assignment:
    if real and not any(template.lab for template in templates):
        raise InputError(_("--real is for labs, and none of these exercises is one."))
    names = [template.id for template in templates]
    for name in names:
        if names.count(name) > 1:
            raise InputError(_("{name} is given twice.").fill(name=name))
    check_order([template.practical for template in templates if template.practical])
    if not (folder / RECORD).exists():
        if any((folder / name).exists() for name in (STUDENTS, KEY, ALL_SHEETS)):
            message = _("{path} holds other files. Choose a new folder for the assignment.")
            raise InputError(message.fill(path=str(folder)))
        return Assignment(seed or secrets.token_hex(8), current_language(), [*templates], real=real)
    earlier = Assignment.load(folder)
    if seed not in (None, earlier.seed) or names != [each.id for each in earlier.templates]:
        message = _(
            "{path} holds an assignment with other exercises or another seed. Choose a new folder."
        )
        raise InputError(message.fill(path=str(folder)))
    if real and not earlier.real:
        message = _("{path} holds an assignment with simulated readings. Choose a new folder.")
        raise InputError(message.fill(path=str(folder)))
    return earlier


def heading_of(student: Student) -> Text:
    if student.name:
        return _("Homework of {name} ({id})").fill(name=student.name, id=student.id)
    return _("Homework of {id}").fill(id=student.id)


def _write_files(assignment: Assignment, folder: Path, ending: str, progress: Progress) -> None:
    language = assignment.language
    key: list[Row] = [("student", "exercise", "quantity", "answer")]
    pages = []
    for student in progress(assignment.students, _("Writing notebooks and sheets")):
        exercises, stem = assignment.exercises_of(student), assignment.stems[student.id]
        sheet = Document(heading_of(student), exercises)
        pages.append(sheet.render(HtmlPage, language))
        notebook, printed = (folder / STUDENTS / f"{stem}.{end}" for end in ("ipynb", ending))
        if not notebook.exists():
            opening = Working([Remark(Tone.NOTE, _INSTRUCTIONS)], title=heading_of(student))
            content = student_notebook(
                assignment.id, student.id, opening.render(CellPage, language), exercises, language
            )
            write_whole(notebook, content)
        if not printed.exists():
            write_whole(printed, sheet.as_file(printed, language))
        key += _key_rows(student, exercises)
    if assignment.real:
        _write_blank_sheets(assignment, folder / STUDENTS)
    write_keeping_old(folder / ALL_SHEETS, html_document(assignment.id, pages, language).encode())
    write_keeping_old(folder / KEY, as_csv(key))


def _write_blank_sheets(assignment: Assignment, folder: Path) -> None:
    from rcteach.labs.blank_sheet import as_sheet

    for lab in filter(None, (template.lab for template in assignment.templates)):
        if not (path := folder / f"lab-{lab.name}-blank.xlsx").exists():
            write_whole(path, as_sheet(lab))


def _key_rows(student: Student, exercises: Sequence[Exercise]) -> list[Row]:
    return [
        (student.id, exercise.id, name, _in_key(answer))
        for exercise in exercises
        for name, answer in exercise.key().items()
    ]


def _in_key(answer: Any) -> str | float:
    if isinstance(answer, bool):
        return "yes" if answer else "no"
    return float(f"{answer:.8g}") if isinstance(answer, float) else answer
