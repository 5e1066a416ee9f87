"""Diagrams on a frame: its forces, its deflected shape, and its cracks and hinges."""

from collections.abc import Sequence

import numpy as np

from rcteach.derivation.units import mm
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PALE_VERMILION,
    VERMILION,
    Area,
    Label,
    Line,
    Marker,
)
from rcteach.mechanics import transfer
from rcteach.mechanics.frame import Solution
from rcteach.mechanics.laws import Array
from rcteach.mechanics.segments import Segments
from rcteach.sections.analysis import KILO
from rcteach.structures.frames.canvas import Canvas, as_points
from rcteach.text import _
from rcteach.text.numbers import rounded

TITLES = {
    "M": _("$M$, kN·m, drawn on the stretched side"),
    "V": _("$V$, kN"),
    "N": _("$N$, kN, compression positive"),
    "shape": _("Deflected shape"),
}
NAMES = {"M": _("Moment"), "V": _("Shear force"), "N": _("Axial force"), "shape": TITLES["shape"]}
CRACKS_TITLE = _("Cracks and hinges")
ROWS = {"M": transfer.MOMENT, "V": transfer.SHEAR, "N": transfer.AXIAL}
_ALONG_A_MEMBER = 24
_WORTH_A_LABEL = 0.02


def noise(solution: Solution) -> float:
    """A force or moment below this is round-off."""
    return 1e-7 * float(np.abs(solution.forces[:, :3]).max())


class Samples:
    """The state at both ends of every segment, at each crest of the moment, and between."""

    def __init__(self, solution: Solution) -> None:
        self._solution, segments = solution, solution.system.segments
        sizes = segments.end - segments.start
        counts = 1 + np.ceil(_ALONG_A_MEMBER * sizes / segments.lengths[segments.member] - 1e-9)
        counts = np.maximum(counts, 2)
        which = np.arange(len(sizes)).repeat(counts.astype(int))
        shares = (np.arange(len(which)) - which.searchsorted(which)) / (counts[which] - 1)
        places = segments.start[which] + shares * sizes[which]
        shear = solution.within(which, places)[:, transfer.SHEAR]
        shear[np.abs(shear) < noise(solution)] = 0
        crests = np.flatnonzero((shear[:-1] * shear[1:] < 0) & (which[:-1] == which[1:]))
        zeros = places[crests] - shear[crests] * np.diff(places)[crests] / np.diff(shear)[crests]
        which, self.places = (
            np.insert(which, crests + 1, which[crests]),
            np.insert(places, crests + 1, zeros),
        )
        self.members, self.states = segments.member[which], solution.within(which, self.places)
        self.by_member = np.split(np.arange(len(which)), 1 + np.flatnonzero(np.diff(self.members)))

    def cleaned(self, row: int) -> Array:
        values = self.states[:, row]
        return np.where(np.abs(values) > noise(self._solution), values, 0)

    @property
    def motions(self) -> Array:
        return np.hypot(self.states[:, transfer.DEFLECTION], self.states[:, transfer.SHIFT])


def greatest_motion(solution: Solution) -> float:
    """In mm."""
    return float(Samples(solution).motions.max()) * KILO


def draw(canvas: Canvas, diagram: str, solution: Solution, sized_by: Solution) -> None:
    samples = Samples(solution)
    sizes = samples if sized_by is solution else Samples(sized_by)
    canvas.title = TITLES[diagram]
    if diagram == "shape":
        _shape(canvas, samples, max(sizes.motions.max(), samples.motions.max()))
        return
    values = samples.cleaned(ROWS[diagram])
    greatest = max(np.abs(sizes.cleaned(ROWS[diagram])).max(), np.abs(values).max()) or 1
    # Moments go on the stretched side. Positive shear and axial force go above a beam.
    offsets = canvas.across[samples.members] * (values / greatest * canvas.reach)[:, None]
    axis = canvas.at(samples.members, samples.places)
    offsets *= 1 if diagram == "M" else -1
    edges = []
    for rows in samples.by_member:
        ends = as_points(axis[rows[[-1, 0]]])
        for sign, fill in ((1, PALE_BLUE), (-1, PALE_VERMILION)):
            if (kept := sign * values[rows] > 0).any():
                edge = axis[rows] + offsets[rows] * kept[:, None]
                canvas.shapes.append(Area([*as_points(edge), *ends], fill))
        edges.append(Line([ends[1], *as_points(axis[rows] + offsets[rows]), ends[0]], GREY, 1.2))
    canvas.shapes += edges
    canvas.members()
    for row in _to_label(canvas, samples, values):
        size = np.hypot(*offsets[row])
        colour = BLUE if values[row] > 0 else VERMILION
        towards = offsets[row] / size
        member = samples.members[row]
        share = samples.places[row] / canvas.model.lengths[member]
        if abs(share - 0.5) > 0.499 and abs(towards[1]) > 0.9:  # clear of any column at this end
            towards = towards + canvas.along[member] * (1 if share < 0.5 else -1)
        canvas.label(axis[row] + offsets[row], towards, _short(values[row]), colour)
    alt = _("Diagram on the frame: {title}. It runs from {low} to {high}.")
    canvas.alt = alt.fill(title=canvas.title, low=_short(values.min()), high=_short(values.max()))


