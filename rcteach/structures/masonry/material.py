"""The strengths of masonry: in compression, shear and flexure, and its bond to bars."""

from collections.abc import Iterable, Mapping
from typing import Annotated, TypeVar

from rcteach.derivation import (
    Check,
    Choice,
    Formula,
    Inputs,
    Min,
    Number,
    Quantity,
    Slip,
    Switch,
    Worksheet,
    calculation,
)
from rcteach.derivation.units import MPa, ratio
from rcteach.errors import bad_input
from rcteach.structures.masonry import pictures, tables
from rcteach.structures.masonry import quantities as q
from rcteach.structures.masonry.quantities import bedded, f_b, f_d, f_m
from rcteach.structures.masonry.tables import CODE
from rcteach.text import _

Row = TypeVar("Row")

K_0 = Quantity("K_0", ratio, _("Constant for these units and this mortar"))
k_joint = Quantity("k_joint", ratio, _("Factor for a joint along the wall"), "k_j")
K = Quantity("K", ratio, _("Constant of the masonry"))
f_b_max = Quantity("f_b_max", MPa, _("Greatest strength of the units that counts"))
f_b_ef = Quantity("f_b_ef", MPa, _("Strength of the units that counts"))
f_m_ef = Quantity("f_m_ef", MPa, _("Strength of the mortar that counts"))
f_k = Quantity("f_k", MPa, _("Characteristic compressive strength of the masonry"))
gamma_M = Quantity("gamma_M", ratio, _("Partial factor for masonry"))
sigma_d = Quantity("sigma_d", MPa, _("Mean design compression across the joint"))
f_vk0 = Quantity("f_vk0", MPa, _("Shear strength with no compression"))
f_vlt = Quantity("f_vlt", MPa, _("Upper limit of the shear strength"))
f_v_joint = Quantity("f_v_joint", MPa, _("Stress at which the joint slides"), "f_v_1")
f_v_unit = Quantity("f_v_unit", MPa, _("Stress at which the units crack"), "f_v_2")
f_vk = Quantity("f_vk", MPa, _("Characteristic shear strength of the masonry"))
f_vd = Quantity("f_vd", MPa, _("Design shear strength of the masonry"))
f_xk1 = Quantity("f_xk1", MPa, _("Flexural strength for a crack along the bed joints"))
f_xk2 = Quantity("f_xk2", MPa, _("Flexural strength for a crack across the bed joints"))
f_xd1 = Quantity("f_xd1", MPa, _("Design value for a crack along the bed joints"))
f_xd2 = Quantity("f_xd2", MPa, _("Design value for a crack across the bed joints"))
f_bok = Quantity("f_bok", MPa, _("Characteristic bond strength"))
f_bod = Quantity("f_bod", MPa, _("Design bond strength"))

_CONSTANT = Formula(K, k_joint * K_0)
_CONSTANT_ON_STRIPS = Formula(
    K,
    K_0 * (0.5 + 0.5 * (bedded - 0.4) / 0.6),
    why=_("On strips of mortar the constant falls, to one half at 40 % of the thickness"),
    ref=CODE,
)
_UNITS_COUNTED = Formula(f_b_ef, Min(f_b, f_b_max), ref=CODE)
_NO_CAP = Slip(f_m, _("Mortar counts only up to a limit, which depends on the units"))
_MORTAR_COUNTED = {
    kind: Formula(f_m_ef, Min(f_m, *caps), ref=CODE, empirical=True, slips=[_NO_CAP])
    for kind, caps in {1: (20, 2 * f_b_ef), 2: (20, f_b_ef), "light": (10,)}.items()
}
_SWAPPED = Slip({f_b_ef: f_m_ef, f_m_ef: f_b_ef}, _("The larger exponent belongs to the units"))
_COMPRESSION = Formula(
    f_k, K * f_b_ef**0.7 * f_m_ef**0.3, ref=CODE, empirical=True, slips=[_SWAPPED]
)
_COMPRESSION_THIN = Formula(f_k, K * f_b_ef**0.7, ref=CODE, empirical=True)
_AS_CONCRETE = Slip({gamma_M: 1.5}, _("1.5 is the factor for concrete; masonry has its own"))
_DESIGN = {
    design: Formula(design, value / gamma_M, slips=[_AS_CONCRETE])
    for design, value in {f_d: f_k, f_vd: f_vk, f_xd1: f_xk1, f_xd2: f_xk2, f_bod: f_bok}.items()
}

