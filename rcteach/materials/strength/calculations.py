"""The calculations of this topic."""

from typing import Annotated

from rcteach.codes import DEFAULT_CODE, Code, Concrete, DesignCode
from rcteach.codes import quantities as q
from rcteach.codes.contracts import strength as specimens
from rcteach.codes.inputs import CodeInput
from rcteach.derivation import Choice, Number, Quantity, Worksheet, calculation
from rcteach.derivation.series import series_text
from rcteach.derivation.units import MPa
from rcteach.errors import InputError, bad_input
from rcteach.materials.strength import chance, conforming, fractiles, pictures
from rcteach.materials.strength import sample as samples
from rcteach.materials.strength.classes import classify, f_ck_cyl, f_y_05, ladder
from rcteach.materials.strength.sample import Areas, Counts, Loads, Results, Size, Specimen
from rcteach.materials.strength.screening import screen
from rcteach.text import _

f_ym = Quantity("f_ym", MPa, _("Mean yield strength"))

_MATERIALS = Choice(_("Material"), {"concrete": _("concrete"), "steel": _("steel")})
_METHODS = Choice(
    _("Method"),
    {
        "course": _("the course's, for a large sample"),
        "normal": _("EN 1990 Annex D, normal"),
        "lognormal": _("EN 1990 Annex D, lognormal"),
    },
)
_CEMENTS = Choice(_("Class of cement"), ["S", "N", "R"])
_NORMAL_METHODS = Choice(
    _METHODS.meaning, {name: _METHODS.labels[name] for name in ("course", "normal")}
)

_TestCode = Annotated[Code, CodeInput("strength")]
_Scale = Annotated[float, Number(specimens.scale, (0.85, 1.1), least=0.5, most=2)]
_Mean = Annotated[float, Number(chance.mean, (15, 70), least=5, most=200)]
_Variation = Annotated[float, Number(chance.variation, (0.03, 0.25), least=0.01, most=0.3)]
_Draw = Annotated[float, Number(chance.draw, (1, 50), whole=True, plausible=(1, 1e15))]


@calculation(
    _("Characteristic strength from tests"),
    results=[
        q.f_cm,
        f_ym,
        samples.s,
        samples.V,
        q.f_ck_cube,
        f_ck_cyl,
        f_y_05,
        q.f_ck,
        q.f_yk,
        q.f_cd,
        q.f_yd,
    ],
    example={"results": (26, 28, 30, 32, 34, 36, 38), "counts": (2, 6, 12, 20, 12, 6, 2)},
    picture=pictures.histogram,
)
def characteristic(
    work: Worksheet,
    *,
    results: Results | None = None,
    counts: Counts | None = None,
    loads: Loads | None = None,
    areas: Areas | None = None,
    material: Annotated[str, _MATERIALS] = "concrete",
    specimen: Specimen | None = None,
    size: Size | None = None,
    scale: _Scale | None = None,
    age: Annotated[float, Number(specimens.age, (3, 90), least=1, most=40_000)] | None = None,
    cement: Annotated[str, _CEMENTS] | None = None,
    method: Annotated[str, _METHODS] = "course",
    confidence: Annotated[float, Number(fractiles.confidence, (50, 99), least=50, most=99.9)]
    | None = None,
    code: _TestCode = DEFAULT_CODE,
) -> None:
    """Mean, scatter, 5 % fractile, class and design strength of a concrete or a steel.

    Give strengths as `results`, or failure `loads` with their `areas` or the specimens' `size`.
    `counts` makes them groups. Concrete is taken as 150 mm cubes at 28 days unless `specimen`,
    `size` or `age` says otherwise. The class's name is `work["strength_class"]`.
    """
    values = samples.recorded(results, loads, areas)
    if material == "steel":
        for name in ("specimen", "scale", "age", "cement"):
            if work.chosen[name] is not None:
                raise bad_input(name, work.chosen[name], _("this applies only to concrete."))
        if loads and not (areas or size):
            raise InputError(_("Loads on bars need the bars' diameter as size, or their areas."))
        factors: tuple[Quantity, ...] = ()
        names = fractiles.Symbols(f_ym, f_y_05)
    else:
        specimen = work.chosen["specimen"] = specimen or "cube"
        factors = samples.concrete_factors(work, code, specimen)
        as_cubes = specimen == "cube" or specimens.shape in factors
        names = fractiles.Symbols(q.f_cm, q.f_ck_cube if as_cubes else f_ck_cyl)
    strengths = samples.strengths_from(work, values, areas, specimen != "cube", factors)
    sample = samples.sample_of(strengths, counts)
    samples.describe(work, sample, names.mean)
    screen(work, sample, method == "lognormal")
    fractiles.estimate(work, sample, names, method)
    classify(work, code, names.fractile)
    fractiles.qualify(work, sample, names.mean, method)


