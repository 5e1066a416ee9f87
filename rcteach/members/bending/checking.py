"""The resistance of a section with given steel."""

from rcteach.codes.contracts.bending import M_Rd
from rcteach.codes.quantities import A_s2, M_Ed
from rcteach.codes.shared import wording
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.derivation import Check, Worksheet
from rcteach.members.bending.section import check_steel_limits
from rcteach.text import _

STRONG_ENOUGH = Check("strong_enough", M_Ed <= M_Rd, **wording.CARRIES_MOMENT)


def check_section(work: Worksheet, block: StressBlock) -> bool:
    """Write the resistance and all checks. Returns whether the tension steel yields."""
    work.heading(_("Equilibrium"))
    section = block.section(work, block, doubly=work.get(A_s2, 0) > 0)
    ductile = section.find_resistance(work)
    section.describe_failure(work)
    work.heading(_("Checks"))
    if M_Ed in work:
        work.require(STRONG_ENOUGH)
    check_steel_limits(work)
    section.check_further(work)
    return ductile
