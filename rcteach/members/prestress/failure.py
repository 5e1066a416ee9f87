"""A section with bonded tendons as it fails in bending."""

from functools import cache

from rcteach.codes import Code
from rcteach.codes import quantities as q
from rcteach.codes.choices import code_of
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.bending import (
    F_c,
    M_Rd,
    sigma_s,
    sigma_s2,
    x_eff,
    xi_eff,
)
from rcteach.codes.contracts.prestress import A_p, d_p, f_pd, x_eff_lim, xi_eff_lim
from rcteach.codes.quantities import A_s, A_s2, E_s, M_Ed, b, b_f, d, d_2, f_yd, h_f, lambda_block
from rcteach.codes.shared import wording
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.derivation import Balance, Check, Eq, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import Operand, quantities_in, total
from rcteach.derivation.units import MPa, kN, mm, ratio
from rcteach.errors import bad_input
from rcteach.text import _

F_t = Quantity("F_t", kN, _("Force of the tendons and bottom bars"))
d_t = Quantity("d_t", mm, _("Depth of that force"))
eps_p = Quantity("eps_p", ratio, _("Whole strain of the tendon: its prestrain and the bending"))
sigma_p = Quantity("sigma_p", MPa, _("Stress in the tendon at failure"))

_SHALLOWEST = 1e-12
_BRITTLE = _("The tendons do not yield: the concrete crushes first, with little warning.")
_YIELDS = Check(
    "tendon_yields",
    xi_eff <= xi_eff_lim,
    why=_("Do the tendons yield before the concrete crushes?"),
    yes=_("The tendons yield, so the prestress has no effect on the resistance"),
    no=_("The tendons do not yield"),
)
_STRONG_ENOUGH = Check("strong_enough", M_Ed <= M_Rd, **wording.CARRIES_MOMENT)


class _Equations:
    """For one stress block and one set of bars. `pressed` is the top bars' design strength."""

    def __init__(
        self, block: StressBlock, flanged: bool, bottom: bool, top: bool, pressed: Quantity
    ) -> None:
        self.block, self.flanged, self.pressed = block, flanged, pressed
        self.bottom, self.top = (A_s if bottom else 0), (A_s2 if top else 0)
        crushing = block.crushing
        self.depth = d_t if bottom else d_p
        self.tension = [
            Formula(F_t, f_pd * A_p + f_yd * self.bottom, slips=[_PRESTRESS_FOR_STRENGTH]),
            *[Formula(d_t, (f_pd * A_p * d_p + f_yd * A_s * d) / F_t)] * bottom,
        ]
        self.limit = Formula(
            xi_eff_lim,
            lambda_block * crushing / (crushing + Max(p.Delta_eps_py, 0)),
            why=_("At the limit the tendons yield just as the concrete crushes"),
        )
        self.in_flange = Check(
            "in_flange",
            F_t - pressed * self.top <= block.stress * b_f * h_f,
            unit=kN,
            **wording.IN_FLANGE,
        )
        self.relative = Formula(xi_eff, x_eff / d_p)

        def strain(depth: Quantity) -> Operand:
            return crushing * (lambda_block * depth - x_eff) / x_eff

        self.bars = {
            sigma_s: (Formula(sigma_s, Max(Min(E_s * strain(d), f_yd), -pressed)), f_yd),
            sigma_s2: (Formula(sigma_s2, Max(Min(-E_s * strain(d_2), pressed), -f_yd)), pressed),
        }
        for stress, present in ((sigma_s, bottom), (sigma_s2, top)):
            if not present:
                del self.bars[stress]
        self.top_at_cap = Formula(
            sigma_s2,
            Max(Min(E_s * crushing * (x_eff_lim - lambda_block * d_2) / x_eff_lim, pressed), -f_yd),
            why=_("Stress in the top bars with the block at its limiting depth"),
        )
        self.from_strains = [
            Formula(eps_p, p.sigma_pmt / p.E_p + strain(d_p)),
            Formula(sigma_p, Min(p.E_p * eps_p, f_pd)),
            *(formula for formula, _strength in self.bars.values()),
            Formula(F_c, self.concrete(x_eff)[0]),
        ]
        self.balance = Balance(
            "balance",
            Eq(F_c + sigma_s2 * self.top, sigma_p * A_p + sigma_s * self.bottom),
            unit=kN,
            why=_("The stresses depend on the block's depth: iterate until the forces balance"),
        )

    def concrete(self, block_depth: Quantity, about: Quantity = d_p) -> tuple[Operand, Operand]:
        """Force and moment, for a block of any depth."""
        stress, overhang = self.block.stress, Min(block_depth, h_f)
        parts = [(stress * b * block_depth, block_depth)]
        parts += [(stress * (b_f - b) * overhang, overhang)] * self.flanged
        moments = (force * (about - depth / 2) for force, depth in parts)
        return total(*(force for force, _depth in parts)), total(*moments)

    def at_yield(self, in_flange: bool) -> tuple[Formula, Formula]:
        return _at_yield(self, in_flange)

    def resistance(self, block_depth: Quantity, by_strains: bool) -> Formula:
        return _resistance(self, block_depth, by_strains)


