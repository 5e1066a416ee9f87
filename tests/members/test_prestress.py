import math

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from support.draws import for_draws, number, one_of, only_if, whole

import rcteach
from rcteach import InputError, Section, prestress

PRE, POST = prestress.pretensioned.example, prestress.post_tensioned.example


@pytest.mark.parametrize(("number", "rho", "share"), [(1, 8, 19.0), (2, 2.5, 3.90), (3, 4, 8.67)])
def test_final_relaxation_of_each_class(number, rho, share):
    work = prestress.relaxation(
        sigma_pi=1302, f_pk=1860, relaxation_class=number, rho_1000=rho, t=500_000
    )
    assert 100 * work["Delta_sigma_pr"] / 1302 == pytest.approx(share, rel=2e-3)


def test_friction_is_the_solution_of_its_differential_equation():
    slope = 0.19 * (0.6 / 30 + 0.008)
    marched = solve_ivp(lambda x, P: -slope * P, (0, 30), [2000], rtol=1e-10).y[0, -1]
    work = prestress.friction(P_max=2000, mu=0.19, theta=0.6, k=0.008, x=30)
    assert work["Delta_P"] == pytest.approx(2000 - marched)
    assert "d/dβ(P_x) = −P_x" in work.to_text()
    in_degrees = prestress.friction(**work.inputs | {"theta": f"{math.degrees(0.6)}°"})
    assert in_degrees["Delta_P"] == pytest.approx(work["Delta_P"])


@for_draws(
    30, L=number(5, 60), slip=number(1, 10), theta_L=number(0.001, 1),
    mu=one_of(0, 0.05, 0.19, 0.4), ends=one_of("one", "both"), code=one_of("tkp", "en1992", "sp63"),
)  # fmt: skip
def test_the_area_lost_to_draw_in_is_slip_times_stiffness(L, slip, theta_L, mu, ends, code):
    inputs = prestress.draw_in.example | dict(L=L, slip=slip, theta_L=theta_L, mu=mu, ends=ends)
    inputs = prestress.draw_in.under(code, inputs)
    work = prestress.draw_in(**inputs | {"x": 0})
    reach = work.get("l_s", L / 2)

    def lost(x):
        return prestress.draw_in(**inputs | {"x": x})["Delta_sigma_sl"] * work["A_p"]

    area = 1000 * quad(lost, 0, L, points=[reach, L - reach])[0]
    assert area == pytest.approx(
        slip * work["E_p"] * work["A_p"] * (1 + (ends == "both")), rel=1e-6
    )


def test_draw_in_is_continuous_where_it_reaches_the_far_end():
    inputs = prestress.draw_in.example
    work = prestress.draw_in(**inputs)
    just = work["p"] * 30**2 * 1000 / work["E_p"]
    inside, beyond = (prestress.draw_in(**inputs | {"slip": just * k}) for k in (0.9999, 1.0001))
    assert (inside["draw_in_dies_out"], beyond["draw_in_dies_out"]) == (True, False)
    assert inside["P_locked"] == pytest.approx(beyond["P_locked"], rel=1e-4)


def test_elastic_shortening_gives_the_stresses_of_the_transformed_section():
    work = prestress.pretensioned(**PRE)
    steel = work["alpha_p"] * 372
    area = 80_000 + steel
    centroid = (80_000 * 200 + steel * 280) / area
    inertia = work["I_c"] + 80_000 * (centroid - 200) ** 2 + steel * (280 - centroid) ** 2
    force = work["sigma_p1"] * 372
    bottom = force / area + (force * (280 - centroid) - 9e6) * (400 - centroid) / inertia
    assert work["sigma_bot0"] == pytest.approx(bottom)


def test_tendons_stressed_in_turn_lose_the_mean_of_their_losses():
    inputs = prestress.elastic_shortening.example | dict(system="post-tensioned", M_g=0, tendons=5)
    work = prestress.elastic_shortening(**inputs)
    from_one = work["alpha_p"] * 1370 * 372 / 5 * (1 / 80_000 + 80**2 / 1.067e9)
    assert work["Delta_sigma_el"] == pytest.approx(np.mean([k * from_one for k in range(5)]))
    assert prestress.elastic_shortening(**inputs | {"tendons": 1})["Delta_sigma_el"] == 0


def test_the_time_dependent_loss_keeps_tendon_and_concrete_together():
    """Their changes of strain are equal, by the age-adjusted modulus."""
    given = prestress.time_dependent.example
    lost = prestress.time_dependent(**given)["Delta_P"] * 1000
    eased = lost * (1 / 80_000 + 80**2 / 1.067e9)
    concrete = 0.00045 + (2.56 * 8.42 - eased * (1 + 0.8 * 2.56)) / 35_220
    assert (lost / 372 - 0.8 * 54) / 190_000 == pytest.approx(concrete)


