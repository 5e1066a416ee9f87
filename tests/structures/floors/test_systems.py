"""Hinges, yield lines and joints, against methods of their own."""

import random

import numpy as np
import pytest
from scipy.optimize import minimize

import rcteach
from rcteach import (
    InputError,
    flat_slabs,
    limit_equilibrium,
    precast_floors,
    ribbed_floors,
    two_way_slabs,
)


def changed(calculation, **changes):
    return calculation(**calculation.example | changes)


def least_energy_moments(span, a, limits, F):
    """Of all moments in equilibrium and within their limits, those of least strain energy."""
    b = span - a

    def under_load(ends):
        return F * a * b / span - (ends[0] * b + ends[1] * a) / span

    def energy(ends):
        mid = under_load(ends)
        return (
            sum(part * (M**2 - M * mid + mid**2) for part, M in zip((a, b), ends, strict=True))
            / 1e4
        )

    yields = {"type": "ineq", "fun": lambda ends: limits[1] - under_load(ends)}
    bounds = [(None, limits[0]), (None, limits[2])]
    ends = minimize(energy, [0, 0], bounds=bounds, constraints=yields, tol=1e-13).x
    return [ends[0], under_load(ends), ends[1]]


@pytest.mark.parametrize("seed", range(12))
def test_hinges_form_as_least_energy_demands(seed):
    draw = random.Random(seed).uniform
    a, limits = draw(1, 5), [draw(20, 200) for _ in range(3)]
    beam = {"span": 6, "a": a, **dict(zip(("M_A", "M_l", "M_B"), limits, strict=True))}
    loads = [0, *(limit_equilibrium.point_load(**beam)[name] for name in ("F_1", "F_2", "F_u"))]
    for F in np.convolve(loads, [0.5, 0.5], "valid"):
        work = limit_equilibrium.point_load(**beam, F=F)
        found = [work[f"M_F_{at}"] for at in "AlB"]
        assert found == pytest.approx(least_energy_moments(6, a, limits, F), abs=0.01)
    assert not limit_equilibrium.point_load(**beam, F=1.001 * loads[-1]).passed


def test_at_collapse_no_moment_passes_its_limit_and_any_other_hinge_needs_more():
    beam = {"span": 7, "M_A": 40, "M_B": 150, "M_l": 90}
    work = limit_equilibrium.uniform_load(**beam)
    x = np.linspace(0, 7, 7001)
    moments = work["V_A"] * x - work["q_u"] * x**2 / 2 - 40
    assert [moments.max(), moments[-1]] == pytest.approx([90, -150])
    assert (
        min(limit_equilibrium.uniform_load(**beam, x=at)["q_u"] for at in range(1, 7)) > work["q_u"]
    )


def roof_load(width, length, across, along):
    """The least load of a roof whose ridge lies along `length`, by three free distances."""

    def load(shape):
        y, left, right = shape
        work = length * ((across[0] + across[1]) / y + (across[0] + across[2]) / (width - y))
        work += width * ((along[0] + along[1]) / left + (along[0] + along[2]) / right)
        return work / (width * (length / 2 - (left + right) / 6))

    fits = {"type": "ineq", "fun": lambda shape: length - shape[1] - shape[2]}
    bounds = [(0.01, width - 0.01), (0.01, length), (0.01, length)]
    return minimize(load, [width / 2, 1, 1], bounds=bounds, constraints=fits, tol=1e-12).fun


@pytest.mark.parametrize("seed", range(12))
def test_the_weakest_roof_agrees_with_a_numerical_search(seed):
    draw = random.Random(seed).uniform
    length, m = draw(4, 6), {f"m_{n}": draw(1, 20) for n in range(1, 7)}
    across, along = ([m[f"m_{n}"] for n in group] for group in ((1, 3, 4), (2, 5, 6)))
    least = min(roof_load(4, length, across, along), roof_load(length, 4, along, across))
    assert two_way_slabs.collapse(l_1=4, l_2=length, **m)["q_u"] == pytest.approx(least, rel=1e-6)


def test_a_very_long_panel_is_a_beam():
    work = two_way_slabs.collapse(l_1=1, l_2=1200, m_1=10, m_2=1, m_3=10, m_4=10)
    assert work["q_u"] == pytest.approx(16 * 10, rel=1e-3)


def test_uneven_edges_make_lines_at_45_degrees_unsafe():
    work = two_way_slabs.moments(q=10, l_1=4, l_2=6, k_2=0.4, k_3=2.5)
    assert work["q_u"] < 9.5
    assert "less load" in work.warnings[0]


def test_bars_that_stop_too_early_are_governed_by_their_ends():
    work = two_way_slabs.moments(q=10, l_1=4, l_2=4, a=1)
    assert work["m_1"] == work["m_flat"] > 1.1 * work["m_45"]
    assert "Stop bars" in work.warnings[0]


def test_arching_scales_every_moment_without_a_false_warning():
    full, framed = (changed(two_way_slabs.moments, eta=eta) for eta in (1, 0.8))
    assert framed["m_5"] == pytest.approx(0.8 * full["m_5"])
    assert not framed.warnings


def test_four_beams_carry_two_panels():
    loads = [changed(two_way_slabs.beam, q_b=0, side=side)["W"] for side in ("long", "short")]
    assert sum(loads) == pytest.approx(12 * 4 * 6)


