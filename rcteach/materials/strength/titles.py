"""What the words above a test report say of its specimens, as in "Cubes 100 x 100 x 100 mm"."""

import re

_SHAPES = {"cube": r"\bcubes?\b|\bкуб(?!\.)", "cylinder": r"\bcyl|\bцил[иі]ндр"}
_SIDE = r"\d{1,3}(?:[.,]\d)?"
_UNIT = r"mm|мм|cm|см|in"
_SIDES = re.compile(rf"(?<![\d.,])({_SIDE}(?: ?[xх×*] ?{_SIDE}){{1,2}})(?!\d) ?({_UNIT})?")
_ONE_SIDE = re.compile(
    rf"(?<![\d.,])({_SIDE}) ?({_UNIT}) (?:cube|cyl)"
    rf"|(?:cubes?|куб\w*),? (?:of |с ребром )?({_SIDE}) ?({_UNIT})\b"
)
_MILLIMETRES = {"cm": 10, "см": 10, "in": 25.4}
_SMALLEST, _LARGEST = 50, 300
_LONGEST_TITLE = 2000


def shape_named(words: str) -> str | None:
    """None if the words name both shapes, or neither."""
    text = words[:_LONGEST_TITLE].casefold().replace("_", " ")
    shapes = [shape for shape, spellings in _SHAPES.items() if re.search(spellings, text)]
    return shapes[0] if len(shapes) == 1 else None


def size_named(words: str, is_cylinder: bool) -> float | None:
    """A cube's side or a cylinder's diameter in mm, if the words name just one."""
    text = words[:_LONGEST_TITLE].casefold()
    mentions = _SIDES.findall(text) or [
        tuple(filter(None, groups)) for groups in _ONE_SIDE.findall(text)
    ]
    sizes = set()
    for numbers, unit in mentions:
        sides = {float(side.replace(",", ".")) for side in re.findall(_SIDE, numbers)}
        if is_cylinder or len(sides) == 1:
            sizes.add(round(min(sides) * _MILLIMETRES.get(unit, 1), 1))
    likely = [size for size in sizes if _SMALLEST <= size <= _LARGEST]
    return likely[0] if len(likely) == 1 else None
