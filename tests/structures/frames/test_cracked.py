import numpy as np
import pytest
from support.frames import CASES, cases_named, gravity, moments, nine_storeys_on_polylines, polyline

from rcteach import InputError, Section
from rcteach.mechanics import quintic
from rcteach.structures.frames import Frame, LineLoad, Member, PointLoad, Polyline


def of_rectangle(b, h, bars, N=0, **measured):
    section = Section(b=b, h=h, bars=bars, concrete="C20/25", steel="S500")
    return Polyline.of(section, N, **{"E_s": 200_000, **measured})


def assert_points(found, expected):
    assert list(found) == expected["points"]
    columns = (expected[key] for key in ("points", "curvature_per_m", "M_kNm"))
    for name, size, moment in zip(*columns, strict=True):
        assert found[name][0] == pytest.approx(size, rel=0.03 if name == "F" else 0.005), name
        assert found[name][1] == pytest.approx(moment, rel=0.005), name


@pytest.mark.parametrize("case", cases_named("section-heavy", "section-normal", "section-light"))
def test_polylines_of_three_beams(case):
    given = case["given"] | case["given"]["assumed"] | case["given"]["inferred"]
    assert quintic.coefficients(given["Rb_MPa"], given["Eb_MPa"]) == pytest.approx(
        case["recomputed"]["polynomial_a1_to_a5"], abs=1e-5
    )
    line = of_rectangle(
        given["b_mm"], given["h_mm"],
        [(given["As_mm2"], given["h0_mm"]), (given["As_compression_mm2"], 30)],
        f_c=given["Rb_MPa"], f_ct=given["Rbt_MPa"], E_c=given["Eb_MPa"],
        f_y=given["Rs_MPa"], E_s=given["Es_MPa"],
    )  # fmt: skip
    assert_points(line.sagging, case["recomputed"]["polyline"])


@pytest.mark.parametrize("case", cases_named("section-family"))
def test_polylines_against_steel_ratio_and_strength(case):
    for name, expected in case["recomputed"].items():
        strength, percent = float(name.split("_")[1]), float(name.split("_")[4])
        E_c, f_ct = {15: (27_000, 1.4), 20: (30_000, 1.6)}[strength]
        bars = [(percent / 100 * 200 * 360, 360)]
        line = of_rectangle(200, 400, bars, f_c=strength, f_ct=f_ct, E_c=E_c, f_y=390)
        assert_points(line.sagging, expected)


@pytest.mark.parametrize(
    ("code", "concrete"), [("tkp", "C12/15"), ("sp63", "B40"), ("dbn", "C25/30")]
)
def test_the_quintic_law_is_one_of_a_sections_and_keeps_to_the_strength(code, concrete):
    section = Section(b=1000, h=1000, concrete=concrete, code=code)
    strength = section.makeup.materials.strengths(False)[0]
    curve = section.moment_curvature(5000, block="quintic", tension="none")
    stresses = curve.analysis.model.law.at(np.linspace(0, 0.0035, 351))
    assert [stresses.max(), stresses[200], stresses[-1]] == pytest.approx(
        [strength, strength, 0.85 * strength], rel=1e-3
    )
    assert any("ripple" in each for each in curve.warnings) == (concrete == "C12/15")


PORTAL_MATERIALS = dict(f_c=25.5, f_ct=1.95, E_c=34_500, f_y=395)
PORTAL_LOADS = [LineLoad("beam", down=20), PointLoad(["B", "C"], down=1800)]


def portal_of(main, light, column):
    ends, middle = polyline(light, main), polyline(main, light)
    beam = [(2, ends), (8, middle), (2, ends)]
    return Frame.portal(
        span=12, height=6, beam=beam, column=column, beam_EA=6.21e6, column_EA=5.175e6
    )


