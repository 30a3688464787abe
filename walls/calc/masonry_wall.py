"""All checks of a masonry wall, under every code."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from .checks import Check, select
from .context import Context
from .ec6.checks import CHECKS as EC6
from .ec8.checks import CHECKS as EC8
from .inputs.wall import MasonryWall
from .pzz91.checks import CHECKS as PZZ91
from .results import CheckResult, MemberResult
from .sheet import Text
from .statement import statement
from .wall import Material, Wall
from .yu81.checks import CHECKS as YU81

CHECKS: tuple[Check[Wall], ...] = (*EC6, *EC8, *PZZ91, *YU81)
# By a seismic load's `code`, the codes whose checks resist it.
_RESISTING = {None: {"ec6", "pzz91", "yu81"}, "ec8": {"ec6"}, "yu81": {"pzz91", "yu81"}}
UNRESISTED = Text("An earthquake is entered, but no code of this project checks the wall's resistance to it.")


def check_wall(wall: Wall) -> MemberResult:
    return check_walls([wall])[0]


def check_walls(walls: Sequence[Wall]) -> list[MemberResult]:
    """Check by check, not wall by wall: one check's code then stays in the processor's cache."""
    results = []
    waiting: dict[Check[Wall], list[tuple[Wall, list[CheckResult]]]] = {check: [] for check in CHECKS}
    for wall in walls:
        wanted, skipped = select(CHECKS, wall, wall.spec.checks, wall.codes)
        done: list[CheckResult] = []
        results.append(MemberResult(wall.spec.name, done, partial(statement, wall), skipped))
        for check in wanted:
            waiting[check].append((wall, done))
    for check, queue in waiting.items():
        for wall, done in queue:
            done.append(check.run(wall))
    return results


def calculate_wall(spec: MasonryWall, context: Context) -> MemberResult:
    tables = context.reader()
    wall = Wall(spec, Material(context.masonry[spec.masonry], tables), context.codes)
    result = check_wall(wall)
    if spec.checks is None and wall.in_earthquake and not _is_resisted(wall):
        for check in result.checks:
            check.sheet.missing(UNRESISTED, "loads.code" if spec.loads else "design_forces.situation")
        result.checks = [replace(check) for check in result.checks]
    result.table_reads = tables.reads
    return result


def _is_resisted(wall: Wall) -> bool:
    """One earthquake is enough: a wall may keep another code's for comparison."""
    entered = {load.code for load in wall.spec.loads if load.kind == "seismic"} or {None}
    return any(_RESISTING[code] & set(wall.codes) for code in entered)