@calculation(
    _("Conformity of concrete to its class"),
    results=[q.f_cm, conforming.f_min, conforming.f_each, conforming.f_group, conforming.f_mean],
    example={"results": (33.1, 29.4, 31.8, 27.9, 30.6, 32.2), "concrete": "C20/25"},
)
def conformity(
    work: Worksheet,
    *,
    results: Results | None = None,
    loads: Loads | None = None,
    areas: Areas | None = None,
    concrete: Concrete,
    specimen: Specimen = "cube",
    size: Size | None = None,
    scale: _Scale | None = None,
    sigma: Annotated[float, Number(conforming.sigma, (2, 6))] | None = None,
    code: Annotated[Code, CodeInput("strength", "conformity")] = DEFAULT_CODE,
) -> None:
    """EN 206 on results at 28 days, in the order of testing.

    Production is initial, unless `sigma` is known from at least 35 earlier results.
    """
    values = samples.recorded(results, loads, areas)
    if specimen == "cube" and not concrete.name:
        raise bad_input("concrete", concrete.strength, _("for cubes, give a class."))
    specified = q.f_ck_cube if specimen == "cube" else q.f_ck
    work.need(specified)
    factors = samples.concrete_factors(work, code, specimen)
    strengths = samples.strengths_from(work, values, areas, specimen != "cube", factors)
    sample = samples.Sample(strengths)
    conforming.check_size(work, sample)
    samples.describe(work, sample, q.f_cm)
    conforming.judge(work, sample, specified)


@calculation(
    _("Mean strength that a class needs"),
    results=[chance.f_target, chance.margin],
    example={"concrete": "C25/30", "V": 0.135},
)
def target_mean(
    work: Worksheet,
    *,
    concrete: Concrete,
    V: Annotated[float, Number(samples.V, (0.03, 0.25), most=0.4)],
    code: DesignCode = DEFAULT_CODE,
) -> None:
    """The mean cube strength at which a plant with the variation `V` just makes the class."""
    if not concrete.name:
        raise bad_input("concrete", concrete.strength, _("for cubes, give a class."))
    work.need(q.f_ck_cube)
    work.heading(_("The mean to aim at"))
    work.state(fractiles.t_05, fractiles.COURSE_FACTOR)
    work.write(chance.TARGET, chance.MARGIN)


@calculation(
    _("Simulated cubes and their class"),
    results=[q.f_cm, samples.s, q.f_ck_cube, q.f_ck, q.f_cd],
    example={"mean": 38, "variation": 0.1, "cubes": 100},
    picture=pictures.histogram,
)
def simulated(
    work: Worksheet,
    *,
    mean: _Mean,
    variation: _Variation,
    cubes: Annotated[float, Number(chance.count, (3, 300), least=3, most=100_000, whole=True)],
    draw: _Draw = 1,
    method: Annotated[str, _METHODS] = "course",
    code: _TestCode = DEFAULT_CODE,
) -> None:
    """Cubes drawn from a normal distribution, and processed as real ones. `draw` picks others."""
    sample = samples.Sample(chance.cubes(mean, variation, int(cubes), int(draw)))
    work.heading(_("Simulated results"))
    work.note(series_text(sample.strengths, MPa))
    samples.describe(work, sample, q.f_cm)
    fractiles.estimate(work, sample, fractiles.Symbols(q.f_cm, q.f_ck_cube), method)
    classify(work, code, q.f_ck_cube)


@calculation(
    _("One concrete, tested again and again"),
    results=[chance.f_true, chance.p_higher, chance.p_lower],
    example={"mean": 34, "variation": 0.11, "cubes": 6},
    picture=pictures.laboratories,
)
def repeated(
    work: Worksheet,
    *,
    mean: _Mean,
    variation: _Variation,
    cubes: Annotated[float, Number(chance.count, (3, 60), least=3, most=1000, whole=True)],
    draw: _Draw = 1,
    method: Annotated[str, _NORMAL_METHODS] = "course",
    code: _TestCode = DEFAULT_CODE,
) -> None:
    """The chance that a series of cubes gives the wrong class. The picture simulates 40 series."""
    work.heading(_("The concrete as it really is"))
    work.state(fractiles.t_05, fractiles.COURSE_FACTOR)
    work.compute(chance.TRUE_FRACTILE)
    work.heading(_("What a series of cubes says of it"))
    chance.misjudge(work, list(ladder(code, q.f_ck_cube)), method)


@calculation(
    _("Load against resistance"),
    results=[chance.beta, chance.P_f],
    example={"E_m": 200, "V_E": 0.2, "R_m": 400, "V_R": 0.12},
    picture=pictures.overlap,
)
def reliability(
    work: Worksheet,
    *,
    E_m: Annotated[float, Number(chance.E_m, (100, 400))],
    V_E: Annotated[float, Number(chance.V_E, (0.05, 0.3), least=0.001, most=0.6)],
    R_m: Annotated[float, Number(chance.R_m, (200, 700))],
    V_R: Annotated[float, Number(chance.V_R, (0.03, 0.25), least=0.001, most=0.6)],
) -> None:
    """The probability that a normal load exceeds an independent normal resistance."""
    work.heading(_("Scatter and characteristic values"))
    work.state(fractiles.t_05, fractiles.COURSE_FACTOR)
    work.write(*chance.SCATTERS, _("The reserve"), *chance.RESERVE)
    tail = _("the normal tail beyond $beta$")
    work.state(chance.P_f, chance.lower_tail(work[chance.beta]), label=tail)
