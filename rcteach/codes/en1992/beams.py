"""Linear analysis with limited redistribution, under EN 1992-1-1."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts.beams import delta_min, x_u
from rcteach.codes.en1992 import HIGHEST_NORMAL_STRENGTH
from rcteach.codes.quantities import d, eps_cu2, f_ck
from rcteach.derivation import Formula, Max, Quantity, Worksheet
from rcteach.derivation.units import ratio
from rcteach.text import Text, _

k_base = Quantity("k_base", ratio, _("Share that must stay with no compression zone"), "k_1")
k_depth = Quantity("k_depth", ratio, _("Factor on the depth of the compression zone"), "k_2")
k_steel = Quantity("k_steel", ratio, _("Share that must stay with this steel"), "k_5")

_REF = Text("EN 1992-1-1, 5.5(4)")

CHAPTER = Chapter(
    rules={
        k_base: lambda work: _state(work, k_base, work[f_ck] > HIGHEST_NORMAL_STRENGTH, 0.54, 0.44),
        k_steel: lambda work: _state(work, k_steel, work.chosen["ductility"] == "A", 0.8, 0.7),
        **by_result(
            Formula(k_depth, 1.25 * (0.6 + 0.0014 / eps_cu2), ref=_REF),
            Formula(delta_min, Max(k_base + k_depth * x_u / d, k_steel), ref=_REF),
        ),
    }
)


def _state(work: Worksheet, quantity: Quantity, brittle: bool, high: float, low: float) -> None:
    work.state(quantity, high if brittle else low, ref=_REF)
