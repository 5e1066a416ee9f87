"""Torsion of solid rectangles, alone or with shear and bending: resistance and required steel."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Bars, Code, CodeInput, Steel
from rcteach.codes import quantities as q
from rcteach.codes.bars import bar_area, read_bars
from rcteach.codes.contracts.shear import A_sw, V_Rd, a_sw, cot_theta, s
from rcteach.codes.contracts.torsion import (
    A_corners,
    A_s,
    A_s2,
    A_s_side,
    T_abs,
    T_Ed,
    T_Rd,
    T_Rdmax,
    has_shear,
)
from rcteach.derivation import Check, Number, Quantity, Worksheet, calculation
from rcteach.derivation.inputs import LARGEST
from rcteach.errors import bad_input
from rcteach.members.common import beam
from rcteach.members.common import links as _links
from rcteach.members.torsion.picture import torsion_picture, torsion_sketch
from rcteach.text import _
from rcteach.text.message import verbatim

__all__ = ["reinforcement", "resistance"]

_CORNER_BAR = 10  # mm


class _FaceBars(Bars):
    def __init__(self, quantity: Quantity, most_usual: float) -> None:
        super().__init__(quantity, (50, most_usual))
        self.least = None  # a cracked tube needs steel at every face


class _ClosedLink(_FaceBars):
    def enter(self, name: str, given: object, work: Worksheet) -> float:
        groups = read_bars(name, given)
        if groups and [(each.number, each.spacing) for each in groups] != [(2, None)]:
            rule = _('give the two legs of the closed outer link, such as "2Ø10".')
            raise bad_input(name, given, rule)
        return super().enter(name, given, work)


TorsionCode = Annotated[Code, CodeInput("shear", "torsion")]
Torque = Annotated[float, Number(T_Ed, (0, 120), least=-LARGEST, plausible=(0.05, 1e4))]
Moment = Annotated[float, Number(q.M_Ed, (-300, 300), least=-LARGEST, plausible=(0.1, 1e5))]

_CARRIES_TORQUE = Check(
    "strong_enough",
    T_abs <= T_Rd,
    why=_("Does the member carry the design torque?"),
    yes=_("The member carries the torque"),
    no=_("The member does not carry the torque"),
)
_CARRIES_SHEAR = _links.shear_check("shear_carried", V_Rd)


def _prepare(work: Worksheet, code: Code, steel: Steel, method: str | None) -> Code:
    beam.check_proportions(work)
    if round(2 * (work[q.h] - work[q.d]) - min(work[q.b], work[q.h]), 6) >= 0:
        rule = _("bars at h − d from each face would meet in the middle of this section.")
        raise bad_input("d", work[q.d], rule)
    code = _links.follow_method(work, code, method)
    _links.introduce_materials(work, steel)
    work.need(q.f_yd)
    return code


def _check(work: Worksheet, code: Code) -> None:
    work.need(T_Rd)
    work.heading(_("Checks"))
    if T_Ed in work:
        work.require(_CARRIES_TORQUE)
    if has_shear(work):
        work.require(_CARRIES_SHEAR)
    _links.check_detailing(work, code)


_SECTION = {"b": 300, "h": 600, "d": 550, "concrete": "C25/30", "steel": "S500"}


@calculation(
    _("Torsional resistance"),
    results=[T_Rdmax, T_Rd],
    example={**_SECTION, "A_sw": "2Ø10", "s": 150, "A_s": "3Ø20", "A_s2": "3Ø16"},
    picture=torsion_picture,
    sketch=torsion_sketch,
)
def resistance(
    work: Worksheet,
    *,
    sizes: beam.Rectangle,
    A_sw: Annotated[float, _ClosedLink(A_sw, 400)],
    s: _links.Spacing,
    A_s: Annotated[float, _FaceBars(A_s, 3000)],
    A_s2: Annotated[float, _FaceBars(A_s2, 3000)],
    materials: beam.Materials,
    A_s_side: Annotated[float, _FaceBars(A_s_side, 3000)] | None = None,
    cot_theta: _links.StrutSlope | None = None,
    T_Ed: Torque | None = None,
    V_Ed: _links.Shear | None = None,
    M_Ed: Moment | None = None,
    f_ywd: _links.LinkStrength | None = None,
    method: _links.Method | None = None,
    code: TorsionCode = DEFAULT_CODE,
) -> None:
    """The torque T_Rd that a section carries beside `V_Ed` and `M_Ed`, checked against `T_Ed`.

    `A_sw` is both legs of the closed link. `A_s` and `A_s2` are the bottom and top bars, each
    h − d from its face. `f_ywd` is for links of another steel than the bars.
    """
    _check(work, _prepare(work, code, materials.steel, method))


@calculation(
    _("Steel for a torque"),
    results=[cot_theta, a_sw, _links.link, s, A_s, A_s2, A_s_side, T_Rd],
    example={"T_Ed": 40, "V_Ed": 100, "M_Ed": 120, **_SECTION},
    picture=torsion_picture,
    sketch=torsion_sketch,
)
def reinforcement(
    work: Worksheet,
    *,
    T_Ed: Torque,
    sizes: beam.Rectangle,
    materials: beam.Materials,
    V_Ed: _links.Shear | None = None,
    M_Ed: Moment | None = None,
    cot_theta: _links.StrutSlope | None = None,
    link: _links.LinkDiameter | None = None,
    f_ywd: _links.LinkStrength | None = None,
    method: _links.Method | None = None,
    code: TorsionCode = DEFAULT_CODE,
) -> None:
    """Closed links, and the bars at each face, for the torque, shear and moment together.

    If the section is too small, the result has not `passed` and holds no steel.
    """
    code = _prepare(work, code, materials.steel, method)
    code.supply(a_sw, work)
    if a_sw not in work:
        return
    work.heading(_("Choice of links"))
    work.state(_links.legs, 2)
    if not _links.choose_links(work):
        return
    work.heading(_("Longitudinal bars"))
    work.state(A_corners, 2 * bar_area(_CORNER_BAR), label=verbatim(f"2Ø{_CORNER_BAR}"))
    work.need(A_s)
    work.heading(_("Resistance with this steel"))
    _check(work, code)
