"""SP 63.13330.2012 with amendments 1 to 3: its materials and symbols. Each topic is a chapter."""

from collections.abc import Callable

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Parameter, Rule, by_result
from rcteach.codes.code import Code
from rcteach.codes.contracts.bending import xi_eff_lim
from rcteach.codes.lookup import look_up
from rcteach.codes.materials import MaterialTable
from rcteach.codes.sp63 import tables
from rcteach.codes.sp63.limit_forces import RECTANGLE
from rcteach.codes.sp63.tables import by_class, clause, equation, table
from rcteach.derivation import Formula, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import product
from rcteach.derivation.units import MPa, ratio
from rcteach.text import _
from rcteach.text.message import Symbols

gamma_b1 = Quantity("gamma_b1", ratio, _("Factor for the load's duration: 1, or 0.9 if sustained"))
gamma_b3 = Quantity("gamma_b3", ratio, _("Factor for casting in tall lifts: 1, or 0.85"))
R_b_table = Quantity("R_b_table", MPa, _("Design strength before any factors"), "R_b_0")
R_bt_table = Quantity("R_bt_table", MPa, _("Design tensile strength before any factors"), "R_bt_0")

STRONGEST_NORMAL_CLASS = 60
_GAMMA_S = 1.15

_PARAMETERS = [
    Parameter(gamma_b1, 1, 0.85, 1, "working conditions"),
    Parameter(gamma_b3, 1, 0.85, 1, "working conditions"),
    Parameter(q.gamma_s, _GAMMA_S, 1, 2, "steel"),
    Parameter(q.E_s, 200_000, 100_000, 250_000, "steel"),
]


def is_sustained(work: Worksheet) -> bool:
    return work.draft()[gamma_b1] < 1


def _design_strength(
    result: Quantity, tabulated: Quantity, column: str, factors: list[Quantity]
) -> dict[Quantity, Rule]:
    """The table's value, with the working-condition factors only if any differs from 1."""
    plain = by_class(result, column, table("6.8"))
    factored = Formula(result, product(*factors, tabulated), clause="working conditions")

    def rule(work: Worksheet) -> float:
        draft = work.draft()
        return work.compute(factored) if any(draft[each] != 1 for each in factors) else plain(work)

    return {result: rule, tabulated: by_class(tabulated, column, table("6.8"))}


def _strain(quantity: Quantity, value: float, number: str) -> Callable[[Worksheet], float]:
    return lambda work: work.state(quantity, value, ref=clause(number))


def _crushing_strain(quantity: Quantity) -> Callable[[Worksheet], float]:
    quantity = quantity.reworded(_("Crushing strain of the concrete"))
    strains = {3.5: 0.0035, 60: 0.0035, 70: 0.0033, 100: 0.0028}

    def rule(work: Worksheet) -> float:
        B = work.draft()[q.f_ck_cube]
        if B <= STRONGEST_NORMAL_CLASS:
            return work.state(quantity, strains[3.5], ref=clause("6.1.20"))
        return look_up(work, quantity, strains, B, clause("6.1.20"))

    return rule


def _block_factor(work: Worksheet) -> float:
    normal = work.draft()[q.f_ck_cube] <= STRONGEST_NORMAL_CLASS
    return work.state(q.lambda_block, 0.8 if normal else 0.7, ref=clause("8.1.6"))


_QUOTIENT = Formula(q.f_yd, q.f_yk / q.gamma_s, clause="steel")


def _steel_in_tension(work: Worksheet) -> float:
    """The table's rounded value holds only for the code's own partial factor."""
    draft = work.draft()
    if tables.R_s_table not in work or draft[q.gamma_s] != _GAMMA_S:
        return work.compute(_QUOTIENT)
    return work.state(q.f_yd, draft[tables.R_s_table], ref=table("6.14"))


def _limiting_strain(work: Worksheet) -> float:
    return work.state(q.eps_ud, tables.limiting_strain(work[q.f_yk]), ref=clause("6.2"))


_UNLISTED_IN_COMPRESSION = {
    sustained: Formula(q.f_ycd, Min(q.f_yd, limit), clause="steel", empirical=True)
    for sustained, limit in ((True, 500), (False, 400))
}


