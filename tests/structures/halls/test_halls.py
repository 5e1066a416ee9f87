"""Halls, cranes, roofs and arches against second methods that use none of their formulas."""

import itertools
import random

import numpy as np
import pytest

from rcteach import InputError, arches, cranes, halls, roof_beams, trusses


def changed(calculation, **inputs):
    return calculation(**calculation.example | inputs)


def element(length, EI):
    a, b = 6 * length, 2 * length**2
    rows = [[12, a, -12, a], [a, 2 * b, -a, b], [-12, -a, 12, -a], [a, b, -a, 2 * b]]
    return EI / length**3 * np.array(rows)


@pytest.mark.parametrize("seed", range(10))
def test_the_frame_agrees_with_the_stiffness_method(seed):
    draw = random.Random(seed).uniform
    H_b, H_t, EI_b, EI_t = draw(5, 12), draw(2, 5), draw(4e5, 2e6), draw(5e4, 3e5)
    q_1, q_2, W, T = (draw(-10, 10) for _ in range(4))
    D_1, D_2, N_r = (draw(0, 900) for _ in range(3))
    work = halls.frame(
        H_b=H_b, H_t=H_t, EI_b=EI_b, EI_t=EI_t, q_1=q_1, q_2=q_2, W=W, T=T, D_1=D_1, D_2=D_2,
        N_r=N_r, e_1=0.1, e_2=0.2, e_3=0.5,
    )  # fmt: skip
    # Sway and clockwise rotation at each base, step and top; the tops share one sway.
    stiffness, loads = np.zeros((11, 11)), np.zeros(11)
    for places, q in (([0, 1, 4, 5, 8, 9], q_1), ([2, 3, 6, 7, 8, 10], q_2)):
        for ends, length, EI in ((places[:4], H_b, EI_b), (places[2:], H_t, EI_t)):
            stiffness[np.ix_(ends, ends)] += element(length, EI)
            loads[ends] += q * length * np.array([0.5, length / 12, 0.5, -length / 12])
    at_steps = [T, 0.5 * D_1 - 0.2 * N_r, 0, 0.2 * N_r - 0.5 * D_2]
    loads[4:] += [*at_steps, W, 0.1 * N_r, -0.1 * N_r]
    motions = np.linalg.solve(stiffness[4:, 4:], loads[4:])
    found = [work[name] for name in ("V_base_1", "M_base_1", "V_base_2", "M_base_2")]
    assert found == pytest.approx(loads[:4] - stiffness[:4, 4:] @ motions, rel=1e-9)
    assert work["Delta"] == pytest.approx(1000 * motions[4], rel=1e-9)


def test_a_rigid_roof_makes_the_column_a_propped_cantilever_and_does_not_help_against_wind():
    even = {"H_b": 8, "H_t": 4, "EI_b": 2e5, "EI_t": 2e5}
    assert halls.stepped_column(**even, q=2)["M_base"] == pytest.approx(2 * 12**2 / 8)
    held = halls.frame(**even, D_1=500, e_3=0.5, c_sp=1e9)["M_base_1"]
    assert held == pytest.approx(halls.stepped_column(**even, M_step=250)["M_base"])
    assert halls.frame(**even, W=9, c_sp=4)["Delta"] == halls.frame(**even, W=9)["Delta"]


def test_combinations_keep_each_force_with_its_own_loads():
    work = halls.combinations(
        M_g=10, N_g=500, M_s=-5, N_s=100, M_near=20, N_near=400, M_far=-30, N_far=100, M_T=10,
        M_wl=100, M_wr=-400, psi=0.8,
    )  # fmt: skip
    assert (work["M_max"], work["N_at_M_max"]) == pytest.approx((10 + 0.8 * 130, 820))
    assert (work["M_min"], work["N_at_M_min"]) == (-390, 500)  # wind alone, in full
    assert (work["N_max"], work["M_at_N_max"]) == pytest.approx((900, 10 - 0.8 * 395))


@pytest.mark.parametrize(("M_Ed", "branches"), [(500, 2), (1200, 1)])
def test_a_storey_of_the_ladder_is_in_equilibrium(M_Ed, branches):
    work = changed(halls.two_branch_column, M_Ed=M_Ed)
    assert (work["N_1"] - work["N_2"]) * 1.1 / 2 == pytest.approx(work["eta"] * M_Ed)
    assert branches * 2 * work["M_branch"] / 2 == pytest.approx(60)
    assert branches * work["M_strut"] == pytest.approx(work["V_strut"] * 1.1)
    assert not changed(halls.two_branch_column, N_cr=1800).passed


