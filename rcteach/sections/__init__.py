"""`rcteach.Section`: reads a section and its materials, and asks `mechanics` about it."""
