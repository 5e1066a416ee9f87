"""What is measured in this test, and what is worked out from it."""

from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.derivation import Quantity
from rcteach.derivation.units import MPa, days, kN, kNm, mm, permille, ratio
from rcteach.labs import beams
from rcteach.labs import quantities as shared
from rcteach.labs.journal import Journal, Log, Reading
from rcteach.labs.quantities import u
from rcteach.text import _

f_p = Quantity("f_p01k", MPa, _("Proof stress of the strands"), "f_p")
t = Quantity("t", days, _("Age"))
eps = Quantity("eps", permille, _("Shortening of the concrete beside the strands"))
camber = Quantity("a_c", mm, _("Camber"))
F_tw = Quantity("F_tw", kN, _("Load on the twin"))
u_tw = Quantity("u_tw", mm, _("Dial under the twin"))
w_tw = Quantity("w_tw", mm, _("Widest crack in the twin"))
F_0 = Quantity("F_0", kN, _("Load that opens the first crack again, after unloading"))

eps_0 = Quantity("eps_0", permille, _("Shortening at release"))
eps_t = Quantity("eps_t", permille, _("Shortening by the day of the test"))
relaxed = Quantity("Delta_sigma_r", MPa, _("Loss by relaxation"))
crept = Quantity("Delta_sigma_cs", MPa, _("Loss by creep and shrinkage"))
F_cr_tw = Quantity("F_cr_tw", kN, _("Load at the twin's first crack"))
F_u_tw = Quantity("F_u_tw", kN, _("Greatest load on the twin"))
M_cr_tw = Quantity("M_cr_tw", kNm, _("Cracking moment of the twin"))
M_u_tw = Quantity("M_u_tw", kNm, _("Moment at failure of the twin"))
M_0 = Quantity("M_0", kNm, _("Moment that leaves the bottom face with no stress"))
P_0 = Quantity("P_0", kN, _("Force in the strands under that moment"))
k_cr = Quantity("k_cr", ratio, _("Cracking moment over the twin's"))
k_u = Quantity("k_u", ratio, _("Failure moment over the twin's"))
M_cr = Quantity("M_cr", kNm, _("Cracking moment"))
M_u = Quantity("M_u", kNm, _("Failure moment"))

JOURNAL = Journal(
    specimen=[
        shared.WIDTH,
        shared.HEIGHT,
        Reading(p.d_p, 1, (20, 2000)),
        Reading(p.A_p, 0.1, (5, 20_000)),
        beams.SPAN,
        beams.ARM,
        shared.CONCRETE_STRENGTH,
        Reading(f_p, 1, (1200, 1860)),
        Reading(p.E_p, 100, (150_000, 220_000)),
        Reading(p.P_max, 0.5, (1, 20_000)),
        Reading(p.L_bed, 0.1, (0.5, 300)),
        Reading(p.slip, 0.1, (0, 50)),
        Reading(q.RH, 1, (20, 100)),
    ],
    logs=[
        Log(
            _("Release and storage"),
            [
                Reading(t, 1, (1, 20_000)),
                Reading(eps, 0.005, (-20, 20)),
                Reading(camber, 0.1, (-500, 500), optional=True),
            ],
            _(
                "At midspan. The first row is just before release, the second just after it, and "
                "the last on the day of the test."
            ),
            fewest=3,
        ),
        Log(
            _("Loading"),
            [beams.LOAD, Reading(u, 0.1, (-900, 900), optional=True), shared.CRACK_WIDTH],
            _(
                "F is the sum of the two loads. Begin with a row before loading, add one when the "
                "first crack appears, and end with the greatest load."
            ),
        ),
        Log(
            _("Loading of the twin"),
            [
                Reading(F_tw, 0.1, (0, 20_000)),
                Reading(u_tw, 0.1, (-900, 900), optional=True),
                Reading(w_tw, 0.01, (0, 50), optional=True),
            ],
            _("As for the first beam. This log may be left empty."),
            fewest=0,
        ),
    ],
    noted=[Reading(F_0, 0.1, (0.1, 20_000), optional=True)],
)
