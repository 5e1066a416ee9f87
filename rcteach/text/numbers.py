"""Numbers to significant figures."""

from functools import lru_cache

from rcteach.text.conventions import conventions

FIGURES = 4
_MOST_GIVEN_FIGURES = 6
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@lru_cache(maxsize=256)  # a value recurs several times within one derivation
def rounded(value: float, figures: int = FIGURES) -> str:
    """The value in Python syntax. Whole digits are kept, so that no false zeros appear."""
    if value == 0:
        return "0"
    if abs(value) >= 1e7:
        mantissa, _, exponent = f"{value:.{figures - 1}e}".partition("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    digits = f"{value:.{figures}g}"
    if "e" not in digits:
        return digits
    mantissa, _, exponent = digits.partition("e")
    return f"{value:.0f}" if int(exponent) > 0 else f"{mantissa}e{int(exponent)}"


def as_given(value: float) -> str:
    """A typed value keeps all its figures; a computed one is rounded as usual."""
    typed = abs(float(f"{value:.{_MOST_GIVEN_FIGURES}g}") - value) <= 1e-12 * abs(value)
    return rounded(value, _MOST_GIVEN_FIGURES) if typed else rounded(value)


def superscript(whole_number: str) -> str:
    return whole_number.translate(_SUPERSCRIPTS)


def plain_number(digits: str, language: str) -> str:
    mantissa, _, exponent = digits.partition("e")
    mantissa = mantissa.replace("-", "−").replace(".", conventions(language).decimal)
    return f"{mantissa}·10{superscript(exponent)}" if exponent else mantissa


def latex_number(digits: str, language: str) -> str:
    mantissa, _, exponent = digits.partition("e")
    if (sign := conventions(language).decimal) != ".":
        mantissa = mantissa.replace(".", f"{{{sign}}}")  # or a space would follow it
    return rf"{mantissa} \cdot 10^{{{exponent}}}" if exponent else mantissa
