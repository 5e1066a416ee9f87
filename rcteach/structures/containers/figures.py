"""Drawings of bunkers, silos and closed frames."""

from rcteach.derivation import Derivation
from rcteach.derivation.panels import HEIGHT, arc, box, legend, to_scale
from rcteach.derivation.sweeps import sweep
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_VERMILION,
    VERMILION,
    Area,
    Arrow,
    Label,
    Line,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.structures.common.figures import SOIL, diagram, measure, symbol, with_legend
from rcteach.text import Text, _

_FRAME_VALUES = {"N_a": INK, "N_b": INK, "M_c": VERMILION, "M_a": VERMILION, "M_b": VERMILION}


def _frame(work: Derivation, width: float = 520) -> Panel:
    """Moments, once they are known, are drawn on the stretched face."""
    a, b = work["a"] / 2, work["b"] / 2
    room = 0.3 * min(a, b)
    shapes: list[Shape] = []
    for side in (1, -1):
        if "M_c" in work:
            scale = room / (max(abs(work[name]) for name in ("M_a", "M_b", "M_c")) or 1)
            for half, other, name, turn in ((a, b, "M_a", 1), (b, a, "M_b", -1)):
                shares = [index / 10 for index in range(-10, 11)]
                moments = (work[name] - (work[name] + work["M_c"]) * u * u for u in shares)
                curve = [
                    (u * half, side * (other + scale * M))
                    for u, M in zip(shares, moments, strict=True)
                ]
                outline = [(-half, side * other), *curve, (half, side * other)]
                shapes.append(Area([point[::turn] for point in outline], PALE_VERMILION, VERMILION))
        shapes.append(Arrow((side * (a - 1.5 * room), 0), (side * a, 0), BLUE))
        shapes.append(Arrow((0, side * (b - 1.5 * room)), (0, side * b), BLUE))
    shapes += [
        Line(box((-a, a), (-b, b)), INK, 4),
        measure(work, "a", (-a, -b - room), (a, -b - room), 12),
        measure(work, "b", (-a - room, -b), (-a - room, b), -12),
    ]
    return to_scale(shapes, (-a - room, a + room), (-b - room, b + room), _("Plan"), width)


def frame_sketch(work: Derivation) -> Picture:
    return Picture([_frame(work)], HEIGHT, _("Four walls on plan, pressed from inside."))


def frame_picture(work: Derivation) -> Picture:
    alt = _("Four walls on plan, with the moments drawn on the stretched face.")
    return Picture([_frame(work), legend(work, _FRAME_VALUES, False, 260)], HEIGHT, alt)


def _bin(work: Derivation, side: str, hopper: Point, extra: list[Shape], width: float) -> Panel:
    """Heights are measured from the surface. `hopper` is half its outlet, and its depth."""
    half, height = work[side] / 2, work["h"]
    outlet, bottom = hopper[0], -height - hopper[1]
    right = [(half, 0), (half, -height), (outlet, bottom)]
    left = [(-across, up) for across, up in right]
    shapes: list[Shape] = [
        Area([*right, *left[::-1]], SOIL),
        Line(right, INK, 4),
        Line(left, INK, 4),
        measure(work, side, (-half, 0), (half, 0), -14),
        measure(work, "h", (-half, -height), (-half, 0), -16),
        *extra,
    ]
    return to_scale(shapes, (-half, half), (bottom, 0), width=width)


def _silo(work: Derivation, width: float) -> Panel:
    side = "d" if "d" in work else "a"
    half, level = work[side] / 2, -work.get("y", work["h"])
    slice_ = Line([(-half, level), (half, level)], BLUE, 5)
    return _bin(work, side, (half / 6, half), [slice_], width)


def silo_sketch(work: Derivation) -> Picture:
    return Picture([_silo(work, 300)], HEIGHT, _("Section of a silo, with the depth marked."))


def silo_picture(work: Derivation) -> Picture:
    curves = sweep(work, "y", (0, work["h"]), ["p_v", "p_h", "p_free"])
    chart = diagram(work, {name: curves[name] for name in ("p_h", "p_free")}, "y", 380, "down")
    names = ("p_h", "p_lim", "N_h", "A_s", "N_a", "M_c", "M_a", "N_v")
    panels = [_silo(work, 260), chart, legend(work, dict.fromkeys(names, INK), False, 250)]
    alt = _("A silo, and the pressure on its wall with and without wall friction.")
    return Picture(panels, HEIGHT, alt)


def _bunker(work: Derivation, extra: list[Shape], width: float = 400) -> Panel:
    half, bottom = work["a"] / 2, -work["h"] - work["h_1"]
    depth = measure(work, "h_1", (half, bottom), (half, -work["h"]), 14)
    return _bin(work, "a", (work["a_1"] / 2, work["h_1"]), [depth, *extra], width)


def bunker_sketch(work: Derivation) -> Picture:
    return Picture([_bunker(work, [])], HEIGHT, _("Section of a bunker and its hopper."))


def hopper_picture(work: Derivation) -> Picture:
    half, top, depth = work["a"] / 2, -work["h"], work["h_1"]
    run = half - work["a_1"] / 2
    shapes: list[Shape] = [
        Arrow((0, top / 2), (0, top - depth / 3), INK),
        Label((0, top / 2), symbol("F"), shift=(0, -16)),
        *(
            Arrow((side * (half - run / 2), top - depth / 2), (side * half, top), VERMILION)
            for side in (1, -1)
        ),
    ]
    values = {"F": INK, "n_v": INK, "N_m": VERMILION, "A_s": VERMILION}
    alt = _("Section of a bunker and its hopper.")
    return with_legend(work, [_bunker(work, shapes)], values, alt, width=250)


def pressures_picture(work: Derivation) -> Picture:
    high, low = work["p_v"], work["p_h"]
    impact, room = work["k_d"], high or 1
    point = (work["p_n"] / impact, work["p_t"] / impact) if "p_n" in work else (low, 0)
    names = Text("($p_n$; $p_t$)" if impact == 1 else "($p_n$; $p_t$)/$k_d$")
    circle: list[Shape] = [
        Line([(0, 0), (1.05 * room, 0)], GREY),
        Line([(0, -0.4 * room), (0, 0.4 * room)], GREY),
        Line(arc(((high + low) / 2, 0), (high - low) / 2, 0, 4), BLUE, 3),
        Line([(low, 0), point, (point[0], 0)], VERMILION, 1.5, (5, 4)),
        Marker(point, VERMILION),
        Label(point, names if "p_n" in work else Text(""), shift=(0, -22), colour=VERMILION),
        Label((low, 0), symbol("p_h"), "end", (-6, 16)),
        Label((high, 0), symbol("p_v"), "start", (6, 16)),
    ]
    mohr = to_scale(circle, (0, 1.05 * room), (-room / 2, room / 2), _("Mohr's circle"), 360)
    level = Marker((0, -work["y"]), BLUE)
    values = legend(work, dict.fromkeys(("p_v", "p_h", "p_n", "p_t", "N_a", "N_b"), INK), False)
    alt = _("A bunker, and Mohr's circle of the pressures at the marked depth.")
    return Picture([_bunker(work, [level], 340), mohr, values], HEIGHT, alt)
