"""Frames, shear walls, panel walls, box units and containments."""

import math

import numpy as np
import pytest
from scipy.integrate import quad, solve_bvp
from scipy.optimize import brentq
from scipy.special import ellipk
from support.cases import cases
from support.chapters import chapter_text

from rcteach import InputError, bending, box_units, panel_walls, power_stations, shear_walls
from rcteach import multistorey_frames as frames
from rcteach.structures.frames import Frame, LineLoad, Member, PointLoad

FRAME, FLOOR = frames.wind.example, frames.gravity.example
BUILDING, PIERS = shear_walls.with_frames.example, panel_walls.coupled.example


def read(work, **names):
    return {key: work[name] for key, name in names.items()}


def frame_wind(given):
    h, bays = given["h_m"], given["columns"] - 1
    work = frames.wind(
        n=given["storeys"], h=h, bays=bays, L=6, w=given["w_kN_m"],
        EI_c=given["sum_i_columns_kNm"] * h / (bays + 1),
        EI_b=given["sum_i_girders_kNm"] * 6 / bays,
    )  # fmt: skip
    found = read(work, k_kN="k", V_first_kN="V", M_base_kNm="M_foot", M_top_first_kNm="M_head")
    found |= read(work, M_second_kNm="M_above", y_top_mm="y_top")
    return found | {"limit_mm": work.step("stiff_enough").computed[1]}


def column_size(given):
    column = frames.braced_column(
        N_0=given["N0_kN"], R_1=given["R_left_kN"], R_2=given["R_right_kN"],
        a=1000 * given["arm_m"], e_a=1000 * given["ea_m"],
    )  # fmt: skip
    sizes = frames.trial_sizes(
        q=given["q_kN_m"], L=given["l0_m"], b=1000 * given["b_m"], N_Ed=column["N_Ed"],
        concrete="C25/30", assume={"f_cd": given["fcd_MPa"]},
    )  # fmt: skip
    found = read(sizes, d_girder_m="d") | read(column, e1_m="e_1", e_m="e")
    return {key: value / 1000 for key, value in found.items()} | {"Ac_m2": sizes["A_c"] / 1e6}


def frame_wall(given):
    work = shear_walls.with_frames(
        H=given["H_m"], w=given["w_kN_m"], B_d=given["Bd_kNm2"], k=given["k_kN"]
    )
    found = read(work, s_m="s", lam="lam", chi="chi", y_top_mm="y_top", M_wall_base_kNm="M_d")
    found |= read(work, y_top_frame_alone_mm="y_frames", y_top_wall_alone_mm="y_walls")
    return found | read(work, V_frame_top_kN="V_f_top")


def coupled_wall(given):
    pier = given["pier_m"]
    wall = {"n": given["storeys"], "h": given["H_m"], "t": 1000 * given["t_m"], "b_1": pier}
    wall |= {"b_2": pier, "E": given["E_kPa"] / 1000, "c": 1 / given["lambda_sh_m_kN"]}
    wind = panel_walls.coupled(
        **wall, l_0=given["l_m"] - pier, q_b=given["qb_kN_m"], q_t=given["qt_kN_m"]
    )
    gravity = panel_walls.load_sharing(**wall, N_1=given["N1_kN"], N_2=given["N2_kN"])
    found = read(wind, gamma_per_kN="gamma", mu_n="beta", Kh1="K_1", Kh2="K_2", M0_kNm="M_0")
    found |= read(wind, N_wind_kN="N", M_pier_kNm="M_1") | {"mu": wind["beta"] / wind["n"]}
    return found | read(gravity, Kv="K_v", dN_gravity_kN="Delta_N")


def panel_length(given):
    panel = {"h": given["clear_height_m"], "b": given["b_m"], "k_f": given["kfl"]}
    found = read(panel_walls.panel(**panel, sides=4), kwl_four_sides="k_w", l0_four_sides_m="l_0")
    return found | read(panel_walls.panel(**panel, sides=3), kwl_three_sides="k_w")


