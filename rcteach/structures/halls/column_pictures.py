"""Columns of a hall with their loads. Moments are drawn on the stretched face."""

from collections.abc import Sequence

from rcteach.derivation import Derivation, Formula
from rcteach.derivation.charts import spread
from rcteach.derivation.panels import HEIGHT, arc, legend, named_value
from rcteach.drawing import Picture
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PALE_BLUE,
    PALE_VERMILION,
    VERMILION,
    Area,
    Arrow,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.structures.common.evaluation import evaluate
from rcteach.structures.common.figures import block, dimension
from rcteach.structures.halls.figures import force, hinge, note, scale_for, scene
from rcteach.structures.halls.quantities import H, H_b, H_t, M_top, T
from rcteach.text import Text, _


def _column(work: Derivation, x: float) -> list[Shape]:
    step, top = work["H_b"], work["H_b"] + work["H_t"]
    return [
        Line([(x, 0), (x, step)], INK, 7),
        Line([(x, step), (x, top)], INK, 3.5),
        Line([(x - top / 14, 0), (x + top / 14, 0)], INK, 4),
    ]


def _moments(work: Derivation, base: str, step: str) -> list[Point]:
    """(moment, height): the base's formula serves any cut, less the loads below that cut."""
    formula, applied = work.step(base).source, work.step(step).quantity
    assert isinstance(formula, Formula)
    assert applied is not None
    top, upper = work["H"], work["H_t"]
    cuts = [{H: z, applied: 0, T: 0} for z in spread(0, upper, 8)]
    cuts += [{H: z, H_b: z - upper} for z in spread(upper, top, 12)]
    return [(evaluate(formula, cut, work), top - cut[H]) for cut in cuts]


def _diagram(moments: Sequence[Point], x: float, scale: float) -> Area:
    edge = [(x - moment * scale, y) for moment, y in moments]
    return Area([(x, moments[0][1]), *edge, (x, 0)], PALE_VERMILION, VERMILION)


def _wind(work: Derivation, name: str, x: float) -> list[Shape]:
    top = work["H_b"] + work["H_t"]
    if not work[name]:
        return []
    ends = (x, x + top / 10)[:: 1 if work[name] > 0 else -1]
    arrows = [Arrow((ends[0], y), (ends[1], y), BLUE) for y in spread(top / 20, 0.85 * top, 5)]
    return [*arrows, Label((x + top / 20, 0), named_value(work, name), shift=(0, 20), colour=BLUE)]


def _push(work: Derivation, name: str, at: Point, size: float, shift: Point) -> list[Shape]:
    ends = [(at[0] - size, at[1]), at][:: 1 if work.get(name, 0) > 0 else -1]
    arrow = force(work, name, ends[0], ends[1])
    return [arrow[0], Label(at, named_value(work, name), "middle", shift, BLUE)] if arrow else []


def _couple(work: Derivation, name: str, y: float, radius: float) -> list[Shape]:
    if not work[name]:
        return []
    points = arc((0, y), radius, -0.5, 2)[:: -1 if work[name] > 0 else 1]
    label = Label((radius, y + radius), named_value(work, name), "start", (34, -6), BLUE)
    return [Line(points, BLUE, 2.5), Arrow(points[-5], points[-1], BLUE), label]


def stepped_picture(work: Derivation) -> Picture:
    step, top = work["H_b"], work["H_b"] + work["H_t"]
    shapes: list[Shape] = []
    if "M_base" in work:
        moments = _moments(work, "M_base", "M_step")
        shapes.append(_diagram(moments, 0, scale_for((M for M, _y in moments), top / 4)))
    shapes += [
        *_column(work, 0),
        Line([(0, top), (top / 4, top)]),
        Line([(top / 4, 0.96 * top), (top / 4, 1.04 * top)], INK, 4),
        *hinge((0, top)),
        *_wind(work, "q", -0.45 * top),
        *_push(work, "T", (0, step), top / 5, (-62, -16)),
        *_couple(work, M_top.name, top, top / 12),
        *_couple(work, "M_step", step, top / 12),
        dimension(work, "H_b", (0.7 * top, 0), (0.7 * top, step), 10),
        dimension(work, H_t.name, (0.7 * top, step), (0.7 * top, top), 10),
    ]
    values = {"r": INK, "R": INK, "M_base": VERMILION}
    alt = _("A stepped column, fixed at its base and propped at its top, with its moments.")
    return scene(work, shapes, ((-top / 2, 0.8 * top), (0, top)), values, alt)


