import math
import statistics

import pytest
from support import fibres
from support.cases import BEAM, MATERIALS, ROOT, laboratory_rows
from support.draws import for_draws, one_of, only_if, whole

import rcteach
from rcteach import InputError, bending, detailing

BLOCKS = one_of("rectangle", "parabola", "bilinear")
CODES = one_of("tkp", "en1992")


def shapes(dice):
    b, d = whole(100, 600)(dice), whole(150, 1000)(dice)
    shape = dict(b=b, d=d, d_2=d * whole(4, 25)(dice) / 100, block=BLOCKS(dice))
    if dice.random() < 0.5:
        shape |= dict(b_f=b * whole(10, 60)(dice) / 10, h_f=d * whole(5, 70)(dice) / 100)
    return shape, whole(12, 90)(dice), dice.choice([240, 400, 500, 600])


@for_draws(300, section=shapes, ratio=whole(1, 600), top_share=one_of(0, 0, 0.1, 0.5, 1, 2))
def test_resistance_agrees_with_thin_strips(section, ratio, top_share):
    shape, f_ck, f_yk = section
    A_s = ratio / 1e4 * shape["b"] * shape["d"]
    steel = dict(A_s=A_s, A_s2=top_share * A_s)
    work = bending.resistance(**shape, **steel, concrete=f_ck, steel=f_yk, code="en1992")
    x, M_Rd = fibres.resistance(**shape, **steel, f_ck=f_ck, f_yk=f_yk)
    assert (work["x"], work["M_Rd"]) == pytest.approx((x, M_Rd), rel=2e-5)
    assert work["F_s"] == pytest.approx(work["sigma_s"] * A_s / 1000)


@for_draws(300, section=shapes, ratio=whole(1, 600), top_share=one_of(0, 0.1, 0.5, 1))
def test_the_cap_is_the_resistance_with_just_the_balanced_steel(section, ratio, top_share):
    shape, f_ck, f_yk = section
    A_s = ratio / 1e4 * shape["b"] * shape["d"]
    shape |= dict(block="rectangle", A_s2=top_share * A_s)
    work = bending.resistance(**shape, A_s=A_s, concrete=f_ck, steel=f_yk)
    useful = work["F_s"] * 1000 / work["f_yd"]
    x, M_Rd = fibres.resistance(**shape, A_s=useful, f_ck=f_ck, f_yk=f_yk)
    assert (work["x"], work["M_Rd"]) == pytest.approx((x, M_Rd), rel=2e-5)
    assert work["steel_yields"] == ("x_eff_lim" not in work) == (useful > A_s * (1 - 1e-9))


@for_draws(300, section=shapes, relative_moment=whole(0, 900), code=CODES)
def test_every_design_passes_its_own_check(section, relative_moment, code):
    shape, f_ck, f_yk = section
    M_Ed = relative_moment / 1000 * f_ck / 1.5 * shape["b"] * shape["d"] ** 2 / 1e6
    task = dict(**shape, M_Ed=M_Ed, concrete=f_ck, steel=f_yk, code=code)
    design = bending.reinforcement(**task)
    check = bending.resistance(**task, A_s=design["A_s"], A_s2=design["A_s2"])
    assert check["strong_enough"]
    assert check["steel_yields"]
    assert check.passed == design.passed
    if design["A_s"] > design["A_s_min"]:
        assert check["M_Rd"] == pytest.approx(M_Ed, rel=1e-9)


