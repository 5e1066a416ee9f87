"""From the readings to the results, and their comparison with theory."""

from rcteach.codes import quantities as q
from rcteach.derivation import Check, Formula, Slip, Worksheet
from rcteach.labs import beams
from rcteach.labs import processing as steps
from rcteach.labs.beams import M_cr_test, M_u_test, sag
from rcteach.labs.experiments.bending.readings import (
    DIALS,
    F_1,
    GAUGES,
    MOVED,
    eps_bar,
    eps_max,
    eps_top,
    kappa,
    x_test,
)
from rcteach.labs.journal import Readings
from rcteach.labs.lab import code_for_tests
from rcteach.labs.quantities import F, F_cr, F_u, f_ct, r_cr, r_t, w
from rcteach.materials.curves import YIELD_STRAIN, eps_y
from rcteach.members.stages import breaking, elastic
from rcteach.members.stages.quantities import I_I, M, M_cr, M_u, x_I
from rcteach.text import _

CODE = code_for_tests()
SERVICE_SHARE = 0.6

_CRACKING = beams.midspan_moment(M_cr_test, F_cr, beams.NO_WEIGHT)
_FAILURE, MOMENT = beams.midspan_moment(M_u_test, F_u), beams.midspan_moment(M, F_1)
SAG = Formula(
    sag,
    MOVED[1] - (MOVED[0] + MOVED[2]) / 2,
    why=_("The supports settle too, and that is no deflection"),
    slips=[Slip(MOVED[1], _("Take away the settlement of the supports"))],
)
AXIS = Formula(
    x_test,
    q.d * eps_top / (eps_top - eps_bar),
    why=_("The strain is zero where the straight line through the two gauges crosses the axis"),
    slips=[Slip({q.d: q.h}, _("The gauges are $d$ apart, not $h$"))],
)
CURVATURE = Formula(kappa, (eps_top - eps_bar) / q.d)
_YIELDED = Check(
    "yielded",
    eps_max >= eps_y,
    why=_("Did the bars yield in the test?"),
    yes=_("The bars yielded: the beam gave warning"),
    no=_("The concrete crushed while the bars were elastic"),
)
_COMPARISONS = [
    Formula(f_ct, M_cr_test * (q.h - x_I) / I_I),
    Formula(r_cr, M_cr_test / M_cr),
    Formula(r_t, M_u_test / M_u),
]


def process(work: Worksheet, readings: Readings) -> None:
    beams.check_beam(work)
    work.heading(_("Moments in the test"))
    beams.own_weight(work)
    steps.read_off(work, F_cr, readings, F, steps.first_row_above_zero(readings, w))
    failure = steps.read_off(work, F_u, readings, F, steps.peak_row(readings, F))
    work.write(_CRACKING, _FAILURE)
    work.heading(_("The beam in service"))
    rows = steps.loaded_rows(readings, F, *DIALS, GAUGES[0], GAUGES[-1])
    row = steps.nearest_row(readings, F, SERVICE_SHARE * failure, rows)
    work.choice(_("The service load is the one nearest to 0.6·$F_u$"), steps.in_row(row))
    steps.read_off(work, F_1, readings, F, row)
    for moved, dial in zip(MOVED, DIALS, strict=True):
        steps.read_change(work, moved, readings, dial, row)
    steps.read_change(work, eps_top, readings, GAUGES[0], row)
    steps.read_change(work, eps_bar, readings, GAUGES[-1], row)
    work.write(MOMENT, SAG, CURVATURE, AXIS)
    for quantity in (sag, eps_top, kappa):
        steps.require_positive(work, quantity)
    work.heading(_("How it failed"))
    stretches = (-readings.change(GAUGES[-1], each) for each in readings.rows_with(GAUGES[-1]))
    work.state(eps_max, round(max(stretches), 9))
    work.compute(YIELD_STRAIN)
    work.decide(_YIELDED)
    _theory(work)
    work.write(_("Test against theory"), *_COMPARISONS)


def _theory(work: Worksheet) -> None:
    work.write(_("Theory, with the measured strengths"), steps.CLASS_STRENGTH, q.f_ctm, q.E_cm)
    work.write(elastic.MODULAR_RATIO, *elastic.TRANSFORMED, elastic.CRACKING_MOMENT)
    work.compute(elastic.CRACKED_AXIS)
    breaking.fail(work, breaking.introduce_block(work, CODE, "parabola"))
