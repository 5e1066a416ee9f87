"""The derivation engine: what is needed to write a calculation. It knows no concrete."""

from rcteach.derivation import units
from rcteach.derivation.algebra import (
    Column,
    Derivative,
    Eq,
    Integral,
    Max,
    Min,
    Quantity,
    Sum,
    sqrt,
)
from rcteach.derivation.calculation import Calculation, calculation
from rcteach.derivation.formula import Balance, Check, Formula, Slip
from rcteach.derivation.inputs import Choice, Number, Switch
from rcteach.derivation.parameters import Inputs
from rcteach.derivation.result import Derivation
from rcteach.derivation.series import Series
from rcteach.derivation.worksheet import Worksheet

__all__ = [
    "Balance",
    "Calculation",
    "Check",
    "Choice",
    "Column",
    "Derivation",
    "Derivative",
    "Eq",
    "Formula",
    "Inputs",
    "Integral",
    "Max",
    "Min",
    "Number",
    "Quantity",
    "Series",
    "Slip",
    "Sum",
    "Switch",
    "Worksheet",
    "calculation",
    "sqrt",
    "units",
]
