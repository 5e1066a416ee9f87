"""The course takes the worse of EN 1990's two basic combinations."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.actions import p_d
from rcteach.codes.en1992.actions import PAIR

CHAPTER = Chapter(rules={p_d: PAIR}, symbols={"xi_G": "zeta"})
