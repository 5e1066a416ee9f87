"""A floor project as a small TOML file."""

import json
from collections.abc import Mapping
from pathlib import Path

from rcteach import materials
from rcteach.codes.inputs import find_code
from rcteach.derivation.fields import Field
from rcteach.derivation.units import Unit, kN_per_m3, kPa, m, mm, ratio
from rcteach.errors import InputError
from rcteach.files.reading import MEGABYTE, decoded, read_bytes
from rcteach.members import detailing
from rcteach.project.brief import FINISHES, Brief, Layer
from rcteach.project.choices import CHOICES, Value, read_choice
from rcteach.project.steps.column_actions import MOST_STOREYS
from rcteach.text import Text, _
from rcteach.text.markup import fit_for_xml

FORMAT = 1
SIZE_LIMIT = MEGABYTE // 4
_MOST_LAYERS, _LONGEST_NAME = 20, 120

# By table: each key's unit, its least and greatest value, and its meaning.
_NUMBERS: dict[str, dict[str, tuple[Unit, float, float, Text]]] = {
    "building": {
        "length": (m, 10, 110, _("Length of the plan, along the secondary beams")),
        "width": (m, 10, 110, _("Width of the plan, along the main beams")),
        "storeys": (ratio, 2, MOST_STOREYS, _("Number of storeys")),
        "storey_height": (m, 2.5, 12, _("Height of a storey")),
    },
    "loads": {
        "imposed": (kPa, 0, 50, _("Imposed load on the floor")),
        "snow": (kPa, 0, 10, _("Snow on the ground")),
        "roof": (kPa, 0, 20, _("Weight of the roof's finishes")),
    },
}
_WORDS = {
    "exposure": _("Exposure"),
    "concrete": _("Concrete of the floors"),
    "column_concrete": _("Concrete of the columns"),
    "steel": _("Steel"),
}
DESCRIBED = {
    **{key: (each[3], each[0]) for table in _NUMBERS.values() for key, each in table.items()},
    **{key: (meaning, ratio) for key, meaning in _WORDS.items()},
}


def read_project(path: Path) -> tuple[Brief, dict[str, Value], str]:
    """The brief, the choices and the author."""
    source = Field.read(path.name, decoded(read_bytes(path, SIZE_LIMIT), path.name))
    if source["format"].number() != FORMAT:
        message = _("this release of rcteach reads format {known}. A later one may read this.")
        raise source["format"].fault(message.fill(known=FORMAT))
    source.only(["format", "author", *_NUMBERS, "materials", "choices"])
    source["building"].only(_NUMBERS["building"])
    source["loads"].only([*_NUMBERS["loads"], "finishes"])
    source["materials"].only(_WORDS)
    source["choices"].only(CHOICES)
    values: dict[str, object] = {
        key: _number(source[table][key], unit, least, most)
        for table, keys in _NUMBERS.items()
        for key, (unit, least, most, _meaning) in keys.items()
    }
    if not isinstance(values["storeys"], int):
        raise source["building"]["storeys"].fault(_("this must be a whole number."))
    values |= {key: _material(key, source["materials"][key]) for key in _WORDS}
    values["layers"] = _layers(source["loads"]["finishes"])
    choices = {}
    for name in CHOICES:
        if field := source["choices"][name]:
            with field:
                choices[name] = read_choice(name, field.value)
    return Brief.from_dict(values), choices, _name(source["author"]) if source["author"] else ""


def _number(field: Field, unit: Unit, least: float, most: float) -> float:
    value = round(field.bounded(field.number(unit), least, most, unit), 9)
    return int(value) if value.is_integer() else value


def _name(field: Field) -> str:
    name = " ".join(fit_for_xml(field.word()).split())
    if len(name) > _LONGEST_NAME:
        message = _("{key} may have up to {limit} characters.")
        raise field.fault(message.fill(key=field.key, limit=_LONGEST_NAME))
    return name


def _material(key: str, field: Field) -> str:
    """As the code spells it."""
    given = field.word()
    with field:
        if key == "exposure":
            return detailing.cover(diameter=10, exposure=given)["exposure"]
        if key != "steel":
            return materials.concrete(concrete=given)["concrete"]
        name = materials.steel(steel=given)["steel"]
        steel = find_code("tkp").steels.named(name)
        if steel and steel.prestressing:
            raise InputError(_("{name} is a prestressing steel.").fill(name=name))
        return name


def _layers(field: Field) -> list[Layer]:
    if not isinstance(field.value, list):
        return [Layer(FINISHES.english, sheet=_number(field, kPa, 0, 20))]
    if not 0 < len(field.value) <= _MOST_LAYERS:
        raise field.fault(_("give from 1 to {most} layers.").fill(most=_MOST_LAYERS))
    layers = []
    for layer in field.items():
        if layer["load"]:
            layer.only(["name", "load"])
            layers.append(Layer(_name(layer["name"]), sheet=_number(layer["load"], kPa, 0, 20)))
        else:
            layer.only(["name", "thickness", "weight", "load"])
            thickness = _number(layer["thickness"], mm, 0.5, 500)
            weight = _number(layer["weight"], kN_per_m3, 0, 100)
            layers.append(Layer(_name(layer["name"]), thickness, weight))
    return layers


def _literal(value: object) -> str:
    return json.dumps(fit_for_xml(value) if isinstance(value, str) else value, ensure_ascii=False)


def as_toml(
    brief: Brief,
    author: str,
    fixed: Mapping[str, Value],
    chosen: Mapping[str, Value],
    language: str,
) -> str:
    """The program's proposals are written as comments, ready to be taken over and changed."""

    def line(key: str, value: object, meaning: Text, unit: Unit) -> str:
        remark = (
            Text("{meaning}, {unit}").fill(meaning=meaning, unit=unit.label)
            if unit.name
            else meaning
        )
        return f"{f'{key} = {_literal(value)}':<30}  # {remark.render(language)}"

    def described(keys: Mapping[str, object]) -> list[str]:
        return [line(key, getattr(brief, key), *DESCRIBED[key]) for key in keys]

    def layer(each: Layer) -> str:
        sizes = f"thickness = {each.thickness}, weight = {each.weight}"
        load = sizes if each.thickness else f"load = {each.sheet}"
        return f"    {{ name = {_literal(each.name)}, {load} }},"

    lines = [f"format = {FORMAT}", f"author = {_literal(author)}"]
    lines += ["", "[building]", *described(_NUMBERS["building"])]
    lines += ["", "[loads]", *described(_NUMBERS["loads"])]
    remark = _("Each layer has a thickness in mm and a weight in kN/m³, or a load in kPa.")
    lines += [f"# {remark.render(language)}", "finishes = [", *map(layer, brief.layers), "]"]
    lines += ["", "[materials]", *described(_WORDS)]
    remark = _(
        "A line that begins with # is the program's proposal. Remove the # to fix or change it."
    )
    lines += ["", "[choices]", f"# {remark.render(language)}"]
    for name, choice in CHOICES.items():
        if (value := fixed.get(name, chosen.get(name))) is not None:
            written = line(name, value, choice.meaning, choice.unit)
            lines.append(written if name in fixed else f"# {written}")
    return "\n".join(lines) + "\n"