def test_the_ribs_of_a_square_room_share_equally():
    work = two_way_slabs.waffle(q=8, l_1=10, l_2=10, spacing=1)
    assert work["M_1"] == pytest.approx(work["M_2"]) == pytest.approx(8 * 100 / 16)


def test_an_oblong_flat_slab_by_numerical_virtual_work():
    x, y = np.meshgrid(*((np.arange(600) + 0.5) * side / 1200 for side in (6, 7.5)))
    volume = np.maximum(x + y - 1.3, 0).mean() * 6 * 7.5 / 4
    both = [changed(flat_slabs.mechanisms, l_x=a, l_y=b, c=1.3) for a, b in ((6, 7.5), (7.5, 6))]
    assert sum(work["M_full"] for work in both) / 2 == pytest.approx(18 * volume, rel=1e-5)


def test_a_capital_resists_as_a_column_of_its_size_does():
    column = rcteach.punching.resistance(V_Ed=500, d=170, c_x=1500, concrete="B25", code="sp63")
    assert changed(flat_slabs.capital)["V_Rd"] == pytest.approx(column["V_Rdc"])


def test_the_least_moments_are_those_of_an_unloaded_span():
    work = changed(ribbed_floors.secondary_beam, v=20)
    middle = np.polyval(np.polyfit([6, 7, 8], [work[f"beta_{n}"] for n in (6, 7, 8)], 2), 7.5)
    assert work["M_min"] == pytest.approx(middle * work["p"] * 5.7**2)
    assert "top bars must run right through" in work.to_text()


def test_the_equivalent_plank_keeps_its_concrete():
    work = changed(precast_floors.hollow_core)
    area = 2 * 1160 * work["h_f"] + work["b"] * (220 - 2 * work["h_f"])
    assert area == pytest.approx(1160 * 220 - 6 * np.pi * 159**2 / 4)
    assert changed(precast_floors.hollow_core, ledge=100)["l_0"] == pytest.approx(5.65)


def test_a_girder_of_the_trial_depth_has_the_chosen_block():
    depth = changed(precast_floors.girder_depth)["d"]
    work = rcteach.bending.reinforcement(M_Ed=277, b=300, d=depth, concrete="C25/30", steel="S500")
    assert work["x_eff"] / depth == pytest.approx(0.35)


def test_the_links_of_a_nib_carry_its_reaction():
    work = changed(precast_floors.dapped_end, cot_theta=2)
    links = {"A_sw": work["a_sw"] / 10, "s": 100, "cot_theta": 2}
    nib = rcteach.shear.links(b=300, z=270, **links, concrete="C30/37", steel="S500")
    assert nib["V_Rds"] == pytest.approx(300)


@pytest.mark.parametrize(
    ("calculation", "changes", "words"),
    [
        (ribbed_floors.secondary_beam, {"l_in": 7}, "within 10 %"),
        (two_way_slabs.moments, {"l_2": 9}, "up to 2 times"),
        (two_way_slabs.waffle, {"l_2": 15}, "up to 1.5 times"),
        (flat_slabs.mechanisms, {"l_y": 9.5}, "up to 1.5"),
        (precast_floors.hidden_corbel, {"d": 250}, "reach of up to"),
        (precast_floors.girder_depth, {"xi": 0.45}, "hinge"),
    ],
)
def test_leaving_the_range_is_warned_of(calculation, changes, words):
    assert any(words in warning for warning in changed(calculation, **changes).warnings)


@pytest.mark.parametrize(
    ("calculation", "name", "value"),
    [
        (limit_equilibrium.point_load, "a", 6),
        (limit_equilibrium.uniform_load, "x", 7),
        (two_way_slabs.collapse, "l_1", 7),
        (two_way_slabs.moments, "a", 2),
        (flat_slabs.mechanisms, "c", 3),
        (flat_slabs.capital, "c_x", 5900),
        (precast_floors.hollow_core, "void", 200),
        (precast_floors.dapped_end, "d_1", 600),
        (ribbed_floors.hangers, "h_1", 700),
    ],
)
def test_impossible_sizes_are_refused_by_name(calculation, name, value):
    with pytest.raises(InputError, match=f"^{name} = "):
        changed(calculation, **{name: value})


def test_planks_side_by_side_carry_the_whole_floor():
    work = changed(precast_floors.hollow_core)
    planks = 6000 / 1200
    assert 2 * planks * work["V_Ed"] == pytest.approx(9 * 6 * work["l_0"])
    assert changed(precast_floors.hollow_core, b_n=None)["b_n"] == 1160


def test_a_precast_bay_is_in_equilibrium():
    work = changed(flat_slabs.precast)
    side, span, moment = work["l_m"], work["l_c"], work["m_mid"]
    middle = two_way_slabs.collapse(l_1=side, l_2=side, m_1=moment, m_2=moment)
    assert middle["q_u"] == pytest.approx(18)
    from_centre = np.linspace(0, span / 2, 2001)
    load = 18 * (2.7 + np.maximum(side - 2 * from_centre, 0))
    simple = np.trapezoid(load * (span / 2 - from_centre), from_centre)
    assert simple <= 2 * work["M_line"] <= 1.02 * simple
