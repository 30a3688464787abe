"""Shear in the wall's plane, by sliding along a bed joint: EN 1996-1-1, 6.2, 6.7.2 and 6.9.2."""

from __future__ import annotations

from walls.calc.ec0.forces import Forces
from walls.calc.inputs.confinement import Ties
from walls.calc.inputs.wall_details import Reinforcement
from walls.calc.sheet import Constant, Formula, Sheet, Symbol, Text, minimum, needed
from walls.calc.sheet.units import MPa, kN, m, mm2
from walls.calc.symbols import M_Ed, N_Ed, V_Ed, l, t
from walls.calc.wall import Wall

from .partial_factors import f_yd, steel_strength
from .section import net_section
from .shear_strength import design_shear_strength, f_vd, sigma_d
from .stability import e, stands
from .tie_section import h_s
from .tie_shear import V_Rdc, V_Rdc_min, tie_resistance

SHEAR = Text("The shear resistance")

l_c = Symbol("l_c", m, Text("length of the compressed part of the wall"))
V_Rd = Symbol("V_Rd", kN, Text("design shear resistance"))
V_Rd1 = Symbol("V_Rd1", kN, Text("design shear resistance of the masonry"), shown="V_Rd_1")
A_sw = Symbol("A_sw", mm2, Text("total area of the horizontal steel"))

STRESS_ON_COMPRESSED = sigma_d.given_by(N_Ed / (t * l_c), "EN 1996-1-1, 3.6.2(3)")
STRESS_ON_WHOLE = sigma_d.given_by(N_Ed / (t * l), "EN 1996-1-1, 3.6.2(3)")
MASONRY_ALONE = V_Rd.given_by(V_Rd1)
NO_SHARE = Text("The wall is not in compression, so the masonry's share of the resistance is zero.")


def shear(sheet: Sheet, wall: Wall, forces: Forces) -> None:
    net_section(sheet, wall)
    forces.put_for_shear(sheet)
    _BY_SYSTEM[wall.spec.system](sheet, wall, forces.situation)


# Unreinforced masonry

NO_TENSION = l_c.given_by(minimum(3 * (l / 2 - e), l), "EN 1996-1-1, 6.2(3)")
UNREINFORCED = V_Rd.given_by(f_vd * t * l_c, "EN 1996-1-1, (6.13)")


def _unreinforced(sheet: Sheet, wall: Wall, situation: str) -> None:
    sheet.governing(UNREINFORCED)
    if stands(sheet, wall, situation, V_Rd):
        sheet.step(NO_TENSION)
        design_shear_strength(sheet, wall, situation, STRESS_ON_COMPRESSED)
        sheet.step(UNREINFORCED)
    else:
        sheet.let(l_c, max(NO_TENSION.evaluate(sheet.values), 0.0) if sheet[N_Ed] > 0 else 0.0)
    sheet.verify(V_Ed, V_Rd, SHEAR)


# Confined masonry

TIES_TAKE_TENSION = l_c.given_by(
    minimum(l / 2 * (1 + l * N_Ed / (6 * M_Ed)), l),
    meaning=Text("length of the compressed part of the wall, where the tie column takes the tension"),
)
ALL_COMPRESSED = l_c.given_by(l, meaning=Text("without a moment the whole wall is compressed"))
BETWEEN_TIES = l_c.given_by(
    l - 2 * h_s, "EN 1996-1-1, 6.9.2(1)", Text("length of the masonry between the ties")
)
CONFINED_MASONRY = V_Rd1.given_by(f_vd * t * l_c, "EN 1996-1-1, 6.9.2")
WITH_TIE = V_Rd.given_by(V_Rd1 + V_Rdc, "EN 1996-1-1, 6.9.2")

WITHOUT_TIE_HEADING = Text("A) Without the tie column's contribution")
WITH_TIE_HEADING = Text("B) With the tie column's contribution")
HANGS_ON_BARS = Text(
    "The wall passes only because the tie's bars are counted in $V_Rd_c$. EN 1996-1-1, 6.9.2 leaves "
    "them out, and with $V_Rd_c_min$ it would not pass."
)
_NO_TIES = Ties()


