"""Lists as inputs, and sums over them."""

from typing import Annotated

import numpy as np
import pytest
import sympy
from support.audits import audit_dimensions, audit_printed_lines

import rcteach
from rcteach.derivation import (
    Column,
    Formula,
    Number,
    Quantity,
    Series,
    Slip,
    Sum,
    calculation,
    units,
)
from rcteach.derivation.reading import pint_registry

F_i = Column("F_i", units.kN, "A load")
arm = Quantity("arm", units.mm, "Arm")
M = Quantity("M", units.kNm, "Moment")
MOMENT = Formula(M, Sum(F_i * arm), slips=[Slip({arm: arm / 2}, "Half the arm")])


@calculation("Moment", results=[M], example={"loads": [1, 2]})
def moment(
    work,
    *,
    loads: Annotated[tuple, Series("Loads", Number(F_i, (1, 100)))],
    arm: Annotated[float, Number(arm, (100, 5000))] = 2000,
):
    work.tabulate(F_i, loads)
    work.compute(MOMENT)


@pytest.mark.parametrize(
    "given",
    [
        [26.5, 28, 30],
        ("26,5", "28 kN", 30),
        np.array([26.5, 28, 30]),
        np.array([[26.5], [28], [30]], dtype="float32"),
        iter([26.5, 28, 30]),
        pint_registry().Quantity([26500, 28000, 30000], "N"),
        "26.5 28 30",
        "26.5,28,30",
        "[26.5, 28, 30]",
        "26,5, 28, 30",
        "26,5 28 30",
        "26,5; 28; 30;",
        "26,5\r\n28\r\n30\r\n",
        "26500 28000 30000 N",
        "26,5 кН 28 кН 30 кН",
        "26 500 Н; 28; 3e1",
    ],
)
def test_a_list_may_be_written_in_many_ways(given):
    assert moment(loads=given).to_dict()["inputs"]["loads"] == [26.5, 28, 30]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ([], "a list of 1 to"),
        ({1, 2}, "a list of 1 to"),
        ([3, -2, 5], r"loads\[2\] = -2: this must be greater than zero"),
        ([3.0, float("nan")], r"loads\[2\] = nan"),
        ("3; x; 5", r'loads\[2\] = "x"'),
        ("3 mm 5 mm", "cannot be converted"),
    ],
)
def test_a_bad_value_is_named_by_its_place(given, message):
    with pytest.raises(rcteach.InputError, match=message):
        moment(loads=given)


def test_a_short_sum_is_written_out():
    work = moment(loads=[1.5, 2])
    assert "M = Σ F_i·arm = 1.5·2000·10⁻³ + 2·2000·10⁻³ = 7 kN·m" in work.to_text()
    assert work.expression("M") == sympy.Symbol("arm") * 7 / 2000
    assert [slip.value for slip in work.slips("M")] == [3.5]
    audit_printed_lines(work)
    audit_dimensions(work)


def test_a_long_sum_stays_short():
    work = moment(loads=[2] * 10_000)
    assert "M = Σ F_i·arm = 40000 kN·m" in work.to_text()
    assert len(work.to_text()) < 400
    assert work.to_dict()["steps"][-1]["numbers"] is None


def test_an_explorer_has_a_box_to_type_the_list_in():
    explorer = rcteach.explore(moment)
    assert explorer.controls["loads"].value == "1; 2"
    explorer.controls["loads"].value = "1; 2; 3,5"
    assert explorer.work["M"] == 13
    explorer.controls["loads"].value = ""
    assert explorer.error
