import json

import numpy
import pytest
import sympy
from support.cases import BEAM, MATERIALS

import rcteach
from rcteach import InputError, bending

TEE = BEAM | dict(b=150, b_f=600, h_f=100, d=550)
F_CD = 20 / 1.5


def at_its_values(work, expression):
    return expression.subs({symbol: work[symbol.name] for symbol in expression.free_symbols})


def test_assume_replaces_a_step_and_what_follows():
    work = bending.resistance(**BEAM, assume={"x_eff": "12 cm"})
    assert work["M_Rd"] == pytest.approx(F_CD * 300 * 120 * (557.5 - 60) / 1e6)
    assert "(assumed)\n  x_eff = 120 mm" in work.to_text()


def test_assume_changes_decisions():
    capped = bending.resistance(**BEAM, assume={"x_eff": 400})
    assert not capped["steel_yields"]
    assert capped["M_Rd"] == pytest.approx(0.3717 * F_CD * 300 * 557.5**2 / 1e6, rel=1e-4)
    assert bending.resistance(**TEE)["in_flange"]
    web = bending.resistance(**TEE, assume={"x_eff": 150})
    assert not web["in_flange"]
    assert web["M_Rd"] == pytest.approx(F_CD * (150 * 150 * 475 + 450 * 100 * 500) / 1e6)


def test_assume_reaches_inputs_table_values_and_checks():
    assert bending.resistance(**BEAM, assume={"A_s": "3Ø20"})["A_s"] == pytest.approx(942.48, 1e-5)
    assert bending.resistance(**BEAM, assume={"gamma_c": 1})["f_cd"] == 20
    assert "x_eff_lim" in bending.resistance(**BEAM, assume={"steel_yields": False})


def test_a_value_assumed_after_a_root_leaves_the_root_and_shows_the_imbalance():
    doubly = BEAM | dict(A_s2=402, d_2=50)
    work = bending.resistance(**doubly, assume={"sigma_s2": 100})
    assert work["x_eff"] == bending.resistance(**doubly)["x_eff"]
    assert "≠" in work.to_text()


@pytest.mark.parametrize(
    ("assume", "message"),
    [
        ({"xeff": 120}, "Did you mean x_eff"),
        ({"x_eff": "deep"}, "write a number"),
        ({"x_eff": float("nan")}, "finite"),
        ({"f_cd": 0}, "x_eff cannot be computed.*f_cd = 0"),
        ({"steel_yields": 5}, "True or False"),
        ([("x_eff", 120)], "dictionary"),
    ],
)
def test_bad_assumptions(assume, message):
    with pytest.raises(InputError, match=message):
        bending.resistance(**BEAM, assume=assume)


def test_a_value_found_twice_keeps_both_under_distinct_names():
    work = bending.resistance(**BEAM, A_s2=402, d_2=50)
    names = [step["name"] for step in work.to_dict()["steps"]]
    assert len(names) == len(set(names))
    assert work["x_eff_trial"] == pytest.approx(434.78 * (981.75 - 402) / 4000, rel=1e-4)
    assert work["x_eff"] > work["x_eff_trial"]


def test_expression_is_plain_sympy_in_declared_units():
    work = bending.resistance(**BEAM)
    f_cd, b, x_eff, d = sympy.symbols("f_cd b x_eff d")
    assert work.expression("M_Rd") == f_cd * b * x_eff * (d - x_eff / 2) / 10**6
    assert sympy.solve(work.expression("M_Rd").diff(x_eff), x_eff) == [d]
    full = work.expression("M_Rd", expand=True)
    assert {symbol.name for symbol in full.free_symbols} == {"b", "d", "A_s", "f_ck", "f_yk"}
    assert float(at_its_values(work, full)) == pytest.approx(215.19, abs=0.005)


@pytest.mark.parametrize(
    "changes",
    [{}, {"A_s": 4000}, {"A_s2": 402, "d_2": 50}, TEE | {"b_f": 300, "block": "parabola"}],
)
def test_every_steps_expression_gives_its_value(changes):
    work = bending.resistance(**BEAM | changes)
    for step in work.to_dict()["steps"]:
        if step["kind"] == "formula":
            for expand in (False, True):
                found = at_its_values(work, work.expression(step["name"], expand=expand))
                assert float(found) == pytest.approx(step["value"]), step["name"]


