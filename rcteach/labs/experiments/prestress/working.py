"""From the readings to the results, and their comparison with theory."""

from functools import lru_cache

from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.codes.shared.losses import FINAL_FORCE
from rcteach.derivation import Derivation, Formula, Slip, Worksheet
from rcteach.derivation.units import MPa
from rcteach.errors import require_less
from rcteach.labs import beams
from rcteach.labs import processing as steps
from rcteach.labs.beams import M_cr_test, M_u_test, span
from rcteach.labs.experiments.prestress.readings import (
    F_0,
    M_0,
    P_0,
    F_cr_tw,
    F_tw,
    F_u_tw,
    M_cr,
    M_cr_tw,
    M_u,
    M_u_tw,
    crept,
    eps,
    eps_0,
    eps_t,
    k_cr,
    k_u,
    relaxed,
    w_tw,
)
from rcteach.labs.experiments.prestress.theory import JACKING, losses_for, relaxation
from rcteach.labs.journal import Readings
from rcteach.labs.quantities import F, F_cr, F_u, r_cr, r_t, w
from rcteach.members import prestress
from rcteach.text import _

_LOSSES = [
    Formula(
        p.Delta_sigma_sl,
        p.E_p * p.slip / p.L_bed,
        slips=[Slip({p.L_bed: span}, _("The draw-in spreads over the whole bed"))],
    ),
    Formula(
        p.Delta_sigma_el,
        p.E_p * eps_0,
        why=_("Bonded strands shorten with the concrete beside them"),
    ),
    Formula(
        crept,
        p.E_p * (eps_t - eps_0),
        slips=[Slip({eps_0: 0}, _("The shortening at release has been counted already"))],
    ),
]
EACH_LOSS = (p.Delta_sigma_sl, p.Delta_sigma_el, crept, relaxed)
_LEFT = Formula(p.sigma_pmt, p.sigma_p0 - p.Delta_sigma_sl - p.Delta_sigma_el - crept - relaxed)
_MOMENTS = [
    beams.midspan_moment(*each, beams.NO_WEIGHT) for each in ((M_cr_test, F_cr), (M_u_test, F_u))
]
_REOPENING = [
    beams.midspan_moment(M_0, F_0, beams.NO_WEIGHT),
    Formula(p.z_cp, p.d_p - q.h / 2),
    Formula(
        P_0,
        M_0 / (q.h / 6 + p.z_cp),
        why=_("The crack opens when the line of thrust leaves the core of the section"),
        slips=[Slip(M_0 / p.z_cp, _("Add the distance to the edge of the core, $h$/6"))],
    ),
]
_TWIN = [
    *(
        beams.midspan_moment(*each, beams.NO_WEIGHT)
        for each in ((M_cr_tw, F_cr_tw), (M_u_tw, F_u_tw))
    ),
    Formula(k_cr, M_cr_test / M_cr_tw),
    Formula(k_u, M_u_test / M_u_tw),
]
_RATIOS = [Formula(r_cr, M_cr_test / M_cr), Formula(r_t, M_u_test / M_u)]


@lru_cache(maxsize=64)
def _theory(chain: Derivation) -> Derivation:
    names = ("b", "h", "concrete", "A_p", "d_p", "tendon_steel")
    section = {name: chain.inputs[name] for name in names}
    measured = {name: chain[name] for name in ("f_p01k", "E_p")}
    return prestress.twins(**section, sigma_pmt=chain["sigma_pmt"], assume=measured)


def process(work: Worksheet, readings: Readings) -> None:
    beams.check_beam(work)
    require_less("d_p", work[p.d_p], "h", work[q.h])
    work.heading(_("Losses"))
    chain = losses_for(readings)
    loss = work.state(relaxed, round(relaxation(chain), 1), label=_("by the code"))
    work.choice(_("No gauge shows relaxation, so take the code's loss"), MPa.after(loss))
    steps.read_change(work, eps_0, readings, eps, 1)
    steps.read_change(work, eps_t, readings, eps, len(readings.column(eps)) - 1)
    steps.require_positive(work, eps_0)
    work.write(JACKING, *_LOSSES, _LEFT, FINAL_FORCE)
    work.heading(_("Moments in the test"))
    beams.own_weight(work)
    steps.read_off(work, F_cr, readings, F, steps.first_row_above_zero(readings, w))
    steps.read_off(work, F_u, readings, F, steps.peak_row(readings, F))
    work.write(*_MOMENTS, *(_REOPENING if F_0 in work else []))
    if F_tw in readings:
        work.heading(_("The twin"))
        steps.read_off(work, F_cr_tw, readings, F_tw, steps.first_row_above_zero(readings, w_tw))
        steps.read_off(work, F_u_tw, readings, F_tw, steps.peak_row(readings, F_tw))
        work.write(*_TWIN)
    work.heading(_("Test against theory"))
    for each in (M_cr, M_u):
        label = _("by the section solver, with the code's losses")
        work.state(each, _theory(chain)[each.name], label=label)
    work.write(*_RATIOS)