@pytest.mark.parametrize("case", cases_named("portal12-cracked"))
def test_the_twelve_metre_portal(case):
    assumed, printed, recomputed = case["given"]["assumed"], case["printed"], case["recomputed"]
    main, light = (assumed[f"beam_polyline_{n}_steel_in_tension"] for n in ("main", "light"))
    line = of_rectangle(300, 600, [(1800, 560), (450, 40)], **PORTAL_MATERIALS)
    assert_points(line.sagging, main)
    assert_points(line.hogging, light)

    def joint(column):
        frame, segments = portal_of(main, light, column), {"left": 12, "right": 12}
        return frame.cracked(PORTAL_LOADS, segments=segments, judged_by="middle")

    state = joint(assumed["EI_column_kNm2"])
    assert state.M("beam", printed["x_m"]) == pytest.approx(recomputed["M_beam_kNm"], abs=0.5)
    published = [printed["M_joint_kNm"], printed["M_midspan_kNm"]]
    assert state.M("beam")[:2] == pytest.approx(published, rel=0.07)
    uncracked = CASES["portal12-elastic"]["recomputed"]["M_joint_secant_to_cracking_kNm"]
    assert state.iterations[0].M("beam", 0) == pytest.approx(uncracked, abs=0.001)
    assert state.iterations[-1].M("beam", 0) == state.M("beam", 0)

    unloaded, loaded, following = (
        of_rectangle(300, 500, [(750, 40), (750, 460)], N, **PORTAL_MATERIALS)
        for N in (0, 1920, None)
    )
    assert unloaded.sagging["D"][1] == pytest.approx(recomputed["column_Mu_at_N0_kNm"], abs=0.1)
    cracking = recomputed["column_Mcrc_at_N_1920kN_kNm"]
    assert loaded.sagging["A"][1] == pytest.approx(cracking, rel=0.005)
    expected = recomputed["M_joint_if_columns_use_N0_polyline_kNm"]
    assert joint(unloaded).M("beam", 0) == pytest.approx(expected, abs=0.5)
    assert joint(following).M("beam", 0) == pytest.approx(joint(loaded).M("beam", 0), abs=0.5)
    assert joint(following).M("beam", 0) == pytest.approx(printed["M_joint_kNm"], rel=0.07)


def rp28():
    given = CASES["rp28-cracked"]["given"]["assumed"]
    ends = polyline(given["polyline_beam_ends_either_sign"])
    beam = [(0.5, ends), (0.5, polyline(given["polyline_beam_centre"])), (0.5, ends)]
    column = polyline(given["polyline_column_outer_tension"])
    members = {
        "left": Member("A", "B", column, EA=given["EA_column_kN"]),
        "beam": Member("B", "C", beam, EA=given["EA_beam_kN"]),
        "right": Member("C", "D", column, EA=given["EA_column_kN"]),
        "tie": Member("A", "D", 1, EA=210 * np.pi * 100, pinned="both"),
    }
    nodes = {"A": (0, 0), "B": (0, 1.125), "C": (1.5, 1.125), "D": (1.5, 0)}
    return Frame(nodes, members, {"A": "pinned", "D": "roller"})


def two_forces(P):
    return [PointLoad("beam", at=at, down=P) for at in (0.5, 1)]


RP28_SEGMENTS = {"beam": 30, "left": 15, "right": 15}


@pytest.mark.parametrize("case", cases_named("rp28-cracked"))
def test_the_laboratory_portal(case):
    frame, recomputed, printed = rp28(), case["recomputed"], case["printed"]
    for index, P in enumerate(recomputed["P_each_kN"]):
        state = frame.cracked(two_forces(P), segments=RP28_SEGMENTS, judged_by="middle")
        for name, found, share in zip(
            ("joint", "span"), state.M("beam"), (0.16, 0.1), strict=False
        ):
            assert abs(found) == pytest.approx(recomputed[f"M_{name}_kNm"][index], abs=0.05)
            assert abs(found) == pytest.approx(printed[f"M_{name}_theory_kNm"][index], rel=share)
    collapse = frame.to_collapse(two_forces(1), segments=RP28_SEGMENTS)
    assert collapse.factor == pytest.approx(recomputed["P_mechanism_kN"], abs=0.1)


