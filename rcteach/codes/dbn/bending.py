"""Bending in the symbols of DBN's design tables. Its flange is as wide as that of EN 1992-1-1."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.bending import b_eff_i
from rcteach.codes.en1992.bending import CHAPTER as EN_CHAPTER
from rcteach.codes.quantities import A_s_max, A_s_min
from rcteach.text import _

CHAPTER = Chapter(
    rules={b_eff_i: EN_CHAPTER.rules[b_eff_i]},
    clauses={"flange": _("DBN V.2.6-98, 5.3.2.1")},
    symbols={"xi_eff": "m", "xi_eff_lim": "m_R", "xi_lim": "xi_R", "alpha_m_lim": "alpha_R"},
    lacks=[A_s_min, A_s_max],
)
