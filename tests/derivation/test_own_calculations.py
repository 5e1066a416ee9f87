"""What a lecturer's calculation gets from the engine, and what it must not get."""

import copy
import inspect
import pickle
from typing import Annotated

import pytest

import rcteach
from rcteach import InputError
from rcteach.codes import Bars, Code, CodeInput, Concrete, DesignCode, Steel
from rcteach.codes import quantities as q
from rcteach.codes.contracts import shear
from rcteach.derivation import Check, Formula, Inputs, Number, Quantity, calculation
from rcteach.derivation.units import MPa, kN_per_m, mm, ratio

water = Quantity("z", mm, "Depth of water")
twice = Quantity("twice", mm, "Twice that")
Depth = Annotated[float, Number(q.d, (100, 1000))]
ShearCode = Annotated[Code, CodeInput("shear")]


def working(*steps):
    @calculation("Test", results=[], example={})
    def test(work, *, d: Depth = 500, steel: Steel = "S500", code: ShearCode = "tkp"):
        work.write(*steps)

    return test()


def test_an_imported_quantity_gets_its_rule_in_any_words():
    for lever in (shear.z, shear.z.reworded("Arm")):
        assert working(Formula(twice, 2 * lever))["twice"] == 900


@pytest.mark.parametrize(
    "own",
    [
        water,
        Quantity("z", mm, shear.z.meaning),
        Quantity("gamma_c", ratio, "Unit weight over that of water"),
        Quantity("f_yd", MPa, "Stress in the yard"),
    ],
    ids=["rule", "same words", "parameter", "material"],
)
def test_sharing_a_name_gets_no_rule(own):
    with pytest.raises(InputError, match=f"Two quantities are named {own.name}.*rcteach.codes"):
        working(Formula(Quantity("result", own.unit, ""), 2 * own))


def test_neither_takes_the_others_value_in_either_order():
    own, theirs = Formula(water, 3 * q.d), Formula(twice, 2 * shear.z)
    assert working(own, Formula(twice, 2 * water))["twice"] == 3000
    for steps in ((own, theirs), (theirs, own)):
        with pytest.raises(InputError, match="Depth of water"):
            working(*steps)


def test_a_namesake_of_an_input_that_the_code_ignores_is_left_alone():
    load = Quantity("q", kN_per_m, "Uniform load")

    @calculation("Test", results=[], example={})
    def test(work, *, q: Annotated[float, Number(load, (1, 50))], code: ShearCode = "tkp"):
        pass

    assert not test(q=10).warnings


def test_own_quantities_keep_their_symbols_and_bars_still_fill_an_own_width():
    pipe, width = Quantity("d", mm, "Diameter of the pipe"), Quantity("b", mm, "Width")

    @calculation("Test", results=[], example={})
    def test(
        work,
        *,
        d: Annotated[float, Number(pipe, (10, 500))],
        b: Annotated[float, Number(width, (10, 900))],
        A_s: Annotated[float, Bars(q.A_s, (0, 900))],
        concrete: Concrete = "B25",
        code: DesignCode = "sp63",
    ):
        work.need(q.f_cd)

    work = test(d=100, b=500, A_s="Ø10@100")
    assert work["A_s"] == pytest.approx(5 * 78.54, abs=0.01)
    assert "d = 100 mm" in work.to_text()
    assert "R_b = " in work.to_text()


def test_a_quantity_is_itself_when_its_cell_is_run_again_or_it_is_copied():
    assert Quantity("z", mm, "Depth of water") == water != Quantity("z", mm, "Height")
    for quantity in (water, shear.z):
        assert pickle.loads(pickle.dumps(quantity)) == quantity == copy.deepcopy(quantity)


def test_write_takes_headings_formulas_and_checks_in_turn():
    work = working("Water", Formula(water, 3 * q.d), Check("low", water <= q.d, why="Is it low?"))
    assert list(work)[-2:] == ["z", "low"]
    assert not work.passed
    assert "\nWater\n" in work.to_text()
    assert (work.step("z").value, work.steps["z"].quantity) == (1500, water)


class Rectangle(Inputs):
    b: Annotated[float, Number(q.b, (100, 600))]
    h: Annotated[float, Number(q.h, (200, 1000))] = 500


class Beam(Inputs):
    section: Rectangle
    d: Depth | None = None


def test_a_group_is_opened_in_place_for_its_callers():
    received = []

    @calculation("Test", results=[], example={"b": 300})
    def test(work, *, beam: Beam, concrete: Concrete = "C20/25", code: DesignCode = "tkp"):
        received.append((beam.section.b, beam.section.h, beam.d))

    assert list(inspect.signature(test).parameters) == ["b", "h", "d", "concrete", "code", "assume"]
    assert test(b="30 cm")["h"] == 500
    assert received == [(300, 500, None)]
    assert rcteach.explore(test).work["b"] == 300
    with pytest.raises(InputError, match="also needs: b"):
        test()


def test_an_input_cannot_come_twice():
    with pytest.raises(InputError, match="The input d is declared twice"):

        @calculation("Test", results=[], example={})
        def test(work, *, d: Depth, beam: Beam):
            pass
