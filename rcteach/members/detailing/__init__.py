"""Detailing: cover, the placing of bars, anchorage, laps, bends and links."""

from rcteach.codes.contracts.detailing import diameter_2 as diameter_2
from rcteach.codes.contracts.detailing import n_bars as n_bars
from rcteach.codes.contracts.detailing import n_bars_2 as n_bars_2
from rcteach.codes.contracts.detailing import rows as rows
from rcteach.members.detailing.anchoring import anchorage, lap, mandrel
from rcteach.members.detailing.cage import column, links, support
from rcteach.members.detailing.covering import cover
from rcteach.members.detailing.inputs import Aggregate as Aggregate
from rcteach.members.detailing.inputs import Cover as Cover
from rcteach.members.detailing.inputs import DurabilityCover as DurabilityCover
from rcteach.members.detailing.inputs import Link as Link
from rcteach.members.detailing.placing import bars_are_inside as bars_are_inside
from rcteach.members.detailing.placing import check_largest_spacing as check_largest_spacing
from rcteach.members.detailing.placing import layout
from rcteach.members.detailing.placing import note_durability as note_durability
from rcteach.members.detailing.placing import place_bars as place_bars
from rcteach.members.detailing.spacing_rules import bundle, spacing

__all__ = [
    "anchorage",
    "bundle",
    "column",
    "cover",
    "lap",
    "layout",
    "links",
    "mandrel",
    "spacing",
    "support",
]
