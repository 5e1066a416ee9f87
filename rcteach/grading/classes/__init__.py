"""A class of students: its roster, its submissions and its records."""
