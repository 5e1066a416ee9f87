"""A stepped column, fixed at its base and propped at its top, by the unit-load integral."""

from typing import Annotated

from rcteach.derivation import (
    Formula,
    Inputs,
    Integral,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import kN, kN_per_m, kNm, kNm2, ratio
from rcteach.structures.common.limits import require_smaller
from rcteach.structures.halls.column_pictures import stepped_picture
from rcteach.structures.halls.quantities import H, H_b, H_t, M_top, T
from rcteach.text import _

EI_b = Quantity("EI_b", kNm2, _("Bending stiffness below the step"))
EI_t = Quantity("EI_t", kNm2, _("Bending stiffness above the step"))
alpha = Quantity("alpha", ratio, _("Upper part's share of the length"))
n = Quantity("n", ratio, _("Ratio of the two stiffnesses"))
xi = Quantity("xi", ratio, _("Depth below the top, as a share of the length"))
K = Quantity("K", ratio, _("Flexibility that the slender upper part adds"))
r = Quantity("r", kN_per_m, _("Force at the top for a unit sway"))
k_top = Quantity("k_top", ratio, _("Reaction factor for a moment at the top"))
k_step = Quantity("k_step", ratio, _("Reaction factor for a moment at the step"))
k_T = Quantity("k_T", ratio, _("Reaction factor for a force at the step"))
k_q = Quantity("k_q", ratio, _("Reaction factor for a uniform load"))

_WHOLE, _UPPER, _LOWER = (xi, 0, 1), (xi, 0, alpha), (xi, alpha, 1)
_COLUMN = (
    Formula(H, H_b + H_t),
    Formula(alpha, H_t / H, slips=[Slip({H_t: H_b}, _("$alpha$ is the share of the upper part"))]),
    Formula(n, EI_b / EI_t),
    Formula.derived(
        K,
        (n - 1) * Integral(3 * xi**2, _UPPER),
        slips=[Slip((n - 1) * alpha**2, _("A cantilever's sway grows as the cube of its length"))],
    ),
    Formula(
        r,
        3 * EI_b / (H**3 * (1 + K)),
        slips=[Slip({K: 0}, _("The upper part is more flexible than the lower"))],
    ),
    Formula.derived(
        k_top, (Integral(3 * xi, _WHOLE) + (n - 1) * Integral(3 * xi, _UPPER)) / (1 + K)
    ),
    Formula.derived(k_step, Integral(3 * xi, _LOWER) / (1 + K)),
    Formula.derived(k_T, Integral(3 * xi * (xi - alpha), _LOWER) / (1 + K)),
    Formula.derived(
        k_q,
        (Integral(3 * xi**3 / 2, _WHOLE) + (n - 1) * Integral(3 * xi**3 / 2, _UPPER)) / (1 + K),
    ),
)

Braking = Annotated[float, Number(T, (-40, 40), least=-1e9)]


class SteppedColumn(Inputs):
    """The lengths and stiffnesses below and above the step."""

    H_b: Annotated[float, Number(H_b, (4, 14))]
    H_t: Annotated[float, Number(H_t, (2, 6))]
    EI_b: Annotated[float, Number(EI_b, (100_000, 2_000_000))]
    EI_t: Annotated[float, Number(EI_t, (30_000, 300_000))]


COLUMN = {"H_b": 8, "H_t": 4, "EI_b": 730_000, "EI_t": 216_000}


def describe_column(work: Worksheet) -> None:
    require_smaller(work, "EI_t", "EI_b", or_equal=True)
    work.heading(_("The column, propped at its top"))
    work.note(_("This is a linear analysis: each part has one stiffness, and the base is fixed."))
    work.write(*_COLUMN)


M_step = Quantity("M_step", kNm, _("Moment applied at the step"))
q = Quantity("q", kN_per_m, _("Uniform load along the column"))
R = Quantity("R", kN, _("Reaction of the prop, leftwards"))
M_base = Quantity("M_base", kNm, _("Moment at the base"))

_FORCES = (
    Formula(R, (k_top * M_top + k_step * M_step) / H + k_T * T + k_q * q * H),
    Formula(
        M_base,
        M_top + M_step + T * H_b + q * H**2 / 2 - R * H,
        slips=[Slip({R: 0}, _("The force at the top of the column is missing"))],
    ),
)


@calculation(
    _("Stepped column"),
    results=[r, R, M_base],
    example={**COLUMN, "M_step": 300},
    picture=stepped_picture,
    sketch=stepped_picture,
)
def stepped_column(
    work: Worksheet,
    *,
    column: SteppedColumn,
    M_top: Annotated[float, Number(M_top, (-200, 200), least=-1e9)] = 0,
    M_step: Annotated[float, Number(M_step, (-500, 500), least=-1e9)] = 0,
    T: Braking = 0,
    q: Annotated[float, Number(q, (0, 10), least=-1e9)] = 0,
) -> None:
    """Forces are positive rightwards and applied moments clockwise.

    A positive bending moment stretches the left face.
    """
    describe_column(work)
    work.write(_("The reaction and the moment"), *_FORCES)
