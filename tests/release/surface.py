"""What a release offers. To record one, run this file with that release on the path:

python tests/release/surface.py PATH_TO_ITS_CHECKOUT tests/release/COMMIT
"""

import argparse
import contextlib
import importlib
import inspect
import json
import random
import re
import sys
from pathlib import Path

import rcteach
from rcteach import cli, labs
from rcteach.derivation import Calculation, Number

CODES = ("tkp", "en1992", "sp63", "dbn")
LIBRARIES = (
    "rcteach",
    "rcteach.codes",
    "rcteach.codes.quantities",
    "rcteach.derivation",
    "rcteach.derivation.units",
    "rcteach.grading",
)
_IMPORT = re.compile(r"^(?:from rcteach\S* import (?:\([^)]*\)|.*)|import rcteach.*)", re.MULTILINE)
_TRIES = 60
_BEAM = "rcteach.bending.resistance(**rcteach.bending.resistance.example)"
_SECTION = 'rcteach.Section(b=300, h=600, bars=[("3Ø20", 550)], concrete="C30/37", steel="S500")'
# What public calls return, whose classes have no public name of their own.
RETURNED = [
    f"{_BEAM}.picture()",
    f"{_BEAM}.summary()",
    f"{_SECTION}.ultimate()",
    f"{_SECTION}.moment_curvature()",
    f"{_SECTION}.interaction()",
    f"{_SECTION}.cracked(100)",
    f"{_SECTION}.state(100)",
    'rcteach.compare("bending.resistance", **rcteach.bending.resistance.example)',
    'rcteach.explore("bending.resistance")',
    'rcteach.exercise("bending-check")',
    'rcteach.exercise("bending-check").check()',
    'rcteach.exercise("bending-check").check()["M_Rd"]',
    'rcteach.exercise("floor-1")',
    'rcteach.homework("hw", student="s")',
    'rcteach.lab("prism")',
    'rcteach.mock_paper("test")',
    "rcteach.floor.project()",
    "rcteach.explore_stages()",
    "rcteach.explore_curtailment()",
    "rcteach.upload_strengths()",
]


def parameters(function):
    """Each parameter's name, with "=" if it may be left out and "*" if it is keyword-only."""
    try:
        found = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return None
    marks = {"KEYWORD_ONLY": "*", "VAR_POSITIONAL": "...", "VAR_KEYWORD": "**"}
    return [
        marks.get(each.kind.name, "") + each.name + ("" if each.default is each.empty else "=")
        for each in found
    ]


def described(thing):
    """How it is called, and the same for the public members of a class."""
    if isinstance(thing, Calculation) or not callable(thing):
        return {}
    found = {"()": parameters(thing)} if inspect.isroutine(thing) or _is_ours(thing) else {}
    if _is_ours(thing):
        names = {name for base in thing.__mro__ if _is_ours(base) for name in vars(base)}
        for name in sorted(name for name in names if not name.startswith("_")):
            member = getattr(thing, name)
            found[name] = parameters(member) if inspect.isroutine(member) else None
    return found


def members(call):
    """Those of what the call returns, with how each method is called."""
    thing = eval(call)
    own = {
        name: parameters(each.__func__) if inspect.ismethod(each) else None
        for name, each in getattr(thing, "__dict__", {}).items()
        if not name.startswith("_")
    }
    found = own | described(type(thing))
    return {name: parameters for name, parameters in found.items() if name != "()"}


def _is_ours(thing):
    return inspect.isclass(thing) and thing.__module__.startswith("rcteach")


def _names_of(module):
    if hasattr(module, "__all__"):
        return module.__all__
    own = (rcteach.derivation.Quantity, rcteach.derivation.units.Unit)
    return [name for name, each in vars(module).items() if isinstance(each, own)]


