"""The course's worked project, step by step from each step's own inputs, and as a whole."""

import math

import pytest
from support.cases import agree, cases, named

from rcteach import bending, columns, detailing, floor, materials, shear
from rcteach.project.brief import WORKED, WORKED_CHOICES, Layer
from rcteach.project.choices import groups_of
from rcteach.project.design.slab import _MESHES
from rcteach.project.diagram import Curve, falling_through
from rcteach.project.result import Project
from rcteach.project.steps.bars import placed_bars
from rcteach.project.steps.beam import envelope
from rcteach.project.steps.column_steel import column_estimate
from rcteach.project.steps.curtailment import cut_off
from rcteach.project.steps.meshes import mesh_bars, mesh_sizes

MATERIALS = {"concrete": "C20/25", "steel": "S500"}
COLUMN = {"concrete": "C25/30", "steel": "S500"}


def run(calculation, assume=None, **inputs):
    """The example fills in what a case does not give."""
    return calculation(**{**calculation.example, **inputs}, assume=assume)


def strengths(given):
    return {"f_cd": given["fcd_MPa"], "f_yd": given["fyd_MPa"]}


def by_column(rows):
    return {key: [row[key] for row in rows] for key in rows[0]}


def pairs(sizes):
    return "+".join(f"2Ø{size}" for size in sizes) or None


def p1_01(g):
    spans = g["secondary_spans_m"]
    work = floor.layout(
        length=sum(spans), width=sum(g["main_spans_m"]), spans=len(spans), span=spans[1],
        main_spans=len(g["main_spans_m"]), bay=g["slab_bay_m"], h_slab=g["slab_h_mm"],
    )  # fmt: skip
    trial = [work[name] for name in ("b_beam", "h_beam", "b_main", "h_main")]
    assert trial == [g[f"{member}_{size}_mm"] for member in ("secondary", "main") for size in "bh"]
    return named(
        work, panel_ratio="panel_ratio", secondary_spread_pct="spread_beams",
        main_spread_pct="spread_main", V_slab_m3="V_slab", V_secondary_m3="V_beams",
        V_main_m3="V_main", V_total_m3="V",
    )  # fmt: skip


def p2_01(g):
    *layers, slab = zip(g["layer_t_mm"], g["layer_weight_kN_m3"], strict=True)
    finishes = sum(Layer("", *layer).load for layer in layers) + g["membrane_kPa"]
    work = floor.slab_loads(g_finish=finishes, h_slab=slab[0], q_k=g["qk_kPa"])
    return named(work, gk_kPa="g_k", gd_kPa="g_d", qd_kPa="q_d", p1_kPa="p_d_0", p2_kPa="p_d_1")


def p2_02(g):
    work = floor.slab_forces(
        p_d=20, bay_end=g["bay_end_mm"] / 1000, bay=g["bay_mid_mm"] / 1000, b_beam=g["rib_b_mm"],
        h_slab=g["slab_h_mm"], bearing=g["wall_bearing_mm"],
    )  # fmt: skip
    return {"leff_mid_mm": 1000 * work["l_mid"], "leff_end_mm": 1000 * work["l_end"]}


def forces(calculation, g, **inputs):
    spans = {"l_end": g["leff_end_m"], "l_mid": g["leff_mid_m"]}
    return run(calculation, spans, p_d=g["p_kN_m"], **inputs)


def p2_03(g):
    return named(
        forces(floor.slab_forces, g), M_span1_kNm="M_1", M_B_kNm="M_B",
        M_B_rolled_mesh_kNm="M_rolled", M_inner_kNm="M_2", M_inner_strip2_kNm="M_arched",
        M_wall_kNm="M_wall", V_kN="V_Ed",
    )  # fmt: skip


