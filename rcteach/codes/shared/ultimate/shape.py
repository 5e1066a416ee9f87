"""What follows from the shape of the stress block alone.

Every block is reduced to a uniform one of depth x_eff with the same force: x_eff = λx for the
rectangle and ωx for a curved block. The blocks then differ only in where that force acts.
"""

from functools import cached_property

import sympy

from rcteach.codes.contracts.bending import (
    F_o,
    M_o,
    k_2,
    k_2f,
    omega,
    omega_f,
    r,
    s_f,
    u,
    u_f,
    x,
    xi_eff_lim,
    xi_lim,
)
from rcteach.codes.quantities import b, b_f, d, eps_sy, f_yd, h_f, lambda_block, n
from rcteach.derivation import Check, Eq, Formula, Integral, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import Operand, operand, quantities_in
from rcteach.text import _

# How far the stress falls short of its peak, from u = 0 at the peak to 1 at the neutral axis.
SHORTFALL = u**n
# The depth of that point below the top, as a share of x.
DEPTH = 1 - r + r * u


def _area(reach: Operand, on_curve: Operand) -> sympy.Expr:
    return reach - r * Integral(SHORTFALL, (u, 0, on_curve))


def _first_moment(reach: Operand, on_curve: Operand) -> sympy.Expr:
    return operand(reach) ** 2 / 2 - r * Integral(SHORTFALL * DEPTH, (u, 0, on_curve))


_FULLNESS = Formula.derived(
    omega,
    _area(1, 1),
    why=_("Fullness of the block: a rectangle less the corner that the rising branch cuts off"),
    clause="curved block",
    exact=True,
)
_CENTROID = Formula.derived(
    k_2,
    _first_moment(1, 1) / omega,
    tidy=sympy.factor,
    why=_("The force acts at $k_2$·$x$ below the top: first moment over area"),
    exact=True,
)
_FLANGE_SHARES = [Formula(s_f, h_f / x), Formula(u_f, Max(1 - (1 - s_f) / r, 0))]
_FLANGE_BLOCK = [
    Formula.derived(omega_f, _area(s_f, u_f), tidy=sympy.powsimp),
    Formula.derived(k_2f, _first_moment(s_f, u_f) / omega_f, tidy=sympy.powsimp),
]
_WHOLE_WIDTH = Slip({b: 0}, _("The overhangs are the flange less the web"))
_FLANGE_AT_PEAK = Check(
    "flange_at_peak",
    h_f <= (1 - r) * x,
    why=_("Does the peak stress reach the bottom of the flange?"),
    yes=_("The whole flange is at the peak stress"),
    no=_("The lower part of the flange is on the rising branch"),
)


class Shape:
    """Without `peak_strain`, `stress` acts over the depth λx.

    With it, the stress rises to `stress` along a parabola, or along a line if `straight`.
    """

    compression_strength = f_yd

    def __init__(
        self,
        stress: sympy.Expr,
        ultimate_strain: Quantity,
        peak_strain: Quantity | None = None,
        straight: bool = False,
    ) -> None:
        self.stress, self.crushing = stress, ultimate_strain
        self.peak_strain, self.straight = peak_strain, straight
        self.curved = peak_strain is not None
        self.fullness = omega if self.curved else lambda_block

    @cached_property
    def _factors(self) -> list[Formula]:
        if self.peak_strain is None:
            return []
        share = Formula(r, Min(self.peak_strain / self.crushing, 1), exact=True)
        return [share, _FULLNESS, _CENTROID]

    @cached_property
    def _limits(self) -> list[Formula]:
        exchanged = Slip(
            {self.crushing: eps_sy, eps_sy: self.crushing},
            _("The concrete's strain belongs to the compressed part of the depth"),
        )
        as_deep = Slip(xi_lim, _("That limit is for $x$; the block is shallower"))
        return [
            Formula.solved_from(
                Eq(self.crushing / xi_lim, eps_sy / (1 - xi_lim)),
                xi_lim,
                why=_("At the limit the steel yields just as the concrete crushes"),
                clause="xi_lim",
                slips=[exchanged],
            ),
            Formula(xi_eff_lim, self.fullness * xi_lim, slips=[as_deep]),
        ]

    @cached_property
    def _flat_overhangs(self) -> list[Formula]:
        return [
            Formula(F_o, self.stress * (b_f - b) * h_f, slips=[_WHOLE_WIDTH]),
            Formula(M_o, F_o * (d - h_f / 2)),
        ]

    @cached_property
    def _curved_overhangs(self) -> list[Formula]:
        return [
            *_FLANGE_SHARES,
            *_FLANGE_BLOCK,
            Formula(F_o, omega_f * self.stress * (b_f - b) * x, slips=[_WHOLE_WIDTH]),
            Formula(M_o, F_o * (d - k_2f * x)),
        ]

    def compression_stress(self, by_strain: sympy.Expr) -> sympy.Expr:
        """What compression steel is credited with, where its strain gives it this stress."""
        return by_strain

    def centroid(self, depth: Quantity, neutral_axis: Quantity = x) -> sympy.Expr:
        """How far below the top the force of a block of this depth acts."""
        return k_2 * neutral_axis if self.curved else depth / 2

    def introduce(self, work: Worksheet) -> None:
        """The block's factors, and the limiting depth of the compression zone."""
        work.heading(_("Stress block and limiting depth"))
        self.write_shape(work)
        if work.rules.replaces(xi_eff_lim):
            work.need(xi_eff_lim)
        else:
            work.write(*self._limits)

    def write_shape(self, work: Worksheet) -> None:
        if self.straight:
            work.state(n, 1, why=_("The rising branch is straight"))
        if self.peak_strain is None:
            work.need(self.crushing, lambda_block, *quantities_in(self.stress))
        else:
            work.need(self.peak_strain, self.crushing, n)
        work.write(*self._factors)

    def overhangs(self, work: Worksheet) -> None:
        """F_o and M_o, when the compression zone reaches the web. A curved block needs x."""
        flat = not self.curved or work.decide(_FLANGE_AT_PEAK)
        work.write(*(self._flat_overhangs if flat else self._curved_overhangs))

    def conclude(self, work: Worksheet, plain: bool) -> None:
        """Anything that this block adds once the strains at failure are known.

        A `plain` section has no top steel, and a compression zone of one width.
        """
