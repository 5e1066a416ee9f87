"""The shape of the package, beyond the layers that import-linter checks."""

import ast
import graphlib
import importlib

import grimp
import pytest
from support.cases import ROOT

import rcteach
from rcteach.topics import TOPICS


def test_every_topic_is_declared_for_type_checkers_and_editors():
    tree = ast.parse((ROOT / "rcteach" / "__init__.py").read_text(encoding="utf-8"))
    (block,) = (node for node in tree.body if isinstance(node, ast.If))
    declared = {
        each.asname: f"{node.module}.{each.name}" for node in block.body for each in node.names
    }
    assert {name: declared.get(name) for name in TOPICS} == TOPICS


def test_a_topic_can_be_imported_by_its_name():
    from rcteach.silos import circular

    assert circular is rcteach.silos.circular
    assert circular.name == "silos.circular"
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("rcteach.granaries")


def test_a_topics_quantities_are_where_the_first_release_had_them():
    from rcteach.codes.quantities.shear import z

    from rcteach.codes.contracts import shear

    assert z is shear.z


def test_no_modules_import_each_other_in_a_circle():
    graph = grimp.build_graph("rcteach", cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    assert len(list(graphlib.TopologicalSorter(imports).static_order())) == len(imports)


def test_no_module_has_a_private_name():
    assert not list((ROOT / "rcteach").rglob("_[a-z]*.py"))
