"""The numbers in the prose of the chapters on shells, containers and retaining walls."""

import math

import pytest
from support.chapters import chapter_text
from support.examples import changed

from rcteach import domes, hanging_roofs, retaining_walls, shells, silos, tanks


def value(calculation, step, **inputs):
    return abs(changed(calculation, **inputs)[step])


CLAIMS = [
    ("shells", "With {:.0f} kN/m on 80 mm", lambda: value(shells.shallow, "N_x", x=0, y=0)),
    ("domes", "{:.1f}° from the crown", lambda: math.degrees(value(domes.membrane, "phi_t", p=0))),
    ("domes", "{:.0f}° under snow", lambda: math.degrees(value(domes.membrane, "phi_t", g=1e-6))),
    ("domes", "which is {:.0f} m here", lambda: 3 * value(domes.edge, "s")),
    ("domes", "rigid ring gives {:.2f} kN", lambda: value(domes.edge, "M_1", A_r=None)),
    ("domes", "real one gives {:.1f} kN", lambda: value(domes.edge, "M_1")),
    ("hanging-roofs", "brings {:.0f} kN", lambda: value(hanging_roofs.parallel, "V")),
    ("hanging-roofs", "inwards with {:.0f} kN", lambda: value(hanging_roofs.parallel, "H")),
    ("tanks", "hoop force is {:.0f} kN/m", lambda: value(tanks.round_wall, "N_max")),
    ("tanks", "would have had {:.0f} kN/m", lambda: value(tanks.round_wall, "N_0", x=0)),
    ("tanks", "round wall had {:.0f} kN", lambda: value(tanks.round_wall, "M_base")),
    ("tanks", "flat wall has {:.0f} kN", lambda: value(tanks.flat_wall, "M_sup", H=6)),
    ("tanks", "would have {:.0f} kN", lambda: value(tanks.flat_wall, "M_sup", H=6, top="free")),
    (
        "bunkers-and-silos",
        "grows by {:.0f} %",
        lambda: 100 * value(silos.circular, "p_h", h=60) / value(silos.circular, "p_h") - 100,
    ),
    (
        "bunkers-and-silos",
        "{:.0f} % of the grain",
        lambda: 100 - 100 * value(silos.circular, "p_v") / (8 * 30),
    ),
    ("retaining-walls", "passes is {:.1f} m", lambda: value(retaining_walls.smallest_base, "b")),
    (
        "retaining-walls",
        "it is {:.1f} m;",
        lambda: value(retaining_walls.smallest_base, "b", mu=0.3),
    ),
]


@pytest.mark.parametrize(("chapter", "words", "number"), CLAIMS)
def test_a_number_in_the_prose(chapter, words, number):
    assert words.format(number()) in chapter_text(chapter, "structures")


def test_the_concrete_of_the_retaining_wall_weighs_less_than_the_thrust():
    wall = changed(retaining_walls.cantilever)
    assert wall["G_1"] + wall["G_2"] < wall["F"] < wall["G_3"]
