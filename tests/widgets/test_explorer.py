import pytest
from support.cases import BEAM
from support.widgets import shown

import rcteach
from rcteach import InputError, bending


def test_a_slider_moves_picture_result_and_working():
    explorer = rcteach.explore(bending.resistance, **BEAM)
    assert "2Ø25" in shown(explorer.widget)
    explorer.controls["A_s"].value = 1500
    assert explorer.work["M_Rd"] == pytest.approx(652.17 * (557.5 - 163.04 / 2) / 1000, rel=1e-4)
    page = shown(explorer.widget)
    assert page.count("310.4") == 3
    assert "215.2" not in page
    explorer.controls["A_s"].value = 980  # the stop where it started
    assert explorer.work.inputs["A_s"] == "2Ø25"


def test_untouched_inputs_keep_their_exact_values():
    code = rcteach.code("en1992", alpha_cc=0.85)
    explorer = rcteach.explore("bending.resistance", **BEAM | {"concrete": 33}, code=code)
    explorer.controls["b"].value = 400
    assert explorer.work["f_cd"] == pytest.approx(0.85 * 33 / 1.5)
    assert explorer.work.inputs["A_s"] == "2Ø25"
    explorer.controls["code"].value = "tkp"
    assert explorer.work["f_cd"] == 22
    assert "Y1860S7" in dict(explorer.controls["steel"].options)
    assert explorer.work["steel"] == "S500"


def test_an_impossible_position_shows_a_message_and_recovers():
    explorer = rcteach.explore(bending.resistance, **BEAM, h=600)
    explorer.controls["d"].value = 700
    assert "must be less than h" in shown(explorer.widget)
    explorer.controls["h"].value = 750
    assert explorer.error is None
    assert explorer.work["d"] == 700


@pytest.mark.parametrize("name", rcteach.calculations())
def test_every_explorer_survives_every_end_of_every_control(name):
    explorer = rcteach.explore(name)
    for control in explorer.controls.values():
        start = control.value
        menu = [value for _label, value in getattr(control, "options", ())]
        if not menu and isinstance(start, str):  # a box for a list
            menu = ["", "1"]
        for value in [*(menu or (control.min, control.max)), start]:
            control.value = value
            assert explorer.error or "<b>" in shown(explorer.widget)
    assert explorer.error is None


def test_controls_can_be_chosen_and_ranged():
    explorer = rcteach.explore(bending.resistance, controls={"A_s": (0, "30 cm2"), "block": None})
    assert list(explorer.controls) == ["A_s", "block"]
    assert explorer.controls["A_s"].max == 3000
    with pytest.raises(InputError, match="starting value"):
        rcteach.explore(bending.resistance, controls=["b_f"])


def test_the_static_view_has_picture_and_result():
    bundle = rcteach.explore(bending.resistance, **BEAM)._repr_mimebundle_()
    assert "application/vnd.jupyter.widget-view+json" in bundle
    assert "<img alt=" in bundle["text/markdown"]
    assert "215.2" in bundle["text/markdown"]
    assert "215.2" in bundle["text/plain"]
