"""The worked cases of limit equilibrium and of floors."""

import pytest
from scipy.optimize import brentq
from support.cases import agree, cases

import rcteach
from rcteach import flat_slabs, limit_equilibrium, precast_floors, ribbed_floors, two_way_slabs

DBN = {"steel": "A400C", "code": "dbn"}
EDGES = ("k_3", "k_4", "k_5", "k_6")


def unit_span(M_A, M_B, M_l=1, **more):
    return limit_equilibrium.uniform_load(span=1, M_A=M_A, M_B=M_B, M_l=M_l, **more)


def inner_span(given):
    held = given["support_over_span_moment"]
    return {"divisor": unit_span(held, held)["q_u"]}


def free_moment(given):
    work = unit_span(0, 1, x=given["x_over_l"])
    return {"M0_over_ql2": work["M_0"] / work["q_u"]}


def end_span(given):
    best, trial = unit_span(0, 1), unit_span(0, 1, x=given["x_over_l"])
    return {"divisor": trial["q_u"], "exact_x_over_l": best["x"], "exact_divisor": best["q_u"]}


def with_support_divisor(divisor):
    """The end span whose collapse load is 1."""
    held = brentq(lambda M_l: unit_span(0, 1 / divisor, M_l)["q_u"] - 1, 0.05, 0.125)
    return unit_span(0, 1 / divisor, held)


def span_moment(given):
    work = with_support_divisor(given["support_divisor"])
    return {"span_divisor": 1 / work["M_l"], "x_over_l": work["x"]}


def secondary(**changes):
    return ribbed_floors.secondary_beam(**ribbed_floors.secondary_beam.example | changes)


def rounding(given):
    work = secondary()
    unrounded = work["p"] * work["l_end"] ** 2 / given["divisor"]
    return {"increase_percent": 100 * (work["M_1"] / unrounded - 1)}


def shears(given):
    work, inner = with_support_divisor(given["support_divisor"]), unit_span(1, 1)
    return {
        "VA_over_ql": work["V_A"],
        "VB_left_over_ql": work["V_B"],
        "V_inner_over_ql": inner["V_A"] / inner["q_u"],
    }


def least_moments(given):
    work = secondary(g=4, v=4 * given["v_over_g"], gamma=0)
    return {"beta_points_6_to_15": [work[f"beta_{point}"] for point in range(6, 16)]}


def square_slab(given):
    edges = dict.fromkeys(EDGES, given["support_over_span_moment"])
    work = two_way_slabs.moments(q=1, l_1=1, l_2=1, a=given["cutoff_over_l"], **edges)
    flat = {"divisor_flat_bottom_mechanism": 1 / work["m_flat"]} if work["a"] else {}
    return {"divisor": 1 / work["m_45"], **flat}


def beam_factors(given):
    direct = two_way_slabs.beam(q=1, l_1=1, l_2=1, q_b=8, side="short")
    panels = two_way_slabs.beam(q=1, l_1=1, l_2=1, side="short")
    return {
        "triangle_divisor": 1 / panels["M_0"],
        "end_factor": direct["M_end"] - panels["M_end"],
        "inner_factor": direct["M_in"] - panels["M_in"],
    }


def void(given):
    size = given["diameter_mm"]
    work = precast_floors.hollow_core(**precast_floors.hollow_core.example | {"void": size})
    return {
        "side_mm": work["h_eq"],
        "side_over_diameter": work["h_eq"] / size,
        "side_over_diameter_equal_inertia": work["h_I"] / size,
    }


def girder(given):
    inputs = {"M_Ed": 100, "b": 300, "concrete": "C25/30", "xi": given["xi"]}
    ((_K, _eta, omega, _phi, chi),) = rcteach.bending.curve_table(given["K"]).rows
    force = given["xi"] * omega
    tabulated = {"alpha_m": force * (1 - chi * force)}
    return {
        "coefficient": precast_floors.girder_depth(**inputs)["k_d"],
        "coefficient_table_A5": precast_floors.girder_depth(**inputs, assume=tabulated)["k_d"],
    }


