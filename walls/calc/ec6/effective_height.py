"""The effective height and the slenderness of a wall: EN 1996-1-1, 5.5.1."""

from __future__ import annotations

from walls.calc.ec0.forces import Forces
from walls.calc.inputs.wall import SHORT_BEARING, MasonryWall
from walls.calc.sheet import Formula, Sheet, Symbol, Text, maximum, needed, part
from walls.calc.sheet.units import FACTOR, ONE, m
from walls.calc.symbols import h, t
from walls.calc.wall import Wall

from . import section
from .section import net_section

READS = section.READS | {
    "height_m",
    "floors",
    "restrained_edges",
    "restraint_length_m",
    "rho_2",
    "e_0_m",
    "edges.top",
}
CLAUSE = "EN 1996-1-1, 5.5.1.2"
# A size typed exactly at its limit must not miss it through binary rounding.
_ROUNDING_M = 1e-12

rho_2 = Symbol("rho_2", FACTOR, Text("reduction factor for the restraint at the top and the bottom"))
rho_3 = Symbol("rho_3", FACTOR, Text("reduction factor for a wall that is held on three edges"))
rho_4 = Symbol("rho_4", FACTOR, Text("reduction factor for a wall that is held on four edges"))
l_r = Symbol("l_r", m, Text("length of the wall from its stiffened edge"))
h_ef = Symbol("h_ef", m, Text("effective height of the wall"))

THREE_EDGES = rho_3.given_by(rho_2 / (1 + (rho_2 * h / (3 * l_r)) ** 2), "EN 1996-1-1, (5.6)")
THREE_EDGES_TALL = rho_3.given_by(maximum(1.5 * l_r / h, 0.3), "EN 1996-1-1, (5.7)")
FOUR_EDGES = rho_4.given_by(rho_2 / (1 + (rho_2 * h / l_r) ** 2), "EN 1996-1-1, (5.8)")
FOUR_EDGES_TALL = rho_4.given_by(0.5 * l_r / h, "EN 1996-1-1, (5.9)")
HEIGHT_BY_EDGES = {
    edges: h_ef.given_by(rho * h, "EN 1996-1-1, (5.2)") for edges, rho in ((2, rho_2), (3, rho_3), (4, rho_4))
}
slenderness = Formula(
    "slenderness", ONE, h_ef / t, Text("slenderness of the wall"), "EN 1996-1-1, 5.5.1.4", shown="lambda_h"
)

# By edges: the longest wall that its sides stiffen, in thicknesses, and the h/l above which it is tall.
_STIFFENED = {3: (15, 3.5, THREE_EDGES, THREE_EDGES_TALL), 4: (30, 1.15, FOUR_EDGES, FOUR_EDGES_TALL)}

FLOORS_RESTRAIN = Text(
    "Concrete floors span from both sides of the wall, or bear on at least ⅔ of its thickness."
)
TIMBER_FLOORS = Text("The floors are of timber, so they do not restrain the wall's rotation.")
BEARS_SHORT = Text(
    "The floor bears on less than ⅔ of the wall's thickness, so it does not restrain its rotation."
)
TIMBER_HOLDS = Text("The timber floors are anchored to the wall and hold it sideways.")
TOO_ECCENTRIC = Text(
    "The load's eccentricity at the top exceeds $t$/4, so the floors do not restrain the wall's rotation."
)
FACTOR_IN_DOUBT = Text(
    "The load's eccentricity at the top exceeds $t$/4, for which the standard gives $rho_2$ = 1."
)
FREE_STANDING = Text("The wall's top is free, so it stands as a cantilever.")
SIDES_STIFFEN = Text(
    "Each stiffening wall is bonded to this one, and is at least $h$/5 long and 0.3 $t$ thick. "
    "No opening is taller than $h$/4 or larger than a tenth of the wall."
)


def is_free_standing(spec: MasonryWall) -> bool:
    return (spec.edges is not None and spec.edges.top == "free") or (spec.rho_2 or 1) > 1


def is_eccentric_at_top(spec: MasonryWall, forces: Forces) -> bool:
    """Whether the load, without the initial eccentricity, lies over t/4 from the wall's axis.

    Chases count at their deepest, and on the side that moves the axis away from the load.
    """
    N, M = forces.N[0], abs(forces.M_out[0])
    if M and N <= 0:
        return True
    cut = (
        (spec.deepest_chase_mm("horizontal") + spec.deepest_chase_mm("vertical")) / 1000
        if spec.chases
        else 0.0
    )
    eccentricity = abs(spec.e_0_m) + (M / N if M else 0.0) + cut / 2
    return eccentricity > (spec.thickness_m - cut) / 4 + _ROUNDING_M


@part(h_ef, slenderness)
def effective_height(sheet: Sheet, wall: Wall, eccentric: bool) -> None:
    spec = wall.spec
    net_section(sheet, wall)
    sheet.let(h, needed(spec.height_m, "height_m"))
    _floors(sheet, spec, eccentric=eccentric)
    sheet.steps(HEIGHT_BY_EDGES[_sides(sheet, spec)], slenderness)


def _floors(sheet: Sheet, spec: MasonryWall, *, eccentric: bool) -> None:
    if spec.rho_2 is not None:
        sheet.override(rho_2, spec.rho_2)
        if eccentric and spec.rho_2 < 1:
            sheet.warn(FACTOR_IN_DOUBT)
    elif is_free_standing(spec):
        sheet.say(FREE_STANDING)
        sheet.given(rho_2, 2.0)
    elif needed(spec.floors, "floors") == "timber":
        sheet.say(TIMBER_FLOORS)
        sheet.given(rho_2, 1.0, CLAUSE)
        sheet.assume(TIMBER_HOLDS)
    elif spec.floors == SHORT_BEARING:
        sheet.say(BEARS_SHORT)
        sheet.given(rho_2, 1.0, CLAUSE)
    elif eccentric:
        sheet.say(TOO_ECCENTRIC)
        sheet.given(rho_2, 1.0, CLAUSE)
    else:
        sheet.given(rho_2, 0.75, CLAUSE)
        sheet.assume(FLOORS_RESTRAIN)


def _sides(sheet: Sheet, spec: MasonryWall) -> int:
    """The number of edges that count, with ρ3 or ρ4 on the sheet if it is more than two."""
    edges = spec.restrained_edges
    if edges == 2 or is_free_standing(spec):
        return 2
    longest, tall_above, squat, tall = _STIFFENED[edges]
    length = sheet.given(l_r, spec.restraint_length_m or spec.length_m)
    if length >= longest * sheet[t] - _ROUNDING_M:
        sheet.say(
            Text(
                "As $l_r$ is not less than {count} $t$, the wall counts as held at the top and the "
                "bottom only.",
                count=longest,
            )
        )
        return 2
    if sheet[h] > tall_above * length:
        sheet.say(
            Text("The wall is held on {edges} edges, and $h$ > {ratio} $l_r$.", edges=edges, ratio=tall_above)
        )
        sheet.step(tall)
    else:
        sheet.say(
            Text("The wall is held on {edges} edges, and $h$ ≤ {ratio} $l_r$.", edges=edges, ratio=tall_above)
        )
        sheet.step(squat)
    sheet.assume(SIDES_STIFFEN)
    return edges
