import itertools
import math
import random

import pytest
from structuralcodes.codes import ec2_2004 as peer
from support.cases import agree, cases

import rcteach
from rcteach import InputError, cracking
from rcteach.members.cracking.pictures import concrete_forces, crack_order

BEAM, TIE = cracking.width.example, cracking.tie.example
SLAB = dict(b=1150, h=300, d=258, A_s=923, diameter=14, concrete="B15", steel="A400", code="sp63")
PRESTRESSED = dict(
    M=450, M_total=520, b=300, h=700, d=(1520 * 630 + 226 * 660) / 1746, A_s=1746, A_s2=226,
    d_2=40, P=768.9, e_0p=268.04, sigma_sp=519.59, diameter=22, concrete="B35", steel="A1000",
    code="sp63",
)  # fmt: skip


def found_for(case):
    if case["id"] == "crack-beta":
        work = cracking.width(**BEAM, method="snb")
        return {"beta": work["beta_95"], "beta_adopted": work["beta_w"]}
    names = {"Mcrc_kNm": "M_cr", "sigma_s_long_MPa": "sigma_s", "ls_mm": "s_r"}
    names |= {"acrc_long_mm": "w_k", "acrc_short_mm": "w_short"}
    if case["id"] == "sp63-crack-width":
        work = cracking.width(**SLAB, M=50, M_total=60)
        manual = cracking.width(**SLAB, M=50, assume={"W_pl": 1.75 * 1150 * 300**2 / 6})
        names |= {"x_mm": "x", "psi_s_long": "psi_s"}
        others = {"Mcrc_gamma175_kNm": manual["M_cr"], "acrc_long_gamma175_mm": manual["w_k"]}
    else:
        work, others = cracking.width(**PRESTRESSED), {}
        names |= {"Wred_mm3": "W", "r_mm": "r", "h0_service_mm": "d", "esp_mm": "e_sp"}
        names |= {"sigma_s_crc_MPa": "sigma_s_cr", "sigma_s_total_MPa": "sigma_s_total"}
    assert work.passed
    assert not work.warnings
    return {key: work[name] for key, name in names.items()} | others


@pytest.mark.parametrize("case", cases("cracking"))
def test_worked_cases(case):
    agree(found_for(case), case["recomputed"], rel=1e-3)


@pytest.mark.parametrize("case", cases("prestress", "sp63-prestress-service"))
def test_the_prestressed_case(case):
    with_prestress = ["xi_R", "h0_strength_mm", "x_mm", "Mult_kNm"]
    agree(found_for(case), case["recomputed"], apart_from=with_prestress, rel=1e-3)


def random_beam(dice):
    h, cover, size = dice.uniform(150, 1000), dice.uniform(20, 50), dice.choice([10, 16, 25])
    b, d = dice.uniform(200, 1000), h - cover - size / 2
    A_s = dice.uniform(0.004, 0.025) * b * d
    return dict(
        M=dice.uniform(100, 400) * A_s * 0.9 * d / 1e6, b=b, h=h, d=d, A_s=A_s, diameter=size,
        cover=cover, concrete=dice.uniform(12, 90), steel=dice.choice(["S240", "S500"]),
        long_term=dice.random() < 0.5, code=dice.choice(["tkp", "en1992"]),
    )  # fmt: skip


def test_widths_agree_with_structuralcodes():
    dice, compared, far = random.Random(1), 0, 0
    for _draw in range(400):
        given = random_beam(dice) | {"spacing": dice.choice([None, dice.uniform(50, 400)])}
        work = cracking.width(**given)
        b, h, d, A_s, c, size = (given[n] for n in ("b", "h", "d", "A_s", "cover", "diameter"))
        f_ct = peer.fctm(given["concrete"])
        if given["M"] * 1e6 <= f_ct * b * h**2 / 6:
            assert work["w_k"] == 0
            continue
        ratio = peer.alpha_e(200_000, peer.Ecm(peer.fcm(given["concrete"])))
        share = ratio * A_s / (b * d)
        x = d * (math.sqrt(share**2 + 2 * share) - share)
        stress = given["M"] * 1e6 / (A_s * (d - x / 3))
        depth = peer.hc_eff(h, d, x)
        rho = A_s / (b * depth)
        k_1 = peer.k1("plain" if given["steel"] == "S240" else "bond")
        s_r = peer.sr_max_close(c, size, rho, k_1, peer.k2(0))
        if (given["spacing"] or 0) > peer.w_spacing(c, size):
            s_r, far = peer.sr_max_far(h, x), far + 1
        k_t = peer.kt("long" if given["long_term"] else "short")
        width = peer.wk(s_r, peer.eps_sm_eps_cm(stress, ratio, rho, k_t, f_ct, 200_000))
        found = [work[name] for name in ("x", "sigma_s", "h_c_eff", "w_k")]
        assert found == pytest.approx([x, stress, depth, width], rel=1e-9)
        compared += 1
    assert compared > 300
    assert far > 40


