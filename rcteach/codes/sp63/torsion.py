"""Torsion by SP 63, 8.1.36 to 8.1.42: a spiral crack round three faces, hinged on the fourth."""

from bisect import bisect_left
from collections.abc import Callable
from functools import cache, partial

from rcteach.codes.chapters import Chapter, Rule, by_result
from rcteach.codes.contracts import torsion as common
from rcteach.codes.contracts.bending import xi_eff_lim
from rcteach.codes.contracts.shear import A_sw, V_abs, V_Rd, V_Rdmax, a_sw, s, s_lim
from rcteach.codes.contracts.torsion import (
    A_corners,
    A_s,
    A_s2,
    A_s_side,
    A_sw1,
    M_abs,
    T_abs,
    T_Rd,
    T_Rdmax,
    T_struts,
    has_moment,
    has_shear,
)
from rcteach.codes.quantities import M_Ed, b, d, f_cd, f_yd, f_ywd, h
from rcteach.codes.shared import wording
from rcteach.codes.sp63 import shear
from rcteach.codes.sp63.inclined import V_sup
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import (
    Check,
    Derivative,
    Eq,
    Formula,
    Max,
    Min,
    Quantity,
    Slip,
    Worksheet,
    sqrt,
)
from rcteach.derivation.units import kN, kN_per_m, kNm, mm, ratio
from rcteach.text import Text, _

q_sw1 = Quantity("q_sw1", kN_per_m, _("Force in the links of one face along each metre"))
x_eff = Quantity("x_eff", mm, _("Depth of the uniform stress block"))
M_0 = Quantity("M_0", kNm, _("Bending resistance"))
T_bending = Quantity("T_bending", kNm, _("Torque that the tension face carries beside the moment"))
T_shear = Quantity("T_shear", kNm, _("Torque that a side face carries beside the shear"))

_LARGEST_AREA = 10**7  # mm², or mm² in a metre: where a search gives up


class Face:
    """The spatial section whose bars lie at the face of length `along`."""

    def __init__(self, name: str, title: Text, bars: Quantity, along: Quantity) -> None:
        self.title, self.bars = title, bars
        across, mark = h if along == b else b, name[0]
        delta = Quantity(f"delta_{name}", ratio, _("This face's share of the crack"), "delta")
        N_s = Quantity(f"N_s_{name}", kN, _("Force of the bars, as far as links match it"), "N_s")
        q = Quantity(
            f"q_sw_{name}", kN_per_m, _("Force of the links, as far as bars match it"), "q_eff"
        )
        C_0 = Quantity(f"C_0_{name}", mm, _("Projection at which the resistance is least"), "C_0")
        C = Quantity(f"C_{name}", mm, _("Projection of the spatial section"), "C")
        self.T_0 = Quantity(f"T_0_{name}", kNm, _("Torque that this face carries"), f"T_0_{mark}")
        ref = clause("8.1.38")
        unmatched = Slip(f_yd * bars, _("Bars count only up to twice the force of the links"))
        counted = [
            Formula(delta, along / (2 * across + along), ref=equation("8.73")),
            Formula(N_s, Min(f_yd * bars, 2 * q_sw1 * along), ref=ref, slips=[unmatched]),
            Formula(q, Min(q_sw1, 1.5 * N_s / along), ref=ref),
        ]
        torque = q * delta * C + N_s * along / C
        self.full = [
            *counted,
            Formula.solved_from(
                Eq(Derivative(torque.xreplace({C: C_0}), C_0), 0), C_0, root="larger"
            ),
            # The other limit, Z1·√(2/δ), is C_0 itself when the most bars are counted.
            Formula(C, Min(C_0, 2 * across + along), ref=ref),
            Formula(self.T_0, 0.9 * torque * across, ref=equation("8.67")),
        ]
        shortcut = (q * delta * along + 0.5 * N_s) * across
        self.simplified = [*counted, Formula(self.T_0, shortcut, ref=equation("8.75"))]
        matching = 2 * q_sw1 * along / f_yd
        for_moment = M_abs / (f_yd * d * (1 - xi_eff_lim / 2))
        self.ample_bars = {
            False: Formula(bars, matching),
            True: Formula(bars, matching + for_moment),
        }
        self.bending = [
            Formula(x_eff, Min(f_yd * bars / (f_cd * b), xi_eff_lim * d)),
            Formula(M_0, f_cd * b * x_eff * (d - x_eff / 2)),
            Formula(
                T_bending,
                self.T_0 * sqrt(Max(1 - (M_Ed / M_0) ** 2, 0)),
                ref=equation("8.78"),
                unconfirmed=True,
            ),
        ]


@cache
def _faces() -> tuple[Face, Face, Face]:
    return (
        Face("bottom", _("Spiral crack with the bottom bars in tension"), A_s, b),
        Face("top", _("Spiral crack with the top bars in tension"), A_s2, b),
        Face("side", _("Spiral crack with the side bars in tension"), A_s_side, h),
    )


def _bent_face(work: Worksheet) -> Face | None:
    bottom, top, _side = _faces()
    return (bottom if work[M_Ed] > 0 else top) if has_moment(work) else None


_CARRIES_MOMENT = Check("moment_carried", M_abs <= M_0, **wording.CARRIES_MOMENT)