def test_heat_curing_by_each_rule_set():
    inputs = dict(tendon_steel="S800", T_max=80)
    assert prestress.heat_curing(**inputs)["Delta_sigma_T"] == pytest.approx(60)
    for concrete, loss in (("C30/37", 75), ("C35/45", 60)):
        work = prestress.heat_curing(**inputs, concrete=concrete, method="snb")
        assert work["Delta_sigma_T"] == loss
    heated = prestress.pretensioned(**PRE | dict(t_0=1, T_max=70, t_heat=8))
    assert heated["t_bed"] == pytest.approx(24 + 8 * 1.14**50)
    assert heated["Delta_sigma_T"] == pytest.approx(47.5)


def test_the_small_losses():
    assert prestress.crushing(D=1.5)["Delta_sigma_w"] == pytest.approx(37)
    assert prestress.crushing(D=4)["Delta_sigma_w"] == 0
    joints = prestress.joints(joints=5, L=25, joint="dry", tendon_steel="Y1860S7")
    assert joints["Delta_sigma_j"] == pytest.approx(19)
    deflected = prestress.deflectors(sigma_p0=1000, theta=0.2, method="snb")
    assert deflected["Delta_sigma_mu"] == pytest.approx(48.77, abs=0.005)
    hot = prestress.electrothermal(sigma_p0=600, tendon_steel="S800", L_bed=6, slip=2, clearance=4)
    assert (hot["shortfall"], hot["Delta_T_req"]) == pytest.approx((20, 24 / 6000 / 1.2e-5))


def test_the_force_falls_with_age_from_its_value_at_transfer():
    works = [prestress.pretensioned(**PRE, t=t) for t in (7, 8, 30, 365, 18_249, 18_250, 36_500)]
    forces = [work["P_mt"] for work in works]
    assert forces[0] == pytest.approx(works[0]["P_m0"])
    assert forces == sorted(forces, reverse=True)


def test_a_second_jack_mirrors_the_first_and_helps_the_far_end():
    def force(x, ends):
        return prestress.post_tensioned(**POST | {"L": 40, "slip": 2}, x=x, ends=ends)["P_m0"]

    assert force(8, "both") == pytest.approx(force(32, "both"))
    assert force(32, "both") > force(32, "one")


def test_deflected_tendons_rub_and_spare_the_ends():
    straight = prestress.pretensioned(**PRE)
    harped = prestress.pretensioned(**PRE, d_p_end=200, mu=0.25)
    assert harped["Delta_sigma_mu"] == pytest.approx(1350 * (1 - math.exp(-0.25 * 2 * 80 / 2000)))
    assert harped["sigma_top_end"] == pytest.approx(harped["sigma_bot_end"])
    assert straight["sigma_top_end"] < 0


@pytest.mark.parametrize(
    ("section", "area", "inertia", "perimeter"),
    [
        (Section(b=200, h=400, concrete="C40/50"), 80_000, 200 * 400**3 / 12, 1200),
        (
            Section.i_beam(b=100, h=400, b_f=300, h_f=80, b_f2=300, h_f2=80, concrete="C40/50"),
            72_000, (300 * 400**3 - 200 * 240**3) / 12, 1800,
        ),
        (
            Section.box(b=300, h=400, wall=80, concrete="C40/50"),
            86_400, (300 * 400**3 - 140 * 240**3) / 12, 1400,
        ),
        (
            Section.hollow_core(b=600, h=400, cores=2, core_diameter=200, concrete="C40/50"),
            240_000 - 2e4 * math.pi, 600 * 400**3 / 12 - 2 * math.pi * 100**4 / 4, 2000,
        ),
        (
            Section.circle(diameter=400, concrete="C40/50"),
            4e4 * math.pi, math.pi * 200**4 / 4, 400 * math.pi,
        ),
        (
            Section.ring(diameter=400, wall=100, concrete="C40/50"),
            3e4 * math.pi, math.pi * (200**4 - 100**4) / 4, 400 * math.pi,
        ),
    ],
)  # fmt: skip
def test_any_shape_of_section(section, area, inertia, perimeter):
    inputs = {name: value for name, value in PRE.items() if name not in ("b", "h", "concrete")}
    work = prestress.pretensioned(section=section, **inputs)
    assert (work["A_c"], work["I_c"], work["u_c"]) == pytest.approx((area, inertia, perimeter))
    assert work["concrete"] == "C40/50"
    assert prestress.pretensioned(**work.inputs).to_dict() == work.to_dict()
    assert (
        rcteach.compare(prestress.pretensioned, section=section, **inputs)["sp63"]["A_c"]
        == work["A_c"]
    )
    beam = dict(L=6, t_0=7, A_p=372, d_p=280, sigma_pm0=1300, sigma_pmt=1100)
    assert "<polygon" in prestress.stresses(section=section, **beam).picture().to_svg()


