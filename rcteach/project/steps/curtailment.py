"""Where a bar may end or bend, and whether the bars that are left cover the envelope."""

from typing import Annotated

import sympy

from rcteach.codes.contracts.anchorage import l_bd
from rcteach.codes.contracts.bending import M_Rd
from rcteach.codes.contracts.shear import z
from rcteach.codes.quantities import A_s, M_Ed, V_Ed, d, diameter, f_yd
from rcteach.derivation import Check, Formula, Max, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.units import MPa, kN, kNm, mm
from rcteach.members.common import beam
from rcteach.project.steps import common as c
from rcteach.project.steps.links import a_l
from rcteach.text import _

_x_1 = Quantity("x_1", mm, _("Last point of the envelope that needs the bar, from the support"))
_x_2 = Quantity("x_2", mm, _("Next point of the envelope"))
_M_1 = Quantity("M_1", kNm, _("Moment at the first of those points"))
_M_2 = Quantity("M_2", kNm, _("Moment at the second"))
_x_th = Quantity("x_th", mm, _("Theoretical cut-off point, where the other bars are just enough"))
_x_req = Quantity("x_req", mm, _("Nearest place at which the bar may end"))
_x_bend = Quantity("x_bend", mm, _("Top of the bend, from the support"), "x_b")
_x_end = Quantity("x_end", mm, _("End of the bar, from the support"))


def _distance(quantity: Quantity) -> Number:
    return Number(quantity, (0, 5000), least=0)


def _moment(quantity: Quantity) -> Number:
    return Number(quantity, (0, 500), least=-1e6, plausible=(0, 1e6))


_CROSSING = Formula(_x_th, _x_1 + (_x_2 - _x_1) * (_M_1 - M_Rd) / (_M_1 - _M_2))
_END = Formula(
    _x_req,
    _x_th + a_l + l_bd,
    slips=[
        Slip({a_l: 0}, _("Shift the envelope by $a_l$ first")),
        Slip({l_bd: 0}, _("The bar must be anchored beyond the point that needs it")),
    ],
)
_LONG_ENOUGH = Check(
    "long_enough",
    _x_end >= _x_req,
    why=_("Does the bar reach far enough?"),
    no=_("The bar ends too soon: the material diagram cuts the envelope"),
)
_BEND = Formula(
    _x_bend, 50 * sympy.ceiling(Max(_x_th + a_l, c.b_main / 2 + d / 2) / 50), empirical=True
)


@calculation(
    _("Cut-off point of a bar"),
    results=[_x_th, _x_req, _x_bend],
    example={
        "x_1": 1240, "M_1": 56, "x_2": 2480, "M_2": 20, "M_Rd": 48, "a_l": 272, "l_bd": 1100,
        "x_end": 2900,
    },
)  # fmt: skip
def cut_off(
    work: Worksheet,
    *,
    x_1: Annotated[float, _distance(_x_1)],
    M_1: Annotated[float, _moment(_M_1)],
    x_2: Annotated[float, _distance(_x_2)],
    M_2: Annotated[float, _moment(_M_2)],
    M_Rd: Annotated[float, _moment(M_Rd.reworded(_("Resistance of the other bars")))],
    a_l: Annotated[float, _distance(a_l)],
    l_bd: Annotated[float, _distance(l_bd)] | None = None,
    x_end: Annotated[float, _distance(_x_end)] | None = None,
    b_main: c.MainWidth | None = None,
    d: beam.EffectiveDepth | None = None,
) -> None:
    """With `l_bd` the bar is cut off; with `b_main` and `d` it is bent down."""
    work.heading(_("Cut-off point of a bar"))
    if M_1 > M_Rd >= M_2:
        work.compute(_CROSSING)
    else:
        work.state(_x_th, x_1 if M_Rd >= M_1 else x_2)
    work.compute(_BEND if l_bd is None else _END)
    if x_end is not None:
        work.require(_LONG_ENOUGH)


_force = Quantity("F_E", kN, _("Pull in the bars at the wall"))
_stress = Quantity("sigma_sd", MPa, _("Stress that the bar must carry"))
_length = Quantity("l_req", mm, _("Length that they need beyond the face of the wall"))
_hook = Quantity("hook", mm, _("Part of that length that must be turned up"), "l_h")
_AT_THE_WALL = [
    Formula(_force, V_Ed * a_l / z, ref="EN 1992-1-1, 9.2.1.4"),
    Formula(_stress, _force / A_s),
    Formula(_length, Max(l_bd * _stress / f_yd, 10 * diameter)),
    Formula(
        _hook,
        100 * sympy.ceiling(Max(_length - (c.bearing - c.END_COVER), 0) / 100),
        empirical=True,
    ),
]


@calculation(
    _("Anchorage at the wall"),
    results=[_length, _hook],
    example={
        "V_Ed": 113, "a_l": 272, "z": 456, "A_s": "2Ø16", "diameter": 16, "l_bd": 750, "f_yd": 435,
        "bearing": 250,
    },
)  # fmt: skip
def wall_anchorage(
    work: Worksheet,
    *,
    V_Ed: Annotated[float, Number(V_Ed, (50, 500))],
    a_l: Annotated[float, _distance(a_l)],
    z: Annotated[float, _distance(z)],
    A_s: beam.TensionSteel,
    diameter: Annotated[float, Number(diameter, (12, 32))],
    l_bd: Annotated[float, _distance(l_bd)],
    f_yd: Annotated[float, Number(f_yd, (200, 500))],
    bearing: Annotated[float, _distance(c.bearing)],
) -> None:
    work.write(_("Anchorage at the wall"), *_AT_THE_WALL)


_COVERED = Check(
    "covered",
    M_Ed <= M_Rd,
    why=_("Does the material diagram cover the shifted envelope, even at its tightest place?"),
    yes=_("The envelope is covered everywhere"),
    no=_("The material diagram cuts the envelope"),
)


@calculation(_("Material diagram"), results=[], example={"x": 2500, "M_Ed": 160, "M_Rd": 175})
def coverage(
    work: Worksheet,
    *,
    x: Annotated[
        float, Number(Quantity("x", mm, _("Tightest place, from the wall")), (0, 2e4), least=0)
    ],
    M_Ed: Annotated[float, _moment(M_Ed)],
    M_Rd: Annotated[float, _moment(M_Rd)],
) -> None:
    work.require(_COVERED)
