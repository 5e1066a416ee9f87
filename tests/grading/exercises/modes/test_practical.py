"""The eight practicals: follow-through, valid designs, known wrong answers, and a class."""

import json
import math
from dataclasses import replace

import pytest
from support.homework import assigned, filled, graded, rows_of

import rcteach
from rcteach import InputError, floor
from rcteach.cli import main
from rcteach.grading.classes.assignment import Assignment
from rcteach.grading.exercises.bank import find_template
from rcteach.grading.exercises.modes import exercise_on
from rcteach.grading.exercises.practicals import project_of
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.questions.project import PartQuestion
from rcteach.grading.marking.questions.question import Trail
from rcteach.project.brief import WORKED, WORKED_CHOICES

TEMPLATES = {number: find_template(f"floor-{number}") for number in range(1, 9)}


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def on_the_worked_project(number, brief=WORKED, **choices):
    exercise = exercise_on(TEMPLATES[number], Variant(None, {"brief": brief.to_dict()}))
    return replace(exercise, earlier=Trail(choices=WORKED_CHOICES | choices))


def answers_of(project, number):
    """As a student would write them, to four figures."""
    return {
        each.name: float(f"{project[each.part][each.step.name]:.4g}")
        if isinstance(each, PartQuestion)
        else project.choices[each.name]
        for each in TEMPLATES[number].questions
    }


def hand(moment, b, d, f_cd=40 / 3):
    return f_cd * b * d * (1 - math.sqrt(1 - 2e6 * moment / (f_cd * b * d**2))) / (500 / 1.15)


# Each wrong value is worked out here from the clean chain's numbers.
WRONG = [
    ("W1", 2, "p_d", 14.19, "partial factors"),
    ("W2", 2, "p_d", 20.73, "reduced by"),
    ("W3", 2, "p_d", 16.01, "larger of the two"),
    ("W4", 2, "p_d", 17.68, "own weight"),
    ("W5", 4, "g_d", 13.62 + 0.54, "only the rib"),
    ("W6", 2, "M_1", 5.885, "between the axes"),
    ("W6", 2, "M_1", 5.25, "clear one"),
    ("W7", 2, "M_1", 5.755 * 11 / 8, "simple span"),
    ("W7", 2, "M_2", 4.895 * 2, "simple span"),
    ("W8", 3, "x", 0.191 * 50, "rectangular block"),
    ("W9", 2, "M_B", 5.595 * 14 / 11, "divisor 14"),
    ("W9", 2, "M_B", 5.595 * 0.808, "longer of the two"),
    ("W10", 2, "M_arched", 4.895, "20 %"),
    ("W11", 4, "V_B", 169.45 * 0.833, "not half"),
    ("W12", 3, "A_s", 283, "not f_ck"),
    ("W13", 3, "f_cd", 11.33, "0.85"),
    ("W14", 3, "A_s", 293.6 * 0.87, "not f_yk"),
    ("W15", 4, "A_s_1", 162.55e6 / (434.8 * 0.9 * 507), "lever arm"),
    ("W16", 3, "d", 80, "overall depth"),
    ("W16", 3, "d", 55, "half its diameter"),
    ("W16", 3, "d", 60, "deviations"),
    ("W17", 3, "alpha_m", 0.1726e-6, "units"),
    ("W18", 3, "xi_lim", 0.493, "rectangular block"),
    ("W18", 4, "xi_eff_lim", 0.617, "block is shallower"),
    ("W19", 4, "d_req", 398, "belongs to"),
    ("W20", 4, "q_d", 15.75, "spacing"),
    ("W21", 4, "b_f", 1845, "zero moment"),
    ("W21", 4, "b_f", 928, "each side"),
    ("W21", 4, "b_f", 2100, "Only a part"),
    ("W22", 4, "A_s_1", hand(162.55, 200, 507), "slab is compressed"),
    ("W23", 4, "A_s_B", hand(127.72, 1655, 500), "flange is in tension"),
    ("W24", 3, "V_Rdc", 42.8, "at most 2"),
    ("W25", 5, "V_Rdc", 39.51 * 0.874, "takes f_ck"),
    ("W25", 5, "V_Rdc", 39.51 * 1.5, "0.18"),
    ("W25", 5, "V_Rdc", 39.51 * 0.215, "100"),
    ("W26", 5, "A_sw_req", 77.62 * 1.42, "cotangent"),
    ("W27", 5, "A_sw_req", 77.62 * 1.192 / -0.895, "radians"),
    ("W28", 5, "A_sw_req", 77.62 * 0.8, "not f_yd"),
    ("W28", 5, "A_sw_req", 77.62 * 0.87, "not of f_yk"),
    ("W28", 5, "A_sw_req", 77.62 * 0.9, "lever arm"),
    ("W29", 5, "A_sw_req", 77.62 * 169.45 / 146.81, "at d from"),
    ("W30", 5, "s_req_1", 155.2 / 2, "Every leg"),
    ("W31", 5, "V_Rdmax", 330.7 * 1.81, "is missing"),
    ("W31", 5, "V_Rdmax", 330.7 * 1.5, "not f_ck"),
    ("W32", 6, "M_Rd_B", 158.7 + 434.8 * 226.2 * 50e-6, "second row"),
    ("W33", 6, "l_bd", 1070 * 0.3, "only a floor"),
    ("W33", 8, "l_bd", 1441 * 0.6, "only a floor"),
    ("W34", 6, "l_bd", 1070 * 0.7, "Poor bond"),
    ("W34", 6, "l_bd", 1070 * 2 / 3, "partial factor"),
    ("W34", 6, "l_bd", 1104 * 0.68, "not the mean"),
    ("W35", 7, "Q_1", 1581 * 1.25, "roof, not a floor"),
    ("W35", 7, "Q_1", 1581 * 1.323, "for area"),
    ("W35", 7, "Q_1", 1581 * 1.176, "several floors"),
    ("W36", 7, "s_d", 2.4, "roof's factor"),
    ("W37", 7, "M_top", 131.8 / 6.2, "width"),
    ("W38", 7, "M_top", 131.8 * 2.417, "share this moment"),
    ("W39", 8, "slenderness", 22.54 * 0.289, "not by the depth"),
    ("W39", 8, "slenderness", 22.54 * 1.633, "effective length"),
    ("W40", 8, "lambda_lim", 32.45 * 0.545, "negative"),
    ("W40", 8, "lambda_lim", 32.45 * 0.318, "moments are known"),
    ("W40", 8, "lambda_lim", 32.45 / 1.044, "root"),
    ("W41", 8, "e_0", 51.83 - 6.51, "accidental"),
    ("W42", 8, "M_Ed1", 150.7, "far steel"),
    ("W43", 8, "A_tot_min", 668.8 * 2, "each face"),
]


