"""What a given prestress does to an uncracked beam: its stresses, its moments and its camber."""

from typing import Annotated

import sympy

from rcteach.codes import DEFAULT_CODE, Concrete
from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.prestress import I_c, L, P_m0, P_mt, x, z_cp
from rcteach.codes.shared.losses import FINAL_FORCE
from rcteach.derivation import Formula, Integral, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import mm
from rcteach.errors import bad_input
from rcteach.materials import time
from rcteach.members.prestress import concrete_stresses, geometry, tendon
from rcteach.members.prestress import inputs as given
from rcteach.members.prestress.chains import FORCE_AT_TRANSFER
from rcteach.members.prestress.concrete_stresses import M_0, M_cr, e_end, sigma_bot, sigma_bot0
from rcteach.members.prestress.geometry import g
from rcteach.members.prestress.inputs import load
from rcteach.members.prestress.loss_pictures import member_sketch
from rcteach.members.prestress.stress_pictures import camber_picture, stress_picture
from rcteach.text import _


def _refuse_gain(work: Worksheet, later: Quantity, earlier: Quantity) -> None:
    if work[later] > work[earlier]:
        rule = _("losses cannot leave more than {name} = {value}.")
        value = earlier.unit.after(work[earlier])
        raise bad_input(later.name, work[later], rule.fill(name=earlier.name, value=value))


@calculation(
    _("Stresses in a prestressed beam"),
    results=[sigma_bot0, sigma_bot, M_0, M_cr],
    example={
        "b": 200, "h": 400, "L": 6, "concrete": "C40/50", "t_0": 7, "A_p": 372, "d_p": 280,
        "tendon_steel": "Y1860S7", "sigma_pm0": 1320, "sigma_pmt": 1100, "q": 10,
    },
    picture=stress_picture,
    sketch=member_sketch,
)  # fmt: skip
def stresses(
    work: Worksheet,
    *,
    shape: geometry.Shape,
    L: given.Length,
    concrete: Concrete,
    t_0: time.LoadingAge | None = None,
    cement: time.Cement | None = None,
    f_cp: given.TransferStrength | None = None,
    layout: given.TendonLayout,
    tendon_steel: given.Tendon | None = None,
    sigma_pm0: given.TransferStress,
    sigma_pmt: given.FinalStress,
    loads: given.LastingLoads,
    code: given.PrestressCode = DEFAULT_CODE,
) -> None:
    """Stresses at transfer and under the lasting load `q`, and the moments that open a crack.

    `sigma_pm0` and `sigma_pmt` are the tendon's stress after the first and after all losses.
    """
    _refuse_gain(work, p.sigma_pmt, p.sigma_pm0)
    work.heading(_("The member"))
    geometry.describe_concrete(work, code, shape.section)
    basis = concrete_stresses.choose_basis(work, code)
    tendon.place_section(work)
    geometry.bend_under_loads(work)
    work.write(FORCE_AT_TRANSFER, FINAL_FORCE)
    concrete_stresses.at_transfer(work, basis, P_m0)
    concrete_stresses.in_service(work, code, basis)


a_p = Quantity("a_p", mm, _("Rise from the prestress at transfer"))
a_g = Quantity("a_g", mm, _("Sag from self-weight"))
a_q = Quantity("a_q", mm, _("Sag from the lasting load"))
a_0 = Quantity("a_0", mm, _("Camber at transfer"))
a_t = Quantity("a_t", mm, _("Camber in the long term; a sag if negative"))


def _midspan(result: Quantity, moment: Operand, **details: object) -> Formula:
    """The moment-area theorem, on half of a symmetric span."""
    turning = Integral(moment * x / (q.E_cm * I_c), (x, 0, L / 2))
    return Formula.derived(result, turning, tidy=sympy.factor, **details)


_AREA_METHOD = _("Rise from the prestress: curvature times distance, summed over half the span")
_STRAIGHT = _midspan(a_p, P_m0 * z_cp, why=_AREA_METHOD)
_DRAPED = _midspan(a_p, P_m0 * (e_end + 4 * (z_cp - e_end) * x * (L - x) / L**2), why=_AREA_METHOD)
_SAGS = {g: _midspan(a_g, g * x * (L - x) / 2), load: _midspan(a_q, load * x * (L - x) / 2)}
_AT_TRANSFER = Formula(a_0, a_p - a_g, slips=[Slip(a_p, _("Self-weight acts from transfer on"))])
_IN_TIME = {
    loaded: Formula(
        a_t,
        a_p * (P_mt + q.phi * (P_m0 + P_mt) / 2) / P_m0
        - (1 + q.phi) * (a_g + (a_q if loaded else 0)),
        why=_("An estimate: the final force acts elastically, and the mean force drives creep"),
    )
    for loaded in (False, True)
}


@calculation(
    _("Camber"),
    results=[a_0, a_t],
    example={
        "L": 6, "P_m0": 490, "z_cp": 80, "E_cm": 32_700, "I_c": 1.067e9, "g": 2, "P_mt": 410,
        "phi": 2.5,
    },
    picture=camber_picture,
)  # fmt: skip
def camber(
    work: Worksheet,
    *,
    L: given.Length,
    P_m0: Annotated[float, Number(P_m0, (100, 3000))],
    z_cp: given.Eccentricity,
    e_end: Annotated[float, Number(e_end, (-100, 300), least=-1e5, most=1e5, plausible=(1, 5000))]
    | None = None,
    E_cm: given.ConcreteModulus,
    I_c: given.Inertia,
    g: Annotated[float, Number(g, (0, 25), least=0, most=1e6, plausible=(0.05, 2000))],
    q: given.Load | None = None,
    P_mt: Annotated[float, Number(P_mt, (50, 3000), least=0)] | None = None,
    phi: given.Creep | None = None,
) -> None:
    """The rise at midspan of an uncracked simple beam. `E_cm` is the modulus at transfer.

    The tendon is straight, or with `e_end` a parabola. `P_mt` and `phi` give the long term.
    """
    work.heading(_("At transfer"))
    work.compute(_STRAIGHT if e_end is None else _DRAPED)
    work.write(_SAGS[geometry.g], _AT_TRANSFER)
    if (P_mt, phi, q) == (None, None, None):
        return
    _refuse_gain(work, p.P_mt, p.P_m0)
    work.heading(_("In the long term"))
    if q is not None:
        work.compute(_SAGS[load])
    work.compute(_IN_TIME[q is not None])