def frame_picture(work: Derivation) -> Picture:
    span, step, top = work["L"], work["H_b"], work["H_b"] + work["H_t"]
    shapes: list[Shape] = []
    if "M_base_2" in work:
        left, right = (_moments(work, f"M_base_{side}", f"M_step_{side}") for side in (1, 2))
        scale = scale_for((M for M, _y in left + right), top / 4)
        shapes += [_diagram(left, 0, scale), _diagram(right, span, scale)]
    shapes.append(Line([(0, top), (span, top)], INK, 3.5))
    for x, inwards, crane in ((0, 1, "D_1"), (span, -1, "D_2")):
        rail = x + inwards * top / 14
        shapes += [*_column(work, x), *hinge((x, top)), Line([(x, step), (rail, step)], INK, 3)]
        shapes += force(work, crane, (rail, step + top / 6), (rail, step), (inwards * 84, 10))
        shapes += force(work, "N_r", (x, 1.15 * top), (x, 1.02 * top))
    shapes += [
        *_wind(work, "q_1", -0.4 * top),
        *_wind(work, "q_2", span + 0.3 * top),
        *_push(work, "W", (0, top), top / 4, (-62, -16)),
        *_push(work, "T", (top / 4, step), top / 6, (20, 18)),
        dimension(work, "L", (0, 0), (span, 0), 20),
    ]
    values = {"Delta": INK} | dict.fromkeys(
        ["M_above_1", "M_below_1", "M_base_1", "M_above_2", "M_below_2", "M_base_2"], VERMILION
    )
    alt = _("A frame of two stepped columns and a pinned roof beam, with its loads and moments.")
    return scene(work, shapes, ((-0.4 * top, span + 0.4 * top), (0, 1.05 * top)), values, alt)


def combinations_picture(work: Derivation) -> Picture:
    pairs = [("M_max", "N_at_M_max"), ("M_min", "N_at_M_min"), ("M_at_N_max", "N_max")]
    colours = dict(zip(pairs, (VERMILION, BLUE, GREEN), strict=True))
    centre = work["M_g"], work["N_g"]
    shapes: list[Shape] = [note(centre, _("permanent load"), (0, 22))]
    for index, ((moment, axial), colour) in enumerate(colours.items()):
        point = work[moment], work[axial]
        shapes += [Line([centre, point], colour, 2), Marker(point, colour, 12 - 3 * index)]
    shapes.append(Marker(centre, GREY))
    reach = 1.1 * max(abs(work["M_max"]), abs(work["M_min"]), 1)
    across, up = ticks(-reach, reach), ticks(0, 1.1 * max(work["N_max"], 1))
    titles = Text("$M$, {unit}").fill(unit=work.unit("M_g").label), _("$N$, kN")
    ranges = (across[0], across[-1]), (0, up[-1])
    chart = Panel(660, *ranges, Margins(96, 24, 34, 62), shapes, axis_titles=titles)
    values = {name: colour for pair, colour in colours.items() for name in pair}
    alt = _("The three governing pairs of moment and axial force.")
    return Picture([chart, legend(work, values, False)], HEIGHT, alt)


def branches_picture(work: Derivation) -> Picture:
    c, s = work["c"], work["s"]
    half, top = min(c / 8, 0.125), 2 * s
    cracked = work.get("both_compressed") is False
    shapes: list[Shape] = [block((0, c), (y - half, y + half)) for y in (s / 2, 1.5 * s)]
    shapes += [block((x - half, x + half), (0, top)) for x in (0, c)]
    if cracked:
        shapes.append(block((-half, half), (0, top), PALE_BLUE))
    if "M_strut" in work:
        away = c + 0.9 * s
        size = scale_for([work["M_branch"]], c / (3 if cracked else 6))
        branch, strut = size * work["M_branch"], size * work["M_strut"]
        for y in (s / 2, 1.5 * s):
            for x in (away + c,) if cracked else (away, away + c):
                zigzag = [(x, y - s / 2), (x + branch, y), (x - branch, y), (x, y + s / 2)]
                shapes.append(Area(zigzag, PALE_VERMILION, VERMILION))
            ends = [(away, y - (0 if cracked else strut)), (away + c, y + strut)]
            shapes.append(Area([(away, y), *ends, (away + c, y)], PALE_VERMILION, VERMILION))
            shapes.append(Line([(away, y), (away + c, y)], INK, 2))
        shapes += [Line([(x, 0), (x, top)], INK, 2) for x in (away, away + c)]
        shapes.append(note((away + c / 2, top), _("moments"), (0, -18)))
        for x, name, shift in ((0, "N_2", -44), (c, "N_1", 44)):
            ends = [(x, -0.3 * s), (x, 0)][:: 1 if work[name] >= 0 else -1]
            label = Label((x, -0.3 * s), named_value(work, name), "middle", (shift, 14), BLUE)
            shapes += [Arrow(ends[0], ends[1], BLUE), label]
    shapes += [
        dimension(work, "c", (0, top), (c, top), -16),
        dimension(work, "s", (-half, s / 2), (-half, 1.5 * s), -20),
    ]
    values = dict.fromkeys(["M_branch", "M_strut"], VERMILION) | {"V_strut": INK, "N_cr": INK}
    verdict = "" if work.get("stable") else "stable"  # the branches are not checked here
    alt = _("Two branches joined by struts, with their forces and moments.")
    return scene(work, shapes, ((0, 2 * c + 0.9 * s), (-0.3 * s, top)), values, alt, verdict)