def _short(value: float) -> float:
    return float(rounded(float(value), 4 if abs(value) >= 100 else 3))


def _to_label(canvas: Canvas, samples: Samples, values: Array) -> list[int]:
    """The ends and the extremes of each member, greatest first; in a large frame, two extremes."""
    even = np.round(values / (np.abs(values).max() or 1), 7)
    chosen = [int(even.argmax()), int(even.argmin())]
    if canvas.few:
        chosen = []
        for rows in samples.by_member:
            for extreme in (even[rows].max(), even[rows].min()):
                level = rows[even[rows] == extreme]
                if level[-1] - level[0] < len(level):  # one place, or one level stretch
                    chosen.append(int(level[len(level) // 2]))
            chosen += [
                int(end) for end, inner in (rows[:2], rows[:-3:-1]) if even[end] != even[inner]
            ]
    return sorted(
        (at for at in chosen if abs(even[at]) > _WORTH_A_LABEL), key=lambda at: -abs(even[at])
    )


def _shape(canvas: Canvas, samples: Samples, greatest: float) -> None:
    states, members = samples.states, samples.members
    moved = (
        canvas.across[members] * states[:, [transfer.DEFLECTION]]
        + canvas.along[members] * states[:, [transfer.SHIFT]]
    )
    times = float(f"{0.8 * canvas.reach / greatest:.1g}") if greatest else 1
    points = canvas.at(members, samples.places) + moved * times
    canvas.members(GREY)
    canvas.shapes += [Line(as_points(points[rows]), BLUE, 3) for rows in samples.by_member]
    furthest = int(samples.motions.round(10).argmax())
    size = samples.motions[furthest]
    label = mm.after(_short(size * KILO))
    if size:
        canvas.shapes.append(Marker(as_points(points[furthest])[0], VERMILION, 5))
        canvas.label(
            points[furthest],
            1.3 * moved[furthest] / np.abs(moved[furthest]).max(),
            label,
            VERMILION,
        )
    canvas.title = _("Deflected shape, enlarged × {times}").fill(times=times)
    canvas.alt = _("Deflected shape of the frame. The greatest displacement is {size}.").fill(
        size=label
    )


def draw_cracks(
    canvas: Canvas,
    segments: Segments,
    sides: Array,
    hinges: Sequence[tuple[int, float]],
    failures: Sequence[tuple[int, float]],
) -> None:
    """`sides` is 1 for a segment cracked at the bottom, −1 at the top, and 0 if it is whole."""
    pixel, depth = canvas.pixel, (11 if canvas.few else 6) * canvas.pixel
    for member, length in enumerate(canvas.model.lengths):
        count = max(round(length / pixel / (9 if canvas.few else 5)), 1)
        places = (np.arange(count) + 0.5) * length / count
        faces = sides[segments.holding(np.full(count, member), places)]
        roots = canvas.at(member, places[faces != 0])
        tips = roots + canvas.across[member] * depth * faces[faces != 0, None]
        canvas.shapes += [Line(as_points(ends), BLUE) for ends in np.stack([roots, tips], 1)]
    canvas.members()
    radius = 8 if canvas.few else 5.5
    for member, x in dict.fromkeys([*hinges, *failures]):
        # A hinge at a joint is drawn just inside its own member.
        inset = min((radius + 1) * pixel, canvas.model.lengths[member] / 3)
        at = canvas.at(member, min(max(x, inset), canvas.model.lengths[member] - inset))
        _hinge(canvas, at, radius, (member, x) in failures)
    crack, hinge, failure = map(canvas.legend_place, (0.08, 0.3, 0.54))
    for shift in (-6, 0, 6):
        ends = crack + np.array([(shift, -6), (shift, 6)]) * pixel
        canvas.shapes.append(Line(as_points(ends), BLUE))
    _hinge(canvas, hinge, 7, False)
    _hinge(canvas, failure, 7, True)
    for at, words in ((crack, _("cracks")), (hinge, _("hinge")), (failure, _("limiting strain"))):
        canvas.shapes.append(Label(as_points(at)[0], words, "start", (13, 0)))
    canvas.title = CRACKS_TITLE
    alt = _(
        "Map of the frame's cracks and hinges. Cracked: {share} % of its length; hinges: {count}."
    )
    share = 100 * (segments.end - segments.start)[sides != 0].sum() / segments.lengths.sum()
    canvas.alt = alt.fill(share=round(share), count=len(hinges))


def _hinge(canvas: Canvas, at: Array, radius: float, failed: bool) -> None:
    if failed:
        canvas.shapes.append(Marker(as_points(at)[0], INK, radius + 1))
        canvas.shapes.append(Marker(as_points(at)[0], VERMILION, radius - 1))
    else:
        canvas.ring(at, VERMILION, radius)
