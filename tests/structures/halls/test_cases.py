"""The worked cases of single-storey halls."""

import math

import pytest
import sympy
from support.cases import agree, cases, named

from rcteach import arches, cranes, halls, roof_beams, trusses


def slip(work, name):
    return work.slips(name)[0].value


def pitched(L=18, q=40):
    return roof_beams.double_pitch(L=L, q=q, h_s=1000 * L / 24, i=1 / 12, k_z=1, f_pd=1000)


def steel_function():
    work = pitched(L=24, q=1)
    x, z = sympy.Symbol("x"), work.expression("z")
    z = z.subs({each: work[each.name] for each in z.free_symbols if each.name != "x"})
    z = z.subs(dict.fromkeys(z.free_symbols, x)) / 1000
    # M/z = q·x·(L − x) / (2·z), and 2·z = (L + x_factor·x) / numerator_factor.
    numerator = 24 / (2 * z.subs(x, 0))
    return {"numerator_factor": float(numerator), "x_factor": float(2 * z.diff(x) * numerator)}


def stepped():
    column = {"H_b": 8, "H_t": 4, "EI_b": 216_000, "EI_t": 54_000}
    loads = {
        "R_top_moment_kN": {"M_top": 100},
        "R_step_moment_kN": {"M_step": 100},
        "R_step_force_kN": {"T": 20},
        "R_windward_kN": {"q": 3},
    }
    reactions = {key: halls.stepped_column(**column, **load)["R"] for key, load in loads.items()}
    work = halls.frame(**column, q_1=3, q_2=2, W=10)
    found = named(work, K="K", R_unit_sway_kN_m="r", sway_mm="Delta")
    found |= named(work, M_base_windward_kNm="M_base_1", M_base_leeward_kNm="M_base_2")
    return found | reactions | {"K_as_printed": slip(work, "K")}


def crane_loads():
    load = cranes.column_load(L=12, K=5, B=6.3, P_max=200)
    movement = named(halls.movement(length=72, Delta_T=40), thermal_mm="u_T", shrinkage_mm="u_cs")
    return named(load, sum_y="sum_y", Dmax_kN="D_max") | movement


def support_node():
    strengths = {"f_yd": 435, "f_ywd": 300, "f_cd": 22}
    inputs = trusses.support_node.example | {"alpha": math.radians(28)}
    work = trusses.support_node(**inputs, assume=strengths)
    return named(
        work, As_mm2="A_s", Nsp_kN="N_p", Ns_kN="N_s", Nsw_kN="N_sw", Asw_mm2="A_sw", x_mm="x"
    )


def inner_node():
    inputs = trusses.inner_node.example | {"N_t": 120, "phi": math.pi / 4}
    work = trusses.inner_node(**inputs, assume={"k_1": 0.85})
    found = named(work, anchored_share="share", Nsw_kN="N_sw", As_edge_mm2="A_edge")
    return found | {"Nsw_as_printed_kN": slip(work, "N_sw")}


def two_hinged(assume=None, **inputs):
    rib = {"L": 36, "f": 6, "q": 30, "I_c": 0.02, "A_c": 0.24, "x": 9}
    return arches.two_hinged(**rib | inputs, assume=assume)


def thrusts():
    work = two_hinged(s=1, p=1)
    point = two_hinged({"chi": 1}, q=0, F=100, a=9)
    factor = point["c_F"] / (1 / 4 - 2 / 4**3 + 1 / 4**4)
    found = named(work, c_full="c_q", c_half="c_s", c_parabolic="c_p")
    return found | {"c_point": factor, "H_point_kN": point["H"]}


def tied_arch():
    found = named(two_hinged(A_t=0.09), chi="chi", **ARCH_FORCES)
    return found | {"P2_per_1000_kN_prestress_kN": two_hinged(A_t=0.09, P=1000)["H_P"]}


def two_legs():
    work = halls.two_branch_column(
        N_cr=12_000, s=2, N_Ed=1600, M_Ed=400, V_Ed=50, c=1, assume={"eta": 1.15}
    )
    return named(work, N_leg_max_kN="N_1", N_leg_min_kN="N_2", M_leg_kNm="M_branch", **STRUT_FORCES)


def two_branches():
    work = halls.two_branch_column(N_cr=12_000, s=2, N_Ed=1800, M_Ed=500, V_Ed=60, c=1.1)
    found = named(work, eta="eta", M_branch_kNm="M_branch", **STRUT_FORCES)
    return found | {"N_branch_kN": [work["N_1"], work["N_2"]]}


def double_tee():
    work = roof_beams.double_tee(l_0=1.5, a=0.74, g=2, s=1.4, P=1.2)
    misprint = roof_beams.double_tee(l_0=0.15, a=0.74, g=2, s=1.4, P=1.2)
    found = named(work, M_rib_snow_kNm_m="M_rib_s", M_mid_snow_kNm_m="M_mid_s")
    found |= named(work, M_rib_tip_load_kNm_m="M_rib_P", M_mid_point_load_kNm_m="M_mid_P")
    return found | named(misprint, M_mid_point_load_as_printed_kNm_m="M_mid_P")


ARCH_FORCES = dict(H_kN="H", M_kNm="M", N_kN="N", V_kN="V")
STRUT_FORCES = dict(M_strut_kNm="M_strut", V_strut_kN="V_strut")
CASES = {
    "roofbeam-As": steel_function,
    "roofbeam-x": lambda: {
        "x_over_l": pitched()["xi"],
        "As_over_As_midspan": pitched()["T"] / pitched()["T_mid"],
    },
    "st-pitched-beam": lambda: named(
        pitched(), x_m="x", x_over_l="xi", T_kN="T", T_midspan_kN="T_mid"
    ),
    "c-stepped-column": stepped,
    "c-two-leg": two_legs,
    "st-two-branch-column": two_branches,
    "c-crane-loads": crane_loads,
    "c-crane-beam": lambda: named(
        cranes.beam(**cranes.beam.example | {"L": 6}), Fm_kN="F", H01_kN="H_k", Hm_kN="H",
        Mmax_kNm="M_max", Vmax_kN="V_max", deflection_limit_mm="a_lim",
    ),
    "c-truss-support": support_node,
    "c-truss-inner": inner_node,
    "c-2T-flange": double_tee,
    "c-arch": lambda: named(two_hinged({"chi": 0.9}, f=5, q=45), y_m="y", **ARCH_FORCES),
    "c-three-hinged": lambda: named(
        arches.three_hinged_frame(L=18, h=3.6, f=5.85, q=15, s=8),
        RA_kN="R_A", RB_kN="R_B", H_kN="H_B", M_knee_kNm="M_left",
    ),
    "st-arch-rho": lambda: {"rho": [two_hinged(f=36 / ratio)["rho"] for ratio in range(3, 11)]},
    "st-arch-thrust": thrusts,
    "st-arch-tied": tied_arch,
}  # fmt: skip


@pytest.mark.parametrize("case", cases("halls"))
def test_worked_case(case):
    agree(CASES[case["id"]](), case["recomputed"], rel=1e-4)
