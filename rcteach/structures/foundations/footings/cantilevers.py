"""The overhang of a footing is a cantilever that the soil bends upwards."""

from typing import Annotated

import sympy

from rcteach.codes import DEFAULT_CODE, Concrete, DesignCode, Steel
from rcteach.codes.contracts.footings import l_x, l_y, p
from rcteach.codes.contracts.punching import c_x
from rcteach.codes.quantities import A_s, A_s_min, b, d, f_cd, f_yd
from rcteach.derivation import (
    Check,
    Formula,
    Integral,
    Max,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kN_per_m, kNm, kNm_per_m, kPa, m, mm, mm2, mm2_per_m, ratio
from rcteach.members.connections.inputs import CountedBars
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.structures.foundations.footings import pad
from rcteach.structures.foundations.footings.pictures import bending_picture, strip_picture
from rcteach.text import _

M_base = Quantity("M_base", kNm, _("Design moment about the centre of the base"))
c = Quantity("c", m, _("Overhang beyond the face"))
t = Quantity("t", m, _("Distance from the face"))
p_max = Quantity("p_max", kPa, _("Net pressure at the edge"))
p_1 = Quantity("p_1", kPa, _("Net pressure under the face"))
M_face = Quantity("M_face", kNm, _("Moment at the face, over the whole width"))
A_s_req = Quantity("A_s_req", mm2, _("Steel that this moment needs"))
x_eff = Quantity("x_eff", mm, _("Depth of the stress block"))
rho = Quantity("rho", ratio, _("Ratio of the bars to the section"))
V_face = Quantity("V_face", kN_per_m, _("Shear at the face of the wall"))
m_face = Quantity("m_face", kNm_per_m, _("Moment at the face of the wall"))
a_s = Quantity("a_s", mm2_per_m, _("Steel across the strip, in each metre"))

_LEVER = 0.9
_NO_HALF = _("The pressure's resultant acts at half of the overhang")
_OVERHANG = Formula(
    c, (l_x - c_x) / 2, slips=[Slip(l_x / 2, _("Take moments about the face, not the axis"))]
)
_EVEN = Formula.derived(
    M_face, l_y * Integral(p * t, (t, 0, c)), slips=[Slip(l_y * p * c**2, _NO_HALF)]
)
_UNEVEN = [
    Formula(p_max, p + 6 * abs(M_base) / (l_y * l_x**2)),
    Formula(p_1, p + (p_max - p) * c_x / l_x),
    Formula.derived(
        M_face,
        l_y * Integral((p_1 + (p_max - p_1) * t / c) * t, (t, 0, c)),
        tidy=sympy.factor,
        slips=[
            Slip(
                l_y * c**2 * (p_max + p_1) / 4,
                _("The mean pressure gives too little: the greater pressure has the longer arm"),
            )
        ],
    ),
]
_WHOLE_WIDTH = Formula(b, l_y, why=_("The section has the width of the base"))
_STEEL = [
    Formula(A_s_req, M_face / (_LEVER * d * f_yd)),
    Formula(x_eff, f_yd * A_s_req / (f_cd * b)),
]
_LEVER_HOLDS = Check(
    "lever_holds",
    x_eff <= 0.2 * d,
    why=_("Is the lever arm at least 0.9$d$, as assumed?"),
    no=_("The footing is too shallow for this short cut: deepen it"),
)
_RATIO = Formula(rho, A_s / (b * d))
_ENOUGH = {
    with_minimum: Check("enough_steel", A_s >= needed, why=_("Are there enough bars?"))
    for with_minimum, needed in ((True, Max(A_s_req, A_s_min)), (False, A_s_req))
}
_STRIP = [
    Formula(
        V_face, p * c, slips=[Slip(p * c / 2, _("A cantilever passes all of its load to one end"))]
    ),
    Formula.derived(m_face, Integral(p * t, (t, 0, c)), slips=[Slip(p * c**2, _NO_HALF)]),
    Formula(a_s, m_face / (_LEVER * d * f_yd)),
]


@calculation(
    _("Bottom bars of a pad footing"),
    results=[M_face, A_s_req, A_s_min],
    example={"N_Ed": 2400, "l_x": 2.7, "c_x": 500, "d": 550, "concrete": "C25/30", "steel": "S500"},
    picture=bending_picture,
    sketch=bending_picture,
)
def bending(
    work: Worksheet,
    *,
    N_Ed: pad.Force,
    M_base: Annotated[float, Number(M_base, (0, 1000), least=-1e9)] = 0,
    l_x: pad.Length,
    l_y: pad.Width | None = None,
    c_x: pad.ColumnX,
    d: pad.Depth,
    b: Annotated[float, magnitude(b, 600, 5400)] | None = None,
    A_s: Annotated[float, CountedBars(A_s, (0, 8000))] | None = None,
    concrete: Concrete,
    steel: Steel,
    code: pad.FootingCode = DEFAULT_CODE,
) -> None:
    """The bars along x, at the face of a column or of a step whose side is `c_x`.

    `b` is the width of the top of that section, if a step makes it narrower than the base.
    Repeat for each face and direction, and take the most steel; across a moment leave it out.
    """
    pad.load_pad(work, column=False)
    work.heading(_("The overhang as a cantilever"))
    work.note(_("The pressure is linear, so the whole base must touch the soil."))
    work.write(_OVERHANG, *(_UNEVEN if M_base else [_EVEN]))
    if abs(M_base) > N_Ed * l_x / 6:
        work.warn(
            _("The column's force is outside the middle third: check whether the base lifts.")
        )
    if b is None:
        work.compute(_WHOLE_WIDTH)
    else:
        require_below(work, "b", (l_y or l_x) * pad.MILLIMETRES * (1 + 1e-9), "l_y", or_equal=True)
    work.write(*_STEEL)
    work.require(_LEVER_HOLDS)
    if with_minimum := bool(code.sets(work, A_s_min)):
        work.need(A_s_min)
    if A_s is not None:
        work.compute(_RATIO)
        work.require(_ENOUGH[with_minimum])


@calculation(
    _("Strip footing under a wall"),
    results=[V_face, m_face, a_s],
    example={"p": 220, "c": 0.8, "d": 350, "steel": "S500"},
    picture=strip_picture,
    sketch=strip_picture,
)
def strip(
    work: Worksheet,
    *,
    p: Annotated[float, magnitude(p, 50, 500)],
    c: Annotated[float, magnitude(c, 0.2, 1.5)],
    d: pad.Depth,
    steel: Steel,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """One metre of the footing. Under an eccentric wall, the greatest pressure is a safe `p`."""
    work.heading(_("The overhang as a cantilever"))
    work.note(
        _(
            "The pressure is even and the lever arm is 0.9$d$. The concrete must carry the shear "
            "without links: check that, and the minimum steel, as for a slab."
        )
    )
    work.write(*_STRIP)
