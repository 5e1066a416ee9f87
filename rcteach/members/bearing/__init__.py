"""Local compression under a plate, with and without welded meshes, and confined concrete."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput, Concrete, Steel
from rcteach.codes.contracts import bearing as q
from rcteach.codes.quantities import N_Ed, h
from rcteach.codes.sp63 import SP63
from rcteach.derivation import Inputs, Number, Worksheet, calculation
from rcteach.members.bearing import checking
from rcteach.members.bearing.checking import N_Rd, bar
from rcteach.members.bearing.picture import law_picture, plate_picture, plate_sketch
from rcteach.text import _

__all__ = ["confinement", "meshes", "reinforced", "resistance"]

_ANY_SHIFT = -1e9

PlateX = Annotated[float, Number(q.a_x, (50, 500))]
PlateY = Annotated[float, Number(q.a_y, (50, 500))]
PedestalX = Annotated[float, Number(q.b_x, (300, 1500), plausible=(50, 1e5))]
PedestalY = Annotated[float, Number(q.b_y, (300, 1500), plausible=(50, 1e5))]
ShiftX = Annotated[float, Number(q.e_x, (-300, 300), least=_ANY_SHIFT, plausible=(1, 1e5))]
ShiftY = Annotated[float, Number(q.e_y, (-300, 300), least=_ANY_SHIFT, plausible=(1, 1e5))]
Height = Annotated[float, Number(h, (100, 1500))]
Force = Annotated[float, Number(N_Ed, (0, 5000), least=0)]
Evenness = Annotated[float, Number(q.evenness, (0, 1), least=0, most=1)]
MeshX = Annotated[float, Number(q.l_x, (200, 800))]
MeshY = Annotated[float, Number(q.l_y, (200, 800))]
BarsX = Annotated[float, Number(q.n_x, (3, 15), least=2, most=1000, whole=True)]
BarsY = Annotated[float, Number(q.n_y, (3, 15), least=2, most=1000, whole=True)]
Bar = Annotated[float, Number(bar, (4, 14), most=100)]
Spacing = Annotated[float, Number(q.s, (50, 150))]
MeshCode = Annotated[Code, CodeInput("bearing", "meshes")]

_PLATE = {"a_x": 200, "a_y": 200, "b_x": 500, "b_y": 500, "concrete": "C20/25"}
_MESH = {"l_x": 450, "l_y": 450, "n_x": 6, "n_y": 6, "bar": 8, "s": 100}


class PlateOnPedestal(Inputs):
    a_x: PlateX
    a_y: PlateY
    b_x: PedestalX
    b_y: PedestalY


class Meshes(Inputs):
    l_x: MeshX
    l_y: MeshY
    n_x: BarsX
    n_y: BarsY
    bar: Bar
    s: Spacing


class Spread(Inputs):
    """What limits the spread of the load into the pedestal."""

    e_x: ShiftX = 0
    e_y: ShiftY = 0
    h: Height | None = None
    evenness: Evenness = 1


@calculation(
    _("Bearing resistance"),
    results=[q.A_c1, q.f_cud, N_Rd],
    example=_PLATE,
    picture=plate_picture,
    sketch=plate_sketch,
)
def resistance(
    work: Worksheet,
    *,
    sizes: PlateOnPedestal,
    concrete: Concrete,
    spread: Spread,
    N_Ed: Force | None = None,
    code: Annotated[Code, CodeInput("bearing")] = DEFAULT_CODE,
) -> None:
    """The force that a plate `a_x` by `a_y` may put on a pedestal `b_x` by `b_y`.

    Without the height `h`, the pedestal is taken as tall enough for the load to spread.
    """
    checking.find_strength(work)
    checking.conclude(work, q.f_cud)


@calculation(
    _("Bearing resistance with meshes"),
    results=[q.f_cud, q.f_cud_eff, N_Rd],
    example={**_PLATE, **_MESH, "steel": "S500"},
    picture=plate_picture,
    sketch=plate_sketch,
)
def reinforced(
    work: Worksheet,
    *,
    sizes: PlateOnPedestal,
    mesh: Meshes,
    concrete: Concrete,
    steel: Steel,
    spread: Spread,
    N_Ed: Force | None = None,
    code: MeshCode = DEFAULT_CODE,
) -> None:
    """As `resistance`, with welded meshes at a distance `s` from each other under the plate."""
    checking.find_strength(work)
    checking.check_meshes(work, code)


@calculation(
    _("Required meshes under a plate"),
    results=[bar, q.n_x, q.n_y, q.l_x, q.l_y, N_Rd],
    example={"N_Ed": 1900, **_PLATE, "steel": "S500"},
    picture=plate_picture,
    sketch=plate_sketch,
)
def meshes(
    work: Worksheet,
    *,
    N_Ed: Force,
    sizes: PlateOnPedestal,
    concrete: Concrete,
    steel: Steel,
    spread: Spread,
    s: Spacing = 100,
    code: MeshCode = DEFAULT_CODE,
) -> None:
    """The lightest meshes that pass `reinforced`, with bars at most 100 mm apart; or none."""
    checking.find_strength(work)
    checking.choose_meshes(work, code)


@calculation(
    _("Concrete confined by meshes"),
    results=[q.f_cd_red, q.eps_c2_red, q.eps_cu2_red],
    example={**_MESH, "concrete": "B25", "steel": "A400", "code": "sp63"},
    picture=law_picture,
)
def confinement(
    work: Worksheet,
    *,
    mesh: Meshes,
    concrete: Concrete,
    steel: Steel,
    code: Annotated[Code, CodeInput("confinement")] = SP63,
) -> None:
    """The strength and strains of the core of a column that has welded meshes all along it."""
    work.heading(_("The meshes"))
    checking.measure_meshes(work)
    work.heading(_("The confined core"))
    work.need(q.f_cd_red, q.eps_c2_red, q.eps_cu2_red, q.eps_1, q.eps_1_red, q.nu_0)
