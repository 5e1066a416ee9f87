"""The course's second route to a crack width, from SNB 5.03.01: mean values, then a factor."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts.cracking import eps_sm, rho_eff, s_r, sigma_s, spacing, w_k, zeta
from rcteach.codes.en1992.cracking import WHOLE_RATIO, k_1, k_2
from rcteach.codes.quantities import E_s, b, diameter, h
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.units import mm, ratio
from rcteach.text import _

V_w = Quantity("V_w", ratio, _("Coefficient of variation of crack widths in tests"))
beta_95 = Quantity("beta_95", ratio, _("The width that 95 % of cracks stay below, over the mean"))
beta_w = Quantity("beta_w", ratio, _("Ratio of the design crack width to the mean"))
w_m = Quantity("w_m", mm, _("Mean crack width"))

_SNB = _("SNB 5.03.01, as the course gives it")
_FRACTILE = Formula(beta_95, 1 + 1.64 * V_w)
_UNDER_RESTRAINT = Formula(
    beta_w, Min(Max(1.3 + 0.4 * (Min(b, h) - 300) / 500, 1.3), 1.7), ref=_SNB, empirical=True
)
_MEAN_SPACING = Formula(
    s_r,
    50 + 0.25 * k_1 * k_2 * diameter / rho_eff,
    why=_("Mean crack spacing"),
    ref=_SNB,
    empirical=True,
    slips=[WHOLE_RATIO],
)


def _mean_spacing(work: Worksheet) -> float:
    if spacing in work:
        work.note(_("On this route the spacing of the bars plays no part."))
    return work.compute(_MEAN_SPACING)


def _scatter(work: Worksheet) -> float:
    if work.chosen.get("restraint"):
        return work.compute(_UNDER_RESTRAINT)
    work.state(V_w, 0.4)
    work.compute(_FRACTILE)
    return work.state(beta_w, 1.7, ref=_SNB)


_ROUTE = Chapter(
    rules={
        s_r: _mean_spacing,
        beta_w: _scatter,
        **by_result(
            Formula(eps_sm, zeta * sigma_s / E_s, ref=_SNB, unconfirmed=True),
            Formula(w_m, s_r * eps_sm),
            Formula(
                w_k,
                w_m * beta_w,
                ref=_SNB,
                slips=[Slip(w_m, _("That is the mean width: the widest cracks are wider"))],
            ),
        ),
    },
    symbols={"s_r": "s_rm", "eps_sm": "eps_sm"},
)

CHAPTER = Chapter(methods={"snb": _ROUTE})
