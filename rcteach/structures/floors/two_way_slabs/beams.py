"""The beams under two-way panels, and the crossing ribs of a waffle floor."""

from functools import cache
from typing import Annotated

from rcteach.derivation import Choice, Eq, Formula, Number, Quantity, Slip, Worksheet, calculation
from rcteach.derivation.units import kN, kN_per_m, kNm, kPa
from rcteach.structures.common import TEXTBOOK
from rcteach.structures.common.inputs import magnitude
from rcteach.structures.common.limits import require_below
from rcteach.structures.floors import inputs as floors
from rcteach.structures.floors.inputs import l_1, l_2, q
from rcteach.structures.floors.ribbed_floors.coefficients import V_A, V_B, V_C, spacing
from rcteach.structures.floors.two_way_slabs.pictures import beam_picture, waffle_picture
from rcteach.text import _

q_b = Quantity("q_b", kN_per_m, _("Load directly on the beam, with its own weight"))
p = Quantity("p", kN_per_m, _("Greatest load from the panels on both sides"))
W = Quantity("W", kN, _("Whole load on one span"))
M_0 = Quantity("M_0", kNm, _("Moment of a simple beam under the panels' load"))
M_end = Quantity("M_end", kNm, _("Moment in the end span and at the first inner support"))
M_in = Quantity("M_in", kNm, _("Moment in the inner spans and at their supports"))
q_1 = Quantity("q_1", kPa, _("Load that the shorter ribs carry"))
q_2 = Quantity("q_2", kPa, _("Load that the longer ribs carry"))
M_1 = Quantity("M_1", kNm, _("Moment in the central shorter rib"))
M_2 = Quantity("M_2", kNm, _("Moment in the central longer rib"))

_SIDES = {"long": _("along the longer side"), "short": _("along the shorter side")}
_ONE_PANEL = Slip(q * l_1 / 2, _("The beam carries a panel on each side"))


@cache
def _beam(side: str) -> list[Formula]:
    span = l_2 if side == "long" else l_1
    free = p * (3 * l_2**2 - l_1**2) / 24 if side == "long" else p * l_1**2 / 12
    even = Slip(p * span**2 / 8, _("The load falls to zero at the ends of the beam"))
    return [
        Formula(p, q * l_1, slips=[_ONE_PANEL]),
        Formula(M_0, free, slips=[even]),
        Formula(W, p * (span - l_1 / 2) + q_b * span),
        Formula(M_end, 0.7 * M_0 + q_b * span**2 / 11, ref=TEXTBOOK),
        Formula(M_in, 0.5 * M_0 + q_b * span**2 / 16),
        Formula(V_A, W / 2 - M_end / span),
        Formula(V_B, W / 2 + M_end / span),
        Formula(V_C, W / 2),
    ]


_RIBS = [
    Formula.solved_from(
        Eq(q_1 * l_1**4, (q - q_1) * l_2**4),
        q_1,
        why=_("The two central ribs deflect equally where they cross"),
        slips=[
            Slip(q * l_2**2 / (l_1**2 + l_2**2), _("Deflection grows as the span's fourth power"))
        ],
    ),
    Formula(q_2, q - q_1),
    *(
        Formula(
            moment,
            load * spacing * span**2 / 8,
            slips=[Slip({load: q}, _("Each set of ribs carries only its share of the load"))],
        )
        for moment, load, span in ((M_1, q_1, l_1), (M_2, q_2, l_2))
    ),
]


@calculation(
    _("Beam under two-way slabs"),
    results=[M_0, M_end, M_in, V_B],
    example={"q": 12, "l_1": 4, "l_2": 6, "q_b": 3},
    picture=beam_picture,
)
def beam(
    work: Worksheet,
    *,
    q: floors.AreaLoad,
    l_1: floors.ShortSpan,
    l_2: floors.LongSpan,
    q_b: Annotated[float, Number(q_b, (0, 20), least=0)] = 0,
    side: Annotated[str, Choice(_("The beam runs"), _SIDES)] = "long",
) -> None:
    """A continuous beam of equal spans, with a panel on each side, after redistribution."""
    work.heading(_("Beam under two-way slabs"))
    floors.check_spans(work, 2)
    work.note(_("The beam has equal spans, a panel on each side, and supports that can yield."))
    work.write(*_beam(side))


@calculation(
    _("Ribs of a waffle floor"),
    results=[q_1, q_2, M_1, M_2],
    example={"q": 8, "l_1": 9, "l_2": 12, "spacing": 1.5},
    picture=waffle_picture,
    sketch=waffle_picture,
)
def waffle(
    work: Worksheet,
    *,
    q: floors.AreaLoad,
    l_1: Annotated[float, magnitude(l_1, 6, 15)],
    l_2: Annotated[float, magnitude(l_2, 6, 18)],
    spacing: Annotated[float, magnitude(spacing, 0.6, 2)],
) -> None:
    """The central ribs of a simply supported room, whose ribs are all alike."""
    require_below(work, "spacing", l_1 / 2, "l_1/2", or_equal=True)
    work.heading(_("Ribs of a waffle floor"))
    floors.check_spans(work, 1.5)
    work.note(
        _(
            "The ribs are alike and simply supported. The shares hold on average: in an elastic "
            "grid the central ribs take more than this and the outer ones less, so give every "
            "rib this steel."
        )
    )
    work.write(*_RIBS)
