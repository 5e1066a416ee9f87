"""Pads, strips and foundation beams."""

import random

import numpy as np
import pytest
from support.cases import agree, cases

import rcteach
from rcteach import InputError, footings, foundation_beams

MATERIALS = {"concrete": "C20/25", "steel": "A500C", "code": "dbn"}


def changed(calculation, **changes):
    return calculation(**calculation.example | changes)


def read(work, scale=1, **steps):
    return {key: work[step] * scale for key, step in steps.items()}


def pad(given):
    N_Ed, column = given["NEd_kN"], 1000 * given["hc_m"]
    plan = footings.size(N_Ed=N_Ed, gamma_F=N_Ed / given["Nk_kN"], R=given["R_kPa"], H=given["H_m"])
    footing = {"N_Ed": N_Ed, "l_x": plan["l_x"], "c_x": column}
    deep = footings.depth(
        **footing, concrete="C20/25", code="dbn", assume={"f_ctd": given["fctd_MPa"]}
    )
    bent = footings.bending(**footing, d=1000 * given["d_used_m"], **MATERIALS)
    return {
        **read(plan, A_required_m2="A_req", l_m="l_x", p_kPa="p"),
        **read(deep, 1e-3, d_m="d_req"),
        "d_as_printed_m": deep.slips("d_req")[0].value / 1000,
        **read(bent, M_kNm="M_face", As_mm2="A_s_req"),
    }


def eccentric(given):
    base, factor = {"l_x": given["l_m"], "l_y": given["b_m"]}, given["load_factor"]
    soil = footings.pressure(
        N_k=given["Nk_kN"], M_k=given["Mk_kNm"], V_k=given["Vk_kN"], **base,
        h=given["h_m"], H=given["H_m"], R=given["R_kPa"],
    )  # fmt: skip
    bent = footings.bending(
        N_Ed=factor * given["Nk_kN"], M_base=factor * soil["M_tot"], **base,
        c_x=1000 * given["l1_m"], d=500, **MATERIALS,
    )  # fmt: skip
    return {
        **read(soil, e0_m="e_0", pmax_kPa="p_max", pmin_kPa="p_min"),
        "bearing_ok": soil.passed,
        "M11_kNm": bent["M_face"],
        "M11_as_printed_kNm": bent.slips("M_face")[0].value,
    }


def strip(given):
    work = footings.strip(
        p=given["p_kPa"], c=given["overhang_m"], d=1000 * given["d_m"], steel="A500C", code="dbn"
    )
    return {
        **read(work, V_kN_m="V_face", M_kNm_m="m_face", As_mm2_m="a_s"),
        "M_as_printed_kNm_m": work.slips("m_face")[0].value,
    }


def beam(given):
    work = changed(
        foundation_beams.wall_load, E_b=given["Eb_MPa"], E_0=given["E0_MPa"], t=given["wall_m"],
        I_red=given["Ired_m4"], a=given["a_m"], assume={"F": given["F_kN"]},
    )  # fmt: skip
    return read(work, H0_m="H_0", l_m="l_p", pmax_kPa="p_max")


def course_pad(given, side):
    column, concrete = 1000 * given["pedestal_m"], given["fck_MPa"]
    return {"N_Ed": given["NEd_kN"], "l_x": side, "c_x": column, "concrete": concrete}


def size(given):
    plan = footings.size(N_Ed=given["NEd_kN"], R=given["R_kPa"], H=given["hf_m"])
    deep = footings.depth(**course_pad(given, plan["l_x"]))
    return {
        **read(plan, NEk_kN="N_k", A_required_m2="A_req", af_m="l_x", p_kPa="p"),
        **read(deep, vmin_MPa="v_min", s="s"),
        **read(deep, 1e-3, d_root_m="d_2d", d_trial_m="d_req"),
    }


