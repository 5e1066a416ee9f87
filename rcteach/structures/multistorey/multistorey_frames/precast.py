"""Precast columns: the load from hinged girders, and a splice before it is grouted."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Concrete, DesignCode, Steel
from rcteach.codes.contracts.bearing import rho_xy
from rcteach.codes.inputs import Bars
from rcteach.codes.quantities import N_Ed, f_cd, f_yd
from rcteach.derivation import (
    Check,
    Eq,
    Formula,
    Max,
    Min,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.units import MPa, kN, kNm, mm, mm2, ratio
from rcteach.errors import bad_input
from rcteach.structures.multistorey.multistorey_frames.pictures import (
    column_picture,
    splice_picture,
)
from rcteach.text import _

N_0 = Quantity("N_0", kN, _("Force from the storeys above"))
R_1 = Quantity("R_1", kN, _("Reaction of the left girder"))
R_2 = Quantity("R_2", kN, _("Reaction of the right girder"))
a = Quantity("a", mm, _("Distance from a reaction to the column's axis"))
e_a = Quantity("e_a", mm, _("Accidental eccentricity"))
e_1 = Quantity("e_1", mm, _("Eccentricity of the two reactions together"))
e = Quantity("e", mm, _("Eccentricity of the whole force"))
M = Quantity("M", kNm, _("Moment about the column's axis"))

_COLUMN = [
    Formula(
        e_1,
        abs(R_1 - R_2) * a / (R_1 + R_2),
        slips=[Slip(a, _("The two reactions turn the column in opposite senses"))],
    ),
    Formula(N_Ed, N_0 + R_1 + R_2),
    Formula(
        M,
        N_0 * e_a + (R_1 + R_2) * Max(e_1, e_a),
        why=_("No force is ever more central than the accidental eccentricity"),
    ),
    Formula.solved_from(Eq(N_Ed * e, M), e),
]


@calculation(
    _("Column of a braced frame"),
    results=[N_Ed, M, e],
    example={"N_0": 2000, "R_1": 210, "R_2": 90, "a": 300, "e_a": 15},
    picture=column_picture,
    sketch=column_picture,
)
def braced_column(
    work: Worksheet,
    *,
    N_0: Annotated[float, Number(N_0, (0, 6000), least=0)],
    R_1: Annotated[float, Number(R_1, (20, 600))],
    R_2: Annotated[float, Number(R_2, (0, 600), least=0)],
    a: Annotated[float, Number(a, (150, 500))],
    e_a: Annotated[float, Number(e_a, (10, 30), least=0)],
) -> None:
    """The force and its eccentricity just below a floor whose girders are hinged on corbels."""
    work.heading(_("Column of a braced frame"))
    work.note(_("Walls must carry all the wind. Try the live load on both girders, and on one."))
    work.write(*_COLUMN)


A_c0 = Quantity("A_c0", mm2, _("Area of the centring pad"))
A_c1 = Quantity("A_c1", mm2, _("Area of the column's end, less its notches"))
A_s = Quantity("A_s", mm2, _("Area of the welded bars"))
phi_xy = Quantity("phi_xy", ratio, _("Efficiency of the meshes"))
f_yd_xy = Quantity("f_yd_xy", MPa, _("Design strength of the meshes"))
phi_s = Quantity("phi_s", ratio, _("Buckling factor of the bare bars"))
phi_b = Quantity("phi_b", ratio, _("Gain from the concrete around the pad"))
N_pad = Quantity("N_pad", kN, _("Force that the pad carries"))
N_bars = Quantity("N_bars", kN, _("Force that the bare bars carry"))
N_Rd = Quantity("N_Rd", kN, _("Resistance of the splice before grouting"))

_SPLICE = [
    Formula(
        phi_b,
        Min(sqrt(A_c1 / A_c0), 3),
        slips=[Slip(sqrt(A_c1 / A_c0), _("The gain is limited to 3"))],
    ),
    Formula(N_pad, 0.75 * A_c0 * (phi_b * f_cd + phi_xy * rho_xy * f_yd_xy), unconfirmed=True),
    Formula(N_bars, 0.5 * phi_s * f_yd * A_s, unconfirmed=True),
    Formula(N_Rd, N_pad + N_bars),
]
_HOLDS = Check("strong_enough", N_Ed <= N_Rd, why=_("Does the splice carry the erection load?"))


@calculation(
    _("Column splice before grouting"),
    results=[N_pad, N_bars, N_Rd],
    example={
        "A_c0": 10000,
        "A_c1": 102400,
        "A_s": "4Ø20",
        "phi_s": 0.85,
        "rho_xy": 0.0125,
        "phi_xy": 1.5,
        "f_yd_xy": 364,
        "concrete": "C25/30",
        "steel": "S500",
    },
    picture=splice_picture,
)
def splice(
    work: Worksheet,
    *,
    A_c0: Annotated[float, Number(A_c0, (5000, 40000))],
    A_c1: Annotated[float, Number(A_c1, (50000, 250000))],
    A_s: Annotated[float, Bars(A_s, (400, 5000))],
    phi_s: Annotated[float, Number(phi_s, (0.5, 1), most=1)],
    rho_xy: Annotated[float, Number(rho_xy, (0, 0.04), least=0, most=1)],
    phi_xy: Annotated[float, Number(phi_xy, (1, 3))],
    f_yd_xy: Annotated[float, Number(f_yd_xy, (200, 435))],
    concrete: Concrete,
    steel: Steel,
    N_Ed: Annotated[float, Number(N_Ed, (0, 2000), least=0)] | None = None,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """A textbook rule for a centring pad and welded bars. `code` gives strengths."""
    if A_c0 > A_c1:
        raise bad_input("A_c0", A_c0, _("the pad cannot be larger than the column's end, A_c1."))
    work.need(f_cd, f_yd)
    work.heading(_("Column splice before grouting"))
    work.note(
        _("This is a textbook rule for a central force. Until grouted, the splice is a hinge.")
    )
    work.write(*_SPLICE)
    if N_Ed is not None:
        work.require(_HOLDS)
