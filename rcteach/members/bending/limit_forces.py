"""Bending by limit forces: all steel is credited with its strength, whatever its strain."""

from functools import cache, cached_property

from rcteach.codes.contracts.bending import F_f, F_s, M_cr, M_Rd, M_req, sigma_s2, x_eff, z
from rcteach.codes.quantities import A_s, A_s2, A_s_min, M_Ed, d, d_2, f_ycd, f_yd, h
from rcteach.derivation import Check, Eq, Formula, Min, Quantity, Worksheet
from rcteach.derivation.units import mm
from rcteach.members.bending.blocks import Block
from rcteach.members.bending.equations import Equations, Zone
from rcteach.members.bending.section import Section
from rcteach.text import _

x_eff_0 = Quantity("x_eff_0", mm, _("Depth of the block without the compression steel"), "x_0")

_AT_STRENGTH = Formula(sigma_s2, f_ycd, why=_("The compression steel is taken at its strength"))
CONCRETE_IS_NEEDED = Check(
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
    Formula(M_Rd, F_s * z, clause="steel couple"),
]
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


class _Equations(Equations):
    top_strength = f_ycd

    @cached_property
    def force_in_flange(self) -> Check:
        return self._in_flange(f_yd * A_s <= F_f + f_ycd * self.top_steel, F_f.unit)

    @cached_property
    def depth_without_top_steel(self) -> Formula:
        force = self.concrete_force.xreplace({x_eff: x_eff_0})
        return Formula.solved_from(Eq(force, f_yd * A_s), x_eff_0)


_equations = cache(_Equations)


class LimitForces(Section):
    moment = M_Ed

    @property
    def equations(self) -> _Equations:
        return _equations(self.block, self.zone, self.doubly, self.depth, self.moment)

    def top_steel_stress(self, work: Worksheet) -> None:
        if self.doubly:
            work.compute(_AT_STRENGTH)

    def steel_couple(self, work: Worksheet) -> None:
        """The resistance when the compression steel alone can balance the tension steel."""
        if self.flanged and not work.holds(_singly(self.block).force_in_flange):
            self.zone = Zone.WEB
            self.block.overhangs(work)
        work.write(self.equations.depth_without_top_steel, *_COUPLE)

    def note_low_top_steel(self, work: Worksheet) -> None:
        if self.doubly and work[x_eff] < 2 * work[d_2]:
            work.note(
                _(
                    "So near the neutral axis the top bars may not really reach $f_ycd$. "
                    "rcteach.Section follows their strain."
                )
            )

    def raise_moment(self, work: Worksheet) -> None:
        if h not in work:
            work.note(_("Give $h$ to have the margin over the cracking moment checked too."))
        elif not work.decide(_CRACKED_IN_USE):
            work.need(M_req)
            self.moment = M_req

    def raise_top_steel(self, work: Worksheet) -> None:
        if not work.decide(_ENOUGH_TOP_STEEL):
            work.compute(_LEAST_TOP_STEEL)

    def check_margin(self, work: Worksheet) -> None:
        if h not in work:
            self.raise_moment(work)
        elif not work.decide(_OUTLIVES_CRACK):
            if M_Ed in work:
                work.require(_HAS_MARGIN)
            else:
                work.warn(_("So lightly reinforced a section may use only $M_Rd$/1.15."))


def _singly(block: Block) -> _Equations:
    return _equations(block, Zone.FLANGE, False, x_eff)
