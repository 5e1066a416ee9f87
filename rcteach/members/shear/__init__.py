"""Shear: members without links, with links, and the links that a shear force needs."""

from typing import Annotated

import sympy

from rcteach.codes import DEFAULT_CODE, Code, Concrete
from rcteach.codes.contracts.cage import s_t_max
from rcteach.codes.contracts.shear import (
    Delta_F_td,
    V_Rd,
    V_Rdc,
    V_Rdmax,
    V_Rds,
    a_sw,
    cot_theta,
    s,
)
from rcteach.codes.quantities import V_Ed
from rcteach.codes.quantities import b as width
from rcteach.derivation import Formula, Number, Worksheet, calculation
from rcteach.members.common import beam
from rcteach.members.common import links as _links
from rcteach.members.shear import inputs
from rcteach.members.shear.moment import inclined_moment
from rcteach.members.shear.picture import beam_sketch, shear_picture
from rcteach.text import _

__all__ = ["concrete", "inclined_moment", "links", "reinforcement"]

_WIDEST_FOR_TWO_LEGS = 450  # mm


_LEGS_ACROSS = Formula(
    _links.legs,
    sympy.ceiling((width - 50) / s_t_max, evaluate=False) + 1,
    why=_("Enough legs across the web, with the outer ones 25 mm from its faces"),
    empirical=True,
)
_CARRIED = {each: _links.shear_check("strong_enough", each) for each in (V_Rd, V_Rdc)}


@calculation(
    _("Shear resistance without links"),
    results=[V_Rdc, V_Rd],
    example={"b": 300, "d": 550, "A_sl": "3Ø25", "concrete": "C25/30"},
    picture=shear_picture,
    sketch=beam_sketch,
)
def concrete(
    work: Worksheet,
    *,
    b: beam.Width,
    d: beam.EffectiveDepth,
    A_sl: inputs.AnchoredSteel | None = None,
    concrete: Concrete,
    N_Ed: inputs.AxialForce | None = None,
    h: beam.OverallDepth | None = None,
    V_Ed: _links.Shear | None = None,
    loads: inputs.LoadsNearSupport,
    method: _links.Method | None = None,
    code: inputs.ShearCode = DEFAULT_CODE,
) -> None:
    """The shear V_Rdc that the concrete alone carries, checked against `V_Ed` if that is given.

    `N_Ed` needs `h`. Where a code checks inclined sections, `V_Ed` is the shear at the support,
    `q`, `a_v` and `F` are the loads beside it, and V_Rd is the largest shear at the support.
    """
    inputs.complete_geometry(work)
    _links.follow_method(work, code, method)
    work.need(V_Rdc)
    if V_Ed is not None:
        work.require(_CARRIED[V_Rd if V_Rd in work else V_Rdc])


def _choose_legs(work: Worksheet, code: Code) -> None:
    usual = 2 if work[width] <= _WIDEST_FOR_TWO_LEGS else 3
    if code.sets(work, s_t_max) and work.draft().compute(_LEGS_ACROSS) > usual:
        work.compute(_LEGS_ACROSS)
    else:
        work.state(_links.legs, usual)


def _check_links(work: Worksheet, code: Code) -> None:
    work.need(V_Rd)
    if V_Ed in work and code.sets(work, Delta_F_td):
        work.need(Delta_F_td)
    work.heading(_("Checks"))
    if V_Ed in work:
        work.require(_CARRIED[V_Rd])
    _links.check_detailing(work, code)


@calculation(
    _("Shear resistance with links"),
    results=[V_Rds, V_Rdmax, V_Rd, Delta_F_td],
    example={
        "b": 300, "z": 495, "A_sw": "2Ø8", "s": 150, "cot_theta": 2,
        "concrete": "C25/30", "steel": "S500",
    },
    picture=shear_picture,
    sketch=beam_sketch,
)  # fmt: skip
def links(
    work: Worksheet,
    *,
    b: beam.Width,
    z: inputs.LeverArm | None = None,
    d: beam.EffectiveDepth | None = None,
    A_sw: _links.LinkArea,
    s: _links.Spacing,
    cot_theta: _links.StrutSlope | None = None,
    materials: beam.Materials,
    alpha: inputs.LinkAngle | None = None,
    A_sl: inputs.AnchoredSteel | None = None,
    N_Ed: inputs.AxialForce | None = None,
    h: beam.OverallDepth | None = None,
    V_Ed: _links.Shear | None = None,
    loads: inputs.LoadsNearSupport,
    method: _links.Method | None = None,
    code: inputs.ShearCode = DEFAULT_CODE,
) -> None:
    """The shear V_Rd that a member with links carries, checked against `V_Ed` if that is given.

    Give `z` or `d`; the other follows from z = 0.9·d. Without `cot_theta` the strut angle is the
    one that carries most. Links are vertical unless `alpha` says otherwise.
    """
    inputs.complete_geometry(work)
    code = _links.follow_method(work, code, method)
    _links.introduce_materials(work, materials.steel)
    _check_links(work, code)


@calculation(
    _("Links for a shear force"),
    results=[cot_theta, a_sw, _links.legs, _links.link, s, V_Rd, Delta_F_td],
    example={"V_Ed": 250, "b": 300, "d": 550, "concrete": "C25/30", "steel": "S500"},
    picture=shear_picture,
    sketch=beam_sketch,
)
def reinforcement(
    work: Worksheet,
    *,
    V_Ed: _links.Shear,
    b: beam.Width,
    d: beam.EffectiveDepth,
    materials: beam.Materials,
    A_sl: inputs.AnchoredSteel | None = None,
    z: inputs.LeverArm | None = None,
    cot_theta: _links.StrutSlope | None = None,
    alpha: inputs.LinkAngle | None = None,
    link: _links.LinkDiameter | None = None,
    legs: Annotated[float, Number(_links.legs, (2, 6), least=1, whole=True)] | None = None,
    N_Ed: inputs.AxialForce | None = None,
    h: beam.OverallDepth | None = None,
    loads: inputs.LoadsNearSupport,
    method: _links.Method | None = None,
    code: inputs.ShearCode = DEFAULT_CODE,
) -> None:
    """The area of links a_sw that a shear force needs, links that give it, and their check.

    `cot_theta`, `link` and `legs` are chosen unless they are given. If the web is too thin for any
    links, the result has not `passed` and holds none.
    """
    inputs.complete_geometry(work)
    code = _links.follow_method(work, code, method)
    _links.introduce_materials(work, materials.steel)
    code.supply(a_sw, work)
    if a_sw not in work:
        return
    work.heading(_("Choice of links"))
    if legs is None:
        _choose_legs(work, code)
    if _links.choose_links(work):
        work.heading(_("Resistance with these links"))
        _check_links(work, code)
