"""Punching against a worked case, laboratory tests, and perimeters cut into short pieces."""

import math
import random
import statistics

import numpy as np
import pytest
from support.cases import agree, cases, laboratory_rows, named
from support.chapters import chapter_text

import rcteach
from rcteach import InputError, punching

SLAB = dict(d=200, c_x=400, rho=0.01, concrete="C30/37")
RUSSIAN = dict(d=200, c_x=400, concrete="B30", code="sp63")
LINKS = dict(link=10, legs=14, rows=3, s_r=150, steel="S500")


@pytest.mark.parametrize("case", cases("punching"))
def test_case(case):
    given = case["given"]
    work = punching.resistance(
        V_Ed=given["F_kN"], d=given["h0_mm"], c_x=given["column_x_mm"], c_y=given["column_y_mm"],
        M_x=given["Mloc_x_kNm"], M_y=given["Mloc_y_kNm"], concrete="B30", steel="A240",
        link=6, legs=3360 / given["sw_mm"], rows=5, s_r=60, code="sp63",
    )  # fmt: skip
    found = named(
        work, u_mm="u_1", Wbx_mm2="W_bx", Wby_mm2="W_by", Fb_ult_kN="V_Rdc",
        force_term="utilisation_F", moment_term="utilisation_M", utilisation_plain="utilisation_c",
        qsw_N_per_mm="q_sw", Fsw_ult_kN="V_Rds", utilisation_reinforced="utilisation_s",
    )  # fmt: skip
    agree(found, case["recomputed"], rel=1e-3)


def test_the_laboratory_slabs_give_the_reference_figures_of_the_chapter():
    unfactored = rcteach.code("en1992", gamma_c=1)
    ratios, designed, predictions = [], [], []
    for row in laboratory_rows("punching_slabs_siburg.csv"):
        test = float(row["V_test_kN"])
        slab = dict(
            V_Ed=test, d=row["d_mm"], c_x=row["c1_mm"], c_y=row["c2_mm"] or None,
            shape="round" if row["column_shape"] == "circle" else "rectangular",
            rho=float(row["rho_pct"]) / 100, concrete=float(row["fcm_MPa"]),
        )  # fmt: skip
        predictions.append(punching.resistance(**slab, code=unfactored)["V_Rdc"])
        ratios.append(test / predictions[-1])
        designed.append(test / punching.resistance(**slab, code="en1992")["V_Rdc"])
    mean = statistics.mean(ratios)
    figures = mean, statistics.stdev(ratios) / mean, statistics.median(ratios)
    assert figures == pytest.approx((1.166, 0.180, 1.142), abs=0.001)
    assert (len(ratios), sum(ratio < 1 for ratio in ratios)) == (336, 65)
    assert predictions[0] == pytest.approx(984.8, abs=0.05)
    text = chapter_text("punching")
    for each in (ratios, designed):
        below = sum(ratio < 1 for ratio in each)
        assert f"| {statistics.mean(each):.3f} | {min(each):.2f} | {below} |" in text


def pieces(points, count=2000):
    """The midpoints and lengths of short pieces of a line."""
    ends = np.array(points, dtype=float)
    shares = (np.arange(count)[:, None, None] + 0.5) / count
    middles = ends[:-1] + shares * np.diff(ends, axis=0)
    lengths = np.tile(np.linalg.norm(np.diff(ends, axis=0), axis=1) / count, count)
    return *middles.reshape(-1, 2).T, lengths


def rounded_line(x, y, distance, position):
    def quarter(right, up, turn):
        angles = np.linspace(turn, turn + 1, 200) * math.pi / 2
        return [(right + distance * math.cos(a), up + distance * math.sin(a)) for a in angles]

    front = quarter(x, -y, -1) + quarter(x, y, 0)
    return {
        "inner": [*front, *quarter(-x, y, 1), *quarter(-x, -y, 2), front[0]],
        "edge": [(-x, -y - distance), *front, (-x, y + distance)],
        "corner": [(x + distance, -y), *quarter(x, y, 0), (-x, y + distance)],
    }[position]


@pytest.mark.parametrize(
    ("position", "moment"), [("inner", "M_x"), ("inner", "M_y"), ("edge", "M_y"), ("corner", "M_x")]
)
def test_rounded_perimeters_and_their_plastic_moduli(position, moment):
    work = punching.resistance(V_Ed=400, **SLAB, c_y=700, position=position, **{moment: 50})
    x, y, lengths = pieces(rounded_line(200, 350, 400, position), 200)
    assert work["u_1"] == pytest.approx(lengths.sum(), rel=1e-4)
    if position != "corner":
        assert work["W_1"] == pytest.approx(abs(x if moment == "M_x" else y) @ lengths, rel=1e-4)


@pytest.mark.parametrize("position", ["edge", "corner"])
def test_open_contours_against_their_pieces(position):
    work = punching.resistance(
        V_Ed=300, **RUSSIAN, c_y=600, position=position, overhang=50, M_x=90, M_y=-10
    )
    start = [(-250, -400), (300, -400)] if position == "edge" else [(300, -350)]
    *coordinates, lengths = pieces([*start, (300, 400), (-250, 400)])
    force, moments = 300e3 / lengths.sum(), 0
    for along, moment in zip(coordinates, (90e6, -10e6), strict=True):
        centroid = along @ lengths / lengths.sum()
        modulus = (along - centroid) ** 2 @ lengths / abs(along - centroid).max()
        moments += abs(moment / 2 - 300e3 * centroid) / modulus
    assert work["utilisation_M"] == pytest.approx(moments / (1.15 * 200), rel=1e-3)
    assert work["utilisation"] == pytest.approx((force + min(moments, force / 2)) / 230, rel=1e-3)


