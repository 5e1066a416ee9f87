"""The short-term stiffness of a beam with FRP bars, by interpolation and by SP 63's method."""

from typing import Annotated, cast

from rcteach.codes import Bars
from rcteach.codes.contracts.cracking import A_I, I_I, I_II, M, M_cr, f_ct_eff, x, x_I, zeta
from rcteach.codes.contracts.deflection import kappa_I, kappa_II, kappa_M
from rcteach.codes.contracts.frp import A_f, E_f
from rcteach.codes.en1992 import deflection as eurocode
from rcteach.codes.quantities import A_s2, E_cm, E_s, b, d, d_2, f_ck, h
from rcteach.codes.shared.elastic import tagged
from rcteach.codes.sp63.cracking import SHORT_TERM_STRAIN, eps_b1_red, psi_s, tension_stiffening
from rcteach.derivation import (
    Check,
    Derivation,
    Eq,
    Formula,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.algebra import Operand
from rcteach.derivation.charts import axis_title, spread
from rcteach.derivation.units import MPa, kNm2, mm, mm2, mm3, per_m, ratio
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart
from rcteach.errors import bad_input, require_less
from rcteach.members.common import beam
from rcteach.text import Text, _

s_f = Quantity("s_f", mm, _("Distance between two equal rows of FRP bars"))
alpha_f = Quantity("alpha_f", ratio, _("Modular ratio of the FRP"))
alpha_s = Quantity("alpha_s", ratio, _("Modular ratio of the top steel"))
A_r = Quantity("A_r", mm2, _("Transformed area of all the bars"))
S_r = Quantity("S_r", mm3, _("First moment of that area about the top face"))
E_red = Quantity("E_red", MPa, _("Reduced modulus of the compressed concrete"))
sigma_f = Quantity("sigma_f", MPa, _("Stress in the lowest FRP bars"))
B_int = Quantity("B_int", kNm2, _("Stiffness by interpolation"))
B_sp = Quantity("B_sp", kNm2, _("Stiffness by the method of SP 63"))
kappa_sp = Quantity("kappa_sp", per_m, _("Curvature by the method of SP 63"))
r_B = Quantity("r_B", ratio, _("Deflection by SP 63 over that by interpolation"))

_MEAN = cast(Formula, eurocode.CHAPTER.rules[kappa_M])


def _bars(tag: str, modulus: Operand, stiffening: Operand, top: bool) -> list[Formula]:
    polymer, steel, area, moment = (tagged(each, tag) for each in (alpha_f, alpha_s, A_r, S_r))
    as_steel = Slip(200_000 / modulus, _("These bars are not steel: use $E_f$"))
    return [
        Formula(polymer, E_f / (stiffening * modulus), slips=[as_steel] * (not tag)),
        *[Formula(steel, E_s / modulus)] * top,
        Formula(area, polymer * A_f + (steel * A_s2 if top else 0)),
        Formula(moment, polymer * A_f * d + (steel * A_s2 * d_2 if top else 0)),
    ]


class _Steps:
    """For a beam with or without top steel, and with one row of bars or two."""

    def __init__(self, top: bool, rows: bool) -> None:
        self._top, self._spread = top, s_f**2 / 4 if rows else 0
        self.whole = [
            *_bars("", E_cm, 1, top),
            Formula(A_I, b * h + A_r),
            Formula(x_I, (b * h**2 / 2 + S_r) / A_I),
            Formula(I_I, b * h**3 / 12 + b * h * (x_I - h / 2) ** 2 + self._of_bars("", x_I)),
            Formula(M_cr, f_ct_eff * I_I / (h - x_I)),
        ]
        self.interpolated = [
            *self._cracked(""),
            Formula(sigma_f, alpha_f * M * (d + (s_f / 2 if rows else 0) - x) / I_II),
            Formula(zeta, 1 - (M_cr / M) ** 2),
            Formula(kappa_I, M / (E_cm * I_I)),
            Formula(kappa_II, M / (E_cm * I_II)),
            _MEAN,
            Formula(B_int, M / kappa_M),
        ]
        self.reduced = [
            Formula(E_red, f_ck / eps_b1_red),
            *_bars("sp", E_red, psi_s, top),
            *self._cracked("sp"),
            Formula(B_sp, E_red * tagged(I_II, "sp")),
            Formula(kappa_sp, M / B_sp),
            Formula(r_B, B_int / B_sp),
        ]

    def _of_bars(self, tag: str, axis: Quantity) -> Operand:
        top = tagged(alpha_s, tag) * A_s2 * (axis - d_2) ** 2 if self._top else 0
        return tagged(alpha_f, tag) * A_f * ((d - axis) ** 2 + self._spread) + top

    def _cracked(self, tag: str) -> list[Formula]:
        axis, area, moment, inertia = (tagged(each, tag) for each in (x, A_r, S_r, I_II))
        return [
            Formula.solved_from(Eq(b * axis**2 / 2, moment - area * axis), axis, root="larger"),
            Formula(inertia, b * axis**3 / 3 + self._of_bars(tag, axis)),
        ]


_MOMENT, _TOP_DEPTH = M, d_2  # the inputs hide these names
_STEPS = {(top, rows): _Steps(top, rows) for top in (False, True) for rows in (False, True)}
_CRACKED = Check(
    "cracked",
    M_cr < M,
    why=_("Has the section cracked?"),
    yes=_("yes"),
    no=_("The section is whole, so neither method for a cracked one applies"),
)


def _picture(work: Derivation) -> Picture | None:
    if not work["cracked"]:
        return None
    moments = spread(work["M_cr"] * 1.0001, 1.1 * work["M"], 30)
    found = work.varied("M", moments, ["kappa_M", "kappa_sp"])
    whole = [(0.0, 0.0), (work["kappa_I"] * work["M_cr"] / work["M"], work["M_cr"])]
    curves = [
        Curve([*whole, *((size, moment) for moment, size in found[name])], label)
        for name, label in (("kappa_M", _("Interpolation")), ("kappa_sp", _("Method of SP 63")))
    ]
    across = Text("$kappa$, {unit}").fill(unit=per_m.label)
    return line_chart(curves, across, axis_title(M), (work["kappa_M"], work["M"]))


@calculation(
    _("Stiffness of a beam with FRP bars, by two methods"),
    results=[M_cr, B_int, B_sp, sigma_f],
    example={
        "M": 7, "b": 100, "h": 180, "d": 140, "A_f": "4Ø8", "s_f": 30, "E_f": 45_200,
        "A_s2": "2Ø6", "d_2": 25, "E_cm": 31_000, "f_ct_eff": 2.6, "f_ck": 25,
    },
    picture=_picture,
)  # fmt: skip
def frp_stiffness(
    work: Worksheet,
    *,
    M: Annotated[float, Number(M, (1, 12), plausible=(0.1, 5000))],
    b: beam.Width,
    h: beam.OverallDepth,
    d: beam.EffectiveDepth,
    A_f: Annotated[float, Bars(A_f, (50, 600))],
    s_f: Annotated[float, Number(s_f, (0, 60), least=0)] = 0,
    E_f: Annotated[float, Number(E_f, (40_000, 200_000))],
    A_s2: beam.CompressionSteel | None = None,
    d_2: beam.CompressionSteelDepth | None = None,
    E_cm: Annotated[float, Number(E_cm, (20_000, 45_000))],
    f_ct_eff: Annotated[float, Number(f_ct_eff, (1, 4.5))],
    f_ck: Annotated[float, Number(f_ck, (12, 50))],
) -> None:
    """A rectangle under a brief moment. `d` runs to the centroid of the FRP; `A_s2` is steel.

    Both methods take the same cracking moment, so that only their cracked stiffness differs.
    """
    require_less("d + s_f/2", d + s_f / 2, "h", h)
    if not A_f:
        raise bad_input("A_f", A_f, _("this must be greater than zero."))
    if A_s2:
        require_less("d_2", work[_TOP_DEPTH], "d", d)
        work.offer(E_s, 200_000)
    steps = _STEPS[bool(A_s2), bool(s_f)]
    work.write(_("The uncracked section"), *steps.whole)
    if not work.decide(_CRACKED):
        return
    work.write(_("Interpolation"), *steps.interpolated)
    work.heading(_("Method of SP 63"))
    tension_stiffening(work, psi_s, M_cr, _MOMENT)
    work.offer(eps_b1_red, SHORT_TERM_STRAIN)
    work.write(*steps.reduced)
