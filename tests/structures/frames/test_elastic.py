import math
import random

import numpy as np
import pytest
from support.frames import (
    cases_named,
    gravity,
    in_anastruct,
    length,
    moments,
    nine_storeys,
    random_frame,
)

from rcteach import InputError, Section
from rcteach.structures.frames import Frame, LineLoad, Member, PointLoad

EI = 50_000


def beam(left="fixed", right="fixed", stiffness=EI, end=(6, 0), **options):
    supports = {name: kind for name, kind in (("A", left), ("B", right)) if kind}
    return Frame({"A": (0, 0), "B": end}, {1: Member("A", "B", stiffness, **options)}, supports)


@pytest.mark.parametrize("case", cases_named("4x4"))
def test_four_storeys_and_four_bays(case):
    given = case["given"]
    frame = Frame.regular(
        spans=[6] * 4, storeys=[3] * 4, beam=given["EI_beam_kNm2"], column=given["EI_column_kNm2"],
        beam_EA=given["EA_beam_kN"], column_EA=given["EA_column_kN"],
    )  # fmt: skip
    state = frame.elastic(PointLoad(frame.floors + frame.roof, at=3, down=20))
    for source, tolerance in (("printed", 0.01), ("recomputed", 0.001)):
        found, expected = moments(state, case[source]["M_kNm"])
        assert len(found) == 48
        assert found == pytest.approx(expected, abs=tolerance)


@pytest.mark.parametrize("case", cases_named("9storey-elastic"))
def test_nine_storeys(case):
    fitted = case["given"]["fitted"]
    frame = nine_storeys(
        fitted["EI_beam_span_zone_kNm2"], fitted["EI_beam_support_zone_kNm2"], 1,
        beam_EA=fitted["EA_beam_kN"], column_EA=fitted["EA_column_kN"],
    )  # fmt: skip
    for table in (case["printed"]["M_kNm"], case["recomputed"]["M_fitted_kNm"]):
        found, expected = moments(frame.elastic(gravity(frame)), table)
        assert found == pytest.approx(expected, abs=0.01)

    girder = Section(b=300, h=500, concrete="B25", code="sp63")
    frame = nine_storeys(girder, girder, Section(b=400, h=400, concrete="B30", code="sp63"))
    state = frame.elastic(gravity(frame))
    for table, tolerance in (
        (case["recomputed"]["M_gross_sections_kNm"], 0.001),
        (case["printed"]["M_kNm"], 11),
    ):
        found, expected = moments(state, table)
        assert found == pytest.approx(expected, abs=tolerance)


@pytest.mark.parametrize("case", cases_named("portal12-elastic"))
def test_the_twelve_metre_portal(case):
    def solved(ratio):
        frame = Frame.portal(span=12, height=6, beam=ratio * 1e5, column=1e5)
        return frame.elastic([LineLoad("beam", down=20), PointLoad(["B", "C"], down=1800)])

    printed, recomputed = case["printed"], case["recomputed"]
    found = solved(1.809).M("beam", printed["x_m"])
    assert found == pytest.approx(printed["M_beam_kNm"], abs=0.01)
    assert found == pytest.approx(recomputed["M_beam_fitted_ratio_kNm"], abs=0.001)
    for kind in ("gross_sections", "transformed_sections"):
        state = solved(recomputed[f"EI_ratio_{kind.removesuffix('_sections')}"])
        assert state.M("beam", 0) == pytest.approx(recomputed[f"M_joint_{kind}_kNm"], abs=0.01)
        assert state.M("left", 6) == pytest.approx(state.M("right", 0))
        assert state.N("left", 3) == pytest.approx(1920)


@pytest.mark.parametrize("seed", range(25))
def test_random_frames_agree_with_anastruct(seed):
    """Frames with pins are compared with PyNite, in the benchmark."""
    nodes, members, supports, loads = given = random_frame(seed, pins=False)
    state, (peer, ids) = Frame(nodes, members, supports).elastic(loads), in_anastruct(*given)
    theirs = [peer.system_displacement_vector[3 * ids[name] - 3 :][:2] * 1e3 for name in nodes]
    found = np.array([state.displacement(name)[:2] for name in nodes])
    assert found == pytest.approx(np.array(theirs), abs=1e-6 * np.abs(found).max())
    ends = [peer.element_map[ids[name][0]].bending_moment[[0, -1]] for name in members]
    theirs = [-ids[name][1] * M[:: ids[name][1]] for name, M in zip(members, ends, strict=True)]
    found = np.array([state.M(name)[::2] for name in members])
    assert found == pytest.approx(np.array(theirs), abs=1e-6 * np.abs(found).max())


