"""A beam with light links that fails along an inclined crack."""

from rcteach.codes import quantities as q
from rcteach.codes.bars import bar_area
from rcteach.codes.contracts.shear import A_sl, A_sw, V_Rd, V_Rdc, V_Rds, s, z
from rcteach.derivation import Check, Derivation, Formula, Quantity, Slip, Worksheet
from rcteach.derivation.printable import Printable
from rcteach.derivation.units import MPa, kN, kNm, mm, permille, ratio
from rcteach.drawing.shapes import GREEN, Line
from rcteach.labs import beams, materials
from rcteach.labs import processing as steps
from rcteach.labs import quantities as shared
from rcteach.labs.beams import arm, span
from rcteach.labs.chance import Chance, Scatter
from rcteach.labs.journal import Journal, Log, Reading, Readings, heading
from rcteach.labs.lab import Lab, Test, code_for_tests
from rcteach.labs.plots import Plot, Series
from rcteach.labs.quantities import F, F_u, r_cr, r_t, u
from rcteach.labs.rig import Canvas, Scene
from rcteach.mechanics.laws import BarLaw
from rcteach.mechanics.section import Layer
from rcteach.members import bending, shear
from rcteach.structures.common.evaluation import evaluate
from rcteach.text import _

f_y = Quantity("f_y", MPa, shared.YIELD_STRENGTH.quantity.meaning)
f_yw = q.f_ywd.reworded(_("Yield strength of the links"))
eps_sw = Quantity("eps_sw", permille, _("Stretch of a link in the shear span"))
w_inc = Quantity("w", mm, _("Width of the inclined crack"))
reach = Quantity("c", mm, _("Length along the beam of the crack at which it failed"))

F_cr = Quantity("F_cr", kN, _("Load at the first inclined crack"))
V = Quantity("V", kN, _("Shear force"))
V_cr = Quantity("V_cr", kN, _("Shear at the first inclined crack"))
V_u = Quantity("V_u", kN, _("Shear at failure"))
eps_max = Quantity("eps_max", permille, _("Greatest stretch of the link"))
M_R = Quantity("M_R", kNm, _("Bending resistance"))
V_M = Quantity("V_M", kN, _("Shear at which the beam would fail in bending"))
cot_crack = Quantity("cot_crack", ratio, _("Cotangent of the crack's angle"), "cot_cr")
cot_test = Quantity("cot_test", ratio, _("Cotangent at which the truss explains the test"))

# Test over theory in 393 published beams without links, compiled by Sarkhosh.
CRACKING = Scatter(1.09, 0.166)
TRUSS = Scatter(1.3, 0.166)
_LEAST_RESERVE = 1.15
_CODE = code_for_tests(
    "shear", f_ck="f_c", f_cd="f_c", f_ywd="f_yw", V_Rdc="V_R_c", V_Rds="V_R_s",
    V_Rdmax="V_R_max", V_Rd="V_R", C_Rdc="C_R_c",
)  # fmt: skip

JOURNAL = Journal(
    specimen=[
        shared.WIDTH,
        shared.HEIGHT,
        shared.DEPTH,
        Reading(A_sl, 0.1, (10, 20_000)),
        Reading(A_sw, 0.1, (0, 2000)),
        Reading(s, 1, (10, 5000)),
        beams.SPAN,
        beams.ARM,
        shared.CONCRETE_STRENGTH,
        Reading(f_y, 1, (150, 1500)),
        Reading(f_yw, 1, (150, 1500)),
    ],
    logs=[
        Log(
            _("Loading"),
            [
                beams.LOAD,
                Reading(u, 0.01, (-500, 500), optional=True),
                Reading(eps_sw, 0.01, (-100, 100), optional=True),
                Reading(w_inc, 0.01, (0, 50), optional=True),
            ],
            _(
                "F is the sum of the two loads. Begin with a row before loading, add one when the "
                "first inclined crack appears, and end with the greatest load. For a beam with no "
                "links, give A_sw as 0 and any spacing and strength for them."
            ),
        )
    ],
    noted=[Reading(reach, 5, (10, 5000), optional=True)],
)


