"""Barrel vaults that span between diaphragms as beams."""

from typing import Annotated

from sympy import atan, cos, sin

from rcteach.codes import DEFAULT_CODE, Concrete, DesignCode, Steel
from rcteach.codes.quantities import A_s, f_cd, f_yd
from rcteach.derivation import (
    Balance,
    Check,
    Choice,
    Eq,
    Formula,
    Integral,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kNm, kPa, m, mm2, rad, ratio
from rcteach.structures.common.inputs import length
from rcteach.structures.common.limits import check_range
from rcteach.structures.common.thin_shells import Thickness, check_thin, r, t
from rcteach.structures.shells.pictures import barrel_picture, barrel_sketch
from rcteach.structures.shells.quantities import check_rise, f, psi
from rcteach.text import _

l_1 = Quantity("l_1", m, _("Span between the diaphragms"))
l_2 = Quantity("l_2", m, _("Width of the wave"))
h_1 = Quantity("h_1", m, _("Depth of the edge beams"))
h_s = Quantity("h_s", m, _("Depth of the steel below the edge of the shell"))
q = Quantity("q", kPa, _("Design load on plan, with the edge beams"))
theta_0 = Quantity("theta_0", rad, _("Half the angle of the arc"))
theta = Quantity("theta", rad, _("Half the angle of the compressed arc"))
c = Quantity("c", m, _("Height of the steel above the centre of curvature"))
z = Quantity("z", m, _("Lever arm"))
M_1 = Quantity("M_1", kNm, _("Moment of the whole wave as a simple beam"))
M_max = Quantity("M_max", kNm, _("Resistance with the whole arc in compression"))
M_Rd = Quantity("M_Rd", kNm, _("Moments about the steel; the factor 0.8 comes from tests"))
A_s_edge = Quantity("A_s_edge", mm2, _("Steel in each edge beam"))
A_s_low = Quantity("A_s_low", mm2, _("The part of it that lies at the bottom"))
k_c = Quantity("k_c", ratio, _("Factor for continuity"))

Width = Annotated[float, length(l_2, 6, 24)]
Rise = Annotated[float, length(f, 1, 4)]
EdgeDepth = Annotated[float, length(h_1, 0.4, 2.5)]
_Load = Annotated[float, Number(q, (2, 8), most=1e4)]

_RADIUS = Formula(r, (l_2**2 + 4 * f**2) / (8 * f))
_OPENING = Formula(theta_0, 2 * atan(2 * f / l_2))
_MOMENT = Formula(
    M_1, q * l_2 * l_1**2 / 8, slips=[Slip({l_1: l_2, l_2: l_1}, _("Span and width are swapped"))]
)
_NO_FACTOR = _("The factor 0.8 is missing, which leaves too little steel")
_STEEL_LEVEL = Formula(c, r - f - h_s)
_WHOLE_ARC, _RESISTANCE = (
    Formula.derived(
        result,
        0.8 * 2 * f_cd * t * r * Integral(r * cos(psi) - c, (psi, 0, angle)),
        slips=[Slip(2 * f_cd * t * r * (r * sin(angle) - c * angle), _NO_FACTOR)],
    )
    for result, angle in ((M_max, theta_0), (M_Rd, theta))
)
_ARC_ENOUGH = Check("arc_enough", M_max >= M_1, why=_("The compressed zone must fit in the arc"))
_BALANCE = Balance(
    "balance", Eq(M_Rd, M_1), why=_("The compressed arc grows until it carries the moment")
)
_STEEL = Formula.solved_from(
    Eq(f_yd * A_s, 2 * f_cd * t * r * theta),
    A_s,
    why=_("The concrete force balances the steel force"),
    slips=[Slip(f_cd * t * r * theta / f_yd, _("The arc lies on both sides of the crown"))],
)
_BOTH_BEAMS = _("The two edge beams share the steel")
_SHARES = (
    Formula(
        A_s_edge,
        0.8 * A_s / 2,
        why=_("The edge beams take up to 80 % of the steel, and the shell the rest"),
        slips=[Slip(0.8 * A_s, _BOTH_BEAMS)],
    ),
    Formula(A_s_low, 0.6 * A_s_edge),
)
_WAVES = {
    "outer": _("single or outer wave"),
    "inner": _("inner wave"),
    "ribbed": _("wave with three or more cross ribs"),
}
_BEAM_LIKE = {
    wave: Check(
        "beam_like", l_1 >= least * l_2, why=_("A long shell keeps the shape of its section")
    )
    for wave, least in zip(_WAVES, (3, 2, 1), strict=True)
}


def find_arc(work: Worksheet) -> None:
    check_rise(work, work[l_2])
    work.write(_RADIUS, _OPENING)
    check_thin(work)


@calculation(
    _("Long barrel vault"),
    results=[M_1, theta, A_s, A_s_edge],
    example={
        "l_1": 36,
        "l_2": 12,
        "f": 2,
        "t": 60,
        "h_s": 1.1,
        "q": 4.5,
        "concrete": "C25/30",
        "steel": "S500",
    },
    picture=barrel_picture,
    sketch=barrel_sketch,
)
def long_barrel(
    work: Worksheet,
    *,
    l_1: Annotated[float, length(l_1, 18, 48)],
    l_2: Width,
    f: Rise,
    t: Thickness,
    h_s: Annotated[float, length(h_s, 0.3, 2.5)],
    q: _Load,
    concrete: Concrete,
    steel: Steel,
    wave: Annotated[str, Choice(_("Kind of wave"), _WAVES)] = "outer",
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The longitudinal steel of one simply supported wave under an even load, at failure."""
    work.heading(_("Shape and range of the method"))
    find_arc(work)
    warning = _("The shell is too short to act as a beam: its section distorts.")
    check_range(work, _BEAM_LIKE[wave], warning)
    work.heading(_("The shell as a beam"))
    work.note(_("Buckling, shear near the diaphragms and bending across the wave are not checked."))
    work.need(f_cd, f_yd)
    work.write(_MOMENT, _STEEL_LEVEL, _WHOLE_ARC)
    if not work.require(_ARC_ENOUGH):
        return
    work.iterate(
        theta,
        _BALANCE,
        between=(0, work[theta_0] * (1 + 1e-6)),
        follow=lambda sheet: sheet.compute(_RESISTANCE),
    )
    work.write(_STEEL, *_SHARES)


_SPANS = {"single": _("single span"), "end": _("end span"), "inner": _("inner span")}
_CONTINUITY = dict(zip(_SPANS, (1, 0.7, 0.5), strict=True))
_SHORT = Check("short", l_1 <= l_2 / 2, why=_("A short shell spans at most half its width"))
_LONGEST_SHORT = 12
_LEVER = Formula(z, 0.55 * (f + h_1), why=_("Lever arm of a short shell, an empirical rule"))
_EDGE_STEEL = Formula.solved_from(
    Eq(2 * A_s_edge * f_yd * z, k_c * M_1),
    A_s_edge,
    slips=[Slip(k_c * M_1 / (f_yd * z), _BOTH_BEAMS)],
)


@calculation(
    _("Short barrel vault"),
    results=[M_1, A_s_edge],
    example={"l_1": 9, "l_2": 24, "f": 3.5, "h_1": 0.7, "q": 4, "steel": "S500"},
    picture=barrel_picture,
    sketch=barrel_sketch,
)
def short_barrel(
    work: Worksheet,
    *,
    l_1: Annotated[float, length(l_1, 5, 12)],
    l_2: Width,
    f: Rise,
    h_1: EdgeDepth,
    q: _Load,
    steel: Steel,
    span: Annotated[str, Choice(_("Place of the span"), _SPANS)] = "single",
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The steel of the edge beams. The shell itself needs only a nominal mesh."""
    check_rise(work, l_2)
    work.heading(_("The shell as a beam"))
    warning = _("The rule is for a span of at most half the width, and at most 12 m.")
    check_range(work, _SHORT, warning)
    if l_1 > _LONGEST_SHORT:
        work.warn(warning)
    work.note(_("This is for one wave. An edge beam between two waves needs the steel of both."))
    work.state(k_c, _CONTINUITY[span])
    work.write(_MOMENT, _LEVER, _EDGE_STEEL)
