"""The worked cases of single-storey halls. Each function gives a case's values in its order."""

import math

import pytest
import sympy
from support.cases import cases

from rcteach import arches, cranes, halls, roof_beams, trusses


def values(work, names):
    return [work[name] for name in names.split()]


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
    return [float(numerator), float(2 * z.diff(x) * numerator)]


def stepped():
    column = {"H_b": 8, "H_t": 4, "EI_b": 216_000, "EI_t": 54_000}
    loads = [{"M_top": 100}, {"M_step": 100}, {"T": 20}, {"q": 3}]
    reactions = [halls.stepped_column(**column, **load)["R"] for load in loads]
    work = halls.frame(**column, q_1=3, q_2=2, W=10)
    moments = values(work, "Delta M_base_1 M_base_2")
    return [work["K"], slip(work, "K"), work["r"], *reactions, *moments]


def crane_loads():
    load = cranes.column_load(L=12, K=5, B=6.3, P_max=200)
    return values(load, "sum_y D_max") + values(halls.movement(length=72, Delta_T=40), "u_T u_cs")


def support_node():
    strengths = {"f_yd": 435, "f_ywd": 300, "f_cd": 22}
    inputs = trusses.support_node.example | {"alpha": math.radians(28)}
    return values(trusses.support_node(**inputs, assume=strengths), "A_s N_p N_s N_sw A_sw x")


def inner_node():
    inputs = trusses.inner_node.example | {"N_t": 120, "phi": math.pi / 4}
    work = trusses.inner_node(**inputs, assume={"k_1": 0.85})
    return [work["share"], work["N_sw"], slip(work, "N_sw"), work["A_edge"]]


def two_hinged(assume=None, **inputs):
    rib = {"L": 36, "f": 6, "q": 30, "I_c": 0.02, "A_c": 0.24, "x": 9}
    return arches.two_hinged(**rib | inputs, assume=assume)


def thrusts():
    work = two_hinged(s=1, p=1)
    point = two_hinged({"chi": 1}, q=0, F=100, a=9)
    factor = point["c_F"] / (1 / 4 - 2 / 4**3 + 1 / 4**4)
    return [*values(work, "c_q c_s c_p"), factor, point["H"]]


def two_branches(assume=None, **inputs):
    work = halls.two_branch_column(N_cr=12_000, s=2, **inputs, assume=assume)
    return values(work, "eta N_1 N_2 M_branch M_strut V_strut")


def double_tee():
    work = roof_beams.double_tee(l_0=1.5, a=0.74, g=2, s=1.4, P=1.2)
    misprint = roof_beams.double_tee(l_0=0.15, a=0.74, g=2, s=1.4, P=1.2)
    return [*values(work, "M_rib_s M_mid_s M_rib_P M_mid_P"), misprint["M_mid_P"]]


CASES = {
    "roofbeam-As": steel_function,
    "roofbeam-x": lambda: [pitched()["xi"], pitched()["T"] / pitched()["T_mid"]],
    "st-pitched-beam": lambda: values(pitched(), "x xi T T_mid"),
    "c-stepped-column": stepped,
    "c-two-leg": lambda: two_branches({"eta": 1.15}, N_Ed=1600, M_Ed=400, V_Ed=50, c=1)[1:],
    "st-two-branch-column": lambda: two_branches(N_Ed=1800, M_Ed=500, V_Ed=60, c=1.1),
    "c-crane-loads": crane_loads,
    "c-crane-beam": lambda: values(
        cranes.beam(**cranes.beam.example | {"L": 6}), "F H_k H M_max V_max a_lim"
    ),
    "c-truss-support": support_node,
    "c-truss-inner": inner_node,
    "c-2T-flange": double_tee,
    "c-arch": lambda: values(two_hinged({"chi": 0.9}, f=5, q=45), "H y M N V"),
    "c-three-hinged": lambda: values(
        arches.three_hinged_frame(L=18, h=3.6, f=5.85, q=15, s=8), "R_A R_B H_B M_left"
    ),
    "st-arch-rho": lambda: [two_hinged(f=36 / ratio)["rho"] for ratio in range(3, 11)],
    "st-arch-thrust": thrusts,
    "st-arch-tied": lambda: [
        *values(two_hinged(A_t=0.09), "chi H M N V"),
        two_hinged(A_t=0.09, P=1000)["H_P"],
    ],
}


@pytest.mark.parametrize("case", cases("halls"))
def test_worked_case(case):
    expected = []
    for value in case["recomputed"].values():
        expected += value if isinstance(value, list) else [value]
    assert CASES[case["id"]]() == pytest.approx(expected, rel=1e-4)
