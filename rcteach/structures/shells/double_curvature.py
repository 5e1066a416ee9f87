"""A shallow shell of positive curvature on four diaphragms that are stiff only in their planes."""

import math
from typing import Annotated, NamedTuple

from sympy import cos, cosh, exp, pi, sin, sinh

from rcteach.codes import DEFAULT_CODE, Concrete, DesignCode, Steel
from rcteach.codes.quantities import E_cm, f_ctd, f_yd
from rcteach.derivation import (
    Check,
    Column,
    Eq,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Sum,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.units import kN_per_m, kNm_per_m, m, mm2_per_m, ratio
from rcteach.errors import InputError
from rcteach.structures.common.edge_effect import DECAY_LENGTH, s
from rcteach.structures.common.inputs import amount, length
from rcteach.structures.common.limits import at_most, check_range
from rcteach.structures.common.thin_shells import A_s, Thickness, r, t
from rcteach.structures.shells.pictures import shallow_picture, shallow_sketch
from rcteach.structures.shells.quantities import q, t_min
from rcteach.structures.shells.surfaces import SHALLOW, SideX, SideY, f_x, f_y, l_x, l_y, x, y
from rcteach.text import _

r_x = Quantity("r_x", m, _("Radius of curvature along x"))
r_y = Quantity("r_y", m, _("Radius of curvature along y"))
n = Column("n", ratio, _("Odd numbers"))
aspect = Quantity("aspect", ratio, _("Ratio of the sides, weighted by the radii"), "lambda")
xi = Quantity("xi", ratio, _("Place of the point along x, from 0 at the centre to π/2 at the edge"))
eta = Quantity("eta", ratio, _("The same along y"))
share = Quantity("share", ratio, _("Share of the load on the arches of one direction"), "k_N")
k_S = Quantity("k_S", ratio, _("Factor of the shear force"))
N_x = Quantity("N_x", kN_per_m, _("Force along x; tension is positive"))
N_y = Quantity("N_y", kN_per_m, _("Force along y; tension is positive"))
S = Quantity("S", kN_per_m, _("Shear force in the surface"))
N_1 = Quantity("N_1", kN_per_m, _("Greater principal force"))
N_2 = Quantity("N_2", kN_per_m, _("Lesser principal force"))
A_s_min = Quantity("A_s_min", mm2_per_m, _("Nominal mesh, 0.2 % of the section"))
x_M = Quantity("x_M", m, _("Distance of the greatest moment from a hinged edge"))
M_edge = Quantity("M_edge", kNm_per_m, _("Greatest moment near a hinged edge"))

_MOST_ASPECT = 10
_CORNER = 0.96  # of each half side
_CORNER_ZONE = 0.8
_DECAY = 16  # the last term has fallen by e to this power


class _Series(NamedTuple):
    """Waves run along one side, and die away from the two edges that are parallel to it."""

    aspect: Formula
    steps: tuple[Formula, ...]


def _series(waves: Quantity, across: Quantity, turned: bool) -> _Series:
    order = -1 if turned else 1
    (side, other_side), (radius, other_radius) = (l_x, l_y)[::order], (r_x, r_y)[::order]
    force, other_force = (N_x, N_y)[::order]
    size = 4 * sin(n * pi / 2, evaluate=False) / (pi * n * cosh(n * aspect * pi / 2))
    return _Series(
        Formula(aspect, other_side / side * sqrt(radius / other_radius)),
        (
            Formula(share, Sum(size * cos(n * waves) * cosh(n * aspect * across))),
            Formula(k_S, Sum(size * sin(n * waves) * sinh(n * aspect * across))),
            Formula(force, -q * radius * share),
            Formula.solved_from(
                Eq(N_x / r_x + N_y / r_y, -q),
                other_force,
                why=_("The arches of the two directions together carry the load"),
            ),
        ),
    )


_ALONG_X, _ALONG_Y = _series(xi, eta, False), _series(eta, xi, True)
_RISES = Formula(f_x, l_x**2 / (8 * r_x)), Formula(f_y, l_y**2 / (8 * r_y))
_PLACE = Formula(xi, pi * x / l_x), Formula(eta, pi * y / l_y)
_SHEAR = Formula(S, -q * sqrt(r_x * r_y) * k_S)
_MOHR = sqrt(((N_x - N_y) / 2) ** 2 + S**2)
_PRINCIPAL = (
    Formula(
        N_1,
        (N_x + N_y) / 2 + _MOHR,
        slips=[Slip(Max(N_x, N_y), _("The shear stretches the shell along a diagonal"))],
    ),
    Formula(N_2, (N_x + N_y) / 2 - _MOHR),
)
_CRACKS = Check(
    "cracks",
    f_ctd * t < N_1,
    why=_("Does the principal tension crack the shell?"),
    yes=_("yes"),
    no=_("no"),
)
_THICK_ENOUGH = Check(
    "thick_enough", 2 * f_ctd * t >= N_1, why=_("Beyond this tension the shell must be thickened")
)
_MESH = Formula(A_s_min, 0.002 * t)
_CORNER_STEEL = Formula(A_s, Max(N_1 / f_yd, A_s_min))
_MESH_ONLY = Formula(A_s, A_s_min, why=_("The nominal mesh is enough"))
_SHARPEST = Check("thin", t <= Min(r_x, r_y) / 20, why=_("The theory holds for a thin shell"))
_EDGE = (
    Formula(r, Max(r_x, r_y), why=_("The flatter edge bends more")),
    DECAY_LENGTH,
    Formula(x_M, pi * s / 4),
    Formula(M_edge, q * s**2 / 2 * exp(-x_M / s) * sin(x_M / s)),
)
_BUCKLING = Formula(t_min, sqrt(20 * q * r_x * r_y / E_cm))
_STABLE = Check("stable", t >= t_min, why=_("The shell must not buckle"))


@calculation(
    _("Shallow shell of positive curvature"),
    results=[N_x, N_y, S, N_1, N_2, A_s, M_edge, t_min],
    example={
        "l_x": 24,
        "l_y": 24,
        "r_x": 40,
        "r_y": 40,
        "t": 80,
        "q": 4,
        "x": 11,
        "y": 11,
        "concrete": "C30/37",
        "steel": "S500",
    },
    picture=shallow_picture,
    sketch=shallow_sketch,
)
def shallow(
    work: Worksheet,
    *,
    l_x: SideX,
    l_y: SideY,
    r_x: Annotated[float, length(r_x, 25, 80)],
    r_y: Annotated[float, length(r_y, 25, 80)],
    t: Thickness,
    q: Annotated[float, Number(q, (1, 8), most=1e4)],
    concrete: Concrete,
    steel: Steel,
    x: Annotated[float, amount(x, 12)] = 0,
    y: Annotated[float, amount(y, 12)] = 0,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """Membrane forces and steel at the point (x, y), the edge moment, and buckling."""
    work.write(_("Range of the method"), *_RISES)
    check_range(
        work, SHALLOW, _("The shell is not shallow, so these forces are only a rough guide.")
    )
    check_range(
        work, _SHARPEST, _("The shell is not thin, so these forces are only a rough guide.")
    )
    work.heading(_("Membrane forces"))
    _membrane_forces(work)
    work.write(_("Steel at this point"), _MESH)
    work.write(_CORNER_STEEL if work.decide(_CRACKS) else _MESH_ONLY, _THICK_ENOUGH)
    if min(x / l_x, y / l_y) < _CORNER_ZONE / 2:
        work.warn(_("Only this point is checked. The tension is greatest near the corners."))
    work.write(_("Edge bending and buckling"), *_EDGE, _BUCKLING, _STABLE)


def _membrane_forces(work: Worksheet) -> None:
    for place, side in (("x", l_x), ("y", l_y)):
        at_most(work, place, work[side] / 2, _("the point must lie on the shell"))
    if min(work[x] / work[l_x], work[y] / work[l_y]) > _CORNER / 2:
        raise InputError(
            _(
                "x and y: membrane shear has no limit at a corner. "
                "Keep the point at least 2 % of a side away from one of the two edges."
            )
        )
    places = [work.compute(formula) for formula in _PLACE]
    # Of the two series, this one converges faster.
    series = _ALONG_X if places[1] <= places[0] else _ALONG_Y
    stretch = work.compute(series.aspect)
    if not 1 / _MOST_ASPECT <= stretch <= _MOST_ASPECT:
        raise InputError(
            _(
                "l_x, l_y, r_x and r_y: one rise is over 100 times the other. "
                "Treat the shell as a barrel."
            )
        )
    to_edge = max(math.pi / 2 - min(places), (1 - _CORNER) * math.pi / 2)
    last = math.ceil(_DECAY / (stretch * to_edge)) | 1
    work.tabulate(n, tuple(map(float, range(1, last + 1, 2))))
    work.note(_("The sums run over the odd numbers $n$ from 1 to {last}.").fill(last=last))
    work.write(*series.steps, _SHEAR, *_PRINCIPAL)
