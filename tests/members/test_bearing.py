"""Local compression and confined concrete."""

import random

import pytest
from support.cases import agree, cases, named
from support.chapters import chapter_text

from rcteach import InputError, bearing

PLATE = dict(a_x=200, a_y=100, b_x=1000, b_y=1000)
MESH = dict(l_x=500, l_y=400, n_x=5, n_y=6, bar=8, s=100)


@pytest.mark.parametrize("case", cases("bearing"))
def test_case(case):
    given = case["given"]
    inputs = dict(
        a_x=200, a_y=300, b_x=3000, b_y=3000, l_x=given["mesh_lx_mm"], l_y=given["mesh_ly_mm"],
        n_x=given["nx"], n_y=given["ny"], bar=6, s=given["mesh_pitch_mm"],
        concrete="B15", steel="A400", code="sp63",
    )  # fmt: skip
    found = named(
        bearing.reinforced(**inputs), Ab_max_mm2="A_c1", phi_b="omega_u", mu_s_xy="rho_xy",
        phi_s_xy="phi_s", Rbs_loc_MPa="f_cud_eff", Nult_mesh_kN="N_Rd",
    )  # fmt: skip
    plate = {name: value for name, value in inputs.items() if name in bearing.resistance.inputs}
    found["Nult_plain_kN"] = bearing.resistance(**plate)["N_Rd"]
    agree(found, case["recomputed"], rel=1e-3)
    assert found["Ab_max_mm2"] == (200 + 2 * 300) * (300 + 2 * 200)


@pytest.mark.parametrize(
    ("change", "gain"),
    [({}, 3), ({"e_x": -300}, 2), ({"e_y": 450}, 1), ({"h": 100}, 1.5), ({"b_y": 250}, 2.5)],
)
def test_the_similar_area_stops_at_the_nearest_limit(change, gain):
    work = bearing.resistance(**PLATE | change, concrete="C30/37", code="en1992")
    assert work["N_Rd"] == pytest.approx(gain * 20 * 200 * 100 / 1000)


@pytest.mark.parametrize(
    ("change", "area", "gain"),
    [
        ({}, 400 * 500, 2.5),
        ({"e_y": 450}, 400 * 100, 0.8 * 2**0.5),
        ({"e_y": 420}, 400 * 160, 0.8 * 3.2**0.5),
        ({"e_x": 400, "e_y": 450}, 200 * 100, 1),
    ],
)
def test_the_russian_area_in_the_middle_at_an_edge_and_at_a_corner(change, area, gain):
    work = bearing.resistance(**PLATE | change, concrete="B25", code="sp63")
    assert (work["A_c1"], work["f_cud"]) == pytest.approx((area, gain * 14.5))


def test_each_code_treats_uneven_pressure_in_its_own_way():
    uneven = dict(**PLATE, concrete=20, evenness=0.6)
    assert bearing.resistance(**uneven)["alpha_u"] == pytest.approx(0.9)
    assert bearing.resistance(**uneven, code="sp63")["alpha_u"] == 0.75
    with pytest.raises(InputError, match="no factor for uneven pressure"):
        bearing.resistance(**uneven, code="en1992")


def test_the_eurocode_has_no_meshes():
    with pytest.raises(InputError, match="en1992 has no rule"):
        bearing.meshes(**bearing.meshes.example, code="en1992")


@pytest.mark.parametrize("code", ["tkp", "sp63"])
def test_every_design_passes_its_check(code):
    draw, designed = random.Random(6), 0
    for _trial in range(100):
        plate = dict(concrete=draw.choice(["C16/20", "C30/37"]), evenness=draw.choice([1, 0.3]))
        for axis in "xy":
            size, margin = draw.uniform(60, 400), draw.uniform(30, 300)
            plate |= {f"a_{axis}": size, f"b_{axis}": size + 2 * margin}
            plate[f"e_{axis}"] = draw.uniform(-margin, margin)
        plain = bearing.resistance(**bearing.resistance.under(code, plate))["N_Rd"]
        share = draw.uniform(0.8, 2.2)
        plate = bearing.meshes.under(code, plate | {"N_Ed": share * plain, "steel": "S500"})
        design = bearing.meshes(**plate)
        assert design.passed == (share <= 2)
        assert ("bar" in design) == (1 < share <= 2)
        if "bar" in design:
            designed += 1
            mesh = {name: design[name] for name in MESH}
            assert bearing.reinforced(**plate, **mesh).passed
            if mesh["bar"] > 6:
                assert not bearing.reinforced(**plate, **mesh | {"bar": mesh["bar"] - 2}).passed
    assert designed > 50


def test_meshes_at_most_double_the_resistance_and_must_be_fine():
    heavy = bearing.reinforced(**PLATE, **MESH | {"bar": 25, "n_x": 3}, concrete=30, steel="S500")
    assert heavy["N_Rd"] == pytest.approx(2 * 1200)
    assert not heavy["bars_close"]
    assert not heavy["mesh_even"]


def test_confinement_with_a_calculator():
    # μ = 4900·50.27/(200000·100) = 0.012315; μ·R_s = 4.3103; α = 4.3103/24.5 = 0.17593
    work = bearing.confinement(**MESH, concrete="B25", steel="A400")
    found = [work[name] for name in ("f_cd_red", "eps_c2_red", "eps_cu2_red", "nu_0")]
    assert found == pytest.approx([25.118, 0.0055186, 0.0096576, 0.57727], rel=1e-4)


@pytest.mark.parametrize(
    ("change", "words"),
    [({"e_x": 401}, "shift 400 mm"), ({"a_y": 1200}, "b_y = 1000"), ({"l_x": 1100}, "b_x = 1000")],
)
def test_what_does_not_fit_on_the_pedestal_is_refused(change, words):
    with pytest.raises(InputError, match=words):
        bearing.reinforced(**PLATE | MESH | change, concrete=30, steel="S500")


def test_numbers_in_the_prose_of_the_chapter():
    def force(**change):
        return bearing.resistance(**bearing.resistance.example | change)["N_Rd"]

    assert f"costs {100 - 100 * force(e_x=50) / force():.0f} %" in chapter_text("bearing")
    assert force(e_x=50) < 1200 < force()
    assert force(a_x=400, a_y=400) == pytest.approx(2 * force())


def test_a_plate_over_the_cover_of_the_meshes_gets_a_warning():
    inputs = bearing.reinforced.example
    assert not bearing.reinforced(**inputs, e_x=125).warnings
    assert "beyond the meshes" in bearing.reinforced(**inputs, e_x=126).warnings[0]
