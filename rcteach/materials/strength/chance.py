"""A concrete whose true mean and scatter are known: what tests on it show, and how safe it is."""

import math
import random
from collections.abc import Sequence
from statistics import NormalDist

from rcteach.codes.quantities import f_ck_cube
from rcteach.derivation import Eq, Formula, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.units import MPa, kN, percent, ratio
from rcteach.materials.strength.distributions import normal_share, t_share
from rcteach.materials.strength.fractiles import COURSE_FACTOR, TWO_TAILS, k_n, size_factor, t_05
from rcteach.materials.strength.sample import V, n
from rcteach.text import _

_WEAKEST = 0.1  # MPa; a normal distribution has no floor of its own

mean = Quantity("mean", MPa, _("True mean cube strength"), "m")
variation = Quantity("variation", ratio, _("True coefficient of variation"), "V_0")
count = Quantity("cubes", ratio, _("Cubes in a series"), "n")
draw = Quantity("draw", ratio, _("Number of the random draw"), "N")
f_true = Quantity("f_true", MPa, _("True 5 % fractile"), "f_0.05")
p_higher = Quantity("p_higher", percent, _("Chance of too high a class"), "P_high")
p_lower = Quantity("p_lower", percent, _("Chance of too low a class"), "P_low")
f_target = Quantity("f_target", MPa, _("Mean cube strength to aim at"), "f_cm_req")
margin = Quantity("margin", MPa, _("Margin over the class"), "Delta_f")

TRUE_FRACTILE = Formula(f_true, mean * (1 - t_05 * variation))
TARGET = Formula.solved_from(
    Eq(f_ck_cube, f_target * (1 - t_05 * V)),
    f_target,
    why=_("The mean whose 5 % fractile just reaches the class"),
    slips=[
        TWO_TAILS,
        Slip(f_ck_cube * (1 + t_05 * V), _("$V$ is a share of the mean, not of the fractile")),
    ],
)
MARGIN = Formula(margin, f_target - f_ck_cube)

E_m = Quantity("E_m", kN, _("Mean load"))
V_E = Quantity("V_E", ratio, _("Coefficient of variation of the load"))
R_m = Quantity("R_m", kN, _("Mean resistance"))
V_R = Quantity("V_R", ratio, _("Coefficient of variation of the resistance"))
s_E = Quantity("s_E", kN, _("Standard deviation of the load"))
s_R = Quantity("s_R", kN, _("Standard deviation of the resistance"))
E_k = Quantity("E_k", kN, _("Load that 5 % exceed"))
R_k = Quantity("R_k", kN, _("Resistance that 95 % exceed"))
Z_m = Quantity("Z_m", kN, _("Mean reserve, resistance less load"))
s_Z = Quantity("s_Z", kN, _("Standard deviation of the reserve"))
beta = Quantity("beta", ratio, _("Reliability index"))
P_f = Quantity("P_f", ratio, _("Probability of failure"))

SCATTERS = [
    Formula(s_E, V_E * E_m),
    Formula(s_R, V_R * R_m),
    Formula(E_k, E_m + t_05 * s_E),
    Formula(R_k, R_m - t_05 * s_R),
]
RESERVE = [
    Formula(Z_m, R_m - E_m),
    Formula(
        s_Z,
        sqrt(s_R**2 + s_E**2),
        why=_("Independent scatters add as squares"),
        slips=[Slip(s_R + s_E, _("Add the squares of the deviations, then take the root"))],
    ),
    Formula(beta, Z_m / s_Z, why=_("How many deviations the mean reserve lies above zero")),
]


def lower_tail(deviations: float) -> float:
    """The share of a normal distribution more than so many deviations below its mean."""
    return normal_share(-deviations)


def cubes(centre: float, spread: float, number: int, seed: int) -> tuple[float, ...]:
    """Simulated results to 0.1 MPa. A longer series begins with the shorter one."""
    dice, law = random.Random(seed), NormalDist(centre, centre * spread)
    return tuple(max(round(law.inv_cdf(dice.random()), 1), _WEAKEST) for _cube in range(number))


def misjudge(work: Worksheet, classes: Sequence[float], method: str) -> None:
    """The exact chances that the estimate falls outside the band of the true class."""
    factor = COURSE_FACTOR
    if method == "normal":
        work.state(n, work[count])
        size_factor(work, work[count])
        factor = work[k_n]
    above = [each for each in classes if each > work[f_true]]
    reached = [each for each in classes if each <= work[f_true]]
    source = _("from the noncentral t distribution")
    higher = _chance_of_reaching(work, above[0], factor) if above else 0
    work.state(p_higher, round(100 * higher, 1), label=source)
    lower = 1 - _chance_of_reaching(work, reached[-1], factor) if reached else 0
    work.state(p_lower, round(100 * lower, 1), label=source)


def _chance_of_reaching(work: Worksheet, strength: float, factor: float) -> float:
    """That a sample's mean less `factor` deviations is at least `strength`."""
    root = math.sqrt(work[count])
    offset = root * (work[mean] - strength) / (work[mean] * work[variation])
    return 1 - t_share(work[count] - 1, factor * root, offset)
