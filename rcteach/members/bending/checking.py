"""The resistance of a section with given steel."""

from rcteach.codes.contracts.bending import M_Rd, x_eff, x_eff_lim
from rcteach.codes.quantities import A_s2, M_Ed
from rcteach.derivation import Check, Worksheet
from rcteach.members.bending.blocks import Block
from rcteach.members.bending.equations import (
    CAPPED_DEPTH,
    COMPRESSION_STEEL_YIELDS,
    RELATIVE_DEPTH,
    STEEL_YIELDS,
    TENSION_STEEL_GOVERNS,
    Zone,
)
from rcteach.members.bending.limit_forces import CONCRETE_IS_NEEDED, LimitForces
from rcteach.members.bending.section import SHALLOWEST as SHALLOWEST
from rcteach.members.bending.section import Section, check_steel_limits
from rcteach.text import _

STRONG_ENOUGH = Check(
    "strong_enough",
    M_Ed <= M_Rd,
    why=_("Does the section carry the design moment?"),
    yes=_("The section carries the moment"),
    no=_("The section does not carry the moment"),
)
_BRITTLE = _(
    "The section is over-reinforced: the concrete crushes first and the beam fails without warning."
)


def check_section(work: Worksheet, block: Block) -> bool:
    """Write the resistance and all checks. Returns whether the tension steel yields."""
    doubly = work.get(A_s2, 0) > 0
    work.heading(_("Equilibrium"))
    if block.shape.limit_forces:
        return _check_by_limit_forces(work, LimitForces(work, block, doubly))
    section = Section(work, block, doubly)
    ductile = _find_resistance(work, section)
    _conclude(work, section)
    return ductile


def _conclude(work: Worksheet, section: Section) -> None:
    section.describe_failure(work)
    work.heading(_("Checks"))
    if M_Ed in work:
        work.require(STRONG_ENOUGH)
    check_steel_limits(work)


def _check_by_limit_forces(work: Worksheet, section: LimitForces) -> bool:
    _solve_for_depth(work, section)
    ductile = True
    if section.doubly and not work.decide(CONCRETE_IS_NEEDED):
        section.steel_couple(work)
    elif ductile := _steel_yields(work):
        section.confirm_zone(work)
        work.compute(section.equations.resistance_at_yield)
        section.note_low_top_steel(work)
    else:
        _cap(work, section)
    _conclude(work, section)
    section.check_margin(work)
    return ductile


def _find_resistance(work: Worksheet, section: Section) -> bool:
    # As by hand: suppose that all steel yields, and iterate only if that proves wrong.
    if _depth_at_yield(work, section):
        if _steel_yields(work):
            if _settle_at_yield(work, section):
                work.compute(section.equations.resistance_at_yield)
                return True
        elif section.block.shape.caps_depth:
            return _cap(work, section)
    _iterate(work, section)
    ductile = _steel_yields(work)
    if not ductile:
        if section.block.shape.caps_depth:
            return _cap(work, section)
        work.warn(_BRITTLE)
    work.compute(section.equations.resistance)
    return ductile


def _depth_at_yield(work: Worksheet, section: Section) -> bool:
    """Find x_eff for yielding steel, unless that has no closed form or no meaning."""
    if section.doubly and not work.holds(TENSION_STEEL_GOVERNS):
        work.decide(TENSION_STEEL_GOVERNS)
        return False
    return _solve_for_depth(work, section)


def _solve_for_depth(work: Worksheet, section: Section) -> bool:
    if section.flanged:
        work.compute(section.equations.flange_force)
        section.decide_zone(work, section.equations.force_in_flange)
    if section.zone is Zone.WEB:
        if section.block.curved:
            return False
        section.block.overhangs(work)
    work.compute(section.equations.depth_at_yield)
    return True


def _steel_yields(work: Worksheet) -> bool:
    work.compute(RELATIVE_DEPTH)
    return work.decide(STEEL_YIELDS)


def _settle_at_yield(work: Worksheet, section: Section) -> bool:
    """Whether the compression steel, if there is any, yields as well."""
    section.confirm_zone(work)
    if section.doubly or section.block.curved:
        work.compute(section.equations.neutral_axis)
    if not section.doubly:
        return True
    work.compute(section.equations.compression_strain)
    return work.decide(COMPRESSION_STEEL_YIELDS)


def _iterate(work: Worksheet, section: Section) -> None:
    def follow(sheet: Worksheet) -> None:
        section.locate_zone(sheet)
        section.stresses(sheet)

    balance = section.equations.force_balance
    work.iterate(x_eff, balance, between=section.search_range(work, balance, follow), follow=follow)


def _cap(work: Worksheet, section: Section) -> bool:
    work.warn(_BRITTLE)
    work.compute(CAPPED_DEPTH)
    section.depth = x_eff_lim
    section.confirm_zone(work)
    if section.doubly:
        work.compute(section.equations.neutral_axis)
        section.top_steel_stress(work)
    work.compute(section.equations.resistance)
    return False
