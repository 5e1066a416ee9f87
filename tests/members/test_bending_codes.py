"""Bending under SP 63 and DBN: worked cases, second methods, and design against check."""

import random

import numpy as np
import pytest
from support.cases import agree, cases, named

from rcteach import InputError, Section, bending, materials, stages

CASES = cases("bending-codes")
SUSTAINED = "sp63 gamma_b1=0.9"
DBN_BEAM = dict(b=250, d=450, concrete="C20/25", steel="A400C", code="dbn")
DBN_STEELS = {
    "A240C": "A240C", "A400C": "A400C", "A500C-8-22": "A500C", "A500C-25-40": "A500C-25",
    "B500": "B500",
}  # fmt: skip


def starting(prefix):
    return pytest.mark.parametrize("case", cases("bending-codes", prefix))


def near(value):
    return pytest.approx(value, rel=1e-4)


@starting("sp63-bend")
def test_limit_forces(case):
    given, expected = case["given"], case["recomputed"]
    shape = dict(b=given["b_mm"], h=given["h_mm"], b_f=given.get("bf_mm"), h_f=given.get("hf_mm"))
    shape |= dict(concrete="B15", steel="A400", code=SUSTAINED)
    inputs = dict(
        d=given["h_mm"] - given["a_mm"], A_s=given["As_mm2"], M_Ed=given["M_kNm"], **shape
    )
    work = bending.resistance(**inputs)
    assert (work["x_eff"], work["M_Rd"]) == near((expected["x_mm"], expected["Mult_kNm"]))
    assert work.passed == expected["passes"]
    if case["id"] == "sp63-bend-rect":
        assert work["xi_eff_lim"] == near(expected["xi_R"])
        return
    assert work["x_eff_lim"] == near(expected["x_R_mm"])
    rows = [(given["As_mm2"] / 2, given["h_mm"] - up) for up in given["bar_rows_from_bottom_mm"]]
    assert near(expected["Mult_deformation_model_kNm"]) == Section(bars=rows, **shape).ultimate().M


@starting("sp63-ndm")
def test_the_deformation_model(case):
    given, expected = case["given"], case["recomputed"]
    half, N = given["h_mm"] / 2, -given["N_kN"]
    concrete, steel = ("B15", "A400") if given["Rs_MPa"] == 350 else ("B25", "A500")
    bars = [
        (area, half + z) for area, z in zip(given["bar_areas_mm2"], given["bar_z_mm"], strict=True)
    ]
    section = Section(
        b=given["b_mm"], h=2 * half, bars=bars, concrete=concrete, steel=steel, code=SUSTAINED
    )
    assert near(expected["Mult_kNm"]) == section.ultimate(N).M
    state = section.state(given["M_kNm"], N, mean=False)
    found = state.curvature, state.curvature * half / 1000 - state.eps_c, state.eps_c, state.eps_s
    names = "curvature_per_m", "eps0", "eps_b_max_abs", "eps_s_max"
    assert found == near(tuple(expected[name] for name in names))
    curvature = case["printed"]["curvature_per_m"] / 1000
    model = section.ultimate(N).analysis.model
    plane = model.plane(curvature * half - case["printed"]["eps0"], curvature)
    assert pytest.approx(expected["N_of_printed_plane_kN"], abs=0.01) == -plane.N / 1e3
    assert near(expected["M_of_printed_plane_kNm"]) == plane.M / 1e6


@starting("sp63-frp")
def test_frp(case):
    work = bending.frp(b=250, d=450, A_f=1257, f_fk=800, E_f=50_000, concrete="B30")
    found = named(
        work, Rf_MPa="f_fd", xi_R="xi_eff_lim", x_at_rupture_mm="x_eff_0", x_R_mm="x_eff_lim",
        x_mm="x_eff", sigma_f_MPa="sigma_f", Mult_kNm="M_Rd",
    )  # fmt: skip
    agree(found, case["recomputed"], rel=1e-4)


@pytest.mark.parametrize("area", [300, 900, 1257, 3000])
def test_frp_agrees_with_the_section_solver(area):
    work = bending.frp(**bending.frp.example | {"A_f": area})
    section = Section(
        b=250, h=500, frp=[(area, 450, 50_000, work["f_fd"])], concrete="B30", code="sp63"
    )
    assert work["M_Rd"] == near(section.ultimate(block="rectangle").M)
    assert work["M_Rd"] > section.ultimate(block="bilinear").M


