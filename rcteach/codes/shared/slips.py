"""Slips that a code's formulas and the members' formulas have in common."""

from rcteach.codes.contracts.time import E_cm_t
from rcteach.codes.quantities import E_cm, d, h
from rcteach.derivation import Slip
from rcteach.text import _

H_FOR_D = Slip({d: h}, _("Use the effective depth $d$, not the overall depth $h$"))
EARLY_MODULUS = Slip({E_cm_t: E_cm}, _("Young concrete is softer: use its modulus at that age"))
