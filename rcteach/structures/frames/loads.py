"""A user's loads, checked and resolved along and across their members."""

import numpy as np

from rcteach.errors import InputError, bad_input
from rcteach.mechanics.segments import Loading
from rcteach.sections.reading import read_switch
from rcteach.structures.frames import reading
from rcteach.structures.frames.model import Model
from rcteach.structures.frames.parts import LineLoad, PointLoad
from rcteach.structures.frames.reading import as_list, read
from rcteach.text import _

_AT_AN_END = 1e-7  # of the length
_LOADS = _('give a load or a list of loads, such as [LineLoad("beam", down=20)].')
_BETWEEN = _("a range is two numbers, the smaller first.")
_VALUES = _("write one number, or two for a load that varies.")


def loading_of(model: Model, name: str, given: object) -> Loading:
    layout = model.layout
    directions = (layout.chords / layout.lengths[:, None]).tolist()
    nodes = np.zeros((len(model.nodes), 3))
    points: list[tuple[float, ...]] = []
    lines: list[tuple[float, ...]] = []
    for load in as_list(given):
        if isinstance(load, LineLoad):
            lines += _lines(model, load, directions)
            continue
        if not isinstance(load, PointLoad):
            raise bad_input(name, load, _LOADS)
        right, down = (
            read("right", load.right, reading.FORCE),
            read("down", load.down, reading.FORCE),
        )
        couple = read("clockwise", load.clockwise, reading.COUPLE)
        for target in as_list(load.on):
            if load.at is None:
                nodes[_node(model, target)] += right, down, couple
                continue
            member = model.member(target)
            place, (cos, sin) = model.along("at", load.at, member), directions[member]
            share = place / model.lengths[member]
            if _AT_AN_END < share < 1 - _AT_AN_END:
                across, along = down * cos - right * sin, right * cos + down * sin
                points.append((member, place, couple, across, along))
            else:
                nodes[layout.ends[member, round(share)]] += right, down, couple
    _check_couples(model, nodes[:, 2] != 0)
    return Loading(nodes, np.array(points).reshape(-1, 5), np.array(lines).reshape(-1, 7))


def _node(model: Model, name: object) -> int:
    if isinstance(name, str | int) and name in model.members and name not in model.nodes:
        raise bad_input("on", name, _("this is a member, so the load also needs at=, in metres."))
    return model.node(name)


def _check_couples(model: Model, turned: np.ndarray) -> None:
    layout = model.layout
    turned[layout.ends[~layout.pinned]] = turned[layout.held[:, 2]] = False
    if turned.any():
        message = _("Node {node} is pinned to all its members, so nothing resists a couple there.")
        raise InputError(message.fill(node=model.node_name(int(turned.argmax()))))


def _ends(name: str, given: object) -> list[float]:
    values = as_list(given)
    values = reading.pair(name, values * 2 if len(values) == 1 else given, _VALUES)
    return [read(name, each, reading.INTENSITY) for each in values]


def _lines(model: Model, load: LineLoad, directions: list[list[float]]) -> list[tuple[float, ...]]:
    values = _ends("right", load.right), _ends("down", load.down), _ends("across", load.across)
    projected, rows = read_switch("projected", load.projected), []
    for member in map(model.member, as_list(load.on)):
        (cos, sin), low, high = directions[member], 0.0, model.lengths[member]
        if load.between is not None:
            ends = reading.pair("between", load.between, _BETWEEN)
            low, high = (model.along("between", end, member) for end in ends)
            if high - low <= _AT_AN_END * model.lengths[member]:
                raise bad_input("between", load.between, _BETWEEN)
        across, along = [], []
        for right, down, square in zip(*values, strict=True):
            if projected:
                right, down = right * abs(sin), down * abs(cos)
            across.append(square + down * cos - right * sin)
            along.append(right * cos + down * sin)
        rows.append((member, low, high, *across, *along))
    return rows
