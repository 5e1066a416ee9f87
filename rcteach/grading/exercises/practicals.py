"""The floor project as eight exercises, which share one variant and one student's earlier work."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from rcteach.errors import InputError
from rcteach.grading.exercises.variant import Variant
from rcteach.text import _

if TYPE_CHECKING:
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
