import math
import operator
import re

import pytest
import sympy
from support.audits import audit_dimensions, audit_printed_lines
from support.cases import BEAM
from support.draws import for_draws, whole

from rcteach import InputError, bending
from rcteach.derivation import (
    Calculation,
    Check,
    Derivative,
    Eq,
    Formula,
    Integral,
    Max,
    Min,
    Quantity,
    sqrt,
    units,
)
from rcteach.derivation.worksheet import UndefinedStepError
from rcteach.text import Text

a, b, c, y = (Quantity(name, units.ratio, name) for name in "abcy")
q, span = Quantity("q", units.kN_per_m, "Load"), Quantity("l", units.m, "Span")
M, F = Quantity("M", units.kNm, "Moment"), Quantity("F", units.kN, "Force")
z, w = Quantity("z", units.mm, "Lever arm"), Quantity("w", units.mm, "Length")


def run(step, values):
    def one_step(work):
        for quantity, value in values.items():
            work.state(quantity, value)
        (work.compute if isinstance(step, Formula) else work.require)(step)

    return Calculation(one_step, Text("Test"), [], {}, None)()


def line(formula, values, **options):
    work = run(formula, values)
    return work.excerpt(formula.result.name).to_text(width=200, **options).splitlines()[-1].strip()


def test_the_lines_of_the_first_example():
    text = bending.resistance(**BEAM).to_text()
    assert "f_cd·b·x_eff = f_yd·A_s\n" in text
    assert "x_eff = f_yd·A_s / (f_cd·b) = 434.8·981.7 / (13.33·300) = 106.7 mm" in text
    assert "(d − x_eff/2) = 13.33·300·106.7·(557.5 − 106.7/2)·10⁻⁶ = 215.2 kN·m" in text


@pytest.mark.parametrize(
    ("expression", "values", "printed"),
    [
        (c * a * b, (0.0035, 3.5e-4, 2), "y = c·a·b = 2·0.0035·0.00035 = 2.45·10⁻⁶"),
        (a - b * c, (5, -2, 3), "y = a − b·c = 5 − (−2)·3 = 11"),
        (a**2 / b, (-3, 3.125e9, 0), "y = a² / b = (−3)² / (3.125·10⁹) = 2.88·10⁻⁹"),
        (a + b - c, (0.1, 0.2, 0.3), "y = a + b − c = 0.1 + 0.2 − 0.3 = 0"),
        (a * sympy.cos(sympy.pi * b), (7, 0.5, 0), "y = a·cos(π·b) = 7·cos(π·0.5) = 0"),
        (-a * b, (0, 2, 0), "y = −a·b = −0·2 = 0"),
        (a - b, (1234.567, 1234.123, 0), "y = a − b = 1234.567 − 1234.123 = 0.444"),
        (a / b * c, (1, 4, 2), "y = (a/b)·c = (1/4)·2 = 0.5"),
        (a - (b - c), (9, 4, 1), "y = a − (b − c) = 9 − (4 − 1) = 6"),
        (a ** (2 / 3), (8, 0, 0), "y = a^(2/3) = 8^(2/3) = 4"),
        (a * b, (12345.678, 1, 0), "y = a·b = 12346·1 = 12346"),
    ],
)
def test_numbers_as_they_print(expression, values, printed):
    assert line(Formula(y, expression), dict(zip((a, b, c), values, strict=True))) == printed


@pytest.mark.parametrize(
    ("formula", "numbers"),
    [
        (Formula(M, q * span**2 / 8), "10·6² / 8 = 45 kN·m"),
        (Formula(M, F * z), "100·500·10⁻³ = 50 kN·m"),
        (Formula(w, M / F), "50·10⁶ / (100·10³) = 500 mm"),
        (Formula(w, span / 2 - z), "6·10³ / 2 − 500 = 2500 mm"),
        (Formula(w, sqrt(span * z)), "√(6·10³·500) = 1732 mm"),
        (Formula(y, Max(M / z, F) / F), "max(50·10⁶ / 500, 100·10³) / (100·10³) = 1"),
    ],
)
def test_unit_factors_appear_only_where_they_are_needed(formula, numbers):
    values = {q: 10, span: 6, F: 100, z: 500} | ({} if formula.result == M else {M: 50})
    audit_dimensions(run(formula, values))
    audit_printed_lines(run(formula, values))
    assert line(formula, values).endswith(numbers)


def test_russian_has_decimal_commas_and_semicolons():
    printed = line(Formula(w, Min(1.5 * z, 800.5 * z)), {z: 2.5}, lang="ru")
    assert printed == "w = min(1,5·z; 800,5·z) = min(1,5·2,5; 800,5·2,5) = 3,75 мм"
    assert "215{,}2" in bending.resistance(**BEAM).to_latex(lang="ru")


LEAVES = [a, b, c, a + 2, 0.5 * b]
OF_ONE = [lambda x: sqrt(x * x + 1), operator.neg, *(lambda x, n=n: x**n for n in (2, 3, -1, -2))]
OF_TWO = [operator.add, operator.sub, operator.mul, operator.truediv, Min]


def tree(dice, leaves=None):
    leaves = leaves or dice.randint(1, 10)
    if dice.random() < 0.3:
        return dice.choice(OF_ONE)(tree(dice, leaves))
    if leaves == 1:
        return dice.choice(LEAVES)
    left = dice.randrange(1, leaves)
    return dice.choice(OF_TWO)(tree(dice, left), tree(dice, leaves - left))


