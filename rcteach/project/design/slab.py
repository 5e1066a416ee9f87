"""Practicals 2 and 3: the thinnest slab that works, and its lightest meshes."""

from collections.abc import Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

from rcteach.codes.bars import BarGroup
from rcteach.members import bending, detailing, shear
from rcteach.project.choices import SLAB_BARS, WALL_BARS, groups_of
from rcteach.project.run import Run, each
from rcteach.project.steps.meshes import mesh_bars, mesh_sizes
from rcteach.project.steps.slab import STRIP, slab_forces, slab_loads, slab_thickness

MOMENTS = {
    "slab_end": "M_1",
    "slab_support": "M_B",
    "slab_inner": "M_2",
    "slab_arched": "M_arched",
    "slab_wall": "M_wall",
}
_USUAL_CLASS = 4


class _Mesh(NamedTuple):
    area: float
    size: int
    spacing: int


def _by_area(sizes: Sequence[int], spacings: Sequence[int]) -> list[_Mesh]:
    pairs = product(sizes, spacings)
    return sorted(_Mesh(BarGroup(size, 1, step).area(STRIP), size, step) for size, step in pairs)


def _names(meshes: Sequence[_Mesh]) -> list[str]:
    return [f"Ø{mesh.size}@{mesh.spacing}" for mesh in meshes]


_MESHES = {
    name: _by_area(WALL_BARS if name == "slab_wall" else SLAB_BARS, (100, 150, 200))
    for name in MOMENTS
}
_DISTRIBUTION = _names(_by_area((4, 5, 6, 8, 10), (200,)))


def design_slab(run: Run) -> None:
    brief = run.brief
    run.part(
        "cover", detailing.cover,
        diameter=10, exposure=brief.exposure, concrete=brief.concrete,
        structural_class=_USUAL_CLASS,
    )  # fmt: skip
    run.choose(each("h_slab", (70, 80, 90, 100, 120, 140, 160)), _slab, grows_for=("slab",))


def _slab(run: Run) -> None:
    brief, h = run.brief, run.chosen["h_slab"]
    loads = run.part("slab_loads", slab_loads, g_finish=brief.finishes, h_slab=h, q_k=brief.imposed)
    sizes = run.sizes("bay_end", "bay", "b_beam", "h_slab")
    forces = run.part("slab_forces", slab_forces, p_d=loads["p_d"], **sizes)
    d = run.part(
        "slab_thickness", slab_thickness,
        M_Ed=max(forces[moment] for moment in MOMENTS.values()), V_Ed=forces["V_Ed"], h=h,
        cover=run.parts["cover"]["cover"], concrete=brief.concrete,
    )["d"]  # fmt: skip
    for name, moment in MOMENTS.items():
        needed = run.part(
            f"{name}_steel", bending.reinforcement,
            M_Ed=forces[moment], b=STRIP, d=d, block="parabola", **run.materials,
        )["A_s"]  # fmt: skip
        likely = [mesh for mesh in _MESHES[name] if mesh.area >= needed and mesh.spacing <= 2 * h]
        run.choose(each(name, _names(likely or _MESHES[name][-1:])), partial(_mesh, name))
    run.part(
        "slab_shear", shear.concrete,
        b=STRIP, d=d, A_sl=run.chosen["slab_support"], V_Ed=forces["V_Ed"], concrete=brief.concrete,
    )  # fmt: skip


def _mesh(name: str, run: Run) -> None:
    def write(run: Run) -> None:
        run.part(
            f"{name}_mesh", mesh_bars,
            A_s_req=run.parts[f"{name}_steel"]["A_s"], A_s=run.chosen[name],
            spacing=groups_of(run.chosen[name])[0].spacing, A_across=run.chosen[f"{name}_across"],
            h_slab=run.chosen["h_slab"],
        )  # fmt: skip

    run.choose(each(f"{name}_across", _DISTRIBUTION), write)


def size_meshes(run: Run) -> None:
    run.part(
        "slab_sizes", mesh_sizes,
        **run.sizes("span_end", "span", "main_end", "bay_end", "bay", "b_beam", "b_main"),
        side=run.chosen["column"], wall_bar=groups_of(run.chosen["slab_wall"])[0].diameter,
    )  # fmt: skip
