"""What the main beam needs beyond the solver and the checks of its sections."""

from typing import Annotated

import sympy

from rcteach.codes import DEFAULT_CODE
from rcteach.codes.contracts.actions import G_k, gamma_G, gamma_Q, xi_G
from rcteach.codes.contracts.shear import A_sw, cot_theta, z
from rcteach.codes.quantities import b, f_ywd, h
from rcteach.derivation import Check, Formula, Min, Number, Quantity, Worksheet, calculation
from rcteach.derivation.units import kN, mm, ratio
from rcteach.project.steps import common as c
from rcteach.project.steps.beam import PROPORTIONS, stiff_enough
from rcteach.project.steps.links import SHIFT, a_l
from rcteach.structures.floors.beams.loading import G, Q
from rcteach.text import _

_SIZES = [
    Check(
        "holds_the_beams",
        h >= c.h_beam,
        why=_("Is the main beam as deep as the beams that it carries?"),
        no=_("The main beam is shallower than the secondary ones"),
    ),
    stiff_enough(c.main_span / 15),
    *PROPORTIONS,
]


@calculation(
    _("Size of a main beam"),
    results=[],
    example={"b": 300, "h": 600, "h_beam": 550, "main_span": 6.3},
)
def main_size(
    work: Worksheet,
    *,
    b: Annotated[float, Number(b, (250, 400))],
    h: Annotated[float, Number(h, (500, 1000))],
    h_beam: c.BeamDepth,
    main_span: c.MainSpan,
) -> None:
    work.write(*_SIZES)


_F_g = Quantity("F_g", kN, _("Weight that a secondary beam brings, with one bay of the main rib"))
_F_q = Quantity("F_q", kN, _("Imposed load that a secondary beam brings"))
_inside = Quantity("a_A", mm, _("From the face of the wall to the reaction"))
_LOADS = [
    Formula(_F_g, G_k * c.span + c.unit_weight * c.b_main * (c.h_main - c.h_slab) * c.bay),
    Formula(_F_q, c.Q_k1 * c.span),
]
_LEADING = {
    True: (xi_G * gamma_G * _F_g, gamma_Q * _F_q),
    False: (gamma_G * _F_g, gamma_Q * c.psi_0 * _F_q),
}
_IMPOSED_LEADS = Check(
    "imposed_leads",
    sum(_LEADING[True]) >= sum(_LEADING[False]),
    why=_("Which combination is the heavier?"),
    yes=_("The imposed load leads"),
    no=_("The permanent load leads"),
    unit=kN,
)
_FORCES = {
    leads: [Formula(G, permanent), Formula(Q, imposed)]
    for leads, (permanent, imposed) in _LEADING.items()
}
_END_SPAN = [
    Formula(_inside, Min(c.h_main / 2, c.bearing / 2)),
    Formula(c.l_end, c.main_end + _inside),
]


@calculation(
    _("Loads on a main beam"),
    results=[G, Q, c.l_end],
    example={
        "G_k": 10.1, "Q_k1": 22.05, "span": 6.2, "bay": 2.1, "main_end": 6, "b_main": 300,
        "h_main": 600, "h_slab": 80,
    },
)  # fmt: skip
def main_loads(
    work: Worksheet,
    *,
    G_k: Annotated[float, Number(G_k.reworded(_("Weight on a secondary beam")), (5, 20))],
    Q_k1: Annotated[
        float, Number(c.Q_k1.reworded(_("Imposed load on a secondary beam")), (5, 40), least=0)
    ],
    span: c.Span,
    bay: c.Bay,
    main_end: c.MainEnd,
    b_main: c.MainWidth,
    h_main: c.MainDepth,
    h_slab: c.SlabThickness,
    bearing: Annotated[float, Number(c.bearing, (250, 510))] = c.MAIN_BEARING,
    psi_0_1: c.Companion = c.PSI_0,
    code: c.CourseCode = DEFAULT_CODE,
) -> None:
    c.offer_weight(work)
    work.write(_("Loads"), *_LOADS)
    work.write(*_FORCES[work.decide(_IMPOSED_LEADS)], *_END_SPAN)


_hung = Quantity("n_hung", ratio, _("Extra links that hang up each secondary beam"), "n_h")
_HANGING = Formula(_hung, sympy.ceiling((G + Q) / (f_ywd * A_sw)))


@calculation(
    _("Hanging links and the shift of the envelope"),
    results=[_hung, a_l],
    example={"G": 80, "Q": 205, "A_sw": 157, "f_ywd": 348, "z": 480, "cot_theta": 1.8},
)
def junction(
    work: Worksheet,
    *,
    G: Annotated[float, Number(G, (20, 200))],
    Q: Annotated[float, Number(Q, (20, 400), least=0)],
    A_sw: Annotated[float, Number(A_sw, (50, 400))],
    f_ywd: Annotated[float, Number(f_ywd, (200, 500))],
    z: Annotated[float, Number(z, (400, 900))],
    cot_theta: Annotated[float, Number(cot_theta, (1, 2.5))],
) -> None:
    work.write(_HANGING, SHIFT)
