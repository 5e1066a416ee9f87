"""A lab in a homework notebook. It shows no result, and its report holds the student's answers."""

from collections.abc import Callable, Mapping

from rcteach.derivation.printable import Cell, Table
from rcteach.errors import InputError
from rcteach.labs import report
from rcteach.labs.filled_sheet import Sheet
from rcteach.labs.journal import heading
from rcteach.labs.lab import Lab
from rcteach.text import _
from rcteach.widgets.lab_progress import Progress
from rcteach.widgets.lab_session import LabSession, filled


class AssignedLab(LabSession):
    """With no `issued` readings, the student brings those of a real test."""

    def __init__(
        self,
        lab: Lab,
        student: str,
        issued: Sheet | None,
        progress: Progress,
        answers: Callable[[], Mapping[str, object]],
    ) -> None:
        super().__init__(lab, student, issued, progress)
        self._answers = answers

    def _accepted(self, sheet: Sheet) -> Sheet:
        if sheet.simulated:
            raise InputError(
                _("This sheet holds simulated readings, and a real test is asked for.")
            )
        return super()._accepted(sheet)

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
