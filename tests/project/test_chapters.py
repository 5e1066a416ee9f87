"""The numbers in the prose of the practicals, and the examples of their guide."""

import re

import pytest
from support.cases import ROOT
from support.chapters import chapter_text

from rcteach import beams, bending, floor
from rcteach.project.choices import CHOICES
from rcteach.project.drawings.sheets import DRAWINGS

GUIDE = (ROOT / "book" / "guide" / "floor.md").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def project():
    return floor.project()


def says(chapter, *phrases):
    text = chapter_text(chapter, "practicals").replace("−", "-")
    assert [phrase for phrase in phrases if phrase not in text] == []


def test_layout_and_slab(project):
    plan, loads = project["layout"], project["slab_loads"]
    lighter = floor.layout(**plan.inputs | {"spans": 6, "span": 5.2})
    says(
        "layout",
        f"only {100 * (plan['V'] / lighter['V'] - 1):.1f} %",
        f"holds {100 * plan['V_slab'] / plan['V']:.0f} %",
        f"only {floor.layout(**plan.inputs | {'bay': 2.2})['bay_end']:.1f} m",
    )
    weightless = floor.slab_loads(**loads.inputs, assume={"g_k": loads["g_finish"]})
    says("slab-forces", f"weigh {loads['g_finish']} kPa", f"of {weightless['p_d']:.2f} kN/m")
    strip = dict(b=1000, A_s="Ø8@150", concrete="C20/25", steel="S500", block="parabola")
    sunk, placed = (bending.resistance(**strip, d=d)["M_Rd"] for d in (30, 50))
    says(
        "slab-design",
        f"Only {100 * sunk / placed:.0f} % is left",
        f"needs {project['slab_end_steel']['A_s']:.0f} mm²",
    )


def test_secondary_beam(project):
    elastic = beams.continuous(spans=[6.325, 6.2, 6.2, 6.2, 6.325], g=11.6, q=33.1)
    assert project["beam_loads"]["p_d"] == pytest.approx(11.6 + 33.1, abs=0.1)
    shallow = project.choose(b_beam=200, h_beam=450)
    says(
        "beam-bars",
        f"keep only {project['beam_forces']['M_B'] / -elastic['M_B']:.2f}",
        f"just {project['beam_end_steel']['x_eff']:.0f} mm deep",
        f"is {project['beam_B_steel']['x_eff']:.0f} mm deep",
        f"becomes {shallow['beam_B_steel']['xi_eff']:.2f}",
    )
    links, bond, cut = project["links_B"], project["cut_end_bond"], project["cut_b_right"]
    assert links["V_Rdc"] < links["V_Ed"] / 4
    says("beam-links", f"shear of {links['V_Ed']:.0f} kN")
    assert cut["x_req"] - cut["x_th"] > 1000
    inputs = project["beam_forces"].inputs
    columns = [floor.beam_forces(**inputs | {"q_over_g": half / 2}) for half in range(1, 11)]
    says(
        "material-diagram",
        f"of {bond['l_b_min']:.0f} mm",
        f"need {bond['l_bd']:.0f} mm",
        *(
            " | ".join([f"Point {at}", *(str(round(1000 * w[f"beta_{at}"])) for w in columns)])
            for at in (6, 7, 8, 9, 11, 12)
        ),
    )


def test_column(project):
    loads, moments = project["frame_loads"], project["frame_moments"]
    full = floor.column_loads(**loads.inputs, assume={"alpha_A": 1, "alpha_n": 1})
    columns = [
        floor.column_moments(**moments.inputs, assume={"stiffness": ratio})
        for ratio in (0.25, 0.5, 1, 2, 5)
    ]
    slipped = moments["M_top"] / 6.2
    says(
        "column-forces",
        f"is {100 * (full['N_Ed'] / loads['N_Ed'] - 1):.0f} % greater",
        f"gets {slipped:.0f} kN·m",
        f"is {moments['M_top']:.0f} kN·m",
        f"takes {100 * (1 - project.choices['delta']):.0f} %",
        *(" | ".join(f"{work[name]:.4f}" for work in columns) for name in ("chi_g", "chi_q")),
    )
    section = project["column_section"]
    says(
        "column-design",
        f"carries {loads['N_Ed']:.0f} kN, with {moments['M_top']:.0f} kN·m",
        f"carry {section['f_cd'] * 400**2 / 1000:.0f} kN",
        f"try {project.choices['column_bars']}",
    )


def test_the_guide(tmp_path, capsys, project):
    (example,), (code,), (printed,) = (
        re.findall(rf"```{kind}\n(.*?)```", GUIDE, re.DOTALL) for kind in ("toml", "python", "text")
    )
    (tmp_path / "mine.toml").write_text(example, encoding="utf-8")
    mine = floor.project(tmp_path / "mine.toml")
    assert mine.passed
    assert mine.brief.finishes == project.brief.finishes
    exec(code, {})
    assert capsys.readouterr().out == printed
    assert [name for name in (*CHOICES, *DRAWINGS) if f"`{name}`" not in GUIDE] == []
