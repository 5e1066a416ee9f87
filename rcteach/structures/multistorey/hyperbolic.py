"""Hyperbolic functions that stay as they are written."""

from functools import partial

import sympy

sinh = partial(sympy.sinh, evaluate=False)
cosh = partial(sympy.cosh, evaluate=False)
tanh = partial(sympy.tanh, evaluate=False)
