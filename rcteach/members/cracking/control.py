"""Crack control without a calculated width: minimum steel, and limits on the bars."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, Concrete
from rcteach.codes.contracts import cracking as c
from rcteach.codes.contracts.crack_control import (
    A_ct,
    A_s_min,
    N_c,
    diameter_max,
    h_cr,
    spacing_max,
)
from rcteach.codes.inputs import CodeInput
from rcteach.codes.quantities import A_s, b, diameter, f_ctm, f_yk, h
from rcteach.derivation import Check, Choice, Eq, Formula, Number, Slip, Worksheet, calculation
from rcteach.derivation.inputs import LARGEST
from rcteach.derivation.units import MPa
from rcteach.errors import bad_input
from rcteach.members.common import beam, service
from rcteach.members.common.cross_section import section_sketch
from rcteach.members.cracking import inputs
from rcteach.text import _

ControlCode = Annotated[Code, CodeInput("crack_control")]
Action = Annotated[
    str, Choice(_("The member cracks in"), {"bending": _("bending"), "tension": _("pure tension")})
]
SteelStress = Annotated[float, Number(c.sigma_s, (160, 450), plausible=(20, 2000))]
AxialForce = Annotated[float, Number(N_c, (-500, 1500), least=-LARGEST, plausible=(0.1, 1e5))]
TableWidth = Annotated[float, Number(c.w_max, (0.2, 0.4), least=0.2, plausible=(0.2, 1))]

_ALL_IN_TENSION, _HALF_IN_TENSION = Formula(h_cr, h), Formula(h_cr, h / 2)
_PARTLY_IN_TENSION = Formula.solved_from(
    Eq(h_cr * (c.f_ct_eff + N_c / (b * h)), c.f_ct_eff * h / 2),
    h_cr,
    why=_("The stress runs straight from $f_ct_eff$ at the face to its mean at mid-height"),
)
_WHOLLY_PULLED = Check("wholly_pulled", -N_c / (b * h) >= c.f_ct_eff / 2, why="", unit=MPa)
_TENSION_AREA = Formula(
    A_ct, b * h_cr, slips=[Slip(b * h, _("In bending, only part of the section is in tension"))]
)
_AT_YIELD = Formula(c.sigma_s, f_yk, why=_("The steel may just reach its yield strength"))
_ENOUGH = Check(
    "enough_steel",
    A_s >= A_s_min,
    why=_("Is there at least the minimum steel?"),
    yes=_("There is enough steel"),
    no=_("Too little steel: one wide crack will open in place of many fine ones"),
)
_CONTROLLED = _("The width needs no calculation")
_THIN = Check(
    "thin_enough",
    diameter <= diameter_max,
    why=_("Are the bars thin enough?"),
    yes=_CONTROLLED,
    no=_("The bars are thicker than the table allows"),
)
_CLOSE = Check(
    "close_enough",
    c.spacing <= spacing_max,
    why=_("For cracks from loads, it is also enough that the bars are close together"),
    yes=_CONTROLLED,
    no=_("The bars stand further apart than the table allows"),
)


def _tension_zone(work: Worksheet, action: str) -> None:
    work.need(f_ctm, c.f_ct_eff)
    if action == "tension" or (N_c in work and work.holds(_WHOLLY_PULLED)):
        work.compute(_ALL_IN_TENSION)
    else:
        work.compute(_PARTLY_IN_TENSION if work.get(N_c, 0) else _HALF_IN_TENSION)


@calculation(
    _("Minimum steel for crack control"),
    results=[A_s_min],
    example={"b": 1000, "h": 300, "concrete": "C30/37", "steel": "S500", "action": "tension"},
    sketch=section_sketch,
)
def minimum_steel(
    work: Worksheet,
    *,
    b: beam.Width,
    h: beam.OverallDepth,
    materials: beam.Materials,
    action: Action = "bending",
    N: AxialForce | None = None,
    f_ct_eff: service.TensileStrength | None = None,
    sigma_s: SteelStress | None = None,
    A_s: beam.TensionSteel | None = None,
    code: ControlCode = DEFAULT_CODE,
) -> None:
    """The steel that a rectangle's tension zone needs; in pure tension, at both faces together.

    Give `f_ct_eff` for concrete that cracks young, and a lower `sigma_s` for narrower cracks.
    """
    if N and action == "tension":
        raise bad_input("N", N, _("in pure tension the concrete's strength sets the force."))
    if sigma_s and sigma_s > work[f_yk]:
        rule = _("this must be at most {limit}.").fill(limit=MPa.after(work[f_yk]))
        raise bad_input("sigma_s", sigma_s, rule)
    work.heading(_("The tension zone"))
    _tension_zone(work, action)
    work.compute(_TENSION_AREA)
    work.heading(_("Minimum steel"))
    if sigma_s is None:
        work.compute(_AT_YIELD)
    work.need(A_s_min)
    if A_s is not None:
        work.require(_ENOUGH)


@calculation(
    _("Crack control by bar size or spacing"),
    results=[diameter_max, spacing_max],
    example={"sigma_s": 240, "h": 500, "d": 450, "diameter": 14, "concrete": "C30/37"},
)
def bar_limits(
    work: Worksheet,
    *,
    sigma_s: SteelStress,
    h: beam.OverallDepth,
    d: beam.EffectiveDepth,
    concrete: Concrete,
    diameter: inputs.Diameter | None = None,
    spacing: inputs.Spacing | None = None,
    w_max: TableWidth = 0.3,
    action: Action = "bending",
    f_ct_eff: service.TensileStrength | None = None,
    code: ControlCode = DEFAULT_CODE,
) -> None:
    """The thickest ribbed bars, or the widest spacing, that need no calculated crack width.

    `sigma_s` is the stress at a crack. For cracks from restraint, give only the `diameter`.
    """
    beam.check_proportions(work)
    work.heading(_("The tension zone"))
    _tension_zone(work, action)
    work.write(_("Limits on the bars"), diameter_max, spacing_max)
    if spacing is None:
        if diameter is not None:
            work.require(_THIN)
    elif diameter is None or not work.decide(_THIN):
        work.require(_CLOSE)
    work.note(_("The tables hold for ribbed bars, and only with the minimum steel in place."))
