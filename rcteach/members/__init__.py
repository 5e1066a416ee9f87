"""Calculations on members, one topic a package."""