def collapse(given):
    work = limit_equilibrium.point_load(
        span=given["a_m"] + given["b_m"], a=given["a_m"],
        M_A=given["MA_kNm"], M_B=given["MB_kNm"], M_l=given["Ml_kNm"],
    )  # fmt: skip
    return {"F_kN": work["F_u"]}


def hinges(given):
    work = limit_equilibrium.point_load(
        span=given["l_m"], a=given["a_m"],
        M_A=given["MA_kNm"], M_B=given["MB_kNm"], M_l=given["Mspan_kNm"],
    )  # fmt: skip
    assert "first hinge forms at A" in work.to_text()
    assert "second hinge forms at B" in work.to_text()
    return read(work, F_first_hinge_A_kN="F_1", F_second_hinge_B_kN="F_2", F_collapse_kN="F_u")


def read(work, **steps):
    return {key: abs(work[step]) for key, step in steps.items()}


def redistribution(given):
    beam = {"l_1": given["l_m"], "l_2": given["l_m"], "g": given["g_kN_m"], "q": given["v_kN_m"]}
    elastic = rcteach.beams.two_spans(**beam)
    cut = rcteach.beams.two_spans(**beam, delta=given["delta"])

    def least(depth):
        inputs = {"delta": 1, "x_u": 500 * depth, "d": 500, "concrete": "C25/30"}
        return rcteach.beams.redistribution(**inputs)["delta_min"]

    slope = (least(0.35) - least(0.25)) / 0.1
    return {
        **read(elastic, M_support_elastic_kNm="M_B", M_span_elastic_pattern_kNm="M_1"),
        **read(cut, M_support_redistributed_kNm="M_B", M_span_full_load_redistributed_kNm="M_1"),
        "xu_d_limit_EN": 0.35 - (least(0.35) - given["delta"]) / slope,
        "delta_min_EN_at_xu_d_035": least(0.35),
    }


def secondary_beam(given):
    sizes = {"b": 1000 * given["bsb_m"], "h": 1000 * given["hsb_m"], "h_f": 1000 * given["hs_m"]}
    work = secondary(
        g=given["g_kPa"], v=given["v_kPa"], spacing=given["ls_m"], **sizes,
        l_end=given["l1_m"], l_in=given["l2_m"], gamma=given["unit_weight_kN_m3"],
    )  # fmt: skip
    flange = rcteach.bending.flange_width(
        **sizes, span=given["l1_m"], spacing=1000 * given["ls_m"], position="end"
    )
    return {
        **read(work, p_kN_m="p", M_end_span_kNm="M_1", M_B_kNm="M_B", M_inner_kNm="M_2"),
        **read(work, VA_kN="V_A", VB_left_kN="V_B", V_inner_kN="V_C"),
        "beff_end_span_m": flange["b_f"] / 1000,
    }


def main_beam(given):
    span, G, Q = given["l_m"], given["G_kN"], given["V_kN"]
    beam = {"spans": [span, span], "G": G, "Q": Q, "points": [span * n / 3 for n in (1, 2, 4, 5)]}
    elastic = rcteach.beams.continuous(**beam)
    face = ribbed_floors.column_face(
        M_Ed=elastic["M_B"], V_Ed=abs(elastic["V_B_l"]), h_c=1000 * given["column_h_m"]
    )
    sizes = {"h_1": given["h1_m"], "d": given["d_m"], "b_sb": given["bsb_m"]}
    hung = ribbed_floors.hangers(V_Ed=G + Q, **{k: 1000 * v for k, v in sizes.items()}, **DBN)
    return {
        **read(elastic, MB_kNm="M_B", VB_kN="V_B_l"),
        **read(rcteach.beams.continuous(**beam, delta=0.7), MB_lowest_allowed_kNm="M_B"),
        "M_face_kNm": face["M_face"],
        "Asw_hanger_mm2": hung["A_sw"],
        "lf_m": hung["l_f"] / 1000,
    }


def panel(given):
    return {"q": given["q_kPa"], "l_1": given["l1_m"], "l_2": given["l2_m"]}


