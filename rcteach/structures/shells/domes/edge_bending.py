"""Bending where a dome meets its ring, by the force method."""

from typing import Annotated

from sympy import cos, sin

from rcteach.derivation import Check, Eq, Formula, Number, Quantity, Worksheet, calculation
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import kN, kN_per_m, kNm, kNm2, kNm_per_m, m, m2, m3
from rcteach.structures.common import edge_effect as effect
from rcteach.structures.common.edge_effect import C_1, C_2, Delta_N, s, x
from rcteach.structures.common.inputs import amount
from rcteach.structures.common.limits import at_most, check_range
from rcteach.structures.common.thin_shells import r, t
from rcteach.structures.shells.domes import forces
from rcteach.structures.shells.domes.forces import N_2, D, Dome, H, U, p, phi_0
from rcteach.structures.shells.domes.pictures import dome_sketch, edge_picture
from rcteach.structures.shells.quantities import g, phi
from rcteach.text import _

A_r = Quantity("A_r", m2, _("Area of the ring's section"))
P = Quantity("P", kN, _("Prestress in the ring"))
P_0 = Quantity("P_0", kN, _("Prestress that makes the ring stretch as the free shell does"))
N_20 = Quantity("N_20", kN_per_m, _("Membrane hoop force at the edge"), "N_2_0")
a_11 = Quantity("a_11", m, _("Rotation of the edge under a unit moment"))
a_12 = Quantity("a_12", m2, _("Rotation under a unit thrust, and spread under a unit moment"))
a_22 = Quantity("a_22", m3, _("Spread of the edge under a unit thrust"))
a_r = Quantity("a_r", m3, _("Spread of the ring under a unit thrust"))
a_10 = Quantity("a_10", kNm, _("Rotation that must be undone"))
a_20 = Quantity("a_20", kNm2, _("Gap that must be closed"))
H_1 = Quantity("H_1", kN_per_m, _("Extra force on the edge, positive outwards"))
M_1 = Quantity("M_1", kNm_per_m, _("Moment at the edge, positive if it stretches the inner face"))
M = Quantity("M", kNm_per_m, _("Moment, positive if it stretches the inner face"))
M_r = Quantity("M_r", kNm, _("Moment in the ring"))

_MEMBRANE = (
    Formula(H, forces.meridian_force(phi_0) * cos(phi_0)),
    Formula(N_20, r * forces.normal_load(phi_0) - forces.meridian_force(phi_0)),
)
_LOCAL = Check(
    "local", 3 * s <= r * phi_0, unit=m, why=_("The edge effect must die away within the shell")
)
_SHELL = (
    Formula(a_11, s),
    Formula(a_12, s**2 * sin(phi_0) / 2),
    Formula(a_22, s**3 * sin(phi_0) ** 2 / 2),
    Formula(a_10, -(s**4) * sin(phi_0) * (2 * g + 3 * p * cos(phi_0)) / (4 * r)),
)
_SHELL_GAP = s**4 * sin(phi_0) * N_20 / (4 * r)
_RING_SPREAD = Formula(a_r, t**3 * D**2 / (48 * A_r))


def _compatibility(ring: Operand, prestress: Operand) -> tuple[Formula, ...]:
    moment = (a_10 - a_12 * H_1) / a_11
    return (
        Formula(a_20, _SHELL_GAP + ring * (H - 2 * prestress / D)),
        Formula.solved_from(
            Eq(a_12 * moment + (a_22 + ring) * H_1, a_20),
            H_1,
            why=_("The edge spreads as far as the ring does"),
        ),
        Formula.solved_from(
            Eq(a_11 * M_1 + a_12 * H_1, a_10), M_1, why=_("The edge does not turn")
        ),
    )


_RIGID, _ELASTIC = _compatibility(0, 0), (_RING_SPREAD, *_compatibility(a_r, P))
_RING = (
    Formula.solved_from(Eq(2 * U, (H - H_1) * D), U, why=forces.HALF_RING),
    Formula(M_r, M_1 * D / 2),
)
_BEST_PRESTRESS = Formula(P_0, H * D / 2 + N_20 * A_r / t)
_ALONG_MERIDIAN = (
    Formula(C_2, 2 * r * M_1 / s**2),
    Formula(C_1, -2 * r * H_1 * sin(phi_0) / s - C_2),
    Formula(phi, phi_0 - x / r),
    effect.DISTURBANCE,
    Formula(N_2, r * forces.normal_load(phi) - forces.meridian_force(phi) + Delta_N),
    effect.moment(M),
)


@calculation(
    _("Bending at the edge of a dome"),
    results=[M_1, H_1, U, P_0],
    example={"D": 30, "f": 6, "t": 80, "g": 3, "A_r": 0.2},
    picture=edge_picture,
    sketch=dome_sketch,
)
def edge(
    work: Worksheet,
    *,
    dome: Dome,
    p: Annotated[float, amount(p, 4)] = 0,
    A_r: Annotated[float, Number(A_r, (0.05, 1), least=1e-4, most=1e4)] | None = None,
    P: Annotated[float, amount(P, 1000)] = 0,
    x: Annotated[float, amount(x, 5)] = 0,
) -> None:
    """The ring does not turn. Without its area `A_r` it does not stretch either.

    M and N_2 are at the distance `x` from the edge, along a meridian.
    """
    forces.find_sphere(work)
    at_most(work, "x", work[r] * work[phi_0], _("the point must lie on the shell"))
    work.compute(effect.DECAY_LENGTH)
    check_range(work, _LOCAL, _("The shell is too short for the edge effect to die away."))
    work.heading(_("Compatibility of the shell and the ring"))
    work.note(_("Each displacement is multiplied by the bending stiffness of the shell."))
    work.write(*_MEMBRANE, *_SHELL, *(_RIGID if A_r is None else _ELASTIC), *_RING)
    if A_r is None:
        work.warn(
            _(
                "The ring is taken as rigid, and P is not used. A real ring stretches "
                "and bends the shell far more: give its area A_r."
            )
        )
    else:
        work.compute(_BEST_PRESTRESS)
        work.note(_("The ring is uncracked, does not turn, and meets the shell at its centroid."))
    work.write(_("Forces at the distance $x$"), *_ALONG_MERIDIAN)