def simulate(chance: Chance) -> Test:
    b, h = chance.normal(120, 1.5), chance.normal(200, 1.5)
    d, area = h - chance.normal(35, 1.5), 2 * bar_area(20) * chance.factor(0.01)
    links, spacing = 2 * bar_area(4) * chance.factor(0.01), chance.pick([100, 110, 120])
    f_c, bars = chance.between(30, 40), chance.ratio(materials.GRADE_500)
    wire = chance.between(380, 470)
    theory = shear.links(
        b=b, d=d, A_sl=area, A_sw=links, s=spacing, concrete=f_c, steel=wire,
        code=materials.UNFACTORED,
    )  # fmt: skip
    factor = chance.ratio(CRACKING)
    cracks_at = 2 * factor * theory["V_Rdc"]
    last = max(2 * chance.ratio(TRUSS) * theory["V_Rds"], _LEAST_RESERVE * cracks_at)
    steel = Layer(area, d, BarLaw(materials.STEEL_MODULUS, bars))
    beam = beams.Beam(b, h, materials.Concrete.cast(chance, f_c), steel, 1800, 450)
    last = min(last, 0.98 * beam.load(beam.strength))
    scale, dial, gauge = chance.force_gauge()(1), chance.dial(0.005, 3), chance.gauge(0.006)
    seen_at = cracks_at * chance.normal(1, 0.015)
    rows = []
    for load in beams.loads_to_failure(10 / scale, [seen_at], last):
        strain, width = 0.04 * load / seen_at, 0.0
        if load >= seen_at:  # the link takes up the shear, and yields shortly before the end
            share = (load - seen_at) / (last - seen_at)
            strain = 1000 * wire / materials.STEEL_MODULUS * (0.3 + 0.8 * share + 1.2 * share**6)
            width = 0.16 * strain
        deflection = beam.deflection(load) - beam.deflection(0) + width
        rows.append([load * scale, dial(deflection), gauge(strain), width])
    specimen = {q.b: b, q.h: h, q.d: d, A_sl: area, A_sw: links, s: spacing, span: 1.8, arm: 0.45}
    specimen[q.f_cm] = materials.control_cylinders(chance, f_c)
    specimen |= {f_y: materials.control_bars(chance, bars)}
    specimen |= {f_yw: materials.control_bars(chance, wire), reach: chance.between(1.5, 2.2) * d}
    columns = dict(zip([F, u, eps_sw, w_inc], zip(*rows, strict=True), strict=True))
    return Test(specimen | columns, {V_cr: cracks_at / 2, V_u: last / 2, r_cr: factor})


def _half(result: Quantity, load: Quantity) -> Formula:
    return Formula(result, load / 2, slips=[Slip(load, beams.HALF_EACH)])


_SHEARS = [_half(V_cr, F_cr), _half(V_u, F_u)]
_SHEAR = _half(V, F)
_LINKS_YIELDED = Check(
    "links_yielded",
    eps_max >= f_yw / q.E_s,
    why=_("Did the links yield in the test?"),
    yes=_("The links yielded"),
    no=_("The link under the gauge stayed elastic"),
)
_BENDING_LIMIT = Formula(V_M, M_R / arm)
_SHEAR_GOVERNS = Check(
    "shear_governs",
    V_Rd < V_M,
    why=_("Which failure does theory expect?"),
    yes=_("A failure in shear"),
    no=_("A failure in bending"),
)
_RATIOS = [Formula(r_cr, V_cr / V_Rdc), Formula(r_t, V_u / V_Rd)]
_CRACK_ANGLE = Formula(cot_crack, reach / q.d)
_TRUSS_ANGLE = Formula(
    cot_test,
    V_u * s / (A_sw * z * f_yw),
    why=_("The strut angle at which the links alone would carry the failure load"),
    slips=[Slip({z: q.d}, _("The truss is as deep as the lever arm $z$, not $d$"))],
)


def process(work: Worksheet, readings: Readings) -> None:
    beams.check_beam(work)
    work.heading(_("Shear in the test, without the beam's own weight"))
    steps.read_off(work, F_cr, readings, F, steps.first_row_above_zero(readings, w_inc))
    steps.read_off(work, F_u, readings, F, steps.peak_row(readings, F))
    work.write(*_SHEARS)
    if rows := readings.rows_with(eps_sw):
        work.state(eps_max, round(max(readings.change(eps_sw, row) for row in rows), 9))
        work.decide(_LINKS_YIELDED)
    if reach in work:
        work.compute(_CRACK_ANGLE)
    work.heading(_("Theory, with the measured strengths"))
    # Unlike the modulus and the tensile strength, the rules for shear were fitted to this strength.
    work.state(q.f_ck, work[q.f_cm], why=_("The measured strength, with no partial factor"))
    work.offer(q.f_cd, work[q.f_cm])
    work.need(V_Rd)
    work.heading(_("Test against theory"))
    found = bending.resistance(
        b=work[q.b], d=work[q.d], A_s=work[A_sl], concrete=work[q.f_cm], steel=work[f_y],
        code=materials.UNFACTORED,
    )  # fmt: skip
    work.state(M_R, found["M_Rd"], label=_("by the rectangular block"))
    work.compute(_BENDING_LIMIT)
    work.decide(_SHEAR_GOVERNS)
    work.write(*_RATIOS)
    if work[A_sw]:
        work.compute(_TRUSS_ANGLE)


