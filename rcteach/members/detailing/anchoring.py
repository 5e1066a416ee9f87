"""Passing a bar's force to the concrete: anchorage, laps and bends."""

from typing import Annotated

import sympy

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Concrete, Steel
from rcteach.codes.bars import ONE_BAR
from rcteach.codes.contracts import anchorage as a
from rcteach.codes.contracts.anchorage import A_bar, f_bd, l_0, l_b, l_b_rqd, l_bd
from rcteach.codes.materials import Form, Material
from rcteach.codes.quantities import diameter, f_ctd, f_yd, f_yk
from rcteach.derivation import (
    Check,
    Choice,
    Eq,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Switch,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import MPa, kN, mm
from rcteach.errors import bad_input
from rcteach.members.detailing.bar_pictures import bar_sketch, lap_picture, pull_out_picture
from rcteach.members.detailing.inputs import BarDiameter
from rcteach.text import _

l_s = Quantity("l_s", mm, _("Length of bar that lies in the concrete"))
l_bd_full = Quantity("l_bd_full", mm, _("Design anchorage length of a fully used bar"))
sigma_sd = Quantity("sigma_sd", MPa, _("Stress that the bar must carry"))
sigma_s_max = Quantity("sigma_s_max", MPa, _("Stress that this length can anchor"))
F_Rd = Quantity("F_Rd", kN, _("Force that this length can anchor"))
tau_b = Quantity("tau_b", MPa, _("Mean bond stress"))

DesignCode = Annotated[Code, CodeInput("anchorage")]
Bond = Annotated[str, Choice(_("Bond conditions"), {"good": _("good"), "poor": _("poor")})]
Shape = Annotated[
    str, Choice(_("End of the bar"), {"straight": _("straight"), "bent": _("bent or hooked")})
]
Force = Annotated[
    str, Choice(_("Force in the bar"), {"tension": _("tension"), "compression": _("compression")})
]
Method = Annotated[
    str, Choice(_("Method"), {"standard": _("the code's own"), "snb": _("SNB 5.03.01")})
]
Confinement = Annotated[float, Number(a.c_d, (10, 120))]
Utilisation = Annotated[float, Number(a.utilisation, (0.1, 1), most=1)]
Pressure = Annotated[float, Number(a.pressure, (0, 10), least=0)]
CrossingLinks = Annotated[float, Number(a.A_st, (0, 1000), least=0, plausible=(10, 1e4))]
LinkEffect = Annotated[float, Number(a.K, (0, 0.1), least=0, most=0.1)]
Saving = Annotated[float, Number(a.saving, (0, 30), least=0, most=30, plausible=(1, 30))]


def _held_by_bond(stress: Quantity, bond: Quantity, length: Quantity) -> sympy.Eq:
    return Eq(stress * ONE_BAR, bond * sympy.pi * diameter * length)


_BASIC_LENGTH = Formula.solved_from(
    _held_by_bond(f_yd, f_bd, l_b),
    l_b,
    cancel=True,
    why=_("Bond on the bar's surface balances the full force in its section"),
    clause="l_b",
    slips=[
        Slip({f_yd: f_yk}, _("Use $f_yd$, not $f_yk$")),
        Slip({f_bd: f_ctd}, _("Use the bond strength $f_bd$, not the tensile strength")),
    ],
)
_REQUIRED_LENGTH = Formula(
    l_b_rqd,
    a.utilisation * l_b,
    slips=[Slip(l_b, _("The bar is not fully used: $k_A$ is missing"))],
)
_AREA = Formula(A_bar, ONE_BAR)
_STRESS = Formula(sigma_sd, a.utilisation * f_yd)
_STRESS_REACHED = {
    full: Formula(sigma_s_max, f_yd * Min(l_s / full, 1), clause="part anchored")
    for full in (l_bd, l_bd_full)
}
_FORCE_REACHED = Formula(F_Rd, sigma_s_max * A_bar)
_MEAN_BOND = {
    anchored: Formula.solved_from(_held_by_bond(stress, tau_b, length), tau_b, cancel=True)
    for anchored, stress, length in ((True, sigma_sd, l_bd), (False, sigma_s_max, l_s))
}
_ANCHORED = Check(
    "anchored",
    l_s >= l_bd,
    why=_("Is the bar anchored?"),
    yes=_("The bar is anchored"),
    no=_("The bar is too short and may pull out"),
)


def _basic_length(work: Worksheet, steel: Material, shape: str, force: str) -> None:
    if force == "tension" and shape == "straight" and steel.form is Form.PLAIN:
        work.warn(_("A plain bar in tension needs a hook, a loop or welded cross bars."))
    if force == "compression" and shape == "bent":
        work.warn(_("A bend does not help to anchor a bar in compression."))
    if a.K in work and a.A_st not in work:
        raise bad_input("K", work[a.K], _("this also needs A_st, the area of the links."))
    work.write(_("Bond"), f_yd, f_bd)
    work.compute(_BASIC_LENGTH)
    if a.A_st in work:
        work.compute(_AREA)


@calculation(
    _("Anchorage length"),
    results=[f_bd, l_bd, F_Rd],
    example={"diameter": 20, "concrete": "C25/30", "steel": "S500"},
    picture=pull_out_picture,
    sketch=bar_sketch,
)
def anchorage(
    work: Worksheet,
    *,
    diameter: BarDiameter,
    concrete: Concrete,
    steel: Steel,
    bond: Bond = "good",
    shape: Shape = "straight",
    c_d: Confinement | None = None,
    force: Force = "tension",
    utilisation: Utilisation = 1,
    l_s: Annotated[float, Number(l_s, (50, 1600))] | None = None,
    pressure: Pressure | None = None,
    A_st: CrossingLinks | None = None,
    K: LinkEffect | None = None,
    welded: Annotated[bool, Switch(_("Welded cross bar"))] | None = None,
    saving: Saving | None = None,
    method: Method | None = None,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """How far a bar must run past the section that needs it, checked against `l_s` if given.

    `utilisation` is A_s,req/A_s,prov. The Eurocode shortens the length for `c_d`, `pressure`,
    links (`A_st` with `K`) and a `welded` cross bar; SP 63 by a `saving` of up to 30 %.
    `method="snb"` gives the course's SNB form.
    """
    if method not in (None, "standard"):
        code.switch_to(method, "method", work)
    _basic_length(work, steel, shape, force)
    work.heading(_("Anchorage"))
    fully_used = work.draft()
    work.compute(_REQUIRED_LENGTH)
    work.need(l_bd)
    work.write(_("Along the bar"), _STRESS)
    work.compute(_MEAN_BOND[l_s is None or _check_embedment(work, fully_used)])


def _check_embedment(work: Worksheet, fully_used: Worksheet) -> bool:
    partly_used = work[a.utilisation] < 1
    if partly_used:
        fully_used.state(a.utilisation, 1)
        fully_used.compute(_REQUIRED_LENGTH)
        work.state(l_bd_full, fully_used[l_bd])
    work.compute(_STRESS_REACHED[l_bd_full if partly_used else l_bd])
    work.write(_AREA, _FORCE_REACHED)
    return work.require(_ANCHORED)


@calculation(
    _("Lap length"),
    results=[l_0],
    example={"diameter": 16, "concrete": "C25/30", "steel": "S500", "lapped": 50},
    picture=lap_picture,
)
def lap(
    work: Worksheet,
    *,
    diameter: BarDiameter,
    concrete: Concrete,
    steel: Steel,
    lapped: Annotated[float, Number(a.lapped, (10, 100), most=100, plausible=(2, 100))] = 100,
    bond: Bond = "good",
    shape: Shape = "straight",
    c_d: Confinement | None = None,
    force: Force = "tension",
    utilisation: Utilisation = 1,
    pressure: Pressure | None = None,
    A_st: CrossingLinks | None = None,
    K: LinkEffect | None = None,
    saving: Saving | None = None,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """How far two bars must overlap, when `lapped` per cent of the bars are joined together."""
    _basic_length(work, steel, shape, force)
    work.write(_("The lap"), _REQUIRED_LENGTH, l_0)
    work.write(_("Placing the laps"), a.gap_max, a.gap_min, a.stagger)


_MANDREL = {
    False: Formula(a.mandrel_min, a.mandrel_bar),
    True: Formula(a.mandrel_min, Max(a.mandrel_bar, a.mandrel_concrete)),
}


@calculation(
    _("Mandrel for bending a bar"),
    results=[a.mandrel_min],
    example={"diameter": 20, "steel": "S500"},
)
def mandrel(
    work: Worksheet,
    *,
    diameter: BarDiameter,
    steel: Steel,
    F_bt: Annotated[float, Number(a.F_bt, (5, 500))] | None = None,
    a_b: Annotated[float, Number(a.a_b, (20, 200))] | None = None,
    concrete: Concrete | None = None,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The least inside diameter of a bend.

    With `F_bt`, `a_b` and `concrete`, the Eurocode also protects the concrete inside the bend.
    """
    if steel.prestressing:
        raise bad_input("steel", steel.name, _("these bends are for ordinary reinforcement."))
    bears = (F_bt is not None or a_b is not None) and bool(code.sets(work, a.mandrel_concrete))
    if bears and concrete is None:
        name, value = ("a_b", a_b) if F_bt is None else ("F_bt", F_bt)
        raise bad_input(name, value, _("the check of the concrete needs F_bt, a_b and concrete."))
    work.write(_("The bend"), a.mandrel_bar)
    work.compute(_MANDREL[bears])
