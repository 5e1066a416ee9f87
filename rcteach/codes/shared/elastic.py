"""Elastic rectangles and T-sections, whole and cracked, for the codes' rules on service.

A code may need one section at several modular ratios, so the caller names the quantities.
"""

from functools import cache
from typing import NamedTuple

import sympy

from rcteach.codes.contracts.cracking import alpha_e, x
from rcteach.codes.quantities import A_s, A_s2, E_cm, E_s, b, b_f, d, d_2, h, h_f
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.derivation import Check, Eq, Formula, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import Operand, product, total
from rcteach.derivation.units import mm2, mm3
from rcteach.text import _

MODULAR_RATIO = Formula(
    alpha_e,
    E_s / E_cm,
    slips=[Slip(E_cm / E_s, _("Divide the steel's modulus by the concrete's"))],
)

_A_r = Quantity("A_r", mm2, _("Transformed area beside the compressed rectangle"))
_S_r = Quantity("S_r", mm3, _("First moment of that area about the top face"))
_BALANCE = _("The concrete above the axis and the transformed steel have equal first moments")
_OVERHANGS = (b_f - b) * h_f


class _Part(NamedTuple):
    """An area, the depth of its centroid, and its second moment about that centroid."""

    area: sympy.Expr
    depth: sympy.Expr
    own: Operand = 0


@cache
def tagged(quantity: Quantity, tag: str) -> Quantity:
    """The same quantity in another state, such as `I_II_1`."""
    if not tag:
        return quantity
    name, notation = f"{quantity.name}_{tag}", f"{quantity.notation}_{tag}"
    return Quantity(name, quantity.unit, quantity.meaning, notation)


def is_doubly(work: Worksheet) -> bool:
    return work.get(A_s2, 0) > 0


def _overhangs(flanged: bool) -> list[_Part]:
    return [_Part(_OVERHANGS, h_f / 2, (b_f - b) * h_f**3 / 12)] if flanged else []


def _bars(ratio: Quantity, top_ratio: Quantity, doubly: bool) -> list[_Part]:
    return [_Part(ratio * A_s, d), *([_Part(top_ratio * A_s2, d_2)] if doubly else [])]


def _first_moment(parts: list[_Part]) -> sympy.Expr:
    return total(*(product(part.area, part.depth) for part in parts))


def _second_moment(parts: list[_Part], axis: Quantity) -> sympy.Expr:
    return total(
        *(
            total(own, area * (depth - axis if depth == d else axis - depth) ** 2)
            for area, depth, own in parts
        )
    )


def whole_section(
    work: Worksheet, ratio: Quantity | None, area: Quantity, axis: Quantity, inertia: Quantity
) -> None:
    """Without a modular `ratio` it is the concrete alone."""
    work.write(*_whole(ratio, area, axis, inertia, b_f in work, is_doubly(work)))


@cache
def _whole(
    ratio: Quantity | None,
    area: Quantity,
    axis: Quantity,
    inertia: Quantity,
    flanged: bool,
    doubly: bool,
) -> list[Formula]:
    parts = [_Part(b * h, h / 2, b * h**3 / 12), *_overhangs(flanged)]
    parts += [] if ratio is None else _bars(ratio, ratio, doubly)
    return [
        Formula(area, total(*(part.area for part in parts))),
        Formula(axis, _first_moment(parts) / area),
        Formula(inertia, _second_moment(parts, axis)),
    ]


def cracked_section(
    work: Worksheet, ratio: Quantity, inertia: Quantity, top_ratio: Quantity | None = None
) -> None:
    """The axis `x` and the second moment. Both take the tag that `inertia` has after `I_II`."""
    names = ratio, ratio if top_ratio is None else top_ratio, is_doubly(work)
    tag = inertia.name.removeprefix("I_II").lstrip("_")
    in_flange = b_f in work and work.decide(_in_flange(*names, tag))
    width, in_web = (b_f if in_flange else b), (b_f in work and not in_flange)
    work.write(*_cracked(*names, width, in_web, inertia, tag))


@cache
def _in_flange(ratio: Quantity, top_ratio: Quantity, doubly: bool, tag: str) -> Check:
    top_steel = top_ratio * A_s2 * (h_f - d_2) if doubly else 0
    return Check(
        f"in_flange_{tag}" if tag else "in_flange",
        b_f * h_f**2 / 2 + top_steel >= ratio * A_s * (d - h_f),
        why=_("Compare the first moments about the underside of the flange"),
        yes=_("The neutral axis is in the flange"),
        no=_("The neutral axis is in the web"),
        unit=mm3,
    )


@cache
def _cracked(
    ratio: Quantity,
    top_ratio: Quantity,
    doubly: bool,
    width: Quantity,
    in_web: bool,
    inertia: Quantity,
    tag: str,
) -> list[Formula]:
    axis, area, moment = (tagged(each, tag) for each in (x, _A_r, _S_r))
    parts = [*_overhangs(in_web), *_bars(ratio, top_ratio, doubly)]
    if len(parts) == 1:
        formulas, beside = [], ratio * A_s * (d - axis)
        slips = [Slip({ratio: 1}, _("The steel's area must be transformed")), H_FOR_D]
    else:
        formulas = [
            Formula(area, total(*(part.area for part in parts))),
            Formula(moment, _first_moment(parts)),
        ]
        beside, slips = moment - area * axis, []
    balance = Eq(width * axis**2 / 2, beside)
    return [
        *formulas,
        Formula.solved_from(balance, axis, root="larger", why=_BALANCE, slips=slips),
        Formula(inertia, width * axis**3 / 3 + _second_moment(parts, axis)),
    ]


def bottom_area(work: Worksheet, area: Quantity, depth: Quantity) -> float:
    """The concrete within `depth` of the bottom face."""
    reaches_flange = work[depth] > work[h] - work.get(h_f, 0) and b_f in work
    return work.compute(_bottom_area(area, depth, reaches_flange))


@cache
def _bottom_area(area: Quantity, depth: Quantity, reaches_flange: bool) -> Formula:
    return Formula(area, b * depth + ((b_f - b) * (depth - h + h_f) if reaches_flange else 0))
