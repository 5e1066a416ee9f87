"""The capped block of a section with tendons."""

from rcteach.codes.chapters import by_result
from rcteach.codes.contracts.prestress import d_p, x_eff_lim, xi_eff_lim
from rcteach.codes.shared.ultimate.capped import CAPPED
from rcteach.derivation import Formula

CAPPED_OVER_TENDONS = by_result(Formula(x_eff_lim, xi_eff_lim * d_p, why=CAPPED))
