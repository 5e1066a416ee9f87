"""One module a lab: its journal, simulation, rig, processing and plots."""

READINGS = "readings"  # the one input of every lab's calculation
