"""The hand calculations, the explorer, the lab, and the numbers in the chapters' prose."""

import re
import statistics
from functools import cache
from itertools import pairwise

import pytest
from support.cases import ROOT
from support.frames import cases_named, chapter

import rcteach
from rcteach import InputError, frames
from rcteach.labs import find_lab, report
from rcteach.structures.frames import Frame, LineLoad, Member, Polyline


@pytest.mark.parametrize("case", cases_named("9storey-loads"))
def test_the_load_on_a_beam(case):
    given, expected = case["given"], case["recomputed"]
    for level in ("floor", "roof"):
        work = frames.beam_load(
            loads=given[f"{level}_characteristic_kPa"], factors=given[f"{level}_factors"],
            spacing=6, b=300, h=500, gamma_g=given["self_weight_factor"],
        )  # fmt: skip
        names = f"{level}_characteristic_kPa", f"{level}_design_kPa", f"q_{level}_kN_per_m"
        found = [work[name] for name in ("p_k", "p_d", "q_d")]
        assert found == pytest.approx([expected[name] for name in names], abs=0.001)
        assert work["g_d"] == pytest.approx(expected["beam_self_weight_design_kN_per_m"])


def test_the_hand_calculations_agree_with_the_solver():
    portal = Frame.portal(span=10, height=4, beam=9e4, column=3e4).elastic(
        LineLoad("beam", down=17)
    )
    work = frames.portal(span=10, height=4, q=17, EI_b=9e4, EI_c=3e4)
    assert [-work["M_joint"], work["M_span"]] == pytest.approx(portal.M("beam")[:2])
    assert work["H"] == pytest.approx(portal.reaction("A").right)
    start = dict(M_0=portal.M("beam", 0), V_0=portal.V("beam", 0))
    work = frames.member(x=10, EI=9e4, q=17, phi_0=portal.displacement("B").clockwise, **start)
    assert [work["phi"], work["v"]] == pytest.approx([portal.displacement("C")[2], 0], abs=1e-6)
    assert frames.mechanism(span=6, M_sup=232.57, M_span=120.91)["q_u"] == pytest.approx(
        78.55, abs=0.005
    )


POINTS = [(0.0004, 70), (0.001, 70), (0.005, 350), (0.04, 350)]


@cache
def cracked_beam():
    members = {"AB": Member("A", "B", Polyline(POINTS))}
    return Frame({"A": (0, 0), "B": (8, 0)}, members, {"A": "fixed", "B": "roller"})


def test_each_iteration_is_the_step_that_a_student_makes():
    states = cracked_beam().cracked(LineLoad("AB", down=30), judged_by="middle").iterations
    corners = dict(M_cr=70, M_u=350, kappa_A=0.0004, kappa_B=0.001, kappa_D=0.005)
    for before, after in pairwise(states[:4]):
        for x in (1 / 6, 1.5, 2.5, 4.5):
            step = frames.secant_step(
                M=abs(before.M("AB", x)), B=before.stiffness("AB", x), **corners
            )
            assert after.stiffness("AB", x) == pytest.approx(step["B_new"])


@pytest.mark.parametrize("analysis", ["elastic", "cracked", "to_collapse"])
def test_the_explorer_shows_every_diagram_at_both_ends_of_its_slider(analysis):
    rcteach.set_language("ru")
    explorer = rcteach.explore_frame(getattr(cracked_beam(), analysis)(LineLoad("AB", down=30)))
    slider, menu = explorer.controls.get("step"), explorer.controls["diagram"]
    seen = set()
    for position in (slider.min, slider.max) if slider else (None,):
        if slider:
            slider.value = position
        for _label, word in menu.options:
            menu.value = word
            seen.add(explorer._picture.value)
            assert not re.search(r"\b(nan|inf)\b", explorer._picture.value)
            assert not re.findall("[a-z]{4,}", repr(explorer))
    assert len(seen) == (10 if slider else 4)
    hinges = [x for _name, x in getattr(explorer.state, "hinges", [])]
    assert hinges == pytest.approx([0, 4.69] if analysis == "to_collapse" else [], abs=0.2)


def test_the_explorer_refuses_what_it_cannot_show():
    with pytest.raises(InputError, match="result of a frame's analysis"):
        rcteach.explore_frame(cracked_beam())
    with pytest.raises(InputError, match="no member BA"):
        rcteach.explore_frame(cracked_beam().cracked([]), watch=("BA", 1))