@pytest.mark.parametrize(
    ("number", "name", "value", "words"), [row[1:] for row in WRONG], ids=[row[0] for row in WRONG]
)
def test_a_known_wrong_answer_is_named(number, name, value, words):
    mark = on_the_worked_project(number).check(**{name: value})[name]
    assert mark.verdict == "slip"
    assert words in mark.message


def test_all_43_are_there_and_so_is_the_least_eccentricity():
    assert {row[0] for row in WRONG} == {f"W{number}" for number in range(1, 44)}
    tall = WORKED._replace(storeys=12, imposed=3, column_concrete="C40/50")
    exercise = on_the_worked_project(8, tall, h_main=900)
    work = project_of(exercise.variant, exercise.check().trail.choices)
    first = work["column_estimate"]
    assert first["e_0"] < 19
    assert "20 mm" in exercise.check(M_Ed=first["N_Ed"] * first["e_0"] / 1000)["M_Ed"].message


def through_all_eight(answers):
    earlier, marks = [], {}
    for number in TEMPLATES:
        exercise = replace(on_the_worked_project(number), earlier=Trail()).after(earlier)
        earlier.append(exercise.check(**answers[number]))
        marks |= {(number, name): mark for name, mark in earlier[-1].items()}
    return marks


def test_another_valid_design_gets_full_marks():
    choices = dict(spans=6, b_beam=220, h_slab=100, h_beam=500, bars_end="2d18+1d14", column=450)
    project = floor.project(**choices, cut_c=2500, slab_end="d8@100", link=10, h_main=700)
    marks = through_all_eight({number: answers_of(project, number) for number in TEMPLATES})
    assert {mark.verdict for mark in marks.values()} == {"correct"}


def test_an_early_slip_costs_one_mark_in_all_eight():
    wrong = type(floor.project())(WORKED, WORKED_CHOICES, assume={"slab_loads": {"g_k": 1.685}})
    marks = through_all_eight({number: answers_of(wrong, number) for number in TEMPLATES})
    assert [place for place, mark in marks.items() if not mark.earned] == [(2, "g_k")]
    assert marks[4, "M_B"].verdict == marks[5, "V_0"].verdict == "follows"


