"""Section, strains, stresses and forces at failure, side by side at one vertical scale."""

from rcteach.codes.shared.softening import TOP_STRESS
from rcteach.codes.shared.ultimate.shape import DEPTH, SHORTFALL
from rcteach.derivation import Derivation
from rcteach.derivation.expression import Expression
from rcteach.derivation.panels import named_value
from rcteach.derivation.units import Unit, kN, mm, permille, ratio
from rcteach.drawing import Picture
from rcteach.drawing.shapes import (
    BLUE,
    GREY,
    INK,
    PALE_BLUE,
    PALE_VERMILION,
    VERMILION,
    Area,
    Arrow,
    Dimension,
    Label,
    Line,
    Margins,
    Panel,
    Point,
    Shape,
)
from rcteach.members.common.cross_section import BOTTOM, HEIGHT, TOP, CrossSection
from rcteach.text import Text, _

_SHORTFALL, _DEPTH = Expression(SHORTFALL, ratio), Expression(DEPTH, ratio)
_CURVE_POINTS = 12
_LABEL_PITCH = 24  # pixels between labels that would otherwise overlap
_AXIS_DASHES = (10, 4, 2, 4)


def failure_picture(work: Derivation) -> Picture:
    """Every value drawn is a step of the derivation; nothing is worked out again here."""
    if "x_eff_0" in work:
        return _couple_picture(work)
    if "x" not in work or "F_c" not in work:
        section = CrossSection(work, 0)
        return Picture([section.panel()], HEIGHT, _("The section, with no compression zone."))
    diagrams = _Diagrams(work)
    panels = [diagrams.section.panel(), diagrams.strains(), diagrams.stresses(), diagrams.forces()]
    alt = _(
        "Section, strains, stresses and forces at failure. The neutral axis is {x} deep, and "
        "forces of {force} act {z} apart."
    ).fill(x=mm.after(work["x"]), force=kN.after(work["F_s"]), z=mm.after(work["z"]))
    return Picture(panels, HEIGHT, alt)


def _couple_picture(work: Derivation) -> Picture:
    """By limit forces, top steel that can balance the tension leaves no concrete compressed."""
    section, d = CrossSection(work, 0), work["d"]
    top = d - work["z"]
    shapes: list[Shape] = [
        Line([(0, 0), (0, section.depth)]),
        Arrow((70, top), (0, top), INK),
        Arrow((0, d), (70, d), VERMILION),
        Label((76, d), named_value(work, "F_s"), "start", colour=VERMILION),
        Dimension((0, top), (0, d), named_value(work, "z"), -14),
        Label((79, section.depth), named_value(work, "M_Rd"), shift=(0, 48)),
    ]
    margins = Margins(0, TOP, 0, BOTTOM)
    forces = Panel(250, (-46, 204), (section.depth, 0), margins, shapes, _("Forces"))
    return Picture([section.panel(), forces], HEIGHT, _("The section, with no compression zone."))


def curve_outline(work: Derivation, peak: float) -> list[Point]:
    """The stress of a softening curve, from the top face down to the neutral axis."""
    shares = (index / (2 * _CURVE_POINTS) for index in range(2 * _CURVE_POINTS + 1))
    stress, stiffness, top = TOP_STRESS.right.evaluate, work["k_curve"], work["eta_u"]
    return [(peak * stress(stiffness, top * (1 - share)), work["x"] * share) for share in shares]


