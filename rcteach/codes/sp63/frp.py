"""Bars of fibre-reinforced polymer: annex L."""

from rcteach.codes.chapters import Chapter, Parameter, by_result
from rcteach.codes.contracts.bending import xi_eff_lim
from rcteach.codes.contracts.frp import A_f_min, E_f, eps_fu, f_fd, f_fk
from rcteach.codes.quantities import b, d, eps_cu3, lambda_block
from rcteach.codes.sp63 import is_sustained
from rcteach.codes.sp63.tables import clause, equation, table
from rcteach.derivation import Formula, Quantity, Slip, Worksheet
from rcteach.derivation.units import ratio
from rcteach.text import _

gamma_f = Quantity("gamma_f", ratio, _("Partial factor for FRP"))
gamma_f1 = Quantity("gamma_f1", ratio, _("Factor for the FRP's surroundings"))
gamma_f_l = Quantity("gamma_f_l", ratio, _("Share of the FRP's strength under sustained load"))

# Indoors, outdoors, and under sustained load.
_FACTORS = {
    "glass": (0.8, 0.7, 0.3),
    "basalt": (0.9, 0.8, 0.4),
    "carbon": (1.0, 1.0, 0.6),
    "aramid": (0.9, 0.8, 0.4),
    "hybrid": (0.9, 0.8, 0.4),
}
_SHORT_TERM = Formula(
    f_fd,
    gamma_f1 * f_fk / gamma_f,
    ref=equation("L.1"),
    slips=[Slip({gamma_f1: 1}, _("The factor $gamma_f1$ for the surroundings is missing"))],
)
_SUSTAINED = Formula(f_fd, gamma_f_l * f_fk, ref=equation("L.2"))


def _design_strength(work: Worksheet) -> None:
    indoors, outdoors, sustained = _FACTORS[work.chosen["fibre"]]
    if is_sustained(work):
        work.state(gamma_f_l, sustained, ref=table("L.2"))
        work.compute(_SUSTAINED)
    else:
        work.state(gamma_f1, outdoors if work.chosen["outdoors"] else indoors, ref=table("L.1"))
        work.compute(_SHORT_TERM)


CHAPTER = Chapter(
    rules={
        f_fd: _design_strength,
        **by_result(
            Formula(eps_fu, f_fd / E_f, ref=equation("L.3")),
            Formula(
                xi_eff_lim,
                lambda_block / (1 + eps_fu / eps_cu3),
                why=_("At the limit the bars break just as the concrete crushes"),
                ref=equation("L.5"),
            ),
            Formula(A_f_min, 0.0013 * b * d, ref=clause("L.5.4")),
        ),
    },
    clauses={"frp": equation("L.1"), "frp crushing": equation("L.6"), "frp bending": clause("L.3")},
    symbols={"f_fk": "R_f_n", "f_fd": "R_f", "eps_fu": "eps_f_ult", "x_eff_0": "x_0"},
    parameters=[Parameter(gamma_f, 1.5, 1, 3, "frp")],
)
