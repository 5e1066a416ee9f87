"""Bearing as in EN 1992-1-1, with the course's factor for uneven pressure."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.bearing import alpha_u, evenness, omega_u
from rcteach.codes.en1992.bearing import GAIN
from rcteach.derivation import Formula, Worksheet
from rcteach.text import _

_UNEVEN = Formula(alpha_u, (3 + evenness) / 4, unconfirmed=True)


def _gain(work: Worksheet) -> None:
    work.compute(GAIN)
    work.note(
        _(
            "This gain is that of EN 1992-1-1. The course has its own, from a table of the "
            "national annex that is not included here."
        )
    )


def _pressure(work: Worksheet) -> float:
    return work.compute(_UNEVEN) if work[evenness] < 1 else work.state(alpha_u, 1)


CHAPTER = Chapter(rules={omega_u: _gain, alpha_u: _pressure})
