"""Where each part of the project stands in the report, and what to change if it fails.

A section lists parts to print in full, "#tables" and "@drawings". Parts in `tabled` appear in a
table, and are printed in full only if they fail.
"""

from collections.abc import Sequence
from typing import NamedTuple

from rcteach.text import Text, _

TITLE = _("A ribbed floor and its column")


class Topic(NamedTuple):
    title: Text
    items: Sequence[str]
    tabled: Sequence[str] = ()
    advice: Text | None = None


class Stage(NamedTuple):
    title: Text
    practical: int | None
    advice: Text
    topics: Sequence[Topic]


def _topic(title: Text, items: str, tabled: str = "", advice: Text | None = None) -> Topic:
    return Topic(title, items.split(), tabled.split(), advice)


_OTHER_MESHES = " ".join(
    f"slab_{place}_{what}"
    for place in ("support", "inner", "arched", "wall")
    for what in ("steel", "mesh")
)
_THICKER = _("Thicken the slab (h_slab), or shorten its bays (bay, main_spans).")
_DEEPER = _("Change the beam's depth (h_beam) or width (b_beam), or shorten its spans (spans).")
_BARS = _("Choose other bars (bars_end, bars_inner, hangers), or a larger beam (b_beam, h_beam).")
_MAIN = _("Change the main beam's depth (h_main) or width (b_main), or shorten the spans.")

STAGES = [
    Stage(
        _("Layout"), 1,
        _("Change the numbers of spans (spans, main_spans) or their lengths (span, bay)."),
        [
            _topic(_("Spans and trial sizes"), "layout"),
            _topic(_("Layouts compared"), "#layouts"),
            _topic(_("The plan as designed"), "@plan #volume", "volume"),
        ],
    ),
    Stage(
        _("Loads and forces in the slab"), 2, _THICKER,
        [
            _topic(_("Concrete cover"), "cover"),
            _topic(_("Loads"), "#layers slab_loads"),
            _topic(_("Spans and forces"), "slab_forces"),
        ],
    ),
    Stage(
        _("Design of the slab"), 3, _THICKER,
        [
            _topic(_("Thickness"), "slab_thickness"),
            _topic(_("Steel in the end span"), "slab_end_steel"),
            _topic(
                _("Bars of the meshes"), "slab_end_mesh #meshes", _OTHER_MESHES,
                _("Choose other meshes (slab_end and its like), or thicken the slab (h_slab)."),
            ),
            _topic(_("Shear"), "slab_shear"),
            _topic(_("Sizes of the meshes"), "slab_sizes @meshes @slab"),
        ],
    ),
    Stage(
        _("Secondary beam: forces and bars"), 4, _DEEPER,
        [
            _topic(
                _("Loads"), "beam_loads", "",
                _("Thicken the slab (h_slab), so that the permanent load is a larger share."),
            ),
            _topic(_("Envelope"), "beam_forces #envelope"),
            _topic(_("The coefficients beside an elastic analysis"), "@envelope #solver"),
            _topic(_("Depth"), "beam_depth"),
            _topic(_("Steel in the end span"), "beam_end_flange beam_end_steel"),
            _topic(_("Steel at support B"), "beam_B_steel"),
            _topic(
                _("Steel at all sections"), "#steel",
                "beam_inner_flange beam_inner_steel beam_C_steel beam_7_steel",
            ),
        ],
    ),
    Stage(
        _("Secondary beam: links"), 5,
        _("Take thicker links (link), or a larger beam (b_beam, h_beam)."),
        [
            _topic(_("To the left of support B"), "links_B @links"),
            _topic(_("At all supports"), "#links", "links_A links_C"),
        ],
    ),
    Stage(
        _("Secondary beam: material diagram"), 6, _BARS,
        [
            _topic(_("Bars in the end span"), "bars_end"),
            _topic(_("Bars over support B"), "bars_B"),
            _topic(
                _("All sets of bars"), "#bars",
                "bars_end_through bars_inner bars_inner_through bars_hangers bars_C bars_B_right "
                "bars_C_right bars_left",
            ),
            _topic(_("Anchorage"), "cut_end_bond", "cut_inner_bond cut_lap"),
            _topic(
                _("Cut-off points"), "cut_b_right #cuts",
                "cut_b_left cut_c cut_b_left_bend cut_b_right_bend cut_c_bend",
                _("Make the bars longer (cut_b_left, cut_b_right, cut_c)."),
            ),
            _topic(_("Anchorage at the wall"), "cut_wall", "cut_wall_bond"),
            _topic(
                _("Material diagram"), "cut_diagram @beam @sections", "",
                _(
                    "Lengthen the cut bars, or thicken those that run through (bars_end, "
                    "bars_inner, hangers)."
                ),
            ),
        ],
    ),
    Stage(
        _("Main beam"), None,
        _(
            "Choose other bars (main_bars_end, main_bars_inner, main_bars_top), or a larger beam "
            "(b_main, h_main)."
        ),
        [
            _topic(_("Size"), "frame_size", "", _MAIN),
            _topic(_("Loads"), "main_loads", "", _MAIN),
            _topic(_("Envelope"), "main_forces", "", _MAIN),
            _topic(_("Bars in the end span"), "main_end_flange main_end"),
            _topic(_("Bars over the supports"), "main_top"),
            _topic(
                _("Limit of redistribution"), "main_hinge", "",
                _("Redistribute less (delta), or take a larger beam (b_main, h_main)."),
            ),
            _topic(
                _("All sets of bars"), "#main_bars",
                "main_inner_flange main_inner main_end_through main_inner_through main_corners "
                "main_top_outer",
            ),
            _topic(
                _("Links"), "main_shear main_links main_junction", "",
                _("Take thicker links (main_link), or a larger beam (b_main, h_main)."),
            ),
            _topic(
                _("Material diagram"), "#main_lengths main_wall main_diagram @main @main-sections",
                "main_lap main_top_lap main_wall_bond main_end_bond main_inner_bond main_top_bond",
            ),
        ],
    ),
    Stage(
        _("Column: actions"), 7,
        _("Deepen the main beam (h_main), or take a smaller column (column) of stronger concrete."),
        [
            _topic(_("Axial force"), "frame_loads"),
            _topic(_("Moments"), "frame_moments", "frame_floor_concrete frame_column_concrete"),
        ],
    ),
    Stage(
        _("Column: section and bars"), 8,
        _("Take more steel (column_bars), a larger column (column) or stronger concrete."),
        [
            _topic(_("Effective length"), "column_length"),
            _topic(_("Slenderness and eccentricity"), "column_estimate column_bowing"),
            _topic(_("Resistance of the section"), "column_section"),
            _topic(_("The other plane"), "#column_across", "column_across"),
            _topic(
                _("Limits on the bars and ties"), "column_ties column_joint", "",
                _("Change the ties (tie, tie_spacing) or the bars (column_bars)."),
            ),
            _topic(_("Starter bars"), "column_starters #column_lap @column", "column_lap"),
        ],
    ),
]  # fmt: skip

PLACES = {
    part: (stage, topic)
    for stage in STAGES
    for topic in stage.topics
    for part in (*topic.items, *topic.tabled)
}


def title_of(part: str) -> Text:
    stage, topic = PLACES[part]
    return Text("{stage} — {topic}").fill(stage=stage.title, topic=topic.title)


def advice_for(part: str) -> Text:
    stage, topic = PLACES[part]
    return topic.advice or stage.advice
