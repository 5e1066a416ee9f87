"""The course project: a ribbed floor and its column, as single steps and as a whole."""

import os
from itertools import islice
from pathlib import Path

from rcteach.errors import InputError, bad_input
from rcteach.project.brief import WORKED, WORKED_CHOICES, draws
from rcteach.project.choices import read_choice
from rcteach.project.result import Project
from rcteach.project.steps.beam import beam_depth, beam_forces, beam_loads
from rcteach.project.steps.column_actions import column_loads, column_moments
from rcteach.project.steps.layout import layout
from rcteach.project.steps.links import beam_links
from rcteach.project.steps.slab import slab_forces, slab_loads, slab_thickness
from rcteach.text import _
from rcteach.text.students import student_id

__all__ = [
    "beam_depth", "beam_forces", "beam_links", "beam_loads", "column_loads", "column_moments",
    "layout", "project", "slab_forces", "slab_loads", "slab_thickness",
]  # fmt: skip

_MOST_DRAWS = 50


def project(
    file: str | os.PathLike[str] | None = None,
    /,
    *,
    student: str | int | None = None,
    seed: str | int | None = None,
    **choices: object,
) -> Project:
    """The project in a TOML file, or a student's own variant, or else the course's worked one.

    The program proposes every size and set of bars that `choices` and the file leave open.
    With the `seed` of an assignment, a student's variant is the one that was assigned.
    """
    if file is not None and student is not None:
        raise InputError(_("Give a project file or a student's id, not both."))
    if seed is not None and student is None:
        raise bad_input("seed", seed, _("this also needs a student's id."))
    given = {name: read_choice(name, value) for name, value in choices.items() if value is not None}
    if student is not None:
        variant = _variant(student_id(student), "" if seed is None else str(seed))
        return variant.choose(**given) if given else variant
    if file is None:
        return Project(WORKED, {**WORKED_CHOICES, **given})
    from rcteach.project.project_file import read_project

    brief, fixed, author = read_project(Path(file))
    return Project(brief, fixed | given, author)


def _variant(student: str, seed: str) -> Project:
    designs = (Project(brief, {}, student) for brief in islice(draws(student, seed), _MOST_DRAWS))
    return next(design for design in designs if design.passed)
