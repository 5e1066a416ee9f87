"""Minimum steel and the tables of bar sizes and spacings: EN 1992-1-1, 7.3.2 and 7.3.3."""

from rcteach.codes.chapters import Chapter, Rule, by_result
from rcteach.codes.contracts.crack_control import (
    A_ct,
    A_s_min,
    N_c,
    diameter_max,
    h_cr,
    k_c,
    spacing_max,
)
from rcteach.codes.contracts.cracking import f_ct_eff, sigma_s, w_max
from rcteach.codes.en1992 import equation
from rcteach.codes.lookup import look_up
from rcteach.codes.quantities import b, d, f_ctm, h
from rcteach.derivation import Formula, Max, Min, Quantity, Slip, Worksheet
from rcteach.derivation.units import mm, ratio
from rcteach.text import Text, _

k_h = Quantity("k_h", ratio, _("Factor for the self-balanced stresses in a thick member"), "k")
k_N = Quantity("k_N", ratio, _("Factor for the axial force"), "k_1")
h_s = Quantity("h_s", mm, _("Depth of the section, up to 1000 mm"))
diameter_table = Quantity("diameter_table", mm, _("Greatest bar diameter in the table"), "Ø_tab")

_STRESSES = (160, 200, 240, 280, 320, 360, 400, 450)
_DIAMETERS = {
    0.4: (40, 32, 20, 16, 12, 10, 8, 6),
    0.3: (32, 25, 16, 12, 10, 8, 6, 5),
    0.2: (25, 16, 12, 8, 6, 5, 4),
}
_SPACINGS = {
    0.4: (300, 300, 250, 200, 150, 100),
    0.3: (300, 250, 200, 150, 100, 50),
    0.2: (200, 150, 100, 50),
}


def _from_table(quantity: Quantity, table: dict[float, tuple[int, ...]], ref: Text) -> Rule:
    def rule(work: Worksheet) -> float:
        width = max((each for each in table if each <= work[w_max]), default=min(table))
        if width != work[w_max]:
            work.warn(_("The tables are read for a width of {width} mm.").fill(width=width))
        column: dict[float, float] = dict(zip(_STRESSES, table[width], strict=False))
        if work[sigma_s] > max(column):
            return work.state(quantity, 0, ref=ref, label=_("the stress is beyond the table"))
        return look_up(work, quantity, column, work[sigma_s], ref)

    return rule


def _in_tension(work: Worksheet) -> bool:
    return bool(work.chosen["action"] == "tension")


_AXIAL_STRESS = N_c / (b * h)
_SHAPE_WITH_FORCE = Formula(
    k_c,
    Min(Max(0.4 * (1 - _AXIAL_STRESS / (k_N * (h / h_s) * f_ct_eff)), 0), 1),
    ref=equation("7.2"),
)
_PULLED = Formula(k_N, 2 * h_s / (3 * h), ref=equation("7.2"))


def _shape_factor(work: Worksheet) -> float:
    if work.get(N_c, 0) and not _in_tension(work):
        return work.compute(_SHAPE_WITH_FORCE)
    return work.state(k_c, 1 if _in_tension(work) else 0.4, ref=work.rules.cite("crack steel"))


def _force_factor(work: Worksheet) -> float:
    return work.compute(_PULLED) if work[N_c] < 0 else work.state(k_N, 1.5, ref=equation("7.2"))


_SCALED = _("The table's diameter, scaled to this concrete and this depth")
_SCALED_IN_BENDING, _SCALED_IN_TENSION = (
    Formula(
        diameter_max,
        diameter_table * (f_ct_eff / 2.9) * depth,
        why=_SCALED,
        clause="bar tables",
        empirical=True,
    )
    for depth in (k_c * h_cr / (2 * (h - d)), h_cr / (8 * (h - d)))
)

CHAPTER = Chapter(
    rules={
        k_c: _shape_factor,
        k_N: _force_factor,
        diameter_table: _from_table(diameter_table, _DIAMETERS, _("EN 1992-1-1, Table 7.2N")),
        spacing_max: _from_table(spacing_max, _SPACINGS, _("EN 1992-1-1, Table 7.3N")),
        diameter_max: lambda work: work.compute(
            _SCALED_IN_TENSION if _in_tension(work) else _SCALED_IN_BENDING
        ),
        **by_result(
            Formula(f_ct_eff, f_ctm),
            Formula(h_s, Min(h, 1000), empirical=True),
            Formula(
                k_h,
                Min(Max(1 - 0.35 * (h - 300) / 500, 0.65), 1),
                clause="crack steel",
                empirical=True,
            ),
            Formula(
                A_s_min,
                k_c * k_h * f_ct_eff * A_ct / sigma_s,
                why=_("The steel must take over the force that the concrete drops when it cracks"),
                ref=equation("7.1"),
                slips=[
                    Slip({f_ct_eff: f_ctm}, _("Young concrete cracks below its 28-day strength")),
                    Slip({k_c: 0.4}, _("In pure tension $k_c$ is 1")),
                ],
            ),
        ),
    },
    clauses={
        "crack steel": Text("EN 1992-1-1, 7.3.2"),
        "bar tables": Text("EN 1992-1-1, 7.3.3"),
    },
)
