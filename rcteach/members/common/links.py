"""Links as inputs, and how they are chosen from the bar table; for shear and for torsion."""

from typing import Annotated

import sympy

from rcteach.codes import Bars, Code
from rcteach.codes import quantities as q
from rcteach.codes.bars import ONE_BAR, read_bars
from rcteach.codes.contracts.shear import (
    A_sw,
    V_abs,
    a_sw,
    cot_theta,
    rho_w,
    rho_w_min,
    s,
    s_lim,
    s_max,
)
from rcteach.codes.materials import Material
from rcteach.derivation import Check, Choice, Formula, Min, Number, Quantity, Slip, Worksheet
from rcteach.derivation.inputs import LARGEST
from rcteach.derivation.units import mm, ratio
from rcteach.errors import bad_input
from rcteach.text import _

link = Quantity("link", mm, _("Diameter of the links"), "Ø_w")
legs = Quantity("legs", ratio, _("Legs of one link"), "n_w")
s_req = Quantity("s_req", mm, _("Spacing at which these links give that area"))
s_least = Quantity("s_least", mm, _("Closest practical spacing"))


class Legs(Bars):
    """The legs in one cross-section. "Ø8@150" would be read as legs across the width."""

    def enter(self, name: str, given: object, work: Worksheet) -> float:
        if any(group.spacing for group in read_bars(name, given) or ()):
            rule = _('give the legs alone, such as "2Ø8", and their spacing as s.')
            raise bad_input(name, given, rule)
        return super().enter(name, given, work)


_METHODS = {
    "standard": _("the code's main method"),
    "snb": _("the lecture's rules from SNB 5.03.01"),
    "simplified": _("the simplified check"),
}

Method = Annotated[str, Choice(_("Method"), _METHODS)]
LinkArea = Annotated[float, Legs(A_sw, (0, 400))]
Spacing = Annotated[float, Number(s, (50, 400), plausible=(20, 2000))]
StrutSlope = Annotated[float, Number(cot_theta, (1, 2.5), least=0.1, most=10)]
Shear = Annotated[float, Number(q.V_Ed, (0, 600), least=-LARGEST, plausible=(0.1, 5e4))]
LinkDiameter = Annotated[float, Number(link, (6, 16), plausible=(3, 40))]
LinkStrength = Annotated[float, Number(q.f_ywd, (150, 450), plausible=(100, 700))]

_SIZES = (6, 8, 10, 12, 14, 16)
_STEP, _COMFORTABLE, _CLOSEST = 25, 100, 50  # mm, of the spacing

_AREA = Formula(
    A_sw,
    legs * ONE_BAR.xreplace({q.diameter: link}),
    slips=[Slip({legs: 1}, _("Every leg of a link crosses the crack: count them all"))],
)
_NEEDED_SPACING = Formula(s_req, A_sw / a_sw)
_SPACINGS = {
    calculated: Formula(
        s,
        _STEP * sympy.floor(widest / _STEP),
        why=_("The spacing, rounded down to 25 mm"),
        empirical=True,
    )
    for calculated, widest in ((True, Min(s_req, s_lim)), (False, s_lim))
}
_ROOM = Check(
    "links_fit",
    s >= s_least,
    why=_("Is there room to place the concrete between the links?"),
    yes=_("The links fit"),
    no=_("The links are too close: take thicker ones, more legs or a larger section"),
)
_CLOSE_ENOUGH = Check(
    "spacing_allowed",
    s <= s_max,
    why=_("Are the links close enough for every crack to meet one?"),
    yes=_("The spacing is allowed"),
    no=_("The links are too far apart"),
)
_ENOUGH_LINKS = Check(
    "enough_links",
    rho_w >= rho_w_min,
    why=_("Is there the minimum of links?"),
    yes=_("There are enough links"),
    no=_("There are too few links"),
)


def shear_check(name: str, resistance: Quantity) -> Check:
    return Check(
        name,
        V_abs <= resistance,
        why=_("Does the member carry the design shear?"),
        yes=_("The member carries the shear"),
        no=_("The member does not carry the shear"),
    )


def introduce_materials(work: Worksheet, steel: Material) -> None:
    if steel.prestressing:
        message = _("{name} is a prestressing steel, and not meant for links.")
        work.warn(message.fill(name=steel.name))
    work.write(_("Materials"), q.f_cd, q.f_ywd)


def follow_method(work: Worksheet, code: Code, method: str | None) -> Code:
    return code if method in (None, "standard") else code.switch_to(str(method), "method", work)


def _space(work: Worksheet) -> float:
    work.compute(_AREA)
    calculated = work[a_sw] > 0
    if calculated:
        work.compute(_NEEDED_SPACING)
    return work.compute(_SPACINGS[calculated])


def choose_links(work: Worksheet) -> bool:
    """The thinnest links that give `a_sw` at 100 mm or more. Returns whether they fit."""
    work.need(s_lim)
    if link not in work:

        def spacing(size: float) -> float:
            draft = work.draft()
            draft.state(link, size)
            return _space(draft)

        wanted = min(_COMFORTABLE, spacing(_SIZES[-1]))
        size = next(size for size in _SIZES if spacing(size) >= wanted)
        work.state(link, size, label=_("the thinnest that need not stand closer than 100 mm"))
    _space(work)
    work.state(s_least, _CLOSEST)
    return work.require(_ROOM)


def check_detailing(work: Worksheet, code: Code) -> None:
    work.require(_CLOSE_ENOUGH)
    if code.sets(work, rho_w_min):
        work.require(_ENOUGH_LINKS)
