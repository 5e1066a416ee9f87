"""The moment on an inclined section by SP 63, 8.1.35."""

from functools import cache

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts.shear import LEVER_SHARE, M_crack, M_Rd, N_s, V_abs, l_bd, l_s, q, y, z
from rcteach.codes.quantities import A_s, M_Ed, d, f_yd
from rcteach.codes.sp63.inclined import C, q_sw
from rcteach.codes.sp63.shear import LINK_FORCE
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Derivative, Eq, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import total
from rcteach.derivation.units import kN, kNm, mm
from rcteach.text import _

V_y = Quantity("V_y", kN, _("Shear where the crack starts"))
C_0 = Quantity("C_0", mm, _("Projection at which the margin is least"))
M_s = Quantity("M_s", kNm, _("Moment of the bars about the crack's far end"))
M_sw = Quantity("M_sw", kNm, _("Moment of the links about the crack's far end"))

_ANCHORED = Formula(N_s, f_yd * A_s, ref=clause("8.1.35"))
_PARTLY_ANCHORED = Formula(
    N_s,
    f_yd * A_s * Min(l_s / l_bd, 1),
    why=_("Near its end a bar carries only what bond has passed into it"),
    ref=equation("10.4"),
    slips=[Slip(f_yd * A_s, _("The bars are not fully anchored at the crack"))],
)
_WORST = Formula(C, Min(Max(C_0, d), 2 * d), ref=clause("8.1.35"))
_LONGEST = Formula(C, 2 * d, ref=clause("8.1.35"))
_LINKS = Formula(M_sw, 0.5 * q_sw * C**2, ref=equation("8.65"))
_FEW_LINKS = Formula(
    M_sw,
    0.5 * q_sw * d**2,
    why=_("The shortcut: the moment of the longest section, with the links of the shortest"),
    ref=clause("8.1.35"),
)
_GIVEN_MOMENT = Formula(M_crack, M_Ed)
_BOTH = Formula(M_Rd, M_s + M_sw, ref=equation("8.63"))


@cache
def _statics(uniform: bool, offset: bool) -> tuple[Formula, Formula, Formula]:
    load, start = q if uniform else 0, y if offset else 0
    reach = C + start
    margin = total(q_sw, load) * C_0**2 / 2 - V_y * C_0
    return (
        Formula(V_y, total(V_abs, -(load * start))),
        Formula.solved_from(Eq(Derivative(margin, C_0), 0), C_0),
        Formula(
            M_crack,
            total(V_abs * reach, -(load * reach**2 / 2)),
            why=_("Moment of the reaction and the load about the crack's far end"),
        ),
    )


def _resistance(work: Worksheet) -> None:
    work.need(N_s, z, M_s, q_sw)
    if M_Ed in work:
        work.write(_LONGEST, _GIVEN_MOMENT, _FEW_LINKS)
    else:
        shear, stationary, moment = _statics(work.get(q, 0) > 0, work.get(y, 0) > 0)
        if work[q_sw] + work.get(q, 0) > 0:
            work.write(shear, stationary, _WORST)
        else:
            work.compute(_LONGEST)
        work.write(moment, _LINKS)
    work.compute(_BOTH)


CHAPTER = Chapter(
    rules={
        M_Rd: _resistance,
        N_s: lambda work: work.compute(_PARTLY_ANCHORED if l_s in work else _ANCHORED),
        **by_result(
            LINK_FORCE,
            Formula(z, LEVER_SHARE * d, ref=clause("8.1.35")),
            Formula(M_s, N_s * z, ref=equation("8.64")),
        ),
    },
    symbols={"s": "s_w", "z": "z_s", "l_bd": "l_an", "V_y": "Q_y", "M_crack": "M_C"},
)
