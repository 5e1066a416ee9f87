"""A rectangle with bars of fibre-reinforced polymer, which stay elastic until they break."""

from typing import Annotated

from rcteach.codes import Bars, Code, CodeInput, Concrete
from rcteach.codes.contracts.bending import M_Rd, x_eff, x_eff_lim, xi_eff_lim
from rcteach.codes.contracts.frp import A_f, A_f_min, E_f, eps_fu, f_fd, f_fk
from rcteach.codes.quantities import b, d, eps_cu3, f_cd, lambda_block
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.codes.sp63 import SP63
from rcteach.derivation import (
    Check,
    Choice,
    Derivation,
    Eq,
    Formula,
    Number,
    Quantity,
    Slip,
    Switch,
    Worksheet,
    calculation,
)
from rcteach.derivation.panels import named_value
from rcteach.derivation.units import MPa, mm, permille
from rcteach.drawing import Picture
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import INK, VERMILION, Label, Line, Margins, Marker, Panel, Shape
from rcteach.errors import bad_input
from rcteach.members.bending.checking import STRONG_ENOUGH
from rcteach.members.common import beam
from rcteach.members.common.cross_section import HEIGHT, CrossSection, section_sketch
from rcteach.text import Text, _

x_eff_0 = Quantity("x_eff_0", mm, _("Depth of the block if the bars reach their strength"))
sigma_f = Quantity("sigma_f", MPa, _("Stress in the FRP at failure"))

_FIBRES = {
    "glass": _("glass"),
    "basalt": _("basalt"),
    "carbon": _("carbon"),
    "aramid": _("aramid"),
    "hybrid": _("hybrid"),
}
_DEPTHS = [
    Formula(x_eff_lim, xi_eff_lim * d, slips=[H_FOR_D]),
    Formula.solved_from(Eq(f_cd * b * x_eff_0, f_fd * A_f), x_eff_0),
]
_BARS_BREAK = Check(
    "bars_break",
    x_eff_0 <= x_eff_lim,
    why=_("Do the bars break before the concrete crushes?"),
    yes=_("The bars break first, all at once"),
    no=_("The concrete crushes first, with the bars below their strength"),
)
_AT_RUPTURE = Formula(x_eff, x_eff_0)
_AT_CRUSHING = Formula.solved_from(
    Eq(f_cd * b * x_eff**2, E_f * eps_cu3 * A_f * (lambda_block * d - x_eff)),
    x_eff,
    root="larger",
    why=_("The compression balances the elastic bars; both forces are multiplied by $x_eff$"),
    clause="frp crushing",
    slips=[
        Slip(x_eff_0, _("The bars do not reach their strength")),
        Slip(x_eff_lim, _("FRP does not yield, so the block is not capped at its limiting depth")),
    ],
)
_STRESS = Formula.solved_from(Eq(f_cd * b * x_eff, sigma_f * A_f), sigma_f)
_RESISTANCE = Formula(
    M_Rd,
    f_cd * b * x_eff * (d - x_eff / 2),
    why=_("Moments about the bars"),
    clause="frp bending",
    slips=[H_FOR_D],
)
_ENOUGH = Check("enough_bars", A_f >= A_f_min, why=_("Is there at least the minimum area of bars?"))


def _picture(work: Derivation) -> Picture:
    strength, stress = work["f_fd"], work["sigma_f"]
    last = work["eps_fu"] * 1000
    reached = last * stress / strength, stress
    shapes: list[Shape] = [
        Line([(0, 0), (last, strength)], VERMILION, 3),
        Line([(last, strength), (last, 0)], VERMILION, 1.5, (6, 5)),
        Marker(reached, INK),
    ]
    verdict = _("The bars break") if work["bars_break"] else _("The concrete crushes")
    across, up = ticks(0, 1.05 * last)[-1], ticks(0, 1.05 * max(strength, stress))[-1]
    shapes += [
        Label((0, up), text, "start", (12, 18 + 24 * row))
        for row, text in enumerate(
            (verdict, named_value(work, "sigma_f"), named_value(work, "M_Rd"))
        )
    ]
    titles = (
        Text("$eps_f$, {unit}").fill(unit=permille.label),
        Text("$sigma_f$, {unit}").fill(unit=MPa.label),
    )
    chart = Panel(
        560, (0, across), (0, up), Margins(96, 60, 30, 66), shapes, _("The bars at failure"), titles
    )
    alt = _("The section, and the straight diagram of its bars. {verdict}.").fill(verdict=verdict)
    return Picture([CrossSection(work, work["x_eff"]).panel(), chart], HEIGHT, alt)


@calculation(
    _("Bending resistance with FRP bars"),
    results=[x_eff, sigma_f, M_Rd],
    example={
        "b": 250, "d": 450, "A_f": "4Ø20", "f_fk": 800, "E_f": 50_000, "concrete": "B30",
        "code": "sp63",
    },
    picture=_picture,
    sketch=section_sketch,
)  # fmt: skip
def frp(
    work: Worksheet,
    *,
    b: beam.Width,
    d: beam.EffectiveDepth,
    A_f: Annotated[float, Bars(A_f, (100, 4000))],
    f_fk: Annotated[float, Number(f_fk, (500, 2000))],
    E_f: Annotated[float, Number(E_f, (40_000, 150_000))],
    concrete: Concrete,
    fibre: Annotated[str, Choice(_("Fibre"), _FIBRES)] = "glass",
    outdoors: Annotated[bool, Switch(_("Outdoors"))] = False,
    M_Ed: beam.Moment | None = None,
    code: Annotated[Code, CodeInput("bending", "frp")] = SP63,
) -> None:
    """The moment at which the bars break or the concrete crushes. FRP carries no compression.

    For the check under sustained load alone, give `code="sp63 gamma_b1=0.9"`.
    """
    if not A_f:
        raise bad_input("A_f", A_f, _("this must be greater than zero."))
    work.write(_("Design strengths"), f_cd, f_fd, eps_fu, xi_eff_lim)
    work.write(_("Equilibrium"), *_DEPTHS)
    work.compute(_AT_RUPTURE if work.decide(_BARS_BREAK) else _AT_CRUSHING)
    work.write(_STRESS, _RESISTANCE)
    work.heading(_("Checks"))
    if M_Ed is not None:
        work.require(STRONG_ENOUGH)
    work.require(_ENOUGH)
