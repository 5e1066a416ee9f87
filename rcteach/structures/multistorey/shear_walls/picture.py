"""A wall linked to a frame, with their sway and their shares of the shear."""

from rcteach.derivation import Derivation, Quantity
from rcteach.derivation.charts import spread
from rcteach.derivation.panels import HEIGHT, named_value, to_scale
from rcteach.derivation.units import kN
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PALE_BLUE,
    VERMILION,
    Label,
    Line,
    Panel,
    Shape,
)
from rcteach.structures.common.evaluation import evaluate
from rcteach.structures.common.figures import block, dimension
from rcteach.structures.multistorey.elevation import ground, over_height, wind_arrows
from rcteach.structures.multistorey.shear_walls import formulas as f
from rcteach.text import _

_SHEAR = Quantity("V", kN, "")


def _building(work: Derivation) -> Panel:
    """A scheme: only the height is given."""
    shapes: list[Shape] = [block((0, 2), (0, 12), PALE_BLUE, BLUE)]
    shapes += [Line([(x, 0), (x, 12)], VERMILION, 2) for x in (3, 4.5, 6)]
    for level in range(1, 13):
        shapes.append(Line([(2, level), (3, level)], GREY, 1.5))
        shapes.append(Line([(3, level), (6, level)], VERMILION, 2))
    shapes += [
        *wind_arrows(12, 1.5, 1.5),
        ground(-1.5, 6.5),
        Label((-1.5, 12), named_value(work, "w"), "start", (0, -18), GREEN),
        dimension(work, "H", (-1.5, 0), (-1.5, 12), -20),
    ]
    if "lam" in work:
        shapes.append(Label((2.5, 0), named_value(work, "lam"), shift=(0, 28)))
    return to_scale(shapes, (-1.5, 6), (0, 12), width=300)


def sway_picture(work: Derivation) -> Picture:
    panels = [_building(work)]
    if "lam" in work:
        regime, height = f.regime(work["lam"]), work["H"]
        places = [(x, {f.phi: work["lam"] * x / height}) for x in spread(0, height, 60)]
        sway = [(max(evaluate(regime.sway, at, work), 0), x) for x, at in places]
        frames = [(evaluate(regime.frame_shear, at, work), x) for x, at in places]
        walls = [(work["w"] * (height - x) - shear, x) for shear, x in frames]
        whole = [(work["w"] * height, 0.0), (0.0, height)]
        shears = [(walls, BLUE, _("Walls")), (frames, VERMILION, _("Frames"))]
        panels += [
            over_height([(sway, INK, named_value(work, "y_top"))], f.y, 300),
            over_height([*shears, (whole, GREY, _("All the wind"))], _SHEAR, 340),
        ]
    return Picture(panels, HEIGHT, _("A shear wall that floors link to a frame, under wind."))
