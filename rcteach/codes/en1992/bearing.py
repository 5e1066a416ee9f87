"""Partially loaded areas."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import bearing as q
from rcteach.codes.contracts.bearing import A_c0, A_c1, a_x, a_y
from rcteach.codes.quantities import h
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.units import ratio
from rcteach.errors import bad_input
from rcteach.text import Text, _

spread = Quantity(
    "spread", ratio, _("How many times larger the distribution area is, each way"), "m"
)

_LIMITS = (q.ROOM_X / a_x, q.ROOM_Y / a_y, 3)
_SPREAD = {
    has_depth: Formula(
        spread,
        Min(*_LIMITS, 1 + h / Max(a_x, a_y)) if has_depth else Min(*_LIMITS),
        why=_(
            "The distribution area has the plate's shape and centre, and at most 3 times its size"
        ),
        clause="bearing",
        slips=[q.NOT_CONCENTRIC, Slip(Min(*_LIMITS[:2]), _("The gain is at most 3"))],
    )
    for has_depth in (False, True)
}
GAIN = Formula(q.omega_u, sqrt(A_c1 / A_c0), clause="bearing", slips=[Slip(A_c1 / A_c0, q.NO_ROOT)])


def _even_pressure(work: Worksheet) -> None:
    if work[q.evenness] < 1:
        rule = _(
            "this code gives no factor for uneven pressure. Enter a smaller, evenly loaded plate."
        )
        raise bad_input(q.evenness.name, work[q.evenness], rule)
    work.state(q.alpha_u, 1)


CHAPTER = Chapter(
    rules={
        **by_result(Formula(q.b_1x, spread * a_x), Formula(q.b_1y, spread * a_y), GAIN),
        spread: lambda work: work.compute(_SPREAD[h in work]),
        q.alpha_u: _even_pressure,
    },
    clauses={"bearing": Text("EN 1992-1-1, 6.7")},
)
