"""Two piers that lintels or joints link at every floor."""

from typing import Annotated

from rcteach.derivation import Inputs, Number, Worksheet, calculation
from rcteach.structures.multistorey import storeys as building
from rcteach.structures.multistorey.panel_walls import formulas as f
from rcteach.structures.multistorey.panel_walls.pictures import coupled_picture, sharing_picture
from rcteach.text import _

Thickness = Annotated[float, Number(f.t, (120, 300))]
Modulus = Annotated[float, Number(f.E, (10000, 35000))]
Link = Annotated[float, Number(f.c, (1e3, 1e7), logarithmic=True)]


class _Piers(Inputs):
    """The storeys of a wall, its thickness, and the widths of its two piers."""

    n: building.Storeys
    h: building.StoreyHeight
    t: Thickness
    b_1: Annotated[float, Number(f.b_1, (2, 8))]
    b_2: Annotated[float, Number(f.b_2, (2, 8))]


_WALL = {"n": 12, "h": 2.8, "t": 160, "b_1": 5, "b_2": 5, "E": 20000, "c": 50000}


@calculation(
    _("Coupled wall under wind"),
    results=[f.beta, f.N, f.share, f.M_1, f.M_2, f.V_l],
    example={**_WALL, "l_0": 1.2, "q_b": 3, "q_t": 5},
    picture=coupled_picture,
    sketch=coupled_picture,
)
def coupled(
    work: Worksheet,
    *,
    piers: _Piers,
    l_0: Annotated[float, Number(f.l_0, (0.6, 3), least=0)],
    E: Modulus,
    c: Link,
    q_b: Annotated[float, Number(building.q_b, (1, 20), least=0)],
    q_t: Annotated[float, Number(building.q_t, (1, 30))],
    storey: building.Storey = 1,
) -> None:
    """The forces at the foot of one storey, and in its lintel. The first pier is windward."""
    building.refuse_missing_storey(storey, piers.n)
    work.write(_("Stiffness of the wall"), *f.AXIAL, *f.COUPLING)
    if work.decide(f.LINKED):
        work.decide(f.ONE_SECTION)
    work.heading(_("Forces in the piers"))
    linkage = f.linkage(work[f.beta])
    work.write(*f.WIND, *f.FORCE[linkage], *f.MOMENTS, *f.STRESSES)
    work.write(_("The lintel over this storey"), *f.LINTEL[linkage])
    _state_range(work, piers.n)


def _state_range(work: Worksheet, storeys: float) -> None:
    work.note(_("The piers are elastic and uncracked, and stand on a rigid base."))
    if storeys <= 5:
        work.warn(_("Smearing the links over the height is rough for five storeys or fewer."))


@calculation(
    _("Linked piers under unequal loads"),
    results=[f.Delta_N, f.N_1_base, f.N_2_base],
    example={**_WALL, "N_1": 2000, "N_2": 3000},
    picture=sharing_picture,
)
def load_sharing(
    work: Worksheet,
    *,
    piers: _Piers,
    E: Modulus,
    c: Link,
    N_1: Annotated[float, Number(f.N_1, (0, 8000), least=0)],
    N_2: Annotated[float, Number(f.N_2, (0, 8000), least=0)],
) -> None:
    """The load that the links pass to the less strained pier. All floors bring the same loads."""
    work.heading(_("Stiffness of the wall"))
    work.note(_("The rest of the building must keep the piers straight, as a symmetric one does."))
    work.write(*f.AXIAL, *f.STRAIGHT)
    work.heading(_("Forces in the piers"))
    work.write(f.EVENING[f.linkage(work[f.beta])], *f.SHARING)
    _state_range(work, piers.n)
