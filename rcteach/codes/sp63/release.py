"""Strength at release, 9.2.10 to 9.2.12: the member as a column that its own tendons load.

The bottom is the compressed side here, and the top bars are in tension.
"""

from functools import cache

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Rule, by_result
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.prestress import N_p, b_f2, h_f2
from rcteach.codes.quantities import A_s, A_s2, b, d, d_2, f_yd, h
from rcteach.codes.sp63.tables import by_class, clause, equation, table
from rcteach.derivation import Check, Eq, Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import MPa, kN, mm, ratio
from rcteach.text import _

R_b_p = Quantity("R_b_p", MPa, _("Design strength of the concrete at transfer"))
R_sc_p = Quantity("R_sc_p", MPa, _("Stress in the bottom bars as the young concrete crushes"))
h_0p = Quantity("h_0p", mm, _("Height of the top bars above the bottom face"))
xi_R = Quantity("xi_R", ratio, _("Limiting relative depth of the stress block"))
x_p = Quantity("x_p", mm, _("Height of the compressed zone above the bottom face"), "x")
N_f = Quantity("N_f", kN, _("Force in the flange overhangs"))

_SHED = 330  # MPa: the steel's share of the concrete's strain at crushing

_TOP_BARS_YIELD = Check(
    "top_bars_yield",
    x_p <= xi_R * h_0p,
    why=_("Do the top bars yield?"),
    yes=_("The top bars yield"),
    no=_("The top bars stay elastic: their stress falls as the zone grows"),
)
_WITHIN_SECTION = Formula(x_p, h, why=_("The whole section is compressed"))


class _Equilibrium:
    def __init__(self, width: Quantity, overhangs: bool, has_bottom_bars: bool) -> None:
        bars = R_sc_p * A_s if has_bottom_bars else 0
        flange = N_f if overhangs else 0
        resisted = R_b_p * width * x_p + flange + bars
        self.at_yield = Formula.solved_from(
            Eq(resisted, N_p + f_yd * A_s2),
            x_p,
            why=_("The concrete balances the tendons and the yielding top bars"),
            ref=equation("9.20"),
        )
        self.elastic = Formula(
            x_p,
            (N_p + f_yd * A_s2 * (1 + xi_R) / (1 - xi_R) - flange - bars)
            / (R_b_p * width + 2 * f_yd * A_s2 / (h_0p * (1 - xi_R))),
            ref=equation("9.21"),
        )
        self.resistance = Formula(
            p.M_R0,
            R_b_p * width * x_p * (h_0p - x_p / 2) + flange * (h_0p - h_f2 / 2) + bars * (d - d_2),
            ref=equation("9.18"),
        )


_equilibrium = cache(_Equilibrium)


@cache
def _in_flange(bars: Operand) -> Check:
    return Check(
        "in_flange",
        N_p <= R_b_p * b_f2 * h_f2 - f_yd * A_s2 + bars,
        why=_("Does the compression zone stay within the flange?"),
        yes=_("It stays in the bottom flange"),
        no=_("It reaches the web: the overhangs are counted separately"),
        ref=equation("9.22"),
    )


def _resistance(work: Worksheet) -> None:
    has_bottom_bars = work.get(A_s, 0) > 0
    flanged = b_f2 in work
    in_flange = flanged and work.decide(_in_flange(R_sc_p * A_s if has_bottom_bars else 0))
    steps = _equilibrium(b_f2 if in_flange else b, flanged and not in_flange, has_bottom_bars)
    if work.compute(steps.at_yield) < 0:
        work.state(x_p, 0, label=_("the bottom bars alone carry the force"))
    if not work.decide(_TOP_BARS_YIELD) and work.compute(steps.elastic) > work[h]:
        work.compute(_WITHIN_SECTION)
    work.compute(steps.resistance)


RULES: dict[Quantity, Rule] = {
    R_b_p: by_class(R_b_p, "R_b", table("6.8"), p.f_cp, "B"),
    p.M_R0: _resistance,
    **by_result(
        Formula(
            N_p,
            Max(1.1 * p.sigma_pm0 - _SHED, 0) * p.A_p / 1000,
            why=_(
                "Prestress harms here, so it is raised by a tenth; shortening sheds 330 MPa of it"
            ),
            ref=equation("9.17"),
            empirical=True,
            slips=[
                Slip(
                    1.1 * p.sigma_pm0 * p.A_p / 1000,
                    _("The tendon sheds stress as the concrete shortens"),
                )
            ],
        ),
        Formula(p.M_p, N_p * (p.d_p - d_2) - p.M_g, ref=equation("9.19")),
        Formula(R_sc_p, Min(f_yd, _SHED), ref=clause("9.2.10"), empirical=True),
        Formula(h_0p, h - d_2),
        Formula(xi_R, 0.8 / (1 + f_yd / (q.E_s * 0.003)), ref=equation("8.1")),
        Formula(N_f, R_b_p * (b_f2 - b) * h_f2),
    ),
}
