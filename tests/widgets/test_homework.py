import numpy
import pint
import sympy

import rcteach
from rcteach.grading.classes.notebooks import ANSWERS_TYPE, storable
from rcteach.widgets import homework


def test_typed_answers_outlast_the_kernel(tmp_path, monkeypatch):
    shown = []

    class Handle:
        def update(self, bundle, raw):
            shown.append(bundle)

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(homework, "display", lambda what, **_how: shown.append(what) or Handle())
    rcteach.homework("a1", student="007").answer("beam", x_eff=None, M_Rd=215)
    shown[0].children[1].children[0].children[1].value = "106,7"
    rcteach.homework("a1", student="007").answer("beam", x_eff=None, M_Rd=None)
    rcteach.homework("a1", student="008").answer("beam", x_eff=None, M_Rd=None)
    receipts = [each[ANSWERS_TYPE]["answers"] for each in shown if isinstance(each, dict)]
    assert receipts == [{"M_Rd": 215}, {"x_eff": "106,7", "M_Rd": 215}, {"x_eff": "106,7"}, {}]


def test_what_python_computes_can_be_recorded():
    assert storable(numpy.float32(0.5)) == storable(sympy.Rational(1, 2)) == 0.5
    assert storable(numpy.True_) is True
    assert storable(sympy.Symbol("b") ** 2) == "b**2"
    assert storable(float("nan")) == "nan"
    assert storable(pint.UnitRegistry().Quantity(2, "kN*m")) == "2 kN*m"
