"""Each way of installing, in a new environment outside the checkout. These need a package index."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support.cases import ROOT
from support.programs import required, running_lab
from uv import find_uv_bin

from rcteach import start

pytestmark = pytest.mark.install
SOLVE = "solve bending.resistance b=300 d=557.5 A_s=2d25 concrete=C20/25 steel=S500 --lang ru"


@pytest.fixture(scope="module")
def clean():
    """The environment of someone who has never installed rcteach or uv."""
    dropped = ("VIRTUAL_ENV", "PYTHONPATH", "PYTHONDONTWRITEBYTECODE", "UV_PROJECT_ENVIRONMENT")
    settings = {name: value for name, value in os.environ.items() if name not in dropped}
    folders = settings["PATH"].split(os.pathsep)
    path = os.pathsep.join(each for each in folders if not shutil.which("uv", path=each))
    return settings | {"PATH": path, "PYTHONUTF8": "1"}


def run(*words, **options):
    done = subprocess.run(words, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The project as it stands, committed to a new repository."""
    git, folder = required("git"), tmp_path_factory.mktemp("source") / "rcteach"
    hidden = shutil.ignore_patterns(".*", "__pycache__", "_build", "dist", "rcteach-site")
    shutil.copytree(ROOT, folder, ignore=hidden)
    author = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
    for words in (["init", "-q"], ["add", "."], [*author, "commit", "-qm", "test"]):
        run(git, *words, cwd=folder)
    return folder


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_installed_package_solves_copies_and_opens_the_lab(route, repository, clean, tmp_path):
    uv, place = find_uv_bin(), tmp_path / "environment"
    package = f"git+{repository.as_uri()}"
    if route == "wheel":
        run(uv, "build", "--out-dir", tmp_path / "dist", cwd=repository)
        (package,) = (tmp_path / "dist").glob("*.whl")
    pins = run(uv, "export", "--frozen", "--no-hashes", "--no-emit-project", cwd=repository)
    (tmp_path / "pins.txt").write_text(pins, encoding="utf-8")
    run(uv, "venv", "--python", sys.executable, place, cwd=tmp_path)
    run(uv, "pip", "install", "--python", place, "-c", "pins.txt", package, cwd=tmp_path)
    rcteach = start.program(place, "rcteach")
    assert "215,2 кН·м" in run(rcteach, *SOLVE.split(), cwd=tmp_path, env=clean)
    assert "bending-check" in run(rcteach, "exercises", cwd=tmp_path, env=clean)
    run(rcteach, "solve", "materials.steel", "steel=S500", "-o", "a.pdf", cwd=tmp_path, env=clean)
    run(rcteach, "copy", "моя копия", cwd=tmp_path, env=clean)
    assert (tmp_path / "моя копия" / "members" / "bending.ipynb").is_file()
    with running_lab([rcteach, "lab"], tmp_path, environment=clean) as lab:
        assert lab.get("/api/contents/index.ipynb")["type"] == "notebook"


def test_the_readmes_lab_command_opens_the_course_in_a_fresh_clone(repository, clean, tmp_path):
    run("git", "clone", "-q", repository, tmp_path / "clone")
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    first_screen = readme.partition("```sh\n")[2].partition("```")[0].splitlines()
    commands = (line.partition("#")[0].split() for line in first_screen)
    ((_python, *words),) = (each for each in commands if each[-1] == "lab")
    bare_python = Path(getattr(sys, "_base_executable", sys.executable))
    with running_lab([bare_python, *words], tmp_path, tmp_path / "clone", clean, 900) as lab:
        assert lab.get("/api/contents/members/bending.ipynb")["type"] == "notebook"
    assert "venv and pip instead" not in lab.log


def test_binder_leaves_the_images_own_jupyter_whole(repository, clean, tmp_path):
    image = ["notebook==7.4.7", "jupyterlab==4.4.9", "jupyter-server==2.17.0"]  # repo2docker's
    uv, place, clone = find_uv_bin(), tmp_path / "environment", tmp_path / "clone"
    run("git", "clone", "-q", repository, clone)
    run(uv, "venv", "--python", sys.executable, place, cwd=tmp_path)
    wanted = ["-r", clone / "binder" / "requirements.txt", *image]
    run(uv, "pip", "install", "--python", place, *wanted, cwd=tmp_path)
    inside = clean | {"PATH": f"{place / 'bin'}{os.pathsep}{clean['PATH']}"}
    run(required("bash"), "binder/postBuild", cwd=clone, env=inside)
    run(uv, "pip", "check", "--python", place, cwd=tmp_path)
    assert run(place / "bin" / "jupyter-notebook", "--version", env=inside).startswith("7.")
    assert (clone / "book-ru" / "index.ipynb").is_file()


def test_without_uv_the_start_script_falls_back_to_pip(monkeypatch, tmp_path):
    commands = []

    def all_but_uv(*command):
        commands.append([str(word) for word in command[1:]])
        return "uv" not in command

    monkeypatch.setattr(start, "_succeeds", all_but_uv)
    monkeypatch.setattr(start, "_UV_ENVIRONMENT", tmp_path / "uv")
    monkeypatch.setattr(shutil, "which", lambda name: None)
    assert start.install("test")
    assert commands[-1] == ["-m", "pip", "install", "-e", ".[test]"]