def test_far_from_its_edge_a_column_is_an_inner_one():
    far = punching.resistance(V_Ed=400, **RUSSIAN, position="edge", overhang=2000)
    assert far["closed_governs"]
    assert far["utilisation"] == punching.resistance(V_Ed=400, **RUSSIAN)["utilisation"]


def test_a_round_column_under_each_code():
    ours = punching.resistance(V_Ed=400, **SLAB, shape="round", M_x=30, M_y=40)
    assert ours["beta"] == pytest.approx(1 + 0.6 * math.pi * 125 / 1200)
    theirs = punching.resistance(V_Ed=400, **RUSSIAN, shape="round", M_y=40)
    assert (theirs["u_1"], theirs["W_by"]) == pytest.approx((math.pi * 600, math.pi * 300**2))


def test_the_share_of_the_moment_follows_its_table():
    for sides, share in {0.3: 0.45, 0.5: 0.45, 1: 0.6, 1.5: 0.65, 2: 0.7, 3: 0.8, 4: 0.8}.items():
        work = punching.resistance(V_Ed=400, **SLAB, c_y=400 / sides, M_x=10)
        assert work["k_M"] == pytest.approx(share)


def test_a_published_edge_column():
    """The figures of eurocode.us, "Punching shear edge column", which are rounded on the way."""
    work = punching.reinforcement(
        V_Ed=609.5, d=250, c_x=400, rho=0.0074, concrete="C30/37", steel="S500",
        position="edge", beta=1.4, code="en1992",
    )  # fmt: skip
    published = dict(u_0=1150, v_Ed_0=2.97, v_Rdmax=5.28, u_1=2771, v_Ed=1.23, v_Rdc=0.64)
    assert {name: work[name] for name in published} == pytest.approx(published, rel=5e-3)
    assert work["a_last"] >= 940 > work["a_last"] - work["s_r"]


@pytest.mark.parametrize("code", ["tkp", "en1992", "sp63"])
def test_every_design_passes_its_check_with_nothing_to_spare(code):
    draw, designed = random.Random(6), 0
    for _trial in range(120):
        slab = dict(
            d=draw.uniform(120, 400), c_x=draw.uniform(200, 900), c_y=draw.uniform(200, 900),
            rho=draw.uniform(0.003, 0.025), overhang=draw.choice([0, 100, 900]),
            concrete=draw.choice(["C20/25", "C30/37", "C50/60"]), steel="S500",
            position=draw.choice(["inner", "edge", "corner"]),
            shape=draw.choice(["rectangular", "round"]), link=draw.choice([6, 8, 12]),
            M_x=draw.choice([0, 40]), M_y=draw.choice([0, 25]), V_Ed=draw.uniform(200, 1200),
        )  # fmt: skip
        slab = punching.reinforcement.under(code, slab)
        design = punching.reinforcement(**slab)
        if not design.passed:
            assert not design.get("face_holds", True) or not design["links_can_help"]
        elif not design["legs"]:
            assert punching.resistance(**slab | {"link": None}).passed
        else:
            designed += 1
            links = {name: design[name] for name in ("legs", "rows", "s_r")}
            assert punching.resistance(**slab, **links).passed
            for name in ("legs", "rows"):
                assert not punching.resistance(**slab, **links | {name: links[name] - 1}).passed
    assert designed > 20


def test_the_greatest_force_does_not_depend_on_the_force_given():
    for force in (100, 700, 2000):
        work = punching.resistance(V_Ed=force, **SLAB, **LINKS)
        assert work["V_Rd"] == pytest.approx(work["v_Rdc"] * (1600 + 1400 * math.pi) * 0.2)
        assert work.passed == (force <= work["V_Rd"])


def test_few_links_are_not_counted_and_many_at_most_double_the_resistance():
    links = dict(V_Ed=600, **RUSSIAN, rows=9, s_r=60, steel="A400")
    few, many = (punching.resistance(**links, link=size, legs=8) for size in (6, 25))
    assert (few["V_Rdcs"], many["V_Rdcs"]) == pytest.approx((552, 1104))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"legs": 12}, "links also need link, rows, s_r, steel"),
        ({"position": "edge", "M_x": -20}, "Give the factor as the input beta"),
        ({"rho": 1.2}, "at most 0.1"),
        ({"rho": None}, "also needs: rho"),
    ],
)
def test_refusals(change, words):
    with pytest.raises(InputError, match=words):
        punching.resistance(**{"V_Ed": 400, **SLAB, **change})


def test_numbers_in_the_prose_of_the_chapter():
    def gain(**change):
        forces = (punching.resistance(V_Ed=550, **SLAB | each)["V_Rd"] for each in (change, {}))
        return next(forces) / next(forces) * 100 - 100

    text = chapter_text("punching")
    assert f"it adds {gain(d=240):.0f} %" in text
    assert f"The column adds {gain(c_x=480):.0f} %" in text
    assert f"only {gain(rho=0.012):.0f} % each" in text
    assert gain(concrete=36) == pytest.approx(gain(rho=0.012))
    assert (gain(position="edge"), gain(position="corner")) == pytest.approx((-50, -75))
    design = punching.reinforcement(V_Ed=800, beta=1.15, steel="S500", **SLAB)
    assert design["legs_min"] > design["legs_req"]


def test_an_edge_column_is_told_that_its_moment_is_left_to_bending():
    edge = punching.resistance.example | {"position": "edge"}
    assert "not checked here" in punching.resistance(**edge, M_x=300).to_markdown()
    assert "not checked here" not in punching.resistance(**edge).to_markdown()
