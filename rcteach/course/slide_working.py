"""A calculation on a slide, in parts that a key press reveals."""

from rcteach.derivation.pages.html import STYLE
from rcteach.derivation.pages.slides import SlidePage
from rcteach.derivation.printable import Printable
from rcteach.text import current_language


def slide_html(printable: Printable) -> str:
    body = printable.illustrated(SlidePage, current_language())
    # A class of their own keeps a page from joining the lines, as it does to fit a phone.
    body = body.replace('class="rcteach-line"', 'class="rcteach-line rcteach-unbroken"')
    return f'<style>{STYLE}</style><div class="rcteach-slides">{body}</div>'
