"""The portal RP28, on its published readings: one measured force gives all its moments."""

from functools import lru_cache
from statistics import fmean, stdev
from typing import Any

from rcteach.codes import quantities as q
from rcteach.codes.quantities import A_s, b, h
from rcteach.derivation import Derivation, Formula, Min, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.printable import Printable
from rcteach.derivation.units import MPa, kN, kNm, mm, ratio
from rcteach.drawing.shapes import GREY, INK, VERMILION, Area, Dimension, Line, Marker
from rcteach.errors import InputError, require_less
from rcteach.labs import processing as steps
from rcteach.labs import quantities as shared
from rcteach.labs.chance import Chance
from rcteach.labs.journal import Journal, Log, Reading, Readings, heading
from rcteach.labs.lab import Lab, Test
from rcteach.labs.plots import Plot, Series
from rcteach.labs.quantities import F_u, r_t
from rcteach.labs.report import note
from rcteach.labs.rig import CONCRETE, FRAME, PLATEN, Canvas, Scene
from rcteach.materials.strength.fractiles import student_t, t_P
from rcteach.sections.section import Section
from rcteach.structures.common.evaluation import evaluate
from rcteach.structures.frames import Frame, PointLoad, Polyline
from rcteach.text import _

span = Quantity("l", mm, _("Span between the axes of the columns"))
rise = Quantity("z", mm, _("Height of the beam's axis above the tie"))
arm = Quantity("a", mm, _("Distance from a column's axis to the nearer load"))
h_c = Quantity("h_c", mm, _("Depth of a column's section"))
c = Quantity("c", mm, _("Distance from a face to the centre of its bars"))
f_c = Quantity("f_c", MPa, _("Prism strength of the concrete"))
F = Quantity("F", kN, _("Each of the two loads"))
H = Quantity("H", kN, _("Thrust, measured in the tie"))
M_t = Quantity("M_t", kNm, _("Moment at the joint by someone's cracked analysis, if there is one"))

M_sup = Quantity("M_sup", kNm, _("Moment at the joint, in the test"))
M_sp = Quantity("M_sp", kNm, _("Moment in the span, in the test"))
k = Quantity("k", ratio, _("Ratio of the beam's stiffness to a column's, each over its length"))
M_el = Quantity("M_el", kNm, _("Moment at the joint of an uncracked frame"))
r_el = Quantity("r_el", ratio, _("Test over the uncracked frame, at the joint"))
x_u = Quantity("x_u", mm, _("Depth of the stress block when the bars yield"))
M_u_sp = Quantity("M_u_sp", kNm, _("Moment of a hinge in the span"))
M_u_sup = Quantity("M_u_sup", kNm, _("Moment of a hinge at the joint, in its weaker member"))
F_m = Quantity("F_m", kN, _("Each load when the mechanism forms"))
n = Quantity("n", ratio, _("Number of load steps that are compared"))
r_m = Quantity("r_m", ratio, _("Mean of test over cracked analysis, at the joint"))
s_r = Quantity("s_r", ratio, _("Standard deviation of that ratio"))
Delta_r = Quantity("Delta_r", ratio, _("Half-width of the 95 % interval for the mean"))

JOURNAL = Journal(
    specimen=[
        Reading(span, 1, (500, 20_000)),
        Reading(rise, 1, (300, 10_000)),
        Reading(arm, 1, (100, 10_000)),
        shared.WIDTH,
        shared.HEIGHT,
        Reading(h_c, 1, (30, 2000)),
        shared.STEEL_AREA,
        Reading(c, 1, (5, 100)),
        Reading(f_c, 0.1, (10, 90)),
        shared.YIELD_STRENGTH,
    ],
    logs=[
        Log(
            _("Loading"),
            [
                Reading(F, 0.1, (0, 5000)),
                Reading(H, 0.01, (0, 5000)),
                Reading(M_t, 0.01, (0, 10_000), optional=True),
            ],
            _(
                "Begin with a row before loading. The same bars, $A_s$, lie at the bottom of the "
                "beam, and round the outside of each joint."
            ),
        )
    ],
)
_SPECIMEN = {
    span: 1500, rise: 1125, arm: 500, b: 120, h: 170, h_c: 135, A_s: 307.9, c: 20, f_c: 36.2,
    q.f_yk: 338,
}  # fmt: skip
_PUBLISHED = {
    F: range(0, 60, 5),
    H: [0, 0.64, 1.96, 2.68, 3.34, 4.36, 5.67, 6.01, 7.12, 8.0, 9.86, 10.1],
    M_t: [0, 0.87, 1.75, 2.93, 3.98, 4.99, 5.88, 6.98, 7.87, 8.83, 10.86, 11.13],
}
_ASSUMED: dict[str, Any] = {"E_c": 36_000, "f_ct": 2.4, "E_s": 213_000}
_WORKED_AT = 0.75  # of the greatest load: well cracked, and not yet yielding


