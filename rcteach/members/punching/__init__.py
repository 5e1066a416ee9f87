"""Punching of a flat slab by a column: the check, and the links that it needs."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Concrete, Steel
from rcteach.codes import quantities as q
from rcteach.codes.contracts import punching as p
from rcteach.derivation import Choice, Inputs, Number, Worksheet, calculation
from rcteach.errors import bad_input
from rcteach.members.punching import checking
from rcteach.members.punching.picture import column_sketch, perimeter_picture
from rcteach.text import _

__all__ = ["reinforcement", "resistance"]

_POSITIONS = {"inner": _("inner column"), "edge": _("edge column"), "corner": _("corner column")}
_SHAPES = {"rectangular": _("rectangular"), "round": _("round")}
_ANY_MOMENT = -1e9

Force = Annotated[float, Number(q.V_Ed, (50, 2000))]
Depth = Annotated[float, Number(q.d, (100, 400), least=20)]
SideX = Annotated[float, Number(p.c_x, (200, 900))]
SideY = Annotated[float, Number(p.c_y, (200, 900))]
SteelRatio = Annotated[float, Number(p.rho, (0, 0.025), least=0, most=0.1, plausible=(1e-3, 0.1))]
Position = Annotated[str, Choice(_("Position of the column"), _POSITIONS)]
Shape = Annotated[str, Choice(_("Shape of the column"), _SHAPES)]
MomentX = Annotated[float, Number(p.M_x, (0, 300), least=_ANY_MOMENT)]
MomentY = Annotated[float, Number(p.M_y, (0, 300), least=_ANY_MOMENT)]
Beta = Annotated[float, Number(p.beta, (1, 2), least=1)]
Overhang = Annotated[float, Number(p.overhang, (0, 1500), least=0)]
Link = Annotated[float, Number(p.link, (6, 16), most=100)]
Legs = Annotated[float, Number(p.legs, (4, 60), whole=True, most=1e6)]
Rows = Annotated[float, Number(p.rows, (1, 12), whole=True, most=1000)]
RowSpacing = Annotated[float, Number(p.s_r, (40, 300))]
PunchingCode = Annotated[Code, CodeInput("punching")]

_SLAB = {"d": 200, "c_x": 400, "rho": 0.01, "concrete": "C30/37"}


class Connection(Inputs):
    """The slab over the column, where the column stands, and the moments that it passes on."""

    rho: SteelRatio | None = None
    position: Position = "inner"
    shape: Shape = "rectangular"
    overhang: Overhang | None = None
    M_x: MomentX = 0
    M_y: MomentY = 0
    beta: Beta | None = None


@calculation(
    _("Punching resistance"),
    results=[p.u_1, p.V_Rdc, p.utilisation, p.V_Rd],
    example={"V_Ed": 450, **_SLAB},
    picture=perimeter_picture,
    sketch=column_sketch,
)
def resistance(
    work: Worksheet,
    *,
    V_Ed: Force,
    d: Depth,
    c_x: SideX,
    c_y: SideY | None = None,
    concrete: Concrete,
    connection: Connection,
    link: Link | None = None,
    legs: Legs | None = None,
    rows: Rows | None = None,
    s_r: RowSpacing | None = None,
    steel: Steel | None = None,
    code: PunchingCode = DEFAULT_CODE,
) -> None:
    """Whether a slab carries the force and moments of a column, with links if they are given.

    `d` is the mean of both directions. An edge column has `c_x` at right angles to the edge. There,
    and at a corner, a positive moment moves the column's force towards the slab's interior, as
    gravity does. Links are vertical, in `rows` of `legs` each; the first row is at d/2.
    """
    links = {"link": link, "legs": legs, "rows": rows, "s_r": s_r, "steel": steel}
    given = [name for name, value in links.items() if value is not None and name != "steel"]
    if given and (missing := [name for name, value in links.items() if value is None]):
        rule = _("links also need {names}.").fill(names=", ".join(missing))
        raise bad_input(given[0], links[given[0]], rule)
    suffices = checking.check_concrete(work, code, alone=not given)
    if given:
        checking.check_links(work, needed=not suffices)
    checking.conclude(work)


@calculation(
    _("Required punching links"),
    results=[p.legs, p.rows, p.s_r, p.utilisation],
    example={"V_Ed": 800, **_SLAB, "steel": "S500"},
    picture=perimeter_picture,
    sketch=column_sketch,
)
def reinforcement(
    work: Worksheet,
    *,
    V_Ed: Force,
    d: Depth,
    c_x: SideX,
    c_y: SideY | None = None,
    concrete: Concrete,
    steel: Steel,
    connection: Connection,
    link: Link = 10,
    s_r: RowSpacing | None = None,
    code: PunchingCode = DEFAULT_CODE,
) -> None:
    """The fewest rows and legs of vertical links that pass `resistance`; none if none are needed.

    Without `s_r`, the rows are as far apart as the code allows.
    """
    if checking.check_concrete(work, code, alone=False):
        work.state(p.legs, 0)
        work.state(p.rows, 0)
    elif checking.links_can_help(work, code):
        checking.choose_links(work)
        checking.check_links(work, needed=True)
    checking.conclude(work)
