"""A bar pulled until it breaks: its modulus, strength and ductility, and its batch's class."""

import math
from itertools import pairwise

from rcteach.codes.bars import bar_area
from rcteach.codes.contracts.strength import size
from rcteach.codes.quantities import A_s, E_s, f_yk
from rcteach.codes.tkp import TKP
from rcteach.derivation import Derivation, Formula, Quantity, Slip, Worksheet
from rcteach.derivation.printable import Printable
from rcteach.derivation.units import MPa, kN, mm, percent, permille, ratio
from rcteach.drawing.shapes import GREY, Line
from rcteach.errors import InputError
from rcteach.labs import processing as steps
from rcteach.labs.chance import Chance
from rcteach.labs.journal import Journal, Log, Reading, Readings, heading
from rcteach.labs.lab import Lab, Test, with_notations
from rcteach.labs.materials import INSTRUMENTS_ASSUMED, STEEL_MODULUS
from rcteach.labs.plots import Plot, Series
from rcteach.labs.quantities import F, F_u, gauge_length, kg_per_m3, mass
from rcteach.labs.rig import FRAME, PLATEN, Canvas, Scene
from rcteach.materials.strength import fractiles, sample
from rcteach.materials.strength.calculations import f_ym
from rcteach.materials.strength.classes import classify, f_y_05
from rcteach.structures.common.evaluation import evaluate
from rcteach.text import Text, _

diameter = size.reworded(_("Nominal diameter"))
length = Quantity("L", mm, _("Length of the weighed piece"))
stretch = Quantity("Delta_l", mm, _("Extensometer"))
F_y = Quantity("F_y", kN, _("Load at yield, or at the proof stress"))

rho = Quantity("rho", kg_per_m3, _("Density of steel"))
area = Quantity("A_s", A_s.unit, _("Area of the bar"))
sigma = Quantity("sigma", MPa, _("Stress"))
eps = Quantity("eps", permille, _("Strain"))
F_A, F_B, F_C, F_D = (Quantity(f"F_{point}", kN, F.meaning) for point in "ABCD")
l_A, l_B, l_C, l_D, l_u = (Quantity(f"Delta_l_{each}", mm, _("Extension")) for each in "ABCDu")
p_C, p_D = (
    Quantity(f"eps_pl_{point}", permille, _("Strain that remains after unloading"))
    for point in "CD"
)
offset = Quantity("eps_pl", permille, _("Permanent strain that defines the proof stress"))
f_y = Quantity("f_y", MPa, _("Yield strength, or proof stress"))
f_t = Quantity("f_t", MPa, _("Tensile strength"))
k_t = Quantity("k_t", ratio, _("Tensile strength over yield strength"))
eps_u = Quantity("eps_u", percent, _("Strain at the greatest load"))

_DENSITY, _OFFSET, _BASE, _BATCH = 7850, 2, 100, 15
# The batch's mean yield strength, and ranges of f_t/f_y, of the plateau's end and of eps_u.
_GRADES = [
    (300, (1.38, 1.55), (0.015, 0.022), (0.17, 0.22)),
    (555, (1.06, 1.25), (0.012, 0.02), (0.045, 0.11)),
    (890, (1.13, 1.25), None, (0.03, 0.05)),
]

JOURNAL = Journal(
    specimen=[
        Reading(diameter, 1, (3, 60)),
        Reading(length, 1, (50, 3000)),
        Reading(mass, 0.001, (0.002, 50)),
        Reading(gauge_length, 1, (10, 1000)),
    ],
    logs=[
        Log(
            _("Loading"),
            [Reading(F, 0.05, (0, 5000)), Reading(stretch, 0.001, (-50, 500), optional=True)],
            _(
                "Begin with a row before loading. Take several rows while the bar is elastic, "
                "close ones as it yields, and one at the greatest load."
            ),
            fewest=5,
        ),
        Log(
            _("Other bars of the batch"),
            [Reading(F_y, 0.1, (0.1, 5000))],
            _("One row for each bar of the same batch and diameter. This log may be left empty."),
            fewest=0,
            stepwise=False,
        ),
    ],
)


