"""Horizontal storey forces, shared out among the piers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from walls.calc.plane import Point
from walls.calc.sheet import Text

from .deflection import bend, drifts_without_torsion, from_the_top
from .model import Model
from .plan import Level, Pier
from .stacking import Support
from .stiffness import StoreyStiffness

ByPier = list[list[float]]  # by storey and pier; zero for a secondary one


class Loading(NamedTuple):
    """Storey forces along one axis."""

    direction: str
    forces: Sequence[float]
    points: Sequence[Point]
    torsion_factor: float = 1.0
    accidental_m: float = 0.0  # taken to either side


@dataclass(slots=True)
class Response:
    """To one position of the forces. Signs follow the direction in which each wall was drawn."""

    torques: Sequence[float]
    V: ByPier
    M: ByPier  # at the base of the storey
    drifts: ByPier
    displacements: ByPier


@dataclass(slots=True)
class Effects:
    """All that one loading does."""

    loading: Loading
    shears: Sequence[float]
    moments: Sequence[float]  # overturning, at the base of each storey
    responses: Sequence[Response]
    axial: ByPier  # ΔN
    centre_drifts: Sequence[float]
    amplifiers: Sequence[float]  # of each storey's forces, for second-order effects

    def signed(self, level: Level, pier: Pier) -> tuple[list[tuple[float, float]], float]:
        """V and M under each position of the forces, and ΔN."""
        storey, index, factor = level.index, pier.index, self.amplifiers[level.index]
        pairs = [(factor * item.V[storey][index], factor * item.M[storey][index]) for item in self.responses]
        return pairs, factor * self.axial[storey][index]

    def envelope(self, level: Level, pier: Pier) -> tuple[float, float, float]:
        """The magnitudes of V, M and ΔN."""
        pairs, axial = self.signed(level, pier)
        return max(abs(V) for V, _ in pairs), max(abs(M) for _, M in pairs), abs(axial)

    def worst_drift(self, level: Level) -> tuple[float, Pier | None]:
        """With the pier that has it, or None where the centre of stiffness moves more than any."""
        return _largest(level, [item.drifts for item in self.responses], self.centre_drifts[level.index])

    def top_displacement(self, top: Level) -> tuple[float, Pier | None]:
        return _largest(top, [item.displacements for item in self.responses], sum(self.centre_drifts))


def _largest(level: Level, tables: Sequence[ByPier], at_centre: float) -> tuple[float, Pier | None]:
    """A wall at an angle shows only a part of the floor's movement, so the centre's own is the least."""
    value, index = max(
        (abs(value), -index) for table in tables for index, value in enumerate(table[level.index])
    )
    return (value, level.piers[-index]) if value >= at_centre * (1 - 1e-9) else (at_centre, None)


def share_out(model: Model, storeys: Sequence[StoreyStiffness], loading: Loading) -> Effects:
    shears = from_the_top(loading.forces)
    moments = from_the_top([V * level.height for V, level in zip(shears, model.levels, strict=True)])
    torques = [loading.torsion_factor * static_torque(storey, loading) for storey in storeys]
    shifts = (loading.accidental_m, -loading.accidental_m) if loading.accidental_m else (0.0,)
    responses = [
        _respond(
            model,
            storeys,
            loading.direction,
            shears,
            [Mt + shift * V for Mt, V in zip(torques, shears, strict=True)],
        )
        for shift in shifts
    ]
    axial = [
        _axial_forces(model, storey, loading.direction, M - V * storey.level.height / 2)
        if model.building.wall_model == "storey"
        else [0.0] * len(storey.level.piers)
        for storey, V, M in zip(storeys, shears, moments, strict=True)
    ]
    centre = drifts_without_torsion(model, storeys, loading.direction, loading.forces)
    return Effects(loading, shears, moments, responses, axial, centre, [1.0] * len(storeys))


def static_torque(storey: StoreyStiffness, loading: Loading) -> float:
    """Of every force above, about this storey's centre of stiffness."""
    above = list(zip(loading.forces, loading.points, strict=True))[storey.level.index :]
    return sum(force * storey.lever(loading.direction, point) for force, point in above)


def _respond(
    model: Model,
    storeys: Sequence[StoreyStiffness],
    direction: str,
    shears: Sequence[float],
    torques: Sequence[float],
) -> Response:
    V, M, drifts, displacements = ([[0.0] * len(level.piers) for level in model.levels] for _ in range(4))
    for storey, shear, torque, row in zip(storeys, shears, torques, V, strict=True):
        for item, direct, turning in zip(
            storey.sections, storey.direct_shares(direction), storey.torsion_shares(), strict=True
        ):
            row[item.pier.index] = direct * shear + turning * torque
    response = Response(torques, V, M, drifts, displacements)
    (_as_fixed_piers if model.building.wall_model == "storey" else _as_cantilevers)(model, storeys, response)
    for level in model.levels:
        below = displacements[level.index - 1]
        for pier, supports in zip(level.piers, _supports(model, level), strict=True):
            displacements[level.index][pier.index] = drifts[level.index][pier.index] + _under(supports, below)
    return response


