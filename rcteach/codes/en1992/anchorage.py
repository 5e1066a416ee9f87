"""Bond, anchorage, laps and bends under EN 1992-1-1, section 8."""

from functools import cache

import sympy

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.choices import value_for_concrete
from rcteach.codes.contracts import anchorage as a
from rcteach.codes.contracts.anchorage import A_bar, c_d, l_b_rqd
from rcteach.codes.materials import Form
from rcteach.codes.quantities import diameter, f_cd, f_ck, f_ctd, f_ctk, f_ctm
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.algebra import product
from rcteach.derivation.units import MPa, ratio
from rcteach.errors import bad_input
from rcteach.text import Text, _

alpha_1 = Quantity("alpha_1", ratio, _("Factor for the shape of the bar's end"))
alpha_2 = Quantity("alpha_2", ratio, _("Factor for the cover"))
alpha_3 = Quantity("alpha_3", ratio, _("Factor for confinement by links"))
alpha_4 = Quantity("alpha_4", ratio, _("Factor for a welded cross bar"))
alpha_5 = Quantity("alpha_5", ratio, _("Factor for pressure across the bar"))
alpha_235 = Quantity("alpha_235", ratio, _("The factors for confinement together"))
lambda_links = Quantity("lambda_links", ratio, _("Links beyond the least, per bar area"), "lambda")
f_ctd_max = Quantity("f_ctd_max", MPa, _("Tensile strength of C60/75, the most that bond may use"))
f_cd_max = Quantity("f_cd_max", MPa, _("Design strength of C55/67, the most that a bend may use"))

_LARGEST_ORDINARY_BAR = 32
_FACTORS = _("EN 1992-1-1, Table 8.2")
_BOND, _LENGTH = Text("EN 1992-1-1, 8.4.2"), Text("EN 1992-1-1, 8.4.4")
_LAP, _LAP_LAYOUT = Text("EN 1992-1-1, 8.7.3"), Text("EN 1992-1-1, 8.7.2")

_POOR_BOND = Slip({a.eta_position: 1}, _("Poor bond conditions lower the bond strength"))
_BOND_SLIPS = [
    Slip({f_ctd: f_ctm}, _("Use the design tensile strength, not the mean")),
    Slip({f_ctd: f_ctk}, _("The partial factor $gamma_c$ is missing")),
]
_BOND_STRENGTH = {
    (strength, bond): Formula(
        a.f_bd, a.eta_position * a.eta_size * a.eta_surface * strength, ref=_BOND, slips=slips
    )
    for strength in (f_ctd, f_ctd_max)
    for bond, slips in (("good", _BOND_SLIPS), ("poor", [_POOR_BOND, *_BOND_SLIPS]))
}
_THICK_BAR = Formula(a.eta_size, (132 - diameter) / 100, ref=_BOND, empirical=True)


def _bond_strength(work: Worksheet) -> None:
    steel = work.chosen["steel"]
    if steel.form is Form.STRAND:
        raise bad_input("steel", steel.name, _("a strand is anchored by its transfer length."))
    too_brittle = work[f_ck] > 60
    if too_brittle:
        work.state(f_ctd_max, value_for_concrete(work, f_ctd, 60), ref=_BOND)
    work.compute(_BOND_STRENGTH[f_ctd_max if too_brittle else f_ctd, work.chosen["bond"]])


def _position(work: Worksheet) -> None:
    work.state(a.eta_position, 1 if work.chosen["bond"] == "good" else 0.7, ref=_BOND)


def _size(work: Worksheet) -> None:
    if work[diameter] > _LARGEST_ORDINARY_BAR:
        work.compute(_THICK_BAR)
    else:
        work.state(a.eta_size, 1, ref=_BOND)


def _surface(work: Worksheet) -> None:
    steel = work.chosen["steel"]
    if steel.form is Form.PLAIN:
        raise bad_input("steel", steel.name, _("EN 1992-1-1 has no rule here for plain bars."))
    work.state(a.eta_surface, 2.25, ref=_BOND, label=_("ribbed bar"))


def _factor(result: Quantity, value: sympy.Expr) -> Formula:
    slips = [Slip(value, _("This factor stays between 0.7 and 1"))]
    return Formula(result, Min(Max(value, 0.7), 1), ref=_FACTORS, empirical=True, slips=slips)


_COVER = {
    "straight": _factor(alpha_2, 1 - 0.15 * (c_d - diameter) / diameter),
    "bent": _factor(alpha_2, 1 - 0.15 * (c_d - 3 * diameter) / diameter),
}
_LINKS = _factor(alpha_3, 1 - a.K * lambda_links)
_PRESSURE = _factor(alpha_5, 1 - 0.04 * a.pressure)
_SPARE_LINKS = {
    a.l_bd: Formula(lambda_links, (a.A_st - 0.25 * A_bar) / A_bar, ref=_FACTORS),
    a.l_0: Formula(lambda_links, (a.A_st - a.utilisation * A_bar) / A_bar, ref=_LAP),
}
_HOOK_HELPS = Check(
    "hook_helps",
    c_d > 3 * diameter,
    why=_("Is there enough concrete beside the bend?"),
    yes=_("The bend shortens the anchorage"),
    no=_("The bend could split the cover, so it earns nothing"),
    ref=_FACTORS,
)


