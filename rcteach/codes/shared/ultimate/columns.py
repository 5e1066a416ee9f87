"""Equilibrium of a rectangle under an axial force and a moment. The top face is compressed."""

from functools import cache

import sympy

from rcteach.codes.contracts.bending import (
    F_c,
    M_Rd,
    eps_s,
    eps_s2,
    k_2,
    omega,
    sigma_s,
    sigma_s2,
    x,
    x_eff,
    xi_eff,
    xi_eff_lim,
)
from rcteach.codes.quantities import (
    A_s,
    A_s2,
    E_s,
    M_Ed,
    N_Ed,
    b,
    d,
    d_2,
    eps_c3,
    f_cd,
    f_ck,
    f_yd,
    h,
    n,
)
from rcteach.codes.shared import wording
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.codes.shared.ultimate.shape import Shape
from rcteach.derivation import Balance, Check, Eq, Formula, Max, Min, Quantity, Slip
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import MPa, kN, kNm, mm, ratio
from rcteach.text import _

N_Rd_max = Quantity("N_Rd_max", kN, _("Resistance to uniform compression"))
sigma_sc = Quantity("sigma_sc", MPa, _("Stress in the bars under uniform compression"))
M_Ed1 = Quantity("M_Ed1", kNm, _("Design moment about the far steel"))
M_Rd1 = Quantity("M_Rd1", kNm, _("Resisting moment about the far steel"))
eps_c = Quantity("eps_c", ratio, _("Strain at the more compressed face"))
p = Quantity("p", ratio, _("How far the stress at the far face falls short of its peak"))
a_c = Quantity("a_c", mm, _("Depth at which the concrete force acts"))

_ARM = d - h / 2
_ABOUT_THE_CENTRE = _("Take moments about the far steel: the axial force has a lever arm too")
ACTION = {
    sign: Formula(M_Ed1, moment + N_Ed * _ARM, slips=[Slip(moment, _ABOUT_THE_CENTRE), H_FOR_D])
    for sign, moment in ((1, M_Ed), (-1, -M_Ed))
}
# The section is symmetrical, so it need not be turned.
ACTION[0] = Formula(M_Ed1, abs(M_Ed) + N_Ed * _ARM, slips=[Slip(abs(M_Ed), _ABOUT_THE_CENTRE)])
ABOUT_THE_CENTRE = Formula(
    M_Rd,
    M_Rd1 - N_Ed * _ARM,
    why=_("The same resistance about the section's centre, at this axial force"),
)
NOT_CRUSHED = Check(
    "not_crushed",
    N_Ed < N_Rd_max,
    why=_("Can the section carry the axial force at all?"),
    yes=_("yes"),
    no=_("The axial force alone crushes the section"),
)
STRONG_ENOUGH = Check("strong_enough", M_Ed1 <= M_Rd1, clause="column", **wording.CARRIES_FORCE)
LARGE_ECCENTRICITY = Check(
    "large_eccentricity",
    xi_eff <= xi_eff_lim,
    why=_("Does the far steel yield in tension?"),
    yes=_("Large eccentricity: the far steel yields"),
    no=_("Small eccentricity: the concrete crushes before the far steel yields in tension"),
)
WHOLLY_COMPRESSED = Check(
    "wholly_compressed",
    x > h,
    why=_("Does the neutral axis lie outside the section?"),
    yes=_("The whole section is compressed"),
    no=_("Part of the section is in tension"),
)
BALANCE = Balance(
    "balance",
    Eq(F_c + sigma_s2 * A_s2, N_Ed + sigma_s * A_s),
    unit=kN,
    why=_("The stresses depend on the neutral axis: iterate until the forces balance"),
    clause="column",
)
TOO_SHALLOW = Check("too_shallow", BALANCE.relation.lhs <= BALANCE.relation.rhs, why="", unit=kN)
STEEL_ALONE = Formula(
    M_Rd1,
    (N_Ed + f_yd * A_s) * (d - d_2),
    why=_("The near steel alone balances the force and the far steel"),
)


def _stress(result: Quantity, strain: Quantity) -> Formula:
    return Formula(result, Max(Min(E_s * strain, f_yd), -f_yd), clause="steel")


def _steel(top: Quantity) -> list[Formula]:
    far, near = _("Strain of the far steel; tension is positive"), _("Strain of the near steel")
    return [
        Formula(eps_s, top * (d - x) / x, why=far),
        _stress(sigma_s, eps_s),
        Formula(eps_s2, top * (x - d_2) / x, why=near),
        _stress(sigma_s2, eps_s2),
    ]


class Equations:
    """The formulas for one stress block."""

    def __init__(self, block: Shape) -> None:
        self.block = block
        near = block.compression_strength
        uniform = block.peak_strain or eps_c3
        self.force = force = block.stress * b * x_eff
        self.squashed_bars = Formula(sigma_sc, block.compression_stress(Min(E_s * uniform, f_yd)))
        self.squash = Formula(N_Rd_max, block.stress * b * h + sigma_sc * (A_s + A_s2))
        self.depth_at_yield = Formula.solved_from(
            Eq(force + near * A_s2, N_Ed + f_yd * A_s),
            x_eff,
            why=_("The forces balance, if both layers of steel yield"),
            clause="column",
            slips=[Slip({f_cd: f_ck}, _("Use $f_cd$, not $f_ck$"))],
        )
        self.neutral_axis = Formula(x, x_eff / block.fullness)
        self.resistance_at_yield = self._resistance(force, block.centroid(x_eff), near)
        self.resistance = self._resistance(F_c, a_c, sigma_s2)
        self.partly_compressed = [
            Formula(x_eff, block.fullness * x),
            Formula(F_c, force),
            Formula(a_c, block.centroid(x_eff)),
            *_steel(block.crushing),
        ]
        self.near_strain = self.partly_compressed[-2]
        pivot = Formula(
            eps_c,
            uniform * x / (x - (1 - uniform / block.crushing) * h),
            why=_("Strain at the near face: it falls towards that of uniform compression"),
        )
        self.wholly_compressed = [pivot, *self._whole_depth(uniform), *_steel(eps_c)]

    def _whole_depth(self, uniform: Quantity) -> list[Formula]:
        block, force = self.block, Formula(F_c, self.force)
        if not block.curved:
            return [Formula(x_eff, Min(block.fullness * x, h)), force, Formula(a_c, x_eff / 2)]
        # The corner that the rising branch cuts off keeps its shape, and shrinks by the factor p.
        half = sympy.S.Half
        return [
            Formula(p, Max(1 - eps_c * (x - h) / (uniform * x), 0) ** n),
            Formula(x_eff, (1 - p * (1 - omega)) * h),
            force,
            Formula(a_c, (half - p * (half - omega * k_2)) * h**2 / x_eff),
        ]

    @staticmethod
    def _resistance(force: Operand, centroid: Operand, near: Quantity) -> Formula:
        slip = Slip({A_s2: 0}, _("The compressed bars have a moment about the far steel too"))
        moment = force * (d - centroid) + near * A_s2 * (d - d_2)
        return Formula(M_Rd1, moment, clause="column", slips=[slip, H_FOR_D])


equations = cache(Equations)
