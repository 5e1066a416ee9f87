"""The four walls of a rectangular container, as a closed frame."""

from typing import Annotated

from rcteach.derivation import Eq, Formula, Quantity, Slip, Worksheet
from rcteach.derivation.units import kN_per_m, kNm_per_m, m
from rcteach.structures.common.inputs import length
from rcteach.text import _

a = Quantity("a", m, _("First side of the plan"))
b = Quantity("b", m, _("Second side of the plan"))
N_a = Quantity("N_a", kN_per_m, _("Tension in the wall of length $a$"))
N_b = Quantity("N_b", kN_per_m, _("Tension in the wall of length $b$"))
M_c = Quantity("M_c", kNm_per_m, _("Moment at a corner; it stretches the inner face"))
M_a = Quantity(
    "M_a", kNm_per_m, _("Moment in the middle of wall $a$, positive if it stretches the outer face")
)
M_b = Quantity("M_b", kNm_per_m, _("The same in wall $b$"))

SideA = Annotated[float, length(a, 2, 12)]
SideB = Annotated[float, length(b, 2, 12)]


class ClosedFrame:
    """A horizontal strip round four walls of one thickness, under an even pressure from inside."""

    def __init__(self, pressure: Quantity) -> None:
        own_length = _("A wall is pulled by the two walls that it joins, so their length counts")
        self.tensions = (
            Formula(N_a, pressure * b / 2, slips=[Slip({b: a}, own_length)]),
            Formula(N_b, pressure * a / 2, slips=[Slip({a: b}, own_length)]),
        )
        self.moments = (
            Formula.solved_from(
                Eq(pressure * a**3 / 24 - M_c * a / 2, M_c * b / 2 - pressure * b**3 / 24),
                M_c,
                cancel=True,
                why=_("Both walls turn alike at a corner, where the inner face is stretched"),
            ),
            Formula(M_a, pressure * a**2 / 8 - M_c),
            Formula(M_b, pressure * b**2 / 8 - M_c),
        )

    def solve(self, work: Worksheet) -> None:
        work.write(*self.tensions, *self.moments)
