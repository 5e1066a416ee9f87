"""Tanks, towers, bins and retaining walls against finite elements and equilibrium."""

import math

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import spsolve
from support.examples import changed
from support.revolution import solve_shell

from rcteach import InputError, bunkers, retaining_walls, silos, tanks, water_towers


def wall_by_elements(work, held, radius, push=0):
    height, top = work["H"], work.get("p_t", 0)
    levels = np.linspace(0, height, 61)

    def load(point, tangent):
        return [work["p_b"] + (top - work["p_b"]) * point[1] / height, 0]

    points = np.c_[np.full(61, radius), levels]
    return levels, *solve_shell(points, work.get("t", 200) / 1000, load, held, push=push)


@pytest.mark.parametrize("wall", [tanks.round_wall, tanks.backfilled_wall])
@pytest.mark.parametrize(("height", "tolerance"), [(6, 0.001), (2.75, 0.03)])
@pytest.mark.parametrize(
    ("base", "held"), [("fixed", [0, 1, 2]), ("hinged", [0, 1]), ("sliding", [1])]
)
def test_a_round_wall_agrees_with_finite_elements(wall, height, tolerance, base, held):
    work = changed(wall, H=height, base=base, N_w=15, x=height / 4)
    friction = -7.5 if base == "sliding" else 0
    _levels, hoops, (reaction, _weight, moment) = wall_by_elements(work, held, 9, friction)
    found = [work[name] for name in ("N", "N_max", "Q", "M_base")]
    assert found == pytest.approx(
        [hoops[15], hoops.max(), -reaction, moment], rel=tolerance, abs=1e-6
    )


def test_the_span_moment_is_the_least_on_the_diagram():
    work = changed(tanks.round_wall)
    near = [changed(tanks.round_wall, x=work["x_M"] + step)["M"] for step in (-0.01, 0, 0.01)]
    assert min(near) == near[1] == pytest.approx(-work["M_span"])


def test_great_friction_is_a_hinge_and_none_leaves_free_rings():
    stuck, free = (changed(tanks.round_wall, base="sliding", N_w=500, mu=mu) for mu in (1, 0))
    assert stuck["N_max"] == pytest.approx(changed(tanks.round_wall, base="hinged")["N_max"])
    assert (free["N_max"], free["x_N"]) == (540, 0)


@pytest.mark.parametrize(("top", "held"), [("free", [0, 1, 2]), ("propped", [0, 1, 2, -3])])
def test_a_flat_wall_is_a_round_one_of_endless_radius(top, held):
    work = changed(tanks.flat_wall, top=top)
    _levels, _hoops, (reaction, _weight, moment) = wall_by_elements(work, held, 1e6)
    assert [work["V"], work["M_sup"]] == pytest.approx([-reaction, moment], rel=1e-6)


def test_a_wall_with_close_ribs_bends_as_a_side_of_a_square_frame():
    wall, frame = tanks.flat_wall(H=6, c=2), tanks.closed_frame(a=2, b=2, p=60)
    assert [wall["M_sup"], wall["M_span"]] == pytest.approx([frame["M_c"], frame["M_a"]])


@pytest.mark.parametrize("top", ["free", "propped"])
def test_a_long_plate_is_a_vertical_strip(top):
    plate, strip = (wall(H=3, c=24, top=top) for wall in (tanks.plate_wall, tanks.flat_wall))
    assert plate["M_base"] == pytest.approx(strip["M_sup"], rel=0.02)


@pytest.mark.parametrize("length", [3, 6, 12])
def test_a_propped_plate_agrees_with_finite_differences(length):
    def differences(count, size, far_end):
        """Second and fourth differences; a ghost point mirrors a fixed edge and negates a hinge."""
        second = (
            np.eye(count - 1, k=1) + np.eye(count - 1, k=-1) - 2 * np.eye(count - 1)
        ) / size**2
        fourth = second @ second
        fourth[0, 0] += 2 / size**4
        fourth[-1, -1] += (1 + far_end) / size**4
        return sparse.csr_array(second), sparse.csr_array(fourth), sparse.eye_array(count - 1)

    dx, dy = length / 80, 6 / 80
    (xx, xxxx, ones), (yy, yyyy, _ones) = differences(80, dx, 1), differences(80, dy, -1)
    plate = sparse.kron(xxxx, ones) + 2 * sparse.kron(xx, yy) + sparse.kron(ones, yyyy)
    w = spsolve(plate.tocsc(), np.tile(60 * (1 - np.arange(1, 80) / 80), 79)).reshape(79, 79)
    expected = [2 * w[:, 0].max() / dy**2, 2 * w[0].max() / dx**2, -(w @ yy).min(), -(xx @ w).min()]
    work = tanks.plate_wall(H=6, c=length, top="propped")
    assert [work[name] for name in tanks.plate_wall.results] == pytest.approx(expected, rel=0.01)


def test_a_closed_frame_has_no_kink():
    work = tanks.closed_frame(a=5, b=2, p=40)
    # Simpson's rule is exact for the area of a parabolic moment diagram.
    area = sum(side * (4 * work[name] - 2 * work["M_c"]) for side, name in ((5, "M_a"), (2, "M_b")))
    assert area == pytest.approx(0, abs=1e-9)
    assert (2 * work["N_a"], 2 * work["N_b"]) == (40 * 2, 40 * 5)


def test_the_ballast_just_holds_the_tank_down():
    needed = 3000 + changed(tanks.flotation, G=3000)["G_add"]
    assert [changed(tanks.flotation, G=needed + more).passed for more in (-1, 1)] == [False, True]