def test_a_wrong_strength_is_followed_into_the_steel():
    marks = on_the_worked_project(3).check(f_cd=11.33, alpha_m=0.2031, A_s=300.2)
    assert [marks[name].verdict for name in ("f_cd", "alpha_m", "A_s")] == [
        "slip",
        *["follows"] * 2,
    ]


def test_a_choice_that_fails_says_why_and_is_still_followed():
    shallow = floor.project(b_beam=200, h_beam=450)
    marks = on_the_worked_project(4, b_beam=200).check(**answers_of(shallow, 4))
    assert "too shallow" in marks["h_beam"].message
    assert [name for name, mark in marks.items() if not mark.earned] == ["h_beam"]
    links = on_the_worked_project(5, b_beam=200, h_beam=450)
    assert [links.check(link=size)["link"].verdict for size in (6, 8)] == ["wrong", "correct"]


def test_a_proposal_that_stands_in_does_not_move_with_a_later_choice():
    assert floor.project(h_beam=700).choices["b_beam"] == 250
    assert "too narrow" in on_the_worked_project(4).check(h_beam=700)["h_beam"].message


def test_the_sources_column_is_marked_against_true_and_own_forces():
    exercise = on_the_worked_project(8, column=400)
    assert "does not carry" in exercise.check(column_bars="2d25")["column_bars"].message
    own = replace(exercise.earlier, steps={("frame_moments", "M_top"): 21.3})
    exercise = replace(exercise, earlier=own)
    assert exercise.check(column_bars="2d25")["column_bars"].verdict == "follows"
    assert "cannot be read" in exercise.check(column_bars="many")["column_bars"].message


def test_a_class_is_assigned_and_graded(tmp_path):
    homework = assigned(tmp_path, "--seed", "7", roster="id\na\nb\n", exercises=["floor"])
    own = floor.project(student="a", seed=7, h_slab=120)
    record = Assignment.load(homework)
    assert {json.dumps(each) for each in record.variants["a"].values()} == {
        json.dumps({"inputs": {"brief": own.brief.to_dict()}})
    }
    notebook = filled(homework, "a")
    cells = [cell for cell in notebook["cells"] if "sheet.answer" in cell["source"]]
    for number, cell in enumerate(cells[:4], start=1):
        for name, value in answers_of(own, number).items():
            cell["source"] = cell["source"].replace(f" {name}=None", f" {name}={value!r}")
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "a.ipynb").write_text(json.dumps(notebook), encoding="utf-8")
    graded(homework, tmp_path / "in")
    row = rows_of(homework / "gradebook.csv")[0]
    full = [sum(each.points for each in TEMPLATES[number].questions) for number in range(1, 5)]
    assert [int(row[f"floor-{number}"]) for number in TEMPLATES] == [*full, 0, 0, 0, 0]
    assert "Worked solution" not in (homework / "feedback" / "a.html").read_text(encoding="utf-8")
    assert graded(homework, homework / "key.csv") == {"a": 100, "b": 100}


def test_a_later_practical_cannot_be_assigned_alone_or_exported(tmp_path, capsys):
    (tmp_path / "roster.csv").write_text("id\na\n")
    assert main(["assign", "roster.csv", "-e", "floor-5", "-o", "hw"]) == 2
    assert "in order from the first" in capsys.readouterr().err
    assert main(["export", "moodle", "-e", "floor-1"]) == 2
    assert "own choices" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ('part = "slab_loads"', 'part = "slab_load"', "Did you mean slab_loads"),
        ('step = "l_mid"', 'step = "l_midd"', "Did you mean l_mid"),
        ('name = "b_beam"', 'name = "b_bean"', "Did you mean b_beam"),
        ("G_k + Q_k1", "G_k + Q_k9", "no step Q_k9"),
        ("practical = 2\n", "", "practical is missing"),
    ],
)
def test_a_lecturers_own_practical_is_checked(tmp_path, right, wrong, message):
    (tmp_path / "mine.toml").write_text(TEMPLATES[2].text.replace(right, wrong), encoding="utf-8")
    with pytest.raises(InputError, match=f"mine.toml, line .*{message}"):
        rcteach.exercise(tmp_path / "mine.toml")
