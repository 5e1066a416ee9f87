import pytest
from support.cases import BEAM

import rcteach
from rcteach import InputError, bending, materials


def test_classes_are_paired_and_each_result_is_that_codes_own():
    comparison = rcteach.compare(bending.resistance, codes=["tkp", "sp63"], **BEAM)
    assert comparison.paired == {
        "concrete": {"tkp": "C20/25", "sp63": "B25"},
        "steel": {"tkp": "S500", "sp63": "A500"},
    }
    force = 435 * 981.75
    expected = force * (557.5 - force / (14.5 * 300) / 2) / 1e6
    assert comparison["sp63"]["M_Rd"] == pytest.approx(expected, rel=1e-5)
    assert comparison["tkp"]["M_Rd"] == pytest.approx(215.19, abs=0.005)
    text = comparison.to_text()
    for words in ("by cube", "B25", "M_ult = 217.1", "R_b = 14.5 MPa", "f_cd = α_cc·f_ck / γ_c"):
        assert words in text
    assert "Steps" not in comparison.summary().to_text()


def test_pairing_works_from_any_code_and_can_be_overruled():
    paired = rcteach.compare("materials.concrete", codes=["en1992", "sp63"], concrete="В30").paired
    assert paired["concrete"] == {"en1992": "C25/30", "sp63": "B30"}
    chosen = {"tkp": "C30/37", "sp63": "B40"}
    assert rcteach.compare(materials.concrete, codes=list(chosen), concrete=chosen).paired == {
        "concrete": chosen
    }


def test_one_code_with_two_sets_of_parameters():
    codes = ["en1992", rcteach.code("en1992", alpha_cc=0.85)]
    comparison = rcteach.compare(materials.concrete, codes=codes, concrete="C30/37")
    assert [comparison[code]["f_cd"] for code in comparison] == pytest.approx([20, 17])
    assert "rules differ" not in comparison.to_text()


def test_a_code_without_the_rule_is_named_and_borrows_nothing():
    comparison = rcteach.compare(materials.age, **materials.age.example)
    assert "sp63 has no rule" in comparison.refused["sp63"]
    assert "sp63 has no rule" in comparison.to_markdown()
    with pytest.raises(InputError, match="no rule"):
        comparison["sp63"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"b": -1}, "b = -1"),
        ({"codes": ["aci"]}, "tkp, en1992"),
        ({"codes": "tkp"}, "give a list"),
        ({"code": "tkp"}, "codes="),
        ({"width": 3}, "no input width"),
        ({"concrete": {"sp36": "B25"}}, "Did you mean sp63"),
    ],
)
def test_bad_input_is_an_error_and_not_a_column(change, message):
    with pytest.raises(InputError, match=message):
        rcteach.compare(bending.resistance, **BEAM | change)


def test_it_saves_like_any_result(tmp_path):
    comparison = rcteach.compare(bending.resistance, **BEAM)
    assert comparison.save(tmp_path / "four.pdf", lang="ru").read_bytes().startswith(b"%PDF")
    assert "217,1" in comparison.to_html(lang="ru")
