"""The rig during the test, and the plots and tables of the report."""

from collections.abc import Sequence

from rcteach.codes import quantities as q
from rcteach.derivation import Derivation
from rcteach.derivation.printable import Printable
from rcteach.derivation.units import kN, m, mm
from rcteach.drawing.shapes import GREY, INK, VERMILION, Area, Dimension, Line, Point
from rcteach.labs import processing as steps
from rcteach.labs.experiments.column.readings import M, N, a, e_0, eps_1, eps_2, eta_test, hinges, u
from rcteach.labs.experiments.column.working import (
    MEASURED,
    MOMENT,
    southwell_points,
    specimen_of,
    theory_curves,
)
from rcteach.labs.journal import Readings, heading
from rcteach.labs.plots import Plot, Series
from rcteach.labs.quantities import F
from rcteach.labs.rig import CONCRETE, PLATEN, Canvas, Scene
from rcteach.structures.common.evaluation import evaluate
from rcteach.text import Text, _


def trace(readings: Readings) -> Plot:
    return steps.load_against(readings, u, a)


def evidence(readings: Readings, work: Derivation) -> list[Printable | Plot]:
    rows = {}
    for row in readings.rows_with(u):
        known = {N: readings.at(F, row), a: readings.change(u, row)}
        rows[row] = [*known.values(), *(evaluate(f, known, work) for f in MEASURED[:2])]
    diagram, nominal = theory_curves(specimen_of(readings))
    top = work["F_u"]
    straight = [(0, 0), (evaluate(MOMENT, {N: top, a: 0}, work), top)]
    series = [
        Series([(values[2], values[0]) for values in rows.values()], _("Test")),
        Series(diagram, _("Resistance of the section"), "theory"),
        Series(nominal, _("Theory: nominal stiffness"), "theory"),
        Series(straight, _("With no deflection"), "theory"),
    ]
    southwell = Text("$a$/$N$, {length}/{force}").fill(length=mm.label, force=kN.label)
    return [
        steps.processed_table([F, a, M, eta_test], rows),
        Plot(heading(M), heading(F), series),
        Plot(southwell, heading(a), [Series(southwell_points(readings), look="loose")]),
    ]


def rig(scene: Scene) -> Canvas:
    readings, canvas = scene.readings, Canvas(500, 440)
    length, depth, offset = readings[hinges] * 1000, readings[q.h], readings[e_0]
    scale = min(340 / length, 70 / (depth + offset))
    wide, bow = 2 * scale, min(scene.moved(u) * 2 * scale, 50)  # twice as wide, to be seen
    axis, top, tall = 150, 220 - length * scale / 2, length * scale

    def at(share: float, across: float) -> Point:
        return axis + (across - depth / 2) * wide + 4 * bow * share * (
            1 - share
        ), top + share * tall

    def line(across: float) -> list[Point]:
        return [at(index / 20, across) for index in range(21)]

    load = axis - offset * wide
    canvas.add(Area(line(0) + line(depth)[::-1], CONCRETE, INK))
    canvas.add(*(Line(line(y), VERMILION, 1.5) for y in (depth - readings[q.d], readings[q.d])))
    canvas.add(Line([(load, top), (load, top + tall)], GREY, 1, (5, 4)))
    left, right = min(load, at(0, 0)[0]) - 8, at(0, depth)[0] + 4
    for level, way in ((top, -1), (top + tall, 1)):
        canvas.box((left + right) / 2, level - 4 + 4 * way, right - left, 8, PLATEN)
        canvas.force((load, level + 46 * way), (load, level + 8 * way))
    _cracks(canvas, scene, [[at(n / 22, depth * y) for y in (1, 0)] for n in range(3, 20)])
    if scene.is_over(F):
        spall = [at(0.46, 0), at(0.485, 0.4 * depth), at(0.52, 0.35 * depth), at(0.54, 0)]
        canvas.add(Area(spall, GREY, INK))
    for across in (0, depth):
        canvas.strain_gauge(at(0.47, across), at(0.53, across))
    canvas.dial((axis + depth * wide / 2 + 76, 220), at(0.5, depth), scene.latest(u))
    canvas.add(Dimension((60, top), (60, top + tall), m.after(readings[hinges]), -8, GREY))
    canvas.panel((300, 70), [scene.display(each) for each in (F, u, eps_1, eps_2)])
    canvas.write((300, 300), Text("$e_0$ = {size}").fill(size=mm.after(offset)))
    canvas.write((488, 420), _("Widths are drawn ×2"), "end", GREY)
    return canvas


def _cracks(canvas: Canvas, scene: Scene, sections: Sequence[Sequence[Point]]) -> None:
    """From the far face, wherever it stretches more than concrete can."""
    near, far = scene.moved(eps_1), -scene.moved(eps_2)
    for index, ((x, y), (inner, _y)) in enumerate(sections):
        level = 1 - 0.6 * (2 * index / (len(sections) - 1) - 1) ** 2
        if far * level > 0.15 and near > 0:
            share = level * (far - 0.1) / (far + near)
            canvas.crack((x, y), (x + share * (inner - x), y), 1 + min(far * level / 2, 2))