def test_a_tower_tips_when_its_resultant_reaches_the_edge():
    eccentricity = 1.4 * (35 * 14 + 45 * 29) / (0.9 * 3600)
    work = changed(water_towers.overturning, a=eccentricity)
    assert work["k"] == pytest.approx(1)
    assert not work.passed


def test_a_wedge_on_the_hopper_is_in_equilibrium():
    work = changed(bunkers.pressures, y=5)
    c, s = math.cos(work["alpha"]), math.sin(work["alpha"])
    assert work["p_n"] * c + work["p_t"] * s == pytest.approx(work["p_v"] * c)
    assert work["p_n"] * s - work["p_t"] * c == pytest.approx(work["p_h"] * s)
    assert "N_a" not in work


def test_a_hopper_carries_all_the_contents():
    work = changed(bunkers.hopper, b=6)
    frustum = 3.6 / 3 * (36 + 0.81 + 6 * 0.9)
    lifted = 24 * work["N_m"] * 3.6 / math.hypot(3.6, 2.55)
    assert lifted == pytest.approx(1.3 * 16 * (36 * 3 + frustum) + 200)


@pytest.mark.parametrize(
    ("silo", "area", "rim"), [(silos.circular, 9 * math.pi, 6 * math.pi), (silos.square, 9, 12)]
)
def test_janssen_agrees_with_stacking_thin_slices(silo, area, rim):
    work, pressure, friction = changed(silo), 0, 0
    for _slice in range(30000):
        drag = 0.4 * work["k"] * pressure / 1000
        pressure, friction = pressure + 8 / 1000 - drag * rim / area, friction + drag
    assert [work["p_v"], work["N_v"]] == pytest.approx([pressure, 1.3 * friction], rel=1e-4)


def test_the_thrust_is_that_of_the_worst_sliding_wedge():
    slopes = np.radians(np.linspace(31, 89, 5801))
    weights = (18 * 4.5 / 2 + 10) * 4.5 / np.tan(slopes)
    worst = np.max(weights * np.tan(slopes - math.radians(30)))
    assert changed(retaining_walls.cantilever)["F"] == pytest.approx(worst)


def test_the_joint_of_the_three_cantilevers_is_in_equilibrium():
    work = changed(retaining_walls.cantilever, t_s=0.01, t_b=0.01)
    assert work["M_toe"] + work["M_heel"] == pytest.approx(work["M_stem"], rel=0.02)


def test_the_smallest_base_passes_and_a_smaller_one_fails():
    width = changed(retaining_walls.smallest_base)["b"]
    passes = [changed(retaining_walls.cantilever, b=b).passed for b in (width - 0.1, width)]
    assert passes == [False, True]
    assert not changed(retaining_walls.smallest_base, mu=0.1).passed


def test_a_base_that_lifts_fails_and_gets_no_moments():
    work = changed(retaining_walls.cantilever, b=1.8)
    assert not work["in_contact"]
    assert "M_toe" not in work


@pytest.mark.parametrize(
    ("calculation", "inputs", "words"),
    [
        (tanks.round_wall, {"H": 2.5}, "too short"),
        (tanks.flat_wall, {"c": 6}, "both ways"),
        (bunkers.hopper, {"h": 9}, "is a silo"),
        (silos.circular, {"h": 7}, "is a bunker"),
        (retaining_walls.cantilever, {"H": 6}, "counterforts"),
    ],
)
def test_leaving_the_range_is_warned_of(calculation, inputs, words):
    assert words in " ".join(changed(calculation, **inputs).warnings)


@pytest.mark.parametrize(
    ("calculation", "inputs", "words"),
    [
        (tanks.round_wall, {"base": "sliding"}, "also needs: N_w"),
        (tanks.backfilled_wall, {"base": "sliding"}, "also needs: N_w"),
        (tanks.round_wall, {"H": 1, "x": 0}, "flat_wall"),
        (silos.circular, {"phi": 25}, "radians"),
        (bunkers.pressures, {"y": 7}, "in the bin"),
        (retaining_walls.cantilever, {"b": 1}, "at least 1.05 m"),
    ],
)
def test_impossible_input_is_refused(calculation, inputs, words):
    with pytest.raises(InputError, match=words):
        changed(calculation, **inputs)


def test_a_surcharge_on_the_heel_does_not_hold_the_base_down():
    work = changed(retaining_walls.cantilever, b=2.7, b_1=0.5, v=10, mu=0.6, R=300)
    arm = (work["M_G"] - work["M_dst"]) / work["G"]
    assert work["p_heel"] > 0
    assert arm < work["b"] / 3
    assert not work["in_contact"]


def test_the_deflection_of_a_square_silo_is_that_of_a_fixed_beam():
    work = changed(silos.square, D=2000)
    load, places = 2 * work["p_h"], np.linspace(0, 1.5, 3001)
    moments = load * (places * (3 - places) / 2 - 3**2 / 12)
    assert work["w"] == pytest.approx(
        1000 * np.trapezoid(moments * places, places) / 2000, rel=1e-5
    )
    assert work.passed
    assert not changed(silos.square, D=300).passed


def test_tendons_are_sized_for_the_peak_and_not_only_for_the_base():
    work = changed(tanks.round_wall, x=0, f_pd=1000)
    assert [work["A_p"], work["A_p_max"]] == pytest.approx([0, work["N_max"]], abs=1e-9)


def test_a_bunker_presses_as_its_equivalent_liquid_does():
    work = changed(bunkers.pressures)
    tank = tanks.flat_wall(H=3, c=7, gamma=work["gamma_eq"])
    assert tank["p_b"] == pytest.approx(work["p_h"])
