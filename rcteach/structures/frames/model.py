"""A frame as it was described, checked and turned into the solver's arrays."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from rcteach.errors import InputError, bad_input, options, quoted
from rcteach.mechanics.laws import Array
from rcteach.mechanics.mobility import free_motion
from rcteach.mechanics.segments import Layout
from rcteach.sections.materials import read_word
from rcteach.structures.frames import reading
from rcteach.structures.frames.parts import Member
from rcteach.structures.frames.reading import NO_MEMBER, NO_NODE, Name, look_up, read
from rcteach.structures.frames.stiffness import Stiffness, stiffness_of
from rcteach.text import Text, _

# Whether a support holds the motion to the right, the motion downwards and the rotation.
SUPPORTS = {
    "fixed": (True, True, True),
    "pinned": (True, True, False),
    "roller": (False, True, False),
    "side-roller": (True, False, False),
    "sliding": (False, True, True),
    "side-sliding": (True, False, True),
}
_PINS = {None: (False, False), "start": (True, False), "end": (False, True), "both": (True, True)}
_SHORTEST = 1e-6  # m
NEAR_ENOUGH = 1e-3  # of a member's length, which its user may have rounded
_RIGID = 1e-9  # 1/EA of a member that does not stretch, over the least L²/EI in the frame

_NODES = _('write a dictionary of (x, y) in metres, such as {"A": (0, 0), "B": (6, 0)}.')
_MEMBERS = _('write a dictionary of members, such as {"AB": Member("A", "B", 50_000)}.')
_SUPPORTS = _('write a dictionary of supports, such as {"A": "fixed", "B": "roller"}.')
_ZONES = _("write a list of (length, stiffness), such as [(2, 80_000), (4, 50_000)].")


class Zone(NamedTuple):
    member: int
    start: float
    end: float
    stiffness: Stiffness
    EA: float | None


class Model:
    """`nodes` and `members` give each name's index. The layout's second axis points down."""

    def __init__(self, nodes: Any, members: Any, supports: Any) -> None:
        nodes = reading.named("nodes", nodes, _NODES)
        members = reading.named("members", members, _MEMBERS)
        supports = reading.named("supports", supports, _SUPPORTS)
        if not members or not all(isinstance(each, Member) for each in members.values()):
            raise bad_input("members", members, _MEMBERS)
        check_size(len(members))
        self.nodes = {name: index for index, name in enumerate(nodes)}
        self.members = {name: index for index, name in enumerate(members)}
        held = np.zeros((len(nodes), 3), bool)
        for name, kind in supports.items():
            word = read_word(f"supports[{quoted(name)}]", kind, list(SUPPORTS))
            held[self.node(name)] = SUPPORTS[word]
        self.layout = Layout(
            np.array([_point(*each) for each in nodes.items()]).reshape(-1, 2),
            np.array([(self.node(each.start), self.node(each.end)) for each in members.values()]),
            np.array([_pins(name, each.pinned) for name, each in members.items()]),
            held,
        )
        self.lengths: list[float] = self.layout.lengths.tolist()
        self._check_geometry()
        self._known: dict[int, tuple[object, Stiffness]] = {}
        self.zones = [zone for each in members.items() for zone in self._zones(*each)]
        self.stiffnesses = [stiffness for _given, stiffness in self._known.values()]
        self._check_that_it_stands()

    def node(self, name: object) -> int:
        return look_up(name, self.nodes, NO_NODE)

    def member(self, name: object) -> int:
        return look_up(name, self.members, NO_MEMBER)

    def node_name(self, index: int) -> str:
        return quoted(list(self.nodes)[index])

    def member_name(self, index: int) -> Name:
        return list(self.members)[index]

    def along(self, name: str, given: object, member: int) -> float:
        """A place on a member."""
        place, length = read(name, given, reading.PLACE), self.lengths[member]
        if not 0 <= place <= length * (1 + NEAR_ENOUGH):
            rule = _("member {member} runs from 0 to {length} m.")
            shown = quoted(self.member_name(member))
            raise bad_input(name, given, rule.fill(member=shown, length=length))
        return min(place, length)

    def flexibilities(self) -> tuple[Array, Array]:
        """1/EI and 1/EA of each zone, uncracked."""
        bending = 1 / np.array([zone.stiffness.EI for zone in self.zones])
        rigid = _RIGID * min(self.lengths) ** 2 * bending.min()
        return bending, np.array([1 / zone.EA if zone.EA else rigid for zone in self.zones])

    def _check_geometry(self) -> None:
        layout = self.layout
        if min(self.lengths) < _SHORTEST:
            member = int(np.argmin(self.lengths))
            start, end = map(self.node_name, layout.ends[member])
            message = _("Member {member} has no length: its nodes {start} and {end} coincide.")
            shown = quoted(self.member_name(member))
            raise InputError(message.fill(member=shown, start=start, end=end))
        joined = np.bincount(layout.ends.ravel(), None, len(self.nodes))
        if not joined.all():
            message = _(
                "No member starts or ends at node {node}. To join a node to the middle of a "
                "member, divide that member there."
            )
            raise InputError(message.fill(node=self.node_name(int(joined.argmin()))))
        if layout.pinned.sum() > reading.MOST_PINS:
            message = _("A frame may have at most {limit} pinned ends.")
            raise InputError(message.fill(limit=reading.MOST_PINS))

    def _zones(self, name: Name, member: Member) -> Iterator[Zone]:
        index, label = self.members[name], f"members[{quoted(str(name))}]"
        length, given = self.lengths[index], member.stiffness
        EA = None if member.EA is None else read(f"{label}.EA", member.EA, reading.STRETCHING)
        label += ".stiffness"
        parts = [(length, given)]
        if isinstance(given, list | tuple):
            rows = (reading.pair(label, row, _ZONES) for row in given)
            parts = [(read(label, size, reading.LENGTH), each) for size, each in rows]
            total = sum(size for size, _each in parts)
            if abs(total - length) > NEAR_ENOUGH * length:
                rule = _("the lengths add up to {total} m, but the member is {length} m long.")
                raise bad_input(label, given, rule.fill(total=total, length=length))
            parts = [(size * length / total, each) for size, each in parts]
        start = 0.0
        for size, each in parts:
            if id(each) not in self._known:  # the object is kept, so that its id stays its own
                self._known[id(each)] = each, stiffness_of(label, each)
            stiffness = self._known[id(each)][1]
            yield Zone(index, start, start + size, stiffness, EA or stiffness.EA)
            start += size

    def _check_that_it_stands(self) -> None:
        layout = self.layout
        motion = free_motion(layout)
        if motion is None:
            return
        as_a_whole = free_motion(layout._replace(pinned=np.zeros_like(layout.pinned)))
        if as_a_whole is None:
            message = _(
                "The frame is a mechanism: node {node} can move {direction} without straining any "
                "member. Make a pinned joint rigid, or add a member or a support."
            )
        else:
            motion = as_a_whole
            message = _(
                "A support is missing: nothing stops node {node} from moving {direction}, "
                "with all that is joined to it."
            )
        node, axis = np.unravel_index(np.abs(motion).round(9).argmax(), motion.shape)
        direction = (_("sideways"), _("up or down"))[axis]
        raise InputError(message.fill(node=self.node_name(int(node)), direction=direction))


def check_size(members: int) -> None:
    if members > reading.MOST_MEMBERS:
        message = _("A frame may have at most {limit} members; this one has {count}.")
        raise InputError(message.fill(limit=reading.MOST_MEMBERS, count=members))


def _point(name: Name, given: object) -> tuple[float, float]:
    label = f"nodes[{quoted(str(name))}]"
    right, up = reading.pair(label, given, _NODES)
    return read(label, right, reading.PLACE), -read(label, up, reading.PLACE)


def _pins(name: Name, given: object) -> tuple[bool, bool]:
    word = given.strip().lower() if isinstance(given, str) else given
    if not isinstance(word, str | None) or word not in _PINS:
        hint = options(given, filter(None, _PINS))
        raise bad_input(f"members[{quoted(name)}].pinned", given, hint)
    return _PINS[word]


def place_text(member: Name, place: float) -> Text:
    message = _("member {member}, {place} m from its start")
    return message.fill(member=quoted(member), place=round(place, 2))
