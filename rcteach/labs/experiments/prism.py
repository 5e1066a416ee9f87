"""A concrete prism loaded in steps with holds: its strength, moduli and Poisson's ratio."""

from itertools import pairwise
from statistics import fmean

import numpy as np

from rcteach.codes import quantities as q
from rcteach.codes.quantities import A_c, E_cm
from rcteach.derivation import Derivation, Formula, Quantity, Slip, Worksheet
from rcteach.derivation.printable import Printable
from rcteach.derivation.units import MPa, kN, mm, permille, ratio
from rcteach.errors import InputError
from rcteach.labs import processing as steps
from rcteach.labs.chance import Chance
from rcteach.labs.journal import Journal, Log, Reading, Readings, heading
from rcteach.labs.lab import Lab, Test
from rcteach.labs.materials import INSTRUMENTS_ASSUMED, Concrete, control_cylinders
from rcteach.labs.plots import Plot, Series
from rcteach.labs.quantities import F, F_u, minutes
from rcteach.labs.quantities import gauge_length as base
from rcteach.labs.quantities import side_a as a
from rcteach.labs.quantities import side_b as b
from rcteach.labs.rig import CONCRETE, Canvas, Scene
from rcteach.materials.curves import E_0, E_sec
from rcteach.structures.common.evaluation import evaluate
from rcteach.text import _, listed

f_cube = Quantity("f_cube", MPa, _("Strength of the control cubes"))
t = Quantity("t", minutes, _("Time under this load"))
DIALS = [Quantity(f"u_{n}", mm, _("Dial on face {number}").fill(number=n)) for n in (1, 2, 3, 4)]
eps_t = Quantity("eps_t", permille, _("Lateral strain"))

f_cm = q.f_cm.reworded(_("Prism strength"))
r_t = Quantity("r_t", ratio, _("Test over theory, for the secant modulus"))
k_prism = Quantity("k_prism", ratio, _("Prism strength over cube strength"))
F_1 = Quantity("F_1", kN, _("Load for the modulus"))
MOVED = [
    Quantity(f"Delta_u_{n}", mm, _("Shortening of face {number}").fill(number=n))
    for n in (1, 2, 3, 4)
]
held = Quantity("Delta_u_hold", mm, _("Mean shortening during the holds so far"))
sigma = Quantity("sigma_c", MPa, _("Stress in the concrete"))
eps = Quantity("eps_c", permille, _("Whole strain"))
eps_el = Quantity("eps_el", permille, _("Instant strain"))
nu = Quantity("nu", ratio, _("Poisson's ratio"))

_HOLD, _BASE, _SIDE = 5, 200, 150
_SERVICE_SHARE = 0.4

JOURNAL = Journal(
    specimen=[
        Reading(a, 0.5, (40, 400)),
        Reading(b, 0.5, (40, 400)),
        Reading(base, 1, (20, 1000)),
        Reading(f_cube, 0.1, (5, 160)),
    ],
    logs=[
        Log(
            _("Loading"),
            [
                Reading(F, 1, (0, 20_000)),
                Reading(t, 1, (0, 600), optional=True),
                *(Reading(dial, 0.001, (-50, 50), optional=True) for dial in DIALS),
                Reading(eps_t, 0.002, (-20, 20), optional=True),
            ],
            _(
                "Begin with a row before loading. Write two rows for each step: on reaching the "
                "load, with t = 0, and at the end of the hold. The dials rise as the prism "
                "shortens, and the lateral strain as it widens. End with the failure load alone."
            ),
        )
    ],
)


