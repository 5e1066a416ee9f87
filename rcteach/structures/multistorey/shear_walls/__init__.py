"""Shear walls and frames that sway together."""

from typing import Annotated

from rcteach.derivation import Number, Worksheet, calculation
from rcteach.structures.multistorey.shear_walls import formulas as f
from rcteach.structures.multistorey.shear_walls.picture import sway_picture
from rcteach.structures.multistorey.storeys import STIFF_ENOUGH, TOO_SLENDER, Height, Wind, k, y_top
from rcteach.text import _

__all__ = ["with_frames"]


@calculation(
    _("Shear walls with frames"),
    results=[f.lam, y_top, f.M_d, f.V_f],
    example={"H": 48, "w": 30, "B_d": 1.5e8, "k": 4e5},
    picture=sway_picture,
    sketch=sway_picture,
)
def with_frames(
    work: Worksheet,
    *,
    H: Height,
    w: Wind,
    B_d: Annotated[float, Number(f.B_d, (1e6, 1e10), logarithmic=True)],
    k: Annotated[float, Number(k, (1e4, 1e7), logarithmic=True)],
    width: Annotated[float, Number(f.width, (10, 40))] | None = None,
) -> None:
    """`B_d` and `k` are sums over all walls and frames; `multistorey_frames.wind` gives a `k`."""
    work.write(_("Each system alone"), *f.ALONE)
    work.heading(_("Walls and frames together"))
    work.note(_("The floors are rigid, the plan is symmetric, and all storeys are alike."))
    work.write(*f.CHARACTER)
    regime = f.regime(work[f.lam])
    if regime.remark:
        work.note(regime.remark)
    work.write(*regime.steps, regime.frame_shear, f.SHARE, STIFF_ENOUGH)
    if width is not None and 4 * width <= H:
        work.warn(TOO_SLENDER)
