"""The envelope of a continuous beam under every pattern of its variable load."""

import math
from collections.abc import Sequence
from functools import cache
from typing import Annotated

from rcteach.derivation import (
    Balance,
    Column,
    Eq,
    Formula,
    Number,
    Quantity,
    Series,
    Slip,
    Sum,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kN, kN_per_m, kNm, kNm2, m
from rcteach.errors import bad_input
from rcteach.structures.floors.beams import loading
from rcteach.structures.floors.beams.loading import SUPPORTS, Beam, solved
from rcteach.structures.floors.beams.picture import envelope_picture
from rcteach.text import Text, _, listed

_MOST_POINTS = 200
_span = Quantity("l", m, _("Span"))
_place = Column("a", m, _("Distance of a point load from the span's far end"))


@cache
def at_support(name: str, at: int) -> Quantity:
    meaning, unit = {
        "M_el": (_("Greatest elastic moment at support {support}"), kNm),
        "M": (_("Design moment at support {support}"), kNm),
        "R": (_("Greatest reaction at support {support}"), kN),
    }[name]
    return Quantity(f"{name}_{SUPPORTS[at]}", unit, meaning.fill(support=SUPPORTS[at]))


@cache
def in_span(at: int) -> Quantity:
    return Quantity(f"M_{at + 1}", kNm, _("Greatest moment in span {span}").fill(span=at + 1))


@cache
def _shear(at: int, side: str) -> Quantity:
    meaning = {
        "l": _("Greatest shear to the left of support {support}"),
        "r": _("Greatest shear to the right of support {support}"),
    }[side]
    return Quantity(f"V_{SUPPORTS[at]}_{side}", kN, meaning.fill(support=SUPPORTS[at]))


@cache
def redistributed(at: int) -> Formula:
    elastic = at_support("M_el", at)
    slip = Slip((1 - loading.delta) * elastic, _("$delta$ is the share that stays at the support"))
    return Formula(at_support("M", at), loading.delta * elastic, slips=[slip])


class _Side:
    """One of the two spans beside support B, with its whole load."""

    def __init__(self, number: int) -> None:
        self.length = Quantity(f"l_{number}", m, _("Span {span}").fill(span=number))
        load = Quantity(f"p_{number}", kN_per_m, _("Load on span {span}").fill(span=number))
        self.load = Formula(load, loading.g + loading.q)
        meaning = _("Load term of the point loads on span {span}").fill(span=number)
        force = loading.G + loading.Q
        self.points = Formula(
            Quantity(f"T_{number}", kNm2, meaning),
            Sum(force * _place * (self.length**2 - _place**2) / self.length),
        )
        self.uniform = load * self.length**3 / 4


_SIDES = _Side(1), _Side(2)
_next_moment = Quantity("M_next", kNm, _("Moment at support C under the same pattern"), "M_C'")


@cache
def _three_moments(uniform: bool, points: tuple[bool, ...], more_spans: bool) -> Balance:
    first, second = _SIDES
    moments = 2 * at_support("M_el", 1) * (first.length + second.length)
    terms = [side.uniform for side in _SIDES if uniform]
    terms += [side.points.result for side, has in zip(_SIDES, points, strict=True) if has]
    left = moments + (_next_moment * second.length if more_spans else 0)
    return Balance("three_moments", Eq(-left, sum(terms)), why="", unit=kNm2)


def _confirm_first_support(work: Worksheet, beam: Beam) -> None:
    """The solver's own equation, for a reader with a calculator."""
    far_ends = beam.points_on(0), [beam.spans[1] - at for at in beam.points_on(1)]
    uniform = beam.g + beam.q > 0
    if not uniform and not any(far_ends):
        return
    work.heading(_("The three-moment equation at support B"))
    work.note(_("The beam has no kink over the support: both spans turn there by the same angle."))
    for side, length, places in zip(_SIDES, beam.spans, far_ends, strict=False):
        work.state(side.length, length)
        if uniform:
            work.compute(side.load)
        if places:
            work.tabulate(_place, tuple(places))
            work.compute(side.points)
    if more_spans := len(beam.spans) > 2:
        work.state(_next_moment, _tidy(solved(beam).supports[1].elastic[2]))
    work.confirm(_three_moments(uniform, tuple(map(bool, far_ends)), more_spans))


def _tidy(value: float) -> float:
    return round(value, 9) + 0.0


def _loaded(pattern: Sequence[int]) -> Text:
    if not pattern:
        return _("permanent load alone")
    return _("loaded spans: {spans}").fill(spans=listed(at + 1 for at in pattern))


def _checked(work: Worksheet, spans: tuple[float, ...], points: tuple[float, ...]) -> Beam:
    if not 2 <= len(spans) < len(SUPPORTS):
        rule = _("give from 2 to {most} spans.").fill(most=len(SUPPORTS) - 1)
        raise bad_input("spans", list(spans), rule)
    if len(points) > _MOST_POINTS or max(points, default=0) > sum(spans):
        rule = _("give up to {most} places, within the beam's length of {length} m.")
        raise bad_input("points", list(points), rule.fill(most=_MOST_POINTS, length=sum(spans)))
    loads = [work[each] for each in (loading.g, loading.q)]
    forces = [work.get(each, 0) for each in (loading.G, loading.Q)]
    if any(forces) and not points:
        raise bad_input("points", None, _("point loads also need their places."))
    if points and not (loading.G in work and loading.Q in work):
        raise bad_input("points", list(points), _("these places also need the loads G and Q."))
    return Beam._make([spans, *loads, *forces, points])


@calculation(
    _("Envelope of a continuous beam"),
    results=[in_span(0), at_support("M", 1), in_span(1), _shear(1, "l")],
    example={"spans": [6.3, 6.2, 6.2, 6.3], "g": 12, "q": 33, "delta": 0.8},
    picture=envelope_picture,
)
def continuous(
    work: Worksheet,
    *,
    spans: Annotated[tuple[float, ...], Series(_("Spans"), Number(_span, (3, 9), least=0.01))],
    g: loading.Permanent = 0,
    q: loading.Variable = 0,
    G: Annotated[float, Number(loading.G, (0, 300), least=0)] | None = None,
    Q: Annotated[float, Number(loading.Q, (0, 300), least=0)] | None = None,
    points: Annotated[
        tuple[float, ...],
        Series(_("Places of the point loads, from the left end"), Number(_span, (1, 9))),
    ]
    | None = None,
    delta: loading.Redistribution = 1,
) -> None:
    """The worst moments and shears of a beam of one stiffness, on rigid pinned supports.

    Spans are 1, 2, 3... and supports A, B, C..., as in the steps M_1, M_B, V_B_l and R_B. Each
    support yields at `delta` times its greatest elastic moment: check that with `redistribution`.
    """
    beam = _checked(work, spans, points or ())
    inner = range(1, len(spans))
    work.heading(_("Moments at the supports"))
    for at in inner:
        support = solved(beam).supports[at]
        work.state(at_support("M_el", at), _tidy(support.moment), label=_loaded(support.pattern))
    _confirm_first_support(work, beam)
    work.heading(_("The envelope"))
    for at in inner:
        work.compute(redistributed(at))
    found = solved(beam, delta)
    for at, span in enumerate(found.spans):
        work.state(in_span(at), _tidy(float(span.most.max())), label=_loaded(span.pattern))
    for at, span in enumerate(found.spans):
        work.state(_shear(at, "r"), _tidy(span.shears[0]))
        work.state(_shear(at + 1, "l"), _tidy(span.shears[1]))
    for at, support in enumerate(found.supports):
        over = sum(math.isclose(place, beam.supports[at], rel_tol=1e-9) for place in beam.points)
        work.state(at_support("R", at), _tidy(support.reaction + over * (beam.G + beam.Q)))
