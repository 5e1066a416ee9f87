"""The surroundings by which a design code sets the cover."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rcteach.derivation import Worksheet
from rcteach.derivation.reading import normalised
from rcteach.errors import InputError, bad_input, options
from rcteach.text import Text, _

# Cyrillic letters typed for the Latin ones in XC4 or XA1, and the letter O typed for the 0 of X0.
_TO_LATIN = str.maketrans("ХСАДФО", "XCADFO")


class Exposure(NamedTuple):
    """`like` pairs the exposures of two codes; it is empty where there is nothing to pair."""

    name: str
    label: Text
    like: str = ""
    sets_cover: bool = True


@dataclass(frozen=True, eq=False)
class ExposureTable:
    """A code's rule for the cover for durability, with the exposures that it knows."""

    exposures: Sequence[Exposure]
    rule: Callable[[Worksheet, list[str]], object]

    def __call__(self, work: Worksheet) -> None:
        chosen = work.chosen.get("exposure")
        self.rule(work, chosen.split("+") if chosen else [])

    def read(self, name: str, given: object) -> list[Exposure]:
        known = {each.name.upper(): each for each in self.exposures}
        text = normalised(name, given).upper() if isinstance(given, str) else ""
        words = re.findall(r"[^\s+,;/]+", text.translate(_TO_LATIN).replace("XO", "X0"))
        if not words or not known.keys() >= set(words):
            raise bad_input(name, given, options(given, (each.name for each in self.exposures)))
        found = [known[word] for word in dict.fromkeys(words)]
        if not any(each.sets_cover for each in found):
            rule = _('frost and chemicals set no cover. Add the corrosion class, as in "XC4+XF1".')
            raise bad_input(name, given, rule)
        return found

    def counterpart(self, given: object, others: Iterable["ExposureTable"]) -> object:
        """This table's nearest exposures to those of another; what has none is left as given."""
        for table in (self, *others):
            try:
                found = table.read("exposure", given)
            except InputError:
                continue
            # The last of several alike is the more severe.
            own = {each.like: each.name for each in self.exposures if each.like}
            names = [own.get(each.like, "") for each in found if each.sets_cover]
            return "+".join(names) if table is not self and all(names) else given
        return given
