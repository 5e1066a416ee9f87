"""Shells, domes and hanging roofs against finite elements, finite differences and equilibrium."""

import math

import numpy as np
import pytest
from support.examples import changed
from support.revolution import solve_shell

from rcteach import InputError, domes, hanging_roofs, shells


@pytest.mark.parametrize(
    ("f_x", "f_y", "kind"),
    [(2, 1, "dome"), (-2, -1, "dome"), (2, -1, "saddle"), (0, 2, "cylinder"), (0, 0, "plate")],
)
def test_kinds_of_surface(f_x, f_y, kind):
    assert changed(shells.surface, f_x=f_x, f_y=f_y)["kind"] == kind


OBLONG = {"l_x": 30, "l_y": 20, "r_x": 60, "r_y": 35}


@pytest.mark.parametrize(("i", "j"), [(0, 0), (60, 20), (20, 70), (80, 80)])
def test_an_oblong_shell_agrees_with_finite_differences(i, j):
    size, dx, dy = 199, 30 / 200, 20 / 200
    values, modes = np.linalg.eigh(np.eye(size, k=1) + np.eye(size, k=-1) - 2 * np.eye(size))
    operator = values[:, None] / dx**2 / 35 + values[None, :] / dy**2 / 60
    stress = modes @ (modes.T @ np.full((size, size), -4.0) @ modes / operator) @ modes.T
    near = stress[98 + i : 101 + i, 98 + j : 101 + j]
    expected = [
        np.diff(near[1], 2)[0] / dy**2,
        np.diff(near[:, 1], 2)[0] / dx**2,
        -(near[2, 2] - near[2, 0] - near[0, 2] + near[0, 0]) / (4 * dx * dy),
    ]
    work = changed(shells.shallow, **OBLONG, x=i * dx, y=j * dy)
    assert [work[name] for name in ("N_x", "N_y", "S")] == pytest.approx(
        expected, rel=1e-3, abs=1e-6
    )


def test_a_diaphragm_takes_no_thrust():
    assert changed(shells.shallow, **OBLONG, x=15, y=4)["N_x"] == pytest.approx(0, abs=1e-6)
    assert changed(shells.shallow, **OBLONG, x=4, y=10)["N_y"] == pytest.approx(0, abs=1e-6)


def test_corner_bars_take_all_the_tension_and_the_middle_has_a_mesh():
    corner = changed(shells.shallow)
    assert corner["A_s"] * corner["f_yd"] / 1000 == pytest.approx(corner["N_1"])
    assert changed(shells.shallow, x=0, y=0)["A_s"] == pytest.approx(160)


def test_the_long_barrel_is_in_equilibrium():
    work = changed(shells.long_barrel)
    angles = work["theta"] * (np.arange(2000) + 0.5) / 2000
    force = 2 * work["f_cd"] * 60 * 10 * work["theta"]
    lever = np.mean(1.1 + 2 - 10 * (1 - np.cos(angles)))
    assert force == pytest.approx(work["A_s"] * work["f_yd"] / 1000)
    assert 0.8 * force * lever == pytest.approx(4.5 * 12 * 36**2 / 8)


def test_an_overloaded_barrel_fails_and_gets_no_steel():
    work = changed(shells.long_barrel, q=15)
    assert not work.passed
    assert "A_s" not in work


def test_continuity_halves_the_steel_of_an_inner_short_barrel():
    single, inner = (changed(shells.short_barrel, span=span) for span in ("single", "inner"))
    assert inner["A_s_edge"] == pytest.approx(single["A_s_edge"] / 2)


@pytest.mark.parametrize("start", [0, 700, 1600])
def test_the_slice_of_a_barrel_agrees_with_a_chain_of_short_pieces(start):
    given, count = shells.barrel_slice.example, 2000
    angles = np.linspace(0, math.asin(0.6), count + 1)
    x = np.r_[10 * np.sin(angles), np.full(count, 6)]
    z = np.r_[10 * np.cos(angles), 8 - given["h_1"] * np.arange(1, count + 1) / count]
    dx, dz, xs, zs = np.diff(x), np.diff(z), (x[1:] + x[:-1]) / 2, (z[1:] + z[:-1]) / 2
    lengths = np.hypot(dx, dz)
    areas = lengths * np.repeat([given["t"] / 1000, given["b_1"]], count)
    loads = np.r_[given["g"] * lengths[:count], np.full(count, given["g_1"] / count)]
    heights = zs - np.average(zs, weights=areas)
    flow = loads.sum() * (np.cumsum(areas * heights) - areas * heights / 2) / (areas @ heights**2)
    moments = (xs - x[start]) * (-flow * dz - loads) + (zs - z[start]) * flow * dx
    found = changed(shells.barrel_slice, phi=angles[start])["M_2"]
    assert found == pytest.approx(moments[start:].sum(), rel=1e-4)


