"""The effective width of a flange. The stress blocks are with the materials."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.bending import b_eff_i, b_i, l_0, span
from rcteach.derivation import Formula, Min, Slip, Worksheet
from rcteach.text import Text, _

_SHARES_OF_SPAN = {"simple": 1, "end": 0.85, "inner": 0.7}
_BETWEEN_ZEROS = {
    position: Formula(l_0, share * span, clause="flange")
    for position, share in _SHARES_OF_SPAN.items()
}
_OVERHANG = Formula(
    b_eff_i,
    Min(0.2 * b_i + 0.1 * l_0, 0.2 * l_0, b_i),
    clause="flange",
    slips=[Slip({l_0: span}, _("Use the distance between the points of zero moment"))],
)


def _overhang(work: Worksheet) -> None:
    work.write(_BETWEEN_ZEROS[work.chosen["position"]], _OVERHANG)


CHAPTER = Chapter(rules={b_eff_i: _overhang}, clauses={"flange": Text("EN 1992-1-1, 5.3.2.1")})
