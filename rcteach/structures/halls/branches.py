"""A column of two branches, joined by struts like the rungs of a ladder."""

from typing import Annotated

from rcteach.codes.quantities import M_Ed, N_Ed, V_Ed
from rcteach.derivation import Check, Eq, Formula, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.units import kN, kNm, m, ratio
from rcteach.structures.halls.column_pictures import branches_picture
from rcteach.text import _

c = Quantity("c", m, _("Distance between the axes of the branches"))
s = Quantity("s", m, _("Spacing of the struts"))
N_cr = Quantity("N_cr", kN, _("Buckling load of the whole column"))
eta = Quantity("eta", ratio, _("Growth of the moment with deflection"))
N_1 = Quantity("N_1", kN, _("Force in the more compressed branch"))
N_2 = Quantity("N_2", kN, _("Force in the other branch"))
M_branch = Quantity("M_branch", kNm, _("Moment in a branch, at a strut"), "M_br")
M_strut = Quantity("M_strut", kNm, _("Moment at the end of a strut"), "M_st")
V_strut = Quantity("V_strut", kN, _("Shear in a strut"), "V_st")

_STABLE = Check("stable", N_Ed < N_cr, why=_("Is the column stable?"), no=_("The column buckles"))
_FIRST_ORDER = Slip({eta: 1}, _("The moment grows as the column deflects"))
_AXIAL = (
    Formula(eta, 1 / (1 - N_Ed / N_cr)),
    Formula(N_1, N_Ed / 2 + eta * M_Ed / c, slips=[_FIRST_ORDER]),
    Formula(N_2, N_Ed - N_1),
)
_BOTH_COMPRESSED = Check(
    "both_compressed",
    N_2 >= 0,
    why=_("Are both branches compressed?"),
    yes=_("They share the shear equally"),
    no=_("The stretched branch cracks, and the other takes all the shear"),
)
_SHARED = Formula(
    M_branch,
    V_Ed * s / 4,
    why=_("Half of the shear acts midway between the struts"),
    slips=[Slip(V_Ed * s / 2, _("Each branch takes half of the shear"))],
)
_ALONE = Formula(
    M_branch,
    V_Ed * s / 2,
    why=_("All of the shear acts midway between the struts"),
    slips=[Slip(V_Ed * s / 4, _("A cracked branch takes no shear"))],
)
_STRUT = (
    Formula.solved_from(
        Eq(V_strut * c, V_Ed * s),
        V_strut,
        why=_("The strut's shear balances one storey of the ladder"),
    ),
    Formula(
        M_strut,
        2 * M_branch,
        why=_("The strut balances the branch above it and the branch below"),
        slips=[
            Slip(V_strut * s / 2, _("This moment comes from the column's shear, not the strut's"))
        ],
    ),
)


@calculation(
    _("Two-branch column"),
    results=[N_1, N_2, M_branch, M_strut, V_strut],
    example={"N_Ed": 1800, "M_Ed": 500, "V_Ed": 60, "N_cr": 12_000, "c": 1.1, "s": 2},
    picture=branches_picture,
    sketch=branches_picture,
)
def two_branch_column(
    work: Worksheet,
    *,
    N_Ed: Annotated[float, Number(N_Ed, (300, 4000))],
    M_Ed: Annotated[float, Number(M_Ed, (0, 1500), least=0)],
    V_Ed: Annotated[float, Number(V_Ed, (0, 150), least=0)],
    N_cr: Annotated[float, Number(N_cr, (5000, 40_000))],
    c: Annotated[float, Number(c, (0.7, 1.6))],
    s: Annotated[float, Number(s, (1.5, 3))],
) -> None:
    """Forces in the branches and struts. Give the moment and the shear without their signs."""
    work.heading(_("The branches"))
    work.note(_("This holds for equal branches and stiff struts, away from the column's ends."))
    if not work.require(_STABLE):
        return
    work.write(*_AXIAL)
    work.compute(_SHARED if work.decide(_BOTH_COMPRESSED) else _ALONE)
    work.write(_("The struts"), *_STRUT)
