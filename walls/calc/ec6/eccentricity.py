"""Eccentricities out of the plane, and Φ at a wall's ends: EN 1996-1-1, 6.1.2.2 and Annex C."""

from __future__ import annotations

from collections.abc import Hashable

from walls.calc.ec0.combinations import reads
from walls.calc.ec0.forces import SELF_WEIGHT, Forces
from walls.calc.ec0.governing import Demands
from walls.calc.sheet import Constant, Expression, Formula, Sheet, Symbol, Text, maximum, minimum, part
from walls.calc.sheet.units import FACTOR, Unit, kN, kN_m2, kNm, m
from walls.calc.symbols import h, l, t
from walls.calc.wall import Wall

from . import effective_height as height
from . import strength
from .effective_height import effective_height, h_ef, is_eccentric_at_top, is_free_standing
from .section import t_0
from .strength import design_strength, f_d

READS = height.READS | strength.READS | reads("N_kN", "M_out_kNm", "w_kN_m2") | {SELF_WEIGHT, "bearing_strip"}
CLAUSE = "EN 1996-1-1, 6.1.2.2"
ANNEX_C = "EN 1996-1-1, C(4)"
STRIP_FROM = 0.45
# The initial eccentricity adds at most 0.06 t to this in a wall that is not too slender.
NEAR_STRIP = 0.39

e_0 = Symbol("e_0", m, Text("eccentricity of the vertical load"))
w_Ed = Symbol("w_Ed", kN_m2, Text("design pressure on the wall's face"))
e_init = Formula("e_init", m, h_ef / 450, Text("initial eccentricity"), "EN 1996-1-1, 5.5.1.1(4)")
e_min = Formula("e_min", m, 0.05 * t, Text("least eccentricity"), CLAUSE)
OFF_THE_CHASED_AXIS = e_0.given_by(
    e_0 + (t_0 - t) / 2,
    "EN 1996-1-1, 6.1.2.1(7)",
    Text("eccentricity of the load from the axis of the chased section"),
)

IN_TENSION = Text("The wall is in tension here, and unreinforced masonry takes none: it has no resistance.")
UNLOADED = Text("No compression holds the moment out of the plane here: the wall has no resistance.")
OUTSIDE = Text("The eccentricity reaches $t$/2, so the load lies outside the wall: it has no resistance.")
ON_STRIP = Text(
    "The eccentricity exceeds 0.45 $t$, so the floor is taken to bear on a strip at the wall's face, "
    "at most 0.1 $t$ wide."
)
SPANS_BETWEEN_FLOORS = Text(
    "Under the load on its face the wall spans between the floors, with no moment at either."
)
NO_FACE_LOAD = Text("No load acts on the wall's face, so $e_h$ = 0.")
STRIP_CRACKS = Text("The floor may turn on its bearing and open a crack on the wall's other face.")


class Level:
    """The formulas of one height of the wall. `key` ends its result keys and `mark` its subscripts."""

    def __init__(self, index: int, key: str, mark: str, span_moment: Expression) -> None:
        def symbol(name: str, unit: Unit, meaning: Text) -> Symbol:
            return Symbol(f"{name}_{key}", unit, meaning, shown=f"{name}_{mark}")

        self.index = index
        self.N = symbol("N_Ed", kN, Text("design axial force"))
        self.N_Rd = symbol("N_Rd", kN, Text("design resistance to vertical load"))
        self.M = symbol("M_out", kNm, Text("design moment out of the plane"))
        self.Phi = symbol("Phi", FACTOR, Text("reduction factor for slenderness and eccentricity"))
        self.e_load = symbol("e_N", m, Text("eccentricity from the vertical load and the floors' moment"))
        self.e_h = symbol("e_h", m, Text("eccentricity from the load on the face"))
        self.e = symbol("e", m, Text("total eccentricity"))

        self.from_moment = self.e_load.given_by(e_0 + abs(self.M) / self.N, CLAUSE)
        self.from_face = self.e_h.given_by(span_moment / self.N, CLAUSE)
        self.resistance = self.N_Rd.given_by(self.Phi * l * t * f_d, "EN 1996-1-1, (6.2)")

    def load_eccentricity(self, sheet: Sheet, *, on_face: bool) -> Symbol | None:
        """Put e_h and the load's eccentricity on the sheet. The latter's symbol; None if infinite."""
        moment = sheet[self.M]
        if sheet[self.N] <= 0 and (moment or on_face):
            return None
        if on_face:
            sheet.step(self.from_face)
        else:
            sheet.let(self.e_h, 0.0)
        if not moment:
            return e_0
        sheet.step(self.from_moment)
        return self.e_load