@pytest.mark.parametrize("case", cases_named("rp28-test-reduction"))
def test_the_lab_reduces_the_published_readings(case):
    lab, given, expected = find_lab("portal"), case["given"], case["recomputed"]
    readings = lab.specimen("anyone")[0]
    assert [readings[name][1:] for name in ("F", "H", "M_t")] == [
        given[name] for name in ("P_each_kN", "H_measured_kN", "M_joint_theory_kNm")
    ]
    work = lab.processed(readings)
    table, joint_plot, _span_plot = lab.evidence(report.readings_of(work), work)
    _rows, _loads, joint, span = zip(*table.rows[1:], strict=True)
    assert joint == pytest.approx(expected["M_joint_test_kNm"], abs=0.001)
    assert span == pytest.approx(expected["M_span_test_kNm"], abs=0.001)
    mean, spread = expected["joint"]["mean"], expected["joint"]["standard_deviation"]
    assert [work["r_m"], work["s_r"]] == pytest.approx([mean, spread], abs=0.002)
    interval = [work["r_m"] + side * work["Delta_r"] for side in (-1, 1)]
    assert interval == pytest.approx(expected["joint"]["ci95"], abs=0.002)
    ratios = [test / theory for test, theory in zip(span, given["M_span_theory_kNm"], strict=True)]
    assert [statistics.mean(ratios), statistics.stdev(ratios)] == pytest.approx(
        [expected["span"]["mean"], expected["span"]["standard_deviation"]], abs=0.002
    )
    assert work["M_el"] / work["F"] == pytest.approx(0.1668, abs=1e-4)
    assert joint_plot.series[2].points[-1][0] == pytest.approx(47.9, rel=0.01)
    assert work["r_el"] == pytest.approx(1.2, abs=0.01)
    assert work["F_m"] < work["F_u"]


def test_the_lab_is_performed_step_by_step_and_never_called_simulated(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lab = rcteach.lab("portal", student="s-1")
    lab.predict(50)
    lab.load(3)
    assert lab.readings["H"] == [0, 0.64, 1.96]
    lab.load()
    assert lab.check(M_sup=8.01, M_sp=11.99)["M_sp"].verdict == "correct"
    for text in (
        lab.save("report.txt").read_text(encoding="utf-8"),
        rcteach.exercise("lab-portal").to_text(),
    ):
        assert "Barashikov" in text
        assert re.search(r"nearest to 0\.75.*row 9", text, re.DOTALL)
        assert "Simulated" not in text


def test_the_prose_on_transfer_matrices():
    text, cell = chapter("transfer-matrices")
    assert "over two fifths" in text
    assert 0.4 < -cell["result"].M("beam", 0) / 360 < 0.45
    outer, _middle, inner = cell["rigid"].elastic(cell["forces"]).M(24)
    assert inner / outer == pytest.approx(2, abs=0.05)
    stocky = cell["stocky"].elastic(cell["forces"])
    assert stocky.N(5, 0) / stocky.N(1, 0) == pytest.approx(2, abs=0.1)
    members = cell["members"] | {"BC": Member("B", "C", 80_000, pinned="both")}
    with pytest.raises(InputError, match="mechanism"):
        Frame(cell["nodes"], members, dict.fromkeys("AE", "pinned"))


def test_the_prose_on_the_cracked_portal():
    text, cell = chapter("cracked-portal")
    (joint, _span, _end), before = cell["cracked"].M("beam"), cell["uncracked"].M("beam")
    assert f"by {100 * (joint / before[0] - 1):.0f} %" in text
    assert -joint == pytest.approx(185.56, rel=0.02)
    assert before[1] / cell["M_cr"] == pytest.approx(3, abs=0.1)
    assert cell["portal"].cracked(cell["loads"][0]).M("beam", 6) > before[1]
    assert "".join(cell["polyline"](600, 450, 6000).sagging).endswith("CFG")


def test_the_prose_on_collapse():
    _text, cell = chapter("frame-collapse")
    run, frame = cell["run"], cell["frame"]
    assert run.first_crack.factor == pytest.approx(1 / 8, abs=0.01)
    assert 65 * run.first_crack.factor == pytest.approx(15 / 2, rel=0.1)
    assert run.first_hinge[1:] == (46, 6)
    assert [65 * run.first_hinge.factor, 65 * run.factor] == pytest.approx([69, 76], rel=0.05)
    assert cell["by_hand"]["reserve"] / run.factor == pytest.approx(1.03, abs=0.006)
    last = run.at(run.factor)
    assert {name for name, x in last.hinges if 2 < x < 4} == {46, 55, 64, 73}
    cracked = {name for name, _x in last.cracks} & set(frame.columns)
    assert {9, 45} <= cracked <= {*range(2, 10), *range(38, 46)}


def test_the_example_in_the_guide_runs():
    text = (ROOT / "book" / "guide" / "frames.md").read_text(encoding="utf-8")
    found = {}
    exec(re.search(r"```python\n(.*?)```", text, re.DOTALL)[1], found)
    assert found["frame"].elastic(found["loads"]).reaction("A").up < 25 * 9 / 2
