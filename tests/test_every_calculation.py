"""Audits of every registered calculation, and proof that each audit can fail."""

import random
from typing import Annotated

import pytest
from support.audits import audit_dimensions, audit_finite, audit_printed_lines, run_or_refuse
from support.cases import BEAM
from support.draws import noting, scaled
from support.random_inputs import inputs_for

import rcteach
from rcteach.derivation import Formula, Number, Quantity, calculation, sqrt, units
from rcteach.derivation.typeset import PythonPrinter

every_calculation = pytest.mark.parametrize(
    "each", rcteach.calculations().values(), ids=rcteach.calculations()
)


def audit_assuming(each, inputs, work, name):
    """Assuming a step's own value changes no result."""
    again = each(**inputs, assume={name: work[name]})
    assert again.to_dict()["results"] == pytest.approx(work.to_dict()["results"], rel=1e-9), name


def audit_all(each, inputs, dice):
    if (work := run_or_refuse(each, inputs)) is not None:
        audit_dimensions(work)
        audit_printed_lines(work)
        audit_finite(work)
        audit_assuming(each, inputs, work, dice.choice(list(work)))


def audit_extreme(each, inputs):
    if (work := run_or_refuse(each, inputs)) is not None:
        audit_finite(work)


@every_calculation
def test_the_example_passes_with_no_warning_and_has_its_results(each):
    work = rcteach.solve(each.name, **each.example)
    assert work.passed
    assert not work.warnings
    assert work.to_dict()["results"]


@every_calculation
def test_the_example_passes_every_audit(each):
    dice, work = random.Random(each.name), each(**each.example)
    audit_all(each, each.example, dice)
    for name in dice.sample(list(work), min(scaled(4), len(list(work)))):
        audit_assuming(each, each.example, work, name)


@every_calculation
def test_usual_inputs_pass_every_audit_or_are_refused(each):
    for index in range(scaled(10)):
        dice = random.Random(f"{each.name} usual {index}")
        inputs = inputs_for(each, dice)
        noting(inputs, audit_all, each, inputs, dice)


@every_calculation
def test_extreme_inputs_give_finite_results_or_are_refused(each):
    for index in range(scaled(10)):
        inputs = inputs_for(each, random.Random(f"{each.name} extreme {index}"), extreme=True)
        noting(inputs, audit_extreme, each, inputs)


M = Quantity("M", units.kNm, "Moment")
size = Quantity("size", units.mm, "Size")
stress = Quantity("stress", units.MPa, "Stress")
share = Quantity("share", units.ratio, "Share")


def calculation_of(formula):
    @calculation("Test", results=[formula.result], example={"M": 100, "size": 300})
    def test(
        work,
        *,
        M: Annotated[float, Number(M, (1, 500))],
        size: Annotated[float, Number(size, (100, 500))],
    ):
        work.state(share, M / 200)
        work.compute(formula)

    return test


def test_a_lost_factor_fails_the_dimension_test():
    audit_dimensions(calculation_of(Formula(stress, 6 * M / size**3))(M=100, size=300))
    with pytest.raises(AssertionError, match="stress is in"):
        audit_dimensions(calculation_of(Formula(stress, 6 * M / size**2))(M=100, size=300))


def test_a_number_that_does_not_come_from_the_printed_formula_fails_the_line_test():
    formula = Formula(stress, 6 * M / size**3)
    audit_printed_lines(calculation_of(formula)(M=100, size=300))
    formula.right.evaluate = lambda M, size: 6.06e6 * M / size**3
    with pytest.raises(AssertionError, match="stress"):
        audit_printed_lines(calculation_of(formula)(M=100, size=300))


def test_lost_brackets_fail_the_line_test(monkeypatch):
    work = calculation_of(Formula(stress, M / (size * size**2)))(M=100, size=300)
    monkeypatch.setattr(PythonPrinter, "bracketed", lambda self, chunks: chunks)
    with pytest.raises(AssertionError, match="stress"):
        audit_printed_lines(work)


def test_an_unguarded_root_fails_the_finite_test():
    broken = calculation_of(Formula(stress, M / size**3 * sqrt(1 - 2 * share)))
    dice = random.Random(0)
    with pytest.raises(AssertionError, match="stress cannot be computed"):
        for _draw in range(100):
            audit_extreme(broken, inputs_for(broken, dice))


def test_the_audits_see_the_real_formulas():
    steps = rcteach.bending.resistance(**BEAM).to_dict()["steps"]
    assert sum(step["numbers"] is not None for step in steps) > 15
