"""The inputs that describe a beam's cross-section."""

from typing import Annotated

from rcteach.codes import Bars, Concrete, Steel
from rcteach.codes import quantities as q
from rcteach.codes.quantities import A_s, A_s2, M_Ed, b_f, d_2, h_f
from rcteach.derivation import Inputs, Number, Quantity, Worksheet
from rcteach.errors import bad_input, require_less
from rcteach.text import _

Width = Annotated[float, Number(q.b, (100, 1000), plausible=(40, 50_000))]
OverallDepth = Annotated[float, Number(q.h, (100, 1200), plausible=(30, 10_000))]
EffectiveDepth = Annotated[float, Number(q.d, (100, 1000), plausible=(20, 10_000))]
FlangeWidth = Annotated[float, Number(b_f, (200, 2000), plausible=(40, 50_000))]
FlangeThickness = Annotated[float, Number(h_f, (40, 300), plausible=(20, 3000))]
TensionSteel = Annotated[float, Bars(A_s, (0, 5000))]
CompressionSteel = Annotated[float, Bars(A_s2, (0, 2500))]
CompressionSteelDepth = Annotated[float, Number(d_2, (20, 150), plausible=(10, 1000))]
HOGGING_ADVICE = _("For a hogging moment, turn the section over and give the moment's size.")
Moment = Annotated[
    float, Number(M_Ed, (0, 800), least=0, plausible=(0.1, 1e5), advice=HOGGING_ADVICE)
]


class Materials(Inputs):
    concrete: Concrete
    steel: Steel


class Flange(Inputs):
    b_f: FlangeWidth | None = None
    h_f: FlangeThickness | None = None


class CompressionBars(Inputs):
    A_s2: CompressionSteel | None = None
    d_2: CompressionSteelDepth | None = None


class Rectangle(Inputs):
    b: Width
    h: OverallDepth
    d: EffectiveDepth


class SinglyReinforced(Inputs):
    sizes: Rectangle
    A_s: TensionSteel
    materials: Materials


# Each pair is (smaller, larger).
_PROPORTIONS = [(q.d, q.h), (d_2, q.d), (h_f, q.d), (h_f, q.h)]


def check_proportions(work: Worksheet) -> None:
    """Refuse sizes that contradict each other."""
    for given, needed in ((b_f, h_f), (h_f, b_f)):
        if given in work and needed not in work:
            rule = _("a flange also needs {name}.").fill(name=needed.name)
            raise bad_input(given.name, work[given], rule)
    check_flange_width(work, b_f)
    for smaller, larger in _PROPORTIONS:
        if smaller in work and larger in work:
            require_less(smaller.name, work[smaller], larger.name, work[larger])


def check_flange_width(work: Worksheet, width: Quantity) -> None:
    if width in work and work[width] < work[q.b]:
        rule = _("the flange must be at least as wide as the web, b = {width} mm.")
        raise bad_input(width.name, work[width], rule.fill(width=work[q.b]))


def check_room(work: Worksheet, steel: Quantity, concrete: float, other_steel: float = 0) -> None:
    if work.get(steel, 0) + other_steel >= concrete:
        rule = _("the bars' area must be less than the concrete's, {area} mm².")
        raise bad_input(steel.name, work[steel], rule.fill(area=concrete))
