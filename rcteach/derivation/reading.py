"""Numbers and units as people type them. The text is parsed here and never evaluated."""

import math
import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from rcteach.derivation.units import Unit, rad
from rcteach.errors import InputError, bad_input, quoted
from rcteach.text import _, current_language
from rcteach.text.conventions import typed_words

if TYPE_CHECKING:
    import pint

LONGEST_TEXT = 200

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("·⋅∙•×", "*")
    | {chr(0xFEE0 + code): chr(code) for code in range(0x21, 0x7F)}  # full-width forms
    | dict.fromkeys("\u00a0\u202f\u2009\t", " ")
)
_RAISED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ *
    (?:10\ *\^\ *\(?(?P<bare_power>[-+]?\d{1,3})\)?(?![\d.,^])
      |(?P<digits>\d{1,3}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?
                 |\d{1,3}(?:,\d{3})+\.\d+ | \d{1,3}(?:\.\d{3})+,\d+
                 |\d+(?:[.,]\d*)? | [.,]\d+)
       (?:(?:[eEеЕ]|\ *[*xх]\ *10\ *\^\ *\(?)(?P<power>[-+]?\d{1,3})\)?)?)
    \ *(?P<unit>.*)""",
    re.VERBOSE | re.ASCII,
)
_UNIT_FACTOR = re.compile(
    r" *(?P<joint>[*./-]?) *(?P<name>°?[^\W\d]+|[%‰°])(?:\^?(?P<power>-?\d))?"
)

# Letter case is ignored: nobody who types "mn" for a force means millinewtons.
# Each language adds its own words, which are looked at only where these do not serve.
_SPELLINGS = {
    "mm": "mm",
    "cm": "cm",
    "dm": "dm",
    "m": "m",
    "N": "n",
    "kN": "kn",
    "MN": "mn",
    "Pa": "pa",
    "kPa": "kpa",
    "MPa": "mpa",
    "GPa": "gpa",
    "kgf": "kgf",
    "tf": "tf",
    "kg": "kg",
    "day": "day days",
    "hour": "h hr hour hours",
    "minute": "min",
    "year": "year years",
    "radian": "rad",
    "degree": "deg °",
    "delta_degC": "°c",
    "percent": "%",
    "permille": "‰",
}
_UNIT_NAMES = {word: name for name, words in _SPELLINGS.items() for word in words.split()}
_FORCES, _LENGTHS = ("N", "kN", "MN", "kgf", "tf"), ("mm", "cm", "m")
_ANSWERS = dict.fromkeys(["true", "yes", "y", "1", "1.0"], "yes")
_ANSWERS |= dict.fromkeys(["false", "no", "n", "0", "0.0"], "no")
_ANGLES = {"radian", "degree"}

UnitPowers = tuple[tuple[str, int], ...]


class WrongDimensionError(InputError):
    """A readable value in a unit of another kind, such as kN for a moment."""


def read_number(name: str, given: object, unit: Unit) -> float:
    """A number, a text such as "0,3 m" or a Pint quantity, as a finite float in `unit`."""
    if type(given) is float:
        value = given
    elif isinstance(given, str):
        value = _from_text(name, given, unit)
    elif hasattr(given, "units") and hasattr(given, "to"):
        value = _from_pint(name, given, unit)
    else:
        value = _from_number(given)
    if not math.isfinite(value):
        raise bad_input(name, given, _("this must be a finite number."))
    return value


def read_yes_or_no(name: str, given: object) -> bool:
    word = (str(given) if hasattr(given, "dtype") else quoted(given)).strip(" .").casefold()
    answer = _ANSWERS.get(word) or typed_words("answers").get(word)
    if answer not in ("yes", "no"):
        raise bad_input(name, given, _("write yes or no (True or False)."))
    return answer == "yes"


def _from_number(given: Any) -> float:
    if isinstance(given, bool | bytes):
        return math.nan
    try:
        return float(given)
    except (TypeError, ValueError, OverflowError):
        return math.nan


def _from_pint(name: str, given: Any, unit: Unit) -> float:
    try:
        return _from_number(given.to(unit.pint).magnitude)
    except TypeError:  # Pint's DimensionalityError
        raise _wrong_dimension(name, given, unit) from None


def normalised(name: str, text: str) -> str:
    """One spelling for each sign, and superscripts as `^2`."""
    if len(text) > LONGEST_TEXT:
        rule = _("the text is longer than {limit} characters.").fill(limit=LONGEST_TEXT)
        raise bad_input(name, text, rule)
    text = text.translate(_SIGNS).strip().replace("**", "^")
    return re.sub("[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "^" + raised[0].translate(_RAISED), text)


def _from_text(name: str, text: str, unit: Unit) -> float:
    number = _NUMBER.fullmatch(normalised(name, text))
    language = current_language()
    powers = _unit_powers(number["unit"], language) if number else None
    if number is None or powers is None:
        rule = _('write a number, with or without its unit, such as 300, "0,3 m" or "2.2e3 mm2".')
        raise bad_input(name, text, rule)
    # The last point or comma is the decimal sign; any before it group thousands.
    whole, *fraction = re.split(r"[.,](?=\d*$)", number["digits"] or "1")
    digits = ".".join([re.sub(r"\D", "", whole), *fraction])
    value = float(f"{number['sign']}{digits}e{number['power'] or number['bare_power'] or 0}")
    if not powers or powers == _unit_powers(normalised(name, unit.name), language):
        return value
    if unit != rad and _ANGLES & dict(powers).keys():
        raise _wrong_dimension(name, text, unit)
    try:
        # Pint's factors carry round-off: 0.3 m must be 300 mm, not 299.99999999999994.
        return float(f"{value * _conversion(powers, unit.pint):.15g}")
    except TypeError:
        raise _wrong_dimension(name, text, unit) from None
    except (AttributeError, ValueError, ArithmeticError):
        rule = _("the unit {unit} is not known.").fill(unit=number["unit"])
        raise bad_input(name, text, rule) from None


def _with_moments(names: Mapping[str, str]) -> dict[str, tuple[str, ...]]:
    """The units that each word stands for: "knm" is two."""
    singles: dict[str, tuple[str, ...]] = {word: (name,) for word, name in names.items()}
    return singles | {
        force_word + length_word: (force, length)
        for force_word, force in names.items()
        if force in _FORCES
        for length_word, length in names.items()
        if length in _LENGTHS
    }


_ENGLISH_UNITS = _with_moments(_UNIT_NAMES)


@lru_cache(maxsize=256)  # by language too, since that settles what a word means
def _unit_powers(text: str, language: str) -> UnitPowers | None:
    """`kN/m^2` as (("kN", 1), ("m", -2)); None if the text is not a product of units."""
    text = text.removeprefix("1").rstrip(".") if text.startswith("1/") else text.rstrip(".")
    powers: list[tuple[str, int]] = []
    position, direction = 0, 1
    while position < len(text):
        factor = _UNIT_FACTOR.match(text, position)
        if factor is None:
            return None
        position = factor.end()
        if factor["joint"] == "/":
            direction = -1
        word = factor["name"].casefold()
        known = _ENGLISH_UNITS
        if word not in known:
            known = _with_moments({**typed_words("units"), **_UNIT_NAMES})
        *leading, last = known.get(word, (factor["name"],))
        powers += [(each, direction) for each in leading]
        powers.append((last, direction * int(factor["power"] or 1)))
    return tuple(powers)


@cache
def pint_registry() -> "pint.UnitRegistry[float]":
    import pint  # most of a second, so only when a unit really needs converting

    return pint.UnitRegistry()


@lru_cache(maxsize=256)
def _conversion(powers: UnitPowers, target: str) -> float:
    registry = pint_registry()
    one = registry.Quantity(1.0)
    for name, power in powers:
        one = one * registry.Quantity(1.0, registry.get_name(name)) ** power
    return float(one.to(target).magnitude)


def _wrong_dimension(name: str, given: object, unit: Unit) -> InputError:
    if unit.name:
        rule = _("this unit cannot be converted to {unit}.").fill(unit=unit.label)
    else:
        rule = _("this is a plain ratio and takes no unit.")
    return WrongDimensionError(bad_input(name, given, rule).message)
