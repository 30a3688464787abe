"""What EN 1998-1, section 9 asks of one wall whatever its forces: geometry, materials and steel."""

from __future__ import annotations

from collections.abc import Sequence

from walls.calc.ec0.combinations import all_combinations, reads
from walls.calc.ec0.forces import Forces
from walls.calc.ec6 import effective_height as height
from walls.calc.ec6 import unit_strength
from walls.calc.ec6.effective_height import effective_height, is_eccentric_at_top, slenderness
from walls.calc.ec6.section import net_section
from walls.calc.ec6.shear import A_sw
from walls.calc.ec6.strength import f_m
from walls.calc.ec6.tension_steel import A_s
from walls.calc.ec6.unit_strength import f_b, normalised_strength
from walls.calc.ec6.vertical import SLENDERNESS
from walls.calc.inputs.wall_details import Reinforcement
from walls.calc.sheet import Formula, Incomplete, Sheet, Symbol, Text, needed, repeated
from walls.calc.sheet.units import FACTOR, ONE, MPa, gravity, m, mm, mm2, percent
from walls.calc.symbols import h, l, t
from walls.calc.tables import Row
from walls.calc.tables.wall_design import (
    SEISMIC_GEOMETRY,
    SEISMIC_STEEL,
    SEISMIC_STRENGTHS,
    UNREINFORCED_ACCELERATIONS,
    WALL_KINDS,
)
from walls.calc.wall import Wall

from .non_structural import a_gS

# Geometry

GEOMETRY = "EN 1998-1, 9.5.1(5)"
GEOMETRY_READS = (
    height.READS | reads("M_out_kNm") | {"a_gS_g", "opening_height_m", "secondary", "masonry.material"}
)

t_ef = Formula("t_ef", mm, t, Text("effective thickness of the wall"), "EN 1996-1-1, 5.5.1.3")
t_min = Symbol("t_min", mm, Text("least thickness"))
slenderness_max = Symbol("slenderness_max", ONE, Text("largest slenderness"), shown="lambda_h_max")
h_o = Symbol("h_o", m, Text("height of the taller opening beside the wall"))
length_ratio = Formula(
    "length_ratio", FACTOR, l / h_o, Text("ratio of the wall's length to that height"), shown="r"
)
length_ratio_min = Symbol(
    "length_ratio_min", FACTOR, Text("least ratio of the length to the opening's height"), shown="r_min"
)
a_gS_low = Symbol("a_gS_low", gravity, Text("upper limit of low seismicity"), shown="αS_low")

SECONDARY = Text("The wall is a secondary seismic member, to which these limits do not apply.")
THICKNESS = Text("The thickness must reach the minimum.")
LENGTH = Text("The wall must be long enough for the opening beside it.")
NO_OPENING = Text("No opening adjoins the wall, so its length has no limit.")
OPENING_ASSUMED = Text("No opening beside the wall is taller than $l$/$r_min$.")


def geometry(sheet: Sheet, wall: Wall) -> None:
    if wall.spec.secondary:
        sheet.rule(SECONDARY, "EN 1998-1, 9.5.1(6)", holds=True)
        return
    _geometry(
        sheet, wall.as_built, any(is_eccentric_at_top(wall.spec, forces) for forces in _any_forces(wall))
    )


@repeated
def _geometry(sheet: Sheet, wall: Wall, eccentric: bool) -> None:
    kind = _kind_of_wall(sheet, wall)
    sheet.say(Text("The limits are those for this kind of wall: {kind}.", kind=WALL_KINDS[kind]))
    row = wall.tables.row(SEISMIC_GEOMETRY, wall=kind)
    net_section(sheet, wall)
    sheet.step(t_ef)
    sheet.read(t_min, row)
    sheet.at_least(t_ef, t_min, THICKNESS, GEOMETRY)
    _length(sheet, wall, row)
    effective_height(sheet, wall, eccentric)
    sheet.read(slenderness_max, row)
    sheet.at_most(slenderness, slenderness_max, SLENDERNESS, GEOMETRY)


def _any_forces(wall: Wall) -> Sequence[Forces]:
    """Without forces, e_0 alone decides whether the floors restrain the wall."""
    return all_combinations(wall) or [Forces.none("seismic")]


def _kind_of_wall(sheet: Sheet, wall: Wall) -> str:
    spec = wall.spec
    if spec.system != "unreinforced":
        return spec.system
    if needed(wall.masonry.material, "masonry.material") == "natural_stone":
        return "natural_stone"
    if spec.a_gS_g is None:
        return "unreinforced"
    acceleration = sheet.given(a_gS, spec.a_gS_g)
    low = round(acceleration, 12) <= sheet.read(a_gS_low, wall.tables.row(UNREINFORCED_ACCELERATIONS))
    return "low_seismicity" if low else "unreinforced"


def _length(sheet: Sheet, wall: Wall, row: Row) -> None:
    opening = wall.spec.opening_height_m
    if not row.number(length_ratio_min.key):
        return
    if opening == 0:
        sheet.say(NO_OPENING)
        return
    sheet.read(length_ratio_min, row)
    if opening is None:
        sheet.assume(OPENING_ASSUMED)
    else:
        sheet.given(h_o, opening)
        sheet.step(length_ratio)
        sheet.at_least(length_ratio, length_ratio_min, LENGTH, GEOMETRY)


