"""In every mode, marking leaves an exercise as it was, and a variation is a new one."""

from copy import deepcopy
from dataclasses import FrozenInstanceError

import pytest

import rcteach
from rcteach.grading.exercises.bank import find_template
from rcteach.grading.exercises.modes import drawn, exercise_on
from rcteach.labs import READINGS


def shown(exercise):
    return exercise.to_text(), exercise.answers(), exercise.solution().to_text()


@pytest.mark.parametrize("name", ["bending-check", "masonry-slenderness", "lab-prism", "floor-2"])
def test_checking_changes_nothing(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exercise = rcteach.exercise(name, student="s-017")
    before, right = shown(exercise), exercise.answers()
    wrong = {key: value * 1.25 for key, value in right.items() if not isinstance(value, str)}
    first = exercise.check(**wrong)
    assert first.score < 1
    assert shown(exercise) == before
    assert dict(exercise.check(**wrong)) == dict(first)
    assert {mark.verdict for mark in exercise.check(**right).values()} == {"correct"}
    assert not list(tmp_path.iterdir())


def test_a_later_practical_changes_neither_itself_nor_the_earlier_marks():
    second, third = (drawn(find_template(f"floor-{number}"), "7", "a") for number in (2, 3))
    marks, before = second.check(h_slab=140), shown(third)
    trail = deepcopy(marks.trail)
    own = third.after([marks])
    own.check(f_cd=1, d=10)
    assert own.solution().to_text() != third.solution().to_text()
    assert (shown(third), marks.trail) == (before, trail)
    with pytest.raises(FrozenInstanceError):
        third.earlier = trail


def test_a_real_lab_is_marked_as_another_exercise():
    template = find_template("lab-prism")
    simulated, other = (drawn(template, "7", student) for student in "ab")
    real = exercise_on(template, simulated.variant, real=True)
    before = shown(real)
    own, marks = real.handed_in({READINGS: other.variant.inputs[READINGS], **other.answers()})
    assert (marks.score, own.answers()) == (1, other.answers())
    assert (shown(real), real.key()) == (before, {})
