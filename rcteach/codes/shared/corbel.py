"""What the codes' models of a corbel have in common."""

from rcteach.codes.contracts.connections import A_s_req, F_t, l_sup
from rcteach.codes.quantities import V_Ed, b, f_yd, f_yk
from rcteach.derivation import Check, Formula, Quantity, Slip
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import MPa
from rcteach.text import _

sigma_sup = Quantity("sigma_sup", MPa, _("Pressure under the bearing"))
PRESSURE = Formula(sigma_sup, V_Ed / (b * l_sup))
TIE_AREA = Formula(A_s_req, F_t / f_yd, slips=[Slip({f_yd: f_yk}, _("Use $f_yd$, not $f_yk$"))])


def bearing_holds(limit: Operand) -> Check:
    return Check(
        "bearing_holds",
        sigma_sup <= limit,
        why=_("Does the concrete under the bearing hold?"),
        yes=_("The concrete under the bearing holds"),
        no=_("The bearing is too small"),
    )


def strut_holds(condition: Operand) -> Check:
    return Check(
        "strut_holds",
        condition,
        why=_("Does the strut carry the load to the column?"),
        yes=_("The strut holds"),
        no=_("The strut crushes: deepen or widen the corbel"),
    )
