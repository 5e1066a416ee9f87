"""Large-panel walls: two piers coupled by lintels, and a single panel."""

from rcteach.structures.multistorey.panel_walls.panels import panel
from rcteach.structures.multistorey.panel_walls.piers import coupled, load_sharing

__all__ = ["coupled", "load_sharing", "panel"]
