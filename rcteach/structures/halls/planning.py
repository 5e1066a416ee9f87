"""The sizes of a hall, the loads that one frame collects, and the movement of a block."""

from typing import Annotated

from rcteach.derivation import (
    Check,
    Formula,
    Number,
    Quantity,
    Slip,
    Switch,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import degrees_C, kN, kPa, m, mm, per_degree_C, ratio
from rcteach.errors import bad_input
from rcteach.structures.common.limits import require_smaller
from rcteach.structures.halls.plan_pictures import layout_picture, loads_picture, movement_picture
from rcteach.structures.halls.quantities import H, H_b, H_t, L, W, e_1, e_2, e_3, q_1, q_2
from rcteach.text import _

H_1 = Quantity("H_1", m, _("Level of the rail above the floor"))
H_cr = Quantity("H_cr", m, _("Height of the crane above the rail"))
h_cb = Quantity("h_cb", m, _("Depth of the crane beam with its rail"))
a_1 = Quantity("a_1", m, _("Top of the footing below the floor"))
a_2 = Quantity("a_2", m, _("Clearance above the crane"))
Q = Quantity("Q", kN, _("Lifting capacity of the crane"))
h_t = Quantity("h_t", mm, _("Depth of the column above the step"))
h_b = Quantity("h_b", mm, _("Depth of the column below the step"))
offset = Quantity("offset", mm, _("Column's outer face, outwards from the grid line"), "o")
rail = Quantity("rail", mm, _("Rail, inwards from the grid line"), "lambda")
seat = Quantity("seat", mm, _("Roof's reaction, inwards from the grid line"), "a_r")
B_1 = Quantity("B_1", mm, _("Overhang of the crane beyond the rail"))
gap = Quantity("gap", mm, _("Gap between the crane and the column"), "c")

_LAYOUT = (
    Formula(H_b, H_1 + a_1 - h_cb),
    Formula(H_t, H_cr + h_cb + a_2),
    Formula(H, H_b + H_t),
    Formula(e_1, seat + offset - h_t / 2),
    Formula(e_2, (h_b - h_t) / 2),
    Formula(e_3, rail + offset - h_b / 2),
    Formula(gap, offset + rail - B_1 - h_t),
)
_CRANE_CLEARS = Check(
    "crane_clears",
    gap >= 70,
    why=_("Does the crane pass the column?"),
    no=_("Move the column outwards, or make its upper part shallower"),
)
_STIFF_ENOUGH = Check(
    "stiff_enough", h_b >= H_b / 14, why=_("Is the lower part deep enough to guide a crane?")
)
_SOLID_SPAN, _SOLID_CRANE, _SOLID_HEIGHT = 24, 300, 14.4


@calculation(
    _("Layout of a hall with a crane"),
    results=[H_b, H_t, e_1, e_2, e_3],
    example={"L": 24, "H_1": 9.35, "H_cr": 2.4, "h_cb": 1.5, "Q": 200, "h_t": 600, "h_b": 900,
             "offset": 250},
    picture=layout_picture,
)  # fmt: skip
def layout(
    work: Worksheet,
    *,
    L: Annotated[float, Number(L, (12, 36))],
    H_1: Annotated[float, Number(H_1, (5, 15))],
    H_cr: Annotated[float, Number(H_cr, (1.6, 4))],
    h_cb: Annotated[float, Number(h_cb, (0.8, 1.7))],
    Q: Annotated[float, Number(Q, (50, 500))],
    h_t: Annotated[float, Number(h_t, (300, 700))],
    h_b: Annotated[float, Number(h_b, (600, 1600))],
    offset: Annotated[float, Number(offset, (0, 500), least=0)] = 0,
    rail: Annotated[float, Number(rail, (750, 1000))] = 750,
    seat: Annotated[float, Number(seat, (100, 250))] = 175,
    B_1: Annotated[float, Number(B_1, (200, 400))] = 260,
    a_1: Annotated[float, Number(a_1, (0, 1), least=0)] = 0.15,
    a_2: Annotated[float, Number(a_2, (0.1, 0.5))] = 0.1,
) -> None:
    """The lengths of an outer column, and the arms of the loads on it. Its outer face is flat."""
    require_smaller(work, "h_t", "h_b", or_equal=True)
    if h_cb >= H_1:
        raise bad_input("h_cb", h_cb, _("the crane beam must be above the floor."))
    work.write(_("Lengths and arms"), *_LAYOUT, _CRANE_CLEARS, _STIFF_ENOUGH)
    if L <= _SOLID_SPAN and Q <= _SOLID_CRANE and work[H] - a_1 <= _SOLID_HEIGHT:
        work.note(_("A solid column suits: up to 24 m of span, 14.4 m of height and 300 kN."))
    else:
        work.note(_("Past 24 m of span, 14.4 m of height or 300 kN, consider two branches."))
    if Q > 500 and rail < 1000:
        work.warn(_("A crane of more than 500 kN needs its rail 1000 mm from the grid line."))


B = Quantity("B", m, _("Spacing of the frames"))
g = Quantity("g", kPa, _("Design weight of the roofing and its slabs"))
s = Quantity("s", kPa, _("Design snow load"))
G = Quantity("G", kN, _("Design weight of the roof beam, with any lantern"))
w_1 = Quantity("w_1", kPa, _("Design wind pressure on the windward wall"))
w_2 = Quantity("w_2", kPa, _("Design wind suction on the leeward wall"))
h_w = Quantity("h_w", m, _("Height of the walls above the columns"))
N_g = Quantity("N_g", kN, _("Axial force from permanent load"))
N_s = Quantity("N_s", kN, _("Axial force from snow"))

_HALF_SPAN = _("Each column carries half of the span")
_LOADS = (
    Formula(N_g, g * B * L / 2 + G / 2, slips=[Slip(g * B * L + G, _HALF_SPAN)]),
    Formula(N_s, s * B * L / 2, slips=[Slip(s * B * L, _HALF_SPAN)]),
    Formula(q_1, w_1 * B),
    Formula(q_2, w_2 * B),
    Formula(
        W, (q_1 + q_2) * h_w, slips=[Slip({q_2: 0}, _("Suction acts the same way as pressure"))]
    ),
)


@calculation(
    _("Loads on one frame of a hall"),
    results=[N_g, N_s, q_1, q_2, W],
    example={"L": 24, "B": 12, "g": 3.5, "s": 1.4, "G": 160, "w_1": 0.25, "w_2": 0.15, "h_w": 2},
    picture=loads_picture,
    sketch=loads_picture,
)
def loads(
    work: Worksheet,
    *,
    L: Annotated[float, Number(L, (12, 36))],
    B: Annotated[float, Number(B, (6, 12))],
    g: Annotated[float, Number(g, (1, 6))],
    s: Annotated[float, Number(s, (0, 4), least=0)],
    G: Annotated[float, Number(G, (40, 300), least=0)],
    w_1: Annotated[float, Number(w_1, (0, 1), least=0)],
    w_2: Annotated[float, Number(w_2, (0, 1), least=0)],
    h_w: Annotated[float, Number(h_w, (0, 5), least=0)],
) -> None:
    """What an inner frame collects from its strip of roof and walls."""
    work.heading(_("Loads on a column"))
    work.note(
        _("This holds for an inner frame, with even snow and with wind even over the height.")
    )
    work.write(*_LOADS)


length = Quantity("length", m, _("Length of the block between movement joints"), "l")
Delta_T = Quantity("Delta_T", degrees_C, _("Change of temperature"))
alpha_T = Quantity("alpha_T", per_degree_C, _("Coefficient of thermal expansion"))
eps_cs = Quantity("eps_cs", ratio, _("Shrinkage strain"))
u_T = Quantity("u_T", mm, _("Thermal movement of the whole block"))
u_cs = Quantity("u_cs", mm, _("Shrinkage of the whole block"))
u_end = Quantity("u_end", mm, _("Sway of an end column when the block cools and shrinks"))
l_max = Quantity("l_max", m, _("Longest block that needs no check for movement"))

_MOVEMENT = (
    Formula(u_T, alpha_T * Delta_T * length),
    Formula(u_cs, eps_cs * length),
    Formula(u_end, (u_T + u_cs) / 2),
)
_SHORT_BLOCK = Check(
    "short_block",
    length <= l_max,
    why=_("May the movement be ignored?"),
    yes=_("The columns need no check for it"),
    no=_("Check the end columns for this sway, or add a joint"),
)


@calculation(
    _("Movement of a hall between joints"),
    results=[u_T, u_cs, u_end],
    example={"length": 72, "Delta_T": 40},
    picture=movement_picture,
)
def movement(
    work: Worksheet,
    *,
    length: Annotated[float, Number(length, (24, 150))],
    Delta_T: Annotated[float, Number(Delta_T, (0, 60), least=0)],
    heated: Annotated[bool, Switch(_("The hall is heated"))] = True,
    alpha_T: Annotated[float, Number(alpha_T, (0.7e-5, 1.2e-5))] = 1e-5,
    eps_cs: Annotated[float, Number(eps_cs, (0, 4e-4), least=0)] = 15e-5,
) -> None:
    """Free movement of a precast block, whose bracing holds its middle still."""
    work.heading(_("Free movement"))
    work.note(_("This holds for a precast block that is braced at its middle."))
    work.write(*_MOVEMENT)
    work.state(l_max, 72 if heated else 48)
    work.decide(_SHORT_BLOCK)
