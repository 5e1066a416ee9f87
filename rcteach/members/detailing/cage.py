"""The rules that a cage must meet whatever the forces: links, a column's bars, bars at supports."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Bars, Code, CodeInput, Steel
from rcteach.codes.bars import ONE_BAR
from rcteach.codes.contracts import cage as c
from rcteach.codes.contracts.detailing import diameter_2, link
from rcteach.codes.quantities import A_c, A_s, N_Ed, b, cover, diameter, h
from rcteach.derivation import (
    Check,
    Choice,
    Formula,
    Min,
    Number,
    Quantity,
    Switch,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.errors import bad_input
from rcteach.members.common import beam
from rcteach.members.detailing.inputs import Aggregate, BarDiameter, Cover, any_diameter, bar_size
from rcteach.members.detailing.section_pictures import column_picture
from rcteach.members.detailing.spacing_rules import FAR_ENOUGH, s_clear
from rcteach.text import Text, _

DesignCode = Annotated[Code, CodeInput("detailing", "cage")]
LinkSize = Annotated[float, Number(link, (4, 16), most=50, plausible=(3, 32))]
LinkSpacing = Annotated[float, Number(c.s_w, (50, 500))]
_ZONES = {"support": _("near a support, where shear needs links"), "span": _("in the span")}
_MEMBERS = {"beam": _("beam"), "slab": _("slab")}


def _at_least(name: str, value: Quantity, least: Quantity, no: Text) -> tuple[Quantity, Check]:
    return least, Check(name, value >= least, why=value.meaning, no=no)


def _at_most(name: str, value: Quantity, most: Quantity, no: Text) -> tuple[Quantity, Check]:
    return most, Check(name, value <= most, why=value.meaning, no=no)


def _apply(work: Worksheet, code: Code, *limits: tuple[Quantity, Check]) -> None:
    """Each limit that this code sets."""
    checks = dict(limits)
    work.write(*(checks[limit] for limit in code.sets(work, *checks)))


_SPACED = _at_most("links_close", c.s_w, c.s_w_max, _("The links are too far apart"))
_THICK = _at_least("links_thick", link, c.link_min, _("The links are too thin"))
_LEGS = _at_least("enough_legs", c.legs, c.legs_min, _("This width needs more legs"))
_LEGS_CLOSE = _at_most("legs_close", c.s_t, c.s_t_max, _("This width needs more legs"))
_LEG_SPACING = {
    True: Formula(c.s_t, (b - 2 * cover - link) / (c.legs - 1)),
    False: Formula(c.s_t, b, why=_("A single leg serves the whole width")),
}


@calculation(
    _("Limits on the links of a beam"),
    results=[c.s_w_max, c.link_min],
    example={"b": 250, "h": 500, "d": 450, "diameter": 20, "link": 8, "s_w": 150},
)
def links(
    work: Worksheet,
    *,
    sizes: beam.Rectangle,
    diameter: Annotated[float, bar_size(diameter)],
    link: LinkSize,
    s_w: LinkSpacing,
    legs: Annotated[float, Number(c.legs, (1, 6), most=100, whole=True)] = 2,
    zone: Annotated[str, Choice(_("Place along the beam"), _ZONES)] = "support",
    diameter_2: Annotated[float, bar_size(diameter_2)] | None = None,
    A_s2: beam.CompressionSteel | None = None,
    cover: Cover = 25,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The size and spacing that upright links need apart from their strength.

    Give `diameter_2` and `A_s2` if compression bars count in the resistance: links must hold them.
    """
    beam.check_proportions(work)
    if A_s2 and diameter_2 is None:
        raise bad_input("A_s2", A_s2, _("compression steel also needs its diameter, diameter_2."))
    if 2 * cover + legs * link > sizes.b:
        raise bad_input("b", sizes.b, _("the section is too small for these bars and their cover."))
    work.heading(_("Limits on the links"))
    _apply(work, code, _SPACED, _THICK, _LEGS)
    if code.sets(work, c.s_t_max):
        work.compute(_LEG_SPACING[legs > 1])
        _apply(work, code, _LEGS_CLOSE)


