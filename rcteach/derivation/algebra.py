"""SymPy expressions that keep the order in which they were written.

SymPy sorts `f_yd * A_s` into `A_s*f_yd` and multiplies brackets out. Arithmetic on a `Quantity`
therefore builds the inert nodes below; `plain` turns them into ordinary SymPy for the algebra.
"""

import sys
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Any, Self

import sympy

from rcteach.derivation.units import Unit
from rcteach.errors import bad_input
from rcteach.text import Text, _, as_text
from rcteach.text.symbols import NOTATION

Operand = Any  # a SymPy expression, an int or a float


class Written(sympy.Expr):
    __slots__ = ()
    is_commutative = True
    _op_priority = 20.0

    def __add__(self, other: Operand) -> sympy.Expr:
        return total(self, other)

    def __radd__(self, other: Operand) -> sympy.Expr:
        return total(other, self)

    def __sub__(self, other: Operand) -> sympy.Expr:
        return total(self, negated(other))

    def __rsub__(self, other: Operand) -> sympy.Expr:
        return total(other, negated(self))

    def __mul__(self, other: Operand) -> sympy.Expr:
        return product(self, other)

    def __rmul__(self, other: Operand) -> sympy.Expr:
        return product(other, self)

    def __truediv__(self, other: Operand) -> sympy.Expr:
        return quotient(self, other)

    def __rtruediv__(self, other: Operand) -> sympy.Expr:
        return quotient(other, self)

    def __pow__(self, other: Operand) -> sympy.Expr:
        return power(self, other)

    def __rpow__(self, other: Operand) -> sympy.Expr:
        return power(other, self)

    def __neg__(self) -> sympy.Expr:
        return negated(self)

    def __abs__(self) -> sympy.Expr:
        return sympy.Abs(self, evaluate=False)

    def __le__(self, other: Operand) -> sympy.Rel:
        return sympy.Le(self, operand(other), evaluate=False)

    def __lt__(self, other: Operand) -> sympy.Rel:
        return sympy.Lt(self, operand(other), evaluate=False)

    def __ge__(self, other: Operand) -> sympy.Rel:
        return sympy.Ge(self, operand(other), evaluate=False)

    def __gt__(self, other: Operand) -> sympy.Rel:
        return sympy.Gt(self, operand(other), evaluate=False)


class Quantity(Written, sympy.Symbol):
    """A symbol with a unit and a meaning. `notation` is how it prints, if not as its name.

    It belongs to the module that declares it. One that is declared elsewhere, or with another
    meaning, is another quantity: it gets neither this one's value nor its rule.
    """

    __slots__ = ("key", "meaning", "notation", "owner", "unit")
    name: str
    key: str  # equal for equal quantities, and much quicker to hash
    unit: Unit
    meaning: Text
    notation: str
    owner: str

    def __new__(cls, name: str, unit: Unit, meaning: Text | str, notation: str = "") -> Self:
        if not name.isidentifier() or not NOTATION.fullmatch(notation or name):
            rule = _("a quantity's name is Latin letters, digits and underscores, as in M_Ed.")
            raise bad_input("name", notation or name, rule)
        owner, words = sys._getframe(1).f_globals.get("__name__", ""), as_text(meaning)
        key = f"{name} {unit.pint} {notation or name} {owner} {words.english}"
        return cls._made(name, unit, words, notation or name, owner, key)

    @classmethod
    def _made(cls, name: str, *parts: Any) -> Self:
        made = sympy.Symbol.__xnew__(cls, name)
        made.unit, made.meaning, made.notation, made.owner, made.key = parts
        return made

    def reworded(self, meaning: Text | str) -> Self:
        """The same quantity, described as it is in one place."""
        words = as_text(meaning)
        return self._made(self.name, self.unit, words, self.notation, self.owner, self.key)

    @property
    def looks(self) -> tuple[str, str, str]:
        """All that a reader of the working can tell it by."""
        return self.name, self.notation, self.unit.pint

    def resembles(self, other: "Quantity") -> bool:
        """Whether it is another quantity, but could be taken for this one."""
        return self.key != other.key and self.looks == other.looks

    def _hashable_content(self) -> tuple[str, ...]:
        return (self.name, self.key)

    def __reduce_ex__(self, protocol: object) -> tuple[object, ...]:
        return self._made, (self.name, self.unit, self.meaning, self.notation, self.owner, self.key)


