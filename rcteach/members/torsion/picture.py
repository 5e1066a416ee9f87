"""The section with its cage, beside a chart of what limits the torque."""

from itertools import pairwise

from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value
from rcteach.derivation.sweeps import Trace, chart_panel, level, sweep
from rcteach.derivation.units import kNm
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PALE_VERMILION,
    VERMILION,
    Area,
    Arrow,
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

_HEIGHT, _BOX, _CHART_WIDTH = 400, 260, 540
_MARGINS = Margins(60, 80, 40, 60)


def _ring(b: float, h: float, inset: float) -> list[Point]:
    x, y = b / 2 - inset, h / 2 - inset
    return [(-x, -y), (x, -y), (x, y), (-x, y), (-x, -y)]


def _shear_flow(b: float, h: float, wall: float) -> list[Shape]:
    corners = _ring(b, h, wall / 2)
    arrows: list[Shape] = []
    for (x0, y0), (x1, y1) in pairwise(corners):
        tail, tip = ((x0 + (x1 - x0) * at, y0 + (y1 - y0) * at) for at in (0.25, 0.75))
        arrows.append(Arrow(tail, tip, BLUE))
    return arrows


def _section(work: Derivation, title: Text | None) -> Panel:
    b, h = work["b"], work["h"]
    edge, half = h - work.get("d", 0.9 * h), max(b, h) / 2
    wall = min(work.get("t_ef", 0), b / 2, h / 2)
    shapes: list[Shape] = [Area(_ring(b, h, 0), PALE_BLUE if wall else PALE_GREY, INK)]
    if wall:
        shapes += [Area(_ring(b, h, wall), PALE_GREY), *_shear_flow(b, h, wall)]
        shapes.append(Label((0, -h / 2), named_value(work, "t_ef"), shift=(0, 24), colour=BLUE))
    if "A_sw" in work:
        shapes.append(Line(_ring(b, h, max(edge - half / 20, edge / 2)), VERMILION, 2.5))
        shapes += [Marker(corner, VERMILION, 5) for corner in _ring(b, h, edge)[:4]]
    shapes += [
        Dimension((-b / 2, h / 2), (b / 2, h / 2), named_value(work, "b"), -12),
        Dimension((-b / 2, -h / 2), (-b / 2, h / 2), named_value(work, "h"), -14),
    ]
    width = _MARGINS.left + _BOX + _MARGINS.right
    return Panel(width, (-half, half), (-half, half), _MARGINS, shapes, title)


def torsion_sketch(given: Derivation) -> Picture | None:
    if "b" not in given or "h" not in given:
        return None
    return Picture([_section(given, None)], _HEIGHT, _("The section, to scale."))


def _against_angle(work: Derivation) -> Panel:
    slope = work["cot_theta"]
    between = min(slope, 1), max(slope, work.get("cot_theta_max", 2.5), 1.5)
    chain = ["T_Rds", "T_Rdmax", "V_Rds", "V_Rdmax", "T_links", "T_struts"]
    curves = sweep(work, "cot_theta", between, [*chain, "Delta_F_td", "F_free", "T_Rdl"])
    links, struts = ("T_links", "T_struts") if "T_links" in work else ("T_Rds", "T_Rdmax")
    traces = [
        Trace(curves[links], links, VERMILION),
        Trace(curves["T_Rdl"], "T_Rdl", GREEN, (12, 4, 3, 4)),
        Trace(curves[struts], struts, BLUE, (10, 5)),
    ]
    if "T_Ed" in work:
        traces.append(level("T_Ed", work["T_Ed"], between, INK))
    titles = Text("$cot_theta$"), _("Torque, {unit}").fill(unit=kNm.label)
    return chart_panel(_CHART_WIDTH, traces, titles, [Marker((slope, work["T_Rd"]))])


def _limits(work: Derivation) -> Panel:
    """A bar for each of the values of which T_Rd is the least."""
    bent = "" if "T_bending" not in work else "bottom" if work["M_Ed"] > 0 else "top"
    faces = {"bottom": _("Bottom face"), "top": _("Top face")}
    rows = [
        (title, "T_bending" if face == bent else f"T_0_{face}") for face, title in faces.items()
    ]
    sheared = "T_shear" in work
    rows += [
        (_("Side face"), "T_shear" if sheared else "T_0_side"),
        (_("Struts"), "T_struts" if sheared else "T_Rdmax"),
    ]
    demand = abs(work.get("T_Ed", 0))
    longest = max(demand, *(work[name] for _title, name in rows)) or 1
    shapes: list[Shape] = []
    for row, (title, name) in enumerate(rows):
        value, low, high = work[name], row + 0.5, row + 0.9
        colours = (PALE_VERMILION, VERMILION) if value == work["T_Rd"] else (PALE_BLUE, BLUE)
        caption = Text("{title}: {value}").fill(title=title, value=named_value(work, name))
        shapes.append(Area([(0, low), (value, low), (value, high), (0, high)], *colours))
        shapes.append(Label((0, row + 0.28), caption, "start"))
        if demand:
            shapes.append(Line([(demand, low - 0.05), (demand, high + 0.05)], INK, 3))
    if demand:
        label = Label((demand, len(rows)), named_value(work, "T_Ed"), "start", (0, 14))
        shapes.append(label._replace(anchor="end") if demand > longest / 2 else label)
    margins = Margins(30, 50, 30, 50)
    return Panel(_CHART_WIDTH, (0, longest), (len(rows), 0), margins, shapes, _("What limits it"))


def torsion_picture(work: Derivation) -> Picture:
    if "T_Rd" not in work:
        return Picture([_section(work, None)], _HEIGHT, _("The section, to scale."))
    limits = _against_angle(work) if "T_Rdl" in work else _limits(work)
    alt = _("The section with its closed link, and the limits on its torque. The least is {least}.")
    panels = [_section(work, _("Section")), limits]
    return Picture(panels, _HEIGHT, alt.fill(least=named_value(work, "T_Rd")))
