"""A parabolic arch is a simple beam whose moment the thrust takes away."""

from functools import cache
from typing import Annotated, NamedTuple

from sympy import atan, cos, log, sin

from rcteach.derivation import (
    Derivation,
    Derivative,
    Eq,
    Formula,
    Inputs,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.algebra import total
from rcteach.derivation.charts import spread
from rcteach.derivation.units import kN, kNm, m, m2, m4, rad, ratio
from rcteach.drawing import Picture
from rcteach.errors import bad_input
from rcteach.structures.common.evaluation import evaluate
from rcteach.structures.common.limits import require_smaller
from rcteach.structures.halls.arches.loading import LOADS, F, a, f, p, s, x
from rcteach.structures.halls.arches.pictures import Station, arch_picture
from rcteach.structures.halls.quantities import L, q
from rcteach.text import _

I_c = Quantity("I_c", m4, _("Second moment of area of the rib"))
A_c = Quantity("A_c", m2, _("Area of the rib"))
A_t = Quantity("A_t", m2, _("Area of the tie, transformed to the rib's concrete"))
P = Quantity("P", kN, _("Prestress of the tie"))
t = Quantity("t", ratio, _("Slope of the axis at a springing"))
rho = Quantity("rho", ratio, _("Mean of cos² φ over the span"))
chi = Quantity(
    "chi", ratio, _("Share of the thrust left as the rib shortens and the tie stretches")
)
H_P = Quantity("H_P", kN, _("Part of the prestress that passes to the rib"))
H = Quantity("H", kN, _("Thrust, which a tie or the abutments take"))
M_c = Quantity("M_c", kNm, _("Moment of a simple beam at midspan"))
y = Quantity("y", m, _("Height of the axis"))
phi = Quantity("phi", rad, _("Slope of the axis"))
M_0 = Quantity("M_0", kNm, _("Moment in a simple beam"))
V_0 = Quantity("V_0", kN, _("Shear in a simple beam"))
M = Quantity("M", kNm, _("Moment in the arch"))
N = Quantity("N", kN, _("Compression in the arch"))
V = Quantity("V", kN, _("Shear in the arch"))
S = Quantity("S", m, _("Length of the axis"))
l_0 = Quantity("l_0", m, _("Buckling length in the plane of the arch"))

_AXIS = 4 * f * x * (L - x) / L**2
_GRADE = 4 * f * (L - 2 * x) / L**2  # tan φ, written out so that a zero shear prints simply
_SLOPE = Formula(t, 4 * f / L)
_HEIGHT = Formula(y, _AXIS)
_ANGLE = Formula.derived(phi, atan(Derivative(_AXIS, x), evaluate=False))
_MOMENT = Formula(M, M_0 - H * y, slips=[Slip(M_0, _("The thrust takes most of this moment away"))])
_FORCES = (
    _MOMENT,
    Formula(
        N, H * cos(phi) + V_0 * sin(phi), slips=[Slip(H, _("The axis slopes at this section"))]
    ),
    Formula(
        V,
        (V_0 - H * _GRADE) * cos(phi),
        slips=[Slip((V_0 + H * _GRADE) * cos(phi), _("The thrust reduces the shear"))],
    ),
)
_ARC = Formula(S, L / 2 * (sqrt(1 + t**2) + log(t + sqrt(1 + t**2)) / t))
_RHO = Formula(rho, atan(t) / t)
_SHORTENING = {
    tied: Formula(chi, 1 / (1 + 15 * I_c / (8 * f**2) * (rho / A_c + (1 / A_t if tied else 0))))
    for tied in (False, True)
}
_PRESTRESS = Formula(H_P, chi * P * 15 * I_c / (8 * f**2 * A_t))
_CROWN_HINGE = Formula.solved_from(
    Eq(M_c - H * f, 0), H, why=_("The hinge at the crown carries no moment")
)
_BUCKLING = {2: Formula(l_0, 0.54 * S), 3: Formula(l_0, 0.59 * S)}


class _Loaded(NamedTuple):
    """The formulas with only those loads that act."""

    moment: Formula
    at_crown: Formula
    shear: Formula
    shear_past_load: Formula
    thrust: Formula
    prestressed_thrust: Formula


@cache
def _formulas(acting: tuple[Quantity, ...]) -> _Loaded:
    loads = [LOADS[each] for each in acting]
    shear = total(*(load.shear for load in loads))
    thrust = chi * total(*(load.thrust for load in loads)) * L / f
    halved = [Slip({s: 2 * s}, _("The snow lies on only half of the span"))]
    return _Loaded(
        Formula(M_0, total(*(load.moment for load in loads))),
        Formula(M_c, total(*(load.at_crown for load in loads)), slips=halved),
        Formula(V_0, shear),
        Formula(V_0, shear - F),
        Formula(H, thrust, slips=halved),
        Formula(H, thrust + H_P),
    )


def _acting(work: Worksheet) -> tuple[Quantity, ...]:
    if F in work and work[F] and a not in work:
        raise bad_input(F.name, work[F], _("a point load also needs its place, a."))
    require_smaller(work, "a", "L", or_equal=True)
    require_smaller(work, "x", "L", or_equal=True)
    return tuple(each for each in LOADS if each is q or work.get(each, 0))


def _stations(work: Worksheet | Derivation, beam: Formula, places: list[float]) -> list[Station]:
    found = []
    for place in places:
        height, simple = (evaluate(formula, {x: place}, work) for formula in (_HEIGHT, beam))
        found.append(Station(place, height, evaluate(_MOMENT, {M_0: simple, y: height}, work)))
    return found


def _cut(work: Worksheet, loaded: _Loaded, hinges: int) -> None:
    work.heading(_("Forces at a section"))
    if x not in work:
        # The quarter point comes first, so that it is taken when all moments are zero.
        places = [work[L] / 4, *spread(0, work[L], 200), work.get(a, 0)]
        stations = _stations(work, loaded.moment, places)
        worst = max(stations, key=lambda station: float(f"{abs(station.moment):.9g}"))
        work.state(x, worst.x, why=_("Where the moment is largest, to 1/200 of the span"))
    past_load = work.get(F, 0) and work[x] > work[a]
    shear = loaded.shear_past_load if past_load else loaded.shear
    work.write(_HEIGHT, _ANGLE, loaded.moment, shear, *_FORCES)
    work.write(_("For the design of the rib"), _SLOPE, _ARC, _BUCKLING[hinges])


def _picture(work: Derivation, hinges: int) -> Picture:
    places = sorted([*spread(0, work["L"], 72), work.get("a", 0)])
    if "M" not in work:
        axis = [Station(place, evaluate(_HEIGHT, {x: place}, work), 0) for place in places]
        return arch_picture(work, axis, hinges)
    beam = work.step("M_0").source
    assert isinstance(beam, Formula)
    return arch_picture(work, _stations(work, beam, places), hinges)


Snow = Annotated[float, Number(s, (0, 30), least=0)]
Fill = Annotated[float, Number(p, (0, 30), least=0)]
PointLoad = Annotated[float, Number(F, (0, 200), least=0)]
LoadPlace = Annotated[float, Number(a, (0, 36), least=0)]
Place = Annotated[float, Number(x, (0, 36), least=0)]


class _Arch(Inputs):
    """Its span and rise, and the load on its whole span."""

    L: Annotated[float, Number(L, (18, 60))]
    f: Annotated[float, Number(f, (3, 12))]
    q: Annotated[float, Number(q, (0, 80), least=0)]


class _PartLoads(Inputs):
    """Snow on half the span, fill over the haunches, and a point load."""

    s: Snow = 0
    p: Fill | None = None
    F: PointLoad | None = None
    a: LoadPlace | None = None


_ARCH = {"L": 36, "f": 6, "q": 30, "s": 10}


@calculation(
    _("Three-hinged arch or vault"),
    results=[H, M, N, V],
    example=_ARCH,
    picture=lambda work: _picture(work, 3),
    sketch=lambda work: _picture(work, 3),
)
def three_hinged(
    work: Worksheet,
    *,
    arch: _Arch,
    loads: _PartLoads,
    x: Place | None = None,
) -> None:
    """Forces at `x`, or where the moment is largest. For a vault, load a strip one metre wide."""
    loaded = _formulas(_acting(work))
    work.heading(_("The thrust"))
    work.note(_("This holds for vertical loads on plan, level supports and small deflections."))
    if 10 * arch.f < arch.L:
        work.warn(_("The rise is under a tenth of the span: deflection adds much to the thrust."))
    work.write(loaded.at_crown, _CROWN_HINGE)
    _cut(work, loaded, 3)


@calculation(
    _("Two-hinged arch or vault"),
    results=[H, M, N, V],
    example={**_ARCH, "I_c": 0.02, "A_c": 0.24, "A_t": 0.09},
    picture=lambda work: _picture(work, 2),
    sketch=lambda work: _picture(work, 2),
)
def two_hinged(
    work: Worksheet,
    *,
    arch: _Arch,
    I_c: Annotated[float, Number(I_c, (0.002, 0.1), plausible=(1e-5, 10))],
    A_c: Annotated[float, Number(A_c, (0.1, 0.8))],
    A_t: Annotated[float, Number(A_t, (0.01, 0.2))] | None = None,
    P: Annotated[float, Number(P, (0, 2000), least=0)] | None = None,
    loads: _PartLoads,
    x: Place | None = None,
) -> None:
    """As `three_hinged`. Without a tie `A_t`, the abutments do not move."""
    acting = _acting(work)
    if P and A_t is None:
        raise bad_input("P", P, _("prestress needs a tie: give A_t."))
    loaded = _formulas(acting)
    work.heading(_("The thrust"))
    work.note(_("This holds for vertical loads on plan, level supports and small deflections."))
    if not 3 <= arch.L / arch.f <= 10:
        work.warn(_("These factors of the thrust are for a span of 3 to 10 times the rise."))
    work.write(_SLOPE, _RHO, _SHORTENING[A_t is not None], *(LOADS[each].factor for each in acting))
    work.write(*((_PRESTRESS, loaded.prestressed_thrust) if P else (loaded.thrust,)))
    _cut(work, loaded, 2)
