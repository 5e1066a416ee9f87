"""Random inputs, from nothing but a calculation's declarations."""

from rcteach.derivation import Number, Series
from support.draws import number, whole


def inputs_for(calculation, dice, extreme=False):
    """With `extreme`, numbers may be anywhere in the range that an input accepts."""
    return dice.choice((_from_nothing, _near_the_example))(calculation, dice, extreme)


def _number(declared, dice, extreme):
    low, high = declared.usual
    if declared.whole:
        return whole(int(low), int(high))(dice)
    if extreme and dice.random() < 1 / 3:
        return 10 ** number(-9, 15)(dice)
    value = number(low, high)(dice)
    if low < 0 < high and dice.random() < 0.1:
        return 0
    return float(f"{value:.6g}") if abs(value) > 1e-6 else 0


def _value(declared, rules, dice, extreme):
    if isinstance(declared, Number):
        return _number(declared, dice, extreme)
    if isinstance(declared, Series):
        # Few lengths, so that lists which must be equally long often are.
        size = dice.choice([1, 3, 7, 7, 7, 7, 20])
        return [_number(declared.each, dice, extreme) for _each in range(size)]
    menu = list(declared.menu(rules))
    return dice.choice(menu) if menu else None


def _near_the_example(calculation, dice, extreme):
    """Many inputs drawn apart would mostly contradict each other, and test only the refusal."""
    inputs = calculation.example
    if "code" in calculation.inputs:
        code = _value(calculation.inputs["code"].declared, None, dice, extreme)
        inputs = calculation.under(code, inputs)
    rules = calculation.rules_for(inputs)
    names = [name for name in calculation.inputs if name != "code"]
    for name in dice.sample(names, min(dice.randint(1, 4), len(names))):
        value = _value(calculation.inputs[name].declared, rules, dice, extreme)
        if value is not None:
            inputs[name] = value
    return inputs


def _from_nothing(calculation, dice, extreme):
    inputs = {}
    order = sorted(calculation.inputs, key=lambda name: name != "code")
    for name in order:
        declared, required, _default = calculation.inputs[name]
        # Inputs that come in pairs are mostly given together, so that most draws are valid.
        partner = {"h_f": "b_f", "d_2": "A_s2", "diameter_2": "n_bars_2"}.get(name)
        if partner in calculation.inputs:
            required = partner in inputs
        elif not required:
            required = dice.random() < 0.5
        if not required:
            continue
        value = _value(declared, calculation.rules_for(inputs), dice, extreme)
        inputs[name] = calculation.example.get(name) if value is None else value
    if not extreme and "h" in inputs and "d" in inputs:
        inputs["h"] = inputs["d"] + 50
    return inputs
