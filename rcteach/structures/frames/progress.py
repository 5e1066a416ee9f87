"""Lines that show a long analysis is still going."""

import sys

from rcteach.sections.reading import read_switch
from rcteach.text import Text

_LONG_RUN = 4e6  # segments times iterations, which is a few seconds
_ROUND_AS_SEGMENTS = 1000  # the fixed cost of an iteration


class Progress:
    """Unless it is `wanted` or not, it counts work and not time, so every machine prints alike."""

    def __init__(self, wanted: object) -> None:
        self._wanted = None if wanted is None else read_switch("progress", wanted)
        self._effort = 0

    def after(self, rounds: int, segments: int, line: Text) -> None:
        self._effort += rounds * (segments + _ROUND_AS_SEGMENTS)
        if self._effort > _LONG_RUN if self._wanted is None else self._wanted:
            print(line, file=sys.stderr, flush=True)
