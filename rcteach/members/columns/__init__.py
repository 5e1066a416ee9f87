"""Members in compression, bent in one plane: from the effective length to the steel they need.

`section` takes any two layers of steel. The calculations of a whole member take equal steel at
two opposite faces, so the sign of its moment makes no difference.
"""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Concrete, Steel
from rcteach.codes import quantities as q
from rcteach.codes.contracts import columns as c
from rcteach.codes.shared.ultimate.columns import M_Ed1, M_Rd1
from rcteach.derivation import Worksheet, calculation
from rcteach.errors import bad_input
from rcteach.members.bending import BlockName
from rcteach.members.bending.section import introduce_materials
from rcteach.members.columns import inputs as given
from rcteach.members.columns import member
from rcteach.members.columns.checking import check_section
from rcteach.members.columns.nearly_axial import axial, axial_reinforcement
from rcteach.members.columns.outline import column_sketch
from rcteach.members.columns.picture import load_picture
from rcteach.members.columns.round_columns import circular, circular_reinforcement
from rcteach.members.columns.sizing import check_column, size_steel
from rcteach.members.common import beam
from rcteach.text import _

__all__ = [
    "axial", "axial_reinforcement", "check", "circular", "circular_reinforcement",
    "effective_length", "moment", "reinforcement", "section", "slenderness",
]  # fmt: skip


_MATERIALS = {"concrete": "C25/30", "steel": "S500"}
_SECTION = {"b": 400, "h": 400, "d": 350}
_LOADS = {"l_0": 6, "N_Ed": 1200, "M_02": 100, "phi_ef": 1.5}
_COLUMN = {**_SECTION, "A_s": "3Ø22", **_LOADS, **_MATERIALS}


@calculation(
    _("Effective length of a column"),
    results=[c.l_0],
    example={"length": 4.2, "ends": "fixed-pinned"},
)
def effective_length(
    work: Worksheet,
    *,
    length: given.Length,
    ends: given.Ends,
    k_1: given.FirstEnd | None = None,
    k_2: given.SecondEnd | None = None,
    code: Annotated[Code, CodeInput("columns")] = DEFAULT_CODE,
) -> None:
    """The length of the pinned column that buckles under the same force.

    The ends "braced" and "unbraced" take the flexibilities `k_1` and `k_2`. Those named "flexible"
    or "drift" are the partly fixed ends and limited sway of SP 63.
    """
    work.write(_("Effective length"), member.EFFECTIVE_LENGTH)


@calculation(
    _("Slenderness of a column"),
    results=[c.slenderness, c.lambda_lim],
    example={"b": 400, "h": 400, "l_0": 6, "N_Ed": 1200, "concrete": "C25/30"},
    sketch=column_sketch,
)
def slenderness(
    work: Worksheet,
    *,
    b: given.Width,
    h: given.Depth,
    l_0: given.EffectiveLength,
    N_Ed: given.Force,
    concrete: Concrete,
    M_02: given.LargerMoment | None = None,
    M_01: given.SmallerMoment | None = None,
    phi_ef: given.EffectiveCreep | None = None,
    A_s: given.FaceSteel | None = None,
    steel: Steel | None = None,
    code: given.ColumnCode = DEFAULT_CODE,
) -> None:
    """Whether the deflection must be counted: the step `slender`. `h` lies in the plane of bending.

    End moments have the same sign if they stretch the same face.
    """
    if A_s is not None and steel is None:
        raise bad_input("A_s", A_s, _("the bars also need their class, steel."))
    if M_01 is not None and M_02 is None:
        raise bad_input("M_01", M_01, _("this also needs the larger end moment, M_02."))
    given.introduce_strengths(work, q.f_cd)
    member.describe(work, *member.RECTANGLE, *([] if A_s is None else [member.ALL_STEEL]))
    member.is_slender(work)


