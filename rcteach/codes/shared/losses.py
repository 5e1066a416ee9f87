"""Losses of prestress that follow from mechanics, and the bookkeeping that all codes share."""

from collections.abc import Sequence
from functools import cache

from sympy import exp, pi

from rcteach.codes.chapters import Rule
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.prestress import A_p, E_p, I_c, L, sigma_p0, slip, tendons, z_cp
from rcteach.codes.contracts.time import E_cm_t, T_max
from rcteach.codes.materials import Form
from rcteach.codes.quantities import A_c
from rcteach.codes.shared.slips import EARLY_MODULUS
from rcteach.derivation import (
    Check,
    Derivative,
    Eq,
    Formula,
    Integral,
    Max,
    Quantity,
    Slip,
    Worksheet,
)
from rcteach.derivation.algebra import total
from rcteach.derivation.units import MPa, kN, m, ratio
from rcteach.errors import InputError
from rcteach.text import _

PRETENSIONED, POST_TENSIONED = "pretensioned", "post-tensioned"
ELECTROTHERMAL = "electrothermal"

alpha_p = Quantity("alpha_p", ratio, _("Modular ratio of the tendon"))
K = Quantity("K", ratio, _("Concrete stress at the tendon over the mean, from prestress alone"))
P_x = Quantity("P_x", kN, _("Force that reaches the section"))
sigma_px = Quantity("sigma_px", MPa, _("Stress that reaches the section"))
sigma_cp = Quantity("sigma_cp", MPa, _("Stress in the concrete at the level of the tendons"))
_along = Quantity("along", m, _("Distance from the anchorage"), "s")


def is_pretensioned(work: Worksheet) -> bool:
    return work.chosen.get("system") != POST_TENSIONED


def is_electrothermal(work: Worksheet) -> bool:
    return work.chosen.get("tensioning") == ELECTROTHERMAL


def is_heated(work: Worksheet) -> bool:
    return bool(work.chosen.get("heat_cured")) or T_max in work or p.Delta_T in work


def tendon_form(work: Worksheet) -> Form:
    tendon = work.chosen.get("tendon_steel")
    if tendon is None:
        raise InputError(_("This rule depends on the kind of tendon: give tendon_steel."))
    return Form(tendon.form)


def from_jack(work: Worksheet) -> Quantity:
    return p.x_j if p.x_j in work else p.x


def stressed_length(work: Worksheet) -> Quantity:
    return p.L_j if p.L_j in work else L


@cache
def _sum(result: Quantity, losses: tuple[Quantity, ...]) -> Formula:
    return Formula(result, total(*losses))


def add_up(work: Worksheet, result: Quantity, losses: Sequence[Quantity]) -> float:
    return work.compute(_sum(result, tuple(losses)))


@cache
def _difference(result: Quantity, losses: tuple[Quantity, ...]) -> Formula:
    return Formula(result, total(sigma_p0, *(-loss for loss in losses)))


def subtract(work: Worksheet, result: Quantity, losses: Sequence[Quantity]) -> float:
    """What is left of the jacking stress."""
    left = work.compute(_difference(result, tuple(losses)))
    refuse_slack(work[sigma_p0] - left, work[sigma_p0])
    return left


def refuse_slack(lost: float, stress: float) -> None:
    if lost >= stress:
        message = _(
            "The losses, {losses} MPa, are larger than the prestress, {stress} MPa: the tendon "
            "would go slack. Stress it more, or check the inputs that cause the losses."
        )
        raise InputError(message.fill(losses=lost, stress=stress))


# Friction

IN_DEGREES = Slip(
    {p.theta: p.theta * 180 / pi, p.theta_L: p.theta_L * 180 / pi},
    _("The angle must be in radians, not degrees"),
)


def _after_friction(remaining: Quantity, at_jack: Quantity) -> Formula:
    return Formula.integrated_from(
        Eq(Derivative(remaining, p.beta_mu), -remaining),
        remaining,
        start=(0, at_jack),
        why=_("Each short piece of the tendon loses a share of the pull that reaches it"),
    )


FORCE_AFTER_FRICTION = _after_friction(P_x, p.P_max)
_FRICTION = [
    _after_friction(sigma_px, sigma_p0),
    Formula(p.Delta_sigma_mu, sigma_p0 - sigma_px),
]


def _friction(work: Worksheet) -> None:
    work.write(*_FRICTION)


@cache
def _angle_reached(distance: Quantity) -> Formula:
    why = _("Angle turned from the jack: a parabola turns evenly")
    return Formula(p.theta, p.theta_L * distance / L, why=why)


# Draw-in


@cache
def even_draw_in(length: Quantity, clause: str = "") -> Formula:
    return Formula.solved_from(
        Eq(p.Delta_sigma_sl / E_p * length, slip),
        p.Delta_sigma_sl,
        why=_("With no friction the whole length shortens evenly, by the draw-in"),
        clause=clause,
        slips=[Slip({p.L_bed: L}, _("The whole length between the abutments shortens"))],
    )


