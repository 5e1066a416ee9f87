"""Rectangles of plain concrete, or with less than the minimum steel."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Concrete
from rcteach.codes import quantities as q
from rcteach.codes.contracts import columns as c
from rcteach.codes.contracts.plain import f_cd_pl, f_ctd_pl, f_cvd, sigma_cp
from rcteach.derivation import Number, Switch, Worksheet, calculation
from rcteach.errors import bad_input
from rcteach.members.columns import inputs as given
from rcteach.members.columns import member, shortcut
from rcteach.members.columns.outline import column_sketch
from rcteach.members.plain import equations as e
from rcteach.members.plain.picture import wall_picture
from rcteach.text import _

__all__ = ["axial", "bending", "compression", "shear"]

_Depth = Annotated[float, Number(q.h, (120, 600), plausible=(50, 10_000))]
_Length = Annotated[float, Number(c.l_0, (1, 6), plausible=(0.2, 100))]
_Force = Annotated[float, Number(q.N_Ed, (20, 2000), plausible=(1, 1e6))]
_Uncracked = Annotated[bool, Switch(_("Cracks are forbidden"))]
_PlainCode = Annotated[Code, CodeInput("plain")]
_WallCode = Annotated[Code, CodeInput("columns", "plain")]
_ShortcutCode = Annotated[Code, CodeInput("columns", "plain", "axial", "plain_axial")]

_WALL = {"b": 1000, "h": 200, "concrete": "C16/20"}


@calculation(
    _("Plain concrete in compression"),
    results=[c.N_Rd],
    example={**_WALL, "l_0": 2.7, "N_Ed": 600, "M_02": 12},
    picture=wall_picture,
    sketch=column_sketch,
)
def compression(
    work: Worksheet,
    *,
    b: given.Width,
    h: _Depth,
    l_0: _Length,
    N_Ed: _Force,
    concrete: Concrete,
    M_02: Annotated[float, given.signed(c.M_02, 60)] = 0,
    N_long: given.SustainedForce | None = None,
    M_long: given.SustainedMoment | None = None,
    length: given.Length | None = None,
    determinate: given.Determinate | None = None,
    uncracked: _Uncracked | None = None,
    code: _WallCode = DEFAULT_CODE,
) -> None:
    """A wall or pier. Under SP 63 the deflection, and so N_Rd, is that under the given force."""
    given.check_loads(work)
    work.write(_("Design strengths"), f_cd_pl)
    member.describe(work, *member.RECTANGLE)
    work.require(member.NOT_TOO_SLENDER)
    if code.gives(c.phi_N):
        for name, wanted in (("uncracked", uncracked), ("determinate", determinate)):
            if wanted:
                raise bad_input(name, wanted, _("this code has no rule for that."))
        work.write(_("Resistance"), c.e_0)
        work.compute(e.REDUCED)
    elif member.magnify(work):
        _at_its_eccentricity(work, bool(uncracked))
    else:
        return
    work.require(shortcut.CARRIES_THE_FORCE)


def _at_its_eccentricity(work: Worksheet, uncracked: bool) -> None:
    work.compute(e.ECCENTRICITY)
    work.heading(_("Resistance"))
    if inside := work.decide(e.INSIDE):
        work.write(*e.CRUSHING)
    if cracks := not inside or (uncracked and work.decide(e.STRETCHED)):
        work.compute(e.CRACKING)
    work.compute(e.RESISTANCE[inside, cracks])


@calculation(
    _("Plain concrete under a nearly axial force"),
    results=[c.phi_N, c.N_Rd],
    example={"b": 400, "h": 400, "l_0": 4, "N_Ed": 900, "concrete": "B15", "code": "sp63"},
    sketch=column_sketch,
)
def axial(
    work: Worksheet,
    *,
    b: given.Width,
    h: _Depth,
    l_0: _Length,
    N_Ed: _Force,
    concrete: Concrete,
    M_02: Annotated[float, given.signed(c.M_02, 10)] = 0,
    length: given.Length | None = None,
    code: _ShortcutCode = "sp63",  # type: ignore[assignment]
) -> None:
    """The shortcut with the factor φ. For a sustained load, use the code "sp63 gamma_b1=0.9"."""
    work.write(_("Design strengths"), f_cd_pl)
    if shortcut.reduction(work, code):
        work.write(e.REDUCED, shortcut.CARRIES_THE_FORCE)


@calculation(
    _("Plain concrete in bending"),
    results=[c.M_Rd],
    example={**_WALL, "M_Ed": 4},
    sketch=column_sketch,
)
def bending(
    work: Worksheet,
    *,
    b: given.Width,
    h: _Depth,
    concrete: Concrete,
    M_Ed: Annotated[float, given.signed(q.M_Ed, 30)] | None = None,
    code: _PlainCode = DEFAULT_CODE,
) -> None:
    """The moment at the first crack, which breaks the member without warning."""
    work.write(_("Design strengths"), f_ctd_pl)
    work.write(_("Resistance"), *e.BENDING)
    if M_Ed is not None:
        work.require(e.CARRIES_THE_MOMENT)


@calculation(
    _("Plain concrete in shear"),
    results=[f_cvd, e.V_Rd],
    example={**_WALL, "N_Ed": 300, "V_Ed": 80},
    sketch=column_sketch,
)
def shear(
    work: Worksheet,
    *,
    b: given.Width,
    h: _Depth,
    concrete: Concrete,
    N_Ed: Annotated[float, given.signed(q.N_Ed, 2000)] = 0,
    V_Ed: Annotated[float, given.signed(q.V_Ed, 400)] | None = None,
    code: _PlainCode = DEFAULT_CODE,
) -> None:
    """A section that bending has not cracked, by the principal stresses at its centre."""
    work.write(_("Design strengths"), f_cd_pl, f_ctd_pl)
    work.write(_("Resistance"), *e.AXIAL_STRESS)
    if not work.require(e.NOT_TORN if work[sigma_cp] < 0 else e.NOT_CRUSHED):
        work.state(f_cvd, 0)
    work.compute(e.SHEAR)
    if V_Ed is not None:
        work.require(e.CARRIES_THE_SHEAR)
