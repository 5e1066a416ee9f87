"""EN 1992-1-1:2004 with its recommended values."""

from collections.abc import Callable

import sympy

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Parameter, Rule
from rcteach.codes.code import Code
from rcteach.codes.materials import Form, Material, MaterialTable
from rcteach.codes.quantities import f_ck, f_cm, f_ctm, f_yd, f_yk
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.text import Text, _

HIGHEST_NORMAL_STRENGTH = 50  # MPa; stronger concrete is more brittle and has its own formulas

CLAUSES = {
    "partial factors": _("EN 1992-1-1, Table 2.1N"),
    "concrete": _("EN 1992-1-1, Table 3.1"),
    "nonlinear curve": _("EN 1992-1-1, eq. 3.14"),
    "f_cd": Text("EN 1992-1-1, 3.1.6(1)"),
    "f_ctd": Text("EN 1992-1-1, 3.1.6(2)"),
    "curved block": Text("EN 1992-1-1, 3.1.7"),
    "rectangular block": Text("EN 1992-1-1, 3.1.7(3)"),
    "steel": Text("EN 1992-1-1, 3.2.7"),
    "E_s": Text("EN 1992-1-1, 3.2.7(4)"),
    "cover": Text("EN 1992-1-1, 4.4.1.1"),
    "c_min": Text("EN 1992-1-1, 4.4.1.2"),
    "Delta_c_dev": Text("EN 1992-1-1, 4.4.1.3"),
    "bending": Text("EN 1992-1-1, 6.1"),
    "bar spacing": Text("EN 1992-1-1, 8.2"),
    "A_s_min": Text("EN 1992-1-1, 9.2.1.1(1)"),
    "A_s_max": Text("EN 1992-1-1, 9.2.1.1(3)"),
}

_PARAMETERS = [
    Parameter(q.gamma_c, 1.5, 1, 3, "partial factors"),
    Parameter(q.gamma_s, 1.15, 1, 2, "partial factors"),
    Parameter(q.alpha_cc, 1, 0.5, 1, "f_cd"),
    Parameter(q.alpha_ct, 1, 0.5, 1, "f_ctd"),
    Parameter(q.E_s, 200_000, 100_000, 250_000, "E_s"),
    Parameter(q.Delta_c_dev, 10, 0, 50, "Delta_c_dev"),
]

_CUBE_STRENGTHS = {8: 10, 12: 15, 16: 20, 20: 25, 25: 30, 30: 37, 35: 45, 40: 50, 45: 55}
_CUBE_STRENGTHS |= {50: 60, 55: 67, 60: 75, 70: 85, 80: 95, 90: 105}
_CONCRETES = [
    Material(f"C{cylinder}/{cube}", f_ck, cylinder, {q.f_ck_cube: cube})
    for cylinder, cube in _CUBE_STRENGTHS.items()
]

STRANDS = ("Y1770S7", "Y1860S3", "Y1860S7", "Y1960S3", "Y1960S7", "Y2060S3", "Y2060S7", "Y2160S3")
_DUCTILITY = {"A": (1.05, 0.025), "B": (1.08, 0.05), "C": (1.15, 0.075)}
ORDINARY_STEELS = [
    # A Russian keyboard offers С for S, which is read as the Latin C.
    Material("S240", f_yk, 240, aliases=["C240"], form=Form.PLAIN),
    *(Material(f"S{grade}", f_yk, grade, aliases=[f"C{grade}"]) for grade in (400, 500)),
    Material("B500", f_yk, 500),
    *(
        Material(f"B500{letter}", f_yk, 500, {q.k: k, q.eps_uk: eps_uk}, _("EN 1992-1-1, Annex C"))
        for letter, (k, eps_uk) in _DUCTILITY.items()
    ),
]


def equation(number: str) -> Text:
    return _("EN 1992-1-1, eq. {number}").fill(number=number)


def _by_strength(normal: Formula | float, high: Formula) -> tuple[Quantity, Rule]:
    def rule(work: Worksheet) -> float:
        if work[f_ck] > HIGHEST_NORMAL_STRENGTH:
            return work.compute(high)
        if isinstance(normal, Formula):
            return work.compute(normal)
        return work.state(high.result, normal, ref=work.rules.cite(high.clause))

    return high.result, rule


def _fitted(result: Quantity, expression: sympy.Expr, clause: str = "concrete") -> Formula:
    return Formula(result, expression, clause=clause, empirical=True)


_BRITTLENESS = ((90 - f_ck) / 100) ** 4

