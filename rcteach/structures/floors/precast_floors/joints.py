"""A precast girder on a column: the top bars, the hidden corbel and the girder's dapped end."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Concrete, DesignCode, Steel
from rcteach.codes.contracts.connections import A_s_req, l_1, l_sup
from rcteach.codes.contracts.shear import LEVER_SHARE, a_sw, cot_theta, z
from rcteach.codes.quantities import M_Ed, V_Ed, b, d, diameter, f_cd, f_yd, f_ywd, h
from rcteach.derivation import (
    Check,
    Eq,
    Formula,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kN, mm, ratio
from rcteach.members.common import beam
from rcteach.structures.common import TEXTBOOK
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.structures.floors import inputs as floors
from rcteach.structures.floors.precast_floors.pictures import (
    corbel_picture,
    dap_picture,
    joint_picture,
)
from rcteach.structures.floors.ribbed_floors.main_beams import WHOLE_REACTION, A_sw, A_sw_full
from rcteach.text import _

N = Quantity("N", kN, _("Force in the top bars, and in the weld on the corbel"))
gap = Quantity("gap", mm, _("Gap between the girder and the column"), "t")
l_1_min = Quantity("l_1_min", mm, _("Reach at which the bearing does not crush"))
l_0 = Quantity("l_0", mm, _("Arm of the reaction from the column's face"))
zeta = Quantity("zeta", ratio, _("Lever arm over the effective depth"))
s_max = Quantity("s_max", mm, _("Largest spacing of the links"))
d_1 = Quantity("d_1", mm, _("Effective depth of the nib"))
a_0 = Quantity("a_0", mm, _("Distance from the reaction to the notch"))
l_w = Quantity("l_w", mm, _("Length beyond the notch for the nib's links, plus one spacing"))
l_nib = Quantity(
    "l_nib", mm, _("Length of the nib's bars beyond the notch, if anchorage needs no more")
)

_COUPLE = [Formula.solved_from(Eq(N * z, M_Ed), N), Formula(A_s_req, N / f_yd)]
_BEARING = [Formula(l_1, gap + l_sup), Formula(l_1_min, gap + V_Ed / (f_cd * b))]
_BEARS = Check(
    "bearing_holds",
    l_1 >= l_1_min,
    why=_("Is the bearing long enough?"),
    no=_("The concrete under the girder crushes: lengthen the corbel"),
)
_TIE = [
    Formula(
        l_0,
        gap + 2 * l_sup / 3,
        why=_("The girder turns, so the pressure is a triangle that peaks at the corbel's tip"),
        slips=[Slip(gap + l_sup / 2, _("The reaction is not at the middle of the bearing"))],
    ),
    Formula(
        A_s_req,
        1.25 * V_Ed * l_0 / (f_yd * zeta * d),
        ref=TEXTBOOK,
        slips=[
            Slip(V_Ed * l_0 / (f_yd * zeta * d), _("The moment of a corbel is raised by a quarter"))
        ],
    ),
    Formula(s_max, Min(h / 4, 150), ref=TEXTBOOK, empirical=True),
]
_NIB = [
    Formula(
        A_sw,
        V_Ed * (1 - d_1 / d) / f_ywd,
        why=_("Hangers at the notch, on top of the nib's links"),
        ref=TEXTBOOK,
        slips=[
            Slip(V_Ed * d_1 / (d * f_ywd), _("The deeper the notch, the more the hangers carry"))
        ],
    ),
    WHOLE_REACTION,
    Formula(
        a_sw,
        V_Ed / (LEVER_SHARE * d_1 * f_ywd * cot_theta),
        why=_("The links of the nib, by the truss model"),
        slips=[Slip({d_1: d}, _("The nib has only the depth $d_1$"))],
    ),
    Formula(l_w, V_Ed / (f_ywd * a_sw), ref=TEXTBOOK),
    Formula(
        l_nib,
        2 * (V_Ed - f_ywd * A_sw) / (f_ywd * a_sw) + a_0 + 10 * diameter,
        ref=TEXTBOOK,
        unconfirmed=True,
    ),
]


@calculation(
    _("Top bars of a girder's joint"),
    results=[N, A_s_req],
    example={"M_Ed": 220, "z": 550, "steel": "S500"},
    picture=joint_picture,
    sketch=joint_picture,
)
def joint_bars(
    work: Worksheet,
    *,
    M_Ed: beam.Moment,
    z: Annotated[float, magnitude(z, 300, 900)],
    steel: Steel,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The bars that carry the moment at the column's face. `z` reaches down to the weld."""
    work.heading(_("Top bars of a girder's joint"))
    work.note(_("A semi-rigid joint is designed for at least half of the support moment."))
    work.write(*_COUPLE)


@calculation(
    _("Hidden corbel"),
    results=[l_1_min, l_0, A_s_req],
    example={
        "V_Ed": 300, "b": 300, "h": 450, "d": 400, "gap": 50, "l_sup": 200,
        "concrete": "C25/30", "steel": "S500",
    },
    picture=corbel_picture,
    sketch=corbel_picture,
)  # fmt: skip
def hidden_corbel(
    work: Worksheet,
    *,
    V_Ed: floors.Reaction,
    b: beam.Width,
    h: beam.OverallDepth,
    d: floors.Depth,
    gap: Annotated[float, Number(gap, (20, 100), least=0)],
    l_sup: Annotated[float, magnitude(l_sup, 80, 300)],
    zeta: Annotated[float, Number(zeta, (0.7, 0.95), least=0.5, most=1)] = 0.9,
    concrete: Concrete,
    steel: Steel,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The bearing and the tie of a short corbel under a girder of width `b`.

    The strut is checked by `connections.corbel`.
    """
    beam.check_proportions(work)
    work.write(_("Hidden corbel"), *_BEARING)
    scope = _("The rule is for a reach of up to 0.9$d$. It does not check the strut.")
    (work.warn if work[l_1] > 0.9 * d else work.note)(scope)
    work.write(_BEARS, *_TIE)
    steep = h > 2 * work[l_1]
    work.note(_("The links are horizontal.") if steep else _("The links lie at 45°."))


@calculation(
    _("Dapped end of a girder"),
    results=[A_sw, A_sw_full, a_sw, l_nib],
    example={"V_Ed": 300, "d_1": 300, "d": 550, "a_0": 120, "diameter": 16, "steel": "S500"},
    picture=dap_picture,
    sketch=dap_picture,
)
def dapped_end(
    work: Worksheet,
    *,
    V_Ed: floors.Reaction,
    d_1: Annotated[float, magnitude(d_1, 150, 500)],
    d: floors.Depth,
    a_0: Annotated[float, magnitude(a_0, 60, 250)],
    diameter: Annotated[float, magnitude(diameter, 10, 32)],
    cot_theta: Annotated[float, Number(cot_theta, (1, 2.5), least=1, most=2.5)] = 1,
    steel: Steel,
    code: floors.LinkCode = DEFAULT_CODE,
) -> None:
    """Upright hangers and links at a notch, and the length of the nib's bars of this `diameter`."""
    require_below(work, "d_1", d, "d")
    work.heading(_("Dapped end of a girder"))
    work.note(_("The struts and the bending of the nib are checked as for a beam of depth $d_1$."))
    work.write(*_NIB)