class _Diagrams:
    """Depths are in mm. Across each diagram, positions are pixels from its vertical axis."""

    def __init__(self, work: Derivation) -> None:
        self.work = work
        self.x, self.d = work["x"], work["d"]
        self.curved = "omega" in work
        self.capped = "x_eff_lim" in work
        self.block_depth = self.x if self.curved else work["x_eff_lim" if self.capped else "x_eff"]
        self.doubly = "F_s2" in work
        self.section = CrossSection(work, self.block_depth)

    def _panel(
        self, title: Text, left: float, right: float, shapes: list[Shape], captions: list[Text]
    ) -> Panel:
        depth = self.section.depth
        shapes.append(Line([(0, 0), (0, depth)]))
        for row, caption in enumerate(reversed(captions)):
            shapes.append(Label(((right - left) / 2, depth), caption, shift=(0, 48 - 22 * row)))
        margins = Margins(0, TOP, 0, BOTTOM)
        return Panel(left + right, (-left, right), (depth, 0), margins, shapes, title)

    def _neutral_axis(self, start: float, end: float) -> Line:
        return Line([(start, self.x), (end, self.x)], GREY, 1, _AXIS_DASHES)

    def _value(self, name: str, unit: Unit | None = None) -> Text:
        return named_value(self.work, name, unit)

    def strains(self) -> Panel:
        work, x, d = self.work, self.x, self.d
        crushing = next(name for name in ("eps_cu", "eps_cu2", "eps_cu3") if name in work)
        top, steel = work[crushing], work["eps_s"]
        scale = min(50 / top, 128 / max(abs(steel), top))
        shapes: list[Shape] = [
            Area([(0, 0), (top * scale, 0), (0, x)], PALE_BLUE, BLUE),
            Area([(0, x), (-steel * scale, d), (0, d)], PALE_VERMILION, VERMILION),
            Label((58, 0), self._value(crushing, permille), "end", (0, -16), BLUE),
            Label((0, d), self._value("eps_s", permille), "end", (-6, 16), VERMILION),
        ]
        if 12 < work["eps_sy"] * scale < 130:
            at_yield = -work["eps_sy"] * scale, d
            tick = [at_yield, (at_yield[0], d - 14 / self.section.scale)]
            shapes += [Line(tick, INK, 2), Label(at_yield, Text("$eps_sy$"), "end", (-4, -14))]
        shapes += [self._neutral_axis(-140, 66), Dimension((0, 0), (0, x), Text("$x$"), -12)]
        if self.capped:
            verdict = _("Depth capped: brittle")
        elif "steel_yields" in work and not work["steel_yields"]:
            verdict = _("Steel elastic: brittle")
        else:
            verdict = _("Steel yields: ductile")
        return self._panel(_("Strains"), 140, 66, shapes, [verdict])

    def stresses(self) -> Panel:
        work, d, peak = self.work, self.d, 70
        outline: list[Point] = [(peak, self.block_depth)]
        if "eta_u" in work:
            outline = curve_outline(work, peak)
        elif self.curved:
            positions = (index / _CURVE_POINTS for index in range(_CURVE_POINTS + 1))
            outline = [
                (
                    peak * (1 - _SHORTFALL.evaluate(u, work["n"])),
                    self.x * _DEPTH.evaluate(work["r"], u),
                )
                for u in positions
            ]
        stress = self._value("f_cd")
        if "eta" in work:
            stress = Text("$eta$·$f_cd$ = {value}").fill(
                value=work.unit("f_cd").after(work["eta"] * work["f_cd"])
            )
        steel = -peak * work["sigma_s"] / work["f_yd"]
        shapes: list[Shape] = [
            Area([(0, 0), (outline[0][0], 0), *outline, (0, self.block_depth)], PALE_BLUE, BLUE),
            Label((peak / 2, 0), stress, shift=(0, -16), colour=BLUE),
            Line([(steel, d), (0, d)], VERMILION, 5),
            Label((0, d), self._value("sigma_s"), "start", (6, 0), VERMILION),
        ]
        if self.doubly:
            top_steel = peak * work["sigma_s2"] / work["f_yd"]
            shapes.append(Line([(0, work["d_2"]), (top_steel, work["d_2"])], INK, 5))
            shapes.append(
                Label((min(top_steel, 0), work["d_2"]), Text("$sigma_s2$"), "end", (-5, 0))
            )
        captions = [self._value("x")]
        if not self.curved:
            name = "x_eff_lim" if self.capped else "x_eff"
            ends = (peak, 0), (peak, self.block_depth)
            shapes.append(Dimension(*ends, Text(f"${name}$"), 12, BLUE))
            captions.append(self._value(name))
        shapes.append(self._neutral_axis(-74, peak))
        return self._panel(_("Stresses"), 74, 150, shapes, captions)

    def forces(self) -> Panel:
        work, d, pixel = self.work, self.d, 1 / self.section.scale
        # Arrows grow with the forces: full length is the force at the limiting depth, or more.
        full = max(abs(work["F_s"]), work["F_c"] * work["xi_eff_lim"] * d / self._uniform_depth())

        def length(force: float) -> float:
            return 18 + 52 * min(abs(force) / full, 1)

        concrete_at = d - work["z"]
        rows = [(concrete_at, "F_c", BLUE)]
        if self.doubly:
            rows.append((work["d_2"], "F_s2", INK))
        shapes: list[Shape] = []
        free = -pixel * _LABEL_PITCH
        for depth, name, colour in sorted(rows):
            far, face = (length(work[name]), depth), (0, depth)
            shapes.append(Arrow(far, face, colour) if work[name] >= 0 else Arrow(face, far, colour))
            free = max(depth, free + pixel * _LABEL_PITCH)
            shapes.append(Label((76, free), self._value(name), "start", colour=colour))
        shapes += [
            Arrow((0, d), (length(work["F_s"]), d), VERMILION),
            Label((76, d), self._value("F_s"), "start", colour=VERMILION),
            Dimension((0, concrete_at), (0, d), self._value("z"), -14),
        ]
        moment = self._value("M_Rd" if "M_Rd" in work else "M_Ed")
        return self._panel(_("Forces"), 46, 204, shapes, [moment])

    def _uniform_depth(self) -> float:
        return self.work["x_eff_lim" if self.capped else "x_eff"]
