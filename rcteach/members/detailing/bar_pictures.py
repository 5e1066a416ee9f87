"""A bar that is anchored or lapped, with its stress along its length."""

from collections.abc import Sequence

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
    Point,
    Shape,
)
from rcteach.text import Text, _

# Lengths along the bar are millimetres, to scale. Heights are pixels from the top.
_WIDTH, _MARGINS = 920, Margins(215, 0, 200, 0)
_DRAWN = _WIDTH - _MARGINS.left - _MARGINS.right
_TOP, _AXIS, _BOTTOM = 44, 94, 144
_STRESS_BASE, _STRESS_HEIGHT = 310, 105
_BOND_BASE, _BOND_HEIGHT = 400, 52
_STICK_OUT = 40


def _box(left: float, right: float, top: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def _picture(shapes: list[Shape], along: tuple[float, float], height: float, alt: Text) -> Picture:
    return Picture([Panel(_WIDTH, along, (height, 0), _MARGINS, shapes)], height, alt)


def _half_thickness(work: Derivation, pixel: float) -> float:
    return min(max(work["diameter"] / pixel / 2, 1), 24)


def _force(ends: Sequence[Point], pulled: bool) -> Arrow:
    near, far = ends
    return Arrow(near, far) if pulled else Arrow(far, near)


def _is_chosen(work: Derivation, name: str, word: str) -> bool:
    """From the inputs as given, which are all that the sketch of an exercise has."""
    return str(work.inputs[name]).strip().casefold() == word


def _embedded_bar(work: Derivation, length: float, reach: float) -> list[Shape]:
    """The concrete's face is at zero, and the bar runs in to the left."""
    pixel = reach / _DRAWN
    half, end = _half_thickness(work, pixel), _STICK_OUT * pixel
    ends = [(end + 6 * pixel, _AXIS), (end + 60 * pixel, _AXIS)]
    pulled = _is_chosen(work, "force", "tension")
    shapes: list[Shape] = [
        Area(_box(-reach - 50 * pixel, 0, _TOP, _BOTTOM), PALE_GREY),
        Line([(0, _TOP), (0, _BOTTOM)]),
        Area(_box(-length, end, _AXIS - half, _AXIS + half), VERMILION),
        _force(ends, pulled),
        Label((end, _AXIS - half), named_value(work, "diameter"), "start", (-28, -20), VERMILION),
    ]
    if _is_chosen(work, "shape", "bent"):
        shapes.append(
            Area(_box(-length, -length + 2 * half * pixel, _AXIS, _BOTTOM - 6), VERMILION)
        )
    return shapes


def bar_sketch(given: Derivation) -> Picture | None:
    if not {"force", "shape"} <= given.inputs.keys() or "diameter" not in given:
        return None
    length = given.get("l_s", 35 * given["diameter"])
    size = named_value(given, "l_s") if "l_s" in given else Text("$l_bd$ = ?")
    shapes = [
        *_embedded_bar(given, length, length),
        Dimension((-length, _TOP), (0, _TOP), size, -10),
    ]
    return _picture(shapes, (-length, 0), _BOTTOM + 12, _("A bar that ends in concrete."))


def _bond_arrows(work: Derivation, active: float, pixel: float) -> list[Shape]:
    gap, sense = _half_thickness(work, pixel) + 9, 1 if work["force"] == "tension" else -1
    count = max(int(active / pixel / 52), 1)
    half = min(17 * pixel, active / 2) * sense
    middles = (-active * (index + 0.5) / count for index in range(count))
    return [
        Arrow((middle + half, _AXIS + side), (middle - half, _AXIS + side), BLUE)
        for middle in middles
        for side in (-gap, gap)
    ]


def _diagram(title: Text, base: float, reach: float) -> list[Shape]:
    return [Line([(-reach, base), (0, base)]), Label((-reach, base), title, "end", (-12, -12))]


def pull_out_picture(work: Derivation) -> Picture:
    needed, holds = abs(work["l_bd"]) or 1, work.get("anchored", True)
    length = work.get("l_s", needed)
    reach, active = max(length, needed), min(length, needed)
    stress = "sigma_sd" if holds else "sigma_s_max"
    per_stress = _STRESS_HEIGHT / max(work["f_yd"], work[stress], 1)
    peak, asked = (_STRESS_BASE - work[name] * per_stress for name in (stress, "sigma_sd"))
    per_bond = _BOND_HEIGHT / max(work["f_bd"], work["tau_b"], 1e-9)
    bond = _BOND_BASE - work["tau_b"] * per_bond
    shapes: list[Shape] = [
        *_embedded_bar(work, length, reach),
        *_bond_arrows(work, active, reach / _DRAWN),
        Dimension((-needed, _BOTTOM), (0, _BOTTOM), named_value(work, "l_bd"), 10),
        Area([(-active, _STRESS_BASE), (0, peak), (0, _STRESS_BASE)], PALE_VERMILION, VERMILION),
        *_diagram(_("Stress in the bar"), _STRESS_BASE, reach),
        Area(_box(-active, 0, bond, _BOND_BASE), PALE_BLUE, BLUE),
        *_diagram(_("Bond stress"), _BOND_BASE, reach),
        Label((0, bond), named_value(work, "tau_b"), "start", (10, 0), BLUE),
        Label(
            (0, asked), named_value(work, "sigma_sd"), "start", (10, 0), VERMILION if holds else INK
        ),
    ]
    if "l_s" in work:
        shapes.append(Dimension((-length, _TOP), (0, _TOP), named_value(work, "l_s"), -10))
    if not holds:
        clear_of_it = peak if abs(peak - asked) > 24 else asked + (24 if peak >= asked else -24)
        shapes += [
            Line([(-needed, _STRESS_BASE), (0, asked)], GREY, 1.5, (6, 4)),
            Label((0, clear_of_it), named_value(work, stress), "start", (10, 0), VERMILION),
            Label((0, _BOTTOM), _("Too short"), "start", (14, -8), VERMILION),
        ]
    alt = _("A bar in concrete. Bond builds up its stress along {length}, to {stress}.").fill(
        length=named_value(work, "l_bd" if holds else "l_s"), stress=named_value(work, stress)
    )
    return _picture(shapes, (-reach, 0), _BOND_BASE + 14, alt)


def lap_picture(work: Derivation) -> Picture:
    length = abs(work["l_0"]) or 1
    pixel = length / _DRAWN
    half, beyond = _half_thickness(work, pixel), 110 * pixel
    left, right = -beyond, length + beyond
    shapes: list[Shape] = [
        Area(_box(left, right, _TOP, _BOTTOM), PALE_GREY),
        Dimension((0, _TOP), (length, _TOP), named_value(work, "l_0"), -10),
    ]
    base, full = 270, 190
    for start, stop, level, colour in (
        (left, length, _AXIS - half - 1, VERMILION),
        (right, 0, _AXIS + half + 1, BLUE),
    ):
        outwards = pixel if start > 0 else -pixel
        ends = [(start + 6 * outwards, level), (start + 56 * outwards, level)]
        shapes += [
            Area(_box(start, stop, level - half, level + half), colour),
            _force(ends, work["force"] == "tension"),
            Line([(start, full), (length - stop, full), (stop, base)], colour, 3),
        ]
    shapes += [
        Line([(left, base), (right, base)]),
        Label((length / 2, full), _("Stress in each bar"), shift=(0, -14)),
    ]
    alt = _("Two bars overlap by {length}. Along the lap, one hands its force to the other.")
    return _picture(shapes, (0, length), base + 14, alt.fill(length=named_value(work, "l_0")))
