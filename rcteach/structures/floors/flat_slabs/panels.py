"""A precast flat floor: middle panels lie on column-line panels, and those on the capitals."""

from typing import Annotated

from rcteach.derivation import Derivation, Formula, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.panels import to_scale
from rcteach.derivation.units import kN_per_m, kNm, kNm_per_m, m
from rcteach.drawing import Picture
from rcteach.drawing.shapes import GREY, INK, PALE_BLUE, PALE_GREY, VERMILION, Line, Marker, Shape
from rcteach.structures.common import TEXTBOOK
from rcteach.structures.common import figures as view
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.structures.floors import inputs as floors
from rcteach.structures.floors.inputs import q
from rcteach.text import _

grid = Quantity("grid", m, _("Distance between the columns, both ways"), "l")
c = Quantity("c", m, _("Side of a capital, and width of a column-line panel"))
l_m = Quantity("l_m", m, _("Span of a middle panel"))
l_c = Quantity("l_c", m, _("Span of a column-line panel"))
m_mid = Quantity("m_mid", kNm_per_m, _("Moment in a middle panel, each way"))
p = Quantity("p", kN_per_m, _("Even load that stands for all that a column-line panel carries"))
M_line = Quantity("M_line", kNm, _("Span and support moment of a column-line panel, each"))

_STEPS = [
    Formula(l_m, grid - c),
    Formula(m_mid, q * l_m**2 / 24, why=_("A simply supported square, by its yield lines")),
    Formula(l_c, 1.05 * l_m, ref=TEXTBOOK),
    Formula(
        p,
        q * (c + 2 * l_m / 3),
        why=_("A triangle of load bends a beam as much as an even load of 2/3 of its peak"),
        slips=[Slip(q * c, _("This panel also carries the middle panels on both sides"))],
    ),
    Formula(M_line, p * l_c**2 / 16, ref=TEXTBOOK),
]


def _picture(work: Derivation) -> Picture:
    axis, half = work["grid"] / 2, work["c"] / 2
    inner, outer = axis - half, axis + half
    bands, middle = [(-outer, -inner), (inner, outer)], (-inner, inner)
    shapes: list[Shape] = [view.block(middle, middle, PALE_GREY)]
    for side, band in zip((-1, 1), bands, strict=True):
        shapes += [view.block(band, middle, PALE_BLUE), view.block(middle, band, PALE_BLUE)]
        shapes += [view.block(band, other, GREY) for other in bands]
        shapes += [Marker((side * axis, at), INK, 6) for at in (-axis, axis)]
        shapes.append(Line([(-inner, side * inner), (inner, -side * inner)], VERMILION, 3))
    shapes += view.measured(work, "grid", (-axis, -outer), (axis, -outer), 16)
    shapes += view.measured(work, "c", (outer, inner), (outer, outer), 16)
    panel = to_scale(shapes, (-outer, outer), (-outer, outer), width=560)
    alt = _("Plan of a precast bay: four capitals, four column-line panels and a middle panel.")
    return view.with_legend(work, [panel], "m_mid p M_line", alt)


@calculation(
    _("Panels of a precast flat floor"),
    results=[m_mid, M_line],
    example={"q": 18, "grid": 6, "c": 2.7},
    picture=_picture,
    sketch=_picture,
)
def precast(
    work: Worksheet,
    *,
    q: floors.AreaLoad,
    grid: Annotated[float, magnitude(grid, 4.5, 9)],
    c: Annotated[float, magnitude(c, 1.5, 3)],
) -> None:
    """The moments of an inner bay in service. `M_line` is for the panel's whole width."""
    require_below(work, "c", grid, "grid")
    work.heading(_("Panels of a precast flat floor"))
    work.note(
        _(
            "This is an inner bay of a square grid, with the joints over the capitals made "
            "continuous. Check the erection stage and the capitals separately."
        )
    )
    work.write(*_STEPS)
