"""The prose of a chapter, for testing the numbers in it."""

import nbformat

from support.cases import ROOT

BOOK = ROOT / "book"


def prose(path):
    if path.suffix == ".md":
        return path.read_text(encoding="utf-8")
    cells = nbformat.read(path, 4).cells
    return "\n".join(cell.source for cell in cells if cell.cell_type == "markdown")


def chapter_text(name, part="members"):
    return " ".join(prose(BOOK / part / f"{name}.ipynb").split())
