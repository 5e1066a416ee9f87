"""Practicals 4 and 5: the shallowest secondary beam that works, with its bars and links."""

from rcteach.codes.bars import bar_area
from rcteach.derivation import Derivation
from rcteach.members import bending
from rcteach.project.choices import BEAM_BARS, groups_of
from rcteach.project.design.curtailing import curtail
from rcteach.project.design.sections import bar_cover, rounded_up, worth_checking
from rcteach.project.run import Run, each
from rcteach.project.steps.bars import placed_bars
from rcteach.project.steps.beam import beam_depth, beam_forces, beam_loads
from rcteach.project.steps.links import beam_links

_USUAL_LINK = 8  # the cover allows for this, even where thinner links will do
_MOST_TRIED, _LEAST_GAP = 4, 20
_PAIRS = sorted(
    (2 * (bar_area(corner) + bar_area(bent)), 2 * (corner + bent), f"2Ø{corner}+2Ø{bent}")
    for corner in BEAM_BARS
    for bent in BEAM_BARS
    if 0 <= corner - bent <= 4
)
_SPANS = {"end": ("M_1", "l_end"), "inner": ("M_2", "l_mid")}


def design_beam(run: Run) -> None:
    least = rounded_up(2 * run.chosen["b_beam"])
    run.choose(each("h_beam", range(least, max(least, 600) + 1, 50)), _depth, grows_for=("beam",))


def _depth(run: Run) -> None:
    loads = run.part(
        "beam_loads", beam_loads,
        g_k=run.parts["slab_loads"]["g_k"], q_k=run.brief.imposed,
        **run.sizes("bay", "b_beam", "h_beam", "h_slab"),
    )  # fmt: skip
    run.part(
        "beam_forces", beam_forces,
        p_d=loads["p_d"], q_over_g=loads["q_over_g"],
        **run.sizes("span_end", "span", "b_main", "h_beam"),
    )  # fmt: skip
    run.choose(each("link", (6, 8, 10)), _steel, ("links",), usual={"link": _USUAL_LINK})


def _steel(run: Run) -> None:
    forces, b, h = run.parts["beam_forces"], run.chosen["b_beam"], run.chosen["h_beam"]
    depth = run.part(
        "beam_depth", beam_depth,
        M_Ed=forces["M_B"], b=b, h=h, span=run.chosen["span"], cover=run.parts["cover"]["cover"],
        concrete=run.brief.concrete, link=max(run.chosen["link"], _USUAL_LINK),
    )  # fmt: skip
    for position, (moment, length) in _SPANS.items():
        run.part(
            f"beam_{position}_flange", bending.flange_width,
            b=b, h=h, h_f=run.chosen["h_slab"], span=forces[length],
            spacing=1000 * run.chosen["bay"], position=position,
        )  # fmt: skip
        run.part(
            f"beam_{position}_steel", bending.reinforcement,
            M_Ed=forces[moment], b=b, d=depth["d"], **_flange(run, position), **run.materials,
        )  # fmt: skip
    for place, d in (("B", "d_top"), ("C", "d_top"), ("7", "d")):
        run.part(
            f"beam_{place}_steel", bending.reinforcement,
            M_Ed=worth_checking(forces[f"M_{place}"]), b=b, d=depth[d], **run.materials,
        )  # fmt: skip
    run.choose(each("bars_end", _enough(run, "end")), _from_the_end_span)


def _flange(run: Run, position: str) -> dict[str, float]:
    return {"b_f": run.parts[f"beam_{position}_flange"]["b_f"], "h_f": run.chosen["h_slab"]}


def _enough(run: Run, position: str) -> list[str]:
    """The lightest that are enough, less any that plainly cannot fit."""
    needed = run.parts[f"beam_{position}_steel"]["A_s"]
    room = run.chosen["b_beam"] - 2 * run.parts["beam_depth"]["bar_cover"] - 3 * _LEAST_GAP
    enough = [(width, bars) for area, width, bars in _PAIRS if area >= needed] or [_PAIRS[-1][1:]]
    return [bars for width, bars in enough if width <= room][:_MOST_TRIED] or [enough[0][1]]


def _place(run: Run, name: str, beside: list[str], **inputs: object) -> Derivation:
    """All the bars at one face lie under the cover that the thickest of them needs."""
    cover = bar_cover(run, beside, run.parts["beam_depth"]["link"])
    section = {"b": run.chosen["b_beam"], "h": run.chosen["h_beam"], "bar_cover": cover}
    return run.part(name, placed_bars, **section, **inputs, **run.materials)


def _span(run: Run, position: str) -> None:
    bars, flange = run.chosen[f"bars_{position}"], _flange(run, position)
    moment = run.parts["beam_forces"][_SPANS[position][0]]
    _place(run, f"bars_{position}", [bars], row_1=bars, M_Ed=moment, **flange)
    _place(run, f"bars_{position}_through", [bars], row_1=bars.split("+")[0], **flange)


def _from_the_end_span(run: Run) -> None:
    _span(run, "end")
    _links(run, "B", "end")
    _links(run, "A", "end")
    run.choose(each("bars_inner", _enough(run, "inner")), _from_the_inner_spans)


def _links(run: Run, support: str, position: str) -> None:
    forces = run.parts["beam_forces"]
    run.part(
        f"links_{support}", beam_links,
        V_Ed=forces[f"V_{support}"], p_d=forces["p_d"], b=run.chosen["b_beam"],
        d=run.parts["beam_depth"]["d"], A_sl=run.chosen[f"bars_{position}"].split("+")[0],
        link=run.chosen["link"], **run.materials,
    )  # fmt: skip


def _from_the_inner_spans(run: Run) -> None:
    _span(run, "inner")
    _links(run, "C", "inner")
    run.choose(each("hangers", [f"2Ø{size}" for size in BEAM_BARS]), _supports)


def _supports(run: Run) -> None:
    """The first row holds the hangers and the bars of the outer span; the second, the others."""
    forces, hangers = run.parts["beam_forces"], run.chosen["hangers"]
    end, inner = (
        groups_of(run.chosen[name])[1].label.render("en") for name in ("bars_end", "bars_inner")
    )
    beside = [hangers, end, inner]
    _place(run, "bars_hangers", beside, row_1=hangers, M_Ed=worth_checking(forces["M_7"]))
    for support, outer in (("B", end), ("C", inner)):
        moment = forces[f"M_{support}"]
        _place(run, f"bars_{support}", beside, row_1=f"{hangers}+{outer}", row_2=inner, M_Ed=moment)
    _place(run, "bars_B_right", beside, row_1=f"{hangers}+{end}")
    _place(run, "bars_C_right", beside, row_1=f"{hangers}+{inner}")
    _place(run, "bars_left", beside, row_1=hangers, row_2=inner)
    curtail(run)