def test_frp_keeps_less_strength_outdoors_and_under_sustained_load():
    example = bending.frp.example
    assert bending.frp(**example, outdoors=True)["f_fd"] == near(0.7 * 800 / 1.5)
    assert bending.frp(**example | {"code": SUSTAINED}, fibre="carbon")["f_fd"] == near(480)


@starting("a2")
def test_dbn_steels(case):
    found = [materials.steel(steel=name, code="dbn") for name in DBN_STEELS.values()]
    assert [work["f_yd"] for work in found] == case["printed"]["fyd_MPa"]
    assert [work["f_yk"] / work["gamma_s"] for work in found] == near(case["recomputed"]["fyd_MPa"])


@starting("a3")
def test_dbn_block_factors(case):
    K, top = case["given"]["K"], case["given"]["eta_u"]
    work = bending.resistance(**DBN_BEAM, A_s=800, assume={"k_curve": K, "eta_u": top})
    found = named(work, omega="omega", phi="phi_block", chi="chi", one_minus_phi_over_omega="k_2")
    found["phi_over_omega"] = 1 - work["k_2"]
    found["eta_u_minimising_chi"] = bending.curve_table(K).rows[0][1]
    agree(found, case["recomputed"], rel=1e-4)


@starting("a4")
def test_dbn_limits(case):
    given, steel = case["given"], DBN_STEELS[case["id"][3:]]
    for index, (K, peak) in enumerate(zip(given["K"], given["eps_c1_permille"], strict=True)):
        assume = {"k_curve": K, "eps_c1": peak / 1000}
        work = bending.reinforcement(**DBN_BEAM | {"steel": steel}, M_Ed=100, assume=assume)
        assert work["xi_lim"] == near(case["recomputed"]["xi_R"][index])
        assert work["alpha_m_lim"] == near(case["recomputed"]["alpha_R"][index])


@starting("a5")
def test_dbn_design_rows(case):
    given = case["given"]
    # The table runs on past the limit as if the steel still yielded.
    assume = {"k_curve": given["K"], "eta_u": given["eta_u"], "steel_yields": True}
    works = [
        bending.resistance(**DBN_BEAM, A_s=ratio * 14.5 * 250 * 450 / 364, assume=assume)
        for ratio in given["mech_ratio"]
    ]
    found = {name: [work[name] for work in works] for name in ("xi", "zeta")}
    found["alpha_m"] = [work["M_Rd"] * 1e6 / (14.5 * 250 * 450**2) for work in works]
    agree(found, case["recomputed"], rel=1e-4)


@starting("c-section")
def test_dbn_design(case):
    work = bending.reinforcement(**DBN_BEAM, M_Ed=120, assume={"k_curve": case["given"]["K"]})
    found = {name: work[name] for name in ("eta_u", "omega", "chi", "alpha_m", "xi", "zeta")}
    agree(found | {"As_mm2": work["A_s"]}, case["recomputed"], rel=1e-4)


def test_generated_tables_give_the_published_ones():
    # C30/35 has K = 2.5 to three figures.
    published = {each.id: each.values[0]["printed"] for each in CASES}
    rows = bending.design_table("C30/35", "A240C", code="dbn").rows
    found = np.array([rows[step - 1][1:] for step in (5, 10, 20, 30, 40, 50)]).T
    table = [published["a5-K2.5"][key][:6] for key in ("xi", "zeta", "alpha_m")]
    assert found == pytest.approx(np.array(table), abs=6e-4)
    for row, name in zip(bending.limit_table("C30/35", code="dbn").rows, DBN_STEELS, strict=True):
        expected = [published[f"a4-{name}"][key][1] for key in ("xi_R", "alpha_R")]
        assert [row[1], row[3]] == pytest.approx(expected, abs=6e-4)
    limits = [row[1] for row in bending.limit_table("B25", code="sp63").rows[:3]]
    assert limits == pytest.approx([0.615, 0.533, 0.493], abs=5e-4)
    with pytest.raises(InputError, match="K = 1: "):
        bending.curve_table([1])