class _ReverseFriction:
    """Slipping back, the tendon meets the same friction, so the loss fades at twice its rate."""

    def __init__(self, length: Quantity, distance: Quantity) -> None:
        self.rate = Formula(p.p, sigma_p0 * (1 - exp(-p.beta_L)) / length)
        self.dies_out = Check(
            "draw_in_dies_out",
            p.p * length**2 / E_p > slip,
            why=_("Can friction take up the draw-in within this length?"),
            yes=_("The draw-in dies out on the way"),
            no=_("The draw-in is felt along the whole length"),
        )
        why = _("The strain that is lost, summed along the tendon, equals the draw-in")
        self.reach = Formula.solved_from(
            Eq(Integral(2 * p.p * (p.l_s - _along) / E_p, (_along, 0, p.l_s)), slip),
            p.l_s,
            root="larger",
            why=why,
        )
        once = _("Friction reverses, so the gap between the two lines closes at twice its rate")
        self.at_anchor = Formula(
            p.Delta_sigma_sl0, 2 * p.p * p.l_s, slips=[Slip(p.p * p.l_s, once)]
        )
        self.whole_reach = Formula(p.l_s, length)
        lost = (p.Delta_sigma_sl0 - 2 * p.p * _along) / E_p
        self.at_anchor_of_short = Formula.solved_from(
            Eq(Integral(lost, (_along, 0, length)), slip), p.Delta_sigma_sl0, why=why
        )
        self.at_section = Formula(p.Delta_sigma_sl, Max(p.Delta_sigma_sl0 - 2 * p.p * distance, 0))


_reverse_friction = cache(_ReverseFriction)


def draw_in_against_friction(work: Worksheet) -> None:
    steps = _reverse_friction(stressed_length(work), from_jack(work))
    work.compute(steps.rate)
    if work.decide(steps.dies_out):
        formulas = steps.reach, steps.at_anchor
    else:
        formulas = steps.whole_reach, steps.at_anchor_of_short
    work.write(*formulas, steps.at_section)


HEATING = Formula(p.Delta_T, T_max - 20, why=_("Heating above 20 °C"), empirical=True)

# Stressing one tendon after another

LATER_TENDONS = (tendons - 1) / (2 * tendons)
ALL_ALIKE = _("The last tendon loses nothing and the first loses most: take the mean")


def form_deformation(clause: str = "", unconfirmed: bool = False) -> Formula:
    strain = p.form_shortening / p.L_bed
    return Formula(
        p.Delta_sigma_f,
        LATER_TENDONS * strain * E_p,
        why=_("Each group shortens the form, and so slackens those stressed before it"),
        clause=clause,
        unconfirmed=unconfirmed,
        slips=[Slip(strain * E_p, ALL_ALIKE)],
    )


# Elastic shortening

_WEIGHT_FORGOTTEN = Slip(
    {p.M_g: 0}, _("The member lifts off its bed, so its weight relieves the concrete at the tendon")
)
_CENTRAL = Slip(1, _("The tendon is eccentric, so the concrete beside it is pressed harder"))
ECCENTRICITY_FACTOR = Formula(K, 1 + A_c * z_cp**2 / I_c, slips=[_CENTRAL])
_SHORTENING_TOGETHER = Formula.solved_from(
    Eq(
        p.Delta_sigma_el,
        alpha_p * ((p.sigma_p1 - p.Delta_sigma_el) * A_p * K / A_c - p.M_g * z_cp / I_c),
    ),
    p.Delta_sigma_el,
    why=_("Bonded together, the tendon and the concrete beside it shorten alike"),
    slips=[_WEIGHT_FORGOTTEN],
)
_PRESSED_CONCRETE = Formula(
    sigma_cp, p.sigma_p1 * A_p * K / A_c - p.M_g * z_cp / I_c, slips=[_WEIGHT_FORGOTTEN]
)
_SHORTENING_IN_TURN = Formula(
    p.Delta_sigma_el,
    LATER_TENDONS * alpha_p * sigma_cp,
    why=_("Each tendon shortens the concrete, and so slackens those anchored before it"),
    clause="shortening in turn",
    slips=[Slip(alpha_p * sigma_cp, ALL_ALIKE)],
)


def elastic_shortening(work: Worksheet) -> float:
    work.need(alpha_p, K)
    if is_pretensioned(work):
        return work.compute(_SHORTENING_TOGETHER)
    work.compute(_PRESSED_CONCRETE)
    return work.compute(_SHORTENING_IN_TURN)


EARLY_MODULAR_RATIO = Formula(
    alpha_p, E_p / E_cm_t, why=_("Modular ratio at transfer"), slips=[EARLY_MODULUS]
)

FINAL_FORCE = Formula(p.P_mt, p.sigma_pmt * A_p)

MECHANICS: dict[Quantity, Rule] = {
    p.Delta_sigma_mu: _friction,
    p.theta: lambda work: work.compute(_angle_reached(from_jack(work))),
    p.tendons: lambda work: work.state(tendons, 1, label=_("all at once")),
    K: ECCENTRICITY_FACTOR,
    p.P_mt: FINAL_FORCE,
}
