"""What prestress does to the concrete: stresses against their limits, camber, and transfer."""

from rcteach.codes.contracts import prestress as p
from rcteach.derivation import Derivation
from rcteach.derivation.charts import axis_title, spread
from rcteach.derivation.panels import named_value
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PALE_VERMILION,
    VERMILION,
    Area,
    Dimension,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.text import Text, _
from rcteach.text.message import verbatim

_HEIGHT, _TOP, _BOTTOM = 330, 74, 66
_SECTION_WIDTH, _DIAGRAM_WIDTH = 250, 230


def section_panel(work: Derivation) -> Panel:
    """A section too wide for the panel is drawn narrower, and says so."""
    height, margins = work["h"], Margins(52, _TOP, 58, _BOTTOM)
    room = (_SECTION_WIDTH - margins.left - margins.right) * height / (_HEIGHT - _TOP - _BOTTOM)
    if "b" in work:
        widest = max(work.get(name, 0) for name in ("b", "b_f", "b_f2"))
        shapes: list[Shape] = [Area(_flanged_outline(work), PALE_GREY, INK)]
    else:
        widest, shapes = _any_outline(work)
    half = widest / 2
    shapes += [
        Marker((0, work["d_p"]), GREEN),
        Dimension((-half, 0), (-half, height), named_value(work, "h"), -14),
        Dimension((half, 0), (half, work["d_p"]), Text("$d_p$"), 12, GREEN),
    ]
    if "b" in work:
        shapes.append(Label((0, height), named_value(work, "b"), shift=(0, 18)))
    if widest > room:
        shapes.append(Label((0, height), _("width not to scale"), shift=(0, 42), colour=GREY))
    reach = max(room, widest) / 2
    return Panel(_SECTION_WIDTH, (-reach, reach), (height, 0), margins, shapes, _("Section"))


def _flanged_outline(work: Derivation) -> list[Point]:
    web, height = work["b"] / 2, work["h"]
    top, bottom = (work.get(name, work["b"]) / 2 for name in ("b_f", "b_f2"))
    upper, lower = work.get("h_f", 0), height - work.get("h_f2", 0)
    right = [(top, 0), (top, upper), (web, upper), (web, lower), (bottom, lower), (bottom, height)]
    return right + [(-across, down) for across, down in reversed(right)]


def _any_outline(work: Derivation) -> tuple[float, list[Shape]]:
    from rcteach.sections.outline_picture import section_shapes

    outline = work.chosen["section"].section.makeup.shape.outline
    return outline.width, section_shapes(outline, [], outline.width)


def _diagram(
    work: Derivation, title: Text, faces: tuple[str, str], limits: tuple[str, str], span: Point
) -> Panel:
    height = work["h"]
    top, bottom = (work[name] for name in faces)
    corners = [[(0, 0), (top, 0), (bottom, height), (0, height)]]
    if top * bottom < 0:
        zero = (0, height * top / (top - bottom))
        corners = [[(0, 0), (top, 0), zero], [zero, (bottom, height), (0, height)]]
    shapes: list[Shape] = []
    for points in corners:
        pressed = sum(stress for stress, _depth in points) >= 0
        shapes.append(
            Area(points, *((PALE_BLUE, BLUE) if pressed else (PALE_VERMILION, VERMILION)))
        )
    shapes.append(Line([(0, 0), (0, height)]))
    for name, sign in zip(limits, (-1, 1), strict=True):
        if name in work:
            limit = sign * work[name]
            shapes += [
                Line([(limit, 0), (limit, height)], GREY, 1.5, (6, 4)),
                Label(
                    (limit, height / 2),
                    _figure(limit),
                    shift=(12 * sign, 0),
                    colour=GREY,
                    upright=False,
                ),
            ]
    for stress, depth, shift in ((top, 0, -14), (bottom, height, 16)):
        colour = BLUE if stress >= 0 else VERMILION
        shapes.append(Label((stress, depth), _figure(stress), shift=(0, shift), colour=colour))
    return Panel(_DIAGRAM_WIDTH, span, (height, 0), Margins(32, _TOP, 32, _BOTTOM), shapes, title)


def _figure(stress: float) -> Text:
    return verbatim(round(stress, 1) + 0)


def stress_picture(work: Derivation) -> Picture:
    at_transfer = "f_ct_0", "sigma_c_lim0"
    diagrams = [
        (_("Transfer, at an end"), ("sigma_top_end", "sigma_bot_end"), at_transfer),
        (_("Transfer, at midspan"), ("sigma_top0", "sigma_bot0"), at_transfer),
        (_("Service, at midspan"), ("sigma_top", "sigma_bot"), ("f_ct_cr", "sigma_c_lim")),
    ]
    values = [work[name] for _title, faces, _limits in diagrams for name in faces]
    values += [-work["f_ct_0"], -work["f_ct_cr"], work["sigma_c_lim0"], work.get("sigma_c_lim", 0)]
    span = min(values), max(values)
    panels = [_diagram(work, *diagram, span) for diagram in diagrams]
    key = _("Stresses in MPa, compression to the right. Dashed: the limits.")
    caption = Label((sum(span) / 2, work["h"]), key, shift=(0, 46), colour=GREY)
    panels[1] = panels[1]._replace(shapes=[*panels[1].shapes, caption])
    alt = _("Stresses. The bottom face has {first} MPa at transfer and {last} MPa in service.")
    return Picture(
        [section_panel(work), *panels],
        _HEIGHT,
        alt.fill(first=work["sigma_bot0"], last=work["sigma_bot"]),
    )


def camber_picture(work: Derivation) -> Picture:
    """Each line is a parabola through the rise at midspan."""
    length = work["L"]
    curves = [
        Curve([(s * length, 4 * work[name] * s * (1 - s)) for s in spread(0, 1, 24)], label)
        for name, label in (("a_0", _("At transfer")), ("a_t", _("In the long term")))
        if name in work
    ]
    return line_chart(curves, axis_title(p.x), _("Rise, mm"))


def transfer_picture(work: Derivation) -> Picture:
    reach = 1.3 * max(work["l_pt"], work.get("l_bpd", 0))
    stress = work["sigma_pm0"]
    curves = [Curve([(0, 0), (work["l_pt"], stress), (reach, stress)], _("At release"))]
    if "l_bpd" in work:
        strength = max(work["f_pd"], work["sigma_pmt"])
        knee = 1.2 * work["l_pt"], work["sigma_pmt"]
        curves.append(
            Curve([(0, 0), knee, (work["l_bpd"], strength), (reach, strength)], _("At failure"))
        )
    return line_chart(
        curves,
        _("Distance from the end, mm"),
        _("Stress in the tendon, MPa"),
        (work["l_pt"], stress),
    )
