"""Histograms and normal curves."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import NormalDist, fmean, stdev

from rcteach.codes.inputs import find_code
from rcteach.codes.quantities import f_ck_cube
from rcteach.derivation import Derivation
from rcteach.derivation.expansion import columns_of
from rcteach.derivation.units import MPa, kN
from rcteach.drawing import Picture
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PALE_BLUE,
    PALE_VERMILION,
    VERMILION,
    Area,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Range,
    Shape,
)
from rcteach.materials.strength import chance
from rcteach.materials.strength.classes import ladder
from rcteach.materials.strength.fractiles import COURSE_FACTOR
from rcteach.materials.strength.sample import f_i, n_i
from rcteach.text import Text, _
from rcteach.text.message import verbatim

_WIDTH, _HEIGHT, _ROW = 900, 420, 24
_MARGINS = Margins(80, 20, 30, 62)
_DASHED = (7, 5)
_LABORATORIES = 40
_MOST_BINS = 40
_MARKED = {
    "f_cm": INK, "f_ym": INK, "f_ck_cube": VERMILION, "f_ck_cyl": VERMILION, "f_y_05": VERMILION,
    "f_ck": BLUE, "f_yk": BLUE, "f_cd": GREEN, "f_yd": GREEN,
}  # fmt: skip


def _bell(law: NormalDist, ends: Range, height: float, logarithms: bool = False) -> list[Point]:
    """The density between the ends, times `height`; finer where it is not flat."""
    low, high = ends
    near = [law.mean + law.stdev * index / 10 for index in range(-45, 46)]
    if logarithms:
        xs = [x for x in (low, *map(math.exp, near), high) if low <= x <= high and x > 0]
        return [(x, height * law.pdf(math.log(x)) / x) for x in xs]
    return [(x, height * law.pdf(x)) for x in (low, *near, high) if low <= x <= high]


def _under(curve: Sequence[Point], fill: str) -> list[Shape]:
    return [Area([(curve[0][0], 0), *curve, (curve[-1][0], 0)], fill)] if curve else []


def _stated(work: Derivation, name: str) -> Text:
    quantity = work.step(name).quantity
    assert quantity is not None
    renamed = work.symbols.notation(name, "")
    symbol = name if renamed else quantity.notation
    return Text(f"${symbol}$ = {{value}}").fill(value=float(f"{work[name]:.4g}"))


def _flags(work: Derivation, colours: dict[str, str], ends: Range, top: float) -> Iterator[Shape]:
    """Upright lines, each labelled on a level of its own above the chart so that none collide."""
    pixel = top / (_HEIGHT - _MARGINS.top - _MARGINS.bottom - _ROW * len(colours))
    names = sorted(colours, key=lambda name: work[name])
    # Labels stand over the tops of the shorter lines.
    leftwards = ends[1] - work[names[-1]] < (ends[1] - ends[0]) / 6
    for level, name in enumerate(names if leftwards else reversed(names), start=1):
        tip = work[name], top + level * _ROW * pixel
        yield Line([(work[name], 0), tip], colours[name], 2, _DASHED)
        shift = (-6 if leftwards else 6, 8)
        yield Label(tip, _stated(work, name), "end" if leftwards else "start", shift, colours[name])


def _flagged_panel(
    work: Derivation,
    shapes: list[Shape],
    colours: dict[str, str],
    box: tuple[Range, float],
    titles: tuple[Text, Text],
) -> Panel:
    ends, top = box
    margins = _MARGINS._replace(top=_MARGINS.top + _ROW * len(colours))
    shapes = [*shapes, *_flags(work, colours, ends, top)]
    return Panel(_WIDTH, ends, (0, top), margins, shapes, axis_titles=titles)


def _bins(work: Derivation, span: float) -> tuple[float, dict[float, float]]:
    """The width of a bin, and the specimens in each by its centre."""
    columns = columns_of(work.step("sum_f"))
    strengths, counts = columns[f_i], columns.get(n_i)
    tally = Counter(strengths if counts is None else ())
    for strength, count in zip(strengths, counts or (), strict=False):
        tally[strength] += count
    low = min(tally)
    if counts and 1 < len(tally) <= _MOST_BINS:
        centres = sorted(tally)
        width = min(after - before for before, after in pairwise(centres))
        if width >= span / 200:
            return width, dict(tally)
    first, second, *_others = ticks(0, max(6 * work["s"] * 1.5 / work["n"] ** (1 / 3), span / 15))
    width = second - first
    low = width * math.floor(low / width)
    bins: dict[float, float] = {}
    for strength, count in tally.items():
        centre = low + width * (math.floor((strength - low) / width + 1e-9) + 0.5)
        bins[centre] = bins.get(centre, 0) + count
    return width, bins


def histogram(work: Derivation) -> Picture:
    colours = {name: colour for name, colour in _MARKED.items() if name in work}
    mean, fractile = (work[name] for name in list(colours)[:2])
    strengths, deviation = columns_of(work.step("sum_f"))[f_i], abs(work["s"])
    reach = [min(strengths), max(strengths), mean + 3.5 * deviation, *(work[n] for n in colours)]
    span = max(reach) - min(reach) or max(reach)
    width, bins = _bins(work, span)
    pad = max(width, span / 20)
    low, high = min(reach) - pad, max(reach) + pad
    if "draw" in work:  # a steady scale shows what the sliders do
        low, high = min(low, 0), max(high, 60)
    ends = low, max(high, mean + (mean - low) / 4)  # with room for the labels
    curve: list[Point] = []
    tail: list[Point] = []
    if deviation > 1e-9 * span:
        logarithms = work.get("s_y", 0) > 0
        law = NormalDist(*((work["m_y"], work["s_y"]) if logarithms else (mean, deviation)))
        curve = _bell(law, ends, work["n"] * width, logarithms)
        tail = _bell(law, (ends[0], fractile), work["n"] * width, logarithms)
    shapes: list[Shape] = []
    for centre, count in bins.items():
        left, right = centre - width / 2, centre + width / 2
        shapes.append(Area([(left, 0), (left, count), (right, count), (right, 0)], PALE_BLUE, BLUE))
    shapes += _under(tail, VERMILION)
    if tail and work.get("t_05"):
        shapes.append(Label(tail[-1], Text("5 %"), "end", (-12, -14), VERMILION))
    shapes += [Line(curve, INK, 2.5)] if curve else []
    top = ticks(0, max(4, *bins.values(), *(y for _x, y in curve)))[-1]
    titles = _("Strength, {unit}").fill(unit=MPa.label), _("Specimens")
    panel = _flagged_panel(work, shapes, colours, (ends, top), titles)
    alt = _(
        "Histogram of {count} results with the fitted curve, its tail below the fractile, and "
        "the mean, characteristic and design strengths."
    )
    return Picture([panel], _HEIGHT, alt.fill(count=work["n"]))


def _estimates(work: Derivation) -> list[float]:
    count, factor = int(work["cubes"]), work.get("k_n", COURSE_FACTOR)
    drawn = chance.cubes(work["mean"], work["variation"], count * _LABORATORIES, int(work["draw"]))
    samples = (drawn[index::_LABORATORIES] for index in range(_LABORATORIES))
    return [fmean(sample) - factor * stdev(sample) for sample in samples]


def laboratories(work: Derivation) -> Picture:
    estimates, true = _estimates(work), work["f_true"]
    classes = ladder(find_code(work.inputs["code"]), f_ck_cube)
    # The scale follows the concrete alone, so that the dots are seen to close in as n grows.
    reach = 3 * work["mean"] * work["variation"]
    low, high = min(true - reach, *estimates), max(true + reach, *estimates)
    low, high = low - (high - low) / 20, high + (high - low) / 20
    right = _LABORATORIES + 1
    margins = _MARGINS._replace(right=210)
    shapes: list[Shape] = []
    floors = [-math.inf, *classes, math.inf]
    for floor, ceiling in pairwise(floors):
        bottom, top = max(floor, low), min(ceiling, high)
        if bottom >= top:
            continue
        inside = [(i, each) for i, each in enumerate(estimates, 1) if floor <= each < ceiling]
        colour = GREEN if floor <= true < ceiling else VERMILION if floor > true else BLUE
        if floor > low:
            shapes.append(Line([(0, floor), (right + 1, floor)], GREY, 1))
        shapes += [Marker(point, colour, 5) for point in inside]
        if (top - bottom) / (high - low) * (_HEIGHT - margins.top - margins.bottom) >= 15:
            name = verbatim(classes[floor].name) if floor in classes else _("no class")
            words = _("{name}: {count} of {all}").fill(
                name=name, count=len(inside), all=_LABORATORIES
            )
            shapes.append(Label((right, (bottom + top) / 2), words, "start", (24, 0), colour))
    shapes.append(Line([(0, true), (right, true)], INK, 2, _DASHED))
    titles = _("Simulated laboratory (dashed line: the true fractile)"), _("Estimate, MPa")
    panel = Panel(_WIDTH, (0, right), (low, high), margins, shapes, axis_titles=titles)
    alt = _("The fractiles and classes that 40 simulated laboratories find for one concrete.")
    return Picture([panel], _HEIGHT, alt)


def overlap(work: Derivation) -> Picture:
    load, resistance = (NormalDist(work[f"{x}_m"], abs(work[f"s_{x}"])) for x in "ER")
    laws = load, resistance
    ends = (
        min(0, *(law.mean - 3 * law.stdev for law in laws)),
        max(700, 1.35 * resistance.mean, *(law.mean + 4 * law.stdev for law in laws)),
    )
    # Per cent in each 10 kN keeps the scale's numbers short.
    curves = [_bell(law, ends, 1000) for law in laws]
    xs = sorted(x for curve in curves for x, _y in curve)
    shapes = [*_under(curves[0], PALE_VERMILION), *_under(curves[1], PALE_BLUE)]
    shapes += _under([(x, 1000 * min(law.pdf(x) for law in laws)) for x in xs], GREY)
    shapes += [Line(curves[0], VERMILION, 2.5), Line(curves[1], BLUE, 2.5)]
    top = ticks(0, 1.12 * max(y for curve in curves for _x, y in curve))[-1]
    peaks = [(law.mean, 1000 * law.pdf(law.mean)) for law in laws]
    shapes.append(Label(peaks[0], _("Load"), "end", (0, -14), VERMILION))
    shapes.append(Label(peaks[1], _("Resistance"), "start", (0, -14), BLUE))
    titles = _("Force, {unit}").fill(unit=kN.label), _("% in each 10 kN")
    panel = _flagged_panel(work, shapes, {"E_k": VERMILION, "R_k": BLUE}, (ends, top), titles)
    return Picture([panel], _HEIGHT, _("The normal curves of load and resistance, overlapping."))
