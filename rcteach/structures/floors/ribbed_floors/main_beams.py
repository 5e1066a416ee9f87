"""Where a main beam meets a column, and where it takes a secondary beam."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Steel
from rcteach.codes.quantities import M_Ed, V_Ed, d, f_yd, f_ywd
from rcteach.derivation import Formula, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.units import kNm, mm, mm2
from rcteach.structures.common import TEXTBOOK
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.structures.floors import inputs as floors
from rcteach.structures.floors.ribbed_floors.pictures import face_picture, hanger_picture
from rcteach.text import _

h_c = Quantity("h_c", mm, _("Size of the column along the beam"))
M_face = Quantity("M_face", kNm, _("Size of the moment at the column's face"))
h_1 = Quantity("h_1", mm, _("Height of the secondary beam's compression above the main bars"))
b_sb = Quantity("b_sb", mm, _("Width of the secondary beam"))
A_sw = Quantity("A_sw", mm2, _("Area of all legs of the hangers"))
A_sw_full = Quantity("A_sw_full", mm2, _("Area that would hang the whole reaction"))
l_f = Quantity("l_f", mm, _("Length over which the hangers count"))

_AT_FACE = Formula(
    M_face,
    abs(M_Ed) - V_Ed * h_c / 2,
    slips=[Slip(abs(M_Ed) - V_Ed * h_c, _("The face is half a column from the axis"))],
)
WHOLE_REACTION = Formula(
    A_sw_full,
    V_Ed / f_ywd,
    why=_("A strut-and-tie model gives the concrete no share: its hangers carry the whole force"),
)
_HANGERS = [
    Formula(
        A_sw,
        V_Ed * (1 - h_1 / d) / f_ywd,
        why=_("The concrete below the load takes its share, and the hangers the rest"),
        ref=TEXTBOOK,
        slips=[Slip({f_ywd: f_yd}, _("Use the links' design strength $f_ywd$, not $f_yd$"))],
    ),
    Formula(l_f, 2 * h_1 + b_sb, why=_("The load tears out a wedge with faces at 45°")),
    WHOLE_REACTION,
]


@calculation(
    _("Moment at the face of a column"),
    results=[M_face],
    example={"M_Ed": -320, "V_Ed": 213, "h_c": 400},
    picture=face_picture,
)
def column_face(
    work: Worksheet,
    *,
    M_Ed: Annotated[float, Number(M_Ed, (-600, 0), least=-1e9, plausible=(0.1, 1e5))],
    V_Ed: floors.Reaction,
    h_c: Annotated[float, magnitude(h_c, 250, 800)],
) -> None:
    """For a beam that is rigidly joined to the column. `V_Ed` is the smaller of its two shears."""
    work.heading(_("Moment at the face of a column"))
    work.note(_("The beam is rigidly joined to the column, and $V_Ed$ is the smaller shear there."))
    if work.compute(_AT_FACE) < 0.65 * abs(M_Ed):
        work.warn(_("The moment falls by more than 35 %: the column is too wide for this rule."))


@calculation(
    _("Hangers for a secondary beam"),
    results=[A_sw, l_f, A_sw_full],
    example={"V_Ed": 160, "h_1": 300, "d": 650, "b_sb": 200, "steel": "S500"},
    picture=hanger_picture,
    sketch=hanger_picture,
)
def hangers(
    work: Worksheet,
    *,
    V_Ed: floors.Reaction,
    h_1: Annotated[float, Number(h_1, (0, 500), least=0)],
    d: floors.Depth,
    b_sb: Annotated[float, magnitude(b_sb, 150, 400)],
    steel: Steel,
    code: floors.LinkCode = DEFAULT_CODE,
) -> None:
    """Links that lift the reaction `V_Ed` to the top of the main beam, besides those for shear."""
    require_below(work, "h_1", d, "d", or_equal=True)
    work.heading(_("Hangers for a secondary beam"))
    work.note(_("Hangers come on top of the links for shear."))
    work.write(*_HANGERS)
