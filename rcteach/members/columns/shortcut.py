"""A nearly axial force: one factor stands for both slenderness and accidental eccentricity."""

from rcteach.codes import Code
from rcteach.codes.contracts.columns import A_s_tot, A_tot_min, N_Rd, e_0, phi_N
from rcteach.codes.quantities import A_c, N_Ed, f_cd, f_ycd
from rcteach.derivation import Check, Formula, Max, Quantity, Slip, Worksheet
from rcteach.derivation.units import mm2
from rcteach.members.columns import member
from rcteach.text import _

A_tot_req = Quantity("A_tot_req", mm2, _("Steel that the force needs"), "A_s_tot_req")

_CAPACITY = phi_N * (f_cd * A_c + f_ycd * A_s_tot)
_UNREDUCED = Slip({phi_N: 1}, _("The factor for slenderness is missing"))
RESISTANCE = Formula(N_Rd, _CAPACITY, clause="shortcut", slips=[_UNREDUCED])
REQUIRED = Formula(
    A_tot_req,
    Max((N_Ed / phi_N - f_cd * A_c) / f_ycd, 0),
    clause="shortcut",
    slips=[_UNREDUCED],
)
TO_PROVIDE = Formula(A_s_tot, Max(A_tot_req, A_tot_min), why=_("The steel to provide"))
CARRIES_THE_FORCE = Check(
    "strong_enough",
    N_Ed <= N_Rd,
    why=_("Does the member carry the force?"),
    yes=_("The member carries the force"),
    no=_("The member does not carry the force"),
)


def reduction(work: Worksheet, code: Code) -> bool:
    """Write the factor, if the code allows its use here."""
    member.describe(work, *member.RECTANGLE)
    work.write(_("Resistance"), e_0)
    code.supply(phi_N, work)
    return phi_N in work
