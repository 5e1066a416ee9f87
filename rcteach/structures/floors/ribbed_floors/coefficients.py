"""The plastic moments of a secondary beam, and its table of least moments."""

from typing import Annotated

from rcteach.codes.quantities import b, h, h_f
from rcteach.derivation import Formula, Max, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.algebra import quotient
from rcteach.derivation.units import kN, kN_per_m, kN_per_m3, kNm, kPa, m, ratio
from rcteach.errors import require_less
from rcteach.members.common import beam
from rcteach.structures.common import TEXTBOOK
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.floors.ribbed_floors.pictures import POINTS, envelope_picture
from rcteach.text import _

g = Quantity("g", kPa, _("Design permanent load of the slab and its finishes"))
v = Quantity("v", kPa, _("Design variable load on the floor"))
spacing = Quantity("spacing", m, _("Distance between the centres of the ribs"), "s")
gamma = Quantity("gamma", kN_per_m3, _("Design unit weight of the rib"))
l_end = Quantity("l_end", m, _("End span, from the centre of the bearing to the main beam"))
l_in = Quantity("l_in", m, _("Inner span, clear between the main beams"))
g_b = Quantity("g_b", kN_per_m, _("Permanent load on the beam"))
v_b = Quantity("v_b", kN_per_m, _("Variable load on the beam"))
p = Quantity("p", kN_per_m, _("Whole load on a loaded span"))
k = Quantity("k", ratio, _("Share of that load on an unloaded span"))
M_1 = Quantity("M_1", kNm, _("Moment in the end span"))
M_B = Quantity("M_B", kNm, _("Moment at the first inner support"))
M_2 = Quantity("M_2", kNm, _("Moment in the inner spans"))
M_C = Quantity("M_C", kNm, _("Moment at the other inner supports"))
M_min = Quantity("M_min", kNm, _("Least moment in the middle of the second span"))
V_A = Quantity("V_A", kN, _("Shear at the end support"))
V_B = Quantity("V_B", kN, _("Shear on the outer side of the first inner support"))
V_C = Quantity("V_C", kN, _("Shear at the ends of the inner spans"))

_FIRST, _INNER = 14, 16  # divisors of the support moments
_EQUAL_WITHIN = 1.1

_LOADS = [
    Formula(
        g_b,
        g * spacing + gamma * b * (h - h_f),
        slips=[
            Slip({h_f: 0}, _("The slab's weight is already in $g$: count only the rib below it"))
        ],
    ),
    Formula(v_b, v * spacing),
    Formula(p, g_b + v_b),
]
_FORCES = [
    Formula(M_1, p * l_end**2 / 11, ref=TEXTBOOK),
    Formula(
        M_B,
        -p * Max(l_end, l_in) ** 2 / _FIRST,
        ref=TEXTBOOK,
        slips=[Slip(-p * Max(l_end, l_in) ** 2 / 8, _("This is the moment of a simple beam"))],
    ),
    Formula(M_2, p * l_in**2 / _INNER),
    Formula(M_C, -M_2),
    Formula(V_A, 0.4 * p * l_end, ref=TEXTBOOK),
    Formula(V_B, 0.6 * p * l_end, ref=TEXTBOOK),
    Formula(V_C, 0.5 * p * l_in),
]


def _least_moment(point: int) -> Formula:
    """Statics of an unloaded span whose ends hold their plastic moments."""
    meaning = _("Least moment at point {point}, over $p$·$l_in$²").fill(point=point)
    beta = Quantity(f"beta_{point}", ratio, meaning)
    fifths, left = point % 5, _FIRST if point < 10 else _INNER
    if not fifths:
        return Formula(beta, -quotient(1, _INNER))
    u, rest = fifths / 5, (5 - fifths) / 5
    return Formula(beta, k * u * rest / 2 - quotient(rest, left) - quotient(u, _INNER))


_LEAST = [
    Formula(
        k,
        (g_b + v_b / 4) / p,
        why=_("The main beams resist twisting: an unloaded span counts a quarter of $v_b$"),
        slips=[Slip(g_b / p, _("An unloaded span counts a quarter of the variable load"))],
    ),
    Formula(
        M_min, k * p * l_in**2 / 8 - p * l_in**2 * (quotient(1, _FIRST) + quotient(1, _INNER)) / 2
    ),
    *map(_least_moment, POINTS),
]


@calculation(
    _("Secondary beam by coefficients"),
    results=[M_1, M_B, M_2, M_min, V_B],
    example={
        "g": 3.5,
        "v": 8,
        "spacing": 2,
        "b": 200,
        "h": 450,
        "h_f": 80,
        "l_end": 5.6,
        "l_in": 5.7,
    },
    picture=envelope_picture,
    sketch=envelope_picture,
)
def secondary_beam(
    work: Worksheet,
    *,
    g: Annotated[float, Number(g, (2, 8))],
    v: Annotated[float, Number(v, (0, 25), least=0)],
    spacing: Annotated[float, magnitude(spacing, 1.5, 3)],
    b: beam.Width,
    h: beam.OverallDepth,
    h_f: beam.FlangeThickness,
    l_end: Annotated[float, magnitude(l_end, 4, 8)],
    l_in: Annotated[float, magnitude(l_in, 4, 8)],
    gamma: Annotated[float, Number(gamma, (20, 35), least=0)] = 25,
) -> None:
    """Moments and shears after redistribution, for five or more nearly equal spans.

    The steps beta_6 to beta_15 are the least moments at the fifth points of spans 2 and 3.
    """
    require_less("h_f", h_f, "h", h)
    work.write(_("Loads"), *_LOADS)
    work.heading(_("Moments and shears"))
    scope = _("The coefficients are for spans that are equal within 10 %, with ductile supports.")
    unequal = max(l_end, l_in) > _EQUAL_WITHIN * min(l_end, l_in)
    (work.warn if unequal else work.note)(scope)
    work.write(*_FORCES)
    work.note(_("The coefficients are rounded: by statics $V_A$ is about 7 % greater."))
    work.write(_("Least moments, at the fifth points of spans 2 and 3"), *_LEAST)
    if work[M_min] < 0:
        work.note(_("The middle of an unloaded span hogs, so top bars must run right through."))
