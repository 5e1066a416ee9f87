"""A student's notebook: how it is written, and how answers are read from it without running it."""

import ast
import json
import math
import warnings
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from rcteach.derivation.pages.markdown import CellPage
from rcteach.derivation.printable import Document
from rcteach.errors import InputError
from rcteach.files.reading import decoded
from rcteach.grading.exercises.exercise import Exercise
from rcteach.grading.exercises.labwork import packed
from rcteach.grading.marking.questions.question import notation_in
from rcteach.labs import READINGS
from rcteach.text import _, current_language

FORMAT = 1
ANSWERS_TYPE = "application/vnd.rcteach.answers+json"
_LONGEST_CELL = 20_000

Answers = dict[str, dict[str, object]]  # by exercise, then by question
Cell = dict[str, Any]


class Submitted(NamedTuple):
    """The assignment and the student are None if the notebook no longer says."""

    assignment: str | None
    student: str | None
    answers: Answers


def markdown_cell(source: str, **metadata: Any) -> Cell:
    return {"cell_type": "markdown", "metadata": metadata, "source": source.strip()}


def code_cell(source: str, **metadata: Any) -> Cell:
    cell = {"cell_type": "code", "metadata": metadata, "source": source.strip()}
    return cell | {"outputs": [], "execution_count": None}


def notebook_file(cells: Sequence[Cell], **metadata: Any) -> bytes:
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = {
        "cells": [cell | {"id": f"cell-{index}"} for index, cell in enumerate(cells)],
        "metadata": {"kernelspec": kernel, "language_info": {"name": "python"}, **metadata},
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    return json.dumps(notebook, ensure_ascii=False, indent=1).encode()


def literal(text: str) -> str:
    """A Python string that holds this text, whatever is in it."""
    return json.dumps(text, ensure_ascii=False)


def statement_of(exercise: Exercise) -> str:
    return exercise.render(CellPage, current_language())


def blanks(exercise: Exercise) -> Iterator[tuple[str, str]]:
    """Each question's name, and a comment that says what to put."""
    own_labels = _own_labels(exercise)
    for name, question in exercise._questions.items():
        words = filter(None, [own_labels.get(name), question.unit(exercise._variant)])
        comment = ", ".join(map(str, words))
        yield name, f"  # {comment}" if comment else ""


def _own_labels(exercise: Exercise) -> dict[str, str]:
    """What the statement calls a question, where that is not its name: `M_ult`, or a number."""
    labels = {name: each.label(exercise._variant) for name, each in exercise._questions.items()}
    shown = {name: notation_in(label) or str(label) for name, label in labels.items()}
    return {name: label for name, label in shown.items() if label != name}


def student_notebook(
    assignment: str, student: str, heading: str, exercises: Sequence[Exercise], language: str
) -> bytes:
    start = (
        "import rcteach\n\n"
        f"sheet = rcteach.homework({literal(assignment)}, student={literal(student)}, "
        f"lang={literal(language)})"
    )
    for exercise in exercises:
        if labels := [f"{name}={literal(label)}" for name, label in _own_labels(exercise).items()]:
            start += f"\nsheet.label({literal(exercise.id)}, {', '.join(labels)})"
    cells = [markdown_cell(heading), code_cell(start)]
    for exercise in exercises:
        lines = "".join(f"    {name}=None,{comment}\n" for name, comment in blanks(exercise))
        form = code_cell(f"sheet.answer(\n    {literal(exercise.id)},\n{lines})")
        if exercise._template.lab:
            cells += [
                *_lab_cells(exercise),
                form,
                code_cell(f"sheet.report({literal(exercise.id)})"),
            ]
        else:
            cells += [markdown_cell(statement_of(exercise)), form]
    return notebook_file(cells, rcteach=stamp(assignment, student))


def _lab_cells(exercise: Exercise) -> list[Cell]:
    """The log is not printed: the student takes it on the bench."""
    lab, language = exercise._template.lab, current_language()
    assert lab is not None
    task = Document(exercise._title, exercise._lab_problem(sketched=False, logged=False))
    arguments = [exercise.id, lab.name]
    if not exercise._awaits_readings:
        arguments.append(packed(exercise._variant.inputs[READINGS]))
    bench = f"sheet.lab({', '.join(map(literal, arguments))})"
    shown = filter(None, (each.exhibit(exercise._variant) for each in exercise._questions.values()))
    questions = Document(None, [*shown, exercise._question_list(lines=False)])
    return [
        markdown_cell(task.render(CellPage, language)),
        code_cell(bench, jupyter={"source_hidden": True}),
        markdown_cell(questions.render(CellPage, language)),
    ]


def stamp(assignment: str, student: str) -> dict[str, object]:
    return {"format": FORMAT, "assignment": assignment, "student": student}


def read_notebook(content: bytes, name: str) -> Submitted:
    """Answers come from what `sheet.answer` displayed, and from values typed into its call."""
    text = decoded(content, name)
    try:
        return _submitted(json.loads(text))
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise InputError(_("{name} is not a readable notebook.").fill(name=name)) from None


def _submitted(notebook: Mapping[str, Any]) -> Submitted:
    stamps, answers = [notebook["metadata"].get("rcteach")], Answers()
    for cell in notebook["cells"]:
        if cell["cell_type"] != "code":
            continue
        shown = (output.get("data", {}).get(ANSWERS_TYPE) for output in cell.get("outputs", ()))
        found = []
        for receipt in filter(None, shown):
            stamps.append(receipt)
            found.append((receipt["exercise"], receipt["answers"]))
        # What is typed in the cell is at least as new as its output.
        for exercise, given in [*found, *_typed_answers("".join(cell["source"]))]:
            filled = {key: value for key, value in given.items() if value not in (None, "")}
            answers.setdefault(str(exercise), {}).update(filled)
    first = next(filter(None, stamps), None)
    if first is None:
        return Submitted(None, None, answers)
    return Submitted(str(first["assignment"]), str(first["student"]), answers)


def _typed_answers(source: str) -> Iterator[tuple[str, dict[str, object]]]:
    if ".answer" not in source or len(source) > _LONGEST_CELL:
        return
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(source)  # only parsed
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return
    for node in ast.walk(tree):
        match node:
            case ast.Call(func=ast.Attribute(attr="answer"), args=[ast.Constant(value=str(name))]):
                yield name, {each.arg: _constant(each.value) for each in node.keywords if each.arg}


def _constant(node: ast.expr) -> object:
    match node:
        case ast.Constant(value=str() | int() | float() as value):
            return value
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int() | float() as value)):
            return -value
    return None


def storable(answer: Any) -> object:
    """What JSON can hold and marking can read: a text, a finite number or a truth value."""
    answer = answer.item() if hasattr(answer, "dtype") and not hasattr(answer, "units") else answer
    if hasattr(answer, "units"):
        return f"{answer:~C}"
    if answer is None or isinstance(answer, str | int):
        return answer
    try:
        value = float(answer)
    except (TypeError, ValueError, OverflowError):
        return str(answer)
    return value if math.isfinite(value) else str(value)
