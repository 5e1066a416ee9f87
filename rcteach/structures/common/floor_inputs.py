"""The names under which footings.cantilevers imports these two."""

from rcteach.structures.common.inputs import magnitude as length
from rcteach.structures.common.limits import require_below

__all__ = ["length", "require_below"]