def test_dbn_resistance_is_the_greatest_moment_at_any_top_strain():
    beam = DBN_BEAM | {"A_s": 1500}
    moments = [
        bending.moment_at_strain(**beam, eps_c=each)["M"]
        for each in np.linspace(2e-4, 0.00344, 200)
    ]
    assert max(moments) == pytest.approx(bending.resistance(**beam)["M_Rd"], rel=1e-5)
    section = Section(
        b=250, h=500, bars=[(1500, 450)], concrete="C20/25", steel="A400C", code="dbn"
    )
    curve = section.moment_curvature(points=400)
    assert near((max(moments), moments[-1])) == (curve.peak.M, curve.failure.M)
    elastic = section.state(moments[30], mean=False)
    assert elastic.eps_c == near(np.linspace(2e-4, 0.00344, 200)[30])


@pytest.mark.parametrize(
    ("A_s", "A_s2", "b_f"), [(1500, 0, None), (4000, 0, None), (2500, 600, None), (2600, 300, 600)]
)
def test_dbn_working_agrees_with_the_section_solver(A_s, A_s2, b_f):
    flange = dict(b_f=b_f, h_f=b_f and 80)
    work = bending.resistance(**DBN_BEAM, A_s=A_s, A_s2=A_s2, d_2=45, **flange)
    section = Section(
        b=250, h=500, bars=[(A_s, 450), (A_s2, 45)], concrete="C20/25", steel="A400C", code="dbn",
        **flange,
    )  # fmt: skip
    greatest = section.ultimate()
    plane = greatest.analysis.model.plane(work["eps_cu"], work["eps_cu"] / work["x"])
    assert pytest.approx((0, work["M_Rd"]), abs=1e-3) == (plane.N, plane.M / 1e6)
    assert work["M_Rd"] <= greatest.M * (1 + 1e-9)
    on_the_safe_side = any("safe side" in note for note in work.to_dict()["notes"])
    assert on_the_safe_side == (A_s > 1500)
    assert on_the_safe_side or work["M_Rd"] == pytest.approx(greatest.M)


def test_dbn_says_what_it_lacks_and_what_is_provisional():
    assert "dbn has no rule here: A_s,min" in str(bending.resistance(**DBN_BEAM, A_s=800))
    assert "ε_ud" in bending.resistance(**DBN_BEAM, A_s=200).warnings[0]
    assert "ε_cu1" in bending.resistance(**DBN_BEAM | {"concrete": "C50/60"}, A_s=2000).warnings[0]
    with pytest.raises(InputError, match='no rule here for block = "rectangle"'):
        bending.resistance(**DBN_BEAM, A_s=800, block="rectangle")
    with pytest.raises(InputError, match="dbn has no rule here"):
        bending.bars(M_Ed=100, b=250, h=500, concrete="C20/25", steel="A400C", code="dbn")
    steps = materials.concrete(concrete="С20/25", code="ДБН").to_dict()["steps"]
    assert {s["name"] for s in steps if s["unconfirmed"]} == {"f_ctm", "f_ctk", "E_cm", "f_ctd"}


@pytest.mark.parametrize(
    ("bars", "steel", "warns"),
    [("3Ø22", "A500C", 0), ("3Ø25", "A500C", 1), ("3Ø25", "A500C-25", 0)],
)
def test_thick_bars_of_a500c_have_their_own_class(bars, steel, warns):
    assert len(bending.resistance(**DBN_BEAM | {"steel": steel}, A_s=bars).warnings) == warns
    section = Section(b=250, h=500, bars=[(bars, 450)], concrete="C20/25", steel=steel, code="dbn")
    assert len(section.ultimate().warnings) == warns


@pytest.mark.parametrize("code", ["sp63", "dbn"])
def test_stages_need_mean_strengths(code):
    with pytest.raises(InputError, match=f"{code} has no rule here for f_cm"):
        stages.failure(**stages.failure.under(code, stages.failure.example))


def test_sp63_materials_read_truly():
    text = str(materials.concrete(concrete="B25", code="sp63"))
    assert "Initial modulus of the concrete: E_b = 30000" in text
    stated = "".join(part for part in text.split("\n\n") if not part.startswith("Left out"))
    assert not any(word in stated for word in ("parabola", "Secant", "Mean"))
    steel = materials.steel(steel="A500", code="sp63")
    assert [steel[name] for name in ("f_yd", "f_ycd", "f_ywd")] == [435, 400, 300]
    assert materials.steel(steel="A500", code=SUSTAINED)["f_ycd"] == 435
    assert materials.steel(steel="A400", code="sp63 gamma_s=1")["f_yd"] == 400


SP_BEAM = dict(b=300, d=560, concrete="B25", steel="A500", code="sp63")


