"""The joint between a precast member and concrete cast in place (annex I)."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.connections import A_j, A_sj, V_Rd
from rcteach.codes.quantities import N_Ed, f_cd, f_ctd, f_ycd, f_yd
from rcteach.codes.sp63.annexes import annex
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Worksheet
from rcteach.derivation.units import kN, ratio
from rcteach.text import _

gamma_sh = Quantity("gamma_sh", ratio, _("Factor for the surface, in shear"), "gamma_b_sh_j")
gamma_bt = Quantity("gamma_bt", ratio, _("Factor for the surface, in tension"), "gamma_bt_j")
V_Rd_0 = Quantity("V_Rd_0", kN, _("Shear resistance with no normal force"), "Q_j_0")
N_Rd = Quantity("N_Rd", kN, _("Resistance to the normal force alone"), "N_j_0")
v_Rd_0 = Quantity("v_Rd_0", f_ctd.unit, _("Shear strength of the joint"), "tau_j_0")

_PREPARED = ("rough", "indented")
_SHEAR = [
    Formula(
        v_Rd_0,
        Min(gamma_sh * (1 + f_yd * A_sj / A_j), 2) * f_ctd,
        ref=annex("I", 4),
        empirical=True,
    ),
    Formula(V_Rd_0, v_Rd_0 * A_j),
]
_IN_TENSION = Formula(N_Rd, Max(gamma_bt * f_ctd * A_j, f_yd * A_sj), ref=annex("I", 2))
_IN_COMPRESSION = Formula(N_Rd, f_cd * A_j + f_ycd * A_sj, ref=annex("I", 7))
_NORMAL_FORCE_HOLDS = Check(
    "normal_force_holds",
    abs(N_Ed) <= N_Rd,
    why=_("Does the joint carry the normal force?"),
    yes=_("The joint carries the normal force"),
    no=_("The normal force alone breaks the joint, so it carries no shear"),
)
_PULLED = Formula(V_Rd, V_Rd_0 * Max(1 - abs(N_Ed) / N_Rd, 0), ref=annex("I", 5))
_PRESSED = Formula(
    V_Rd,
    V_Rd_0 + Min(N_Ed, 0.4 * N_Rd, N_Rd - N_Ed),
    why=_("Compression adds friction, until it begins to crush the joint"),
    ref=annex("I", 8),
)
_UNLOADED = Formula(V_Rd, V_Rd_0)


def _resistance(work: Worksheet) -> float:
    prepared = work.chosen["surface"] in _PREPARED
    label = _("prepared") if prepared else _("not prepared")
    work.state(gamma_sh, 1 if prepared else 0.5, ref=annex("I", 3), label=label)
    work.write(*_SHEAR)
    if not work[N_Ed]:
        return work.compute(_UNLOADED)
    pulled = work[N_Ed] < 0
    if pulled:
        work.state(gamma_bt, 0.25 if prepared else 0, ref=annex("I", 1), label=label)
    work.compute(_IN_TENSION if pulled else _IN_COMPRESSION)
    if not work.require(_NORMAL_FORCE_HOLDS):
        return work.state(V_Rd, 0)
    return work.compute(_PULLED if pulled else _PRESSED)


CHAPTER = Chapter(rules={V_Rd: _resistance}, symbols={"V_Rd": "Q_ult", "A_j": "A_b_j"})
