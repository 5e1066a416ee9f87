"""A concentrated load on a wall."""

from typing import Annotated

from rcteach.derivation import (
    Check,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Switch,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.units import kN, mm, mm2, ratio
from rcteach.errors import bad_input
from rcteach.structures.masonry import pictures
from rcteach.structures.masonry import quantities as q
from rcteach.structures.masonry.quantities import f_d, t
from rcteach.structures.masonry.tables import CODE
from rcteach.text import _

a = Quantity("a", mm, _("Length of the bearing along the wall"))
c = Quantity("c", mm, _("Depth of the bearing, from the wall's face"))
a_1 = Quantity("a_1", mm, _("Distance from the bearing to the nearer end of the wall"))
a_2 = Quantity("a_2", mm, _("Distance from the bearing to the farther end of the wall"))
h_c = Quantity("h_c", mm, _("Height of the wall below the load"))
N_Ed = Quantity("N_Ed", kN, _("Design load on the bearing"))
A_b = Quantity("A_b", mm2, _("Area loaded in bearing"))
spread = Quantity("spread", mm, _("Spread to each side at mid-height, at 60° to the level"), "a_s")
l_efm = Quantity("l_efm", mm, _("Length that carries the load at mid-height"))
A_ef = Quantity("A_ef", mm2, _("Area that carries the load at mid-height"))
beta_0 = Quantity("beta_0", ratio, _("Gain from the masonry around the bearing"))
beta = Quantity("beta", ratio, _("Gain that may be counted"))
N_Rd = Quantity("N_Rd", kN, _("Bearing resistance"))
e = Quantity("e", mm, _("Distance of the load from the wall's middle plane"))

_AREA = Formula(A_b, a * c)
_SPREAD = Formula(
    spread,
    h_c / (2 * sqrt(3)),
    ref=CODE,
    slips=[Slip(h_c / sqrt(3), _("The load spreads only down to mid-height"))],
)
_UNCLIPPED = Slip(a + 2 * spread, _("The spread stops at the end of the wall"))
_LENGTH = {
    short: Formula(l_efm, Min(a_1, spread) + a + far, slips=[_UNCLIPPED])
    for short, far in ((True, Min(a_2, spread)), (False, spread))
}
_GAIN = [
    Formula(A_ef, l_efm * t),
    Formula(beta_0, (1 + 0.3 * a_1 / h_c) * (1.5 - 1.1 * Min(A_b / A_ef, 0.45)), ref=CODE),
    Formula(
        beta,
        Max(1, Min(beta_0, 1.25 + a_1 / (2 * h_c), 1.5)),
        ref=CODE,
        slips=[Slip(beta_0, _("The gain has an upper limit, which is lower near the wall's end"))],
    ),
]
_RESISTANCE = Formula(N_Rd, beta * A_b * f_d, ref=CODE)
_ECCENTRICITY = Formula(e, (t - c) / 2)
_CENTRAL = Check("central_enough", e <= t / 4, why=_("Is the bearing deep enough?"), ref=CODE)
_HOLDS = Check("strong_enough", N_Ed <= N_Rd, why=_("Does the masonry under the bearing hold?"))


@calculation(
    _("Concentrated load on masonry"),
    results=[l_efm, beta, N_Rd],
    example={"t": 380, "a": 200, "c": 250, "a_1": 300, "h_c": 2800, "f_d": 2},
    picture=pictures.bearing_picture,
    sketch=pictures.bearing_picture,
)
def bearing(
    work: Worksheet,
    *,
    t: q.Thickness,
    a: Annotated[float, Number(a, (100, 600))],
    c: Annotated[float, Number(c, (100, 380))],
    a_1: Annotated[float, Number(a_1, (0, 2000), least=0)],
    h_c: Annotated[float, Number(h_c, (1000, 5000))],
    f_d: q.DesignStrength,
    a_2: Annotated[float, Number(a_2, (0, 4000), least=0)] | None = None,
    group: q.Group = 1,
    bedded: q.Bedded = 1,
    spreader: Annotated[bool, Switch(_("The load stands on a stiff spreader beam"))] = False,
    N_Ed: Annotated[float, Number(N_Ed, (0, 500), least=0)] | None = None,
) -> None:
    """The end of a beam on a wall. Without `a_2`, the wall runs on beyond the spread."""
    if c > t:
        raise bad_input("c", c, _("the bearing cannot be deeper than the wall is thick."))
    if a_2 is not None and a_2 < a_1:
        raise bad_input("a_2", a_2, _("this is the farther end, so it is at least a_1."))
    work.write(_("Bearing strength"), _AREA, _SPREAD, _LENGTH[a_2 is not None])
    if spreader:
        why = _("For a spreader as wide as the wall, over 200 mm deep and over three bearings long")
        work.state(beta, 1.5, why=why, ref=CODE)
    elif group == 2 or bedded < 1:
        work.state(beta, 1, why=_("Hollow units and strips of mortar gain nothing"), ref=CODE)
    else:
        work.write(*_GAIN)
    work.write(_RESISTANCE, _ECCENTRICITY, _CENTRAL)
    if N_Ed is not None:
        work.require(_HOLDS)
    work.note(_("Check the wall at mid-height too, with this load spread over $l_efm$."))