@pytest.mark.parametrize(("h_f", "A_s2", "phi"), [(60, 600, 0), (200, 600, 2), (60, 0, 2)])
def test_tees_with_top_steel_agree_with_the_section_solver(h_f, A_s2, phi):
    work = cracking.width(**BEAM, b_f=800, h_f=h_f, A_s2=A_s2, d_2=45, phi=phi)
    bars = [("4Ø20", 450), *([(A_s2, 45)] if A_s2 else [])]
    section = rcteach.Section(
        b=300, h=500, b_f=800, h_f=h_f, bars=bars, concrete="C30/37", steel="S500"
    )
    state = section.cracked(120, phi=phi)
    assert work["in_flange"] == (state.x <= h_f)
    assert [work["x"], work["I_II"], work["sigma_s"]] == pytest.approx(
        [state.x, state.I, state.sigma_s]
    )


def test_below_the_cracking_moment_there_is_no_crack_unless_a_greater_load_made_one():
    whole = cracking.width(**BEAM | {"M": 30})
    stages = {name: whole[name] for name in ("M", "b", "h", "d", "A_s", "concrete", "steel")}
    assert whole["w_k"] == 0
    assert whole["sigma_s"] == pytest.approx(rcteach.stages.uncracked(**stages)["sigma_s"])
    assert "M_total" in whole.to_text()
    reopened = cracking.width(**BEAM | {"M": 30, "M_total": 60})
    assert reopened["w_k"] == pytest.approx(0.6 * 234.5 / 4 / 200_000 * 236.6, rel=1e-3)


def test_the_snb_route_is_the_courses_alone_and_is_marked_unconfirmed():
    work = cracking.width(**BEAM, method="snb")
    strain = 234.5 / 200_000 * (1 - 0.5 * (36.21 / 120) ** 2)
    assert work["w_k"] == pytest.approx(1.7 * (50 + 0.1 * 20 / 0.03379) * strain, rel=1e-3)
    assert "unconfirmed" in work.excerpt("eps_sm").to_text()
    with pytest.raises(InputError, match=r"en1992 has no rule.*snb"):
        cracking.width(**BEAM, method="snb", code="en1992")


@pytest.mark.parametrize(("h", "factor"), [(200, 1.3), (550, 1.5), (900, 1.7)])
def test_restraint_cracks_scatter_less_in_thin_members(h, factor):
    wall = TIE | {"b": 1000, "h": h, "N": 3.2 * h, "A_s": 10 * h}
    assert cracking.tie(**wall, method="snb", restraint=True)["beta_w"] == pytest.approx(factor)


def test_the_spacing_comes_from_the_bars_or_is_asked_for():
    slab = BEAM | dict(M=22, b=1000, h=200, d=169, diameter=12, cover=25)
    spaced, counted = (cracking.width(**slab | {"A_s": bars}) for bars in ("Ø12@250", "4Ø12"))
    assert spaced["s_r"] == pytest.approx(1.3 * (200 - spaced["x"]))
    assert not spaced.warnings
    assert "Give their spacing" in counted.warnings[0]


@pytest.mark.parametrize(
    ("change", "warning"), [({"diameter": 16}, "not the size"), ({"cover": 50}, "half a bar")]
)
def test_inputs_that_disagree_are_pointed_out(change, warning):
    assert warning in cracking.width(**BEAM | change).warnings[0]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"M": -10}, "hogging"),
        ({"M_total": 100}, "at least M = 120"),
        ({"A_s": 0}, "no steel"),
        ({"A_s2": 400}, "d_2"),
        ({"cover": None}, "also needs: cover"),
        ({"P": 300, "e_0p": 100}, "no rule here for cracks under prestress"),
        (PRESTRESSED | {"e_0p": 400}, "e_0p = 400"),
        (PRESTRESSED | {"e_0p": None}, "also needs: e_0p"),
        (PRESTRESSED | {"steel": "K1700"}, "also needs: w_max"),
    ],
)
def test_impossible_input_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        cracking.width(**BEAM | change)


def test_an_overloaded_beam_is_a_result():
    work = cracking.width(**BEAM | {"M": 300})
    assert not work["steel_elastic"]
    assert not work["narrow_enough"]


