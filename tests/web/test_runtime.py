"""Getting the runtime: hashes, the cache, and a build with no network."""

import hashlib
import re
import sys
from pathlib import Path

import pytest
from support.cases import ROOT
from support.sites import build_chapters

from rcteach import InputError
from rcteach.cli import main
from rcteach.web import pages
from rcteach.web.offline import OFFLINE_WORDS
from rcteach.web.runtime import fetching, packs
from rcteach.web.runtime.bundle import Bundle
from rcteach.web.words import WORDS

SCRIPTS = Path(pages.__file__).parent / "page"


@pytest.fixture
def registry(tmp_path, monkeypatch):
    """In pip's place, a program that delivers the file returned here, or fails if there is none."""
    offered = tmp_path / "offered"
    command = [sys.executable, "-c", "import shutil, sys; shutil.copy(sys.argv[1], '.')", offered]
    monkeypatch.setenv(fetching.CACHE_VARIABLE, str(tmp_path / "cache"))
    monkeypatch.setattr(fetching, "_pip", lambda *_request: command)
    pin = {"version": "1", "sha256": [hashlib.sha256(b"right").hexdigest()]}
    monkeypatch.setitem(fetching.lock()["wheels"], "sample", pin)
    return offered


def test_a_download_is_kept_and_needs_no_network_again(registry):
    registry.write_bytes(b"right")
    fetching.wheel("sample")
    registry.unlink()
    assert fetching.wheel("sample").read_bytes() == b"right"


def test_a_download_with_another_hash_is_refused_and_not_taken_for_a_lost_network(registry):
    registry.write_bytes(b"wrong")
    with pytest.raises(InputError, match="sample-1 is not the file") as caught:
        fetching.wheel("sample")
    assert not isinstance(caught.value, fetching.UnavailableError)
    assert not list(fetching.cache_folder().rglob("sample*"))


def test_a_damaged_cache_is_filled_again(registry):
    registry.write_bytes(b"right")
    fetching.wheel("sample").write_bytes(b"rig")
    assert fetching.wheel("sample").read_bytes() == b"right"


def test_with_no_network_the_site_is_still_and_the_old_runtime_goes(registry, tmp_path):
    output = tmp_path / "site"
    (output / "_live" / "page-old").mkdir(parents=True)
    (output / "_live" / "page-old" / "gate.js").touch()
    (output / ".buildinfo").touch()
    site = build_chapters(output, ["laboratory/cubes"])
    assert not site.is_live
    assert "could not be downloaded" in str(site.obstacle)
    assert not (output / "_live").exists()
    page = (output / "laboratory" / "cubes.html").read_text(encoding="utf-8")
    assert "_live" not in page
    assert page.count('<details class="rcteach-code">') == page.count('class="cell_input') > 0
    assert "sphinx-book-theme" in (output / "licences.txt").read_text(encoding="utf-8")


def test_trimming_goes_by_whole_names():
    names = ["a/b.py", "a/b/c.py", "a/bc.py", "a/tests/d.py", "a/e.pyi", "a/units.txt"]
    assert list(packs.trimmed(dict.fromkeys(names, b""), ["a.b"])) == ["a/bc.py", "a/units.txt"]


def test_every_pinned_wheel_is_in_one_pack():
    packed = [name for pack in fetching.lock()["packs"].values() for name in pack["wheels"]]
    assert sorted(packed) == sorted(fetching.lock()["wheels"])


def test_a_cell_cannot_end_the_script_that_carries_it():
    cells = [{"source": "print('</script><!-- </body>')"}]
    page = pages.made_live("<head></head><body></body>", "", cells, Bundle({}, "page-1", 0))
    assert (page.count("</script>"), page.count("</body>"), page.count("<!--")) == (2, 1, 0)


def test_the_scripts_use_just_the_words_that_they_are_given():
    scripts = "".join(path.read_text(encoding="utf-8") for path in SCRIPTS.glob("*.js"))
    states = {"begun", "done", "untouched"}  # the progress page looks these up by a form's state
    used = set(re.findall(r"\bwords\.(\w+)", scripts)) | states
    assert used == {*WORDS, *OFFLINE_WORDS} - {"noScripts"}


def test_the_page_has_a_control_for_every_widget_of_the_course():
    sources = "".join(p.read_text(encoding="utf-8") for p in (ROOT / "rcteach").rglob("*.py"))
    used = set(re.findall(r"ipywidgets\.([A-Z]\w+)\(", sources))
    drawn = re.findall(r"^  ([A-Z]\w+): \w+,$", (SCRIPTS / "controls.js").read_text("utf-8"), re.M)
    assert {"FloatSlider", "Text"} <= used <= set(drawn)


def test_previewing_a_folder_with_no_site_says_what_to_do(tmp_path, capsys):
    assert main(["preview", str(tmp_path), "--no-browser"]) == 2
    assert "rcteach book" in capsys.readouterr().err
