"""The stress-strain curves of concrete and steel: their formulas and pictures."""

from collections.abc import Sequence
from dataclasses import replace

import sympy

from rcteach.codes import quantities as q
from rcteach.codes.quantities import E_cm, E_s, eps_c1, eps_uk, f_cm, f_yd, f_yk, k, k_curve
from rcteach.derivation import (
    Check,
    Derivation,
    Derivative,
    Formula,
    Min,
    Quantity,
    Slip,
    Worksheet,
)
from rcteach.derivation.units import MPa, permille, ratio
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart
from rcteach.drawing.shapes import GREY, Line, Point
from rcteach.errors import bad_input
from rcteach.text import Text, _

eps_c = Quantity("eps_c", ratio, _("Strain of the concrete"))
eta_c = Quantity("eta_c", ratio, _("Strain as a share of the strain at the peak"), "eta")
sigma_c = Quantity("sigma_c", MPa, _("Stress in the concrete"))
E_0 = Quantity("E_0", MPa, _("Initial modulus: the slope at the origin"))
E_sec = Quantity("E_sec", MPa, _("Secant modulus: the slope of the chord to this point"))
E_tan = Quantity("E_tan", MPa, _("Tangent modulus: the slope of the curve at this point"))

eps_s = Quantity("eps_s", ratio, _("Strain of the steel"))
eps_y = Quantity("eps_y", ratio, _("Yield strain of the steel"))
sigma_s = Quantity("sigma_s", MPa, _("Stress in the steel, characteristic law"))
sigma_sd = Quantity("sigma_sd", MPa, _("Stress in the steel, design law with a level top"))
eps_pl = Quantity("eps_pl", ratio, _("Strain that remains after unloading"))
offset = Quantity("offset", ratio, _("Strain that remains after unloading"), "eps_pl")
sigma_p = Quantity("sigma_p", MPa, _("Proof stress"))
eps_p = Quantity("eps_p", ratio, _("Whole strain at the proof stress"))

_SHAPE = (k_curve * eta_c - eta_c**2) / (1 + (k_curve - 2) * eta_c)
_STRESS = Formula(
    sigma_c,
    f_cm * _SHAPE,
    clause="nonlinear curve",
    slips=[Slip(E_cm * eps_c, _("Concrete is not elastic: follow the curve"))],
)
CONCRETE_STRESS = [Formula(eta_c, eps_c / eps_c1), _STRESS]
MODULI = [
    Formula(E_0, k_curve * f_cm / eps_c1),
    Formula(
        E_sec, sigma_c / eps_c, slips=[Slip(f_cm / eps_c1, _("That is the chord to the peak"))]
    ),
    Formula.derived(E_tan, Derivative(_SHAPE, eta_c) * f_cm / eps_c1, tidy=sympy.factor),
]

YIELD_STRAIN = Formula(eps_y, f_yk / E_s)
YIELDED = Check(
    "yielded",
    eps_s > eps_y,
    why=_("Has the steel yielded?"),
    yes=_("The steel has yielded"),
    no=_("The steel is elastic"),
)
ELASTIC = Formula(sigma_s, E_s * eps_s)
_PAST_YIELD = Slip(E_s * eps_s, _("Past yield the stress no longer follows $E_s$"))
LEVEL = Formula(sigma_s, f_yk, slips=[_PAST_YIELD])
HARDENED = Formula(
    sigma_s,
    f_yk + (k - 1) * f_yk * (eps_s - eps_y) / (eps_uk - eps_y),
    why=_("The stress rises along a line to $k$·$f_yk$ at $eps_uk$"),
    clause="steel",
    slips=[_PAST_YIELD],
)
RESIDUAL = Formula(
    eps_pl,
    eps_s - sigma_s / E_s,
    slips=[Slip(eps_s, _("The elastic part of the strain springs back"))],
)
DESIGN_STRESS = Formula(
    sigma_sd,
    Min(E_s * eps_s, f_yd),
    clause="steel",
    slips=[Slip({f_yd: f_yk}, _("Use $f_yd$, not $f_yk$"))],
)

