"""Where the page's worker enters Python."""

import gzip
import json
import os
import sys
from collections.abc import Callable
from typing import Any

from rcteach.drawing.narrow import SITE_VARIABLE
from rcteach.web.kernel.imports import PackFinder
from rcteach.web.kernel.session import Session


def start(later: str, download: Callable[[str], Any], unpack: Callable[[Any], None]) -> Any:
    """Returns a function from a request to its reply, both in JSON.

    `later` lists the packs that are fetched on first use. `download` gives a pack's bytes, or
    nothing if it cannot, and `unpack` puts the files of a tar archive among the packages.
    """
    from pyodide.ffi import to_js  # type: ignore[import-not-found]

    def install(url: str) -> bool:
        # An import cannot wait for the browser, whose own unpacking is asynchronous.
        if pack := download(url):
            unpack(to_js(gzip.decompress(pack.to_bytes())))
        return bool(pack)

    packs = {name: pack["url"] for pack in json.loads(later) for name in pack["imports"]}
    sys.meta_path.append(PackFinder(packs, install))
    os.environ[SITE_VARIABLE] = "1"
    session = Session()
    return lambda request: json.dumps(session.answer(json.loads(request)), default=str)
