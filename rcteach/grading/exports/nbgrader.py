"""An nbgrader source notebook: one variant, an answer cell an exercise, a test cell a question."""

from collections.abc import Sequence
from typing import Any

from rcteach.grading.classes.notebooks import blanks, code_cell, notebook_file, printed_cell
from rcteach.grading.exercises.exercise import Exercise
from rcteach.text import _, current_language

LOSSES = _(
    "nbgrader gives every student the same variant, has no hints, and runs the students' code. "
    "Units, follow-through and slips are kept; the machine that grades needs rcteach."
)
_SCHEMA_VERSION = 3


def _role(name: str, **flags: Any) -> dict[str, Any]:
    plain = {"grade": False, "solution": False, "locked": True, "task": False}
    return {**plain, "grade_id": name, "schema_version": _SCHEMA_VERSION, **flags}


def nbgrader_notebook(exercises: Sequence[Exercise]) -> bytes:
    cells = []
    for number, exercise in enumerate(exercises, start=1):
        name, answers = f"exercise-{number}", f"answers_{number}"
        cells.append(printed_cell(exercise, nbgrader=_role(name)))
        form = "".join(f"    {key}=None,{comment}\n" for key, comment in blanks(exercise))
        # nbgrader puts an exception in place of the solution, which the student deletes.
        source = (
            f"{answers} = dict(\n{form})\n"
            f"### BEGIN SOLUTION\n{answers} = {exercise.answers()!r}\n### END SOLUTION"
        )
        cells.append(
            code_cell(source, nbgrader=_role(f"{name}-answers", solution=True, locked=False))
        )
        text, variant = exercise.template.text, exercise.variant.to_dict()
        record = {"format": 1, "id": exercise.id, "source": text, "variant": variant}
        for key, question in exercise.questions.items():
            test = (
                f"assert {answers}[{key!r}] is not None\n"
                "### BEGIN HIDDEN TESTS\n"
                "import rcteach.grading\n\n"
                f"rcteach.set_language({current_language()!r})\n"
                f"exercise = rcteach.grading.recorded_exercise({record!r})\n"
                f"mark = exercise.check(**{answers})[{key!r}]\n"
                "assert mark.points, mark.message\n"
                "### END HIDDEN TESTS"
            )
            role = _role(f"{name}-{key}", grade=True, points=question.points)
            cells.append(code_cell(test, nbgrader=role))
    return notebook_file(cells)
