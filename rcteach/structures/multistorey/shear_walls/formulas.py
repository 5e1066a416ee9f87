"""The solution of B·y'''' − k·y'' = w for a cantilever, in a form that does not cancel."""

from typing import NamedTuple

import sympy

from rcteach.derivation import Derivative, Formula, Quantity, Slip, sqrt
from rcteach.derivation.units import kN, kNm, kNm2, m, mm, percent, ratio
from rcteach.structures.multistorey.hyperbolic import cosh, sinh, tanh
from rcteach.structures.multistorey.storeys import M_0, H, k, w, y_top
from rcteach.text import Text, _

B_d = Quantity("B_d", kNm2, _("Bending stiffness of all the walls"))
width = Quantity("width", m, _("Width of the building along the wind"), "b")
y_walls = Quantity("y_walls", mm, _("Sway of the walls alone"), "y_d")
y_frames = Quantity("y_frames", mm, _("Sway of the frames alone"), "y_f")
s = Quantity("s", m, _("Height over which the walls hand the wind to the frames"))
lam = Quantity("lam", ratio, _("Stiffness of the frames against that of the walls"), "lambda")
chi = Quantity("chi", ratio, _("Constant that leaves the top of the walls free of moment"))
phi = Quantity("phi", ratio, _("Level at which the frames' shear is greatest, over $s$"))
M_d = Quantity("M_d", kNm, _("Moment at the base of the walls"))
V_f_top = Quantity("V_f_top", kN, _("Shear in the frames at the top"))
V_f = Quantity("V_f", kN, _("Greatest shear in the frames"))
share = Quantity("share", percent, _("Share of the wind's moment that the walls carry"), "eta")
y = Quantity("y", mm, _("Sway of the building"))

ALONE = [
    Formula(M_0, w * H**2 / 2),
    Formula(y_walls, w * H**4 / (8 * B_d)),
    Formula(y_frames, w * H**2 / (2 * k)),
]
CHARACTER = [Formula(s, sqrt(B_d / k)), Formula(lam, H / s)]
SHARE = Formula(share, M_d / M_0)


class Regime(NamedTuple):
    """`sway` and `frame_shear` hold at any level `phi`."""

    sway: Formula
    frame_shear: Formula
    steps: list[Formula]
    remark: Text | None


def _regime(shape: sympy.Expr, steps: list[Formula], remark: Text | None = None) -> Regime:
    why = _("The frames' shear is their stiffness times the slope of the building")
    shear = Formula.derived(V_f, w * s * Derivative(shape, phi), why=why)
    return Regime(Formula(y, w * s**2 * shape / k), shear, steps, remark)


_DECAY = sympy.exp(-lam, evaluate=False)
_TOGETHER = _regime(
    lam * phi - phi**2 / 2 - chi + (cosh(phi) + lam * sinh(lam - phi)) / cosh(lam),
    [
        Formula(chi, (1 + lam * sinh(lam)) / cosh(lam)),
        Formula(
            y_top,
            y_frames * (1 - 2 * (chi - 1) / lam**2),
            slips=[
                Slip(
                    y_walls * y_frames / (y_walls + y_frames),
                    _("Walls and frames bend in different shapes, so their stiffnesses do not add"),
                )
            ],
        ),
        Formula(
            M_d,
            w * s**2 * (chi - 1),
            slips=[
                Slip(
                    M_0 * y_frames / (y_walls + y_frames),
                    _("The walls' share of the wind is not the same at every height"),
                )
            ],
        ),
        Formula(V_f_top, w * s * (tanh(lam) - lam / cosh(lam))),
        Formula(phi, sympy.log((lam + _DECAY) / (1 - lam * _DECAY), evaluate=False)),
    ],
)
_WALLS_ALONE = _regime(
    phi**2 * (6 * lam**2 - 4 * lam * phi + phi**2) / 24,
    [Formula(y_top, y_walls), Formula(M_d, M_0), Formula(phi, lam)],
    _("The frames are so soft that the walls act alone."),
)
_FRAMES_ALONE = _regime(
    lam * phi - phi**2 / 2,
    [Formula(y_top, y_frames), Formula(M_d, w * s**2 * (lam - 1)), Formula(phi, 0)],
    _("The walls are so soft that the frames act alone."),
)


def regime(stiffness: float) -> Regime:
    """Below the first limit the full solution cancels, and above the second it overflows."""
    return _WALLS_ALONE if stiffness < 0.1 else _FRAMES_ALONE if stiffness > 600 else _TOGETHER