def p3_01(g):
    work = bending.reinforcement(
        M_Ed=5, b=1000, d=50, concrete=g["fck_MPa"], steel=g["fyk_MPa"], block="parabola",
        assume={"f_ctm": g["fctm_MPa"]},
    )  # fmt: skip
    stronger = bending.reinforcement(**work.inputs, assume={"f_ctm": 2 * g["fctm_MPa"]})
    return named(
        work, fcd_MPa="f_cd", fyd_MPa="f_yd", xi_lim="xi_lim", alpha_m_lim="alpha_m_lim"
    ) | {
        "eps_sy_permille": 1000 * work["eps_sy"],
        "C0": work["omega"] / work["k_2"],
        "rho_formula_pct": stronger["A_s_min"] / 2 / 500,
        "rho_min_pct": work["A_s_min"] / 500,
    }


def p3_02(g):
    cover = detailing.cover(diameter=g["bar_mm"], exposure="XC1")["cover"]
    given = dict(M_Ed=g["MEd_kNm"], cover=cover, diameter=g["bar_mm"], xi_opt=g["xi_opt"])
    trials = (run(floor.slab_thickness, {"f_cd": g["fcd_MPa"]}, h=h, **given) for h in (70, 80, 90))
    work = next(each for each in trials if each["thick_enough"])
    return named(
        work,
        alpha_m="alpha_opt",
        d_req_mm="d_req",
        cnom_mm="cover",
        h_req_mm="h_req",
        h_mm="h",
        d_mm="d",
    )


def p3_03(g):
    least = run(floor.slab_thickness, V_Ed=g["VEd_kN"])
    work = shear.concrete(b=g["b_mm"], d=g["d_mm"], A_sl=g["Asl_mm2"], concrete=g["fck_MPa"])
    found = named(work, k="k_size", rho_l="rho_l", vmin_MPa="v_min", VRdc_kN="V_Rdc")
    return found | named(least, VRdc_min_kN="V_min", ok="needs_no_links")


def steel(g, block):
    given = dict(M_Ed=g["MEd_kNm"], b=g["b_mm"], d=g["d_mm"], block=block, **MATERIALS)
    work = bending.reinforcement(**given, assume=strengths(g))
    found = named(work, alpha_m="alpha_m", As_mm2="A_s_req") | {"z_over_d": work["z"] / work["d"]}
    return found, work


def p3_04(g):
    found, work = steel(g, "parabola")
    return found | {"rho_pct": 100 * work["A_s_req"] / (work["b"] * work["d"])}


def p3_09(g):
    rows = []
    for needed, least in zip(g["As_req_mm2"], g["min_dia_mm"], strict=True):
        for mesh in _MESHES["slab_wall" if least < 6 else "slab_end"]:
            given = dict(A_s_req=needed, spacing=mesh.spacing, A_across="Ø4@200", h_slab=g["h_mm"])
            work = mesh_bars(A_s=f"Ø{mesh.size}@{mesh.spacing}", **given)
            if work["enough"] and work["close"]:
                break
        rows.append(
            named(
                work,
                s_mm="spacing",
                As_prov_mm2="A_s",
                As_distribution_from_provided_mm2="A_across_min",
            )
            | {
                "dia_mm": mesh.size,
                "As_distribution_req_mm2": mesh_bars(A_s=needed, **given)["A_across_min"],
            }
        )
    limits = dict(
        s_max_main_mm="s_max", s_max_distribution_mm="s_across_max", As_4_at_200_mm2="A_across"
    )
    return by_column(rows) | named(work, **limits)


def p3_10(g):
    span = g["secondary_span_mm"] / 1000
    work = mesh_sizes(
        span=span, span_end=span, main_end=g["main_span_end_mm"] / 1000, b_main=g["main_b_mm"],
        b_beam=g["rib_b_mm"], side=g["column_mm"], bay_end=g["bay_end_mm"] / 1000,
        bay=g["bay_mid_mm"] / 1000, wall_bar=g["wall_bar_mm"],
    )  # fmt: skip
    return named(
        work, length_end_mm="l_I", length_inner_mm="l_II", length_over_main_mm="l_main",
        width_span1_mm="b_end", width_inner_span_mm="b_inner", width_inner_support_mm="b_over",
        width_wall_mm="b_wall",
    ) | {"width_B_mm": 10 * math.ceil(work["b_first"] / 10)}  # fmt: skip


