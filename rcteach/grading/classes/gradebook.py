"""Marking a class: the gradebook, each student's feedback and the class report."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from rcteach.derivation.printable import Document, Printable
from rcteach.derivation.steps import Remark, Tone
from rcteach.derivation.working import Working
from rcteach.drawing import Picture
from rcteach.errors import InputError
from rcteach.files.workbooks import Row, as_csv, as_xlsx
from rcteach.files.writing import write_keeping_old, write_whole
from rcteach.grading.classes.assigning import Progress, heading_of
from rcteach.grading.classes.assignment import Assignment
from rcteach.grading.classes.notebooks import Answers
from rcteach.grading.classes.report import TROUBLES, ClassReport
from rcteach.grading.classes.roster import Student
from rcteach.grading.classes.submissions import Collection, Problem, Trouble
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.marking.marks import Marks
from rcteach.text import _, current_language, listed

GRADEBOOK, FEEDBACK, REPORT, PROBLEMS = "gradebook", "feedback", "report.html", "problems.csv"


class Outcome(NamedTuple):
    marked: int
    problems: Sequence[Problem]


def grade(assignment: Assignment, folder: Path, source: Path, progress: Progress) -> Outcome:
    """Marks are worked out from the answers alone. One student's working is in memory at a time."""
    collection = Collection(assignment, source, progress)
    troubles: dict[str, dict[str, None]] = {}
    for problem in collection.problems:
        troubles.setdefault(problem.student, {})[problem.trouble.value] = None
    names = [template.id for template in assignment.templates]
    book: list[Row] = [["student", "name", "percent", "points", "out_of", "status", *names]]
    steps: list[Row] = [
        ["student", "exercise", "quantity", "answer", "verdict", "points", "comment"]
    ]
    report = ClassReport(len(assignment.students))
    for student in progress(assignment.students, _("Marking")):
        answers = collection.answers.get(student.id)
        exercises, marks, faults = _marked(student, assignment.exercises_of(student), answers)
        collection.problems += faults
        for fault in faults:
            troubles.setdefault(student.id, {})[fault.trouble.value] = None
        points, out_of = sum(each.points for each in marks), sum(each.out_of for each in marks)
        percent = round(100 * points / out_of, 1)
        status = " ".join(troubles.get(student.id, ["marked"]))
        book.append([*student, percent, points, out_of, status, *(each.points for each in marks)])
        if answers is not None:
            report.add(percent, exercises, marks)
            steps += [
                (
                    student.id,
                    name,
                    question,
                    mark.answer,
                    mark.verdict.value,
                    mark.points,
                    mark.message,
                )
                for name, each in zip(names, marks, strict=True)
                for question, mark in each.items()
            ]
        feedback = _feedback(student, exercises, marks, percent, solutions=answers is not None)
        write_whole(
            folder / FEEDBACK / f"{assignment.stems[student.id]}.html", feedback.to_html().encode()
        )
    problems: list[Row] = [["problem", "student", "source", "detail"]]
    problems += [
        (kind.value, who, where, str(detail)) for kind, who, where, detail in collection.problems
    ]
    write_whole(folder / PROBLEMS, as_csv(problems))
    write_whole(folder / REPORT, report.document(collection.problems).to_html().encode())
    # A lecturer may have added to these, so an earlier one that differs is kept.
    write_keeping_old(folder / f"{GRADEBOOK}.csv", as_csv(book))
    sheets = {"gradebook": book, "steps": steps, "problems": problems}
    if current_language() != "en":  # programs read the English headings, so those sheets stay
        sheets = {str(_("Class marks")): _in_words(book, assignment, troubles)} | sheets
    workbook = as_xlsx(sheets)
    write_keeping_old(folder / f"{GRADEBOOK}.xlsx", workbook)
    return Outcome(len(collection.answers), collection.problems)


def _in_words(
    book: Sequence[Row], assignment: Assignment, troubles: Mapping[str, Iterable[str]]
) -> list[Row]:
    """The gradebook, with its headings and statuses in the assignment's language."""
    headings = [_("Student's id"), _("Full name"), _("Percent"), _("Points"), _("Out of")]
    headings += [_("To look into"), *(template.title for template in assignment.templates)]
    rows: list[Row] = [[str(heading) for heading in headings]]
    for student, name, percent, points, out_of, _status, *each in book[1:]:
        status = listed(TROUBLES[Trouble(word)] for word in troubles.get(str(student), ()))
        rows.append([student, name, percent, points, out_of, str(status), *each])
    return rows


def _marked(
    student: Student, issued: Sequence[Exercise], answers: Answers | None
) -> tuple[list[Exercise], list[Marks], list[Problem]]:
    """A real test whose readings cannot be used earns nothing, and is listed as a problem."""
    exercises, faults = [], []
    marks: list[Marks] = []
    for each in issued:
        exercise = each.after(marks)
        try:
            own, mark = exercise.handed_in((answers or {}).get(exercise.id, {}))
        except InputError as error:
            own, mark = exercise, exercise.check()
            if answers is not None:
                faults.append(Problem(Trouble.DAMAGED, student.id, exercise.id, error.message))
        exercises.append(own)
        marks.append(mark)
    return exercises, marks, faults


def _feedback(
    student: Student,
    exercises: Sequence[Exercise],
    marks: Sequence[Marks],
    percent: float,
    solutions: bool,
) -> Document:
    """Someone who has handed nothing in may still do so, and gets no solution."""
    summary = _("Your mark is {percent} %.") if solutions else _("No readable submission.")
    parts: list[Printable | Picture] = [Working([Remark(Tone.NOTE, summary.fill(percent=percent))])]
    for exercise, each in zip(exercises, marks, strict=True) if solutions else ():
        parts.append(Document(exercise.title, [*exercise.problem(sketched=False), each]))
        if exercise.owes_solution(each):
            parts.append(Document(_("Worked solution"), [exercise.short_solution(each)]))
    return Document(heading_of(student), parts)
