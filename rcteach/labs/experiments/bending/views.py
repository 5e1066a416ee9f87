"""The rig during the test, and the plots and tables of the report."""

from rcteach.codes import quantities as q
from rcteach.derivation import Derivation
from rcteach.derivation.printable import Printable, Table
from rcteach.derivation.units import kN, permille
from rcteach.labs import beams, materials
from rcteach.labs import processing as steps
from rcteach.labs.beams import sag
from rcteach.labs.experiments.bending.readings import (
    DIALS,
    F_1,
    GAUGES,
    MOVED,
    eps_bar,
    eps_top,
    h_cr,
    kappa,
    x_test,
)
from rcteach.labs.experiments.bending.working import AXIS, CURVATURE, MOMENT, SAG
from rcteach.labs.journal import Readings, heading
from rcteach.labs.plots import Plot, Series
from rcteach.labs.quantities import F, r_t, w
from rcteach.labs.report import note
from rcteach.labs.rig import Canvas, Scene
from rcteach.members import bending
from rcteach.members.stages.quantities import M, M_u
from rcteach.structures.common.evaluation import evaluate
from rcteach.text import Text, _, listed


def _sags(readings: Readings) -> dict[int, float]:
    return {
        row: evaluate(
            SAG, {each: readings.change(u, row) for each, u in zip(MOVED, DIALS, strict=True)}
        )
        for row in readings.rows_with(*DIALS)
    }


def trace(readings: Readings) -> Plot:
    points = [(each, readings.at(F, row)) for row, each in _sags(readings).items()]
    return Plot(heading(sag), heading(F), [Series(points)])


def evidence(readings: Readings, work: Derivation) -> list[Printable | Plot]:
    sags, rows = _sags(readings), {}
    for row in readings.rows_with(*DIALS, GAUGES[0], GAUGES[-1])[1:]:
        known = {F_1: readings.at(F, row)}
        known |= {
            eps_top: readings.change(GAUGES[0], row),
            eps_bar: readings.change(GAUGES[4], row),
        }
        moment, curvature = (evaluate(each, known, work) for each in (MOMENT, CURVATURE))
        axis = evaluate(AXIS, known, work) if curvature > 0 else None
        rows[row] = moment, sags[row], axis, curvature
    curve = [(0, work["M_g"]), *((values[3], values[0]) for values in rows.values())]
    end = max(point[0] for point in curve)
    levels = [
        Series([(0, work[name]), (end, work[name])], label, "theory")
        for name, label in (
            ("M_cr", _("Theory: stage II begins at $M_cr$")),
            ("M_u", _("Theory: stage III ends at $M_u$")),
        )
    ]
    return [
        steps.processed_table([M, sag, x_test, kappa], rows),
        Plot(heading(kappa), heading(M), [Series(curve, _("Test")), *levels]),
        _strain_profiles(readings, work),
        note(_("The failure moment by each stress block:")),
        _three_blocks(work),
    ]


def _strain_profiles(readings: Readings, work: Derivation) -> Plot:
    rows, series = steps.loaded_rows(readings, F, GAUGES[0], GAUGES[-1]), []
    for load in (work["F_cr"], work["F_1"], 0.85 * work["F_u"]):
        row = steps.nearest_row(readings, F, load, rows)
        points = [
            (readings.change(gauge, row), work["h"] - work["d"] * quarter / 4)
            for quarter, gauge in enumerate(GAUGES)
            if row in readings.rows_with(gauge)
        ]
        series.append(Series(points, Text("$F$ = {load}").fill(load=kN.after(readings.at(F, row)))))
    strain = listed([Text("$eps$"), permille.label])
    return Plot(strain, _("Height above the bottom face, mm"), series)


def _three_blocks(work: Derivation) -> Table:
    """The design calculation, with the measured strengths in place of the design ones."""
    section = {name: work[name] for name in ("b", "d", "A_s")}
    section |= {"concrete": work["f_cm"], "steel": work["f_yk"]}
    code, rows = materials.UNFACTORED, []
    for block, label in bending.resistance.inputs["block"].declared.menu(code).items():
        moment = bending.resistance(**section, block=block, code=code)["M_Rd"]
        rows.append([label, moment, work["M_u_test"] / moment])
    return Table([_("Stress block"), heading(M_u), heading(r_t)], rows)


def rig(scene: Scene) -> Canvas:
    readings = scene.readings
    view = beams.Elevation(readings, scene.moved(DIALS[1]))
    view.concrete(readings[q.d])
    if scene.latest(w):
        first = readings.at(F, steps.first_row_above_zero(readings, w))
        tallest = scene.latest(h_cr) or 0.5 * view.height
        view.bending_cracks(first / (scene.seen.greatest(F) or 1), tallest, scene.latest(w))
    if scene.is_over(F):
        view.crushed(view.span / 2, max(0.8 * (view.height - scene.latest(h_cr)), 1))
    for quarter in range(5):
        ends = (view.span / 2 + side * 0.25 * view.height for side in (-1, 1))
        view.canvas.strain_gauge(*(view.at(x, readings[q.d] * quarter / 4) for x in ends))
    view.supports()
    view.jack(scene.display(F))
    for along, dial in zip((0, view.span / 2, view.span), DIALS, strict=True):
        view.dial(along, scene.latest(dial), scene.display(dial))
    top, bars = scene.display(GAUGES[0]), scene.display(GAUGES[-1])
    view.canvas.write((16, 22), listed([top, bars], ";  "))
    view.canvas.write((view.WIDTH - 16, 22), scene.display(w), "end")
    return view.canvas
