"""A corbel in a grouted, welded joint with its beam (annex Zh). It amends `corbels`."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts import connections as q
from rcteach.codes.contracts.connections import F_t, M_beam, l_1, l_sup
from rcteach.codes.quantities import V_Ed, b, d, f_ctd, f_yd
from rcteach.codes.sp63.annexes import annex
from rcteach.codes.sp63.corbels import BEARING_LENGTH, V_most, check_strut, l_eff
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Worksheet
from rcteach.derivation.units import kN, mm
from rcteach.text import _

e_beam = Quantity("e_beam", mm, _("Ratio of the beam's moment to its shear"), "e")
N_s = Quantity("N_s", kN, _("Push of the beam on the corbel's top, limited by weld and top bars"))

_CONDITIONS = [
    Check(
        name,
        condition,
        why=why,
        yes=_("yes"),
        no=_("The strut is checked as under a hinged beam"),
        ref=annex("Zh", 1),
    )
    for name, condition, why in (
        ("long_bearing", l_sup >= 2 * l_1 / 3, _("Does the bearing cover most of the corbel?")),
        ("clamped", e_beam >= 300, _("Is the moment large enough to clamp the corbel?")),
    )
]
_CLAMPED = [Formula(l_eff, l_1), Formula(V_most, 5 * f_ctd * b * d, ref=annex("Zh", 1))]
_PUSH = Formula(
    N_s,
    Min(
        (M_beam + V_Ed * l_sup / 2) / q.d_beam,
        1.4 * q.k_f * q.l_w * q.f_wd + 0.3 * V_Ed,
        f_yd * q.A_s_beam,
    ),
    ref=annex("Zh", 4),
)
_TIE = Formula(F_t, Max(V_Ed * l_1 / d - N_s, 0), ref=annex("Zh", 3))


def _rigid(work: Worksheet) -> None:
    clamped = all(map(work.decide, _CONDITIONS))
    work.write(*(_CLAMPED if clamped else [BEARING_LENGTH[False]]))
    check_strut(work)
    work.write(_PUSH, _TIE)


CHAPTER = Chapter(rules={F_t: _rigid, e_beam: Formula(e_beam, M_beam / V_Ed)})