def test_loads_and_layout_add_up():
    loads, plan = changed(halls.loads), changed(halls.layout)
    assert 2 * (loads["N_g"] + loads["N_s"]) == pytest.approx((3.5 + 1.4) * 24 * 12 + 160)
    assert plan["H"] == pytest.approx(0.15 + 9.35 + 2.4 + 0.1)
    assert plan["e_3"] + plan["e_2"] - plan["e_1"] == pytest.approx(0.750 - 0.175)
    assert not changed(halls.layout, offset=0)["crane_clears"]
    assert not changed(halls.movement, heated=False)["short_block"]


@pytest.mark.parametrize(
    ("L", "K", "B", "count"),
    [(2, 5, 7, 1), (6, 5, 6.3, 2), (6, 2, 8, 2), (12, 5, 6.3, 3), (12, 3.5, 5.6, 4), (9, 2, 6, 3)],
)
def test_cranes_against_rolling_them_along(L, K, B, count):
    work = changed(cranes.beam, L=L, K=K, B=B, EI=1e6)
    wheels = np.arange(-2 * B, L + B, 0.002)[:, None] + [-K, 0, B - K, B]
    on = (wheels > -1e-9) & (wheels < L)
    at, load = wheels[:, :, None], wheels[:, None, :]
    moments = (np.minimum(at * (L - load), load * (L - at)) * on[:, None, :]).sum(2) / L
    assert work["n"] == count
    assert work["M_max"] == pytest.approx(work["F"] * (moments * on).max(), rel=1e-6)
    assert work["V_max"] == pytest.approx(work["F"] * (on * (1 - wheels / L)).sum(1).max())
    column = cranes.column_load(L=L, K=K, B=B, P_max=1)
    assert column["D_max"] == pytest.approx(np.maximum(1 - abs(wheels) / L, 0).sum(1).max())
    near = np.clip(np.minimum(wheels, L - wheels), 0, None)[:, :2]
    assert work["a"] == pytest.approx((near * (3 * L**2 - 4 * near**2)).sum(1).max() * 0.2 / 48)


@pytest.mark.parametrize("i", [0.01, 1 / 12, 0.12])
def test_the_critical_section_against_trying_every_section(i):
    work = changed(roof_beams.double_pitch, i=i, A_p=1300)
    x = np.linspace(0, 18, 180_001)
    moment, arm = 40 * x * (18 - x) / 2, 0.85 * (0.79 + i * x)
    assert work["T"] == pytest.approx((moment / arm).max(), rel=1e-9)
    assert work["x"] == pytest.approx(x[(moment / arm).argmax()], abs=1e-4)
    margin = 1.3 * 1200 * arm - moment
    assert work["x_gap"] == pytest.approx(x[margin.argmin()], abs=1e-4)
    assert work.passed == (margin.min() >= 0)


def test_a_flange_with_no_overhang_is_a_simple_beam():
    work = roof_beams.double_tee(l_0=2, a=0, g=3, s=1, P=0)
    assert (work["M_mid"], work["M_rib"]) == (4 * 2**2 / 8, 0)


def test_the_nodes_are_in_equilibrium_and_need_no_links_when_all_is_anchored():
    end, inner = changed(trusses.support_node), changed(trusses.inner_node)
    assert end["N_p"] + end["N_s"] + end["N_sw"] / np.tan(0.49) == pytest.approx(900)
    bond = inner["A_s"] * inner["f_yd"] / 1000 * (280 + 3 * 14) / 490
    assert bond + inner["N_sw"] * np.cos(0.785) == pytest.approx(220)
    assert changed(trusses.support_node, l_bpd=500)["A_sw"] == 0
    assert changed(trusses.inner_node, l_s=490)["A_sw"] == 0


def simple_beam(x, q, s, p, F, a):
    """Moment and shear in a span of 36 m, by adding up thin slices of load."""
    loads = (q + s * (x < 18) + p * (1 - x / 18) ** 2) * (x[1] - x[0])
    loads[x.searchsorted(a)] += F
    shear = loads @ (1 - x / 36) - loads.cumsum() + loads / 2
    return (shear.cumsum() - shear / 2) * (x[1] - x[0]), shear


LOADS = {"q": 20, "s": 12, "p": 9, "F": 150, "a": 11}
SLICES = (np.arange(36_000) + 0.5) / 1000


