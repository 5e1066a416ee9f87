"""A column under a slab, and the lines that run round it."""

from typing import NamedTuple

import sympy
from sympy import pi

from rcteach.codes.contracts.punching import c_x, c_y
from rcteach.derivation import Formula, Quantity, Worksheet
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import mm
from rcteach.text import _

c_eq = Quantity("c_eq", mm, _("Side of the square that stands for a round column at an edge"))
EQUAL_SQUARE = Formula(
    c_eq,
    pi * c_x / 4,
    why=_("At an edge a round column is taken as a square of the same perimeter"),
    unconfirmed=True,
)


class Column(NamedTuple):
    """`position` is "inner", "edge" or "corner". Only an inner column is `round`."""

    position: str
    round: bool = False
    x: Quantity = c_x
    y: Quantity = c_y

    @classmethod
    def on(cls, work: Worksheet) -> "Column":
        position, is_round = work.chosen["position"], work.chosen["shape"] == "round"
        if is_round and position != "inner":
            return cls(position, False, c_eq, c_eq)
        return cls(position, is_round)

    def perimeter(self, distance: Operand) -> sympy.Expr:
        """The line that keeps this distance from the column, and so has rounded corners."""
        if self.round:
            return pi * (self.x + 2 * distance)
        if self.position == "inner":
            return 2 * (self.x + self.y) + 2 * (pi * distance)
        if self.position == "edge":
            return 2 * self.x + self.y + pi * distance
        return self.x + self.y + pi * distance / 2