# Materials

MATERIAL_READS = unit_strength.READS | {"system", "a_gS_g", "masonry.f_m_MPa"}

f_b_min = Symbol("f_b_min", MPa, Text("least strength of the units"))
f_m_min = Symbol("f_m_min", MPa, Text("least strength of the mortar"))
a_g_urm = Symbol("a_g_urm", gravity, Text("acceleration up to which unreinforced masonry is allowed"))

UNITS = Text("The strength of the units must reach the minimum.")
MORTAR = Text("The strength of the mortar must reach the minimum.")
ACCELERATION = Text("Unreinforced masonry is allowed only up to a limit of the ground acceleration.")
ACCELERATION_ASSUMED = Text("At the site $αS$ does not exceed $a_g_urm$.")
UNITS_ASSUMED = Text("The units are robust, and strong enough along the wall for EN 1998-1, 9.2.2.")


def materials(sheet: Sheet, wall: Wall) -> None:
    _materials(sheet, wall.as_built)


@repeated
def _materials(sheet: Sheet, wall: Wall) -> None:
    row = wall.tables.row(SEISMIC_STRENGTHS, system=wall.spec.system)
    if wall.spec.system == "unreinforced":
        _acceleration(sheet, wall)
    sheet.attempt(_units, wall, row)
    sheet.let(f_m, needed(wall.masonry.f_m_MPa, "masonry.f_m_MPa"))
    sheet.read(f_m_min, row)
    sheet.at_least(f_m, f_m_min, MORTAR, "EN 1998-1, 9.2.3")
    sheet.assume(UNITS_ASSUMED)


def _units(sheet: Sheet, wall: Wall, row: Row) -> None:
    normalised_strength(sheet, wall.material)
    sheet.read(f_b_min, row)
    sheet.at_least(f_b, f_b_min, UNITS, "EN 1998-1, 9.2.2")


def _acceleration(sheet: Sheet, wall: Wall) -> None:
    sheet.read(a_g_urm, wall.tables.row(UNREINFORCED_ACCELERATIONS))
    if wall.spec.a_gS_g is None:
        sheet.assume(ACCELERATION_ASSUMED)
    else:
        sheet.let(a_gS, wall.spec.a_gS_g)
        sheet.at_most(a_gS, a_g_urm, ACCELERATION, "EN 1998-1, 9.3(3)")


# Steel of reinforced masonry

STEEL = "EN 1998-1, 9.5.4"
_STEEL_FIELDS = ("A_sw_mm2", "spacing_mm", "A_s_end_mm2", "A_s_web_mm2")
STEEL_READS = frozenset(
    {"system", "length_m", "thickness_m", "height_m", *(f"reinforcement.{name}" for name in _STEEL_FIELDS)}
)

A_s_web = Symbol("A_s_web", mm2, Text("area of the vertical steel between the ends"), shown="A_s_w")
spacing = Symbol("s", mm, Text("spacing of the horizontal steel"))
s_max = Symbol("s_max", mm, Text("largest spacing of the horizontal steel"))
rho_h = Formula("rho_h", percent, A_sw / (t * h), Text("ratio of the horizontal steel"), STEEL)
rho_v = Formula("rho_v", percent, (2 * A_s + A_s_web) / (t * l), Text("ratio of the vertical steel"), STEEL)
rho_h_min = Symbol("rho_h_min", percent, Text("least ratio of horizontal steel"))
rho_v_min = Symbol("rho_v_min", percent, Text("least ratio of vertical steel"))


def least_steel(sheet: Sheet, wall: Wall) -> None:
    spec = wall.spec
    if spec.system != "reinforced":
        raise Incomplete(Text("This check is for reinforced masonry only."), "system")
    steel, row = spec.reinforcement or Reinforcement(), wall.tables.row(SEISMIC_STEEL)
    sheet.let(l, spec.length_m)
    sheet.let(t, spec.thickness_m)
    sheet.attempt(_horizontal_steel, wall, steel, row)
    sheet.given(A_s, needed(steel.A_s_end_mm2, "reinforcement.A_s_end_mm2"))
    sheet.given(A_s_web, steel.A_s_web_mm2)
    sheet.step(rho_v)
    sheet.read(rho_v_min, row)
    sheet.at_least(rho_v, rho_v_min, Text("The vertical steel must reach the minimum."), STEEL)
    sheet.assume(
        Text(
            "Vertical steel of at least 200 mm² stands at each free edge and junction, and at most 5 m apart."
        )
    )


def _horizontal_steel(sheet: Sheet, wall: Wall, steel: Reinforcement, row: Row) -> None:
    sheet.let(h, needed(wall.spec.height_m, "height_m"))
    sheet.given(A_sw, needed(steel.A_sw_mm2, "reinforcement.A_sw_mm2"))
    sheet.step(rho_h)
    sheet.read(rho_h_min, row)
    sheet.at_least(rho_h, rho_h_min, Text("The horizontal steel must reach the minimum."), STEEL)
    sheet.read(s_max, row)
    if steel.spacing_mm is None:
        sheet.assume(Text("The horizontal steel lies at most $s_max$ apart."))
    else:
        sheet.let(spacing, steel.spacing_mm)
        sheet.at_most(spacing, s_max, Text("The horizontal bars must be close enough."), STEEL)
