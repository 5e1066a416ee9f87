"""A reinforced section under an axial force and a moment about one axis."""

import inspect
from types import ModuleType
from typing import Any, Self

from rcteach.codes import DEFAULT_CODE, Code
from rcteach.codes.inputs import find_code
from rcteach.drawing import Picture
from rcteach.errors import InputError, bad_input, options, quoted
from rcteach.mechanics import elastic, envelope, failure
from rcteach.mechanics.curve import Curve
from rcteach.mechanics.section import Model, Plane
from rcteach.sections import reading, shapes
from rcteach.sections.analysis import KILO, MEGA
from rcteach.sections.diagrams import materials_under
from rcteach.sections.makeup import Makeup
from rcteach.sections.pictures import section_picture
from rcteach.sections.reading import read, read_switch
from rcteach.sections.reinforcement import Role, read_rows, without_bars
from rcteach.sections.results import Cracked, Drawn, Interaction, MomentCurvature, State, Ultimate
from rcteach.text import Text, _

_SMALLEST_USUAL = 20  # mm
_POINTS_TO_BRACKET = 60


class Section(Drawn):
    """A rectangle, or with `b_f` and `h_f` a T. Other shapes have constructors of their own.

    `bars` is a list of (bars, depth), `tendons` of (area, depth, prestrain) and `frp` of
    (bars, depth, modulus, strength). `mesh` is (ratio, steel), and makes the whole shape a
    confined core. Sizes are in mm, forces in kN and moments in kN·m.
    Compression and sagging are positive, and moments are about mid-height.
    `makeup` holds the shape, bars and materials as they were read.
    """

    def __init__(
        self,
        *,
        b: object,
        h: object,
        concrete: object,
        bars: Any = (),
        steel: object = None,
        b_f: object = None,
        h_f: object = None,
        tendons: Any = (),
        tendon_steel: object = None,
        frp: Any = (),
        mesh: object = None,
        hardening: bool = False,
        bars_displace_concrete: bool = False,
        code: Code | str = DEFAULT_CODE,
    ) -> None:
        self._fill(
            shapes.flanged(b, h, b_f, h_f), None, concrete=concrete, bars=bars, steel=steel,
            tendons=tendons, tendon_steel=tendon_steel, frp=frp, mesh=mesh, hardening=hardening,
            bars_displace_concrete=bars_displace_concrete, code=code,
        )  # fmt: skip

    def _fill(
        self,
        shape: shapes.Shape,
        bar_circle: object,
        /,
        *,
        concrete: object,
        bars: Any = (),
        steel: object = None,
        tendons: Any = (),
        tendon_steel: object = None,
        frp: Any = (),
        mesh: object = None,
        hardening: bool = False,
        bars_displace_concrete: bool = False,
        code: Code | str = DEFAULT_CODE,
    ) -> Self:
        rows = read_rows(shape, bars, tendons, frp, bar_circle)
        needed = (Role.BAR, "steel", steel), (Role.TENDON, "tendon_steel", tendon_steel)
        for role, name, given in ((None, "concrete", concrete), *needed):
            if given is None and role in (None, *(row.role for row in rows)):
                message = _("{calculation} also needs: {names}.")
                raise InputError(message.fill(calculation="Section", names=name))
        hardens = read_switch("hardening", hardening)
        materials = materials_under(find_code(code), rows, concrete, steel, tendon_steel, hardens)
        if mesh is not None:
            materials.confine(mesh)
        outline = shape.outline
        if read_switch("bars_displace_concrete", bars_displace_concrete):
            outline = without_bars(outline, rows)
        hint = _("{name} = {value} is unusual. Check the unit: a bare number is in {unit}.")
        warnings = materials.warnings + [
            hint.fill(name=name, value=size, unit=_("mm"))
            for name, size in shape.sizes.items()
            if size < _SMALLEST_USUAL
        ]
        classes = {"concrete": concrete, "steel": steel, "tendon_steel": tendon_steel}
        self.makeup = Makeup(shape, outline, rows, materials, classes, warnings)
        self._symbols, self._warnings = materials.code.symbols, warnings
        return self

    @classmethod
    def _of(cls, shape: shapes.Shape, bar_circle: object, contents: dict[str, Any]) -> Self:
        known = list(inspect.signature(cls._fill).parameters)[3:]
        for name in contents:
            if name not in known:
                message = _("{calculation} has no input {name}. {hint}")
                hint = options(name, [*shape.sizes, *known])
                raise InputError(message.fill(calculation="Section", name=quoted(name), hint=hint))
        contents.setdefault("concrete", None)
        return cls.__new__(cls)._fill(shape, bar_circle, **contents)

    @classmethod
    def i_beam(
        cls, *, b: object, h: object, b_f: object, h_f: object, b_f2: object, h_f2: object,
        **contents: Any,
    ) -> Self:  # fmt: skip
        """`b` is the web, `b_f` and `h_f` the top flange, `b_f2` and `h_f2` the bottom one."""
        return cls._of(shapes.flanged(b, h, b_f, h_f, b_f2, h_f2), None, contents)

    @classmethod
    def box(
        cls, *, b: object, h: object, wall: object, h_f: object = None, h_f2: object = None,
        **contents: Any,
    ) -> Self:  # fmt: skip
        """The top and bottom are as thick as a `wall`, unless `h_f` and `h_f2` say otherwise."""
        return cls._of(shapes.box(b, h, wall, h_f, h_f2), None, contents)

    @classmethod
    def hollow_core(
        cls, *, b: object, h: object, cores: object, core_diameter: object, **contents: Any
    ) -> Self:
        """A slab with a number of round `cores` at mid-height."""
        shape = shapes.hollow_core(b, h, cores, core_diameter)
        return cls._of(shape, None, contents)

    @classmethod
    def circle(cls, *, diameter: object, bar_circle: object = None, **contents: Any) -> Self:
        """`bar_circle=("8Ø20", 200)` spaces bars round that radius, with one at the bottom."""
        return cls._of(shapes.round_section(diameter), bar_circle, contents)

    @classmethod
    def ring(
        cls, *, diameter: object, wall: object, bar_circle: object = None, **contents: Any
    ) -> Self:
        """A hollow circle of this outer `diameter`."""
        return cls._of(shapes.round_section(diameter, wall), bar_circle, contents)

    def ultimate(
        self, N: object = 0, block: str | None = None, *, mean: bool = False, hogging: bool = False
    ) -> Ultimate:
        """The resistance `M` under the axial force `N`, and the strains at that failure."""
        analysis = self.makeup.analysis(block, mean, "none")
        solver = envelope if analysis.model.law.fails_at_peak else failure
        return Ultimate(analysis, _failure(analysis.model, N, _sense(hogging), solver))

    def moment_curvature(
        self,
        N: object = 0,
        points: int = 100,
        *,
        block: str | None = None,
        mean: bool = False,
        tension: str | None = None,
        hogging: bool = False,
    ) -> MomentCurvature:
        """The curve from no curvature to failure, under a constant `N`.

        Design laws have no tension. `mean` ones have it, and so has a section with no bars.
        """
        count = int(read("points", points, reading.POINTS))
        mean = read_switch("mean", mean)
        materials, rows = self.makeup.materials, self.makeup.rows
        if block is None:
            block = materials.usual_block(mean)
        if tension is None:
            tension = materials.usual_tension() if mean or not rows else "none"
        analysis = self.makeup.analysis(block, mean, tension)
        if analysis.model.law.stretched:
            rule = _("the rectangle describes failure only. A curve needs another law.")
            raise bad_input("block", block, rule)
        force = read("N", N, reading.FORCE) * KILO
        if not rows and not force and not analysis.model.law.cracking:
            rule = _("with no bars, no tension and no axial force a section carries no moment.")
            raise bad_input("tension", tension, rule)
        end = _failure(analysis.model, N, _sense(hogging))
        curve = Curve(analysis.model, force, end, count)
        if not curve.balanced:
            rule = _("this force crushes the section before it can bend to its resistance.")
            raise bad_input("N", N, rule)
        return MomentCurvature(analysis, curve)

    def interaction(
        self, points: int = 100, *, block: str | None = None, mean: bool = False
    ) -> Interaction:
        """The closed N-M diagram: from tension up the sagging side, and down the hogging side."""
        count = int(read("points", points, reading.POINTS))
        analysis = self.makeup.analysis(block, mean, "none")
        solver = envelope if analysis.model.law.fails_at_peak else failure
        return Interaction(analysis, solver.interaction(analysis.model, count))

    def cracking_moment(
        self, f_ct: object = None, E_c: object = None, *, hogging: bool = False
    ) -> float:
        """The moment at which the elastic transformed section reaches its tensile strength."""
        usual = self.makeup.materials.cracking_strength()
        strength = usual if f_ct is None else read("f_ct", f_ct, reading.STRENGTH)
        parts = self.makeup.outline, self.makeup.layers(True), self.makeup.modulus(E_c)
        return elastic.cracking_moment(*parts, strength, _sense(hogging)) / MEGA

    def cracked(self, M: object, E_c: object = None, phi: object = 0) -> Cracked:
        """Linear materials and no tension in the concrete, whose modulus is E_c/(1 + phi)."""
        moment = read("M", M, reading.MOMENT) * MEGA
        modulus, warnings = self.makeup.materials.cracked_modulus()
        if E_c is not None:
            modulus, warnings = self.makeup.modulus(E_c), []
        modulus /= 1 + read("phi", phi, reading.CREEP)
        if not self.makeup.rows:
            raise InputError(_("A cracked section with no bars carries no moment."))
        layers = self.makeup.layers(True)
        model, unit, size = elastic.cracked(self.makeup.outline, layers, modulus, moment)
        plane = model.plane(unit.top * size, unit.curvature * size)
        analysis = self.makeup.analysis_of(model, warnings)
        inertia = elastic.cracked_inertia(model, modulus, unit)
        return Cracked(analysis, plane, unit, inertia, layers)

    def state(
        self,
        M: object,
        N: object = 0,
        *,
        block: str | None = None,
        mean: bool = True,
        tension: str | None = None,
    ) -> State:
        """The stage, strains and stresses that a rising moment brings, by default as in a test."""
        moment = read("M", M, reading.MOMENT) * MEGA
        settings: dict[str, Any] = {"block": block, "mean": mean, "tension": tension}
        curve = self.moment_curvature(N, _POINTS_TO_BRACKET, **settings)
        if moment < curve.path.M[0]:
            curve = self.moment_curvature(N, _POINTS_TO_BRACKET, **settings, hogging=True)
        plane = curve.path.under(moment)
        if plane is None:
            rule = _("the section fails before this, at {limit} kN·m with mean strengths.")
            if not mean:
                rule = _("the section fails before this, at {limit} kN·m with design strengths.")
            raise bad_input("M", M, rule.fill(limit=curve.peak.M))
        return State(curve.analysis, plane)

    def _picture(self) -> Picture:
        return section_picture(self.makeup.shape, self.makeup.rows)

    def _caption(self) -> Text:
        return self._picture().alt


def _sense(hogging: object) -> int:
    return -1 if read_switch("hogging", hogging) else 1


def _failure(model: Model, N: object, sense: int, solver: ModuleType = failure) -> Plane:
    plane = solver.resistance(model, read("N", N, reading.FORCE) * KILO, sense)
    if plane is None:
        low, high = (round(limit / KILO, 1) for limit in solver.axial_limits(model))
        rule = _("the section carries from {low} kN (tension) to {high} kN (compression).")
        raise bad_input("N", N, rule.fill(low=low, high=high))
    return plane
