"""A lab in a homework notebook. It shows no result, and its report holds the student's answers."""

from collections.abc import Callable, Mapping

from rcteach.derivation.printable import Cell, Table
from rcteach.labs import report
from rcteach.labs.journal import heading
from rcteach.text import _
from rcteach.widgets.lab.session import LabSession, filled
from rcteach.widgets.lab.sitting import Sitting


class AssignedLab(LabSession):
    def __init__(self, sitting: Sitting, answers: Callable[[], Mapping[str, object]]) -> None:
        super().__init__(sitting)
        self._answers = answers

    def _report(self) -> report.Report:
        plain = super()._report()
        rows: list[list[Cell]] = []
        for name, answer in filled(self._answers()).items():
            step = plain.work.steps.get(name)
            if step is None or step.quantity is None:
                rows.append([step.why if step else "", name, str(answer)])
            else:
                label = heading(step.quantity, plain.work.symbols)
                rows.append([step.quantity.meaning, label, str(answer)])
        table = Table([_("Quantity"), _("Symbol"), _("Answer")], rows)
        return plain._replace(worked=False, answers=table if rows else None)
