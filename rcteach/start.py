"""From a fresh clone to a running command, on a machine that has only Python.

    python -m rcteach.start lab           any `rcteach` command
    python -m rcteach.start test          the unit, case and notebook tests
    python -m rcteach.start test --all    those that need a browser, TeX or an installation too

Further words after `test` go to pytest.

It installs the locked versions into `.venv` with uv, which it first puts into `.uv` if the machine
has none. If uv cannot be had or fails, it falls back to venv and pip. Only the standard library
may be imported here.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from rcteach.processes import hand_over

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
_UV_ENVIRONMENT = ROOT / ".uv"
# The tests come longest first, and are to be handed out in that order.
_IN_PARALLEL = ["-n", "auto", "--maxprocesses=4", "--dist=loadgroup", "--no-loadscope-reorder"]
_QUICK = ["-m", "not browser and not install and not tex"]
_EXTRAS = {"test": "test", "book": "book"}


def program(environment: Path, name: str) -> Path:
    return (
        environment / "Scripts" / f"{name}.exe" if os.name == "nt" else environment / "bin" / name
    )


def _succeeds(*command: str | Path) -> bool:
    settings = os.environ | {"UV_PROJECT_ENVIRONMENT": str(ENVIRONMENT)}
    settings.pop("VIRTUAL_ENV", None)
    # Progress goes to standard error, so that the output of `solve --json` stays clean.
    return subprocess.call(command, cwd=ROOT, env=settings, stdout=sys.stderr) == 0


def _pip_install(environment: Path, *what: str) -> bool:
    python = program(environment, "python")
    has_pip = program(environment, "pip").exists()
    made = has_pip or _succeeds(sys.executable, "-m", "venv", environment)
    return made and _succeeds(python, "-m", "pip", "install", *what)


def _find_uv() -> str | Path | None:
    own = program(_UV_ENVIRONMENT, "uv")
    if found := shutil.which("uv"):
        return found
    return own if own.exists() or _pip_install(_UV_ENVIRONMENT, "uv") else None


def install(extra: str | None) -> bool:
    if uv := _find_uv():
        options = ["--frozen", "--inexact", "--no-dev", *(["--extra", extra] if extra else [])]
        python = [] if ENVIRONMENT.exists() else ["--python", sys.executable]
        if _succeeds(uv, "sync", *options, *python):
            return True
    print("uv did not work here; installing with venv and pip instead.", file=sys.stderr)
    return _pip_install(ENVIRONMENT, "-e", f".[{extra}]" if extra else ".")


def pytest_words(words: list[str]) -> list[str]:
    chosen = [] if "--all" in words else _QUICK  # a later -m of the user's replaces this one
    return [*_IN_PARALLEL, *chosen, *(word for word in words if word != "--all")]


def _settings_for_tests() -> dict[str, str]:
    settings = {"OPENBLAS_NUM_THREADS": "1", **os.environ}  # the tests already fill every core
    settings.pop("PYTHONDONTWRITEBYTECODE", None)  # or every new process compiles the package anew
    return settings


def main(words: list[str]) -> None:
    if not (ROOT / "uv.lock").exists():
        sys.exit("This starts rcteach from a clone. It is installed already: run `rcteach lab`.")
    command, *rest = words or ["lab"]
    if not install(_EXTRAS.get(command)):
        sys.exit("The installation failed; the cause is above. See book/guide/install.md.")
    python = str(program(ENVIRONMENT, "python"))
    if command == "test":
        os.chdir(ROOT)
        hand_over([python, "-m", "pytest", *pytest_words(rest)], _settings_for_tests())
    hand_over([python, "-m", "rcteach", command, *rest], os.environ)


if __name__ == "__main__":
    main(sys.argv[1:])
