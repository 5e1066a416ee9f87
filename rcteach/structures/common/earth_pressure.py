"""The side pressure of soil or grain, by Rankine's theory."""

from typing import Annotated

from sympy import pi, tan

from rcteach.derivation import Formula, Number, Quantity, Slip
from rcteach.derivation.units import kN_per_m3, kPa, m, rad, ratio
from rcteach.structures.common.inputs import Angle
from rcteach.text import _

phi = Quantity("phi", rad, _("Angle of internal friction"))
k = Quantity("k", ratio, _("Ratio of horizontal to vertical pressure"))
y = Quantity("y", m, _("Depth below the surface"))
gamma_soil = Quantity("gamma_soil", kN_per_m3, _("Unit weight of the soil"))
v = Quantity("v", kPa, _("Surcharge on the ground"))

Friction = Annotated[float, Angle(phi, (15, 45), (0, 60))]
SoilWeight = Annotated[float, Number(gamma_soil, (15, 22), most=1000)]

ACTIVE_RATIO = Formula(
    k,
    tan(pi / 4 - phi / 2, evaluate=False) ** 2,
    why=_("Rankine's ratio of horizontal to vertical pressure"),
    slips=[
        Slip(tan(pi / 4 - phi / 2, evaluate=False), _("The tangent is squared")),
        Slip(tan(pi / 4 + phi / 2, evaluate=False) ** 2, _("That is the passive ratio")),
    ],
)
