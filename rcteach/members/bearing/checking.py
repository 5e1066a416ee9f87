"""The bearing strength under a plate, and the meshes that raise it."""

import sympy

from rcteach.codes import Code
from rcteach.codes.bars import BAR_DIAMETERS
from rcteach.codes.contracts import bearing as q
from rcteach.codes.contracts.bearing import A_c0, a_x, a_y, b_x, b_y, l_x, l_y, n_x, n_y
from rcteach.codes.quantities import N_Ed, f_cd
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.units import kN, mm, mm2, ratio
from rcteach.errors import bad_input
from rcteach.members.common.trial import area_of, least_that_passes
from rcteach.text import _

N_Rd = Quantity("N_Rd", kN, _("Bearing resistance"))
N_Rd_0 = Quantity("N_Rd_0", kN, _("Bearing resistance without meshes"))
bar = Quantity("bar", mm, _("Diameter of the bars of a mesh"), "Ø")
A_bar = Quantity("A_bar", mm2, _("Area of one bar of a mesh"), "A_s_1")
pitch = Quantity("pitch", mm, _("Distance between bars that the mesh is laid out for"), "p")
pitch_x = Quantity("pitch_x", mm, _("Distance between the bars that run along x"), "p_x")
pitch_y = Quantity("pitch_y", mm, _("Distance between the bars that run along y"), "p_y")

SIDE_COVER = 25  # mm, to the axis of a mesh's outer bar
_SIZES = [size for size in BAR_DIAMETERS if size <= 20]
_AXES = ((a_x, b_x, q.e_x, l_x), (a_y, b_y, q.e_y, l_y))

_STRENGTH = [
    Formula(A_c0, a_x * a_y),
    Formula(q.A_c1, q.b_1x * q.b_1y),
    Formula(q.f_cud, q.omega_u * f_cd, clause="bearing"),
]
_WRONG_AREA = Slip({A_c0: q.A_c1}, _("The force acts on the loaded area $A_c0$, not on $A_c1$"))
_RESISTANCE = {
    strength: Formula(N_Rd, q.alpha_u * strength * A_c0, clause=clause, slips=[_WRONG_AREA])
    for strength, clause in ((q.f_cud, "bearing"), (q.f_cud_eff, "meshes"))
}
_PLAIN = Formula(N_Rd_0, q.alpha_u * q.f_cud * A_c0, clause="bearing")
_MESH = [
    Formula(A_bar, area_of(bar)),
    Formula(q.A_eff, l_x * l_y),
    Formula(q.rho_xy, (n_x * l_x + n_y * l_y) * A_bar / (q.A_eff * q.s)),
]
_PITCHES = [Formula(pitch_x, l_y / (n_x - 1)), Formula(pitch_y, l_x / (n_y - 1))]
_LAYOUT = [
    *(
        Formula(
            length,
            sympy.floor(Min(Max(spread, a_x + a_y), side - 2 * SIDE_COVER), evaluate=False),
            why=_("The mesh covers the distribution area, and stays 25 mm inside the faces"),
            empirical=True,
        )
        for length, spread, side in ((l_x, q.b_1x, b_x), (l_y, q.b_1y, b_y))
    ),
    Formula(pitch, Min(100, Min(b_x, b_y) / 4, Min(l_x, l_y) / 2), empirical=True),
    Formula(n_x, sympy.ceiling(l_y / pitch, evaluate=False) + 1),
    Formula(n_y, sympy.ceiling(l_x / pitch, evaluate=False) + 1),
]