@pytest.mark.parametrize("seed", range(25))
def test_random_frames_are_in_equilibrium_and_hold_together(seed):
    """With loads and stiffnesses that the peer does not have."""
    nodes, members, supports, _loads = random_frame(seed)
    draw, loads, forces = random.Random(seed), [], []
    for name, member in members.items():
        size, start, end = (
            length(nodes, member),
            *map(np.array, map(nodes.get, (member.start, member.end))),
        )
        zones = [(0.3 * size, 3e4), (0.7 * size, member.stiffness)]
        members[name] = Member(member.start, member.end, zones, EA=member.EA, pinned=member.pinned)
        a, b, c = sorted(draw.random() for _each in range(3))
        right, down, couple, q_1, q_2 = (draw.uniform(-30, 30) for _each in range(5))
        loads += [
            PointLoad(name, at=b * size, right=right, down=down, clockwise=couple),
            LineLoad(name, down=(q_1, q_2), between=(a * size, c * size)),
        ]
        forces.append((start + b * (end - start), right, -down, couple))
        for q, share in ((q_1, (2 * a + c) / 3), (q_2, (a + 2 * c) / 3)):  # two triangles
            forces.append((start + share * (end - start), 0, -q * (c - a) * size / 2, 0))
    state = Frame(nodes, members, supports).elastic(loads)
    forces += [(nodes[name], *state.reaction(name)) for name in supports]
    totals = [(right, up, couple + y * right - x * up) for (x, y), right, up, couple in forces]
    assert np.sum(totals, 0) == pytest.approx([0, 0, 0], abs=1e-8)
    for name, member in members.items():
        cos, sin = np.subtract(nodes[member.end], nodes[member.start]) / length(nodes, member)
        for side, M in zip(("start", "end"), state.M(name)[::2], strict=True):
            assert member.pinned not in (side, "both") or pytest.approx(0, abs=1e-9) == M
        right, down, _turn = state.displacement(member.end)
        assert state.deflection(name)[-1] == pytest.approx(right * sin + down * cos, abs=1e-8)


def test_beams_of_the_handbook():
    fixed = beam().elastic(LineLoad(1, down=10))
    assert fixed.M(1) == pytest.approx([-30, 15, -30])
    assert fixed.V(1) == pytest.approx([30, 0, -30], abs=1e-9)
    assert fixed.deflection(1, 3) == pytest.approx(10 * 6**4 / 384 / EI * 1e3)
    assert fixed.reaction("A") == pytest.approx((0, 30, -30))
    assert beam().elastic(LineLoad(1, down=(0, 10))).M(1)[::2] == pytest.approx([-12, -18])
    assert beam(pinned="end").elastic(LineLoad(1, down=10)).M(1, 0) == pytest.approx(-45)
    assert beam(right="side-sliding").elastic(PointLoad("B", down=10)).M(1, 6) == pytest.approx(30)
    assert beam().elastic(PointLoad(1, at=2, right=9)).N(1) == pytest.approx([-6, 3, 3])
    couple = beam("pinned", "roller").elastic(PointLoad(1, at=3, clockwise=12))
    assert couple.M(1, [2.999999, 3]) == pytest.approx([-6, 6], abs=1e-5)


def test_a_stepped_cantilever_deflects_as_virtual_work_says():
    state = beam(right=None, stiffness=[(2, 3 * EI), (4, EI)]).elastic(PointLoad(1, at=6, down=9))
    expected = 9 / 3 / EI * (4**3 + (6**3 - 4**3) / 3)
    assert state.displacement("B").down == pytest.approx(expected * 1e3)


def test_an_inclined_rafter_under_snow_bends_as_its_plan_does():
    rafter = beam("pinned", "roller", end=(8, 6))
    assert rafter.elastic(LineLoad(1, down=5, projected=True)).M(1, 5) == pytest.approx(40)
    own_weight = rafter.elastic(LineLoad(1, down=5))
    assert own_weight.M(1, 5) == pytest.approx(50)
    assert own_weight.N(1) == pytest.approx([15, 0, -15], abs=1e-9)


