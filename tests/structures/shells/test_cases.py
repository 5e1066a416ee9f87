"""The worked cases of shells, containers and retaining walls.

Some cases round the decay length to 0.76·√(r·t), which moves their results by under 0.1 %.
"""

import math

import pytest
from support.cases import agree, cases, named
from support.examples import changed

from rcteach import (
    bunkers,
    domes,
    hanging_roofs,
    retaining_walls,
    shells,
    silos,
    tanks,
    water_towers,
)

FACTOR_TO_THEORY = 0.093068 / 0.0937  # one case keeps the textbook's coefficient of the edge moment


def shell_edge(given):
    work = changed(shells.shallow, t=70)
    return {
        "M_over_qrt": work["M_edge"] / (4 * 40 * 0.07),
        "x_over_sqrt_rt": work["x_M"] / math.sqrt(40 * 0.07),
        "x_m": work["x_M"],
    }


def shallow_shell(given):
    shell = {"t": 70, "assume": {"E_cm": given["Eb_MPa"]}}
    work = changed(shells.shallow, x=given["x_m"], y=given["y_m"], **shell)
    return named(
        work,
        Nx_kN_m="N_x",
        Ny_kN_m="N_y",
        S_kN_m="S",
        N_principal_max_kN_m="N_1",
        N_principal_min_kN_m="N_2",
    ) | {
        "N_centre_kN_m": changed(shells.shallow, x=0, y=0, **shell)["N_x"],
        "M_edge_kNm_m": work["M_edge"] / FACTOR_TO_THEORY,
        "t_min_buckling_m": work["t_min"] / 1000,
    }


def unit_dome(given):
    angle = math.radians(given.get("phi_deg", 0))
    work = changed(domes.membrane, D=2, f=1, g=1, p=0, phi=angle)
    ring = work["N_1"] * math.cos(angle) * math.sin(angle) + work["U"]
    found = named(work, N1_over_rg="N_1", N2_over_rg="N_2")
    return found | {"ring_over_r2g": ring, "phi_deg": math.degrees(work["phi_t"])}


def dome(given):
    shape = {"D": given.get("D_m") or given["span_m"], "f": given.get("f_m") or given["rise_m"]}
    inputs = {**shape, "g": given["g_kPa"], "p": 0, "assume": {"f_yd": 364}}
    work = changed(domes.membrane, **inputs)
    return named(
        work,
        r_m="r",
        N1_kN_m="N_1",
        N2_kN_m="N_2",
        ring_kN="U",
        As_ring_mm2="A_s",
        total_load_kN="F",
        N1_edge_kN_m="N_0",
        N2_edge_kN_m="N_2",
        H_kN_m="H",
        ring_tension_kN="U",
    ) | {
        "phi_deg": math.degrees(work["phi_0"]),
        "phi_max_deg": math.degrees(work["phi_0"]),
        "phi_zero_hoop_deg": math.degrees(work["phi_t"]),
        "N_crown_kN_m": changed(domes.membrane, **inputs, phi=0)["N_1"],
    }


def dome_edge(given):
    work = domes.edge(D=given["D_m"], f=given["f_m"], g=given["g_kPa"], t=80)
    return named(
        work,
        s_m="s",
        a11_m="a_11",
        a12_m2="a_12",
        a22_m3="a_22",
        a10_kNm="a_10",
        a20_kNm2="a_20",
        M1_kNm_m="M_1",
        H1_kN_m="H_1",
        ring_tension_kN="U",
    ) | {"Hmax_kN_m": work["H"] - work["H_1"]}


def lantern(given):
    work = domes.lantern(r=given["r_m"], r_a=given["ra_m"], f_a=given["fa_kN_m"])
    return {"phi_a_deg": math.degrees(work["phi_a"]), "Na_kN": work["N_a"]}


def short_shell(given):
    work = changed(shells.short_barrel)
    return {"divisor": 4 * 24 * 9**2 * 1000 / (work["A_s_edge"] * work["f_yd"] * (3.5 + 0.7))}


def long_shell(given):
    work = changed(shells.long_barrel, assume={"f_cd": given["fcd_MPa"], "f_yd": given["fyd_MPa"]})
    return named(work, r_m="r", c_m="c", M1_kNm="M_1", theta_p_rad="theta", As_mm2="A_s")


def hanging_roof(given):
    work = hanging_roofs.radial(L=60, f=3, q=3, n=96)
    load = 3 * work["b"] * 30
    return named(work, b_m="b", V_kN="V", H_kN="H", N_kN="N", ring_kN="N_r") | {
        "V_over_qba": work["V"] / load,
        "H_f_over_qba2": work["H"] * 3 / (load * 30),
    }


def tank_coefficients(given):
    work = changed(tanks.round_wall, base="hinged")
    return {"s_over_sqrt_rt": work["s"] / 1.2, "x_over_sqrt_rt": work["x_M"] / 1.2}


def fixed_tank(given):
    water = changed(tanks.round_wall, f_pd=given["fpd_MPa"])
    soil = changed(tanks.backfilled_wall)
    found = named(water, s_m="s", N_hoop_kN_m="N", Asp_mm2_m="A_p", M_base_kNm_m="M_base")
    return found | named(soil, pt_kPa="p_t", pb_kPa="p_b", M_base_soil_kNm_m="M_base")


def sliding_tank(given):
    work = changed(tanks.round_wall, r=15, t=180, base="sliding", N_w=given["N_wall_kN_m"], x=0)
    return named(
        work,
        s_m="s",
        Qf_kN_m="Q",
        Qf_cap_kN_m="Q_max",
        N_hoop_base_kN_m="N",
        Mmax_kNm_m="M_span",
        x_Mmax_m="x_M",
    )