@pytest.mark.parametrize(("f", "P"), list(itertools.product([3.6, 6, 9], [0, 800])))
def test_the_two_hinged_arch_against_the_force_method_on_a_rib_of_even_section(f, P):
    work = changed(arches.two_hinged, f=f, P=P, **LOADS)
    y, slope = f * SLICES * (36 - SLICES) / 324, np.arctan(f * (18 - SLICES) / 162)
    moment, shear = simple_beam(SLICES, **LOADS)
    step, cos, sin = 0.001 / np.cos(slope), np.cos(slope), np.sin(slope)
    spread = (moment * y / 0.02 - shear * sin * cos / 0.24) @ step + P * 36 / 0.09
    flexibility = (y**2 / 0.02 + cos**2 / 0.24) @ step + 36 / 0.09
    assert work["H"] == pytest.approx(spread / flexibility, rel=0.004)
    assert work["S"] == pytest.approx(step.sum())


@pytest.mark.parametrize("x", [4, 15, 18, 29])
def test_the_three_hinged_arch_against_slices_of_load(x):
    work = arches.three_hinged(L=36, f=6, x=x, **LOADS)
    moment, shear = (np.interp([x, 18], SLICES, each) for each in simple_beam(SLICES, **LOADS))
    thrust, slope = moment[1] / 6, np.arctan((18 - x) / 27)
    assert work["M"] == pytest.approx(moment[0] - thrust * x * (36 - x) / 54, abs=0.1)
    force = complex(thrust, shear[0]) * np.exp(-1j * slope)
    assert (work["N"], work["V"]) == pytest.approx((force.real, force.imag), abs=0.02)


def test_an_even_load_bends_no_arch_and_half_snow_bends_it_by_a_sixty_fourth():
    assert arches.three_hinged(L=36, f=6, q=30)["M"] == 0
    snow = arches.three_hinged(L=36, f=6, q=30, s=10)
    assert (snow["x"], snow["M"]) == pytest.approx((9, 10 * 36**2 / 64))


def test_the_left_half_of_the_frame_has_no_moment_at_the_ridge():
    work = changed(arches.three_hinged_frame, w=4)
    x = np.linspace(0, 9, 9001)
    y = 3.6 + x / 4
    rafter = work["R_A"] * x - work["H_A"] * y - 23 * x**2 / 2 - 4 * 3.6 * (y - 1.8)
    found = 0, work["M_left"], work["M_span"]
    assert found == pytest.approx((rafter[-1], rafter[0], rafter.max()), abs=1e-4)


@pytest.mark.parametrize(
    ("calculation", "inputs", "message"),
    [
        (halls.frame, {"EI_t": 1e6}, "EI_t.*must not exceed EI_b"),
        (halls.layout, {"h_cb": 10}, "h_cb.*above the floor"),
        (cranes.beam, {"K": 7}, "K.*less than B"),
        (cranes.column_load, {"P_min": 300}, "P_min.*P_max"),
        (arches.three_hinged, {"F": 10}, "needs its place"),
        (arches.three_hinged, {"x": 40}, "x.*L = 36 m"),
        (arches.two_hinged, {"P": 100, "A_t": None}, "needs a tie"),
        (arches.three_hinged_frame, {"h": 7}, "h.*f = 5.85 m"),
        (trusses.support_node, {"a": 1300}, "a.*l_1"),
        (trusses.inner_node, {"N_2": 300}, "N_2.*N_t"),
    ],
)
def test_contradictions_are_refused(calculation, inputs, message):
    with pytest.raises(InputError, match=message):
        changed(calculation, **inputs)


@pytest.mark.parametrize(
    ("calculation", "inputs", "message"),
    [
        (halls.frame, {"c_sp": 6}, "understates the sway"),
        (halls.frame, {"e_3": 0}, "rail's arm"),
        (halls.layout, {"Q": 800}, "1000 mm"),
        (cranes.beam, {"L": 18}, "up to 12 m"),
        (roof_beams.double_pitch, {"i": 0.2}, "usual slope"),
        (trusses.inner_node, {"N_t": 40, "l_s": 120}, "ten diameters"),
        (arches.two_hinged, {"f": 18}, "3 to 10"),
        (arches.three_hinged, {"f": 3}, "under a tenth"),
    ],
)
def test_leaving_the_range_is_warned_of(calculation, inputs, message):
    assert message in " ".join(changed(calculation, **inputs).warnings)
