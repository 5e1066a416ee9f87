import numpy
import pint
import sympy

import rcteach
from rcteach.grading.classes.notebooks import ANSWERS_TYPE, storable
from rcteach.widgets import homework


def test_practice_checks_hints_solves_and_moves_on():
    exercise = rcteach.exercise("bending-check")
    form = exercise._form()
    form.fields["x_eff"].value = f"{exercise.answers()['x_eff']:.1f} мм"
    form.buttons["check"].click()
    assert "1 of 2" in form.score.value
    assert "No answer" in form.comments["M_Rd"].value
    for count in (1, 2, 3):
        form.buttons["hint"].click()
        assert form.hints.value.count("Hint:") == count
    assert form.buttons["hint"].disabled
    form.buttons["solution"].click()
    assert f"{exercise.answers()['M_Rd']:.4g}" in form.solution.value
    form.buttons["another"].click()
    assert form.exercise.given != exercise.given
    assert (form.fields["x_eff"].value, form.solution.value, form.hints.value) == ("", "", "")


def test_every_exercise_can_be_answered_in_its_form_and_has_a_folded_solution(
    tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)  # a practical keeps what is typed
    for name in rcteach.exercises():
        exercise = rcteach.exercise(name)
        form = exercise._form()
        for question, answer in exercise.answers().items():
            form.fields[question].value = str(answer)
        form.buttons["check"].click()
        assert all("✓" in comment.value for comment in form.comments.values()), name
        assert "<details><summary>Solution" in exercise._repr_mimebundle_()["text/markdown"]


def test_typed_answers_outlast_the_kernel(tmp_path, monkeypatch):
    shown = []

    class Handle:
        def update(self, bundle, raw):
            shown.append(bundle)

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(homework, "display", lambda what, **_how: shown.append(what) or Handle())
    rcteach.homework("a1", student="007").answer("beam", x_eff=None, M_Rd=215)
    shown[0].children[1].children[0].children[1].value = "106,7"
    rcteach.homework("a1", student="007").answer("beam", x_eff=None, M_Rd=None)
    rcteach.homework("a1", student="008").answer("beam", x_eff=None, M_Rd=None)
    receipts = [each[ANSWERS_TYPE]["answers"] for each in shown if isinstance(each, dict)]
    assert receipts == [{"M_Rd": 215}, {"x_eff": "106,7", "M_Rd": 215}, {"x_eff": "106,7"}, {}]


def test_what_python_computes_can_be_recorded():
    assert storable(numpy.float32(0.5)) == storable(sympy.Rational(1, 2)) == 0.5
    assert storable(numpy.True_) is True
    assert storable(sympy.Symbol("b") ** 2) == "b**2"
    assert storable(float("nan")) == "nan"
    assert storable(pint.UnitRegistry().Quantity(2, "kN*m")) == "2 kN*m"