def p4_01(g):
    span = g["span_mm"] / 1000
    work = run(floor.beam_forces, span=span, span_end=span, b_main=g["main_b_mm"], h_beam=g["h_mm"])
    return {"leff_mid_mm": 1000 * work["l_mid"], "leff_end_mm": 1000 * work["l_end"]}


def p4_02(g):
    work = floor.beam_loads(
        g_k=g["slab_gk_kPa"], q_k=g["qk_kPa"], bay=g["spacing_m"], b_beam=g["rib_b_mm"],
        h_beam=g["beam_h_mm"], h_slab=g["slab_h_mm"],
    )  # fmt: skip
    return named(
        work, rib_gk_kN_m="g_rib", gd_kN_m="g_d", qd_kN_m="q_d", p1_kN_m="p_d_0", p2_kN_m="p_d_1",
        q_over_g="q_over_g",
    )  # fmt: skip


def p4_03(g):
    return named(forces(floor.beam_forces, g), VA_kN="V_A", VB_left_kN="V_B", VB_right_kN="V_C")


def p4_04(g):
    work = forces(floor.beam_forces, g, q_over_g=2.5)
    supports, most, least = envelope(work, 5)

    def along(points, span, places):
        start, end = supports[span : span + 2]
        return [Curve(points).at(start + share * (end - start)) for share in g[places]]

    # One moment serves both sides of B, the larger; the case gives each side its own.
    inner = forces(floor.beam_forces, g | {"leff_end_m": g["leff_mid_m"]}, q_over_g=2.5)
    return {
        "pl2_end_kNm": work["M_1"] / 0.091,
        "pl2_mid_kNm": work["M_2"] / 0.0625,
        "M_span1_kNm": along(most, 0, "x_over_l_span1"),
        "M_inner_max_kNm": along(most, 1, "x_over_l_inner_max"),
        "M_span2_min_kNm": [-inner["M_B"], *along(least, 1, "x_over_l_min")[1:]],
        "M_span3_min_kNm": along(least, 2, "x_over_l_min"),
    }


def p4_05(g):
    assume = {"f_cd": g["fcd_MPa"], "a": g["c_mm"]}
    given = dict(M_Ed=g["MEd_kNm"], b=g["bw_mm"], xi_opt=g["xi_opt"])
    trials = (run(floor.beam_depth, assume, h=h, **given) for h in range(400, 650, 50))
    work = next(each for each in trials if each.passed)
    return named(work, alpha_m="alpha_opt", d_req_mm="d_req", h_req_mm="h_req", h_mm="h")


def p4_06(g):
    given = dict(h=g["h_mm"], diameter=g["bar_mm"], cover=g["cmin_dur_mm"] + g["dc_dev_mm"])
    bare, linked = (run(floor.beam_depth, link=link, **given) for link in (0, g["stirrup_mm"]))
    found = named(linked, cover_with_stirrup_mm="bar_cover", d_with_stirrup_mm="d")
    return found | named(bare, cnom_mm="bar_cover", d_mm="d")


def p4_07(g):
    position = {0.85: "end", 0.7: "inner"}[g["l0_factor"]]
    given = dict(span=g["leff_m"], spacing=1000 * g["spacing_m"], b=1000 * g["bw_m"])
    work = run(bending.flange_width, position=position, **given)
    widths = named(work, bi_m="b_i", beff_i_m="b_eff_i", beff_m="b_f", b_available_m="spacing")
    return {key: mm / 1000 for key, mm in widths.items()} | {
        "l0_m": work["l_0"],
        "cap_02l0_m": run(bending.flange_width, position=position, **given | {"spacing": 9000})[
            "b_eff_i"
        ]
        / 1000,
    }