def replay(chance: Chance) -> Test:
    return Test({**_SPECIMEN, **_PUBLISHED}, {})


_STATICS = [
    Formula(M_sup, H * rise, why=_("Cut the column at the joint: only the tie bends it")),
    Formula(
        M_sp,
        F * arm - M_sup,
        why=_("Statics fixes the sum of the two moments"),
        slips=[Slip(F * arm, _("The moment at the joints relieves the span"))],
    ),
]
_UNCRACKED = [
    Formula(
        k,
        h**3 * rise / (h_c**3 * span),
        slips=[Slip(h**3 / h_c**3, _("Divide each stiffness by its member's length"))],
    ),
    Formula(
        M_el,
        3 * F * arm * (span - arm) / (span * (2 * k + 3)),
        why=_("The feet stay where they are: the columns' bending undoes the beam's"),
    ),
    Formula(r_el, M_sup / M_el),
]
_MECHANISM = [
    Formula(x_u, q.f_yk * A_s / (f_c * b)),
    Formula(M_u_sp, q.f_yk * A_s * (h - c - x_u / 2)),
    Formula(
        M_u_sup,
        q.f_yk * A_s * (Min(h, h_c) - c - x_u / 2),
        slips=[Slip(M_u_sp, _("The hinge forms in the weaker member, which is the column"))],
    ),
    Formula(F_m, (M_u_sup + M_u_sp) / arm, why=_("Both moments are at their limits")),
    Formula(r_t, F_u / F_m),
]
_INTERVAL = Formula(Delta_r, t_P * s_r / sqrt(n))


def _moments(readings: Readings, row: int) -> list[float]:
    known = {each: readings[each] for each in (rise, arm)}
    known |= {each: readings.at(each, row) for each in (F, H)}
    for formula in _STATICS:
        known[formula.result] = evaluate(formula, known)
    return [known[M_sup], known[M_sp]]


def process(work: Worksheet, readings: Readings) -> None:
    require_less("a", work[arm], "l/2", work[span] / 2)
    require_less("2·c", 2 * work[c], "h", min(work[h], work[h_c]))
    rows = steps.loaded_rows(readings, F, H)
    row = steps.nearest_row(readings, F, _WORKED_AT * readings.greatest(F), rows)
    work.heading(_("Moments from the tie"))
    work.choice(_("Find the moments at the load nearest to 0.75·$F_u$"), steps.in_row(row))
    for column in (F, H):
        steps.read_off(work, column, readings, column, row)
    work.write(*_STATICS)
    work.write(_("The uncracked frame"), *_UNCRACKED)
    work.heading(_("The mechanism"))
    steps.read_off(work, F_u, readings, F, rows[-1])
    work.compute(_MECHANISM[0])
    require_less("x_u", work[x_u], "h − c", min(work[h], work[h_c]) - work[c])
    work.write(*_MECHANISM[1:])
    ratios = [_moments(readings, at)[0] / M for at in rows if (M := readings.at(M_t, at))]
    if len(ratios) > 1:
        work.heading(_("Test against the cracked analysis"))
        work.state(n, len(ratios))
        work.state(r_m, fmean(ratios))
        work.state(s_r, stdev(ratios))
        work.state(t_P, student_t(len(ratios), 0.975))
        work.compute(_INTERVAL)


def trace(readings: Readings) -> Plot:
    points = [(readings.at(H, row), readings.at(F, row)) for row in readings.rows_with(H)]
    return Plot(heading(H), heading(F), [Series(points)])


@lru_cache(maxsize=8)
def _cracked(*specimen: float) -> list[tuple[float, float, float]]:
    """Each load, and the moments at the joint and in the span, up to the mechanism."""
    size = dict(zip(_SPECIMEN, specimen, strict=True))

    def polyline(depth: float, *levels: float) -> Polyline:
        bars = [(size[A_s], level) for level in levels]
        section = Section(b=size[b], h=depth, bars=bars, concrete="C30/37", steel="S500")
        return Polyline.of(section, 0, f_c=size[f_c], f_y=size[q.f_yk], **_ASSUMED)

    length, near, low = size[span] / 1000, size[arm] / 1000, size[h] - size[c]
    ends = near, polyline(size[h], size[c], low)
    beam = [ends, (length - 2 * near, polyline(size[h], low)), ends]
    column = polyline(size[h_c], size[c])
    frame = Frame.portal(span=length, height=size[rise] / 1000, beam=beam, column=column)
    loads = [PointLoad("beam", at=at, down=1) for at in (near, length - near)]
    run = frame.to_collapse(loads, progress=False)
    moments = (run.at(load).M("beam") for load in run.factors)
    return [(load, -M[0], M[1]) for load, M in zip(run.factors, moments, strict=True)]


