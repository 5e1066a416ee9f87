"""The question and the two answers of checks that are made in more than one way."""

from rcteach.text import _

CARRIES_MOMENT = {
    "why": _("Does the section carry the design moment?"),
    "yes": _("The section carries the moment"),
    "no": _("The section does not carry the moment"),
}
CARRIES_FORCE = {
    "why": _("Does the section carry the force at this eccentricity?"),
    "yes": _("The section carries the force"),
    "no": _("The section does not carry the force"),
}
LINKS_NEEDED = {
    "why": _("Is the shear more than the concrete alone carries?"),
    "yes": _("Links must be calculated"),
    "no": _("Minimum links are enough"),
}
OVERHANG_HOLDS = {
    "why": _("Does the overhang shear off as a wide beam?"),
    "yes": _("The overhang holds"),
    "no": _("It shears off: deepen the footing"),
}
IN_FLANGE = {
    "why": _("Does the compression zone stay within the flange?"),
    "yes": _("It stays in the flange: the section works as a rectangle of width $b_f$"),
    "no": _("It reaches the web: the overhangs are counted separately"),
}
