"""Corbels, joints, embedded plates and shear keys."""

import math
import random

import pytest
from support.cases import agree, cases, named
from support.chapters import chapter_text

from rcteach import InputError, connections

CORBEL = dict(V_Ed=500, b=400, h=500, d=450, l_1=300, l_sup=200)
RUSSIAN = dict(concrete="B25", steel="A400", code="sp63")
JOINT = dict(b_j=200, l_j=1000)


@pytest.mark.parametrize("case", cases("connections", "sp63-corbel"))
def test_the_russian_corbel(case):
    work = connections.corbel(**CORBEL, A_sw=101, s_w=100, **RUSSIAN)
    found = named(
        work, sin2_theta="sin2_theta", Q_strut_kN="V_strut", Q_lower_kN="V_least",
        Q_upper_kN="V_most", Qult_kN="V_Rd", As_required_mm2="A_s_req",
    )  # fmt: skip
    agree(found, case["recomputed"], rel=1e-4)


@pytest.mark.parametrize("case", cases("connections", "st-corbel"))
def test_the_strut_and_tie_corbel(case):
    work = connections.corbel(
        V_Ed=600, H_Ed=60, a_H=60, b=400, h=600, d=550, l_1=400, l_sup=200,
        concrete="C30/37", steel="S500",
    )  # fmt: skip
    found = named(
        work, K_mm="K", tan_theta="tan_theta", z0_mm="z_0", strut_width_mm="a_strut", Fc_kN="F_c",
        Ft_kN="F_t", As_main_mm2="A_s_req", As_horizontal_links_mm2="A_s_lnk",
    )  # fmt: skip
    found["theta_deg"] = math.degrees(math.atan(work["tan_theta"]))
    agree(found, case["recomputed"], rel=1e-3)


@pytest.mark.parametrize("code", ["tkp", "en1992", "sp63"])
def test_every_tie_passes_its_check_and_the_truss_is_in_equilibrium(code):
    draw, designed = random.Random(6), 0
    for _trial in range(60):
        d, pull = draw.uniform(300, 800), 0 if code == "sp63" else draw.uniform(0, 100)
        corbel = dict(V_Ed=draw.uniform(100, 900), b=400, h=d + 50, d=d, l_sup=150, H_Ed=pull)
        corbel |= dict(l_1=draw.uniform(150, 500), concrete="C25/30", steel="S500")
        corbel = connections.corbel.under(code, corbel)
        work = connections.corbel(**corbel)
        if not work.passed:
            continue
        designed += 1
        assert connections.corbel(**corbel, A_s=work["A_s_req"]).passed
        assert not connections.corbel(**corbel, A_s=0.99 * work["A_s_req"]).passed
        if "z_0" in work:
            cosine = math.cos(math.atan(work["tan_theta"]))
            assert work["F_c"] * cosine + pull == pytest.approx(work["F_t"])
            assert work["z_0"] + work["a_strut"] / cosine / 2 <= d * (1 + 1e-9)
    assert designed > 25


def test_a_shallow_corbel_has_no_truss_and_a_long_one_needs_vertical_links():
    materials = dict(concrete="C30/37", steel="S500")
    shallow = connections.corbel(**CORBEL | {"l_1": 500}, **materials)
    assert not shallow.passed
    assert "A_s_req" not in shallow
    long = connections.corbel(**CORBEL | {"l_1": 400}, **materials)
    assert long["A_s_lnk"] == pytest.approx(250e3 / (500 / 1.15))


def test_a_loose_beam_and_a_rigid_joint():
    loose = connections.corbel(**CORBEL, loose=True, **RUSSIAN)
    assert loose["V_strut"] == pytest.approx(0.8 * 14.5 * 400 * 400 / 3 * 9 / 13 / 1000)
    beam = dict(**CORBEL, d_beam=700, A_s_beam=2000, k_f=6, l_w=80, **RUSSIAN)
    clamped = connections.rigid_corbel(**beam, M_beam=160)
    assert (clamped["V_Rd"], clamped["N_s"]) == pytest.approx((945, 120.96 + 150))
    sagging = connections.rigid_corbel(**beam, M_beam=-120)
    assert (sagging["V_most"], sagging["F_t"]) == pytest.approx((661.5, 1000 / 3 + 100))


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, 210),
        ({"surface": "smooth"}, 105),
        ({"A_sj": 200}, 210 * 1.35),
        ({"A_sj": 2000}, 420),
        ({"N_Ed": 500}, 710),
        ({"N_Ed": 1450}, 210 + 0.4 * 2900),
        ({"N_Ed": 2800}, 310),
        ({"N_Ed": 3000}, 0),
        ({"N_Ed": -26.25}, 105),
        ({"N_Ed": -35, "A_sj": 200}, 210 * 1.35 / 2),
        ({"N_Ed": -1, "surface": "smooth"}, 0),
    ],
)
def test_each_branch_of_the_russian_joint(change, expected):
    work = connections.joint(**JOINT, **RUSSIAN, **{"surface": "rough"} | change)
    assert work["V_Rd"] == pytest.approx(expected)
    assert work.passed == (expected > 0)


