"""The moments that a floor puts into the walls below and above it: EN 1996-1-1, Annex C."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from walls.calc.ec6.strength import E
from walls.calc.inputs.building import Floor
from walls.calc.inputs.building_walls import MasonryPlanWall
from walls.calc.sheet import Constant, Formula, Sheet, Symbol, Text, minimum
from walls.calc.sheet.units import FACTOR, MPa, kNm, m, m3
from walls.calc.symbols import h, l, t

from .floor_sides import Side
from .model import Model
from .plan import Level, Pier
from .takedown import ByAction, by_action, floor_loads
from .tributary import Share

CLAUSE = "EN 1996-1-1, C"

b = Symbol("b", m, Text("length of floor that bears on the pier"))
E_f = Symbol("E_f", MPa, Text("elastic modulus of the floor"))
h_f = Symbol("h_f", m, Text("thickness of the floor"))
k_1 = Formula("k_1", kNm, E * l * t**3 / (12 * h), Text("stiffness of the pier out of its plane"), CLAUSE)
k_2 = Symbol("k_2", kNm, Text("stiffness of the piers that stand on it"))


class _Slab:
    """The floor on one side of the joint. Its moment is that under a load of 1 kN/m²."""

    def __init__(self, index: int, span: Text, overhang: Text) -> None:
        self.span, self.overhang = Symbol(f"l_{index}", m, span), Symbol(f"a_{index}", m, overhang)
        self.balancing = Symbol(f"b_{index}", m, Text("length over which that floor balances the other"))
        self.moment = Symbol(f"m_{index}", m3, Text("moment of that floor per unit of its load"))
        stiffness = Text("stiffness of that floor")
        self._stiffness, self._fixed_end, self._cantilever = {}, {}, {}
        for width in (b, self.balancing):
            self._stiffness[width.key] = Formula(
                f"k_{index}", kNm, E_f * width * h_f**3 / (12 * self.span), stiffness, CLAUSE
            )
            self._fixed_end[width.key] = self.moment.given_by(width * self.span**2 / 12, CLAUSE)
            self._cantilever[width.key] = self.moment.given_by(width * self.overhang**2 / 2)
        self.k = self._stiffness[b.key]

    def put(self, sheet: Sheet, side: Side, shortfall: float) -> None:
        if not side.depth:
            sheet.let(self.k, 0.0)
            sheet.let(self.moment, 0.0)
            return
        if side.cantilever:
            sheet.given(self.overhang, side.depth)
        else:
            sheet.given(self.span, 2 * side.depth)
        width = self.balancing if shortfall else b
        if shortfall:
            sheet.given(width, max(sheet[b] - shortfall, 0.0))
        if side.cantilever:
            sheet.let(self.k, 0.0)
            sheet.step(self._cantilever[width.key])
        else:
            sheet.steps(self._stiffness[width.key], self._fixed_end[width.key])


LEFT = _Slab(3, Text("span of the floor on the left"), Text("overhang of the floor on the left"))
RIGHT = _Slab(4, Text("span of the floor on the right"), Text("overhang of the floor on the right"))
k = Formula(
    "k",
    FACTOR,
    minimum((LEFT.k + RIGHT.k) / (k_1 + k_2), 2),
    Text("stiffness of the floors over that of the walls"),
    CLAUSE,
)
eta = Formula("eta", FACTOR, 1 - k / Constant(4), Text("reduction for a joint that is not rigid"), CLAUSE)
m_1 = Formula(
    "m_1",
    m3,
    eta * k_1 / (k_1 + k_2 + LEFT.k + RIGHT.k) * (LEFT.moment - RIGHT.moment),
    Text("moment at the pier's top per unit of the floor's load"),
    CLAUSE,
)


@dataclass(slots=True)
class EndMoments:
    """Out of a pier's plane, in kNm. A positive one stretches its right face."""

    top: ByAction = field(default_factory=by_action)
    bottom: ByAction = field(default_factory=by_action)
    joint: Sheet | None = None  # at its top

    @property
    def from_overhang_alone(self) -> bool:
        """With no span behind it, an overhang's moment has nowhere to go but into the walls."""
        return self.joint is not None and not self.joint[LEFT.k] + self.joint[RIGHT.k]


def end_moments(model: Model) -> list[list[EndMoments]]:
    moments = [[EndMoments() for _ in level.piers] for level in model.levels]
    for level, upper in zip(model.levels, [*model.levels[1:], None], strict=False):
        floor, found = level.floor, model.tributary(level)
        if floor is None or found is None:
            continue
        standing = _standing_on(model, level, upper)
        pressures = floor_loads(floor).items()
        for pier, share in zip(level.piers, found.shares, strict=True):
            joint = _joint(model, level, floor, pier, share, sum(own for _, own, _ in standing[pier.index]))
            if joint is None:
                continue
            below = moments[level.index][pier.index]
            below.joint = joint
            for action, pressure in pressures:
                below.top[action] = joint[m_1] * pressure
                for above, stiffness, sense in standing[pier.index]:
                    moment = below.top[action] * stiffness / joint[k_1]
                    moments[level.index + 1][above.index].bottom[action] -= sense * moment
    return moments


def _standing_on(
    model: Model, level: Level, upper: Level | None
) -> Sequence[Sequence[tuple[Pier, float, float]]]:
    """For each pier, those above it, each with the stiffness that it brings to the joint and its sense."""
    standing: list[list[tuple[Pier, float, float]]] = [[] for _ in level.piers]
    if upper:
        for pier, footing in zip(upper.piers, model.footings(upper), strict=True):
            sizes = {
                E.key: model.modulus(pier) or 0.0,
                l.key: pier.line.length,
                t.key: pier.thickness,
                h.key: upper.height,
            }
            for support in footing.supports:
                if support.sense:
                    standing[support.below.index].append(
                        (pier, support.share * k_1.evaluate(sizes), support.sense)
                    )
    return standing


def _joint(model: Model, level: Level, floor: Floor, pier: Pier, share: Share, above: float) -> Sheet | None:
    left, right = (side if side.leaves(pier) else Side() for side in (share.left, share.right))
    modulus = model.modulus(pier)
    if not (left.depth or right.depth) or modulus is None:
        return None
    if floor.material == "timber":
        if isinstance(pier.spec, MasonryPlanWall) and pier.spec.e_0_m is None:
            unknown = Text(
                "Wall {wall} carries a timber floor: enter the eccentricity of its load.", wall=pier.spec.name
            )
            model.lacks(unknown, model.field_of(pier.spec, "e_0_m"))
        return None

    def balanced(short_left: float, short_right: float) -> Sheet:
        sheet = Sheet()
        sheet.let(l, pier.line.length)
        sheet.let(t, pier.thickness)
        sheet.let(h, level.height)
        sheet.let(E, modulus)
        sheet.let(E_f, floor.E_MPa)
        sheet.let(h_f, floor.thickness_m)
        sheet.given(b, pier.reach[1] - pier.reach[0])
        sheet.step(k_1)
        sheet.given(k_2, above)
        LEFT.put(sheet, left, short_left)
        RIGHT.put(sheet, right, short_right)
        sheet.steps(k, eta, m_1)
        return sheet

    # The side that turns the joint counts whole, and the side that holds it back only as far as it goes.
    on_left, on_right = share.shortfalls
    ways = dict.fromkeys([(0.0, on_right), (on_left, 0.0)])
    return max((balanced(*way) for way in ways), key=lambda sheet: abs(sheet[m_1]))
