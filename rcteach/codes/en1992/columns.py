"""Columns under EN 1992-1-1: slenderness, imperfection and the method of nominal stiffness."""

import itertools

from rcteach.codes.chapters import Chapter, Parameter, by_result
from rcteach.codes.contracts import columns as c
from rcteach.codes.contracts.columns import M_01, M_02, e_0, e_i, k_1, k_2, magnifier, phi_ef
from rcteach.codes.quantities import A_c, E_cd, E_cm, E_s, M_Ed, N_Ed, f_cd, f_ck, f_yd, h, phi
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.algebra import Operand, product
from rcteach.derivation.units import kNm, mm, ratio
from rcteach.errors import InputError, bad_input, options
from rcteach.text import Text, _

n_rel = Quantity("n_rel", ratio, _("Relative axial force"), "n_N")
omega_s = Quantity("omega_s", ratio, _("Mechanical reinforcement ratio"))
r_m = Quantity("r_m", ratio, _("Ratio of the end moments"))
A = Quantity("A", ratio, _("Factor for creep"))
B = Quantity("B", ratio, _("Factor for the steel"))
C = Quantity("C", ratio, _("Factor for the shape of the moment diagram"))
k_f = Quantity("k_f", ratio, _("Stiffness factor for the concrete's class"))
k_n = Quantity("k_n", ratio, _("Stiffness factor for the axial force and slenderness"))
K_c = Quantity("K_c", ratio, _("Share of the concrete's stiffness left by cracks and creep"))
M_0e = Quantity("M_0e", kNm, _("Equivalent constant moment"))
e_min = Quantity("e_min", mm, _("Least eccentricity"))
beta_M = Quantity("beta_M", ratio, _("Factor for the distribution of moments"), "beta")

_STIFFEST_END, _LEAST_RATIO = 0.1, 0.002
_IDEAL_ENDS = {"pinned": 1, "cantilever": 2, "fixed-pinned": 0.7, "fixed": 0.5, "fixed-sway": 1}


def _frame_factor(braced: bool, first: bool, second: bool) -> Formula:
    """An end with no flexibility given is a pin: the limit of the formula as k grows."""
    ends = [k for k, given in ((k_1, first), (k_2, second)) if given]
    rigid = 0.45 if braced else 1
    terms: list[Operand] = [*(1 + k / (rigid + k) for k in ends), *[2] * (2 - len(ends))]
    if braced:
        return Formula(c.beta_l, product(0.5, sqrt(product(*terms))), clause="braced")
    in_series = k_1 * k_2 / (k_1 + k_2) if first and second else ends[0]
    return Formula(c.beta_l, Max(sqrt(1 + 10 * in_series), product(*terms)), clause="unbraced")


_FRAME_FACTORS = {
    key: _frame_factor(*key) for key in itertools.product((True, False), repeat=3) if any(key)
}


def _length_factor(work: Worksheet) -> None:
    ends = work.chosen["ends"]
    if ends in _IDEAL_ENDS:
        for k in (k_1, k_2):
            if k in work:
                raise bad_input(k.name, work[k], _('this needs ends = "braced" or "unbraced".'))
        work.state(c.beta_l, _IDEAL_ENDS[ends], ref=work.rules.cite("ends"))
        return
    if ends not in ("braced", "unbraced"):
        rule = _("this code has no rule for such ends. {hint}")
        hint = options("", [*_IDEAL_ENDS, "braced", "unbraced"])
        raise bad_input("ends", ends, rule.fill(hint=hint))
    key = ends == "braced", k_1 in work, k_2 in work
    if not any(key):
        rule = _("with two pins an unbraced column is a mechanism. Give k_1 or k_2.")
        raise bad_input("ends", ends, rule)
    if min(work.get(k, _STIFFEST_END) for k in (k_1, k_2)) < _STIFFEST_END:
        work.warn(
            _("No real end is fully fixed: the code recommends a flexibility of 0.1 or more.")
        )
    work.compute(_FRAME_FACTORS[key])


_RATIO = Formula(
    r_m,
    M_01 / M_02,
    clause="lambda_lim",
    slips=[Slip(-M_01 / M_02, _("The ratio is negative if the ends stretch opposite faces"))],
)
_LIMIT_FACTORS = {
    A: (Formula(A, 1 / (1 + 0.2 * phi_ef), clause="lambda_lim"), 0.7),
    B: (Formula(B, sqrt(1 + 2 * omega_s), clause="lambda_lim"), 1.1),
    C: (Formula(C, 1.7 - r_m, clause="lambda_lim"), 0.7),
}
_LIMIT = Formula(c.lambda_lim, 20 * A * B * C / sqrt(n_rel), clause="lambda_lim")
_IMPERFECTION = Formula(e_i, c.l_0 / 400, clause="imperfection")
_FROM_IMPERFECTION = Formula(c.M_0Ed, N_Ed * e_i)


def _slenderness_limit(work: Worksheet) -> None:
    work.need(n_rel)
    if M_01 in work:
        if abs(work[M_02]) > work.draft().compute(_FROM_IMPERFECTION):
            work.compute(_RATIO)
        else:
            why = _("The imperfection gives most of the moment, so it counts as constant")
            work.state(r_m, 1, why=why, ref=work.rules.cite("lambda_lim"))
    known = {A: phi_ef in work or phi in work, B: c.A_s_tot in work, C: r_m in work}
    for factor, (formula, usual) in _LIMIT_FACTORS.items():
        if known[factor]:
            work.compute(formula)
        else:
            ref = work.rules.cite("lambda_lim")
            work.state(factor, usual, ref=ref, label=_("in the absence of data"))
    work.compute(_LIMIT)


