"""The mean curvature of a section in service, and the deflection that follows from it."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code
from rcteach.codes.contracts import cracking as c
from rcteach.codes.contracts import deflection as k
from rcteach.codes.contracts.deflection import kappa, kappa_cs, kappa_M, kappa_total, span
from rcteach.codes.contracts.time import eps_cs
from rcteach.codes.inputs import CodeInput
from rcteach.codes.materials import NO_PRESTRESS
from rcteach.codes.quantities import RH
from rcteach.derivation import (
    Check,
    Choice,
    Formula,
    Inputs,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import mm
from rcteach.members.common import beam as section
from rcteach.members.common import service
from rcteach.members.common.cross_section import section_sketch
from rcteach.members.deflection.loads import LOAD_CASES, k_cs, k_m
from rcteach.members.deflection.pictures import beam_picture, curvature_picture
from rcteach.text import _

DeflectionCode = Annotated[Code, CodeInput("cracking", "deflection")]
Shrinkage = Annotated[
    float, Number(eps_cs, (0, 0.0008), least=0, most=0.005, plausible=(1e-6, 0.002))
]
Humidity = Annotated[float, Number(RH, (20, 100), most=100, plausible=(5, 100))]
Span = Annotated[float, Number(span, (1, 12), plausible=(0.3, 60))]
Limit = Annotated[float, Number(k.limit, (150, 500), least=1)]
Load = Annotated[
    str, Choice(_("Supports and load"), {name: case.label for name, case in LOAD_CASES.items()})
]

a = Quantity("a", mm, _("Deflection"))
a_max = Quantity("a_max", mm, _("Greatest allowed deflection"))
a_total = Quantity("a_total", mm, _("Deflection under the whole load"), "a_tot")
a_max_total = Quantity("a_max_total", mm, a_max.meaning, "a_max_tot")

_UNCRACKED = Formula(kappa_M, k.kappa_I)
_UNCRACKED_SHRINKAGE = Formula(kappa_cs, k.kappa_cs_I)
_NO_SHRINKAGE = _("The curvature from shrinkage is missing")
_CURVATURE = {
    False: Formula(kappa, kappa_M),
    True: Formula(kappa, kappa_M + kappa_cs, slips=[Slip(kappa_M, _NO_SHRINKAGE)]),
}
_TOTAL_CURVATURE = {
    False: Formula(kappa_total, k.kappa_sh + kappa, clause="whole load"),
    True: Formula(
        kappa_total,
        k.kappa_1 - k.kappa_2 + kappa,
        why=_("The brief curvature of the sustained load gives way to its long-term one"),
        clause="three curvatures",
        slips=[Slip(k.kappa_1 + kappa, _("The sustained load is counted twice"))],
    ),
}
_DEFLECTION = {
    False: Formula(a, k_m * kappa * span**2),
    True: Formula(
        a,
        (k_m * kappa_M + k_cs * kappa_cs) * span**2,
        slips=[Slip(k_m * kappa_M * span**2, _NO_SHRINKAGE)],
    ),
}
_TOTAL_DEFLECTION = Formula(a_total, k_m * kappa_total * span**2)


def _limited(name: str, size: Quantity, most: Quantity, ratio: Quantity) -> tuple[Formula, Check]:
    check = Check(
        name,
        size <= most,
        why=_("Is the member stiff enough?"),
        yes=_("The deflection is within the limit"),
        no=_("The deflection is too large: make the member deeper, or add steel"),
    )
    return Formula(most, span / ratio), check


_ALLOWED, _STIFF = _limited("stiff_enough", a, a_max, k.limit)
_ALLOWED_TOTAL, _STIFF_TOTAL = _limited("stiff_enough_total", a_total, a_max_total, k.limit_total)

_EXAMPLE = {
    "M": 100, "b": 300, "h": 500, "d": 450, "A_s": "4Ø20", "concrete": "C30/37", "steel": "S500",
    "phi": 2, "eps_cs": 0.0004,
}  # fmt: skip


def _find_curvature(work: Worksheet, code: Code) -> None:
    service.check_member(work, c.M, c.M_total)
    steel, long_term = work.chosen["steel"], work.chosen["long_term"]
    if steel.prestressing:
        work.warn(NO_PRESTRESS.fill(name=steel.name))
    cracked = service.decide_cracking(work, c.M, c.M_total)
    work.write(_("The uncracked section"), k.kappa_I)
    if cracked:
        work.write(_("The cracked section"), c.sigma_s)
        work.require(service.STEEL_ELASTIC)
        work.need(k.kappa_II)
    work.heading(_("Curvature"))
    if cracked:
        work.need(kappa_M)
    else:
        work.compute(_UNCRACKED)
    shrinks = long_term and bool(code.sets(work, kappa_cs))
    if shrinks and not cracked:
        work.compute(_UNCRACKED_SHRINKAGE)
    work.compute(_CURVATURE[shrinks])
    if long_term and c.M_total in work and code.sets(work, k.kappa_1):
        work.write(_("With the short-term loads"), _TOTAL_CURVATURE[cracked])


class SectionInService(Inputs):
    rectangle: section.SinglyReinforced
    long_term: service.LongTerm = True
    phi: service.Creep | None = None
    eps_cs: Shrinkage | None = None
    RH: Humidity | None = None
    M_total: service.GreatestMoment | None = None
    top_bars: section.CompressionBars
    flange: section.Flange
    f_ct_eff: service.TensileStrength | None = None


@calculation(
    _("Curvature in service"),
    results=[c.M_cr, kappa, kappa_total],
    example=_EXAMPLE,
    picture=curvature_picture,
    sketch=section_sketch,
)
def curvature(
    work: Worksheet,
    *,
    M: service.ServiceMoment,
    member: SectionInService,
    code: DeflectionCode = DEFAULT_CODE,
) -> None:
    """The mean curvature under the moment `M`, with the help of the concrete between cracks.

    For a sustained load the Eurocode needs `phi` and `eps_cs`, and SP 63 the humidity `RH`.
    The greatest moment `M_total` decides how far the member has cracked.
    """
    _find_curvature(work, code)


@calculation(
    _("Deflection of a beam"),
    results=[kappa, a, a_max, a_total],
    example={"span": 6, **_EXAMPLE},
    picture=beam_picture,
    sketch=section_sketch,
)
def beam(
    work: Worksheet,
    *,
    span: Span,
    M: service.ServiceMoment,
    load: Load = "uniform",
    member: SectionInService,
    limit: Limit | None = None,
    code: DeflectionCode = DEFAULT_CODE,
) -> None:
    """The deflection of a simple span or a cantilever whose greatest moment is `M`.

    The whole length is given the stiffness of that section. For a cantilever, turn the section
    over. The deflection is checked against span/`limit`.
    """
    _find_curvature(work, code)
    work.write(_("Deflection"), LOAD_CASES[load].load_factor)
    if kappa_cs in work:
        work.compute(LOAD_CASES[load].shrinkage_factor)
    work.write(_DEFLECTION[kappa_cs in work], _ALLOWED, _STIFF)
    if kappa_total in work:
        work.write(_TOTAL_DEFLECTION, _ALLOWED_TOTAL, _STIFF_TOTAL)
