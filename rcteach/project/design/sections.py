"""What the secondary and the main beams have in common."""

import math
from collections.abc import Iterable

from rcteach.derivation import Derivation
from rcteach.members import detailing
from rcteach.project.choices import groups_of
from rcteach.project.diagram import Diagram
from rcteach.project.run import Run
from rcteach.project.steps.beam import BAR_COVER
from rcteach.project.steps.curtailment import coverage, wall_anchorage

_TRIAL_BAR = 20


def bar_cover(run: Run, bars: Iterable[str], link: float) -> float:
    sizes = [group.diameter for each in bars for group in groups_of(each)]
    cover = run.parts["cover"]
    return BAR_COVER.right.evaluate(
        max([_TRIAL_BAR, *sizes]), cover["Delta_c_dev"], cover["cover"], link
    )


def rounded_up(length: float, step: int = 50) -> int:
    return step * math.ceil(length / step - 1e-9)


def worth_checking(moment: float) -> float:
    """Zero for a moment of the other sign, or one so small that it looks like a wrong unit."""
    return moment if moment >= 0.1 else 0


def anchorage(run: Run, part: str, size: float, bond: str) -> float:
    return run.part(part, detailing.anchorage, diameter=size, bond=bond, **run.materials)["l_bd"]


def lap(run: Run, part: str, size: float, bond: str) -> int:
    work = run.part(part, detailing.lap, diameter=size, bond=bond, **run.materials)
    return rounded_up(work["l_0"], 100)


def hook(run: Run, part: str, bars: str, shear: float, truss: Derivation, bearing: float) -> float:
    """The length to turn up at the wall, where the bearing is too short to anchor the bars."""
    size = groups_of(bars)[0].diameter
    l_bd = anchorage(run, f"{part}_bond", size, "good")
    return run.part(
        part, wall_anchorage,
        V_Ed=shear, a_l=truss["a_l"], z=truss["z"], A_s=bars, diameter=size, l_bd=l_bd,
        f_yd=run.parts[f"{part}_bond"]["f_yd"], bearing=bearing,
    )["hook"]  # fmt: skip


def check_coverage(run: Run, part: str, diagram: Diagram) -> None:
    run.diagrams[part] = diagram
    x, asked, carried = diagram.tightest()
    run.part(part, coverage, x=round(x), M_Ed=asked, M_Rd=carried)
