"""Equilibrium of a tie with two layers of steel. The force lies towards the bottom face."""

from functools import cache

from rcteach.codes.contracts.bending import (
    alpha_m,
    alpha_m_lim,
    sigma_s2,
    x_eff,
    x_eff_lim,
    xi_eff,
    xi_eff_lim,
)
from rcteach.codes.contracts.tension import N_t
from rcteach.codes.quantities import A_s, A_s2, A_s_min, E_s, M_Ed, b, d, d_2, f_yd, h
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.derivation import Check, Eq, Formula, Max, Min, Quantity, Slip
from rcteach.derivation.units import kNm, mm, mm2
from rcteach.members.columns.inputs import bottom_steel, top_steel
from rcteach.text import _

e_0 = Quantity("e_0", mm, _("Eccentricity of the force from the section's centre"))
e_s1 = Quantity("e_s1", mm, _("Distance from the force to the nearer steel"))
e_s2 = Quantity("e_s2", mm, _("Distance from the force to the farther steel"))
z_s = Quantity("z_s", mm, _("Distance between the layers of steel"))
M_Ed1 = Quantity("M_Ed1", kNm, _("Moment of the force about the nearer steel"))
M_Ed2 = Quantity("M_Ed2", kNm, _("Moment of the force about the farther steel"))
M_Rd1 = Quantity("M_Rd1", kNm, _("Resisting moment about the nearer steel"))
M_Rd2 = Quantity("M_Rd2", kNm, _("Resisting moment about the farther steel"))
A_near = Quantity("A_near", mm2, _("Steel needed nearer the force"), "A_req1")
A_far = Quantity("A_far", mm2, _("Steel needed farther from the force"), "A_req2")

POSITION = [
    Formula(e_0, abs(M_Ed) / N_t),
    Formula(z_s, d - d_2),
    Formula(e_s2, e_0 + h / 2 - d_2),
]
BETWEEN_THE_LAYERS = Check(
    "small_eccentricity",
    e_s2 <= z_s,
    why=_("Does the force lie between the layers of steel?"),
    yes=_("Small eccentricity: the section cracks right through, and both layers pull"),
    no=_("Large eccentricity: the far side of the section is compressed"),
)
_ACTIONS = [Formula(M_Ed1, N_t * e_s1), Formula(M_Ed2, N_t * e_s2)]
INSIDE = [Formula(e_s1, z_s - e_s2), *_ACTIONS]
OUTSIDE = [Formula(e_s1, e_s2 - z_s), _ACTIONS[0]]
ABOUT_FAR_STEEL = _ACTIONS[1]

_SWAPPED = _("The lever arms are exchanged: the nearer layer takes the greater share")
FAR_STEEL_RESISTS = Formula(M_Rd1, f_yd * A_s2 * z_s, clause="tie")
NEAR_STEEL_RESISTS = Formula(M_Rd2, f_yd * A_s * z_s, clause="tie")
_ABOUT_NEAR = _("Is there enough resistance about the nearer steel?")
_ABOUT_FAR = _("Is there enough resistance about the farther steel?")
HOLDS_ABOUT_NEAR, HOLDS_ABOUT_FAR = (
    Check(
        name, relation, why=why, clause="tie",
        yes=_("The section carries the force"), no=_("The section does not carry the force"),
    )
    for name, relation, why in (
        ("holds_about_near", M_Ed1 <= M_Rd1, _ABOUT_NEAR),
        ("holds_about_far", M_Ed2 <= M_Rd2, _ABOUT_FAR),
    )
)  # fmt: skip
SHARES = [
    Formula.solved_from(
        Eq(f_yd * area * z_s, N_t * arm), area, why=why, clause="tie",
        slips=[Slip({arm: other}, _SWAPPED)],
    )
    for area, arm, other, why in (
        (A_near, e_s2, e_s1, _("Moments about the farther steel give the nearer")),
        (A_far, e_s1, e_s2, _("Moments about the nearer steel give the farther")),
    )
]  # fmt: skip

