"""The scale factors of GOST 10180, by which Belarus and Russia both test concrete."""

from rcteach.codes.contracts.strength import scale, size
from rcteach.derivation import Worksheet
from rcteach.errors import bad_input
from rcteach.text import _, listed

GOST_10180 = _("GOST 10180")
CYLINDER_TO_CUBE = 1.2

# To the strength of a 150 mm cube. A cylinder is twice as high as it is wide.
_FACTORS = {
    "cube": {70: 0.85, 100: 0.95, 150: 1, 200: 1.05, 250: 1.08, 300: 1.1},
    "cylinder": {100: 1.16, 150: CYLINDER_TO_CUBE, 200: 1.24, 250: 1.26, 300: 1.28},
}
_NOMINAL_WITHIN = 0.03


def is_nominally(measured: float, nominal: float) -> bool:
    return abs(measured - nominal) <= _NOMINAL_WITHIN * nominal


def scale_by_table(work: Worksheet) -> float:
    factors = _FACTORS[work.chosen["specimen"]]
    for nominal, factor in factors.items():
        if is_nominally(work[size], nominal):
            return work.state(scale, factor / factors[150], ref=GOST_10180, unconfirmed=True)
    rule = _("the table of scale factors has the sizes {sizes} mm. For another, give scale too.")
    raise bad_input("size", work[size], rule.fill(sizes=listed(factors)))
