"""A short corbel under a beam: its strut is checked, and its tie is sized."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput
from rcteach.codes.contracts import connections as q
from rcteach.codes.quantities import A_s, V_Ed
from rcteach.codes.sp63 import SP63
from rcteach.derivation import Check, Inputs, Number, Switch, Worksheet, calculation
from rcteach.errors import bad_input
from rcteach.members.common import beam
from rcteach.members.connections.inputs import CountedBars
from rcteach.members.connections.picture import corbel_picture, corbel_sketch
from rcteach.text import _

Load = Annotated[float, Number(V_Ed, (50, 1200))]
Reach = Annotated[float, Number(q.l_1, (150, 500))]
Bearing = Annotated[float, Number(q.l_sup, (80, 300))]
LinkArea = Annotated[float, CountedBars(q.A_sw, (0, 400))]
LinkSpacing = Annotated[float, Number(q.s_w, (50, 150))]

_CORBEL = {"V_Ed": 500, "b": 400, "h": 500, "d": 450, "l_1": 300, "l_sup": 200}
_LOOSE = _("The beam runs along the corbel, with no plate to fix where it bears")
_TIE_HOLDS = Check(
    "tie_holds",
    A_s >= q.A_s_req,
    why=_("Is there enough steel in the tie?"),
    yes=_("The tie holds"),
    no=_("The tie yields"),
)


class Corbel(Inputs):
    sizes: beam.Rectangle
    l_1: Reach
    l_sup: Bearing


@calculation(
    _("Corbel"),
    results=[q.V_Rd, q.F_t, q.A_s_req, q.A_s_lnk],
    example={**_CORBEL, "concrete": "C30/37", "steel": "S500"},
    picture=corbel_picture,
    sketch=corbel_sketch,
)
def corbel(
    work: Worksheet,
    *,
    V_Ed: Load,
    sizes: Corbel,
    materials: beam.Materials,
    H_Ed: Annotated[float, Number(q.H_Ed, (0, 200), least=0)] = 0,
    a_H: Annotated[float, Number(q.a_H, (30, 150), least=0)] | None = None,
    A_s: beam.TensionSteel | None = None,
    A_sw: LinkArea | None = None,
    s_w: LinkSpacing | None = None,
    loose: Annotated[bool, Switch(_LOOSE)] | None = None,
    code: Annotated[Code, CodeInput("corbels")] = DEFAULT_CODE,
) -> None:
    """The tie that a corbel under a hinged beam needs, checked against `A_s` if that is given.

    The bearing is as wide as the corbel.
    """
    _check_corbel(work, code)


@calculation(
    _("Corbel in a rigid joint"),
    results=[q.V_Rd, q.F_t, q.A_s_req],
    example={
        **_CORBEL, "M_beam": 160, "d_beam": 700, "A_s_beam": "3Ø25", "k_f": 6, "l_w": 80,
        "concrete": "B25", "steel": "A400", "code": "sp63",
    },
    picture=corbel_picture,
    sketch=corbel_sketch,
)  # fmt: skip
def rigid_corbel(
    work: Worksheet,
    *,
    V_Ed: Load,
    sizes: Corbel,
    M_beam: Annotated[float, Number(q.M_beam, (-100, 500), least=-1e9)],
    d_beam: Annotated[float, Number(q.d_beam, (300, 1000))],
    A_s_beam: Annotated[float, CountedBars(q.A_s_beam, (0, 4000))],
    k_f: Annotated[float, Number(q.k_f, (4, 14))],
    l_w: Annotated[float, Number(q.l_w, (50, 300))],
    materials: beam.Materials,
    f_wd: Annotated[float, Number(q.f_wd, (150, 250))] = 180,
    A_s: beam.TensionSteel | None = None,
    A_sw: LinkArea | None = None,
    s_w: LinkSpacing | None = None,
    code: Annotated[Code, CodeInput("corbels", "rigid_joints")] = SP63,
) -> None:
    """As `corbel`, where the joint is grouted and the beam's bottom bars are welded to the tie.

    The default `f_wd` is for E42 electrodes.
    """
    _check_corbel(work, code)


def _check_corbel(work: Worksheet, code: Code) -> None:
    beam.check_proportions(work)
    if work[q.l_sup] > work[q.l_1]:
        rule = _("the bearing cannot be longer than the reach, l_1 = {size} mm.")
        raise bad_input(q.l_sup.name, work[q.l_sup], rule.fill(size=work[q.l_1]))
    for given, needed in ((q.A_sw, q.s_w), (q.s_w, q.A_sw)):
        if given in work and needed not in work:
            rule = _("links also need {names}.").fill(names=needed.name)
            raise bad_input(given.name, work[given], rule)
    work.heading(_("The bearing and the strut"))
    code.supply(q.F_t, work)  # a code that finds no strut gives no tie
    if q.F_t in work:
        work.need(q.A_s_req)
        if A_s in work:
            work.require(_TIE_HOLDS)