def test_limit_forces_credit_the_top_steel_with_its_strength():
    x = (435 * 2000 - 400 * 600) / (14.5 * 300)
    expected = 14.5 * 300 * x * (560 - x / 2) + 400 * 600 * (560 - 90)
    assert bending.resistance(**SP_BEAM, A_s=2000, A_s2=600, d_2=90)["M_Rd"] == near(expected / 1e6)


@pytest.mark.parametrize(
    ("area", "lever"), [(2000, 520), (400, 560 - 435 * 400 / (14.5 * 300) / 2)]
)
def test_two_layers_that_balance_each_other_form_a_couple(area, lever):
    work = bending.resistance(**SP_BEAM, A_s=area, A_s2=1.2 * area, d_2=40)
    assert work["M_Rd"] == near(435 * area * lever / 1e6)


def test_a_section_weaker_than_its_cracking_moment_needs_a_margin():
    beam = SP_BEAM | {"steel": "A240", "M_Ed": 30}
    plain, raised = bending.reinforcement(**beam)["A_s"], bending.reinforcement(**beam, h=600)
    assert raised["M_cr"] == near(1.3 * 1.55 * 300 * 600**2 / 6e6)
    assert 1.15 <= raised["A_s"] / plain < 1.16
    assert not bending.resistance(**beam, h=600, A_s=plain).passed


@pytest.mark.parametrize(
    ("changes", "width"),
    [
        ({"position": "end"}, 200 + 2 * (0.2 * 950 + 0.1 * 5100)),
        ({"position": "inner", "span": 3, "code": "dbn"}, 200 + 2 * (0.2 * 950 + 210)),
        ({"span": 1.5}, 200 + 2 * 300),
        ({"code": "sp63"}, 2100),
        ({"code": "sp63", "span": 3}, 200 + 2 * 500),
        ({"code": "sp63", "h": 800}, 200 + 12 * 70),
        ({"code": "sp63", "h": 800, "cross_ribs": True}, 2100),
        ({"code": "sp63", "spacing": None, "overhang": 900}, 200 + 12 * 70),
        ({"code": "sp63", "spacing": None, "overhang": 900, "h": 800}, 200 + 6 * 70),
        ({"code": "sp63", "spacing": None, "overhang": 900, "h": 1500}, 200),
    ],
)
def test_flange_width(changes, width):
    assert bending.flange_width(**bending.flange_width.example | changes)["b_f"] == near(width)


def random_beam(chance, code):
    rules = bending.resistance.rules_for({"code": code})
    b, d = chance.uniform(100, 500), chance.uniform(200, 900)
    beam = dict(b=b, d=d, h=d + 50, d_2=chance.uniform(25, 0.15 * d), code=code)
    beam["concrete"] = chance.choice(rules.concretes.classes).name
    beam["steel"] = chance.choice([s for s in rules.steels.classes if not s.prestressing]).name
    if chance.random() < 0.6:
        beam |= dict(b_f=b * chance.uniform(1, 12), h_f=chance.uniform(0.08, 0.3) * d)
    strength = materials.concrete(concrete=beam["concrete"], code=code)["f_cd"]
    full = strength * d * (b * d / 2 + (beam.get("b_f", b) - b) * beam.get("h_f", 0))
    return beam | {"M_Ed": chance.choice([0.05, 1.1, 1.1]) * chance.random() * full / 1e6}


@pytest.mark.parametrize("code", ["tkp", "en1992", "sp63", "dbn"])
def test_every_design_passes_its_own_check(code):
    chance = random.Random(code)
    for _draw in range(150):
        beam = random_beam(chance, code)
        design = bending.reinforcement(**beam)
        check = bending.resistance(**beam, A_s=design["A_s"], A_s2=design["A_s2"])
        assert check["strong_enough"], beam
        assert check.passed == design.passed, beam


def test_bars_chosen_under_sp63_pass_their_check():
    chance = random.Random(1)
    for _draw in range(12):
        b, h = chance.randrange(200, 400, 10), chance.randrange(400, 800, 10)
        beam = dict(b=b, h=h, concrete="B25", steel="A500", code="sp63")
        beam["M_Ed"] = chance.uniform(0.01, 0.33) * 14.5 * b * h**2 / 1e6
        chosen = bending.bars(**beam)
        placed = {name: chosen[name] for name in ("d", "A_s", "A_s2", "d_2") if name in chosen}
        check = bending.resistance(**beam, **placed)
        assert chosen.passed
        assert check.passed
        assert check.get("steel_yields", True)
