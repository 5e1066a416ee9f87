"""Footings by the textbook's short cut. The standard also allows flatter pyramids."""

from dataclasses import replace

from rcteach.codes.quantities import A_s_min
from rcteach.codes.shared import pyramid
from rcteach.text import _

CHAPTER = replace(
    pyramid.chapter(_("Textbook rule, not a clause of the code"), unconfirmed=True), lacks=[A_s_min]
)
