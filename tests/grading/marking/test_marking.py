import math

import pint
import pytest

import rcteach
from rcteach import InputError


class Beam:
    """The exercise bending-check, worked by hand."""

    def __init__(self, student="s-017"):
        self.exercise = rcteach.exercise("bending-check", student=student)
        given = self.exercise.given
        count, size = map(int, given["A_s"].split("Ø"))
        self.b, self.d, self.h = given["b"], given["d"], given["h"]
        self.A_s, self.f_ck = count * math.pi * size**2 / 4, int(given["concrete"][1:3])
        self.x = 500 / 1.15 * self.A_s / (self.f_ck / 1.5 * self.b)
        self.M = self.moment(self.x)

    def moment(self, x, d=None, f_c=None):
        return (f_c or self.f_ck / 1.5) * self.b * x * ((d or self.d) - x / 2) / 1e6

    def verdicts(self, **answers):
        return [mark.verdict for mark in self.exercise.check(**answers).values()]


@pytest.fixture(scope="module")
def beam():
    return Beam()


def test_right_answers_and_the_score(beam):
    assert beam.exercise.answers() == pytest.approx({"x_eff": beam.x, "M_Rd": beam.M})
    assert beam.exercise.solution()["M_Rd"] == pytest.approx(beam.M)
    assert beam.exercise.check(x_eff=beam.x, M_Rd=beam.M).score == 1
    marks = beam.exercise.check(M_Rd=beam.M)
    assert (marks.score, marks["x_eff"].verdict) == (0.5, "missing")
    assert "1 of 2 points" in repr(marks)


def test_one_answer_however_it_is_written(beam):
    M = round(beam.M)
    for answer in (
        f"{M} kNm",
        f"{M / 1000} МН·м".replace(".", ","),
        f"{M}e6 N*mm",
        f"{M / 100}*10^2",
        pint.UnitRegistry().Quantity(M * 1000, "N*m"),
    ):
        assert beam.verdicts(M_Rd=answer)[1] == "correct", answer


@pytest.mark.parametrize("student", range(40))
def test_ordinary_hand_rounding_passes(student):
    beam = Beam(student)
    f_cd = round(beam.f_ck / 1.5, 1)
    x = float(f"{435 * round(beam.A_s) / (f_cd * beam.b):.3g}")
    assert beam.verdicts(x_eff=x, M_Rd=f"{beam.moment(x, f_c=f_cd):.3g}") == ["correct", "correct"]


def test_a_wrong_value_carried_on_loses_only_its_own_mark(beam):
    x = 1.37 * beam.x
    marks = beam.exercise.check(M_Rd=beam.moment(x), x_eff=x)
    assert ([mark.verdict for mark in marks.values()], marks.score) == (["wrong", "follows"], 0.5)
    assert beam.verdicts(x_eff=x, M_Rd=beam.M) == ["wrong", "correct"]
    assert beam.verdicts(x_eff=x, M_Rd=1.9 * beam.moment(x)) == ["wrong", "wrong"]


def test_follow_through_crosses_a_branch(beam):
    capped = beam.moment(0.4935 * beam.d)
    assert beam.verdicts(x_eff=0.8 * beam.d, M_Rd=capped) == ["wrong", "follows"]
    assert beam.verdicts(x_eff=0.8 * beam.d, M_Rd=beam.moment(0.8 * beam.d))[1] != "follows"


def test_follow_through_over_several_steps_and_several_errors():
    exercise = rcteach.exercise("bending-design", student="s-017")
    given, alpha = exercise.given, 0.777 * exercise.answers()["alpha_m"]
    f_cd = int(given["concrete"][1:3]) / 1.5

    def verdicts(xi):
        area = f_cd * given["b"] * xi * given["d"] / 434.8
        return [m.verdict for m in exercise.check(alpha_m=alpha, xi_eff=xi, A_s_req=area).values()]

    assert verdicts(1 - math.sqrt(1 - 2 * alpha)) == ["wrong", "follows", "follows"]
    assert verdicts(0.0321) == ["wrong", "wrong", "follows"]


def test_a_wrong_decision_is_followed_too():
    exercises = (rcteach.exercise("bending-tee-check", student=n) for n in range(50))
    exercise = next(each for each in exercises if not each.answers()["in_flange"])
    work = exercise.solution()
    x = work["f_yd"] * work["A_s"] / (work["f_cd"] * work["b_f"])
    M = work["f_yd"] * work["A_s"] * (work["d"] - x / 2) / 1e6
    marks = exercise.check(in_flange="да", x_eff=x, M_Rd=M)
    assert [mark.points for mark in marks.values()] == [0, 2, 2]


def test_zeros_earn_nothing(beam):
    assert beam.exercise.check(x_eff=0, M_Rd=0).score == 0


def test_known_slips_are_named(beam):
    for answers, words in (
        (dict(x_eff=beam.x, M_Rd=beam.moment(beam.x, d=beam.h)), "not the overall depth h"),
        (dict(M_Rd=beam.moment(beam.x / 1.5, f_c=beam.f_ck)), "not f_ck"),
        (dict(x_eff=beam.x, M_Rd=1000 * beam.M), "factor of 1000"),
        (dict(M_Rd=f"{beam.M} N*m"), "factor of 1000"),
        (dict(M_Rd=-beam.M), "sign"),
    ):
        mark = beam.exercise.check(**answers)["M_Rd"]
        assert (mark.verdict, mark.points) == ("slip", 0)
        assert words in mark.message


def test_a_repeated_slip_costs_once(beam):
    x = beam.x / 1.5
    assert beam.verdicts(x_eff=x, M_Rd=beam.moment(x, f_c=beam.f_ck)) == ["slip", "follows"]


