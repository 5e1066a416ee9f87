"""Ties: rectangles with two layers of steel under a tensile force and a moment of either sign."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput
from rcteach.codes import quantities as q
from rcteach.codes.contracts.tension import N_t
from rcteach.derivation import Number, Worksheet, calculation
from rcteach.members.bending.section import introduce_materials
from rcteach.members.columns import inputs as given
from rcteach.members.columns import member
from rcteach.members.columns.outline import column_sketch
from rcteach.members.common import beam
from rcteach.members.tension.equations import M_Ed1, M_Ed2, M_Rd1, M_Rd2
from rcteach.members.tension.picture import tie_picture
from rcteach.members.tension.working import check_tie, size_tie
from rcteach.text import _

__all__ = ["check", "reinforcement"]

_SIZE = _("Give the size of the pull. For a member in compression, use columns.section.")
_Force = Annotated[float, Number(N_t, (20, 1500), plausible=(1, 1e6), advice=_SIZE)]
_Moment = Annotated[float, given.signed(q.M_Ed, 150)]
_TieCode = Annotated[Code, CodeInput("bending", "tension")]

_TIE = {"b": 300, "h": 400, "d": 350, "N_t": 500, "M_Ed": 30, "concrete": "C25/30", "steel": "S500"}


@calculation(
    _("Check of a tie"),
    results=[M_Ed1, M_Rd1, M_Ed2, M_Rd2],
    example={**_TIE, "A_s": "3Ø20", "A_s2": "2Ø16"},
    picture=tie_picture,
    sketch=column_sketch,
)
def check(
    work: Worksheet,
    *,
    sizes: given.Rectangle,
    A_s: given.BottomSteel,
    N_t: _Force,
    materials: beam.Materials,
    M_Ed: _Moment = 0,
    A_s2: given.TopSteel | None = None,
    d_2: given.TopSteelDepth | None = None,
    code: _TieCode = DEFAULT_CODE,
) -> None:
    """`N_t` pulls, and a positive `M_Ed` moves it towards the bottom face.

    The top steel mirrors the bottom steel, unless `A_s2` or `d_2` say otherwise.
    """
    given.check_layers(work)
    block = introduce_materials(work, code, materials.concrete, materials.steel, "rectangle")
    member.mirror_steel(work, q.A_s2, q.d_2)
    check_tie(work, block)


@calculation(
    _("Required steel in a tie"),
    results=[given.bottom_steel, given.top_steel],
    example=_TIE,
    picture=tie_picture,
    sketch=column_sketch,
)
def reinforcement(
    work: Worksheet,
    *,
    sizes: given.Rectangle,
    N_t: _Force,
    materials: beam.Materials,
    M_Ed: _Moment = 0,
    d_2: given.TopSteelDepth | None = None,
    code: _TieCode = DEFAULT_CODE,
) -> None:
    """The bottom steel A_s and the top steel A_s2. No stretched layer is below the minimum."""
    given.check_layers(work)
    block = introduce_materials(work, code, materials.concrete, materials.steel, "rectangle")
    member.mirror_steel(work, q.d_2)
    size_tie(work, block)
