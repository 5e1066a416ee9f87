"""The highest class that a fractile reaches, and its design strength."""

from functools import cache

from rcteach.codes import Code
from rcteach.codes.materials import Form, Material
from rcteach.codes.pairing import cube_strength
from rcteach.codes.quantities import f_cd, f_ck_cube, f_yd, f_yk
from rcteach.derivation import Check, Quantity, Worksheet
from rcteach.derivation.units import MPa
from rcteach.text import _
from rcteach.text.message import verbatim

f_ck_cyl = Quantity("f_ck_cyl", MPa, _("Characteristic cylinder strength"))
f_y_05 = Quantity("f_y_05", MPa, _("5 % fractile of the yield strength"), "f_y_0.05")

_FAR_ABOVE = 1.25


def ladder(code: Code, fractile: Quantity) -> dict[float, Material]:
    """Each strength that defines a class, rising. Of equally strong steels, the first listed."""
    if fractile == f_y_05:
        bars = (each for each in code.steels.classes if each.form in (Form.PLAIN, Form.RIBBED))
        steps = {each.strength: each for each in reversed(list(bars)) if each.quantity == f_yk}
    else:
        concretes = code.concretes.classes
        steps = {cube_strength(c) if fractile == f_ck_cube else c.strength: c for c in concretes}
    return dict(sorted(steps.items()))


@cache
def _reaches(fractile: Quantity, step: str, name: str) -> Check:
    limit = Quantity(f"f_{step}", MPa, _("Strength that {name} needs").fill(name=name), f"f_{step}")
    return Check(
        f"reaches_{step}",
        fractile >= limit,
        why=_("Is the class {name} reached?").fill(name=name),
        yes=_("{name} is reached").fill(name=name),
        no=_("{name} is not reached").fill(name=name),
    )


def _check(work: Worksheet, fractile: Quantity, step: str, name: str, needed: float) -> Check:
    check = _reaches(fractile, step, name)
    work.state(check.relation.rhs, needed)
    return check


def classify(work: Worksheet, code: Code, fractile: Quantity) -> None:
    work.heading(_("Class and design strength"))
    classes = ladder(code, fractile)
    reached = [needed for needed in classes if needed <= work[fractile] * (1 + 1e-9)]
    needed = reached[-1] if reached else min(classes)
    material = classes[needed]
    if not work.require(_check(work, fractile, "class", material.name, needed)):
        message = _("The fractile is below {name}, the lowest class. There is no design strength.")
        work.warn(message.fill(name=material.name))
        if work[fractile] <= 0:
            work.warn(
                _(
                    "The fractile is not above zero: the scatter is too great for a normal "
                    'distribution. Check the data, or use the method "lognormal".'
                )
            )
        return
    if higher := [each for each in classes if each > needed]:
        work.decide(_check(work, fractile, "next", classes[higher[0]].name, higher[0]))
    elif work[fractile] > _FAR_ABOVE * needed:
        message = _(
            "The fractile is far above {name}, the highest class. Check the unit and the material."
        )
        work.warn(message.fill(name=material.name))
    work.found["strength_class"] = material.name
    # The same quantity as the code's, but named for the class, which the result then shows.
    meaning = _("Class {name}").fill(name=verbatim(material.name))
    work.state(material.quantity.reworded(meaning), material.strength)
    for quantity, value in material.table.items():
        if quantity != f_ck_cube:
            work.offer(quantity, value, material.ref)
    work.need(f_yd if fractile == f_y_05 else f_cd)