_SLIDING = {
    joints: Formula(f_v_joint, share * f_vk0 + 0.4 * sigma_d, ref=CODE)
    for joints, share in {"filled": 1, "open": 0.5, "strips": bedded}.items()
}
_UNIT_LIMITS = {
    (filled, limited): Formula(
        f_v_unit, Min(share * f_b, part * f_vlt) if limited else share * f_b, ref=CODE
    )
    for filled, share, part in ((True, 0.065, 1), (False, 0.045, 0.7))
    for limited in (True, False)
}
_JOINT_GOVERNS = Check(
    "joint_slides",
    f_v_joint <= f_v_unit,
    why=_("Does the joint give way before the units?"),
    yes=_("The joint slides, so more compression would help"),
    no=_("The units crack, so more compression would not help"),
)
_SHEAR = Formula(f_vk, Min(f_v_joint, f_v_unit))
_THIN_FLEXURE = [Formula(each, 0.035 * f_b, ref=CODE) for each in (f_xk1, f_xk2)]

_BRICKWORK = {"units": "clay", "f_b": 16, "f_m": 10}


class _Situation(Inputs):
    """What sets a partial factor, whatever the materials."""

    execution: q.Execution = 2
    accidental: q.Accidental = False


def _entry(table: Mapping[tuple[str, str], Row], units: str, mortar: str) -> Row:
    if (units, mortar) in table:
        return table[units, mortar]
    rule = _("the masonry code has no value for this. It has values for: {known}.")
    if mortars := [each for kind, each in table if kind == units]:
        raise bad_input("mortar", mortar, rule.fill(known=", ".join(mortars)))
    known = ", ".join(dict.fromkeys(kind for kind, _mortar in table))
    raise bad_input("units", units, rule.fill(known=known))


def _row(rows: Iterable[float], strength: float) -> float:
    """A mortar between two rows of a table takes the weaker row."""
    if strength < min(rows):
        rule = _("the table for these units starts at {least} MPa.")
        raise bad_input("f_m", strength, rule.fill(least=min(rows)))
    return max(row for row in rows if row <= strength)


def _design(work: Worksheet, category: str, situation: _Situation, *values: Quantity) -> None:
    column = -1 if situation.accidental else int(situation.execution) - 1
    doubtful = category == "I-prescribed" and column >= 0
    work.state(gamma_M, tables.PARTIAL_FACTORS[category][column], ref=CODE, unconfirmed=doubtful)
    work.write(*(_DESIGN[value] for value in values))


class _Constituents(Inputs):
    """The kind of unit, and the strengths of the units and the mortar."""

    units: q.Units
    f_b: q.UnitStrength
    f_m: q.MortarStrength


@calculation(
    _("Compressive strength of masonry"),
    results=[f_k, f_d],
    example=_BRICKWORK,
    picture=pictures.strength_picture,
)
def strength(
    work: Worksheet,
    *,
    masonry: _Constituents,
    mortar: q.Mortar = "general",
    group: q.Group = 1,
    longitudinal_joint: Annotated[bool, Switch(_("A mortar joint runs along the wall"))] = False,
    bedded: q.Bedded = 1,
    category: q.Category = "I",
    situation: _Situation,
) -> None:
    """From the strengths of units and mortar. With `bedded` < 1, the mortar is in strips."""
    constants = _entry(tables.STRENGTH_CONSTANTS, masonry.units, mortar)
    if group > len(constants):
        raise bad_input("group", group, _("these units exist only in group 1."))
    if bedded < 1 and longitudinal_joint:
        raise bad_input("bedded", bedded, _("a wall on strips of mortar has no joint along it."))
    work.heading(_("Strength of the masonry"))
    work.state(K_0, constants[int(group) - 1], ref=CODE)
    if bedded < 1:
        work.compute(_CONSTANT_ON_STRIPS)
    else:
        work.state(k_joint, 0.8 if longitudinal_joint else 1, ref=CODE)
        work.compute(_CONSTANT)
    work.state(f_b_max, 35 if group == 2 else 12.5 if mortar == "thin" else 75, ref=CODE)
    if work.compute(_UNITS_COUNTED) < masonry.f_b:
        work.note(_("The units are stronger than the formula may count."))
    if mortar == "thin":
        work.compute(_COMPRESSION_THIN)
    else:
        if work.compute(_MORTAR_COUNTED[mortar if mortar == "light" else int(group)]) < masonry.f_m:
            work.note(_("The mortar is stronger than the formula may count."))
        work.compute(_COMPRESSION)
    _design(work, category, situation, f_d)


