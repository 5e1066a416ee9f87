"""The drawings of a floor project. Each is to scale, in millimetres."""
