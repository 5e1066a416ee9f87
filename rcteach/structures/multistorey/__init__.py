"""Tall buildings: frames, walls, panels and box units; and containments."""
