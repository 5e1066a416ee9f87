"""Shear against worked cases, structuralcodes, laboratory tests and a scan of inclined sections."""

import math
import random
import statistics

import pytest
from support.cases import agree, cases, laboratory_rows, named

import rcteach
from rcteach import InputError, shear

SUSTAINED = rcteach.code("sp63", gamma_b1=0.9)
BEAM = dict(b=300, d=550, concrete="C25/30")
LINKS = dict(**BEAM, A_sw="2Ø8", s=150, steel="S500")
SP_BEAM = dict(b=200, d=360, concrete="B20", code="sp63")


@pytest.fixture
def peer():
    return pytest.importorskip("structuralcodes.codes.ec2_2004.shear")


def uniform_load_case(given, expected):
    work = shear.links(
        b=given["b_mm"], d=given["h0_mm"], A_sw=given["Asw_mm2"], s=given["sw_mm"],
        q=given["q_kN_per_m"], V_Ed=given["q_kN_per_m"] * given["span_mm"] / 2000,
        concrete="B20", steel="A240", code=SUSTAINED,
    )  # fmt: skip
    assert work.passed
    # The case finds the largest ratio of action to resistance, and the code the least margin.
    assert work["C"] == pytest.approx(expected["C_mm"], rel=0.03)
    assert work["V_crack"] / work["V_ult"] == pytest.approx(expected["utilisation"], rel=0.003)
    forces = [work["V_crack"], work["V_ult"]]
    assert forces == pytest.approx([expected["Q_kN"], expected["Qult_kN"]], rel=0.005)
    design = shear.reinforcement(
        V_Ed=work["V_Ed"], q=work["q"], steel="A240", **SP_BEAM | {"code": SUSTAINED}
    )
    found = named(work, qsw_N_per_mm="q_sw", Q_strut_kN="V_Rdmax", C_min_margin_mm="C")
    found["sw_max_mm"] = design["s_lim"]
    agree(found, expected, apart_from=["C_mm", "utilisation", "Q_kN", "Qult_kN"], rel=1e-4)


def inclined_moment_case(given, expected):
    work = shear.inclined_moment(
        d=given["h0_mm"], N_s=given["Ns_kN"], A_sw=given["Asw_mm2"], s=given["sw_mm"],
        M_Ed=given["M_kNm"], steel="A240",
    )  # fmt: skip
    assert work.passed
    found = named(work, qsw_N_per_mm="q_sw", Ms_kNm="M_s", Msw_kNm="M_sw", Mult_kNm="M_Rd")
    agree(found, expected, rel=1e-4)


def least_stress_case(given, expected):
    work = shear.concrete(b=1000, d=50, A_sl=0, concrete=given["fck_MPa"])
    assert work["k_size"] == given["k"]
    coefficient = work["v_min"] / given["k"] ** 1.5 / given["fck_MPa"] ** 0.5
    agree({"coefficient": coefficient, "vmin_MPa": work["v_min"]}, expected, rel=1e-4)


@pytest.mark.parametrize("case", cases("shear"))
def test_cases(case):
    run = {
        "sp63-shear-udl": uniform_load_case,
        "sp63-shear-inclined-moment": inclined_moment_case,
        "vmin-coefficient": least_stress_case,
    }[case["id"]]
    run(case["given"], case["recomputed"])


def test_the_courses_secondary_beam():
    beam = dict(b=200, d=410, concrete="C20/25")
    assert shear.concrete(**beam, A_sl=628)["V_Rdc"] == pytest.approx(41.505, abs=1e-3)
    slope = 1 / math.tan(math.radians(40))
    design = shear.reinforcement(**beam, V_Ed=150.2, cot_theta=slope, steel="S500")
    assert design["V_Rdmax"] == pytest.approx(267.4, abs=0.1)
    assert design["a_sw"] == pytest.approx(980, rel=0.003)
    assert (design["legs"], design["link"], design["s"]) == (2, 8, 100)


@pytest.mark.parametrize("code", ["en1992", "tkp"])
def test_concrete_agrees_with_structuralcodes(peer, code):
    draw = random.Random(1).uniform
    for _draw in range(300):
        b, d, f_ck, N = draw(100, 1000), draw(80, 1500), draw(12, 90), draw(-1500, 3000)
        A_sl = draw(0, 0.03) * b * d
        work = shear.concrete(b=b, d=d, h=d + 50, A_sl=A_sl, concrete=f_ck, N_Ed=N, code=code)
        expected = peer.VRdc(f_ck, d, A_sl, b, N * 1000, b * (d + 50), f_ck / 1.5)
        assert work["V_Rdc"] * 1000 == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(("code", "share"), [("en1992", 1), ("tkp", 0.8), ("tkp gamma_sw=1", 1)])
