"""Round and ring columns, checked and designed."""

from rcteach.codes import DEFAULT_CODE, Concrete, Steel
from rcteach.codes import quantities as q
from rcteach.codes.contracts import columns as c
from rcteach.derivation import Inputs, Worksheet, calculation
from rcteach.members.columns import circle, member
from rcteach.members.columns import inputs as given
from rcteach.members.columns.outline import column_sketch
from rcteach.members.columns.picture import load_picture
from rcteach.text import _

_ROUND = {
    "D": 450, "r_s": 180, "n_bars": 8, "l_0": 5, "N_Ed": 1000, "M_02": 90, "phi_ef": 1.5,
    "concrete": "C25/30", "steel": "S400",
}  # fmt: skip


class Circle(Inputs):
    D: given.Diameter
    r_s: given.BarRadius
    n_bars: given.BarCount


@calculation(
    _("Check of a round or ring column"),
    results=[c.slenderness, c.magnifier, q.M_Ed, c.M_Rd],
    example={**_ROUND, "diameter": 22},
    picture=load_picture,
    sketch=column_sketch,
)
def circular(
    work: Worksheet,
    *,
    sizes: Circle,
    diameter: given.BarSize,
    l_0: given.EffectiveLength,
    N_Ed: given.Force,
    concrete: Concrete,
    steel: Steel,
    wall: given.Wall | None = None,
    second_order: given.SecondOrder,
    code: given.ColumnCode = DEFAULT_CODE,
) -> None:
    """As `check`, for a circle, or with `wall` a ring.

    SP 63 has formulas for the section. Eurocode 2 has none, so `rcteach.Section` integrates it.
    """
    circle.check_proportions(work)
    member.warn_of_tendons(work, steel)
    given.introduce_strengths(work, q.f_cd, q.f_yd)
    circle.check_column(work, code, concrete, steel)


@calculation(
    _("Required bars in a round or ring column"),
    results=[given.bar_size, c.A_s_tot, q.M_Ed, c.M_Rd],
    example=_ROUND,
    picture=lambda work: load_picture(work, circular),
    sketch=column_sketch,
)
def circular_reinforcement(
    work: Worksheet,
    *,
    sizes: Circle,
    l_0: given.EffectiveLength,
    N_Ed: given.Force,
    concrete: Concrete,
    steel: Steel,
    wall: given.Wall | None = None,
    second_order: given.SecondOrder,
    code: given.ColumnCode = DEFAULT_CODE,
) -> None:
    """The thinnest of `n_bars` equal bars with which `circular` passes."""
    member.warn_of_tendons(work, steel)
    given.introduce_strengths(work, q.f_cd, q.f_yd)
    circle.choose_bars(work, code, concrete, steel)
