"""A hall in cross-section, in plan and from the side."""

from rcteach.derivation import Derivation
from rcteach.derivation.panels import box
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PALE_GREY,
    PALE_VERMILION,
    VERMILION,
    Area,
    Line,
    Marker,
    Point,
    Shape,
)
from rcteach.structures.common.figures import block, dimension
from rcteach.structures.halls.figures import dashed, note, scene
from rcteach.text import _


def layout_picture(work: Derivation) -> Picture:
    span, step, top = work["L"], work["H_b"], work["H"]
    face, rail, over = -work["offset"] / 1000, work["rail"] / 1000, work["B_1"] / 1000
    lower, upper = face + work["h_b"] / 1000, face + work["h_t"] / 1000
    track, ledge, ridge = step + work["h_cb"], max(lower, rail + 0.25), top + 0.9 + span / 24
    column = [(face, 0), (face, top), (upper, top), (upper, step), (ledge, step)]
    column += [(ledge, step - 0.3), (lower, max(step - 0.3 - ledge + lower, 0)), (lower, 0)]
    footing = box((face - 0.8, lower + 0.8), (-1, 0))
    beam = box((rail - 0.15, rail + 0.15), (step, track))
    shapes: list[Shape] = [Line([(0, work["a_1"]), (span, work["a_1"])], GREY)]
    for outline in (footing, column, beam):
        mirrored: list[Point] = [(span - x, y) for x, y in outline]
        shapes += [Area(outline, PALE_GREY, INK), Area(mirrored, PALE_GREY, INK)]
    roof = [(0, top), (0, top + 0.9), (span / 2, ridge), (span, top + 0.9), (span, top)]
    crane = track, track + work["H_cr"]
    shapes += [
        Area(roof, PALE_GREY, INK),
        block((rail - over, span - rail + over), crane, PALE_VERMILION),
        note((span / 2, ridge), _("roof beam"), (0, -14)),
        note((span / 2, sum(crane) / 2), _("bridge crane")),
        note((rail, step), _("crane beam"), (84, -6)),
        note((lower, step / 2), _("column"), (44, 0)),
        note((lower, 0), _("footing"), (62, -16)),
        dimension(work, "L", (0, -1), (span, -1), 16),
        dimension(work, "H_b", (face, 0), (face, step), -28),
        dimension(work, "H_t", (face, step), (face, top), -28),
    ]
    values = dict.fromkeys(["H", "e_1", "e_2", "e_3", "gap"], INK)
    alt = _("Cross-section of a hall: stepped columns, crane beams, a crane and a roof beam.")
    return scene(work, shapes, ((-2, span + 2), (-1, ridge)), values, alt, "crane_clears")


def loads_picture(work: Derivation) -> Picture:
    span, bay = work["L"], work["B"]
    shapes: list[Shape] = [block((0, span / 2), (-bay / 2, bay / 2), PALE_BLUE, BLUE)]
    for y in (-bay, 0, bay):
        shapes += [Line([(0, y), (span, y)], INK, 2), Marker((0, y)), Marker((span, y))]
    shapes += [
        dashed(box((0, span), (-bay, bay))),
        note((span / 2, bay), _("Plan: the shaded roof rests on one column"), (0, -24)),
        dimension(work, "L", (0, -bay), (span, -bay), 20),
        dimension(work, "B", (span, 0), (span, bay), 24),
    ]
    values = dict.fromkeys(["N_g", "N_s", "q_1", "q_2", "W"], BLUE)
    alt = _("Plan of three frames, with the area of roof that one column carries.")
    return scene(work, shapes, ((0, span), (-bay, bay)), values, alt)


def movement_picture(work: Derivation) -> Picture:
    half = work["length"] / 2
    top, bay, lean = half / 2.5, half / 3.5, 0.08 if work["u_end"] else 0
    shapes: list[Shape] = [Line([(-half, 0), (half, 0)], GREY)]
    for x in (bay * (index - 3.5) for index in range(8)):
        bent = [(x * (1 - lean * (k / 8) ** 2 * (3 - k / 8) / 2), top * k / 8) for k in range(9)]
        shapes += [dashed([(x, 0), (x, top)]), Line(bent, VERMILION, 3)]
    shapes += [Line([(-side * bay / 2, 0), (side * bay / 2, top)]) for side in (1, -1)]
    shapes += [
        Line([(-half * (1 - lean), top), (half * (1 - lean), top)], INK, 4),
        note((0, top), _("Side view: the sway is exaggerated"), (0, -24)),
        dimension(work, "length", (-half, 0), (half, 0), 20),
    ]
    alt = _("A row of columns that lean towards the braced bay as the roof shortens.")
    values = {"u_T": INK, "u_cs": INK, "u_end": VERMILION}
    return scene(work, shapes, ((-half, half), (0, top)), values, alt)
