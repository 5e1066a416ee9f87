"""The floor project as eight exercises, which share one variant and one student's earlier work."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from rcteach.derivation.printable import Printable
from rcteach.errors import InputError
from rcteach.grading.exercises.variant import Variant
from rcteach.text import _

if TYPE_CHECKING:
    from rcteach.grading.marking.questions.question import Trail
    from rcteach.project.brief import Brief
    from rcteach.project.choices import Value
    from rcteach.project.result import Project
    from rcteach.project.run import Memo

WHOLE, PRACTICALS = "floor", range(1, 9)
BRIEF = "brief"
_MOST_REMEMBERED = 5000
_FLOOR = ("slab", "beam", "bars", "links")


def exercise_of(practical: int) -> str:
    return f"{WHOLE}-{practical}"


def expanded(names: Sequence[str]) -> list[str]:
    """The project's own name stands for all its practicals."""
    all_eight = [exercise_of(practical) for practical in PRACTICALS]
    return [each for name in names for each in (all_eight if name.lower() == WHOLE else [name])]


def check_order(practicals: Sequence[int]) -> None:
    if list(practicals) != list(PRACTICALS[: len(practicals)]):
        message = _(
            "Each practical builds on those before it, so assign them in order from the first. "
            "`-e floor` assigns all eight."
        )
        raise InputError(message)


@lru_cache(maxsize=16)
def _brief(seed: str, student: str) -> "Brief":
    from rcteach.project import project

    return project(student=student, seed=seed).brief


def variant_for(seed: str, student: str) -> Variant:
    """It does not depend on the exercise, and is what `rcteach floor` gives for this seed."""
    return Variant(None, {BRIEF: _brief(seed, student).to_dict()})


@lru_cache(maxsize=2)
def _memo(brief: "Brief") -> "Memo":
    return {}


@lru_cache(maxsize=64)
def _project(
    brief: "Brief",
    choices: tuple[tuple[str, "Value"], ...],
    values: tuple[tuple[tuple[str, str], object], ...],
) -> "Project":
    from rcteach.project.contents import PLACES
    from rcteach.project.result import Project

    assume: dict[str, dict[str, object]] = {}
    for (part, step), value in values:
        # A student finds the strength of the floor's concrete once, and uses it from then on.
        shared = step == "f_cd" and part.startswith(_FLOOR)
        for each in [name for name in PLACES if name.startswith(_FLOOR)] if shared else [part]:
            assume.setdefault(each, {})[step] = value
    if len(memo := _memo(brief)) > _MOST_REMEMBERED:
        memo.clear()
    return Project(brief, dict(choices), assume=assume, memo=memo)


def project_of(
    variant: Variant,
    choices: Mapping[str, "Value"] | None = None,
    values: Mapping[tuple[str, str], object] | None = None,
) -> "Project":
    """With a student's choices, and with their own values in place of the true ones."""
    from rcteach.project.brief import Brief

    given = (tuple((each or {}).items()) for each in (choices, values))
    return _project(Brief.from_dict(variant.inputs[BRIEF]), *given)


def with_stand_ins(
    variant: Variant, practical: int, choices: Mapping[str, "Value"]
) -> dict[str, "Value"]:
    """The proposals that a practical starts from must not move with the choices made in it."""
    from rcteach.project.tables import carried

    proposed = project_of(variant, choices).choices
    return {name: proposed[name] for name in carried(practical) if name in proposed} | dict(choices)


def data(variant: Variant, practical: int, earlier: "Trail | None") -> list[Printable]:
    """The brief. With `earlier`, also the choices that this practical starts from."""
    from rcteach.project import tables

    project = project_of(variant, earlier.choices if earlier else None)
    parts: list[Printable] = [tables.brief_table(project.run)]
    if practical in (2, 7):
        parts.append(tables.layer_table(project.brief, worked=False))
    if practical == 1:
        return parts
    if earlier is None:
        return [*parts, tables.note(_("Go on from your own choices in the earlier practicals."))]
    lead = _(
        "This practical starts from the choices below. Where you have made none in an earlier "
        "practical, the program's proposal stands in."
    )
    return [*parts, tables.note(lead), tables.carried_table(project.run, practical)]