_PRESTRESS_FOR_STRENGTH = Slip(
    {f_pd: p.sigma_pmt}, _("At failure the tendon is at its strength, not at its prestress")
)
_MOMENTS = _("Moments about the tension steel")


@cache
def _at_yield(steps: _Equations, in_flange: bool) -> tuple[Formula, Formula]:
    stress = steps.block.stress
    block = stress * (b_f if in_flange else b) * x_eff
    overhangs = stress * (b_f - b) * h_f if steps.flanged and not in_flange else 0
    top = steps.pressed * steps.top
    depth = Formula.solved_from(
        Eq(block + overhangs + top, F_t),
        x_eff,
        why=_("The compression balances the tension, if the steel yields"),
        clause="bending",
    )
    arms = (block, x_eff / 2), (overhangs, h_f / 2), (top, d_2)
    moment = total(*(force * (steps.depth - at) for force, at in arms))
    return depth, Formula(M_Rd, moment, why=_MOMENTS, clause="bending")


@cache
def _resistance(steps: _Equations, block_depth: Quantity, by_strains: bool) -> Formula:
    about = d_p if by_strains else steps.depth
    moment = steps.concrete(block_depth, about)[1]
    top_stress = sigma_s2 if by_strains else steps.block.compression_stress(sigma_s2)
    moment += top_stress * steps.top * (about - d_2)
    if by_strains:
        moment += sigma_s * steps.bottom * (d - d_p)
    return Formula(
        M_Rd,
        moment,
        why=_("Moments about the tendons") if by_strains else _MOMENTS,
        clause="bending",
    )


_equations = cache(_Equations)


def _bars_yield(work: Worksheet, steps: _Equations) -> bool:
    draft = work.draft()
    return all(
        draft.compute(formula) >= draft[strength] for formula, strength in steps.bars.values()
    )


def _at_strength(work: Worksheet, steps: _Equations) -> bool:
    """As by hand, with all steel at its strength. Returns whether that settles it."""
    work.write(*steps.tension)
    depth, resistance = steps.at_yield(steps.flanged and work.decide(steps.in_flange))
    if work.compute(depth) <= 0:
        return False
    work.compute(steps.relative)
    if work.decide(_YIELDS):
        if not _bars_yield(work, steps):
            work.note(
                _("Some ordinary bars do not yield: their stress must follow from their strain.")
            )
            return False
        work.compute(resistance)
        return True
    if not code_of(work).gives(x_eff_lim):
        return False
    work.warn(_BRITTLE)
    work.need(x_eff_lim)
    resistance = steps.resistance(x_eff_lim, False)
    if sigma_s2 in resistance.right.quantities:
        work.compute(steps.top_at_cap)
    work.compute(resistance)
    return True


def _by_strains(work: Worksheet, steps: _Equations) -> None:
    def follow(sheet: Worksheet) -> None:
        sheet.write(*steps.from_strains)

    deepest = work.get(q.h, work[d_p])
    trial = work.draft()
    trial.state(x_eff, deepest)
    follow(trial)
    if trial.imbalance(steps.balance) < 0:
        raise bad_input("A_p", work[A_p], _("the prestress alone would crush this section."))
    work.iterate(x_eff, steps.balance, between=(_SHALLOWEST * deepest, deepest), follow=follow)
    work.compute(steps.relative)
    if not work.decide(_YIELDS):
        work.warn(_BRITTLE)
    work.compute(steps.resistance(x_eff, True))


def bend_to_failure(work: Worksheet, code: Code) -> None:
    block = code.stress_block("rectangle", work)
    bottom, top = (work.get(area, 0) > 0 for area in (A_s, A_s2))
    steps = _equations(block, b_f in work, bottom, top, code.steel_in_compression)
    work.write(_("Design strengths"), *quantities_in(block.stress), f_pd)
    work.compute(steps.limit)
    work.heading(_("Equilibrium"))
    if not _at_strength(work, steps):
        _by_strains(work, steps)
    if M_Ed in work:
        work.write(_("Checks"), _STRONG_ENOUGH)
