"""The rig during the test, and the plots and tables of the report."""

from rcteach.codes.contracts import prestress as p
from rcteach.derivation import Derivation
from rcteach.derivation.printable import Cell, Printable, Table
from rcteach.labs import beams
from rcteach.labs import processing as steps
from rcteach.labs.experiments.prestress.readings import F_tw, camber, eps, t, u_tw, w_tw
from rcteach.labs.experiments.prestress.theory import creep_and_shrinkage, losses_for, relaxation
from rcteach.labs.experiments.prestress.working import EACH_LOSS
from rcteach.labs.journal import Readings, heading
from rcteach.labs.plots import Plot, Series
from rcteach.labs.quantities import F, u, w
from rcteach.labs.rig import Canvas, Scene
from rcteach.text import _


def trace(readings: Readings) -> Plot:
    series = [
        Series(steps.load_curve(readings, dial, load), label)
        for load, dial, label in ((F, u, _("Prestressed beam")), (F_tw, u_tw, _("Twin")))
    ]
    return Plot(heading(beams.sag), heading(F), series)


def evidence(readings: Readings, work: Derivation) -> list[Printable | Plot]:
    chain, left = losses_for(readings), work["sigma_p0"]
    by_code = chain["Delta_sigma_sl"], chain["Delta_sigma_el"], creep_and_shrinkage(chain)
    rows: list[list[Cell]] = [[1, p.sigma_p0.meaning, "", "", left]]
    bars = [(1.0, left)]
    for loss, theory in zip(EACH_LOSS, (*by_code, relaxation(chain)), strict=True):
        left -= work[loss.name]
        rows.append([len(rows) + 1, loss.meaning, work[loss.name], theory, left])
        bars.append((len(rows), left))
    stress = _("Stress left, MPa")
    history = [(readings.at(t, row), readings.change(eps, row)) for row in readings.rows_with(eps)]
    return [
        Table([_("Stage"), "", _("Test, MPa"), _("Code, MPa"), stress], rows),
        Plot(_("Stage"), stress, [Series(bars, None, "bars")], (0.3, 5.7)),
        Plot(heading(t), heading(eps), [Series(history)]),
    ]


def rig(scene: Scene) -> Canvas:
    readings, is_twin = scene.readings, scene.count(F_tw) > 0
    load, dial, width = (F_tw, u_tw, w_tw) if is_twin else (F, u, w)
    view = beams.Elevation(readings, scene.moved(dial) - (0 if is_twin else scene.latest(camber)))
    canvas = view.canvas
    view.concrete(readings[p.d_p])
    view.supports()
    if not scene.count(F):
        for along, way in ((0, -1), (view.span, 1)) if scene.count(t) < 2 else ():
            x, y = view.at(along, readings[p.d_p])
            canvas.force((x + way * 30, y), (x + way * 76, y))
        canvas.strain_gauge(*(view.at(view.span * x, readings[p.d_p]) for x in (0.48, 0.52)))
        view.dial(view.span / 2, scene.latest(camber) / 10, scene.display(camber))
        stage = _("On the bed") if scene.count(t) < 2 else _("In storage")
        canvas.panel((16, 22), [stage, scene.display(t)])
        canvas.write((view.WIDTH - 16, 22), scene.display(eps), "end")
        return canvas
    if scene.latest(width):
        first = readings.at(load, steps.first_row_above_zero(readings, width))
        growth = (scene.seen.greatest(load) - first) / (readings.greatest(load) - first or 1)
        tallest = view.height * (0.55 + 0.2 * growth if is_twin else 0.25 + 0.5 * growth)
        view.bending_cracks(
            first / (scene.seen.greatest(load) or 1), tallest, scene.latest(width) / 3
        )
    if scene.is_over(load):
        view.crushed(view.span / 2, 0.25 * view.height)
    view.jack(scene.display(load))
    view.dial(view.span / 2, scene.latest(dial) / 10, scene.display(dial))
    canvas.write((16, 22), _("Twin") if is_twin else _("Prestressed beam"))
    canvas.write((view.WIDTH - 16, 22), scene.display(width), "end")
    return canvas
