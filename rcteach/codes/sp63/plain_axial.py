"""The shortcut of SP 63 for plain concrete under a nearly axial force."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.columns import phi_N
from rcteach.codes.sp63.axial import read_shortcut
from rcteach.codes.sp63.tables import clause

CHAPTER = Chapter(
    rules={phi_N: lambda work: read_shortcut(work, (0.92, 0.9, 0.8, 0.6), "7.1")},
    clauses={"shortcut": clause("7.1.9")},
)
