import json
import os
import re
import subprocess
import sys

import pytest
from support.cases import ROOT
from support.languages import COMPLETE

import rcteach
from rcteach import InputError
from rcteach.cli import main
from rcteach.grading.exercises.bank import find_template
from rcteach.grading.marking.questions.step import StepQuestion

CHECK = (ROOT / "exercises" / "members" / "bending-check.toml").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", rcteach.exercises())
def test_the_whole_bank(name):
    for student in range(6):
        exercise = rcteach.exercise(name, student=student)
        assert exercise.check(**exercise.answers()).score == 1
        assert exercise.solution().to_markdown()
        assert json.loads(json.dumps(exercise.given)) == rcteach.exercise(name, student).given
        for question in exercise._exercise.template.questions:
            for answer, slip in question.wrong_answers(exercise._exercise.variant):
                mark = exercise.check(**{question.name: answer})[question.name]
                assert mark.verdict == "slip"
                assert str(slip) in mark.message
    # Only a text under `key.en` is looked up in the catalogues, and none is translated in place.
    for text, versions in exercise._exercise.template.source.texts_read:
        assert (list(versions), text.context is None) == (["en"], False), text
    for language in COMPLETE:
        assert exercise._exercise.template.untranslated(language) == []
        assert exercise.to_text(lang=language) != exercise.to_text(lang="en")


NUMERIC = [
    name
    for name in rcteach.exercises()
    if any(isinstance(each, StepQuestion) for each in find_template(name).questions)
    and name != "lab-portal"  # it has one published test for everyone
]


@pytest.mark.parametrize("name", NUMERIC)
def test_a_class_gets_distinct_problems(name):
    count = 300 if name == "bending-check" else 40
    exercises = [rcteach.exercise(name, student=f"s-{n:03}", seed=5) for n in range(count)]
    assert len({repr(each.given) for each in exercises}) >= 0.95 * count


def test_the_sketch_of_a_design_problem_shows_no_steel():
    page = rcteach.exercise("bending-design").to_html()
    assert "<svg" in page
    assert "<circle" not in page


def test_variants_are_clear_of_branches():
    for student in range(60):
        work = rcteach.exercise("bending-ductility", student=student).solution()
        assert abs(work["xi_eff"] / work["xi_eff_lim"] - 1) > 0.029


def test_variants_are_the_same_in_any_process():
    script = (
        "import json, rcteach; "
        "print(json.dumps(rcteach.exercise('bending-check', student='Ёж 007', seed=1).given))"
    )
    other = subprocess.check_output(
        [sys.executable, "-c", script], env=os.environ | {"PYTHONHASHSEED": "9"}
    )
    assert json.loads(other) == rcteach.exercise("bending-check", student="Ёж 007", seed="1").given


def test_the_dice_are_sha256_and_so_the_same_everywhere(tmp_path):
    # sha256sum of "x", "dice", "s", "0" and "n" joined by zero bytes, modulo 1000.
    text = 'format = 1\ntitle = "t"\nstatement = "{n}"\n'
    text += "[helpers]\nn = {from = 0, to = 999, step = 1}\n"
    text += '[[ask]]\nkind = "choice"\nname = "q"\nprompt = "?"\n'
    text += 'options = [{text = "a", right = true}, {text = "b"}]\n'
    (tmp_path / "dice.toml").write_text(text)
    assert rcteach.exercise("dice", "s", "x", bank=tmp_path)._exercise.variant.helpers == {"n": 440}


def test_a_seed_changes_the_variant():
    variants = [
        rcteach.exercise("bending-check", "s-017", seed).given for seed in (None, 0, 1, "resit")
    ]
    assert len(set(map(repr, variants))) == 4


def test_a_lecturers_own_bank(tmp_path, monkeypatch, capsys):
    (tmp_path / "моя-балка.toml").write_text(CHECK, encoding="utf-8")
    assert "моя-балка" in rcteach.exercises(bank=tmp_path)
    monkeypatch.setenv("RCTEACH_BANK", str(tmp_path))
    assert rcteach.exercise("моя-балка").id == "моя-балка"
    assert main(["exercises"]) == 0
    assert "моя-балка" in capsys.readouterr().out
    with pytest.raises(InputError, match="Did you mean bending-check"):
        rcteach.exercise("bending-chek")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
