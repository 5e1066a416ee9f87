"""The inputs that describe a pad, and its net pressure."""

from typing import Annotated

from rcteach.codes import Code, CodeInput
from rcteach.codes.contracts.footings import l_x, l_y, p
from rcteach.codes.contracts.punching import c_x, c_y
from rcteach.codes.quantities import N_Ed, d
from rcteach.derivation import Formula, Slip, Worksheet
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.text import _

Force = Annotated[float, magnitude(N_Ed, 200, 5000)]
Length = Annotated[float, magnitude(l_x, 1.2, 5.4)]
Width = Annotated[float, magnitude(l_y, 1.2, 5.4)]
ColumnX = Annotated[float, magnitude(c_x, 300, 1500)]
ColumnY = Annotated[float, magnitude(c_y, 300, 1500)]
Depth = Annotated[float, magnitude(d, 200, 1200)]
FootingCode = Annotated[Code, CodeInput("footings")]

MILLIMETRES = 1000
NET_PRESSURE = Formula(
    p,
    N_Ed / (l_x * l_y),
    why=_("Net pressure: the footing and its fill lie straight on the soil, and bend nothing"),
    slips=[Slip(N_Ed / (1.4 * l_x * l_y), _("The concrete is checked under design loads"))],
)
_SQUARE_BASE = Formula(l_y, l_x, why=_("The base is square"))
_SQUARE_COLUMN = Formula(c_y, c_x, why=_("The column is square"))


def complete_base(work: Worksheet) -> None:
    if l_y not in work:
        work.compute(_SQUARE_BASE)


def load_pad(work: Worksheet, column: bool = True) -> None:
    """Without `column`, only the side along x is needed."""
    require_below(work, c_x.name, work[l_x] * MILLIMETRES * (1 - 1e-6), l_x.name)
    work.heading(_("Pressure"))
    complete_base(work)
    if column:
        side = c_y if c_y in work else c_x
        require_below(work, side.name, work[l_y] * MILLIMETRES * (1 - 1e-6), l_y.name)
        if c_y not in work:
            work.compute(_SQUARE_COLUMN)
    work.compute(NET_PRESSURE)
