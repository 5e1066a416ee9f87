"""Links that open out, zone by zone, as the shear falls away from a support."""

import math
from functools import cache
from typing import Annotated

import sympy

from rcteach.codes import DEFAULT_CODE, Concrete, Steel
from rcteach.codes.contracts.actions import p_d
from rcteach.codes.contracts.detailing import link
from rcteach.codes.contracts.shear import (
    ONE_LEG,
    A_sw,
    V_Rd,
    V_Rdc,
    V_Rdmax,
    cot_theta,
    rho_w_min,
    s,
    s_lim,
    s_max,
    z,
)
from rcteach.codes.quantities import V_Ed, b, d, f_yd, f_yk, f_ywd
from rcteach.derivation import (
    Check,
    Derivation,
    Eq,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import Unit, kN, m, mm, mm2
from rcteach.members.common import beam
from rcteach.members.common.trial import area_of
from rcteach.members.shear.inputs import AnchoredSteel
from rcteach.project.steps import common as c
from rcteach.text import Text, _

COT_40 = 1 / math.tan(math.radians(40))
_MOST_ZONES = 20

_a_w = Quantity("a_w", m, _("Length over which the concrete alone is not enough"))
_V_0 = Quantity("V_0", kN, _("Shear at the distance $d$ from the support"))
_A_req = Quantity("A_sw_req", mm2, _("Area of one link that the shear needs"))
a_l = Quantity("a_l", mm, _("Shift of the envelope, since inclined cracks stretch the bars"))

SHIFT = Formula(a_l, z * cot_theta / 2, ref="EN 1992-1-1, 9.2.1.3")
_TRUSS_SLIPS = [
    Slip({cot_theta: 1 / cot_theta}, _("This is the cotangent, not the tangent")),
    Slip({z: d}, _("The truss is as deep as the lever arm $z$, not $d$")),
    Slip({f_ywd: f_yd}, _("Use the links' design strength $f_ywd$, not $f_yd$")),
    Slip({f_ywd: 0.8 * f_yk}, _("The course takes $f_ywd$ as 0.8 of $f_yd$, not of $f_yk$")),
]


def _carried(area: Quantity, spacing: Quantity, shear: Quantity) -> sympy.Eq:
    return Eq(area * z * f_ywd * cot_theta / spacing, shear)


_LENGTH = Formula(_a_w, Max(V_Ed - V_Rdc, 0) / p_d)
_AT_THE_SUPPORT = Slip(V_Ed, _("Links are sized for the shear at $d$ from the support"))
_FIRST_ZONE = [
    Formula(_V_0, Max(V_Ed - p_d * d, 0), slips=[_AT_THE_SUPPORT]),
    Formula.solved_from(_carried(_A_req, s, _V_0), _A_req, clause="truss", slips=_TRUSS_SLIPS),
    Formula(A_sw, 2 * area_of(link), slips=[Slip(area_of(link), ONE_LEG.message)]),
]
_ENOUGH = Check(
    "enough_links", A_sw >= _A_req, why=_("Are two legs enough?"), no=_("The links are too thin")
)
_STRUTS = Check(
    "struts_hold",
    V_Ed <= V_Rdmax,
    why=_("Do the struts carry the shear?"),
    yes=_("The struts hold"),
    no=_("The struts crush"),
)
_WIDEST = Formula(
    s_lim, Max(50 * sympy.floor(Min(s_max, A_sw / (rho_w_min * b)) / 50), 50), empirical=True
)


@cache
def _zone(number: int) -> tuple[Formula, ...]:
    def named(name: str, unit: Unit, meaning: Text) -> Quantity:
        return Quantity(f"{name}_{number}", unit, meaning.fill(number=number))

    x = named("x", mm, _("End of zone {number}"))
    shear = named("V", kN, _("Least shear in zone {number}"))
    needed = named("s_req", mm, _("Spacing that zone {number} needs"))
    taken = named("s", mm, _("Spacing in zone {number}"))
    return (
        Formula(x, d + number * z * cot_theta),
        Formula(shear, V_Ed - p_d * x),
        Formula.solved_from(_carried(A_sw, needed, shear), needed, slips=[ONE_LEG, *_TRUSS_SLIPS]),
        Formula(taken, Min(Max(50 * sympy.floor(needed / 50), 50), s_lim), empirical=True),
    )


@calculation(
    _("Links of a secondary beam"),
    results=[_A_req, V_Rdmax, s_lim],
    example={
        "V_Ed": 169.5, "p_d": 44.65, "b": 200, "d": 507, "A_sl": "2Ø16", "link": 8,
        "concrete": "C20/25", "steel": "S500",
    },
)  # fmt: skip
def beam_links(
    work: Worksheet,
    *,
    V_Ed: Annotated[float, Number(V_Ed.reworded(_("Shear at the support")), (50, 300))],
    p_d: c.DesignLoad,
    b: beam.Width,
    d: beam.EffectiveDepth,
    A_sl: AnchoredSteel,
    link: Annotated[float, Number(link, (6, 12))],
    concrete: Concrete,
    steel: Steel,
    s: Annotated[float, Number(s.reworded(_("Spacing beside the support")), (75, 200))] = 100,
    cot_theta: Annotated[float, Number(cot_theta, (1, 2.5))] = COT_40,
    code: c.CourseCode = DEFAULT_CODE,
) -> None:
    """Upright links of two legs under a uniform load. The struts lie at 40° unless told otherwise.

    Each zone is one strut long, and is sized for its least shear.
    """
    work.need(V_Rdc)
    work.compute(_LENGTH)
    work.write(_("Links beside the support"), *_FIRST_ZONE, _ENOUGH, V_Rd)
    work.require(_STRUTS)
    work.write(_("Further from the support"), SHIFT, _WIDEST)
    reached = d
    for number in range(1, _MOST_ZONES):
        place, shear, *spacings = _zone(number)
        if reached >= 1000 * work[_a_w]:
            break
        reached = work.compute(place)
        if work.compute(shear) <= 0:
            break
        work.write(*spacings)


def zones(links: Derivation) -> list[tuple[float, float]]:
    """Where each spacing ends, from the support, and that spacing. The last runs on."""
    found = [(links["d"], min(links["s"], links["s_lim"]))]
    while f"s_{len(found)}" in links:
        found.append((links[f"x_{len(found)}"], links[f"s_{len(found)}"]))
    return [*found, (math.inf, links["s_lim"])]
