"""Design tables, generated from the formulas that the calculations use."""

from collections.abc import Sequence

from rcteach.codes import DEFAULT_CODE, Code
from rcteach.codes.contracts.bending import alpha_m_lim, omega, x_eff, xi_eff_lim, xi_lim
from rcteach.codes.inputs import find_code
from rcteach.codes.quantities import d, k_curve
from rcteach.codes.shared import softening
from rcteach.codes.shared.ultimate.bending import Zone, equations
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.derivation import Number, Worksheet
from rcteach.derivation.printable import Table
from rcteach.derivation.rulebook import NO_RULES
from rcteach.members.bending.inputs import BLOCK, USUAL_BLOCK
from rcteach.text import Text, _

_STIFFNESS = Number(k_curve, (1.5, 5), least=1.1, most=10)
_STEP = 0.01


def _symbols(code: Code, *names: str) -> list[Text]:
    return [Text(f"${code.symbols.notation(name, name)}$") for name in names]


def _limits(
    code: Code, concrete: object, steel: object, block: str
) -> tuple[Worksheet, StressBlock]:
    work = Worksheet(code, {})
    code.concretes.enter("concrete", concrete, work)
    code.steels.enter("steel", steel, work)
    shape = code.stress_block(BLOCK.enter("block", block, work), work)
    shape.introduce(work)
    work.compute(equations(shape, Zone.RECTANGLE, False, x_eff).limiting_moment)
    return work, shape


def limit_table(
    concrete: object, *, block: str = USUAL_BLOCK, code: Code | str = DEFAULT_CODE
) -> Table:
    """For each ordinary steel, the limits beyond which a section needs compression steel."""
    rules = find_code(code).including("bending")
    sheets = {
        steel.name: _limits(rules, concrete, steel.name, block)[0]
        for steel in rules.steels.classes
        if not steel.prestressing
    }
    first = next(iter(sheets.values()))
    columns = [each for each in (xi_lim, xi_eff_lim, alpha_m_lim) if each in first]
    return Table(
        [_("Steel"), *_symbols(rules, *(each.name for each in columns))],
        [[name, *(work[each] for each in columns)] for name, work in sheets.items()],
    )


def design_table(
    concrete: object, steel: object, *, block: str = USUAL_BLOCK, code: Code | str = DEFAULT_CODE
) -> Table:
    """The block's relative depth in steps of 0.01 up to its limit, with x/d, z/d and α_m."""
    rules = find_code(code).including("bending")
    work, shape = _limits(rules, concrete, steel, block)
    formulas = equations(shape, Zone.RECTANGLE, False, x_eff)
    # A unit section, whose depths and moment are the relative ones.
    work.state(d, 1)
    rows = []
    for step in range(1, int(work[xi_eff_lim] / _STEP) + 1):
        depth = work.state(x_eff, step * _STEP)
        axis = work.state(xi_lim, work.compute(formulas.neutral_axis))
        work.state(xi_eff_lim, depth)
        rows.append(
            [depth, axis, *map(work.compute, (formulas.lever_arm, formulas.limiting_moment))]
        )
    block_depth, axis_depth, height = _symbols(rules, "xi_eff", "x", "d")
    share = Text("{top}/{bottom}").fill(top=axis_depth, bottom=height)
    return Table([block_depth, share, Text("$zeta$"), Text("$alpha_m$")], rows)


def curve_table(K: Sequence[float] = (1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5)) -> Table:
    """The block of DBN's curve at the greatest moment, for each stiffness `K` of that curve."""
    columns = k_curve, softening.eta_u, omega, softening.phi_block, softening.chi
    rows = []
    for each in K if isinstance(K, list | tuple) else [K]:
        work = Worksheet(NO_RULES, {})
        _STIFFNESS.enter("K", each, work)
        softening.write_peak(work)
        rows.append([work[column] for column in columns])
    return Table([Text(f"${name}$") for name in ("K", "eta_u", "omega", "phi", "chi")], rows)
