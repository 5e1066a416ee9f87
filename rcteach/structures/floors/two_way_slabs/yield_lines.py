"""The weakest roof-shaped mechanism of a rectangular panel."""

from functools import cache
from typing import Annotated

from rcteach.derivation import (
    Check,
    Derivative,
    Eq,
    Formula,
    Number,
    Quantity,
    Slip,
    Worksheet,
    calculation,
    sqrt,
)
from rcteach.derivation.units import kNm_per_m, kPa, ratio
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.structures.floors import inputs as floors
from rcteach.structures.floors.inputs import l_1, l_2
from rcteach.structures.floors.two_way_slabs.pictures import mechanism_picture, panel_picture
from rcteach.text import _

m_1 = Quantity("m_1", kNm_per_m, _("Sagging moment of the bars along the shorter span"))
m_2 = Quantity("m_2", kNm_per_m, _("Sagging moment of the bars along the longer span"))
m_3 = Quantity("m_3", kNm_per_m, _("Hogging moment on the first long edge"))
m_4 = Quantity("m_4", kNm_per_m, _("Hogging moment on the second long edge"))
m_5 = Quantity("m_5", kNm_per_m, _("Hogging moment on the first short edge"))
m_6 = Quantity("m_6", kNm_per_m, _("Hogging moment on the second short edge"))
S_1 = Quantity(
    "S_1", kNm_per_m, _("Strength across the shorter span, with the best division of it")
)
S_2 = Quantity("S_2", kNm_per_m, _("Strength across the longer span, with the best division of it"))
mu = Quantity(
    "mu", ratio, _("Strength along the ridge over that across it, each over its span squared")
)
xi = Quantity("xi", ratio, _("Share of the panel's length that the two triangles take"))
q_u = Quantity("q_u", kPa, _("Load that moves this mechanism"))

SCOPE = _(
    "Yield lines need ductile steel and supports that do not sink, with the corners held down. "
    "They say nothing of cracks or deflection. Fans at the corners, left out here, lower the load."
)
# All moments share one unit, so `empirical` only spares the roots their powers of ten.
_STRENGTHS = [
    Formula(S_1, (sqrt(m_1 + m_3) + sqrt(m_1 + m_4)) ** 2, empirical=True),
    Formula(S_2, (sqrt(m_2 + m_5) + sqrt(m_2 + m_6)) ** 2, empirical=True),
]
_RIDGE_ALONG = Check(
    "ridge_along",
    S_2 / l_2**2 <= S_1 / l_1**2,
    unit=kPa,
    why=_("Is the panel stronger across its shorter span?"),
    yes=_("The ridge runs along the longer side"),
    no=_("The ridge runs along the shorter side"),
)
# The load is the work over the volume, here both times xi. The quotient rule finds its least.
_WORK, _VOLUME = xi + mu, xi * (3 - xi)
_WEAKEST = Formula.solved_from(
    Eq(_VOLUME * Derivative(_WORK, xi), _WORK * Derivative(_VOLUME, xi)),
    xi,
    root="larger",
    why=_("The slab fails by the mechanism that needs the least load"),
)


@cache
def _mechanism(along: bool) -> tuple[Formula, Formula]:
    (main, width), (other, length) = ((S_1, l_1), (S_2, l_2))[:: 1 if along else -1]
    return (
        Formula(mu, other * width**2 / (main * length**2)),
        Formula(
            q_u,
            6 * main * _WORK / (width**2 * _VOLUME),
            why=_("The work in the yield lines, over the volume that the slab sweeps"),
            slips=[Slip({mu: 0}, _("The triangles at the ends do work too"))],
        ),
    )


def find_collapse_load(work: Worksheet) -> float:
    work.write(*_STRENGTHS)
    share, load = _mechanism(work.decide(_RIDGE_ALONG))
    work.compute(share)
    if xi in work:
        work.note(_("A trial mechanism can only overestimate the collapse load."))
    else:
        work.compute(_WEAKEST)
    return work.compute(load)


def _edge(moment: Quantity) -> Number:
    return Number(moment, (0, 40), least=0, most=1e4)


@calculation(
    _("Collapse load of a two-way slab"),
    results=[xi, q_u],
    example={"l_1": 4, "l_2": 6, "m_1": 8, "m_2": 6, "m_3": 12, "m_4": 12, "m_5": 9},
    picture=mechanism_picture,
    sketch=panel_picture,
)
def collapse(
    work: Worksheet,
    *,
    l_1: floors.ShortSpan,
    l_2: floors.LongSpan,
    m_1: Annotated[float, magnitude(m_1, 2, 40)],
    m_2: Annotated[float, magnitude(m_2, 2, 40)],
    m_3: Annotated[float, _edge(m_3)] = 0,
    m_4: Annotated[float, _edge(m_4)] = 0,
    m_5: Annotated[float, _edge(m_5)] = 0,
    m_6: Annotated[float, _edge(m_6)] = 0,
    xi: Annotated[float, Number(xi, (0.1, 1), most=1)] | None = None,
) -> None:
    """The uniform load that breaks a panel whose bars all run to its edges.

    Spans are clear, and moments are sizes per metre; a simply supported edge holds none.
    Give `xi` to try a mechanism of your own.
    """
    require_below(work, "l_1", l_2, "l_2", or_equal=True)
    work.heading(_("The mechanism"))
    work.note(SCOPE)
    find_collapse_load(work)
