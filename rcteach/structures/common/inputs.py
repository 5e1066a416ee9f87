"""Inputs and small steps that shells, containers and retaining walls have in common."""

import math

from rcteach.codes.quantities import f_yd
from rcteach.derivation import Check, Formula, Number, Quantity, Worksheet
from rcteach.derivation.reading import read_number
from rcteach.derivation.units import MPa, kN_per_m, kN_per_m3, m, mm, mm2_per_m, ratio
from rcteach.errors import bad_input
from rcteach.text import Text, _

r = Quantity("r", m, _("Radius of the middle surface"))
t = Quantity("t", mm, _("Thickness of the shell"))
gamma = Quantity("gamma", kN_per_m3, _("Unit weight of the contents"))
gamma_f = Quantity("gamma_f", ratio, _("Load factor"))
f_pd = Quantity("f_pd", MPa, _("Design strength of the tendons"))
N_h = Quantity("N_h", kN_per_m, _("Hoop tension"))
A_s = Quantity("A_s", mm2_per_m, _("Steel that takes all the tension"))

THICKNESS = Number(t, (50, 300), least=1, most=1e4, plausible=(20, 1500))
LOAD_FACTOR = Number(gamma_f, (1, 1.5), most=10)
TENDON_STRENGTH = Number(f_pd, (600, 1500))

HOOP_STEEL = Formula(A_s, N_h / f_yd)


def length(quantity: Quantity, low: float, high: float) -> Number:
    """A size in metres. The upper limit catches one that was typed in millimetres."""
    return Number(quantity, (low, high), least=0.01, most=1000)


def amount(quantity: Quantity, high: float) -> Number:
    """A load or a distance that may be zero."""
    return Number(quantity, (0, high), least=0, most=1e4 * high)


class Angle(Number):
    """An angle whose range is stated in degrees, as people give it."""

    def __init__(
        self, quantity: Quantity, usual: tuple[float, float], allowed: tuple[float, float]
    ) -> None:
        super().__init__(quantity, (math.radians(usual[0]), math.radians(usual[1])), least=0)
        self.allowed = allowed

    def enter(self, name: str, given: object, work: Worksheet) -> float:
        value = read_number(name, given, self.quantity.unit)
        degrees = Text("{degrees}°").fill(degrees=round(math.degrees(value), 2))
        return self._enter_value(name, given, value, work, degrees)

    def check(self, name: str, given: object, value: float) -> None:
        low, high = self.allowed
        if not low - 1e-3 <= math.degrees(value) <= high + 1e-3 or value < 0:
            rule = _(
                'this must be from {low}° to {high}°. A bare angle is in radians: write "30°".'
            )
            raise bad_input(name, given, rule.fill(low=low, high=high))
        super().check(name, given, value)


def at_most(work: Worksheet, quantity: Quantity, limit: float, reason: Text) -> None:
    """Refuse an input that the others make impossible."""
    if work[quantity] > limit * (1 + 1e-9):
        rule = _("this must be at most {limit}: {reason}.")
        filled = rule.fill(limit=quantity.unit.after(float(f"{limit:.4g}")), reason=reason)
        raise bad_input(quantity.name, work[quantity], filled)


def at_least(work: Worksheet, quantity: Quantity, limit: float, reason: Text) -> None:
    if work[quantity] < limit * (1 - 1e-9):
        rule = _("this must be at least {limit}: {reason}.")
        filled = rule.fill(limit=quantity.unit.after(float(f"{limit:.4g}")), reason=reason)
        raise bad_input(quantity.name, work[quantity], filled)


def check_range(work: Worksheet, check: Check, warning: Text) -> None:
    """Print a limit of the method, and warn beyond it."""
    if not work.decide(check):
        work.warn(warning)


_THIN = Check("thin", t <= r / 20, why=_("The theory holds for a thin shell"))


def check_thin(work: Worksheet) -> None:
    check_range(work, _THIN, _("The shell is not thin, so these forces are only a rough guide."))
