"""Each connection from the side, to scale, with the forces on it."""

from rcteach.derivation import Derivation
from rcteach.derivation.panels import HEIGHT, box, legend, named_value, to_scale
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREY,
    VERMILION,
    Area,
    Arrow,
    Dimension,
    Label,
    Line,
    Panel,
    Point,
    Shape,
)
from rcteach.text import Text, _

_WIDTH = 520
_MOST_DRAWN = 12


def _force(tail: Point, tip: Point, name: str, shift: Point) -> list[Shape]:
    return [Arrow(tail, tip), Label(tail, Text(f"${name}$"), shift=shift)]


def corbel_picture(work: Derivation) -> Picture:
    values = {"V_Ed": INK, "V_Rd": BLUE, "F_c": BLUE, "F_t": VERMILION, "A_s_req": VERMILION}
    alt = _(
        "A corbel from the side: a strut runs from the bearing down to the column, under a tie."
    )
    return Picture([_corbel(work), legend(work, values, True)], HEIGHT, alt)


def corbel_sketch(given: Derivation) -> Picture | None:
    if not all(name in given for name in ("h", "d", "l_1", "l_sup")):
        return None
    return Picture([_corbel(given)], HEIGHT, _("The corbel, to scale."))


def _corbel(work: Derivation) -> Panel:
    """The origin is the corbel's lowest point, in the column's face."""
    h, d, reach, seat = (work[name] for name in ("h", "d", "l_1", "l_sup"))
    tip, back, load = reach + 0.1 * h, -0.5 * h, reach - seat / 2
    low, high = -0.15 * h, 1.3 * h
    outline = [(0, low), (0, 0), (tip, 0.5 * h), (tip, h), (0, h), (0, high)]
    shapes: list[Shape] = [Area([(back, low), *outline, (back, high)], PALE_GREY), Line(outline)]
    if "z_0" in work:
        node, half = d - work["z_0"], min(work["a_strut"], h) / 2
        length = (load**2 + work["z_0"] ** 2) ** 0.5
        right, down = half * work["z_0"] / length, half * load / length
        ends = [(load + right, d - down), (load - right, d + down)]
        shapes.append(Area([(-right, node + down), (right, node - down), *ends], PALE_BLUE, BLUE))
        shapes.append(Dimension((tip, node), (tip, d), Text("$z_0$"), 14))
    elif "l_eff" in work:
        width = min(work["l_eff"], reach)
        band = [(-width, 0), (0, 0), (reach, d), (reach - width, d)]
        shapes.append(Area([(max(x, back), y) for x, y in band], PALE_BLUE, BLUE))
    shapes += [
        Line([(0.9 * back, d), (tip - 0.04 * h, d)], VERMILION, 4),
        Area(box((reach - seat, reach), (h, 1.03 * h)), GREY, INK),
        *_force((load, high), (load, 1.03 * h), "V_Ed", (0, -14)),
        Dimension((0, low), (reach, low), named_value(work, "l_1"), 12),
        Dimension((back, 0), (back, d), named_value(work, "d"), -12),
    ]
    if work.get("H_Ed", 0):
        end = (tip + 0.25 * h, 1.03 * h)
        shapes += [Arrow((reach, 1.03 * h), end), Label(end, Text("$H_Ed$"), "start", (6, 0))]
    return to_scale(shapes, (back, tip), (low, high), None, _WIDTH)


