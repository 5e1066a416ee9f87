"""The stages of stress that a section goes through."""

from rcteach.text import Text, _

STAGE_NAMES = {"Ia": _("Ia"), "Ib": _("Ib"), "II": Text("II"), "III": Text("III")}

# Plastic concrete is taken to crack at twice the strain at which it reaches its tensile strength.
PLASTIC_REACH = 2