def _face_limit(work: Worksheet, face: Face, simplified: bool) -> Quantity:
    """Write what one face leaves for the torque, and return that quantity."""
    work.heading(face.title)
    work.write(*(face.simplified if simplified else face.full))
    if face is _bent_face(work):
        work.write(*face.bending, _CARRIES_MOMENT)
        return T_bending
    if face.bars == A_s_side and has_shear(work):
        work.need(V_Rd)
        work.compute(common.beside_shear(T_shear, face.T_0, V_sup, "torsion with shear"))
        return T_shear
    return face.T_0


def _strut_limit(work: Worksheet) -> Quantity:
    work.need(T_Rdmax)
    if not has_shear(work):
        return T_Rdmax
    work.compute(shear.strip(False))
    work.compute(common.beside_shear(T_struts, T_Rdmax, V_Rdmax, "torsion with shear"))
    return T_struts


def _resistance(simplified: bool, work: Worksheet) -> None:
    work.need(q_sw1)
    limits = [_face_limit(work, face, simplified) for face in _faces()]
    work.heading(_("Concrete between the cracks, and the resistance"))
    work.compute(common.least_of(_strut_limit(work), *limits))


@cache
def _carried_by(limit: Quantity) -> Check:
    return Check(
        "web_suffices",
        T_abs <= limit,
        why=_("Do the struts carry the torque and the shear together?"),
        yes=_("The struts hold"),
        no=common.SECTION_TOO_SMALL,
    )


_CARRIES_SHEAR = Check("shear_carried", V_abs <= V_Rd, why=V_Rd.meaning)
_STRIP_HOLDS = Check(
    "struts_hold",
    V_abs <= V_Rdmax,
    why=_("Do the struts carry the shear?"),
    yes=_("The struts hold"),
    no=common.SECTION_TOO_SMALL,
)
_CLOSE_SPACING = Formula(s_lim, shear.s_count)
_LINK_AREA = Formula(A_sw, a_sw * s)


def _face_holds(work: Worksheet, face: Face, simplified: bool, bars: float | None) -> bool:
    """With these `bars`, or with the most that the links can match and enough for the moment."""
    draft = work.draft()
    if bars is None:
        draft.compute(face.ample_bars[face is _bent_face(work)])
    else:
        draft.state(face.bars, bars)
    limit = _face_limit(draft, face, simplified)
    shear_carried = V_Rd not in draft or draft.holds(_CARRIES_SHEAR)
    return draft.passed and shear_carried and draft.holds(_carried_by(limit))


def _least(suffices: Callable[[int], bool], start: int) -> int:
    return bisect_left(range(_LARGEST_AREA), True, lo=start, key=suffices)


def _required_links(simplified: bool, work: Worksheet) -> None:
    work.heading(_("Size of the section"))
    limit = _strut_limit(work)
    if has_shear(work):
        work.require(_STRIP_HOLDS)
    work.require(_carried_by(limit))
    if has_moment(work):
        work.require(common.COMPRESSION_ZONE_HOLDS)
    if not work.passed:
        return
    work.compute(shear.COUNTED_SPACING if has_shear(work) else _CLOSE_SPACING)

    def suffices(area: int) -> bool:
        draft = work.draft()
        draft.state(a_sw, area)
        draft.state(s, work[s_lim])
        draft.compute(_LINK_AREA)
        return all(_face_holds(draft, face, simplified, None) for face in _faces())

    label = _("by trial: the least that passes the checks below, given enough bars")
    work.state(a_sw, _least(suffices, 1), label=label)


def _required_bars(simplified: bool, work: Worksheet) -> None:
    corners = work[A_corners]
    for face in _faces():
        area = _least(partial(_face_holds, work, face, simplified), int(corners))
        label = _("by trial: the least that passes the checks below")
        work.state(face.bars, max(area, corners), label=label if area > corners else None)


def _procedures(simplified: bool) -> dict[Quantity, Rule]:
    return {
        T_Rd: partial(_resistance, simplified),
        a_sw: partial(_required_links, simplified),
        A_s: partial(_required_bars, simplified),
    }


CHAPTER = Chapter(
    rules={
        **_procedures(simplified=False),
        **by_result(
            *common.COMMON_FORMULAS,
            Formula(q_sw1, f_ywd * A_sw1 / s, ref=equation("8.71")),
            Formula(T_Rdmax, 0.1 * f_cd * Min(b, h) ** 2 * Max(b, h), ref=equation("8.66")),
            Formula(
                A_s_side,
                (A_s + A_s2) / 2,
                why=_("No side bars are given, so half of each row works with a side face"),
                unconfirmed=True,
            ),
        ),
    },
    clauses={"torsion with shear": equation("8.79")},
    symbols={
        "T_Ed": "T", "T_Rd": "T_ult", "T_Rdmax": "T_max", "A_sw1": "A_sw_1", "q_sw1": "q_sw_1",
        "x_eff": "x", "xi_eff_lim": "xi_R", "T_0_bottom": "T_0_b", "T_0_top": "T_0_t",
        "T_0_side": "T_0_s", "T_struts": "T_max_Q", "T_bending": "T_M", "T_shear": "T_Q",
    },
    methods={
        "simplified": Chapter(
            rules={**shear.SIMPLIFIED.rules, **_procedures(simplified=True)},
            symbols=shear.SIMPLIFIED.symbols,
        )
    },
)  # fmt: skip
