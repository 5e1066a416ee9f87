"""Bending by limit forces: least steel, the margin over cracking, and the width of a flange."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.bending import M_cr, M_req, b_eff_i, b_i, span
from rcteach.codes.quantities import A_c, A_s_max, A_s_min, M_Ed, b, b_f, d, f_ctk, h, h_f
from rcteach.codes.shared.slips import H_FOR_D
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Check, Formula, Min, Quantity, Worksheet
from rcteach.derivation.units import mm, mm3, mm4
from rcteach.text import _

y_c = Quantity("y_c", mm, _("Depth of the concrete section's centroid"))
I_c = Quantity("I_c", mm4, _("Second moment of area of the concrete section"), "I")
W = Quantity("W", mm3, _("Section modulus for the tension face, without the steel"))

_LEAST_STEEL = Formula(A_s_min, 0.001 * b * d, ref=clause("10.3.6"), slips=[H_FOR_D])

_OVERHANGS = (b_f - b) * h_f
_MODULUS = {
    False: [Formula(W, b * h**2 / 6, ref=clause("8.2.12"))],
    True: [
        Formula(A_c, b * h + _OVERHANGS),
        Formula(y_c, (b * h**2 + (b_f - b) * h_f**2) / (2 * A_c)),
        Formula(I_c, (b * h**3 + (b_f - b) * h_f**3) / 3 - A_c * y_c**2),
        Formula(W, I_c / (h - y_c), ref=clause("8.2.12")),
    ],
}
_CRACKING = Formula(M_cr, 1.3 * W * f_ctk, ref=clause("8.2.11"))
_WITH_MARGIN = Formula(
    M_req,
    Min(1.15 * M_Ed, M_cr),
    why=_("Add 15 %, or provide for the cracking moment"),
    ref=clause("8.1.3"),
)


def _cracking_moment(work: Worksheet) -> None:
    work.write(*_MODULUS[b_f in work], _CRACKING)


_THICK, _NOT_THIN = (
    Check(name, h_f >= share * h, why=why, yes=_("yes"), no=_("no"), clause="flange")
    for name, share, why in (
        ("thick_flange", 0.1, _("Is the flange at least a tenth of the depth?")),
        ("flange_counts", 0.05, _("Is the flange at least a twentieth of the depth?")),
    )
)
_WHOLE_SLAB = Formula(b_eff_i, Min(span / 6, b_i), clause="flange")
_BY_THICKNESS = {
    times: Formula(b_eff_i, Min(span / 6, times * h_f, b_i), clause="flange") for times in (3, 6)
}


def _overhang(work: Worksheet) -> None:
    if work.chosen["spacing"] is not None:
        stiff = work.chosen["cross_ribs"] or work.decide(_THICK)
        work.compute(_WHOLE_SLAB if stiff else _BY_THICKNESS[6])
    elif work.decide(_THICK):
        work.compute(_BY_THICKNESS[6])
    elif work.decide(_NOT_THIN):
        work.compute(_BY_THICKNESS[3])
    else:
        why = _("So thin an overhang is not counted")
        work.state(b_eff_i, 0, why=why, ref=work.rules.cite("flange"))


CHAPTER = Chapter(
    rules={A_s_min: _LEAST_STEEL, M_cr: _cracking_moment, M_req: _WITH_MARGIN, b_eff_i: _overhang},
    clauses={
        "bending": clause("8.1.9, 8.1.10"),
        "capped block": clause("8.1.12"),
        "steel couple": equation("8.9"),
        "flange": clause("8.1.11"),
    },
    # The code's x is the depth of the block; it has no symbol for that of the neutral axis.
    symbols={
        "x": "x_n", "x_eff": "x", "x_eff_lim": "x_R", "xi_eff": "xi", "alpha_m_lim": "alpha_R",
        "sigma_s2": "sigma_sc", "eps_s2": "eps_s'", "F_c": "N_b", "F_s": "N_s", "F_s2": "N_s'",
        "F_f": "N_f", "F_o": "N_ov", "M_o": "M_ov", "M_cr": "M_crc", "z": "z_b",
    },
    lacks=[A_s_max],
)  # fmt: skip
