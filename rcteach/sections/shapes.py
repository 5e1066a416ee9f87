"""The shapes of concrete that a `Section` can have."""

import math
from typing import NamedTuple

from rcteach.errors import bad_input, require_less
from rcteach.mechanics.outline import Band, Disc, Outline
from rcteach.sections.reading import CORES, SIZE, read
from rcteach.text import _


class Shape(NamedTuple):
    """`width` is what bars at a spacing fill. `sizes` are the inputs, by name."""

    outline: Outline
    width: float
    sizes: dict[str, float]

    @property
    def area(self) -> float:
        bands = sum((bottom - top) * width for top, bottom, width in self.outline.bands)
        return bands + sum(math.pi * disc.radius**2 * disc.number for disc in self.outline.discs)


def _sizes(**given: object) -> dict[str, float]:
    return {name: read(name, value, SIZE) for name, value in given.items()}


def _flange(b: float, names: tuple[str, str], width: object, depth: object) -> dict[str, float]:
    if width is None and depth is None:
        return {}
    if width is None or depth is None:
        (name, needed), value = (names, width) if depth is None else (names[::-1], depth)
        raise bad_input(name, value, _("a flange also needs {name}.").fill(name=needed))
    sizes = _sizes(**dict(zip(names, (width, depth), strict=True)))
    if sizes[names[0]] < b:
        rule = _("the flange must be at least as wide as the web, b = {width} mm.")
        raise bad_input(names[0], width, rule.fill(width=b))
    return sizes


def flanged(
    b: object, h: object, b_f: object, h_f: object, b_f2: object = None, h_f2: object = None
) -> Shape:
    """A rectangle, with a flange at the top, at the bottom, at both or at neither."""
    sizes = _sizes(b=b, h=h)
    web, height = sizes.values()
    sizes |= _flange(web, ("b_f", "h_f"), b_f, h_f) | _flange(web, ("b_f2", "h_f2"), b_f2, h_f2)
    top, bottom = sizes.get("h_f", 0), sizes.get("h_f2", 0)
    require_less("h_f", top, "h", height)
    require_less("h_f2", bottom, "h − h_f", height - top)
    bands = [Band(0, top, sizes["b_f"])] if top else []
    bands.append(Band(top, height - bottom, web))
    bands += [Band(height - bottom, height, sizes["b_f2"])] if bottom else []
    return Shape(Outline(height, bands), web, sizes)


def box(b: object, h: object, wall: object, h_f: object, h_f2: object) -> Shape:
    sizes = _sizes(
        b=b, h=h, wall=wall, h_f=wall if h_f is None else h_f, h_f2=wall if h_f2 is None else h_f2
    )
    width, height, side, top, bottom = sizes.values()
    require_less("wall", side, "b/2", width / 2)
    require_less("h_f", top, "h − h_f2", height - bottom)
    bands = [Band(0, height, width), Band(top, height - bottom, 2 * side - width)]
    return Shape(Outline(height, bands), width, sizes)


def hollow_core(b: object, h: object, cores: object, core_diameter: object) -> Shape:
    sizes, count = _sizes(b=b, h=h, core_diameter=core_diameter), int(read("cores", cores, CORES))
    width, height, core = sizes.values()
    require_less("core_diameter", core, "h", height)
    require_less("core_diameter", core, "b/cores", width / count)
    outline = Outline(height, [Band(0, height, width)], [Disc(height / 2, core / 2, -count)])
    return Shape(outline, width, sizes)


def round_section(diameter: object, wall: object = None) -> Shape:
    sizes = _sizes(diameter=diameter)
    radius = sizes["diameter"] / 2
    discs = [Disc(radius, radius)]
    if wall is not None:
        sizes |= _sizes(wall=wall)
        require_less("wall", sizes["wall"], "diameter/2", radius)
        discs.append(Disc(radius, radius - sizes["wall"], -1))
    return Shape(Outline(2 * radius, [], discs), 2 * radius, sizes)
