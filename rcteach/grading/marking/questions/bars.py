"""Choose bars. Any that fit, pass every check and are not wasteful are right."""

from collections.abc import Mapping, Sequence

from rcteach.codes.bars import BAR_DIAMETERS, BarGroup, bar_area, read_bars
from rcteach.derivation import Calculation, Check, Derivation
from rcteach.derivation.steps import failed_steps
from rcteach.errors import InputError, bad_input
from rcteach.grading.exercises.draws import Dice
from rcteach.grading.exercises.source import Field
from rcteach.grading.exercises.variant import Variant
from rcteach.grading.marking.marks import Verdict
from rcteach.grading.marking.questions.question import (
    CORRECT,
    Judgement,
    Key,
    Question,
    Trail,
    UnfairError,
    WordsKey,
    sentence,
)
from rcteach.members import bending, detailing
from rcteach.text import Text, _
from rcteach.text.numbers import rounded

_USUAL_WASTE = 0.15
_MOST_BARS = 60
_CLEAR_MARGIN = 1.01
_SPACING_CHECKS = ("close_enough", "enough_bars")
_WRITE_BARS = _('write bars, such as "3Ø20" or "2d25+1d20".')


class BarsQuestion(Question):
    keys = ("waste",)

    def __init__(self, source: Field) -> None:
        super().__init__(source, source["name"])
        self.waste = source["waste"].bounded(_USUAL_WASTE, 0.01, 2)

    def prepare(self, variant: Variant, dice: Dice) -> None:
        if variant.calculation is not bending.bars:
            raise self.source["kind"].fault(_('this kind needs calculation = "bending.bars".'))
        work = variant.work
        if not work.passed or work.warnings or "A_s2" in work:
            raise UnfairError(_("no tension bars alone make this beam work"))
        if work["M_Rd"] < _CLEAR_MARGIN * work["M_Ed"]:
            raise UnfairError(
                _("rounding could decide the check {name}").fill(name="strong_enough")
            )

    def covers(self) -> Sequence[str]:
        return ["strong_enough"]

    def unit(self, variant: Variant) -> Text | None:
        return _("bars, such as 3d20")

    def prompt(self, variant: Variant) -> Text:
        message = _(
            "Tension bars, in one or two rows, that fit, yield and carry the moment, with at most "
            "{percent} % more steel than an economical choice"
        )
        return message.fill(percent=100 * self.waste)

    def _reference(self, variant: Variant) -> BarGroup:
        work = variant.work
        return BarGroup(work["diameter"], round(work["n_bars"] * work["rows"]))

    def answer(self, variant: Variant) -> object:
        return str(self._reference(variant).label)

    def explanation(self, variant: Variant) -> Text | None:
        return _("One good answer is {bars}.").fill(bars=self._reference(variant).label)

    def judge(self, variant: Variant, answer: object, trail: Trail) -> Judgement:
        groups = read_bars(self.name, answer)
        if not groups or any(group.spacing for group in groups):
            raise bad_input(self.name, answer, _WRITE_BARS)
        if not 2 <= sum(group.number for group in groups) <= _MOST_BARS:
            return Verdict.WRONG, _("Use from 2 to {most} bars.").fill(most=_MOST_BARS)
        sizes = sorted((g.diameter for g in groups for _bar in range(g.number)), reverse=True)
        if not set(sizes) <= set(BAR_DIAMETERS):
            return Verdict.WRONG, _("Use diameters from the bar table.")
        placed = _placed(variant.given, sizes)
        if placed is None:
            return Verdict.WRONG, _("These bars do not fit the section, even in two rows.")
        if apart := [each for each in _failed_checks(placed) if each.name in _SPACING_CHECKS]:
            return Verdict.WRONG, sentence(*(each.outcomes[False] for each in apart))
        area = sum(map(bar_area, sizes))
        check = _run(bending.resistance, {**variant.given, "d": placed["d"], "A_s": area}, {})
        if faults := [each.outcomes[False] for each in _failed_checks(check)]:
            found = _("With these bars $d$ = {d} mm and $M_Rd$ = {moment} kN·m.")
            found = found.fill(d=float(rounded(check["d"])), moment=float(rounded(check["M_Rd"])))
            return Verdict.WRONG, sentence(found, *faults)
        if not check["steel_yields"]:
            return Verdict.WRONG, _("With these bars the section is over-reinforced.")
        if (surplus := area / variant.work["A_s"] - 1) > self.waste + 1e-9:
            message = _(
                "These bars work, but use {percent} % more steel than an economical choice."
            )
            return Verdict.WRONG, message.fill(percent=round(100 * surplus))
        return CORRECT

    def key(self, variant: Variant) -> Key:
        most = (1 + self.waste) * variant.work["A_s"]
        layouts = (
            (count, size)
            for size in BAR_DIAMETERS
            for count in range(2, min(int(most / bar_area(size)), _MOST_BARS) + 1)
        )
        right = [
            (n, size)
            for n, size in layouts
            if self.judge(variant, f"{n}d{size}", Trail()) == CORRECT
        ]
        spellings = [f"{count}{sign}{size}" for count, size in right for sign in "dØф"]
        return WordsKey(spellings, _("bars of one diameter, such as 3d20"))


def _failed_checks(work: Derivation) -> list[Check]:
    return [step.source for step in failed_steps(work.entries) if isinstance(step.source, Check)]


def _run(
    calculation: Calculation, given: Mapping[str, object], assume: Mapping[str, object]
) -> Derivation:
    return calculation.run({k: v for k, v in given.items() if k in calculation.inputs}, assume)


def _placed(given: Mapping[str, object], sizes: list[float]) -> Derivation | None:
    """The thickest bars go in the bottom row, and as many as fit."""
    for in_row in range(len(sizes), (len(sizes) - 1) // 2, -1):
        inputs = {**given, "n_bars": in_row, "diameter": sizes[0]}
        raised = sum(map(bar_area, sizes[in_row:])) / sum(map(bar_area, sizes))
        try:
            # Two equal rows raise the centroid by half their pitch, and unequal ones in proportion.
            layout = _run(detailing.layout, inputs, {"rows": 1 + 2 * raised})
        except InputError:
            return None
        thinner = sum(sizes[0] - size for size in sizes[:in_row])
        if layout["b_req"] - thinner <= layout["b"]:
            return layout
    return None