def test_sp63_limits_follow_the_steel_and_the_duration():
    assert cracking.width(**SLAB, M=50, long_term=False)["w_max_short"] == 0.4
    strands = [
        cracking.width(**PRESTRESSED | {"steel": "K1500", "diameter": size}) for size in (9, 12)
    ]
    assert [(each["w_max"], each["w_max_short"]) for each in strands] == [(0.1, 0.2), (0.2, 0.3)]


def test_prestress_closes_the_cracks_when_the_short_term_load_leaves():
    work = cracking.width(**PRESTRESSED | {"M": 300})
    assert work["w_k"] == 0
    assert work["w_short"] == work["w_2"] > 0


def test_the_laboratory_tie():
    tie = dict(N=60, b=100, h=100, A_s="1Ø16", diameter=16, cover=42, concrete=20, steel=550)
    work = cracking.tie(**tie)
    found = [work["N_cr"], work["s_r"], cracking.tie(**tie, method="snb")["s_r"]]
    assert found == pytest.approx([22.1, 413, 209], rel=2e-3)
    rho = 201.06 / 100**2
    assert 2 * work["s_0"] == pytest.approx(work["s_r"] - 3.4 * 42)
    assert cracking.tie(**tie, tau_m=5)["s_0"] == pytest.approx(
        0.25 * 2.21 / 5 * 16 / rho, rel=1e-3
    )
    strain = peer.eps_sm_eps_cm(60e3 / 201.06, work["alpha_e"], rho, 0.4, peer.fctm(20), 200_000)
    assert work["w_k"] == pytest.approx(work["s_r"] * strain, rel=1e-4)


def test_a_tie_under_sp63():
    work = cracking.tie(**cracking.tie.under("sp63", TIE | {"concrete": "B30"}))
    N_cr = 1.75 * (160**2 + 200 / 32.5 * 804.25) / 1000
    spacing = 0.5 * 160**2 / 804.25 * 16
    width = 1.4 * 0.5 * 1.2 * (1 - 0.8 * N_cr / 150) * 150e3 / 804.25 / 200_000 * spacing
    assert [work["N_cr"], work["s_r"], work["w_k"]] == pytest.approx([N_cr, spacing, width], 1e-4)


def test_the_drawn_tie_cracks_between_one_and_two_transfer_lengths_apart():
    work = cracking.tie(**TIE)
    places = sorted([0, 1500, *crack_order(1500, work["s_0"])])
    gaps = [(end - start) / work["s_0"] for start, end in itertools.pairwise(places)]
    assert min(gaps) >= 1
    assert max(gaps) < 2.05
    forces = concrete_forces(work, places)
    assert all(force == 0 for place, force in forces if place in places)
    assert 0.5 < max(force for _place, force in forces) / (1000 * work["N_cr"]) <= 1 + 1e-9


def test_minimum_steel_agrees_with_structuralcodes():
    dice = random.Random(2)
    for _draw in range(100):
        b, h, f_ct = dice.uniform(200, 1000), dice.uniform(150, 1500), dice.uniform(1.5, 4)
        mean = dice.uniform(-0.9, 1.5) * f_ct
        given = dict(b=b, h=h, concrete=30, steel=500, f_ct_eff=f_ct, sigma_s=300)
        work = cracking.minimum_steel(**given, N=mean * b * h / 1000)
        far_face = f_ct + 2 * mean  # compression, when the near face has just reached f_ct
        area = b * h * min(f_ct / (f_ct + far_face), 1)
        k_c = peer.kc_rect_area(h, b, f_ct, work["N"])
        assert work["A_s_min"] == pytest.approx(peer.As_min(area, 300, f_ct, peer.k(h), k_c))
        wall = cracking.minimum_steel(**given, action="tension")
        assert wall["A_s_min"] == pytest.approx(peer.As_min(b * h, 300, f_ct, peer.k(h), 1))


@pytest.mark.parametrize(("action", "h_cr", "k_c"), [("bending", 300, 0.4), ("tension", 600, None)])
def test_the_bar_tables_agree_with_structuralcodes(action, h_cr, k_c):
    for width, highest in ((0.2, 280), (0.3, 360), (0.4, 360)):
        for stress in range(160, highest + 1, 40):
            work = cracking.bar_limits(
                sigma_s=stress, h=600, d=540, concrete=25, w_max=width, action=action
            )
            expected = peer.As_min_2(width, stress, peer.fctm(25), h_cr, 600, 540, kc=k_c)
            assert (work["diameter_max"], work["spacing_max"]) == pytest.approx(expected)


def test_either_bar_size_or_spacing_is_enough():
    thick = cracking.bar_limits.example | {"diameter": 25}
    assert not cracking.bar_limits(**thick).passed
    assert cracking.bar_limits(**thick, spacing=100).passed
    assert not cracking.bar_limits(**thick | {"sigma_s": 460}, spacing=50).passed
