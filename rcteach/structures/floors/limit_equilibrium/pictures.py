"""A span with its hinges, over its moments."""

from rcteach.derivation import Derivation
from rcteach.drawing import Picture
from rcteach.drawing.shapes import VERMILION, Label, Line, Shape
from rcteach.structures.common import figures as view
from rcteach.structures.common.figures import DASHES
from rcteach.structures.floors import beam_views
from rcteach.structures.floors.beam_views import AXIS, LOAD_TOP
from rcteach.text import Text, _

_DROP = 0.07


def _ends(work: Derivation) -> list[Shape]:
    span = work["span"]
    shapes = view.measured(work, "span", (0, AXIS), (span, AXIS), 52)
    for name, x, side in (("A", 0, -1), ("B", span, 1)):
        shapes += beam_views.support(x, span, fixed=work[f"M_{name}"] > 0)
        shapes.append(Label((x, AXIS), Text(name), shift=(24 * side, 0)))
    return shapes


def _mechanism(span: float, x: float) -> list[Shape]:
    corners = [(0, AXIS), (x, AXIS - _DROP), (span, AXIS)]
    hinges = [shape for corner in corners for shape in beam_views.hinge(corner)]
    return [Line(corners, VERMILION, 2, DASHES), *hinges]


def point_picture(work: Derivation) -> Picture:
    span, a = work["span"], work["a"]
    places = {"A": 0, "l": a, "B": span}
    load = "F" if "F" in work else "F_u"
    shapes = _ends(work) + view.force(work, load, (a, LOAD_TOP + 0.02), (a, AXIS + 0.02))
    prefix = "M_F" if "M_F_A" in work else "M"
    moments = []
    if "F_u" in work:
        sizes = {at: work[f"{prefix}_{at}"] for at in places}
        moments = [[(0, -sizes["A"]), (a, sizes["l"]), (span, -sizes["B"])]]
        yielded = [x for at, x in places.items() if sizes[at] >= work[f"M_{at}"] * (1 - 1e-9)]
        if len(yielded) == len(places):
            shapes += _mechanism(span, a)
        else:
            shapes += [shape for x in yielded for shape in beam_views.hinge((x, AXIS))]
    names = f"{prefix}_A {prefix}_l {prefix}_B F_1 F_2 F_u"
    alt = _("A fixed-ended beam under a point load, with its hinges and moments.")
    return view.with_legend(
        work, [beam_views.beam_panel(span, shapes, moments)], names, alt, "stands" in work
    )


def uniform_picture(work: Derivation) -> Picture:
    span = work["span"]
    shapes = beam_views.spread_load([(0, 1), (span, 1)]) + _ends(work)
    moments = []
    if "q_u" in work:
        shapes += _mechanism(span, work["x"])
        M_A, V_A, q = work["M_A"], work["V_A"], work["q_u"]
        moments = [
            beam_views.sampled(lambda x: V_A * x - q * x**2 / 2 - M_A, 0, span),
            [(0, work["M_l"]), (span, work["M_l"])],
        ]
    alt = _("A span under a uniform load, with its hinges and moments. The dashed level is $M_l$.")
    return view.with_legend(
        work, [beam_views.beam_panel(span, shapes, moments)], "M_A M_l M_B x q_u", alt
    )
