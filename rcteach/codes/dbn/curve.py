"""The block of a design curve that falls after its peak, taken where the moment is greatest."""

from collections.abc import Callable

import sympy

from rcteach.codes.contracts.bending import (
    F_o,
    M_o,
    eps_cu,
    eps_s,
    k_2,
    k_2f,
    omega_f,
    s_f,
    sigma_s,
    x,
    x_eff,
    z,
)
from rcteach.codes.materials import TOO_THICK
from rcteach.codes.quantities import (
    b,
    b_f,
    d,
    eps_c1,
    eps_cu1,
    eps_ud,
    f_cd,
    f_yd,
    h_f,
    k_curve,
    thickest_allowed,
    thickest_bar,
)
from rcteach.codes.shared import softening
from rcteach.codes.shared.softening import INTEGRATED, chi, eta_u
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.codes.shared.ultimate.section import Section
from rcteach.derivation import Balance, Check, Formula, Quantity, Worksheet
from rcteach.derivation.units import ratio
from rcteach.text import _

xi = Quantity("xi", ratio, _("Relative depth of the neutral axis"))
zeta = Quantity("zeta", ratio, _("Relative lever arm"))

_AS_TABULATED = [Formula(xi, x / d), Formula(zeta, z / d)]
_FLANGE_SHARE = Formula(s_f, h_f / x)
_OVERHANGS = [Formula(F_o, omega_f * f_cd * (b_f - b) * x), Formula(M_o, F_o * (d - k_2f * x))]
_SEARCH_STEPS = 100


class _Section(Section):
    def search_range(
        self, work: Worksheet, balance: Balance, follow: Callable[[Worksheet], None]
    ) -> tuple[float, float]:
        """A wide flange loses force as the axis sinks: of several roots, take the shallowest."""
        low, deepest = super().search_range(work, balance, follow)
        if not self.flanged:
            return low, deepest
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


class _Softening(StressBlock):
    section = _Section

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
        work.write(*_OVERHANGS)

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


CURVE = _Softening(f_cd, eps_cu, eps_c1)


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