def simulate(chance: Chance) -> Test:
    usual, ratios, plateaus, ends = chance.pick(_GRADES)
    nominal, mean = chance.pick([10, 12, 14, 16]), usual * chance.factor(0.025)
    true_area = bar_area(nominal) * chance.factor(0.015)
    spread, modulus = chance.between(0.02, 0.045) * mean, STEEL_MODULUS * chance.factor(0.025)
    proof, gain, end = chance.normal(mean, spread), chance.between(*ratios), chance.between(*ends)
    plateau = chance.between(*plateaus) if plateaus else None

    def stress(plastic: float) -> float:
        if plateau is None:
            return proof * gain ** (math.log(plastic / 0.002) / math.log(end / 0.002))
        left = min((end - plastic) / (end - plateau), 1)
        return proof * (gain - (gain - 1) * left**2)

    # A hard steel leaves its straight line early, and has no plateau.
    points = [(proof * share / 10, 0.0) for share in range(9 if plateau else 7)]
    plastic = [1e-4, 6e-4, 0.0012, chance.between(0.0016, 0.0019), 0.0024, 0.0035, 0.006, 0.011]
    plastic += [0.011 + (end - 0.011) * share / 5 for share in range(1, 6)]
    points += [(stress(each), each) for each in plastic]
    points += [(0.96 * gain * proof, 1.15 * end), (0.82 * gain * proof, 1.25 * end)]
    machine, extensometer = chance.force_gauge(), chance.gauge(0.0004)
    piece = chance.between(380, 420)
    readings = {
        diameter: nominal,
        length: chance.normal(piece, 0.3),
        mass: true_area * piece * _DENSITY * 1e-9,
        gauge_length: _BASE,
        F: [machine(each * true_area / 1000) for each, _plastic in points],
        stretch: [extensometer((each / modulus + kept) * _BASE) for each, kept in points],
        F_y: [
            machine(chance.normal(mean, spread) * bar_area(nominal) / 1000) for _n in range(_BATCH)
        ],
    }
    return Test(readings, {E_s: modulus, f_y: proof, f_t: gain * proof, f_ym: mean})


_AREA = Formula(
    area, mass / (rho * length), why=_("Ribs defeat a calliper, so the area comes from the mass")
)
_STRESS, _STRAIN = Formula(sigma, F / area), Formula(eps, stretch / gauge_length)
_MODULUS = Formula(
    E_s,
    (F_B - F_A) * gauge_length / (area * (l_B - l_A)),
    slips=[Slip({gauge_length: length}, _("The strain is taken over the gauge length"))],
)
_PLASTIC = [
    Formula(strain, extension / gauge_length - load / (area * E_s))
    for strain, extension, load in ((p_C, l_C, F_C), (p_D, l_D, F_D))
]
_PROOF_LOAD = Formula(
    F_y,
    F_C + (F_D - F_C) * (offset - p_C) / (p_D - p_C),
    why=_("Interpolate between the two rows. On a plateau this gives the load at yield"),
)
_PROOF = Formula(
    f_y,
    F_y / area,
    slips=[Slip(E_s * offset, _("The offset is what remains; the elastic strain comes on top"))],
)
_DUCTILITY = [
    Formula(f_t, F_u / area),
    Formula(k_t, f_t / f_y, slips=[Slip(f_y / f_t, _("The tensile strength goes on top"))]),
]
_STRAIN_AT_PEAK = Formula(eps_u, l_u / gauge_length)
_CLASS_A_TO_C = ["B500A", "B500B", "B500C"]
_CODE = with_notations(TKP.including("strength"), size="Ø")


def _read_point(work: Worksheet, readings: Readings, row: int, *point: Quantity) -> None:
    steps.read_off(work, point[0], readings, F, row)
    steps.read_change(work, point[1], readings, stretch, row)


def process(work: Worksheet, readings: Readings) -> None:
    work.heading(_("Area and modulus"))
    work.state(rho, _DENSITY)
    work.compute(_AREA)
    peak, rows = steps.peak_row(readings, F), steps.loaded_rows(readings, F, stretch)
    top = readings.at(F, peak)
    low = steps.nearest_row(readings, F, 0.1 * top, [0, *rows])
    high = steps.nearest_row(readings, F, 0.5 * top, rows)
    between = _("from row {first} to row {last}").fill(first=low + 1, last=high + 1)
    work.choice(_("Find the modulus between 0.1·$F_u$ and 0.5·$F_u$"), between)
    _read_point(work, readings, low, F_A, l_A)
    _read_point(work, readings, high, F_B, l_B)
    work.compute(_MODULUS)
    steps.require_positive(work, E_s)
    work.heading(_("Strength and ductility"))
    work.state(offset, _OFFSET)
    before, after = _around_the_offset(work, readings, [row for row in rows if row >= high])
    _read_point(work, readings, before, F_C, l_C)
    _read_point(work, readings, after, F_D, l_D)
    work.write(*_PLASTIC, _PROOF_LOAD, _PROOF)
    steps.read_off(work, F_u, readings, F, peak)
    work.write(*_DUCTILITY)
    if peak in rows:
        steps.read_change(work, l_u, readings, stretch, peak)
        work.compute(_STRAIN_AT_PEAK)
        _ductility_class(work)
    if len(loads := tuple(readings.column(F_y))) > 1:
        work.chosen["loads"] = loads
        bars = sample.Sample(sample.strengths_from(work, loads, None, True, ()))
        work.note(_("The class of a batch goes by the nominal area of its bars."))
        sample.describe(work, bars, f_ym)
        fractiles.estimate(work, bars, fractiles.Symbols(f_ym, f_y_05), "course")
        classify(work, _CODE, f_y_05)


