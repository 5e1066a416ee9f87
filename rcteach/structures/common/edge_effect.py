"""Bending near the edge of a shell: a strip across the edge rests on the hoops as on springs."""

from collections.abc import Callable
from functools import cache
from typing import Any

import sympy

from rcteach.derivation import Derivative, Eq, Formula, Quantity, Slip, sqrt
from rcteach.derivation.algebra import plain
from rcteach.derivation.symbolic import arranged
from rcteach.derivation.units import kN_per_m, m
from rcteach.structures.common.thin_shells import r, t
from rcteach.text import _

s = Quantity("s", m, _("Length in which the edge effect falls by the factor e"))
x = Quantity("x", m, _("Distance from the edge"))
C_1 = Quantity("C_1", kN_per_m, _("First constant of the edge effect"))
C_2 = Quantity("C_2", kN_per_m, _("Second constant of the edge effect"))
Delta_N = Quantity("Delta_N", kN_per_m, _("Change that the edge makes in the hoop force"))

DECAY_LENGTH = Formula(
    s,
    sqrt(r * t / sqrt(3)),
    why=_("Decay length, from the stiffness of a strip over that of the hoops: about 0.76·√(r·t)"),
    slips=[Slip({r: 2 * r}, _("The diameter stands where the radius belongs"))],
)

_EQUATION = Eq(s**4 / 4 * Derivative(Delta_N, x, 4) + Delta_N, 0)
_LETTERS = {each: sympy.Dummy(positive=True) for each in (C_1, C_2, x, s, r)}
_QUANTITIES = {letter: each for each, letter in _LETTERS.items()}


@cache
def _decaying() -> sympy.Expr:
    """Of the equation's four solutions, the two that die away from the edge."""
    place = _LETTERS[x]
    unknown = sympy.Function("unknown")(place)
    (fourth,) = _EQUATION.atoms(sympy.Derivative)
    left = plain(_EQUATION.lhs, {**_LETTERS, Delta_N: unknown, fourth: unknown.diff(place, 4)})
    general = sympy.dsolve(left, unknown, hint="nth_linear_constant_coeff_homogeneous").rhs
    parts = [general.diff(constant) for constant in general.free_symbols - set(_QUANTITIES)]
    dying = [part for part in parts if all(e.args[0].is_negative for e in part.atoms(sympy.exp))]
    cosine, sine = sorted(dying, key=lambda part: part.has(sympy.sin))
    return _LETTERS[C_1] * cosine + _LETTERS[C_2] * sine


def _slope(order: int) -> sympy.Expr:
    return _decaying().diff(_LETTERS[x], order)


class _FromSolution(Formula):
    """A formula that is worked out from the equation's solution, at the distance `place`."""

    def __init__(
        self,
        result: Quantity,
        start: sympy.Basic,
        answer: Callable[[], sympy.Expr],
        place: Quantity = x,
        **details: Any,
    ) -> None:
        super().__init__(result, start, **details)
        meanings = _QUANTITIES | {_LETTERS[x]: place}
        self._derive = lambda: arranged(sympy.factor_terms(answer()), meanings)


DISTURBANCE = _FromSolution(
    Delta_N,
    _EQUATION,
    _decaying,
    why=_("The equation of the edge effect, and its solution that dies away from the edge"),
)


def moment(result: Quantity) -> Formula:
    """The moment follows the curvature of the strip, and so that of the hoop force."""
    return _FromSolution(
        result,
        Eq(result, -(s**4 / (4 * r) * Derivative(Delta_N, x, 2))),
        lambda: -(_LETTERS[s] ** 4) / (4 * _LETTERS[r]) * _slope(2),
    )


def disturbance_at(result: Quantity, place: Quantity) -> Formula:
    return _FromSolution(result, Delta_N, _decaying, place)


def disturbance_slope(result: Quantity, place: Quantity) -> Formula:
    return _FromSolution(result, Eq(result, Derivative(Delta_N, x)), lambda: _slope(1), place)
