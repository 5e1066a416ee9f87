"""A first estimate of what bars add to a plain beam."""

from rcteach.codes.contracts.bending import F_s, z
from rcteach.codes.quantities import A_s, b, d, f_ck, f_cm, f_ctm, f_yk, h
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.derivation import Check, Eq, Formula, Quantity, Slip
from rcteach.derivation.units import kN, kNm, mm3, ratio
from rcteach.members.stages.elastic import NOT_TENSILE
from rcteach.text import _

W = Quantity("W", mm3, _("Section modulus"))
M_plain = Quantity("M_plain", kNm, _("Moment that breaks the plain beam"))
M_bars = Quantity("M_bars", kNm, _("Moment that the bars can carry"))
gain = Quantity("gain", ratio, _("How many times the plain beam's moment the bars carry"), "K")

PLAIN = [
    Formula(W, b * h**2 / 6, slips=[Slip(b * h**2 / 12, _("For a rectangle, divide by 6"))]),
    Formula.solved_from(
        Eq(M_plain / W, f_ctm),
        M_plain,
        why=_("The section cracks when the bottom face reaches the tensile strength"),
        slips=[Slip({f_ctm: f_ck}, NOT_TENSILE)],
    ),
]
REINFORCED = [
    Formula(F_s, f_yk * A_s, why=_("The bars pull with their yield strength")),
    Formula(z, 0.9 * d, why=_("An estimate: the concrete pushes near the top"), slips=[H_FOR_D]),
    Formula(M_bars, F_s * z, slips=[Slip({z: d}, _("The lever arm is $z$, not $d$"))]),
    Formula(gain, M_bars / M_plain),
]
# Up to this force the true lever arm stays above about 0.85·d.
ROUGHLY_RIGHT = Check("roughly_right", F_s <= 0.3 * f_cm * b * d, why="", unit=kN)
