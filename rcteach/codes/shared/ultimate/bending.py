"""Equilibrium and plane sections. Checking and design solve the same equations."""

from enum import Enum, auto
from functools import cache, cached_property

import sympy

from rcteach.codes.contracts.bending import (
    A_s_req,
    F_c,
    F_f,
    F_o,
    F_s,
    F_s2,
    M_c,
    M_f,
    M_o,
    M_Rd,
    alpha_m,
    alpha_m_lim,
    eps_s,
    eps_s2,
    sigma_s,
    sigma_s2,
    x,
    x_eff,
    xi_eff,
    xi_eff_lim,
    xi_lim,
    z,
)
from rcteach.codes.quantities import (
    A_s,
    A_s2,
    E_s,
    M_Ed,
    b,
    b_f,
    d,
    d_2,
    eps_sy,
    f_cd,
    f_ck,
    f_yd,
    f_yk,
    h_f,
)
from rcteach.codes.shared import wording
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.codes.shared.ultimate.shape import Shape
from rcteach.derivation import Balance, Check, Eq, Formula, Max, Min, Quantity, Slip
from rcteach.derivation.units import Unit
from rcteach.text import _


class Zone(Enum):
    """Where the compression zone lies."""

    RECTANGLE = auto()
    FLANGE = auto()
    WEB = auto()

    __hash__ = object.__hash__  # quicker than an Enum's own, and every step looks a zone up


_SLIPS = [
    Slip({f_cd: f_ck}, _("Use $f_cd$, not $f_ck$")),
    Slip({f_yd: f_yk}, _("Use $f_yd$, not $f_yk$")),
    H_FOR_D,
    Slip({b_f: b}, _("The compression zone lies in the flange, so its width is $b_f$")),
    Slip({b: b_f}, _("Below the flange only the web is compressed, so the width is $b$")),
    Slip({F_o: -F_o}, _("The overhangs are in compression too: their force adds to the web's")),
]
_SINGLY = {
    "why": _("Is tension steel alone enough?"),
    "yes": _("No compression steel is needed"),
    "no": _("The concrete alone is too weak: the section needs compression steel"),
}

RELATIVE_DEPTH = Formula(xi_eff, x_eff / d, slips=[H_FOR_D])
DEPTH_FROM_RELATIVE = Formula(x_eff, xi_eff * d, slips=[H_FOR_D])
DEPTH_AT_LIMIT = Formula(
    x_eff, xi_eff_lim * d, why=_("Take the deepest block at which the tension steel yields")
)
TENSION_STRESS = Formula(sigma_s, Min(E_s * eps_s, f_yd), clause="steel")
COMPRESSION_STRESS = Formula(sigma_s2, Max(Min(E_s * eps_s2, f_yd), -f_yd), clause="steel")
COMPRESSION_FORCE = Formula(F_s2, sigma_s2 * A_s2)

STEEL_YIELDS = Check(
    "steel_yields",
    xi_eff <= xi_eff_lim,
    why=_("Does the tension steel yield before the concrete crushes?"),
    yes=_("The tension steel yields: the failure is ductile"),
    no=_("The tension steel does not yield"),
)
COMPRESSION_STEEL_YIELDS = Check(
    "compression_steel_yields",
    eps_s2 >= eps_sy,
    why=_("Does the compression steel yield?"),
    yes=_("The compression steel yields, as assumed"),
    no=_("The compression steel does not yield: its stress must follow from its strain"),
)
TENSION_STEEL_GOVERNS = Check(
    "more_tension_steel",
    A_s > A_s2,
    why=_("Is there more tension steel than compression steel?"),
    yes=_("Both layers may be yielding"),
    no=_("The compression steel does not yield: its stress must follow from its strain"),
)
SINGLY = Check("singly_reinforced", alpha_m <= alpha_m_lim, **_SINGLY)
SINGLY_BY_MOMENT = Check("singly_reinforced", M_Ed <= M_c, **_SINGLY)
MOMENT_BALANCE = Balance(
    "balance",
    Eq(M_c, M_Ed),
    why=_("Iterate on the block's depth until the concrete's moment equals the design moment"),
)


