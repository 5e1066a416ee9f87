from dataclasses import replace

import pytest
from structuralcodes.codes import ec2_2004 as peer
from support.cases import BEAM

import rcteach
from rcteach import InputError, bending, materials
from rcteach.codes import quantities as q
from rcteach.codes.materials import Material, MaterialTable
from rcteach.text.message import Symbols


@pytest.mark.parametrize("name", [each.name for each in rcteach.code("en1992").concretes.classes])
def test_concrete_agrees_with_structuralcodes(name):
    f_ck, cube = map(int, name[1:].split("/"))
    expected = {
        "f_ck_cube": cube,
        "f_cm": peer.fcm(f_ck),
        "f_ctm": peer.fctm(f_ck),
        "f_ctk": peer.fctk_5(peer.fctm(f_ck)),
        "E_cm": peer.Ecm(peer.fcm(f_ck)),
        "f_cd": peer.fcd(f_ck, 1, 1.5),
        "f_ctd": peer.fctd(peer.fctk_5(peer.fctm(f_ck)), 1, 1.5),
        "n": peer.n_parabolic_rectangular(f_ck),
    } | {name: getattr(peer, name)(f_ck) for name in ("eps_c2", "eps_cu2", "eps_c3", "eps_cu3")}
    work = materials.concrete(concrete=name, code="en1992")
    assert {name: work[name] for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize("letter", "ABC")
def test_ductility_classes_agree_with_structuralcodes(letter):
    work, known = materials.steel(steel=f"B500{letter}"), peer.reinforcement_duct_props(500, letter)
    assert (work["eps_uk"], 500 * work["k"]) == pytest.approx((known["epsuk"], known["ftk"]))


@pytest.mark.parametrize(
    ("steel", "f_yd", "E_s"),
    [("S240", 208.7, 2e5), ("S500", 434.8, 2e5), ("S800", 695.7, 2e5), ("Y1860S7", 1470.4, 19e4)],
)
def test_the_courses_steels(steel, f_yd, E_s):
    work = materials.steel(steel=steel)
    assert (work["f_yd"], work["E_s"]) == pytest.approx((f_yd, E_s), abs=0.05)


def test_bar_table():
    rows = {row[0]: row for row in materials.bar_table().rows}
    assert (rows[8][1], rows[25][2], rows[32][3]) == pytest.approx((50.3, 981.7, 2412.7), abs=0.05)
    assert "| 25 | 490.9 | 981.7 |" in materials.bar_table()._repr_markdown_()


def test_changed_parameters_are_used_shown_and_leave_the_code_alone():
    code = rcteach.code("EN1992", alpha_cc="0,85", gamma_c=1.2)
    work = materials.concrete(concrete="C30/37", code=code)
    assert work["f_cd"] == pytest.approx(0.85 * 30 / 1.2)
    assert "α_cc = 0.85 (changed from the code)" in work.to_text()
    assert rcteach.code(code, gamma_s=1).parameters["alpha_cc"] == 0.85
    assert materials.concrete(concrete="C30/37", code="en1992")["f_cd"] == 20


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("aci", {}, "tkp, en1992"),
        ("tkp", {"gama_c": 1}, "Did you mean gamma_c"),
        ("tkp", {"gamma_c": 0}, "gamma_c = 0.*at least 1"),
        ("tkp", {"alpha_cc": 85}, "alpha_cc = 85.*at most 1"),
        ("tkp", {"gamma_s": float("nan")}, "finite"),
    ],
)
def test_bad_codes_are_refused(name, change, message):
    with pytest.raises(InputError, match=message):
        rcteach.code(name, **change)


def test_a_strength_outside_the_classes_is_computed_with_a_warning():
    assert not materials.concrete(concrete=33.5).warnings
    for strength in (8, 130):
        work = materials.concrete(concrete=strength)
        assert work["f_cd"] == pytest.approx(strength / 1.5)
        assert "outside the classes" in work.warnings[0]
    assert "only up to C50/60" in bending.resistance(**BEAM | {"concrete": "C60/75"}).warnings[0]
    assert "no prestress" in bending.resistance(**BEAM | {"steel": "S800"}).warnings[0]


def tabulated_code():
    """A code of another family: design strengths from a table, its own symbols, one block."""
    base = rcteach.code("tkp")
    concrete = Material("B25", q.f_ck, 18.5, {q.f_cd: 14.5})
    return replace(
        base,
        name="tabulated",
        concretes=MaterialTable([concrete], q.f_ck, (10, 70), (10, 70)),
        blocks={"rectangle": base.blocks["rectangle"]},
        symbols=Symbols({"f_cd": "R_b", "f_yd": "R_s", "d": "h_0", "x_eff": "x", "A_s2": "A_s'"}),
    )


def test_another_code_changes_values_and_symbols_but_not_the_call():
    work = bending.resistance(**BEAM | {"concrete": "В25"}, code=tabulated_code())
    assert work["x_eff"] == pytest.approx(434.78 * 981.75 / (14.5 * 300), rel=1e-4)
    assert "R_b·b·x·(h_0 − x/2)" in work.to_text()
    assert "gamma_c" not in work
    assert ">R</tspan>" in work.picture().to_svg()


def test_a_missing_rule_is_named_and_never_borrowed():
    with pytest.raises(InputError, match=r"tabulated has no rule here for block"):
        bending.resistance(**BEAM | {"concrete": "B25"}, code=tabulated_code(), block="parabola")
    with pytest.raises(InputError, match="no rule here for f_yd"):
        materials.steel(steel=500, code=replace(tabulated_code(), rules={}))
