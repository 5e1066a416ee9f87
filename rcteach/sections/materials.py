"""Stress-strain laws, with every value taken from the design code's rules."""

from functools import cache

import sympy

from rcteach.codes import Code
from rcteach.codes import quantities as q
from rcteach.codes.materials import NO_PRESTRESS
from rcteach.derivation import Worksheet
from rcteach.derivation.expression import Expression
from rcteach.derivation.steps import warnings_in
from rcteach.derivation.units import MPa
from rcteach.errors import bad_input, options
from rcteach.materials.curves import check_curve
from rcteach.mechanics import laws, quintic
from rcteach.mechanics.laws import BarLaw, ConcreteLaw
from rcteach.sections.reinforcement import Role, Row
from rcteach.sections.stages import PLASTIC_REACH
from rcteach.text import Text, _

NONLINEAR, QUINTIC = "nonlinear", "quintic"
# The strain at which concrete cracks, over the strain at which it reaches its tensile strength.
TENSION_REACH = {"none": 0, "brittle": 1, "plastic": PLASTIC_REACH}


def read_word(name: str, given: object, words: list[str]) -> str:
    word = given.strip().lower() if isinstance(given, str) else None
    if word not in words:
        raise bad_input(name, given, options(given, words))
    return word


def warnings_of(sheet: Worksheet) -> list[Text]:
    return [each.text for each in warnings_in(sheet.entries)]


def quintic_law(strength: float, modulus: float) -> tuple[ConcreteLaw, list[Text]]:
    """The law, with a warning if it cannot start as steeply as the modulus asks."""
    warning = _(
        "At this strength the quintic law takes a modulus of {modulus} MPa. With the full one it "
        "would ripple above the strength."
    )
    stiffest = quintic.stiffest(strength)
    warnings = [warning.fill(modulus=round(stiffest, -2))] if modulus > stiffest else []
    return quintic.quintic(strength, modulus), warnings


@cache
def _stress(written: sympy.Expr) -> Expression:
    return Expression(written, MPa)


class Materials:
    """Mean values are f_cm and f_ctm. The codes give none for steel, which keeps f_yk."""

    def __init__(
        self, code: Code, concrete: object, steel: object, tendon_steel: object, hardening: bool
    ) -> None:
        self.code, self.hardening = code, hardening
        self.concrete = Worksheet(code, {})
        code.concretes.enter("concrete", concrete, self.concrete)
        self._steels = {Role.BAR: Worksheet(code, {}), Role.TENDON: Worksheet(code, {})}
        bars = self._steels[Role.BAR]
        if steel is not None and code.steels.enter("steel", steel, bars).prestressing:
            bars.warn(NO_PRESTRESS.fill(name=str(steel)))
        if tendon_steel is not None:
            code.steels.enter("tendon_steel", tendon_steel, self._steels[Role.TENDON])
        if hardening and q.eps_uk not in bars:
            rule = _("hardening needs a steel with a ductility class, such as B500B.")
            raise bad_input("steel", steel, rule)
        self.warnings = [each.text for each in warnings_in(self.concrete.entries + bars.entries)]

    def blocks(self) -> list[str]:
        return [*self.code.blocks, NONLINEAR, QUINTIC]

    def tensions(self) -> list[str]:
        return list(TENSION_REACH)

    def usual_block(self, mean_curve: bool = False) -> str:
        return NONLINEAR if mean_curve else "parabola"

    def usual_tension(self) -> str:
        return "brittle"

    def cracking_strength(self) -> float:
        return self.concrete[q.f_ctm]

    def cracked_modulus(self) -> tuple[float, list[Text]]:
        return self.concrete[q.E_cm], []

    def confine(self, mesh: object) -> None:
        rule = _("the code {code} has no rule here for confined concrete.")
        raise bad_input("mesh", mesh, rule.fill(code=self.code.name))

    def strengths(self, mean: bool) -> tuple[float, float]:
        """In compression and in tension."""
        sheet = self.concrete.draft()
        return (sheet[q.f_cm], sheet[q.f_ctm]) if mean else (sheet[q.f_cd], sheet[q.f_ctd])

    def _quintic(self, sheet: Worksheet) -> ConcreteLaw:
        law, warnings = quintic_law(sheet[q.f_cd], sheet[q.E_cm])
        for warning in warnings:
            sheet.warn(warning)
        return law

    def concrete_law(self, block: str, mean: bool, tension: str) -> tuple[ConcreteLaw, list[Text]]:
        """The law, and any warnings that come with it."""
        sheet = self.concrete.draft()
        if mean:
            sheet.state(q.f_cd, sheet[q.f_cm])
        if block == QUINTIC:
            law = self._quintic(sheet)
        else:
            law = self._curve(sheet, mean) if block == NONLINEAR else self._block(sheet, block)
        if reach := TENSION_REACH[tension]:
            strength = sheet[q.f_ctm if mean else q.f_ctd]
            law = laws.with_tension(law, strength, self.concrete[q.E_cm], reach)
        return law, warnings_of(sheet)

    def _block(self, sheet: Worksheet, name: str) -> ConcreteLaw:
        block = self.code.stress_block(name, sheet)
        stress = _stress(block.stress)
        strength = stress.evaluate(*(sheet[each] for each in stress.quantities))
        ultimate = sheet[block.crushing]
        if block.peak_strain is None:
            return laws.rectangle(strength, sheet[q.lambda_block], sheet[q.eps_c3], ultimate)
        exponent = 1 if block.straight else sheet[q.n]
        return laws.parabola(strength, sheet[block.peak_strain], ultimate, exponent)

    def _curve(self, sheet: Worksheet, mean: bool) -> ConcreteLaw:
        check_curve(sheet.draft())
        peak, ultimate = sheet[q.eps_c1], sheet[q.eps_cu1]
        if not mean:
            strength, modulus = sheet[q.f_cd], sheet[q.E_cd]
            sheet.state(q.f_cm, strength)
            sheet.state(q.E_cm, modulus)
            check_curve(sheet)
            sheet.warn(
                _(
                    "For design the curve takes $f_cd$ and $E_cd$ = {modulus} MPa. This rule is "
                    "unconfirmed: not compared with the code's text."
                ).fill(modulus=modulus)
            )
        return laws.softening(sheet[q.f_cm], peak, ultimate, sheet[q.k_curve])

    def bar_law(self, row: Row, mean: bool) -> BarLaw:
        if row.role is Role.FRP:
            return BarLaw(row.modulus, rupture=row.strength / row.modulus, push=False)
        sheet = self._steels[row.role]
        flat = BarLaw(sheet[q.E_s], sheet[q.f_yk if mean else q.f_yd])
        if not self.hardening or row.role is Role.TENDON:
            return flat
        slope = (sheet[q.k] - 1) * flat.strength / (sheet[q.eps_uk] - flat.yielding)
        return flat._replace(hardening=slope, rupture=sheet[q.eps_uk if mean else q.eps_ud])
