"""The materials of a section in bending, and the limits on its steel."""

from rcteach.codes import Code
from rcteach.codes.choices import code_of
from rcteach.codes.materials import NO_PRESTRESS, Material
from rcteach.codes.quantities import (
    A_c,
    A_s,
    A_s2,
    A_s_max,
    A_s_min,
    b,
    b_f,
    d,
    eps_sy,
    f_cd,
    f_yd,
    h,
    h_f,
)
from rcteach.codes.shared.ultimate.blocks import StressBlock
from rcteach.derivation import Check, Formula, Worksheet
from rcteach.text import _

_WITHOUT_COVER = _("Concrete area; without $h$, only down to the tension steel")
_AREAS = {
    (flanged, whole): Formula(
        A_c,
        b * (h if whole else d) + ((b_f - b) * h_f if flanged else 0),
        why="" if whole else _WITHOUT_COVER,
    )
    for flanged in (False, True)
    for whole in (False, True)
}
_ENOUGH_STEEL = Check(
    "enough_steel",
    A_s >= A_s_min,
    why=_("Is there at least the minimum steel?"),
    yes=_("There is enough steel"),
    no=_("Too little steel: the beam may break as soon as it cracks"),
)
_ROOM_FOR_STEEL, _ROOM_FOR_TOP_STEEL = (
    Check(
        name,
        area <= A_s_max,
        why=why,
        yes=_("The steel is within the maximum"),
        no=_("Too much steel for this section: make the section larger"),
    )
    for name, area, why in (
        ("steel_within_maximum", A_s, _("Is the steel within the maximum?")),
        ("top_steel_within_maximum", A_s2, _("Is the compression steel within the maximum?")),
    )
)


def introduce_materials(
    work: Worksheet, code: Code, concrete: Material, steel: Material, block: str
) -> StressBlock:
    shape = code.stress_block(block, work)
    if steel.prestressing:
        work.warn(NO_PRESTRESS.fill(name=steel.name))

    def write() -> None:
        work.write(_("Design strengths"), f_cd, f_yd, eps_sy)
        shape.introduce(work)

    work.recall((code, shape, concrete.name, concrete.strength, steel.name, steel.strength), write)
    return shape


def check_steel_limits(work: Worksheet) -> None:
    code = code_of(work)
    if code.sets(work, A_s_min):
        work.need(A_s_min)
        work.require(_ENOUGH_STEEL)
    if not code.sets(work, A_s_max):
        return
    work.write(_AREAS[b_f in work, h in work], _ROOM_FOR_STEEL)
    if work.get(A_s2, 0) > 0:
        work.require(_ROOM_FOR_TOP_STEEL)
