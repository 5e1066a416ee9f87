"""Short corbels (annex Zh)."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts.connections import A_sw, F_t, H_Ed, V_Rd, l_1, l_sup, s_w
from rcteach.codes.quantities import E_cm, E_s, V_Ed, b, d, f_cd, f_ctd
from rcteach.codes.shared.corbel import PRESSURE, TIE_AREA, bearing_holds, strut_holds
from rcteach.codes.sp63.annexes import annex
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.units import kN, mm, ratio
from rcteach.errors import bad_input
from rcteach.text import _

l_eff = Quantity("l_eff", mm, _("Length of bearing that loads the strut"), "l_sup_ef")
sin2_theta = Quantity("sin2_theta", ratio, _("Slope of the strut, sin²θ"), "k_s")
mu_w = Quantity("mu_w", ratio, _("Ratio of the horizontal links"))
V_strut = Quantity("V_strut", kN, _("Force that crushes the strut"), "Q_c")
V_least = Quantity("V_least", kN, _("Lower bound of the resistance"), "Q_min")
V_most = Quantity("V_most", kN, _("Upper bound of the resistance"), "Q_max")

_REF = annex("Zh", 1)
_BARE_STRUT = 0.8 * f_cd * b * l_eff * sin2_theta
_STRUT = {
    False: Formula(V_strut, _BARE_STRUT, ref=_REF),
    True: Formula(V_strut, _BARE_STRUT * (1 + 5 * E_s / E_cm * mu_w), ref=_REF),
}
BEARING_LENGTH = {
    False: Formula(l_eff, l_sup),
    True: Formula(l_eff, 2 * l_sup / 3, why=_("A loose beam bears on two thirds of its seat")),
}
_STRUT_HOLDS = strut_holds(V_Ed <= V_Rd)
_BEARING_HOLDS = bearing_holds(f_cd)
_TIE = Formula(F_t, V_Ed * l_1 / d, ref=annex("Zh", 2))


def check_strut(work: Worksheet) -> None:
    if work[l_1] > 0.9 * work[d]:
        work.warn(
            _(
                "The reach is more than 0.9$d$, so this is no short corbel. "
                "Check it as a cantilever."
            )
        )
    work.require(_BEARING_HOLDS)
    work.write(_STRUT[A_sw in work], _STRUT_HOLDS)
    work.heading(_("The tie"))


def _hinged(work: Worksheet) -> None:
    if work[H_Ed]:
        raise bad_input(H_Ed.name, work[H_Ed], _("this code's corbel takes no horizontal force."))
    work.compute(BEARING_LENGTH[bool(work.chosen["loose"])])
    check_strut(work)
    work.compute(_TIE)


CHAPTER = Chapter(
    rules={
        **by_result(
            PRESSURE,
            TIE_AREA,
            Formula(sin2_theta, d**2 / (d**2 + l_1**2), ref=_REF),
            Formula(mu_w, A_sw / (b * s_w), ref=_REF),
            Formula(V_least, 2.5 * f_ctd * b * d, ref=_REF),
            Formula(V_most, 3.5 * f_ctd * b * d, ref=_REF),
            Formula(
                V_Rd,
                Min(Max(V_strut, V_least), V_most),
                ref=_REF,
                slips=[Slip(V_strut, _("The strut's force must be kept within its two bounds"))],
            ),
        ),
        F_t: _hinged,
    },
    symbols={"V_Rd": "Q_ult", "F_t": "N_t"},
)
