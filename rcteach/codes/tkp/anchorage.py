"""Where the course departs from EN 1992-1-1: plain bars, mandrels and the SNB form of anchorage."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts import anchorage as a
from rcteach.codes.en1992.anchorage import design_length
from rcteach.codes.materials import Form
from rcteach.codes.quantities import diameter
from rcteach.derivation import Formula, Max, Worksheet
from rcteach.text import _

_COURSE, _SNB = _("the course"), _("SNB 5.03.01, as the course gives it")


def _is_plain(work: Worksheet) -> bool:
    return work.chosen["steel"].form is Form.PLAIN


def _surface(work: Worksheet) -> None:
    factor, label = (1.5, _("plain bar")) if _is_plain(work) else (2.25, _("ribbed bar"))
    work.state(a.eta_surface, factor, ref=_COURSE, label=label)


_MANDREL = {
    times: Formula(a.mandrel_bar, times * diameter, ref=_COURSE) for times in (2.5, 3, 4, 5)
}


def _mandrel(work: Worksheet) -> None:
    thin, thick = (2.5, 3) if _is_plain(work) else (4, 5)
    work.compute(_MANDREL[thin if work[diameter] <= 20 else thick])


_SNB_LEAST = {
    force: Formula(
        a.l_b_min,
        Max(share * a.l_b, 15 * diameter, 100),
        ref=_SNB,
        empirical=True,
        unconfirmed=True,
    )
    for force, share in (("tension", 0.6), ("compression", 0.3))
}


def _snb_anchorage(work: Worksheet) -> None:
    if work.chosen["welded"] or any(each in work for each in (a.c_d, a.A_st, a.pressure)):
        work.warn(_("The course gives no factors for the SNB form, so all are taken as 1."))
    work.note(_("EN 1992-1-1 has the reverse: 0.3 in tension and 0.6 in compression."))
    work.write(_SNB_LEAST[work.chosen["force"]], design_length(a.l_bd, a.l_b_min, ()))


CHAPTER = Chapter(
    rules={a.eta_surface: _surface, a.mandrel_bar: _mandrel},
    methods={"snb": Chapter(rules={a.l_bd: _snb_anchorage}, clauses={"l_bd": _SNB})},
)