def _around_the_offset(work: Worksheet, readings: Readings, rows: list[int]) -> tuple[int, int]:
    known = {each: work[each] for each in (gauge_length, area, E_s)}
    for before, row in pairwise(rows):
        known |= {F_D: readings.at(F, row), l_D: readings.change(stretch, row)}
        if evaluate(_PLASTIC[1], known) >= _OFFSET:
            return before, row
    raise InputError(_("No row reaches a permanent strain of 0.2 %, so the bar has not yielded."))


def _ductility_class(work: Worksheet) -> None:
    met = "–"
    for name in _CLASS_A_TO_C:
        steel = _CODE.steels.named(name)
        assert steel is not None
        least = {each.name: value for each, value in steel.table.items()}
        if work[k_t] >= least["k"] and work[eps_u] / 100 >= least["eps_uk"]:
            met = name[-1]
    message = _("The highest ductility class whose least $k$ and $eps_uk$ this bar meets: {name}.")
    work.note(message.fill(name=met))


def evidence(readings: Readings, work: Derivation) -> list[Printable | Plot]:
    rows = {}
    for row in readings.rows_with(stretch):
        known = {F: readings.at(F, row), stretch: readings.change(stretch, row)}
        rows[row] = evaluate(_STRAIN, known, work), evaluate(_STRESS, known, work)
    reach = 1.05 * work["f_y"]
    line = [(_OFFSET, 0), (_OFFSET + 1000 * reach / work["E_s"], reach)]
    start = [point for point in rows.values() if point[0] <= 2 * line[1][0]]
    axes = heading(eps), heading(sigma)
    return [
        steps.processed_table([eps, sigma], rows),
        Plot(*axes, [Series(list(rows.values()))]),
        Plot(*axes, [Series(start, _("Test")), Series(line, _("Offset of 0.2 %"), "theory")]),
    ]


def rig(scene: Scene) -> Canvas:
    canvas, centre, top = Canvas(500, 380), 130, 92
    grown = min(scene.moved(stretch) / scene.readings[gauge_length], 0.3)
    gap = 12 * scene.is_over(F)
    bottom = top + 170 * (1 + grown) + gap
    middle = (top + bottom) / 2
    for side in (-1, 1):
        canvas.box(centre + side * 96, 14, 14, 352, FRAME)
    for level in (10, 350):
        canvas.box(centre, level, 226, 22, FRAME)
    canvas.box(centre, 32, 20, top - 62, FRAME)
    canvas.box(centre, bottom + 24, 20, max(326 - bottom, 0), FRAME)
    past_peak = scene.count(F) - 1 > steps.peak_row(scene.readings, F)
    for end, way in ((top, -1), (bottom, 1)):
        neck = middle + way * gap / 2
        canvas.add(Line([(centre, end), (centre, neck + way * 12)], GREY, 11))
        canvas.add(Line([(centre, neck + way * 12), (centre, neck)], GREY, 6 if past_peak else 11))
        canvas.box(centre, end - 15 + way * 15, 52, 30, PLATEN)
    if not scene.is_over(F):
        reach = 36 * (1 + grown)
        for clamp in (middle - reach + 14, middle + reach):
            canvas.box(centre + 26, clamp - 2, 42, 4, FRAME)
        turns = scene.latest(stretch)
        canvas.dial((centre + 44, middle - reach), (centre + 44, middle + reach), turns)
    canvas.panel((280, 70), [scene.display(F), scene.display(stretch)])
    canvas.write((280, 150), Text("Ø{size}").fill(size=scene.readings[diameter]))
    return canvas


LAB = Lab(
    title=_("A bar in tension"),
    aim=_(
        "Pull a bar of unknown steel until it breaks. Find its modulus, its yield and tensile "
        "strengths and its ductility, and then the class of its batch."
    ),
    journal=JOURNAL,
    simulate=simulate,
    assumptions=[
        _(
            "The steel is S240, S500 or S800. The first two have a yield plateau and then harden "
            "along a parabola; the third follows a power law. The ranges of their strength and "
            "ductility are assumed. Within a batch the yield strength scatters by 2 to 4.5 %."
        ),
        INSTRUMENTS_ASSUMED,
    ],
    hidden={E_s: 0.018, f_y: 0.0105, f_t: 0.0105, f_ym: 0.02},
    predicted=F_u,
    rig=rig,
    trace=lambda readings: steps.load_against(readings, stretch),
    process=process,
    results=[E_s, f_y, f_t, k_t, eps_u, f_ym, f_y_05, f_yk],
    evidence=evidence,
    discussion=[
        _("Has this steel a yield plateau? Which class is it, and would you use it to prestress?"),
        _("Why does the load fall before the bar breaks?"),
    ],
    code=_CODE,
)
