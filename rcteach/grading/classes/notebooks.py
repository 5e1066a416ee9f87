"""A student's notebook: how it is written, and how answers are read from it without running it."""

import ast
import json
import math
import warnings
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from rcteach.derivation.pages.markdown import CellPage
from rcteach.derivation.printable import Printable
from rcteach.errors import InputError
from rcteach.files.reading import decoded
from rcteach.grading.exercises.exercise import ANSWER_FORM, Exercise, SheetCall
from rcteach.grading.marking.questions.question import notation_in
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


def printed_cell(part: Printable, **metadata: Any) -> Cell:
    return markdown_cell(part.render(CellPage, current_language()), **metadata)


def blanks(exercise: Exercise) -> Iterator[tuple[str, str]]:
    """Each question's name, and a comment that says what to put."""
    own_labels = _own_labels(exercise)
    for name, question in exercise.questions.items():
        words = filter(None, [own_labels.get(name), question.unit(exercise.variant)])
        comment = ", ".join(map(str, words))
        yield name, f"  # {comment}" if comment else ""


def _own_labels(exercise: Exercise) -> dict[str, str]:
    """What the statement calls a question, where that is not its name: `M_ult`, or a number."""
    labels = {name: each.label(exercise.variant) for name, each in exercise.questions.items()}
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
        cells += [_cell(exercise, part) for part in exercise.notebook_parts()]
    return notebook_file(cells, rcteach=stamp(assignment, student))


def _cell(exercise: Exercise, part: Printable | SheetCall) -> Cell:
    if isinstance(part, Printable):
        return printed_cell(part)
    if part is ANSWER_FORM:
        lines = "".join(f"    {name}=None,{comment}\n" for name, comment in blanks(exercise))
        return code_cell(f"sheet.answer(\n    {literal(exercise.id)},\n{lines})")
    call = f"sheet.{part.method}({', '.join(map(literal, [exercise.id, *part.arguments]))})"
    return code_cell(call, jupyter={"source_hidden": True}) if part.hidden else code_cell(call)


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
