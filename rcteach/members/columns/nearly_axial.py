"""Columns with only the accidental eccentricity, by the shortcut."""

from typing import Annotated

from rcteach.codes import Code, CodeInput, Concrete, Steel
from rcteach.codes import quantities as q
from rcteach.codes.contracts import columns as c
from rcteach.derivation import Inputs, Worksheet, calculation
from rcteach.members.columns import inputs as given
from rcteach.members.columns import member, shortcut
from rcteach.members.columns.outline import column_sketch
from rcteach.text import _

_ShortcutCode = Annotated[Code, CodeInput("columns", "axial")]
_AXIAL = {"b": 400, "h": 400, "l_0": 6, "N_Ed": 2200, "concrete": "B25", "steel": "A400"}


class AxialColumn(Inputs):
    l_0: given.EffectiveLength
    N_Ed: given.Force
    concrete: Concrete
    steel: Steel
    M_02: given.LargerMoment = 0
    length: given.Length | None = None


@calculation(
    _("Nearly axial column"),
    results=[c.phi_N, c.N_Rd],
    example={**_AXIAL, "A_s_tot": "4Ø18", "code": "sp63"},
    sketch=column_sketch,
)
def axial(
    work: Worksheet,
    *,
    b: given.Width,
    h: given.Depth,
    A_s_tot: given.AllSteel,
    column: AxialColumn,
    code: _ShortcutCode = "sp63",  # type: ignore[assignment]
) -> None:
    """The shortcut with the factor φ. For a sustained load, use the code "sp63 gamma_b1=0.9"."""
    member.warn_of_tendons(work, column.steel)
    given.introduce_strengths(work, q.f_cd, q.f_ycd)
    if shortcut.reduction(work, code):
        work.write(shortcut.RESISTANCE, shortcut.CARRIES_THE_FORCE)
    member.check_limits(work, code)


@calculation(
    _("Required steel in a nearly axial column"),
    results=[c.phi_N, c.A_s_tot],
    example={**_AXIAL, "code": "sp63"},
    sketch=column_sketch,
)
def axial_reinforcement(
    work: Worksheet,
    *,
    b: given.Width,
    h: given.Depth,
    column: AxialColumn,
    code: _ShortcutCode = "sp63",  # type: ignore[assignment]
) -> None:
    """All the steel with which `axial` passes; never below the minimum."""
    member.warn_of_tendons(work, column.steel)
    given.introduce_strengths(work, q.f_cd, q.f_ycd)
    if shortcut.reduction(work, code):
        work.write(shortcut.REQUIRED, shortcut.TO_PROVIDE)
        member.check_limits(work, code)
