import math

import pytest
from support.frames import cases_named, chapter

import rcteach
from rcteach import Section, deflection, studies


def papers(*starts):
    return pytest.mark.parametrize("case", cases_named(*starts, file="papers"))


@papers("slab18")
def test_roof_slabs(case):
    given, printed, expected = case["given"], case["printed"], case["recomputed"]
    inputs = dict(
        span=17.8, b=1000 * given["width_m"], p_d=given["q_design_kPa"], A_p=given["Ap_mm2"],
        d_p=expected["d_implied_by_printed_MRd_mm"], t_eq=1000 * given["concrete_m3_per_m2"],
        weight=given["assumed"]["unit_weight_kN_per_m3"], tendon_steel="Y1860S7", f_p01k=1674,
        sigma_pmt=1000, concrete="C30/37",
    )  # fmt: skip
    work = studies.roof_slab(**inputs)
    names = "MEd_kNm", "VEd_kN", "deflection_limit_mm", "self_weight_characteristic_kPa"
    found = [work[name] for name in ("M_Ed", "V_Ed", "a_max", "g_k")]
    assert found == pytest.approx([expected[name] for name in names], abs=0.051)
    assert work["M_Rd"] == pytest.approx(printed["MRd_kNm"], rel=0.001)
    assert bool(work.warnings) == (case["id"] == "papers-slab18-hollowcore")

    as_printed = studies.roof_slab(**inputs | {"p_d": expected["q_implied_by_printed_MEd_kPa"]})
    assert as_printed["M_Ed"] == pytest.approx(printed["MEd_kNm"], abs=0.1)
    assert as_printed["A_p_req"] == pytest.approx(expected["Ap_required_at_that_d_mm2"], abs=0.6)
    assert as_printed["A_p_req"] == pytest.approx(printed["Ap_required_mm2"], rel=0.005)
    assert as_printed["usage"] == pytest.approx(expected["MEd_over_MRd_printed"], abs=0.001)


@papers("column")
def test_the_column(case):
    expected, calculation = case["recomputed"], studies.column_test
    tenth = {"K_c": case["given"]["kc"]}
    for variant, work in {
        "four_bars": calculation(**calculation.example, assume=tenth),
        "two_bars": calculation(**calculation.example | {"A_s": "1Ø6"}, assume=tenth),
        "four_bars_sp63": calculation(**calculation.under("sp63", calculation.example)),
    }.items():
        values = expected[variant]
        assert work["eta_test"] == pytest.approx(expected["eta_test"], abs=1e-4)
        assert work["magnifier"] == pytest.approx(values["eta"], abs=1e-4)
        assert [work["EI"], work["N_B"], work["f"]] == pytest.approx(
            [values["B_kNm2"], values["Ncrit_kN"], values["deflection_mm"]], rel=0.003
        )
    assert not calculation(**calculation.example | {"l_0": 6}).passed


@papers("gfrp")
def test_beams_with_gfrp(case):
    given, expected = case["given"], case["recomputed"]
    depths = given["assumed"]["gfrp_row_depths_mm"]
    work = studies.frp_stiffness(
        M=given["M_kNm"],
        b=given["b_mm"],
        h=given["h_mm"],
        d=sum(depths) / len(depths),
        A_f=f"{given['gfrp_bar_count']}Ø{given['gfrp_bar_diameter_mm']}",
        s_f=depths[0] - depths[-1],
        E_f=given["Ef_MPa"],
        A_s2=given["top_steel_mm2"],
        d_2=25,
        E_cm=31_000,
        f_ct_eff=2.6,
        f_ck=25,
    )
    first, second = expected["interpolation_method"], expected["sp63_method"]
    wanted = {
        "I_I": expected["I_uncracked_mm4"], "M_cr": expected["Mcr_kNm"], "x": first["x_cracked_mm"],
        "I_II": first["I_cracked_mm4"], "zeta": first["psi"], "B_int": first["B_kNm2"],
        "kappa_M": first["curvature_per_m"], "sigma_f": first["outer_bar_stress_MPa"],
        "psi_s": second["psi"], "x_sp": second["x_mm"], "I_II_sp": second["I_red_mm4"],
        "B_sp": second["B_kNm2"], "kappa_sp": second["curvature_per_m"],
        "r_B": expected["deflection_ratio_sp63_over_interpolation"],
    }  # fmt: skip
    assert {name: work[name] for name in wanted} == pytest.approx(wanted, rel=0.002)
    span = math.sqrt(
        case["printed"]["test_max_deflection_mm"] / 1000 / (23 / 216 * work["kappa_M"])
    )
    assert span == pytest.approx(first["span_implied_by_test_m"], abs=0.005)

    bars = [(work["A_f"], work["d"], given["Ef_MPa"], given["ft_MPa"])]  # in one row, and alone
    unfactored = rcteach.code("en1992", gamma_c=1)
    section = Section(b=work["b"], h=work["h"], frp=bars, concrete=33, code=unfactored)
    capacity = expected["flexural_capacity_estimate_kNm"]
    assert pytest.approx(capacity, abs=0.05) == section.ultimate(block="rectangle").M