def test_a_wrong_dimension_is_not_a_wrong_size(beam):
    assert "dimension" in beam.exercise.check(M_Rd=f"{beam.M} kN")["M_Rd"].message
    assert "too large" in beam.exercise.check(M_Rd=f"{2.7 * beam.M} kNm")["M_Rd"].message


ABSURD = [
    *("", "  ", None, math.nan, math.inf, "nan", "about two hundred", "9**9**9", "9" * 2**20),
    *("(" * 150, "1e999", 10**5000, [1], {"a": 1}, b"1", "__import__('os')", "<b>1</b>", "\ud800"),
]


@pytest.mark.parametrize(
    "name", ["bending-check", "bending-derive", "bending-bars", "bending-find-error"]
)
@pytest.mark.parametrize("answer", ABSURD, ids=range(len(ABSURD)))
def test_absurd_answers_score_zero_with_a_message(name, answer):
    exercise = rcteach.exercise(name)
    marks = exercise.check(**dict.fromkeys(exercise.answers(), answer))
    assert marks.score == 0
    assert all(0 < len(mark.message) < 400 for mark in marks.values())
    assert "<b>1" not in marks.to_html().encode().decode()


def test_an_answer_to_no_question_is_an_error(beam):
    with pytest.raises(InputError, match="Did you mean M_Rd"):
        beam.exercise.check(MRd=200)


@pytest.mark.parametrize(
    ("formula", "verdict"),
    [
        ("f_yd*A_s*(d - f_yd*A_s/(2*f_cd*b))", "correct"),
        ("M_Rd = A_s f_yd d − (A_s·f_yd)² / (2 b f_cd)", "correct"),
        ("fyd*As*d*(1 - 0,5*fyd*As/(fcd*b*d))", "correct"),
        ("f_{yd} A_s (d - f_yd A_s/(2 f_cd b))*10^-6", "correct"),
        ("f_yd*А_s*sqrt((d - f_yd*A_s/f_cd/b/2)**2)", "correct"),
        ("f_yd*A_s*(d - f_yd*A_s/(f_cd*b))", "slip"),
        ("0.9*f_yd*A_s*d", "wrong"),
        ("f_yd*A_s*(d - 0.499*f_yd*A_s/(f_cd*b))", "wrong"),
        ("M_Rd", "wrong"),
        ("f_yd*A_s*(d - f_yd*A_s/2 f_cd b)", "wrong"),
        ("f_yd.__class__", "wrong"),
    ],
    ids=ascii,
)
def test_formulas(formula, verdict):
    assert rcteach.exercise("bending-derive").check(M_Rd=formula)["M_Rd"].verdict == verdict


def test_greek_letters_in_a_formula():
    assert rcteach.exercise("bending-derive").check(xi_lim="1/(1 + ε_sy/ε_cu3)")["xi_lim"].points


BARS = """format = 1
calculation = "bending.bars"
title = "Bars"
statement = "Choose."
[inputs]
M_Ed = 200
b = 250
h = 600
cover = 35
concrete = "C20/25"
steel = "S500"
[[ask]]
kind = "bars"
name = "bars"
"""


@pytest.mark.parametrize(
    ("bars", "words"),
    [
        ("2Ø25", "Correct"),  # 982 mm² at d = 544.5 carries 205 kN·m
        ("4d18", "Correct"),
        ("2ф22 + 1ф18", "Correct"),
        ("5Ø16", "Correct"),  # four and one
        ("3Ø20", "does not carry"),  # 942 mm² at d = 547 carries 199 kN·m
        ("2Ø28", "25 % more steel"),
        ("13Ø10", "do not fit"),
        ("4Ø32", "over-reinforced"),
        ("2Ø26", "bar table"),
        ("1Ø36", "from 2"),
        (1000, "write bars"),
    ],
    ids=ascii,
)
def test_any_good_bars_are_right(tmp_path, bars, words):
    (tmp_path / "bars.toml").write_text(BARS)
    assert words in rcteach.exercise(tmp_path / "bars.toml").check(bars=bars)["bars"].message


def test_bars_further_apart_than_the_code_allows_are_wrong(tmp_path):
    # SP 63 allows 400 mm. In 600 mm two bars are 489 mm apart, and four are 165 mm.
    wide = BARS.replace("b = 250", 'b = 600\ncode = "sp63"').replace("M_Ed = 200", "M_Ed = 210")
    (tmp_path / "bars.toml").write_text(wide.replace("C20/25", "B25").replace("S500", "A500"))
    exercise = rcteach.exercise(tmp_path / "bars.toml")
    assert "too far apart" in exercise.check(bars="2d25")["bars"].message
    assert "Correct" in exercise.check(bars="4d18")["bars"].message


def test_the_planted_error_is_where_the_answer_says():
    found = set()
    for student in range(20):
        exercise = rcteach.exercise("bending-find-error", student=student)
        step = ["F_o", "alpha_m", "x_eff", "A_s_req"][exercise.answers()["error"] - 1]
        true_lines = exercise.solution().excerpt(step).to_text().splitlines()
        assert not set(true_lines) <= set(exercise.to_text().splitlines())
        assert exercise.check(error=step)["error"].verdict == "correct"
        found.add(step)
    assert len(found) == 4


def test_options_are_shuffled_and_a_wrong_one_is_explained():
    exercises = [rcteach.exercise("bending-concepts", student=n) for n in range(20)]
    assert {each.answers()["steel"] for each in exercises} == {1, 2, 3}
    text = exercises[0].to_text()
    assert (
        "lever arm"
        in exercises[0].check(steel=text[text.index(") It doubles") - 1])["steel"].message
    )
