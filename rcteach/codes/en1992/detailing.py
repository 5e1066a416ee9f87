"""Cover and the spacing of bars under EN 1992-1-1, sections 4, 8 and 9."""

from functools import cache

from rcteach.codes import quantities as q
from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts.detailing import (
    cover_req,
    diameter_n_max,
    n_bars_min,
    s_max,
    s_min_2,
    structural_class,
)
from rcteach.codes.quantities import diameter, h
from rcteach.codes.shared.exposure import Exposure, ExposureTable
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.algebra import total
from rcteach.derivation.rulebook import NoRuleError
from rcteach.derivation.units import MPa, mm, ratio
from rcteach.text import Text, _

c_min_b = Quantity("c_min_b", mm, _("Minimum cover for bond"))
f_ck_min = Quantity("f_ck_min", MPa, _("Indicative least strength for this exposure"))
S_life = Quantity("S_life", ratio, _("Classes added for a life of 100 years"), "Delta_S_1")
S_strength = Quantity("S_strength", ratio, _("Class taken off for strong concrete"), "Delta_S_2")
S_slab = Quantity("S_slab", ratio, _("Class taken off for a slab"), "Delta_S_3")
S_control = Quantity("S_control", ratio, _("Class taken off for quality control"), "Delta_S_4")

# Name, surroundings, the nearest condition of other codes, column of the table of cover, the
# strength that earns a lower structural class, and the indicative least strength.
_ROWS: list[tuple[str, Text, str, int | None, int, int]] = [
    ("X0", _("very dry"), "dry", 0, 30, 12),
    ("XC1", _("dry, or always wet"), "dry", 1, 30, 20),
    ("XC2", _("wet, rarely dry"), "soil", 2, 35, 25),
    ("XC3", _("moderately humid"), "humid", 2, 35, 30),
    ("XC4", _("wet and dry in turn"), "outdoors", 3, 40, 30),
    ("XD1", _("chlorides, moderately humid"), "", 4, 40, 30),
    ("XD2", _("chlorides, wet"), "", 5, 40, 30),
    ("XD3", _("chlorides, wet and dry in turn"), "", 6, 45, 35),
    ("XS1", _("sea air"), "", 4, 40, 30),
    ("XS2", _("under the sea"), "", 5, 45, 35),
    ("XS3", _("tides and spray"), "", 6, 45, 35),
    *((f"XF{n}", _("frost"), "", None, 0, least) for n, least in enumerate((30, 25, 30, 0), 1)),
    *((f"XA{n}", _("chemicals"), "", None, 0, least) for n, least in enumerate((30, 30, 35), 1)),
]
_EXPOSURES = [
    Exposure(name, Text("{name}, {what}").fill(name=name, what=what), like, column is not None)
    for name, what, like, column, _strong, _least in _ROWS
]
_COLUMN = {row[0]: row[3] for row in _ROWS if row[3] is not None}
_STRONG = {row[0]: row[4] for row in _ROWS}
_INDICATIVE = {row[0]: row[5] for row in _ROWS}

# A row for each structural class, S1 to S6.
_FOR_BARS = [
    (10, 10, 10, 15, 20, 25, 30),
    (10, 10, 15, 20, 25, 30, 35),
    (10, 10, 20, 25, 30, 35, 40),
    (10, 15, 25, 30, 35, 40, 45),
    (15, 20, 30, 35, 40, 45, 50),
    (20, 25, 35, 40, 45, 50, 55),
]
_FOR_TENDONS = [
    (10, 15, 20, 25, 30, 35, 40),
    (10, 15, 25, 30, 35, 40, 45),
    (10, 20, 30, 35, 40, 45, 50),
    (10, 25, 35, 40, 45, 50, 55),
    (15, 30, 40, 45, 50, 55, 60),
    (20, 35, 45, 50, 55, 60, 65),
]
_USUAL_CLASS = 4
_CLASSES = _("EN 1992-1-1, Table 4.3N")


@cache
def _class_formula(changes: tuple[Quantity, ...]) -> Formula:
    terms = (each if each is S_life else -each for each in changes)
    return Formula(structural_class, total(_USUAL_CLASS, *terms), ref=_CLASSES)


def _structural_class(work: Worksheet, exposures: list[str]) -> None:
    chosen = work.chosen
    applies = {
        S_life: chosen.get("long_life"),
        S_strength: work.get(q.f_ck, 0) >= max(_STRONG[name] for name in exposures),
        S_slab: chosen.get("slab"),
        S_control: chosen.get("quality_control"),
    }
    changes = tuple(quantity for quantity, yes in applies.items() if yes)
    if structural_class in work:
        if set(changes) - {S_strength}:
            work.warn(_("The structural class is used as given, with no further changes."))
    elif changes:
        for each in changes:
            work.state(each, 2 if each is S_life else 1, ref=_CLASSES)
        work.compute(_class_formula(changes))
    else:
        work.state(structural_class, _USUAL_CLASS, ref=_CLASSES, label=_("for 50 years"))