def test_the_snb_list_is_unconfirmed_and_shares_no_loss_with_the_eurocode():
    work = prestress.pretensioned(**PRE, method="snb", diameter=12)
    assert work["Delta_sigma_pr"] == pytest.approx((0.22 * 1350 * 1.1 / 1860 - 0.1) * 1350)
    assert work["Delta_sigma_gr"] == pytest.approx(190_000 * 3.05 / 50_000)
    assert (work["Delta_sigma_f"], work["t"]) == (30, 100)
    assert "Delta_sigma_r0" not in work
    assert "Delta_sigma_r" not in work
    flagged = {step["name"] for step in work.to_dict()["steps"] if step["unconfirmed"]}
    losses = {f"Delta_sigma{end}" for end in ("", "_pr", "_gr", "_f", "_el", "_csr")}
    assert losses <= flagged


@pytest.mark.parametrize(
    ("calculation", "change", "message"),
    [
        ("pretensioned", {"method": "snb", "code": "en1992"}, 'en1992 has no rule here for method'),
        ("pretensioned", {"tensioning": "electrothermal"}, "no rule here for electrothermal"),
        ("pretensioned", {"sigma_p0": 50}, "larger than the prestress"),
        ("pretensioned", {"slip": 400}, "larger than the prestress"),
        ("pretensioned", {"sigma_p0": 2000}, "sigma_p0 = 2000.*would break"),
        ("pretensioned", {"RH": 101}, "RH = 101.*at most 100"),
        ("pretensioned", {"t": 3}, "before the loading"),
        ("pretensioned", {"x": 7}, "within the length"),
        ("pretensioned", {"d_p": 400}, "less than h"),
        ("pretensioned", {"L_bed": 5}, "at least as long"),
        ("pretensioned", {"slip": None}, "also needs: slip"),
        ("pretensioned", {"t_0": None}, "also needs: t_0"),
        ("pretensioned", {"b": None}, "also needs: b"),
        ("pretensioned", {"section": "I"}, "give an rcteach.Section"),
        ("pretensioned", {"tendon_steel": "S500"}, "no such class"),
        ("post_tensioned", {"joints": 3}, "no rule here for Delta_sigma_j"),
        ("relaxation", {"tendon_steel": None}, "also needs"),
        ("stresses", {"sigma_pmt": 1400}, "cannot leave more"),
    ],
)  # fmt: skip
def test_impossible_input_gets_a_plain_message(calculation, change, message):
    calculation = getattr(prestress, calculation)
    with pytest.raises(InputError, match=message):
        calculation(**calculation.example | change)


@pytest.mark.parametrize(("code", "clause"), [("tkp", "5.10.2.1"), ("sp63", "9.1.1")])
def test_too_hard_a_pull_is_a_failed_check_with_its_clause(code, clause):
    work = prestress.pretensioned(**prestress.pretensioned.under(code, PRE | {"sigma_p0": 1550}))
    (step,) = (step for step in work.to_dict()["steps"] if step["name"] == "jacking_within_limit")
    assert not work.passed
    assert step["value"] is False
    assert step["ref"].endswith(clause)


def test_transfer_length_by_hand():
    inputs = prestress.transfer_length.example | dict(release="sudden", sigma_pmt=1100)
    work = prestress.transfer_length(**inputs)
    l_pt = 1.25 * 0.19 * 12.5 * 1320 / (3.2 * 0.7 * 0.7788 * 3.509 / 1.5)
    l_bpd = 1.2 * l_pt + 0.19 * 12.5 * (1470.4 - 1100) / (1.2 * 0.7 * 3.509 / 1.5)
    assert (work["l_pt"], work["l_bpd"]) == pytest.approx((l_pt, l_bpd), rel=2e-4)


def test_camber_against_the_load_that_a_tendon_balances():
    beam = dict(L=10, P_m0=1000, z_cp=200, E_cm=30_000, I_c=5e9)
    assert prestress.camber(**beam, g=0)["a_0"] == pytest.approx(1e6 * 200 * 1e8 / (8 * 1.5e14))
    balanced = prestress.camber(**beam, e_end=0, g=8 * 1000 * 0.2 / 10**2, P_mt=1000, phi=2)
    assert (balanced["a_0"], balanced["a_t"]) == pytest.approx((0, 0), abs=1e-9)