def test_a_load_above_the_mechanism_is_refused_although_its_moments_settle():
    frame = rp28()
    with pytest.raises(InputError, match=r"mechanism.* at member (beam|left|right), [\d.]+ m"):
        frame.cracked(two_forces(55))
    with pytest.raises(InputError, match=r"not converged.* member \w+, [\d.]+ m"):
        frame.cracked(two_forces(55), most_iterations=15)
    with pytest.raises(InputError, match=r"not converged.* member \w+, [\d.]+ m"):
        frame.cracked(two_forces(45), most_iterations=3)


@pytest.mark.parametrize("case", cases_named("9storey-cracked"))
def test_nine_storeys_at_the_design_load(case):
    frame, segments = nine_storeys_on_polylines()
    state = frame.cracked(gravity(frame), segments=segments, judged_by="middle")
    for source, tolerance in (("recomputed", 0.5), ("printed", 18)):
        found, expected = moments(state, case[source]["M_kNm"])
        assert found == pytest.approx(expected, abs=tolerance)


@pytest.mark.parametrize("case", cases_named("9storey-collapse"))
def test_nine_storeys_to_collapse(case):
    frame, segments = nine_storeys_on_polylines()
    run, expected = frame.to_collapse(gravity(frame, 1), segments=segments), case["recomputed"]
    assert np.ceil(run.first_crack.factor) == expected["q_support_cracks_kN_per_m"]
    assert np.ceil(run.first_hinge.factor) == expected["q_first_hinge_kN_per_m"]
    assert run.first_hinge[1:] == (46, 6)
    assert run.factor <= expected["q_mechanism_kN_per_m"] <= run.beyond < 79
    assert run.first_hinge.factor == pytest.approx(
        case["printed"]["q_first_hinge_kN_per_m"], rel=0.05
    )
    assert run.factor == pytest.approx(case["printed"]["q_collapse_kN_per_m"], rel=0.05)
    in_span = [
        any(2 < x < 4 and name in frame.floors for name, x in run.at(q).cracks) for q in (12, 13)
    ]
    assert in_span == [False, True]
    assert not {name for name, _x in run.at(run.factor).hinges} & set(frame.columns)

    materials = dict(f_c=14.5, f_ct=1.05, E_c=30_000, f_y=360)
    for a, values in ((40, expected), (50, expected["with_bar_axis_distance_50mm"])):
        for area, name in ((1634, "Mu_support_kNm"), (804, "Mu_span_kNm")):
            line = of_rectangle(300, 500, [(area, 500 - a), (402, a)], **materials)
            assert line.sagging["D"][1] == pytest.approx(values[name], abs=0.01)


def plastic(sagging, hogging=None):
    def points(moment):
        return [(moment / 4e5, moment / 4), (moment / 4e4, moment), (1, moment)]

    return Polyline(points(sagging), hogging and points(hogging))


def fixed_beam(stiffness):
    return Frame(
        {1: (0, 0), 2: (6, 0)}, {"beam": Member(1, 2, stiffness)}, {1: "fixed", 2: "fixed"}
    )


def assert_collapses_at(run, exact):
    assert run.factor <= exact * (1 + 2e-4)
    assert exact <= run.beyond <= run.factor * 1.0041


@pytest.mark.parametrize(("span", "support"), [(100, 100), (60, 150), (150, 60)])
def test_a_fixed_beam_collapses_as_plastic_theory_says(span, support):
    run = fixed_beam(plastic(span, support)).to_collapse(LineLoad("beam", down=1))
    assert_collapses_at(run, 8 * (span + support) / 36)
    assert run.first_crack.factor <= run.first_hinge.factor <= run.factor
    assert [x for _name, x in run.at(run.factor).hinges] == [0, 3, 6]
    assert run.first_hinge.x == (3 if span < support / 2 else 0)


@pytest.mark.parametrize(("H", "V"), [(0.2, 1), (1, 1), (1, 0.2)])
def test_a_portal_collapses_by_the_weakest_of_its_three_mechanisms(H, V):
    frame = Frame.portal(span=8, height=4, beam=plastic(100), column=plastic(100), bases="fixed")
    run = frame.to_collapse([PointLoad("B", right=H), PointLoad("beam", at=4, down=V)])
    assert_collapses_at(run, min(400 / (4 * V), 400 / (4 * H), 600 / (4 * H + 4 * V)))


