"""How much of a slab works with its rib."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE
from rcteach.codes.contracts.bending import b_eff_i, b_i, overhang, spacing, span
from rcteach.codes.quantities import b, b_f
from rcteach.derivation import Choice, Formula, Number, Slip, Switch, Worksheet, calculation
from rcteach.errors import InputError, require_less
from rcteach.members.bending.flange_picture import flange_picture
from rcteach.members.bending.inputs import BendingCode
from rcteach.members.common import beam
from rcteach.text import _

_POSITIONS = {
    "simple": _("simply supported"),
    "end": _("end span of a continuous beam"),
    "inner": _("inner span of a continuous beam"),
}
_HALF_CLEAR = Formula(
    b_i, (spacing - b) / 2, slips=[Slip({b: 0}, _("Measure between the faces of the ribs"))]
)
_FREE = Formula(b_i, overhang)
_WIDTH = Formula(
    b_f, b + 2 * b_eff_i, slips=[Slip(b + b_eff_i, _("There is an overhang on each side"))]
)


@calculation(
    _("Effective width of a flange"),
    results=[b_eff_i, b_f],
    example={"b": 200, "h": 450, "h_f": 70, "span": 6, "spacing": 2100},
    picture=flange_picture,
    sketch=flange_picture,
)
def flange_width(
    work: Worksheet,
    *,
    b: beam.Width,
    span: Annotated[float, Number(span, (2, 12), plausible=(0.5, 60))],
    spacing: Annotated[float, Number(spacing, (1000, 6000))] | None = None,
    overhang: Annotated[float, Number(overhang, (50, 1500))] | None = None,
    h: beam.OverallDepth,
    h_f: beam.FlangeThickness,
    position: Annotated[str, Choice(_("Kind of span"), _POSITIONS)] = "simple",
    cross_ribs: Annotated[bool, Switch(_("Cross ribs, no further apart than the ribs"))] = False,
    code: BendingCode = DEFAULT_CODE,
) -> None:
    """The width b_f to use in sagging, with the same slab on both sides.

    Give the `spacing` of the ribs in a floor, or the free `overhang` of a beam on its own.
    Only EN 1992-1-1 asks for `position`, and only SP 63 for `cross_ribs`.
    """
    if (spacing is None) == (overhang is None):
        raise InputError(_("Give either spacing, for ribs in a floor, or overhang, for one beam."))
    require_less("h_f", h_f, "h", h)
    work.heading(_("Effective width of a flange"))
    if spacing is not None:
        require_less("b", b, "spacing", spacing)
    work.compute(_FREE if spacing is None else _HALF_CLEAR)
    work.compute(_WIDTH)
