"""A reinforced masonry beam in bending."""

from typing import Annotated

from rcteach.codes.inputs import Bars
from rcteach.codes.quantities import A_s, M_Ed, b, d, f_yd, f_yk, gamma_s
from rcteach.derivation import (
    Check,
    Eq,
    Formula,
    Min,
    Number,
    Quantity,
    Slip,
    Switch,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kN, kN_per_m, kNm, m, mm, ratio
from rcteach.errors import bad_input
from rcteach.structures.masonry import pictures
from rcteach.structures.masonry.quantities import Accidental, DesignStrength, Group, f_d
from rcteach.structures.masonry.tables import CODE
from rcteach.text import _

F_s = Quantity("F_s", kN, _("Force in the bars, at most what the masonry can balance"))
x = Quantity("x", mm, _("Depth of the compressed masonry"))
z = Quantity("z", mm, _("Lever arm"))
k_lim = Quantity("k_lim", ratio, _("Limit of the relative moment for these units"))
M_lim = Quantity("M_lim", kNm, _("Greatest moment that the masonry allows"))
M_Rd = Quantity("M_Rd", kNm, _("Bending resistance"))
l_n = Quantity("l_n", m, _("Clear width of the opening"))
a = Quantity("a", mm, _("Length of each support"))
l_ef = Quantity("l_ef", m, _("Effective span"))
q = Quantity("q", kN_per_m, _("Design load on the beam"))

_STEEL = [
    Formula(f_yd, f_yk / gamma_s),
    Formula(
        F_s,
        Min(f_yd * A_s, f_d * b * d),
        slips=[Slip({f_yd: f_yk}, _("The bars count with their design strength"))],
    ),
    Formula.solved_from(Eq(f_d * b * x, F_s), x),
    Formula(
        z,
        Min(d - x / 2, 0.95 * d),
        ref=CODE,
        slips=[Slip(d - x, _("The masonry's force acts at half the depth of its block"))],
    ),
]
_LIMIT = Formula(M_lim, k_lim * f_d * b * d**2, ref=CODE)
_BARS_GOVERN = Check(
    "bars_govern",
    F_s * z <= M_lim,
    why=_("Do the bars yield before the masonry crushes?"),
    yes=_("The bars govern"),
    no=_("The masonry governs, so more bars would not help"),
)
_RESISTANCE = {
    True: Formula(
        M_Rd,
        F_s * z,
        slips=[Slip(M_lim, _("$M_lim$ is only an upper limit: the bars may yield first"))],
    ),
    False: Formula(M_Rd, M_lim, slips=[Slip(F_s * z, _("The masonry crushes first, at $M_lim$"))]),
}
_LOAD = [Formula(l_ef, l_n + Min(a, d), ref=CODE), Formula(M_Ed, q * l_ef**2 / 8)]
_HOLDS = Check("strong_enough", M_Ed <= M_Rd, why=_("Does the beam carry its load?"))


@calculation(
    _("Reinforced masonry beam"),
    results=[z, M_Rd],
    example={"b": 250, "d": 400, "A_s": 200, "f_d": 2.5},
    picture=pictures.beam_picture,
)
def beam(
    work: Worksheet,
    *,
    b: Annotated[float, Number(b, (120, 510))],
    d: Annotated[float, Number(d, (150, 900))],
    A_s: Annotated[float, Bars(A_s, (20, 800))],
    f_d: DesignStrength,
    f_yk: Annotated[float, Number(f_yk, (240, 500))] = 500,
    group: Group = 1,
    porous: Annotated[bool, Switch(_("The units are of porous-aggregate concrete"))] = False,
    accidental: Accidental = False,
    q: Annotated[float, Number(q, (0, 80), least=0)] | None = None,
    l_n: Annotated[float, Number(l_n, (0.9, 4))] | None = None,
    a: Annotated[float, Number(a, (120, 500))] = 250,
) -> None:
    """`f_d` is the strength along the beam. With `q` and `l_n`, a simple span is checked too."""
    if l_n is not None and q is None:
        raise bad_input("l_n", l_n, _("to check a span, give its load q too."))
    work.heading(_("Bending resistance"))
    work.note(_("Only bending is checked. Shear and the anchorage of the bars are not."))
    work.state(gamma_s, 1 if accidental else 1.15, ref=CODE)
    work.write(*_STEEL)
    work.state(k_lim, 0.3 if porous or group == 2 else 0.4, ref=CODE)
    work.compute(_LIMIT)
    work.compute(_RESISTANCE[work.decide(_BARS_GOVERN)])
    if q is not None:
        work.write(*_LOAD, _HOLDS)
        if work[l_ef] < 2 * d / 1000:
            work.warn(_("The span is under twice the depth: plane sections do not stay plane."))
