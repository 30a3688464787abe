"""Vertical load at the top, the bottom and the middle of a wall: EN 1996-1-1, 6.1.2 and Annex G."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from math import copysign

from walls.calc.ec0.combinations import all_combinations
from walls.calc.ec0.forces import Forces
from walls.calc.ec0.governing import Demands, can_govern, not_outdone
from walls.calc.sheet import Figure, Formula, Sheet, Symbol, Text, exp, maximum, needed, repeated, sqrt
from walls.calc.sheet.units import FACTOR, ONE, kN, kNm, m
from walls.calc.symbols import h, l, t
from walls.calc.tables.wall_design import CREEP_COEFFICIENTS, CREEP_LIMITS
from walls.calc.wall import Wall

from . import concentrated, eccentricity
from .concentrated import N_Edc, e_c, l_efm, spread
from .eccentricity import (
    ANNEX_C,
    BOTTOM,
    CLAUSE,
    IN_TENSION,
    OUTSIDE,
    STRIP_FROM,
    TOP,
    UNLOADED,
    End,
    Level,
    e_0,
    e_init,
    e_min,
    may_bear_on_strip,
    out_of_plane,
    prepare_for,
    reduce_at_end,
    regime,
    w_Ed,
)
from .effective_height import h_ef, is_eccentric_at_top, slenderness
from .section import net_section
from .strength import E, elastic_modulus, f_d, f_k

READS = eccentricity.READS | concentrated.SPREAD_READS | {"masonry.K_E", "masonry.creep_coefficient"}
MOST_SLENDER = 27
# What adding moments of opposite signs may leave of an exact zero, in kNm.
_RESIDUE = 1e-9

MID = Level(1, "mid", "m", w_Ed * l * h**2 / 8)
Phi = Symbol("Phi", FACTOR, MID.Phi.meaning)
RESISTANCE = Formula("N_Rd", kN, Phi * l * t * f_d, MID.N_Rd.meaning, "EN 1996-1-1, (6.2)")

e_m = Symbol("e_m", m, Text("eccentricity at mid-height"))
e_mk = Symbol("e_mk", m, Text("eccentricity at mid-height, with creep"))
phi_inf = Symbol("phi_inf", FACTOR, Text("final creep coefficient"))
lambda_c = Symbol("lambda_c", ONE, Text("slenderness up to which creep is left out"))
MID_ECCENTRICITY = {
    load: e_m.given_by(load + MID.e_h + e_init, "EN 1996-1-1, (6.7)") for load in (e_0, MID.e_load)
}
e_k = Formula(
    "e_k",
    m,
    0.002 * phi_inf * (h_ef / t) * sqrt(t * e_m),
    Text("eccentricity from creep"),
    "EN 1996-1-1, (6.8)",
)
WITH_CREEP = e_mk.given_by(maximum(e_m + e_k, e_min), "EN 1996-1-1, (6.6)")
WITHOUT_CREEP = e_mk.given_by(
    maximum(e_m, e_min), f"{CLAUSE}(2)", Text("eccentricity at mid-height, where creep is left out")
)
relative = Formula(
    "lambda", FACTOR, h_ef / t * sqrt(f_k / E), Text("relative slenderness"), "EN 1996-1-1, (G.4)"
)
u = Formula(
    "u",
    FACTOR,
    (relative - 0.063) / (0.73 - 1.17 * (e_mk / t)),
    Text("parameter of the slenderness"),
    "EN 1996-1-1, (G.3)",
)
A_1 = Formula(
    "A_1", FACTOR, 1 - 2 * e_mk / t, Text("reduction for the eccentricity alone"), "EN 1996-1-1, (G.2)"
)
MID_REDUCTION = MID.Phi.given_by(A_1 * exp(-(u**2 / 2)), "EN 1996-1-1, (G.1)")

MID_WITH_BEARING = MID.N.given_by(
    MID.N + N_Edc * l / l_efm,
    "EN 1996-1-1, 6.1.3(5)",
    Text("axial force with the stress that the concentrated load adds, taken over the whole length"),
)
BOTTOM_WITH_BEARING = BOTTOM.N.given_by(
    BOTTOM.N + N_Edc, meaning=Text("axial force with the concentrated load")
)
WITH_ECCENTRIC_BEARING = e_m.given_by(
    e_m + e_c * N_Edc * l / (l_efm * MID.N), meaning=Text("eccentricity with that of the concentrated load")
)

HEADINGS = {
    TOP: Text("At the top of the wall"),
    BOTTOM: Text("At the bottom of the wall"),
    MID: Text("At mid-height"),
}
SUBJECTS = {
    TOP: Text("The resistance to vertical load at the top"),
    BOTTOM: Text("The resistance to vertical load at the bottom"),
    MID: Text("The resistance to vertical load at mid-height"),
}
SLENDERNESS = Text("The slenderness must not exceed the limit.")
STEEL_TAKES_TENSION = Text(
    "The wall is in tension here. Its steel takes that, as the check of bending shows."
)
TENSION_UNCHECKED = Text(
    "The wall is in tension, and the check of bending that covers its steel was left out."
)
SECTIONS = Text("The sizes of the eccentricities, with the thickness drawn enlarged")


def _released(end: End) -> dict[float, Formula]:
    meaning = Text("part of the floor's moment that the strip releases")
    return {
        sense: Formula(f"_DeltaM_{end.index}", kNm, moment, meaning, ANNEX_C, shown=f"M_r_{end.M.shown[-1]}")
        for sense, moment in (
            (1.0, maximum(end.M - end.N * end.e, 0)),
            (-1.0, -maximum(abs(end.M) - end.N * end.e, 0)),
        )
    }


RELEASED = {end: _released(end) for end in (TOP, BOTTOM)}
AFTER_RELEASE = MID.M.given_by(
    MID.M - (RELEASED[TOP][1] + RELEASED[BOTTOM][1]) / 2,
    ANNEX_C,
    Text("moment at mid-height after that release"),
)


@dataclass(frozen=True, slots=True)
class Eccentricities:
    """The wall in section. An eccentricity is None at a height that has no resultant."""

    thickness_m: float
    height_m: float
    top_m: float | None
    mid_m: float | None
    bottom_m: float | None


def vertical_cases(wall: Wall) -> Sequence[Forces]:
    kind = partial(regime, wall)
    cases = can_govern(all_combinations(wall), out_of_plane, kind)
    # More axial force dilutes a concentrated load's eccentricity, so there it can help.
    return cases if wall.spec.bearing else not_outdone(cases, _force_and_eccentricities, kind)


def _force_and_eccentricities(forces: Forces) -> Demands | None:
    """In compression N/Φ grows with N and with each of these. An earthquake's N varies under one moment, so
    there none outdoes another."""
    (top, mid, bottom), (M_top, M_mid, M_bottom) = forces.N, forces.M_out
    if top <= 0 or forces.situation == "seismic":
        return None
    return (
        top,
        bottom,
        abs(M_top) / top,
        abs(M_mid) / mid,
        abs(M_bottom) / bottom,
        forces.w / mid,
        forces.w / bottom,
    )


def vertical(sheet: Sheet, wall: Wall, forces: Forces) -> None:
    _opening(sheet, wall.as_built, forces.situation, is_eccentric_at_top(wall.spec, forces), forces.w)
    _end(sheet, wall, forces, TOP)
    _end(sheet, wall, forces, BOTTOM)
    _open(sheet, forces, MID)
    _conclude(sheet, wall, MID, _reduce_at_mid_height(sheet, wall, forces))
    sheet.add(Figure(SECTIONS, partial(_eccentricities, sheet.values)))


@repeated
def _opening(sheet: Sheet, wall: Wall, situation: str, eccentric: bool, pressure: float) -> None:
    sheet.governing(RESISTANCE)
    net_section(sheet, wall)
    prepare_for(sheet, wall, situation, eccentric, pressure)
    sheet.at_most(slenderness, MOST_SLENDER, SLENDERNESS, "EN 1996-1-1, 5.5.1.4(2)")


def _end(sheet: Sheet, wall: Wall, forces: Forces, end: End) -> None:
    _open(sheet, forces, end)
    cause = reduce_at_end(sheet, wall, forces, end)
    if end is BOTTOM and wall.spec.bearing:
        sheet.given(N_Edc, needed(wall.spec.bearing.N_kN, "bearing.N_kN"))
        sheet.step(BOTTOM_WITH_BEARING)
    _conclude(sheet, wall, end, cause)


def _open(sheet: Sheet, forces: Forces, level: Level) -> None:
    sheet.heading(HEADINGS[level])
    sheet.given(level.N, forces.N[level.index])


def _conclude(sheet: Sheet, wall: Wall, level: Level, cause: Text | None) -> None:
    if cause:
        sheet.let(level.Phi, 0.0)
        sheet.no_resistance(level.N_Rd, cause)
    else:
        sheet.step(level.resistance)
        if sheet[level.N] < 0:
            _leave_to_the_steel(sheet, wall)
    sheet.verify(level.N, level.N_Rd, SUBJECTS[level])


def _leave_to_the_steel(sheet: Sheet, wall: Wall) -> None:
    if wall.spec.checks is None or "ec6_bending" in wall.spec.checks:
        sheet.say(STEEL_TAKES_TENSION)
    elif all(reason.text != TENSION_UNCHECKED for reason in sheet.reasons):
        sheet.missing(TENSION_UNCHECKED, "checks")


def _reduce_at_mid_height(sheet: Sheet, wall: Wall, forces: Forces) -> Text | None:
    if sheet[MID.N] < 0 and wall.spec.system == "unreinforced":
        return IN_TENSION
    _moment_at_mid_height(sheet, wall, forces)
    load = MID.load_eccentricity(sheet, on_face=bool(forces.w))
    if load is None:
        return UNLOADED
    sheet.step(MID_ECCENTRICITY[load])
    if bearing := wall.spec.bearing:
        spread(sheet, wall)
        if sheet.step(MID_WITH_BEARING) > 0 and bearing.eccentricity_m:
            sheet.given(e_c, abs(bearing.eccentricity_m))
            sheet.step(WITH_ECCENTRIC_BEARING)
    if 2 * _with_creep(sheet, wall) >= sheet[t]:
        return OUTSIDE
    elastic_modulus(sheet, wall.material, wall.spec.thickness_m)
    sheet.steps(relative, u, A_1, MID_REDUCTION)
    return None


def _moment_at_mid_height(sheet: Sheet, wall: Wall, forces: Forces) -> None:
    """The moment varies linearly, so the middle loses half of what a strip releases at either end."""
    if moment := forces.M_out[1]:
        sheet.given(MID.M, moment)
    else:
        sheet.let(MID.M, 0.0)
    on_strip = [
        end
        for end in (TOP, BOTTOM)
        if end.e in sheet and sheet[end.e] >= STRIP_FROM * sheet[t] and may_bear_on_strip(wall, forces, end)
    ]
    if not on_strip:
        return
    if sheet[TOP.N] <= 0 and wall.spec.system != "unreinforced":
        sheet.say(Text("The floors do not press on the wall, so they put no moment into its masonry."))
        sheet.given(MID.M, 0.0)
        return
    for end in (TOP, BOTTOM):
        released = RELEASED[end][copysign(1, sheet[end.M])]
        if end in on_strip:
            sheet.step(released)
        else:
            sheet.let(released, 0.0)
    if abs(sheet.step(AFTER_RELEASE)) < _RESIDUE:
        sheet.let(MID.M, 0.0)


def _with_creep(sheet: Sheet, wall: Wall) -> float:
    if sheet[slenderness] <= sheet.read(lambda_c, wall.tables.row(CREEP_LIMITS)):
        sheet.let(e_k, 0.0)
        return sheet.step(WITHOUT_CREEP)
    masonry = wall.masonry
    if masonry.creep_coefficient is not None:
        sheet.override(phi_inf, masonry.creep_coefficient)
    else:
        rows = wall.tables.rows(CREEP_COEFFICIENTS, material=needed(masonry.material, "masonry.material"))
        needed(rows or None, "masonry.creep_coefficient")
        sheet.read(phi_inf, wall.tables.row(CREEP_COEFFICIENTS, material=masonry.material))
    return sheet.steps(e_k, WITH_CREEP)


def _eccentricities(values: Mapping[str, float]) -> Eccentricities:
    return Eccentricities(
        values[t.key], values[h.key], values.get(TOP.e.key), values.get(e_mk.key), values.get(BOTTOM.e.key)
    )
