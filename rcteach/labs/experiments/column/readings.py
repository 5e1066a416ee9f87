"""What is measured in this test, and what is worked out from it."""

from rcteach.codes.contracts import columns
from rcteach.codes.quantities import N_Ed
from rcteach.derivation import Quantity
from rcteach.derivation.units import kN, kNm, kNm2, mm, per_m, permille, ratio
from rcteach.labs import quantities as shared
from rcteach.labs.journal import Journal, Log, Reading
from rcteach.labs.quantities import F
from rcteach.members.columns import inputs
from rcteach.text import _

hinges = columns.l_0.reworded(_("Distance between the hinges"))
e_0 = columns.e_0.reworded(_("Eccentricity of the load"))
u = Quantity("u", mm, _("Dial at mid-height"))
eps_1 = Quantity("eps_1", permille, _("Strain at the face nearer the load"))
eps_2 = Quantity("eps_2", permille, _("Strain at the far face"))

N = N_Ed.reworded(_("Force at the last full reading"))
a = Quantity("a", mm, _("Deflection at mid-height"))
M = Quantity("M_test", kNm, _("Moment at mid-height"))
eta_test = Quantity("eta_test", ratio, _("Moment magnifier in the test"))
kappa = Quantity("kappa", per_m, _("Curvature"))
EI_test = Quantity("EI_test", kNm2, _("Stiffness at mid-height in the test"))
eps_s = Quantity("eps_s", permille, _("Stretch of the far bars"))
N_S = Quantity("N_S", kN, _("Buckling load by Southwell: the slope of $a$ against $a$/$N$"))
N_R = Quantity("N_R", kN, _("Force at which the magnified moment reaches the resistance"))

JOURNAL = Journal(
    specimen=[
        shared.WIDTH,
        shared.HEIGHT,
        shared.DEPTH,
        Reading(inputs.face_steel, 0.1, (10, 20_000)),
        Reading(hinges, 0.001, (0.3, 15)),
        Reading(e_0, 1, (1, 2000)),
        shared.CONCRETE_STRENGTH,
        shared.YIELD_STRENGTH,
    ],
    logs=[
        Log(
            _("Loading"),
            [
                Reading(F, 0.5, (0, 50_000)),
                Reading(u, 0.01, (-500, 500), optional=True),
                *(Reading(each, 0.01, (-100, 100), optional=True) for each in (eps_1, eps_2)),
            ],
            _(
                "The side h lies in the plane of the eccentricity. Begin with a row before "
                "loading, and end with the greatest load. The dial rises as the column bows away "
                "from the load. Shortening is positive."
            ),
        )
    ],
)
