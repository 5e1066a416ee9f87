"""Design codes: classes, factors, tables and clause formulas, and what is needed to write one."""

from rcteach.codes import quantities
from rcteach.codes.chapters import Chapter, Parameter, by_result
from rcteach.codes.code import Code
from rcteach.codes.inputs import Bars, CodeInput, Concrete, DesignCode, Steel
from rcteach.codes.materials import Material, MaterialTable
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.codes.tkp import TKP as DEFAULT_CODE
from rcteach.text.message import Symbols

__all__ = [
    "DEFAULT_CODE",
    "Bars",
    "Chapter",
    "Code",
    "CodeInput",
    "Concrete",
    "DesignCode",
    "Material",
    "MaterialTable",
    "Parameter",
    "Steel",
    "StressBlock",
    "Symbols",
    "by_result",
    "quantities",
]
