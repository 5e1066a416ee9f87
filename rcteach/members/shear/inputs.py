"""The inputs of the shear calculations, and what must hold between them."""

import math
from typing import Annotated

from rcteach.codes import Bars, Code, CodeInput
from rcteach.codes.contracts.shear import LEVER_SHARE, A_sl, F, a_v, alpha, q, z
from rcteach.codes.quantities import N_Ed, d, h
from rcteach.derivation import Formula, Inputs, Number, Worksheet
from rcteach.derivation.inputs import LARGEST
from rcteach.errors import InputError, bad_input, require_less
from rcteach.members.common.beam import check_proportions
from rcteach.text import _


class _LinkAngle(Number):
    def check(self, name: str, given: object, value: float) -> None:
        if value > self.most:
            rule = _('a bare angle is in radians, up to 1.571 for vertical links. Write "45°".')
            raise bad_input(name, given, rule)
        super().check(name, given, value)


ShearCode = Annotated[Code, CodeInput("shear")]
AnchoredSteel = Annotated[float, Bars(A_sl, (0, 5000))]
AxialForce = Annotated[float, Number(N_Ed, (-1000, 2000), least=-LARGEST, plausible=(0.1, 1e5))]
LeverArm = Annotated[float, Number(z, (90, 900), plausible=(20, 10_000))]
# The upper limit leaves room for a right angle that was rounded up.
LinkAngle = Annotated[float, _LinkAngle(alpha, (math.pi / 4, math.pi / 2), least=0.1, most=1.58)]
UniformLoad = Annotated[float, Number(q, (0, 150), least=0, plausible=(0.1, 5000))]
LoadDistance = Annotated[float, Number(a_v, (100, 2500), plausible=(20, 50_000))]
PointLoad = Annotated[float, Number(F, (0, 500), least=0, plausible=(0.1, 5e4))]

_DEPTH = Formula(d, z / LEVER_SHARE, why=_("The effective depth that goes with this lever arm"))


class LoadsNearSupport(Inputs):
    q: UniformLoad | None = None
    a_v: LoadDistance | None = None
    F: PointLoad | None = None


def complete_geometry(work: Worksheet) -> None:
    check_proportions(work)
    if F in work and a_v not in work:
        raise bad_input(F.name, work[F], _("a point load also needs its distance a_v."))
    for depth in (d, h):
        if z in work and depth in work:
            require_less(z.name, work[z], depth.name, work[depth])
    if d not in work:
        if z not in work:
            raise InputError(_("Give the lever arm z or the effective depth d."))
        work.compute(_DEPTH)
