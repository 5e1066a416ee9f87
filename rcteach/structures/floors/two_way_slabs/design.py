"""The moments that a panel needs, with yield lines at 45°."""

from functools import cache
from typing import Annotated

from rcteach.derivation import Eq, Formula, Max, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.units import kNm_per_m, m, ratio
from rcteach.structures.common.limits import require_below
from rcteach.structures.floors import inputs as floors
from rcteach.structures.floors.inputs import l_1, l_2, q
from rcteach.structures.floors.two_way_slabs import yield_lines as lines
from rcteach.structures.floors.two_way_slabs.pictures import panel_picture
from rcteach.structures.floors.two_way_slabs.yield_lines import m_1, m_2, m_3, m_4, m_5, m_6
from rcteach.text import _

k_2 = Quantity("k_2", ratio, _("Chosen ratio of $m_2$ to $m_1$"))
k_3 = Quantity("k_3", ratio, _("Chosen ratio of $m_3$ to $m_1$, on the first long edge"))
k_4 = Quantity("k_4", ratio, _("Chosen ratio of $m_4$ to $m_1$, on the second long edge"))
k_5 = Quantity("k_5", ratio, _("Chosen ratio of $m_5$ to $m_2$, on the first short edge"))
k_6 = Quantity("k_6", ratio, _("Chosen ratio of $m_6$ to $m_2$, on the second short edge"))
a = Quantity("a", m, _("Distance from the edges at which half of the bottom bars stop"))
eta = Quantity("eta", ratio, _("Factor for arching in a panel that is framed by beams"))
m_45 = Quantity("m_45", kNm_per_m, _("Moment $m_1$ that yield lines at 45° need"))
m_flat = Quantity("m_flat", kNm_per_m, _("Moment $m_1$ that a hinge along the bars' ends needs"))

_TOLERATED_SHORTFALL = 0.03
_ALL_LINES = (2 + k_3 + k_4) * l_2 + k_2 * (2 + k_5 + k_6) * l_1
_FLAT_BOTTOM = Formula.solved_from(
    Eq(
        q * (l_1 * l_2 - a * (l_1 + l_2) + 4 * a**2 / 3),
        m_flat * ((1 + k_3 + k_4) * l_2 + k_2 * (1 + k_5 + k_6) * l_1) / a,
    ),
    m_flat,
    why=_("The middle of the panel may also drop whole, turning where the bars stop"),
)
_OTHERS = [
    Formula(moment, share * main)
    for moment, share, main in (
        (m_2, k_2, m_1), (m_3, k_3, m_1), (m_4, k_4, m_1), (m_5, k_5, m_2), (m_6, k_6, m_2),
    )
]  # fmt: skip


@cache
def _at_45(stopped: bool) -> Formula:
    lines_length = _ALL_LINES - (2 * a * (1 + k_2) if stopped else 0)
    load = q * l_1**2 * (3 * l_2 - l_1) / 12
    once = (1 + k_3 + k_4) * l_2 + k_2 * (1 + k_5 + k_6) * l_1
    return Formula.solved_from(
        Eq(load, m_45 * lines_length),
        m_45,
        why=_("The work of the load equals the work in the yield lines"),
        slips=[
            Slip(load / once, _("A sagging line turns with both of its sides: count it twice")),
            Slip({l_1: l_2, l_2: l_1}, _("$l_1$ is the shorter span")),
        ],
    )


@cache
def _governing(stopped: bool) -> Formula:
    return Formula(m_1, eta * (Max(m_45, m_flat) if stopped else m_45))


def _fixity(share: Quantity) -> Number:
    return Number(share, (0, 2.5), least=0, most=10)


@calculation(
    _("Design moments of a two-way slab"),
    results=[m_1, m_2, m_3, m_4, m_5, m_6],
    example={
        "q": 12,
        "l_1": 4,
        "l_2": 6,
        "k_2": 0.6,
        "k_3": 1.5,
        "k_4": 1.5,
        "k_5": 1.5,
        "k_6": 1.5,
    },
    picture=panel_picture,
    sketch=panel_picture,
)
def moments(
    work: Worksheet,
    *,
    q: floors.AreaLoad,
    l_1: floors.ShortSpan,
    l_2: floors.LongSpan,
    k_2: Annotated[float, Number(k_2, (0.2, 1), least=0.01, most=10)] = 1,
    k_3: Annotated[float, _fixity(k_3)] = 0,
    k_4: Annotated[float, _fixity(k_4)] = 0,
    k_5: Annotated[float, _fixity(k_5)] = 0,
    k_6: Annotated[float, _fixity(k_6)] = 0,
    a: Annotated[float, Number(a, (0, 1.5), least=0)] = 0,
    eta: Annotated[float, Number(eta, (0.8, 1), least=0.8, most=1)] = 1,
) -> None:
    """Moments per metre in the ratios that you choose; a simply supported edge has the ratio 0.

    `eta` may be 0.8 in an inner panel that is cast with beams on all four sides. In an edge panel
    it is 0.8 if the side along the floor's edge is under 1.5 times the other, else 0.9.
    """
    require_below(work, "a", l_1 / 2, "l_1/2")
    work.heading(_("Yield lines at 45°"))
    floors.check_spans(work, 2)
    work.note(lines.SCOPE)
    work.compute(_at_45(a > 0))
    if a > 0:
        work.compute(_FLAT_BOTTOM)
        if a > l_1 / (4 if min(k_3, k_4, k_5, k_6) > 0 else 8):
            work.warn(_("Stop bars within $l_1$/4 of a fixed edge, and $l_1$/8 of a simple one."))
    work.write(_governing(a > 0), *_OTHERS)
    work.heading(_("The weakest mechanism, counting all bars"))
    needed_without_stops = work.draft().compute(_at_45(False))
    shortfall = 1 - lines.find_collapse_load(work) * needed_without_stops / (q * work[m_1] or 1)
    if shortfall > _TOLERATED_SHORTFALL:
        message = _(
            "With these ratios the weakest mechanism needs {percent} % less load than the one at "
            "45°. Change the ratios, or add steel."
        )
        work.warn(message.fill(percent=round(100 * shortfall)))
