"""The browser's storage as Python sees it: it comes with a request, and goes back with a reply."""

from collections.abc import Mapping
from typing import Any

from rcteach.widgets import visit


class Visits:
    """A form stays with the name that it was opened under, even when another has been given."""

    def __init__(self) -> None:
        self._by_name: dict[str, visit.Visit] = {}

    def receive(self, stored: Mapping[str, Any]) -> None:
        visit.current = self._by_name.setdefault(stored["name"], visit.Visit(stored["name"]))
        visit.current.entries = dict(stored["entries"])

    def take_changes(self) -> dict[str, Any]:
        kept, opened = [], dict[str, str]()
        for each in self._by_name.values():
            kept += [(each.name, key, text) for key, text in each.changed.items()]
            opened |= each.opened
            each.changed, each.opened = {}, {}
        return {
            "visitor": visit.current.name if visit.current else "",
            "kept": kept,
            "opened": opened,
        }