def punching(given):
    d = 1000 * given["d_m"]
    inputs = {**course_pad(given, given["af_m"]), "d": d, "rho": given["rho_l"]}
    work = footings.punching(**inputs)
    shares = [n / 4 for n in range(2, 9) if n / 4 * d <= work["a_max"]]
    return {
        **read(work, p_kPa="p", k="k_size", v_formula_MPa="v_c", vmin_MPa="v_min"),
        **read(work, 1e-3, a_max_m="a_max", a_crit_m="a", u_m="u"),
        **read(work, VEd_red_kN="V_red", vEd_MPa="v_Ed", vRd_MPa="v_Rd"),
        **read(work, utilisation_max="utilisation", vEd_face_MPa="v_Ed_0", vRd_max_MPa="v_Rdmax"),
        "a_crit_over_d": work["a"] / d,
        "utilisation_by_a_over_d": {
            f"{share:g}": footings.punching(**inputs, a=share * d)["utilisation"]
            for share in shares
        },
        "passes": work.passed,
    }


def steps(given):
    lower, upper = (
        footings.bending(
            N_Ed=given["NEd_kN"], l_x=given["af_m"], c_x=1000 * side, d=1000 * d, b=width,
            A_s="14Ø16", concrete="C25/30", steel="S500", assume={"f_yd": given["fyd_MPa"]},
        )
        for side, d, width in zip(given["step_widths_m"], given["d_m"], (None, 1500), strict=True)
    )  # fmt: skip
    assert lower.passed
    assert upper.passed
    names = {"cantilever_m": "c", "M_kNm": "M_face", "As_required_mm2": "A_s_req"}
    return {
        **{key: [lower[name], upper[name]] for key, name in names.items()},
        **read(lower, As_provided_mm2="A_s", rho_lower_step="rho"),
        "rho_upper_step_width": upper["rho"],
    }


SOLVERS = {
    "c-pad": pad, "c-pad-eccentric": eccentric, "c-strip": strip, "c-foundation-beam": beam,
    "st-footing-size": size, "st-footing-punching-fails-inside": punching,
    "st-footing-punching-passes": punching, "st-footing-bending": steps,
}  # fmt: skip
FAULTS = {"utilisation_as_printed"}


@pytest.mark.parametrize("case", cases("footings"))
def test_case(case):
    found = SOLVERS[case["id"]](case["given"])
    agree(found, case["recomputed"], apart_from=FAULTS & case["recomputed"].keys(), rel=1e-4)


@pytest.mark.parametrize("seed", range(10))
def test_no_perimeter_is_worse_than_the_one_found(seed):
    draw = random.Random(seed).uniform
    l_x, l_y, c_x, c_y, d = draw(2, 5), draw(2, 5), draw(0.3, 1.2), draw(0.3, 1.2), draw(0.2, 0.9)
    work = changed(footings.punching, l_x=l_x, l_y=l_y, c_x=1e3 * c_x, c_y=1e3 * c_y, d=1e3 * d)
    a = np.linspace(1e-3, min(2 * d, (l_x - c_x) / 2, (l_y - c_y) / 2), 4000)
    inside = (c_x + 2 * a) * (c_y + 2 * a) - (4 - np.pi) * a**2
    stress = 2.4 * (1 - inside / (l_x * l_y)) / (np.gradient(inside, a, edge_order=2) * d)
    assert work["utilisation"] == pytest.approx((stress * a / (2 * d)).max() / work["v_Rdc"])


def test_a_narrow_base_fails_as_a_wide_beam_though_it_does_not_punch():
    work = changed(footings.punching, N_Ed=1600, l_x=4.2, l_y=1.2)
    assert work["punching_holds"]
    assert not work.passed


def test_the_pyramid_just_holds_at_its_trial_depth_and_agrees_with_a_slab():
    footing = {"N_Ed": 2400, "l_x": 2.7, "c_x": 500, "concrete": "B25", "code": "sp63"}
    d = footings.depth(**footing)["d_req"]
    work = footings.punching(**footing, d=d)
    slab = rcteach.punching.resistance(
        V_Ed=work["V_red"], d=d, c_x=500, concrete="B25", code="sp63"
    )
    assert [work["utilisation"], slab["utilisation"]] == pytest.approx([1, 1])
    assert "beyond the base" in footings.punching(**footing, d=1200).warnings[0]


@pytest.mark.parametrize("moment", [0, 300, -600, 900, 1700])
def test_the_pressure_balances_force_and_moment(moment):
    work = changed(footings.pressure, M_k=moment, V_k=0)
    x = (np.arange(6000) + 0.5) / 2000 - 1.5
    pressure = np.interp(x, [1.5 - work.get("l_c", 3), 1.5], [work["p_min"], work["p_max"]])
    found = [7.2 * pressure.mean(), 7.2 * (pressure * x).mean()]
    assert found == pytest.approx([1416, abs(moment)], abs=0.01)


