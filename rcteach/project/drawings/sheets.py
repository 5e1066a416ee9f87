"""The drawings by name, and all of them with the schedules as one file for CAD."""

from collections.abc import Callable, Mapping

from rcteach.derivation.printable import Table, as_cell_text
from rcteach.drawing import Picture
from rcteach.drawing.shapes import Label, Line, Margins, Shape
from rcteach.project import schedule
from rcteach.project.drawings import forces, sections, slab
from rcteach.project.drawings.elevation import elevation
from rcteach.project.drawings.plan import layout_picture
from rcteach.project.drawings.views import View, sheet
from rcteach.project.run import Run
from rcteach.text import Text

DRAWINGS: Mapping[str, Callable[[Run], Picture]] = {
    "plan": lambda run: layout_picture(run.parts["volume"], run.chosen["column"]),
    "meshes": slab.mesh_plan,
    "slab": slab.slab_section,
    "envelope": forces.envelopes,
    "links": forces.shear,
    "beam": lambda run: elevation(schedule.secondary(run)),
    "sections": lambda run: sections.beam_sections(schedule.secondary(run)),
    "main": lambda run: elevation(schedule.main(run)),
    "main-sections": lambda run: sections.beam_sections(schedule.main(run)),
    "column": sections.column,
}
_CHARTS = ("envelope", "links")
_PIXEL, _LETTER, _LINE = 18, 10, 30  # mm, pixels, pixels


def _ruled(title: Text, table: Table, language: str) -> Picture:
    rows = [[as_cell_text(cell) for cell in row] for row in (table.header, *table.rows)]
    edges = [0.0]
    for cells in zip(*rows, strict=True):
        letters = max(len(cell.render(language)) for cell in cells)
        edges.append(edges[-1] + (letters + 2) * _LETTER * _PIXEL)
    levels = [-at * _LINE * _PIXEL for at in range(len(rows) + 1)]
    shapes: list[Shape] = [Line([(0, y), (edges[-1], y)]) for y in levels]
    shapes += [Line([(x, 0), (x, levels[-1])]) for x in edges]
    shapes += [
        Label((x, y), cell, "start", (_LETTER, _LINE / 2))
        for y, row in zip(levels, rows, strict=False)
        for x, cell in zip(edges, row, strict=False)
        if cell.render(language)
    ]
    view = View(shapes, (0, edges[-1]), (levels[-1], 0), Margins(14, 40, 14, 14), title, _PIXEL)
    return sheet([view], title)


def as_cad(run: Run, language: str) -> bytes:
    from rcteach.drawing.dxf import to_dxf

    pictures = [draw(run) for name, draw in DRAWINGS.items() if name not in _CHARTS]
    pictures += [_ruled(title, table, language) for title, table in schedule.tables(run)]
    return to_dxf(pictures, language)
