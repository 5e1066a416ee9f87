"""The bars, tendons and FRP of a `Section`, as they were given."""

import math
from enum import Enum, auto
from typing import Any, NamedTuple

from rcteach.codes.bars import BarGroup, bar_area, read_bars
from rcteach.errors import bad_input
from rcteach.mechanics.outline import Band, Outline
from rcteach.sections import reading
from rcteach.sections.reading import read, rows_of
from rcteach.sections.shapes import Shape
from rcteach.text import _


class Role(Enum):
    BAR = auto()
    TENDON = auto()
    FRP = auto()


class Row(NamedTuple):
    """`across` places the bars from the centre line, where the input says where they are."""

    role: Role
    area: float
    depth: float
    groups: list[BarGroup] | None
    prestrain: float = 0
    modulus: float = 0
    strength: float = 0
    across: tuple[float, ...] = ()


_BARS = _('write a list of (bars, depth), such as [("4Ø20", 450)].')
_TENDONS = _("write a list of (area, depth, prestrain), such as [(560, 420, 0.005)].")
_FRP = _('write a list of (bars, depth, modulus, strength), such as [("3Ø16", 450, 45000, 600)].')
_CIRCLE = _('write (bars, radius) with 2 to {limit} equal bars, such as ("8Ø20", 200).')
_MOST_AROUND = 200
_SLIT = 1e-3  # of the height


def _row(role: Role, name: str, bars: object, depth: object, shape: Shape) -> Row:
    groups = read_bars(name, bars)
    if groups is None:
        area = read(name, bars, reading.AREA)
    else:
        area = sum(group.area(shape.width) for group in groups)
    below_top = read(f"{name}[1]", depth, reading.SIZE)
    if below_top >= shape.outline.height:
        rule = _("a depth runs from the top face, and must be less than the height, {size} mm.")
        raise bad_input(f"{name}[1]", depth, rule.fill(size=shape.outline.height))
    return Row(role, area, below_top, groups)


def read_rows(shape: Shape, bars: Any, tendons: Any, frp: Any, bar_circle: Any) -> list[Row]:
    rows = [
        _row(Role.BAR, name, row[0], row[1], shape) for name, row in rows_of("bars", bars, 2, _BARS)
    ]
    if bar_circle is not None:
        rows += _around(shape, bar_circle)
    for name, (area, depth, prestrain) in rows_of("tendons", tendons, 3, _TENDONS):
        stretch = read(f"{name}[2]", prestrain, reading.PRESTRAIN)
        rows.append(_row(Role.TENDON, name, area, depth, shape)._replace(prestrain=stretch))
    for name, (area, depth, modulus, strength) in rows_of("frp", frp, 4, _FRP):
        rows.append(
            _row(Role.FRP, name, area, depth, shape)._replace(
                modulus=read(f"{name}[2]", modulus, reading.MODULUS),
                strength=read(f"{name}[3]", strength, reading.BAR_STRENGTH),
            )
        )
    total = sum(row.area for row in rows)
    if total >= shape.area:
        rule = _("the bars' area must be less than the concrete's, {area} mm².")
        raise bad_input("bars", total, rule.fill(area=shape.area))
    return [row for row in rows if row.area]


def _around(shape: Shape, given: Any) -> list[Row]:
    """Bars evenly round a circle, one of them at the bottom. Mirrored bars share a row."""
    paired = isinstance(given, list | tuple) and len(given) == 2
    groups = read_bars("bar_circle", given[0]) if paired else None
    if not groups or len(groups) > 1 or not 2 <= groups[0].number <= _MOST_AROUND:
        raise bad_input("bar_circle", given, _CIRCLE.fill(limit=_MOST_AROUND))
    size, count, _spacing = groups[0]
    radius, outer = read("bar_circle[1]", given[1], reading.SIZE), shape.outline.height / 2
    inner = outer - shape.sizes.get("wall", outer)
    if not inner < radius < outer:
        rule = _("the bars must lie in the concrete, at a radius between {low} and {high} mm.")
        raise bad_input("bar_circle[1]", given[1], rule.fill(low=inner, high=outer))
    rows = []
    for index in range(count // 2 + 1):
        angle = 2 * math.pi * index / count
        side = radius * math.sin(angle)
        across = (0.0,) if 2 * index in (0, count) else (-side, side)
        area, depth = len(across) * bar_area(size), outer + radius * math.cos(angle)
        rows.append(Row(Role.BAR, area, depth, [BarGroup(size, len(across))], across=across))
    return rows


def without_bars(outline: Outline, rows: list[Row]) -> Outline:
    """Each layer takes its area out as a slit, so that forces stay continuous as a crack passes."""
    half, slits = _SLIT * outline.height / 2, []
    for row in rows:
        if row.area > 2 * outline.width * min(row.depth, outline.height - row.depth):
            rule = _("these bars do not fit in the concrete at a depth of {depth} mm.")
            raise bad_input("bars", row.area, rule.fill(depth=row.depth))
        slits.append(Band(row.depth - half, row.depth + half, -row.area / (2 * half)))
    return Outline(outline.height, [*outline.bands, *slits], outline.discs)
