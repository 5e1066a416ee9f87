"""Whatever a release offered is still offered. Each folder here is one release's record."""

import ast
import contextlib
import importlib

import pytest
from IPython.core.inputtransformer2 import TransformerManager
from support.cases import ROOT
from support.released import recorded

import rcteach
from rcteach import labs
from release import surface


def each_of(entries):
    return pytest.mark.parametrize(("name", "then"), entries, ids=[key for key, _ in entries])


def takes_the_same_calls(then, now):
    """Parameters may be added if they can be left out, and may gain a default."""
    if then is None:
        return True
    places = [[each.rstrip("=") for each in side if each[0] not in "*."] for side in (then, now)]
    names = [{each.lstrip("*") for each in side} for side in (then, now)]
    optional = {each.lstrip("*.") for each in now if each.endswith("=") or each[:2] in ("**", "..")}
    return (
        places[1][: len(places[0])] == places[0]
        and all({each, each + "="} & names[1] for each in names[0])
        and all(each in names[0] or each.lstrip(".") in optional for each in names[1])
    )


def test_the_guard_sees_a_broken_call():
    then = ["name", "seed=", "*bank="]
    assert takes_the_same_calls(then, ["name=", "seed=", "code=", "*bank=", "**more"])
    for now in (
        ["name", "*bank="],
        ["name", "code=", "seed=", "*bank="],
        ["name", "*seed=", "*bank="],
        ["name", "seed", "*bank="],
        ["name", "seed=", "*bank=", "*code"],
    ):
        assert not takes_the_same_calls(then, now), now


def test_topics_are_where_they_were():
    for name, module in recorded("topics"):
        assert importlib.import_module(module) is getattr(rcteach, name), name


def test_public_names_take_the_same_calls():
    for place, then in recorded("names"):
        module, name = place.split(":")
        thing = getattr(importlib.import_module(module), name)
        for member, parameters in then.items():
            now = surface.parameters(thing if member == "()" else getattr(thing, member))
            assert takes_the_same_calls(parameters, now), (place, member)


@each_of(recorded("returned"))
def test_what_a_call_returns_keeps_its_members(name, then, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    now = surface.members(name)
    for member, parameters in then.items():
        assert takes_the_same_calls(parameters, now[member]), member


def test_inputs_keep_their_names_and_defaults():
    calculations = rcteach.calculations()
    for name, then in recorded("inputs"):
        now = calculations[name].inputs
        assert {key for key, each in now.items() if each.required} <= then.keys(), name
        for key, default in then.items():
            assert default == "!" or str(now[key].default) == default, (name, key)
            assert default == "!" or not now[key].required, (name, key)
            assert key in now, (name, key)


@each_of(recorded("steps"))
def test_steps_keep_their_names_under_each_code(name, then):
    for code, runs in then.items():
        now = {step for run in runs for step in rcteach.solve(name, **run["inputs"])}
        assert not {step for run in runs for step in run["steps"].split()} - now, code


def test_codes_keep_their_parameters():
    for code, then in recorded("parameters"):
        assert set(then) <= rcteach.code(code).parameters.keys(), code


def test_exercises_and_labs_keep_their_ids_and_questions():
    for name, then in recorded("exercises"):
        assert set(then) <= rcteach.exercise(name).answers().keys(), name
    assert dict(recorded("labs")).keys() <= set(labs.lab_names())


def test_commands_keep_their_flags_and_words():
    commands = surface.commands()
    for name, then in recorded("commands"):
        now = commands[name]
        kept = [(usage, now["flags"][flag]) for flag, usage in then["flags"].items()]
        kept += zip(then["words"], now["words"][: len(then["words"])], strict=True)
        for old, new in kept:
            assert new["takes a value"] == old["takes a value"], name
            assert new["required"] <= old["required"], name
            assert not new["choices"] or set() < set(old["choices"]) <= set(new["choices"]), name
        added = [usage for flag, usage in now["flags"].items() if flag not in then["flags"]]
        assert not any(usage["required"] for usage in added + now["words"][len(then["words"]) :])


def test_every_import_that_was_shown_works():
    for statement, _nothing in recorded("imports"):
        names = {}
        exec(statement, names)
        assert names.keys() > {"__builtins__"}, statement


def _is_in_the_book(name, cells):
    """nbval runs those."""
    with contextlib.suppress(FileNotFoundError):
        return surface.code_cells(ROOT / "book" / name) == cells
    return False


def run_cells(cells):
    """As a kernel would, showing the value of each cell's last line. Returns what was shown."""
    shown = []
    names = {"__name__": "__main__", "display": shown.append}
    for cell in cells:
        lines = ast.parse(TransformerManager().transform_cell(cell)).body
        last = lines.pop().value if lines and isinstance(lines[-1], ast.Expr) else None
        exec(compile(ast.Module(lines, []), "cell", "exec"), names)
        if last is not None:
            shown.append(eval(compile(ast.Expression(last), "cell", "eval"), names))
    for each in shown:
        for method in ("_repr_mimebundle_", "_repr_markdown_", "__repr__"):
            if hasattr(each, method):
                getattr(each, method)()
    return [each for each in shown if each is not None]


# The guide's is run always, so that this test itself is known to work.
@each_of(
    [
        (name, cells)
        for name, cells in recorded("notebooks")
        if name == "guide/own-calculation.ipynb" or not _is_in_the_book(name, cells)
    ]
)
def test_a_copied_notebook_still_runs(name, then, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run_cells(then)
