"""`rcteach strength`: the characteristic strength from a file of test results."""

from collections.abc import Sequence
from pathlib import Path

from rcteach.cli.solve import deliver, pairs


def strength(
    name: str,
    inputs: Sequence[str],
    where: Sequence[str],
    as_json: bool,
    output: Path | None,
    **choices: object,
) -> None:
    from rcteach.materials.strength import from_file

    chosen = {key: value for key, value in choices.items() if value}
    deliver(from_file(name, **{**pairs(inputs), **chosen, "where": pairs(where)}), as_json, output)
