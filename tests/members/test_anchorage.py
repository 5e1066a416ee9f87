import math

import pytest
from support.cases import cases, to_last_digit
from support.draws import for_draws, number, one_of, whole

from rcteach import InputError, detailing

BAR = {"diameter": 20, "concrete": "C25/30", "steel": "S500"}
SP_BAR = {"diameter": 20, "concrete": "B25", "steel": "A500", "code": "sp63"}

# The inputs, the per cent lapped, then l_bd and l_0 by formulas 8.2 to 8.11 of Blueprints 0.8.0.
NAMES = ("diameter", "concrete", "bond", "force", "utilisation", "shape", "c_d", "pressure")
BLUEPRINTS = [
    (12, 20, "poor", "tension", 0.2, "bent", 75, 3, 33, 120.0, 200.0),
    (8, 80, "good", "tension", 0.2, "straight", 104, 3, 50, 100.0, 200.0),
    (16, 20, "poor", "tension", 1, "straight", 98, 0, 100, 749.3, 1124.0),
    (16, 60, "good", "compression", 0.8, "bent", 78, 0, 50, 304.3, 430.3),
    (16, 30, "poor", "tension", 1, "bent", 86, 0, 33, 400.3, 459.9),
    (20, 20, "poor", "compression", 0.2, "straight", 53, 3, 100, 267.6, 401.4),
    (40, 60, "good", "tension", 0.8, "bent", 68, 0, 50, 826.8, 1169.3),
    (40, 50, "good", "tension", 1, "straight", 81, 3, 50, 823.2, 1164.2),
    (36, 12, "poor", "tension", 0.5, "bent", 97, 0, 33, 1763.4, 2026.0),
    (40, 30, "good", "tension", 0.8, "bent", 80, 3, 50, 1094.0, 1547.1),
    (36, 40, "good", "tension", 0.8, "straight", 69, 0, 100, 763.4, 1145.1),
    (25, 30, "poor", "tension", 0.5, "bent", 59, 0, 50, 638.2, 902.6),
    (36, 12, "good", "compression", 0.8, "straight", 26, 3, 20, 1975.0, 1975.0),
    (8, 20, "good", "tension", 1, "bent", 46, 3, 20, 183.6, 200.0),
    (12, 50, "poor", "tension", 0.8, "straight", 47, 0, 50, 244.1, 345.2),
    (20, 80, "poor", "tension", 0.2, "straight", 18, 3, 100, 200.0, 300.0),
]


@pytest.mark.parametrize("case", cases("detailing"))
def test_anchorage_and_laps_under_sp63(case):
    bar = SP_BAR | {"utilisation": case["given"]["As_cal_over_As_ef"]}
    pulled = detailing.anchorage(**bar)
    found = {
        "Rbond_MPa": pulled["f_bd"],
        "l0_an_mm": pulled["l_b"],
        "lan_tension_mm": pulled["l_bd"],
        "lan_compression_mm": detailing.anchorage(**bar, force="compression")["l_bd"],
        **{f"lap_{n}_percent_mm": detailing.lap(**bar, lapped=n)["l_0"] for n in (50, 75, 100)},
        "lap_compression_mm": detailing.lap(**bar, force="compression")["l_0"],
    }
    assert found == {name: to_last_digit(value) for name, value in case["recomputed"].items()}


@pytest.mark.parametrize("code", ["tkp", "en1992"])
def test_lengths_agree_with_blueprints(code):
    for *values, lapped, l_bd, l_0 in BLUEPRINTS:
        bar = dict(zip(NAMES, values, strict=True), steel="B500B", code=code)
        assert detailing.anchorage(**bar)["l_bd"] == to_last_digit(l_bd)
        assert detailing.lap(**bar, lapped=lapped)["l_0"] == to_last_digit(l_0)


def test_the_practical_s_top_bar_with_its_rounded_strengths():
    work = detailing.anchorage(
        diameter=16, concrete="C20/25", steel="S500", bond="poor", assume={"f_ctd": 1, "f_yd": 435}
    )
    assert [work["f_bd"], work["l_bd"], work["l_b_min"]] == list(
        map(to_last_digit, (1.575, 1104.76, 331.429))
    )


def test_links_and_a_welded_bar_shorten_the_anchorage():
    plain = detailing.anchorage(**BAR)["l_bd"]
    links = detailing.anchorage(**BAR, A_st=1.25 * math.pi * 100, K=0.1, welded=True)
    assert links["l_bd"] == pytest.approx(0.9 * 0.7 * plain)
    with pytest.raises(InputError, match="also needs: K"):
        detailing.anchorage(**BAR, A_st=400)
    with pytest.raises(InputError, match="A_st"):
        detailing.anchorage(**BAR, K=0.1)