@cache
def _confinement(factors: tuple[Quantity, ...]) -> Formula:
    return Formula(alpha_235, Max(product(*factors), 0.7), ref=_LENGTH)


def _tension_factors(work: Worksheet, length: Quantity) -> list[Quantity]:
    """Only the factors that the inputs speak of; any other is 1."""
    shape, factors, confining = work.chosen["shape"], [], []
    if c_d in work:
        if shape == "bent":
            work.state(alpha_1, 0.7 if work.decide(_HOOK_HELPS) else 1, ref=_FACTORS)
            factors.append(alpha_1)
        confining.append(_COVER[shape])
    else:
        work.note(_("Without $c_d$, nothing is taken off for the cover or for a bend."))
    if a.A_st in work:
        work.compute(_SPARE_LINKS[length])
        confining.append(_LINKS)
    if a.pressure in work:
        confining.append(_PRESSURE)
    work.write(*confining)
    results = tuple(formula.result for formula in confining)
    if len(results) < 2:
        return [*factors, *results]
    work.compute(_confinement(results))
    return [*factors, alpha_235]


def _factors(work: Worksheet, length: Quantity) -> tuple[Quantity, ...]:
    if work.chosen["force"] == "tension":
        factors = _tension_factors(work, length)
    else:
        work.note(_("In compression, bends, cover, links and pressure do not shorten the length."))
        factors = []
    if work.chosen.get("welded"):
        work.state(alpha_4, 0.7, ref=_FACTORS)
        factors.append(alpha_4)
    return tuple(factors)


@cache
def design_length(result: Quantity, least: Quantity, factors: tuple[Quantity, ...]) -> Formula:
    needed = product(*factors, l_b_rqd)
    slips = [
        Slip(least, _("The least length is only a floor: take the larger of the two")),
        Slip({a.alpha_lap: 1}, _("A lap is longer than an anchorage: $alpha_lap$ is missing")),
    ]
    return Formula(result, Max(needed, least), clause=result.name, slips=slips)


_LEAST = {
    force: Formula(a.l_b_min, Max(share * l_b_rqd, 10 * diameter, 100), ref=_LENGTH, empirical=True)
    for force, share in (("tension", 0.3), ("compression", 0.6))
}


def _anchorage(work: Worksheet) -> None:
    factors = _factors(work, a.l_bd)
    work.write(_LEAST[work.chosen["force"]], design_length(a.l_bd, a.l_b_min, factors))


def _lap(work: Worksheet) -> None:
    if work[diameter] > _LARGEST_ORDINARY_BAR:
        work.warn(_("Bars thicker than 32 mm have further rules, and are better not lapped."))
    factors = _factors(work, a.l_0)
    work.need(a.alpha_lap, a.l_0_min)
    work.compute(design_length(a.l_0, a.l_0_min, (*factors, a.alpha_lap)))


_MANDREL = {
    times: Formula(a.mandrel_bar, times * diameter, ref=_("EN 1992-1-1, Table 8.1N"))
    for times in (4, 7)
}
_BEARING = {
    strength: Formula(
        a.mandrel_concrete,
        a.F_bt * (1 / a.a_b + 1 / (2 * diameter)) / strength,
        ref=_("EN 1992-1-1, eq. 8.1"),
    )
    for strength in (f_cd, f_cd_max)
}


def _bearing(work: Worksheet) -> None:
    too_brittle = work[f_ck] > 55
    if too_brittle:
        work.state(f_cd_max, value_for_concrete(work, f_cd, 55), ref=Text("EN 1992-1-1, 8.3"))
    work.compute(_BEARING[f_cd_max if too_brittle else f_cd])


CHAPTER = Chapter(
    rules={
        a.f_bd: _bond_strength,
        a.eta_position: _position,
        a.eta_size: _size,
        a.eta_surface: _surface,
        a.l_bd: _anchorage,
        a.l_0: _lap,
        a.mandrel_bar: lambda work: work.compute(_MANDREL[4 if work[diameter] <= 16 else 7]),
        a.mandrel_concrete: _bearing,
        **by_result(
            Formula(
                a.alpha_lap,
                Min(Max(sqrt(a.lapped / 25), 1), 1.5),
                ref=_LAP,
                empirical=True,
                slips=[Slip(sqrt(a.lapped / 25), _("This factor stays between 1 and 1.5"))],
            ),
            Formula(
                a.l_0_min,
                Max(0.3 * a.alpha_lap * l_b_rqd, 15 * diameter, 200),
                ref=_LAP,
                empirical=True,
            ),
            Formula(a.gap_max, Min(4 * diameter, 50), ref=_LAP_LAYOUT, empirical=True),
            Formula(
                a.gap_min, Max(2 * diameter, 20), ref=_LAP_LAYOUT, empirical=True, unconfirmed=True
            ),
            Formula(a.stagger, 2 * (0.65 * a.l_0), ref=_LAP),
        ),
    },
    clauses={"l_bd": _LENGTH, "l_0": _LAP},
    symbols={"alpha_lap": "alpha_6"},
    ignores=[a.saving],
)
