"""The laws of a code that has diagrams of its own, in place of EN 1992-1-1's."""

from rcteach.codes import Code
from rcteach.codes import quantities as q
from rcteach.codes.materials import TOO_THICK
from rcteach.codes.shared.diagrams import Diagrams, diagrams_in, f_yd_mesh, mu_xy
from rcteach.derivation import Worksheet
from rcteach.errors import bad_input
from rcteach.mechanics.laws import BarLaw, ConcreteLaw, with_tension
from rcteach.sections import reading
from rcteach.sections.materials import QUINTIC, TENSION_REACH, Materials, warnings_of
from rcteach.sections.reinforcement import Role, Row
from rcteach.text import Text, _

OWN_TENSION = "code"


class OwnMaterials(Materials):
    diagrams: Diagrams
    _mesh: tuple[float, float] | None = None

    def blocks(self) -> list[str]:
        return [*self.diagrams.concrete, QUINTIC]

    def tensions(self) -> list[str]:
        return [*TENSION_REACH, *([OWN_TENSION] if self.diagrams.tension else [])]

    def usual_block(self, mean_curve: bool = False) -> str:
        return self.diagrams.service_law if mean_curve else self.blocks()[0]

    def usual_tension(self) -> str:
        return OWN_TENSION if self.diagrams.tension else super().usual_tension()

    def cracking_strength(self) -> float:
        return self.concrete[self.diagrams.cracking_strength]

    def cracked_modulus(self) -> tuple[float, list[Text]]:
        sheet = self.concrete.draft()
        return sheet.compute(self.diagrams.cracked_modulus), warnings_of(sheet)

    def check_sizes(self, rows: list[Row]) -> None:
        sheet = self._steels[Role.BAR]
        sizes = (each.diameter for row in rows if row.role is Role.BAR for each in row.groups or ())
        if q.thickest_allowed in sheet and max(sizes, default=0) > sheet[q.thickest_allowed]:
            self.warnings.append(TOO_THICK.fill(size=sheet[q.thickest_allowed]))

    def confine(self, mesh: object) -> None:
        if self.diagrams.confine is None:
            super().confine(mesh)
        if not isinstance(mesh, list | tuple) or len(mesh) != 2:
            raise bad_input("mesh", mesh, _('write (ratio, steel), such as (0.02, "A400").'))
        sheet = Worksheet(self.code, {})
        self.code.steels.enter("mesh[1]", mesh[1], sheet)
        self._mesh = reading.read("mesh[0]", mesh[0], reading.MESH_RATIO), sheet[q.f_yd]

    def strengths(self, mean: bool) -> tuple[float, float]:
        sheet = self._sheet(mean)
        return sheet[q.f_cd], sheet[q.f_ctd]

    def _sheet(self, mean: bool) -> Worksheet:
        sheet, diagrams = self.concrete.draft(), self.diagrams
        if mean and diagrams.service:
            diagrams.service(sheet)
        elif mean:
            sheet.need(q.f_cm)  # which the code refuses
        if self._mesh and diagrams.confine:
            sheet.state(mu_xy, self._mesh[0])
            sheet.state(f_yd_mesh, self._mesh[1])
            diagrams.confine(sheet)
        return sheet

    def concrete_law(self, block: str, mean: bool, tension: str) -> tuple[ConcreteLaw, list[Text]]:
        sheet, diagrams = self._sheet(mean), self.diagrams
        law = self._quintic(sheet) if block == QUINTIC else diagrams.concrete[block](sheet)
        if tension == OWN_TENSION and diagrams.tension:
            law = diagrams.tension(law, sheet, block)
        elif reach := TENSION_REACH[tension]:
            law = with_tension(law, sheet[q.f_ctd], sheet[q.E_cm], reach)
        return law, warnings_of(sheet)

    def bar_law(self, row: Row, mean: bool) -> BarLaw:
        if row.role is Role.FRP:
            return super().bar_law(row, mean)
        law = self.diagrams.steel(self._steels[row.role], q.f_yk if mean else q.f_yd)
        if row.prestrain >= law.rupture:
            rule = _("the prestrain must be less than the steel's limiting strain, {limit}.")
            raise bad_input("tendons", row.prestrain, rule.fill(limit=law.rupture))
        return law


def materials_under(
    code: Code,
    rows: list[Row],
    concrete: object,
    steel: object,
    tendon_steel: object,
    hardening: bool,
) -> Materials:
    diagrams = diagrams_in(code.packages)
    if diagrams is None:
        return Materials(code, concrete, steel, tendon_steel, hardening)
    if hardening:
        rule = _("under {code} the class of the steel sets its diagram.").fill(code=code.name)
        raise bad_input("hardening", hardening, rule)
    materials = OwnMaterials(code, concrete, steel, tendon_steel, hardening)
    materials.diagrams = diagrams
    materials.check_sizes(rows)
    return materials
