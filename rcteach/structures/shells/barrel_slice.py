"""Bending across a long barrel: a slice one metre long hangs on the shear of its neighbours."""

from typing import Annotated

from sympy import cos, sin

from rcteach.derivation import Formula, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.units import kN_per_m, kNm_per_m, m, m2, m4, rad
from rcteach.structures.common.inputs import Angle, amount, length
from rcteach.structures.common.limits import at_most
from rcteach.structures.common.thin_shells import Thickness, r, t
from rcteach.structures.shells.barrels import EdgeDepth, Rise, Width, find_arc, h_1, theta_0
from rcteach.structures.shells.pictures import barrel_sketch, slice_picture
from rcteach.structures.shells.quantities import f, g, phi
from rcteach.text import _

b_1 = Quantity("b_1", m, _("Width of the edge beams"))
g_1 = Quantity("g_1", kN_per_m, _("Design load on each edge beam"))
beta = Quantity("beta", rad, _("Angle from this section to the edge"))
w = Quantity("w", kN_per_m, _("Load on the slice"))
A = Quantity("A", m2, _("Area of half the section"))
z_1 = Quantity("z_1", m, _("Height of an edge beam's middle above the centre of curvature"))
z_c = Quantity("z_c", m, _("Height of the centroid above the centre of curvature"))
I_arc = Quantity("I_arc", m4, _("Second moment of area of the arc"))
I_c = Quantity("I_c", m4, _("Second moment of area of the whole section"))
T_1 = Quantity("T_1", kN_per_m, _("Upward shear on an edge beam"))
M_0 = Quantity("M_0", kNm_per_m, _("Moment of the loads between this section and the edge"))
M_T = Quantity("M_T", kNm_per_m, _("Moment of the shear on the same part"))
M_2 = Quantity(
    "M_2", kNm_per_m, _("Moment across the wave, positive if it stretches the underside")
)

_TO_EDGE = r * (sin(theta_0) - sin(phi))
# The shear flow is w·t·r·(r·sin ψ − z_c·ψ)/I_c, and its lever arm is r·(1 − cos(ψ − φ)).
_OF_SINE = cos(phi) - cos(theta_0) - (beta * sin(phi) + sin(theta_0) * sin(beta)) / 2
_OF_ANGLE = (theta_0**2 - phi**2) / 2 - theta_0 * sin(beta) - cos(beta) + 1
_STEPS = (
    Formula(A, t * r * theta_0 + b_1 * h_1),
    Formula(z_1, r - f - h_1 / 2),
    Formula(z_c, (t * r**2 * sin(theta_0) + b_1 * h_1 * z_1) / A),
    Formula(
        I_arc,
        t
        * r
        * (
            r**2 * (theta_0 + sin(2 * theta_0) / 2)
            - 4 * r * z_c * sin(theta_0)
            + 2 * z_c**2 * theta_0
        ),
    ),
    Formula(I_c, I_arc + 2 * b_1 * h_1 * (h_1**2 / 12 + (z_c - z_1) ** 2)),
    Formula(w, 2 * (g * r * theta_0 + g_1)),
    Formula(T_1, w * b_1 * h_1**2 * (3 * (z_c - z_1) + h_1 / 2) / (6 * I_c)),
    Formula(beta, theta_0 - phi),
    Formula(M_0, -g * r**2 * (cos(phi) - cos(theta_0) - beta * sin(phi)) - g_1 * _TO_EDGE),
    Formula(M_T, w * t * r**3 * (r * _OF_SINE - z_c * _OF_ANGLE) / I_c + T_1 * _TO_EDGE),
    Formula(M_2, M_0 + M_T, slips=[Slip(M_0, _("The shear holds the slice up"))]),
)


@calculation(
    _("Bending across a long barrel vault"),
    results=[M_0, M_T, M_2],
    example={"l_2": 12, "f": 2, "t": 60, "b_1": 0.2, "h_1": 1.6, "g": 3, "g_1": 9},
    picture=slice_picture,
    sketch=barrel_sketch,
)
def barrel_slice(
    work: Worksheet,
    *,
    l_2: Width,
    f: Rise,
    t: Thickness,
    b_1: Annotated[float, length(b_1, 0.1, 0.5)],
    h_1: EdgeDepth,
    g: Annotated[float, Number(g, (1.5, 8), most=1e4)],
    g_1: Annotated[float, amount(g_1, 20)],
    phi: Annotated[float, Angle(phi, (0, 35), (0, 90))] = 0,
) -> None:
    """A single uncracked wave with free edge beams, at the angle `phi` from the crown."""
    work.heading(_("Shape and range of the method"))
    find_arc(work)
    at_most(work, "phi", work[theta_0], _("the point must lie on the shell"))
    work.note(_("This holds for a single uncracked wave that spans at least three widths."))
    work.write(_("Equilibrium of a slice"), *_STEPS)