def dome_by_elements(work, held, **support):
    angles = work["phi_0"] * (1 - np.linspace(0, 1, 121) ** 1.7)
    points = work["r"] * np.c_[np.sin(angles), np.cos(angles)]

    def load(point, tangent):
        return [0, -work["g"] - work["p"] * abs(tangent[0])]

    return angles, *solve_shell(points, 0.08, load, [*held, -3, -1], **support)


def test_membrane_forces_agree_with_finite_elements_away_from_the_edge():
    work = changed(domes.membrane, f=13)
    angles, hoops, (_thrust, support, _moment) = dome_by_elements(work, [0, 1, 2])
    assert support * math.pi * 30 == pytest.approx(work["F"], rel=1e-3)
    for node in (60, 80, 100):
        found = changed(domes.membrane, f=13, phi=angles[node])["N_2"]
        assert found == pytest.approx(-hoops[node], abs=0.01 * work["N_1"])


@pytest.mark.parametrize(
    "inputs", [{"A_r": 1e4}, {"A_r": 0.2}, {"A_r": 0.2, "P": 800}, {"A_r": 1e4, "p": 6, "f": 12}]
)
def test_edge_bending_agrees_with_finite_elements(inputs):
    work = changed(domes.edge, **inputs)
    ring = {"spring": inputs["A_r"] / 15**2, "push": -work["P"] / 15}
    _angles, hoops, (thrust, _support, moment) = dome_by_elements(work, [1, 2], **ring)
    assert work["M_1"] == pytest.approx(moment, rel=0.02)
    assert work["U"] == pytest.approx(-thrust * 15, rel=0.01)
    assert work["N_2"] == pytest.approx(-hoops[0], rel=0.01, abs=0.01)


def test_the_right_prestress_removes_most_of_the_edge_moment():
    slack = changed(domes.edge)
    assert abs(changed(domes.edge, P=slack["P_0"])["M_1"]) < 0.05 * abs(slack["M_1"])
    assert slack["M"] == pytest.approx(slack["M_1"])


def test_a_lantern_ring_replaces_the_cap_whose_weight_it_carries():
    cap = changed(domes.membrane, D=8, f=0.4)
    ring = domes.lantern(r=cap["r"], r_a=4, f_a=cap["F"] / (8 * math.pi))
    assert ring["N_a"] == pytest.approx(cap["U"])


@pytest.mark.parametrize(
    ("roof", "power"), [(hanging_roofs.parallel, 0), (hanging_roofs.radial, 1)]
)
def test_a_cable_is_the_funicular_of_its_load(roof, power):
    work = changed(roof, x=15)
    places = 30 * (np.arange(3000) + 0.5) / 3000
    loads = 3 * work["b"] * (places / 30) ** power / 100
    heights = np.cumsum((np.cumsum(loads) - loads / 2) / work["H"] / 100)
    assert [heights[1499], heights[-1], loads.sum()] == pytest.approx(
        [work["y"], work["f"], work["V"]], rel=1e-5
    )


@pytest.mark.parametrize(
    ("calculation", "inputs", "words"),
    [
        (shells.shallow, {"r_x": 20}, "not shallow"),
        (shells.shallow, {"x": 0, "y": 0}, "near the corners"),
        (shells.long_barrel, {"l_1": 24}, "too short"),
        (shells.short_barrel, {"l_1": 14, "l_2": 30}, "12 m"),
        (domes.membrane, {"t": 1200}, "not thin"),
        (domes.membrane, {"f": 2.5, "t": 100}, "tenth"),
        (domes.edge, {"A_r": None}, "rigid"),
        (hanging_roofs.radial, {"f": 2}, "stretches"),
    ],
)
def test_leaving_the_range_is_warned_of(calculation, inputs, words):
    assert words in " ".join(changed(calculation, **inputs).warnings)


@pytest.mark.parametrize(
    ("calculation", "inputs", "words"),
    [
        (shells.shallow, {"x": 12, "y": 12}, "corner"),
        (shells.shallow, {"x": 13}, "at most 12 m"),
        (domes.membrane, {"f": 16}, "semicircle"),
        (domes.membrane, {"phi": 30}, "radians"),
        (domes.membrane, {"phi": "60°"}, "on the shell"),
        (domes.membrane, {"D": 30000}, "at most 1000 m"),
    ],
)
def test_impossible_input_is_refused(calculation, inputs, words):
    with pytest.raises(InputError, match=words):
        changed(calculation, **inputs)


def test_the_hoops_of_a_hemisphere_get_the_steel_that_its_ring_does_not():
    work = changed(domes.membrane, f=15, p=0, phi=0)
    assert work["A_s"] == pytest.approx(0, abs=1e-6)
    assert work["a_s"] * work["f_yd"] / 1000 == pytest.approx(3 * 15)


def test_a_heavy_load_buckles_a_dome_as_it_does_a_shallow_shell():
    work = changed(domes.membrane, D=48, f=8, t=70, g=6, p=4, E_c=33_000)
    shell = changed(shells.shallow, t=70, q=10, assume={"E_cm": 33_000})
    assert work["t_min"] == pytest.approx(shell["t_min"])
    assert work["thick_enough"]
    assert not work.passed
