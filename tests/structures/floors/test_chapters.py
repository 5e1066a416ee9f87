"""The numbers in the prose of the chapters on floors and footings."""

import math

from support.chapters import chapter_text

import rcteach
from rcteach import footings, limit_equilibrium, two_way_slabs
from rcteach.registry import find_calculation


def example(name, **changes):
    calculation = find_calculation(name)
    return calculation(**calculation.example | changes)


def says(chapter, *phrases):
    text = chapter_text(chapter, "structures")
    assert [phrase for phrase in phrases if phrase not in text] == []


def test_limit_equilibrium():
    fixed = example("limit_equilibrium.point_load")
    end = limit_equilibrium.uniform_load(span=1, M_A=0, M_B=1, M_l=1)
    says(
        "limit-equilibrium",
        f"yield at {fixed['F_1']:g} kN",
        f"third, at {fixed['F_u']:g} kN",
        f"{100 * (fixed['F_u'] / fixed['F_1'] - 1):.0f} % above",
        f"at {end['x']:.3f} of the span",
        f"ql^2/{end['q_u']:.2f}",
    )
    sagging = [rcteach.beams.two_spans(l_1=6, l_2=6, g=30, q=40, delta=d)["M_1"] for d in (1, 0.72)]
    assert math.isclose(*sagging)
    least = [example("ribbed_floors.secondary_beam", g=1, v=v, gamma=0) for v in (1.5, 1.7)]
    assert least[0]["M_min"] > 0 > least[1]["M_min"]


def test_two_way_slabs():
    best, at_45 = (
        two_way_slabs.collapse(l_1=4, l_2=6, m_1=12, m_2=12, xi=xi) for xi in (None, 2 / 3)
    )
    hall = example("two_way_slabs.waffle")
    says(
        "two-way-slabs",
        f"would carry {8 * 12 / 4**2:g} kPa",
        f"carries {best['q_u']:.1f} kPa",
        f"only {100 * (at_45['q_u'] / best['q_u'] - 1):.0f} % too much",
        f"They take {100 * hall['q_1'] / hall['q']:.0f} %",
    )


def test_precast_floors():
    tee = example("precast_floors.hollow_core")
    says(
        "precast-floors", f"take {100 * 6 * tee['h_eq'] ** 2 / (1160 * 220):.0f} % of the concrete"
    )


def test_footings():
    pad = footings.punching.example | {"d": 450, "rho": 0.003}
    far, worst = footings.punching(**pad, a=900), footings.punching(**pad)
    wall = example("foundation_beams.wall_load")
    assert round(far["A_in"] / 2.7**2, 1) == 0.6
    says(
        "footings",
        f"utilisation is {far['utilisation']:.2f}",
        f"utilisation is {worst['utilisation']:.2f}",
        f"gives {wall['M_hard']:.0f} kN·m, and the first {wall['H_f']:.1f} m",
        f"gave {wall['M_fresh']:.0f} kN·m",
    )