USUAL_OFFSET = 0.002
# The exponent puts a tenth of the usual offset at about 0.8 of the proof stress, as in hard steel.
PROOF_STRESS = Formula(
    sigma_p,
    f_yk * (offset / USUAL_OFFSET) ** 0.1,
    why=_("A simulated curve for steel with no yield plateau"),
)
PROOF_STRAIN = Formula(
    eps_p,
    offset + sigma_p / E_s,
    slips=[Slip(offset, _("The offset is what remains; the elastic strain comes on top"))],
)

_POINTS = 70
_STRAIN_AXIS = Text("$eps$, {unit}").fill(unit=permille.label)
_STRESS_AXIS = Text("$sigma$, {unit}").fill(unit=MPa.label)


def check_curve(work: Worksheet) -> None:
    """Far above the code's classes, its curve would drop to zero before the crushing strain."""
    if work[eps_c1] * work[k_curve] <= work[q.eps_cu1]:
        rule = _("the nonlinear curve has no meaning at this strength. Use the parabola.")
        raise bad_input("concrete", work[q.f_ck], rule)


def _at(formula: Formula, work: Derivation, **changed: float) -> float:
    values = (changed.get(each.name, work[each.name]) for each in formula.right.quantities)
    return formula.right.evaluate(*values)


def _chart(curves: Sequence[tuple[Sequence[Point], Text | None]], marked: Point) -> Picture:
    """Strains come as ratios, and are drawn in ‰."""
    scaled = [Curve([(x * 1000, y) for x, y in points], label) for points, label in curves]
    return line_chart(scaled, _STRAIN_AXIS, _STRESS_AXIS, (marked[0] * 1000, marked[1]))


def concrete_picture(work: Derivation) -> Picture:
    strain, stress, last, top = work["eps_c"], work["sigma_c"], work["eps_cu1"], work["f_cm"]
    strains = [last * index / _POINTS for index in range(_POINTS + 1)]
    curve = [(each, _at(_STRESS, work, eta_c=each / work["eps_c1"])) for each in strains]
    reach = min(last / 6, 0.15 * top / max(abs(work["E_tan"]), 1))
    ends = max(strain - reach, 0), min(strain + reach, last)
    tangent = [(end, stress + work["E_tan"] * (end - strain)) for end in ends]
    curves = [
        (curve, _("Mean curve of a short test")),
        ([(0, 0), (top / work["E_0"], top)], _("Initial modulus $E_0$")),
        ([(0, 0), (strain, stress)], _("Secant modulus $E_sec$")),
        (tangent, _("Tangent modulus $E_tan$")),
    ]
    # One scale for every strain, so that the curve stands still under the slider.
    return _chart([*curves, ([(0, 1.15 * top)], None)], (strain, stress))


def steel_picture(work: Derivation) -> Picture:
    strain, stress = work["eps_s"], work["sigma_s"]
    last = work.get("eps_uk", max(0.025, strain))
    end = work.get("k", 1) * work["f_yk"]
    design = [(0, 0), (work["eps_sy"], work["f_yd"]), (last, work["f_yd"])]
    curves = [
        ([(0, 0), (work["eps_y"], work["f_yk"]), (last, end)], _("Characteristic law")),
        (design, _("Design law")),
        ([(strain, stress), (work["eps_pl"], 0)], _("Unloading")),
    ]
    return _chart(curves, (strain, stress))


def proof_picture(work: Derivation) -> Picture:
    last = max(0.01, work["offset"])
    offsets = [last * (index / _POINTS) ** 6 for index in range(_POINTS + 1)]
    stresses = [_at(PROOF_STRESS, work, offset=each) for each in offsets]
    curve = [
        (_at(PROOF_STRAIN, work, offset=each, sigma_p=stress), stress)
        for each, stress in zip(offsets, stresses, strict=True)
    ]
    point = work["eps_p"], work["sigma_p"]
    curves = [(curve, _("Simulated test")), ([(work["offset"], 0), point], _("Unloading"))]
    picture = _chart(curves, point)
    (panel,) = picture.panels
    level = Line([(0, point[1]), (point[0] * 1000, point[1])], GREY, 1)
    return replace(picture, panels=[panel._replace(shapes=[level, *panel.shapes])])
