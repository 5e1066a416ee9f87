"""Anchors and thickness of an embedded plate (annex B)."""

from sympy import pi

from rcteach.codes.chapters import Chapter, by_result
from rcteach.codes.contracts import connections as q
from rcteach.codes.contracts.connections import A_an_req, N_t, rows, z
from rcteach.codes.quantities import M_Ed, V_Ed, f_cd, f_yd
from rcteach.codes.sp63.annexes import annex
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Slip, Worksheet, sqrt
from rcteach.derivation.units import kN
from rcteach.text import _

N_an = Quantity("N_an", kN, _("Pull on the most loaded row of anchors"))
N_an2 = Quantity("N_an2", kN, _("Compression under the plate, which brings friction"), "N_an'")
V_net = Quantity("V_net", kN, _("Shear force less friction"), "Q_net")
V_an = Quantity("V_an", kN, _("Shear on a row of anchors, of which at most four count"), "Q_an")

_ROW_IS_PULLED = Check(
    "row_is_pulled",
    N_an >= 0,
    why=_("Is the outer row pulled?"),
    yes=_("The anchors carry tension and shear"),
    no=_("The whole plate presses on the concrete"),
)
_COMPRESSION = {
    True: Formula(N_an2, Max(M_Ed / z - N_t / rows, 0), ref=annex("B", 4)),
    False: Formula(N_an2, abs(N_t)),
}
_ROW_SHEAR = {
    inclined: Formula(V_an, share * V_net / Min(rows, 4), ref=annex("B", 3))
    for inclined, share in ((False, 1), (True, 0.1))
}
_AREA = {
    pulled: Formula(
        A_an_req,
        V_an / (1.65 * sqrt(f_cd * f_yd)) + (N_an / f_yd if pulled else 0),
        why=_("Shear and tension each take their share of a row's area"),
        ref=annex("B", 1),
    )
    for pulled in (False, True)
}


def _anchors(work: Worksheet) -> None:
    pulled = work.decide(_ROW_IS_PULLED)
    if work.chosen["top_face"]:
        work.state(N_an2, 0, why=_("No friction is counted under a plate on the top face"))
    else:
        work.compute(_COMPRESSION[pulled])
    inclined = work.chosen["inclined"]
    if inclined:
        if work[V_Ed] <= work[N_t]:
            work.warn(_("Inclined anchors are meant for a shear force greater than the pull."))
        work.need(q.A_inc)
    work.write(_ROW_SHEAR[inclined], _AREA[pulled])


CHAPTER = Chapter(
    rules={
        **by_result(
            Formula(
                N_an,
                M_Ed / z + N_t / rows,
                ref=annex("B", 2),
                slips=[Slip({rows: 1}, _("All the rows share the pull"))],
            ),
            Formula(V_net, Max(V_Ed - 0.3 * N_an2, 0), ref=annex("B", 3)),
            Formula(q.A_inc, V_net / f_yd, ref=annex("B", 7)),
            Formula(q.anchor_req, sqrt(4 * A_an_req / (pi * q.per_row))),
            Formula(q.t_min, 0.25 * q.anchor_req * f_yd / q.f_vd, ref=annex("B", 8)),
        ),
        A_an_req: _anchors,
    }
)