def joint_picture(work: Derivation) -> Picture:
    """Only the length is to scale. The bars stand for their area, whatever their number."""
    length, surface = work["l_j"], work["surface"]
    depth, steps = length / 5, 48
    height = {"rough": 0.03, "indented": 0.1}.get(surface, 0) * depth
    period = 6 if surface == "indented" else 2
    face = [
        (length * step / steps, height * (1 if step % period < period / 2 else -1))
        for step in range(steps + 1)
    ]
    shapes: list[Shape] = [
        Area([*face, (length, -depth), (0, -depth)], PALE_GREY, INK),
        Area([*face, (length, depth), (0, depth)], PALE_BLUE, INK),
        Arrow((0.1 * length, 1.25 * depth), (0.4 * length, 1.25 * depth)),
        Label((0.25 * length, 1.25 * depth), Text("$V_Ed$"), shift=(0, -20)),
        Dimension((0, -depth), (length, -depth), named_value(work, "l_j"), 12),
    ]
    if work["A_sj"]:
        places = (length * (index + 0.5) / 5 for index in range(5))
        shapes += [Line([(x, -0.75 * depth), (x, 0.75 * depth)], VERMILION, 3) for x in places]
    if work["N_Ed"]:
        far, near = (0.6 * length, 1.8 * depth), (0.6 * length, depth)
        shapes.append(Arrow(far, near) if work["N_Ed"] > 0 else Arrow(near, far))
        shapes.append(Label(far, Text("$N_Ed$"), shift=(0, -14)))
    panel = to_scale(shapes, (0, length), (-depth, 1.8 * depth), None, _WIDTH)
    values = legend(work, {"A_sj": VERMILION, "V_Ed": INK, "V_Rd": INK}, "V_Ed" in work)
    alt = _("New concrete on old, with the forces on the joint between them.")
    return Picture([panel, values], HEIGHT, alt)


def plate_picture(work: Derivation) -> Picture:
    """The anchors are broken off, since their length is not worked out."""
    z, rows = work["z"], int(min(max(work["rows"], 2), _MOST_DRAWN))
    thickness = min(max(work.get("t", work["t_min"]), 0.02 * z), z)
    shapes: list[Shape] = [Area(box((-0.9 * z, 0), (-0.3 * z, 1.3 * z)), PALE_GREY)]
    half = min(work["anchor"], z / rows) / 2
    for level in (z * row / (rows - 1) for row in range(rows)):
        shapes.append(Area(box((-0.9 * z, -thickness), (level - half, level + half)), VERMILION))
    shapes += [
        Area(box((-thickness, 0), (-0.15 * z, 1.15 * z)), GREY, INK),
        Dimension((-0.9 * z, 0), (-0.9 * z, z), named_value(work, "z"), -12),
        *_force((0.12 * z, 0.8 * z), (0.12 * z, 0.2 * z), "V_Ed", (4, -14)),
    ]
    if work["N_an"] > 0:
        shapes.append(Arrow((0, z), (0.4 * z, z), VERMILION))
        shapes.append(Label((0.4 * z, z), Text("$N_an$"), "start", (6, 0), VERMILION))
    if work["N_an2"] > 0:
        shapes.append(Arrow((0.4 * z, 0), (0, 0), BLUE))
        shapes.append(Label((0.4 * z, 0), Text("$N_an'$"), "start", (6, 0), BLUE))
    panel = to_scale(shapes, (-0.9 * z, 0.4 * z), (-0.3 * z, 1.3 * z), None, _WIDTH)
    values = {"N_an": VERMILION, "N_an2": BLUE, "V_an": INK, "anchor": VERMILION, "t_min": INK}
    alt = _("A plate in the face of a member, with its rows of anchors and the forces on them.")
    return Picture([panel, legend(work, values, True)], HEIGHT, alt)


def keys_picture(work: Derivation) -> Picture:
    depth, height = (work.get(size, work[f"{size}_min"]) for size in ("t_k", "h_k"))
    count = int(min(max(work["n_k"], 1), _MOST_DRAWN))
    top = (2 * count + 1) * height
    side = max(0.4 * top, 2 * depth)
    face: list[Point] = [(0, 0)]
    for start in ((2 * key + 1) * height for key in range(count)):
        face += [(0, start), (depth, start), (depth, start + height), (0, start + height)]
    face.append((0, top))
    shapes: list[Shape] = [
        Area([*face, (-side, top), (-side, 0)], PALE_BLUE, INK),
        Area([*face, (side, top), (side, 0)], PALE_GREY, INK),
        *_force((-side / 2, 0.7 * top), (-side / 2, 0.3 * top), "V_Ed", (0, -14)),
        Dimension((depth, height), (depth, 2 * height), Text("$h_k$"), 12),
        Dimension((0, 0), (depth, 0), Text("$t_k$"), 12),
    ]
    panel = to_scale(shapes, (-side, side), (0, top), None, _WIDTH)
    values = dict.fromkeys(("n_eff", "t_k_min", "h_k_min"), INK)
    alt = _("A joint with concrete keys, from the side.")
    return Picture([panel, legend(work, values, "t_k" in work or "h_k" in work)], HEIGHT, alt)