def evidence(readings: Readings, work: Derivation) -> list[Printable | Plot]:
    points = [
        (readings.change(eps_sw, row), evaluate(_SHEAR, {F: readings.at(F, row)}))
        for row in readings.rows_with(eps_sw)
    ]
    if not points:
        return []
    end = max(strain for strain, _shear in points)
    levels = [
        Series([(0, work[each.name]), (end, work[each.name])], label, "theory")
        for each, label in ((V_Rdc, _("Theory: concrete alone")), (V_Rds, _("Theory: links alone")))
    ]
    return [Plot(heading(eps_sw), heading(V), [Series(points, _("Test")), *levels])]


def rig(scene: Scene) -> Canvas:
    readings = scene.readings
    view = beams.Elevation(readings, scene.moved(u))
    view.concrete(readings[q.d])
    canvas, height, cover = view.canvas, view.height, view.height - readings[q.d]
    links = [n * readings[s] for n in range(int(view.arm / readings[s]) + 2)][:60]
    for along in (*links, *(view.span - each for each in links)) if readings[A_sw] else ():
        canvas.add(Line([view.at(along, 0.6 * cover), view.at(along, height - cover)], GREEN, 1))
    gauged = min(links, key=lambda along: abs(along - view.arm + readings[q.d]))
    canvas.strain_gauge(*(view.at(gauged, height * y) for y in (0.4, 0.6)))
    share = scene.seen.greatest(F) / readings.greatest(F)
    if share > 0.15:
        view.bending_cracks(0.14 / share, height * (0.25 + 0.25 * share), 0.05)
    if scene.latest(w_inc):
        length = min(readings.data.get(reach.name) or view.arm, view.arm)
        grown = 1 if scene.is_over(F) else 0.9 * share
        foot = view.arm - length
        for side, part in ((0, grown), (1, 0.8 * min(grown, 0.9))):
            tip = abs(side * view.span - foot - part * length), height * (1 - 0.92 * part)
            width = min(1.5 + 4 * scene.latest(w_inc) * (1 - 0.7 * side), 5)
            canvas.crack(view.at(abs(side * view.span - foot), height), view.at(*tip), width)
    if scene.is_over(F):
        view.crushed(view.arm, 0.22 * height)
    view.supports()
    view.jack(scene.display(F))
    view.dial(view.span / 2, scene.latest(u), scene.display(u))
    canvas.write((16, 22), scene.display(eps_sw))
    canvas.write((view.WIDTH - 16, 22), scene.display(w_inc), "end")
    return canvas


LAB = Lab(
    title=_("A beam in shear"),
    aim=_(
        "Load a beam near its supports until an inclined crack destroys it. Compare the shear at "
        "cracking and at failure with what the concrete and the truss are supposed to carry."
    ),
    journal=JOURNAL,
    simulate=simulate,
    assumptions=[
        _(
            "The inclined crack forms at the resistance without links, by EN 1992-1-1 with no "
            "partial factors, times a factor with a mean of 1.09 and a scatter of 17 %, as in 393 "
            "published beams. Failure comes at the resistance of the truss, times an assumed 1.3 "
            "with the same scatter, and at least 15 % later. The links' strain, the crack's width "
            "and its angle are schematic."
        ),
        beams.FLEXURE_ASSUMED,
        materials.MATERIALS_ASSUMED,
        materials.INSTRUMENTS_ASSUMED,
    ],
    hidden={V_cr: 0.03, V_u: 0.01, r_cr: 0.035},
    predicted=F_u,
    rig=rig,
    trace=lambda readings: steps.load_against(readings, u),
    process=process,
    results=[V_cr, V_Rdc, V_u, V_Rd, r_cr, r_t, cot_crack, cot_test],
    evidence=evidence,
    discussion=[
        _(
            "Which form did the failure take: crushing above the crack, failure of the bars or "
            "their anchorage, sudden splitting, or crushing of the web?"
        ),
        _("The truss needs flatter struts than the crack suggests. What else carries shear?"),
    ],
    code=_CODE,
)
