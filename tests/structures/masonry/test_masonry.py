import math

import pytest
from support.cases import agree, cases
from support.chapters import chapter_text

from rcteach import InputError, masonry

BRICK = {"units": "clay", "f_b": 16, "f_m": 10}
WALL, BEARING, BEAM = masonry.wall.example, masonry.bearing.example, masonry.beam.example


def strength_table(given):
    # The table takes no notice of the cap on the mortar.
    return {
        f"fk_{name}_MPa": [
            [
                masonry.strength(
                    units="clay", mortar=mortar, f_b=f_b, f_m=f_m, assume={"f_m_ef": f_m}
                )["f_k"]
                for f_m in given[f"fm_{name}_MPa"]
            ]
            for f_b in given["fb_MPa"]
        ]
        for name, mortar in (("standard", "general"), ("light", "light"))
    }


def capped_mortar(given):
    works = [
        masonry.strength(units="clay", f_b=f_b, f_m=given["fm_MPa"]) for f_b in given["fb_MPa"]
    ]
    return {"fm_used_MPa": [w["f_m_ef"] for w in works], "fk_MPa": [w["f_k"] for w in works]}


def brick_wall(given):
    material = masonry.strength(units="clay", f_b=given["fb_MPa"], f_m=given["fm_MPa"])
    top = given["N_top_kN_m"]
    work = masonry.wall(
        t=given["t_mm"], h=given["h_mm"], f_d=material["f_d"], N_top=top,
        M_top=given["M_top_kNm_m"], G=2 * (given["N_mid_kN_m"] - top),
    )  # fmt: skip
    names = {"hef_mm": "h_ef", "slenderness": "slenderness", "e_init_mm": "e_init"}
    names |= {"e_i_mm": "e_top", "Phi_i": "Phi_top", "NRd_top_kN_m": "N_Rd_top", "e_k_mm": "e_k"}
    names |= {"e_mk_mm": "e_mid", "Phi_m": "Phi_mid", "NRd_mid_kN_m": "N_Rd_mid"}
    found = {key: work[name] for key, name in names.items()}
    return found | {"fk_MPa": material["f_k"], "fd_MPa": material["f_d"]}


def slender_wall(given):
    moment = given["M_mid_kNm_m"]
    work = masonry.wall(
        t=given["t_mm"], h=given["hef_mm"], floors="timber", f_d=given["fd_MPa"],
        N_top=given["N_mid_kN_m"], M_top=moment, M_bot=moment, phi_inf=given["phi_inf"],
    )  # fmt: skip
    names = {"slenderness": "slenderness", "e_m_mm": "e_m", "e_k_mm": "e_k", "e_mk_mm": "e_mid"}
    names |= {"Phi_m": "Phi_mid", "NRd_kN_m": "N_Rd"}
    return {key: work[name] for key, name in names.items()}


def joints(given):
    kinds = {"filled": {}, "open_perpends": {"open_perpends": True}}
    kinds["shell_bedded"] = {"bedded": given["g_over_t"]}
    brick = {"units": "clay", "f_b": given["fb_MPa"], "f_m": given["fm_MPa"]}
    return {
        f"fvk_{name}_MPa": [
            masonry.shear(**brick, **kind, sigma_d=s)["f_vk"] for s in given["sigma_d_MPa"]
        ]
        for name, kind in kinds.items()
    }


def beam_end(given):
    work = masonry.bearing(
        t=given["t_mm"], a=given["bearing_length_along_wall_mm"], c=given["bearing_depth_mm"],
        a_1=given["a1_mm"], h_c=given["hc_mm"], f_d=given["fd_MPa"],
    )  # fmt: skip
    names = {"lefm_mm": "l_efm", "beta_uncapped": "beta_0", "beta": "beta", "NRdc_kN": "N_Rd"}
    return {key: work[name] for key, name in names.items()} | {
        "Ab_over_Aef": work["A_b"] / work["A_ef"],
        "eccentricity_mm": work["e"],
        "eccentricity_limit_mm": work.step("central_enough").computed[1],
    }


