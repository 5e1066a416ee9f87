"""The inputs that describe a member in compression."""

from typing import Annotated

from rcteach.codes import Bars, Code, CodeInput
from rcteach.codes import quantities as q
from rcteach.codes.contracts import columns as c
from rcteach.derivation import Choice, Inputs, Number, Quantity, Switch, Worksheet
from rcteach.derivation.inputs import LARGEST
from rcteach.derivation.units import ratio
from rcteach.errors import bad_input, require_less
from rcteach.members.common import beam
from rcteach.text import _


def signed(quantity: Quantity, most: float) -> Number:
    return Number(quantity, (-most, most), least=-LARGEST, plausible=(0.01, 1e5))


bottom_steel = q.A_s.reworded(_("Steel at the bottom face"))
top_steel = q.A_s2.reworded(_("Steel at the top face"))
face_steel = q.A_s.reworded(_("Steel at each of the two faces"))
bar_size = q.diameter.reworded(_("Bar diameter"))
n_bars = Quantity("n_bars", ratio, _("Number of bars"), "n_b")

_TENSION = _("Compression is positive. For a member in tension, use tension.check.")

ColumnCode = Annotated[Code, CodeInput("bending", "columns")]
Width = Annotated[float, Number(q.b, (200, 1000), plausible=(50, 50_000))]
Depth = Annotated[float, Number(q.h, (200, 800), plausible=(50, 10_000))]
BottomSteel = Annotated[float, Bars(bottom_steel, (0, 4000))]
TopSteel = Annotated[float, Bars(top_steel, (0, 4000))]
TopSteelDepth = Annotated[
    float,
    Number(q.d_2.reworded(_("Depth of the top steel")), (20, 90), plausible=(10, 1000)),
]
FaceSteel = Annotated[float, Bars(face_steel, (0, 4000))]
AllSteel = Annotated[float, Bars(c.A_s_tot, (0, 8000))]
Force = Annotated[float, Number(q.N_Ed, (50, 5000), plausible=(1, 1e6), advice=_TENSION)]
ForceOrNone = Annotated[
    float, Number(q.N_Ed, (0, 5000), least=0, plausible=(1, 1e6), advice=_TENSION)
]
Moment = Annotated[float, signed(q.M_Ed, 400)]
LargerMoment = Annotated[float, signed(c.M_02, 400)]
SmallerMoment = Annotated[float, signed(c.M_01, 200)]
SustainedForce = Annotated[float, Number(c.N_long, (0, 3000), least=0, plausible=(1, 1e6))]
SustainedMoment = Annotated[float, signed(c.M_long, 200)]
EffectiveLength = Annotated[float, Number(c.l_0, (1, 14), plausible=(0.2, 100))]
Length = Annotated[float, Number(c.length, (1, 14), plausible=(0.2, 100))]
EffectiveCreep = Annotated[float, Number(c.phi_ef, (0, 3), least=0, plausible=(0, 8))]
Creep = Annotated[float, Number(q.phi, (0, 4), least=0, plausible=(0, 8))]
Determinate = Annotated[bool, Switch(_("Statically determinate structure"))]
FirstEnd = Annotated[float, Number(c.k_1, (0.1, 5), plausible=(0, LARGEST))]
SecondEnd = Annotated[float, Number(c.k_2, (0.1, 5), plausible=(0, LARGEST))]
Diameter = Annotated[float, Number(c.D, (250, 1000), plausible=(80, 20_000))]
Wall = Annotated[float, Number(c.wall, (50, 150), plausible=(20, 3000))]
BarRadius = Annotated[float, Number(c.r_s, (80, 450), plausible=(20, 10_000))]
BarCount = Annotated[float, Number(n_bars, (6, 24), least=4, most=200, whole=True)]
BarSize = Annotated[float, Number(bar_size, (10, 40), most=100)]

_ENDS = {
    "pinned": _("both pinned"),
    "cantilever": _("fixed and free"),
    "fixed-pinned": _("fixed and pinned"),
    "fixed": _("both fixed"),
    "fixed-sway": _("both fixed, free to sway"),
    "braced": _("elastic restraints, braced"),
    "unbraced": _("elastic restraints, free to sway"),
    "flexible-pinned": _("partly fixed and pinned"),
    "flexible": _("both partly fixed"),
    "fixed-pinned-drift": _("fixed and pinned, limited sway"),
    "flexible-pinned-drift": _("partly fixed and pinned, limited sway"),
    "fixed-drift": _("both fixed, limited sway"),
    "flexible-drift": _("both partly fixed, limited sway"),
}
Ends = Annotated[str, Choice(_("Ends"), _ENDS)]


class Rectangle(Inputs):
    b: Width
    h: Depth
    d: beam.EffectiveDepth


class SecondOrder(Inputs):
    """The end moments, and what makes the deflection add to them."""

    M_02: LargerMoment = 0
    M_01: SmallerMoment | None = None
    phi_ef: EffectiveCreep | None = None
    phi: Creep | None = None
    N_long: SustainedForce | None = None
    M_long: SustainedMoment | None = None
    length: Length | None = None
    determinate: Determinate | None = None


def check_layers(work: Worksheet) -> None:
    """One layer of steel lies in each half of the section."""
    half = work[q.h] / 2
    require_less("d", work[q.d], "h", work[q.h])
    if work[q.d] <= half:
        rule = _("this must be more than h/2 = {size} mm.")
        raise bad_input("d", work[q.d], rule.fill(size=half))
    if q.d_2 in work:
        require_less("d_2", work[q.d_2], "h/2", half)


def check_loads(work: Worksheet) -> None:
    if c.M_01 in work and abs(work[c.M_01]) > abs(work[c.M_02]):
        rule = _("M_02 is the end moment of the greater size. Exchange the two.")
        raise bad_input("M_01", work[c.M_01], rule)
    if c.N_long in work and work[c.N_long] > work[q.N_Ed]:
        rule = _("a part cannot exceed the whole force, N_Ed = {force} kN.")
        raise bad_input("N_long", work[c.N_long], rule.fill(force=work[q.N_Ed]))
    if q.phi in work and c.phi_ef in work:
        raise bad_input(
            "phi", work[q.phi], _("give either phi_ef, or phi with the sustained load.")
        )


def introduce_strengths(work: Worksheet, *needed: Quantity) -> None:
    check_loads(work)
    work.write(_("Design strengths"), *needed)