_FORMULAS = [
    _fitted(f_cm, f_ck + 8),
    _fitted(q.E_cm, 22_000 * (f_cm / 10) ** 0.3),
    _fitted(q.eps_c1, Min(0.7 * f_cm**0.31, 2.8) / 1000),
    Formula(q.k_curve, 1.05 * q.E_cm * q.eps_c1 / f_cm, clause="nonlinear curve"),
    Formula(q.E_cd, q.E_cm / 1.2, unconfirmed=True),
    Formula(q.eps_ud, 0.9 * q.eps_uk, clause="steel"),
    Formula(q.f_ctk, 0.7 * f_ctm, clause="concrete"),
    Formula(
        q.f_cd,
        q.alpha_cc * f_ck / q.gamma_c,
        clause="f_cd",
        slips=[
            Slip({f_ck: q.f_ck_cube}, _("Use the cylinder strength, the class's first number")),
            Slip({q.gamma_c: 1}, _("The partial factor $gamma_c$ is missing")),
            Slip({q.gamma_c: q.gamma_s}, _("Concrete takes $gamma_c$, not $gamma_s$")),
        ],
    ),
    Formula(q.f_ctd, q.alpha_ct * q.f_ctk / q.gamma_c, clause="f_ctd"),
    Formula(
        f_yd,
        f_yk / q.gamma_s,
        clause="steel",
        slips=[
            Slip({q.gamma_s: 1}, _("The partial factor $gamma_s$ is missing")),
            Slip({q.gamma_s: q.gamma_c}, _("Steel takes $gamma_s$, not $gamma_c$")),
        ],
    ),
    Formula(q.eps_sy, f_yd / q.E_s, slips=[Slip({f_yd: f_yk}, _("Use $f_yd$, not $f_yk$"))]),
    Formula(
        q.A_s_min,
        Max(0.26 * f_ctm / f_yk, 0.0013) * q.b * q.d,
        why=_("Minimum steel, so that the beam survives its first crack"),
        clause="A_s_min",
        slips=[H_FOR_D],
    ),
    Formula(q.A_s_max, 0.04 * q.A_c, clause="A_s_max"),
    Formula(
        q.c_min,
        Max(q.diameter, q.c_min_dur, 10),
        why=_("Minimum cover, for bond and for durability"),
        clause="c_min",
        empirical=True,
    ),
    Formula(q.cover, q.c_min + q.Delta_c_dev, clause="cover"),
    _fitted(q.s_min, Max(q.diameter, q.aggregate + 5, 20), "bar spacing"),
]

_STRENGTH_DEPENDENT = [
    _by_strength(
        _fitted(f_ctm, 0.3 * f_ck ** (2 / 3)), _fitted(f_ctm, 2.12 * sympy.log(1 + f_cm / 10))
    ),
    _by_strength(0.0035, _fitted(q.eps_cu1, (2.8 + 27 * ((98 - f_cm) / 100) ** 4) / 1000)),
    _by_strength(0.002, _fitted(q.eps_c2, (2 + 0.085 * (f_ck - 50) ** 0.53) / 1000)),
    _by_strength(0.0035, _fitted(q.eps_cu2, (2.6 + 35 * _BRITTLENESS) / 1000)),
    _by_strength(2, _fitted(q.n, 1.4 + 23.4 * _BRITTLENESS)),
    _by_strength(0.00175, _fitted(q.eps_c3, (1.75 + 0.55 * (f_ck - 50) / 40) / 1000)),
    _by_strength(0.0035, _fitted(q.eps_cu3, (2.6 + 35 * _BRITTLENESS) / 1000)),
    _by_strength(0.8, _fitted(q.lambda_block, 0.8 - (f_ck - 50) / 400, "rectangular block")),
    _by_strength(1, _fitted(q.eta, 1 - (f_ck - 50) / 200, "rectangular block")),
]


def rectangular_block(kind: type[StressBlock]) -> Callable[[Worksheet], StressBlock]:
    # Up to C50/60 η is 1, and the formulas read better without it.
    normal, high = kind(q.f_cd, q.eps_cu3), kind(q.eta * q.f_cd, q.eps_cu3)
    return lambda work: high if work[f_ck] > HIGHEST_NORMAL_STRENGTH else normal


EN1992 = Code(
    name="en1992",
    title=_("EN 1992-1-1:2004, recommended values"),
    concretes=MaterialTable(_CONCRETES, f_ck, covered=(12, 90), possible=(8, 130)),
    steels=MaterialTable(ORDINARY_STEELS, f_yk, covered=(400, 600), possible=(100, 2000)),
    defaults={parameter.quantity.name: parameter for parameter in _PARAMETERS},
    rules={formula.result: formula for formula in _FORMULAS} | dict(_STRENGTH_DEPENDENT),
    blocks={
        "rectangle": rectangular_block(StressBlock),
        "parabola": StressBlock(q.f_cd, q.eps_cu2, q.eps_c2),
        "bilinear": StressBlock(q.f_cd, q.eps_cu3, q.eps_c3, straight=True),
    },
    clauses=CLAUSES,
    packages=(__name__,),
)
