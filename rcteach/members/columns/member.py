"""The member as a whole: its slenderness, its buckling load and the moment that it must carry."""

import sympy

from rcteach.codes import Code
from rcteach.codes.contracts import columns as c
from rcteach.codes.contracts.columns import (
    EI,
    N_B,
    A_s_tot,
    I_c,
    I_s,
    i,
    l_0,
    magnifier,
    slenderness,
    y_s,
)
from rcteach.codes.materials import NO_PRESTRESS, Material
from rcteach.codes.quantities import A_c, A_s, A_s2, M_Ed, N_Ed, b, d, d_2, h
from rcteach.derivation import Check, Formula, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.algebra import power
from rcteach.errors import InputError
from rcteach.text import _

_CROWDED = 0.05  # of the section: more steel than this is hard to place

EFFECTIVE_LENGTH = Formula(l_0, c.beta_l * c.length)
RECTANGLE = [Formula(A_c, b * h), Formula(I_c, b * h**3 / 12)]
ALL_STEEL = Formula(
    A_s_tot, 2 * A_s, slips=[Slip(A_s, _("There is steel at both faces: count both"))]
)
_MIRRORED = [
    Formula(A_s2, A_s, why=_("Both faces have the same steel")),
    Formula(d_2, h - d, why=_("Depth of the top steel")),
]
EQUAL_FACES = [
    *_MIRRORED,
    ALL_STEEL,
    Formula(y_s, d - h / 2),
    Formula(I_s, A_s_tot * y_s**2),
]
_SLENDERNESS = [
    Formula(i, sqrt(I_c / A_c)),
    Formula(slenderness, l_0 / i, slips=[Slip({i: h}, _("Divide by $i$, not by the depth $h$"))]),
]
_SLENDER = Check(
    "slender",
    slenderness > c.lambda_lim,
    why=_("Does the member's deflection matter?"),
    yes=_("The member is slender: its deflection adds to the eccentricity"),
    no=_("The member is short: its deflection is ignored"),
)
BUCKLING = Formula(
    N_B,
    power(sympy.pi, 2) * EI / l_0**2,
    why=_("Euler's buckling load, with the nominal stiffness"),
    clause="buckling",
)
STABLE = Check(
    "stable",
    N_Ed < N_B,
    why=_("Is the force below the buckling load?"),
    yes=_("The member is stable"),
    no=_("The member is unstable: it buckles under this force"),
)
NOT_TOO_SLENDER = Check(
    "not_too_slender",
    slenderness <= c.lambda_max,
    why=_("Is the slenderness within the code's limit?"),
    yes=_("yes"),
    no=_("The member is too slender"),
)
_ENOUGH_STEEL = Check(
    "enough_steel",
    A_s_tot >= c.A_tot_min,
    why=_("Is there at least the minimum steel?"),
    yes=_("There is enough steel"),
    no=_("There is too little steel"),
)
_ROOM_FOR_STEEL = Check(
    "steel_within_maximum",
    A_s_tot <= c.A_tot_max,
    why=_("Is the steel within the maximum?"),
    yes=_("The steel is within the maximum"),
    no=_("Too much steel for this section: make the section larger"),
)


def warn_of_tendons(work: Worksheet, steel: Material) -> None:
    if steel.prestressing:
        work.warn(NO_PRESTRESS.fill(name=steel.name))


def mirror_steel(work: Worksheet, *wanted: Quantity) -> None:
    """The top steel is as the bottom steel, in whatever was not given."""
    missing = [each for each in _MIRRORED if each.result in wanted and each.result not in work]
    if missing:
        work.heading(_("Section"))
    work.write(*missing)


def describe(work: Worksheet, *section: Formula) -> None:
    work.write(_("Section and slenderness"), *section, *_SLENDERNESS)


def is_slender(work: Worksheet) -> bool:
    return work.decide(_SLENDER)


def _buckles_all_the_same(work: Worksheet) -> bool:
    """End moments of opposite sign can raise the limit of slenderness beyond the buckling load."""
    draft = work.draft()
    try:
        draft.compute(BUCKLING)
    except InputError:  # a short member needs no data on creep
        return False
    return not draft.holds(STABLE)


def magnify(work: Worksheet) -> bool:
    """Write the eccentricity and its magnifier. Returns False if the member buckles."""
    slender = is_slender(work)
    work.write(_("Eccentricity and deflection"), c.e_0)
    if not slender:
        if not _buckles_all_the_same(work):
            work.state(magnifier, 1)
            return True
        work.note(_("The member counts as short, but its force is not below its buckling load."))
    work.compute(BUCKLING)
    if not work.require(STABLE):
        return False
    work.need(magnifier)
    return True


def design_moment(work: Worksheet) -> bool:
    """Write M_Ed, which is never negative, unless the member buckles."""
    if stable := magnify(work):
        work.need(M_Ed)
    return stable


def check_limits(work: Worksheet, code: Code) -> None:
    work.write(_("Limits"), _ENOUGH_STEEL)
    if code.sets(work, c.A_tot_max):
        work.require(_ROOM_FOR_STEEL)
    elif work[A_s_tot] > _CROWDED * work[A_c]:
        work.warn(_("This code sets no maximum, but more than 5 % of steel is hard to place."))
    if code.sets(work, c.lambda_max):
        work.require(NOT_TOO_SLENDER)
