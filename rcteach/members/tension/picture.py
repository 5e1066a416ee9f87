"""A piece of a tie from the side, with the force where it acts and the forces that resist it."""

from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value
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
    Label,
    Line,
    Margins,
    Panel,
    Shape,
)
from rcteach.members.columns.outline import section_panel
from rcteach.members.common.cross_section import HEIGHT
from rcteach.text import Text, _

_WIDTH, _MARGINS = 620, Margins(0, 56, 0, 24)
_LEFT, _RIGHT = 220, 400  # pixels: the cut faces of the piece
_FARTHEST = 1.1  # of h from the centre: a force beyond this is drawn here, off the scale


def _compressed_depth(work: Derivation) -> float:
    if work["small_eccentricity"] or work.get("shallow_block"):
        return 0
    return max(work["x_eff" if work.get("steel_yields", True) else "x_eff_lim"], 0)


def tie_picture(work: Derivation) -> Picture:
    small, turned, depth = work["small_eccentricity"], "d_t" in work, _compressed_depth(work)
    case = (
        _("Small eccentricity: both layers pull")
        if small
        else _("Large eccentricity: one side is compressed")
    )
    h, sense = work["h"], -1 if turned else 1
    shapes = [*_piece(work, depth, turned), *_steel(work, small, turned), *_force(work, sense)]
    span = h / 2 + (_FARTHEST + 0.05) * h, h / 2 - (_FARTHEST + 0.05) * h
    side = Panel(_WIDTH, (0, _WIDTH), span, _MARGINS, shapes, case)
    alt = _("The tie's section, and a piece of it from the side with its forces. {case}.")
    return Picture([section_panel(work, depth, turned), side], HEIGHT, alt.fill(case=case))


def _piece(work: Derivation, depth: float, turned: bool) -> list[Shape]:
    h = work["h"]

    def band(top: float, bottom: float, fill: str, outline: str | None = None) -> Area:
        return Area([(_LEFT, top), (_RIGHT, top), (_RIGHT, bottom), (_LEFT, bottom)], fill, outline)

    top, bottom = (h - depth, h) if turned else (0, depth)
    shapes: list[Shape] = [band(0, h, PALE_GREY, INK), band(top, bottom, PALE_BLUE)]
    reach = 0 if work["small_eccentricity"] else min(max(1.25 * depth, 0.2 * h), 0.9 * h)
    start, end = (0, h - reach) if turned else (reach, h)
    for at in (_LEFT + 45, _LEFT + 90, _LEFT + 135):
        crack = [(at + 4 * (-1) ** k, start + (end - start) * k / 6) for k in range(7)]
        shapes.append(Line(crack, GREY, 1.5))
    shapes.append(Line([(_LEFT - 8, h / 2), (_RIGHT + 50, h / 2)], GREY, 1, (10, 4, 2, 4)))
    if depth:
        middle = (top + bottom) / 2
        shapes.append(Arrow((_LEFT - 34, middle), (_LEFT, middle), BLUE))
    return shapes


def _steel(work: Derivation, small: bool, turned: bool) -> list[Shape]:
    shapes: list[Shape] = []
    for name, depth, near in (("A_s", "d", not turned), ("A_s2", "d_2", turned)):
        if not work[name]:
            continue
        pulls = small or near
        colour = VERMILION if pulls else INK
        face, tail = (_LEFT, work[depth]), (_LEFT - 64, work[depth])
        shapes += [
            Line([face, (_RIGHT, work[depth])], colour, 4),
            Arrow(face, tail, colour) if pulls else Arrow(tail, face, colour),
            Label(tail, named_value(work, name), "end", (-6, 0), colour),
        ]
    return shapes


def _force(work: Derivation, sense: int) -> list[Shape]:
    h = work["h"]
    offset = min(work["e_0"], _FARTHEST * h)
    level = h / 2 + sense * offset
    start = _RIGHT + 90, level
    force = Text("$N$ = {force}").fill(force=work.unit("N_t").after(work["N_t"]))
    labels = [force, named_value(work, "e_0")]
    if offset < work["e_0"]:
        labels.append(_("off the scale"))
    return [
        Line([(_RIGHT, h / 2), (_RIGHT, level)], INK, 3),
        Arrow((_RIGHT, level), (_RIGHT + 84, level)),
        *(
            Label(start, text, "start", (0, -24 * sense * row), GREY if row else INK)
            for row, text in enumerate(labels)
        ),
    ]
