"""A class B is the strength of 150 mm cubes, so other specimens are converted to those."""

from rcteach.codes.chapters import Chapter
from rcteach.codes.contracts.strength import beta_cc, scale, shape
from rcteach.codes.shared.specimens import CYLINDER_TO_CUBE, GOST_10180, scale_by_table
from rcteach.derivation import Worksheet


def _shape(work: Worksheet) -> float:
    return work.state(shape, CYLINDER_TO_CUBE, ref=GOST_10180, unconfirmed=True)


CHAPTER = Chapter(
    rules={scale: scale_by_table, shape: _shape},
    symbols={
        "f_cm": "R_m",
        "f_i": "R_i",
        "f_1": "R_1",
        "f_ym": "R_s_m",
        "f_y_05": "R_s_0.05",
        "f_ck_cube": "R_0.05",
    },
    lacks=[beta_cc],
)
