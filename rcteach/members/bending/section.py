"""A section at failure: the steps that checking and design have in common."""

from collections.abc import Callable

from rcteach.codes import Code
from rcteach.codes.contracts.bending import x_eff
from rcteach.codes.materials import NO_PRESTRESS, Material
from rcteach.codes.quantities import (
    A_c,
    A_s,
    A_s2,
    A_s_max,
    A_s_min,
    b,
    b_f,
    d,
    eps_sy,
    f_cd,
    f_yd,
    h,
    h_f,
)
from rcteach.derivation import Balance, Check, Formula, Quantity, Worksheet
from rcteach.members.bending.blocks import Block, block_of
from rcteach.members.bending.equations import (
    COMPRESSION_FORCE,
    COMPRESSION_STRESS,
    TENSION_STRESS,
    Equations,
    Zone,
    equations,
)
from rcteach.text import _

SHALLOWEST = 1e-40  # of d: the start of a search, since the strains are infinite at zero depth
_SEARCH_STEPS = 100

_WITHOUT_COVER = _("Concrete area; without $h$, only down to the tension steel")
_AREAS = {
    (flanged, whole): Formula(
        A_c,
        b * (h if whole else d) + ((b_f - b) * h_f if flanged else 0),
        why="" if whole else _WITHOUT_COVER,
    )
    for flanged in (False, True)
    for whole in (False, True)
}
_ENOUGH_STEEL = Check(
    "enough_steel",
    A_s >= A_s_min,
    why=_("Is there at least the minimum steel?"),
    yes=_("There is enough steel"),
    no=_("Too little steel: the beam may break as soon as it cracks"),
)
_ROOM_FOR_STEEL, _ROOM_FOR_TOP_STEEL = (
    Check(
        name,
        area <= A_s_max,
        why=why,
        yes=_("The steel is within the maximum"),
        no=_("Too much steel for this section: make the section larger"),
    )
    for name, area, why in (
        ("steel_within_maximum", A_s, _("Is the steel within the maximum?")),
        ("top_steel_within_maximum", A_s2, _("Is the compression steel within the maximum?")),
    )
)


def introduce_materials(
    work: Worksheet, code: Code, concrete: Material, steel: Material, block: str
) -> Block:
    shape = block_of(code.stress_block(block, work))
    if steel.prestressing:
        work.warn(NO_PRESTRESS.fill(name=steel.name))

    def write() -> None:
        work.heading(_("Design strengths"))
        work.need(f_cd, f_yd, eps_sy)
        shape.introduce(work)

    work.recall((code, shape, concrete.name, concrete.strength, steel.name, steel.strength), write)
    return shape


def check_steel_limits(work: Worksheet) -> None:
    if not work.rules.has_rule(A_s_min):
        work.note(_("This code has no rule here for the least and the greatest area of steel."))
        return
    work.need(A_s_min)
    work.require(_ENOUGH_STEEL)
    if not work.rules.has_rule(A_s_max):
        return
    work.compute(_AREAS[b_f in work, h in work])
    work.require(_ROOM_FOR_STEEL)
    if work.get(A_s2, 0) > 0:
        work.require(_ROOM_FOR_TOP_STEEL)


class Section:
    """Writes the steps that follow from a given depth of the block.

    Each method keeps `zone` true to the depth that it was given.
    """

    def __init__(self, work: Worksheet, block: Block, doubly: bool) -> None:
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
        """Depths of the block between which to look for the balance.

        Under a softening curve a wide flange loses force as the axis sinks, so that there can be
        several roots. The shallowest is reached first.
        """
        deepest = work[self.block.fullness] * work[d]
        low = SHALLOWEST * deepest
        if self.block.shape.softens and self.flanged:
            left, right = balance.relation.args
            passed = Check("passed", left >= right, why="", unit=balance.unit)
            start = work[self.block.fullness] * work[h_f]
            for step in range(_SEARCH_STEPS):
                draft = work.draft()
                depth = draft.state(x_eff, start * (deepest / start) ** (step / _SEARCH_STEPS))
                follow(draft)
                if draft.holds(passed):
                    return low, depth
                low = depth
        return low, deepest

    def top_steel_stress(self, work: Worksheet) -> None:
        if self.doubly:
            work.compute(self.equations.compression_strain)
            work.compute(COMPRESSION_STRESS)

    def stresses(self, work: Worksheet) -> None:
        work.compute(self.equations.tension_strain)
        work.compute(TENSION_STRESS)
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
