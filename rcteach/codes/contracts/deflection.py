"""The quantities of curvature and deflection."""

from rcteach.codes.contracts import Contract
from rcteach.derivation import Quantity
from rcteach.derivation.units import m, per_m, ratio
from rcteach.text import _

span = Quantity("span", m, _("Span, or length of the cantilever"), "l")
limit = Quantity("limit", ratio, _("Least ratio of the span to the deflection"), "n")
limit_total = Quantity("limit_total", ratio, _("Least such ratio under the whole load"), "n_tot")

kappa_I = Quantity("kappa_I", per_m, _("Curvature of the uncracked section"))
kappa_II = Quantity("kappa_II", per_m, _("Curvature of the cracked section"))
kappa_M = Quantity("kappa_M", per_m, _("Mean curvature from the load"))
kappa_cs_I = Quantity("kappa_cs_I", per_m, _("Shrinkage curvature of the uncracked section"))
kappa_cs = Quantity("kappa_cs", per_m, _("Mean curvature from shrinkage"))
kappa = Quantity("kappa", per_m, _("Curvature"))
kappa_1 = Quantity("kappa_1", per_m, _("Curvature from the whole load, acting briefly"))
kappa_2 = Quantity("kappa_2", per_m, _("Curvature from the sustained load, acting briefly"))
kappa_sh = Quantity("kappa_sh", per_m, _("Curvature from the short-term loads"))
kappa_total = Quantity("kappa_total", per_m, _("Curvature under the whole load"), "kappa_tot")

CONTRACT = Contract(
    needs=[kappa_I, kappa_II, kappa_M, kappa_cs_I, kappa_cs, kappa_1, kappa_2, limit, limit_total],
    after=["cracking"],
)
