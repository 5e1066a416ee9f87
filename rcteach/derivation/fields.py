"""Values of a TOML file that may be numbers with units."""

from rcteach.derivation.reading import read_number
from rcteach.derivation.units import Unit, ratio
from rcteach.files import toml
from rcteach.text import _


class Field(toml.Field):
    def number(self, unit: Unit = ratio) -> float:
        self._of_kind(object, _("a number"))
        with self:
            return read_number(self.key, self.value, unit)

    def bounded(self, default: float, least: float, most: float, unit: Unit = ratio) -> float:
        value = self.number(unit) if self else default
        if not least <= value <= most:
            message = _("{key} must be from {least} to {most}.")
            raise self.fault(message.fill(key=self.key, least=least, most=most))
        return value
