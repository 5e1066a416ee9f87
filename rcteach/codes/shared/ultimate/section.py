"""A section at failure in bending: the steps that checking and design have in common."""

from collections.abc import Callable

from rcteach.codes.contracts.bending import x_eff
from rcteach.codes.quantities import b_f, d
from rcteach.codes.shared.ultimate.bending import (
    COMPRESSION_FORCE,
    COMPRESSION_STEEL_YIELDS,
    COMPRESSION_STRESS,
    RELATIVE_DEPTH,
    STEEL_YIELDS,
    TENSION_STEEL_GOVERNS,
    TENSION_STRESS,
    Equations,
    Zone,
    equations,
)
from rcteach.codes.shared.ultimate.shape import Shape
from rcteach.derivation import Balance, Check, Quantity, Worksheet
from rcteach.text import _

SHALLOWEST = 1e-40  # of d: the start of a search, since the strains are infinite at zero depth
BRITTLE = _(
    "The section is over-reinforced: the concrete crushes first and the beam fails without warning."
)


class Section:
    """Writes the steps that follow from a given depth of the block.

    Each method keeps `zone` true to the depth that it was given. The steel's stress follows from
    its strain; a code that works otherwise has a subclass.
    """

    def __init__(self, work: Worksheet, block: Shape, doubly: bool) -> None:
        self.block, self.doubly = block, doubly
        self.zone = Zone.FLANGE if b_f in work else Zone.RECTANGLE
        self.depth: Quantity = x_eff

    @property
    def flanged(self) -> bool:
        return self.zone is not Zone.RECTANGLE

    @property
    def equations(self) -> Equations:
        return equations(self.block, self.zone, self.doubly, self.depth)

    def decide_zone(self, work: Worksheet, in_flange: Check) -> None:
        self.zone = Zone.FLANGE if work.decide(in_flange) else Zone.WEB

    def locate_zone(self, work: Worksheet) -> None:
        """The neutral axis, and the part of a T that it falls in."""
        work.compute(self.equations.neutral_axis)
        if self.flanged:
            self.decide_zone(work, self.equations.depth_in_flange)
        if self.zone is Zone.WEB:
            self.block.overhangs(work)

    def confirm_zone(self, work: Worksheet) -> None:
        """Print the zone again only if the depth, capped or assumed, has moved out of it."""
        if self.flanged:
            draft = work.draft()
            draft.compute(self.equations.neutral_axis)
            if draft.holds(self.equations.depth_in_flange) != (self.zone is Zone.FLANGE):
                self.locate_zone(work)

    def search_range(
        self, work: Worksheet, balance: Balance, follow: Callable[[Worksheet], None]
    ) -> tuple[float, float]:
        """Depths of the block between which to look for the balance."""
        deepest = work[self.block.fullness] * work[d]
        return SHALLOWEST * deepest, deepest

    def top_steel_stress(self, work: Worksheet) -> None:
        if self.doubly:
            work.write(self.equations.compression_strain, COMPRESSION_STRESS)

    def stresses(self, work: Worksheet) -> None:
        work.write(self.equations.tension_strain, TENSION_STRESS)
        self.top_steel_stress(work)
        work.compute(self.equations.force)

    def describe_failure(self, work: Worksheet) -> None:
        """Strains, stresses and forces; steps that are already on the sheet are not repeated."""
        if work[self.depth] <= 0:
            return
        work.heading(_("Strains and forces at failure"))
        work.compute(self.equations.neutral_axis)
        self.stresses(work)
        if self.doubly:
            work.compute(COMPRESSION_FORCE)
        work.compute(self.equations.tension_force)
        work.compute(self.equations.lever_arm)
        self.block.conclude(work, not self.doubly and self.zone is not Zone.WEB)

    def find_resistance(self, work: Worksheet) -> bool:
        """Write M_Rd. Returns whether the tension steel yields."""
        # As by hand: suppose that all steel yields, and iterate only if that proves wrong.
        if self._depth_at_yield(work):
            if not self.steel_yields(work):
                if self.settle_without_yield(work):
                    return False
            elif self._top_steel_yields(work):
                work.derive(self.equations.resistance_at_yield)
                return True
        self._iterate(work)
        ductile = self.steel_yields(work)
        if not ductile:
            if self.settle_without_yield(work):
                return False
            work.warn(BRITTLE)
        work.derive(self.equations.resistance)
        return ductile

    def _depth_at_yield(self, work: Worksheet) -> bool:
        if self.doubly and not work.holds(TENSION_STEEL_GOVERNS):
            work.decide(TENSION_STEEL_GOVERNS)
            return False
        return self.solve_for_depth(work)

    def solve_for_depth(self, work: Worksheet) -> bool:
        """Find x_eff for yielding steel, unless that has no closed form."""
        if self.flanged:
            work.compute(self.equations.flange_force)
            self.decide_zone(work, self.equations.force_in_flange)
        if self.zone is Zone.WEB:
            if self.block.curved:
                return False
            self.block.overhangs(work)
        work.compute(self.equations.depth_at_yield)
        return True

    def steel_yields(self, work: Worksheet) -> bool:
        work.compute(RELATIVE_DEPTH)
        return work.decide(STEEL_YIELDS)

    def _top_steel_yields(self, work: Worksheet) -> bool:
        self.confirm_zone(work)
        if self.doubly or self.block.curved:
            work.compute(self.equations.neutral_axis)
        if not self.doubly:
            return True
        work.compute(self.equations.compression_strain)
        return work.decide(COMPRESSION_STEEL_YIELDS)

    def _iterate(self, work: Worksheet) -> None:
        def follow(sheet: Worksheet) -> None:
            self.locate_zone(sheet)
            self.stresses(sheet)

        balance = self.equations.force_balance
        between = self.search_range(work, balance, follow)
        work.iterate(x_eff, balance, between=between, follow=follow)

    # Where a code may add steps of its own

    def settle_without_yield(self, work: Worksheet) -> bool:
        """Returns whether M_Rd was written without following the strains."""
        return False

    def check_further(self, work: Worksheet) -> None:
        """After the checks of the resistance."""

    def prepare_design(self, work: Worksheet) -> None:
        """Before the steel is sized."""

    def adjust_top_steel(self, work: Worksheet) -> None:
        """After the compression steel is sized."""