def p4_09(g):
    work = bending.reinforcement(
        M_Ed=g["MEd_kNm"], b=200, d=g["d_mm"], b_f=g["beff_mm"], h_f=g["hf_mm"], **MATERIALS,
        assume=strengths(g),
    )  # fmt: skip
    return named(
        work,
        xi_lim="xi_eff_lim",
        alpha_m_lim="alpha_m_lim",
        MRd_flange_kNm="M_f",
        block_in_flange="in_flange",
    )


def p4_10(g):
    found, work = steel(g, "rectangle")
    return found | {"xi": work["xi_eff"]}


def p4_15(g):
    areas = [
        run(placed_bars, row_1=pairs(sizes), row_2=None)["A_s"] for sizes in g["bar_pairs_dia_mm"]
    ]
    excess = [
        100 * (area / needed - 1) for area, needed in zip(areas, g["As_req_mm2"], strict=True)
    ]
    return {"As_prov_mm2": areas, "excess_pct": excess}


def links(g, assume=None, **inputs):
    given = dict(V_Ed=g["VEd_max_kN"], p_d=g["p_kN_m"], d=g["d_mm"])
    return run(floor.beam_links, assume, **given, **inputs)


def p4_16(g):
    work = links(g, A_sl=g["Asl_mm2"], b=g["bw_mm"])
    found = named(work, k="k_size", rho_l="rho_l", vmin_MPa="v_min", VRdc_kN="V_Rdc", aw_m="a_w")
    return found | {"VRdc_min_kN": links(g, A_sl=0)["V_Rdc"]}


def p4_17(g):
    work = links(g, {"f_yd": g["fyd_MPa"]}, s=g["s_mm"])
    return named(
        work, VEd_kN="V_0", z_mm="z", fywd_MPa="f_ywd", s_max_mm="s_max", Asw_req_mm2="A_sw_req"
    )


def p4_18(g):
    assume = {"A_sw": g["Asw_mm2"], "z": g["z_mm"], "f_ywd": g["fywd_MPa"], "f_cd": g["fcd_MPa"]}
    work = run(floor.beam_links, assume, s=g["s_mm"], b=g["bw_mm"])
    stress, limit = work.step("links_can_yield").computed
    found = named(work, nu1="nu", VRd_max_kN="V_Rdmax", rho_w="rho_w", rho_w_min="rho_w_min")
    return found | {"stirrup_stress_MPa": stress, "stirrup_stress_limit_MPa": limit}


def p4_19(g):
    work = links(g, {"A_sw": g["Asw_mm2"], "f_ywd": g["fywd_MPa"]}, A_sl=628)
    steps = dict(x_mm="x", VEd_kN="V", s_req_mm="s_req", s_mm="s")
    return {key: [work[f"{name}_{zone}"] for zone in g["steps"]] for key, name in steps.items()}


def p4_20(g):
    rows = zip(g["row1_pairs_dia_mm"], g["row2_pairs_dia_mm"], g["b_mm"], strict=True)
    given = dict(h=g["h_mm"], bar_cover=g["cover_mm"], assume=strengths(g), **MATERIALS)
    works = (placed_bars(b=b, row_1=pairs(one), row_2=pairs(two), **given) for one, two, b in rows)
    return by_column([named(w, As_mm2="A_s", c_mm="a", xi="xi_eff", MRd_kNm="M_Rd") for w in works])


def p4_23(g):
    def crossing(places, moments, resistance):
        points = list(zip(places, moments, strict=True))
        (x_1, M_1), (x_2, M_2) = falling_through(points, resistance)
        return cut_off(x_1=x_1, M_1=M_1, x_2=x_2, M_2=M_2, M_Rd=resistance, a_l=0, l_bd=0)["x_th"]

    end, inner = (
        [share * g[f"leff_{span}_mm"] for share in g["x_over_l"]] for span in ("end", "mid")
    )
    sagging, through, peak = g["M_span1_kNm"], g["MRd_through_span1_kNm"], end[2]
    hogging, top = [-moment for moment in g["M_span2_min_kNm"]], -g["MRd_top_continuous_kNm"]
    return {
        "x_span1_from_A_mm": [
            peak - crossing(end[:3], sagging[2::-1], through),
            crossing(end[2:], sagging[2:], through),
        ],
        "x_span2_top_from_B_mm": [
            crossing(inner, hogging, top),
            inner[-1] - crossing(inner, hogging[::-1], top),
        ],
    }


