"""Where each topic lives, so that `rcteach.silos` does not depend on the folders."""

import importlib
import sys
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType

# In the order of the book.
TOPICS = {
    "materials": "rcteach.materials",
    "strength": "rcteach.materials.strength",
    "actions": "rcteach.members.actions",
    "stages": "rcteach.members.stages",
    "bending": "rcteach.members.bending",
    "detailing": "rcteach.members.detailing",
    "shear": "rcteach.members.shear",
    "torsion": "rcteach.members.torsion",
    "punching": "rcteach.members.punching",
    "columns": "rcteach.members.columns",
    "tension": "rcteach.members.tension",
    "bearing": "rcteach.members.bearing",
    "connections": "rcteach.members.connections",
    "cracking": "rcteach.members.cracking",
    "deflection": "rcteach.members.deflection",
    "prestress": "rcteach.members.prestress",
    "plain": "rcteach.members.plain",
    "floor": "rcteach.project",
    "beams": "rcteach.structures.floors.beams",
    "limit_equilibrium": "rcteach.structures.floors.limit_equilibrium",
    "ribbed_floors": "rcteach.structures.floors.ribbed_floors",
    "two_way_slabs": "rcteach.structures.floors.two_way_slabs",
    "flat_slabs": "rcteach.structures.floors.flat_slabs",
    "precast_floors": "rcteach.structures.floors.precast_floors",
    "footings": "rcteach.structures.foundations.footings",
    "foundation_beams": "rcteach.structures.foundations.foundation_beams",
    "retaining_walls": "rcteach.structures.foundations.retaining_walls",
    "frames": "rcteach.structures.frames",
    "halls": "rcteach.structures.halls",
    "cranes": "rcteach.structures.halls.cranes",
    "roof_beams": "rcteach.structures.halls.roof_beams",
    "trusses": "rcteach.structures.halls.trusses",
    "arches": "rcteach.structures.halls.arches",
    "multistorey_frames": "rcteach.structures.multistorey.multistorey_frames",
    "shear_walls": "rcteach.structures.multistorey.shear_walls",
    "panel_walls": "rcteach.structures.multistorey.panel_walls",
    "box_units": "rcteach.structures.multistorey.box_units",
    "power_stations": "rcteach.structures.multistorey.power_stations",
    "masonry": "rcteach.structures.masonry",
    "shells": "rcteach.structures.shells",
    "domes": "rcteach.structures.shells.domes",
    "hanging_roofs": "rcteach.structures.shells.hanging_roofs",
    "tanks": "rcteach.structures.containers.tanks",
    "water_towers": "rcteach.structures.containers.water_towers",
    "bunkers": "rcteach.structures.containers.bunkers",
    "silos": "rcteach.structures.containers.silos",
    "studies": "rcteach.structures.studies",
}
_NAMES = {module: name for name, module in TOPICS.items()}
_CONTRACTS, _FORMER_CONTRACTS = "rcteach.codes.contracts", "rcteach.codes.quantities"


def topic_of(module: str) -> str:
    """The topic that holds this module; empty for a module of the user's."""
    while module and module not in _NAMES:
        module = module.rpartition(".")[0]
    return _NAMES.get(module, "")


class OtherNames:
    """Lets `import` find a topic as `rcteach.silos`, and where the first release had it."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        package, _dot, last = name.rpartition(".")
        if package in ("rcteach", "rcteach.members", "rcteach.structures") and last in TOPICS:
            real = TOPICS[last]
        elif package == _FORMER_CONTRACTS and find_spec(f"{_CONTRACTS}.{last}"):
            real = f"{_CONTRACTS}.{last}"
        else:
            return None
        return ModuleSpec(name, _Alias(real))


class _Alias(Loader):
    def __init__(self, real: str) -> None:
        self._real = real

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(self._real)
