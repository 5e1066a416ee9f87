"""A lab in a notebook: a student's sitting, what can be done in it, and its panels."""