def test_links_agree_with_structuralcodes(peer, code, share):
    dice = random.Random(2)
    draw = dice.uniform
    for _draw in range(300):
        b, z, f_ck, f_yk = draw(100, 800), draw(100, 1200), draw(12, 90), draw(400, 600)
        A_sw, s, slope = draw(30, 500), draw(50, 400), draw(1, 2.5)
        alpha, h = dice.choice([90, draw(45, 90)]), 1.3 * z
        N = dice.choice([0, draw(-0.3, 0.99)]) * b * h * f_ck / 1.5
        work = shear.links(
            b=b, z=z, A_sw=A_sw, s=s, cot_theta=slope, concrete=f_ck, steel=f_yk,
            alpha=math.radians(alpha), N_Ed=N / 1000, h=h, code=code,
        )  # fmt: skip
        theta = math.degrees(math.atan(1 / slope))
        expected = [
            peer.VRds(A_sw, s, z, theta, share * f_yk, alpha),
            peer.VRdmax(b, z, f_ck, theta, N, b * h, f_ck / 1.5, alpha),
        ]
        assert [work["V_Rds"] * 1000, work["V_Rdmax"] * 1000] == pytest.approx(expected, rel=1e-9)


def test_the_laboratory_tests_give_the_figures_in_the_chapter():
    rows = laboratory_rows("shear_beams_no_stirrups.csv")

    def ratios(gamma_c, rows):
        code = rcteach.code("en1992", gamma_c=gamma_c)
        names = dict(b="bw_mm", d="d_mm", A_sl="As_mm2", concrete="fc_MPa")
        return [
            float(row["Vu_kN"])
            / shear.concrete(**{name: row[key] for name, key in names.items()}, code=code)["V_Rdc"]
            for row in rows
        ]

    def figures(values):
        mean = statistics.mean(values)
        return len(values), mean, statistics.stdev(values) / mean, statistics.median(values)

    bare = ratios(1, rows)
    deep = ratios(1, [row for row in rows if float(row["d_mm"]) >= 600])
    assert figures(bare) == pytest.approx((393, 1.090, 0.166, 1.072), abs=0.001)
    assert figures(deep) == pytest.approx((28, 0.886, 0.180, 0.880), abs=0.001)
    assert float(rows[0]["Vu_kN"]) / bare[0] == pytest.approx(45.46, abs=0.005)
    assert sum(each < 1 for each in bare) == 122
    assert sum(each < 1 for each in ratios(1.5, rows)) == 4


@pytest.mark.parametrize("code", ["tkp", "en1992", "sp63"])
def test_large_tension_leaves_nothing_and_says_why(code):
    inputs = shear.concrete.under(code, dict(**BEAM, A_sl=1500, h=600, N_Ed=-3000, V_Ed=10))
    work = shear.concrete(**inputs)
    assert work["V_Rdc"] == 0
    assert not work.passed
    assert any("axial tension" in warning for warning in work.warnings)


@pytest.mark.parametrize("code", ["tkp", "sp63"])
def test_the_sign_of_the_shear_changes_nothing(code):
    inputs = shear.reinforcement.under(code, shear.reinforcement.example)
    up, down = (shear.reinforcement(**inputs | {"V_Ed": V}).to_dict() for V in (250, -250))
    assert up["results"] == down["results"]
    assert not shear.links(**shear.links.under(code, LINKS), V_Ed=-2000).passed


@pytest.mark.parametrize(
    ("stress", "factor"),
    [(1.15, 1.1), (5.75, 1.25), (10.35, 0.5), (12, 0), (-0.45, 0.75), (-0.9, 0.5), (-2, 0)],
)
def test_the_axial_factor_of_sp63(stress, factor):
    plain = shear.concrete(**SP_BEAM)
    work = shear.concrete(**SP_BEAM, h=400, N_Ed=stress * 80)
    for name in ("V_Rdc", "V_Rdmax"):
        assert work[name] == pytest.approx(factor * plain[name])


def test_the_lectures_snb_rules_are_a_method_of_the_course_alone():
    beam = dict(b=1000, d=100, A_sl=0, concrete="C20/25", method="snb")
    f_ctd = 0.7 * 0.3 * 20 ** (2 / 3) / 1.5
    assert shear.concrete(**beam)["V_Rdc"] == pytest.approx(0.4 * f_ctd * 100)
    for concrete, nu in (("C20/25", 0.6), ("C50/60", 0.5)):
        work = shear.links(**LINKS | {"concrete": concrete}, method="snb")
        assert work["nu"] == pytest.approx(nu)
    with pytest.raises(InputError, match="en1992 has no rule"):
        shear.concrete(**beam, code="en1992")


