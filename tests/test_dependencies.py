"""What rcteach needs is declared, and comes as wheels wherever students are. No network."""

import ast
import graphlib
import importlib.metadata
import re
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version
from support.cases import ROOT
from support.wheels import PLATFORMS, installed, packages_of, without_wheels

PYTHONS = ["3.11", "3.12", "3.13", "3.14", "3.15"]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
DEFAULT = [Requirement(line) for line in PROJECT["dependencies"]]
BOOK = [Requirement(line) for line in PROJECT["optional-dependencies"]["book"]]
LOCKED = packages_of(ROOT / "uv.lock")
# No release has a wheel for this Python there. Its source installs without a compiler.
FROM_SOURCE = {("windows-arm", "3.11"): {"pyyaml"}}


def needs(platform, python):
    environment = PLATFORMS[platform].environment(python)
    return [each for each in DEFAULT if not each.marker or each.marker.evaluate(environment)]


@pytest.mark.parametrize("python", PYTHONS)
@pytest.mark.parametrize("platform", PLATFORMS)
def test_the_lock_resolves_to_wheels(platform, python):
    for extras in ([], ["book"]):
        lacking = without_wheels(LOCKED, PLATFORMS[platform], python, extras)
        assert lacking == FROM_SOURCE.get((platform, python), set())


def test_a_missing_wheel_is_found_even_in_what_a_dependency_needs():
    def without_intel(package):
        wheels = [each for each in package["wheels"] if "macosx_11_0_arm64" in each["url"]]
        return package | {"wheels": wheels}

    lock = [without_intel(each) if each["name"] == "kiwisolver" else each for each in LOCKED]
    assert without_wheels(lock, PLATFORMS["mac-intel"], "3.12") == {"kiwisolver"}
    assert not without_wheels(lock, PLATFORMS["mac-arm"], "3.12")


@pytest.mark.parametrize("platform", PLATFORMS)
def test_the_markers_alone_keep_pip_from_releases_without_a_wheel(platform):
    """pip takes the newest release that is allowed, so no newer one in the lock may be."""
    locked = installed(LOCKED, PLATFORMS[platform].environment("3.13"))
    for need in needs(platform, "3.13"):
        versions = [each["version"] for each in LOCKED if each["name"] == need.name]
        assert max(need.specifier.filter(versions), key=Version) == locked[need.name]["version"]


@pytest.mark.parametrize("platform", PLATFORMS)
def test_a_package_is_left_out_or_held_back_only_for_want_of_a_wheel(platform):
    there, python = PLATFORMS[platform], "3.13"
    usual = installed(LOCKED, PLATFORMS["linux-x64"].environment(python))
    given = installed(LOCKED, there.environment(python))
    for need in needs("linux-x64", python):
        package = usual[need.name]
        if given.get(need.name) is not package:
            brought = [usual.get(each["name"]) for each in package.get("dependencies", [])]
            assert not all(there.has_wheel(each, python) for each in [package, *brought] if each)


def test_the_lock_names_only_the_public_registry():
    hosts = set(re.findall(r"\w+://([^/]+)", (ROOT / "uv.lock").read_text(encoding="utf-8")))
    assert hosts == {"pypi.org", "files.pythonhosted.org"}


def imports_of(path):
    """With those in functions and under TYPE_CHECKING. `from a import b` gives a and a.b."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (each.name for each in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield from (node.module, *(f"{node.module}.{each.name}" for each in node.names))


def test_every_package_that_is_imported_is_declared():
    owners = importlib.metadata.packages_distributions()
    sources = (ROOT / "rcteach").rglob("*.py")
    imported = {name.partition(".")[0] for path in sources for name in imports_of(path)}
    foreign = imported - sys.stdlib_module_names - {"rcteach", "pyodide"}  # the page brings that
    assert "sympy" in foreign
    declared = {need.name for need in DEFAULT + BOOK}
    assert not {
        name
        for name in foreign
        if declared.isdisjoint(map(canonicalize_name, owners.get(name, [name])))
    }


def test_the_default_install_has_no_scipy():
    assert "scipy" not in installed(LOCKED, PLATFORMS["linux-x64"].environment("3.13"), ["book"])


@pytest.mark.parametrize("package", ["drawing", "files"])
def test_modules_do_not_import_each_other_in_a_circle(package):
    paths = (ROOT / "rcteach" / package).glob("[!_]*.py")
    graph = {f"rcteach.{package}.{path.stem}": set(imports_of(path)) for path in paths}
    assert graph
    assert graph.keys() <= set(graphlib.TopologicalSorter(graph).static_order())