_STRONG_ENOUGH = Check(
    "strong_enough",
    N_Ed <= N_Rd,
    why=_("Does the concrete carry the plate's force?"),
    yes=_("The concrete under the plate holds"),
    no=_("The concrete under the plate crushes"),
)
_CONCRETE_SUFFICES = Check(
    "concrete_suffices",
    N_Ed <= N_Rd_0,
    why=_("Does the concrete hold without meshes?"),
    yes=_("No meshes are needed"),
    no=_("Meshes are needed"),
)
_MESHES_CAN_HELP = Check(
    "meshes_can_help",
    N_Ed <= 2 * N_Rd_0,
    why=_("Meshes can at most double the resistance. Is that enough?"),
    yes=_("Meshes can make up the shortfall"),
    no=_("No meshes are enough: enlarge the plate or take a stronger concrete"),
    clause="meshes",
)
_LAYOUT_CHECKS = [
    Check("bars_close", Max(pitch_x, pitch_y) <= q.pitch_max, why=_("Are the bars close enough?")),
    Check(
        "mesh_even",
        Max(pitch_x / pitch_y, pitch_y / pitch_x) <= 1.5,
        why=_("Is there nearly as much steel one way as the other?"),
        unit=ratio,
    ),
]


def find_strength(work: Worksheet) -> None:
    for plate, pedestal, shift, _mesh in _AXES:
        _refuse_beyond(work, plate, pedestal)
        room = (work[pedestal] - work[plate]) / 2
        if abs(work[shift]) > room:
            rule = _("the plate must stay on the pedestal, so it can shift {room} mm either way.")
            raise bad_input(shift.name, work[shift], rule.fill(room=room))
    work.write(_("Bearing strength"), *_STRENGTH)


def _refuse_beyond(work: Worksheet, size: Quantity, pedestal: Quantity) -> None:
    if work[size] > work[pedestal]:
        rule = _("this cannot exceed the pedestal's side, {name} = {size} mm.")
        raise bad_input(size.name, work[size], rule.fill(name=pedestal.name, size=work[pedestal]))


def conclude(work: Worksheet, strength: Quantity) -> None:
    work.compute(_RESISTANCE[strength])
    if N_Ed in work:
        work.require(_STRONG_ENOUGH)


def measure_meshes(work: Worksheet) -> None:
    work.write(*_MESH)


def check_meshes(work: Worksheet, code: Code) -> None:
    for _plate, pedestal, _shift, mesh in _AXES:
        _refuse_beyond(work, mesh, pedestal)
    if any(
        work[plate] > min(work[mesh], work[side] - 2 * (abs(work[shift]) + SIDE_COVER))
        for plate, side, shift, mesh in _AXES
    ):
        work.warn(
            _("The plate reaches beyond the meshes, which cannot confine the concrete there.")
        )
    work.heading(_("The meshes"))
    measure_meshes(work)
    work.need(q.f_cud_eff)
    conclude(work, q.f_cud_eff)
    if code.sets(work, q.mesh_depth):
        work.need(q.mesh_depth)
    if code.sets(work, q.pitch_max):
        work.write(*_PITCHES, *_LAYOUT_CHECKS)


def choose_meshes(work: Worksheet, code: Code) -> None:
    def carries(draft: Worksheet) -> bool:
        measure_meshes(draft)
        conclude(draft, q.f_cud_eff)
        return draft.passed

    work.compute(_PLAIN)
    if work.decide(_CONCRETE_SUFFICES) or not work.require(_MESHES_CAN_HELP):
        work.compute(_RESISTANCE[q.f_cud])
        return
    for side in (b_x, b_y):
        if work[side] < 4 * SIDE_COVER:
            rule = _("a mesh needs a side of at least {limit} mm.").fill(limit=4 * SIDE_COVER)
            raise bad_input(side.name, work[side], rule)
    if work[a_x] + work[a_y] < SIDE_COVER:
        raise bad_input(a_x.name, work[a_x], _("no mesh is fine enough for so small a plate."))
    work.write(_("Choosing the meshes"), *_LAYOUT)
    thinnest = least_that_passes(work, bar, _SIZES, carries)
    work.state(
        bar, thinnest, why=_("The thinnest bar from Ø6 to Ø20 that is enough, found by trial")
    )
    check_meshes(work, code)