def column():
    bars = [("3Ø20", 50), ("3Ø20", 350)]
    section = Section(b=400, h=400, bars=bars, concrete="C30/37", steel="S500")
    return section, Frame({1: (0, 0), 2: (0, 3)}, {1: Member(1, 2, section)}, {1: "fixed"})


@pytest.mark.parametrize("N", [-300, 0, 700, 2500])
def test_a_column_resists_what_its_section_does_under_its_axial_force(N):
    section, frame = column()
    run = frame.to_collapse(PointLoad(2, right=1), constant=PointLoad(2, down=N))
    line = Polyline.of(section, N)
    assert 3 * run.factor == pytest.approx(max(M for _size, M in line.hogging.values()), rel=0.006)
    assert 3 * run.factor == pytest.approx(section.ultimate(N).M, rel=0.07)


def test_a_column_is_crushed_at_its_squash_load():
    _section, frame = column()
    run = frame.to_collapse(PointLoad(2, down=1000))
    assert run.factor == pytest.approx((20 * 400**2 + 1885 * 400) / 1e6, rel=0.01)
    assert "axial failure" in repr(run)
    with pytest.raises(InputError, match=r"axial force is more .* member 1"):
        frame.cracked(PointLoad(2, down=5000))
    with pytest.raises(InputError, match=r"At a load factor of 0: .*axial force"):
        frame.to_collapse(PointLoad(2, right=1), constant=PointLoad(2, down=5000))


def test_doubtful_results_say_so():
    brittle = fixed_beam(Polyline([(0.002, 100), (0.0025, 100)]))
    run = brittle.to_collapse(LineLoad("beam", down=1))
    assert run.first_failure.factor < 0.9 * run.factor
    assert "limiting strain before the mechanism" in run.warnings[0]
    assert "past its limiting strain" in run.at(run.factor).warnings[0]
    coarse = fixed_beam(plastic(100)).cracked(
        LineLoad("beam", down=46), segments=8, judged_by="middle"
    )
    assert "more than the section can carry" in coarse.warnings[0]
    whole = fixed_beam(plastic(40, 150)).to_collapse(LineLoad("beam", down=1), segments=1)
    assert "Use more segments" in whole.warnings[0]


def test_only_a_long_run_shows_progress_unasked(capsys, monkeypatch):
    frame = fixed_beam(plastic(100))
    load, heavy = LineLoad("beam", down=1), LineLoad("beam", down=42)
    frame.to_collapse(load, step=20)
    frame.cracked(heavy)
    assert not capsys.readouterr().err
    monkeypatch.setattr("rcteach.structures.frames.progress._LONG_RUN", 1e4)
    frame.to_collapse(load, step=20)
    assert "Load factor 40; iterations" in capsys.readouterr().err
    frame.cracked(heavy)
    assert "Iteration 20; greatest change" in capsys.readouterr().err
    frame.to_collapse(load, step=20, progress=False)
    frame.cracked(heavy, progress=False)
    assert not capsys.readouterr().err


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: fixed_beam(5e4).cracked([]), "Nothing can crack"),
        (lambda: fixed_beam(plastic(9)).to_collapse([]), "no load to raise"),
        (lambda: fixed_beam(plastic(9)).cracked([], segments={"bean": 3}), "no member bean"),
        (lambda: fixed_beam(plastic(9)).to_collapse(PointLoad(1, down=1)), "still stands"),
        (lambda: fixed_beam(plastic(9)).to_collapse(LineLoad("beam", down=1)).at(5), "beyond"),
        (lambda: Polyline([(0.002, 100), (0.001, 120)]), "curvature rising"),
        (lambda: Polyline([(0.002, -100)]), "at least 0"),
        (lambda: Polyline.of(Section(b=300, h=500, concrete="C20/25")), "with bars"),
        (lambda: Polyline.of(column()[0], 9000), "N = 9000"),
        (lambda: Polyline.of(column()[0], block="rectangle"), "failure only"),
    ],
)  # fmt: skip
def test_a_fault_is_named(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()
