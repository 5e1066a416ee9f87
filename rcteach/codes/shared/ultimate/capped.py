"""A block that is counted only down to its limiting depth, as the course and SP 63 have it."""

from rcteach.codes.contracts.bending import x_eff_lim, xi_eff_lim
from rcteach.codes.quantities import d
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.codes.shared.ultimate.section import BRITTLE, Section
from rcteach.derivation import Formula, Worksheet
from rcteach.text import _

CAPPED = _("The block is counted only down to its limiting depth")
_CAPPED_DEPTH = Formula(x_eff_lim, xi_eff_lim * d, why=CAPPED, clause="capped block")


class CappedSection(Section):
    def settle_without_yield(self, work: Worksheet) -> bool:
        work.warn(BRITTLE)
        work.compute(_CAPPED_DEPTH)
        self.depth = x_eff_lim
        self.confirm_zone(work)
        if self.doubly:
            work.compute(self.equations.neutral_axis)
            self.top_steel_stress(work)
        work.derive(self.equations.resistance)
        return True


class CappedBlock(StressBlock):
    section = CappedSection