def simulate(chance: Chance) -> Test:
    concrete = Concrete.cast(chance, chance.between(24, 46))
    sides = [chance.normal(_SIDE, 0.7) for _side in range(2)]
    area, poisson = sides[0] * sides[1] / 1000, chance.between(0.16, 0.23)
    cubes = control_cylinders(chance, concrete.strength / chance.between(0.74, 0.84))
    strains = np.linspace(0, concrete.law.uniform, 400)
    stresses = concrete.law.at(strains)
    initial = float(concrete.law.at(np.array([1e-9]))[0]) / 1e-9
    # A load a little off centre shortens opposite faces unequally.
    tilts = [chance.normal(0, 0.05) for _axis in range(2)]
    shares = [1 + tilts[0], 1 + tilts[1], 1 - tilts[0], 1 - tilts[1]]
    scale, lateral = chance.force_gauge()(1), chance.gauge(0.001)
    dials = [chance.dial(0.0005, 1) for _dial in DIALS]
    rows: list[list[float | None]] = []

    def read(load: float, time: float, strain: float) -> None:
        # Cracks along the load open above about half the strength, and the prism swells.
        swelling = max(load / area / concrete.strength - 0.55, 0) ** 2 * 2.2
        shown = [dial(share * strain * _BASE) for dial, share in zip(dials, shares, strict=True)]
        rows.append([set_to, time, *shown, lateral((poisson + swelling) * strain * 1000)])

    step = 5 * round(0.08 * cubes * area / 5)  # a tenth of the expected failure load
    set_to, strain, secants = 0.0, 0.0, {}
    read(0, 0, 0)
    while (stress := (set_to + step) / scale / area) < 0.88 * concrete.strength:
        set_to += step
        read(stress * area, 0, strain + step / scale / area / initial)
        strain = float(np.interp(stress, stresses, strains))
        read(stress * area, _HOLD, strain)
        secants[set_to] = stress / strain
    failure = round(concrete.strength * area * scale * chance.normal(1, 0.001))
    rows.append([failure, *[None] * 6])
    service = min(reversed(secants), key=lambda load: abs(load - _SERVICE_SHARE * failure))
    columns = dict(zip([F, t, *DIALS, eps_t], zip(*rows, strict=True), strict=True))
    specimen = {a: sides[0], b: sides[1], base: _BASE, f_cube: cubes}
    truth = {f_cm: concrete.strength, E_sec: secants[service], E_0: initial, nu: poisson}
    return Test(specimen | columns, truth)


_AREA = Formula(A_c, a * b)
_STRENGTH = Formula(f_cm, F_u / A_c)
_STRESS = Formula(sigma, F_1 / A_c, slips=[Slip({F_1: F_u}, _("That is the failure load"))])
_STRAIN = Formula(
    eps,
    sum(MOVED) / (4 * base),
    why=_("The mean of four faces cancels any bending"),
    slips=[Slip(sum(MOVED) / base, _("Take the mean of the four faces, not their sum"))],
)
_MODULI = [
    Formula(
        eps_el,
        eps - held / base,
        why=_("Take away what came during the holds"),
        slips=[Slip(eps + held / base, _("The instant strain is less than the whole strain"))],
    ),
    Formula(
        E_sec,
        sigma / eps,
        slips=[Slip({eps: eps_el}, _("The secant modulus takes the whole strain"))],
    ),
    Formula(
        E_0,
        sigma / eps_el,
        slips=[Slip({eps_el: eps}, _("The initial modulus takes the instant strain only"))],
    ),
]
_POISSON = Formula(
    nu, eps_t / eps, slips=[Slip(eps / eps_t, _("Divide the lateral strain by the axial one"))]
)
_PRISM_RATIO = Formula(k_prism, f_cm / f_cube)
_COMPARISON = Formula(r_t, E_sec / E_cm)


def _shortening(readings: Readings, row: int) -> float:
    return fmean(readings.change(dial, row) for dial in DIALS)


def _during_holds(readings: Readings, last: int) -> float:
    """A hold lies between two rows whose time goes up."""
    rows = [row for row in readings.rows_with(t, *DIALS) if 0 < row <= last]
    return sum(
        _shortening(readings, end) - _shortening(readings, start)
        for start, end in pairwise(rows)
        if readings.at(t, end) > readings.at(t, start)
    )


def process(work: Worksheet, readings: Readings) -> None:
    work.heading(_("Strength"))
    failure = steps.read_off(work, F_u, readings, F, steps.peak_row(readings, F))
    work.write(_AREA, _STRENGTH, _PRISM_RATIO)
    work.heading(_("Moduli"))
    rows = steps.loaded_rows(readings, F, *DIALS)
    ends = [row for row in rows if readings.at(t, row)] or rows
    row = steps.nearest_row(readings, F, _SERVICE_SHARE * failure, ends)
    work.choice(_("Find the moduli at the load nearest to 0.4·$F_u$"), steps.in_row(row))
    if readings.at(F, 0) > 0.1 * readings.at(F, row):
        raise InputError(_("The first row must be taken at no load."))
    steps.read_change(work, F_1, readings, F, row)
    for moved, dial in zip(MOVED, DIALS, strict=True):
        steps.read_change(work, moved, readings, dial, row)
    work.write(_STRESS, _STRAIN)
    steps.require_positive(work, eps)
    work.state(held, round(_during_holds(readings, row), 9))
    work.write(*_MODULI)
    if {0, row} <= set(readings.rows_with(eps_t)):
        steps.read_change(work, eps_t, readings, eps_t, row)
        work.compute(_POISSON)
    work.write(_("Comparison with the code"), _COMPARISON)


