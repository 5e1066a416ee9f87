"""The shortcut of SP 63 for a nearly axial force: the factor φ."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.columns import M_02, e_0, l_0, phi_N
from rcteach.codes.lookup import look_up
from rcteach.codes.quantities import N_Ed, f_ck_cube, h
from rcteach.codes.sp63 import is_sustained
from rcteach.codes.sp63.tables import clause, table
from rcteach.derivation import Check, Formula, Max, Quantity, Worksheet
from rcteach.derivation.units import mm, ratio
from rcteach.text import _

l_over_h = Quantity("l_over_h", ratio, _("Effective length over depth"), "lambda_h")

_CENTRED = _("Is the force close enough to the centre?")
_NEARLY_AXIAL, _DEEP_ENOUGH, _STOCKY = (
    Check(
        name,
        relation,
        why=why,
        unit=unit,
        yes=_("yes"),
        no=_("The shortcut does not apply: use the full check"),
        clause="shortcut",
    )
    for name, relation, unit, why in (
        ("nearly_axial", abs(M_02) / N_Ed <= h / 30, mm, _CENTRED),
        ("deep_enough", e_0 <= h / 30, mm, _CENTRED),
        ("stocky", l_over_h <= 20, ratio, _("Is the member short enough?")),
    )
)
_SHORT_TERM = Formula(
    phi_N,
    0.9 - 0.005 * (Max(l_over_h, 6) - 10),
    why=_("Reduction under a short-term load: the line through 0.9 at 10 and 0.85 at 20"),
    clause="shortcut",
)
_LENGTHS = (6, 10, 15, 20)
_SUSTAINED: dict[float, tuple[float, ...]] = {
    55: (0.92, 0.9, 0.83, 0.7),
    60: (0.91, 0.89, 0.8, 0.65),
    80: (0.9, 0.88, 0.79, 0.64),
}


def read_shortcut(work: Worksheet, row: tuple[float, ...], number: str) -> None:
    """Writes φ only if the shortcut applies."""
    if not work.require(_NEARLY_AXIAL) or not work.require(_STOCKY):
        return
    # The accidental eccentricity is h/30 itself, except in a thin or very long member.
    if not work.holds(_DEEP_ENOUGH) and not work.require(_DEEP_ENOUGH):
        return
    if is_sustained(work):
        values: dict[float, float] = dict(zip(_LENGTHS, row, strict=True))
        look_up(work, phi_N, values, work[l_over_h], table(number))
    else:
        work.compute(_SHORT_TERM)


def _shortcut(work: Worksheet) -> None:
    draft = work.draft()
    B = draft[f_ck_cube]
    if is_sustained(work) and not 20 <= B <= 80:
        work.warn(_("The table covers B20 to B80; its nearest row is used."))
    columns = (
        dict(zip(_SUSTAINED, each, strict=True)) for each in zip(*_SUSTAINED.values(), strict=True)
    )
    row = tuple(look_up(work.draft(), phi_N, column, B, table("8.1")) for column in columns)
    read_shortcut(work, row, "8.1")


CHAPTER = Chapter(
    rules={phi_N: _shortcut, l_over_h: Formula(l_over_h, l_0 / h)},
    clauses={"shortcut": clause("8.1.16")},
    symbols={"phi_N": "phi"},
)