LIMITING_DEPTH = Formula(x_eff_lim, xi_eff_lim * d)
WITHIN_THE_LIMIT = Check(
    "steel_yields",
    x_eff <= x_eff_lim,
    why=_("Does the tension steel yield before the concrete crushes?"),
    yes=_("The tension steel yields: the failure is ductile"),
    no=_("The block is counted only down to its limiting depth"),
)
_TOO_SHALLOW = {
    "why": _("Is the block too shallow to be counted?"),
    "yes": _("Yes: take the compression to act at the farther steel"),
    "no": _("no"),
}
NO_BLOCK = Check("shallow_block", x_eff <= 0, **_TOO_SHALLOW)
SHALLOW_BLOCK = Check("shallow_block", x_eff < Min(2 * d_2, x_eff_lim), **_TOO_SHALLOW)

LIMITING_MOMENT = Formula(alpha_m_lim, xi_eff_lim * (1 - xi_eff_lim / 2))
REQUIRED_DEPTH = Formula.solved_from(Eq(xi_eff * (1 - xi_eff / 2), alpha_m), xi_eff, root="smaller")
ENOUGH_STEEL = [
    Check(
        name, area >= A_s_min, why=why,
        yes=_("There is enough steel"), no=_("There is too little steel"),
    )
    for name, area, why in (
        ("enough_steel", A_s, _("Has the nearer layer at least the minimum steel?")),
        ("enough_far_steel", A_s2, _("Has the farther layer at least the minimum steel?")),
    )
]  # fmt: skip
PROVIDE_NEAR = Formula(
    bottom_steel, Max(A_near, A_s_min), why=_("The steel to provide nearer the force")
)
_FAR = _("The steel to provide farther from the force")
PROVIDE_FAR = {
    True: Formula(top_steel, Max(A_far, A_s_min), why=_FAR),
    False: Formula(top_steel, A_far, why=_FAR),
}
_PULL = Slip({N_t: -N_t}, _("The force pulls: the steel must balance it as well as the concrete"))


class Equations:
    """Large eccentricity, for one stress block and with or without compression steel."""

    def __init__(self, block: StressBlock, doubly: bool) -> None:
        self.block = block
        strain = block.crushing * (1 - block.fullness * d_2 / x_eff_lim)
        by_strain = Max(Min(E_s * strain, f_yd), -f_yd)
        credited = block.compression_stress(by_strain)
        self.far_stress = Formula(
            sigma_s2,
            credited,
            why=_("Stress that the compression steel can reach while the tension steel yields"),
        )
        self.shallow = SHALLOW_BLOCK if doubly and credited == by_strain else NO_BLOCK
        push = sigma_s2 * A_s2 if doubly else 0
        self.depth = Formula.solved_from(
            Eq(block.stress * b * x_eff + push + N_t, f_yd * A_s),
            x_eff,
            why=_("The tension steel balances the force and the compression"),
            clause="tie",
            slips=[_PULL],
        )
        self.resistance = {
            depth: Formula(
                M_Rd1, block.stress * b * depth * (d - depth / 2) + push * z_s, clause="tie"
            )
            for depth in (x_eff, x_eff_lim)
        }
        self.relative_moment = Formula(
            alpha_m,
            M_Ed1 / (block.stress * b * d**2),
            slips=[Slip({M_Ed1: abs(M_Ed)}, _("Take the moment about the nearer steel"))],
        )
        self.far_steel = Formula(
            A_far,
            (M_Ed1 - alpha_m_lim * block.stress * b * d**2) / (sigma_s2 * z_s),
            why=_("Compression steel for the moment that the concrete cannot take"),
        )
        self.near_steel = Formula.solved_from(
            Eq(f_yd * A_near, block.stress * b * x_eff + (sigma_s2 * A_far if doubly else 0) + N_t),
            A_near,
            why=_("The tension steel balances the force and the compression"),
            slips=[_PULL],
        )


equations = cache(Equations)
