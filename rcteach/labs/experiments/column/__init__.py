"""A slender pinned column under an eccentric load, whose deflection adds to its moment."""

from rcteach.codes.contracts import columns as c
from rcteach.labs import materials
from rcteach.labs.experiments.column.readings import JOURNAL, N_R, N_S, EI_test, M, eta_test
from rcteach.labs.experiments.column.simulation import simulate
from rcteach.labs.experiments.column.views import evidence, rig, trace
from rcteach.labs.experiments.column.working import CODE, process
from rcteach.labs.lab import Lab
from rcteach.labs.quantities import F_u, r_t
from rcteach.text import _

LAB = Lab(
    title=_("An eccentric column"),
    aim=_(
        "Load a slender pinned column off its axis until it fails. See how its deflection "
        "magnifies the moment, and compare that with the method of nominal stiffness."
    ),
    journal=JOURNAL,
    simulate=simulate,
    assumptions=[
        _(
            "The section solver balances the section at mid-height, with no tension in the "
            "concrete. The deflection is its curvature times a ninth of the length squared. The "
            "test ends at the greatest load. The column's concrete differs from the control "
            "cylinders by an assumed 12 %, and the load is set within about 1 mm."
        ),
        materials.MATERIALS_ASSUMED,
        materials.INSTRUMENTS_ASSUMED,
    ],
    hidden={F_u: 0.01, M: 0.03, EI_test: 0.041},
    predicted=F_u,
    rig=rig,
    trace=trace,
    process=process,
    results=[F_u, N_R, M, eta_test, c.magnifier, EI_test, c.EI, N_S, c.N_B, r_t],
    evidence=evidence,
    discussion=[
        _("Did the load path reach the section's resistance, or did the column lose stability?"),
        _("Is the nominal stiffness on the safe side? Why is Southwell's line not quite straight?"),
    ],
    code=CODE,
)
