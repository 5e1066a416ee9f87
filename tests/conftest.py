import gc
import os

import pytest

pytest.register_assert_rewrite("support")

from support.shared_kernel import Sharing  # noqa: E402

from rcteach.text import language  # noqa: E402

os.environ.pop(language.LANGUAGE_VARIABLE, None)

# In a parallel run these start first, so that no worker is left with a long one at the end.
LONGEST_FIRST = (
    "tests/browser/test_site",
    "tests/browser/",
    "tests/test_install",
    "tests/grading/exercises/test_bank",
    "tests/test_every_calculation",
    "tests/files/test_documents",
    "tests/grading/",
    "book/",
    "tests/project/",
    "tests/widgets/",
    "tests/labs/",
)


def pytest_configure(config):
    config.pluginmanager.register(Sharing(config))


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setattr(language, "_chosen", None)


def _place(item):
    places = (place for place, start in enumerate(LONGEST_FIRST) if item.nodeid.startswith(start))
    return next(places, len(LONGEST_FIRST))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """In a parallel run a file's tests stay together, as do those that share a JupyterLab."""
    if not hasattr(config, "workerinput"):
        return
    items.sort(key=_place)
    for item in items:
        if "lab_server" in getattr(item, "fixturenames", ()):
            item.add_marker(pytest.mark.xdist_group("jupyterlab"))
        elif not item.get_closest_marker("xdist_group"):
            file = item.path.relative_to(config.rootpath).with_suffix("")
            item.add_marker(pytest.mark.xdist_group("-".join(file.parts)))


def pytest_collection_finish():
    gc.freeze()  # or every full collection walks all the formulas and tests again
