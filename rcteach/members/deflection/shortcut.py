"""Span over depth: the check that spares the calculation of a deflection."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Bars, Code
from rcteach.codes.contracts.deflection import span
from rcteach.codes.contracts.span_depth import A_s_req, ratio_max, rho, rho_2
from rcteach.codes.inputs import CodeInput
from rcteach.codes.quantities import A_s2, b, d
from rcteach.derivation import Check, Choice, Formula, Quantity, Switch, Worksheet, calculation
from rcteach.derivation.units import mm, ratio
from rcteach.errors import bad_input
from rcteach.members.common import beam
from rcteach.members.deflection.member import Span
from rcteach.text import _

_SYSTEMS = {
    "simple": _("simple span"),
    "end": _("end span of a continuous member"),
    "interior": _("interior span"),
    "flat": _("flat slab, on its longer span"),
    "cantilever": _("cantilever"),
}
System = Annotated[str, Choice(_("Structural system"), _SYSTEMS)]
RequiredSteel = Annotated[float, Bars(A_s_req, (100, 5000))]
Partitions = Annotated[bool, Switch(_("It carries brittle partitions"))]

slenderness = Quantity("ratio", ratio, _("Ratio of span to depth"), "lambda")
d_min = Quantity("d_min", mm, _("Least effective depth at this steel ratio"))

_TENSION_RATIO, _COMPRESSION_RATIO = Formula(rho, A_s_req / (b * d)), Formula(rho_2, A_s2 / (b * d))
_SLENDERNESS, _LEAST_DEPTH = Formula(slenderness, span / d), Formula(d_min, span / ratio_max)
_DEEP_ENOUGH = Check(
    "deep_enough",
    slenderness <= ratio_max,
    why=_("Is the member deep enough for its span?"),
    yes=_("The deflection needs no calculation"),
    no=_("Make the member deeper, or calculate its deflection"),
)


@calculation(
    _("Span over depth"),
    results=[slenderness, ratio_max, d_min],
    example={
        "span": 4,
        "b": 1000,
        "d": 200,
        "A_s_req": 1000,
        "concrete": "C30/37",
        "steel": "S500",
    },
)
def span_depth(
    work: Worksheet,
    *,
    span: Span,
    b: beam.Width,
    d: beam.EffectiveDepth,
    A_s_req: RequiredSteel,
    materials: beam.Materials,
    system: System = "simple",
    A_s: beam.TensionSteel | None = None,
    A_s2: beam.CompressionSteel | None = None,
    b_f: beam.FlangeWidth | None = None,
    partitions: Partitions = False,
    code: Annotated[Code, CodeInput("span_depth")] = DEFAULT_CODE,
) -> None:
    """Whether a beam or slab is so deep that its deflection need not be calculated.

    `A_s_req` and `A_s2` are what the design moment needs at midspan, or at a cantilever's root.
    `A_s` is the tension steel provided. The steel ratios of a T are taken on its web.
    """
    for name, area in (("A_s_req", A_s_req), ("A_s", A_s)):
        if area == 0:
            raise bad_input(name, area, _("this must be greater than zero."))
    if A_s2 and A_s2 > A_s_req * (1 - 1e-9):
        raise bad_input("A_s2", A_s2, _("the formula needs less compression than tension steel."))
    work.write(_("Span over depth"), _TENSION_RATIO)
    if A_s2:
        work.compute(_COMPRESSION_RATIO)
    work.need(ratio_max)
    work.write(_SLENDERNESS, _DEEP_ENOUGH, _LEAST_DEPTH)
