import itertools
import random

import numpy as np
import pytest
from anastruct import SystemElements

from rcteach.mechanics.continuous import Load, Span, envelope, support_moments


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
