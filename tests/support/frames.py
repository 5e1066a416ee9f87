"""The frames of the worked cases, and the same frames in anaStruct."""

import itertools
import math
import random
import re

import nbformat

from rcteach.structures.frames import Frame, LineLoad, Member, PointLoad, Polyline
from support.cases import CASE_FILES, ROOT, cases, read_cases

CASES = {
    case["id"].removeprefix("frames-"): case for case in read_cases(CASE_FILES / "frames.json")
}


def cases_named(*starts, file="frames"):
    return cases(file, *(f"{file}-{start}" for start in starts))


def polyline(sagging, hogging=None):
    def points(line):
        return list(zip(line["curvature_per_m"], line["M_kNm"], strict=True))

    return Polyline(points(sagging), hogging and points(hogging))


def nine_storeys(span, support, column, **stretching):
    beam = [(1.5, support), (3, span), (1.5, support)]
    return Frame.regular(spans=[6] * 4, storeys=[3] * 9, beam=beam, column=column, **stretching)


def nine_storeys_on_polylines():
    """The frame, and segments 0.25 m long."""
    given = CASES["9storey-collapse"]["given"]["assumed"]
    frame = nine_storeys(
        polyline(given["polyline_span_sagging"], given["polyline_span_hogging"]),
        polyline(given["polyline_support_sagging"], given["polyline_support_hogging"]),
        polyline(given["polyline_column"]),
        beam_EA=given["EA_beam_kN"],
        column_EA=given["EA_column_kN"],
    )
    return frame, dict.fromkeys(frame.columns, given["column_segments"])


def gravity(frame, floor=65):
    return [LineLoad(frame.floors, down=floor), LineLoad(frame.roof, down=floor * 40 / 65)]


def moments(state, expected):
    """In the order of a case's table, whose columns have no value at their middle."""
    found = [state.M(int(name))[:: 4 - len(row)] for name, row in expected.items()]
    return [each for row in found for each in row], [e for row in expected.values() for e in row]


def length(nodes, member):
    return math.dist(nodes[member.start], nodes[member.end])


def random_frame(seed, pins=True):
    """A skewed grid with braces, pins and mixed supports."""
    draw = random.Random(seed)
    bays, storeys = draw.randint(1, 3), draw.randint(1, 3)
    nodes = {
        f"{i}.{j}": (5 * i + draw.randint(-4, 4) / 4, 3.5 * j + draw.randint(-3, 3) / 4)
        for i in range(bays + 1)
        for j in range(storeys + 1)
    }
    ends = [(f"{i}.{j}", f"{i}.{j + 1}", None) for i in range(bays + 1) for j in range(storeys)]
    for i, j in itertools.product(range(bays), range(1, storeys + 1)):
        ends.append((f"{i}.{j}", f"{i + 1}.{j}", draw.choice([None, None, "start", "end"])))
        if draw.random() < 0.3:
            ends.append((f"{i + 1}.{j}", f"{i}.{j - 1}", draw.choice([None, "both"])))
    ends = [(start, end, pin if pins else None) for start, end, pin in ends]
    members = {
        number: Member(start, end, draw.uniform(2e4, 2e5), EA=draw.uniform(1e6, 6e6), pinned=pin)
        for number, (start, end, pin) in enumerate(ends, 1)
    }
    supports = {f"{i}.0": draw.choice(["fixed", "pinned"]) for i in range(bays)}
    supports |= {"0.0": "fixed", f"{bays}.0": draw.choice(["fixed", "pinned"])}
    loads = [
        PointLoad(name, right=draw.uniform(-40, 40), down=draw.uniform(-90, 90))
        for name in nodes
        if name not in supports
    ]
    loads += [LineLoad(name, across=draw.uniform(-30, 30)) for name in members]
    return nodes, members, supports, loads


def in_anastruct(nodes, members, supports, loads):
    """Solved, with the id of each node. It may turn a member round, to run to the right."""
    from anastruct import SystemElements

    system, ids = SystemElements(), {}
    for name, member in members.items():
        start, end = member.start, member.end
        turned = nodes[end][0] < nodes[start][0]
        if turned:
            start, end = end, start
        element = system.add_element([nodes[start], nodes[end]], EA=member.EA, EI=member.stiffness)
        ids[name] = element, -1 if turned else 1
        ids[start], ids[end] = (getattr(system.element_map[element], f"node_id{n}") for n in (1, 2))
    for name, kind in supports.items():
        (system.add_support_fixed if kind == "fixed" else system.add_support_hinged)(ids[name])
    for load in loads:
        if isinstance(load, PointLoad):
            system.point_load(ids[load.on], Fx=load.right, Fy=-load.down)
        else:
            element, sense = ids[load.on]
            system.q_load(-sense * load.across, element, direction="element")
    system.solve()
    return system, ids


def chapter(name):
    """Its prose, and the names that its cells define. Cells that only show a form are left out."""
    cells = nbformat.read(ROOT / "book" / "structures" / f"{name}.ipynb", 4).cells
    names = {}
    for cell in cells:
        if cell.cell_type == "code" and not re.search(r"rcteach\.exercise|^try", cell.source):
            exec(cell.source, names)
    return " ".join(" ".join(c.source for c in cells if c.cell_type == "markdown").split()), names
