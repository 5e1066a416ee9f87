"""A flat wall that spans both ways, between its base and two ribs or corners."""

from typing import Annotated

from rcteach.derivation import Formula, Quantity, Worksheet, calculation
from rcteach.derivation.units import kNm_per_m, ratio
from rcteach.structures.common.inputs import length
from rcteach.structures.common.limits import at_least, at_most
from rcteach.structures.containers.tanks.inputs import WATER_PRESSURE, H, Height, Liquid, p_b
from rcteach.structures.containers.tanks.pictures import plate_picture
from rcteach.structures.containers.tanks.rectangular import Top, c
from rcteach.text import _

_MOMENTS = {
    "base": _("Moment at the base; it stretches the inner face"),
    "side": _("Moment at a rib or corner; it stretches the inner face"),
    "v": _("Span moment for the vertical bars of the outer face"),
    "h": _("Span moment for the horizontal bars of the outer face"),
}
_FACTORS = [
    Quantity(f"k_{name}", ratio, _("Coefficient of the elastic plate")) for name in _MOMENTS
]
_FORMULAS = [
    Formula(Quantity(f"M_{name}", kNm_per_m, meaning), factor * p_b * H**2)
    for (name, meaning), factor in zip(_MOMENTS.items(), _FACTORS, strict=True)
]


@calculation(
    _("Wall of a tank as a plate"),
    results=[formula.result for formula in _FORMULAS],
    example={"H": 6, "c": 6},
    picture=plate_picture,
    sketch=plate_picture,
)
def plate_wall(
    work: Worksheet,
    *,
    H: Height,
    c: Annotated[float, length(c, 3, 18)],
    top: Top = "free",
    liquid: Liquid,
) -> None:
    """The greatest moments in a wall that is fixed at its base and sides, and full to the top."""
    from rcteach.mechanics.plate import wall_moments

    one_way = _("such a wall spans one way; use tanks.flat_wall")
    at_least(work, "c", H / 8, one_way)
    at_most(work, "c", 8 * H, one_way)
    work.write(_("Pressure and range of the method"), WATER_PRESSURE)
    work.note(
        _(
            "The plate is uncracked, and fixed at its base and sides. Its coefficients are found "
            "numerically, with Poisson's ratio zero."
        )
    )
    for factor, value in zip(_FACTORS, wall_moments(c / H, top == "propped"), strict=True):
        work.state(factor, value)
    work.write(_("Greatest forces"), *_FORMULAS)
