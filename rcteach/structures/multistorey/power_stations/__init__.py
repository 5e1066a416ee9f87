"""The prestressed containment of a nuclear power station, and its steel liner."""

from typing import Annotated

import sympy

from rcteach.derivation import (
    Balance,
    Check,
    Eq,
    Formula,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.units import MPa, kN, kN_per_m, m, mm, ratio
from rcteach.structures.multistorey.power_stations.pictures import (
    liner_picture,
    ring_picture,
    stations_picture,
)
from rcteach.text import _

__all__ = ["containment", "liner", "stations_picture"]

D = Quantity("D", m, _("Inside diameter of the containment"))
t = Quantity("t", mm, _("Thickness of the wall"))
p = Quantity("p", MPa, _("Pressure inside in an accident"))
P = Quantity("P", kN, _("Force in one tendon after all losses"))
N_ring = Quantity("N_ring", kN_per_m, _("Tension round the ring"), "N_r")
N_up = Quantity("N_up", kN_per_m, _("Tension up the wall"), "N_z")
s_ring = Quantity("s_ring", mm, _("Greatest spacing of the ring tendons"), "s_r")
s_up = Quantity("s_up", mm, _("Greatest spacing of the upright tendons, at the inner face"), "s_z")
sigma_c = Quantity("sigma_c", MPa, _("Ring compression in the concrete with no pressure inside"))

_CONTAINMENT = [
    Formula.solved_from(
        Eq(2 * N_ring, p * D),
        N_ring,
        why=_("Two cuts through the wall hold half the ring"),
        slips=[Slip(p * D, _("Half the ring is held on both sides"))],
    ),
    Formula.solved_from(
        Eq(sympy.pi * D * N_up, p * sympy.pi * D**2 / 4),
        N_up,
        cancel=True,
        why=_("The wall holds the dome down; its weight is left out"),
    ),
    Formula(s_ring, P / N_ring),
    Formula(s_up, P / N_up),
    Formula(sigma_c, N_ring / t),
]


@calculation(
    _("Prestress of a containment"),
    results=[N_ring, N_up, s_ring, sigma_c],
    example={"D": 45, "t": 1200, "p": 0.4, "P": 7000},
    picture=ring_picture,
    sketch=ring_picture,
)
def containment(
    work: Worksheet,
    *,
    D: Annotated[float, Number(D, (20, 60))],
    t: Annotated[float, Number(t, (600, 1500))],
    p: Annotated[float, Number(p, (0.1, 0.8))],
    P: Annotated[float, Number(P, (3000, 12000))],
) -> None:
    """The tendons that just cancel the membrane tension in a closed cylinder."""
    work.heading(_("Prestress of a containment"))
    work.note(_("This holds far from the base, the dome and any opening, and leaves out heat."))
    work.write(*_CONTAINMENT)
    if t / 1000 > D / 20:
        work.warn(_("The wall is thicker than 1/20 of the diameter: its stress is not even."))


length = Quantity("length", mm, _("Distance between the liner's anchors"), "l")
t_s = Quantity("t_s", mm, _("Thickness of the liner"))
E = Quantity("E", MPa, _("Elastic modulus of the steel"))
sigma = Quantity("sigma", MPa, _("Mean compression in the liner"))
sigma_cr = Quantity("sigma_cr", MPa, _("Euler's stress for a strip with hinged ends"))
k = Quantity("k", ratio, _("Sine of half the slope at the strip's ends"))
y = Quantity("y", mm, _("Height of the bulge"))
sigma_max = Quantity("sigma_max", MPa, _("Greatest stress, if the steel stays elastic"))

_EULER = Formula(sigma_cr, sympy.pi**2 * E * t_s**2 / (12 * length**2))
_FLAT = Check(
    "stays_flat",
    sigma <= sigma_cr,
    why=_("Does the liner stay against the concrete?"),
    yes=_("The liner stays flat"),
    no=_("The liner buckles"),
)
# The complete elliptic integral K(k) over π/2, as its series.
_ELASTICA = Balance(
    "elastica",
    Eq(
        1 + k**2 / 4 + 9 * k**4 / 64 + 25 * k**6 / 256 + 1225 * k**8 / 16384, sqrt(sigma / sigma_cr)
    ),
    unit=ratio,
    why=_("A bent strip keeps its length, which ties its slope to the load"),
)
_BULGE = Formula(y, 2 * k * length / (sympy.pi * sqrt(sigma / sigma_cr)))
_STRESS = Formula(sigma_max, sigma * (1 + 6 * y / t_s))
_FARTHEST = 1.3  # of Euler's stress; up to here the series gives the bulge within 0.5 %
_STRONGEST_PLATE = 500  # MPa


@calculation(
    _("Buckling of a steel liner"),
    results=[sigma_cr, y, sigma_max],
    example={"length": 250, "t_s": 4, "sigma": 40},
    picture=liner_picture,
)
def liner(
    work: Worksheet,
    *,
    length: Annotated[float, Number(length, (100, 400))],
    t_s: Annotated[float, Number(t_s, (3, 10))],
    sigma: Annotated[float, Number(sigma, (10, 200))],
    E: Annotated[float, Number(E, (190000, 210000))] = 210000,
) -> None:
    """A narrow elastic strip between two anchors, up to and a little beyond its buckling load."""
    work.heading(_("Buckling of a steel liner"))
    critical = work.compute(_EULER)
    if work.require(_FLAT) or sigma <= critical:
        work.state(y, 0)
    elif sigma > _FARTHEST * critical:
        work.note(
            _("The stress is over 1.3 times Euler's. The strip folds, and no bulge is computed.")
        )
        return
    else:
        work.iterate(k, _ELASTICA, between=(0, 1), follow=lambda sheet: None)
        work.compute(_BULGE)
    if work.compute(_STRESS) > _STRONGEST_PLATE:
        work.warn(
            _("A liner's steel yields before this stress, so the elastic result is only a sign.")
        )
