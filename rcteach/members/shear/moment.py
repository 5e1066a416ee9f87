"""The moment on an inclined section, at a support or where bars stop."""

from typing import Annotated

from rcteach.codes import Code, CodeInput, Steel
from rcteach.codes.contracts.shear import M_crack, M_Rd, N_s, l_bd, l_s, y
from rcteach.codes.inputs import CODES
from rcteach.codes.shared import wording
from rcteach.derivation import Check, Number, Worksheet, calculation
from rcteach.errors import InputError
from rcteach.members.common import beam
from rcteach.members.common import links as _links
from rcteach.members.shear import inputs
from rcteach.members.shear.picture import beam_sketch, moment_picture
from rcteach.text import _

_CARRIED = Check("strong_enough", M_crack <= M_Rd, **wording.CARRIES_MOMENT)


@calculation(
    _("Moment on an inclined section"),
    results=[M_crack, M_Rd],
    example={
        "d": 360, "A_s": "2Ø25", "l_s": 400, "l_bd": 900, "A_sw": "2Ø8", "s": 150,
        "steel": "A400", "V_Ed": 110, "q": 40, "y": 130, "code": "sp63",
    },
    picture=moment_picture,
    sketch=beam_sketch,
)  # fmt: skip
def inclined_moment(
    work: Worksheet,
    *,
    d: beam.EffectiveDepth,
    A_sw: _links.LinkArea,
    s: _links.Spacing,
    steel: Steel,
    A_s: beam.TensionSteel | None = None,
    l_s: Annotated[float, Number(l_s, (50, 1500))] | None = None,
    l_bd: Annotated[float, Number(l_bd, (200, 1500))] | None = None,
    N_s: Annotated[float, Number(N_s, (0, 1000), least=0)] | None = None,
    V_Ed: _links.Shear | None = None,
    q: inputs.UniformLoad | None = None,
    y: Annotated[float, Number(y, (0, 1000), least=0)] | None = None,
    M_Ed: beam.Moment | None = None,
    f_ywd: _links.LinkStrength | None = None,
    code: Annotated[Code, CodeInput("inclined_moment")] = CODES["sp63"],
) -> None:
    """Whether the bars and links that cross an inclined crack carry the moment at its far end.

    Give the bars `A_s`, with `l_s` and `l_bd` if they end near the crack, or their force `N_s`.
    Give the reaction `V_Ed`, with `q` and `y`, to find the worst crack; or, for the code's
    shortcut, the moment `M_Ed` at 2·d from the crack's start.
    """
    if N_s is not None and (A_s, l_s, l_bd) != (None, None, None):
        work.warn(_("The force $N_s$ is given, so the bars and their anchorage play no part."))
    if l_bd is not None and l_s is None:
        raise InputError(_("With l_bd, also give l_s, the length of bar behind the crack."))
    if (M_Ed is None) == (V_Ed is None) or (V_Ed is None and (q, y) != (None, None)):
        raise InputError(_("Give either the reaction V_Ed, with q and y, or the moment M_Ed."))
    work.write(_("Inclined sections"), M_Rd)
    work.require(_CARRIED)
