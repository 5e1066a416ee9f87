"""A span under a uniform load: the hinge forms where the mechanism is weakest."""

from typing import Annotated

from rcteach.derivation import (
    Derivative,
    Eq,
    Formula,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kN, kN_per_m, m, ratio
from rcteach.structures.common.limits import require_below
from rcteach.structures.floors.limit_equilibrium import span as s
from rcteach.structures.floors.limit_equilibrium.pictures import uniform_picture
from rcteach.structures.floors.limit_equilibrium.span import M_0, M_A, M_B, Hinges, M_l, span
from rcteach.text import _

r = Quantity("r", ratio, _("Right part of the span over the left part"))
x = Quantity("x", m, _("Distance from A to the hinge in the span"))
q_u = Quantity("q_u", kN_per_m, _("Load that moves this mechanism"))
V_A = Quantity("V_A", kN, _("Shear at A"))
V_B = Quantity("V_B", kN, _("Shear at B"))

_WEAKEST = [
    Formula.solved_from(
        Eq(Derivative((M_l + M_A) * (1 + r) + (M_l + M_B) * (1 + 1 / r), r), 0),
        r,
        root="larger",
        why=_("The hinge forms where the work in the hinges is least"),
    ),
    Formula(x, span / (1 + r), slips=[Slip(span / 2, _("Unequal ends move the hinge off centre"))]),
]
_COLLAPSE = [
    Formula(
        q_u,
        2 * ((M_l + M_A) / x + (M_l + M_B) / (span - x)) / span,
        why=s.WORK,
        slips=[s.ENDS_SWAPPED],
    ),
    Formula(M_0, q_u * x * (span - x) / 2),
    Formula(V_A, q_u * span / 2 + (M_A - M_B) / span),
    Formula.solved_from(Eq(V_A + V_B, q_u * span), V_B),
]


@calculation(
    _("Collapse of a span under a uniform load"),
    results=[x, q_u, V_A, V_B],
    example={"span": 6, "M_A": 0, "M_B": 100, "M_l": 100},
    picture=uniform_picture,
    sketch=uniform_picture,
)
def uniform_load(
    work: Worksheet,
    *,
    span: s.Span,
    hinges: Hinges,
    x: Annotated[float, Number(x, (0.5, 5.5))] | None = None,
) -> None:
    """The collapse load; or, with a trial place `x` for the hinge, an upper bound on it.

    Moments are given as sizes. A pinned end holds none.
    """
    work.heading(_("The mechanism"))
    work.note(s.SCOPE)
    if x is None:
        work.write(*_WEAKEST)
    else:
        require_below(work, "x", span, "span")
        work.note(_("A trial mechanism can only overestimate the collapse load."))
    work.write(*_COLLAPSE)
