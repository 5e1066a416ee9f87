"""The concrete of a prestressed member: from its sizes, or from a `Section` of any shape."""

import math
from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING, Annotated, NamedTuple

from rcteach.codes import Code
from rcteach.codes import quantities as q
from rcteach.codes.contracts import prestress as p
from rcteach.codes.contracts.prestress import I_c, L, b_f2, h_f2, x, y_c
from rcteach.codes.contracts.time import h_0
from rcteach.codes.quantities import A_c, b, b_f, h, h_f
from rcteach.derivation import Formula, Inputs, Quantity, Worksheet
from rcteach.derivation.algebra import Operand, total
from rcteach.derivation.inputs import Input
from rcteach.derivation.units import kN_per_m, kN_per_m3
from rcteach.errors import bad_input, require_less
from rcteach.members.common import beam
from rcteach.members.prestress.inputs import BottomFlange, load
from rcteach.text import _

if TYPE_CHECKING:
    from rcteach.sections.reinforcement import Row
    from rcteach.sections.section import Section

g = Quantity("g", kN_per_m, _("Self-weight"))
unit_weight = Quantity("unit_weight", kN_per_m3, _("Unit weight of reinforced concrete"), "gamma")

_FLANGED_SIZES = (b, h, b_f, h_f, b_f2, h_f2)
_FROM_SECTION = _("from the section")


class Outline(NamedTuple):
    """What a calculation keeps of a `Section`."""

    section: "Section"

    def __str__(self) -> str:
        return " ".join(
            f"{name}={size:g}" for name, size in self.section.makeup.shape.sizes.items()
        )


def _lumped(rows: "list[Row]") -> tuple[float, float]:
    area = sum(row.area for row in rows)
    return area, sum(row.area * row.depth for row in rows) / area


def _rows(section: "Section", role: str, top: bool | None = None) -> "list[Row]":
    middle = section.makeup.shape.outline.height / 2
    found = (row for row in section.makeup.rows if row.role.name == role)
    return [row for row in found if top is None or (row.depth < middle) == top]


def _is_flanged(section: "Section") -> bool:
    return set(section.makeup.shape.sizes) <= {size.name for size in _FLANGED_SIZES}


class SectionInput(Input):
    """Its sizes, materials, code, bars and tendons stand for the inputs of those names."""

    meaning = _("A Section, in place of the sizes")
    composite = True

    def implies(self, name: str, given: object) -> Mapping[str, object]:
        section = self._checked(name, given)
        code = section.makeup.materials.code
        found: dict[str, object] = {"h": section.makeup.shape.outline.height, "code": code}
        if _is_flanged(section):
            found |= section.makeup.shape.sizes
        found |= {key: value for key, value in section.makeup.classes.items() if value is not None}
        if not code.steels.named(found.get("tendon_steel")):
            found.pop("tendon_steel", None)  # a bare strength there is a proof stress
        for names, rows in (
            (("A_p", "d_p"), _rows(section, "TENDON")),
            (("A_s", "d"), _rows(section, "BAR", top=False)),
            (("A_s2", "d_2"), _rows(section, "BAR", top=True)),
        ):
            found |= dict(zip(names, _lumped(rows), strict=True)) if rows else {}
        return found

    def _checked(self, name: str, given: object) -> "Section":
        from rcteach.sections.section import Section

        if not isinstance(given, Section):
            raise bad_input(name, given, _("give an rcteach.Section."))
        return given

    def enter(self, name: str, given: object, work: Worksheet) -> Outline:
        section = self._checked(name, given)
        if any(row.prestrain for row in section.makeup.rows):
            work.warn(_("The section's own prestrain is not used: the losses are worked out here."))
        if _rows(section, "FRP"):
            work.warn(_("The section's FRP bars are not counted."))
        return Outline(section)


AnySection = Annotated[Outline, SectionInput()]


class Shape(Inputs):
    """A `Section`, or else the sizes of a rectangle, a T or an I."""

    section: AnySection | None = None
    b: beam.Width | None = None
    h: beam.OverallDepth | None = None
    flange: beam.Flange
    bottom_flange: BottomFlange


