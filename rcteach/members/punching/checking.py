"""The order of the checks. Each utilisation is worked out by the design code."""

from functools import cache

import sympy

from rcteach.codes import Code
from rcteach.codes.contracts import punching as p
from rcteach.codes.contracts.punching import (
    legs,
    rows,
    s_0,
    s_r,
    utilisation,
    utilisation_0,
    utilisation_c,
    utilisation_out,
    utilisation_s,
)
from rcteach.codes.quantities import V_Ed, d
from rcteach.derivation import Check, Formula, Max, Min, Worksheet
from rcteach.members.common.trial import area_of, least_that_passes
from rcteach.text import _

MOST_ROWS = 60

_SQUARE = Formula(p.c_y, p.c_x, why=_("The column is square"))
_LEG = Formula(p.A_leg, area_of(p.link))
_FIRST_ROW = Formula(s_0, d / 2)
_LAST_ROW = Formula(p.a_last, s_0 + (rows - 1) * s_r)
_SPACING = Formula(
    s_r,
    5 * sympy.floor(p.s_r_max / 5, evaluate=False),
    why=_("The greatest distance between rows, rounded down to 5 mm"),
    empirical=True,
)
_LEGS = Formula(legs, sympy.ceiling(Max(p.legs_req, p.legs_min), evaluate=False))
_GREATEST_FORCE = Formula(p.V_Rd, V_Ed / utilisation)

_FACE_HOLDS = Check(
    "face_holds",
    utilisation_0 <= 1,
    why=_("Does the concrete at the column's face hold?"),
    yes=_("The concrete at the face does not crush"),
    no=_("The concrete at the face crushes, and links cannot help"),
)
_CONCRETE_SUFFICES = Check(
    "concrete_suffices",
    utilisation_c <= 1,
    why=_("Does the slab hold without links?"),
    yes=_("No punching links are needed"),
    no=_("Without links the column punches through"),
)
_LINKS_CAN_HELP = Check(
    "links_can_help",
    utilisation_c <= p.utilisation_max,
    why=_("Can links make up the shortfall?"),
    yes=_("Links can make it up"),
    no=_("No links are enough: deepen the slab or enlarge the column"),
)
_LINKS_SUFFICE = Check(
    "links_suffice",
    utilisation_s <= 1,
    why=_("Does the slab hold among the links?"),
    yes=_("The links are strong enough"),
    no=_("The slab punches through the links"),
)
_OUTER_HOLDS = Check(
    "outer_holds",
    utilisation_out <= 1,
    why=_("Does the slab hold beyond the links?"),
    yes=_("The links reach far enough"),
    no=_("The slab punches beyond the last row of links"),
)
_ROWS_CLOSE = Check("rows_close", s_r <= p.s_r_max, why=_("Are the rows close enough?"))
_ENOUGH_ROWS = Check("enough_rows", rows >= p.rows_min, why=_("Are there enough rows?"))
_ENOUGH_LEGS = Check("enough_legs", legs >= p.legs_min, why=_("Are there enough legs in a row?"))


def check_concrete(work: Worksheet, code: Code, alone: bool) -> bool:
    """Whether the slab holds without links, which is demanded of concrete that is `alone`."""
    if work.chosen["shape"] == "round":
        if p.c_y in work:
            work.warn(_("A round column has only its diameter c_x, so c_y plays no part."))
    elif p.c_y not in work:
        work.compute(_SQUARE)
    if work.chosen["position"] == "inner" and work.get(p.overhang, 0):
        work.warn(_("An inner column has no free edge, so overhang plays no part."))
    work.write(_("The slab without links"), utilisation_c)
    suffices = (work.require if alone else work.decide)(_CONCRETE_SUFFICES)
    if code.sets(work, utilisation_0):
        work.write(_("The column's face"), _FACE_HOLDS)
    return suffices


def links_can_help(work: Worksheet, code: Code) -> bool:
    if code.sets(work, p.utilisation_max):
        work.require(_LINKS_CAN_HELP)
    return work.passed


def choose_links(work: Worksheet) -> None:
    def reaches(draft: Worksheet) -> bool:
        draft.compute(_LAST_ROW)
        return draft.holds(_ENOUGH_ROWS) and draft.holds(_OUTER_HOLDS)

    work.write(_("Choosing the links"), _LEG, _FIRST_ROW)
    if s_r not in work:
        work.compute(_SPACING)
    fewest = least_that_passes(work, rows, range(1, MOST_ROWS + 1), reaches)
    work.state(rows, fewest, why=_("The fewest rows that reach far enough, found by trial"))
    work.write(_LAST_ROW, _LEGS)


def check_links(work: Worksheet, needed: bool) -> None:
    """Links that are not `needed` cannot fail the slab."""
    check = work.require if needed else work.decide
    work.write(_("The slab with links"), _LEG, _FIRST_ROW)
    check(_LINKS_SUFFICE)
    work.write(_("The outer perimeter"), _LAST_ROW)
    check(_OUTER_HOLDS)
    work.heading(_("Layout of the links"))
    for rule in (_ROWS_CLOSE, _ENOUGH_ROWS, _ENOUGH_LEGS):
        check(rule)


@cache
def _governing(has_face: bool, has_links: bool) -> Formula:
    slab = Min(utilisation_c, Max(utilisation_s, utilisation_out)) if has_links else utilisation_c
    return Formula(utilisation, Max(slab, utilisation_0) if has_face else slab)


def conclude(work: Worksheet) -> None:
    work.heading(_("What the slab carries"))
    work.write(_governing(utilisation_0 in work, utilisation_s in work), _GREATEST_FORCE)
