"""The course's tendons, and the list of losses that it takes from SNB 5.03.01.

The course only names those losses, and the text of SNB was not at hand: all are unconfirmed.
"""

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts import time as n
from rcteach.codes.contracts.prestress import E_p
from rcteach.codes.en1992 import time_losses
from rcteach.codes.en1992.prestress import finish_first_losses, tendon_table, usual_friction
from rcteach.codes.shared import losses, snip_losses
from rcteach.codes.shared.losses import (
    K,
    add_up,
    alpha_p,
    is_electrothermal,
    is_heated,
    is_pretensioned,
)
from rcteach.codes.shared.tendon_limit import CAPPED_OVER_TENDONS
from rcteach.derivation import Formula, Quantity, Worksheet
from rcteach.derivation.units import mm
from rcteach.errors import bad_input
from rcteach.text import _

grip_slip = Quantity("grip_slip", mm, _("Slip of the tendon in its grips"), "Delta_l_gr")
joint_closing = Quantity("joint_closing", mm, _("Closing of one joint"), "Delta_l_j")

_COURSE_AGE = 100  # days
_STRONGEST_WITH_FULL_HEAT_LOSS = 30
_WIDEST_CRUSHED_RING = 3  # m

_SHARED = snip_losses.Losses(unconfirmed=True)
_HEAT_ON_STRONG_CONCRETE = Formula(p.Delta_sigma_T, p.Delta_T, empirical=True, unconfirmed=True)


def _heat_curing(work: Worksheet) -> float:
    if work.chosen.get("concrete") is None:
        raise bad_input("method", "snb", _("this loss depends on the class: give concrete."))
    strong = work[q.f_ck] > _STRONGEST_WITH_FULL_HEAT_LOSS
    return work.compute(_HEAT_ON_STRONG_CONCRETE if strong else _SHARED.heat_curing)


def _friction_coefficient(work: Worksheet) -> None:
    if work.chosen.get("deflected"):
        work.state(p.mu, 0.25, label=_("at deflectors"), unconfirmed=True)
    else:
        usual_friction(work)


_SHORTENING = {
    pretensioned: Formula(
        p.Delta_sigma_el,
        (1 if pretensioned else losses.LATER_TENDONS) * alpha_p * K * p.sigma_p1 * p.A_p / q.A_c,
        unconfirmed=True,
    )
    for pretensioned in (False, True)
}


def _first_losses(work: Worksheet) -> None:
    found = [p.Delta_sigma_pr]
    if not is_pretensioned(work):
        finish_first_losses(work, [*found, p.Delta_sigma_mu, p.Delta_sigma_sl])
        return
    found += [p.Delta_sigma_T] * is_heated(work)
    if not is_electrothermal(work):
        found += [p.Delta_sigma_sl, p.Delta_sigma_gr, p.Delta_sigma_f]
    finish_first_losses(work, found + [p.Delta_sigma_mu] * bool(work.chosen.get("deflected")))


def _second_losses(work: Worksheet) -> None:
    creep = time_losses.creep_and_shrinkage(work)
    work.heading(_("Second losses"))
    # All the relaxation is among the first losses.
    time_losses.together(time_losses.Delta_eps_cs, creep, False, unconfirmed=True).write(work)
    add_up(work, p.Delta_sigma_2, [p.Delta_sigma_csr, *([p.Delta_sigma_j] * (p.joints in work))])


def _joint_closing(work: Worksheet) -> float:
    dry = work.chosen.get("joint") == "dry"
    label = _("dry") if dry else _("filled")
    return work.state(joint_closing, 0.5 if dry else 0.3, label=label, unconfirmed=True)


_CRUSHING = Formula(p.Delta_sigma_w, 70 - 0.22 * 100 * p.D, empirical=True, unconfirmed=True)


def _crushing(work: Worksheet) -> float:
    if work[p.D] <= _WIDEST_CRUSHED_RING:
        return work.compute(_CRUSHING)
    label = _("not counted above a diameter of 3 m")
    return work.state(p.Delta_sigma_w, 0, label=label, unconfirmed=True)


def _age(work: Worksheet) -> float:
    label = _("where the course evaluates these losses")
    return work.state(n.t, max(_COURSE_AGE, work[n.t_0]), label=label)


_SNB = Chapter(
    rules={
        **_SHARED.rules,
        n.t: _age,
        p.mu: _friction_coefficient,
        p.Delta_sigma_T: _heat_curing,
        p.Delta_sigma_el: lambda work: work.compute(_SHORTENING[is_pretensioned(work)]),
        p.Delta_sigma_1: _first_losses,
        p.Delta_sigma_2: _second_losses,
        p.Delta_sigma_w: _crushing,
        joint_closing: _joint_closing,
        **by_result(
            Formula(grip_slip, 1.25 + 0.15 * p.diameter, empirical=True, unconfirmed=True),
            Formula(p.Delta_sigma_gr, E_p * grip_slip / p.L_bed, unconfirmed=True),
            Formula(p.Delta_sigma_j, p.joints * E_p * joint_closing / p.L, unconfirmed=True),
        ),
    },
    ignores=[p.relaxation_class, p.rho_1000, p.t_hours],
)

CHAPTER = Chapter(
    rules={E_p: lambda work: work.state(E_p, 190_000), **CAPPED_OVER_TENDONS},
    methods={"snb": _SNB},
    tendons=tendon_table(190_000, 200_000, None),
)
