"""The kind of a surface that is made by sliding one parabola along another."""

from typing import Annotated

from rcteach.derivation import (
    Check,
    Derivative,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import m, per_m, per_m2, ratio
from rcteach.structures.common.inputs import length
from rcteach.structures.common.thin_shells import Thickness, t
from rcteach.structures.shells.pictures import surface_picture
from rcteach.text import _

l_x = Quantity("l_x", m, _("Side of the plan along x"))
l_y = Quantity("l_y", m, _("Side of the plan along y"))
x = Quantity("x", m, _("Distance from the centre along x"))
y = Quantity("y", m, _("Distance from the centre along y"))
f_x = Quantity("f_x", m, _("Rise along x; negative for a sag"))
f_y = Quantity("f_y", m, _("Rise along y; negative for a sag"))
k_x = Quantity("k_x", per_m, _("Curvature along x at the centre"))
k_y = Quantity("k_y", per_m, _("Curvature along y at the centre"))
K = Quantity("K", per_m2, _("Gaussian curvature"))

SideX = Annotated[float, length(l_x, 12, 48)]
SideY = Annotated[float, length(l_y, 12, 48)]

_CURVATURES = [
    Formula.derived(k, Derivative(4 * rise * along**2 / side**2, along, 2))
    for k, rise, along, side in ((k_x, f_x, x, l_x), (k_y, f_y, y, l_y))
]
_GAUSSIAN = Formula(K, k_x * k_y)
_THIN = Check(
    "thin",
    t * Max(abs(k_x), abs(k_y)) <= 1 / 20,
    unit=ratio,
    why=_("The theory holds for a thin shell"),
)
SHALLOW = Check(
    "shallow",
    abs(f_x) + abs(f_y) <= Min(l_x, l_y) / 5,
    unit=m,
    why=_("A shallow shell rises by at most a fifth of its shorter side"),
)
_KINDS = {
    "dome": _("Positive curvature, as of a dome: both arches carry load in the same way."),
    "saddle": _("Negative curvature, a saddle: it is an arch one way and a cable the other."),
    "cylinder": _("Zero curvature, a cylinder: it can be unrolled, and so needs stiff ends."),
    "plate": _("No curvature: this is a plate, which carries its load by bending."),
}


@calculation(
    _("Kind of a shell surface"),
    results=[k_x, k_y, K],
    example={"l_x": 24, "l_y": 24, "f_x": 2, "f_y": 2, "t": 70},
    picture=surface_picture,
    sketch=surface_picture,
)
def surface(
    work: Worksheet,
    *,
    l_x: SideX,
    l_y: SideY,
    f_x: Annotated[float, Number(f_x, (-5, 5), least=-1000, most=1000)],
    f_y: Annotated[float, Number(f_y, (-5, 5), least=-1000, most=1000)],
    t: Thickness,
) -> None:
    """The result "kind" is "dome", "saddle", "cylinder" or "plate"."""
    curved = max(abs(work.compute(formula)) for formula in _CURVATURES)
    gaussian = work.compute(_GAUSSIAN)
    kind = "dome" if gaussian > 0 else "saddle" if gaussian else "cylinder" if curved else "plate"
    work.found["kind"] = kind
    work.note(_KINDS[kind])
    work.decide(_THIN)
    work.decide(SHALLOW)