@pytest.mark.parametrize(
    ("change", "stress"),
    [
        ({}, 0.4 * 1.3517),
        ({"N_Ed": 200, "A_sj": 460}, 0.4 * 1.3517 + 0.7 * 2),
        ({"N_Ed": -100, "A_sj": 460}, 0.7 * 0.5),
        ({"N_Ed": -300, "A_sj": 460}, 0),
        ({"A_sj": 8000}, 5.28),
    ],
)
def test_each_branch_of_the_eurocode_joint(change, stress):
    work = connections.joint(**JOINT, surface="rough", concrete="C30/37", steel="S500", **change)
    assert work["V_Rd"] == pytest.approx(200 * stress, rel=1e-4)


@pytest.mark.parametrize("code", ["tkp", "en1992", "sp63"])
def test_the_bars_of_every_joint_are_just_enough(code):
    draw, designed = random.Random(6), 0
    for _trial in range(50):
        joint = dict(**JOINT, V_Ed=draw.uniform(50, 500), N_Ed=draw.uniform(-200, 200))
        joint |= dict(surface=draw.choice(["smooth", "indented"]), concrete=30, steel="S500")
        joint = connections.joint.under(code, joint)
        design = connections.joint_bars(**joint)
        assert connections.joint(**joint, A_sj=design["A_sj"]).passed == design.passed
        if design.passed and design["A_sj"]:
            designed += 1
            assert not connections.joint(**joint, A_sj=design["A_sj"] - 1).passed
    assert designed > 15


@pytest.mark.parametrize(
    ("change", "pull", "shear"),
    [
        ({}, 75, (150 - 22.5) / 3),
        ({"N_t": 60}, 95, (150 - 16.5) / 3),
        ({"N_t": -300}, 0, 20),
        ({"N_t": 300, "rows": 6}, 125, (150 - 7.5) / 4),
        ({"top_face": True}, 75, 50),
        ({"inclined": True}, 75, 4.25),
    ],
)
def test_the_anchors_of_a_plate_are_used_in_full(change, pull, shear):
    inputs = connections.plate.example | change
    work = connections.plate(**inputs)
    area = math.pi * work["anchor_req"] ** 2 / 2
    assert shear / (1.65 * area * (14.5 * 350) ** 0.5) + pull / (350 * area) == pytest.approx(1e-3)
    assert connections.plate(**inputs, anchor=work["anchor"], t=work["t_min"]).passed
    assert not connections.plate(**inputs, anchor=0.99 * work["anchor_req"]).passed
    assert not connections.plate(**inputs, t=0.99 * work["t_min"]).passed


@pytest.mark.parametrize(
    ("change", "count", "force"),
    [({}, 3, 200), ({"socket": True}, 5, 200), ({"N_Ed": 100}, 3, 130), ({"N_Ed": 400}, 3, 100)],
)
def test_keys(change, count, force):
    inputs = connections.keys.example | {"n_k": 6} | change
    depth, height = 200e3 / (13.05 * 400 * count), force * 1e3 / (2.1 * 400 * count)
    work = connections.keys(**inputs, t_k=depth, h_k=height)
    assert (work["t_k_min"], work["h_k_min"]) == pytest.approx((depth, height))
    assert work.passed
    assert not connections.keys(**inputs, h_k=0.99 * height).passed


@pytest.mark.parametrize(
    ("calculation", "change", "words"),
    [
        (connections.plate, {"code": "tkp"}, "tkp has no rule"),
        (connections.corbel, {"l_sup": 400}, "longer than the reach"),
        (connections.corbel, {"H_Ed": 10, **RUSSIAN}, "no horizontal force"),
        (connections.corbel, {"A_sw": 100, **RUSSIAN}, "links also need s_w"),
        (connections.joint, {"A_sj": "Ø8@200"}, "number of bars"),
    ],
)
def test_refusals(calculation, change, words):
    with pytest.raises(InputError, match=words):
        calculation(**calculation.example | change)


def test_numbers_in_the_prose_of_the_chapter():
    materials = dict(concrete="C30/37", steel="S500")
    ties = [
        connections.corbel(**CORBEL | {"l_1": reach}, H_Ed=100, **materials)["F_t"]
        for reach in (300, 350)
    ]
    assert f"adds {100 * ties[1] / ties[0] - 100:.0f} % to the tie" in chapter_text("connections")
    joint = dict(b_j=300, l_j=1000, surface="rough", A_sj="8Ø8", **materials)
    assert connections.joint(**joint, N_Ed=-20)["V_Rd"] < connections.joint(**joint)["V_Rd"] / 2


def test_anchors_that_overlap_fail():
    assert not connections.plate(**connections.plate.example | {"z": 80, "rows": 6})["anchors_fit"]


def test_the_sign_of_the_shear_along_a_joint_makes_no_difference():
    given = connections.joint_bars.example
    turned = connections.joint_bars(**given | {"V_Ed": -given["V_Ed"]})
    assert turned["A_sj"] == connections.joint_bars(**given)["A_sj"] > 0
