"""Embedded plates and their anchors."""

from rcteach.codes.contracts import Contract
from rcteach.codes.contracts.connections import A_an_req, anchor_req, t_min

CONTRACT = Contract(needs=[A_an_req, anchor_req, t_min])
