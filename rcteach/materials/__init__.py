"""Properties of concrete and steel, and the bar table."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Concrete, DesignCode, Steel
from rcteach.codes import quantities as q
from rcteach.codes.bars import BAR_DIAMETERS, WIRE_DIAMETERS, bar_area
from rcteach.codes.materials import Material
from rcteach.derivation import Number, Quantity, Worksheet, calculation
from rcteach.derivation.printable import Table
from rcteach.errors import bad_input
from rcteach.materials import curves
from rcteach.materials.time import age, creep, shrinkage
from rcteach.text import _

__all__ = [
    "age",
    "bar_table",
    "concrete",
    "concrete_stress",
    "creep",
    "proof_stress",
    "shrinkage",
    "steel",
    "steel_stress",
]

_COUNTS = range(1, 9)


@calculation(
    _("Properties of concrete"),
    results=[q.f_cm, q.f_ctm, q.E_cm, q.f_cd, q.eps_c2, q.eps_cu2],
    example={"concrete": "C30/37"},
)
def concrete(work: Worksheet, *, concrete: Concrete, code: DesignCode = DEFAULT_CODE) -> None:
    """Strengths, modulus and limiting strains of a class, or of a characteristic strength."""
    if q.f_ck_cube in work:
        work.need(q.f_ck_cube)
    has_means = code.gives(q.f_ctm)
    work.heading(_("Mean and characteristic values") if has_means else _("Characteristic values"))
    work.need(*code.sets(work, q.f_cm, q.f_ctm, q.f_ctk, q.E_cm))
    work.write(_("Design strengths"), q.f_cd, q.f_ctd)
    work.heading(_("Stress-strain laws for design"))
    laws = q.eps_c2, q.eps_cu2, q.n, q.eps_c3, q.eps_cu3, q.lambda_block, q.eta
    # A code may have one symbol for two of these, or the curve alone.
    by_symbol: dict[str, Quantity] = {}
    for each in filter(code.gives, laws):
        by_symbol.setdefault(code.symbols.notation(each.name, each.notation), each)
    work.need(*(by_symbol.values() or (q.E_cd, q.eps_c1, q.eps_cu1, q.k_curve)))


def _state_class(work: Worksheet, steel: Material) -> None:
    work.need(
        *(each for each in (q.k, q.eps_uk, q.gamma_s, q.E_s, q.eps_ud) if each in steel.table)
    )


@calculation(
    _("Properties of steel"),
    results=[q.f_yd, q.f_ycd, q.f_ywd, q.eps_sy],
    example={"steel": "S500"},
)
def steel(work: Worksheet, *, steel: Steel, code: DesignCode = DEFAULT_CODE) -> None:
    """Design strength and yield strain of a class, or of a characteristic strength."""
    _state_class(work, steel)
    work.heading(_("Design values"))
    work.need(q.f_yd, code.steel_in_compression, q.eps_sy)
    if q.f_ywd in work:
        work.need(q.f_ywd)


@calculation(
    _("Concrete on its stress-strain curve"),
    results=[curves.sigma_c, curves.E_0, curves.E_sec, curves.E_tan],
    example={"eps_c": 0.001, "concrete": "C30/37"},
    picture=curves.concrete_picture,
)
def concrete_stress(
    work: Worksheet,
    *,
    eps_c: Annotated[float, Number(curves.eps_c, (0.00002, 0.0035))],
    concrete: Concrete,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The mean stress at a strain in a short test, and three moduli."""
    work.write(_("The curve"), q.f_cm, q.E_cm, q.eps_c1, q.eps_cu1, q.k_curve)
    curves.check_curve(work)
    if eps_c > work[q.eps_cu1] * (1 + 1e-9):
        rule = _("the concrete crushes at {limit}. A strain is a plain ratio: 2 ‰ is 0.002.")
        raise bad_input("eps_c", eps_c, rule.fill(limit=work[q.eps_cu1]))
    work.write(_("Stress and moduli"), *curves.CONCRETE_STRESS, *curves.MODULI)


@calculation(
    _("Steel on its stress-strain curve"),
    results=[curves.sigma_s, curves.eps_pl, curves.sigma_sd],
    example={"eps_s": 0.01, "steel": "B500B"},
    picture=curves.steel_picture,
)
def steel_stress(
    work: Worksheet,
    *,
    eps_s: Annotated[float, Number(curves.eps_s, (0, 0.025), least=0, most=0.2)],
    steel: Steel,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The stress at a strain, and what remains after unloading. A ductility class hardens."""
    _state_class(work, steel)
    hardens = q.eps_uk in work
    if hardens and eps_s > work[q.eps_uk] * (1 + 1e-9):
        rule = _("this steel may break at {limit}. A strain is a plain ratio: 2 ‰ is 0.002.")
        raise bad_input("eps_s", eps_s, rule.fill(limit=work[q.eps_uk]))
    work.write(_("Characteristic law"), curves.YIELD_STRAIN)
    past_yield = curves.HARDENED if hardens else curves.LEVEL
    work.compute(past_yield if work.decide(curves.YIELDED) else curves.ELASTIC)
    work.compute(curves.RESIDUAL)
    work.write(_("Design law"), q.f_yd, q.eps_sy)
    work.compute(curves.DESIGN_STRESS)
    if q.eps_ud in steel.table and eps_s > work[q.eps_ud]:
        work.warn(_("The code does not allow a strain above $eps_ud$."))
    if q.eps_ud in steel.table and steel.prestressing:
        work.warn(
            _(
                "This steel has no yield plateau, so the level top is a simplification. "
                "rcteach.Section follows the code's own diagram."
            )
        )


@calculation(
    _("Proof stress"),
    results=[curves.sigma_p, curves.eps_p],
    example={"steel": "S800"},
    picture=curves.proof_picture,
)
def proof_stress(
    work: Worksheet,
    *,
    steel: Steel,
    offset: Annotated[
        float, Number(curves.offset, (0.0001, 0.01), most=0.02)
    ] = curves.USUAL_OFFSET,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The stress that leaves the strain `offset`, on a simulated curve with no yield plateau."""
    work.write(_("Proof stress"), curves.PROOF_STRESS, curves.PROOF_STRAIN)


def bar_table() -> Table:
    """The areas in mm² of one to eight bars of each diameter."""
    return Table(
        [_("Ø, mm"), *(_("{count} pcs, mm²").fill(count=count) for count in _COUNTS)],
        [
            [size, *(count * bar_area(size) for count in _COUNTS)]
            for size in WIRE_DIAMETERS + BAR_DIAMETERS
        ],
    )