def test_with_one_row_of_bars_both_methods_are_those_of_the_codes():
    beam = dict(M=50, b=200, h=400, d=360)
    for code, concrete, step in (("en1992", "C25/30", "kappa_M"), ("sp63", "B30", "kappa_sp")):
        theirs = deflection.curvature(
            **beam, A_s=600, concrete=concrete, steel=500, long_term=False, code=code,
            assume={"E_s": 45_000, "M_cr": 15},
        )  # fmt: skip
        ours = studies.frp_stiffness(
            **beam, A_f=600, E_f=45_000, E_cm=theirs["E_cm"], f_ck=theirs["f_ck"], f_ct_eff=2,
            assume={"M_cr": 15},
        )  # fmt: skip
        assert ours[step] == pytest.approx(theirs["kappa"])


def test_the_prose_on_roof_slabs():
    text, cell = chapter("study-roof-slabs")
    assert f"both {100 * (782.7 / cell['tee']['M_Ed'] - 1):.1f} % above" in text
    assert f"load of {6.44 * 782.7 / cell['tee']['M_Ed']:.2f} kPa" in text
    heavy = studies.roof_slab(**cell["hollow"].inputs, t_eq=278)
    assert (
        f"{heavy['g_k']:.2f} kPa. With a factor of 1.35 that is {8.95 - heavy['p_rest']:.2f}"
        in text
    )


def test_the_prose_on_the_column():
    text, cell = chapter("study-column-test")
    paper, calculation = cell["paper"], studies.column_test
    errors = 100 * (1 - paper["r_eta"]), 100 * (1 - paper["r_f"])
    assert "differ by {:.1f} %, and the two deflections by {:.0f} %".format(*errors) in text
    soft, stiff = (
        calculation(**calculation.under(code, cell["test"])) for code in ("en1992", "sp63")
    )
    assert f"is {stiff['EI'] / soft['EI']:.1f} times" in text
    assert [soft["r_f"], stiff["r_f"]] == pytest.approx([1.9, 0.5], abs=0.07)
    assert [soft["r_eta"], stiff["r_eta"], 1.01 / paper["eta_test"]] == pytest.approx(
        [1] * 3, abs=0.05
    )


def test_the_prose_on_gfrp():
    text, cell = chapter("study-gfrp-beams")
    first, second = cell["first"], cell["second"]
    assert first["x"] / 180 == pytest.approx(1 / 7, abs=0.005)
    assert first["I_II"] < first["I_I"] / 10
    assert 0.97 < first["r_B"] < 1
    assert f"are {100 * (1 - second['r_B']):.0f} % apart" in text
    stronger = studies.frp_stiffness(**second.inputs | {"f_ct_eff": 1.2 * 2.6})
    assert stronger["B_int"] / second["B_int"] == pytest.approx(1.13, abs=0.02)
    for work in (first, second):
        weaker = studies.frp_stiffness(**work.inputs | {"f_ck": 22, "f_ct_eff": 1.75})
        assert weaker["B_sp"] < work["B_int"] < work["B_sp"]
        assert work["sigma_f"] > 0.3 * 962
    steel, polymer = (deflection.beam(**cell["beam"], assume={"E_s": E}) for E in (2e5, 45_200))
    assert 3 < polymer["a"] / steel["a"] < 4
    assert rcteach.bending.frp(b=200, d=360, **cell["polymer"])["M_Rd"] > 1.5 * 50
