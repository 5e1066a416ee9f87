"""The report's tables. Every value in them is a step of some part."""

from collections.abc import Callable, Mapping, Sequence
from itertools import groupby

from rcteach.derivation import Derivation
from rcteach.derivation.printable import Cell, Printable, Table
from rcteach.derivation.steps import Remark, Tone
from rcteach.derivation.working import Working
from rcteach.errors import InputError
from rcteach.project.brief import Brief
from rcteach.project.choices import CHOICES
from rcteach.project.design.layouts import LAYOUT, layouts
from rcteach.project.design.slab import MOMENTS
from rcteach.project.diagram import Curve
from rcteach.project.drawings.forces import MOST_REDISTRIBUTION, secondary_beam
from rcteach.project.project_file import DESCRIBED
from rcteach.project.run import Run
from rcteach.project.steps.beam import envelope
from rcteach.project.steps.layout import layout
from rcteach.project.steps.links import zones
from rcteach.structures.floors import beams
from rcteach.text import Text, _, listed
from rcteach.text.numbers import rounded

_PLACE, _BARS = _("Place"), _("Bars")
_END, _INNER = _("End span"), _("Inner spans")
_B, _C = (_("Support {support}").fill(support=letter) for letter in "BC")
# The first and the last practical that start from each choice.
_NEEDED = {
    **dict.fromkeys(LAYOUT, (2, 8)),
    **dict.fromkeys(("b_beam", "h_slab"), (3, 8)),
    **dict.fromkeys(("b_main", "h_beam"), (5, 8)),
    **dict.fromkeys(("bars_end", "bars_inner", "hangers"), (5, 6)),
    "link": (6, 6),
    **dict.fromkeys(("h_main", "column"), (8, 8)),
}


def note(*texts: Text) -> Working:
    return Working([Remark(Tone.NOTE, text) for text in texts])


def _heading(work: Derivation, name: str) -> Text:
    step = work.step(name)
    assert step.quantity is not None
    symbol = f"${work.symbols.notation(name, step.quantity.notation)}$"
    return Text(f"{symbol}, {{unit}}" if step.unit.name else symbol).fill(unit=step.unit.label)


def _steps(
    rows: Sequence[tuple[Sequence[Cell], Derivation]], lead: Sequence[Cell], names: str
) -> Table:
    """A row for each part: its leading cells, then the steps that are named."""
    header = {}
    for name in names.split():
        reached = [work for _cells, work in rows if name in work]
        if reached:  # a part that fails may stop before some of its steps
            header[name] = _heading(reached[0], name)
    body = [[*cells, *(work.get(name, "—") for name in header)] for cells, work in rows]
    return Table([*lead, *header.values()], body)


def brief_table(run: Run) -> Table:
    rows: list[list[Cell]] = [
        [meaning, unit.after(getattr(run.brief, key))] for key, (meaning, unit) in DESCRIBED.items()
    ]
    return Table([_("Quantity"), _("Value")], rows)


def choice_table(run: Run) -> Table:
    rows: list[list[Cell]] = [
        [
            name,
            choice.meaning,
            choice.shown(run.chosen[name]),
            _("given") if name in run.fixed else _("proposed"),
        ]
        for name, choice in CHOICES.items()
        if name in run.chosen
    ]
    return Table([_("Name"), _("Choice"), _("Value"), _("Source")], rows)


def layout_table(run: Run) -> Table:
    own = {name: run.chosen[name] for name in LAYOUT}
    rows: list[list[Cell]] = []
    for option in [own, *(other for other in layouts(run.brief, {}) if other != own)]:
        try:
            work = layout.run({"length": run.brief.length, "width": run.brief.width, **option}, {})
        except InputError:
            continue
        if option is own or work.passed:
            spans = (
                Text("{end} + {count} × {inner} + {end}").fill(
                    end=work[end], count=work[count] - 2, inner=work[inner]
                )
                for end, count, inner in (
                    ("span_end", "spans", "span"),
                    ("main_end", "main_spans", "main_span"),
                )
            )
            section = Text("{b} × {h}").fill(b=work["b_beam"], h=work["h_beam"])
            rows.append([*spans, section, work["V"], _("adopted") if option is own else ""])
    header: list[Cell] = [
        _("Secondary spans, m"),
        _("Main spans, m"),
        _("Trial secondary beam, mm"),
        _("Concrete, m³"),
        "",
    ]
    return Table(header, rows)


def _volume(run: Run) -> list[Printable]:
    text = _("With its final sizes, one floor takes {volume} m³ of concrete.")
    return [note(text.fill(volume=float(rounded(run.parts["volume"]["V"]))))]