@for_draws(
    33,
    width=whole(15, 40),
    depth=whole(30, 80),
    relative_moment=whole(1, 55),
    block=BLOCKS,
    code=CODES,
)
def test_chosen_bars_fit_and_carry_the_moment(width, depth, relative_moment, block, code):
    b, h = 10 * width, 10 * depth
    M_Ed = relative_moment / 100 * 20 / 1.5 * b * (h - 60) ** 2 / 1e6
    work = bending.bars(M_Ed=M_Ed, b=b, h=h, block=block, code=code, **MATERIALS)
    only_if(not work.warnings)
    size, count = work["diameter"], work["n_bars"]
    gap = (b - 2 * (work["cover"] + 8) - count * size) / (count - 1)
    assert gap >= max(size, 25) - 1e-9
    assert work["cover"] >= size + 10
    steel = dict(A_s=work["rows"] * count * math.pi * size**2 / 4, d=work["d"])
    steel |= dict(A_s2=work.get("A_s2", 0), d_2=work.get("d_2", 0))
    assert fibres.resistance(b=b, f_ck=20, f_yk=500, block=block, **steel)[1] >= M_Ed * (1 - 1e-4)
    assert work.passed


def test_the_choice_rechecks_at_the_real_depth():
    # 2Ø25 has the area that d = 550 needs, but its real d is 547.5 and it falls short.
    task = dict(M_Ed=200, b=200, h=600, c_min_dur=30, link=0, **MATERIALS)
    assert bending.bars(**task)["A_s"] > 982
    forced = bending.bars(**task, assume={"diameter": 25, "n_bars": 2, "rows": 1})
    assert forced["M_Rd"] == pytest.approx(199.54, abs=0.005)
    assert not forced.passed


def test_when_no_bars_will_do_the_result_fails_and_says_why():
    work = bending.bars(M_Ed=900, b=150, h=400, **MATERIALS)
    assert not work.passed
    assert "Make the section larger" in work.warnings[0]


@pytest.mark.parametrize(
    ("block", "fractions"), [("parabola", ("17/21", "99/238")), ("bilinear", ("3/4", "7/18"))]
)
def test_block_factors_are_integrated_not_typed(block, fractions):
    work = bending.resistance(**BEAM, block=block)
    assert tuple(str(work.expression(n, expand=True)) for n in ("omega", "k_2")) == fractions
    assert all(fraction in work.to_text() for fraction in fractions)
    source = "".join(path.read_text("utf-8") for path in (ROOT / "rcteach").rglob("*.py"))
    assert not any(typed in source for typed in ("17/21", "17 / 21", "238", "0.8095", "0.416"))


def test_compression_steel_that_does_not_yield():
    # 4000·x_eff + 700·402·(1 − 0.8·50/x_eff) = 434.78·981.75, a quadratic in x_eff.
    linear = 700 * 402 - 500 / 1.15 * math.pi * 625 / 2
    x_eff = (-linear + math.sqrt(linear**2 + 4 * 4000 * 700 * 402 * 40)) / 8000
    work = bending.resistance(**BEAM, A_s2=402, d_2=50)
    assert not work["compression_steel_yields"]
    assert work["x_eff"] == pytest.approx(x_eff)
    assert work["sigma_s2"] == pytest.approx(700 * (1 - 40 / x_eff))
    assert "426.8 kN = 426.8 kN" in work.to_text()


def test_over_reinforcement_is_a_warning_under_both_codes():
    for code in ("tkp", "en1992"):
        work = bending.resistance(**BEAM | {"A_s": 4000}, code=code)
        assert not work["steel_yields"]
        assert "over-reinforced" in work.warnings[0]


def test_steel_limits():
    light = bending.resistance(**BEAM | {"A_s": 200})
    assert light["A_s_min"] == pytest.approx(0.0013 * 300 * 557.5)
    assert not light.passed
    tee = BEAM | dict(b_f=900, h_f=100, h=600, concrete="C40/50", A_s=9700)
    heavy = bending.resistance(**tee)
    assert heavy["A_s_min"] == pytest.approx(0.26 * 3.509 / 500 * 300 * 557.5, rel=1e-4)
    assert heavy["A_s_max"] == pytest.approx(0.04 * (300 * 600 + 600 * 100))
    assert not heavy["steel_within_maximum"]


