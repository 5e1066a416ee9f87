"""Pictures of frames with their moments, and of a precast column."""

import math

from rcteach.derivation import Derivation, Quantity
from rcteach.derivation.charts import spread
from rcteach.derivation.panels import HEIGHT, box, legend, named_value, to_scale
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
    Marker,
    Shape,
)
from rcteach.structures.common.figures import block, dimension
from rcteach.structures.multistorey.elevation import ground, over_height, wind_arrows
from rcteach.text import _
from rcteach.text.message import verbatim


def _floor_moments(work: Derivation) -> list[Shape]:
    span, half = work["L"], work["h"] / 2
    largest = max(abs(work[name]) for name in ("M_A", "M_1", "M_BA", "M_BB", "M_2"))
    scale = 0.8 * min(half, span / 2) / (largest or 1)
    shapes: list[Shape] = []
    spans = (("M_A", "M_1", "M_BA"), ("M_BB", "M_2", "M_BB"), ("M_BA", "M_1", "M_A"))
    for index, names in enumerate(spans):
        left, middle, right = (work[name] for name in names)
        rise = middle - (left + right) / 2
        curve = [
            ((index + s) * span, -scale * (left + (right - left) * s + 4 * rise * s * (1 - s)))
            for s in spread(0, 1, 20)
        ]
        shapes.append(Area([(index * span, 0), *curve, ((index + 1) * span, 0)], PALE_BLUE, BLUE))
    below = work["EI_c"] / (work["EI_c"] + work["EI_above"])
    outer, inner = work["M_A"], work["M_BB"] - work["M_BA"]
    for index, joint in enumerate((outer, inner, -inner, -outer)):
        for share, end in ((below, -half), (below - 1, half)):
            corners = [(index * span, end), (index * span + scale * joint * share, 0)]
            if share:
                shapes.append(Area([*corners, (index * span, 0)], PALE_VERMILION, VERMILION))
    return shapes


def gravity_picture(work: Derivation) -> Picture:
    span, half = work["L"], work["h"] / 2
    top = half if work.get("EI_above", 1) else 0
    shapes = _floor_moments(work) if "M_A" in work else []
    shapes.append(Line([(0, 0), (3 * span, 0)], INK, 3))
    for index, name in enumerate("ABBA"):
        x = index * span
        shapes += [Line([(x, -half), (x, top)], INK, 3), Marker((x, -half), INK, 4)]
        shapes += [Marker((x, top), INK, 4), Label((x, -half), verbatim(name), shift=(-14, 14))]
    for index, name in enumerate(("q_1", "q_2", "q_1")):
        x = (index + 0.5) * span
        shapes.append(Label((x, half), named_value(work, name), shift=(0, -22), colour=GREEN))
        shapes += [
            Arrow((x + s * span, half), (x + s * span, half / 2), GREEN) for s in (-0.2, 0, 0.2)
        ]
    shapes.append(dimension(work, "L", (span, -half), (2 * span, -half), 32))
    values = dict.fromkeys(("M_A", "M_1", "M_BA", "M_BB", "M_2"), BLUE)
    values |= dict.fromkeys(("M_cA", "M_cB"), VERMILION)
    panels = [
        to_scale(shapes, (0, 3 * span), (-half, half), width=700),
        legend(work, values, False),
    ]
    alt = _("One floor of a three-bay frame. Moments are drawn on the side in tension.")
    return Picture(panels, HEIGHT, alt)


