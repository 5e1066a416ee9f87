"""The block of a design curve that falls after its peak, taken where the moment is greatest."""

import sympy

from rcteach.codes.code import StressBlock
from rcteach.codes.contracts.bending import F_o, M_o, eps_s, k_2, k_2f, omega_f, s_f, sigma_s, x, z
from rcteach.codes.materials import TOO_THICK
from rcteach.codes.quantities import (
    b,
    b_f,
    d,
    eps_cu1,
    eps_ud,
    f_yd,
    h_f,
    k_curve,
    thickest_allowed,
    thickest_bar,
)
from rcteach.codes.shared import softening
from rcteach.codes.shared.softening import INTEGRATED, chi, eta_u
from rcteach.derivation import Formula, Quantity, Worksheet
from rcteach.derivation.units import ratio
from rcteach.members.bending.blocks import Block
from rcteach.text import _

xi = Quantity("xi", ratio, _("Relative depth of the neutral axis"))
zeta = Quantity("zeta", ratio, _("Relative lever arm"))

_AS_TABULATED = [Formula(xi, x / d), Formula(zeta, z / d)]
_FLANGE_SHARE = Formula(s_f, h_f / x)


class SofteningBlock(Block):
    def __init__(self, shape: StressBlock) -> None:
        super().__init__(shape)
        self._overhangs = [
            Formula(F_o, omega_f * self.stress * (b_f - b) * x),
            Formula(M_o, F_o * (d - k_2f * x)),
        ]

    def centroid(self, depth: Quantity, neutral_axis: Quantity = x) -> sympy.Expr:
        return k_2 * depth if depth == neutral_axis else chi * depth

    def write_shape(self, work: Worksheet) -> None:
        softening.write_failure_strain(work)
        if work[self.crushing] > work[eps_cu1]:
            work.warn(
                _(
                    "The top strain passes $eps_cu1$. The design tables ignore that limit; "
                    "rcteach.Section applies it."
                )
            )

    def overhangs(self, work: Worksheet) -> None:
        area, moment = softening.integrals(work[k_curve], work[eta_u], work.compute(_FLANGE_SHARE))
        work.state(omega_f, area, label=INTEGRATED)
        work.state(k_2f, moment / area if area else 0, label=INTEGRATED)
        work.write(*self._overhangs)

    def conclude(self, work: Worksheet, plain: bool) -> None:
        work.write(*_AS_TABULATED)
        warn_of_steel_limits(work)
        if not plain or work[sigma_s] < work[f_yd] * (1 - 1e-9):
            work.note(
                _(
                    "The top strain is that of a rectangle with yielding tension steel alone, "
                    "which is on the safe side here. rcteach.Section finds the greatest moment."
                )
            )


def warn_of_steel_limits(work: Worksheet) -> None:
    if thickest_bar in work and thickest_allowed in work:
        draft = work.draft()
        if draft[thickest_bar] > draft[thickest_allowed]:
            work.warn(TOO_THICK.fill(size=draft[thickest_allowed]))
    if work[eps_s] > work[eps_ud]:
        work.warn(
            _(
                "The steel's strain passes $eps_ud$. The design tables ignore that limit; "
                "rcteach.Section applies it."
            )
        )
