"""What sets the depth of a pad: punching, and splitting under a precast column."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Concrete, DesignCode
from rcteach.codes.contracts.footings import V_red, a, d_req, p, utilisation
from rcteach.codes.contracts.punching import beta, rho
from rcteach.codes.quantities import N_Ed, f_ctd
from rcteach.derivation import Check, Formula, Inputs, Number, Quantity, Worksheet, calculation
from rcteach.derivation.units import kN, m2, ratio
from rcteach.structures.common import TEXTBOOK
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.foundations.footings import pad
from rcteach.structures.foundations.footings.pictures import depth_picture, punching_picture
from rcteach.text import _

A_1 = Quantity("A_1", m2, _("Upright section through the column's axis, less the socket"))
mu = Quantity("mu", ratio, _("Friction of concrete on concrete"))
gamma_1 = Quantity("gamma_1", ratio, _("Factor for the support of the soil round the footing"))
N_Rd = Quantity("N_Rd", kN, _("Force that splits the footing"))

_HOLDS = Check(
    "punching_holds",
    utilisation <= 1,
    why=_("Does the column punch through?"),
    yes=_("The footing holds"),
    no=_("It punches through: deepen the footing or use stronger concrete"),
)
_SPLITTING = Formula(N_Rd, 2 * mu * gamma_1 * A_1 * f_ctd, ref=TEXTBOOK, unconfirmed=True)
_STAYS_WHOLE = Check(
    "stays_whole",
    N_Ed <= N_Rd,
    why=_("Does the column wedge the footing apart?"),
    yes=_("The footing holds"),
    no=_("It splits: make the footing higher"),
)
_PAD = {"N_Ed": 2400, "l_x": 2.7, "c_x": 500, "concrete": "C25/30"}


class _Pad(Inputs):
    """A pad under its column. It is square unless `l_y` is given."""

    N_Ed: pad.Force
    l_x: pad.Length
    l_y: pad.Width | None = None
    c_x: pad.ColumnX


@calculation(
    _("Trial depth of a pad footing"),
    results=[p, d_req],
    example=_PAD,
    picture=depth_picture,
)
def depth(
    work: Worksheet,
    *,
    footing: _Pad,
    concrete: Concrete,
    code: pad.FootingCode = DEFAULT_CODE,
) -> None:
    """A first depth under a centred square column, to be checked with `punching`."""
    pad.load_pad(work)
    work.write(_("Trial depth of a pad footing"), d_req)
    work.note(_("This is for a centred force. Check the depth that you choose for punching."))


@calculation(
    _("Punching of a pad footing"),
    results=[a, V_red, utilisation],
    example={**_PAD, "d": 550, "rho": 0.002},
    picture=punching_picture,
    sketch=depth_picture,
)
def punching(
    work: Worksheet,
    *,
    footing: _Pad,
    c_y: pad.ColumnY | None = None,
    d: pad.Depth,
    concrete: Concrete,
    rho: Annotated[float, Number(rho, (0, 0.01), least=0, most=0.1, plausible=(5e-4, 0.1))]
    | None = None,
    beta: Annotated[float, Number(beta, (1, 2), least=1)] | None = None,
    a: Annotated[float, magnitude(a, 50, 1100)] | None = None,
    code: pad.FootingCode = DEFAULT_CODE,
) -> None:
    """The worst perimeter of a pad without links, or the one at a given distance `a`.

    For a stepped pad, repeat this with each step as the column and the depth of what lies below.
    """
    pad.load_pad(work)
    work.need(utilisation)
    work.require(_HOLDS)


@calculation(
    _("Splitting of a socket footing"),
    results=[N_Rd],
    example={"N_Ed": 1500, "A_1": 1.4, "concrete": "C20/25"},
)
def splitting(
    work: Worksheet,
    *,
    N_Ed: pad.Force,
    A_1: Annotated[float, Number(A_1, (0.5, 4))],
    concrete: Concrete,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """A square precast column that stands in a socket, in a footing that is backfilled."""
    work.heading(_("Splitting of a socket footing"))
    work.note(_("The column is square, and the footing is backfilled."))
    work.state(mu, 0.75, ref=TEXTBOOK)
    work.state(gamma_1, 1.3, ref=TEXTBOOK)
    work.write(_SPLITTING, _STAYS_WHOLE)
