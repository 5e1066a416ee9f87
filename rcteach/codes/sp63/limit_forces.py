"""Sections by limit forces: all steel is credited with its strength, whatever its strain."""

from functools import cache, cached_property

import sympy

from rcteach.codes.contracts.bending import (
    F_f,
    F_s,
    M_cr,
    M_Rd,
    M_req,
    sigma_s2,
    x_eff,
    xi_eff_lim,
    z,
)
from rcteach.codes.quantities import (
    A_s,
    A_s2,
    A_s_min,
    M_Ed,
    N_Ed,
    b,
    d,
    d_2,
    eps_cu3,
    f_cd,
    f_ycd,
    f_yd,
    h,
)
from rcteach.codes.shared.ultimate import columns
from rcteach.codes.shared.ultimate.bending import RELATIVE_DEPTH, Equations, Zone
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.codes.shared.ultimate.capped import CappedSection
from rcteach.codes.shared.ultimate.sides import Side
from rcteach.derivation import Check, Eq, Formula, Min, Quantity, Worksheet
from rcteach.derivation.units import mm
from rcteach.text import _

x_eff_0 = Quantity("x_eff_0", mm, _("Depth of the block without the compression steel"), "x_0")

_AT_STRENGTH = Formula(sigma_s2, f_ycd, why=_("The compression steel is taken at its strength"))
_CONCRETE_IS_NEEDED = Check(
    "concrete_compressed",
    x_eff > 0,
    why=_("Does the tension steel pull more than the compression steel can balance?"),
    yes=_("The concrete carries the rest"),
    no=_("The two layers of steel form a couple of their own"),
)
_COUPLE = [
    Formula(F_s, f_yd * A_s),
    Formula(
        z,
        d - Min(d_2, x_eff_0 / 2),
        why=_("The compression acts at the top steel, or higher if the concrete alone gives that"),
        clause="steel couple",
    ),
]
_COUPLES_MOMENT = Formula(M_Rd, F_s * z, clause="steel couple")
_CRACKED_IN_USE = Check(
    "above_cracking",
    M_Ed >= M_cr,
    why=_("Does the design moment reach the cracking moment?"),
    yes=_("No further margin is needed"),
    no=_("The first crack could break the section, so it needs a margin"),
)
_OUTLIVES_CRACK = Check(
    "outlives_cracking",
    M_Rd >= M_cr,
    why=_("Does the section survive its first crack?"),
    yes=_("No further margin is needed"),
    no=_("The first crack could break the section, so it needs a margin"),
)
_HAS_MARGIN = Check(
    "margin_over_cracking",
    M_req <= M_Rd,
    why=_("Does the section have that margin?"),
    yes=_("The margin is there"),
    no=_("Add tension steel"),
)
_ENOUGH_TOP_STEEL = Check(
    "top_steel_above_minimum",
    A_s2 >= A_s_min,
    why=_("Compression steel that is counted has the same minimum. Is it reached?"),
    yes=_("There is enough steel"),
    no=_("The minimum governs"),
)
_LEAST_TOP_STEEL = Formula(A_s2, A_s_min)
_HAS_COMPRESSION_ZONE = Check(
    "has_compression_zone",
    x_eff > 0,
    why=_("Is any concrete needed in compression?"),
    yes=_("yes"),
    no=_("No: the near steel is not fully stressed"),
)
_SMALL_ECCENTRICITY = Formula(
    x_eff,
    (N_Ed + f_yd * A_s * (1 + xi_eff_lim) / (1 - xi_eff_lim) - f_ycd * A_s2)
    / (f_cd * b + 2 * f_yd * A_s / (d * (1 - xi_eff_lim))),
    why=_("The forces balance, with a stress in the far steel that falls along a line"),
    clause="small eccentricity",
)


class _Equations(Equations):
    @cached_property
    def force_in_flange(self) -> Check:
        return self._in_flange(f_yd * A_s <= F_f + f_ycd * self.top_steel, F_f.unit)

    @cached_property
    def depth_without_top_steel(self) -> Formula:
        force = self.concrete_force.xreplace({x_eff: x_eff_0})
        return Formula.solved_from(Eq(force, f_yd * A_s), x_eff_0)


_equations = cache(_Equations)


class _Section(CappedSection):
    moment = M_Ed

    @property
    def equations(self) -> _Equations:
        return _equations(self.block, self.zone, self.doubly, self.depth, self.moment)

    def find_resistance(self, work: Worksheet) -> bool:
        self.solve_for_depth(work)
        if self.doubly and not work.decide(_CONCRETE_IS_NEEDED):
            self._steel_couple(work)
        elif self.steel_yields(work):
            self.confirm_zone(work)
            work.derive(self.equations.resistance_at_yield)
            self._note_low_top_steel(work)
        else:
            self.settle_without_yield(work)
            return False
        return True

    def top_steel_stress(self, work: Worksheet) -> None:
        if self.doubly:
            work.compute(_AT_STRENGTH)

    def _steel_couple(self, work: Worksheet) -> None:
        """The resistance when the compression steel alone can balance the tension steel."""
        singly = _equations(self.block, Zone.FLANGE, False, x_eff)
        if self.flanged and not work.holds(singly.force_in_flange):
            self.zone = Zone.WEB
            self.block.overhangs(work)
        work.write(self.equations.depth_without_top_steel, *_COUPLE)
        work.derive(_COUPLES_MOMENT)

    def _note_low_top_steel(self, work: Worksheet) -> None:
        if self.doubly and work[x_eff] < 2 * work[d_2]:
            work.note(
                _(
                    "So near the neutral axis the top bars may not really reach $f_ycd$. "
                    "rcteach.Section follows their strain."
                )
            )

    def prepare_design(self, work: Worksheet) -> None:
        if h not in work:
            work.note(_("Give $h$ to have the margin over the cracking moment checked too."))
        elif not work.decide(_CRACKED_IN_USE):
            work.need(M_req)
            self.moment = M_req

    def adjust_top_steel(self, work: Worksheet) -> None:
        if not work.decide(_ENOUGH_TOP_STEEL):
            work.compute(_LEAST_TOP_STEEL)

    def check_further(self, work: Worksheet) -> None:
        if h not in work:
            self.prepare_design(work)
        elif not work.decide(_OUTLIVES_CRACK):
            if M_Ed in work:
                work.require(_HAS_MARGIN)
            else:
                work.warn(_("So lightly reinforced a section may use only $M_Rd$/1.15."))


class _LimitForces(StressBlock):
    section = _Section
    compression_strength = f_ycd

    def compression_stress(self, by_strain: sympy.Expr) -> sympy.Expr:
        return f_ycd

    def resist_axial_force(self, side: Side) -> None:
        formulas = columns.equations(self)
        side.write(formulas.depth_at_yield, RELATIVE_DEPTH)
        if not side.decide(columns.LARGE_ECCENTRICITY):
            side.write(_SMALL_ECCENTRICITY)
        elif not side.holds(_HAS_COMPRESSION_ZONE):
            side.decide(_HAS_COMPRESSION_ZONE)
            side.write(columns.STEEL_ALONE)
            return
        side.write(formulas.resistance_at_yield)


RECTANGLE = _LimitForces(f_cd, eps_cu3)
