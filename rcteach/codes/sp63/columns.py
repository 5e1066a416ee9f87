"""Columns under SP 63: the accidental eccentricity, the factor η and the shortcut with φ."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import columns as c
from rcteach.codes.contracts.columns import M_02, e_0, e_i, l_0, magnifier, y_s
from rcteach.codes.lookup import look_up
from rcteach.codes.quantities import A_c, E_cm, E_s, M_Ed, N_Ed, b, d, h, phi
from rcteach.codes.sp63.round_sections import round_resistance, round_share
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import Operand
from rcteach.derivation.units import percent, ratio
from rcteach.errors import bad_input, options
from rcteach.text import _

phi_l = Quantity("phi_l", ratio, _("Factor for the sustained part of the load"))
delta_e = Quantity("delta_e", ratio, _("Relative eccentricity"))
K_c = Quantity("K_c", ratio, _("Share of the concrete's stiffness left by cracks and creep"), "k_b")
mu_min = Quantity("mu_min", percent, _("Minimum steel ratio at each face"))

_ENDS = {
    "pinned": 1, "cantilever": 2, "fixed-pinned": 0.7, "flexible-pinned": 0.9,
    "fixed": 0.5, "flexible": 0.8, "fixed-pinned-drift": 1.5, "flexible-pinned-drift": 2,
    "fixed-drift": 0.8, "flexible-drift": 1.2,
}  # fmt: skip
_SHORT_UP_TO = 14


def _length_factor(work: Worksheet) -> None:
    ends = work.chosen["ends"]
    if ends not in _ENDS:
        rule = _("this code has no rule for such ends. {hint}")
        raise bad_input("ends", ends, rule.fill(hint=options("", _ENDS)))
    work.state(c.beta_l, _ENDS[ends], ref=clause("8.1.17"))


# Lengths are in metres, and the 10 is in millimetres.
_ACCIDENTAL = {
    given: Formula(
        e_i,
        Max(1000 * (c.length if given else l_0) / 600, h / 30, 10),
        why="" if given else _("Accidental eccentricity; the member's length is taken as $l_0$"),
        clause="imperfection",
        empirical=True,
    )
    for given in (True, False)
}
_INITIAL = {
    True: Formula(
        e_0,
        abs(M_02) / N_Ed + e_i,
        why=_("In a statically determinate structure the two eccentricities add"),
        clause="imperfection",
        slips=[Slip({e_i: 0}, _("Add the accidental eccentricity"))],
    ),
    False: Formula(
        e_0,
        Max(abs(M_02) / N_Ed, e_i),
        why=_("In a statically indeterminate structure the larger eccentricity counts"),
        clause="imperfection",
    ),
}


def _duration_formula(arm: Operand) -> Formula:
    share = (abs(c.M_long) + c.N_long * arm) / (abs(M_02) + N_Ed * arm)
    why = _("The sustained share of the moment about the least compressed side")
    return Formula(phi_l, Min(1 + share, 2), why=why, clause="stiffness")


_DURATION = {True: _duration_formula(y_s), False: _duration_formula(h / 2)}


def _duration(work: Worksheet) -> None:
    if c.N_long in work or c.M_long in work:
        work.compute(_DURATION[y_s in work])
    else:
        label = _("the whole load is taken as sustained")
        work.state(phi_l, 2, ref=work.rules.cite("stiffness"), label=label)


_STIFFNESS = {
    reinforced: Formula(
        c.EI,
        K_c * E_cm * c.I_c + (0.7 * E_s * c.I_s if reinforced else 0),
        clause="stiffness",
        slips=[
            Slip({K_c: 1}, _("Cracks and creep leave only a share of the concrete's stiffness")),
            Slip({c.I_s: 0}, _("The bars add to the stiffness")),
        ],
    )
    for reinforced in (True, False)
}
_LEAST_STEEL = {
    True: Formula(c.A_tot_min, 2 * mu_min * b * d, clause="column steel"),
    False: Formula(c.A_tot_min, 2 * mu_min * A_c, clause="column steel"),
}


def _least_ratio(work: Worksheet) -> None:
    held = min(max(work[c.slenderness], 17), 87)
    look_up(work, mu_min, {17: 0.1, 87: 0.25}, held, clause("10.3.6"))


CHAPTER = Chapter(
    rules={
        c.beta_l: _length_factor,
        c.lambda_lim: lambda work: work.state(c.lambda_lim, _SHORT_UP_TO, ref=clause("8.1.2")),
        c.lambda_max: lambda work: work.state(
            c.lambda_max, 120, ref=clause("10.2.2"), label=_("for the columns of buildings")
        ),
        e_i: lambda work: work.compute(_ACCIDENTAL[c.length in work]),
        e_0: lambda work: work.compute(_INITIAL[bool(work.chosen.get("determinate"))]),
        phi_l: _duration,
        c.EI: lambda work: work.compute(_STIFFNESS[c.I_s in work]),
        mu_min: _least_ratio,
        c.A_tot_min: lambda work: work.compute(_LEAST_STEEL[d in work]),
        c.xi_cir: round_share,
        c.M_Rd: round_resistance,
        **by_result(
            Formula(delta_e, Min(Max(e_0 / h, 0.15), 1.5), clause="stiffness"),
            Formula(K_c, 0.15 / (phi_l * (0.3 + delta_e)), clause="stiffness"),
            Formula(magnifier, 1 / (1 - N_Ed / c.N_B), clause="magnifier"),
            Formula(c.M_0Ed, N_Ed * e_0),
            Formula(M_Ed, magnifier * c.M_0Ed),
        ),
    },
    clauses={
        "imperfection": clause("8.1.7"),
        "stiffness": clause("8.1.15"),
        "magnifier": equation("8.14"),
        "buckling": equation("8.15"),
        "column": clause("8.1.14"),
        "small eccentricity": equation("8.13"),
        "column steel": clause("10.3.6"),
    },
    symbols={
        "I_c": "I", "A_c": "A", "e_i": "e_a", "EI": "D", "N_B": "N_cr", "magnifier": "eta",
        "M_02": "M_0", "M_0Ed": "M_0a", "N_Rd": "N_ult", "N_Rd_max": "N_ult_0",
        "D": "D_cir", "e_s1": "e", "M_Ed1": "M_s", "M_Rd1": "M_s_ult",
    },
    ignores=[c.M_01, c.phi_ef, phi, c.k_1, c.k_2],
    lacks=[c.A_tot_max],
)  # fmt: skip
