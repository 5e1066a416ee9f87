import pytest

import rcteach
from rcteach.course.reference import examples


@pytest.mark.parametrize("name", rcteach.calculations())
def test_every_example_runs_under_each_code_or_is_told_that_it_has_no_rule(name):
    assert examples(rcteach.calculations()[name])


def test_the_table_of_codes():
    rows = {name: marks for name, *marks in rcteach.code_table().rows}
    assert rows["bending.resistance"] == ["✓"] * 4
    assert rows["prestress.crushing"] == ["✓?", "—", "—", "—"]
    assert "prestress.camber" not in rows


def test_the_reference_gives_inputs_units_codes_and_clauses():
    text = " ".join(rcteach.reference("prestress").to_text().split())
    assert "Needs: P_max (kN), theta (rad), x (m)" in text
    assert "tkp, en1992: EN 1992-1-1, eq. 5.45 sp63: SP 63.13330, 9.1.7" in text
    with pytest.raises(rcteach.InputError, match="Did you mean shear"):
        rcteach.reference("sheer")