class Column(Quantity):
    """A quantity with a value for each row of a list. It may stand only inside a `Sum`."""

    __slots__ = ()


class Sum(Written):
    """Its term added up over the rows of the term's columns. It must be a whole formula."""


class Terms(Written):
    """A sum; a subtracted term is `Negated`."""


class Negated(Written):
    pass


class Factors(Written):
    pass


class Quotient(Written):
    pass


class Power(Written):
    pass


class Least(Written):
    pass


class Greatest(Written):
    pass


def operand(value: Operand) -> sympy.Expr:
    if isinstance(value, float):
        # Python has already turned 2/3 into 0.666..., which should still print as 2/3.
        simple = Fraction(value).limit_denominator(100)
        if float(simple) == value and (simple.denominator == 1 or len(repr(value)) > 12):
            return sympy.Rational(simple.numerator, simple.denominator)
    return sympy.sympify(value, strict=True)


def _flattened(node: type[Written], parts: tuple[Operand, ...], neutral: int) -> sympy.Expr:
    kept: list[sympy.Expr] = []
    for part in map(operand, parts):
        if part != neutral:
            kept.extend(part.args if isinstance(part, node) else [part])
    return node(*kept) if len(kept) > 1 else kept[0] if kept else sympy.Integer(neutral)


def total(*terms: Operand) -> sympy.Expr:
    """Zeros drop out, so that one expression serves with and without an optional term."""
    return _flattened(Terms, terms, 0)


def product(*factors: Operand) -> sympy.Expr:
    if any(factor == 0 for factor in factors):
        return sympy.S.Zero
    first, *others = factors
    if isinstance(first, Negated):
        return negated(product(first.args[0], *others))
    *leading, last = factors
    if isinstance(last, Quotient) and leading and not isinstance(leading[-1], Quotient):
        return quotient(product(*leading, last.args[0]), last.args[1])
    return _flattened(Factors, factors, 1)


def negated(value: Operand) -> sympy.Expr:
    value = operand(value)
    if value == 0:
        return value
    return value.args[0] if isinstance(value, Negated) else Negated(value)


def quotient(top: Operand, bottom: Operand) -> sympy.Expr:
    top, bottom = operand(top), operand(bottom)
    return top if bottom == 1 or top == 0 else Quotient(top, bottom)


def power(base: Operand, exponent: Operand) -> sympy.Expr:
    base, exponent = operand(base), operand(exponent)
    return base if exponent == 1 else Power(base, exponent)


def sqrt(value: Operand) -> sympy.Expr:
    return power(value, sympy.S.Half)


def Min(*values: Operand) -> sympy.Expr:
    return Least(*map(operand, values))


def Max(*values: Operand) -> sympy.Expr:
    return Greatest(*map(operand, values))


def Eq(left: Operand, right: Operand) -> sympy.Eq:
    return sympy.Eq(operand(left), operand(right), evaluate=False)


def Integral(integrand: Operand, limits: tuple[Quantity, Operand, Operand]) -> sympy.Expr:
    return sympy.Integral(operand(integrand), tuple(map(operand, limits)))


def Derivative(expression: Operand, variable: Quantity, order: int = 1) -> sympy.Expr:
    return sympy.Derivative(operand(expression), (variable, order), evaluate=False)


_PLAIN_NODES = {
    Terms: sympy.Add,
    Negated: lambda value: -value,
    Factors: sympy.Mul,
    Quotient: lambda top, bottom: top / bottom,
    Power: sympy.Pow,
    Least: sympy.Min,
    Greatest: sympy.Max,
}


def plain(expression: sympy.Basic, meanings: Mapping[sympy.Basic, sympy.Expr]) -> sympy.Basic:
    """Ordinary SymPy, with each quantity replaced by what `meanings` has for it."""
    if expression in meanings:
        return meanings[expression]
    if not expression.args:
        return expression
    build = _PLAIN_NODES.get(type(expression), expression.func)
    return build(*(plain(part, meanings) for part in expression.args))


def quantities_in(expression: sympy.Basic) -> tuple[Quantity, ...]:
    """In the order of first appearance."""
    return tuple(dict.fromkeys(_leaves(expression)))


def _leaves(expression: sympy.Basic) -> Iterator[Quantity]:
    if isinstance(expression, Quantity):
        yield expression
    for part in expression.args:
        yield from _leaves(part)