def box_unit(given):
    wind = box_units.equivalent_wind(
        H=given["Hb_m"], q_1=1, q_2=1, q_3=1, assume={"V_0": given["V0_kN"], "M_0": given["M0_kNm"]}
    )
    corner = box_units.corner_force(
        n=given["n"], h=given["h_above_m"] / given["n"], b=given["b_m"], L=given["l_m"],
        G_1=given["G1_kN"], G_2=given["G2_kN"], Q=given["v_kN"], psi_n=given["psi_n"],
        S=given["S_kN"], q_w=given["qw_kPa"], k=given["k"],
    )  # fmt: skip
    return read(wind, qt_kN_m="q_t", qb_kN_m="q_b") | read(corner, Fh_kN="F_h", F_corner_kN="F")


def column_splice(given):
    work = frames.splice(
        A_c0=given["Ac0_mm2"], A_c1=given["Ac1_mm2"], A_s=given["As_mm2"], phi_s=given["phi_s"],
        rho_xy=given["rho_xy"], phi_xy=given["phi"], f_yd_xy=given["fyd_xy_MPa"],
        concrete="C25/30", steel="S500",
        assume={"f_cd": given["fcd_MPa"], "f_yd": given["fyd_MPa"]},
    )  # fmt: skip
    return read(work, phi_b="phi_b", N_pad_kN="N_pad", N_bars_kN="N_bars", N_Rd_kN="N_Rd")


def liner_strip(given):
    critical = 43.8
    area = given["Ncrit_N"] / critical
    work = power_stations.liner(
        length=given["l_mm"], t_s=4, sigma=given["P_N"] / area, assume={"sigma_cr": critical}
    )
    return {"deflection_mm": work["y"], "implied_area_mm2": given["P_N"] / work["sigma"]}


SOLVERS = {
    "c-frame-wind": frame_wind,
    "c-column-size": column_size,
    "c-frame-wall": frame_wall,
    "c-coupled-wall": coupled_wall,
    "c-panel-length": panel_length,
    "c-box-unit": box_unit,
    "c-column-splice": column_splice,
    "st-liner-buckling": liner_strip,
}


@pytest.mark.parametrize("case", cases("multistorey"))
def test_worked_cases(case):
    expected = {key: value for key, value in case["recomputed"].items() if "as_printed" not in key}
    assert SOLVERS[case["id"]](case["given"]) == pytest.approx(expected, rel=3e-5)


def test_the_trial_girder_is_singly_reinforced_and_ductile():
    sizes = frames.trial_sizes(**frames.trial_sizes.example)
    design = bending.reinforcement(
        M_Ed=0.7 * sizes["M_0"], b=300, d=sizes["d"], concrete="C25/30", steel="S500"
    )
    assert design["x_eff"] / sizes["d"] == pytest.approx(0.38, abs=0.01)


def test_a_floor_between_a_continuous_beam_and_fixed_ends():
    even = FLOOR | {"q_1": 10, "q_2": 10}
    loose, stiff = (frames.gravity(**even | {"EI_c": EI}) for EI in (1e-3, 1e13))
    assert [loose["M_A"], loose["M_BA"], loose["M_BB"]] == pytest.approx([0, -36, -36], abs=1e-4)
    assert [stiff["M_A"], stiff["M_1"], stiff["M_BB"]] == pytest.approx([-30, 15, -30], abs=1e-4)


def test_a_floor_against_the_frame_solver():
    work = frames.gravity(**FLOOR, EI_above=30000)
    nodes = {
        f"{i}{level}": (6 * i, y)
        for i in range(4)
        for level, y in (("b", -1.8), ("f", 0), ("t", 1.8))
    }
    members = {f"girder {i}": Member(f"{i}f", f"{i + 1}f", 180000) for i in range(3)}
    members |= {f"below {i}": Member(f"{i}b", f"{i}f", 63000) for i in range(4)}
    members |= {f"above {i}": Member(f"{i}f", f"{i}t", 30000) for i in range(4)}
    supports = {f"{i}b": "pinned" for i in range(4)} | {f"{i}t": "side-roller" for i in range(4)}
    loads = [LineLoad(["girder 0", "girder 2"], down=70), LineLoad("girder 1", down=30)]
    exact = Frame(nodes, members, supports).elastic(loads)
    moments = [*exact.M("girder 0"), *exact.M("girder 1")[:2]]
    moments += [abs(exact.M(f"below {i}")[-1]) for i in (0, 1)]
    names = ["M_A", "M_1", "M_BA", "M_BB", "M_2", "M_cA", "M_cB"]
    assert [work[name] for name in names] == pytest.approx(moments, rel=1e-5)


