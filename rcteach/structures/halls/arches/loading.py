"""The loads on an arch: their forces in a simple beam, and their thrust between two hinges."""

from typing import NamedTuple

from rcteach.derivation import Formula, Integral, Max, Min, Quantity, Slip
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import kN, kN_per_m, m, ratio
from rcteach.structures.halls.quantities import L, q
from rcteach.text import _

f = Quantity("f", m, _("Rise of the arch"))
s = Quantity("s", kN_per_m, _("Design snow on the left half"))
p = Quantity("p", kN_per_m, _("Load at the springings that falls as a parabola to the crown"))
F = Quantity("F", kN, _("Point load"))
a = Quantity("a", m, _("Place of the point load, from the left support"))
x = Quantity("x", m, _("Place of the section, from the left support"))
xi = Quantity("xi", ratio, _("Place as a share of the span"))
c_q = Quantity("c_q", ratio, _("Thrust factor for a load on the whole span"))
c_s = Quantity("c_s", ratio, _("Thrust factor for a load on half of the span"))
c_p = Quantity("c_p", ratio, _("Thrust factor for the parabolic load"))
c_F = Quantity("c_F", ratio, _("Thrust factor for the point load"))


class Load(NamedTuple):
    """`moment`, `at_crown` and `shear` are a simple beam's; `shear` is left of a point load."""

    moment: Operand
    at_crown: Operand
    shear: Operand
    factor: Formula
    thrust: Operand


_AXIS, _WHOLE = 4 * xi * (1 - xi), (xi, 0, 1)
_SPREAD = Integral(_AXIS**2, _WHOLE)
_FOR_WHOLE = Integral(xi * (1 - xi) / 2 * _AXIS, _WHOLE) / _SPREAD
_FOR_PARABOLA = Integral((1 - (1 - 2 * xi) ** 4) / 48 * _AXIS, _WHOLE) / _SPREAD
_POINT = a / L - 2 * (a / L) ** 3 + (a / L) ** 4

LOADS = {
    q: Load(
        q * x * (L - x) / 2,
        q * L**2 / 8,
        q * (L / 2 - x),
        Formula.derived(c_q, _FOR_WHOLE),
        c_q * q * L,
    ),
    s: Load(
        s * (3 * L * x / 8 - x**2 / 2 + Max(x - L / 2, 0) ** 2 / 2),
        s * L**2 / 16,
        s * (3 * L / 8 - Min(x, L / 2)),
        Formula(c_s, c_q / 2, why=_("By symmetry, each half of a load gives half of its thrust")),
        c_s * s * L,
    ),
    p: Load(
        p * L**2 * (1 - (1 - 2 * x / L) ** 4) / 48,
        p * L**2 / 48,
        p * L * (1 - 2 * x / L) ** 3 / 6,
        Formula.derived(c_p, _FOR_PARABOLA),
        c_p * p * L,
    ),
    F: Load(
        F * Min(x * (L - a), a * (L - x)) / L,
        F * Min(a, L - a) / 2,
        F * (L - a) / L,
        Formula(c_F, 0.625 * _POINT, slips=[Slip(0.0625 * _POINT, _("The factor is 5/8"))]),
        c_F * F,
    ),
}
