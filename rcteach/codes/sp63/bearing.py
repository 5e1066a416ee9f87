"""Local compression."""

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import bearing as q
from rcteach.codes.contracts.bearing import A_c0, A_c1, a_x, a_y
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Formula, Max, Min, Slip, Worksheet, sqrt
from rcteach.text import _

_BEYOND = _(
    "The area reaches beyond each side of the plate by that side's length, within the edges"
)


def _pressure(work: Worksheet) -> None:
    work.state(q.alpha_u, 0.75 if work[q.evenness] < 1 else 1, ref=clause("8.1.44"))


CHAPTER = Chapter(
    rules={
        **by_result(
            *(
                Formula(
                    side,
                    Min(along + 2 * across, room),
                    why=_BEYOND,
                    clause="bearing",
                    slips=[q.NOT_CONCENTRIC],
                )
                for side, along, across, room in (
                    (q.b_1x, a_x, a_y, q.ROOM_X),
                    (q.b_1y, a_y, a_x, q.ROOM_Y),
                )
            ),
            Formula(
                q.omega_u,
                Min(Max(0.8 * sqrt(A_c1 / A_c0), 1), 2.5),
                ref=equation("8.82"),
                slips=[Slip(0.8 * A_c1 / A_c0, q.NO_ROOT)],
                unconfirmed=True,  # the copy of the code had lost the root
            ),
        ),
        q.alpha_u: _pressure,
    },
    clauses={"bearing": clause("8.1.44")},
    symbols={
        "A_c0": "A_b_loc", "A_c1": "A_b_max", "omega_u": "phi_b", "alpha_u": "psi",
        "f_cud": "R_b_loc", "N_Rd": "N_ult", "N_Rd_0": "N_b_ult",
    },
)  # fmt: skip
