"""Multi-storey frames: trial sizes, gravity and wind moments, and precast columns."""

from rcteach.structures.multistorey.multistorey_frames.floor_loads import gravity, trial_sizes
from rcteach.structures.multistorey.multistorey_frames.precast import braced_column, splice
from rcteach.structures.multistorey.multistorey_frames.schemes import (
    joints_picture,
    systems_picture,
)
from rcteach.structures.multistorey.multistorey_frames.sway import wind

__all__ = [
    "braced_column",
    "gravity",
    "joints_picture",
    "splice",
    "systems_picture",
    "trial_sizes",
    "wind",
]
