"""Embedded plates and concrete shear keys. Each is sized, and checked if its sizes are given."""

from typing import Annotated

from rcteach.codes import Code, CodeInput, Concrete, Steel
from rcteach.codes.bars import BAR_DIAMETERS
from rcteach.codes.contracts import connections as q
from rcteach.codes.quantities import M_Ed, N_Ed, V_Ed
from rcteach.codes.sp63 import SP63
from rcteach.derivation import Check, Number, Switch, Worksheet, calculation
from rcteach.members.common.trial import least_that_passes
from rcteach.members.connections.picture import keys_picture, plate_picture
from rcteach.text import _

Shear = Annotated[float, Number(V_Ed, (0, 500), least=0)]

_ANCHOR_SIZES = [size for size in BAR_DIAMETERS if size >= 8]
_TOP_FACE = _("The plate lies on the top face during casting")
_INCLINED = _("Anchors lapped at 15° to 30° carry the shear")
_SOCKET = _("The keys hold a column's branch in its socket")

_ANCHORS_HOLD = Check("anchors_hold", q.anchor >= q.anchor_req, why=_("Do the anchors hold?"))
_ANCHORS_FIT = Check(
    "anchors_fit", q.anchor < q.z / (q.rows - 1), why=_("Do the rows of anchors clear each other?")
)
_THICK_ENOUGH = Check("thick_enough", q.t >= q.t_min, why=_("Is the plate thick enough?"))
_KEY_CHECKS = {
    q.t_k: Check("deep_enough", q.t_k >= q.t_k_min, why=_("Are the keys deep enough?")),
    q.h_k: Check("high_enough", q.h_k >= q.h_k_min, why=_("Are the keys high enough?")),
}


@calculation(
    _("Embedded plate"),
    results=[q.A_an_req, q.anchor, q.A_inc, q.t_min],
    example={
        "V_Ed": 150, "M_Ed": 22.5, "z": 300, "rows": 3, "per_row": 2,
        "concrete": "B25", "steel": "A400", "code": "sp63",
    },
    picture=plate_picture,
)  # fmt: skip
def plate(
    work: Worksheet,
    *,
    V_Ed: Shear,
    z: Annotated[float, Number(q.z, (80, 500))],
    rows: Annotated[float, Number(q.rows, (2, 6), least=2, most=50, whole=True)],
    per_row: Annotated[float, Number(q.per_row, (1, 4), most=50, whole=True)],
    concrete: Concrete,
    steel: Steel,
    M_Ed: Annotated[float, Number(M_Ed, (0, 60), least=0)] = 0,
    N_t: Annotated[float, Number(q.N_t, (-200, 200), least=-1e9)] = 0,
    anchor: Annotated[float, Number(q.anchor, (8, 25), most=100)] | None = None,
    t: Annotated[float, Number(q.t, (4, 30))] | None = None,
    f_vd: Annotated[float, Number(q.f_vd, (100, 250))] = 130,
    top_face: Annotated[bool, Switch(_TOP_FACE)] = False,
    inclined: Annotated[bool, Switch(_INCLINED)] = False,
    code: Annotated[Code, CodeInput("plates")] = SP63,
) -> None:
    """The anchors, welded at right angles, and the thickness that a plate in concrete needs.

    The moment is about the centre of the anchors, in the plate's outer face. The anchors are taken
    as fully anchored. Take `f_vd` for the plate's steel from the code for steel structures.
    """
    work.write(_("The anchors"), q.A_an_req, q.anchor_req)
    if anchor is None:
        size = least_that_passes(work, q.anchor, _ANCHOR_SIZES, lambda s: s.holds(_ANCHORS_HOLD))
        work.state(q.anchor, size, why=_("The next diameter in the bar table, from Ø8"))
    work.write(_ANCHORS_HOLD, _ANCHORS_FIT)
    work.write(_("The plate"), q.t_min)
    if t is not None:
        work.require(_THICK_ENOUGH)


@calculation(
    _("Concrete shear keys"),
    results=[q.t_k_min, q.h_k_min],
    example={"V_Ed": 200, "l_k": 400, "n_k": 3, "concrete": "B25", "code": "sp63"},
    picture=keys_picture,
)
def keys(
    work: Worksheet,
    *,
    V_Ed: Annotated[float, Number(V_Ed, (20, 500))],
    l_k: Annotated[float, Number(q.l_k, (100, 1000))],
    n_k: Annotated[float, Number(q.n_k, (1, 6), most=100, whole=True)],
    concrete: Concrete,
    N_Ed: Annotated[float, Number(N_Ed, (0, 500), least=0)] = 0,
    t_k: Annotated[float, Number(q.t_k, (10, 60))] | None = None,
    h_k: Annotated[float, Number(q.h_k, (30, 300))] | None = None,
    socket: Annotated[bool, Switch(_SOCKET)] = False,
    code: Annotated[Code, CodeInput("keys")] = SP63,
) -> None:
    """The depth and height that keys need, in the weaker of the two concretes.

    The height lies along the shear force, and the length across it. `N_Ed` presses the joint shut.
    """
    work.write(_("The keys"), q.t_k_min, q.h_k_min)
    for size, check in _KEY_CHECKS.items():
        if size in work:
            work.require(check)