def three_beams(given):
    section = {"b": given["b_mm"], "d": given["d_mm"], "f_d": given["fd_MPa"]}
    works = [
        masonry.beam(**section, A_s=a, assume={"f_yd": given["fyd_MPa"]}) for a in given["As_mm2"]
    ]
    return {
        "z_mm": [w["z"] for w in works],
        "As_fyd_z_kNm": [w["F_s"] * w["z"] / 1000 for w in works],
        "cap_kNm": works[0]["M_lim"],
        "MRd_kNm": [w["M_Rd"] for w in works],
    }


SOLVERS = {
    "st-masonry-table": strength_table,
    "st-masonry-fm-cap": capped_mortar,
    "st-masonry-wall": brick_wall,
    "st-masonry-slender": slender_wall,
    "st-masonry-shear": joints,
    "st-masonry-bearing": beam_end,
    "st-masonry-beam": three_beams,
}


@pytest.mark.parametrize("case", cases("masonry"))
def test_worked_cases(case):
    found = SOLVERS[case["id"]](case["given"])
    of_the_print = {"max_abs_difference_MPa"} & case["recomputed"].keys()
    agree(found, case["recomputed"], apart_from=of_the_print, rel=1e-4)


def test_strength_scales_with_its_materials():
    single = masonry.strength(**BRICK | {"f_m": 5})["f_k"]
    assert masonry.strength(**BRICK | {"f_b": 32})["f_k"] == pytest.approx(2 * single)


@pytest.mark.parametrize(
    ("change", "step", "value"),
    [
        ({"longitudinal_joint": True}, "K", 0.32),
        ({"bedded": 0.4}, "K", 0.2),
        ({"bedded": 0.7}, "K", 0.3),
        ({"group": 2, "f_b": 50}, "f_b_ef", 35),
        ({"group": 2, "f_b": 8}, "f_m_ef", 8),
        ({"mortar": "light", "f_m": 15}, "f_m_ef", 10),
        ({"units": "aerated", "mortar": "thin"}, "f_k", 0.7 * 12.5**0.7),
        ({"category": "II", "execution": 1}, "gamma_M", 2.2),
        ({"accidental": True}, "gamma_M", 1.3),
    ],
)
def test_modifiers_of_the_strength(change, step, value):
    assert masonry.strength(**BRICK | change)[step] == pytest.approx(value)


def test_tables_take_the_weaker_row():
    assert masonry.shear(**BRICK | {"f_m": 9.9}, sigma_d=0)["f_vk"] == 0.2
    assert masonry.flexure(**BRICK | {"f_m": 4.9})["f_xk2"] == 0.5
    assert masonry.flexure(**BRICK)["f_xk1"] == 0.3
    assert masonry.bond(infill="M15", ribbed=False)["f_bod"] == pytest.approx(1.4 / 2.5)


@pytest.mark.parametrize(
    ("calculation", "change", "message"),
    [
        (masonry.strength, {"mortar": "thin"}, "mortar.*general, light"),
        (masonry.strength, {"units": "stone", "group": 2}, "only in group 1"),
        (masonry.shear, {"units": "stone"}, "units.*clay, silicate"),
        (masonry.shear, {"units": "aggregate", "f_m": 5}, "starts at 10"),
        (masonry.wall, {"h": 6000, "phi_inf": None}, "also needs: phi_inf"),
        (masonry.wall, {"edges": 2}, "also needs: length"),
        (masonry.wall, {"length": 200}, "thinner side"),
        (masonry.bearing, {"c": 400}, "deeper than the wall"),
        (masonry.beam, {"q": 20}, "also needs: l_n"),
    ],
)
def test_refusals(calculation, change, message):
    with pytest.raises(InputError, match=message):
        calculation(**calculation.example | change)


