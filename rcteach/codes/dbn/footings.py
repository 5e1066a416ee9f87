"""Footings by the textbook's short cut. The standard also allows flatter pyramids."""

from rcteach.codes.shared import pyramid
from rcteach.text import _

CHAPTER = pyramid.chapter(_("Textbook rule, not a clause of the code"), unconfirmed=True)
