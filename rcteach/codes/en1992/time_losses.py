"""Shrinkage, creep and relaxation acting together: part of the chapter on prestress."""

from functools import cache

from rcteach.codes.chapters import Rule, by_result
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.prestress import M_QP, A_p, E_p, I_c, M_g, z_cp
from rcteach.codes.contracts.time import FIFTY_YEARS, eps_cs, sigma_c_QP, t, t_0, t_s
from rcteach.codes.en1992 import equation, time
from rcteach.codes.en1992.relaxation import FINAL_HOURS, t_r
from rcteach.codes.quantities import A_c, E_cm, phi
from rcteach.codes.shared.losses import K, add_up
from rcteach.derivation import Formula, Max, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import total
from rcteach.derivation.units import ratio
from rcteach.text import _

alpha_e = Quantity("alpha_e", ratio, _("Modular ratio of the tendon at 28 days"))
k_r = Quantity("k_r", ratio, _("Relief: as the force falls, the concrete recovers a little"))
eps_cs_0 = Quantity("eps_cs_0", ratio, _("Shrinkage before transfer, which costs no prestress"))
Delta_eps_cs = Quantity("Delta_eps_cs", ratio, _("Shrinkage since transfer"))

_EARLIER_SHRINKAGE = {
    dried: Formula(
        eps_cs_0,
        (time.drying_share(t_0) * time.k_h * time.eps_cd_0 if dried else 0)
        + time.autogenous_share(t_0) * time.eps_ca_inf,
        empirical=True,
    )
    for dried in (False, True)
}
_TIME_SINCE_TRANSFER = Formula(t_r, 24 * (t - t_0), empirical=True)
_FINAL_TIME = Formula(
    t_r,
    Max(24 * (t - t_0), FINAL_HOURS),
    why=_("From fifty years on, relaxation is given its final value"),
    empirical=True,
)
_STRESS_AT_TENDON = {
    moment: Formula(sigma_c_QP, p.P_m0 * K / A_c - moment * z_cp / I_c) for moment in (M_g, M_QP)
}
_RELAXING_STRESS = {
    M_g: Formula(p.sigma_pi, p.sigma_pm0),
    M_QP: Formula(p.sigma_pi, p.sigma_pm0 + alpha_e * (M_QP - M_g) * z_cp / I_c),
}


def _lasting_moment(work: Worksheet) -> Quantity:
    return M_QP if M_QP in work else M_g


_STRETCHED = _(
    "The concrete beside the tendon is in tension, so its creep counts as a gain. "
    "That holds only while it is uncracked."
)


class Together:
    """Equation 5.46, and then its share from each cause."""

    def __init__(
        self, shrinkage: Quantity, creep: Quantity, relaxes: bool, unconfirmed: bool = False
    ) -> None:
        causes = {
            p.Delta_sigma_s: shrinkage * E_p,
            **({p.Delta_sigma_r: 0.8 * p.Delta_sigma_pr} if relaxes else {}),
            p.Delta_sigma_c: alpha_e * creep * sigma_c_QP,
        }
        reduced = _("Shrinkage and creep ease the tendon, so only 0.8 of its relaxation counts")
        self.relief = Formula(k_r, 1 + alpha_e * A_p / A_c * K * (1 + 0.8 * creep))
        self.loss = Formula(
            p.Delta_sigma_csr,
            total(*causes.values()) / k_r,
            why=_("The losses that come with time act together, and each eases the others"),
            ref="" if unconfirmed else equation("5.46"),
            unconfirmed=unconfirmed,
            slips=[
                Slip({p.Delta_sigma_pr: p.Delta_sigma_pr / 0.8}, reduced),
                Slip({k_r: 1}, _("The denominator is missing: the losses ease each other")),
            ],
        )
        self.shares = [Formula(share, cause / k_r) for share, cause in causes.items()]

    def write(self, work: Worksheet) -> None:
        work.write(self.relief, self.loss, *self.shares)
        if work[sigma_c_QP] < 0:
            work.warn(_STRETCHED)


together = cache(Together)


def creep_and_shrinkage(work: Worksheet) -> Quantity:
    """Write both for a member since its transfer. Returns the creep coefficient to use."""
    work.write(_("Creep and shrinkage since transfer"), t, sigma_c_QP)
    creep = time.creep_under_stress(work)
    work.need(Delta_eps_cs)
    return creep


def _second_losses(work: Worksheet) -> None:
    creep = creep_and_shrinkage(work)
    work.write(_("Second losses"), p.Delta_sigma_pr)
    together(Delta_eps_cs, creep, True).write(work)
    add_up(work, p.Delta_sigma_2, [p.Delta_sigma_csr, *([p.Delta_sigma_j] * (p.joints in work))])


def _relaxation_time(work: Worksheet) -> float:
    return work.compute(_FINAL_TIME if work[t] >= FIFTY_YEARS else _TIME_SINCE_TRANSFER)


RULES: dict[Quantity, Rule] = {
    t: lambda work: work.state(t, max(FIFTY_YEARS, work[t_0]), label=_("fifty years")),
    t_r: _relaxation_time,
    eps_cs_0: lambda work: work.compute(_EARLIER_SHRINKAGE[work[t_0] > work[t_s]]),
    sigma_c_QP: lambda work: work.compute(_STRESS_AT_TENDON[_lasting_moment(work)]),
    p.sigma_pi: lambda work: work.compute(_RELAXING_STRESS[_lasting_moment(work)]),
    p.Delta_sigma_csr: lambda work: together(eps_cs, phi, True).write(work),
    p.Delta_sigma_2: _second_losses,
    **by_result(Formula(alpha_e, E_p / E_cm), Formula(Delta_eps_cs, eps_cs - eps_cs_0)),
}