def two_way(given):
    edges = dict.fromkeys(EDGES, given["support_over_span"])
    work = two_way_slabs.moments(**panel(given), k_2=given["M2_over_M1"], **edges)
    return {
        **read(work, M1_kNm_m="m_1", M2_kNm_m="m_2", M3_kNm_m="m_3", M5_kNm_m="m_5"),
        "M0_long_beam_kNm": two_way_slabs.beam(**panel(given))["M_0"],
    }


def ridge(given):
    edges = dict.fromkeys(EDGES, given["support_to_span_moment_ratio"])
    work = two_way_slabs.moments(**panel(given), **edges)
    square = two_way_slabs.moments(q=given["q_kPa"], l_1=5, l_2=5)
    return {
        "m_45deg_kNm_m": work["m_1"],
        "m_optimised_ridge_kNm_m": work["m_1"] * work["q"] / work["q_u"],
        "m_square_5m_simply_supported_kNm_m": square["m_1"],
    }


def waffle(given):
    work = two_way_slabs.waffle(**panel(given), spacing=given["rib_spacing_m"])
    return read(work, q1_kPa="q_1", q2_kPa="q_2", M1_kNm="M_1", M2_kNm="M_2")


def joint(given):
    mm = {key.removesuffix("_m"): 1000 * size for key, size in given.items() if key.endswith("_m")}
    bars = precast_floors.joint_bars(M_Ed=given["M_kNm"], z=mm["z"], **DBN)
    corbel = precast_floors.hidden_corbel(
        V_Ed=given["V_kN"], b=mm["b"], h=450, d=mm["d_corbel"], gap=mm["gap"],
        l_sup=mm["bearing"], zeta=given["zeta"], concrete="C20/25", **DBN,
    )  # fmt: skip
    dap = precast_floors.dapped_end(
        V_Ed=given["V_kN"], d_1=mm["d1"], d=mm["d"], a_0=120, diameter=16, **DBN
    )
    return {
        "As_joint_mm2": bars["A_s_req"],
        "l1_min_m": corbel["l_1_min"] / 1000,
        "l0_m": corbel["l_0"] / 1000,
        "As_corbel_mm2": corbel["A_s_req"],
        "Asw_dap_mm2": dap["A_sw"],
    }


def flat_slab(given):
    bay = {"q": given["q_kPa"], "l_x": given["l_m"]}
    bent = flat_slabs.mechanisms(
        **bay, c_1=given["c1_m"], c=given["c_m"], z=1000 * given["z_m"], **DBN
    )
    punched = flat_slabs.capital(
        **bay, c_x=2000 * given["x_m"], c_y=2000 * given["y_m"], d=1000 * given["d_m"],
        concrete="C20/25", code="dbn",
    )  # fmt: skip
    return {
        **read(punched, VEd_kN="V_Ed", VRd_kN="V_Rd"),
        **read(bent, M_strip_kNm="M_strip", M_full_kNm="M_full", As_total_mm2="A_s"),
    }


SOLVERS = {
    "beam-inner": inner_span, "beam-end-M0": free_moment, "beam-end-equal": end_span,
    "beam-end-14": span_moment, "beam-end-rounding": rounding, "beam-shears": shears,
    "t21": least_moments, "slab-beam-coeffs": beam_factors, "slab": square_slab,
    "void-square": void, "girder-1.8": girder, "c-collapse": collapse,
    "c-secondary": secondary_beam, "c-main-beam": main_beam, "c-two-way": two_way,
    "c-waffle": waffle, "c-corbel": joint, "c-flat-slab": flat_slab, "st-plastic-beam": hinges,
    "st-redistribution": redistribution, "st-two-way-slab": ridge,
}  # fmt: skip
FAULTS = {"MB_as_printed_kNm"}


@pytest.mark.parametrize("case", cases("floor_systems"))
def test_case(case):
    solver = SOLVERS.get(case["id"]) or SOLVERS[case["id"].partition("-")[0]]
    found = solver(case["given"])
    agree(found, case["recomputed"], apart_from=FAULTS & case["recomputed"].keys(), rel=5e-5)
