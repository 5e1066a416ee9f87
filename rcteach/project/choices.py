"""Every choice that the program proposes and a student may override."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from rcteach.codes.bars import BarGroup, read_bars
from rcteach.derivation.reading import read_number
from rcteach.derivation.units import Unit, m, mm, ratio
from rcteach.errors import InputError, bad_input, options, quoted
from rcteach.project.steps.layout import MAIN_SPANS, SPANS
from rcteach.text import Text, _, listed

Value = float | str

SLAB_BARS, WALL_BARS = (6, 8, 10), (5, 6, 8, 10)
BEAM_BARS = (12, 14, 16, 18, 20, 22, 25)
MAIN_BARS = (16, 18, 20, 22, 25, 28, 32)
COLUMN_BARS = (16, 18, 20, 22, 25)
MOST_IN_A_ROW = 8


class Choice(NamedTuple):
    """`read` gives one spelling for each value. `form` says how to write it."""

    meaning: Text
    read: Callable[[str, object], Value]
    form: Text | None = None
    unit: Unit = ratio

    def shown(self, value: Value) -> Text:
        if isinstance(value, str):
            return Text("{bars}").fill(bars=value.replace("+", " + "))
        return self.unit.after(value)


def groups_of(bars: Value) -> list[BarGroup]:
    return read_bars("bars", bars) or []


def _number(meaning: Text, unit: Unit, least: float, most: float, step: float = 0) -> Choice:
    def read(name: str, given: object) -> float:
        value = round(read_number(name, given, unit), 9)
        if not least <= value <= most or (step and value % step):
            rule = (
                _("choose from {least} to {most}, in steps of {step}.")
                if step
                else _("choose from {least} to {most}.")
            )
            raise bad_input(name, given, rule.fill(least=least, most=unit.after(most), step=step))
        return int(value) if value.is_integer() else value

    return Choice(meaning, read, unit.label if unit.name else None, unit)


def _bars(
    meaning: Text,
    sizes: Sequence[int],
    example: str,
    rule: Text,
    arrange: Callable[[list[BarGroup]], list[BarGroup] | None],
) -> Choice:
    def read(name: str, given: object) -> str:
        groups = read_bars(name, given) or []
        spaced = "@" in example
        known = all(each.diameter in sizes and bool(each.spacing) == spaced for each in groups)
        arranged = arrange(groups) if groups and known else None
        if not arranged:
            message = _('write {rule}, such as "{example}". The diameters are {sizes}.')
            raise bad_input(
                name, given, message.fill(rule=rule, example=example, sizes=listed(sizes))
            )
        return "+".join(group.label.render("en") for group in arranged)

    return Choice(
        meaning, read, _("bars, such as {example}").fill(example=example.replace("Ø", "d"))
    )


def _mesh(meaning: Text, sizes: Sequence[int] = SLAB_BARS) -> Choice:
    def arrange(groups: list[BarGroup]) -> list[BarGroup] | None:
        return groups if len(groups) == 1 and (groups[0].spacing or 0) >= 50 else None

    return _bars(meaning, sizes, "Ø8@150", _("one diameter at 50 mm or more"), arrange)


def _span_bars(meaning: Text) -> Choice:
    def arrange(groups: list[BarGroup]) -> list[BarGroup] | None:
        if sum(group.number for group in groups) not in (3, 4):
            return None
        sizes = sorted((g.diameter for g in groups for _bar in range(g.number)), reverse=True)
        if sizes[0] != sizes[1] or sizes[2] != sizes[-1]:
            return None
        return [BarGroup(sizes[0], 2), BarGroup(sizes[2], len(sizes) - 2)]

    rule = _("two equal corner bars and one or two equal bars to bend up")
    return _bars(meaning, BEAM_BARS, "2Ø20+2Ø16", rule, arrange)


def _main_bars(meaning: Text) -> Choice:
    def arrange(groups: list[BarGroup]) -> list[BarGroup] | None:
        first, last = groups[0], groups[-1]
        fits = 2 <= first.number <= MOST_IN_A_ROW and 1 <= last.number <= first.number
        return groups if len(groups) <= 2 and fits and first.diameter == last.diameter else None

    rule = _("the first row, then any second row that is no longer, all of one diameter")
    return _bars(meaning, MAIN_BARS, "4Ø25+2Ø25", rule, arrange)


def _one_group(least: int, most: int) -> Callable[[list[BarGroup]], list[BarGroup] | None]:
    def arrange(groups: list[BarGroup]) -> list[BarGroup] | None:
        return groups if len(groups) == 1 and least <= groups[0].number <= most else None

    return arrange


def _cut(meaning: Text) -> Choice:
    return _number(meaning, mm, 0, 6000)


CHOICES: Mapping[str, Choice] = {
    "spans": _number(_("Number of spans of the secondary beams"), ratio, *SPANS, 1),
    "span": _number(_("Inner span of the secondary beams"), m, 2.5, 10),
    "main_spans": _number(_("Number of spans of the main beams"), ratio, *MAIN_SPANS, 1),
    "bay": _number(_("Inner bay of the slab"), m, 1, 4),
    "b_main": _number(_("Width of the main beams"), mm, 200, 600, 10),
    "b_beam": _number(_("Width of the secondary beams"), mm, 150, 400, 10),
    "h_slab": _number(_("Thickness of the slab"), mm, 70, 200, 10),
    "slab_end": _mesh(_("Mesh in the end span")),
    "slab_support": _mesh(_("Mesh over the first inner support")),
    "slab_inner": _mesh(_("Meshes of the inner spans and supports, strip I")),
    "slab_arched": _mesh(_("Meshes of the inner spans and supports, strip II")),
    "slab_wall": _mesh(_("Top mesh at the walls and over the main beams"), WALL_BARS),
    "h_beam": _number(_("Depth of the secondary beams"), mm, 300, 1000, 50),
    "bars_end": _span_bars(_("Bars in the end span")),
    "bars_inner": _span_bars(_("Bars in the inner spans")),
    "hangers": _bars(
        _("Top bars along the whole beam"), BEAM_BARS, "2Ø12", _("two bars"), _one_group(2, 2)
    ),
    "link": _number(_("Diameter of the links"), mm, 6, 12, 2),
    "cut_b_left": _cut(_("End of the cut bars to the left of support B")),
    "cut_b_right": _cut(_("End of the cut bars to the right of support B")),
    "cut_c": _cut(_("End of the cut bars on each side of the other supports")),
    "h_main": _number(_("Depth of the main beams"), mm, 400, 1500, 50),
    "delta": _number(_("Support moment after redistribution, over the elastic one"), ratio, 0.7, 1),
    "main_link": _number(_("Diameter of the main beam's links"), mm, 8, 16, 2),
    "main_bars_end": _main_bars(_("Bars in the main beam's end span")),
    "main_bars_inner": _main_bars(_("Bars in the main beam's inner spans")),
    "main_bars_top": _main_bars(_("Bars over the main beam's supports")),
    "column": _number(_("Side of the column"), mm, 250, 1000, 50),
    "column_bars": _bars(
        _("Bars at each of two faces of the column"),
        COLUMN_BARS,
        "3Ø25",
        _("two to six equal bars"),
        _one_group(2, 6),
    ),
    "tie": _number(_("Diameter of the ties"), mm, 6, 12, 2),
    "tie_spacing": _number(_("Spacing of the ties"), mm, 100, 600, 50),
}


def read_choice(name: str, given: object) -> Value:
    if name not in CHOICES:
        message = _("A floor has no choice {name}. {hint}")
        raise InputError(message.fill(name=quoted(name), hint=options(name, CHOICES)))
    return CHOICES[name].read(name, given)