def _confined(sheet: Sheet, wall: Wall, situation: str) -> None:
    ties = wall.spec.ties or _NO_TIES
    if ties.counted_in_shear:
        sheet.heading(WITHOUT_TIE_HEADING)
    sheet.governing(CONFINED_MASONRY)
    _confined_masonry(sheet, wall, ties, situation)
    if ties.counted_in_shear:
        sheet.verify(V_Ed, V_Rd1, SHEAR, decides=False)
        sheet.heading(WITH_TIE_HEADING)
        sheet.governing(WITH_TIE)
        tie_resistance(sheet, wall, ties, situation)
        if sheet[V_Rd1] + sheet[V_Rdc_min] < sheet[V_Ed] <= sheet[V_Rd1] + sheet[V_Rdc]:
            sheet.warn(HANGS_ON_BARS)
        sheet.step(WITH_TIE)
    else:
        sheet.step(MASONRY_ALONE)
    _conclude_with_steel(sheet, wall)


def _confined_masonry(sheet: Sheet, wall: Wall, ties: Ties, situation: str) -> None:
    if not _masonry_has_share(sheet):
        sheet.let(l_c, 0.0)
        return
    if ties.shear_length == "whole":
        sheet.let(h_s, needed(ties.depth_mm, "ties.depth_mm"))
        sheet.step(BETWEEN_TIES)
        design_shear_strength(sheet, wall, situation, STRESS_ON_WHOLE)
    else:
        sheet.step(TIES_TAKE_TENSION if sheet[M_Ed] else ALL_COMPRESSED)
        design_shear_strength(sheet, wall, situation, STRESS_ON_COMPRESSED)
    sheet.step(CONFINED_MASONRY)


# Reinforced masonry

REINFORCED_MASONRY = V_Rd1.given_by(f_vd * t * l, "EN 1996-1-1, 6.7.2(1)")
V_Rd2 = Formula(
    "V_Rd2",
    kN,
    0.9 * A_sw * f_yd,
    Text("contribution of the horizontal steel"),
    "EN 1996-1-1, 6.7.2(2)",
    shown="V_Rd_2",
)
V_Rd_max = Formula(
    "V_Rd_max",
    kN,
    Constant(2.0, MPa) * t * l,
    Text("resistance at a mean shear stress of 2 MPa"),
    "EN 1996-1-1, 6.7.2(3)",
)
WITH_STEEL = V_Rd.given_by(minimum(V_Rd1 + V_Rd2, V_Rd_max), "EN 1996-1-1, 6.7.2")

WITHOUT_STEEL_HEADING = Text("A) Without the horizontal steel")
WITH_STEEL_HEADING = Text("B) With the horizontal steel")
_NO_STEEL = Reinforcement()


def _reinforced(sheet: Sheet, wall: Wall, situation: str) -> None:
    steel = wall.spec.reinforcement or _NO_STEEL
    if steel.A_sw_mm2:
        sheet.heading(WITHOUT_STEEL_HEADING)
    sheet.governing(REINFORCED_MASONRY)
    if _masonry_has_share(sheet):
        design_shear_strength(sheet, wall, situation, STRESS_ON_WHOLE)
        sheet.step(REINFORCED_MASONRY)
    if steel.A_sw_mm2:
        sheet.verify(V_Ed, V_Rd1, SHEAR, decides=False)
        sheet.heading(WITH_STEEL_HEADING)
        sheet.governing(WITH_STEEL)
        sheet.given(A_sw, steel.A_sw_mm2)
        steel_strength(sheet, wall.tables, needed(steel.f_yk_MPa, "reinforcement.f_yk_MPa"), situation)
        sheet.steps(V_Rd2, V_Rd_max, WITH_STEEL)
    else:
        sheet.step(MASONRY_ALONE)
    _conclude_with_steel(sheet, wall)


# Confined and reinforced alike

BENDING_LEFT_OUT = Text(
    "This result relies on the steel to take the tension from bending, and bending was not checked."
)


def _masonry_has_share(sheet: Sheet) -> bool:
    if sheet[N_Ed] > 0:
        return True
    sheet.say(NO_SHARE)
    sheet.given(V_Rd1, 0.0)
    return False


def _conclude_with_steel(sheet: Sheet, wall: Wall) -> None:
    if wall.spec.checks is not None and "ec6_bending" not in wall.spec.checks:
        sheet.warn(BENDING_LEFT_OUT)
    sheet.verify(V_Ed, V_Rd, SHEAR)


_BY_SYSTEM = {"unreinforced": _unreinforced, "confined": _confined, "reinforced": _reinforced}
