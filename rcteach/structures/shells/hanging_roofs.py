"""Hanging roofs on cables that do not stretch: parallel on a rectangle, radial on a circle."""

from collections.abc import Sequence
from typing import Annotated

from sympy import pi

from rcteach.derivation import (
    Check,
    Derivation,
    Eq,
    Formula,
    Integral,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.algebra import Operand
from rcteach.derivation.panels import HEIGHT, legend, to_scale
from rcteach.derivation.sweeps import sweep
from rcteach.derivation.units import kN, kN_per_m, kNm, m, mm2, ratio
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    VERMILION,
    Arrow,
    Label,
    Line,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.structures.common.figures import load_arrows, measure, symbol
from rcteach.structures.common.inputs import amount, length
from rcteach.structures.common.limits import at_most, check_range
from rcteach.structures.common.thin_shells import TendonStrength, f_pd
from rcteach.structures.shells.pictures import circular_arc
from rcteach.structures.shells.quantities import q
from rcteach.text import _

__all__ = ["parallel", "radial"]

L = Quantity("L", m, _("Span of the cables"))
f = Quantity("f", m, _("Sag of the cables"))
b = Quantity("b", m, _("Spacing of the cables at the support"))
n = Quantity("n", ratio, _("Number of cable ends on the outer ring"))
p = Quantity("p", kN_per_m, _("Load on one cable at the support"))
x = Quantity("x", m, _("Distance from the middle"))
u = Quantity("u", m, _("Distance from the middle"))
y = Quantity("y", m, _("Height of the cable above its lowest point"))
M_0 = Quantity("M_0", kNm, _("Moment at the middle of a simple beam with the same load"))
V = Quantity("V", kN, _("Vertical reaction of one cable"))
H = Quantity("H", kN, _("Horizontal pull of one cable"))
N = Quantity("N", kN, _("Greatest force in the cable"))
N_r = Quantity("N_r", kN, _("Compression in the outer ring, and tension in the inner one"))
A_p = Quantity("A_p", mm2, _("Area of one cable"))

_UNEVEN = _("Radial cables close up, so their load falls to zero at the centre")
_PULL = Formula.solved_from(
    Eq(H * f, M_0), H, why=_("A cable has no moment: its pull cancels that of the beam")
)
_FORCE = Formula(
    N, sqrt(H**2 + V**2), slips=[Slip(H + V, _("These two forces are at right angles"))]
)
_AREA = Formula(A_p, N / f_pd)
_DEEP = Check("deep_enough", f >= L / 20, why=_("The stretch of the cables may be ignored"))
_SPACING = Formula(b, pi * L / n)
_RING = Formula.solved_from(
    Eq(2 * N_r, H * L / b),
    N_r,
    cancel=True,
    slips=[Slip(H * L / b, _("A cut across the ring meets it twice"))],
)


def _statics(load: Operand, moment_slip: Slip) -> tuple[Formula, ...]:
    return (
        Formula(p, q * b),
        Formula.derived(V, Integral(load, (u, 0, L / 2))),
        Formula.derived(M_0, Integral(load * (L / 2 - u), (u, 0, L / 2)), slips=[moment_slip]),
        _PULL,
        _FORCE,
        Formula.derived(y, Integral(load * (x - u) / H, (u, 0, x))),
    )


_EVEN = _statics(p, Slip({p: q * L}, _("A cable carries a strip as wide as the spacing")))
_TAPERED = _statics(p * 2 * u / L, Slip(p * L**2 / 8, _UNEVEN))


def _elevation(work: Derivation, cable: Sequence[Point], extra: list[Shape]) -> Panel:
    half, sag = work["L"] / 2, work["f"]
    shapes: list[Shape] = [
        Line(cable, BLUE, 4),
        *load_arrows([(half * step / 5, sag) for step in range(-4, 5)], half / 8),
        *(Marker((side * half, sag)) for side in (1, -1)),
        measure(work, "L", (-half, 0), (half, 0), 30),
        measure(work, "f", (0, 0), (0, sag), 1),
        Line([(-half, sag), (half, sag)], GREY, 1, (6, 4)),
        *extra,
    ]
    return to_scale(shapes, (-1.15 * half, 1.15 * half), (0, sag + half / 4), width=680)


def _sketch(work: Derivation) -> Picture:
    sag = work["f"]
    cable = [(across, sag - up) for across, up in circular_arc(work["L"], min(sag, work["L"] / 2))]
    return Picture([_elevation(work, cable, [])], HEIGHT, _("A cable under the load of the roof."))


def _picture(work: Derivation) -> Picture:
    half, sag = work["L"] / 2, work["f"]
    right = sweep(work, "x", (0, half), ["y"])["y"]
    cable = [*((-across, up) for across, up in right[:0:-1]), *right][::2]
    size = 0.3 * half / (work["N"] or 1)
    forces: list[Shape] = []
    for side in (1, -1):
        tip = side * (half + size * work["H"]), sag + size * work["V"]
        forces += [
            Arrow((side * half, sag), tip, VERMILION),
            Label(tip, symbol("N"), shift=(0, -20), colour=VERMILION),
        ]
    values = legend(work, {"V": INK, "H": INK, "N": VERMILION, "N_r": INK, "A_p": BLUE}, False)
    alt = _("A cable under the load of the roof.")
    return Picture([_elevation(work, cable, forces), values], HEIGHT, alt)


_Span = Annotated[float, length(L, 30, 120)]
_Sag = Annotated[float, length(f, 1.5, 10)]
_Load = Annotated[float, Number(q, (1, 6), most=1e4)]
_Place = Annotated[float, amount(x, 15)]


def _hang(work: Worksheet, steps: Sequence[Formula]) -> None:
    at_most(work, "x", work[L] / 2, _("the point must lie on the cable"))
    work.heading(_("Equilibrium of one cable"))
    work.note(_("This holds for an even load and for supports at one level that do not move."))
    warning = _("So flat a cable stretches and sags further: its real pull is smaller.")
    check_range(work, _DEEP, warning)
    work.write(*steps)
    if f_pd in work:
        work.compute(_AREA)


@calculation(
    _("Hanging roof on parallel cables"),
    results=[V, H, N, A_p],
    example={"L": 60, "f": 4, "b": 2, "q": 3, "f_pd": 1000},
    picture=_picture,
    sketch=_sketch,
)
def parallel(
    work: Worksheet,
    *,
    L: _Span,
    f: _Sag,
    b: Annotated[float, length(b, 1, 6)],
    q: _Load,
    f_pd: TendonStrength | None = None,
    x: _Place = 0,
) -> None:
    """Supports at one level and an even load. `y` is the shape of the cable at `x`."""
    _hang(work, _EVEN)


@calculation(
    _("Hanging roof on radial cables"),
    results=[V, H, N, N_r, A_p],
    example={"L": 60, "f": 3, "n": 96, "q": 3, "f_pd": 1000},
    picture=_picture,
    sketch=_sketch,
)
def radial(
    work: Worksheet,
    *,
    L: _Span,
    f: _Sag,
    n: Annotated[float, Number(n, (24, 144), least=12, most=10000, whole=True)],
    q: _Load,
    f_pd: TendonStrength | None = None,
    x: _Place = 0,
) -> None:
    """A round roof of diameter `L`, with a small inner ring that weighs nothing."""
    _hang(work, (_SPACING, *_TAPERED, _RING))
