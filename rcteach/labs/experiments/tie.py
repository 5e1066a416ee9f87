"""A concrete prism pulled by its one bar: how cracks form, space themselves and open."""

import math
from collections.abc import Sequence
from itertools import pairwise
from statistics import fmean

from rcteach.codes import quantities as q
from rcteach.codes.bars import ONE_BAR, bar_area
from rcteach.codes.contracts.cracking import N, N_cr, alpha_e, cover, s_r, sigma_s, w_k, zeta
from rcteach.codes.quantities import A_s, E_s, b, h
from rcteach.codes.tkp.cracking import w_m
from rcteach.derivation import Derivation, Formula, Quantity, Slip, Worksheet
from rcteach.derivation.printable import Printable
from rcteach.derivation.units import MPa, mm, permille, ratio
from rcteach.drawing.shapes import BLUE, GREY, INK, VERMILION, Dimension, Line
from rcteach.errors import InputError, require_less
from rcteach.labs import materials
from rcteach.labs import processing as steps
from rcteach.labs import quantities as shared
from rcteach.labs.chance import Chance
from rcteach.labs.journal import Journal, Log, Reading, Readings, heading
from rcteach.labs.lab import Lab, Test, code_for_tests
from rcteach.labs.plots import Plot, Series
from rcteach.labs.quantities import F, F_cr, f_ct, w
from rcteach.labs.rig import CONCRETE, PLATEN, Canvas, Scene
from rcteach.members import cracking
from rcteach.structures.common.evaluation import evaluate
from rcteach.text import _

diameter = q.diameter.reworded(_("Bar diameter"))
length = Quantity("L", mm, _("Length of the concrete"))
stretch = Quantity("Delta_L", mm, _("Extension of the bar over that length"))
cracks = Quantity("n", ratio, _("Number of cracks"))
place = Quantity("x", mm, _("Distance of a crack from the left end"))
width = Quantity("w_i", mm, _("Width of that crack"))

r_t = Quantity("r_t", ratio, _("Test over theory, for the mean width"))
s_test = Quantity("s_test", mm, _("Mean crack spacing in the test"))
tau = Quantity("tau", MPa, _("Mean bond stress that this spacing implies"))
w_test = Quantity("w_test", mm, _("Mean crack width in the test"))
w_top = Quantity("w_top", mm, w.meaning, "w_max")
beta_test = Quantity("beta_test", ratio, _("Widest crack over the mean width"))
eps_m = Quantity("eps_m", permille, _("Mean strain of the bar"))
eps_bare = Quantity("eps_bare", permille, _("Strain of a bare bar"), "eps_s")
psi = Quantity("psi", ratio, _("Mean strain as a share of the bare bar's"))

# Cracks that fall at random, no nearer than a transfer length, end up this much further apart.
_SPACING_OVER_TRANSFER = 4 / 3
_LAST_CRACK = 1.35  # times the force at the first
_CODE = code_for_tests("cracking", s_r="s_rm", eps_sm="eps_sm")

JOURNAL = Journal(
    specimen=[
        shared.WIDTH,
        shared.HEIGHT,
        Reading(length, 1, (200, 10_000)),
        Reading(diameter, 1, (4, 60)),
        shared.CONCRETE_STRENGTH,
        shared.YIELD_STRENGTH,
    ],
    logs=[
        Log(
            _("Loading"),
            [
                Reading(F, 0.1, (0, 5000)),
                Reading(stretch, 0.005, (-50, 500), optional=True),
                Reading(cracks, 1, (0, 200), optional=True),
                shared.CRACK_WIDTH,
            ],
            _(
                "Begin with a row before loading, and add one when the first crack appears. Stop "
                "before the bar yields, and hold that load while you survey the cracks."
            ),
        ),
        Log(
            _("Cracks under the greatest load"),
            [Reading(place, 5, (0, 10_000)), Reading(width, 0.01, (0.001, 50))],
            _("One row for each crack that crosses the section, in the order of their appearance."),
            fewest=1,
            stepwise=False,
        ),
    ],
)


def _by_the_course(force: float, known: dict[str, float], method: str | None) -> Derivation:
    area, size = bar_area(known["diameter"]), known["diameter"]
    return cracking.tie(
        N=force, b=known["b"], h=known["h"], A_s=area, diameter=size,
        cover=(min(known["b"], known["h"]) - size) / 2, concrete=known["f_ck"],
        steel=known["f_yk"], long_term=False, method=method,
    )  # fmt: skip


def _random_cracks(chance: Chance, whole: float, transfer: float) -> list[float]:
    """In their order. None comes within a transfer length of another, or of an end."""
    found: list[float] = []
    while True:
        gaps = pairwise(sorted([0, *found, whole]))
        free = [(left + transfer, right - left - 2 * transfer) for left, right in gaps]
        free = [(start, room) for start, room in free if room > 0]
        if not free:
            return found
        along = chance.between(0, sum(room for _start, room in free))
        for start, room in free:
            if 0 <= along < room:
                found.append(start + along)
            along -= room