def test_cranes_allow_less_unevenness_and_a_force_off_the_base_overturns_it():
    def even(moment):
        runs = (
            changed(footings.pressure, M_k=moment, cranes=c) for c in ("none", "light", "heavy")
        )
        return [bool(work["even_enough"]) for work in runs]

    assert [even(500), even(800)] == [[True, True, False], [True, False, False]]
    assert not changed(footings.pressure, M_k=2200)["upright"]


def test_a_strip_is_a_metre_of_a_pad():
    whole = changed(footings.bending)
    metre = footings.strip(p=whole["p"], c=whole["c"], d=550, steel="S500")
    assert 2.7 * metre["a_s"] == pytest.approx(whole["A_s_req"])


def test_a_socket_splits_above_its_resistance():
    work = changed(footings.splitting, N_Ed=2800, code="dbn")
    assert work["N_Rd"] == pytest.approx(2730)
    assert not work.passed


def test_the_forces_under_a_hardened_wall_by_integration():
    work = changed(foundation_beams.wall_load, g=0)
    half = (5.5 + 0.45) / 2
    x = (np.arange(100_000) + 0.5) * half / 100_000
    load = 0.38 * np.interp(x, [0, work["l_p"]], [work["p_max"], 0]) * half / 100_000
    assert load.sum() == pytest.approx(20 * 0.38 * 8 * half)
    assert work["M_hard"] == pytest.approx((load * (x - 0.225)).sum())
    assert work["V_hard"] == pytest.approx(load[x > 0.45].sum(), rel=1e-4)
    assert "too low" in changed(foundation_beams.wall_load, H=2).warnings[0]


@pytest.mark.parametrize(
    ("calculation", "name", "value"),
    [
        (footings.size, "R", 30),
        (footings.punching, "c_x", 2700),
        (footings.punching, "a", 1200),
        (footings.bending, "b", 3000),
        (foundation_beams.wall_load, "a", 3),
    ],
)
def test_impossible_input_is_refused_by_name(calculation, name, value):
    with pytest.raises(InputError, match=f"^{name} = "):
        changed(calculation, **{name: value})


def test_in_sand_the_step_between_bases_follows_the_angle_of_friction():
    sand = {"a": 2, "phi": "45°", "p": 250}
    verdicts = [footings.neighbours(**sand, drop=drop).passed for drop in (1.99, 2.01)]
    assert verdicts == [True, False]
    assert footings.neighbours(**sand, drop=2.01, c=25)["drop_max"] == pytest.approx(2.2)


def test_a_low_wall_does_not_arch_and_loads_its_beam_in_full():
    work = changed(foundation_beams.wall_load, H=2.5)
    assert work["M_Ed"] == pytest.approx((20 * 0.38 * 2.5 + 4) * 5.5**2 / 8)
    assert work["M_Ed"] > 1.25 * max(work["M_fresh"], work["M_hard"])


NARROW = {"N_Ed": 2400, "l_x": 4.8, "l_y": 1.2, "c_x": 500}


@pytest.mark.parametrize("d", [300, 500, 2000])
def test_under_sp63_no_inclined_crack_is_worse_than_the_one_found(d):
    work = footings.punching(**NARROW, d=d, concrete="B25", code="sp63")
    cracks = np.linspace(1, 3 * d, 30_000)
    strength = np.clip(1.5 * d / cracks, 0.5, 2.5) * 1.05 * d
    shear = 2400 / (4.8 * 1.2) * (2150 - cracks) / 1000
    # Closer than 0.6·d the soil pushes straight into the column, with no crack to cross.
    worst = (shear / strength)[cracks >= 0.6 * d].max()
    assert work["q_w"] / work["q_b"] == pytest.approx(worst, rel=1e-3)


def test_a_narrow_base_does_not_pass_in_silence_under_the_pyramid_rules():
    work = footings.punching(**NARROW, d=500, concrete="B25", code="sp63")
    assert work["punching_holds"]
    assert not work.passed
    textbook = footings.punching(**NARROW, d=300, concrete="C20/25", code="dbn")
    assert "not checked" in textbook.warnings[0]
