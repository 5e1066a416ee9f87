"""An explorer's controls as the words of a link, and back. The words are only ever data."""

import math
from collections.abc import Mapping
from typing import Any

import ipywidgets

_LONGEST_TEXT = 20_000
_SLIDERS = (ipywidgets.IntSlider, ipywidgets.FloatSlider, ipywidgets.FloatLogSlider)


def _held(controls: Mapping[str, Any]) -> dict[str, Any]:
    kinds = (*_SLIDERS, ipywidgets.Dropdown, ipywidgets.ToggleButtons, ipywidgets.Text)
    return {name: control for name, control in controls.items() if isinstance(control, kinds)}


def state_of(controls: Mapping[str, Any]) -> dict[str, str]:
    return {
        name: f"{control.value:.12g}" if isinstance(control, _SLIDERS) else str(control.value)
        for name, control in _held(controls).items()
    }


def restore(controls: Mapping[str, Any], state: Mapping[str, str]) -> list[str]:
    """Returns what could not be used, as `name = value`; a missing value is a question mark."""
    held = _held(controls)
    # A code brings its own classes, and keeps the one chosen before it. So both orders are tried.
    left = sorted(state, key=lambda name: name == "code")
    for _attempt in range(2):
        left = [name for name in left if name not in held or not _set(held[name], state[name])]
    unused = [f"{name[:40]} = {state[name][:40]}" for name in left]
    return unused + [f"{name} = ?" for name in held if name not in state]


def _set(control: Any, text: str) -> bool:
    value: object
    if isinstance(control, _SLIDERS):
        value = _position(control, text)
    elif isinstance(control, ipywidgets.Text):
        value = text if len(text) <= _LONGEST_TEXT else None
    else:
        values = (each[1] if isinstance(each, tuple) else each for each in control.options)
        value = next((each for each in values if str(each) == text), None)
    if value is not None:
        control.value = value
    return value is not None


def _position(slider: Any, text: str) -> float | None:
    """A slider would move a number that is out of its range to its end, and say nothing."""
    try:
        number = float(text)
    except ValueError:
        return None
    low, high = slider.min, slider.max
    if isinstance(slider, ipywidgets.FloatLogSlider):
        low, high = slider.base**low, slider.base**high
    if not (low <= number <= high or math.isclose(number, low) or math.isclose(number, high)):
        return None
    if isinstance(slider, ipywidgets.IntSlider):
        return int(number) if number.is_integer() else None
    return slider.value if math.isclose(number, slider.value) else number