@calculation(
    _("Design moment of a column"),
    results=[c.slenderness, c.N_B, c.magnifier, q.M_Ed],
    example=_COLUMN,
    sketch=column_sketch,
)
def moment(
    work: Worksheet,
    *,
    sizes: given.Rectangle,
    A_s: given.FaceSteel,
    l_0: given.EffectiveLength,
    N_Ed: given.Force,
    materials: beam.Materials,
    second_order: given.SecondOrder,
    code: given.ColumnCode = DEFAULT_CODE,
) -> None:
    """The size of the moment with imperfection and deflection; none if the column is unstable.

    Under Eurocode 2 creep is `phi_ef`, or `phi` with `N_long` and `M_long`. SP 63 takes those two
    alone, with `length` and `determinate` for its accidental eccentricity.
    """
    given.check_layers(work)
    given.introduce_strengths(work, q.f_cd, q.f_yd)
    member.describe(work, *member.EQUAL_FACES, *member.RECTANGLE)
    member.design_moment(work)


@calculation(
    _("Section under axial force and moment"),
    results=[M_Ed1, M_Rd1, c.M_Rd],
    example={**_SECTION, "A_s": "3Ø22", "N_Ed": 900, "M_Ed": 200, **_MATERIALS},
    picture=load_picture,
    sketch=column_sketch,
)
def section(
    work: Worksheet,
    *,
    sizes: given.Rectangle,
    A_s: given.BottomSteel,
    N_Ed: given.ForceOrNone,
    M_Ed: given.Moment,
    materials: beam.Materials,
    A_s2: given.TopSteel | None = None,
    d_2: given.TopSteelDepth | None = None,
    block: BlockName = "rectangle",
    code: given.ColumnCode = DEFAULT_CODE,
) -> None:
    """A rectangle with large or small eccentricity. `M_Ed` already holds all second-order effects.

    The top steel mirrors the bottom steel, unless `A_s2` or `d_2` say otherwise. `M_Rd` is about
    the centre, and positive in the direction that was checked.
    """
    given.check_layers(work)
    shape = introduce_materials(work, code, materials.concrete, materials.steel, block)
    member.mirror_steel(work, q.A_s2, q.d_2)
    check_section(work, shape)


@calculation(
    _("Check of a column"),
    results=[c.slenderness, c.magnifier, q.M_Ed, c.M_Rd],
    example=_COLUMN,
    picture=load_picture,
    sketch=column_sketch,
)
def check(
    work: Worksheet,
    *,
    sizes: given.Rectangle,
    A_s: given.FaceSteel,
    l_0: given.EffectiveLength,
    N_Ed: given.Force,
    materials: beam.Materials,
    second_order: given.SecondOrder,
    block: BlockName = "rectangle",
    code: given.ColumnCode = DEFAULT_CODE,
) -> None:
    """`moment`, then `section`, then the limits on steel. Repeat it for the other plane."""
    given.check_layers(work)
    given.check_loads(work)
    shape = introduce_materials(work, code, materials.concrete, materials.steel, block)
    member.describe(work, *member.EQUAL_FACES, *member.RECTANGLE)
    check_column(work, shape)
    member.check_limits(work, code)


@calculation(
    _("Required steel in a column"),
    results=[given.face_steel, q.M_Ed],
    example={**_SECTION, **_LOADS, **_MATERIALS},
    picture=lambda work: load_picture(work, check),
    sketch=column_sketch,
)
def reinforcement(
    work: Worksheet,
    *,
    sizes: given.Rectangle,
    l_0: given.EffectiveLength,
    N_Ed: given.Force,
    materials: beam.Materials,
    second_order: given.SecondOrder,
    block: BlockName = "rectangle",
    code: given.ColumnCode = DEFAULT_CODE,
) -> None:
    """The steel A_s at each of two faces with which `check` passes; never below the minimum."""
    given.check_layers(work)
    given.check_loads(work)
    shape = introduce_materials(work, code, materials.concrete, materials.steel, block)
    member.describe(work, *member.RECTANGLE)
    size_steel(work, shape)
    member.check_limits(work, code)
