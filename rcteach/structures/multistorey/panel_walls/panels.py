"""The effective height and the eccentricities of one wall panel."""

from typing import Annotated

from rcteach.derivation import Formula, Min, Number, Quantity, Worksheet, calculation
from rcteach.derivation.units import kN, kNm, m, mm, ratio
from rcteach.text import _

h = Quantity("h", m, _("Clear height of the wall"))
b = Quantity("b", m, _("Width of the panel"))
sides = Quantity("sides", ratio, _("Sides on which the panel is held"), "n_s")
k_f = Quantity("k_f", ratio, _("Factor for the restraint by the floors"))
u = Quantity("u", ratio, _("Width over that at which cross walls cease to help"))
k_w = Quantity("k_w", ratio, _("Factor for the restraint by cross walls"))
l_0 = Quantity("l_0", m, _("Effective height of the wall"))
N = Quantity("N", kN, _("Force on the panel"))
M_b = Quantity("M_b", kNm, _("Moment in the panel's plane"))
M_h = Quantity("M_h", kNm, _("Moment out of the panel's plane"))
e_a = Quantity("e_a", mm, _("Accidental eccentricity"))
e_b = Quantity("e_b", mm, _("Eccentricity in the panel's plane"))
e_h = Quantity("e_h", mm, _("Eccentricity out of the panel's plane"))

_WIDTH = {3: Formula(u, Min(2 * b / (3 * h), 1)), 4: Formula(u, Min(b / (3 * h), 1))}
_CROSS_WALLS = Formula(k_w, u * (2 - u))
_HEIGHT = Formula(l_0, k_f * k_w * h)
_ECCENTRICITIES = [Formula(e_b, M_b / N), Formula(e_h, e_a + M_h / N)]


@calculation(
    _("Effective height of a wall panel"),
    results=[k_w, l_0, e_b, e_h],
    example={"h": 2.64, "b": 3.6, "sides": 4},
)
def panel(
    work: Worksheet,
    *,
    h: Annotated[float, Number(h, (2.4, 4.2))],
    b: Annotated[float, Number(b, (1.2, 9))],
    sides: Annotated[float, Number(sides, (2, 4), least=2, most=4, whole=True)],
    k_f: Annotated[float, Number(k_f, (0.8, 1))] = 0.9,
    N: Annotated[float, Number(N, (100, 5000))] | None = None,
    M_b: Annotated[float, Number(M_b, (0, 1000), least=0)] | None = None,
    M_h: Annotated[float, Number(M_h, (0, 50), least=0)] | None = None,
    e_a: Annotated[float, Number(e_a, (5, 30), least=0)] | None = None,
) -> None:
    """Two `sides` are the floors; the others are cross walls. `k_f` is 0.9 on platform joints.

    For the eccentricity in the plane give `N` and `M_b`; out of it, `N`, `M_h` and `e_a`.
    """
    work.heading(_("Effective height of a wall panel"))
    if sides == 2:
        work.state(k_w, 1)
    else:
        work.write(_WIDTH[int(sides)], _CROSS_WALLS)
    work.compute(_HEIGHT)
    for formula, moment in zip(_ECCENTRICITIES, (M_b, M_h), strict=True):
        if moment is not None:
            work.compute(formula)
    if not 0.8 <= k_f <= 1:
        work.warn(_("The rule is for $k_f$ from 0.8, for rigid joints, to 1, for hinges."))
