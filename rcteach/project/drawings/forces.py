"""The secondary beam's envelope beside the solver's, and its shear beside its links."""

from itertools import groupby, pairwise

from rcteach.derivation import Derivation
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart
from rcteach.drawing.shapes import Point
from rcteach.project.run import Run
from rcteach.project.steps.beam import envelope
from rcteach.project.steps.links import zones
from rcteach.structures.floors.beams.loading import Beam
from rcteach.structures.floors.beams.picture import compared
from rcteach.text import _, listed

MOST_REDISTRIBUTION = 0.7


def secondary_beam(run: Run) -> Beam:
    """Under the combination that governs, with the imposed load on any of the spans."""
    loads, forces = run.parts["beam_loads"], run.parts["beam_forces"]
    leads = loads["p_d_1"] >= loads["p_d_0"]
    q = loads["q_d"] * (1 if leads else loads["psi_0_1"])
    spans = (forces["l_end"], *[forces["l_mid"]] * (run.chosen["spans"] - 2), forces["l_end"])
    return Beam(spans, loads["p_d"] - q, q)


def envelopes(run: Run) -> Picture:
    _supports, *lines = envelope(run.parts["beam_forces"], run.chosen["spans"])
    most, least = ([(x / 1000, moment) for x, moment in line] for line in lines)
    course = _("the course's coefficients"), (most, least)
    return compared(secondary_beam(run), MOST_REDISTRIBUTION, course)


def _stepped(links: Derivation, reach: float) -> list[Point]:
    ends = [0, *(end for end, _spacing in zones(links)[:-1])]
    steps = [(x, links[f"V_{at}"]) for at, zone in enumerate(pairwise(ends)) for x in zone]
    return [*steps, (reach, 0)]


def shear(run: Run) -> Picture:
    links = run.parts["links_B"]
    reach = 1000 * links["V_Ed"] / links["p_d"]
    carried: list[Point] = []
    spacings: list[float] = []
    start = 0.0
    for spacing, same in groupby(zones(links), key=lambda zone: zone[1]):
        end = min(list(same)[-1][0], reach)
        if end > start:
            force = links["V_Rds"] * links["s"] / spacing
            carried += [(start, force), (end, force)]
            start, spacings = end, [*spacings, spacing]
    named = _("links Ø{size} at {spacings} mm").fill(size=links["link"], spacings=listed(spacings))
    curves = [
        Curve(_stepped(links, reach), _("design shear, the least in each zone")),
        Curve(carried, named),
        Curve([(0, links["V_Rdc"]), (reach, links["V_Rdc"])], _("concrete alone")),
        Curve([(0, links["V_Ed"]), (reach, 0)], _("shear along the beam")),
    ]
    return line_chart(curves, _("Distance from support B, mm"), _("Shear, kN"))