def _steel_in_compression(work: Worksheet) -> float:
    sustained = is_sustained(work)
    column = tables.R_sc_sustained if sustained else tables.R_sc_short
    if column not in work or work.draft()[q.gamma_s] != _GAMMA_S:
        return work.compute(_UNLISTED_IN_COMPRESSION[sustained])
    label = _("sustained load") if sustained else _("short-term load")
    return work.state(q.f_ycd, work.draft()[column], ref=table("6.14"), label=label)


def _creep(work: Worksheet) -> float:
    column = tables.humidity_column(work[q.RH])
    values = {float(B): row[column] for B, row in tables.CREEP.items()}
    B = work.draft()[q.f_ck_cube]
    return look_up(work, q.phi, values, min(B, STRONGEST_NORMAL_CLASS), table("6.12"))


_RULES: dict[Quantity, Rule] = {
    q.f_ck_cube: by_class(q.f_ck_cube, "B", table("6.7")),
    q.f_ctk: by_class(q.f_ctk, "R_btn", table("6.7")),
    q.E_cm: by_class(q.E_cm.reworded(_("Initial modulus of the concrete")), "E_b", table("6.11")),
    **_design_strength(q.f_cd, R_b_table, "R_b", [gamma_b1, gamma_b3]),
    **_design_strength(q.f_ctd, R_bt_table, "R_bt", [gamma_b1]),
    q.phi: _creep,
    q.eps_c2: _strain(
        q.eps_c2.reworded(_("Limiting strain in uniform compression")), 0.002, "6.1.14"
    ),
    q.eps_c3: _strain(q.eps_c3, 0.0015, "6.1.21"),
    q.eps_cu2: _crushing_strain(q.eps_cu2),
    q.eps_cu3: _crushing_strain(q.eps_cu3),
    q.lambda_block: _block_factor,
    q.f_yd: _steel_in_tension,
    q.eps_ud: _limiting_strain,
    q.f_ycd: _steel_in_compression,
    **by_result(
        Formula(
            xi_eff_lim,
            q.lambda_block / (1 + q.eps_sy / q.eps_cu3),
            why=_("At the limit the steel yields just as the concrete crushes"),
            ref=equation("8.1"),
            slips=[Slip({q.lambda_block: 1}, _("The block is shallower than the neutral axis"))],
        ),
        Formula(q.f_ywd, Min(0.8 * q.f_yd, 300), empirical=True, unconfirmed=True),
        Formula(
            q.eps_sy, q.f_yd / q.E_s, slips=[Slip({q.f_yd: q.f_yk}, _("Use $f_yd$, not $f_yk$"))]
        ),
    ),
}

_SYMBOLS = {
    "f_ck": "R_b_n", "f_ck_cube": "B", "f_ctk": "R_bt_n", "f_cd": "R_b", "f_ctd": "R_bt",
    "E_cm": "E_b", "phi": "phi_b_cr", "eps_c2": "eps_b0", "eps_cu2": "eps_b2",
    "eps_c3": "eps_b1_red", "eps_cu3": "eps_b2", "lambda_block": "omega",
    "f_yk": "R_s_n", "f_yd": "R_s", "f_ycd": "R_sc", "f_ywd": "R_sw", "eps_sy": "eps_s_el",
    "eps_ud": "eps_s_ult",
    "d": "h_0", "d_2": "a'", "A_s2": "A_s'", "b_f": "b_f'", "h_f": "h_f'", "A_c": "A_b",
    "xi_eff_lim": "xi_R", "M_Ed": "M", "M_Rd": "M_ult", "N_Ed": "N", "V_Ed": "Q",
}  # fmt: skip

SP63 = Code(
    name="sp63",
    title=_("SP 63.13330.2012, amendments 1 to 3"),
    concretes=MaterialTable(tables.CONCRETES, q.f_ck, covered=(2.7, 71), possible=(2.7, 130)),
    steels=MaterialTable(tables.STEELS, q.f_yk, covered=(240, 1700), possible=(100, 2000)),
    defaults={parameter.quantity.name: parameter for parameter in _PARAMETERS},
    rules=_RULES,
    blocks={"rectangle": RECTANGLE},
    clauses={"working conditions": clause("6.1.12"), "steel": clause("6.2")},
    symbols=Symbols(_SYMBOLS),
    packages=(__name__,),
    steel_in_compression=q.f_ycd,
    lacks=[q.f_cm, q.f_ctm, q.E_cd, q.eps_c1, q.eps_cu1, q.k_curve, q.n, q.eta],
)