def _durability(work: Worksheet, exposures: list[str]) -> None:
    if not exposures:
        why = _("Minimum cover for durability, taken for a dry interior (XC1)")
        work.state(q.c_min_dur, _FOR_BARS[_USUAL_CLASS - 1][_COLUMN["XC1"]], why=why)
        return
    least = max(_INDICATIVE[name] for name in exposures)
    work.state(f_ck_min, least, ref=_("EN 1992-1-1, Annex E"), unconfirmed=True)
    if work.get(q.f_ck, least) < least:
        work.warn(_("The concrete is weaker than the indicative class for this exposure."))
    if "XF4" in exposures:
        work.warn(_("No indicative strength is given for XF4."))
    _structural_class(work, exposures)
    table, ref = (
        (_FOR_TENDONS, _("EN 1992-1-1, Table 4.5N"))
        if work.chosen.get("tendon")
        else (_FOR_BARS, _("EN 1992-1-1, Table 4.4N"))
    )
    row = table[min(max(round(work[structural_class]), 1), len(table)) - 1]
    work.state(q.c_min_dur, max(row[_COLUMN.get(name, 0)] for name in exposures), ref=ref)


@cache
def _least_cover(for_bond: Quantity) -> Formula:
    return Formula(
        q.c_min,
        Max(for_bond, q.c_min_dur, 10),
        why=_("Minimum cover, for bond and for durability"),
        clause="c_min",
        empirical=True,
        slips=[Slip(q.c_min_dur, _("Bond also needs cover: at least the bar's diameter"))],
    )


@cache
def _for_bond(tendon: str | None, coarse: bool) -> Formula:
    size = {None: diameter, "strand": 1.5 * diameter, "duct": Min(diameter, 80)}[tendon]
    return Formula(
        c_min_b,
        size + (5 if coarse else 0),
        clause="c_min",
        empirical=True,
        unconfirmed=tendon is not None,
    )


def _minimum_cover(work: Worksheet) -> None:
    tendon, coarse = work.chosen.get("tendon"), work.get(q.aggregate, 0) > 32
    if tendon or coarse:
        work.compute(_for_bond(tendon, coarse))
    work.compute(_least_cover(c_min_b if tendon or coarse else diameter))


def largest_spacing(times: float, most: int, ref: Text) -> Formula:
    return Formula(s_max, Min(times * h, most), ref=ref, empirical=True)


_SLAB_WIDTH = 5  # thicknesses, from which a member is a slab
_SLABS = Text("EN 1992-1-1, 9.3.1.1(3)")
# By the kind of bars, and whether they are where the moment is largest.
SPACINGS = {
    ("slab", True): largest_spacing(2, 250, _SLABS),
    ("slab", False): largest_spacing(3, 400, _SLABS),
    ("distribution", True): largest_spacing(3, 400, _SLABS),
    ("distribution", False): largest_spacing(3.5, 450, _SLABS),
    **dict.fromkeys(
        [("wall", True), ("wall", False)], largest_spacing(3, 400, Text("EN 1992-1-1, 9.6.2(3)"))
    ),
}


def limit_spacing(work: Worksheet, spacings: dict[tuple[str, bool], Formula]) -> None:
    is_slab = work.get(q.b, 0) >= _SLAB_WIDTH * work[h]
    bars = work.chosen.get("bars", "slab" if is_slab else "beam")
    if formula := spacings.get((bars, work.chosen.get("peak") is not False)):
        work.compute(formula)
    elif bars == "wall-horizontal":
        work.state(s_max, 400, ref=Text("EN 1992-1-1, 9.6.3(2)"))
    else:
        raise NoRuleError(_("This code sets no largest spacing for the bars of a beam."), s_max)


CHAPTER = Chapter(
    rules={
        q.c_min_dur: ExposureTable(_EXPOSURES, _durability),
        q.c_min: _minimum_cover,
        s_max: lambda work: limit_spacing(work, SPACINGS),
        diameter_n_max: lambda work: work.state(diameter_n_max, 55, ref=Text("EN 1992-1-1, 8.9.1")),
        **by_result(Formula(cover_req, q.c_min + q.Delta_c_dev, clause="cover")),
    },
    ignores=["precast", "secondary"],
    lacks=[s_min_2, n_bars_min],
)