@pytest.mark.parametrize("moment", [6, 15, -25])
def test_the_block_at_the_top_is_centred_on_the_force(moment):
    work = masonry.wall(**WALL | {"M_top": moment})
    depth = work["N_Rd_top"] / work["f_d"]
    assert (work["t"] - depth) / 2 == pytest.approx(abs(moment) / 0.3 + work["h_ef"] / 450)


def test_an_eccentric_floor_does_not_clamp_the_wall():
    assert [masonry.wall(**WALL | {"M_top": M})["rho_2"] for M in (18, 19)] == [0.75, 1]


def test_a_force_outside_the_wall_is_a_failure_and_not_an_error():
    work = masonry.wall(**WALL | {"M_top": 40, "M_bot": 40})
    assert (work["N_Rd_top"], work["N_Rd_mid"], work.passed) == (0, 0, False)


@pytest.mark.parametrize("height", [2000, 4000, 6500])
def test_mid_height_agrees_with_the_form_for_a_modulus_of_1000_f_k(height):
    work = masonry.wall(**WALL | {"h": height, "floors": "timber"})
    share = work["e_mid"] / 250
    u = (height / 250 - 2) / (23 - 37 * share)
    assert work["Phi_mid"] == pytest.approx((1 - 2 * share) * math.exp(-(u**2) / 2), abs=0.005)


@pytest.mark.parametrize(("edges", "limit"), [(1, 3.5), (2, 1.15)])
def test_the_two_rules_for_cross_walls_meet(edges, limit):
    wall = WALL | {"floors": "timber", "edges": edges}
    long, short = (masonry.wall(**wall, length=k * 4500 / limit)["rho_n"] for k in (1.001, 0.999))
    assert long == pytest.approx(short, rel=0.015)


def test_a_small_pier():
    assert masonry.wall(**WALL, length=380)["k_A"] == pytest.approx(0.985)


@pytest.mark.parametrize(("edges", "limit"), [(1, 3750), (2, 7500)])
def test_distant_cross_walls_add_no_resistance(edges, limit):
    near, far = (masonry.wall(**WALL, edges=edges, length=each) for each in (limit - 1, limit))
    assert near["N_Rd"] > far["N_Rd"] == masonry.wall(**WALL)["N_Rd"]


def test_effective_thickness():
    assert masonry.piers(t=200, t_p=500, b_p=500, s_p=4000)["rho_t"] == pytest.approx(1.5)
    assert masonry.cavity(t=120, t_1=120)["t_ef"] ** 3 == pytest.approx(2 * 120**3)
    stiff = masonry.cavity(t=120, t_1=120, k_tef=5)
    assert stiff["t_ef"] ** 3 == pytest.approx(3 * 120**3)
    assert "up to twice" in stiff.warnings[0]


def test_limits_of_the_gain_under_a_bearing():
    changes = [{"a_1": 0}, {"a_1": 2000}, {"group": 2}, {"group": 2, "spreader": True}]
    assert [masonry.bearing(**BEARING | each)["beta"] for each in changes] == [1.25, 1.5, 1, 1.5]
    assert masonry.bearing(**BEARING, a_2=400)["l_efm"] == 900
    assert not masonry.bearing(**BEARING | {"c": 180}).passed


def test_more_steel_never_weakens_a_beam():
    moments = [masonry.beam(**BEAM | {"A_s": area})["M_Rd"] for area in range(0, 3000, 50)]
    assert moments == sorted(moments)
    assert moments[-1] == pytest.approx(40)
    assert masonry.beam(**BEAM, q=20, l_n=2)["M_Ed"] == pytest.approx(20 * 2.25**2 / 8)


def test_the_numbers_in_the_chapter():
    text, base = chapter_text("masonry", "structures"), masonry.strength(**BRICK)["f_k"]
    for change in ({"f_b": 32}, {"f_m": 20}):
        assert f"{100 * (masonry.strength(**BRICK | change)['f_k'] / base - 1):.0f} %" in text
    assert f"{100 * base / 16:.0f} %" in text
    assert f"{0.25 * WALL['t'] * WALL['N_top'] / 1000:g} kN·m/m" in text
