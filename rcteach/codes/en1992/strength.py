"""Specimens tested at other ages. The factor for another size is left to each country."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.strength import age, beta_cc, s_cement, scale, shape
from rcteach.codes.en1992.time import HARDENING, strength_share
from rcteach.derivation import Formula, Worksheet
from rcteach.text import Text


def _hardening(work: Worksheet) -> float:
    value = HARDENING[work.chosen["cement"] or "N"]
    label = Text(work.chosen["cement"] or "N")
    return work.state(s_cement, value, ref=work.rules.cite("age"), label=label)


_GAIN = Formula(beta_cc, strength_share(s_cement, age), clause="age", empirical=True)

CHAPTER = Chapter(
    rules={s_cement: _hardening, beta_cc: _GAIN},
    clauses={"age": Text("EN 1992-1-1, 3.1.2")},
    lacks=[scale, shape],
)
