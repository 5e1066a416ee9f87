"""A cracked beam from the side, and a tie with the stresses along it."""

import itertools
import math
from collections.abc import Sequence

from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value
from rcteach.derivation.units import mm
from rcteach.drawing import Picture
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PALE_VERMILION,
    VERMILION,
    Area,
    Arrow,
    Bar,
    Dimension,
    Label,
    Line,
    Margins,
    Panel,
    Point,
    Shape,
)
from rcteach.members.common.cross_section import BOTTOM, HEIGHT, TOP, CrossSection
from rcteach.text import Text, _
from rcteach.text.message import verbatim
from rcteach.text.numbers import rounded

_SIDE_WIDTH, _MOST_CRACKS = 400, 30
_GOLDEN = (math.sqrt(5) - 1) / 2
_TRIALS = 600
_LAST_CRACK = 1.3  # times the force of the first: the concrete's strength varies along the tie


def _box(left: float, right: float, low: float, high: float) -> list[Point]:
    return [(left, low), (right, low), (right, high), (left, high)]


def beam_picture(work: Derivation) -> Picture:
    section = CrossSection(work, max(work.get("x", 0), 0))
    h, length = work["h"], _SIDE_WIDTH / section.scale
    shapes: list[Shape] = [Area(_box(0, length, 0, h), PALE_GREY)]
    if "x" in work:
        shapes.append(Area(_box(0, length, 0, section.compressed_depth), PALE_BLUE))
        shapes.append(Label((length, work["x"] / 2), named_value(work, "x"), "start", (8, 0), BLUE))
    if work["cracked"]:
        shapes += _side_cracks(work, length, 1 / section.scale)
    shapes += [
        Line([(0, work["d"]), (length, work["d"])], VERMILION, 4),
        *(Line([(0, face), (length, face)]) for face in (0, h)),
        Label((length / 2, h), named_value(work, "w_k"), shift=(0, 52)),
    ]
    margins = Margins(20, TOP, 160, BOTTOM)
    title = _("From the side; crack widths enlarged") if work["cracked"] else _("No cracks")
    side = Panel(_SIDE_WIDTH + 180, (0, length), (h, 0), margins, shapes, title)
    alt = _("The section and the side of the beam, to scale, with its cracks: {width}.")
    return Picture(
        [_with_a_bar(section.panel(), work), side], HEIGHT, alt.fill(width=named_value(work, "w_k"))
    )


def _with_a_bar(panel: Panel, work: Derivation) -> Panel:
    """A slab is drawn broken off, and that piece may fall between its bars."""
    if any(isinstance(shape, Bar) for shape in panel.shapes):
        return panel
    bar = Bar((0, work["d"]), min(work["diameter"], work["h"]) / 2, VERMILION)
    return panel._replace(shapes=[*panel.shapes, bar])


def _side_cracks(work: Derivation, length: float, pixel: float) -> list[Shape]:
    h, top = work["h"], work["h"] - work["h_c_eff"]
    tip, pitch = work.get("x", top), max(work["s_r"], length / _MOST_CRACKS)
    half = min(15 * work["w_k"], 8) * pixel + pixel / 2
    first = (length - pitch) / 2 % pitch if pitch < length else length / 2
    places = [first + pitch * index for index in range(int((length - first) / pitch) + 1)]
    shapes: list[Shape] = [
        Area(_box(0, length, top, h), PALE_VERMILION),
        *(Area([(at - half, h), (at, tip), (at + half, h)], INK) for at in places),
        Label((length, (top + h) / 2), named_value(work, "h_c_eff"), "start", (8, 0), VERMILION),
    ]
    if pitch >= length:
        return [*shapes, Label((length / 2, h), named_value(work, "s_r"), shift=(0, 24))]
    ends = ((length - pitch) / 2, h), ((length + pitch) / 2, h)
    return [*shapes, Dimension(*ends, named_value(work, "s_r"), 10)]


def crack_order(length: float, transfer: float) -> list[float]:
    """Where a tie cracks, in order: anywhere at least a transfer length from a crack or an end.

    The trial places are spread by the golden ratio, which looks random and never changes.
    """
    places = [0.0, length]
    for trial in range(1, _TRIALS):
        place = length * (trial * _GOLDEN % 1)
        if all(abs(place - other) >= transfer for other in places):
            places.append(place)
    return places[2:]


