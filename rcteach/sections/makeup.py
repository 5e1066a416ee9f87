"""What a section is made of, for the code that builds on one."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rcteach.codes import quantities as q
from rcteach.mechanics.outline import Outline
from rcteach.mechanics.section import Layer, Model
from rcteach.sections import reading
from rcteach.sections.analysis import Analysis
from rcteach.sections.materials import Materials, read_word
from rcteach.sections.reinforcement import Row
from rcteach.sections.shapes import Shape
from rcteach.text import Text, _

_NARROWING = _(
    "The rectangular block overrates a compression zone that narrows towards its edge, and is not "
    "reduced here. Use the parabola."
)


class Makeup(NamedTuple):
    shape: Shape
    outline: Outline  # of the concrete that counts: less the bars, if they displace it
    rows: Sequence[Row]
    materials: Materials
    classes: Mapping[str, object]  # the materials as they were given, by input
    warnings: Sequence[Text]

    def modulus(self, given: object) -> float:
        if given is None:
            return self.materials.concrete[q.E_cm]
        return reading.read("E_c", given, reading.MODULUS)

    def layers(self, mean: bool) -> list[Layer]:
        law = self.materials.bar_law
        return [Layer(row.area, row.depth, law(row, mean), row.prestrain) for row in self.rows]

    def analysis(self, block: object, mean: object, tension: object) -> Analysis:
        mean = reading.read_switch("mean", mean)
        materials = self.materials
        law, warnings = materials.concrete_law(
            materials.usual_block()
            if block is None
            else read_word("block", block, materials.blocks()),
            mean,
            read_word("tension", tension, materials.tensions()),
        )
        if law.stretched and not self.outline.bands:
            warnings.append(_NARROWING)
        return self.analysis_of(Model(self.outline, law, self.layers(mean)), warnings)

    def analysis_of(self, model: Model, warnings: Sequence[Text]) -> Analysis:
        symbols = self.materials.code.symbols
        return Analysis(self.shape, self.rows, model, symbols, [*self.warnings, *warnings])
