"""A column's load path on the N-M diagram of its section."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache

from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value
from rcteach.derivation.result import Source
from rcteach.derivation.units import kN, kNm
from rcteach.drawing import Picture
from rcteach.drawing.charts import ticks
from rcteach.drawing.shapes import (
    BLUE,
    GREEN,
    GREY,
    INK,
    VERMILION,
    Arrow,
    Label,
    Line,
    Margins,
    Marker,
    Panel,
    Point,
    Shape,
)
from rcteach.errors import InputError
from rcteach.members.columns.outline import section_panel
from rcteach.members.common.cross_section import HEIGHT
from rcteach.text import Text, _

_CHART = Margins(92, 74, 24, 62)
_CHART_WIDTH, _STEPS = 620, 24
_LOADS = ("N_Ed", "M_02", "M_01", "N_long", "M_long")
_SECTION = ("b", "h", "d", "D", "wall", "r_s", "n_bars", "diameter", "A_s", "A_s2", "d_2")
_HUGE_MOMENT = 1e15
_STUB = 1e-6  # m: a length that cannot buckle, to get at the section alone


@lru_cache(maxsize=32)
def _boundary(
    calculation: Source, inputs: tuple[tuple[str, object], ...], sign: int
) -> Sequence[Point]:
    """One side of the diagram: the same check, run again for many forces."""
    fixed = dict(inputs)
    if "l_0" in calculation.inputs:
        fixed["l_0"] = _STUB
    else:
        fixed["M_Ed"] = sign * _HUGE_MOMENT

    def under(force: float) -> Derivation:
        return calculation.run({**fixed, "N_Ed": force}, {"slender": False})

    most = under(1)["N_Rd_max"]
    points = []
    for step in range(_STEPS + 1):
        force = most * min(max(step / _STEPS, 1e-5), 1 - 1e-5)
        points.append((sign * under(force)["M_Rd"], force))
    return points


def _diagram(work: Derivation, calculation: Source) -> list[Point]:
    values = {name: work[name] for name in _SECTION if name in calculation.inputs and name in work}
    words = {name: work[name] for name in ("concrete", "steel", "block") if name in work}
    inputs = tuple({**values, **words, "code": work.inputs["code"]}.items())
    right = _boundary(calculation, inputs, 1)
    if "l_0" in work:
        return [(0, 0), *((max(M, 0), N) for M, N in right), (0, right[-1][1])]
    return [*right, *reversed(_boundary(calculation, inputs, -1))]


def _load_path(work: Derivation, calculation: Source, highest: float) -> list[Point]:
    """Force and moments grow together; the stiffness stays that of the design load."""
    inputs = {**work.inputs, **{name: work[name] for name in ("A_s", "diameter") if name in work}}
    assume: Mapping[str, object] = {"slender": True, "N_B": work["N_B"], "not_crushed": False}
    reach = min(highest, 0.98 * work["N_B"]) / work["N_Ed"]
    shares = {reach * math.sin(math.pi / 2 * step / _STEPS) for step in range(1, _STEPS + 1)}
    points: list[Point] = [(0, 0)]
    for share in sorted(shares | ({1.0} if reach > 1 else set())):
        scaled = {name: work[name] * share for name in _LOADS if name in inputs}
        trial = calculation.run(inputs | scaled, assume)
        points.append((trial["M_Ed"], trial["N_Ed"]))
    return points


def _cut(points: Sequence[Point], right: float) -> list[Point]:
    """A rising path, as far as the chart's right edge."""
    for index, (M, N) in enumerate(points):
        if right < M:
            before, below = points[index - 1]
            return [*points[:index], (right, below + (N - below) * (right - before) / (M - before))]
    return list(points)


def _verdict(work: Derivation) -> Text:
    if not work.get("stable", True):
        return _("Unstable: the column buckles")
    if not work.get("not_crushed", True):
        return _("Crushed by the force alone")
    return (
        _("Inside the diagram: it holds")
        if work["strong_enough"]
        else _("Outside the diagram: it fails")
    )


def _chart(work: Derivation, calculation: Source) -> Panel:
    diagram, force = _diagram(work, calculation), work["N_Ed"]
    moments = [M for M, _N in diagram]
    moment = work.get("M_Ed", 0)
    # A moment near buckling is endless; the diagram must stay readable.
    widest = 2.5 * max(map(abs, moments))
    across = ticks(max(min(*moments, moment), -widest), min(1.1 * max(*moments, moment), widest))
    up = ticks(0, 1.02 * max(force, *(N for _M, N in diagram)))
    left, right, top = across[0], across[-1], up[-1]
    shapes: list[Shape] = [Line([*diagram, diagram[0]], BLUE, 3)]
    legend: list[tuple[Text, str, tuple[float, ...]]] = [(_("Resistance"), BLUE, ())]
    if "l_0" in work:
        first_order = (work["e_0"] if "N_B" in work else 1000 * moment / force) / 1000
        shapes.append(Line(_cut([(0, 0), (first_order * top, top)], right), GREY, 2, (8, 5)))
        legend.append((_("No deflection"), GREY, (8, 5)))
    if "N_B" in work:
        shapes.append(Line(_cut(_load_path(work, calculation, top), right), VERMILION, 3))
        legend.append((_("With deflection"), VERMILION, ()))
        if work["N_B"] <= top:
            shapes.append(Line([(left, work["N_B"]), (right, work["N_B"])], INK, 1.5, (3, 4)))
            legend.append((named_value(work, "N_B"), INK, (3, 4)))
    colour = GREEN if work.get("strong_enough") else VERMILION
    pixel = (right - left) / (_CHART_WIDTH - _CHART.left - _CHART.right)
    if "M_Ed" in work and left <= moment <= right:
        shapes.append(Marker((moment, force), colour, 7))
    else:  # the moment is off the chart, or endless
        edge, inward = (left, 40 * pixel) if moment < left else (right, -40 * pixel)
        shapes.append(Arrow((edge + inward, force), (edge, force), colour))
    rise = top / (HEIGHT - _CHART.top - _CHART.bottom)
    for index, (name, ink, dashes) in enumerate(legend):
        start = left + (152 * index - 86) * pixel, top + 20 * rise
        shapes.append(Line([start, (start[0] + 26 * pixel, start[1])], ink, 3, dashes))
        shapes.append(Label(start, name, "start", (32, 0)))
    titles = Text("$M$, {unit}").fill(unit=kNm.label), Text("$N$, {unit}").fill(unit=kN.label)
    return Panel(_CHART_WIDTH, (left, right), (0, top), _CHART, shapes, _verdict(work), titles)


def _from_below(work: Derivation) -> bool:
    """A symmetrical section is not turned in the working, whatever the moment's sign."""
    equal = work.get("A_s") == work.get("A_s2")
    return "d_t" in work or ("M_Ed" in work.inputs and work["M_Ed"] < 0 and equal)


def load_picture(work: Derivation, check: Source | None = None) -> Picture:
    """`check` is the calculation that draws the diagram, if it is not the result's own."""
    section = section_panel(work, work.get("x_eff", 0), from_below=_from_below(work))
    try:
        chart = _chart(work, check or work.calculation)
    except InputError:  # sizes so extreme that the forces along the diagram are refused
        return Picture([section], HEIGHT, _("The section, to scale."))
    alt = _("The section, and the load on its diagram of axial force against moment. {verdict}.")
    return Picture([section, chart], HEIGHT, alt.fill(verdict=_verdict(work)))
