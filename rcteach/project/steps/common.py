"""The sizes and loads that several steps speak of, and the course's fixed choices."""

from typing import Annotated

from rcteach.codes import Code, CodeInput
from rcteach.codes import quantities as q
from rcteach.codes.contracts import actions
from rcteach.codes.contracts.actions import VARIABLES, G_k, gamma_G, gamma_Q, p_d
from rcteach.derivation import Eq, Formula, Number, Quantity, Slip, Worksheet
from rcteach.derivation.units import kN_per_m, kN_per_m3, kPa, m, mm, ratio
from rcteach.text import _

COURSE = _("the course")
BAYS_IN_A_SPAN = 3
PSI_0 = 0.7
AGGREGATE = 16
SLAB_BEARING, BEAM_BEARING, MAIN_BEARING = 120, 250, 380
END_COVER = 20  # from the end of a bar to the end of its beam

span = Quantity("span", m, _("Inner span of the secondary beams"), "L_s")
span_end = Quantity("span_end", m, _("End span of the secondary beams"), "L_s_end")
main_span = Quantity("main_span", m, _("Inner span of the main beams"), "L_m")
main_end = Quantity("main_end", m, _("End span of the main beams"), "L_m_end")
bay = Quantity("bay", m, _("Inner bay of the slab"), "s")
bay_end = Quantity("bay_end", m, _("End bay of the slab"), "s_end")
h_slab = Quantity("h_slab", mm, _("Thickness of the slab"), "h_s")
b_beam = Quantity("b_beam", mm, _("Width of the secondary beams"), "b_sb")
h_beam = Quantity("h_beam", mm, _("Depth of the secondary beams"), "h_sb")
b_main = Quantity("b_main", mm, _("Width of the main beams"), "b_mb")
h_main = Quantity("h_main", mm, _("Depth of the main beams"), "h_mb")
side = Quantity("side", mm, _("Side of the column"), "h_c")
bearing = Quantity("bearing", mm, _("Bearing on the wall"), "t")
l_end = Quantity("l_end", m, _("Effective length of the end span"))
l_mid = Quantity("l_mid", m, _("Effective length of an inner span"))

unit_weight = Quantity("unit_weight", kN_per_m3, _("Weight of reinforced concrete"), "gamma")
g_finish = Quantity("g_finish", kPa, _("Weight of the floor's finishes"), "g_f")
g_k = Quantity("g_k", kPa, _("Weight of the slab with its finishes"))
q_k = Quantity("q_k", kPa, _("Imposed load on the floor"))
g_d = Quantity("g_d", kN_per_m, _("Design permanent load"))
q_d = Quantity("q_d", kN_per_m, _("Design imposed load"))
Q_k1, psi_0 = VARIABLES[0].load, VARIABLES[0].psi[0]

xi_opt = Quantity("xi_opt", ratio, _("Relative depth of the stress block to aim for"))
alpha_opt = Quantity("alpha_opt", ratio, _("Relative moment at that depth"), "alpha_m_opt")
d_req = Quantity("d_req", mm, _("Effective depth that the moment needs"))
h_req = Quantity("h_req", mm, _("Overall depth that the moment needs"))

# The method is the course's, so it is offered only under codes that combine loads as it does.
CourseCode = Annotated[Code, CodeInput("actions", "bending", "shear", "columns")]
Span = Annotated[float, Number(span, (5, 7))]
EndSpan = Annotated[float, Number(span_end, (5, 7))]
MainSpan = Annotated[float, Number(main_span, (6, 9))]
MainEnd = Annotated[float, Number(main_end, (6, 9))]
Bay = Annotated[float, Number(bay, (1.7, 2.7))]
EndBay = Annotated[float, Number(bay_end, (1.5, 2.7))]
SlabThickness = Annotated[float, Number(h_slab, (70, 140))]
BeamWidth = Annotated[float, Number(b_beam, (180, 300))]
BeamDepth = Annotated[float, Number(h_beam, (350, 700))]
MainWidth = Annotated[float, Number(b_main, (250, 400))]
MainDepth = Annotated[float, Number(h_main, (500, 1000))]
Side = Annotated[float, Number(side, (300, 600))]
Finishes = Annotated[float, Number(g_finish, (0, 3), least=0)]
Imposed = Annotated[float, Number(q_k, (2, 14), least=0)]
Companion = Annotated[float, Number(psi_0, (0.5, 1), least=0, most=1)]
DesignLoad = Annotated[float, Number(p_d, (5, 80))]
Cover = Annotated[float, Number(q.cover, (20, 45))]

DESIGN_LOADS = [Formula(g_d, gamma_G * G_k), Formula(q_d, gamma_Q * Q_k1)]
ECONOMICAL_DEPTH = [
    Formula(alpha_opt, xi_opt * (1 - xi_opt / 2)),
    Formula.solved_from(
        Eq(q.M_Ed, alpha_opt * q.f_cd * q.b * d_req**2),
        d_req,
        root="larger",
        slips=[
            Slip({q.f_cd: q.f_ck}, _("Use $f_cd$, not $f_ck$")),
            Slip({alpha_opt: 0.302}, _("Use the relative moment that belongs to $xi_opt$")),
            Slip({alpha_opt: xi_opt}, _("Use the relative moment, not the relative depth")),
        ],
    ),
]
RIB_ONLY = Slip({h_slab: 0}, _("The slab is already counted: take only the rib below it"))


def offer_weight(work: Worksheet) -> None:
    work.offer(unit_weight, 25)


def combine(work: Worksheet) -> None:
    work.write(_("Combinations"), *DESIGN_LOADS, actions.p_d)
