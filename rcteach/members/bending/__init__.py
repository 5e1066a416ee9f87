"""Rectangles and T-sections in sagging: resistance, required steel, and bars that fit."""

from importlib import import_module
from typing import TYPE_CHECKING, Annotated

from rcteach.codes import DEFAULT_CODE, Code, CodeInput
from rcteach.codes.contracts.bending import M_Rd, x_eff, x_eff_lim
from rcteach.codes.quantities import A_s, A_s2, d, diameter
from rcteach.derivation import Worksheet, calculation
from rcteach.errors import bad_input
from rcteach.members import detailing
from rcteach.members.bending.checking import check_section
from rcteach.members.bending.choosing import choose_bars
from rcteach.members.bending.inputs import USUAL_BLOCK, BendingCode
from rcteach.members.bending.inputs import BlockName as BlockName
from rcteach.members.bending.picture import failure_picture
from rcteach.members.bending.section import introduce_materials
from rcteach.members.bending.sizing import size_steel
from rcteach.members.common import beam
from rcteach.members.common.cross_section import section_sketch
from rcteach.text import _

if TYPE_CHECKING:
    from rcteach.members.bending.flange import flange_width
    from rcteach.members.bending.peak import moment_at_strain
    from rcteach.members.bending.polymer import frp
    from rcteach.members.bending.tables import curve_table, design_table, limit_table

__all__ = [
    "bars", "curve_table", "design_table", "flange_width", "frp", "limit_table",
    "moment_at_strain", "reinforcement", "resistance",
]  # fmt: skip

# Loaded on first use, so that a first beam does not wait for them.
_LATER = {"flange_width": "flange", "moment_at_strain": "peak", "frp": "polymer"}
_LATER |= dict.fromkeys(["curve_table", "design_table", "limit_table"], "tables")


def __getattr__(name: str) -> object:
    if name not in _LATER:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_LATER[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


@calculation(
    _("Bending resistance"),
    results=[x_eff, x_eff_lim, M_Rd],
    example={"b": 300, "d": 557.5, "A_s": "2Ø25", "concrete": "C20/25", "steel": "S500"},
    picture=failure_picture,
    sketch=section_sketch,
)
def resistance(
    work: Worksheet,
    *,
    b: beam.Width,
    d: beam.EffectiveDepth,
    A_s: beam.TensionSteel,
    materials: beam.Materials,
    top_bars: beam.CompressionBars,
    flange: beam.Flange,
    h: beam.OverallDepth | None = None,
    M_Ed: beam.Moment | None = None,
    block: BlockName = USUAL_BLOCK,
    code: BendingCode = DEFAULT_CODE,
) -> None:
    """The moment M_Rd that a section carries, checked against `M_Ed` if that is given."""
    if top_bars.A_s2 and top_bars.d_2 is None:
        raise bad_input("A_s2", top_bars.A_s2, _("compression steel also needs its depth d_2."))
    beam.check_proportions(work)
    check_section(work, introduce_materials(work, code, materials.concrete, materials.steel, block))


@calculation(
    _("Required bending reinforcement"),
    results=[A_s, A_s2],
    example={"M_Ed": 200, "b": 200, "d": 550, "concrete": "C20/25", "steel": "S500"},
    picture=failure_picture,
    sketch=section_sketch,
)
def reinforcement(
    work: Worksheet,
    *,
    M_Ed: beam.Moment,
    b: beam.Width,
    d: beam.EffectiveDepth,
    materials: beam.Materials,
    d_2: beam.CompressionSteelDepth | None = None,
    flange: beam.Flange,
    h: beam.OverallDepth | None = None,
    block: BlockName = USUAL_BLOCK,
    code: BendingCode = DEFAULT_CODE,
) -> None:
    """The steel areas that a moment needs. A_s is never less than the minimum steel."""
    beam.check_proportions(work)
    size_steel(work, introduce_materials(work, code, materials.concrete, materials.steel, block))


@calculation(
    _("Choosing bars for a beam"),
    results=[
        detailing.n_bars, detailing.rows, diameter, detailing.n_bars_2, detailing.diameter_2,
        d, M_Rd,
    ],
    example={"M_Ed": 200, "b": 250, "h": 600, "concrete": "C20/25", "steel": "S500"},
    picture=failure_picture,
    sketch=section_sketch,
)  # fmt: skip
def bars(
    work: Worksheet,
    *,
    M_Ed: beam.Moment,
    b: beam.Width,
    h: beam.OverallDepth,
    materials: beam.Materials,
    flange: beam.Flange,
    cover: detailing.Cover | None = None,
    c_min_dur: detailing.DurabilityCover | None = None,
    link: detailing.Link = 8,
    aggregate: detailing.Aggregate = 20,
    block: BlockName = USUAL_BLOCK,
    code: Annotated[Code, CodeInput("bending", "detailing")] = DEFAULT_CODE,
) -> None:
    """Bars from the bar table that fit the section, checked at their real effective depth.

    It tries one or two equal rows of one diameter from Ø10 to Ø40, and adds top bars only if it
    must. `assume={"diameter": 25}` overrides a choice.
    """
    beam.check_proportions(work)
    detailing.note_durability(work, c_min_dur)
    choose_bars(work, introduce_materials(work, code, materials.concrete, materials.steel, block))
