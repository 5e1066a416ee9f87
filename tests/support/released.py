"""The records of what each release offered."""

import json

from support.cases import ROOT


def recorded(part):
    """Each entry of that part, in every release."""
    files = sorted((ROOT / "tests" / "release").glob(f"*/{part}.json"))
    assert files
    return [
        (key, value)
        for path in files
        for key, value in json.loads(path.read_text(encoding="utf-8")).items()
    ]
