"""Reinforced concrete for teaching: derivations that show symbols, then numbers.

    >>> import rcteach
    >>> work = rcteach.bending.resistance(
    ...     b=300, d=557.5, A_s="2Ø25", concrete="C20/25", steel="S500"
    ... )
    >>> round(work["M_Rd"], 1)
    215.2

Importing the package loads nothing heavy: SymPy comes with the first calculation.
"""

import sys as _sys
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from rcteach import registry as _registry
from rcteach.errors import InputError
from rcteach.errors import checked_language as _checked_language
from rcteach.text.language import choose_language as _choose_language
from rcteach.topics import TOPICS as _TOPICS
from rcteach.topics import OtherNames as _OtherNames

if TYPE_CHECKING:
    from os import PathLike

    from rcteach import materials as materials
    from rcteach import project as floor  # noqa: F401 - a topic, for editors
    from rcteach.codes import Code
    from rcteach.derivation import Calculation, Derivation
    from rcteach.derivation.comparison import Comparison
    from rcteach.derivation.printable import Printable
    from rcteach.materials import strength as strength
    from rcteach.members import actions as actions
    from rcteach.members import bearing as bearing
    from rcteach.members import bending as bending
    from rcteach.members import columns as columns
    from rcteach.members import connections as connections
    from rcteach.members import cracking as cracking
    from rcteach.members import deflection as deflection
    from rcteach.members import detailing as detailing
    from rcteach.members import plain as plain
    from rcteach.members import prestress as prestress
    from rcteach.members import punching as punching
    from rcteach.members import shear as shear
    from rcteach.members import stages as stages
    from rcteach.members import tension as tension
    from rcteach.members import torsion as torsion
    from rcteach.project.result import Project
    from rcteach.sections.section import Section as Section
    from rcteach.structures import frames as frames
    from rcteach.structures import halls as halls
    from rcteach.structures import masonry as masonry
    from rcteach.structures import shells as shells
    from rcteach.structures import studies as studies
    from rcteach.structures.containers import bunkers as bunkers
    from rcteach.structures.containers import silos as silos
    from rcteach.structures.containers import tanks as tanks
    from rcteach.structures.containers import water_towers as water_towers
    from rcteach.structures.floors import beams as beams
    from rcteach.structures.floors import flat_slabs as flat_slabs
    from rcteach.structures.floors import limit_equilibrium as limit_equilibrium
    from rcteach.structures.floors import precast_floors as precast_floors
    from rcteach.structures.floors import ribbed_floors as ribbed_floors
    from rcteach.structures.floors import two_way_slabs as two_way_slabs
    from rcteach.structures.foundations import footings as footings
    from rcteach.structures.foundations import foundation_beams as foundation_beams
    from rcteach.structures.foundations import retaining_walls as retaining_walls
    from rcteach.structures.halls import arches as arches
    from rcteach.structures.halls import cranes as cranes
    from rcteach.structures.halls import roof_beams as roof_beams
    from rcteach.structures.halls import trusses as trusses
    from rcteach.structures.multistorey import box_units as box_units
    from rcteach.structures.multistorey import multistorey_frames as multistorey_frames
    from rcteach.structures.multistorey import panel_walls as panel_walls
    from rcteach.structures.multistorey import power_stations as power_stations
    from rcteach.structures.multistorey import shear_walls as shear_walls
    from rcteach.structures.shells import domes as domes
    from rcteach.structures.shells import hanging_roofs as hanging_roofs
    from rcteach.widgets.curtailment import CurtailmentExplorer
    from rcteach.widgets.explorer import Explorer
    from rcteach.widgets.frames import FrameExplorer
    from rcteach.widgets.homework import Homework
    from rcteach.widgets.interaction import InteractionExplorer
    from rcteach.widgets.lab.practice import LabPractice
    from rcteach.widgets.mock_paper import MockPaper
    from rcteach.widgets.practice import Practice
    from rcteach.widgets.stages import StagesExplorer
    from rcteach.widgets.strengths import StrengthUpload

_sys.meta_path.append(_OtherNames())

__version__ = "0.1.0"
__all__ = [
    "InputError",
    "Section",
    "calculations",
    "code",
    "code_table",
    "compare",
    "exercise",
    "exercises",
    "explore",
    "explore_curtailment",
    "explore_frame",
    "explore_interaction",
    "explore_stages",
    "homework",
    "lab",
    "mock_paper",
    "reference",
    "set_language",
    "solve",
    "upload_strengths",
]


def calculations() -> "dict[str, Calculation]":
    """Every calculation, by name. Each has `.example`, a dictionary of valid inputs."""
    return _registry.calculations()


def solve(name: str, /, **inputs: Any) -> "Derivation":
    """Run a calculation by its name, such as "bending.resistance"."""
    return _registry.find_calculation(name)(**inputs)


def code(name: "str | Code", /, **parameters: object) -> "Code":
    """A design code, with any of its `.parameters` changed: `code("en1992", alpha_cc=0.85)`."""
    from rcteach.codes.inputs import find_code

    return find_code(name).changed(parameters)


def code_table() -> "Printable":
    """Which calculation has rules under which code."""
    from rcteach.course.reference import code_table

    return code_table()


def reference(*topics: str) -> "Printable":
    """Inputs, units, codes and clauses of every calculation, or of those of these topics."""
    from rcteach.course.reference import Reference

    return Reference(topics)


def compare(
    calculation: "Calculation | str",
    /,
    *,
    codes: "Sequence[str | Code] | None" = None,
    **inputs: Any,
) -> "Comparison":
    """One calculation under several codes, by default all, with results and steps side by side.

    A class that a code lacks is paired with its nearest, and the pairs are shown. To choose, give
    a dictionary: `concrete={"tkp": "C25/30", "sp63": "B30"}`.
    """
    from rcteach.derivation.comparison import Comparison

    return Comparison(_registry.as_calculation(calculation), codes, inputs)