def layer_table(brief: Brief, worked: bool = True) -> Table:
    """Unless it is `worked`, only the loads that are given as such are filled in."""
    rows: list[list[Cell]] = [
        [
            each.label,
            each.thickness or "—",
            each.weight or "—",
            each.load if worked else each.sheet or "—",
        ]
        for each in brief.layers
    ]
    if worked:
        rows.append([_("In all"), "", "", brief.finishes])
    return Table([_("Layer"), _("Thickness, mm"), _("Unit weight, kN/m³"), _("Load, kPa")], rows)


def carried(practical: int) -> list[str]:
    """The earlier choices that a practical needs."""
    return [name for name, (first, last) in _NEEDED.items() if first <= practical <= last]


def carried_table(run: Run, practical: int) -> Table:
    table, needed = choice_table(run), carried(practical)
    return Table(table.header[1:3], [row[1:3] for row in table.rows if row[0] in needed])


def _meshes(run: Run) -> list[Printable]:
    places = [_END, _B, _("Inner, strip I"), _("Inner, strip II"), _("Wall")]
    rows = [
        ([place], run.parts[f"{name}_steel"]) for place, name in zip(places, MOMENTS, strict=True)
    ]
    table = _steps(rows, [_PLACE], "M_Ed alpha_m A_s")
    chosen = [
        [*row, run.chosen[name], run.parts[f"{name}_mesh"]["A_s"], run.chosen[f"{name}_across"]]
        for row, name in zip(table.rows, MOMENTS, strict=True)
    ]
    return [Table([*table.header, _BARS, _("Area, mm²"), _("Cross bars")], chosen)]


def _envelope(run: Run) -> list[Printable]:
    supports, most, least = envelope(run.parts["beam_forces"], run.chosen["spans"])
    curves, rows = (Curve(most), Curve(least)), []
    for point in range(1, 13):
        span, fifth = divmod(point, 5)
        x = supports[span] + fifth * (supports[span + 1] - supports[span]) / 5
        high, low = (round(curve.at(x), 1) for curve in curves)
        rows.append([point, round(x), high if high > 0 else "—", low if low < 0 else "—"])
    return [
        Table([_("Point"), _("From the wall, mm"), _("Sagging, kN·m"), _("Hogging, kN·m")], rows)
    ]


def _solver(run: Run) -> list[Printable]:
    beam, course = secondary_beam(run), run.parts["beam_forces"]
    elastic, eased = (
        beams.continuous(spans=beam.spans, g=beam.g, q=beam.q, delta=delta)
        for delta in (1, MOST_REDISTRIBUTION)
    )
    rows: list[list[Cell]] = [
        [place, *(abs(work[name]) for work in (course, elastic, eased))]
        for place, name in (
            (_END, "M_1"),
            (_B, "M_B"),
            (_("Span {span}").fill(span=2), "M_2"),
            (_C, "M_C"),
        )
    ]
    header = [
        _("Moment, kN·m"), _("the course's coefficients"), _("elastic"),
        _("redistributed, $delta$ = {delta}").fill(delta=MOST_REDISTRIBUTION),
    ]  # fmt: skip
    text = _(
        "The coefficients are a plastic solution. At support B they keep {share} of the greatest "
        "elastic moment. EN 1992-1-1, 5.5(4) asks an elastic analysis to keep at least 0.7, so "
        "the design rests on the hinges' power to turn. The course provides for that by the beam's "
        "depth, and does not check the rotation."
    )
    unloaded = _(
        "The coefficients also leave a quarter of the imposed load on an unloaded span, since the "
        "main beams resist turning. So the spans hog less than on the free supports of the "
        "elastic analysis."
    )
    share = round(course["M_B"] / -elastic["M_B"], 2)
    return [Table(header, rows), note(text.fill(share=share), unloaded)]


def _steel(run: Run) -> list[Printable]:
    places = {"end": _END, "inner": _INNER, "B": _B, "C": _C, "7": _("Point 7, top")}
    rows = [([place], run.parts[f"beam_{name}_steel"]) for name, place in places.items()]
    return [_steps(rows, [_PLACE], "M_Ed b_f d alpha_m xi_eff A_s")]


def _links(run: Run) -> list[Printable]:
    places = {"A": _("At the wall"), "B": _("To the left of support B"), "C": _INNER}
    rows: list[tuple[list[Cell], Derivation]] = []
    for name, place in places.items():
        work = run.parts[f"links_{name}"]
        *near, last = [list(same)[-1] for _s, same in groupby(zones(work), lambda zone: zone[1])]
        reaches = [_("{spacing} up to {x}").fill(spacing=s, x=round(x)) for x, s in near]
        rows.append(
            ([place, listed([*reaches, _("then {spacing}").fill(spacing=last[1])], "; ")], work)
        )
    text = _(
        "As in the course, the concrete's own resistance is found from the bottom bars that run "
        "through. It only decides how far the close links reach: the links carry the whole shear."
    )
    return [_steps(rows, [_PLACE, _("Spacings, mm")], "V_Ed V_Rdc a_w"), note(text)]