def test_the_estimates_for_wind_against_the_frame_solver():
    work = frames.wind(**FRAME)
    frame = Frame.regular(spans=[6] * 3, storeys=[3.6] * 8, beam=180000, column=63000)
    floors = PointLoad([f"A{floor}" for floor in range(1, 8)], right=14.4)
    exact = frame.elastic([floors, PointLoad("A8", right=7.2)])
    assert work["y_top"] == pytest.approx(exact.displacement("A8").right, rel=0.03)
    foot, _middle, head = exact.M(9)
    assert 1 < work["M_foot"] / -foot < 1.15
    shortfall = f"{100 * (1 - work['M_head'] / head):.0f} % too low"
    assert shortfall in chapter_text("multistorey-frames", "structures")


@pytest.mark.parametrize("storey", [1, 2, 8])
def test_the_columns_of_a_storey_balance_the_wind_above(storey):
    work = frames.wind(**FRAME, storey=storey)
    wind = 4 * (28.8 - (storey - 0.5) * 3.6)
    assert 4 * (work["M_foot"] + work["M_head"]) / 3.6 == pytest.approx(wind)


@pytest.mark.parametrize("lam", [0.05, 0.11, 1, 2.5, 12])
def test_walls_with_frames_against_a_numerical_solution(lam):
    work = shear_walls.with_frames(**BUILDING | {"k": 1.5e8 * (lam / 48) ** 2})
    heights = np.linspace(0, 1, 2001)
    solved = solve_bvp(
        lambda x, y: np.vstack([y[1], y[2], y[3], 1 + lam**2 * y[2]]),
        lambda base, top: np.array([base[0], base[1], top[2], top[3] - lam**2 * top[1]]),
        heights[::20], np.zeros((4, 101)), tol=1e-7,
    ).sol(heights)  # fmt: skip
    expected = [8 * work["y_walls"] * solved[0, -1], 2 * work["M_0"] * solved[2, 0]]
    expected.append(30 * 48 * lam**2 * solved[1].max())
    tolerance = 1e-5 if lam > 0.1 else 2e-3
    assert [work["y_top"], work["M_d"], work["V_f"]] == pytest.approx(expected, rel=tolerance)


def test_very_soft_walls_leave_the_bare_frame():
    for lam in (599, 601, 1e5):
        work = shear_walls.with_frames(**BUILDING | {"B_d": 4e5 * (48 / lam) ** 2})
        assert [work["y_top"], work["V_f"]] == pytest.approx([86.4, 1440], rel=0.013)


def discrete_lintels(work):
    """The force method, with one spring at each floor. Lintels are listed from the ground."""
    H, levels = work["H"], work["h"] * np.arange(1, work["n"] + 1)

    def moment(x):
        return quad(lambda s: (work["q_b"] + (work["q_t"] - work["q_b"]) * s / H) * (s - x), x, H)[
            0
        ]

    EA, EI = (work["E"] * work["t"] * np.array([work["b_1"], work["b_2"]]) ** p for p in (1, 3))
    EI, arm = EI.sum() / 12, (work["b_1"] + work["b_2"]) / 2 + work["l_0"]
    slips = [quad(moment, 0, level)[0] * arm / EI for level in levels]
    flexibility = ((1 / EA).sum() + arm**2 / EI) * np.minimum.outer(levels, levels)
    return np.linalg.solve(flexibility + np.eye(len(levels)) / work["c"], slips)


