"""A coupled wall with the stresses in its piers and the shears in its lintels."""

from rcteach.derivation import Derivation
from rcteach.derivation.panels import HEIGHT, legend, named_value, to_scale
from rcteach.derivation.units import MPa
from rcteach.drawing import Picture
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    PALE_BLUE,
    PALE_VERMILION,
    VERMILION,
    Area,
    Arrow,
    Label,
    Line,
    Margins,
    Panel,
    Shape,
)
from rcteach.structures.common.figures import block, dimension
from rcteach.structures.multistorey.elevation import ground, over_height, wind_arrows
from rcteach.structures.multistorey.panel_walls import formulas as f
from rcteach.text import Text, _
from rcteach.text.message import verbatim


def _piers(work: Derivation, gap: float) -> tuple[list[Shape], float, float]:
    """The wall, its width and its height."""
    first, h, storeys = work["b_1"], work["h"], int(work["n"])
    width, height = first + gap + work["b_2"], storeys * h
    shapes: list[Shape] = [
        block((first, first + gap), ((j - 0.22) * h, j * h), PALE_VERMILION, VERMILION)
        for j in range(1, storeys + 1)
    ]
    shapes += [block(x, (0, height)) for x in ((0, first), (first + gap, width))]
    return [*shapes, ground(-0.1 * width, 1.1 * width)], width, height


def _stresses(work: Derivation) -> Panel:
    first, gap = work["b_1"], work["l_0"]
    edges = [0, first, first + gap, first + gap + work["b_2"]]
    points = [(x, work[f"sigma_{index}"]) for index, x in enumerate(edges, start=1)]
    marks = ticks(min(y for _x, y in points), max(y for _x, y in points))
    shapes: list[Shape] = [
        Area([(left[0], 0), left, right, (right[0], 0)], PALE_BLUE, BLUE)
        for left, right in (points[:2], points[2:])
    ]
    for row, name in enumerate(("beta", "share")):
        shapes.append(Label((0, marks[-1]), named_value(work, name), "start", (0, 22 * row - 44)))
    titles = _("Across the wall, m"), Text("$sigma$, {unit}").fill(unit=MPa.label)
    y = marks[0], marks[-1]
    return Panel(340, (0, edges[-1]), y, Margins(84, 84, 20, 56), shapes, axis_titles=titles)


def coupled_picture(work: Derivation) -> Picture:
    shapes, width, height = _piers(work, work["l_0"])
    reach = max(height, width) / 6
    scale = reach / max(work["q_b"], work["q_t"])
    shapes += wind_arrows(height, scale * work["q_b"], scale * work["q_t"])
    shapes += [
        Label((0, height), named_value(work, "q_t"), shift=(0, -18), colour=GREEN),
        Label((0, 0), named_value(work, "q_b"), shift=(0, 24), colour=GREEN),
    ]
    diagrams = []
    if "N" in work:
        h, level = work["h"], (work["storey"] - 1) * work["h"]
        shapes.append(Line([(0, level), (width, level)], BLUE, 4))
        shapes.append(dimension(work, "H", (-reach, 0), (-reach, height), -20))
        shears = work.varied("storey", range(1, int(work["n"]) + 1), ["V_l"])["V_l"]
        stairs = [(shear, (j - below) * h) for j, shear in shears for below in (1, 0)]
        diagrams = [
            _stresses(work),
            over_height([(stairs, VERMILION, _("In the lintels"))], f.V_l, 300),
        ]
    wall = to_scale(shapes, (-reach, width), (0, height), width=300)
    return Picture(
        [wall, *diagrams], HEIGHT, _("Two piers with a lintel at each floor, under wind.")
    )


def sharing_picture(work: Derivation) -> Picture:
    gap = (work["b_1"] + work["b_2"]) / 10
    shapes, width, height = _piers(work, gap)
    for pier, x in ((1, work["b_1"] / 2), (2, width - work["b_2"] / 2)):
        shapes.append(Arrow((x, 0.75 * height), (x, 0.45 * height), GREEN))
        shapes.append(Arrow((x, -0.13 * height), (x, 0), BLUE))
        shapes.append(Label((x, height), verbatim(pier), shift=(0, -16)))
    values = {"N_1": GREEN, "N_2": GREEN, "Delta_N": VERMILION, "N_1_base": BLUE, "N_2_base": BLUE}
    panels = [to_scale(shapes, (0, width), (0, height), width=320), legend(work, values, False)]
    return Picture(panels, HEIGHT, _("Two linked piers with their loads and reactions."))
