"""The site at any width, from a phone to a projector."""
