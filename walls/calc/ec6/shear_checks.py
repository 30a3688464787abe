"""The checks of shear, and of the ties that it relies on."""

from collections.abc import Sequence

from walls.calc.checks import Check, LoadCheck, RuleCheck, on_request
from walls.calc.ec0.combinations import READS as COMBINATION_READS
from walls.calc.ec0.combinations import all_combinations, combinations
from walls.calc.ec0.forces import Forces
from walls.calc.ec0.governing import can_govern, is_pruned
from walls.calc.sheet import Text
from walls.calc.wall import Wall

from . import section, shear_strength, strength, tie_detailing, tie_shear
from .diagonal_tension import diagonal_tension
from .shear import shear
from .shear_simplified import shear_simplified

_FORCES = {f"{block}.{force}" for block in ("design_forces", "loads") for force in ("N_kN", "V_kN", "M_kNm")}
_IN_PLANE = COMBINATION_READS | section.READS | strength.READS | _FORCES


def _confined(wall: Wall) -> bool:
    return wall.spec.system == "confined"


def _seismic(wall: Wall) -> bool:
    return "ec8" in wall.codes and wall.in_earthquake


def _shear_cases(wall: Wall) -> Sequence[Forces]:
    """Only plain masonry loses its shear resistance by crushing: with steel, bending checks that."""
    if wall.spec.system == "unreinforced":
        return combinations(wall)
    every = all_combinations(wall)
    cases = can_govern(every, N_only_helps=True)
    if is_pruned(every) and any(forces.V for forces in cases):
        # In compression it has a resistance, and without shear it needs none.
        return [forces for forces in cases if forces.V or forces.N_shear <= 0]
    return cases


def _cases(wall: Wall) -> Sequence[Forces]:
    return wall.once(_shear_cases)


SHEAR_CHECKS: tuple[Check[Wall], ...] = (
    LoadCheck(
        id="ec6_shear",
        title=Text("Shear in the wall's plane"),
        code="ec6",
        clause="EN 1996-1-1, 6.2, 6.7.2, 6.9.2",
        topic="shear",
        reads=_IN_PLANE
        | shear_strength.READS
        | tie_shear.READS
        | {"reinforcement.A_sw_mm2", "reinforcement.f_yk_MPa"},
        cases=_cases,
        calculate=shear,
    ),
    LoadCheck(
        id="ec6_shear_simplified",
        title=Text("Shear by the simplified method"),
        code="ec6",
        clause="EN 1996-3, 4.4.2",
        topic="shear",
        reads=_IN_PLANE | shear_strength.READS,
        applies=on_request,
        cases=combinations,
        calculate=shear_simplified,
    ),
    LoadCheck(
        id="diagonal_tension",
        title=Text("Diagonal tension"),
        code="ec6",
        clause="Turnšek, Čačovič; Aničić, Tomaževič",
        topic="diagonal_tension",
        reads=_IN_PLANE | {"height_m", "masonry.f_t_MPa"},
        lacks=lambda wall: "masonry.f_t_MPa" if wall.masonry.f_t_MPa is None else "",
        cases=_cases,
        calculate=diagonal_tension,
    ),
)

TIE_CHECKS: tuple[Check[Wall], ...] = (
    RuleCheck(
        id="ec6_ties",
        title=Text("Ties to Eurocode 6"),
        code="ec6",
        clause=tie_detailing.EC6,
        topic="ties",
        reads=tie_detailing.EC6_READS,
        applies=lambda wall: _confined(wall) and not _seismic(wall),
        calculate=tie_detailing.ties_to_ec6,
    ),
    RuleCheck(
        id="ec8_ties",
        title=Text("Ties to Eurocode 8"),
        code="ec8",
        clause=tie_detailing.EC8,
        topic="ties",
        reads=tie_detailing.EC8_READS,
        applies=lambda wall: _confined(wall) and _seismic(wall) and "ec6" not in wall.codes,
        calculate=tie_detailing.ties_to_ec8,
    ),
    RuleCheck(
        id="ec6_ec8_ties",
        title=Text("Ties to the stricter of Eurocodes 6 and 8"),
        code="ec6",
        clause=f"{tie_detailing.EC6}; {tie_detailing.EC8}",
        topic="ties",
        reads=tie_detailing.EC8_READS,
        applies=lambda wall: _confined(wall) and _seismic(wall),
        calculate=tie_detailing.ties_to_both,
    ),
)
