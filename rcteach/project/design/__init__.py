"""The order of the work, from the plan to the column, and what is proposed at each step."""

from rcteach.project.design.beam import design_beam
from rcteach.project.design.column import design_column
from rcteach.project.design.layouts import LAYOUT, layouts
from rcteach.project.design.main_beam import design_main_beam, main_depths
from rcteach.project.design.slab import design_slab, size_meshes
from rcteach.project.run import Run, each
from rcteach.project.steps.layout import layout
from rcteach.project.steps.main_beam import main_size


def design(run: Run) -> None:
    run.choose(layouts(run.brief, run.fixed), _from_the_layout)
    size_meshes(run)
    _plan(run, "volume", "h_slab", "b_beam", "h_beam", "b_main", "h_main")


def _plan(run: Run, part: str, *sizes: str) -> None:
    chosen = {name: run.chosen[name] for name in (*LAYOUT, *sizes)}
    run.part(part, layout, length=run.brief.length, width=run.brief.width, **chosen)


def _from_the_layout(run: Run) -> None:
    _plan(run, "layout")
    run.choose(each("b_main", (300, 400)), _from_the_main_width)


def _from_the_main_width(run: Run) -> None:
    run.choose(each("b_beam", (200, 250, 300)), _slab_and_beam)
    run.choose(each("h_main", main_depths(run)), _frame, grows_for=("main",))


def _slab_and_beam(run: Run) -> None:
    design_slab(run)
    design_beam(run)


def _frame(run: Run) -> None:
    section = {"b": run.chosen["b_main"], "h": run.chosen["h_main"]}
    run.part("frame_size", main_size, **section, **run.sizes("h_beam", "main_span"))
    design_main_beam(run)
    design_column(run)
