"""Practicals 7 and 8: the smallest column that is short and that some bars make strong enough."""

from bisect import bisect_left
from statistics import fmean

from rcteach import materials
from rcteach.codes.bars import bar_area
from rcteach.members import columns, detailing
from rcteach.project.choices import COLUMN_BARS, groups_of
from rcteach.project.run import Run, each
from rcteach.project.steps.column_actions import column_loads, column_moments
from rcteach.project.steps.column_steel import column_estimate
from rcteach.project.steps.common import AGGREGATE

_SIDES = (300, 350, 400, 450, 500, 600, 700, 800)
_FOOT = 0.1  # the flexibility of a foundation
_CREEP = 2  # for a slender column, since the project has nothing to find it from
_FACES = sorted(
    (count * bar_area(size), f"{count}Ø{size}") for count in (2, 3, 4) for size in COLUMN_BARS
)


def design_column(run: Run) -> None:
    run.part("frame_floor_concrete", materials.concrete, concrete=run.brief.concrete)
    run.part("frame_column_concrete", materials.concrete, concrete=run.brief.column_concrete)
    run.choose(each("column", _SIDES), _column, grows_for=("column",))


def _materials(run: Run) -> dict[str, str]:
    return {"concrete": run.brief.column_concrete, "steel": run.brief.steel}


def _column(run: Run) -> None:
    brief, side = run.brief, run.chosen["column"]
    frame = {
        **run.sizes("span", "main_span", "b_main", "h_main"), "side": side,
        "height": brief.storey_height,
    }  # fmt: skip
    loads = run.part(
        "frame_loads", column_loads,
        **frame, **run.sizes("bay", "h_slab", "b_beam", "h_beam"), storeys=brief.storeys,
        g_finish=brief.finishes, g_roof=brief.roof, q_k=brief.imposed, s_k=brief.snow,
    )  # fmt: skip
    moments = run.part(
        "frame_moments", column_moments,
        **frame, g_floor=loads["g_floor"], q_floor=loads["q_floor"],
        E_c=run.parts["frame_column_concrete"]["E_cm"],
        E_b=run.parts["frame_floor_concrete"]["E_cm"],
    )  # fmt: skip
    l_0 = run.part(
        "column_length", columns.effective_length,
        length=moments["H_1"], ends="braced", k_1=_FOOT, k_2=moments["k_2"],
    )["l_0"]  # fmt: skip
    estimate = run.part(
        "column_estimate", column_estimate,
        b=side, h=side, l_0=l_0, N_Ed=loads["N_Ed"], M_02=moments["M_top"], M_01=moments["M_foot"],
        cover=run.parts["cover"]["cover"], **_materials(run),
    )  # fmt: skip
    if estimate["slender"] and side < _SIDES[-1]:
        run.pass_over("column")
    # The estimate is close, so much less steel than it gives need not be tried.
    least = max(0.6 * estimate["A_s_est"], estimate["A_tot_min"] / 2)
    faces = [bars for area, bars in _FACES if area >= least] or [_FACES[-1][1]]
    if len(faces) > 1 and "column_bars" not in run.fixed:
        faces = _from_the_first_that_carries(run, faces)
    run.choose(each("column_bars", faces), _bars, grows_for=("column_section", "column_across"))


def _from_the_first_that_carries(run: Run, faces: list[str]) -> list[str]:
    """Each check of a section is an iteration, so the list is halved and not walked."""

    def carries(bars: str) -> bool:
        return run.passes({"column_bars": bars}, _section)

    return faces[min(bisect_left(faces, True, key=carries), len(faces) - 1) :]


def _section(run: Run) -> None:
    estimate, bars = run.parts["column_estimate"], run.chosen["column_bars"]
    section = {name: estimate[name] for name in ("b", "h", "d", "N_Ed")} | _materials(run)
    moment = estimate["M_Ed"]
    if estimate["slender"]:
        bowed = run.part(
            "column_bowing", columns.moment,
            **section, **{name: estimate[name] for name in ("l_0", "M_02", "M_01")}, A_s=bars,
            phi_ef=_CREEP,
        )  # fmt: skip
        moment = max(moment, bowed.get("M_Ed", 0))
    run.part("column_section", columns.section, **section, A_s=bars, M_Ed=moment, block="parabola")


def _across(run: Run) -> None:
    """About the other axis the bars lie in several rows. Each half is taken at its centroid."""
    estimate, bars = run.parts["column_estimate"], run.chosen["column_bars"]
    count, half = groups_of(bars)[0].number, estimate["h"] / 2
    share = fmean(abs(2 * row / (count - 1) - 1) for row in range(count))
    run.part(
        "column_across", columns.section,
        **{name: estimate[name] for name in ("b", "h", "N_Ed")}, **_materials(run), A_s=bars,
        d=half + share * (half - estimate["a"]), M_Ed=estimate["N_Ed"] * estimate["e_min"] / 1000,
        block="parabola",
    )  # fmt: skip


def _bars(run: Run) -> None:
    _section(run)
    _across(run)
    size = groups_of(run.chosen["column_bars"])[0].diameter
    widest = int(min(20 * size, run.chosen["column"], 400) // 50 * 50)
    run.choose([{"tie": 6 if size <= 24 else 8, "tie_spacing": widest}], _ties)
    run.part("column_lap", detailing.lap, diameter=size, force="compression", **_materials(run))
    run.part(
        "column_starters", detailing.anchorage,
        diameter=size, bond="poor", force="compression", **_materials(run),
    )  # fmt: skip


def _ties(run: Run) -> None:
    estimate, (face,) = run.parts["column_estimate"], groups_of(run.chosen["column_bars"])
    cage = {
        **{name: estimate[name] for name in ("b", "h", "l_0", "N_Ed")},
        "diameter": face.diameter, "n_b": face.number, "link": run.chosen["tie"],
        "cover": estimate["a"] - face.diameter / 2 - run.chosen["tie"], "aggregate": AGGREGATE,
        "steel": run.brief.steel,
    }  # fmt: skip
    spacing = run.chosen["tie_spacing"]
    widest = run.part("column_ties", detailing.column, **cage, s_w=spacing)["s_tie_max"]
    close = min(spacing, 0.6 * widest // 50 * 50)
    run.part("column_joint", detailing.column, **cage, s_w=close, near_joint=True)
