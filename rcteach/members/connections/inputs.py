"""Bars whose number must be known."""

from rcteach.codes import Bars
from rcteach.codes.bars import read_bars
from rcteach.derivation import Worksheet
from rcteach.errors import bad_input
from rcteach.text import _


class CountedBars(Bars):
    """A spacing is refused, since it would be spread over a width that is not meant."""

    def enter(self, name: str, given: object, work: Worksheet) -> float:
        if any(group.spacing for group in read_bars(name, given) or ()):
            raise bad_input(name, given, _('give the number of bars, as in "4Ø10", or their area.'))
        return super().enter(name, given, work)