def _sets(run: Run, places: Mapping[str, Text]) -> list[Printable]:
    rows: list[tuple[list[Cell], Derivation]] = []
    for part, place in places.items():
        if work := run.parts.get(part):
            first, second = work.inputs["row_1"], work.inputs.get("row_2")
            bars = str(first).replace("+", " + ") + (f" + [{second}]" if second else "")
            rows.append(([place, bars], work))
    table = _steps(rows, [_PLACE, _BARS], "A_s d M_Ed M_Rd")
    two_rows = any("row_2" in work for _cells, work in rows)
    return [table, note(_("Bars in brackets lie in the second row."))] if two_rows else [table]


_THROUGH = _("{place}, through bars")
_BESIDE_B = _("To the right of support B"), _("To the right of support C")
_SECONDARY_SETS = {
    "bars_end": _END, "bars_end_through": _THROUGH.fill(place=_END),
    "bars_inner": _INNER, "bars_inner_through": _THROUGH.fill(place=_INNER),
    "bars_B": _B, "bars_C": _C, "bars_left": _("To the left of a support"),
    "bars_B_right": _BESIDE_B[0], "bars_C_right": _BESIDE_B[1],
    "bars_hangers": _("Top, everywhere"),
}  # fmt: skip
_MAIN_SETS = {
    "main_end": _END, "main_end_through": _THROUGH.fill(place=_END),
    "main_inner": _INNER, "main_inner_through": _THROUGH.fill(place=_INNER),
    "main_top": _("Supports, with an inner span's bars in compression"),
    "main_top_outer": _("Supports, with the end span's bars in compression"),
    "main_corners": _("Top, everywhere"),
}  # fmt: skip


def _cuts(run: Run) -> list[Printable]:
    places = {
        "b_left": _("To the left of support B"),
        "b_right": _BESIDE_B[0],
        "c": _("Other supports"),
    }
    rows = [
        ([place, run.parts[f"cut_{name}_bend"]["x_bend"]], run.parts[f"cut_{name}"])
        for name, place in places.items()
    ]
    text = _(
        "A bend begins where the other top bars are enough for the shifted envelope, and at least "
        "half an effective depth from the main beam. The top bars lap by {lap} mm at midspan."
    )
    return [
        _steps(rows, [_PLACE, _("Top of the bend, mm")], "x_th a_l l_bd x_req x_end"),
        note(text.fill(lap=round(run.parts["cut_lap"]["l_0"]))),
    ]


def _main_lengths(run: Run) -> list[Printable]:
    text = _(
        "The first bottom row laps over the columns by at least {bottom} mm, and serves there as "
        "compression steel. Two top bars run the whole length and lap at midspan by at least {top} "
        "mm. All other bars end an anchorage length beyond the shifted envelope's need of them."
    )
    bottom, top = (round(run.parts[name]["l_0"]) for name in ("main_lap", "main_top_lap"))
    crossing = _("The top bars pass under the first row of the secondary beams' top bars.")
    return [note(text.fill(bottom=bottom, top=top), crossing)]


def _column_across(run: Run) -> list[Printable]:
    text = _(
        "In the plane of the secondary beams the force acts at the least eccentricity. The bars "
        "of each half of the section are taken at their centroid."
    )
    return [note(text), _steps([([], run.parts["column_across"])], [], "N_Ed A_s d x M_Ed M_Rd")]


def _column_lap(run: Run) -> list[Printable]:
    text = _(
        "That length anchors the starter bars in the foundation. All the bars are lapped at one "
        "level, which with the good bond of upright bars needs {lap} mm. The longer is drawn."
    )
    return [note(text.fill(lap=round(run.parts["column_lap"]["l_0"])))]


TABLES: Mapping[str, Callable[[Run], Sequence[Printable]]] = {
    "layouts": lambda run: [layout_table(run)],
    "volume": _volume,
    "layers": lambda run: [layer_table(run.brief)],
    "meshes": _meshes,
    "envelope": _envelope,
    "solver": _solver,
    "steel": _steel,
    "links": _links,
    "bars": lambda run: _sets(run, _SECONDARY_SETS),
    "cuts": _cuts,
    "main_bars": lambda run: _sets(run, _MAIN_SETS),
    "main_lengths": _main_lengths,
    "column_across": _column_across,
    "column_lap": _column_lap,
}
