"""The check of a cantilever retaining wall, and the search for its smallest base."""

import math
from typing import Annotated

from rcteach.derivation import Inputs, Number, Worksheet, calculation
from rcteach.structures.common.earth_pressure import Friction, SoilWeight, v
from rcteach.structures.common.inputs import amount
from rcteach.structures.common.limits import at_least, at_most
from rcteach.structures.foundations.retaining_walls import equations as wall
from rcteach.structures.foundations.retaining_walls.picture import wall_picture
from rcteach.text import _

_TALLEST = 5
_STEPS_A_METRE = 10
_WIDEST = 2  # times the height

_Height = Annotated[float, Number(wall.H, (2, 6), least=0.1, most=30)]
_Surcharge = Annotated[float, amount(v, 30)]
_Concrete = Annotated[float, Number(wall.gamma_b, (22, 26), most=1000)]


class _Wall(Inputs):
    """All but its height and width: the toe, the thicknesses, and the soil behind and under it."""

    b_1: Annotated[float, Number(wall.b_1, (0, 1.5), least=0, most=30)]
    t_s: Annotated[float, Number(wall.t_s, (0.2, 0.6), least=0.01, most=10)]
    t_b: Annotated[float, Number(wall.t_b, (0.2, 0.6), least=0.01, most=10)]
    gamma_soil: SoilWeight
    phi: Friction
    mu: Annotated[float, Number(wall.mu, (0.25, 0.6), most=2)]
    R: Annotated[float, Number(wall.R, (100, 400))]
    v: _Surcharge = 0
    gamma_b: _Concrete = 25


_WALL = {
    "H": 4.5,
    "b_1": 0.7,
    "t_s": 0.35,
    "t_b": 0.4,
    "gamma_soil": 18,
    "phi": "30°",
    "v": 10,
    "mu": 0.45,
    "R": 200,
}
_RESULTS = [wall.k_over, wall.k_slide, wall.p_toe, wall.p_heel, wall.M_stem]


def _thrust(work: Worksheet) -> None:
    at_most(work, "t_b", work[wall.H] / 2, _("the base must leave room for a stem"))
    work.heading(_("Thrust of the soil"))
    work.note(_("The fill is level, dry and cohesionless. Soil in front of the wall is ignored."))
    if work[wall.H] > _TALLEST:
        work.warn(_("A wall over 5 m high usually needs counterforts."))
    work.write(*wall.THRUST)


def _check(work: Worksheet) -> None:
    work.write(_("Stability"), *wall.WEIGHTS, *wall.STABILITY)
    work.write(_("Pressure on the ground"), *wall.BEARING)
    in_contact = work.require(wall.IN_CONTACT)
    work.write(_("The three cantilevers, under characteristic loads"), wall.STEM)
    if in_contact:
        work.write(*wall.BASE)
    else:
        work.note(
            _("The base lifts, so the straight pressure diagram does not hold. Widen the base.")
        )


@calculation(
    _("Cantilever retaining wall"),
    results=_RESULTS,
    example={**_WALL, "b": 3.3},
    picture=wall_picture,
    sketch=wall_picture,
)
def cantilever(
    work: Worksheet,
    *,
    H: _Height,
    b: Annotated[float, Number(wall.b, (1.5, 6), least=0.01, most=100)],
    section: _Wall,
) -> None:
    """Overturning, sliding, soil pressure and the moments in the stem, the toe and the heel."""
    at_least(work, "b", section.b_1 + section.t_s, _("the base must hold the toe and the stem"))
    _thrust(work)
    _check(work)


@calculation(
    _("Smallest base of a retaining wall"),
    results=[wall.b, *_RESULTS],
    example=_WALL,
    picture=wall_picture,
)
def smallest_base(
    work: Worksheet,
    *,
    H: _Height,
    section: _Wall,
) -> None:
    """The heel grows until the wall passes, with the base in steps of 0.1 m."""

    def passes(width: float) -> bool:
        draft = work.draft()
        draft.state(wall.b, width)
        _check(draft)
        return draft.passed

    _thrust(work)
    first = math.ceil((section.b_1 + section.t_s) * _STEPS_A_METRE - 1e-9)
    last = max(first, math.floor(_WIDEST * H * _STEPS_A_METRE))
    widths = [count / _STEPS_A_METRE for count in range(first, last + 1)]
    found = next(filter(passes, widths), None)
    if found is None:
        work.warn(_("No base up to twice the height passes. Lengthen the toe, or add a shear key."))
    why = (
        _("The narrowest base that passes, in steps of 0.1 m")
        if found
        else _("The widest base tried")
    )
    work.state(wall.b, found or widths[-1], why=why)
    _check(work)
