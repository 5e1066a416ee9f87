"""Specimens of other sizes, as Belarusian laboratories convert them."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.strength import scale
from rcteach.codes.shared.specimens import scale_by_table

CHAPTER = Chapter(rules={scale: scale_by_table})