def test_no_steel_and_no_moment():
    assert bending.resistance(**BEAM | {"A_s": 0})["M_Rd"] == 0
    design = bending.reinforcement(M_Ed=0, b=300, d=500, **MATERIALS)
    assert (design["A_s_req"], design["A_s"]) == (0, pytest.approx(195))


def test_a_design_says_when_it_assumes_the_depth_of_top_steel():
    work = bending.reinforcement(M_Ed=400, b=250, d=550, **MATERIALS)
    assert work["d_2"] == 50
    assert "d_2 was not given" in work.warnings[0]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"b_f": 600}, "b_f = 600.*also needs h_f"),
        ({"b_f": 200, "h_f": 80}, "b_f = 200.*at least as wide"),
        ({"b_f": 600, "h_f": 600}, "h_f = 600.*less than d"),
        ({"h": 500}, "d = 557.5.*less than h = 500"),
        ({"A_s2": 226}, "needs its depth d_2"),
        ({"A_s2": 226, "d_2": 600}, "d_2 = 600.*less than d"),
        ({"M_Ed": -100}, "M_Ed = -100.*turn the section over"),
        ({"block": "triangle"}, "rectangle, parabola, bilinear"),
    ],
)
def test_contradictory_sections_are_refused(change, message):
    with pytest.raises(InputError, match=message):
        bending.resistance(**BEAM | change)


def test_top_steel_below_the_neutral_axis_cannot_help():
    with pytest.raises(InputError, match=r"d_2 = 150.*above the neutral axis at 123\.4"):
        bending.reinforcement(M_Ed=80, b=200, d=200, d_2=150, **MATERIALS)


def test_layout_in_two_rows():
    work = detailing.layout(b=250, h=600, n_bars=3, diameter=22, rows=2, code="en1992")
    assert (work["cover"], work["b_req"]) == (32, 2 * 40 + 3 * 22 + 2 * 25)
    assert work["d"] == 600 - 32 - 8 - 22 - 25 / 2
    with pytest.raises(InputError, match="too shallow"):
        detailing.layout(b=250, h=100, n_bars=3, diameter=32, rows=2)


def test_149_laboratory_beams_give_the_figures_in_the_guide():
    rows = laboratory_rows("beams_flexure_matthews.csv")
    unfactored = rcteach.code("en1992", gamma_c=1, gamma_s=1, alpha_cc=1)
    ratios, plain_ratios = [], []
    for row in (row for row in rows if row["corrosion_method"] == "C"):
        b, h, f_c, f_y = (float(row[key]) for key in ("b_mm", "h_mm", "fc_MPa", "fy_MPa"))
        A_s, d = float(row["rho_tension_pct"]) / 100 * b * h, h - float(row["bottom_cover_mm"])
        beam = dict(b=b, d=d, A_s=A_s, concrete=f_c, steel=f_y, code=unfactored)
        plain = bending.resistance(**beam, assume={"steel_yields": True, "f_cd": f_c / _eta(f_c)})
        ratios.append(float(row["M_test_kNm"]) / bending.resistance(**beam)["M_Rd"])
        plain_ratios.append(float(row["M_test_kNm"]) / plain["M_Rd"])
    # The data's own reference figures take the steel as yielding and the block at full strength.
    assert _figures(plain_ratios) == pytest.approx((149, 1.212, 0.297, 1.121), abs=0.001)
    count, mean, variation, median = _figures(ratios)
    row = (
        f"| {count} | {mean:.3f} | {variation:.3f} | {median:.3f} | {sum(r < 1 for r in ratios)} |"
    )
    assert row in (ROOT / "book" / "guide" / "validation.md").read_text("utf-8")


def _eta(f_c):
    return 1 - max(f_c - 50, 0) / 200


def _figures(ratios):
    mean = statistics.mean(ratios)
    return len(ratios), mean, statistics.stdev(ratios) / mean, statistics.median(ratios)