def test_an_exercise_file_as_windows_saves_it(tmp_path, encoding):
    text = (ROOT / "tests" / "grading" / "format-1" / "bending-check.toml").read_text("utf-8")
    text = text.replace("Ø", "d").replace("title.en", "Title.EN").replace("\n", "\r\n")
    (tmp_path / "bending-check.toml").write_bytes(text.encode(encoding))
    saved, clean = (
        rcteach.exercise(tmp_path / "bending-check.toml"),
        rcteach.exercise("bending-check"),
    )
    assert saved.to_text(lang="ru") == clean.to_text(lang="ru")


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("format = 1", "format = 2", "reads format 1"),
        ('"bending.resistance"', '"bending.resist"', "Did you mean bending.resistance"),
        ("title.en =", "title.english =", "Choose from: en, "),
        ('title.en = "Check', "title.en = «Check", "not valid TOML"),
        ("of this beam,", "of {width},", "width is not among"),
        ("to = 400, step = 10", "to = 400, step = 0,5", "decimals with a point"),
        ("from = 200, to = 400", "from = 400, to = 200", "from ≤ to"),
        ("from = 200, to = 400", "form = 200, to = 400", "Did you mean from"),
        ('steel = "S500"', 'stel = "S500"', "Did you mean steel"),
        ('steel = "S500"', 'steel = "S555"', "no such class"),
        ("h - cover - size/2", "h - covr", "covr cannot be used"),
        ("h - cover - size/2", "open('x')", "cannot be read"),
        ('"{n}Ø{size}"', '"{m}Ø{size}"', "m is not defined"),
        ('"xi_eff > 0.1"', '"xi_eff > 9"', "xi_eff > 9.* is not met"),
        ('"xi_eff > 0.1"', '"xi_ef > 0.1"', "Did you mean xi_eff"),
        ('step = "M_Rd"', 'step = "M_R"', "Did you mean M_Rd"),
        ('step = "M_Rd"', 'step = "b"', "b is given"),
        ('step = "M_Rd"', 'step = "M_Rd"\npoints = 0', "from 1 to 100"),
        ('step = "M_Rd"', 'step = "M_Rd"\nkind = "essay"', "kind is not known"),
    ],
)
def test_check_exercise_names_the_line_at_fault(tmp_path, capsys, right, wrong, message):
    line = CHECK[: CHECK.index(right)].count("\n") + 1 + wrong.count("\n")
    (tmp_path / "mine.toml").write_text(CHECK.replace(right, wrong), encoding="utf-8")
    assert main(["check-exercise", str(tmp_path / "mine.toml"), "-n", "1"]) == 2

    assert re.search(f"mine.toml, line {line}: .*{message}", capsys.readouterr().err)


def test_check_exercise_reports_on_a_sound_file(capsys):
    assert (
        main(
            [
                "check-exercise",
                str(ROOT / "exercises" / "members" / "bending-check.toml"),
                "-n",
                "8",
            ]
        )
        == 0
    )
    assert "8 of them are distinct" in capsys.readouterr().out


def test_a_slip_that_would_pass_is_refused(tmp_path):
    text = CHECK + '[[ask.slips]]\nformula = "1.005*M_Rd"\nmessage = "Too close"\n'
    (tmp_path / "mine.toml").write_text(text.replace("xi_eff > 0.1", "b == 200"), encoding="utf-8")
    with pytest.raises(InputError, match='"Too close" would pass as right'):
        rcteach.exercise(tmp_path / "mine.toml")


def test_a_huge_exercise_file_is_refused(tmp_path):
    (tmp_path / "huge.toml").write_text("#" * 2**20)
    with pytest.raises(InputError, match=r"limit of 0\.25 MB"):
        rcteach.exercise(tmp_path / "huge.toml")
