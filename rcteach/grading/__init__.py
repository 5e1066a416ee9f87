"""Exercises: personal variants, marking, whole classes, and export to other systems."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rcteach.grading.exercises.exercise import Exercise

__all__ = ["recorded_exercise"]


def recorded_exercise(record: Mapping[str, Any]) -> "Exercise":
    """The exercise that an exported nbgrader notebook carries in its hidden tests."""
    from rcteach.grading.exercises.bank import template_of
    from rcteach.grading.exercises.modes import restored

    return restored(template_of(record["id"], record["source"]), record["variant"])
