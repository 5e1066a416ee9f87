"""Flat slabs on columns with capitals: two mechanisms in bending, punching, and precast bays."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Concrete, DesignCode, Steel
from rcteach.codes.contracts.punching import V_Rd
from rcteach.codes.quantities import V_Ed, d, f_ctd, f_yd
from rcteach.codes.sp63 import SP63
from rcteach.derivation import (
    Check,
    Formula,
    Inputs,
    Max,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kNm, m, mm, mm2, ratio
from rcteach.structures.common import TEXTBOOK
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.structures.floors import inputs as floors
from rcteach.structures.floors.flat_slabs.panels import precast
from rcteach.structures.floors.flat_slabs.pictures import capital_picture, mechanisms_picture
from rcteach.structures.floors.inputs import q
from rcteach.text import _

__all__ = ["capital", "mechanisms", "precast"]

l_x = Quantity("l_x", m, _("Distance between the columns along x"))
l_y = Quantity("l_y", m, _("Distance between the columns along y"))
c_x = Quantity("c_x", mm, _("Side of the capital along x"))
c_y = Quantity("c_y", mm, _("Side of the capital along y"))
c_1 = Quantity("c_1", m, _("Distance from the columns' axis to the hinge beside them"))
c = Quantity("c", m, _("Leg of the corner triangle that stays on the capital"))
z = Quantity("z", mm, _("Lever arm of the bars"))
share = Quantity("share", ratio, _("Share of the steel that lies over the columns"), "theta")
M_strip = Quantity("M_strip", kNm, _("Span and support moment of a bay, with one strip loaded"))
M_full = Quantity("M_full", kNm, _("Span and support moment of a bay, with all bays loaded"))
A_s = Quantity("A_s", mm2, _("Top and bottom steel along x, over the width of a bay"))
A_top = Quantity("A_top", mm2, _("Top steel over the columns"))
A_span = Quantity("A_span", mm2, _("Bottom steel in the span"))
u_m = Quantity("u_m", mm, _("The mean perimeter of a pyramid at 45°"))
alpha = Quantity("alpha", ratio, _("Factor: 1 for normal concrete, 0.85 fine-grained, 0.8 light"))

_BENDING = [
    Formula(
        M_strip,
        q * l_y * (l_x - 2 * c_1) ** 2 / 8,
        why=_("One strip folds between two hinges beside the columns"),
        slips=[Slip({c_1: c_1 / 2}, _("There is a hinge beside the columns at each end"))],
    ),
    Formula(
        M_full,
        q * l_y * l_x**2 / 8 * (1 - 2 * c / l_x + 4 * c**3 / (3 * l_y * l_x**2)),
        why=_("Each quarter of a panel turns about a line across its capital"),
    ),
    Formula(A_s, Max(M_strip, M_full) / (f_yd * z)),
    Formula(A_top, share * A_s),
    Formula(A_span, A_s - A_top),
]
_PUNCHING = [
    Formula(
        V_Ed,
        q * (l_x * l_y - (c_x + 2 * d) * (c_y + 2 * d)),
        why=_("The load on a bay, less that on the pyramid"),
    ),
    Formula(u_m, 2 * (c_x + c_y + 2 * d)),
    Formula(
        V_Rd,
        alpha * f_ctd * u_m * d,
        why=_("The concrete in tension round the pyramid"),
        ref=TEXTBOOK,
    ),
]
_HOLDS = Check(
    "punching_holds",
    V_Ed <= V_Rd,
    why=_("Does the capital punch through the slab?"),
    yes=_("The slab holds"),
    no=_("It punches through: widen the capital or thicken the slab"),
)
_SQUARE = Formula(l_y, l_x, why=_("The grid is square"))

BayY = Annotated[float, magnitude(l_y, 4.5, 9)]


class _Bay(Inputs):
    """An inner bay and its load. It is square unless `l_y` is given."""

    q: floors.AreaLoad
    l_x: Annotated[float, magnitude(l_x, 4.5, 9)]
    l_y: BayY | None = None


def _shorter_bay(work: Worksheet) -> float:
    if l_y not in work:
        work.compute(_SQUARE)
    shorter, longer = sorted([work[l_x], work[l_y]])
    scope = _("This is an inner bay of a regular grid, with sides in a ratio of up to 1.5.")
    (work.warn if longer > 1.5 * shorter else work.note)(scope)
    return shorter


@calculation(
    _("Mechanisms of a flat slab"),
    results=[M_strip, M_full, A_top, A_span],
    example={"q": 18, "l_x": 6, "c_1": 0.6, "c": 1.2, "z": 155, "steel": "S500"},
    picture=mechanisms_picture,
    sketch=mechanisms_picture,
)
def mechanisms(
    work: Worksheet,
    *,
    bay: _Bay,
    c_1: Annotated[float, Number(c_1, (0.1, 1.2), least=0)],
    c: Annotated[float, Number(c, (0.1, 2), least=0)],
    z: Annotated[float, magnitude(z, 100, 300)],
    share: Annotated[float, Number(share, (0.5, 0.67), most=1)] = 0.6,
    steel: Steel,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The steel along x in one bay; exchange `l_x` and `l_y` for the other direction."""
    work.heading(_("Mechanisms of a flat slab"))
    require_below(work, "c", _shorter_bay(work) / 2, "min(l_x, l_y)/2")
    require_below(work, "c_1", bay.l_x / 2, "l_x/2")
    work.note(_("Moments are totals over the width of a bay. Fans round a column are not checked."))
    if not 0.5 <= share <= 0.67:
        work.warn(_("From a half to two thirds of the steel usually lies over the columns."))
    work.write(*_BENDING)


@calculation(
    _("Punching round a capital"),
    results=[V_Ed, V_Rd],
    example={
        "q": 18,
        "l_x": 6,
        "c_x": 1500,
        "c_y": 1500,
        "d": 170,
        "concrete": "B25",
        "code": "sp63",
    },
    picture=capital_picture,
    sketch=capital_picture,
)
def capital(
    work: Worksheet,
    *,
    bay: _Bay,
    c_x: Annotated[float, magnitude(c_x, 400, 2400)],
    c_y: Annotated[float, magnitude(c_y, 400, 2400)],
    d: Annotated[float, magnitude(d, 120, 350)],
    concrete: Concrete,
    alpha: Annotated[float, Number(alpha, (0.8, 1), most=1)] = 1,
    code: Annotated[Code, CodeInput("capitals")] = SP63,
) -> None:
    """A pyramid at 45° from a capital of `c_x` by `c_y`, under a centred force.

    Under EN 1992-1-1, or with a moment, use `punching.resistance` with the capital as the column.
    """
    work.heading(_("Punching round a capital"))
    _shorter_bay(work)
    require_below(work, "c_x", 1000 * bay.l_x - 2 * d, "l_x − 2·d")
    require_below(work, "c_y", 1000 * (bay.l_y or bay.l_x) - 2 * d, "l_y − 2·d")
    work.write(*_PUNCHING, _HOLDS)