def value(dice):
    digits = whole(1, 10 ** dice.randint(0, 6))(dice)
    return dice.choice((-1, 1)) * digits * 10.0 ** dice.randint(-12, 4)


@for_draws(expression=tree, first=value, second=value, third=value)
def test_any_expression_is_true_on_a_calculator(expression, first, second, third):
    try:
        work = run(Formula(y, expression), {a: first, b: second, c: third})
    except UndefinedStepError:
        return
    if work["y"] != 0:
        audit_printed_lines(work)


def test_a_close_check_shows_enough_figures_to_be_true():
    check = Check("fits", a <= b, why="Does it fit?", no="It does not fit")
    work = run(check, {a: 200.004, b: 200.001})
    assert "a = 200.004 > b = 200.001" in work.to_text()
    assert "✗ It does not fit" in work.to_text()
    assert not work.passed


def test_sympy_solves_integrates_and_differentiates():
    quadratic = Eq(a, y * (1 - y / 2))
    assert line(Formula.solved_from(quadratic, y, root="smaller"), {a: 0.375}).endswith(
        "1 − √(1 − 2·a) = 1 − √(1 − 2·0.375) = 0.5"
    )
    assert run(Formula.solved_from(quadratic, y, root="larger"), {a: 0.375})["y"] == 1.5
    with pytest.raises(InputError, match="2 solutions"):
        run(Formula.solved_from(quadratic, y), {a: 0.375})
    assert run(Formula.derived(y, Integral(c**2, (c, 0, a))), {a: 3})["y"] == 9
    slope = run(Formula.derived(y, Derivative(a**3 * b, a)), {a: 2, b: 5})
    assert slope["y"] == 60
    assert "d/da(a³·b)" in slope.to_text()


def test_plain_sympy_functions_work_in_a_formula():
    formula = Formula(y, 2 * sympy.sqrt(a) / sympy.exp(-b) - sympy.Max(c, 1) + abs(c - a))
    work = run(formula, {a: 4, b: 1, c: 3})
    assert work["y"] == pytest.approx(4 * math.e - 2)
    audit_printed_lines(work)


LONG = BEAM | dict(b=150, b_f=300, h_f=100, A_s2=226, d_2=50, block="parabola")


@pytest.mark.parametrize("width", [50, 72, 96])
@pytest.mark.parametrize("lang", ["en", "ru"])
def test_text_fits_its_width(width, lang):
    text = bending.resistance(**LONG).to_text(width=width, lang=lang)
    assert max(map(len, text.splitlines())) <= width


def test_broken_latex_lines_are_balanced():
    long_sum = sum((a * b * n for n in range(2, 30)), c)
    latex = run(Formula(y, sqrt(long_sum / (long_sum + 1))), {a: 1.234, b: 5.678, c: 9}).to_latex()
    rows = latex.split("\\\\\n")
    assert len(rows) > 8
    for row in rows[1:-1]:
        assert row.count("{") == row.count("}")
        assert len(re.findall(r"\\left", row)) == len(re.findall(r"\\right", row))


def test_a_users_words_stay_words():
    words = r"<script>1</script> 50% & \input{x} *a_b* costs $5"
    work = run(Formula(y, 2 * a, why=words, ref=words), {a: 1})
    assert words in work.to_text(width=200)
    assert "<script>" not in work.to_markdown()
    assert r"\*a\_b\* costs \$5" in work.to_markdown()
    assert r"50\% \& \textbackslash{}input\{x\}" in work.to_latex()


def test_an_unconfirmed_formula_says_so_everywhere():
    work = run(Formula(y, 2 * a, unconfirmed=True), {a: 1})
    for output in (work.to_text(), work.to_markdown(), work.to_latex()):
        assert "unconfirmed" in output
    assert work.to_dict()["steps"][-1]["unconfirmed"]


def test_a_cotangent_prints_as_one_and_is_bracketed_under_a_power():
    slope = Quantity("cot_theta", units.ratio, "Slope")
    formula = Formula(y, slope / (1 + slope**2))
    assert line(formula, {slope: 2}) == "y = cot θ / (1 + (cot θ)²) = 2 / (1 + (2)²) = 0.4"
    assert r"\frac{\cot \theta}" in run(formula, {slope: 2}).to_latex()


def test_an_equation_may_set_a_derivative_to_zero():
    least = Formula.solved_from(Eq(Derivative(a / y + b * y, y), 0), y, root="larger")
    work = run(least, {a: 18, b: 2})
    assert work["y"] == pytest.approx(3)
    assert "d/dy" in work.to_text()


def test_common_factors_of_an_equation_may_cancel():
    size, length = (Quantity(name, units.mm, "Length") for name in ("size", "length"))
    stress, bond = (Quantity(name, units.MPa, "Stress") for name in ("stress", "bond"))
    balance = Eq(stress * sympy.pi * size**2 / 4, bond * sympy.pi * size * length)
    formula = Formula.solved_from(balance, length, cancel=True)
    assert formula.right.in_names.replace(" ", "") == "stress*size/(4*bond)"


def test_a_higher_derivative_prints_its_order():
    curvature = run(Formula.derived(y, Derivative(a**4 * b, a, 2)), {a: 2, b: 5})
    assert curvature["y"] == 240
    assert "d²/da²" in curvature.to_text()
    assert r"\frac{\mathrm{d}^{2}}{\mathrm{d}a^{2}}" in curvature.to_latex()
