"""The cover that protects a bar and lets it bond."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Concrete
from rcteach.codes import quantities as q
from rcteach.codes.contracts.detailing import structural_class
from rcteach.derivation import Choice, Number, Switch, Worksheet, calculation
from rcteach.members.detailing.inputs import Aggregate, BarDiameter, DesignCode, Exposure
from rcteach.text import _

_TENDONS = {"strand": _("pretensioned strand"), "duct": _("round duct of this diameter")}


@calculation(
    _("Concrete cover"),
    results=[q.c_min_dur, q.cover],
    example={"diameter": 20, "exposure": "XC4", "concrete": "C30/37"},
)
def cover(
    work: Worksheet,
    *,
    diameter: BarDiameter,
    exposure: Exposure,
    concrete: Concrete | None = None,
    long_life: Annotated[bool, Switch(_("Design life of 100 years"))] | None = None,
    slab: Annotated[bool, Switch(_("Shaped as a slab"))] | None = None,
    quality_control: Annotated[bool, Switch(_("Special control of the concrete"))] | None = None,
    structural_class: Annotated[float, Number(structural_class, (1, 6), most=6, whole=True)]
    | None = None,
    precast: Annotated[bool, Switch(_("Precast"))] | None = None,
    secondary: Annotated[bool, Switch(_("Non-structural bars"))] | None = None,
    tendon: Annotated[str, Choice(_("Tendon"), _TENDONS)] | None = None,
    aggregate: Aggregate | None = None,
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The cover to put on the drawing.

    The Eurocode takes `exposure` classes such as "XC4" or "XC4+XF1". Its structural class follows
    from `concrete`, `long_life`, `slab` and `quality_control`, unless it is given. SP 63 takes
    "dry", "humid", "outdoors" or "soil", with `precast` and `secondary`.
    """
    work.write(_("Durability"), q.c_min_dur)
    work.write(_("The cover"), q.cover)
