"""A practical's form: what is typed is kept, and later practicals and the solution follow it."""

import shutil

import pytest
from support.cases import ROOT

import rcteach

SAMPLES = ROOT / "tests" / "grading" / "format-1"


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_progress_is_kept_between_sittings():
    form = rcteach.exercise("floor-2", student="me")._form()
    form.fields["h_slab"].value = "120"
    assert rcteach.exercise("floor-2", student="me")._form().fields["h_slab"].value == "120"
    assert rcteach.exercise("floor-2", student="you")._form().fields["h_slab"].value == ""
    later = rcteach.exercise("floor-3", student="me")
    assert "120 mm" in later.to_text()
    d = later.project()["slab_thickness"]["d"]
    assert later.check(d=d)["d"].verdict == "correct"
    form.fields["h_slab"].value = "140"
    assert later.check(d=d + 20)["d"].verdict == "correct"


def test_progress_of_format_1_is_read():
    exercise = rcteach.exercise("floor-3", student="s-017")
    shutil.copy(SAMPLES / "floor-progress.json", exercise._progress._file)
    assert exercise.project().choices.items() >= {"b_beam": 220, "h_slab": 120}.items()
    exercise._progress._file.write_text('{"format": 1, "entries": {"floor-2": [1]}}')
    assert "h_slab" not in exercise.project()._fixed


def test_the_solution_in_the_form_follows_the_choices_that_were_checked():
    exercise = rcteach.exercise("floor-2", student="me")
    form, proposed = exercise._form(), exercise.solution().to_text()
    form.fields["h_slab"].value = "130"
    form.buttons["solution"].click()
    assert "130" not in form.solution.value
    form.buttons["check"].click()
    form.buttons["solution"].click()
    assert "130" in form.solution.value
    assert exercise.solution().to_text() == proposed
    assert "130 mm" in exercise.solution(exercise.check(h_slab=130)).to_text()


def test_an_open_form_follows_a_later_change_in_an_earlier_practical():
    later = rcteach.exercise("floor-3", student="me")
    form = later._form()
    rcteach.exercise("floor-2", student="me")._form().fields["h_slab"].value = "140"
    form.fields["d"].value = str(later.project()["slab_thickness"]["d"])
    assert form.check()["d"].verdict == "correct"
    assert form.exercise.check(d=form.fields["d"].value)["d"].verdict != "correct"
