"""Failure along a diagonal crack, after Turnšek and Čačovič and after Tomaževič. It is no part of EN 1996."""

from __future__ import annotations

from walls.calc.ec0.forces import Forces
from walls.calc.sheet import Formula, Sheet, Symbol, Text, maximum, minimum, needed, sqrt
from walls.calc.sheet.units import FACTOR, MPa, kN, m2
from walls.calc.symbols import N_Ed, V_Ed, h, l, t
from walls.calc.tables.masonry import DIAGONAL_TENSION
from walls.calc.wall import Wall

from .partial_factors import gamma_M, masonry_factor
from .section import net_section
from .stability import NO_COMPRESSION, stands

SUBJECT = Text("The resistance to diagonal tension")
TURNSEK, TOMAZEVIC = "Turnšek, Čačovič", "Aničić, Tomaževič"

f_t = Symbol("f_t", MPa, Text("tensile strength of the masonry"))
C_r = Symbol("C_r", FACTOR, Text("ratio of the design resistance to the highest one in tests"))

A_w = Formula("A_w", m2, t * l, Text("area of the wall's section"))
sigma_0 = Formula("sigma_d", MPa, N_Ed / A_w, Text("mean compressive stress in the wall"))
f_td = Formula("f_td", MPa, f_t / gamma_M, Text("design tensile strength of the masonry"))
b = Formula(
    "b",
    FACTOR,
    minimum(maximum(1.1 + 0.5 * (h / l - 0.7), 1.1), 1.5),
    Text("factor for the distribution of shear stress, by the wall's proportions"),
    "Turnšek, Sheppard",
)
V_Rd_diag = Formula(
    "V_Rd_diag",
    kN,
    A_w * (f_td / b) * sqrt(sigma_0 / f_td + 1),
    Text("resistance with the wall's own proportions, for comparison"),
    TURNSEK,
)
tau_Rd = Formula(
    "tau_Rd",
    MPa,
    f_td / 1.5 * sqrt(1 + sigma_0 / f_td),
    Text("design shear stress at the diagonal crack"),
    TOMAZEVIC,
)
V_RHd = Formula("V_RHd", kN, C_r * A_w * tau_Rd, Text("design resistance to diagonal tension"), TOMAZEVIC)


def diagonal_tension(sheet: Sheet, wall: Wall, forces: Forces) -> None:
    net_section(sheet, wall)
    forces.put_for_shear(sheet)
    sheet.governing(V_RHd)
    sheet.given(f_t, needed(wall.masonry.f_t_MPa, "masonry.f_t_MPa"))
    if sheet[N_Ed] <= 0:
        sheet.no_resistance(V_RHd, NO_COMPRESSION)
    elif wall.spec.system != "unreinforced" or stands(sheet, wall, forces.situation, V_RHd):
        _resistances(sheet, wall, forces.situation)
    if not sheet[V_RHd]:
        sheet.let(V_Rd_diag, 0.0)
    sheet.verify(V_Ed, V_RHd, SUBJECT)


def _resistances(sheet: Sheet, wall: Wall, situation: str) -> None:
    masonry_factor(sheet, wall.material, situation)
    sheet.steps(f_td, A_w, sigma_0)
    if wall.spec.height_m is not None:
        sheet.let(h, wall.spec.height_m)
        sheet.steps(b, V_Rd_diag)
    sheet.step(tau_Rd)
    sheet.read(C_r, wall.tables.row(DIAGONAL_TENSION))
    sheet.step(V_RHd)
