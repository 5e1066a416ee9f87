"""A floor project checked again from its drawn bars, by the section solver and plain statics."""

import math
from functools import cache
from itertools import pairwise

import numpy as np

from rcteach import Section

STEP = 20  # mm between the places that are checked


def area(size):
    return math.pi * size**2 / 4


def section_of(project):
    materials = {"concrete": project.brief.concrete, "steel": project.brief.steel}

    @cache
    def resistance(b, h, bars, b_f=None, block="rectangle"):
        flange = {"b_f": b_f, "h_f": project.choices["h_slab"]} if b_f else {}
        return Section(b=b, h=h, bars=list(bars), **flange, **materials).ultimate(block=block).M

    return resistance


def at_work(bar, diagram, h, x):
    """The height of the bar at each x where it is level and anchored, and else NaN."""
    heights = np.full(len(x), np.nan)
    for (x0, y0), (x1, y1) in pairwise(bar.path):
        if y0 == y1:
            # An end inside a wall is anchored there, with a hook if need be.
            start = x0 + (bar.l_bd if (x0, y0) == bar.path[0] and x0 > 0 else 0)
            end = x1 - (bar.l_bd if (x1, y1) == bar.path[-1] and x1 < diagram.supports[-1] else 0)
            if not bar.l_bd and y0 < h / 2:  # a bar that runs through serves its own span
                start, end = next(s for s in pairwise(diagram.supports) if s[1] > (x0 + x1) / 2)
            heights[(start - 1e-6 <= x) & (x <= end + 1e-6)] = y0
    return heights


def shifted(curve, shift, x):
    """By brute force: the greatest moment within the shift of each place."""
    found = np.maximum(*(np.interp(x + way * shift, curve.x, curve.y) for way in (-1, 1)))
    near = np.abs(x[:, None] - np.array(curve.x)) <= shift
    return np.maximum(found, np.where(near, curve.y, -np.inf).max(axis=1))


def beam_usage(diagram, b, h, flanges, resistance):
    """The greatest ratio of the shifted envelope to the resistance of the bars that are there."""
    x = np.arange(STEP / 2, diagram.supports[-1], STEP)
    heights = np.array([at_work(bar, diagram, h, x) for bar in diagram.bars])
    in_end = (x < diagram.supports[1]) | (x > diagram.supports[-2])
    keys = np.vstack([np.nan_to_num(heights), in_end])
    starts = [0, *(np.flatnonzero((np.diff(keys) != 0).any(axis=0)) + 1), len(x)]
    demands = [shifted(curve, diagram.shift, x) for curve in (diagram.sagging, diagram.hogging)]
    worst = 0
    for start, end in pairwise(starts):
        present = {}  # of two top bars that lap, one counts
        for bar, y in zip(diagram.bars, heights[:, start], strict=True):
            if not np.isnan(y):
                present[bar.mark, y] = bar.group.number * area(bar.group.diameter), float(y)
        sagging, hogging = (demand[start:end].max() for demand in demands)
        if sagging > 0:
            bars = tuple(sorted((steel, h - y) for steel, y in present.values() if y < h / 2))
            worst = max(worst, sagging / resistance(b, h, bars, flanges[0 if in_end[start] else 1]))
        if hogging > 0:
            worst = max(worst, hogging / resistance(b, h, tuple(sorted(present.values()))))
    return worst


def usages(project):
    """Each is a demand over a resistance, so none may exceed 1."""
    chosen, brief, resistance = project.choices, project.brief, section_of(project)
    found = {}
    forces, h = project["slab_forces"], chosen["h_slab"]
    moments = dict(end="M_1", support="M_B", inner="M_2", arched="M_arched", wall="M_wall")
    for place, moment in moments.items():
        size, spacing = map(float, chosen[f"slab_{place}"][1:].split("@"))
        bars = ((1000 / spacing * area(size), h - project["cover"]["cover"] - size / 2),)
        found[f"slab_{place}"] = forces[moment] / resistance(1000, h, bars, block="parabola")
    for member, part, flange in (("beam", "cut_diagram", "beam"), ("main", "main_diagram", "main")):
        flanges = [project[f"{flange}_{span}_flange"]["b_f"] for span in ("end", "inner")]
        sizes = chosen[f"b_{member}"], chosen[f"h_{member}"]
        found[member] = beam_usage(project.run.diagrams[part], *sizes, flanges, resistance)
    side, first = chosen["column"], project["column_estimate"]
    column = Section(
        b=side, h=side, concrete=brief.column_concrete, steel=brief.steel,
        bars=[(chosen["column_bars"], depth) for depth in (first["a"], side - first["a"])],
    )  # fmt: skip
    found["column"] = project["column_section"]["M_Ed"] / column.ultimate(N=first["N_Ed"]).M
    count, size = chosen["column_bars"].split("Ø")
    rows = np.linspace(first["a"], side - first["a"], int(count))
    turned = Section(
        b=side, h=side, concrete=brief.column_concrete, steel=brief.steel,
        bars=[(f"2Ø{size}", float(depth)) for depth in rows],
    )  # fmt: skip
    least = first["N_Ed"] * max(20, side / 30) / 1000
    found["column, turned"] = least / turned.ultimate(N=first["N_Ed"]).M
    return found