_COLUMN = [
    Formula(A_c, b * h),
    Formula(c.A_s_tot, (2 * (c.n_b + c.n_h) - 4) * ONE_BAR),
]
_SLENDERNESS = Formula(c.slenderness, c.l_0 * sqrt(12) / Min(b, h))
_STOCKY = _at_most("stocky", c.slenderness, c.slenderness_max, _("The column is too slender"))
_STEEL = [
    _at_least("enough_steel", c.A_s_tot, c.A_s_tot_min, _("There is too little steel")),
    _at_most("not_too_much_steel", c.A_s_tot, c.A_s_tot_max, _("There is too much steel")),
    _at_least("bars_thick", any_diameter, c.diameter_min, _("The bars are too thin")),
    _at_most("bars_thin", any_diameter, c.diameter_max, _("The bars are too thick")),
]
_PITCHES = [
    Formula(pitch, (side - 2 * (cover + link) - diameter) / (count - 1))
    for pitch, side, count in ((c.s_b, b, c.n_b), (c.s_h, h, c.n_h))
]
_CLEAR = Formula(s_clear, Min(c.s_b, c.s_h) - diameter)
_TOO_FAR = _("The bars are too far apart: use more and thinner ones")
_CLOSE = [
    _at_most("close_across", c.s_b, c.s_b_max, _TOO_FAR),
    _at_most("close_along", c.s_h, c.s_h_max, _TOO_FAR),
]
_TIES_SPACED = _at_most("links_close", c.s_w, c.s_tie_max, _("The links are too far apart"))
_TIES_THICK = _at_least("links_thick", link, c.tie_min, _("The links are too thin"))
_column_depth = h.reworded(_("Side of the column in the plane of bending"))


def _along_a_side(count: Quantity) -> Number:
    return Number(count, (2, 6), least=2, most=50, whole=True)


@calculation(
    _("Limits on the bars and ties of a column"),
    results=[c.A_s_tot_min, c.s_tie_max, c.tie_min],
    example={
        "b": 400, "h": 400, "diameter": 20, "link": 8, "s_w": 300,
        "N_Ed": 2000, "l_0": 4, "steel": "S500",
    },
    picture=column_picture,
)  # fmt: skip
def column(
    work: Worksheet,
    *,
    b: beam.Width,
    h: Annotated[float, Number(_column_depth, (200, 1000))],
    diameter: BarDiameter,
    link: LinkSize,
    s_w: LinkSpacing,
    N_Ed: Annotated[float, Number(N_Ed, (0, 6000), least=0)],
    l_0: Annotated[float, Number(c.l_0, (2, 12))],
    steel: Steel,
    n_b: Annotated[float, _along_a_side(c.n_b)] = 2,
    n_h: Annotated[float, _along_a_side(c.n_h)] = 2,
    cover: Cover = 30,
    aggregate: Aggregate = 20,
    precast: Annotated[bool, Switch(_("Precast"))] = False,
    near_joint: Annotated[bool, Switch(_("Next to a beam or slab, or along a lap"))] = False,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The limits on a rectangular column with `n_b` bars along each side b and `n_h` along h."""
    for name, side, count in (("b", b, n_b), ("h", h, n_h)):
        if 2 * (cover + link) + count * diameter > side:
            rule = _("the section is too small for these bars and their cover.")
            raise bad_input(name, side, rule)
    work.chosen["bars"] = "column"
    work.write(_("Longitudinal bars"), *_COLUMN)
    if code.gives(c.slenderness_max):
        work.compute(_SLENDERNESS)
    _apply(work, code, _STOCKY, *_STEEL)
    work.write(*_PITCHES, _CLEAR, FAR_ENOUGH)
    _apply(work, code, *_CLOSE)
    work.heading(_("Ties of the column"))
    _apply(work, code, _TIES_SPACED, _TIES_THICK)


_CARRIED_ON = _at_least(
    "enough_at_support", c.A_s_end, c.A_s_end_min, _("Too few bars reach the support")
)


@calculation(
    _("Bottom bars at a support"),
    results=[c.A_s_end_min, c.l_end_min],
    example={"A_s": "4Ø20", "A_s_end": "2Ø20", "diameter": 20},
)
def support(
    work: Worksheet,
    *,
    A_s: Annotated[float, Bars(A_s.reworded(_("Bottom steel in the span")), (0, 5000))],
    A_s_end: Annotated[float, Bars(c.A_s_end, (0, 5000))],
    diameter: BarDiameter,
    member: Annotated[str, Choice(_("Member"), _MEMBERS)] = "beam",
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The share of the span's steel that must run on to a simple end support."""
    work.heading(_("At the support"))
    _apply(work, code, _CARRIED_ON)
    if code.gives(c.l_end_min):
        work.need(c.l_end_min)
    else:
        work.note(_("Anchor these bars from the face of the support, for the force that is there."))
