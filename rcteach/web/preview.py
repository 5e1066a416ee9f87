"""A built site on this computer only, served as any plain web server would."""

from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from rcteach.errors import InputError, bad_input
from rcteach.files.causes import cause_of
from rcteach.text import _


class _Handler(SimpleHTTPRequestHandler):
    def guess_type(self, path: object) -> str:
        # On Windows the registry may call a script plain text, and a browser then refuses it.
        return "text/javascript" if str(path).endswith(".js") else super().guess_type(str(path))

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")  # a rebuilt page shows at once
        super().end_headers()

    def log_message(self, format: str, *args: object) -> None:
        pass


def server_for(folder: Path, port: int | None) -> ThreadingHTTPServer:
    if not (folder / "index.html").is_file():
        message = _("There is no site in {path}. Build it first, with: rcteach book")
        raise InputError(message.fill(path=str(folder)))
    try:
        return ThreadingHTTPServer(("127.0.0.1", port or 0), partial(_Handler, directory=folder))
    except OSError as error:
        rule = _("this port cannot be used: {cause}.").fill(cause=cause_of(error))
        raise bad_input("--port", port, rule) from None