def test_the_snb_form_has_the_minimum_lengths_the_other_way_round():
    basic = detailing.anchorage(**BAR)["l_b"]
    slack = BAR | {"utilisation": 0.1, "method": "snb"}
    assert detailing.anchorage(**slack)["l_bd"] == pytest.approx(0.6 * basic)
    assert detailing.anchorage(**slack, force="compression")["l_bd"] == 15 * 20
    assert "unconfirmed" in detailing.anchorage(**slack).to_text()
    with pytest.raises(InputError, match="no rule"):
        detailing.anchorage(**slack, code="en1992")


def test_plain_bars_and_strand():
    plain = detailing.anchorage(**BAR | {"steel": "S240"})
    assert plain["f_bd"] == pytest.approx(1.5 * plain["f_ctd"])
    assert "hook" in plain.warnings[0]
    with pytest.raises(InputError, match="plain bars"):
        detailing.anchorage(**BAR | {"steel": "S240"}, code="en1992")
    with pytest.raises(InputError, match="transfer length"):
        detailing.anchorage(**BAR | {"steel": "Y1860S7"})
    for steel, size, factor in (
        ("A240", 10, 1.5),
        ("B500", 8, 2),
        ("A500", 36, 2.25),
        ("K1500", 12, 2.2),
    ):
        work = detailing.anchorage(**SP_BAR | {"steel": steel, "diameter": size})
        assert work["f_bd"] == pytest.approx(factor * 1.05)


def test_sp63_saves_at_most_thirty_per_cent_and_says_what_it_ignores():
    assert detailing.anchorage(**SP_BAR, saving=30)["l_bd"] == pytest.approx(0.7 * 828.57, abs=0.01)
    assert detailing.anchorage(**SP_BAR, utilisation=0.1)["l_bd"] == 300
    with pytest.raises(InputError, match="at most 30"):
        detailing.anchorage(**SP_BAR, saving=31)
    assert len(detailing.anchorage(**SP_BAR, c_d=40, bond="poor", welded=True).warnings) == 3
    assert not detailing.lap(**SP_BAR | {"diameter": 45}).passed
    plain = detailing.lap(**SP_BAR | {"steel": "A240"}, shape="bent", lapped=62.5)
    assert plain["alpha_lap"] == pytest.approx(1.6)


def test_a_short_bar_anchors_its_share_of_the_full_force():
    work = detailing.anchorage(**SP_BAR, utilisation=0.9, l_s=828.57 / 2)
    assert work["F_Rd"] == pytest.approx(435 * math.pi * 100 / 2000, rel=1e-5)
    assert work["tau_b"] == pytest.approx(2.625)
    assert not work.passed


@for_draws(
    code=one_of("tkp", "en1992", "sp63"),
    size=whole(6, 40),
    utilisation=number(0.1, 1),
    force=one_of("tension", "compression"),
)
def test_the_design_length_passes_its_own_check(code, size, utilisation, force):
    bar = detailing.anchorage.under(code, BAR)
    bar |= {"diameter": size, "utilisation": utilisation, "force": force}
    needed = detailing.anchorage(**bar)["l_bd"]
    work = detailing.anchorage(**bar, l_s=needed)
    assert work.passed
    assert work["sigma_s_max"] >= work["sigma_sd"] * (1 - 1e-9)
    assert not detailing.anchorage(**bar, l_s=0.99 * needed).passed


@pytest.mark.parametrize(
    ("code", "steel", "sizes", "mandrels"),
    [
        ("tkp", "S240", (20, 22), (50, 66)),
        ("tkp", "S500", (20, 22), (80, 110)),
        ("en1992", "B500B", (16, 18), (64, 126)),
        ("sp63", "A240", (18, 20), (45, 80)),
        ("sp63", "A500", (18, 20), (90, 160)),
    ],
)
def test_mandrels_on_both_sides_of_each_step(code, steel, sizes, mandrels):
    found = [detailing.mandrel(diameter=each, steel=steel, code=code) for each in sizes]
    assert tuple(work["mandrel_min"] for work in found) == mandrels


def test_the_concrete_in_a_bend_may_need_a_larger_mandrel():
    bend = {"diameter": 20, "steel": "S500", "F_bt": 100, "a_b": 50}
    assert detailing.mandrel(**bend, concrete="C30/37")["mandrel_min"] == pytest.approx(225)
    strong = [detailing.mandrel(**bend, concrete=each)["mandrel_concrete"] for each in (55, 90)]
    assert strong[0] == strong[1]
    with pytest.raises(InputError, match="concrete"):
        detailing.mandrel(**bend)
