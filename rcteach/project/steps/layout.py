"""The layout of the beams: its spans, its checks and its volume of concrete."""

from typing import Annotated

import sympy

from rcteach.derivation import Check, Formula, Max, Min, Number, Quantity, Worksheet, calculation
from rcteach.derivation.units import m, m3, percent, ratio
from rcteach.errors import bad_input, require_less
from rcteach.project.drawings.plan import layout_picture
from rcteach.project.steps import common as c
from rcteach.project.steps.common import (
    BAYS_IN_A_SPAN,
    b_beam,
    b_main,
    bay,
    bay_end,
    h_beam,
    h_main,
    h_slab,
    main_end,
    main_span,
    span,
    span_end,
)
from rcteach.text import Text, _

SPANS, MAIN_SPANS = (4, 12), (3, 10)
USUAL = {"bay": (1.7, 2.7), "span": (5, 7)}
SLAB_SPREAD, BEAM_SPREAD = 20, 10  # per cent

length = Quantity("length", m, _("Length of the plan, along the secondary beams"), "L")
width = Quantity("width", m, _("Width of the plan, along the main beams"), "B")
spans = Quantity("spans", ratio, _("Number of spans of the secondary beams"), "n_s")
main_spans = Quantity("main_spans", ratio, _("Number of spans of the main beams"), "n_m")
_panel = Quantity("panel_ratio", ratio, _("Long side of a panel over its short side"), "k_p")
_V_slab = Quantity("V_slab", m3, _("Concrete in the slab"), "V_s")
_V_beams = Quantity("V_beams", m3, _("Concrete in the ribs of the secondary beams"), "V_sb")
_V_main = Quantity("V_main", m3, _("Concrete in the ribs of the main beams"), "V_mb")
_V = Quantity("V", m3, _("Concrete in one floor"))

END_SPAN = Formula(span_end, (length - (spans - 2) * span) / 2)
END_BAY = Formula(bay_end, (width - (BAYS_IN_A_SPAN * main_spans - 2) * bay) / 2)
_MAIN_SPANS = [
    Formula(main_span, BAYS_IN_A_SPAN * bay),
    Formula(main_end, (BAYS_IN_A_SPAN - 1) * bay + bay_end),
]


def _even(name: str, inner: Quantity, end: Quantity, why: Text) -> tuple[Formula, Check]:
    spread = Quantity(f"spread_{name}", percent, why, f"delta_{name[0]}")
    check = Check(
        f"even_{name}",
        spread <= (_SLAB_LIMIT if inner is bay else _BEAM_LIMIT),
        why=_("Are the spans nearly equal?"),
        no=_("The spans differ too much for the course's coefficients"),
    )
    return Formula(spread, abs(inner - end) / Min(inner, end)), check


_SLAB_LIMIT = Quantity("most_slab", percent, _("Greatest difference for a slab"), "delta_s_max")
_BEAM_LIMIT = Quantity("most_beams", percent, _("Greatest difference for beams"), "delta_b_max")
_EVEN: list[Formula | Check] = [
    *_even("slab", bay, bay_end, _("Difference between the bays of the slab")),
    *_even("beams", span, span_end, _("Difference between the secondary spans")),
    *_even("main", main_span, main_end, _("Difference between the main spans")),
]
_PANEL = Formula(_panel, span / bay)
_ONE_WAY = Check(
    "one_way",
    _panel > 2,
    why=_("Does the slab span one way?"),
    yes=_("The slab spans from one secondary beam to the next"),
    no=_("The panels are too square: they would span both ways"),
)
_TRIAL = [
    Formula(result, expression, why=why, empirical=True)
    for result, expression, why in (
        (
            h_beam,
            50 * sympy.floor(1000 * span / (15 * 50) + 0.5),
            _("Trial depth of the secondary beams: span/15, to the nearest 50 mm"),
        ),
        (b_beam, Max(20 * sympy.floor(h_beam / 40), 180), _("Trial width: about half the depth")),
        (
            h_main,
            100 * sympy.floor(main_span + 0.5),
            _("Trial depth of the main beams: span/10, to the nearest 100 mm"),
        ),
    )
]
_VOLUMES = [
    Formula(_V_slab, h_slab * length * width),
    Formula(
        _V_beams,
        (h_beam - h_slab) * b_beam * length * (BAYS_IN_A_SPAN * main_spans - 1),
        slips=[c.RIB_ONLY],
    ),
    Formula(_V_main, (h_main - h_slab) * b_main * width * (spans - 1), slips=[c.RIB_ONLY]),
    Formula(_V, _V_slab + _V_beams + _V_main),
]


def _count(quantity: Quantity, limits: tuple[int, int]) -> Number:
    return Number(quantity, limits, least=limits[0], most=limits[1], whole=True)


@calculation(
    _("Layout of a ribbed floor"),
    results=[span_end, bay_end, _V],
    example={"length": 31, "width": 24.6, "spans": 5, "span": 6.2, "main_spans": 4, "bay": 2.1},
    picture=layout_picture,
)
def layout(
    work: Worksheet,
    *,
    length: Annotated[float, Number(length, (20, 50))],
    width: Annotated[float, Number(width, (16, 40))],
    spans: Annotated[float, _count(spans, SPANS)],
    span: c.Span,
    main_spans: Annotated[float, _count(main_spans, MAIN_SPANS)],
    bay: c.Bay,
    h_slab: c.SlabThickness = 80,
    b_beam: c.BeamWidth | None = None,
    h_beam: c.BeamDepth | None = None,
    b_main: c.MainWidth = 300,
    h_main: c.MainDepth | None = None,
) -> None:
    """A plan between walls, with three bays of slab to each span of a main beam.

    The end spans take what the inner ones leave. A size that is left out gets a trial value.
    """
    work.heading(_("Spans"))
    for formula, name, given in ((END_SPAN, "span", span), (END_BAY, "bay", bay)):
        if work.compute(formula) <= 0:
            raise bad_input(name, given, _("so many inner spans leave no room for the end ones."))
        low, high = USUAL[name]
        if not low <= given <= high:
            message = _("{name} = {value} m is outside the course's range, {low} to {high} m.")
            work.warn(message.fill(name=name, value=given, low=low, high=high))
    work.write(*_MAIN_SPANS)
    work.offer(_SLAB_LIMIT, SLAB_SPREAD, c.COURSE)
    work.offer(_BEAM_LIMIT, BEAM_SPREAD, c.COURSE)
    work.write(*_EVEN, _PANEL, _ONE_WAY)
    work.write(_("Concrete"), *(each for each in _TRIAL if each.result not in work))
    for depth in (c.h_beam, c.h_main):
        require_less("h_slab", h_slab, depth.name, work[depth])
    work.write(*_VOLUMES)