class End(Level):
    def __init__(self, index: int, key: str, mark: str) -> None:
        super().__init__(index, key, mark, w_Ed * l * h**2 / 2)
        self.total = {
            load: self.e.given_by(maximum(load + self.e_h + e_init, e_min), "EN 1996-1-1, (6.5)")
            for load in (e_0, self.e_load)
        }
        self.reduction = self.Phi.given_by(1 - 2 * self.e / t, "EN 1996-1-1, (6.4)")
        self.on_strip = self.e.given_by(
            (t - minimum(maximum(self.N, Constant(0, kN)) / (l * f_d), 0.1 * t)) / 2,
            ANNEX_C,
            Text("eccentricity of the strip that carries the load"),
        )


TOP, BOTTOM = End(0, "top", "1"), End(2, "bottom", "2")


def prepare(sheet: Sheet, wall: Wall, forces: Forces) -> None:
    prepare_for(sheet, wall.as_built, forces.situation, is_eccentric_at_top(wall.spec, forces), forces.w)


def prepare_for(sheet: Sheet, wall: Wall, situation: str, eccentric: bool, pressure: float) -> None:
    """What every height needs: f_d, the effective height, e_0, e_init and the least eccentricity."""
    design_strength(sheet, wall, situation)
    _fixed_eccentricities(sheet, wall, eccentric)
    if pressure:
        sheet.given(w_Ed, pressure)
        if not is_free_standing(wall.spec):
            sheet.say(SPANS_BETWEEN_FLOORS)
    else:
        sheet.say(NO_FACE_LOAD)


def reduce_at_end(sheet: Sheet, wall: Wall, forces: Forces, end: End) -> Text | None:
    """Put Φ on the sheet for the axial force that is there, or return why there is no resistance."""
    spec = wall.spec
    if moment := forces.M_out[end.index]:
        sheet.given(end.M, moment)
    else:
        sheet.let(end.M, 0.0)
    if sheet[end.N] < 0 and spec.system == "unreinforced":
        return IN_TENSION
    on_face = bool(forces.w) and end is BOTTOM and is_free_standing(spec)
    load = end.load_eccentricity(sheet, on_face=on_face)
    if load is not None:
        sheet.step(end.total[load])
    if (load is None or sheet[end.e] > STRIP_FROM * sheet[t]) and may_bear_on_strip(wall, forces, end):
        sheet.say(ON_STRIP)
        sheet.step(end.on_strip)
        sheet.given(end.Phi, 0.1, ANNEX_C)
        sheet.assume(STRIP_CRACKS)
        return None
    if load is None:
        return UNLOADED
    if 2 * sheet[end.e] >= sheet[t]:
        return OUTSIDE
    sheet.step(end.reduction)
    return None


def may_bear_on_strip(wall: Wall, forces: Forces, end: Level) -> bool:
    """Only a floor's restraining moment is released by a crack; a cantilever's is needed for equilibrium."""
    return wall.spec.bearing_strip and bool(forces.M_out[end.index]) and not is_free_standing(wall.spec)


def out_of_plane(forces: Forces) -> Demands:
    top, mid, bottom = forces.M_out
    return abs(top), abs(mid), abs(bottom), forces.w


def regime(wall: Wall, forces: Forces) -> Hashable:
    """Combinations may stand for each other only within one regime.

    ρ2 jumps at t/4, and the utilisation peaks where a strip begins, so near a strip each stands alone.
    """
    spec = wall.spec
    if spec.bearing_strip:
        reach = 0.0 if spec.chases else NEAR_STRIP * spec.thickness_m - abs(spec.e_0_m)
        if abs(forces.M_out[0]) > reach * forces.N[0] or abs(forces.M_out[2]) > reach * forces.N[2]:
            return forces.M_out, forces.N
    return is_eccentric_at_top(spec, forces)


@part(h_ef, e_init, e_min)
def _fixed_eccentricities(sheet: Sheet, wall: Wall, eccentric: bool) -> None:
    effective_height(sheet, wall, eccentric)
    sheet.given(e_0, abs(wall.spec.e_0_m))
    if wall.spec.chases:
        sheet.step(OFF_THE_CHASED_AXIS)
    sheet.steps(e_init, e_min)