@calculation(
    _("Shear strength of masonry"),
    results=[f_vk, f_vd],
    example={**_BRICKWORK, "sigma_d": 0.5},
    picture=pictures.shear_picture,
)
def shear(
    work: Worksheet,
    *,
    masonry: _Constituents,
    sigma_d: Annotated[float, Number(sigma_d, (0, 3), least=0)],
    mortar: q.Mortar = "general",
    group: q.Group = 1,
    open_perpends: Annotated[bool, Switch(_("The upright joints are left unfilled"))] = False,
    bedded: q.Bedded = 1,
    category: q.Category = "I",
    situation: _Situation,
) -> None:
    """Along a bed joint. For an upright section through the bond, give `sigma_d` = 0."""
    rows = _entry(tables.INITIAL_SHEAR, masonry.units, mortar)
    if bedded < 1 and mortar != "general":
        raise bad_input("mortar", mortar, _("the rule for strips is for general-purpose mortar."))
    work.heading(_("Strength of the masonry"))
    work.state(f_vk0, rows[_row(rows, masonry.f_m)], ref=CODE)
    limits = tables.CLAY_SHEAR_LIMITS
    if limited := masonry.units == "clay" and masonry.f_m >= min(limits):
        work.state(f_vlt, limits[_row(limits, masonry.f_m)][int(group) - 1], ref=CODE)
    # Where both rules apply, the one that leaves less of the initial strength is taken.
    joints = "open" if open_perpends and bedded >= 0.5 else "strips" if bedded < 1 else "filled"
    work.write(_SLIDING[joints], _UNIT_LIMITS[joints == "filled", limited])
    work.decide(_JOINT_GOVERNS)
    work.compute(_SHEAR)
    _design(work, category, situation, f_vd)


@calculation(_("Flexural strength of masonry"), results=[f_xd1, f_xd2], example=_BRICKWORK)
def flexure(
    work: Worksheet,
    *,
    masonry: _Constituents,
    mortar: q.Mortar = "general",
    category: q.Category = "I",
    situation: _Situation,
) -> None:
    """For a wall that is bent out of its plane and has filled joints."""
    work.heading(_("Strength of the masonry"))
    if (masonry.units, mortar) == ("aerated", "thin"):
        work.write(*_THIN_FLEXURE)
    else:
        rows = _entry(tables.FLEXURE, masonry.units, mortar)
        for quantity, value in zip((f_xk1, f_xk2), rows[_row(rows, masonry.f_m)], strict=True):
            work.state(quantity, value, ref=CODE)
    _design(work, category, situation, f_xd1, f_xd2)
    work.note(_("$f_xk2$ may not exceed the flexural strength of the units themselves."))


@calculation(_("Bond of bars in masonry"), results=[f_bok, f_bod], example={"infill": "M10"})
def bond(
    work: Worksheet,
    *,
    infill: Annotated[str, Choice(_("Mortar or concrete around the bar"), list(tables.BOND))],
    ribbed: Annotated[bool, Switch(_("The bar is ribbed or stainless"))] = True,
    situation: _Situation,
) -> None:
    """A mortar between two classes takes the weaker one."""
    work.heading(_("Strength of the masonry"))
    work.state(f_bok, tables.BOND[infill][ribbed], ref=CODE, unconfirmed=infill == "C25/30")
    _design(work, "anchorage", situation, f_bod)
