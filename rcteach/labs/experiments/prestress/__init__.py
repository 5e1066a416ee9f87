"""A pretensioned beam from the jack to failure, beside a twin whose strands were never stressed."""

from rcteach.codes.contracts import prestress as p
from rcteach.labs import beams, materials
from rcteach.labs.beams import M_cr_test, M_u_test
from rcteach.labs.experiments.prestress.readings import JOURNAL, P_0, k_cr, k_u
from rcteach.labs.experiments.prestress.simulation import simulate
from rcteach.labs.experiments.prestress.views import evidence, rig, trace
from rcteach.labs.experiments.prestress.working import process
from rcteach.labs.lab import Lab
from rcteach.labs.quantities import F_cr, r_cr, r_t
from rcteach.text import _

LAB = Lab(
    title=_("A prestressed beam"),
    aim=_(
        "Follow the losses of a pretensioned beam from the jack to the day of its test. Then load "
        "it, and a twin whose strands were never stressed, until both fail."
    ),
    journal=JOURNAL,
    simulate=simulate,
    assumptions=[
        _(
            "The losses are those of EN 1992-1-1, with an assumed scatter of 5 % in the elastic "
            "shortening and of 20 % in creep and shrinkage. Relaxation is exactly the code's. The "
            "beams' concrete differs from the control cylinders by 8 %, and the strands reach "
            "1.05 times their proof stress. The twin does not shrink, and the growth of the "
            "camber is schematic. A crack is seen to reopen within about 2 % of its load."
        ),
        beams.FLEXURE_ASSUMED,
        materials.MATERIALS_ASSUMED,
        materials.INSTRUMENTS_ASSUMED,
    ],
    hidden={p.P_mt: 0.0125, P_0: 0.034, M_cr_test: 0.03, M_u_test: 0.01},
    predicted=F_cr,
    rig=rig,
    trace=trace,
    process=process,
    results=[p.P_mt, P_0, M_cr_test, M_u_test, k_cr, k_u, r_cr, r_t],
    evidence=evidence,
    discussion=[
        _("Why does prestress raise the cracking moment so much more than the failure moment?"),
        _("Why should the force at reopening be a little above the force after all losses?"),
    ],
)