def _cracks_so_far(work: Derivation, length: float) -> list[float]:
    if not work["cracked"]:
        return []
    order = crack_order(length, work["s_0"])
    progress = (work.get("N_total", work["N"]) / work["N_cr"] - 1) / (_LAST_CRACK - 1)
    return sorted(order[: 1 + int(min(max(progress, 0), 1) * (len(order) - 1))])


def concrete_forces(work: Derivation, free: Sequence[float]) -> list[Point]:
    """The concrete's force in N: zero at each `free` place, then built up by bond to its share."""
    area, modular_ratio = work["b"] * work["h"], work.get("alpha_e", 0)
    share = 1000 * work["N"] * area / (area + modular_ratio * work["A_s"])
    most, bond = min(share, work["f_ct_eff"] * area), work["f_ct_eff"] * work["A_c_eff"]
    points: list[Point] = []
    for start, end in itertools.pairwise(free):
        reach = min(work["s_0"] * most / bond, (end - start) / 2)
        peak = bond * reach / work["s_0"]
        points += [(start, 0), (start + reach, peak), (end - reach, peak), (end, 0)]
    return points


def _stress_band(
    points: Sequence[Point], limit: float, base: float, title: Text, colours: tuple[str, str]
) -> list[Shape]:
    """A diagram 100 units high above `base`, with its own scale."""
    top, length = ticks(0, max(limit, *(value for _at, value in points)))[-1], points[-1][0]
    line = [(at, base + 100 * value / top) for at, value in points]
    return [
        Area([(0, base), *line, (length, base)], colours[1]),
        Line([(0, base + 100 * limit / top), (length, base + 100 * limit / top)], GREY, 1, (6, 4)),
        Line(line, colours[0], 2.5),
        Line([(0, base + 100), (0, base), (length, base)]),
        *(Label((0, base + 100 * v / top), verbatim(v), "end", (-8, 0)) for v in (0, top)),
        Label((0, base + 116), title, "start", colour=colours[0]),
    ]


def _pulled_bar(length: float, middle: float, half: float, pixel: float) -> list[Shape]:
    return [
        Area(_box(0, length, middle - half, middle + half), PALE_GREY, INK),
        Line([(-14 * pixel, middle), (length + 14 * pixel, middle)], VERMILION, 4),
        Arrow((-18 * pixel, middle), (-58 * pixel, middle)),
        Arrow((length + 18 * pixel, middle), (length + 58 * pixel, middle)),
    ]


def tie_picture(work: Derivation) -> Picture:
    length = min(max(1500, 6 * work["s_0"]), _MOST_CRACKS * work["s_0"])
    pixel, cracks = length / 700, _cracks_so_far(work, length)
    half = min(work["h"] / pixel / 2, 45)
    forces = concrete_forces(work, [0, *cracks, length])
    steel = [(at, (1000 * work["N"] - force) / work["A_s"]) for at, force in forces]
    concrete = [(at, force / (work["b"] * work["h"])) for at, force in forces]
    opening = 1.5 + min(12 * work["w_k"], 7)
    shapes = [
        *_pulled_bar(length, 385, half, pixel),
        *(Line([(at, 385 - half), (at, 385 + half)], INK, opening) for at in cracks),
        Label((length, 385), named_value(work, "N"), "start", (16, -22)),
        *_stress_band(
            steel, work["f_yk"], 195, _("Stress in the steel, MPa; dashed: $f_yk$"),
            (VERMILION, PALE_VERMILION),
        ),
        *_stress_band(
            concrete, work["f_ct_eff"], 45, _("Tension in the concrete, MPa; dashed: $f_ct_eff$"),
            (BLUE, PALE_BLUE),
        ),
        Dimension((0, 45), (length, 45), mm.after(float(rounded(length))), 14),
    ]  # fmt: skip
    title = _("Simulated crack pattern. Cracks: {count}").fill(count=len(cracks))
    panel = Panel(900, (0, length), (0, 435), Margins(70, 40, 130, 5), shapes, title)
    alt = _("A tie; cracks so far: {count}. At each the steel carries the whole force.")
    return Picture([panel], 480, alt.fill(count=len(cracks)))


def tie_sketch(given: Derivation) -> Picture:
    shapes = [
        *_pulled_bar(400, 60, 30, 1),
        Label((400, 60), Text("$N$"), "start", (30, -20)),
        Label((200, 10), Text("$b$ × $h$")),
    ]
    panel = Panel(540, (0, 400), (0, 100), Margins(70, 5, 70, 5), shapes)
    return Picture([panel], 110, _("A concrete tie, pulled at both ends."))