@pytest.mark.parametrize("c", [20, 5e3, 5e4, 5e5])
def test_smeared_links_against_a_spring_at_each_floor(c):
    works = [panel_walls.coupled(**PIERS | {"c": c, "b_2": 3.5}, storey=j) for j in range(1, 13)]
    exact = discrete_lintels(works[0])
    shears = [work["V_l"] for work in works]
    assert shears[:6] == pytest.approx(exact[:6], rel=0.05)
    assert max(shears) == pytest.approx(max(exact), rel=0.06)
    assert works[0]["N"] == pytest.approx(exact.sum(), rel=0.06)


def test_rigid_links_make_one_section():
    work = panel_walls.coupled(**PIERS | {"c": 1e13})
    inertia = 0.16 * (11.2**3 - 1.2**3) / 12
    assert work["sigma_4"] == pytest.approx(work["M_0"] * 5.6 / inertia / 1000)
    assert work["sigma_3"] == pytest.approx(work["M_0"] * 0.6 / inertia / 1000)


@pytest.mark.parametrize("limit", [0.1, 600])
def test_the_limiting_forms_join_the_full_solution(limit):
    gravity = panel_walls.load_sharing
    for calculation, name in ((panel_walls.coupled, "N"), (gravity, "Delta_N")):
        below, above = (
            calculation(**calculation.example, assume={"beta": limit * k})[name]
            for k in (0.9999, 1.0001)
        )
        assert below == pytest.approx(above, rel=0.005)


def test_rigid_links_strain_the_piers_alike():
    work = panel_walls.load_sharing(**panel_walls.load_sharing.example | {"b_2": 3, "c": 1e15})
    assert work["N_1_base"] / 5 == pytest.approx(work["N_2_base"] / 3, rel=1e-4)


def test_a_wide_panel_gains_nothing_from_cross_walls():
    work = panel_walls.panel(h=2.6, b=9, sides=4, N=500, M_b=100, M_h=5, e_a=10)
    assert [work["k_w"], work["e_b"], work["e_h"]] == pytest.approx([1, 200, 20])


def test_the_trapezoid_has_the_shear_and_moment_of_the_steps():
    work = box_units.equivalent_wind(H=30, q_1=1, q_2=2, q_3=4)
    load = np.polynomial.Polynomial([work["q_b"], (work["q_t"] - work["q_b"]) / 30])
    assert load.integ()(30) == pytest.approx(70)
    assert (load * np.polynomial.Polynomial([0, 1])).integ()(30) == pytest.approx(50 + 300 + 1000)


def test_the_walls_of_a_box_balance_its_load():
    work = box_units.wall_force(b=3, L=6, F_v=900, e_x=400, e_y=100)
    corners = np.array([(-3, -1.5), (3, -1.5), (3, 1.5), (-3, 1.5)])
    totals = np.zeros(3)
    for start, end in zip(corners, np.roll(corners, 1, axis=0), strict=True):
        for share in (0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)):  # Gauss's points
            x, y = start + share * (end - start)
            force = work["N_0"] + work["N_x"] * x / 3 + work["N_y"] * y / 1.5
            totals += force * math.dist(start, end) / 2 * np.array([1, x, y])
    assert totals == pytest.approx([900, 360, 90])


def test_the_ring_balances_the_pressure_on_its_half():
    work = power_stations.containment(**power_stations.containment.example)
    lift = quad(lambda angle: 400 * 22.5 * math.sin(angle), 0, math.pi)[0]
    assert [2 * work["N_ring"], 4 * work["N_up"]] == pytest.approx([lift, lift])


@pytest.mark.parametrize("excess", [1.001, 1.1, 1.299])
def test_the_bulge_against_the_exact_elastica(excess):
    work = power_stations.liner(length=250, t_s=4, sigma=40 * excess, assume={"sigma_cr": 40})
    m = brentq(lambda m: ellipk(m) - math.pi / 2 * math.sqrt(excess), 0, 0.9)
    assert work["y"] == pytest.approx(250 * math.sqrt(m) / ellipk(m), rel=0.005)


