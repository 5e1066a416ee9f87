"""How close and how far apart bars may lie, and bundles of bars."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE
from rcteach.codes.bars import ONE_BAR
from rcteach.codes.choices import code_of
from rcteach.codes.contracts.detailing import diameter_n, diameter_n_max, s, s_max
from rcteach.codes.quantities import diameter, s_min
from rcteach.derivation import (
    Check,
    Choice,
    Eq,
    Formula,
    Number,
    Quantity,
    Switch,
    Worksheet,
    calculation,
)
from rcteach.derivation.rulebook import NoRuleError
from rcteach.derivation.units import mm, ratio
from rcteach.errors import bad_input
from rcteach.members.common.beam import OverallDepth
from rcteach.members.detailing.inputs import Aggregate, BarDiameter, DesignCode
from rcteach.text import _

s_clear = Quantity("s_clear", mm, _("Clear distance between the bars"), "s_cl")
count = Quantity("count", ratio, _("Bars in the bundle"), "n_b")

CLEAR_DISTANCE = Formula(s_clear, s - diameter)
FAR_ENOUGH = Check(
    "far_enough",
    s_clear >= s_min,
    why=_("Can the concrete pass between the bars?"),
    no=_("The bars are too close together"),
)
CLOSE_ENOUGH = Check(
    "close_enough",
    s <= s_max,
    why=_("Are the bars close enough to work together?"),
    no=_("The bars are too far apart: use more and thinner ones"),
)

_BARS = {
    "slab": _("main bars of a slab"),
    "distribution": _("distribution bars of a slab"),
    "beam": _("bars of a beam"),
    "wall": _("vertical bars of a wall"),
    "wall-horizontal": _("horizontal bars of a wall"),
}


def has_largest_spacing(work: Worksheet) -> bool:
    """A code's rule may cover some bars and not others. The working says where it sets none."""
    if not code_of(work).sets(work, s_max):
        return False
    try:
        work.draft().need(s_max)
    except NoRuleError as error:
        if error.quantity != s_max:
            raise
        work.note(error.message)
        return False
    return True


@calculation(
    _("Spacing of bars"),
    results=[s_min, s_max],
    example={"diameter": 10, "s": 200, "h": 160},
)
def spacing(
    work: Worksheet,
    *,
    diameter: BarDiameter,
    s: Annotated[float, Number(s, (50, 500))],
    h: OverallDepth,
    bars: Annotated[str, Choice(_("Bars"), _BARS)] = "slab",
    peak: Annotated[bool, Switch(_("At the largest moment or a point load"))] = True,
    top: Annotated[bool, Switch(_("Top bars"))] = False,
    aggregate: Aggregate = 20,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """Whether bars at centres `s` are neither too close nor too far apart, in a thickness `h`."""
    if s < diameter:
        raise bad_input("s", s, _("the spacing is in mm and must exceed the diameter."))
    work.write(_("Limits on the spacing"), CLEAR_DISTANCE, FAR_ENOUGH)
    if has_largest_spacing(work):
        work.require(CLOSE_ENOUGH)
    else:
        work.note(_("This code sets no largest spacing for the bars of a beam."))


_EQUAL_AREA = Formula.solved_from(
    Eq(ONE_BAR.xreplace({diameter: diameter_n}), count * ONE_BAR),
    diameter_n,
    root="larger",
    cancel=True,
    why=_("A bundle counts as one bar of the same area"),
)
_BUNDLE_ALLOWED = Check(
    "bundle_allowed",
    diameter_n <= diameter_n_max,
    why=_("Is the bundle thin enough?"),
    no=_("The bundle is too thick"),
)


@calculation(_("Bundle of bars"), results=[diameter_n], example={"diameter": 20, "count": 2})
def bundle(
    work: Worksheet,
    *,
    diameter: BarDiameter,
    count: Annotated[float, Number(count, (2, 4), least=2, most=4, whole=True)],
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The diameter that stands for a bundle of equal bars in the rule for the clear distance."""
    work.write(_("The bundle"), _EQUAL_AREA)
    if code_of(work).sets(work, diameter_n_max):
        work.require(_BUNDLE_ALLOWED)
        if count == 4:
            work.warn(_("Four bars may be bundled only when upright and compressed, or at a lap."))
