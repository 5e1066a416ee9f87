import itertools
import re

import pytest
from support.sections import REFERENCE
from support.widgets import shown

import rcteach
from rcteach import InputError, Section

WORKING = {"Ia": "uncracked", "Ib": "cracking", "II": "cracked", "III": "failure"}


def test_play_takes_the_beam_through_all_stages_with_their_working():
    explorer, seen = rcteach.explore_stages(load=0), []
    for stop in range(1, 201):
        explorer.controls["play"].value = stop
        seen.append(explorer.state.stage)
        assert explorer.work.calculation.name == f"stages.{WORKING[seen[-1]]}"
    assert [stage for stage, _run in itertools.groupby(seen)] == list(WORKING)
    assert pytest.approx(explorer.work["M_u"], rel=1e-4) == explorer.state.M
    explorer.controls["load"].value = 20
    assert explorer.controls["play"].value == 40


@pytest.mark.parametrize(
    ("area", "words"),
    [
        (0, "breaks at its first"),
        (100, "breaks at its first"),
        (1500, "ductile"),
        (7000, "brittle failure"),
    ],
)
def test_the_steel_slider_reaches_all_three_failures(area, words):
    explorer = rcteach.explore_stages(load=100)
    explorer.controls["A_s"].value = area
    assert words in repr(explorer)


def test_an_uncracked_beam_sags_as_elastic_theory_says():
    explorer = rcteach.explore_stages(load=5, span=5)
    state = explorer.state
    sag = explorer._beam.deflections(state.plane)[-1]
    assert sag == pytest.approx(23 / 216 * state.curvature * 5**2 * 1000, rel=1e-3)


def test_the_cracked_zone_ends_where_the_moment_is_the_cracking_moment():
    explorer = rcteach.explore_stages(load=60)
    zones = explorer._beam.zones(explorer.state)
    assert [name for name, *_ends in zones] == ["Ia", "Ib", "II", "Ib", "Ia"]
    at = explorer.work["M_cr"] / explorer.state.M / 3
    assert zones[2][1:] == pytest.approx((at, 1 - at), rel=0.01)


@pytest.mark.parametrize("tension", ["brittle", "plastic"])
@pytest.mark.parametrize("concrete", ["C8/10", "C30/37", "C90/105"])
def test_every_corner_of_the_sliders_is_drawn(concrete, tension):
    explorer = rcteach.explore_stages(concrete=concrete, tension=tension)
    ends = dict(b=(150, 600), h=(250, 900), A_s=(0, 50, 200, 8000), load=(0, 70, 99.5, 100))
    for values in itertools.product(*ends.values()):
        for name, value in zip(ends, values, strict=True):
            explorer.controls[name].value = value
        assert explorer.error is None
        assert not re.search(r"\b(nan|inf)\b", shown(explorer.widget))
    assert explorer.work["d"] == 850


def test_an_impossible_position_shows_a_message_and_recovers():
    explorer = rcteach.explore_stages(h=600, d=300)
    explorer.controls["h"].value = 250
    assert "greater than zero" in shown(explorer.widget)
    explorer.controls["h"].value = 700
    assert explorer.error is None
    with pytest.raises(InputError, match="no input spam"):
        rcteach.explore_stages(spam=6)


def test_the_diagram_explorer_walks_round_the_loop():
    explorer, seen = rcteach.explore_interaction(Section(**REFERENCE)), []
    assert (explorer.point.eps_c, explorer.point.eps_s) == pytest.approx((0.0035, 500 / 1.15 / 2e5))
    for index in range(160):
        explorer.controls["point"].value = index
        seen.append(repr(explorer).rpartition(". ")[2])
    assert len(set(seen)) == 4
    runs = [words for words, _run in itertools.groupby(seen)]
    assert runs == runs[::-1]


def test_static_views_hold_pictures_and_russian_stays_russian():
    rcteach.set_language("ru")
    explorers = rcteach.explore_stages(), rcteach.explore_interaction(Section(**REFERENCE))
    for explorer in explorers:
        assert "<img alt=" in explorer._repr_mimebundle_()["text/markdown"]
    rcteach.set_language("en")
    explorers[0].controls["load"].value = 100
    assert "разрушение пластичное" in shown(explorers[0].widget)
