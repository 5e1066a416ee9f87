"""Punching of a footing by a pyramid with faces at 45°, as SP 63 and the DBN textbook have it."""

from collections.abc import Callable

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.footings import V_red, a, d_req, l_x, l_y, p, u, utilisation
from rcteach.codes.contracts.punching import V_Rdc, beta, c_x, c_y, rho
from rcteach.codes.quantities import N_Ed, d, f_ctd
from rcteach.derivation import Eq, Formula, Max, Min, Slip, Worksheet, sqrt
from rcteach.text import Text, _

NO_RELIEF = Slip(N_Ed, _("The soil inside the perimeter pushes straight back: take that off"))
_OUTSIDE = _("The pyramid reaches beyond the base, so shear across the whole footing governs.")
_NO_COLUMN_TERM = Slip(
    sqrt(N_Ed / (f_ctd + p)) / 2 - c_x / 2,
    _("A term with the column's area is missing under the root, so the footing punches through"),
)
_MILLIMETRES = 1000
_OBLONG = 1.5


def _leave_one_way(work: Worksheet) -> None:
    shorter, longer = sorted([work[l_x], work[l_y]])
    text = _("Shear across the whole footing is not checked. It governs a long and narrow base.")
    (work.warn if longer > _OBLONG * shorter else work.note)(text)


def chapter(
    ref: Text, unconfirmed: bool = False, one_way: Callable[[Worksheet], None] = _leave_one_way
) -> Chapter:
    base = Min(c_x + 2 * d, l_x) * Min(c_y + 2 * d, l_y)
    formulas = [
        Formula(u, 2 * (c_x + c_y + 2 * d), why=_("The mean perimeter of a pyramid at 45°")),
        Formula(V_red, Max(N_Ed - p * base, 0), slips=[NO_RELIEF]),
        Formula(V_Rdc, f_ctd * u * d, ref=ref, unconfirmed=unconfirmed),
        Formula(utilisation, V_red / V_Rdc),
    ]
    depth = Formula.solved_from(
        Eq(N_Ed - p * (c_x + 2 * d_req) ** 2, 4 * f_ctd * (c_x + d_req) * d_req),
        d_req,
        root="larger",
        why=_("The depth at which a pyramid at 45° just holds"),
        ref=ref,
        unconfirmed=unconfirmed,
        slips=[_NO_COLUMN_TERM],
    )

    def check(work: Worksheet) -> None:
        one_way(work)
        work.heading(_("Punching"))
        work.note(_("This is for a centred force."))
        work.write(*formulas)
        sides = (c_x, l_x), (c_y, l_y)
        if any(work[c] + 2 * work[d] > work[side] * _MILLIMETRES for c, side in sides):
            work.warn(_OUTSIDE)

    return Chapter(rules={utilisation: check, d_req: depth}, ignores=[rho, beta, a])
