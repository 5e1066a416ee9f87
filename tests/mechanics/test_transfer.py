import numpy as np
import pytest
import sympy

from rcteach.mechanics import transfer


def test_the_matrix_solves_the_beam_equation_and_two_lengths_make_their_sum():
    x, other = transfer.x, sympy.Symbol("other")
    A = transfer.matrix()
    state = A * sympy.Matrix(transfer.STATE)
    assert state[transfer.DEFLECTION].diff(x, 4) == state[transfer.ACROSS]
    assert (state[transfer.SHIFT].diff(x, 2) + state[transfer.ALONG]).expand() == 0
    assert (A * A.subs(x, other) - A.subs(x, x + other)).expand().is_zero_matrix
    assert transfer.over(np.array([2.5]))[0] == pytest.approx(np.array(A.subs(x, 2.5), float))
