"""What the systems of several groups share."""

from rcteach.text import _

TEXTBOOK = _("Textbook rule, not a clause of the code")