def simulate(chance: Chance) -> Test:
    sides, size, whole = [chance.normal(100, 1) for _side in "bh"], chance.pick([14, 16, 18]), 1500
    concrete = materials.Concrete.cast(chance, chance.between(24, 36))
    f_y = chance.ratio(materials.GRADE_500)
    area, bar = sides[0] * sides[1], bar_area(size)
    steel, cover_stiffness = materials.STEEL_MODULUS * bar, concrete.modulus * area
    last = 5000 * round(0.7 * f_y * bar / 5000)
    known = {"b": sides[0], "h": sides[1], "diameter": size, "f_yk": f_y}
    spacing = _by_the_course(last / 1000, known | {"f_ck": concrete.strength - 8}, "snb")["s_r"]
    transfer = spacing * chance.factor(0.12) / _SPACING_OVER_TRANSFER
    bond = concrete.tensile_strength * area / transfer  # N for each mm of the bar
    first = concrete.tensile_strength * area * (1 + steel / cover_stiffness)
    places = _random_cracks(chance, whole, transfer)
    forces = [first * _LAST_CRACK ** (n / len(places)) for n in range(len(places))]

    def half_piece(force: float, half: float) -> tuple[float, float]:
        """The bar's extension, and its slip, from a crack to the middle of a piece."""
        shared_strain = force / (steel + cover_stiffness)
        slipping = min(half, shared_strain * cover_stiffness / bond)
        passed = bond * slipping**2 / 2
        extension = (force * slipping - passed) / steel
        return extension + shared_strain * (half - slipping), extension - passed / cover_stiffness

    def state(force: float) -> tuple[float, dict[float, float]]:
        opened = sorted(x for x, needed in zip(places, forces, strict=True) if force >= needed)
        halves = [half_piece(force, (y - x) / 2) for x, y in pairwise([0, *opened, whole])]
        widths = (left[1] + right[1] for left, right in pairwise(halves))
        return 2 * sum(each[0] for each in halves), dict(zip(opened, widths, strict=True))

    scale, dial = chance.force_gauge()(1), chance.dial(0.002, 1)
    later = [each / scale for each in range(10_000, last, 10_000) if each > 1.45 * first]
    loads = [first * share for share in (0, 0.4, 0.8, 1, 1.12, 1.24, 1.36)] + [*later, last / scale]
    rough = {x: chance.factor(0.15) for x in places}  # a crack is not equally wide all round
    rows = []
    for load in loads:
        extension, widths = state(load)
        widths = {x: each * rough[x] for x, each in widths.items()}
        shown = load * scale * (chance.normal(1, 0.01) if load == first else 1) / 1000
        rows.append([shown, dial(extension), len(widths), max(widths.values(), default=0)])
    readings = {b: sides[0], h: sides[1], length: whole, diameter: size}
    readings[q.f_cm] = materials.control_cylinders(chance, concrete.strength)
    readings[q.f_yk] = materials.control_bars(chance, f_y)
    columns = dict(zip([F, stretch, cracks, w], zip(*rows, strict=True), strict=True))
    survey = {place: places, width: [widths[x] for x in places]}
    truth = {f_ct: concrete.tensile_strength, tau: bond / (math.pi * size)}
    truth[w_test] = fmean(state(loads[-1])[1].values())
    return Test(readings | columns | survey, truth)


_SECTION = [Formula(A_s, ONE_BAR), Formula(cover, (h - diameter) / 2)]
_STRENGTH = Formula(
    f_ct,
    F_cr / (b * h + alpha_e * A_s),
    why=_("Before the first crack the bar stretches with the concrete, and shares the load"),
    slips=[Slip({alpha_e: 0}, _("The bar carries a part of the load"))],
)
_SPACING = Formula(
    s_test,
    length / (cracks + 1),
    why=_("The ends act as cracks, so there is one piece more than there are cracks"),
    slips=[Slip(length / cracks, _("There is one piece more than there are cracks"))],
)
_BOND = Formula(
    tau,
    _SPACING_OVER_TRANSFER * f_ct * b * h * diameter / (4 * A_s * s_test),
    why=_("Bond cracks the concrete over a transfer length, which is 3/4 of the mean spacing"),
)
_WIDEST = Formula(beta_test, w_top / w_test)
_STRAINS = [
    Formula(eps_m, stretch / length),
    Formula(eps_bare, N / (E_s * A_s)),
    Formula(psi, eps_m / eps_bare),
]
_COMPARISON = Formula(r_t, w_test / w_m)


