import math
from decimal import Decimal
from fractions import Fraction

import numpy
import pint
import pytest
import sympy
from support.cases import BEAM
from support.draws import for_draws, one_of

from rcteach import InputError, bending, materials
from rcteach.derivation import units
from rcteach.derivation.reading import read_number


def beam(**changes):
    return bending.resistance(**BEAM | changes)


@pytest.mark.parametrize(
    "width",
    [
        *("300", " 300 ", "300,0", "300.", "+300", "3e2", "3,0E+2", "3*10^2", "3·10²", "3 x 10^2"),
        *("300mm", "300 мм", "300 MM", "30 см", "0,3 м", ".3 m", "0.3\u00a0m", "300 мм."),
        *(Decimal(300), Fraction(600, 2), numpy.float32(300), numpy.int64(300), sympy.Integer(300)),
        pint.UnitRegistry().Quantity(30, "cm"),
    ],
    ids=ascii,
)
def test_ways_to_write_a_width(width):
    assert beam(b=width)["b"] == 300


@pytest.mark.parametrize(
    "moment",
    [
        *("223 kNm", "223 кНм", "223 кН·м", "223 кН*м", "223 kN m", "223 kN.m", "223 kN-m"),
        *("223 KNM", "0,223 МН·м", "223e6 N*mm", "223 000 Н·м", "223,000.0 Nm", "223.000,0 Nm"),
        *("22300 кН·см", "2.23*10^2", "2,23·10⁸ Н·мм", f"{223 / 9.80665} тс·м"),
    ],
    ids=ascii,
)
def test_ways_to_write_a_moment(moment):
    assert read_number("M", moment, units.kNm) == pytest.approx(223)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("9,82 см²", units.mm2, 982),
        ("9.82 cm2", units.mm2, 982),
        ("9.82 cm**2", units.mm2, 982),
        ("20 Н/мм²", units.MPa, 20),
        ("200 ГПа", units.MPa, 200_000),
        ("100 кгс/см2", units.MPa, 9.80665),
        ("4000 psi", units.MPa, 27.579),
        ("3,5 ‰", units.ratio, 0.0035),
        ("1.5%", units.ratio, 0.015),
        ("−5 кН", units.kN, -5),
        ("45°", units.rad, math.pi / 4),
        ("48 ч", units.days, 2),
        ("1,200", units.mm, 1.2),
        ("0,02 1/м", units.per_m, 0.02),
    ],
    ids=ascii,
)
def test_other_units(text, unit, value):
    assert read_number("value", text, unit) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("width", "message"),
    [
        (0, "b = 0: .*greater than zero"),
        (-300, "b = -300: .*greater than zero"),
        (math.nan, "finite"),
        (math.inf, "finite"),
        (10**400, "finite"),
        (True, "finite"),
        ([300], "finite"),
        (3j, "finite"),
        (1e300, "at most"),
        (1e-300, "not computed"),
        ("", "write a number"),
        ("wide", 'b = "wide": write a number'),
        ("1.2.3", "write a number"),
        ("30 0", "write a number"),
        ("200+100", "write a number"),
        ("9**9**9", "write a number"),
        ("1 m**9**9**9", "write a number"),
        ("__import__('os').getcwd()", "write a number"),
        ("1" * 10**6, "longer than 200"),
        ("300 kN", "cannot be converted to mm"),
        (pint.UnitRegistry().Quantity(3, "kN"), "cannot be converted to mm"),
        ("300 furlongz", "furlongz is not known"),
    ],
    ids=lambda value: type(value).__name__,
)
def test_bad_numbers_are_named(width, message):
    with pytest.raises(InputError, match=message) as refusal:
        beam(b=width)
    assert len(str(refusal.value)) < 250
    assert isinstance(refusal.value, ValueError)


def any_text(dice):
    """What a size might be mistyped as, or any characters at all but surrogates."""
    if dice.random() < 0.5:
        return "".join(dice.choices("0123456789 .,+-*/^@eEØdмmkNС%°²", k=dice.randint(0, 12)))
    blocks = dice.choices([(0, 0x80), (0x80, 0xD800), (0xE000, 0x110000)], k=dice.randint(0, 20))
    return "".join(chr(dice.randrange(*block)) for block in blocks)


@for_draws(name=one_of("b", "A_s", "concrete", "steel", "block", "code"), text=any_text)
def test_any_text_gives_a_result_or_an_input_error(name, text):
    try:
        assert math.isfinite(beam(**{name: text})["M_Rd"])
    except InputError as error:
        assert name in str(error)


def test_a_suspect_size_is_computed_with_a_hint():
    work = beam(b=0.3)
    assert work["b"] == 0.3
    assert "b = 0.3 mm is unusual. Check the unit" in work.warnings[0]
    assert "unusual" in beam(A_s=9.82).warnings[0]


@pytest.mark.parametrize("sign", [*"Øø⌀∅ΦφϕФфdDдxх×*", " Ø ", " x Ø", " d"], ids=ascii)
def test_diameter_signs(sign):
    assert beam(A_s=f"2{sign}25")["A_s"] == pytest.approx(981.75, abs=0.005)


@pytest.mark.parametrize(
    ("bars", "b", "area"),
    [
        ("2d25+1d20", 300, 1295.9),
        ("2Ø25 + Ø20", 300, 1295.9),
        ("Ø8@150", 1000, 335.1),
        ("ф8 шаг 150", 1000, 335.1),
        ("d8/150", 500, 167.6),
        ("9,82 см²", 300, 982),
        ("9.82*10^2", 300, 982),
        ("2*10^3", 300, 2000),
    ],
    ids=ascii,
)
def test_bar_notation(bars, b, area):
    assert beam(A_s=bars, b=b)["A_s"] == pytest.approx(area, abs=0.05)


@pytest.mark.parametrize("bars", ["2Ø", "2Ø25+", "2Ø0", "2Ø250", "Ø8@0", "Ø8@0,15", "2Ø8@150", -1])
def test_bad_bars(bars):
    with pytest.raises(InputError, match="A_s = "):
        beam(A_s=bars)


def test_a_diameter_outside_the_table_is_noted():
    assert "Ø27 is not in the bar table" in beam(A_s="2Ø27").warnings[0]


@pytest.mark.parametrize("name", ["C20/25", "c20/25", "С20/25", "с 20 / 25", 20, "20", "20 МПа"])
def test_concrete_names(name):
    assert materials.concrete(concrete=name)["f_ck"] == 20


@pytest.mark.parametrize("name", ["S500", "s500", "С500", "B500B", "в500в", "В500С", "B500", 500])
def test_steel_names(name):
    assert materials.steel(steel=name)["f_yk"] == 500


@pytest.mark.parametrize(
    ("concrete", "message"),
    [("C20/30", "no such class.*C20/25"), ("B25", "no such class"), (7, "8 to 130"), (131, "130")],
)
def test_bad_classes(concrete, message):
    with pytest.raises(InputError, match=message):
        materials.concrete(concrete=concrete)


def test_unknown_and_missing_inputs_are_named():
    with pytest.raises(InputError, match=r"no input As\. Did you mean A_s\?"):
        beam(As=900)
    with pytest.raises(InputError, match=r"also needs: d \(Effective depth\), A_s"):
        bending.resistance(b=300, concrete=20, steel=500)