class Equations:
    """The formulas for one block, one zone, with or without top steel, and one block depth."""

    def __init__(
        self, block: Shape, zone: Zone, doubly: bool, depth: Quantity, moment: Quantity = M_Ed
    ) -> None:
        self.block, self.doubly, self.depth, self.moment = block, doubly, depth, moment
        self.width = b_f if zone is Zone.FLANGE else b
        self.overhang_force = F_o if zone is Zone.WEB else 0
        self.overhang_moment = M_o if zone is Zone.WEB else 0
        self.top_steel = A_s2 if doubly else 0
        self.top_strength = block.compression_strength
        self.block_force = block.stress * self.width * depth
        self.concrete_force = self.block_force + self.overhang_force
        self.concrete_moment = self.block_force * (d - block.centroid(depth)) + self.overhang_moment

    def _forces(self, top_stress: Quantity, tension: sympy.Expr) -> sympy.Eq:
        return Eq(self.concrete_force + top_stress * self.top_steel, tension)

    def _moment(self, top_stress: Quantity) -> sympy.Expr:
        return self.concrete_moment + top_stress * self.top_steel * (d - d_2)

    def _resistance(self, top_stress: Quantity) -> Formula:
        moment = self._moment(top_stress)
        lever = {self.block.centroid(self.depth): self.depth}
        slip = Slip(
            moment.xreplace(lever), _("The force acts at the block's centroid, not its foot")
        )
        why = _("Moments about the tension steel")
        return Formula(M_Rd, moment, why=why, clause="bending", slips=[slip, *_SLIPS])

    @staticmethod
    def _in_flange(condition: sympy.Rel, unit: Unit | None = None) -> Check:
        return Check("in_flange", condition, unit=unit, **wording.IN_FLANGE)

    # Checking

    @cached_property
    def flange_force(self) -> Formula:
        fullness = self.block.fullness if self.block.curved else 1
        return Formula(F_f, fullness * self.block.stress * b_f * h_f)

    @cached_property
    def force_in_flange(self) -> Check:
        return self._in_flange(f_yd * (A_s - self.top_steel) <= F_f)

    @cached_property
    def depth_in_flange(self) -> Check:
        return self._in_flange((x if self.block.curved else self.depth) <= h_f)

    @cached_property
    def depth_at_yield(self) -> Formula:
        why = _("The compression balances the tension, if the steel yields")
        equation = self._forces(self.top_strength, f_yd * A_s)
        return Formula.solved_from(equation, x_eff, why=why, clause="bending", slips=_SLIPS)

    @cached_property
    def force_balance(self) -> Balance:
        return Balance(
            "balance",
            Eq(F_c + sigma_s2 * self.top_steel, sigma_s * A_s),
            unit=F_c.unit,
            why=_("The stresses depend on the block's depth: iterate until the forces balance"),
            clause="bending",
        )

    @cached_property
    def resistance_at_yield(self) -> Formula:
        return self._resistance(self.top_strength)

    @cached_property
    def resistance(self) -> Formula:
        return self._resistance(sigma_s2)

    # The state at failure

    @cached_property
    def neutral_axis(self) -> Formula:
        return Formula(x, self.depth / self.block.fullness)

    @cached_property
    def tension_strain(self) -> Formula:
        why = _("Strain of the tension steel, as plane sections stay plane")
        return Formula(eps_s, self.block.crushing * (d - x) / x, why=why, slips=[H_FOR_D])

    @cached_property
    def compression_strain(self) -> Formula:
        return Formula(eps_s2, self.block.crushing * (x - d_2) / x)

    @cached_property
    def force(self) -> Formula:
        return Formula(F_c, self.concrete_force)

    @cached_property
    def lever_arm(self) -> Formula:
        if self.overhang_force:
            return Formula(z, self.concrete_moment / F_c)
        return Formula(z, d - self.block.centroid(self.depth), slips=[H_FOR_D])

    @cached_property
    def tension_force(self) -> Formula:
        why = _("Force in the tension steel, equal to the compression")
        return Formula(F_s, F_c + (F_s2 if self.doubly else 0), why=why)

    # Design

    @cached_property
    def moment_in_flange(self) -> Check:
        return self._in_flange(self.moment <= M_f)

    @cached_property
    def flange_moment(self) -> Formula:
        return Formula(M_f, F_f * (d - self.block.centroid(h_f, h_f)), slips=[H_FOR_D])

    @cached_property
    def relative_moment(self) -> Formula:
        moment = (self.moment - self.overhang_moment) / (self.block.stress * self.width * d**2)
        return Formula(alpha_m, moment, slips=_SLIPS)

    @cached_property
    def limiting_moment(self) -> Formula:
        return Formula(alpha_m_lim, xi_eff_lim * (1 - self.block.centroid(xi_eff_lim, xi_lim)))

    @cached_property
    def required_depth(self) -> Formula:
        centroid = self.block.centroid(xi_eff, xi_eff / self.block.fullness)
        return Formula.solved_from(
            Eq(alpha_m, xi_eff * (1 - centroid)),
            xi_eff,
            root="smaller",
            why=_("Moments about the tension steel, in relative form"),
            clause="bending",
        )

    @cached_property
    def moment_of_concrete(self) -> Formula:
        return Formula(M_c, self.concrete_moment)

    @cached_property
    def required_top_steel(self) -> Formula:
        why = _("The compression steel carries the moment that the concrete cannot")
        equation = Eq(self.moment, self._moment(sigma_s2))
        return Formula.solved_from(equation, A_s2, why=why, clause="bending", slips=_SLIPS)

    @cached_property
    def required_steel(self) -> Formula:
        forgotten = Slip({A_s2: 0}, _("The tension steel must balance the compression steel too"))
        return Formula.solved_from(
            self._forces(sigma_s2, f_yd * A_s_req),
            A_s_req,
            why=_("The yielding tension steel balances the compression"),
            clause="bending",
            slips=[forgotten, *_SLIPS],
        )


equations = cache(Equations)