def test_a_three_hinged_frame_and_a_truss_follow_from_statics():
    nodes, supports = {"A": (0, 0), "B": (4, 3), "C": (8, 0)}, {"A": "pinned", "C": "pinned"}
    members = {1: Member("A", "B", EI, pinned="end"), 2: Member("B", "C", EI)}
    assert Frame(nodes, members, supports).elastic(PointLoad("B", down=60)).reaction(
        "A"
    ) == pytest.approx((40, 30, 0))
    bars = {ends: Member(*ends, EI, EA=1e5, pinned="both") for ends in ("AB", "BC", "AC")}
    truss = Frame(nodes, bars, {"A": "pinned", "C": "roller"})
    state = truss.elastic(PointLoad("B", down=60))
    assert [state.N(name, 0) for name in bars] == pytest.approx([50, 50, -40])
    with pytest.raises(InputError, match="Node B is pinned to all its members"):
        truss.elastic(PointLoad("B", clockwise=1))


def test_values_may_carry_units():
    frame = Frame.portal(span="1200 см", height="6 m", beam="50 MN*m^2", column=EI)
    plain = Frame.portal(span=12, height=6, beam=EI, column=EI)
    assert frame.elastic(LineLoad("beam", down="20 кН/м")).M("beam", "600 cm") == pytest.approx(
        plain.elastic(LineLoad("beam", down=20)).M("beam", 6)
    )


PORTAL = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}


def portal(supports, pinned=None, nodes=PORTAL):
    members = {
        ends: Member(*ends, EI, pinned=pinned if ends == "BC" else None)
        for ends in ("AB", "BC", "CD")
    }
    return Frame(nodes, members, supports)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: portal(dict.fromkeys("AD", "pinned"), "both"), "mechanism: node B .* sideways"),
        (lambda: portal(dict.fromkeys("AD", "roller")), "support is missing.* node A .* sideways"),
        (lambda: portal({"A": "pinned"}), "support is missing.* node C .* up or down"),
        (lambda: portal({}), "support is missing"),
        (lambda: portal({"A": "fixed"}, nodes=PORTAL | {"C": (0, 4)}), "Member BC has no length"),
        (lambda: portal({"A": "fixed"}, nodes=PORTAL | {"E": (3, 4)}), "ends at node E"),
        (lambda: portal({"E": "fixed"}), "no node E. Choose from: A, B, C, D"),
        (lambda: portal({"A": "fixd"}), r"supports\[A\].*Did you mean fixed"),
        (lambda: portal({"A": "fixed"}, nodes=PORTAL | {"C": (math.nan, 4)}), r"nodes\[C\]"),
        (lambda: beam(stiffness=0), r"members\[1\].stiffness = 0"),
        (lambda: beam(stiffness=[(2, EI), (3, EI)]), "add up to 5 m, but the member is 6 m"),
        (lambda: beam(pinned="middle"), "start, end, both"),
        (lambda: beam().elastic(PointLoad(1, at=7, down=1)), "at = 7: member 1 runs from 0 to 6"),
        (lambda: beam().elastic(PointLoad(1, down=1)), "also needs at="),
        (lambda: beam().elastic(LineLoad(2, down=1)), "no member 2"),
        (lambda: beam().elastic(LineLoad(1, down=1, between=(4, 2))), "smaller first"),
        (lambda: beam().elastic(20), "give a load"),
        (lambda: beam(right=None).elastic([]).reaction("B"), "no support"),
        (lambda: beam().elastic([]).picture("Q"), "Choose from: M, V, N, shape"),
        (lambda: Frame.regular(spans=[6] * 99, storeys=[3] * 99, beam=1, column=1), "at most 5000"),
    ],
)  # fmt: skip
def test_a_fault_is_named_with_its_place(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()


def test_three_hinges_in_a_line_are_a_mechanism():
    members = {1: Member("A", "B", EI, pinned="end"), 2: Member("B", "C", EI)}
    with pytest.raises(InputError, match="mechanism: node B can move up or down"):
        Frame({"A": (0, 0), "B": (4, 1), "C": (8, 2)}, members, dict.fromkeys("AC", "pinned"))


def test_pictures_and_tables_carry_the_values():
    frame = Frame.portal(span=12, height=6, beam=1.728e5, column=1e5)
    loads = LineLoad("beam", down=20)
    state = frame.elastic(loads)
    for diagram, words in (("M", ">207.7<"), ("V", ">−120<"), ("N", ">25.4<"), ("shape", "mm")):
        assert words in state.picture(diagram).to_svg()
    assert ">−152,3<" in state.picture().to_svg(lang="ru")
    assert "20 kN/m" in frame.picture(loads).to_svg()
    assert ">right<" in frame.picture().to_svg()
    assert "207.7" in state.table("beam").to_markdown()
    assert repr(state) == "M from −152.3 to 207.7 kN·m"
    assert "polyline" in frame.elastic([]).picture("shape").to_svg()
