"""DBN V.2.6-98:2009 with DSTU B V.2.6-156:2010: its materials.

The standards were not at hand. The steels and the model follow a textbook's design tables; f_cd,
E_cd and the two strains agree with a public implementation, mivanejkologistruct-code/DSTU_2010___.
"""

from typing import NamedTuple

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Rule, by_result
from rcteach.codes.code import Code
from rcteach.codes.dbn.curve import CURVE
from rcteach.codes.lookup import look_up
from rcteach.codes.materials import Form, Material, MaterialTable
from rcteach.derivation import Formula, Quantity, Slip, Worksheet
from rcteach.text import Text, _
from rcteach.text.message import Symbols

DBN_2009 = _("DBN V.2.6-98")


class _Row(NamedTuple):
    f_ck: float
    cube: float
    f_cd: float
    E_cd: float
    eps_c1: float
    eps_cu1: float
    f_ctm: float
    f_ctk: float
    E_cm: float


_ROWS = [
    _Row(8, 10, 6.0, 12_600, 0.00156, 0.00375, 1.2, 0.8, 18_000),
    _Row(12, 15, 8.5, 16_300, 0.00158, 0.00370, 1.6, 1.1, 23_000),
    _Row(16, 20, 11.5, 20_000, 0.00162, 0.00359, 1.9, 1.3, 27_000),
    _Row(20, 25, 14.5, 23_000, 0.00165, 0.00344, 2.2, 1.5, 30_000),
    _Row(25, 30, 17.0, 25_000, 0.00169, 0.00328, 2.6, 1.8, 32_500),
    _Row(30, 35, 19.5, 27_000, 0.00172, 0.00310, 2.8, 2.0, 34_500),
    _Row(32, 40, 22.0, 28_500, 0.00176, 0.00293, 3.0, 2.1, 36_000),
    _Row(35, 45, 25.0, 30_500, 0.00180, 0.00272, 3.2, 2.2, 37_500),
    _Row(40, 50, 27.5, 32_000, 0.00184, 0.00257, 3.5, 2.5, 39_000),
    _Row(45, 55, 30.0, 33_000, 0.00187, 0.00243, 3.8, 2.7, 39_500),
    _Row(50, 60, 33.0, 34_000, 0.00191, 0.00229, 4.1, 3.0, 40_000),
]
_CONCRETES = [
    Material(f"C{row.f_ck}/{row.cube}", q.f_ck, row.f_ck, {q.f_ck_cube: row.cube}) for row in _ROWS
]
_PROVISIONAL = _(
    "DBN's tensile strengths and $E_cm$ are provisional here: compare them with the standard."
)


def _column(quantity: Quantity, provisional: bool = False) -> tuple[Quantity, Rule]:
    values = {row.f_ck: getattr(row, quantity.name) for row in _ROWS}

    def rule(work: Worksheet) -> float:
        if provisional:
            work.warn(_PROVISIONAL)
        return look_up(work, quantity, values, work[q.f_ck], DBN_2009, provisional)

    return quantity, rule


_STEEL_COLUMNS = q.gamma_s, q.f_yd, q.f_ywd, q.E_s, q.eps_ud, q.thickest_allowed
_DSTU = _("DSTU B V.2.6-156")
_THIN, _THICK = (
    _("DSTU B V.2.6-156, bars of Ø{sizes}").fill(sizes=sizes) for sizes in ("8–22", "25–40")
)


def _steel(name: str, f_yk: float, form: Form, ref: Text, *values: float) -> Material:
    table = dict(zip(_STEEL_COLUMNS, values, strict=False))
    return Material(name, q.f_yk, f_yk, table, ref, aliases=[name.replace("C", "")], form=form)


_STEELS = [
    _steel("A240C", 240, Form.PLAIN, _DSTU, 1.05, 229, 170, 210_000, 0.025),
    _steel("A400C", 400, Form.RIBBED, _DSTU, 1.10, 364, 285, 210_000, 0.025),
    _steel("A500C", 500, Form.RIBBED, _THIN, 1.15, 435, 300, 210_000, 0.020, 22),
    _steel("A500C-25", 500, Form.RIBBED, _THICK, 1.20, 417, 300, 210_000, 0.020),
    _steel("B500", 500, Form.WIRE, _DSTU, 1.20, 417, 300, 190_000, 0.012),
]


def _as_for_bars(quantity: Quantity) -> tuple[Quantity, Rule]:
    """For a steel that is given by its strength alone."""
    values = {steel.strength: steel.table[quantity] for steel in _STEELS[:3]}
    return quantity, lambda work: look_up(work, quantity, values, work[q.f_yk], _DSTU)


_RULES = {
    **dict(map(_column, (q.f_cd, q.E_cd, q.eps_c1, q.eps_cu1))),
    **dict(_column(each, provisional=True) for each in (q.f_ctm, q.f_ctk, q.E_cm)),
    **dict(map(_as_for_bars, (q.gamma_s, q.E_s, q.eps_ud))),
    **by_result(
        Formula(q.f_ctd, q.f_ctk / 1.5, unconfirmed=True),
        Formula(q.k_curve, 1.05 * q.E_cd * q.eps_c1 / q.f_cd),
        Formula(q.f_yd, q.f_yk / q.gamma_s),
        Formula(
            q.eps_sy, q.f_yd / q.E_s, slips=[Slip({q.f_yd: q.f_yk}, _("Use $f_yd$, not $f_yk$"))]
        ),
    ),
}

DBN = Code(
    name="dbn",
    title=_("DBN V.2.6-98:2009 and DSTU B V.2.6-156:2010"),
    concretes=MaterialTable(_CONCRETES, q.f_ck, covered=(8, 50), possible=(8, 130)),
    steels=MaterialTable(_STEELS, q.f_yk, covered=(240, 500), possible=(100, 2000)),
    defaults={},
    rules=_RULES,
    blocks={"nonlinear": CURVE},
    clauses={},
    symbols=Symbols({"k_curve": "K", "eps_c1": "eps_c1_cd", "eps_cu1": "eps_cu1_cd"}),
    packages=(__name__,),
    lacks=[q.f_cm, q.eps_c2, q.eps_cu2, q.n, q.eps_c3, q.eps_cu3, q.lambda_block, q.eta],
)
