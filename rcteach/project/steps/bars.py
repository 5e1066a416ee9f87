"""Bars of several sizes in one or two rows: where they lie, whether they fit, what they carry."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Concrete, Steel
from rcteach.codes.bars import BarGroup, bars_label, read_bars
from rcteach.codes.contracts.bending import M_Rd, xi_eff, xi_eff_lim
from rcteach.codes.quantities import A_s, aggregate, b, d, diameter, h, s_min
from rcteach.derivation import (
    Check,
    Column,
    Formula,
    Max,
    Number,
    Quantity,
    Slip,
    Sum,
    Worksheet,
    calculation,
)
from rcteach.derivation.inputs import Input
from rcteach.derivation.units import mm, ratio
from rcteach.errors import bad_input
from rcteach.members.bending.checking import check_section
from rcteach.members.bending.section import introduce_materials
from rcteach.members.common import beam
from rcteach.members.common.trial import area_of
from rcteach.project.steps import common as c
from rcteach.project.steps.beam import bar_cover
from rcteach.text import Text, _


class Row(Input):
    def __init__(self, meaning: Text) -> None:
        self.meaning = meaning

    def enter(self, name: str, given: object, work: Worksheet) -> "Groups":
        groups = read_bars(name, given)
        if not groups or any(group.spacing for group in groups):
            raise bad_input(name, given, _('write bars, such as "3Ø20" or "2d25+1d20".'))
        work.choice(self.meaning, bars_label(groups))
        return groups


Groups = list[BarGroup]

_n, _size = Column("n", ratio, _("Number of bars")), Column("size", mm, _("Bar diameter"), "Ø_i")
_raised = Column("raised", mm, _("Distance from the first row"), "y")
_pitch = Quantity("pitch", mm, _("Distance between the rows"), "s_r")
_a = Quantity("a", mm, _("From the face to the centre of the bars"))
_across = Quantity("across", mm, _("Width of the bars in the fuller row, each with a gap"), "b_s")
_b_req = Quantity("b_req", mm, _("Width that the bars need"))

_PITCH = Formula(_pitch, Max(diameter + s_min, 50), empirical=True)
_ACROSS = Formula(_across, Sum(_n * (_size + s_min)))
_WIDTH = Formula(_b_req, _across - s_min + 2 * bar_cover)
_FITS = Check(
    "fits", _b_req <= b, why=_("Do the bars fit the width?"), no=_("The bars do not fit the width")
)
_AREA = Formula(A_s, Sum(_n * area_of(_size)))
_CENTRES = {
    two_rows: Formula(
        _a,
        Sum(_n * area_of(_size) * (bar_cover + _size / 2 + (_raised if two_rows else 0)) / A_s),
    )
    for two_rows in (False, True)
}
_CENTRES[True].slips = (
    Slip(_CENTRES[False].right.written, _("The second row lies further from the face")),
)
_DEPTH = Formula(d, h - _a)
_DUCTILE = Check(
    "ductile",
    xi_eff <= xi_eff_lim,
    why=_("Is the section ductile?"),
    no=_("With these bars the section is over-reinforced."),
)


def _tabulate(work: Worksheet, groups: Groups) -> None:
    work.tabulate(_n, tuple(float(group.number) for group in groups))
    work.tabulate(_size, tuple(group.diameter for group in groups))


@calculation(
    _("Resistance with the chosen bars"),
    results=[A_s, d, M_Rd],
    example={
        "b": 200, "h": 550, "row_1": "2Ø12+2Ø16", "row_2": "2Ø12", "bar_cover": 33,
        "concrete": "C20/25", "steel": "S500",
    },
)  # fmt: skip
def placed_bars(
    work: Worksheet,
    *,
    b: beam.Width,
    h: beam.OverallDepth,
    row_1: Annotated[Groups, Row(_("Bars in the first row"))],
    row_2: Annotated[Groups, Row(_("Bars in the second row"))] | None = None,
    bar_cover: Annotated[float, Number(bar_cover, (25, 60))],
    concrete: Concrete,
    steel: Steel,
    b_f: beam.FlangeWidth | None = None,
    h_f: beam.FlangeThickness | None = None,
    A_s2: beam.CompressionSteel | None = None,
    d_2: beam.CompressionSteelDepth | None = None,
    M_Ed: beam.Moment | None = None,
    code: c.CourseCode = DEFAULT_CODE,
) -> None:
    block = introduce_materials(work, code, concrete, steel, "rectangle")
    work.heading(_("Choosing and placing the bars"))
    second = row_2 or []
    groups = [*row_1, *second]
    work.state(diameter.reworded(_("Thickest bar")), max(group.diameter for group in groups))
    work.offer(aggregate, c.AGGREGATE)
    gap = work[s_min]
    _tabulate(
        work, max(row_1, second, key=lambda row: sum(g.number * (g.diameter + gap) for g in row))
    )
    work.write(_ACROSS, _WIDTH, _FITS)
    _tabulate(work, groups)
    work.compute(_AREA)
    if second:
        work.tabulate(_raised, (0.0,) * len(row_1) + (work.compute(_PITCH),) * len(second))
    work.compute(_CENTRES[bool(second)])
    if work.compute(_DEPTH) <= h / 2:
        raise bad_input("h", h, _("the section is too small for these bars and their cover."))
    beam.check_proportions(work)
    if not check_section(work, block):
        work.require(_DUCTILE)
