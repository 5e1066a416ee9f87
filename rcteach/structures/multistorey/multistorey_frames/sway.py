"""A regular frame under wind, by its points of contraflexure."""

from typing import Annotated

from rcteach.derivation import (
    Check,
    Eq,
    Formula,
    Integral,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kN, kNm, ratio
from rcteach.structures.multistorey.multistorey_frames import floor_loads as frame
from rcteach.structures.multistorey.multistorey_frames.floor_loads import EI_b, EI_c, L
from rcteach.structures.multistorey.multistorey_frames.pictures import wind_picture
from rcteach.structures.multistorey.storeys import (
    STIFF_ENOUGH,
    TOO_SLENDER,
    H,
    Storey,
    StoreyHeight,
    Storeys,
    Wind,
    h,
    k,
    n,
    refuse_missing_storey,
    storey,
    w,
    x,
    y_top,
)
from rcteach.text import _

bays = Quantity("bays", ratio, _("Number of bays"), "n_b")
V = Quantity("V", kN, _("Storey shear: all the wind above the middle of the storey"))
V_c = Quantity("V_c", kN, _("Shear in one of the equal columns"))
M_foot = Quantity("M_foot", kNm, _("Moment at the foot of a column"))
M_head = Quantity("M_head", kNm, _("Moment at the head of a column"))
M_above = Quantity("M_above", kNm, _("Moment at the foot of the column above"))
M_outer = Quantity("M_outer", kNm, _("Girder moment at an outer joint"))
M_inner = Quantity("M_inner", kNm, _("Moment in each girder at an inner joint"))
s = Quantity("s", kNm, _("Stiffness over length of all the columns of a storey"))
r = Quantity("r", kNm, _("Stiffness over length of all the girders of a floor"))

_SHEARS = [
    Formula(
        V, w * h * (n - storey + 0.5), slips=[Slip(w * h, _("Add the wind on all floors above"))]
    ),
    Formula(V_c, V / (bays + 1), slips=[Slip(V / bays, _("There is one more column than bays"))]),
]
_MID_HEIGHT = Slip(V_c * h / 2, _("In the first storey the moment is zero at 2/3 of the height"))
_FIRST_STOREY = [
    Formula(
        M_foot,
        2 * V_c * h / 3,
        why=_("The base cannot turn, so the moment is zero at 2/3 of the height"),
        slips=[_MID_HEIGHT],
    ),
    Formula(M_head, V_c * h / 3, slips=[_MID_HEIGHT]),
]
_UPPER_STOREY = [
    Formula(
        M_foot, V_c * h / 2, why=_("Both ends turn alike, so the moment is zero at mid-height")
    ),
    Formula(M_head, V_c * h / 2),
]
_NEXT_STOREY = Formula(M_above, (V - w * h) * h / (2 * (bays + 1)))
_OUTER_JOINT = Formula(M_outer, M_head + M_above)
_INNER_JOINT = Formula(M_inner, (M_head + M_above) / 2)
_SWAY = [
    Formula(s, (bays + 1) * EI_c / h),
    Formula(r, bays * EI_b / L),
    Formula.solved_from(
        Eq(1 / k, h / (12 * s) + h / (12 * r)),
        k,
        cancel=True,
        why=_("A storey leans because its columns bend, and because its girders let them turn"),
        slips=[Slip(12 * s / h, _("The girders bend too, which softens the frame"))],
    ),
    Formula(H, n * h),
    Formula.derived(
        y_top, Integral(w * (H - x) / k, (x, 0, H)), why=_("The storeys' drifts add up")
    ),
]
_LOW = Check(
    "shear_governs",
    H / (bays * L) < 4,
    unit=ratio,
    why=_("Is the frame less than four times as high as it is wide?"),
    yes=_("The columns' change of length may be left out"),
    no=_("The columns' change of length adds to the sway"),
)
_SOFT_GIRDERS = 2  # s/r beyond which the moments at the base come out too small


@calculation(
    _("Multi-storey frame under wind"),
    results=[V, M_foot, M_head, M_outer, k, y_top],
    example={"n": 8, "h": 3.6, "bays": 3, "L": 6, "EI_c": 63000, "EI_b": 180000, "w": 4},
    picture=wind_picture,
    sketch=wind_picture,
)
def wind(
    work: Worksheet,
    *,
    n: Storeys,
    h: StoreyHeight,
    bays: Annotated[float, Number(bays, (1, 6), least=1, most=30, whole=True)],
    L: frame.Span,
    EI_c: frame.ColumnStiffness,
    EI_b: frame.GirderStiffness,
    w: Wind,
    storey: Storey = 1,
) -> None:
    """The moments in one storey, and the sway, of a frame with equal columns and fixed bases."""
    refuse_missing_storey(storey, n)
    work.heading(_("Moments in the frame"))
    work.note(_("These are estimates. Inner columns take more than an equal share of the shear."))
    work.write(*_SHEARS, *(_FIRST_STOREY if storey == 1 else _UPPER_STOREY))
    if storey < n:
        work.compute(_NEXT_STOREY)
    else:
        work.state(M_above, 0)
    work.compute(_OUTER_JOINT)
    if bays > 1:
        work.compute(_INNER_JOINT)
    work.write(_("Sway of the building"), *_SWAY, STIFF_ENOUGH)
    if not work.decide(_LOW):
        work.warn(TOO_SLENDER)
    if n <= 5:
        work.warn(_("The formula for the sway is meant for more than five storeys."))
    if work[s] > _SOFT_GIRDERS * work[r]:
        work.warn(_("The girders are too soft for this method: the base moments are larger."))