def propped_wall(given, moment):
    work = tanks.flat_wall(H=1, c=5, gamma=1, top="propped")
    found = named(work, V_over_ph="V", top_reaction_over_ph="R", x_from_base_over_h="x_M")
    return found | {"M_divisor": 1 / work[moment]}


def tower(given):
    work = changed(water_towers.overturning)
    tank = tanks.flotation(G=given["tank_G_kN"], A=given["tank_area_m2"], h_w=given["head_m"])
    found = named(work, M_hold_kNm="M_stb", M_overturn_kNm="M_dst", k="k")
    return found | named(tank, uplift_kN="U", flotation_ok="stays_down")


def bunker(given):
    work = changed(bunkers.pressures, h=4, y=given["y_m"], assume={"alpha": "55°"})
    return named(
        work, pv_kPa="p_v", ph_kPa="p_h", pn_kPa="p_n", pt_kPa="p_t", Na_kN_m="N_a", Nb_kN_m="N_b"
    )


def silo(given):
    work = changed(silos.circular, y=given["y_m"], assume={"f_yd": given["fyd_MPa"]})
    return named(
        work,
        k="k",
        ph_kPa="p_h",
        ph_limit_kPa="p_lim",
        pv_kPa="p_v",
        Nh_kN_m="N_h",
        As_mm2_m="A_s",
        Nv_kN_m="N_v",
    )


def silo_coefficients(given):
    cell = changed(silos.square, a=1)
    return {
        "round_h_over_d": changed(silos.circular, d=1)["h_min"],
        "square_h_over_d": cell["h_min"],
        "N_over_pa": cell["N_a"] / cell["p_d"],
        "corner_divisor": cell["p_d"] / cell["M_c"],
        "span_divisor": cell["p_d"] / cell["M_a"],
    }


def retaining_wall(given):
    return named(
        changed(retaining_walls.cantilever),
        ka="k",
        F_kN_m="F",
        z_m="z",
        N_kN_m="N",
        M_centre_kNm_m="M",
        pmax_kPa="p_toe",
        pmin_kPa="p_heel",
        overturning="k_over",
        sliding="k_slide",
        M_stem_kNm_m="M_stem",
    )


SOLVERS = {
    "shell-edge-coeffs": shell_edge,
    "shell-edge-x": shell_edge,
    "dome-crown": unit_dome,
    "dome-equator": unit_dome,
    "dome-zero-hoop": unit_dome,
    "short-shell-9": short_shell,
    "cable-radial": hanging_roof,
    "c-shallow-shell": shallow_shell,
    "c-dome": dome,
    "c-long-shell": long_shell,
    "c-hanging-roof": hanging_roof,
    "st-dome-membrane": dome,
    "st-dome-edge": dome_edge,
    "st-dome-lantern": lantern,
    "tank-coeffs": tank_coefficients,
    "rect-wall-base": lambda given: propped_wall(given, "M_sup"),
    "rect-wall-span": lambda given: propped_wall(given, "M_span"),
    "silo-limit": silo_coefficients,
    "silo-square": silo_coefficients,
    "c-tank-fixed": fixed_tank,
    "c-tank-sliding": sliding_tank,
    "c-tower": tower,
    "c-bunker": bunker,
    "c-silo": silo,
    "c-retaining-wall": retaining_wall,
}
# Where one solver serves several cases, the keys that each case has.
UNIT_DOME = "N1_over_rg N2_over_rg ring_over_r2g"
KEYS = {
    "shell-edge-coeffs": "M_over_qrt x_over_sqrt_rt",
    "shell-edge-x": "x_m",
    "dome-crown": UNIT_DOME,
    "dome-equator": UNIT_DOME,
    "dome-zero-hoop": "phi_deg",
    "cable-radial": "V_over_qba H_f_over_qba2",
    "c-hanging-roof": "b_m V_kN H_kN N_kN ring_kN",
    "c-dome": "r_m phi_deg N1_kN_m N2_kN_m ring_kN As_ring_mm2",
    "st-dome-membrane": "r_m phi_max_deg total_load_kN N_crown_kN_m N1_edge_kN_m N2_edge_kN_m "
    "H_kN_m ring_tension_kN phi_zero_hoop_deg",
    "rect-wall-base": "M_divisor V_over_ph top_reaction_over_ph",
    "rect-wall-span": "M_divisor x_from_base_over_h",
    "silo-limit": "round_h_over_d square_h_over_d",
    "silo-square": "N_over_pa corner_divisor span_divisor",
}
ROUNDED_DECAY = {"shell-edge-x", "st-dome-edge", "c-tank-fixed", "c-tank-sliding"}


@pytest.mark.parametrize("case", cases("shells") + cases("containers"))
def test_case(case):
    found = SOLVERS[case["id"]](case["given"])
    if case["id"] in KEYS:
        found = {key: found[key] for key in KEYS[case["id"]].split()}
    misprints = [key for key in case["recomputed"] if "as_printed" in key]
    tolerance = 1e-3 if case["id"] in ROUNDED_DECAY else 5e-5
    agree(found, case["recomputed"], apart_from=misprints, rel=tolerance, abs=1e-9)


@pytest.mark.parametrize(
    ("work", "step", "misprint"),
    [
        (lambda: changed(domes.membrane, D=36, g=2.5, p=0), "N_0", 15),
        (lambda: changed(domes.lantern), "H_a", 9.9576 / 2),
        (lambda: changed(bunkers.pressures, h=4, y=4, assume={"alpha": "55°"}), "p_t", 17.4871),
    ],
)
def test_the_misprints_of_the_sources_are_known_slips(work, step, misprint):
    assert pytest.approx(misprint, rel=1e-4) in [slip.value for slip in work().slips(step)]
