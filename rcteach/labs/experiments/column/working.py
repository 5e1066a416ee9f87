"""From the readings to the results, and their comparison with theory."""

from functools import lru_cache
from statistics import linear_regression

import numpy as np

from rcteach.codes import quantities as q
from rcteach.codes.contracts import columns as c
from rcteach.derivation import Check, Formula, Slip, Worksheet
from rcteach.drawing.shapes import Point
from rcteach.labs import processing as steps
from rcteach.labs.experiments.column.readings import (
    JOURNAL,
    N_R,
    N_S,
    EI_test,
    M,
    N,
    a,
    e_0,
    eps_1,
    eps_2,
    eps_s,
    eta_test,
    kappa,
    u,
)
from rcteach.labs.journal import Readings
from rcteach.labs.lab import code_for_tests
from rcteach.labs.quantities import F, F_u, r_t
from rcteach.materials.curves import YIELD_STRAIN, eps_y
from rcteach.members.columns import inputs, member
from rcteach.sections.section import Section
from rcteach.text import _

# Between the 8 of a constant curvature and the π² of a sine wave.
SHAPE_FACTOR = 9
CODE = code_for_tests("columns", N_Ed="N", f_cd="f_c", f_yd="f_y", E_cd="E_c")
_STRAIGHT_PART = (0.25, 0.85)  # shares of the greatest load, for Southwell's line

MOMENT = Formula(
    M,
    N * (e_0 + a),
    slips=[Slip({a: 0}, _("The deflection adds to the eccentricity"))],
)
MEASURED = [
    MOMENT,
    Formula(eta_test, (e_0 + a) / e_0, slips=[Slip(a / e_0, _("That is only the added part"))]),
    Formula(
        kappa,
        (eps_1 - eps_2) / q.h,
        slips=[Slip({q.h: q.d}, _("The gauges are $h$ apart, not $d$"))],
    ),
]
_STIFFNESS, _BAR_STRAIN = Formula(EI_test, M / kappa), Formula(eps_s, kappa * q.d - eps_1)
_LARGE = Check(
    "large_eccentricity",
    eps_s >= eps_y,
    why=_("Had the far bars yielded?"),
    yes=_("They had: this is the case of large eccentricity"),
    no=_("They had not: the concrete or the loss of stability decided"),
)
_COMPARISON = Formula(r_t, F_u / N_R)


def southwell_points(readings: Readings) -> list[Point]:
    low, high = (share * readings.greatest(F) for share in _STRAIGHT_PART)
    rows = [row for row in steps.loaded_rows(readings, F, u) if low <= readings.at(F, row) <= high]
    return [
        (readings.change(u, row) / readings.at(F, row), readings.change(u, row)) for row in rows
    ]


def _describe(work: Worksheet) -> None:
    """The member for the method of nominal stiffness, with nothing factored."""
    work.compute(steps.CLASS_STRENGTH)
    for design, measured in ((q.f_cd, q.f_cm), (q.f_yd, q.f_yk), (q.E_cd, q.E_cm)):
        work.offer(design, work[measured])
    work.state(c.phi_ef, 0, label=_("a short test"))
    member.describe(work, *member.EQUAL_FACES, *member.RECTANGLE)


@lru_cache(maxsize=64)
def theory_curves(specimen: tuple[float, ...]) -> tuple[list[Point], list[Point]]:
    """As (M, N): the section's diagram, and the path by nominal stiffness until it meets it."""
    sheet = Worksheet(CODE, {})
    for each, value in zip(JOURNAL.specimen, specimen, strict=True):
        sheet.state(each.quantity, value)
    _describe(sheet)
    bars = [(sheet[q.A_s], sheet[depth]) for depth in (q.d_2, q.d)]
    diagram = Section(
        b=sheet[q.b], h=sheet[q.h], bars=bars, concrete=sheet[q.f_ck], steel=sheet[q.f_yk]
    ).interaction(mean=True)
    side = sorted((n, m) for n, m in zip(diagram.N, diagram.M, strict=True) if m >= 0)
    forces, moments = np.array(side).T

    def moment(force: float) -> float:
        draft = sheet.draft()
        draft.state(N, force)
        return force * draft[e_0] * draft[c.magnifier] / 1000 if member.magnify(draft) else np.inf

    low, high = 0.0, float(forces[-1])
    for _halving in range(16):
        trial = (low + high) / 2
        low, high = (
            (trial, high) if moment(trial) < np.interp(trial, forces, moments) else (low, trial)
        )
    loads = [low * share / 12 for share in range(1, 13)]
    outline = [(float(m), float(n)) for n, m in side if n > 0]
    return [(float(np.interp(0, forces, moments)), 0), *outline], [
        (0, 0),
        *((moment(load), load) for load in loads),
    ]


def specimen_of(readings: Readings) -> tuple[float, ...]:
    return tuple(readings[each.quantity] for each in JOURNAL.specimen)


def process(work: Worksheet, readings: Readings) -> None:
    inputs.check_layers(work)
    work.heading(_("The column in the test"))
    steps.read_off(work, F_u, readings, F, steps.peak_row(readings, F))
    row = steps.loaded_rows(readings, F, u, eps_1, eps_2)[-1]
    work.choice(_("Process the last row that has every reading"), steps.in_row(row))
    steps.read_off(work, N, readings, F, row)
    for step, column in ((a, u), (eps_1, eps_1), (eps_2, eps_2)):
        steps.read_change(work, step, readings, column, row)
    work.write(*MEASURED)
    for quantity in (a, kappa):
        steps.require_positive(work, quantity)
    work.write(_STIFFNESS, _BAR_STRAIN, YIELD_STRAIN)
    work.decide(_LARGE)
    points = southwell_points(readings)
    if len({x for x, _y in points}) > 2:
        slope = linear_regression(*zip(*points, strict=True)).slope
        if slope > 0:
            work.state(N_S, slope, label=_("by least squares"))
    work.heading(_("Theory, with the measured strengths"))
    _describe(work)
    member.magnify(work)
    work.heading(_("Test against theory"))
    work.state(N_R, theory_curves(specimen_of(readings))[1][-1][1], label=_("by iteration"))
    work.compute(_COMPARISON)
