"""The ratio of span to depth below which no deflection is calculated: EN 1992-1-1, 7.4.2."""

from functools import cache

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.deflection import span
from rcteach.codes.contracts.span_depth import A_s_req, ratio_max, rho, rho_2
from rcteach.codes.en1992 import equation
from rcteach.codes.quantities import A_s, b, b_f, f_ck, f_yk
from rcteach.derivation import Check, Formula, Min, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.algebra import product
from rcteach.derivation.units import ratio
from rcteach.text import Text, _

rho_0 = Quantity("rho_0", ratio, _("Reference steel ratio"))
basic = Quantity("ratio_basic", ratio, _("Basic ratio for a simple span"), "lambda_0")
K = Quantity("K", ratio, _("Factor for the structural system"))
k_stress = Quantity("k_stress", ratio, _("Factor for the stress in the steel"), "k_s")
k_flange = Quantity("k_flange", ratio, _("Factor for a wide flange"), "k_f")
k_span = Quantity("k_span", ratio, _("Factor for a long span under brittle partitions"), "k_l")

_SYSTEMS = {"simple": 1, "end": 1.3, "interior": 1.5, "flat": 1.2, "cantilever": 0.4}
_WIDE_FLANGE, _DOUBTFUL_RATIO = 3, 40

_REFERENCE = Formula(rho_0, sqrt(f_ck) / 1000, clause="span depth", empirical=True)
_IS_LIGHT = Check(
    "lightly_reinforced",
    rho <= rho_0,
    why=_("Is the member lightly reinforced?"),
    yes=_("It is: the concrete between the cracks adds much stiffness"),
    no=_("It is not"),
)
_IN_PERCENT = Slip({rho: 100 * rho}, _("Put in $rho$ as a plain ratio, not in per cent"))
_LIGHT = Formula(
    basic,
    11 + 1.5 * sqrt(f_ck) * rho_0 / rho + 3.2 * sqrt(f_ck) * (rho_0 / rho - 1) ** 1.5,
    ref=equation("7.16a"),
    empirical=True,
    slips=[Slip(11 + 1.5 * sqrt(f_ck) * rho_0 / (100 * rho), _IN_PERCENT.message)],
)
_HEAVY, _DOUBLY = (
    Formula(basic, 11 + rest, ref=equation("7.16b"), empirical=True, slips=[_IN_PERCENT])
    for rest in (
        1.5 * sqrt(f_ck) * rho_0 / rho,
        1.5 * sqrt(f_ck) * rho_0 / (rho - rho_2) + sqrt(f_ck) * sqrt(rho_2 / rho_0) / 12,
    )
)
_STRESS = {
    provided: Formula(
        k_stress,
        500 * A_s / (f_yk * A_s_req) if provided else 500 / f_yk,
        clause="span depth",
        empirical=True,
    )
    for provided in (False, True)
}
_LONG_SPAN = {
    flat: Formula(k_span, Min((8.5 if flat else 7) / span, 1), clause="span depth", empirical=True)
    for flat in (False, True)
}


@cache
def _with_factors(*factors: Quantity) -> Formula:
    return Formula(
        ratio_max,
        product(basic, *factors),
        slips=[Slip({K: 1}, _("The factor $K$ for the structural system is missing"))],
    )


def _greatest_ratio(work: Worksheet) -> float:
    work.compute(_REFERENCE)
    formula = _LIGHT if work.decide(_IS_LIGHT) else _DOUBLY if rho_2 in work else _HEAVY
    if work.compute(formula) > _DOUBTFUL_RATIO:
        work.warn(_("Here the formula grows without bound. Calculate the deflection instead."))
    system = work.chosen["system"]
    work.state(K, _SYSTEMS[system], ref=_("EN 1992-1-1, Table 7.4N"))
    work.compute(_STRESS[A_s in work])
    if work.get(b_f, 0) > _WIDE_FLANGE * work[b]:
        work.state(k_flange, 0.8, ref=work.rules.cite("span depth"))
    if work.chosen["partitions"]:
        work.compute(_LONG_SPAN[system == "flat"])
    factors = (each for each in (K, k_stress, k_flange, k_span) if each in work)
    return work.compute(_with_factors(*factors))


CHAPTER = Chapter(
    rules={ratio_max: _greatest_ratio}, clauses={"span depth": Text("EN 1992-1-1, 7.4.2")}
)
