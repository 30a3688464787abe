"""The combinations for a concrete wall: Yu81's for an earthquake, and BAB 87's without one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from walls.calc.ec0.actions import Action, actions
from walls.calc.ec0.combinations import all_combinations
from walls.calc.ec0.forces import Forces, Term
from walls.calc.pzz91.combinations import either_way
from walls.calc.tables import Row
from walls.calc.tables.concrete import BAB_LOAD_FACTORS
from walls.calc.yu81.combinations import seismic_weight

from .member import ShearWall


def reads(*forces: str) -> frozenset[str]:
    given = {f"{block}.{force}" for block in ("design_forces", "loads") for force in forces}
    return frozenset({"design_forces.situation", "loads.kind", "loads.code", *given})


def earthquakes(wall: ShearWall) -> Sequence[Action]:
    """Those of the project's codes, or all that were entered if it has none of theirs."""
    entered = actions(wall).seismic
    return [action for action in entered if action.loads[0].code in (None, *wall.codes)] or entered


def in_earthquake(wall: ShearWall) -> bool:
    return bool(earthquakes(wall)) or any(forces.situation == "seismic" for forces in wall.spec.design_forces)


def gravity(wall: ShearWall) -> Sequence[Forces]:
    """The weight that an earthquake finds on the wall."""
    if not wall.spec.loads:
        return unfactored_seismic(wall) or all_combinations(wall)
    return [Forces.combined(wall, "seismic", seismic_weight(actions(wall)))]


def unfactored_seismic(wall: ShearWall) -> Sequence[Forces]:
    if not wall.spec.loads:
        return [forces for forces in all_combinations(wall) if forces.situation == "seismic"]
    weight = seismic_weight(actions(wall))
    return [Forces.combined(wall, "seismic", [*weight, E]) for E in either_way(earthquakes(wall))]


def eurocode_seismic(wall: ShearWall) -> Sequence[Forces]:
    """EN 1990's, unless the only earthquake is Yu81's."""
    return [
        forces for forces in all_combinations(wall) if forces.situation == "seismic"
    ] or unfactored_seismic(wall)


def ultimate(wall: ShearWall) -> Sequence[Forces]:
    return wall.once(_ultimate)


def shear_cases(wall: ShearWall) -> Sequence[Forces]:
    if not wall.envelope_kN:
        return ultimate(wall)
    return [*ultimate(wall), replace(Forces.none("seismic", "ε·Q"), V=wall.envelope_kN)]


def load_factors(wall: ShearWall, situation: str) -> list[Row]:
    return [
        wall.tables.row(BAB_LOAD_FACTORS, situation=situation, gravity=effect)
        for effect in ("favourable", "unfavourable")
    ]


def _ultimate(wall: ShearWall) -> Sequence[Forces]:
    if not wall.spec.loads:
        return all_combinations(wall)
    cases = [Forces.combined(wall, situation, terms) for situation, terms in _factored(wall)]
    return list(
        {(forces.N, forces.V, forces.M, forces.situation): forces for forces in reversed(cases)}.values()
    )[::-1]


def _factored(wall: ShearWall) -> Iterator[tuple[str, list[Term]]]:
    loads = actions(wall)
    for row in load_factors(wall, "seismic") if earthquakes(wall) else ():
        weight = [
            term._replace(gamma=row.number("gamma_N"), psi=term.gamma) for term in seismic_weight(loads)
        ]
        for E in either_way(earthquakes(wall)):
            yield "seismic", [*weight, E._replace(gamma=row.number("gamma_M"))]
    for row in load_factors(wall, "persistent"):
        gamma = row.number("gamma_M")
        variable = [Term(action, gamma) for action in loads.variable]
        for wind in [[Term(W, gamma, reversible=True)] for W in loads.winds] or [[]]:
            # Their axial force helps against bending, so the variable loads may be absent.
            for present in (variable, []) if wind or any(loads.permanent.effects) else (variable,):
                yield "persistent", [Term(loads.permanent, row.number("gamma_N")), *present, *wind]