def explore(
    calculation: "Calculation | str",
    /,
    *,
    controls: Sequence[str] | Mapping[str, tuple[object, object] | None] | None = None,
    **inputs: Any,
) -> "Explorer":
    """Sliders and menus for a calculation, with its picture and working.

    Required inputs that are left out come from the calculation's example. `controls` names the
    inputs to offer, and as a dictionary it can give ranges: `{"A_s": (0, 3000), "block": None}`.
    """
    from rcteach.widgets.explorer import Explorer

    return Explorer(_registry.as_calculation(calculation), inputs, controls)


def exercises(*, bank: "str | PathLike[str] | None" = None) -> list[str]:
    """The ids in the bundled bank, and in the folder `bank` of a lecturer's own files."""
    from rcteach.grading.exercises.bank import exercise_files

    return list(exercise_files(bank))


def exercise(
    id: "str | PathLike[str]",
    student: str | int = "student",
    seed: str | int | None = None,
    *,
    bank: "str | PathLike[str] | None" = None,
) -> "Practice":
    """One student's variant of an exercise, given by its id or its .toml file.

    In a notebook it shows a form for practice. With no `seed` it is never the student's homework.
    """
    from rcteach.grading.exercises.bank import find_template
    from rcteach.grading.exercises.modes import drawn
    from rcteach.widgets.practice import Practice
    from rcteach.widgets.visit import owner_of

    template, owner = find_template(id, bank), owner_of(student)
    seed = "" if seed is None else str(seed)
    if template.practical:
        from rcteach.widgets.practical import Practical

        return Practical(drawn(template, seed, owner), owner, seed, bank)
    return Practice(drawn(template, seed, owner), owner, seed)


def lab(
    name: "str | PathLike[str]",
    student: str | int = "student",
    seed: str | int | None = None,
    *,
    readings: "str | PathLike[str] | None" = None,
    bank: "str | PathLike[str] | None" = None,
) -> "LabPractice":
    """One student's specimen in a lab, such as "bending", or with `readings` a real test's sheet.

    `name` may also be the id or the .toml file of an exercise that asks its own questions on a lab.
    """
    from rcteach.grading.exercises.bank import find_lab_template
    from rcteach.widgets.lab.practice import LabPractice
    from rcteach.widgets.visit import owner_of

    template, seed = find_lab_template(name, bank), "" if seed is None else str(seed)
    return LabPractice(template, owner_of(student), seed, readings)


def mock_paper(
    kind: str, student: str | int = "student", seed: str | int | None = None
) -> "MockPaper":
    """One student's mock "test" or "exam", drawn from the course's topics. It marks itself.

    Another `seed` gives the same student another paper.
    """
    from rcteach.grading.exercises.topics import checked_paper
    from rcteach.widgets.mock_paper import MockPaper
    from rcteach.widgets.visit import owner_of

    return MockPaper(checked_paper(kind), owner_of(student), "" if seed is None else str(seed))


def homework(assignment: str, /, *, student: str, lang: str | None = None) -> "Homework":
    """The answer sheet of a notebook that `rcteach assign` made."""
    from rcteach.widgets.homework import Homework

    return Homework(assignment, student, _checked_language(lang))


def explore_stages(**inputs: Any) -> "StagesExplorer":
    """A beam that cracks, yields and fails under a load slider.

    It takes the inputs of `stages.cracking`, the `span` in m, the starting `load` in per cent of
    the greatest load, and `tension`: "brittle" or "plastic".
    """
    from rcteach.widgets.stages import StagesExplorer

    return StagesExplorer(**inputs)


def explore_interaction(
    section: "Section", /, *, block: str | None = None
) -> "InteractionExplorer":
    """A section's N-M diagram, with the strains and stresses at the point that a slider picks."""
    from rcteach.widgets.interaction import InteractionExplorer

    return InteractionExplorer(section, block)


def explore_frame(
    result: object, /, *, diagram: str | None = None, watch: object = None
) -> "FrameExplorer":
    """A frame's diagrams. A cracked one has a slider for the iteration; a collapse, for the load.

    `watch` is the (member, place) whose polyline is shown during the iteration.
    """
    from rcteach.widgets.frames import FrameExplorer

    return FrameExplorer(result, diagram, watch)


def upload_strengths(**options: Any) -> "StrengthUpload":
    """A button that takes a file of test results. The options are those of `strength.from_file`."""
    from rcteach.widgets.strengths import StrengthUpload

    return StrengthUpload(options)


def explore_curtailment(project: "Project | None" = None, /) -> "CurtailmentExplorer":
    """Sliders for the ends of a secondary beam's bars, under its envelope and material diagram.

    It takes a project from `floor.project`, by default the course's worked one.
    """
    from rcteach.project import project as worked_project
    from rcteach.widgets.curtailment import CurtailmentExplorer

    return CurtailmentExplorer(worked_project() if project is None else project)


def set_language(lang: str) -> None:
    """Show everything from now on in this language, given by its code."""
    _choose_language(_checked_language(lang))


def __getattr__(name: str) -> Any:
    if name == "Section":  # it brings NumPy, which a derivation does not need
        from rcteach.sections.section import Section

        globals()[name] = Section
        return Section
    if name not in _TOPICS:
        raise AttributeError(f"module 'rcteach' has no attribute {name!r}")
    globals()[name] = _registry.topic(name)
    return globals()[name]


def __dir__() -> list[str]:
    return [*__all__, *_TOPICS]
