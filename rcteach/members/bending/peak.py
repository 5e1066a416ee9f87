"""The moment of a rectangle at a chosen top strain, under a curve that falls after its peak."""

from typing import Annotated

from rcteach.codes import Code, CodeInput
from rcteach.codes.contracts.bending import eps_s, k_2, omega, sigma_s, x
from rcteach.codes.dbn import DBN
from rcteach.codes.dbn.curve import warn_of_steel_limits
from rcteach.codes.quantities import A_s, E_s, b, d, eps_c1, eps_cu1, eps_sy, f_cd, f_yd, k_curve
from rcteach.codes.shared import softening
from rcteach.codes.shared.softening import eta_u
from rcteach.codes.shared.ultimate.bending import TENSION_STRESS
from rcteach.derivation import (
    Check,
    Derivation,
    Eq,
    Formula,
    Number,
    Quantity,
    Worksheet,
    calculation,
)
from rcteach.derivation.panels import named_value
from rcteach.derivation.units import kNm, permille
from rcteach.drawing import Picture
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    VERMILION,
    Area,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Shape,
)
from rcteach.errors import bad_input
from rcteach.materials.curves import eps_c
from rcteach.members.bending.picture import curve_outline
from rcteach.members.common import beam
from rcteach.members.common.cross_section import BOTTOM, HEIGHT, TOP, CrossSection, section_sketch
from rcteach.text import Text, _

M = Quantity("M", kNm, _("Bending moment"))

_TOP = Formula(eta_u, eps_c / eps_c1)
_AT_YIELD = Formula.solved_from(
    Eq(omega * f_cd * b * x, f_yd * A_s), x, why=_("The compression balances the yielding steel")
)
_STRAIN = Formula(eps_s, eps_c * (d - x) / x)
_HAS_YIELDED = Check(
    "steel_yields",
    eps_s >= eps_sy,
    why=_("Has the steel yielded?"),
    yes=_("The steel has yielded"),
    no=_("The steel is elastic"),
)
_BEFORE_YIELD = Formula.solved_from(
    Eq(omega * f_cd * b * x**2, E_s * eps_c * A_s * (d - x)),
    x,
    root="larger",
    why=_("The compression balances the elastic steel; both forces are multiplied by $x$"),
)
_MOMENT = Formula(M, sigma_s * A_s * (d - k_2 * x), why=_("Moments about the concrete force"))

_POINTS, _STRESS_WIDTH = 36, 80


def _stresses(work: Derivation, depth: float) -> Panel:
    steel = -_STRESS_WIDTH * work["sigma_s"] / work["f_yd"]
    shapes: list[Shape] = [
        Area([(0, 0), *curve_outline(work, _STRESS_WIDTH)], PALE_BLUE, BLUE),
        Line([(_STRESS_WIDTH, 0), (_STRESS_WIDTH, work["x"])], GREY, 1, (4, 4)),
        Label((_STRESS_WIDTH, 0), Text("$f_cd$"), shift=(0, -16), colour=BLUE),
        Line([(steel, work["d"]), (0, work["d"])], VERMILION, 5),
        Line([(0, 0), (0, depth)]),
        Label((0, depth), named_value(work, "x"), shift=(0, 26)),
        Label((0, depth), named_value(work, "sigma_s"), shift=(0, 48), colour=VERMILION),
    ]
    return Panel(200, (-100, 100), (depth, 0), Margins(0, TOP, 0, BOTTOM), shapes, _("Stresses"))


def _picture(work: Derivation) -> Picture:
    strains = [work["eps_cu1"] * step / _POINTS for step in range(1, _POINTS + 1)]
    runs = (work.calculation.run({**work.inputs, "eps_c": each}, {}) for each in strains)
    points = [(0.0, 0.0), *((run["eps_c"] * 1000, run["M"]) for run in runs)]
    up = ticks(0, 1.1 * max(moment for _strain, moment in points))[-1]
    here = work["eps_c"] * 1000, work["M"]
    shapes: list[Shape] = [
        Line(points, BLUE, 3),
        Marker(here, INK),
        Label((points[-1][0], 0), named_value(work, "M"), "end", (-8, -18)),
    ]
    titles = (
        Text("$eps_c$, {unit}").fill(unit=permille.label),
        Text("$M$, {unit}").fill(unit=kNm.label),
    )
    margins = Margins(86, TOP, 20, BOTTOM)
    chart = Panel(420, (0, points[-1][0]), (0, up), margins, shapes, _("Moment"), titles)
    section = CrossSection(work, work["x"])
    alt = _("The section, its stresses, and the moment against the strain of the top face.")
    return Picture([section.panel(), _stresses(work, section.depth), chart], HEIGHT, alt)


@calculation(
    _("Moment at a given top strain"),
    results=[x, sigma_s, M],
    example={
        "eps_c": 0.002, "b": 250, "d": 450, "A_s": "4Ø22", "concrete": "C20/25", "steel": "A400C",
        "code": "dbn",
    },
    picture=_picture,
    sketch=section_sketch,
)  # fmt: skip
def moment_at_strain(
    work: Worksheet,
    *,
    eps_c: Annotated[float, Number(eps_c, (0.0001, 0.0034), least=1e-6)],
    b: beam.Width,
    d: beam.EffectiveDepth,
    A_s: beam.TensionSteel,
    materials: beam.Materials,
    code: Annotated[Code, CodeInput("softening")] = DBN,
) -> None:
    """The design moment that brings the top face to `eps_c`, with no tension in the concrete."""
    if not A_s:
        raise bad_input("A_s", A_s, _("a beam with no steel breaks as soon as it cracks."))
    work.write(_("Design strengths"), f_cd, f_yd, eps_sy, k_curve, eps_cu1)
    if eps_c > work[eps_cu1] * (1 + 1e-9):
        rule = _("the concrete crushes at {limit}. A strain is a plain ratio: 2 ‰ is 0.002.")
        raise bad_input("eps_c", eps_c, rule.fill(limit=work[eps_cu1]))
    work.write(_("Stress block"), _TOP)
    softening.write_factors(work)
    work.write(_("Equilibrium"), _AT_YIELD, _STRAIN)
    if not work.decide(_HAS_YIELDED):
        work.compute(_BEFORE_YIELD)
    work.write(_STRAIN, TENSION_STRESS, _MOMENT)
    warn_of_steel_limits(work)
