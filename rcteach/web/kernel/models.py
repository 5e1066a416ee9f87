"""The state of ipywidgets' widgets, gathered for a page instead of being sent to Jupyter."""

from collections.abc import Callable, Sequence
from typing import Any

import comm
from comm.base_comm import BaseComm

from rcteach.web.layout.fitting import fitted, with_maths

_LAYOUTS: dict[str, Callable[[str], str]] = {
    "HTMLModel": fitted,
    "HTMLMathModel": lambda value: fitted(with_maths(value)),
}


class Models:
    def __init__(self) -> None:
        self._comms: dict[str, BaseComm] = {}
        self._changes: dict[str, dict[str, Any] | None] = {}
        self._kinds: dict[str, str] = {}
        record = self._record

        class PageComm(BaseComm):
            def publish_msg(
                self, msg_type: str, data: Any = None, *_more: Any, **_keys: Any
            ) -> None:
                record(self, msg_type, data or {})

            def handle_msg(self, msg: dict[str, Any]) -> None:
                if self._msg_callback:  # without IPython's events around it
                    self._msg_callback(msg)

        comm.create_comm = PageComm

    def _record(self, sender: BaseComm, kind: str, data: dict[str, Any]) -> None:
        name = sender.comm_id
        if kind == "comm_open":
            self._comms[name] = sender
            self._kinds[name] = data["state"].get("_model_name", "")
            self._changes[name] = {k: v for k, v in data["state"].items() if v is not None}
        elif kind == "comm_close":
            self._comms.pop(name, None)
            self._kinds.pop(name, None)
            self._changes[name] = None
        elif data.get("method") == "update":
            self._changes[name] = (self._changes.get(name) or {}) | data["state"]

    def take_changes(self) -> dict[str, dict[str, Any] | None]:
        """Each widget's last values since the previous call; None for one that was closed."""
        changes, self._changes = self._changes, {}
        for name, state in changes.items():
            if state and "value" in state and (layout := _LAYOUTS.get(self._kinds.get(name, ""))):
                state["value"] = layout(state["value"])
        return changes

    def deliver(self, name: str, data: dict[str, Any], buffers: Sequence[bytes]) -> None:
        """`data` is a message of the Jupyter widgets protocol."""
        message = {"content": {"data": data}, "buffers": [memoryview(each) for each in buffers]}
        self._comms[name].handle_msg(message)
