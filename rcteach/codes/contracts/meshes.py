"""Meshes that confine the concrete under a plate."""

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.bearing import f_cud_eff, mesh_depth, pitch_max

CONTRACT = Contract(needs=[f_cud_eff, pitch_max, mesh_depth], after=["bearing"])
