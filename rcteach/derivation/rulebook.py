"""What the engine needs of a design code."""

from collections.abc import Iterable
from typing import Any

from rcteach.derivation.algebra import Quantity
from rcteach.errors import InputError
from rcteach.text import Text, _
from rcteach.text.message import USUAL_SYMBOLS, Symbols


class NoRuleError(InputError):
    """The design code has nothing for a calculation, or for this `quantity` in it."""

    def __init__(self, message: Text, quantity: Quantity | None = None) -> None:
        super().__init__(message)
        self.quantity = quantity


def namesake_error(own: Quantity, other: Quantity) -> InputError:
    message = _(
        "Two quantities are named {name}: {own} (declared in {owner}) and {other} (declared in "
        "{other_owner}). If they are one, import it instead of declaring it again; if not, "
        "rename yours."
    )
    filled = message.fill(
        name=own.name, own=own.meaning, owner=own.owner, other=other.meaning,
        other_owner=other.owner,
    )  # fmt: skip
    return InputError(filled)


class RuleBook:
    """Supplies the quantities that a calculation uses without computing them itself.

    This one has no rules; it serves calculations where no code matters.
    """

    symbols: Symbols = USUAL_SYMBOLS

    def supply(self, quantity: Quantity, work: Any) -> None:
        """Put the quantity on the worksheet."""
        message = _("{name} is used before it has a value.")
        raise NoRuleError(message.fill(name=quantity.name), quantity)

    def replaces(self, quantity: Quantity) -> bool:
        """Whether it has a rule of its own for what a calculation could derive without one."""
        return False

    def symbols_for(self, quantities: Iterable[Quantity]) -> Symbols:
        """The notation of a sheet that has these quantities on it."""
        return self.symbols

    def cite(self, clause: str) -> Text | None:
        return None


NO_RULES = RuleBook()
