import itertools
import random

import numpy as np
import pytest
from anastruct import SystemElements

from rcteach import InputError, beams
from rcteach.mechanics.continuous import Load, Span, envelope, support_moments


@pytest.mark.parametrize(
    ("count", "support", "span", "reaction"),
    [(2, -1 / 8, 9 / 128, 5 / 4), (3, -1 / 10, 2 / 25, 11 / 10), (4, -3 / 28, 121 / 1568, 8 / 7)],
)
def test_equal_spans_under_a_permanent_load(count, support, span, reaction):
    work = beams.continuous(spans=[5] * count, g=8)
    found = [work["M_B"] / 200, work["M_1"] / 200, work["R_B"] / 40]
    assert found == pytest.approx([support, span, reaction], rel=1e-9)


def test_the_worst_patterns_of_three_spans():
    work = beams.continuous(spans=[1, 1, 1], q=1)
    found = [work[name] for name in ("M_1", "M_2", "M_B", "V_B_l")]
    assert found == pytest.approx([0.45**2 / 2, 3 / 40, -7 / 60, 37 / 60], rel=1e-8)
    assert "loaded spans: 1, 3" in work.to_text()


def test_loads_at_the_third_points():
    work = beams.continuous(spans=[3, 3], G=1, Q=0, points=[1, 2, 3, 4, 5])
    assert [work["M_B"], work["M_1"]] == pytest.approx([-1, 2 / 3])
    assert work["R_A"] + work["R_B"] + work["R_C"] == pytest.approx(5)
    left, right = work.step("three_moments").computed
    assert left == pytest.approx(right)


def test_fixed_ends():
    span = Span(6, Load(10))
    assert support_moments([span], np.zeros((1, 1)), (True, True))[0] == pytest.approx([-30, -30])
    assert envelope([span], fixed=(False, True)).supports[1].moment == pytest.approx(-45)


def by_anastruct(spans, loaded):
    """The moments at the supports and under the point loads, and the reactions."""
    frame, start, supports, firsts = SystemElements(), 0, [1], []
    for span, factor in zip(spans, loaded, strict=True):
        (place, force), variable = span.permanent.points[0], span.variable.points[0][1]
        for left, right in ((0, place), (place, span.length)):
            element = frame.add_element(
                [[start + left, 0], [start + right, 0]], EI=1e4 * span.stiffness
            )
            frame.q_load(-(span.permanent.uniform + factor * span.variable.uniform), element)
            firsts.append(element)
        frame.point_load(supports[-1] + 1, Fy=-(force + factor * variable))
        supports.append(supports[-1] + 2)
        start += span.length
    frame.add_support_hinged(1)
    for node in supports[1:]:
        frame.add_support_roll(node)
    frame.solve()
    moments = [-frame.element_map[element].bending_moment[0] for element in firsts]
    return moments, [-frame.reaction_forces[node].Fy for node in supports]


@pytest.mark.parametrize("seed", range(6))
def test_the_envelope_agrees_with_anastruct(seed):
    dice = random.Random(seed)

    def span():
        place = dice.randint(2, 10) / 4
        loads = (Load(dice.uniform(5, 30), [(place, dice.uniform(10, 90))]) for _kind in "gq")
        return Span(dice.randint(12, 32) / 4, *loads, stiffness=dice.uniform(0.5, 2))

    spans = [span() for _number in range(2 + seed % 3)]
    cases = [by_anastruct(spans, each) for each in itertools.product((0, 1), repeat=len(spans))]
    moments, reactions = (np.array(part) for part in zip(*cases, strict=True))
    found = envelope(spans)
    for at, (each, lines) in enumerate(zip(spans, found.spans, strict=True)):
        x = [0, each.permanent.points[0][0]]
        theirs = moments[:, 2 * at : 2 * at + 2]
        assert np.interp(x, lines.x, lines.most) == pytest.approx(theirs.max(axis=0), abs=1e-3)
        assert np.interp(x, lines.x, lines.least) == pytest.approx(theirs.min(axis=0), abs=1e-3)
    ours = [support.reaction for support in found.supports]
    assert ours == pytest.approx(reactions.max(axis=0), abs=1e-3)


@pytest.mark.parametrize("delta", [1, 0.8, 0.55])
def test_the_solver_agrees_with_the_derivation_for_two_spans(delta):
    solved = beams.continuous(spans=[6, 4.5], g=12, q=30, delta=delta)
    derived = beams.two_spans(l_1=6, l_2=4.5, g=12, q=30, delta=delta)
    for name in ("M_el_B", "M_B", "M_1", "R_A"):
        assert solved[name] == pytest.approx(derived[name], rel=1e-9)


def test_a_little_redistribution_costs_the_span_nothing():
    elastic, eased, far = (
        beams.continuous(spans=[6] * 3, g=12, q=33, delta=delta) for delta in (1, 0.7, 0.4)
    )
    assert eased["M_B"] == pytest.approx(0.7 * elastic["M_B"])
    assert eased["M_1"] == pytest.approx(elastic["M_1"])
    reaction = 45 * 3 + far["M_B"] / 6
    assert far["M_1"] == pytest.approx(reaction**2 / 90)


def test_the_limit_of_redistribution():
    given = dict(d=500, concrete="C25/30", delta=0.75)
    assert beams.redistribution(x_u=150, **given)["delta_min"] == pytest.approx(0.815)
    assert not beams.redistribution(x_u=150, **given).passed
    assert beams.redistribution(x_u=50, **given).passed
    assert not beams.redistribution(x_u=50, ductility="A", **given).passed


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        (dict(spans=[6]), "from 2 to 12 spans"),
        (dict(spans=[6] * 13), "from 2 to 12 spans"),
        (dict(spans=[6, 6], G=5), "need their places"),
        (dict(spans=[6, 6], points=[3]), "need the loads"),
        (dict(spans=[6, 6], G=5, Q=5, points=[13]), "length of 12 m"),
    ],
)
def test_bad_input(inputs, message):
    with pytest.raises(InputError, match=message):
        beams.continuous(**inputs)
