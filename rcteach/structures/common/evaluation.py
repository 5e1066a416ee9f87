"""A formula at another place or load than the working has it, as for a curve."""

from collections.abc import Mapping

from rcteach.derivation import Derivation, Formula, Quantity, Worksheet


def evaluate(
    formula: Formula, known: Mapping[Quantity, float], work: Derivation | Worksheet | None = None
) -> float:
    """What is not `known` comes from the `work`."""

    def value(quantity: Quantity) -> float:
        if work is None or quantity in known:
            return known[quantity]
        return work[quantity] if isinstance(work, Worksheet) else work[quantity.name]

    return float(formula.right.evaluate(*map(value, formula.right.quantities)))
