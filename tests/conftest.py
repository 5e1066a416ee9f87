import os

import pytest

from rcteach.text import language

os.environ.pop(language.LANGUAGE_VARIABLE, None)


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setattr(language, "_chosen", None)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """In a parallel run, the cells of a notebook and the tests of one server stay together."""
    for item in items:
        if item.get_closest_marker("xdist_group"):
            continue
        if item.path.suffix == ".ipynb" or item.get_closest_marker("browser"):
            item.add_marker(pytest.mark.xdist_group(f"{item.path.parent.name}-{item.path.stem}"))
