"""Where the course departs from EN 1992-1-1 on the spacing of bars."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.detailing import s_max
from rcteach.codes.en1992.detailing import SPACINGS, largest_spacing, limit_spacing
from rcteach.text import _

_SPACINGS = SPACINGS | {("distribution", False): largest_spacing(3.5, 400, _("the course"))}

CHAPTER = Chapter(rules={s_max: lambda work: limit_spacing(work, _SPACINGS)})
