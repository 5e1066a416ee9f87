"""Plain concrete under EN 1992-1-1, section 12."""

from rcteach.codes.chapters import Chapter, Parameter, by_result
from rcteach.codes.contracts.columns import M_long, N_long, e_0, l_0, lambda_max, length, phi_N
from rcteach.codes.contracts.plain import f_cd_pl, f_ctd_pl, f_cvd, sigma_cp
from rcteach.codes.quantities import f_ck, f_ctk, gamma_c, h
from rcteach.derivation import Check, Formula, Max, Min, Quantity, Worksheet, sqrt
from rcteach.derivation.units import MPa, ratio
from rcteach.text import Text, _

alpha_cc_pl = Quantity("alpha_cc_pl", ratio, _("Factor for plain concrete in compression"))
alpha_ct_pl = Quantity("alpha_ct_pl", ratio, _("Factor for plain concrete in tension"))
sigma_c_lim = Quantity("sigma_c_lim", MPa, _("Axial stress above which crushing lowers the shear"))

_CRACKING = f_ctd_pl**2 + sigma_cp * f_ctd_pl
_CRACKS_FIRST = Check(
    "cracks_first",
    sigma_cp <= sigma_c_lim,
    why=_("Does the principal tension govern?"),
    yes=_("yes"),
    no=_("no"),
)
_SHEAR_STRENGTH = {
    True: Formula(f_cvd, sqrt(_CRACKING), clause="plain shear"),
    False: Formula(
        f_cvd,
        sqrt(Max(_CRACKING - ((sigma_cp - sigma_c_lim) / 2) ** 2, 0)),
        clause="plain shear",
        unconfirmed=True,
    ),
}
_ROOM = 1 - 2 * e_0 / h


def _greatest_slenderness(work: Worksheet) -> None:
    work.state(lambda_max, 86, ref=Text("EN 1992-1-1, 12.6.5.1"))


CHAPTER = Chapter(
    rules={
        lambda_max: _greatest_slenderness,
        f_cvd: lambda work: work.compute(_SHEAR_STRENGTH[work.decide(_CRACKS_FIRST)]),
        **by_result(
            Formula(f_cd_pl, alpha_cc_pl * f_ck / gamma_c, clause="plain strength"),
            Formula(f_ctd_pl, alpha_ct_pl * f_ctk / gamma_c, clause="plain strength"),
            Formula(phi_N, Max(Min(1.14 * _ROOM - 0.02 * l_0 / h, _ROOM), 0), clause="plain wall"),
            Formula(
                sigma_c_lim,
                f_cd_pl - 2 * sqrt(f_ctd_pl * (f_ctd_pl + f_cd_pl)),
                clause="plain shear",
                unconfirmed=True,
            ),
        ),
    },
    clauses={
        "plain strength": Text("EN 1992-1-1, 12.3.1"),
        "plain bending": Text("EN 1992-1-1, 12.3.1"),
        "plain shear": Text("EN 1992-1-1, 12.6.3"),
        "plain wall": Text("EN 1992-1-1, 12.6.5.2"),
    },
    parameters=[
        Parameter(each, 0.8, 0.5, 1, "plain strength") for each in (alpha_cc_pl, alpha_ct_pl)
    ],
    ignores=[N_long, M_long, length],
)
