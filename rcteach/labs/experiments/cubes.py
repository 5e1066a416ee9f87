"""A batch of cubes crushed one by one: their scatter, and the class that they prove."""

import math
from statistics import NormalDist, fmean

from rcteach.codes.contracts.strength import age, size
from rcteach.codes.quantities import f_cd, f_ck, f_ck_cube, f_cm
from rcteach.codes.tkp import TKP
from rcteach.derivation import Derivation, Formula, Quantity, Worksheet
from rcteach.derivation.printable import Cell, Printable, Table
from rcteach.derivation.units import MPa, mm, ratio
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import PAPER
from rcteach.labs import processing as steps
from rcteach.labs.chance import Chance
from rcteach.labs.journal import Journal, Log, Reading, Readings, heading
from rcteach.labs.lab import Lab, Test, with_notations
from rcteach.labs.materials import INSTRUMENTS_ASSUMED
from rcteach.labs.plots import Plot, Series
from rcteach.labs.quantities import F_u, kg_per_m3, mass, side_a, side_b
from rcteach.labs.report import note
from rcteach.labs.rig import CONCRETE, Canvas, Scene
from rcteach.materials import strength
from rcteach.materials.strength import fractiles, sample
from rcteach.materials.strength.classes import classify
from rcteach.materials.strength.screening import screen
from rcteach.structures.common.evaluation import evaluate
from rcteach.text import Text, _

ordered = Quantity("f_ordered", MPa, _("Cube strength of the class that was ordered"), "f_ord")
height = Quantity("h", mm, _("Height"))
rho_1 = Quantity("rho_1", kg_per_m3, _("Density of the first specimen"))
rho = Quantity("rho", kg_per_m3, _("Mean density"))
margin = Quantity("r_t", ratio, _("Proved strength over ordered strength"))
f = Quantity("f", MPa, _("Strength of a specimen"))

_COUNT, _SIDE, _SMALL_SAMPLE = 30, 150, 6
_SIZES = (side_a, side_b, height)
_CODE = with_notations(TKP.including("strength"), size="a_nom")

JOURNAL = Journal(
    specimen=[
        Reading(size.reworded(_("Nominal side of the cubes")), 1, (70, 300)),
        Reading(age, 1, (3, 3650)),
        Reading(ordered, 1, (5, 130), optional=True),
    ],
    logs=[
        Log(
            _("Cubes"),
            [
                *(Reading(each, 0.5, (60, 330)) for each in _SIZES),
                Reading(mass, 0.005, (0.1, 100)),
                Reading(F_u, 1, (1, 20_000)),
            ],
            _("One row for each cube. The sides a and b are those of the loaded face."),
            fewest=3,
        )
    ],
)


def simulate(chance: Chance) -> Test:
    wanted, variation = chance.pick([20, 25, 30, 37]), chance.between(0.06, 0.15)
    mean = (wanted + 6) * chance.factor(0.08)
    density, press, balance = chance.between(2300, 2420), chance.force_gauge(), chance.gauge(0.002)
    rows = []
    for _cube in range(_COUNT):
        a, b, h = (chance.normal(_SIDE, 0.6) for _side in _SIZES)
        weight = balance(a * b * h * 1e-9 * chance.normal(density, 18))
        rows.append([a, b, h, weight, press(chance.normal(mean, variation * mean) * a * b / 1000)])
    columns = dict(zip([*_SIZES, mass, F_u], zip(*rows, strict=True), strict=True))
    fractile = NormalDist(mean, variation * mean).inv_cdf(fractiles.SHARE_BELOW)
    truth = {rho: density, f_cm: mean, sample.s: variation * mean, f_ck_cube: fractile}
    return Test({size: _SIDE, age: 28, ordered: wanted} | columns, truth)


_DENSITY = Formula(rho_1, mass / (side_a * side_b * height))
_STRENGTH = Formula(f, F_u / (side_a * side_b))
_MARGIN = Formula(margin, f_ck_cube / ordered)


def _each_cube(formula: Formula, readings: Readings) -> list[float]:
    return [
        evaluate(formula, {each: readings.at(each, row) for each in (*_SIZES, mass, F_u)})
        for row in readings.rows_with(F_u)
    ]


def _standard_strengths(work: Worksheet, readings: Readings) -> tuple[float, ...]:
    """Brought to 150 mm cubes at 28 days."""
    loads = tuple(readings.column(F_u))
    areas = tuple(a * b for a, b in zip(*map(readings.column, (side_a, side_b)), strict=True))
    work.chosen |= {"loads": loads, "areas": areas, "specimen": "cube", "cement": None}
    factors = sample.concrete_factors(work, _CODE, "cube")
    return sample.strengths_from(work, loads, areas, False, factors)


