"""What a lock file installs on a platform, and which of it has no wheel there. No network."""

import itertools
import tomllib
from functools import cache
from typing import NamedTuple

from packaging import tags
from packaging.markers import Marker, default_environment
from packaging.utils import parse_wheel_filename


class Platform(NamedTuple):
    system: str
    machine: str
    tags: tuple[str, ...]

    def environment(self, python):
        """What a marker is told there."""
        return default_environment() | {
            "sys_platform": {"Windows": "win32"}.get(self.system, self.system.lower()),
            "os_name": "nt" if self.system == "Windows" else "posix",
            "platform_system": self.system,
            "platform_machine": self.machine,
            "python_version": python,
            "python_full_version": f"{python}.9",
        }

    def has_wheel(self, package, python):
        accepted = _accepted(self.tags, python)
        names = (wheel["url"].rpartition("/")[2] for wheel in package.get("wheels", []))
        return any(not accepted.isdisjoint(_tags_of(name)) for name in names)


@cache
def _accepted(platforms, python):
    version = tuple(map(int, python.split(".")))
    abi = "cp{}{}".format(*version)
    return {
        *tags.cpython_tags(version, [abi], platforms),
        *tags.compatible_tags(version, abi, platforms),
    }


@cache
def _tags_of(wheel):
    return parse_wheel_filename(wheel)[3]


def _linux(machine):
    """With glibc 2.28, as in Debian 10."""
    kinds = ["manylinux1", "manylinux2010", "manylinux2014"]
    kinds += [f"manylinux_2_{minor}" for minor in range(5, 29)]
    return Platform("Linux", machine, tuple(f"{kind}_{machine}" for kind in kinds))


def _mac(machine, release):
    return Platform("Darwin", machine, tuple(tags.mac_platforms((release, 0), machine)))


PLATFORMS = {
    "windows-x64": Platform("Windows", "AMD64", ("win_amd64",)),
    "windows-arm": Platform("Windows", "ARM64", ("win_arm64",)),
    "mac-intel": _mac("x86_64", 11),
    "mac-arm": _mac("arm64", 11),
    "linux-x64": _linux("x86_64"),
    "linux-arm": _linux("aarch64"),
}


def packages_of(lock):
    return tomllib.loads(lock.read_text(encoding="utf-8"))["package"]


def installed(packages, environment, extras=()):
    """The lock's entries that rcteach with these extras brings, by name."""
    found, seen = {}, set()
    waiting = [{"name": "rcteach", "extra": extras}]
    while waiting:
        need = waiting.pop()
        if "marker" in need and not Marker(need["marker"]).evaluate(environment):
            continue
        (package,) = (
            each
            for each in packages
            if each["name"] == need["name"] and need.get("version") in (None, each["version"])
        )
        assert found.setdefault(need["name"], package) is package
        for extra in itertools.chain([None], need.get("extra", [])):
            if (need["name"], extra) not in seen:
                seen.add((need["name"], extra))
                optional = package.get("optional-dependencies", {})
                waiting += optional.get(extra, []) if extra else package.get("dependencies", [])
    del found["rcteach"]
    return found


def without_wheels(packages, platform, python, extras=()):
    found = installed(packages, platform.environment(python), extras)
    return {name for name, package in found.items() if not platform.has_wheel(package, python)}