def anchorage(g, size, **inputs):
    assume = {"f_yd": g["fyd_MPa"], "f_ctk": g["fctk005_MPa"]}
    work = detailing.anchorage(diameter=size, bond="poor", **MATERIALS, **inputs, assume=assume)
    return named(work, fbd_MPa="f_bd", lb_rqd_mm="l_b_rqd", lb_min_mm="l_b_min", lbd_mm="l_bd")


def p4_24(g):
    found = by_column([anchorage(g, size) for size in g["bar_mm"]])
    return found | {"fbd_MPa": found["fbd_MPa"][0]}


def p7_01(g):
    sizes = dict(
        h_slab="slab_h",
        b_beam="secondary_b",
        h_beam="secondary_h",
        b_main="main_b",
        h_main="main_h",
    )
    work = run(
        floor.column_loads, g_finish=sum(g["floor_layers_kPa"]), g_roof=sum(g["roof_layers_kPa"]),
        bay=g["secondary_spacing_m"], span=g["main_spacing_m"],
        **{name: 1000 * g[f"{key}_m"] for name, key in sizes.items()},
    )  # fmt: skip
    return named(
        work,
        secondary_rib_kPa="g_sb",
        main_rib_kPa="g_mb",
        gd_floor_kPa="g_floor",
        gd_roof_kPa="g_top",
    ) | {
        "gk_floor_kPa": work["g_s"] + work["g_finish"],
        "gk_roof_kPa": work["g_s"] + work["g_roof"],
    }


def p7_02(g):
    work = run(floor.column_loads, s_k=None, altitude=g["altitude_m"])
    return named(work, sk_kPa="s_k", sd_kPa="s_d") | {"s_kPa": work["s_d"] / work["gamma_Q"]}


def p7_03(g):
    assume = {"g_top": g["gd_roof_kPa"], "s_d": g["sd_kPa"], "g_floor": g["gd_floor_kPa"]}
    work = run(floor.column_loads, assume, span=g["grid_m"][0], main_span=g["grid_m"][1])
    return named(
        work, area_m2="area", G_roof_kN="G_roof", Q_roof_kN="Q_2", G_floor_kN="G_floor",
        Q_floor_kN="Q_floor", Gd_column_kN="G_column", alpha_A="alpha_A", alpha_n="alpha_n",
    ) | {"Gk_column_kN": work["G_column"] / work["gamma_G"]}  # fmt: skip


def p7_04(g):
    assume = {name: g[f"{name}_kN"] for name in ("G_roof", "G_floor", "G_column", "Q_floor")}
    assume |= {"Q_2": g["Q_roof_kN"], "alpha_A": g["alpha_A"], "alpha_n": g["alpha_n"]}
    work = run(floor.column_loads, assume, storeys=g["storeys"])
    return named(
        work, G1_kN="G_1", Q1_kN="Q_1", NEd1_kN="N_1", NEd2_kN="N_2", N_long_term_kN="N_long"
    )


def p7_05(g):
    E_c, E_b = (
        materials.concrete(concrete=g[f"fck_{each}_MPa"])["E_cm"] for each in ("column", "beam")
    )
    work = run(floor.column_moments, E_c=E_c, E_b=E_b, side=1000 * g["column_m"])
    assert [work["H_1"], work["H_2"]] == pytest.approx([g["H1_m"], g["H2_m"]])
    return {
        "Ic_m4": work["I_c"] / 1e12, "Ib_m4": work["I_b"] / 1e12, "Ecm_column_GPa": E_c / 1000,
        "Ecm_beam_GPa": E_b / 1000, "stiffness_ratio": work["stiffness"],
    }  # fmt: skip


