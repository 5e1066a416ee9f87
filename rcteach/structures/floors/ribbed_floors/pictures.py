"""The envelope of a secondary beam, and the details of a main beam."""

from rcteach.derivation import Derivation
from rcteach.derivation.panels import to_scale
from rcteach.drawing import Picture
from rcteach.drawing.shapes import BLUE, PALE_BLUE, VERMILION, Label, Line, Point, Shape
from rcteach.structures.common import figures as view
from rcteach.structures.common.figures import DASHES
from rcteach.structures.floors import beam_views
from rcteach.structures.floors.beam_views import AXIS
from rcteach.text import Text, _

POINTS = range(6, 16)


def _loaded(load: float, start: float, span: float, left: float, right: float) -> list[Point]:
    curve = beam_views.sampled(
        lambda u: load * span**2 * u * (1 - u) / 2 + left * (1 - u) + right * u, 0, 1
    )
    return [(start + u * span, moment) for u, moment in curve]


def envelope_picture(work: Derivation) -> Picture:
    end, inner = work["l_end"], work["l_in"]
    supports = [0, end, end + inner, end + 2 * inner]
    size = supports[-1]
    shapes = beam_views.spread_load([(0, 0.6), (size, 0.6)])
    for name, x in zip("ABCD", supports, strict=True):
        shapes += [*beam_views.support(x, size), Label((x, AXIS), Text(name), shift=(0, -62))]
    shapes += view.measured(work, "l_end", (0, AXIS), (end, AXIS), 38)
    shapes += view.measured(work, "l_in", (end, AXIS), (end + inner, AXIS), 38)
    moments = []
    if "p" in work:
        p, M_B, M_C = work["p"], work["M_B"], work["M_C"]
        most = _loaded(p, 0, end, 0, M_B) + _loaded(p, end, inner, M_B, M_C)
        least = [(end + inner * (at - 5) / 5, work[f"beta_{at}"] * p * inner**2) for at in POINTS]
        moments = [most + _loaded(p, end + inner, inner, M_C, M_C), [(end, M_B), *least]]
    alt = _("Three spans of a secondary beam, with the greatest moments and, dashed, the least.")
    return view.with_legend(
        work, [beam_views.beam_panel(size, shapes, moments)], "p M_1 M_B M_2 M_min", alt
    )


def face_picture(work: Derivation) -> Picture:
    side = work["h_c"]
    size, faces = 4 * side, (1.5 * side, 2.5 * side)
    shapes: list[Shape] = [view.block(faces, (AXIS - 0.14, AXIS + 0.14))]
    shapes += view.measured(work, "h_c", (faces[0], AXIS + 0.14), (faces[1], AXIS + 0.14), -14)
    peak, face = -abs(work["M_Ed"]), -work["M_face"]
    far = peak + 4 * (face - peak)
    moments = [[(0, far), (size / 2, peak), (size, far)], [(x, face) for x in faces]]
    alt = _("The moment in a beam over a column, with its value at the faces dashed.")
    return view.with_legend(
        work, [beam_views.beam_panel(size, shapes, moments)], "M_Ed M_face", alt
    )


def hanger_picture(work: Derivation) -> Picture:
    d, h_1, half = work["d"], work["h_1"], work["b_sb"] / 2
    reach, under = half + max(h_1, 0.4 * d), -0.08 * d
    end = reach + 0.4 * d
    shapes: list[Shape] = [
        view.block((-end, end), (under, d)),
        view.block((-half, half), (max(h_1 + under, 0), d), PALE_BLUE),
        Line([(-end, 0), (end, 0)], BLUE, 4),
    ]
    for side in (-1, 1):
        shapes.append(Line([(side * half, h_1), (side * (half + h_1), 0)], VERMILION, 2.5, DASHES))
        places = (side * (half + share * (reach - half)) for share in (0.15, 0.4, 0.65))
        shapes += [Line([(x, 0), (x, 0.94 * d)], BLUE, 2) for x in places]
    shapes += view.force(work, "V_Ed", (0, 1.15 * d), (0, h_1))
    shapes += view.measured(work, "d", (-end, 0), (-end, d), -16)
    shapes += view.measured(work, "l_f", (-half - h_1, under), (half + h_1, under), 16)
    alt = _("A main beam with a secondary beam in section, the cracks below it and the hangers.")
    panel = to_scale(shapes, (-end, end), (under, 1.15 * d), width=640)
    return view.with_legend(work, [panel], "h_1 A_sw A_sw_full", alt)
