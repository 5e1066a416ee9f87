"""The numbers in the prose of the chapters on halls."""

import pytest
from support.chapters import chapter_text

from rcteach import arches, cranes, halls, roof_beams, trusses


def assert_says(chapter, *phrases):
    text = chapter_text(chapter, "structures")
    assert [phrase for phrase in phrases if phrase not in text] == []


def hall(**loads):
    column = {"H_b": 8, "H_t": 4, "EI_b": 730_000, "EI_t": 216_000}
    return halls.frame(**column, e_1=0.125, e_2=0.15, e_3=0.55, c_sp=3.4, **loads)


def test_halls():
    wind, near = hall(q_1=3, q_2=1.8, W=9.6), hall(D_1=590, D_2=177)
    assert_says(
        "halls",
        f"wind gives {wind['M_base_1']:.0f} kN·m",
        f"only {-near['M_base_1']:.0f} kN·m",
        f"with {near['M_below_1']:.0f} kN·m just below",
    )
    assert (wind["V_base_1"] + wind["V_base_2"]) / 590 == pytest.approx(0.1, abs=0.02)


def test_the_combinations_use_the_frames_own_moments():
    wind = {"q_1": 3, "q_2": 1.8, "W": 9.6}
    loads = {
        "M_g": {"N_r": 584},
        "M_s": {"N_r": 201.6},
        "M_near": {"D_1": 590, "D_2": 177},
        "M_far": {"D_1": 177, "D_2": 590},
        "M_T": {"T": 20.65},
        "M_wl": wind,
        "M_wr": {"q_1": -1.8, "q_2": -3, "W": -9.6},
    }
    for name, load in loads.items():
        assert hall(**load)["M_base_1"] == pytest.approx(halls.combinations.example[name], abs=0.6)


def test_cranes():
    work = cranes.beam(**cranes.beam.example, x=6)
    assert_says(
        "cranes",
        f"{work['M_x']:.0f} kN·m in place of {work['M_max']:.0f} kN·m",
        f"only {work['F'] * 12 / 4:.0f} kN·m",
    )


def test_roofs():
    beam = roof_beams.double_pitch(**roof_beams.double_pitch.example)
    node = trusses.support_node(**trusses.support_node.example)
    assert_says(
        "roof-beams-and-trusses",
        f"at {beam['xi']:.2f} of the span",
        f"needs {100 * (beam['T'] / beam['T_mid'] - 1):.0f} % more",
        f"carry {node['A_p'] * node['f_pd'] / 1000:.0f} kN",
        f"only {node['N_p']:.0f} kN",
    )


def test_arches():
    tied = arches.two_hinged(**arches.two_hinged.example | {"s": 0})
    knee = -arches.three_hinged_frame(**arches.three_hinged_frame.example)["M_left"]
    assert_says(
        "arches",
        f"moment of {arches.three_hinged(L=36, f=6, q=40)['M_c']:.0f} kN·m",
        f"only {100 * (1 - tied['chi']):.1f} % short",
        f"{tied['M']:.0f} kN·m at the crown",
        f"carry {knee:.0f} kN·m",
    )
    assert knee > 2 * arches.three_hinged(**arches.three_hinged.example)["M"]
