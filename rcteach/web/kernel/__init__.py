"""Runs cells and widgets for a page. It is plain Python, so it also runs outside a browser."""
