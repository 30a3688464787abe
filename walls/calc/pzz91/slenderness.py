"""The effective height and the slenderness of a wall."""

from __future__ import annotations

from walls.calc.ec6.effective_height import BEARS_SHORT
from walls.calc.inputs.wall import SHORT_BEARING
from walls.calc.plane import SAME_M
from walls.calc.sheet import Formula, Sheet, Symbol, Text, maximum, needed
from walls.calc.sheet.units import FACTOR, m
from walls.calc.wall import Wall

from .place import role
from .section import d

READS = frozenset({"height_m", "floors", "rho_2", "restrained_edges", "restraint_length_m", "pzz91.role"})
CLAUSE = "PZZ'91"
MOST_SLENDERNESS = 27

h_s = Symbol("h", m, Text("clear height of the wall"), shown="h_s")
l_r = Symbol("_l_r", m, Text("distance to the stiffening wall"))
beta_2 = Symbol("beta_2", FACTOR, Text("reduction factor for a wall held at the top and the bottom"))
beta_3 = Symbol("beta_3", FACTOR, Text("reduction factor for a wall held on three sides"))
beta_4 = Symbol("beta_4", FACTOR, Text("reduction factor for a wall held on four sides"))
h_ef = Symbol("h_ef", m, Text("effective height of the wall"))

THREE_SIDES = beta_3.given_by(1 / (1 + (beta_2 * h_s / (3 * l_r)) ** 2) * beta_2, CLAUSE)
THREE_SIDES_TALL = beta_3.given_by(maximum(1.5 * l_r / h_s, 0.3), "EN 1996-1-1, (5.7)")
FOUR_SIDES = beta_4.given_by(1 / (1 + (beta_2 * h_s / l_r) ** 2) * beta_2, "EN 1996-1-1, (5.8)")
FOUR_SIDES_TALL = beta_4.given_by(0.5 * l_r / h_s, "EN 1996-1-1, (5.9)")
HELD = {beta.key: h_ef.given_by(beta * h_s, CLAUSE) for beta in (beta_2, beta_3, beta_4)}
FREE_STANDING = h_ef.given_by(2 * h_s, "PZZ'91, čl. 76", Text("effective height of a free-standing wall"))
slenderness = Formula("slenderness", FACTOR, h_ef / d, Text("slenderness of the wall"), shown="lambda")

# By held edges: the most thicknesses to the stiffening wall, the h/l of a tall wall, and the two formulas.
_SIDES = {3: (15, 3.5, THREE_SIDES, THREE_SIDES_TALL), 4: (30, 1.15, FOUR_SIDES, FOUR_SIDES_TALL)}


def wall_slenderness(sheet: Sheet, wall: Wall, top_eccentricity_m: float) -> float:
    sheet.given(h_s, needed(wall.spec.height_m, "height_m"))
    if role(wall) == "free_standing":
        sheet.step(FREE_STANDING)
    else:
        _held_by_floors(sheet, wall, top_eccentricity_m)
        sheet.step(HELD[_held_at_the_sides(sheet, wall).key])
    if sheet.step(slenderness) > MOST_SLENDERNESS:
        sheet.at_most(slenderness, MOST_SLENDERNESS, Text("The wall is not too slender."))
    return sheet[slenderness]


def _held_by_floors(sheet: Sheet, wall: Wall, top_eccentricity_m: float) -> None:
    spec = wall.spec
    if spec.rho_2 is not None:
        sheet.override(beta_2, spec.rho_2)
    elif spec.floors == SHORT_BEARING:
        sheet.say(BEARS_SHORT)
        sheet.given(beta_2, 1.0)
    elif needed(spec.floors, "floors") != "concrete":
        sheet.say(Text("Timber floors do not clamp the wall."))
        sheet.given(beta_2, 1.0)
    elif top_eccentricity_m > sheet[d] / 4:
        sheet.say(Text("The eccentricity at the top exceeds $d$/4, so the floors do not clamp the wall."))
        sheet.given(beta_2, 1.0)
    else:
        sheet.say(Text("Concrete floors clamp the wall at its top and its bottom."))
        sheet.given(beta_2, 0.75)


def _held_at_the_sides(sheet: Sheet, wall: Wall) -> Symbol:
    spec = wall.spec
    if spec.restrained_edges not in _SIDES:
        return beta_2
    reach, tall, usual, for_tall = _SIDES[spec.restrained_edges]
    length = sheet.given(l_r, spec.restraint_length_m or spec.length_m)
    if length >= reach * sheet[d] - SAME_M:
        sheet.say(
            Text("As $l_r$ is not less than {reach} $d$, the stiffening walls are not counted.", reach=reach)
        )
        return beta_2
    sheet.step(for_tall if sheet[h_s] > tall * length else usual)
    return usual
