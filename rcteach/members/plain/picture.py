"""A plain wall from its edge: where the force acts, and the stresses that balance it."""

from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value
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
    Arrow,
    Dimension,
    Label,
    Line,
    Margins,
    Panel,
    Shape,
)
from rcteach.text import Text, _

_WIDTH, _HEIGHT = 720, 420
_TOP, _CUT, _STRESS = 125, 265, 60  # pixels: the ends of the piece, and the greatest stress
_FARTHEST = 0.95  # of h from the centre


def wall_picture(work: Derivation) -> Picture:
    h = work["h"]
    name = "e_tot" if "e_tot" in work else "e_0"
    at = min(work[name], _FARTHEST * h)
    corners = [(-h / 2, _TOP), (h / 2, _TOP), (h / 2, _CUT), (-h / 2, _CUT)]
    middle = (_TOP + _CUT) / 2
    shapes: list[Shape] = [
        Area(corners, PALE_GREY, INK),
        Line([(0, 84), (0, _TOP + 36)], GREY, 1, (10, 4, 2, 4)),
        Line([(0, _TOP), (at, _TOP)], INK, 4),
        Arrow((at, 58), (at, _TOP)),
        Label((at, 70), named_value(work, "N_Ed"), "end", (-10, 0)),
        Line([(0, 104), (at, 104)], GREY),
        Label((0, 104), named_value(work, name), "end", (-8, 0), GREY),
        Dimension((-h / 2, middle), (h / 2, middle), named_value(work, "h"), -1),
    ]
    if not work.get("stable", True):
        verdict = _("Unstable: the wall buckles")
    else:
        cracks = work.get("N_crack") == work["N_Rd"]
        shapes += _elastic(work) if cracks else _block(work)
        shapes.append(Label((0, _HEIGHT - 22), named_value(work, "N_Rd")))
        verdict = _("Cracking governs") if cracks else _("Crushing governs")
        if not work["N_Rd"]:
            verdict = _("The wall carries nothing at this eccentricity")
    panel = Panel(_WIDTH, (-1.1 * h, 1.1 * h), (_HEIGHT, 0), Margins(0, 0, 0, 0), shapes, verdict)
    alt = _("A piece of the wall under its force, with the stresses at failure. {verdict}.")
    return Picture([panel], _HEIGHT, alt.fill(verdict=verdict))


def _block(work: Derivation) -> list[Shape]:
    """With a reduction factor in place of a block, the block is the one of the same force."""
    right = work["h"] / 2
    left = right - (work["x_eff"] if "x_eff" in work else work["phi_N"] * work["h"])
    foot = _CUT + _STRESS
    if left >= right:
        return []
    return [
        Area([(left, _CUT), (right, _CUT), (right, foot), (left, foot)], PALE_BLUE, BLUE),
        Arrow(((left + right) / 2, foot), ((left + right) / 2, _CUT), BLUE),
        Label((right, _CUT + _STRESS / 2), named_value(work, "f_cd_pl"), "start", (8, 0), BLUE),
        Dimension(
            (left, foot), (right, foot), Text("$x_eff$" if "x_eff" in work else "$Phi$·$h$"), 10
        ),
    ]


def _elastic(work: Derivation) -> list[Shape]:
    half, bending = work["h"] / 2, 6 * work["e_tot"] / work["h"]
    pull = _STRESS * (bending - 1) / (bending + 1)
    zero = -half / bending
    return [
        Area([(zero, _CUT), (half, _CUT), (half, _CUT + _STRESS)], PALE_BLUE, BLUE),
        Area([(zero, _CUT), (-half, _CUT), (-half, _CUT - pull)], PALE_VERMILION, VERMILION),
        Label((-half, _CUT - pull / 2), named_value(work, "f_ctd_pl"), "end", (-8, 0), VERMILION),
    ]