def process(work: Worksheet, readings: Readings) -> None:
    require_less("diameter", work[diameter], "h", min(work[b], work[h]))
    if readings.greatest(place) > work[length]:
        raise InputError(_("A crack's distance x is more than the length L."))
    work.write(_("The first crack"), *_SECTION, steps.CLASS_STRENGTH, alpha_e)
    steps.read_off(work, F_cr, readings, F, steps.first_row_above_zero(readings, cracks))
    work.compute(_STRENGTH)
    work.heading(_("Under the greatest load"))
    row = steps.loaded_rows(readings, F, stretch)[-1]
    steps.read_off(work, N, readings, F, row)
    steps.read_change(work, stretch, readings, stretch, row)
    steps.require_positive(work, stretch)
    work.write(*_STRAINS)
    widths: Sequence[float] = readings.column(width)
    work.state(cracks, len(widths))
    work.state(w_test, fmean(widths))
    work.state(w_top, max(widths))
    work.write(_WIDEST, _SPACING, _BOND)
    work.heading(_("Theory, with the measured strengths"))
    work.chosen |= {"steel": _CODE.steels.named("S500"), "long_term": False}
    _CODE.switch_to("snb", "method", work)
    work.need(N_cr, s_r)
    if work[N] > work[N_cr]:
        work.need(sigma_s, zeta, w_k)
        work.compute(_COMPARISON)


def evidence(readings: Readings, work: Derivation) -> list[Printable | Plot]:
    known = {name: work[name] for name in ("b", "h", "diameter", "f_ck", "f_yk")}
    points = [
        (evaluate(_STRAINS[0], {stretch: extension}, work), load)
        for extension, load in steps.load_curve(readings, stretch, F)
    ]
    bare = Series([(0, 0), (work["eps_bare"], work["N"])], _("Bare bar"), "theory")
    seen = [(readings.at(F, row), readings.at(w, row)) for row in readings.rows_with(w)]
    series = [Series(seen, w.meaning)]
    start = max(work["F_cr"], 1.01 * work["N_cr"])
    loads = [start + (work["N"] - start) * share / 8 for share in range(9)]
    for method, label in (
        ("snb", _("$w_k$ by SNB 5.03.01")),
        (None, _("$w_k$ by EN 1992-1-1")),
    ):
        line = [(load, _by_the_course(load, known, method)["w_k"]) for load in loads]
        series.append(Series(line, label, "theory"))
    return [
        Plot(heading(eps_m), heading(F), [Series(points, _("Test")), bare]),
        Plot(heading(F), heading(w), series),
    ]


def rig(scene: Scene) -> Canvas:
    readings, canvas = scene.readings, Canvas(940, 220)
    scale = min(680 / readings[length], 70 / readings[h])
    long, deep, axis = readings[length] * scale, readings[h] * scale, 124
    left, right = 470 - long / 2, 470 + long / 2
    canvas.box(470, axis - deep / 2, long, deep, CONCRETE)
    canvas.add(Line([(left - 60, axis), (right + 60, axis)], VERMILION, 5))
    for end, way in ((left, -1), (right, 1)):
        canvas.box(end + way * 52, axis - 16, 36, 32, PLATEN)
        canvas.force((end + way * 70, axis), (end + way * 118, axis))
        canvas.add(Line([(end + way * 6, axis), (end + way * 6, 66)], GREY, 2))
    canvas.dial((right - 16, 66), (left - 6, 66), scene.latest(stretch))
    canvas.add(Line([(right - 3, 66), (right + 6, 66)], GREY, 2))
    opened = len(readings.column(place)) if scene.is_over(F) else int(scene.latest(cracks))
    growth = scene.latest(F) / readings.greatest(F)
    for x, each in list(zip(readings.column(place), readings.column(width), strict=True))[:opened]:
        top, bottom = ((left + x * scale, axis + way * deep / 2) for way in (-1, 1))
        canvas.crack(top, bottom, min(1 + 9 * each * growth, 5))
    under = axis + deep / 2
    canvas.add(Dimension((left, under), (right, under), mm.after(readings[length]), 24, GREY))
    for x, each in zip((40, 260, 520, 700), (F, stretch, cracks, w), strict=True):
        canvas.write((x, 24), scene.display(each), colour=BLUE if each is F else INK)
    return canvas


LAB = Lab(
    title=_("Cracks in a tie"),
    aim=_(
        "Pull a bar that is cast in a concrete prism. Watch the cracks form, measure their spacing "
        "and width, and see how much the concrete between them still carries."
    ),
    journal=JOURNAL,
    simulate=simulate,
    assumptions=[
        _(
            "The bond stress is constant wherever the bar slips. Cracks fall at random, but no "
            "nearer than a transfer length, and the last forms at 1.35 times the load of the "
            "first. The bond is set so that their mean spacing is that of SNB 5.03.01, with an "
            "assumed scatter of 12 %. A width is the slip on both sides, read with a scatter of "
            "15 %. Shrinkage is left out."
        ),
        materials.MATERIALS_ASSUMED,
        materials.INSTRUMENTS_ASSUMED,
    ],
    hidden={f_ct: 0.026, tau: 0.165, w_test: 0.11},
    predicted=F_cr,
    rig=rig,
    trace=lambda readings: steps.load_against(readings, stretch),
    process=process,
    results=[F_cr, N_cr, f_ct, s_test, s_r, w_test, w_m, w_top, w_k, psi, r_t],
    evidence=evidence,
    discussion=[
        _("Why do new cracks stop forming, although the load goes on rising?"),
        _("The cracked tie is stiffer than a bare bar. Why, and how much?"),
    ],
    code=_CODE,
)