def test_an_iterated_result_can_be_differentiated_and_plotted():
    inputs = BEAM | dict(A_s=1000, A_s2=402, d_2=50)
    work, A_s = bending.resistance(**inputs), sympy.Symbol("A_s")
    assert isinstance(work.expression("x_eff"), sympy.Eq)
    moment = work.expression("M_Rd", expand=True)
    less, more = (bending.resistance(**inputs | {"A_s": area})["M_Rd"] for area in (999, 1001))
    assert float(at_its_values(work, moment.diff(A_s))) == pytest.approx((more - less) / 2, 1e-5)
    curve = moment.subs({s: work[s.name] for s in moment.free_symbols - {A_s}})
    assert sympy.lambdify(A_s, curve)(numpy.array([999, 1001])) == pytest.approx([less, more])


def test_slips_give_the_wrong_answers():
    work = bending.resistance(**BEAM, h=600)
    slips = {str(slip.message): slip.value for slip in work.slips("M_Rd")}
    assert slips == pytest.approx(
        {
            "The force acts at the block's centroid, not its foot": 426.85 * (557.5 - 106.71) / 1e3,
            "Use f_cd, not f_ck": 1.5 * 215.19,
            "Use the effective depth d, not the overall depth h": 426.85 * (600 - 53.36) / 1e3,
        },
        rel=1e-4,
    )
    assert len(bending.resistance(**BEAM).slips("M_Rd")) == 2


def test_plain_data():
    data = json.loads(json.dumps(bending.resistance(**BEAM, A_s2=402, d_2=50).to_dict()))
    assert data["format"] == 1
    assert data["inputs"]["concrete"] == "C20/25"
    for step in data["steps"]:
        assert step.keys() >= {"name", "formula", "numbers", "value", "unit", "ref"}
        assert (step["numbers"] is None) == (step["kind"] in ("input", "table", "root", "balance"))
    (f_cd,) = (step for step in data["steps"] if step["name"] == "f_cd")
    assert (f_cd["formula"], f_cd["numbers"]) == ("alpha_cc*f_ck/gamma_c", "1*20/1.5")
    assert (f_cd["unit"], f_cd["ref"]) == ("MPa", "EN 1992-1-1, 3.1.6(1)")


def test_a_result_cannot_be_changed():
    work = bending.resistance(**BEAM)
    with pytest.raises(TypeError):
        work["M_Rd"] = 1
    with pytest.raises(AttributeError):
        work.calculation = None
    with pytest.raises(KeyError, match="Did you mean M_Rd"):
        work["MRd"]
    bending.resistance.example["b"] = 1
    assert bending.resistance.example["b"] == 300


def test_excerpt_and_summary():
    work = bending.resistance(**BEAM, M_Ed=300)
    part = work.excerpt("x_eff", "M_Rd").to_text()
    assert "ξ_eff = x_eff/d" in part
    assert "γ_c" not in part
    assert repr(work.summary()).endswith("215.2 kN·m\n  ✗ The section does not carry the moment")


def test_language_is_chosen_when_the_result_is_shown():
    work = bending.resistance(**BEAM)
    rcteach.set_language("ru")
    assert "215,2 кН·м" in repr(work)
    assert "215.2 kN·m" in work.to_text(lang="en")
    with pytest.raises(InputError, match="больше нуля"):
        bending.reinforcement(M_Ed=1, b=0, d=500, **MATERIALS)
    with pytest.raises(InputError, match="en, ru"):
        rcteach.set_language("de")


@pytest.mark.parametrize("ending", [".txt", ".md", ".tex", ".json", ".svg", ".MD"])
def test_save(tmp_path, ending):
    path = bending.resistance(**BEAM).save(tmp_path / "новая" / f"балка{ending}")
    assert "215." in path.read_text(encoding="utf-8")


def test_save_loses_nothing(tmp_path):
    work, path = bending.resistance(**BEAM), tmp_path / "beam.md"
    path.write_text("my notes")
    work.save(path)
    work.save(path)
    assert sorted(file.name for file in tmp_path.iterdir()) == ["beam.md", "beam.old-1.md"]
    assert (tmp_path / "beam.old-1.md").read_text() == "my notes"
    with pytest.raises(InputError, match=r"beam\.xyz.*\.md"):
        work.save(tmp_path / "beam.xyz")
    with pytest.raises(InputError, match="Cannot write"):
        work.save(path / "inside-a-file.md")


def test_a_sum_is_rounded_once_so_that_every_python_prints_the_same():
    # (110 + 450 + 625.1)/2 = 592.55; added up term by term before Python 3.12 it fell just short.
    work = rcteach.box_units.equivalent_wind(H=27, q_1=1.1, q_2=1.5, q_3=1.9)
    assert "M_0 = 592.6 kN·m" in work.summary().to_text()