@pytest.mark.parametrize("A_sw", [0, 60, 400, 700, 3000])
@pytest.mark.parametrize("alpha", [None, "50°"])
def test_no_strut_angle_carries_more_than_the_chosen_one(A_sw, alpha):
    inputs = LINKS | {"A_sw": A_sw, "alpha": alpha}
    tried = [shear.links(**inputs, cot_theta=1 + step / 20)["V_Rd"] for step in range(31)]
    assert max(tried) - 1e-9 <= shear.links(**inputs)["V_Rd"] <= 1.02 * max(tried)


def scanned_support_shear(concrete, q_sw, d, q, a_v, F):
    """The clauses as they stand, in newtons, at many projections. `concrete` is R_bt·b."""

    def allowed(C):
        share = min(max(1.5 * concrete * d**2 / C, 0.5 * concrete * d), 2.5 * concrete * d)
        counted = min(max(C, d), 2 * d, a_v if a_v >= C else math.inf)
        return share + 0.75 * q_sw * counted + q * C + (F if a_v < C else 0)

    return min(map(allowed, [1e-9, min(a_v, 3 * d), *(d * n / 200 for n in range(1, 601))]))


def test_the_worst_inclined_section_is_the_one_that_a_scan_finds():
    dice = random.Random(3)
    governing = set()
    for _draw in range(250):
        d, A_sw = (
            dice.uniform(250, 700),
            dice.choice([0, dice.uniform(2, 40), dice.uniform(40, 400)]),
        )
        q, F = dice.choice([0, dice.uniform(0, 80), dice.uniform(0, 500)]), dice.uniform(0, 150)
        a_v = dice.choice([math.inf, dice.uniform(0.2, 3.5) * d])
        load = dict(a_v=a_v, F=F) if a_v < math.inf else {}
        work = shear.links(**SP_BEAM | {"d": d}, A_sw=A_sw, s=100, steel="A240", q=q, **load)
        q_sw, loads = 170 * A_sw / 100, (d, q, a_v, F * 1000)
        expected = max(
            scanned_support_shear(min(0.9 * 200, 4 * q_sw), q_sw, *loads),
            scanned_support_shear(0.9 * 200, 0, *loads),
        )
        assert work["V_sup"] * 1000 == pytest.approx(expected, rel=1e-4)
        governing.add(str(work.expression("C")))
    assert governing >= {"0", "C_1", "C_2", "a_v", "d", "3*d"}


def test_links_that_a_crack_can_miss_are_not_counted():
    links = dict(**SP_BEAM, A_sw="2Ø10", steel="A400")
    assert shear.links(**links, s=175, V_Ed=130)["V_Rds"] > 0
    assert shear.links(**links, s=175, V_Ed=135)["V_Rds"] == 0
    assert shear.links(**links, s=175)["V_Rd"] == pytest.approx(0.9 * 200 * 360**2 / 175e3)
    assert shear.links(**links, s=185)["V_Rds"] == 0


@pytest.mark.parametrize(
    ("a_v", "concrete", "links"), [(None, 0.5, 1), (720, 0.625, 1), (90, 2.5, 0.25)]
)
def test_the_simplified_check(a_v, concrete, links):
    work = shear.links(**SP_BEAM, A_sw=100, s=100, steel="A240", a_v=a_v, method="simplified")
    assert work["V_Rdc"] == pytest.approx(concrete * 0.9 * 200 * 0.36)
    assert work["V_Rds"] == pytest.approx(links * 170 * 0.36)


def test_the_worst_crack_for_the_moment_is_the_one_that_a_scan_finds():
    for V_Ed in (60, 110, 250):
        work = shear.inclined_moment(**shear.inclined_moment.example | {"V_Ed": V_Ed})
        bars = 350 * 2 * math.pi * 25**2 / 4 * 400 / 900 * 324
        links = 280 * 2 * math.pi * 16 / 150
        margin = min(
            bars + links * C**2 / 2 - V_Ed * 1000 * (C + 130) + 20 * (C + 130) ** 2
            for C in range(360, 721)
        )
        assert work["M_Rd"] - work["M_crack"] == pytest.approx(margin / 1e6, abs=1e-3)
        assert work.passed == (margin > 0)


