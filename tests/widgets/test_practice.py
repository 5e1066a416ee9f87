import rcteach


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
    assert form.exercise.variant.given != exercise.given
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