def p7_06(g):
    given = dict(g_floor=g["gd_kPa"], q_floor=g["qd_kPa"], span=g["tributary_width_m"])
    work = run(floor.column_moments, {"stiffness": g["stiffness_ratio"]}, **given)
    return named(
        work, chi1="chi_g", chi2="chi_q", dM_kNm="Delta_M", M_top_kNm="M_top", M_bottom_kNm="M_foot"
    ) | {
        "dM_per_metre_kNm_m": work["Delta_M"] / work["span"],
        "e_static_mm": 1000 * work["M_top"] / g["NEd_kN"],
    }


def p7_07(g):
    moduli = dict(E_c=1000 * g["Ecm_column_GPa"], E_b=1000 * g["Ecm_beam_GPa"])
    k_2 = run(floor.column_moments, {"I_c": 1e12 * g["Ic_m4"]}, **moduli)["k_2"]
    work = columns.effective_length(length=g["l_m"], ends="braced", k_1=g["k1"], k_2=k_2)
    return {"k2": k_2, "l0_m": work["l_0"]}


def estimate(g, assume, moment=100):
    given = dict(N_Ed=g["NEd_kN"], M_02=moment, M_01=-moment / 2, l_0=g.get("l0_mm", 2600) / 1000)
    return run(column_estimate, assume, h=g["h_mm"], **given)


def p7_08(g):
    return named(
        estimate(g, {"f_cd": g["fcd_MPa"]}), slenderness="slenderness", C="C", n="n_rel",
        slenderness_lim="lambda_lim", second_order_needed="slender",
    )  # fmt: skip


def p7_09(g):
    work = estimate(g, {}, g["M_top_kNm"])
    found = named(work, ei_mm="e_i", e_first_order_mm="e_0", MEd1_kNm="M_Ed1")
    return found | {"e0_mm": 1000 * work["M_Ed"] / work["N_Ed"]}


def p7_10(g):
    work = estimate(g, strengths(g) | {"M_Ed1": g["MEd1_kNm"]})
    return named(work, alpha_m="alpha_m", As2_mm2="A_s_est", As_min_force_mm2="A_tot_min") | {
        "xi_h": work["h"] / work["d"],
        "As_min_area_mm2": estimate(g | {"NEd_kN": 100}, {})["A_tot_min"],
    }


def section(g, assume):
    given = dict(b=g["b_mm"], h=g["h_mm"], d=g["h_mm"] - g["c_mm"], A_s=g["As_face_mm2"], **COLUMN)
    return columns.section(**given, N_Ed=g["NEd_kN"], M_Ed=0, block="parabola", assume=assume)


def p7_11(g):
    work = section(g, strengths(g) | {"M_Ed1": g["MEd1_kNm"]})
    return named(work, p4="p", MRd1_kNm="M_Rd1", ok="strong_enough") | {
        "xi": work["x"] / work["d"],
        "ks1": -work["sigma_s"] / work["f_yd"],
        "ks2": work["sigma_s2"] / work["f_yd"],
    }


def p7_12(g):
    rows = []
    for f_cd in g["fcd_MPa"]:
        assume = {"f_cd": f_cd, "f_yd": g["fyd_MPa"]}
        first = estimate(g, assume, g["M_top_kNm"])
        work = section(g, assume | {"M_Ed1": first["M_Ed1"]})
        rows.append(
            named(work, MRd1_kNm="M_Rd1", ok="strong_enough") | {"As2_mm2": first["A_s_est"]}
        )
    return by_column(rows) | named(first, e0_mm="e_0", MEd1_kNm="M_Ed1")


def p7_13(g):
    work = columns.moment(
        b=g["b_mm"], h=g["h_mm"], d=g["h_mm"] - g["c_mm"], A_s=g["As_face_mm2"],
        l_0=g["l0_mm"] / 1000, N_Ed=g["NEd_kN"], phi_ef=g["phi_ef"], **COLUMN,
        assume={"E_cm": 1000 * g["Ecm_GPa"], "slender": True},
    )  # fmt: skip
    return named(work, k2="k_n", Kc="K_c", EI_kNm2="EI", NB_kN="N_B", magnifier="magnifier")