def process(work: Worksheet, readings: Readings) -> None:
    work.heading(_("Density"))
    for each in (*_SIZES, mass):
        steps.read_off(work, each, readings, each, 0)
    work.compute(_DENSITY)
    work.state(rho, fmean(_each_cube(_DENSITY, readings)))
    cubes = sample.Sample(_standard_strengths(work, readings))
    sample.describe(work, cubes, f_cm)
    if work.faithful:
        screen(work, cubes, logarithms=False)
    fractiles.estimate(work, cubes, fractiles.Symbols(f_cm, f_ck_cube), "course")
    classify(work, _CODE, f_ck_cube)
    if ordered in work:
        work.compute(_MARGIN)
    if cubes.size < fractiles.LARGE_SAMPLE:
        fractiles.qualify(work, cubes, f_cm, "course")


def trace(readings: Readings) -> Plot:
    points = list(enumerate(_each_cube(_STRENGTH, readings), start=1))
    return Plot(_("Cube"), heading(f), [Series(points, look="loose")])


def evidence(readings: Readings, work: Derivation) -> list[Printable | Plot]:
    sheet = Worksheet(_CODE, {})
    for each in (size, age):
        sheet.state(each, readings[each])
    strengths = _standard_strengths(sheet, readings)
    return [_histogram(strengths, work), *_small_samples(strengths)]


def _histogram(strengths: tuple[float, ...], work: Derivation) -> Plot:
    edges = ticks(min(strengths), max(strengths) * (1 + 1e-6))
    width = edges[1] - edges[0]
    bars = [
        (low + width / 2, sum(low <= each < low + width for each in strengths))
        for low in edges[:-1]
    ]
    ends, tallest = (edges[0] - width, edges[-1] + width), max(count for _at, count in bars)
    series = [Series(bars, None, "bars")]
    if work["s"] > 0:
        law = NormalDist(work["f_cm"], work["s"])
        places = (ends[0] + (ends[1] - ends[0]) * index / 60 for index in range(61))
        curve = [(x, law.pdf(x) * width * len(strengths)) for x in places]
        series.append(Series(curve, _("Normal distribution"), "theory"))
    if ends[0] <= (fractile := work["f_ck_cube"]):
        series.append(Series([(fractile, 0), (fractile, tallest)], Text("$f_ck_cube$"), "theory"))
    return Plot(heading(f), _("Number of cubes"), series, ends)


def _small_samples(strengths: tuple[float, ...]) -> list[Printable]:
    """What each six cubes in turn would have proved."""
    rows: list[list[Cell]] = []
    for start in range(0, len(strengths) - _SMALL_SAMPLE + 1, _SMALL_SAMPLE):
        found = strength.characteristic(results=strengths[start : start + _SMALL_SAMPLE])
        values = (found[name] for name in ("f_cm", "s", "f_ck_cube"))
        label = f"{start + 1}–{start + _SMALL_SAMPLE}"
        rows.append([label, *values, found.get("strength_class", "–")])
    header = [_("Cubes"), *map(heading, (f_cm, sample.s, f_ck_cube)), _("Class")]
    caption = note(_("What six cubes alone would have proved, with the same factor:"))
    return [caption, Table(header, rows)] if len(rows) > 1 else []


def rig(scene: Scene) -> Canvas:
    canvas, centre, top, side = Canvas(500, 330), 140, 120, 110
    canvas.press(centre, top, top + side, 108)
    canvas.box(centre, top, side, side, CONCRETE)
    done, count = scene.count(F_u), len(scene.readings.column(F_u))
    # Friction holds the ends together, so the sides fall away and leave two pyramids.
    for way in (-1, 1) if done else ():
        waist = centre + way * (18 + 7 * math.sin(done + way)), top + side / 2 + 8 * math.cos(done)
        for level in (top, top + side):
            canvas.crack((centre + way * side / 2, level), waist, 2.5)
    canvas.panel((290, 40), [scene.display(each) for each in (F_u, *_SIZES, mass)])
    canvas.write((290, 196), _("Cube {number} of {count}").fill(number=done, count=count))
    for index in range(min(count, 50)):
        row, place = divmod(index, 10)
        canvas.box(298 + 20 * place, 216 + 20 * row, 15, 15, PAPER if index < done else CONCRETE)
    return canvas


LAB = Lab(
    title=_("Cubes and the class of concrete"),
    aim=_(
        "Measure, weigh and crush a batch of cubes. Find the mean strength and its scatter, and "
        "the class that the batch proves."
    ),
    journal=JOURNAL,
    simulate=simulate,
    assumptions=[
        _(
            "The strengths are normally distributed, with a coefficient of variation from 6 to "
            "15 %. The plant aims 6 MPa above the ordered class, and misses by about 8 %. The "
            "true values are those of the whole production, of which the batch is a sample."
        ),
        INSTRUMENTS_ASSUMED,
    ],
    hidden={rho: 0.01, f_cm: 0.04, sample.s: 0.25, f_ck_cube: 0.078},
    predicted=f_cm,
    rig=rig,
    trace=trace,
    process=process,
    results=[rho, f_cm, sample.s, sample.V, f_ck_cube, f_ck, f_cd, margin],
    evidence=evidence,
    discussion=[
        _("Did the plant deliver the class that was ordered?"),
        _("How far could the class have been wrong with only six cubes?"),
    ],
    code=_CODE,
)
