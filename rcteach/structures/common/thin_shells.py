"""What shell roofs and the walls of containers share: a thin shell, and the steel in it."""

from typing import Annotated

from rcteach.derivation import Check, Number, Quantity, Worksheet
from rcteach.derivation.units import MPa, m, mm, mm2_per_m
from rcteach.structures.common.limits import check_range
from rcteach.text import _

r = Quantity("r", m, _("Radius of the middle surface"))
t = Quantity("t", mm, _("Thickness of the shell"))
f_pd = Quantity("f_pd", MPa, _("Design strength of the tendons"))
A_s = Quantity("A_s", mm2_per_m, _("Steel that takes all the tension"))

Thickness = Annotated[float, Number(t, (50, 300), least=1, most=1e4, plausible=(20, 1500))]
TendonStrength = Annotated[float, Number(f_pd, (600, 1500))]

_THIN = Check("thin", t <= r / 20, why=_("The theory holds for a thin shell"))


def check_thin(work: Worksheet) -> None:
    check_range(work, _THIN, _("The shell is not thin, so these forces are only a rough guide."))