def p7_14(g):
    usual, close = (
        run(detailing.column, diameter=g["bar_mm"], h=g["h_mm"], near_joint=near)
        for near in (False, True)
    )
    found = anchorage(g, g["bar_mm"], force="compression")
    return found | {
        "tie_dia_min_mm": usual["tie_min"], "tie_s_mm": usual["s_tie_max"],
        "tie_s_reduced_mm": close["s_tie_max"], "lbd_mm": 10 * math.ceil(found["lbd_mm"] / 10),
    }  # fmt: skip


LIKE = {
    "p1_02": p1_01, "p4_08": p4_07, "p4_21": p4_20, "p4_22": p4_20,
    **{f"p3_0{number}": p3_04 for number in range(5, 9)},
    **{f"p4_{number}": p4_10 for number in range(11, 15)},
}  # fmt: skip
STEPS, (CHAIN,) = cases("course-practicals", "P"), cases("course-practicals", "CHAIN")


@pytest.mark.parametrize("case", STEPS)
def test_a_step_from_its_own_inputs(case):
    name = case["id"].lower().replace("-", "_")
    agree((LIKE.get(name) or globals()[name])(case["given"]), case["recomputed"], rel=1e-5)


def chain_of_the_slab(p):
    places = dict(span1="end", B="support", inner="inner", inner_strip2="arched", wall="wall")

    def each(value):
        return {key: value(f"slab_{place}") for key, place in places.items()}

    return {
        **named(p["slab_thickness"], h_mm="h", d_req_mm="d_req", d_mm="d", VRdc_min_kN="V_min"),
        **named(p["slab_loads"], gk_kPa="g_k", p_kPa="p_d"),
        **named(p["slab_forces"], leff_end_m="l_end", leff_mid_m="l_mid", VEd_kN="V_Ed"),
        "M_kNm": each(lambda name: p[f"{name}_steel"]["M_Ed"]),
        "As_req_mm2": each(lambda name: p[f"{name}_steel"]["A_s_req"]),
        "bars_dia_spacing_mm": each(lambda name: list(groups_of(p.choices[name])[0][::2])),
        "As_prov_mm2": each(lambda name: p[f"{name}_mesh"]["A_s"]),
    }


def chain_of_the_beam(p):
    places = dict(span1="end", span2="inner", B="B", C="C", span2_hog="7")
    sets = dict(span1="end", span2="inner", B="B", C="C")
    through = dict(
        span1_through="end_through", span2_through="inner_through", top_continuous="hangers"
    )
    sizes = [
        g.diameter
        for name in ("bars_end", "bars_inner", "hangers")
        for g in groups_of(p.choices[name])
    ]
    names = ["span1_through", "span1_bent", "span2_through", "span2_bent", "top_continuous"]
    work, zones = p["links_B"], range(1, 6)
    return {
        **named(p["beam_depth"], h_mm="h", d_req_mm="d_req", cover_main_mm="bar_cover"),
        **named(p["beam_depth"], d_span_mm="d", d_support_mm="d_top"),
        **named(p["beam_loads"], gd_kN_m="g_d", qd_kN_m="q_d", p_kN_m="p_d", q_over_g="q_over_g"),
        **named(p["beam_forces"], leff_end_m="l_end", leff_mid_m="l_mid", VA_kN="V_A"),
        **named(p["beam_forces"], VB_left_kN="V_B", VB_right_kN="V_C"),
        "beff_end_mm": p["beam_end_flange"]["b_f"],
        "beff_mid_mm": p["beam_inner_flange"]["b_f"],
        **{
            key: {name: p[f"beam_{place}_steel"][step] for name, place in places.items()}
            for key, step in (("M_kNm", "M_Ed"), ("xi", "xi_eff"), ("As_req_mm2", "A_s_req"))
        },
        "bar_pairs_dia_mm": dict(zip(names, sizes, strict=True)),
        "As_prov_mm2": {name: p[f"bars_{place}"]["A_s"] for name, place in sets.items()},
        "MRd_kNm": {name: p[f"bars_{place}"]["M_Rd"] for name, place in (sets | through).items()},
        **named(
            work, VRdc_kN="V_Rdc", aw_m="a_w", VEd_at_d_kN="V_0", Asw_req_at_100_mm2="A_sw_req"
        ),
        **named(work, stirrup_dia_mm="link", VRdmax_kN="V_Rdmax", shift_al_mm="a_l"),
        "stirrup_x_mm": [work["d"], *(work[f"x_{zone}"] for zone in zones)],
        "stirrup_s_req_mm": [
            100 * work["A_sw"] / work["A_sw_req"],
            *(work[f"s_req_{zone}"] for zone in zones),
        ],
        "stirrup_s_mm": [work["s"], *(work[f"s_{zone}"] for zone in zones)],
        "lbd_span1_bent_mm": p["cut_end_bond"]["l_bd"],
        "lbd_span2_bent_mm": p["cut_inner_bond"]["l_bd"],
    }


