"""Hardening, creep and shrinkage against time, on a logarithmic scale."""

from dataclasses import replace

from rcteach.codes.contracts import time as n
from rcteach.derivation import Derivation
from rcteach.derivation.charts import axis_title, spread
from rcteach.drawing import Picture
from rcteach.drawing.charts import Curve, line_chart
from rcteach.text import Text, _

_POINTS = 28
_LATEST = 36_500


def _ages(work: Derivation, first: float, last: float) -> list[float]:
    first, last = min(first, work["t"]), max(last, work["t"], 10 * first)
    return sorted({*spread(first, last, _POINTS, logarithmic=True), work["t"]})


def age_picture(work: Derivation) -> Picture:
    ages = _ages(work, max(1, work.get("t_heat", 0) / 24), 365)
    shares = [
        (_("Strength"), "f_cm_t", "f_cm"),
        (_("Modulus"), "E_cm_t", "E_cm"),
    ]
    values = work.varied("t", ages, [name for _label, name, _whole in shares])
    curves = [
        Curve([(t, 100 * value / work[whole]) for t, value in values[name]], label)
        for label, name, whole in shares
    ]
    marked = work["t"], 100 * work["f_cm_t"] / work["f_cm"]
    return line_chart(curves, axis_title(n.t), _("% of the value at 28 days"), marked, True)


def creep_picture(work: Derivation) -> Picture | None:
    if "beta_c" not in work:
        return None
    start = work["t_0"]
    # Creep starts with an upright tangent, which even steps would cut across.
    ages = sorted({*_ages(work, start, _LATEST), *(start * (1 + 2**-k) for k in range(2, 9))})
    curve = Curve(work.varied("t", ages, ["phi"])["phi"])
    chart = line_chart([curve], axis_title(n.t), Text("$phi$"), (work["t"], work["phi"]), True)
    return _from_the_first_day(chart)


def _from_the_first_day(chart: Picture) -> Picture:
    """The scale stays put as the age at loading changes."""
    (panel,) = chart.panels
    return replace(chart, panels=[panel._replace(x=(min(panel.x[0], 0), panel.x[1]))])


def shrinkage_picture(work: Derivation) -> Picture | None:
    if "eps_cd" not in work:
        return None
    labels = {"eps_cs": _("In all"), "eps_cd": _("Drying"), "eps_ca": _("Autogenous")}
    ages = sorted({*_ages(work, 1, _LATEST), max(work["t_s"], 1)})
    values = work.varied("t", ages, list(labels))
    curves = [
        Curve([(t, 1000 * strain) for t, strain in values[name]], label)
        for name, label in labels.items()
    ]
    marked = work["t"], 1000 * work["eps_cs"]
    return line_chart(curves, axis_title(n.t), Text("$eps_cs$, ‰"), marked, True)
