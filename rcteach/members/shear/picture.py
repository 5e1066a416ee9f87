"""The beam's end beside a chart: the truss against its angle, or a crack against its length."""

import math

from rcteach.derivation import Derivation
from rcteach.derivation.panels import named_value
from rcteach.derivation.sweeps import Trace, chart_panel, level, sweep
from rcteach.derivation.units import kN, kNm, mm
from rcteach.drawing import Picture
from rcteach.drawing.shapes import BLUE, GREEN, INK, VERMILION, Marker, Panel
from rcteach.members.shear.elevation import HEIGHT, Elevation
from rcteach.text import Text, _

_CHART_WIDTH = 420
_DASHED, _DOTTED = (10, 5), (3, 4)
_PROJECTION = Text("$C$, {unit}").fill(unit=mm.label)
_FORCE = _("Shear, {unit}").fill(unit=kN.label)


def _spacing(work: Derivation) -> list[Text]:
    return [named_value(work, "s")] if "s" in work else []


def beam_sketch(given: Derivation) -> Picture | None:
    if "d" not in given and "z" not in given:
        return None
    beam = Elevation(given)
    beam.links(0.9 * beam.depth)
    beam.loads()
    return Picture([beam.panel(None, _spacing(given))], HEIGHT, _("The beam's end, to scale."))


def shear_picture(work: Derivation) -> Picture:
    if "C" in work:
        return _inclined_section(work)
    if "cot_theta" in work and "V_Rds" in work and "rho_w" in work:
        return _truss(work)
    if "k_size" in work and "nu" not in work:
        return _size_effect(work)
    sketch = beam_sketch(work)
    assert sketch is not None
    return sketch


def _truss(work: Derivation) -> Picture:
    z, slope = work["z"], work["cot_theta"]
    beam = Elevation(work, z * slope)
    beam.struts(z, slope)
    beam.links(z, (0, z * (slope + beam.lean)))
    beam.crack(0, z * slope, z, Text("$z$·$cot_theta$"))
    angle = Text("θ = {degrees}°").fill(degrees=round(math.degrees(math.atan(1 / slope)), 1))
    between = min(slope, 1), max(slope, work.get("cot_theta_max", 2.5), 1.5)
    curves = sweep(work, "cot_theta", between, ["V_Rds", "V_Rdmax"])
    traces = [
        Trace(curves["V_Rds"], "V_Rds", VERMILION),
        Trace(curves["V_Rdmax"], "V_Rdmax", BLUE, _DASHED),
    ]
    if "V_Ed" in work:
        traces.append(level("V_Ed", work["V_Ed"], between, INK))
    marks = [Marker((slope, work["V_Rds"]), VERMILION), Marker((slope, work["V_Rdmax"]), BLUE)]
    panels = [
        beam.panel(_("The truss"), [angle, *_spacing(work)]),
        chart_panel(_CHART_WIDTH, traces, (Text("$cot_theta$"), _FORCE), marks),
    ]
    alt = _(
        "The truss with {angle}, and a chart in which flatter struts raise the links' resistance "
        "and lower their own. Here {links} and {struts}."
    ).fill(angle=angle, links=named_value(work, "V_Rds"), struts=named_value(work, "V_Rdmax"))
    return Picture(panels, HEIGHT, alt)


def _size_effect(work: Derivation) -> Picture:
    d = work["d"]
    beam = Elevation(work)
    beam.crack(0.6 * d, 1.6 * d, 0.9 * d)
    between = min(d, 50), max(d, 1500)
    curves = sweep(work, "d", between, ["k_size", "v_c", "v_min"])
    traces = [Trace(curves["v_c"], "v_c", BLUE), Trace(curves["v_min"], "v_min", GREEN, _DASHED)]
    titles = (
        _("$d$ at the same steel ratio, {unit}").fill(unit=mm.label),
        _("Shear stress, {unit}").fill(unit=work.unit("v_c").label),
    )
    marks = [Marker((d, max(work["v_c"], work["v_min"])))]
    panels = [
        beam.panel(_("Concrete without links"), [named_value(work, "V_Rdc")]),
        chart_panel(_CHART_WIDTH, traces, titles, marks, (0, between[1])),
    ]
    alt = _("A beam with one inclined crack. The stress that it carries falls as it gets deeper.")
    return Picture(panels, HEIGHT, alt)


def _cracked_beam(work: Derivation, start: float, counted: float, result: str) -> Panel:
    beam = Elevation(work, start + work["C"])
    beam.links(0.9 * beam.depth, (start, start + counted))
    beam.crack(start, work["C"], 0.9 * beam.depth, named_value(work, "C"))
    beam.loads()
    return beam.panel(None, [named_value(work, result), *_spacing(work)])


def _inclined_section(work: Derivation) -> Picture:
    C, longest = work["C"], 3 * work["d"]
    load = min(work.get("a_v", longest), longest)
    between = (load, longest) if load < C else (0, load)  # the governing side of the point load
    curves = sweep(work, "C", between, ["V_Rdc", "C_sw", "V_Rds", "V_ult", "V_crack"])
    styles = {
        "V_Rdc": (BLUE, _DASHED if "V_Rds" in curves else ()),
        "V_Rds": (VERMILION, (12, 4, 3, 4)),
        "V_ult": (GREEN, ()),
        "V_crack": (INK, _DOTTED),
    }
    if "V_Rds" not in curves:
        del styles["V_ult"]
    traces = [Trace(curves[name], name, *styles[name]) for name in styles if name in curves]
    marks = [Marker((C, work["V_ult"]))]
    panels = [
        _cracked_beam(work, 0, min(C, work.get("C_sw", 0)), "V_ult"),
        chart_panel(_CHART_WIDTH, traces, (_PROJECTION, _FORCE), marks, (0, longest)),
    ]
    alt = _("The worst inclined section, {length}, and a chart of the forces against its length.")
    return Picture(panels, HEIGHT, alt.fill(length=named_value(work, "C")))


def moment_picture(work: Derivation) -> Picture:
    C, d = work["C"], work["d"]
    panels = [_cracked_beam(work, work.get("y", 0), C if "V_Ed" in work else d, "M_Rd")]
    if "V_Ed" in work:
        curves = sweep(work, "C", (d, 2 * d), ["M_crack", "M_sw", "M_Rd"])
        traces = [
            Trace(curves["M_Rd"], "M_Rd", GREEN),
            Trace(curves["M_crack"], "M_crack", INK, _DOTTED),
        ]
        titles = _PROJECTION, _("Moment, {unit}").fill(unit=kNm.label)
        panels.append(chart_panel(_CHART_WIDTH, traces, titles, [Marker((C, work["M_Rd"]))]))
    alt = _("The inclined section, {length}, with the bars and links that cross it.")
    return Picture(panels, HEIGHT, alt.fill(length=named_value(work, "C")))
