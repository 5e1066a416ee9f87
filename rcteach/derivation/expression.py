"""One expression, compiled on first use so that SymPy stays off the hot path."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

import sympy

from rcteach.derivation.algebra import Negated, Quantity, plain, quantities_in
from rcteach.derivation.scaling import with_unit_factors
from rcteach.derivation.symbolic import arranged
from rcteach.derivation.typeset import FUNCTIONS, Chunk, Chunks, PythonPrinter, text_of
from rcteach.derivation.units import Unit
from rcteach.text.numbers import FIGURES, rounded

ROUND_OFF = 1e-13
MOST_FIGURES = 15
_CALCULATOR_TOLERANCE = 1e-3


def _sum_without_round_off(*terms: float) -> float:
    result = math.fsum(terms)  # `sum` rounds differently before and after Python 3.12
    return result if abs(result) > ROUND_OFF * max(map(abs, terms)) or result - result else 0.0


def _without_round_off(function: Callable[[float], float]) -> Callable[[float], float]:
    def trigonometric(angle: float) -> float:
        result = function(angle)
        return 0.0 if abs(result) < ROUND_OFF * min(abs(angle), 10) else result

    return trigonometric


_NAMESPACE: dict[str, object] = {name: getattr(math, name, None) for name in FUNCTIONS.values()}
_NAMESPACE |= {name: _without_round_off(getattr(math, name)) for name in ("sin", "cos", "tan")}
_NAMESPACE |= {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "pi": math.pi}
_NAMESPACE |= {
    "ceil": lambda value: math.ceil(value - ROUND_OFF * abs(value)),
    "floor": lambda value: math.floor(value + ROUND_OFF * abs(value)),
    "total": _sum_without_round_off,
    "__builtins__": {},
}


class _SourcePrinter(PythonPrinter):
    def terms(self, terms: Sequence[sympy.Expr]) -> Chunks:
        return self.call("total", terms)


class Expression:
    """A formula's right-hand side, or one side of a comparison, giving its value in `unit`."""

    def __init__(self, written: sympy.Expr, unit: Unit, empirical: bool = False) -> None:
        self.written = arranged(written)
        self.unit = unit
        self.quantities = quantities_in(self.written)
        self.keys = [quantity.key for quantity in self.quantities]
        self.scaled = self.written if empirical else with_unit_factors(self.written, unit.power)

    @cached_property
    def is_single_value(self) -> bool:
        """True where putting the numbers in would only repeat the result."""
        inner = self.scaled.args[0] if isinstance(self.scaled, Negated) else self.scaled
        return isinstance(inner, Quantity) or inner.is_Integer or inner.is_Float

    def shows_numbers(self, digits: Sequence[str]) -> bool:
        return not self.is_single_value

    @cached_property
    def evaluate(self) -> Callable[..., float]:
        """A function of the values of `quantities`, in that order."""
        names = {quantity: f"v{index}" for index, quantity in enumerate(self.quantities)}
        printer = _SourcePrinter(lambda quantity: Chunk(names[quantity], 0), "en", math.inf)
        # The source holds only numbers and names made here, never text from a user.
        source = f"lambda {', '.join(names.values())}: {text_of(printer.chunks(self.scaled))}"
        return eval(source, _NAMESPACE)

    def as_sympy(self, meanings: Mapping[Quantity, sympy.Expr]) -> sympy.Expr:
        return plain(self.scaled, meanings)

    @cached_property
    def in_names(self) -> str:
        """Python syntax, in the quantities' names and without unit factors."""
        printer = PythonPrinter(lambda quantity: Chunk(quantity.name, 0), "en", math.inf)
        return text_of(printer.chunks(self.written))

    def in_numbers(
        self, printer: type[PythonPrinter], language: str, room: float, digits: Sequence[str]
    ) -> Chunks:
        numbers = dict(zip(self.quantities, digits, strict=True))
        writer = printer(
            lambda quantity: printer.factor(numbers[quantity], language), language, room
        )
        return writer.chunks(self.scaled)

    def digits(self, values: Sequence[float], result: float) -> list[str]:
        """The values to the fewest figures from which a calculator gets the result."""
        digits = list(map(rounded, values))
        if self.is_single_value:
            return digits
        for figures in range(FIGURES + 1, MOST_FIGURES + 1):
            try:
                error = abs(self.evaluate(*map(float, digits)) - result)
            except (ArithmeticError, ValueError, TypeError):
                error = math.inf  # rounding has made a divisor zero or a radicand negative
            if error <= _CALCULATOR_TOLERANCE * abs(result):
                break
            digits = [rounded(value, figures) for value in values]
        return digits
