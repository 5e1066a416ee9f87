"""The steel that a section needs for a given moment."""

from rcteach.codes.choices import code_of
from rcteach.codes.contracts.bending import A_s_req, M_Rd, x, x_eff
from rcteach.codes.quantities import A_s, A_s2, A_s_min, d_2
from rcteach.codes.shared.ultimate.bending import (
    DEPTH_AT_LIMIT,
    DEPTH_FROM_RELATIVE,
    MOMENT_BALANCE,
    RELATIVE_DEPTH,
    SINGLY,
    SINGLY_BY_MOMENT,
    Zone,
)
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.codes.shared.ultimate.section import Section
from rcteach.derivation import Formula, Max, Worksheet
from rcteach.errors import bad_input
from rcteach.members.bending.section import check_steel_limits
from rcteach.text import _

_AT_LEAST_MINIMUM = Formula(A_s, Max(A_s_req, A_s_min), why=_("The tension steel to provide"))
_AS_REQUIRED = Formula(A_s, A_s_req, why=_("The tension steel to provide"))
_USUAL_TOP_DEPTH = 50


def size_steel(work: Worksheet, block: StressBlock) -> None:
    section = block.section(work, block, doubly=False)
    if work.rules.replaces(M_Rd):
        work.pass_over(M_Rd)
    section.prepare_design(work)
    work.heading(_("Equilibrium"))
    if section.flanged:
        work.write(section.equations.flange_force, section.equations.flange_moment)
        section.decide_zone(work, section.equations.moment_in_flange)
    by_iteration = section.zone is Zone.WEB and block.curved
    if _depth_by_iteration(work, section) if by_iteration else _depth_by_formula(work, section):
        work.state(A_s2, 0)
    else:
        _add_top_steel(work, section)
    work.compute(section.equations.required_steel)
    work.compute(_AT_LEAST_MINIMUM if code_of(work).gives(A_s_min) else _AS_REQUIRED)
    section.describe_failure(work)
    work.heading(_("Checks"))
    check_steel_limits(work)


def _depth_by_formula(work: Worksheet, section: Section) -> bool:
    """Find x_eff. Returns whether tension steel alone is enough."""
    if section.zone is Zone.WEB:
        section.block.overhangs(work)
    work.write(section.equations.relative_moment, section.equations.limiting_moment)
    singly = work.decide(SINGLY)
    if singly:
        work.compute(section.equations.required_depth)
    work.compute(DEPTH_FROM_RELATIVE if singly else DEPTH_AT_LIMIT)
    section.confirm_zone(work)
    return singly


def _depth_by_iteration(work: Worksheet, section: Section) -> bool:
    def follow(sheet: Worksheet) -> None:
        section.locate_zone(sheet)
        sheet.compute(section.equations.moment_of_concrete)

    work.compute(DEPTH_AT_LIMIT)
    follow(work)
    if not work.decide(SINGLY_BY_MOMENT):
        return False
    between = section.search_range(work, MOMENT_BALANCE, follow)
    work.iterate(x_eff, MOMENT_BALANCE, between=between, follow=follow)
    work.compute(RELATIVE_DEPTH)
    return True


def _add_top_steel(work: Worksheet, section: Section) -> None:
    section.doubly = True
    work.compute(section.equations.neutral_axis)
    if d_2 not in work:
        depth = work.state(d_2, min(_USUAL_TOP_DEPTH, work[x] / 3))
        message = _("$d_2$ was not given and is taken as {depth} mm. Check it against the cover.")
        work.warn(message.fill(depth=depth))
    if work[d_2] >= work[x]:
        rule = _(
            "this moment needs compression steel, which must lie above the neutral axis at "
            "{depth} mm. Raise the steel or deepen the section."
        )
        raise bad_input("d_2", work[d_2], rule.fill(depth=work[x]))
    section.top_steel_stress(work)
    work.compute(section.equations.required_top_steel)
    section.adjust_top_steel(work)
