"""A strip of slab one metre wide: its load, its forces and its thickness."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Concrete
from rcteach.codes.contracts.actions import G_k, p_d
from rcteach.codes.en1992.shear import v_min
from rcteach.codes.quantities import M_Ed, V_Ed, b, cover, d, diameter, h
from rcteach.derivation import (
    Check,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kN, kN_per_m3, kNm, kPa, mm
from rcteach.errors import require_less
from rcteach.project.steps import common as c
from rcteach.project.steps.common import COURSE, b_beam, bay, bay_end, bearing, h_slab, l_end, l_mid
from rcteach.text import _

STRIP = 1000
_strip = b.reworded(_("Width of the strip"))

LAYER = Formula(
    Quantity("g_layer", kPa, _("Weight of a layer")),
    Quantity("t", mm, _("Thickness")) * Quantity("gamma", kN_per_m3, _("Unit weight")),
)
_LOADS = [
    Formula(
        c.g_k,
        c.g_finish + c.unit_weight * h_slab,
        slips=[Slip(c.g_finish, _("The slab's own weight is missing"))],
    ),
    Formula(G_k, c.g_k * b),
    Formula(c.Q_k1, c.q_k * b, why=_("Imposed load on the strip")),
]


@calculation(
    _("Load on a strip of slab"),
    results=[c.g_k, p_d],
    example={"g_finish": 1.685, "h_slab": 80, "q_k": 10.5},
)
def slab_loads(
    work: Worksheet,
    *,
    g_finish: c.Finishes,
    h_slab: c.SlabThickness,
    q_k: c.Imposed,
    psi_0_1: c.Companion = c.PSI_0,
    code: c.CourseCode = DEFAULT_CODE,
) -> None:
    """The design load p_d on a strip one metre wide."""
    c.offer_weight(work)
    work.heading(_("Loads"))
    work.state(_strip, STRIP)
    work.write(*_LOADS)
    c.combine(work)


M_1 = Quantity("M_1", kNm, _("Moment in the end span"))
M_B = Quantity("M_B", kNm, _("Hogging moment at the first inner support"))
M_2 = Quantity("M_2", kNm, _("Moment in the inner spans and at their supports"))
_M_rolled = Quantity("M_rolled", kNm, _("The same, were the meshes rolled and not flat"), "M_B_r")
_M_arched = Quantity(
    "M_arched", kNm, _("The same in strip II, where beams on all four sides make it arch"), "M_2_II"
)
_M_wall = Quantity("M_wall", kNm, _("Hogging moment at the wall"), "M_A")
_shear = V_Ed.reworded(_("Shear beside the first inner support"))

SIMPLE_SPAN = _("That is the moment of a simple span; this one is continuous")
AXIS_SPAN = _("Use the effective span, not the distance between the axes")
CLEAR_SPAN = _("Use the effective span, not the clear one")
HALF_THE_LOAD = _("Continuity draws 0.6 of the end span's load to support B, not half")

_INTO_BEAM = Min(h_slab / 2, b_beam / 2)
_LONGER = Max(l_end, l_mid)
_SPANS = [
    Formula(
        l_end,
        bay_end - b_beam / 2 + _INTO_BEAM + Min(h_slab / 2, bearing / 2),
        slips=[Slip(bay_end, AXIS_SPAN), Slip(bay_end - b_beam / 2, CLEAR_SPAN)],
    ),
    Formula(
        l_mid,
        bay - b_beam + 2 * _INTO_BEAM,
        slips=[Slip(bay, AXIS_SPAN), Slip(bay - b_beam, CLEAR_SPAN)],
    ),
]
_FORCES = [
    Formula(M_1, p_d * l_end**2 / 11, ref=COURSE, slips=[Slip(p_d * l_end**2 / 8, SIMPLE_SPAN)]),
    Formula(
        M_B,
        p_d * _LONGER**2 / 14,
        ref=COURSE,
        slips=[
            Slip(p_d * _LONGER**2 / 11, _("Flat meshes take the divisor 14; rolled ones take 11")),
            Slip(p_d * Min(l_end, l_mid) ** 2 / 14, _("Take the longer of the two spans")),
        ],
    ),
    Formula(_M_rolled, p_d * _LONGER**2 / 11, ref=COURSE),
    Formula(M_2, p_d * l_mid**2 / 16, ref=COURSE, slips=[Slip(p_d * l_mid**2 / 8, SIMPLE_SPAN)]),
    Formula(_M_arched, 0.8 * M_2, ref=COURSE, slips=[Slip(M_2, _("Arching takes off 20 %"))]),
    Formula(_M_wall, M_1 / 3, ref=COURSE),
    Formula(_shear, 0.6 * p_d * l_end, ref=COURSE, slips=[Slip(0.5 * p_d * l_end, HALF_THE_LOAD)]),
]


@calculation(
    _("Forces in a strip of slab"),
    results=[M_1, M_B, M_2, V_Ed],
    example={"p_d": 19.98, "bay_end": 1.8, "bay": 2.1, "b_beam": 200, "h_slab": 80},
)
def slab_forces(
    work: Worksheet,
    *,
    p_d: c.DesignLoad,
    bay_end: c.EndBay,
    bay: c.Bay,
    b_beam: c.BeamWidth,
    h_slab: c.SlabThickness,
    bearing: Annotated[float, Number(bearing, (100, 250))] = c.SLAB_BEARING,
) -> None:
    """The sizes of the moments, from coefficients that already hold their redistribution."""
    require_less("b_beam", b_beam, "bay", 1000 * min(bay, bay_end))
    work.write(_("Spans"), *_SPANS)
    work.write(_("Forces"), *_FORCES)


_V_min = Quantity("V_min", kN, _("Shear that the concrete carries with any steel"), "V_Rd_c_min")
_THICKNESS = Formula(c.h_req, c.d_req + cover + diameter / 2)
_DEPTH = Formula(
    d,
    h - cover - diameter / 2,
    slips=[
        Slip(h, _("Use the effective depth $d$, not the overall depth $h$")),
        Slip(h - cover, _("The depth runs to the centre of the bar: take off half its diameter")),
        Slip({cover: cover - 10}, _("The nominal cover includes 10 mm for deviations")),
    ],
)
_THICK_ENOUGH = Check(
    "thick_enough",
    h >= c.h_req,
    why=_("Is the slab thick enough for its moments to redistribute?"),
    no=_("The slab is too thin for its moment"),
)
_LEAST_SHEAR = Formula(_V_min, v_min * b * d)
_NEEDS_NO_LINKS = Check(
    "needs_no_links",
    V_Ed <= _V_min,
    why=_("Does the concrete alone carry the shear?"),
    no=_("The slab is too thin for its shear"),
)


@calculation(
    _("Thickness of a slab"),
    results=[c.h_req, d],
    example={"M_Ed": 5.75, "V_Ed": 21.3, "h": 80, "cover": 25, "concrete": "C20/25"},
)
def slab_thickness(
    work: Worksheet,
    *,
    M_Ed: Annotated[float, Number(M_Ed, (2, 15))],
    V_Ed: Annotated[float, Number(V_Ed, (5, 40))],
    h: Annotated[float, Number(h.reworded(h_slab.meaning), (70, 140))],
    cover: c.Cover,
    concrete: Concrete,
    diameter: Annotated[float, Number(diameter, (6, 12))] = 10,
    xi_opt: Annotated[float, Number(c.xi_opt, (0.1, 0.2), most=0.5)] = 0.2,
    code: c.CourseCode = DEFAULT_CODE,
) -> None:
    """Whether a thickness suits the greatest moment and shear in a strip one metre wide."""
    require_less("cover", cover + diameter, "h", h)
    work.heading(_("Thickness of a slab"))
    work.state(_strip, STRIP)
    work.write(*c.ECONOMICAL_DEPTH, _THICKNESS, _THICK_ENOUGH, _DEPTH, _LEAST_SHEAR)
    work.require(_NEEDS_NO_LINKS)