@for_draws(
    30, A_p=number(100, 3500), sigma=whole(0, 1300), flanged=one_of(False, True),
    A_s=one_of(0, 600), A_s2=one_of(0, 400, 3000), f_ck=number(30, 90),
)  # fmt: skip
def test_resistance_agrees_with_the_section_solver(A_p, sigma, flanged, A_s, A_s2, f_ck):
    shape = dict(b=250, h=700, concrete=f_ck, **({"b_f": 700, "h_f": 90} if flanged else {}))
    code = rcteach.code("en1992")
    work = prestress.resistance(
        **shape, A_p=A_p, d_p=600, tendon_steel="S1400", sigma_pmt=sigma, steel="S500", code=code,
        A_s=A_s, d=650, A_s2=A_s2, d_2=60,
    )  # fmt: skip
    only_if(work["x_eff"] < 500)
    # The solver has one modulus for all steel, so the tendon's is brought in through its area.
    stiffer = 205 / 200
    section = Section(
        **shape, bars=[(A_s, 650), (A_s2, 60)], steel="S500", code=code,
        tendons=[(A_p * stiffer, 600, sigma / 205_000)], tendon_steel=1400 / stiffer,
    )  # fmt: skip
    assert work["M_Rd"] == pytest.approx(section.ultimate(block="rectangle").M, rel=1e-6)


def test_prestress_delays_cracking_and_hardly_changes_strength():
    work = prestress.twins(**prestress.twins.example)
    assert work["M_cr"] == pytest.approx(78.8, rel=0.04)  # the reference run, on the concrete alone
    assert work["M_cr_twin"] == pytest.approx(18.7, rel=0.06)
    assert work["uncracked"]
    assert not work["twin_uncracked"]
    light = prestress.twins(**work.inputs | {"A_p": 150})
    assert light["gain_u"] == pytest.approx(1, abs=0.002)
    same = prestress.twins(**work.inputs | {"sigma_pmt": 0})
    assert (same["gain_cr"], same["gain_u"]) == (1, 1)


def test_the_waterfall_adds_up():
    for inputs in (PRE, prestress.pretensioned.under("sp63", PRE | {"t_0": None})):
        (panel,) = prestress.pretensioned(**inputs).picture().panels
        boxes = [shape.points for shape in panel.shapes if hasattr(shape, "fill")]
        drops = sum(right - left for (left, _), (right, _), *_ in boxes if left)
        assert boxes[0][1][0] - drops == pytest.approx(boxes[-1][1][0])


def test_sp63_has_a_lower_limit_at_transfer_for_the_face_that_loads_press_further():
    beam = dict(b=200, h=400, L=6, concrete="B40", f_cp=20, A_p=1000, d_p=200, code="sp63")
    stressed = dict(tendon_steel="K1500", sigma_pm0=1150, sigma_pmt=900)
    work = prestress.stresses(**beam, **stressed)
    top = 1150e3 / (80_000 + 1000 * 195 / 36) + 9e6 / (200 * 400**2 / 6)
    assert work["sigma_top0"] == pytest.approx(top)
    assert 0.7 * 20 < top < 0.9 * 20
    assert work["transfer_within_limit"]
    assert not work["top_within_limit"]
    assert not work.passed
    assert prestress.stresses(**beam | {"f_cp": 22}, **stressed).passed


@pytest.mark.parametrize(("stress", "words"), [(-3, "in tension"), (150, "go slack")])
def test_a_doubtful_loss_with_time_is_warned_of(stress, words):
    work = prestress.time_dependent(**prestress.time_dependent.example | {"sigma_c_QP": stress})
    assert words in work.warnings[0]


def test_top_bars_above_a_capped_block_have_only_the_stress_of_their_strain():
    beam = dict(b=400, h=330, A_p=1300, d_p=250, tendon_steel="Y1860S7", sigma_pmt=850)
    beam |= dict(A_s2=1500, d_2=70, concrete="C40/50", steel="S500")
    work = prestress.resistance(**beam)
    x = 250 * 0.0035 / (0.0035 + (1860 / 1.1 / 1.15 - 850) / 190_000)
    top = 200_000 * 0.0035 * (x - 70) / x
    moment = 40 / 1.5 * 400 * 0.8 * x * (250 - 0.4 * x) + top * 1500 * (250 - 70)
    assert top < 435
    assert work["M_Rd"] == pytest.approx(moment / 1e6)
    assert work["M_Rd"] <= prestress.resistance(**beam, code="en1992")["M_Rd"]