def evidence(readings: Readings, work: Derivation) -> list[Printable | Plot]:
    table = {row: [readings.at(F, row), *_moments(readings, row)] for row in readings.rows_with(H)}
    joint = work["M_el"] / work["F"] * work["F_u"]
    whole = evaluate(_STATICS[1], {F: work["F_u"], M_sup: joint}, work)
    parts: list[Printable | Plot] = [steps.processed_table([F, M_sup, M_sp], table)]
    try:
        cracked = _cracked(*(readings[each] for each in _SPECIMEN))
    except InputError as error:
        cracked = []
        parts.append(note(error.message))
    for index, (moment, uncracked) in enumerate(((M_sup, joint), (M_sp, whole)), 1):
        series = [
            Series([(row[0], row[index]) for row in table.values()], _("Test"), "loose"),
            Series([(0, 0), (work["F_u"], uncracked)], _("Uncracked frame"), "theory"),
        ]
        if cracked:
            points = [(row[0], row[index]) for row in cracked]
            series.append(Series(points, _("Cracked frame, up to its mechanism"), "theory"))
        parts.append(Plot(heading(F), heading(moment), series))
    return parts


def rig(scene: Scene) -> Canvas:
    readings, canvas = scene.readings, Canvas(940, 400)
    scale = min(480 / (readings[span] + readings[h_c]), 255 / (readings[rise] + readings[h] / 2))
    half, tie, side = readings[span] * scale / 2, 325, readings[h_c] * scale / 2
    top, under = (tie - (readings[rise] + way * readings[h] / 2) * scale for way in (1, -1))
    outer, inner, foot = half + side, half - side, tie + 12
    left = [(-inner, under), (-inner, foot), (-outer, foot), (-outer, top)]
    outline = [*left, *((-x, y) for x, y in reversed(left))]
    canvas.add(Area([(380 + x, y) for x, y in outline], CONCRETE, INK))
    canvas.add(Line([(380 - outer - 8, tie), (380 + outer + 8, tie)], VERMILION, 4))
    canvas.strain_gauge((360, tie - 5), (400, tie - 5))
    canvas.support((380 - half, foot))
    canvas.add(Marker((380 + half, foot + 10), INK, 10), Marker((380 + half, foot + 10), FRAME, 9))
    for way in (-1, 1):
        at = 380 + way * (half - readings[arm] * scale)
        canvas.box(at, top - 6, 26, 6, PLATEN)
        canvas.force((at, top - 20 - 40 * scene.latest(F) / readings.greatest(F)), (at, top - 6))
    axis = (top + under) / 2
    canvas.add(
        Dimension((380 - half, foot), (380 + half, foot), mm.after(readings[span]), 34, GREY),
        Dimension((380 - outer, axis), (380 - outer, tie), mm.after(readings[rise]), -28, GREY),
    )
    canvas.panel((700, 170), [scene.display(F), scene.display(H)])
    return canvas


LAB = Lab(
    title=_("A portal frame, on published readings"),
    aim=_(
        "Find a frame's moments from the force in its tie. Compare them with those of an uncracked "
        "and of a cracked frame, and the greatest load with that of a mechanism."
    ),
    journal=JOURNAL,
    simulate=replay,
    source=_("Published readings of Barashikov, Murashko and Reminets"),
    assumptions=[
        _(
            "The readings that come with this lab are not simulated, and the test is not ours. "
            "A. Ya. Barashikov, L. A. Murashko and G. M. Reminets tested the frames RP28 at the "
            "Kyiv National University of Construction and Architecture. We have the figures at "
            "second hand, from a later study, which also gave the calculated moments $M_t$. The "
            "row before loading is our addition."
        ),
        _(
            "Assumed, since they are not reported: $c$ = 20 mm; and for the cracked frame's curve, "
            "a modulus of 36000 MPa and a tensile strength of 2.4 MPa for the concrete. That curve "
            "takes the reported 213000 MPa for the steel. It leaves out hardening, the axial "
            "forces, the columns' inner bars, the stretch of the tie and the frame's own weight. "
            "Its hinges keep the moment of first yield, so it ends a little below $F_m$."
        ),
    ],
    hidden={},
    predicted=F_u,
    rig=rig,
    trace=trace,
    process=process,
    results=[M_sup, M_sp, M_el, r_el, F_u, F_m, r_t, r_m, s_r],
    evidence=evidence,
    discussion=[
        _("Why does the joint take more moment than in an uncracked frame?"),
        _("What can let a frame carry more than the load of its mechanism?"),
    ],
)
