"""The numbers and claims in the prose of the two chapters that compare codes."""

import pytest

import rcteach
from rcteach import Section, bending

SP63 = dict(concrete="B25", steel="A500", code="sp63")
BEAM = dict(b=300, h=600, d=550, A_s="4Ø22", concrete="C25/30", steel="S500")


def spread(calculation, name, **inputs):
    comparison = rcteach.compare(calculation, **inputs)
    values = [comparison[code][name] for code in comparison]
    return max(values) / min(values) - 1


def test_limit_forces_against_the_deformation_model():
    short_way = bending.resistance(b=300, d=550, A_s="3Ø25", **SP63)["M_Rd"]
    section = Section(b=300, h=600, bars=[("3Ø25", 550)], **SP63)
    for block in ("bilinear", "trilinear", "nonlinear"):
        assert pytest.approx(short_way, rel=0.02) == section.ultimate(block=block).M
    for d_2 in range(20, 151, 10):
        work = bending.resistance(b=300, d=550, A_s="3Ø25", A_s2="3Ø20", d_2=d_2, **SP63)
        model = Section(b=300, h=600, bars=[("3Ø25", 550), ("3Ø20", d_2)], **SP63).ultimate()
        assert round(work["x"]) == 76
        assert work["M_Rd"] < (1.01 if d_2 < 100 else 1) * model.M
        assert any("not really reach" in note for note in work.to_dict()["notes"]) == (d_2 > 30)


def test_the_strains_of_dbn():
    work = bending.reinforcement(
        M_Ed=120, b=250, d=450, concrete="C20/25", steel="A400C", code="dbn"
    )
    strains = [round(work[name] * 1000, 2) for name in ("eps_c1", "eps_cu", "eps_cu1")]
    assert strains == [1.65, 2.19, 3.44]


def test_one_beam_under_four_codes():
    assert spread(bending.resistance, "M_Rd", **BEAM) < 0.01
    assert round(spread(bending.resistance, "M_Rd", **BEAM | {"A_s": 4825}), 2) == 0.09
    heavy = rcteach.compare(bending.resistance, **BEAM | {"A_s": 2800})
    assert [code for code in heavy if not heavy[code]["steel_yields"]] == ["dbn"]
    narrow, wide = (bending.resistance(**BEAM, b_f=b_f, h_f=50)["M_Rd"] for b_f in (900, 2040))
    assert round(wide / narrow, 2) == 1.02
    weaker = bending.resistance(**BEAM | SP63)["M_Rd"]
    assert round(weaker / rcteach.compare(bending.resistance, **BEAM)["sp63"]["M_Rd"], 2) == 0.98


def test_shear_cracks_and_anchorage_under_three_codes():
    links = dict(b=300, d=550, A_sw="2Ø8", s=150, concrete="C25/30", steel="S500")
    assert spread("shear.links", "V_Rd", **links) > 1 / 3
    assert spread("cracking.width", "sigma_s", **BEAM, M=190, diameter=22, cover=39) < 0.05
    assert (
        spread("detailing.anchorage", "l_bd", diameter=22, concrete="C25/30", steel="S500") < 0.07
    )