@pytest.mark.parametrize(
    ("code", "method"),
    [("tkp", None), ("tkp", "snb"), ("en1992", None), ("sp63", None), ("sp63", "simplified")],
)
def test_every_design_passes_its_own_check_and_wastes_nothing(code, method):
    dice, designed = random.Random(4), 0
    for _draw in range(120):
        b, d = dice.uniform(150, 600), dice.uniform(250, 900)
        extras = [dict(A_sl=0.01 * b * d), dict(alpha=dice.uniform(0.8, 1.5)), dict(cot_theta=1.5)]
        if code == "sp63":
            load = dict(a_v=dice.uniform(0.3, 3.5) * d, F=dice.uniform(0, 200))
            extras = [dict(q=dice.uniform(0, 200)), load]
        extras.append(dict(h=d + 50, N_Ed=dice.uniform(-1, 8) * b * d / 1000))
        inputs = dict(b=b, d=d, V_Ed=dice.uniform(-4, 4) * b * d / 1000, method=method)
        inputs |= dict(
            concrete=dice.choice(["C20/25", "C35/45"]), steel=dice.choice(["S240", "S500"])
        )
        for extra in extras:
            inputs |= extra if dice.random() < 0.4 else {}
        inputs = shear.reinforcement.under(code, inputs)
        design = shear.reinforcement(**inputs)
        if not design.passed:
            assert False in (
                design.get(name) for name in ("web_suffices", "struts_hold", "links_fit")
            )
            continue
        designed += 1
        s, exact = design["s"], design["a_sw"] * design["s"] / 1000
        assert shear.links(**inputs, A_sw=f"{design['legs']:g}Ø{design['link']:g}", s=s).passed
        assert shear.links(**inputs, A_sw=exact, s=s).passed
        if design.get("q_sw_req", 1) > design.get("q_sw_min", 0) and exact:
            assert not shear.links(**inputs, A_sw=0.99 * exact, s=s).passed
    assert designed > 60


def test_a_web_that_is_too_thin_gets_no_links():
    work = shear.reinforcement(**BEAM, steel="S500", V_Ed=700)
    assert not work.passed
    assert "s" not in work
    assert shear.reinforcement(**BEAM, steel="S500", V_Ed=668.25)["cot_theta"] == 1


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (dict(A_sw="Ø8@150"), "spacing as s"),
        (dict(alpha=45), "radians"),
        (dict(z=560), "less than d"),
        (dict(d=None), "lever arm z or the effective depth d"),
        (dict(N_Ed=100), "also needs: h"),
        (dict(F=100), "a_v"),
        (dict(alpha="45°", concrete="B25", steel="A400", code="sp63"), "right angles"),
    ],
)
def test_impossible_input_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        shear.links(**LINKS | change)


def test_an_angle_outside_the_clause_is_computed_with_a_warning():
    assert "from 1 to 2.5" in shear.links(**LINKS, cot_theta=3).warnings[0]
    assert "45° to 90°" in shear.links(**LINKS, alpha="30°").warnings[0]


def test_the_numbers_in_the_chapter():
    assert shear.concrete(**BEAM, A_sl="3Ø25")["V_Rdc"] == pytest.approx(89, abs=0.5)
    resistances = [shear.links(**LINKS, cot_theta=slope)["V_Rd"] for slope in (2, 2.5)]
    assert resistances == pytest.approx([231, 288], abs=0.5)
    assert shear.links(**LINKS | {"A_sw": 800})["V_Rd"] == pytest.approx(668, abs=0.5)
    assert rcteach.materials.concrete(concrete="C20/25")["f_ctm"] == pytest.approx(4.43 / 2, 0.01)


@pytest.mark.parametrize(("b", "d", "legs"), [(300, 550, 2), (300, 250, 3), (1200, 400, 5)])
def test_the_legs_of_a_design_are_close_enough_across_the_web(b, d, legs):
    given = dict(b=b, d=d, code="en1992")
    design = shear.reinforcement(V_Ed=b * d / 700, **given, concrete="C30/37", steel="B500B")
    assert design["legs"] == legs
    cage = dict(h=d + 50, diameter=20, link=design["link"], s_w=design["s"], legs=legs)
    assert rcteach.detailing.links(**given, **cage).passed


def test_an_axial_force_that_crushes_the_concrete_is_warned_of():
    member = dict(b=300, h=500, d=450, A_sl=1000, concrete="C30/37")  # b·h·f_cd = 3000 kN
    assert not shear.concrete(**member, N_Ed=2990).warnings
    assert "as a column" in shear.concrete(**member, N_Ed=3010).warnings[0]


def test_the_chapter_on_the_strength_of_links():
    course, eurocode = (shear.links(**shear.links.example, code=code) for code in ("tkp", "en1992"))
    assert round(course["f_ywd"]) == 348
    assert eurocode["V_Rds"] / course["V_Rds"] == pytest.approx(1.25)