def _as_fixed_piers(_model: Model, storeys: Sequence[StoreyStiffness], response: Response) -> None:
    for storey, V, M, drifts in zip(storeys, response.V, response.M, response.drifts, strict=True):
        for item in storey.sections:
            index = item.pier.index
            M[index], drifts[index] = V[index] * storey.level.height / 2, V[index] / item.K


def _as_cantilevers(model: Model, storeys: Sequence[StoreyStiffness], response: Response) -> None:
    V, M = response.V, response.M
    for level in reversed(model.levels):
        for index, supports in enumerate(_supports(model, level)):
            M[level.index][index] += V[level.index][index] * level.height
            for support in supports:
                M[level.index - 1][support.below.index] += (
                    support.sense * support.share * M[level.index][index]
                )
    turns: list[float] = []
    for storey in storeys:
        level, below = storey.level, turns
        turns, supports_of = [0.0] * len(level.piers), _supports(model, level)
        for item in storey.sections:
            index = item.pier.index
            shear, turn = V[level.index][index], _under(supports_of[index], below)
            M_top = M[level.index][index] - shear * level.height
            response.drifts[level.index][index], turns[index] = bend(
                model.building.stiffness, level.height, item.EI, item.GA, shear, M_top, turn
            )


def _under(supports: Sequence[Support], values: Sequence[float]) -> float:
    return sum(support.sense * support.share * values[support.below.index] for support in supports)


def _supports(model: Model, level: Level) -> Sequence[Sequence[Support]]:
    """The primary piers under each primary pier."""

    def find() -> list[Sequence[Support]]:
        supports: list[Sequence[Support]] = [() for _ in level.piers]
        for pier, footing in zip(level.piers, model.footings(level), strict=False):
            if not pier.secondary:
                supports[pier.index] = footing.among_primary()
                if footing.sound and not supports[pier.index]:
                    weak = Text(
                        "Wall {wall} on storey {storey} stands on a secondary wall.",
                        wall=pier.label,
                        storey=level.number,
                    )
                    model.cannot(weak, level, pier.line.middle, pier.spec.name)
        return supports

    return model.once((_supports, level), find)


class AxialPlane(NamedTuple):
    """The piers' axial stiffnesses EA as one section in plan: its centre and its second moments."""

    centre: Point
    xx: float
    yy: float
    xy: float

    @classmethod
    def of(cls, storey: StoreyStiffness) -> AxialPlane:
        weights = [(item.E * item.pier.area, *item.pier.line.middle) for item in storey.sections]
        whole = sum(weight for weight, _, _ in weights)
        x_0, y_0 = sum(w * x for w, x, _ in weights) / whole, sum(w * y for w, _, y in weights) / whole
        return cls(
            (x_0, y_0),
            sum(w * (x - x_0) ** 2 for w, x, _ in weights),
            sum(w * (y - y_0) ** 2 for w, _, y in weights),
            sum((x - x_0) * (y - y_0) * w for w, x, y in weights),
        )

    def slopes(self, direction: str, moment: float) -> Point | None:
        """Of the plane whose forces balance the moment; None when the piers stand in one row."""
        determinant = self.xx * self.yy - self.xy**2
        if determinant <= 1e-12 * (self.xx + self.yy) ** 2:
            return None
        a, b = (self.yy, -self.xy) if direction == "x" else (-self.xy, self.xx)
        return moment * a / determinant, moment * b / determinant


def _axial_forces(model: Model, storey: StoreyStiffness, direction: str, moment: float) -> list[float]:
    """The overturning moment that the piers' own moments leave over, linear across the plan."""
    level, plane = storey.level, AxialPlane.of(storey)
    forces = [0.0] * len(level.piers)
    slopes = plane.slopes(direction, moment)
    if slopes is None:
        in_a_row = Text(
            "The piers of storey {storey} stand in one row, so their axial forces cannot resist overturning.",
            storey=level.number,
        )
        model.lacks(in_a_row, "wall_model")
        return forces
    for item in storey.sections:
        x, y = item.pier.line.middle
        height = slopes[0] * (x - plane.centre[0]) + slopes[1] * (y - plane.centre[1])
        forces[item.pier.index] = item.E * item.pier.area * height
    return forces
