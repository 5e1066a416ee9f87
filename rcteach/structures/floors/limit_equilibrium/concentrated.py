"""A fixed-ended beam under a point load, from its first hinge to its collapse."""

from functools import cache
from typing import Annotated

import sympy

from rcteach.derivation import (
    Balance,
    Check,
    Eq,
    Formula,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import Unit, kN, kNm, m
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.structures.floors.limit_equilibrium import span as s
from rcteach.structures.floors.limit_equilibrium.pictures import point_picture
from rcteach.structures.floors.limit_equilibrium.span import M_0, M_A, M_B, Hinges, M_l, f, span
from rcteach.text import Text, _

a = Quantity("a", m, _("Distance from A to the load"))
b = Quantity("b", m, _("Distance from the load to B"))
F = Quantity("F", kN, _("Point load"))
F_1 = Quantity("F_1", kN, _("Load at the first hinge"))
F_2 = Quantity("F_2", kN, _("Load at the second hinge"))
F_u = Quantity("F_u", kN, _("Collapse load"))

_PLACES = {"A": _("at A"), "l": _("under the load"), "B": _("at B")}
_HELD = {"A": M_A, "l": M_l, "B": M_B}


def _at_each_place(name: str, unit: Unit, meaning: Text) -> dict[str, Quantity]:
    return {
        at: Quantity(f"{name}_{at}", unit, meaning.fill(place=place))
        for at, place in _PLACES.items()
    }


_ELASTIC = _at_each_place("e", m, _("Elastic moment {place}, for each unit of load"))
_RATE = _at_each_place("r", m, _("Moment {place} for each further unit of load"))
_NOW = _at_each_place("M_F", kNm, _("Size of the moment {place} under $F$"))

_ELASTIC_ARMS = {"A": a * b**2 / span**2, "l": 2 * a**2 * b**2 / span**3, "B": a**2 * b / span**2}
# With a hinge at one end the beam is a propped cantilever; with one in the span, two cantilevers.
_ARMS_AFTER = {
    "A": {"l": a * b**2 * (2 * span + a) / (2 * span**3), "B": a * b * (span + a) / (2 * span**2)},
    "l": {"A": a * b**3 / (a**3 + b**3), "B": a**3 * b / (a**3 + b**3)},
    "B": {"A": a * b * (span + b) / (2 * span**2), "l": a**2 * b * (2 * span + b) / (2 * span**3)},
}


def _closing_line(moments: dict[str, Quantity]) -> sympy.Expr:
    return moments["l"] + moments["A"] * b / span + moments["B"] * a / span


_COLLAPSE = [
    Formula(b, span - a),
    Formula.solved_from(
        Eq(F_u * f, (M_A + M_l) * f / a + (M_B + M_l) * f / b),
        F_u,
        cancel=True,
        why=s.WORK,
        slips=[s.ENDS_SWAPPED, Slip({M_A: 0, M_B: 0}, _("The hinges at the ends do work too"))],
    ),
    Formula(M_0, F_u * a * b / span, why=_("Statics must agree: the moment of a simple beam")),
]
_STATICS = Balance("statics", Eq(_closing_line(_HELD), M_0), why="")
_FIRST = [
    *(Formula(_ELASTIC[at], arm) for at, arm in _ELASTIC_ARMS.items()),
    Formula(F_1, Min(*(_HELD[at] / _ELASTIC[at] for at in _PLACES))),
]
_STANDS = Check(
    "stands",
    F_u >= F,
    why=_("Does the beam carry the load?"),
    yes=_("The beam stands"),
    no=_("Three hinges make a mechanism: the beam collapses"),
)


@cache
def _second_stage(first: str) -> list[Formula]:
    arms = _ARMS_AFTER[first]
    more = ((_HELD[at] - _ELASTIC[at] * F_1) / _RATE[at] for at in arms)
    return [*(Formula(_RATE[at], arm) for at, arm in arms.items()), Formula(F_2, F_1 + Min(*more))]


@cache
def _moments(hinges: tuple[str, ...]) -> list[Formula]:
    held = [Formula(_NOW[at], _HELD[at]) for at in hinges]
    free = [at for at in _PLACES if at not in hinges]
    if not hinges:
        return [Formula(_NOW[at], _ELASTIC[at] * F) for at in free]
    if len(hinges) == 1:
        return held + [Formula(_NOW[at], _ELASTIC[at] * F_1 + _RATE[at] * (F - F_1)) for at in free]
    statics = Eq(_closing_line(_NOW), F * a * b / span)
    return held + [Formula.solved_from(statics, _NOW[at]) for at in free]


def _hinges_in_turn(work: Worksheet) -> tuple[str, str]:
    work.write(_("The hinges in turn, for a beam of one stiffness"), *_FIRST)

    def reserve(at: str) -> float:
        return work[_HELD[at]] - work[_ELASTIC[at]] * work[F_1]

    first = min(_PLACES, key=reserve)
    work.note(_("The first hinge forms {place}.").fill(place=_PLACES[first]))
    work.write(*_second_stage(first))
    one, other = _ARMS_AFTER[first]
    second = (
        one if reserve(one) * work[_RATE[other]] <= reserve(other) * work[_RATE[one]] else other
    )
    work.note(_("The second hinge forms {place}.").fill(place=_PLACES[second]))
    return first, second


@calculation(
    _("Collapse of a fixed-ended beam under a point load"),
    results=[F_1, F_2, F_u],
    example={"span": 6, "a": 2, "M_A": 100, "M_B": 80, "M_l": 120},
    picture=point_picture,
    sketch=point_picture,
)
def point_load(
    work: Worksheet,
    *,
    span: s.Span,
    a: Annotated[float, magnitude(a, 0.5, 5.5)],
    hinges: Hinges,
    F: Annotated[float, Number(F, (0, 250), least=0)] | None = None,
) -> None:
    """The load at each hinge, and the moments under a load `F`. Moments are given as sizes."""
    require_below(work, "a", span, "span")
    work.heading(_("The mechanism"))
    work.note(s.SCOPE)
    work.write(*_COLLAPSE)
    work.confirm(_STATICS)
    order = _hinges_in_turn(work)
    if F is not None:
        work.heading(_("Under the given load"))
        if work.require(_STANDS):
            work.write(*_moments(order[: (work[F_1] < F) + (work[F_2] < F)]))
