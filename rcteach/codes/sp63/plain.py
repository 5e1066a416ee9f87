"""Plain concrete under SP 63, section 7."""

from rcteach.codes.chapters import Chapter, Parameter, by_result
from rcteach.codes.contracts.columns import lambda_max, phi_N
from rcteach.codes.contracts.plain import f_cd_pl, f_ctd_pl, f_cvd, sigma_cp
from rcteach.codes.quantities import f_cd, f_ctd
from rcteach.codes.sp63.tables import clause, equation
from rcteach.derivation import Eq, Formula, Quantity, Slip, sqrt
from rcteach.derivation.units import MPa, ratio
from rcteach.text import _

gamma_b2 = Quantity("gamma_b2", ratio, _("Factor for plain concrete in compression"))
sigma_mt = Quantity("sigma_mt", MPa, _("Principal tensile stress at failure"))

CHAPTER = Chapter(
    rules={
        lambda_max: lambda work: work.state(lambda_max, 90, ref=clause("10.2.2")),
        **by_result(
            Formula(
                f_cd_pl,
                gamma_b2 * f_cd,
                clause="working conditions",
                slips=[Slip(f_cd, _("Plain concrete takes the factor $gamma_b2$"))],
            ),
            Formula(f_ctd_pl, f_ctd),
            Formula.solved_from(
                Eq(sigma_mt / f_ctd_pl + (sigma_mt + sigma_cp) / f_cd_pl, 1),
                sigma_mt,
                why=_("At failure the two principal stresses together use up the strength"),
                clause="plain shear",
            ),
            Formula(
                f_cvd,
                sqrt(sigma_mt * (sigma_mt + sigma_cp)),
                why=_("The shear stress that gives these principal stresses, from Mohr's circle"),
            ),
        ),
    },
    clauses={
        "imperfection": clause("7.1.7"),
        "magnifier": equation("7.6"),
        "buckling": equation("7.7"),
        "plain wall": clause("7.1.9"),
        "plain eccentricity": clause("5.2.4"),
        "plain cracking": equation("7.5"),
        "plain bending": clause("7.1.12"),
        "plain shear": clause("7.1.4"),
    },
    symbols={
        "f_cd_pl": "R_b_pl", "f_ctd_pl": "R_bt_pl", "sigma_cp": "sigma", "f_cvd": "tau_ult",
        "V_Rd": "Q_ult",
    },
    parameters=[Parameter(gamma_b2, 0.9, 0.5, 1, "working conditions")],
    lacks=[phi_N],
)  # fmt: skip