@pytest.mark.parametrize(
    ("calculation", "change", "words"),
    [
        (frames.wind, {"n": 4}, "more than five storeys"),
        (frames.wind, {"n": 21}, "four times as high"),
        (frames.wind, {"EI_b": 30000}, "girders are too soft"),
        (frames.trial_sizes, {"k_M": 1}, "from 0.6 to 0.8"),
        (shear_walls.with_frames, {"width": 12}, "four times as high"),
        (panel_walls.coupled, {"n": 4}, "five storeys or fewer"),
        (box_units.corner_force, {"n": 9}, "nine storeys"),
        (box_units.equivalent_wind, {"q_1": 0, "q_2": 0}, "changes sign"),
        (power_stations.containment, {"D": 20}, "thicker than"),
        (power_stations.liner, {"sigma": 44.5}, "yields"),
    ],
)
def test_leaving_the_range_is_warned_of(calculation, change, words):
    assert words in " ".join(calculation(**calculation.example | change).warnings)


@pytest.mark.parametrize(
    ("calculation", "change", "message"),
    [
        (frames.wind, {"storey": 9}, "top storey is number 8"),
        (frames.splice, {"A_c0": 2e5}, "pad cannot be larger"),
        (box_units.equivalent_wind, {"z_2": 30}, "between z_1 and H"),
        (panel_walls.panel, {"M_b": 10}, "also needs: N"),
    ],
)
def test_refusals(calculation, change, message):
    with pytest.raises(InputError, match=message):
        calculation(**calculation.example | change)


def test_the_numbers_in_the_chapters():
    both = shear_walls.with_frames(**BUILDING)
    springs = 1 / (1 / both["y_walls"] + 1 / both["y_frames"])
    lintels = {j: panel_walls.coupled(**PIERS, storey=j)["V_l"] for j in range(1, 13)}
    soft, stiff = (frames.gravity(**FLOOR | {"EI_c": EI}) for EI in (18000, 324000))
    assert [soft["kappa"], stiff["kappa"]] == pytest.approx([1 / 3, 6])
    strip = power_stations.liner(length=250, t_s=4, sigma=44.65)
    assert strip["sigma"] / strip["sigma_cr"] == pytest.approx(1.01, abs=0.001)
    quoted = {
        "multistorey-frames": [f"{-100 * soft['M_A'] / soft['M_F1']:.0f} % of the fixed-end"],
        "shear-walls": [
            *(f"{y:.0f} mm" for y in (both["y_frames"], both["y_walls"], springs, both["y_top"])),
            f"{both['V_f_top']:.0f} kN",
        ],
        "panel-walls-and-box-units": [
            f"{panel_walls.coupled(**PIERS)['share']:.0f} %",
            f"over storey {max(lintels, key=lintels.get)}.",
        ],
        "power-stations": [f"{strip['sigma_cr']:.1f} MPa", f"bulge is {strip['y']:.0f} mm"],
    }
    for chapter, phrases in quoted.items():
        text = chapter_text(chapter, "structures")
        assert [phrase for phrase in phrases if phrase not in text] == []


def test_equal_reactions_at_the_roof_still_leave_the_accidental_eccentricity():
    assert frames.braced_column(N_0=0, R_1=200, R_2=200, a=300, e_a=15)["e"] == pytest.approx(15)


def test_the_outer_span_of_a_continuous_beam_peaks_off_centre():
    work = frames.gravity(**FLOOR | {"q_1": 10, "q_2": 10, "EI_c": 1e-3})
    assert [work["M_1"], work["M_1_max"]] == pytest.approx([0.075 * 360, 0.08 * 360], rel=1e-6)


def test_a_stack_that_its_whole_weight_only_just_holds_down_fails():
    tipping = (8 * 100 + 20) * 5.4 / (3.3 * 24**2)
    stack = box_units.corner_force.example
    verdicts = [box_units.corner_force(**stack | {"q_w": k * tipping}).passed for k in (0.89, 0.91)]
    assert verdicts == [True, False]
