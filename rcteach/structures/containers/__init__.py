"""Tanks, water towers, bunkers and silos."""