def chain_of_the_column(p):
    loads, first, work = p["frame_loads"], p["column_estimate"], p["column_section"]
    return {
        **named(
            loads, side_mm="side", gd_floor_kPa="g_floor", gd_roof_kPa="g_top", alpha_A="alpha_A"
        ),
        **named(loads, alpha_n="alpha_n", G1_kN="G_1", Q1_kN="Q_1", Q2_kN="Q_2"),
        **named(loads, NEd1_kN="N_1", NEd2_kN="N_2"),
        **named(p["frame_moments"], stiffness_ratio="stiffness", chi1="chi_g", chi2="chi_q"),
        **named(p["frame_moments"], dM_kNm="Delta_M", Mtop_kNm="M_top", k2="k_2"),
        **named(
            first, l0_m="l_0", slenderness="slenderness", n="n_rel", slenderness_lim="lambda_lim"
        ),
        **named(first, e0_mm="e_0", As2_prelim_mm2="A_s_est", As_min_total_mm2="A_tot_min"),
        **named(work, MEd1_kNm="M_Ed1", As_face_mm2="A_s", MRd1_kNm="M_Rd1"),
        **named(p["column_ties"], bars_per_face="n_b", bar_dia_mm="diameter", tie_dia_mm="link"),
        "xi": work["x"] / work["d"],
        "tie_s_mm": p["column_ties"]["s_w"],
        "tie_s_reduced_mm": p["column_joint"]["s_w"],
        "lbd_mm": p["column_starters"]["l_bd"],
    }


@pytest.mark.parametrize("case", [CHAIN])
def test_the_whole_chain(case):
    # The case reads f_ctk from the rounded table, where rcteach computes it.
    table = {"cut_end_bond": 1.5, "cut_inner_bond": 1.5, "column_starters": 1.8}
    assume = {part: {"f_ctk": value} for part, value in table.items()}
    project = Project(WORKED, WORKED_CHOICES, assume=assume)
    found = {
        "slab": chain_of_the_slab(project),
        "beam": chain_of_the_beam(project),
        "concrete_m3": project["volume"]["V"],
        "column": chain_of_the_column(project),
    }
    agree(found, case["recomputed"], rel=1e-5)
    chosen = floor.project().choices
    assert [chosen[name] for name in ("b_beam", "h_beam", "column")] == [200, 550, 400]


def test_the_table_of_least_moments_agrees_with_statics():
    for ratio in (0.5, 1, 2.5, 4, 5):
        work = run(floor.beam_forces, q_over_g=ratio)
        for point in (6, 7, 8, 9, 11, 12):
            t, left = point % 5 / 5, 0.0715 if point < 10 else 0.0625
            statics = work["r"] * t * (1 - t) / 2 - left * (1 - t) - 0.0625 * t
            assert work[f"beta_{point}"] == pytest.approx(statics, abs=0.0016)