def _curve(readings: Readings) -> dict[int, tuple[float, float]]:
    """Strain and stress by row."""
    known = {a: readings[a], b: readings[b], base: readings[base]}
    known[A_c] = evaluate(_AREA, known)
    points = {}
    for row in readings.rows_with(*DIALS):
        known |= {each: readings.change(u, row) for each, u in zip(MOVED, DIALS, strict=True)}
        known[F_1] = readings.at(F, row)
        points[row] = evaluate(_STRAIN, known), evaluate(_STRESS, known)
    return points


def trace(readings: Readings) -> Plot:
    points = [
        (_shortening(readings, row), readings.at(F, row)) for row in readings.rows_with(*DIALS)
    ]
    return Plot(_("Mean shortening, mm"), heading(F), [Series(points)])


def evidence(readings: Readings, work: Derivation) -> list[Printable | Plot]:
    curve, top = _curve(readings), 0.9 * work["f_cm"]
    rows = {
        row: [stress, strain, 1000 * stress / strain if row and strain > 0 else None]
        for row, (strain, stress) in curve.items()
    }
    lines = [
        Series([(0, 0), (1000 * top / work[modulus.name], top)], label, "theory")
        for modulus, label in (
            (E_0, _("Initial modulus $E_0$")),
            (E_sec, _("Secant modulus $E_sec$")),
        )
    ]
    series = [Series(list(curve.values()), _("Test")), *lines]
    return [
        steps.processed_table([sigma, eps, E_sec], rows),
        Plot(heading(eps), heading(sigma), series),
    ]


def rig(scene: Scene) -> Canvas:
    canvas, centre, top, height, side = Canvas(500, 380), 150, 66, 256, 64
    canvas.press(centre, top, top + height, 112)
    canvas.box(centre, top, side, height, CONCRETE)
    middle, reach = top + height / 2, height / 6
    for offset, dial in ((-1, DIALS[0]), (0, DIALS[1]), (1, DIALS[2])):
        x = centre + offset * (side / 2 + 20)
        if not scene.is_over(F):
            canvas.dial((x, middle - reach), (x, middle + reach), scene.latest(dial) / 0.2)
            for level in (middle - reach + 14, middle + reach) if offset else ():
                canvas.box(x - offset * 10, level - 2, 20, 4, CONCRETE)
    canvas.strain_gauge((centre - 16, middle + reach + 18), (centre + 16, middle + reach + 18))
    share = scene.latest(F) / scene.readings.greatest(F)
    for place, start in ((-20, 0.7), (18, 0.78), (-6, 0.84), (8, 0.95)):
        if share > start:
            grown = min(3.2 * (share - start) + 0.2, 0.9) * height / 2
            ends = (centre + place, middle - grown), (centre + place, middle + grown)
            canvas.crack(*ends, 2 if scene.is_over(F) else 1)
    if scene.is_over(F):
        canvas.crack((centre - side / 2, top + 50), (centre + side / 2, top + 200), 4)
    canvas.panel((310, 70), [scene.display(each) for each in (F, t, *DIALS, eps_t)])
    sizes = listed((scene.readings[a], scene.readings[b]), " × ")
    canvas.write((310, 310), mm.after(sizes))
    return canvas


LAB = Lab(
    title=_("A prism and its modulus"),
    aim=_(
        "Load a concrete prism in steps, and hold each step. Find its strength, its initial and "
        "secant moduli and Poisson's ratio."
    ),
    journal=JOURNAL,
    simulate=simulate,
    assumptions=[
        _(
            "At the end of each hold the prism is on the nonlinear curve of EN 1992-1-1, with a "
            "modulus that scatters by 5 % about the code's. While the load rises, it is elastic. "
            "The prism has 0.74 to 0.84 of the cubes' strength, and is loaded a little off centre."
        ),
        INSTRUMENTS_ASSUMED,
    ],
    hidden={f_cm: 0.011, E_sec: 0.015, E_0: 0.023, nu: 0.039},
    predicted=F_u,
    rig=rig,
    trace=trace,
    process=process,
    results=[f_cm, k_prism, E_sec, E_0, nu, r_t],
    evidence=evidence,
    discussion=[
        _("Why is the prism weaker than a cube of the same concrete?"),
        _("How does the strain gained in a hold change as the load rises, and why?"),
    ],
)