def commands():
    """For each command, its flags and then its positional words; "!" marks a required one."""
    parser = cli._parser()
    (group,) = (each for each in parser._actions if isinstance(each, argparse._SubParsersAction))
    return {
        name: {
            "flags": {
                flag: _usage(action) for action in each._actions for flag in action.option_strings
            },
            "words": [
                _usage(action)
                for action in each._actions
                if not action.option_strings and action is not group
            ],
        }
        for name, each in {"": parser, **group.choices}.items()
    }


def _usage(action):
    return {
        "required": action.required,
        "takes a value": action.nargs != 0,
        "choices": list(action.choices or ()),
    }


def _varied(calculation, inputs, chance):
    inputs, rules = dict(inputs), calculation.rules_for(inputs)
    names = [name for name in calculation.inputs if name != "code"]
    for name in chance.sample(names, min(len(names), chance.randint(1, 4))):
        declared = calculation.inputs[name].declared
        if isinstance(declared, Number):
            value = chance.uniform(*declared.usual)
            inputs[name] = round(value) if declared.whole else float(f"{value:.3g}")
        elif menu := list(declared.menu(rules)):
            inputs[name] = chance.choice(menu)
    return inputs


def tries(calculation, code, count):
    """The example under this code, and seeded changes to it."""
    chance = random.Random(f"{calculation.name} {code}")
    example = calculation.under(code, calculation.example) if code else calculation.example
    return [example, *(_varied(calculation, example, chance) for _ in range(count))]


def _steps(calculation):
    """Under each code, the inputs that reach a step which no earlier inputs reached."""
    found = {}
    for code in CODES if "code" in calculation.inputs else [""]:
        seen, runs = set(), []
        with contextlib.suppress(rcteach.InputError):
            for inputs in tries(calculation, code, _TRIES):
                with contextlib.suppress(rcteach.InputError):
                    new = [name for name in calculation(**inputs) if name not in seen]
                    if new:
                        seen.update(new)
                        runs.append({"inputs": inputs, "steps": " ".join(new)})
        if runs:
            found[code] = runs
    return found


def code_cells(notebook):
    cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"]
    return ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]


def _imports(checkout):
    found = set()
    for path in [checkout / "README.md", *(checkout / "book").rglob("*.md")]:
        found.update(_IMPORT.findall(path.read_text(encoding="utf-8")))
    for path in (checkout / "book").rglob("*.ipynb"):
        found.update(_IMPORT.findall("\n".join(code_cells(path))))
    return sorted(found)


def recorded(checkout):
    topics = {name: getattr(rcteach, name) for name in dir(rcteach) if name not in rcteach.__all__}
    modules = [*map(importlib.import_module, LIBRARIES), *topics.values()]
    calculations = rcteach.calculations()
    book = checkout / "book"
    return {
        "topics": {name: module.__name__ for name, module in topics.items()},
        "names": {
            f"{module.__name__}:{name}": described(getattr(module, name))
            for module in modules
            for name in _names_of(module)
        },
        "returned": {call: members(call) for call in RETURNED},
        "inputs": {
            name: {
                key: "!" if item.required else str(item.default)
                for key, item in each.inputs.items()
            }
            for name, each in calculations.items()
        },
        "steps": {name: _steps(each) for name, each in calculations.items()},
        "parameters": {code: list(rcteach.code(code).parameters) for code in CODES},
        "exercises": {name: list(rcteach.exercise(name).answers()) for name in rcteach.exercises()},
        "labs": dict.fromkeys(labs.lab_names()),
        "commands": commands(),
        "imports": dict.fromkeys(_imports(checkout)),
        "notebooks": {
            path.relative_to(book).as_posix(): code_cells(path)
            for path in sorted(book.rglob("*.ipynb"))
        },
    }


if __name__ == "__main__":
    checkout, folder = map(Path, sys.argv[1:])
    folder.mkdir()
    for part, entries in recorded(checkout).items():
        lines = (
            f"{json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}"
            for key, value in entries.items()
        )
        (folder / f"{part}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