def _state_outline(work: Worksheet, section: "Section") -> None:
    from rcteach.mechanics.elastic import transformed

    sizes, outline = section.makeup.shape.sizes, section.makeup.shape.outline
    for size in _FLANGED_SIZES:
        if size in work and (size != h or work[h] != outline.height):
            raise bad_input(size.name, work[size], _("this size is set by the section."))
    area, centroid, inertia = transformed(outline, [], 1, 0, outline.height)
    # Closed voids do not dry.
    perimeter = (
        math.pi * sizes["diameter"] if "diameter" in sizes else 2 * (sizes["b"] + sizes["h"])
    )
    for quantity, value in ((A_c, area), (y_c, centroid), (I_c, inertia)):
        work.state(quantity, value, label=_FROM_SECTION)
    work.offer(p.u_c, perimeter, _FROM_SECTION)


def _offer_top_tendons(work: Worksheet, section: "Section") -> None:
    top, bottom = _rows(section, "TENDON", top=True), _rows(section, "TENDON", top=False)
    if top and bottom and (work[p.A_p], work[p.d_p]) == _lumped(_rows(section, "TENDON")):
        for quantity, value in zip((p.A_p2, p.d_p2), _lumped(top), strict=True):
            work.offer(quantity, value, _FROM_SECTION)


@cache
def _properties(top: bool, bottom: bool) -> tuple[list[Formula], Formula]:
    """Area, centroid and inertia; and the perimeter."""
    if not (top or bottom):
        return (
            [Formula(A_c, b * h), Formula(y_c, h / 2), Formula(I_c, b * h**3 / 12)],
            Formula(p.u_c, 2 * (b + h)),
        )
    parts: list[tuple[Operand, Quantity, Operand]] = [(b, h, h / 2)]
    parts += [(b_f - b, h_f, h_f / 2)] * top + [(b_f2 - b, h_f2, h - h_f2 / 2)] * bottom
    inertias = (w * t**3 / 12 + w * t * (at - y_c) ** 2 for w, t, at in parts)
    widths = b_f + b_f2 - b if top and bottom else b_f if top else b_f2
    return (
        [
            Formula(A_c, total(*(w * t for w, t, _at in parts))),
            Formula(y_c, total(*(w * t * at for w, t, at in parts)) / A_c),
            Formula(I_c, total(*inertias)),
        ],
        Formula(p.u_c, 2 * (widths + h)),
    )


def check_sizes(work: Worksheet) -> None:
    """Refuse sizes that contradict each other."""
    if b in work:
        beam.check_proportions(work)
    for given, needed in ((b_f2, h_f2), (h_f2, b_f2), (q.A_s, q.d), (q.A_s2, q.d_2)):
        if work.get(given, 0) > 0 and needed not in work:
            raise bad_input(
                given.name, work[given], _("this also needs {name}.").fill(name=needed.name)
            )
    if b_f2 in work:
        require_less("h_f2", work[h_f2], "h − h_f", work[h] - work.get(h_f, 0))
        beam.check_flange_width(work, b_f2)
    for depth in (p.d_p, p.d_p_end, q.d, q.d_2):
        if depth in work and h in work:
            require_less(depth.name, work[depth], "h", work[h])


def describe_concrete(work: Worksheet, code: Code, outline: Outline | None) -> None:
    """A_c, y_c and I_c, and the notional size if the code uses one."""
    if outline is not None:
        _offer_top_tendons(work, outline.section)
    if outline is not None and not _is_flanged(outline.section):
        _state_outline(work, outline.section)
        check_sizes(work)
    else:
        work.need(b, h)
        check_sizes(work)
        formulas, perimeter = _properties(b_f in work, b_f2 in work)
        work.write(*formulas)
        if code.gives(h_0) and h_0 not in work and "h_0" in work.chosen:
            work.compute(perimeter)
    beam.check_room(work, p.A_p, work[A_c], work.get(q.A_s, 0) + work.get(q.A_s2, 0))


SELF_WEIGHT = Formula(g, unit_weight * A_c)
_SELF_WEIGHT_MOMENT = Formula(p.M_g, g * x * (L - x) / 2)
_LASTING_MOMENT = Formula(p.M_QP, p.M_g + load * x * (L - x) / 2)


def bend_under_loads(work: Worksheet) -> None:
    """The member is simply supported at its ends, from transfer on."""
    if p.M_g not in work:
        work.state(unit_weight, 25)
        work.write(SELF_WEIGHT, _SELF_WEIGHT_MOMENT)
    if load in work:
        work.compute(_LASTING_MOMENT)