_SUSTAINED_SHARE = (abs(c.M_long) + c.N_long * e_i) / (abs(M_02) + N_Ed * e_i)
_CREEP = Formula(phi_ef, phi * _SUSTAINED_SHARE, clause="phi_ef")


def _effective_creep(work: Worksheet) -> None:
    if phi not in work:
        raise InputError(
            _("This column is slender, so it needs phi_ef (creep): 0 for a short-term load.")
        )
    work.compute(_CREEP)


_STIFFNESS = Formula(
    c.EI,
    K_c * E_cd * c.I_c + E_s * c.I_s,
    clause="stiffness",
    slips=[
        Slip({K_c: 1}, _("Cracks and creep leave only a share of the concrete's stiffness")),
        Slip({c.I_s: 0}, _("The bars add to the stiffness")),
    ],
)


def _stiffness(work: Worksheet) -> None:
    if work[c.A_s_tot] < _LEAST_RATIO * work[A_c] * (1 - 1e-9):
        work.warn(_("The nominal stiffness is meant for at least 0.2 % of steel."))
    work.compute(_STIFFNESS)


_NO_IMPERFECTION = Slip({e_i: 0}, _("Add the accidental eccentricity"))
_EQUIVALENT = Formula(M_0e, Max(0.6 + 0.4 * r_m, 0.4) * abs(M_02), clause="M_0e")
_FIRST_ORDER = {
    True: Formula(c.M_0Ed, M_0e + N_Ed * e_i, slips=[_NO_IMPERFECTION]),
    False: Formula(c.M_0Ed, N_Ed * e_0),
}
_MAGNIFIED, _AT_THE_END, _LEAST = magnifier * c.M_0Ed, N_Ed * e_0, N_Ed * e_min
_SHORT = Formula(M_Ed, N_Ed * Max(e_0, e_min))
_SLENDER = {
    True: Formula(
        M_Ed,
        Max(_MAGNIFIED, _AT_THE_END, _LEAST),
        why=_("Design moment: along the member, at its end, or from the least eccentricity"),
    ),
    False: Formula(M_Ed, Max(_MAGNIFIED, _LEAST), clause="magnifier"),
}


def _design_moment(work: Worksheet) -> None:
    if (c.N_long in work or c.M_long in work) and phi not in work:
        work.warn(_("Under this code the sustained load counts only together with $phi$."))
    work.compute(_SLENDER[r_m in work] if c.N_B in work else _SHORT)


CHAPTER = Chapter(
    rules={
        c.beta_l: _length_factor,
        c.lambda_lim: _slenderness_limit,
        phi_ef: _effective_creep,
        c.EI: _stiffness,
        c.M_0Ed: lambda work: work.compute(_FIRST_ORDER[r_m in work]),
        M_Ed: _design_moment,
        **by_result(
            _IMPERFECTION,
            _EQUIVALENT,
            Formula(
                n_rel, N_Ed / (A_c * f_cd), slips=[Slip({f_cd: f_ck}, _("Use $f_cd$, not $f_ck$"))]
            ),
            Formula(omega_s, c.A_s_tot * f_yd / (A_c * f_cd)),
            Formula(e_0, abs(M_02) / N_Ed + e_i, slips=[_NO_IMPERFECTION]),
            Formula(e_min, Max(h / 30, 20), clause="e_min", empirical=True),
            Formula(E_cd, E_cm / 1.2, clause="E_cd"),
            Formula(k_f, sqrt(f_ck / 20), clause="stiffness", empirical=True),
            Formula(k_n, Min(n_rel * c.slenderness / 170, 0.2), clause="stiffness"),
            Formula(
                K_c,
                k_f * k_n / (1 + phi_ef),
                clause="stiffness",
                slips=[Slip(k_f * k_n * (1 + phi_ef), _("Creep lowers the stiffness: divide"))],
            ),
            Formula(magnifier, 1 + beta_M / (c.N_B / N_Ed - 1), clause="magnifier"),
            Formula(c.A_tot_min, Max(0.1 * N_Ed / f_yd, _LEAST_RATIO * A_c), clause="column steel"),
            Formula(c.A_tot_max, 0.04 * A_c, clause="column steel"),
        ),
    },
    clauses={
        "ends": Text("EN 1992-1-1, 5.8.3.2"),
        "braced": Text("EN 1992-1-1, 5.8.3.2(3)"),
        "unbraced": Text("EN 1992-1-1, 5.8.3.2(3)"),
        "lambda_lim": Text("EN 1992-1-1, 5.8.3.1"),
        "imperfection": Text("EN 1992-1-1, 5.2"),
        "phi_ef": Text("EN 1992-1-1, 5.8.4"),
        "E_cd": Text("EN 1992-1-1, 5.8.6(3)"),
        "stiffness": Text("EN 1992-1-1, 5.8.7.2"),
        "magnifier": Text("EN 1992-1-1, 5.8.7.3"),
        "M_0e": Text("EN 1992-1-1, 5.8.8.2"),
        "e_min": Text("EN 1992-1-1, 6.1(4)"),
        "column": Text("EN 1992-1-1, 6.1"),
        "column steel": Text("EN 1992-1-1, 9.5.2"),
    },
    symbols={"lambda_block": "lambda_b"},  # here λ is the slenderness
    parameters=[Parameter(beta_M, 1, 0.5, 1.5, "magnifier")],
    ignores=["determinate"],
    lacks=[c.lambda_max],
)