def wind_picture(work: Derivation) -> Picture:
    storeys, bays, h, span = int(work["n"]), int(work["bays"]), work["h"], work["L"]
    height, width = storeys * h, bays * span
    reach = max(height, width) / 7
    shapes: list[Shape] = []
    panels = []
    if "M_foot" in work:
        found = work.varied("storey", range(1, storeys + 1), ["M_foot", "M_head"])
        moments = [
            point
            for (j, foot), (_j, head) in zip(found["M_foot"], found["M_head"], strict=True)
            for point in ((-foot, (j - 1) * h), (head, j * h))
        ]
        scale = 0.4 * span / (max(abs(moment) for moment, _level in moments) or 1)
        for left in (index * span for index in range(bays + 1)):
            outline = [(left + scale * moment, level) for moment, level in moments]
            shapes.append(Area([(left, 0), *outline, (left, height)], PALE_VERMILION, VERMILION))
        curve = moments, VERMILION, _("In one column")
        panels.append(over_height([curve], Quantity("M", kNm, ""), 300))
        values = {"storey": INK, "V": INK, "M_foot": VERMILION, "M_head": VERMILION, "y_top": INK}
        panels.append(legend(work, values, True))
    shapes += [Line([(i * span, 0), (i * span, height)], INK, 2) for i in range(bays + 1)]
    shapes += [Line([(0, j * h), (width, j * h)], INK, 2) for j in range(1, storeys + 1)]
    shapes += [*wind_arrows(height, reach, reach), ground(-reach, width + reach / 2)]
    shapes.append(Label((-reach, height), named_value(work, "w"), "start", (0, -18), GREEN))
    shapes.append(dimension(work, "L", (0, 0), (span, 0), 22))
    frame = to_scale(shapes, (-reach, width), (0, height))
    return Picture([frame, *panels], HEIGHT, _("A multi-storey frame with wind from the left."))


def column_picture(work: Derivation) -> Picture:
    a = work["a"]
    half = 2 * a / 3
    shapes: list[Shape] = [
        block((-1.3 * a, 1.3 * a), (-0.6 * a, 0)),
        block((-half, half), (-2 * a, 1.5 * a)),
        Line([(0, -2 * a), (0, 1.5 * a)], INK, 1, (8, 4)),
        Dimension((0, -0.6 * a), (a, -0.6 * a), verbatim(""), 24),
        Label((a, -0.6 * a), named_value(work, "a"), "start", (10, 24)),
    ]
    for name, x, y, shift in (("R_1", -a, 0, -45), ("R_2", a, 0, 45), ("N_0", 0, 1.5 * a, 0)):
        shapes.append(Arrow((x, y + 0.7 * a), (x, y), GREEN))
        shapes.append(
            Label((x, y + 0.7 * a), named_value(work, name), "middle", (shift, -14), GREEN)
        )
    if "e" in work:
        x = math.copysign(min(work["e"], 2 * a), work["R_2"] - work["R_1"])
        shapes.append(Arrow((x, -2.6 * a), (x, -2 * a), BLUE))
    values = legend(work, dict.fromkeys(("N_Ed", "M", "e"), BLUE), False)
    panel = to_scale(shapes, (-1.3 * a, 1.3 * a), (-2.3 * a, 1.8 * a))
    return Picture([panel, values], HEIGHT, _("A column with a girder's reaction on each corbel."))


def splice_picture(work: Derivation) -> Picture:
    pad, end = (math.sqrt(work[name]) / 2 for name in ("A_c0", "A_c1"))
    full, gap = 1.35 * end, end / 12
    shapes: list[Shape] = []
    for side in (1, -1):
        right = [(end, side * gap), (end, side * end), (full, side * end), (full, side * 2 * end)]
        shapes.append(Area([*right, *((-x, y) for x, y in reversed(right))], PALE_GREY, INK))
        for level in (side * end * share for share in (0.3, 0.7, 1.1, 1.5)):
            shapes.append(Line([(-0.9 * end, level), (0.9 * end, level)], GREEN, 2, (3, 4)))
    shapes += [Line([(x * end, -2 * end), (x * end, 2 * end)], VERMILION, 4) for x in (-1.18, 1.18)]
    shapes.append(Area(box((-pad, pad), (-gap, gap)), BLUE))
    shapes.append(Arrow((0, 2.6 * end), (0, 2 * end)))
    values = {"rho_xy": GREEN, "N_pad": BLUE, "N_bars": VERMILION, "N_Rd": INK}
    panels = [
        to_scale(shapes, (-full, full), (-2 * end, 2 * end)),
        legend(work, values, "strong_enough" in work),
    ]
    return Picture(panels, HEIGHT, _("Two column ends with meshes, a pad and bare welded bars."))
