"""Shear along a joint between concrete cast at different times."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Concrete, Steel
from rcteach.codes.contracts.connections import A_j, A_sj, V_Rd
from rcteach.codes.quantities import N_Ed, V_Ed
from rcteach.derivation import Check, Choice, Formula, Number, Quantity, Worksheet, calculation
from rcteach.derivation.units import mm
from rcteach.errors import bad_input
from rcteach.members.common.trial import least_that_passes
from rcteach.members.connections.inputs import CountedBars
from rcteach.members.connections.picture import joint_picture
from rcteach.text import _

b_j = Quantity("b_j", mm, _("Width of the joint"))
l_j = Quantity("l_j", mm, _("Length of the joint"))

MOST_STEEL = 0.04  # of the joint's area
_LARGEST_SEARCH = 1e12
_SURFACES = {
    "very smooth": _("very smooth: cast against a mould"),
    "smooth": _("smooth: left as vibrated"),
    "rough": _("rough: raked, or with exposed aggregate"),
    "indented": _("indented"),
}

Width = Annotated[float, Number(b_j, (100, 1000), plausible=(20, 1e5))]
Length = Annotated[float, Number(l_j, (200, 3000), plausible=(20, 1e5))]
Surface = Annotated[str, Choice(_("Surface of the older concrete"), _SURFACES)]
Shear = Annotated[float, Number(V_Ed, (0, 1000), least=-1e9)]
Normal = Annotated[float, Number(N_Ed, (-300, 2000), least=-1e9)]
JointCode = Annotated[Code, CodeInput("joints")]

_JOINT = {"b_j": 300, "l_j": 1000, "surface": "rough", "concrete": "C25/30", "steel": "S500"}
_AREA = Formula(A_j, b_j * l_j)
_STRONG_ENOUGH = Check(
    "strong_enough",
    abs(V_Ed) <= V_Rd,
    why=_("Does the joint carry the shear?"),
    yes=_("The joint holds"),
    no=_("The joint slips"),
)


@calculation(
    _("Shear resistance of a joint"),
    results=[V_Rd],
    example={**_JOINT, "A_sj": 400},
    picture=joint_picture,
)
def joint(
    work: Worksheet,
    *,
    b_j: Width,
    l_j: Length,
    surface: Surface,
    concrete: Concrete,
    steel: Steel,
    A_sj: Annotated[float, CountedBars(A_sj, (0, 3000))] = 0,
    N_Ed: Normal = 0,
    V_Ed: Shear | None = None,
    code: JointCode = DEFAULT_CODE,
) -> None:
    """The force V_Rd along a joint, under a normal force `N_Ed` that is positive in compression.

    `concrete` is the weaker of the two. The bars cross at right angles and are fully anchored.
    """
    _refuse_excess(work)
    _check(work)


@calculation(
    _("Required bars across a joint"),
    results=[A_sj, V_Rd],
    example={"V_Ed": 350, **_JOINT},
    picture=joint_picture,
)
def joint_bars(
    work: Worksheet,
    *,
    V_Ed: Shear,
    b_j: Width,
    l_j: Length,
    surface: Surface,
    concrete: Concrete,
    steel: Steel,
    N_Ed: Normal = 0,
    code: JointCode = DEFAULT_CODE,
) -> None:
    """The least area of bars, in whole mm², with which `joint` passes; it tries up to 4 %."""
    areas = range(int(min(MOST_STEEL * work.compute(_AREA), _LARGEST_SEARCH)) + 1)
    least = least_that_passes(work, A_sj, areas, _check)
    work.state(
        A_sj, least, why=_("The least area of bars that is enough, found by trial up to 4 %")
    )
    _check(work)


def _refuse_excess(work: Worksheet) -> None:
    area = work.compute(_AREA)
    if work[A_sj] >= area:
        rule = _("the bars must take less room than the joint has, {area} mm².").fill(area=area)
        raise bad_input(A_sj.name, work[A_sj], rule)


def _check(work: Worksheet) -> bool:
    work.write(_("The joint"), V_Rd)
    if V_Ed in work:
        work.require(_STRONG_ENOUGH)
    return work.passed
