"""The plate on its pedestal with the distribution area, and the law of confined concrete."""

from rcteach.derivation import Derivation
from rcteach.derivation.panels import HEIGHT, box, legend, named_value, to_scale
from rcteach.derivation.units import MPa, mm2, permille
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart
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
    Range,
    Shape,
)
from rcteach.members.bearing.checking import SIDE_COVER
from rcteach.text import Text, _

_MOST_LINES = 60
_LEGEND = {
    "A_c0": INK, "A_c1": BLUE, "omega_u": BLUE, "bar": VERMILION, "f_cud_eff": VERMILION,
    "N_Ed": INK, "N_Rd": INK,
}  # fmt: skip


def plate_picture(work: Derivation) -> Picture:
    alt = _(
        "Plan and section of a plate on a pedestal. The loaded area is {loaded}, and the "
        "distribution area round it is {spread}."
    ).fill(loaded=mm2.after(work["A_c0"]), spread=mm2.after(work["A_c1"]))
    panels = [_plan(work), _section(work), legend(work, _LEGEND, "N_Ed" in work)]
    return Picture(panels, HEIGHT, alt)


def plate_sketch(given: Derivation) -> Picture | None:
    if not all(name in given for name in ("a_x", "a_y", "b_x", "b_y")):
        return None
    return Picture([_plan(given)], HEIGHT, _("The plate on its pedestal, to scale."))


def _span(work: Derivation, size: str, axis: str) -> Range:
    """Centred on the plate, as far as the pedestal allows."""
    half = work[size + axis] / 2
    room = max(work[f"b_{axis}"] / 2 - half - (SIDE_COVER if size == "l_" else 0), 0)
    centre = min(max(work.get(f"e_{axis}", 0), -room), room)
    return centre - half, centre + half


def _evenly(ends: Range, count: float) -> list[float]:
    gaps = int(min(max(count - 1, 1), _MOST_LINES))
    return [ends[0] + (ends[1] - ends[0]) * index / gaps for index in range(gaps + 1)]


def _plan(work: Derivation) -> Panel:
    x, y = (_span(work, "b_", axis) for axis in "xy")
    shapes: list[Shape] = [Area(box(x, y), PALE_GREY, INK)]
    if "b_1x" in work:
        shapes.append(Area(box(*(_span(work, "b_1", axis) for axis in "xy")), PALE_BLUE, BLUE))
    if "n_x" in work and "l_x" in work:
        along, across = (_span(work, "l_", axis) for axis in "xy")
        bars = [[(along[0], at), (along[1], at)] for at in _evenly(across, work["n_x"])]
        bars += [[(at, across[0]), (at, across[1])] for at in _evenly(along, work["n_y"])]
        shapes += [Line(bar, VERMILION) for bar in bars]
    shapes += [
        Area(box(*(_span(work, "a_", axis) for axis in "xy")), GREY, INK),
        Dimension((x[0], y[0]), (x[1], y[0]), named_value(work, "b_x"), 12),
        Dimension((x[0], y[0]), (x[0], y[1]), named_value(work, "b_y"), -12),
    ]
    return to_scale(shapes, x, y, _("Plan"))


def _section(work: Derivation) -> Panel:
    """The load spreads at 1 in 2. Heights are from the top of the pedestal."""
    x, plate, spread = (_span(work, size, "x") for size in ("b_", "a_", "b_1"))
    reach = max(work["b_1x"] - work["a_x"], work["b_1y"] - work["a_y"])
    depth = work.get("h", max(1.15 * reach, work.get("mesh_depth", 0), 0.7 * work["b_x"]))
    reach, middle, lift = min(reach, depth), work["e_x"], 0.03 * max(work["b_x"], depth)
    cone = [(plate[0], 0), (plate[1], 0), (spread[1], -reach), (spread[0], -reach)]
    shapes: list[Shape] = [Area(box(x, (-depth, 0)), PALE_GREY, INK), Area(cone, PALE_BLUE, BLUE)]
    if "rho_xy" in work:
        left, right = _span(work, "l_", "x")
        levels = (work["s"] * (index + 0.5) for index in range(_MOST_LINES))
        lowest = min(work.get("mesh_depth", depth) + work["s"] / 2, depth)
        shapes += [Line([(left, -at), (right, -at)], VERMILION, 2) for at in levels if at < lowest]
    shapes += [
        Area(box(plate, (0, lift)), GREY, INK),
        Arrow((middle, 7 * lift), (middle, lift)),
        Label((middle, 7 * lift), Text("$N_Ed$"), shift=(0, -14)),
        Dimension((spread[0], -depth), (spread[1], -depth), named_value(work, "b_1x"), 12, BLUE),
    ]
    return to_scale(shapes, x, (-depth, 7 * lift), _("Section"), 320)


def law_picture(work: Derivation) -> Picture:
    """The law of three straight lines."""

    def law(suffix: str, label: Text) -> Curve:
        strength = work[f"f_cd{suffix}"]
        strains = (1000 * work[name + suffix] for name in ("eps_c2", "eps_cu2"))
        knee = work[f"eps_1{suffix}"]
        elastic = [(0, 0), (1000 * knee, work["E_cm"] * knee)]
        return Curve([*elastic, *((strain, strength) for strain in strains)], label)

    curves = [law("", _("Without meshes")), law("_red", _("With meshes"))]
    strain = Text("$eps$, {unit}").fill(unit=permille.label)
    return line_chart(curves, strain, Text("$sigma$, {unit}").fill(unit=MPa.label))
