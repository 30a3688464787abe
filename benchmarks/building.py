"""Five storeys of confined walls on a grid: 290 piers, and about ten times as many."""

import resource
import tracemalloc
from collections.abc import Iterator
from functools import partial
from typing import Any

from django.contrib.auth.models import User

from benchmarks import Figure, in_turns
from benchmarks.engine import theirs
from walls import services
from walls.calc.building.analysis import analyse
from walls.calc.building.model import Model
from walls.calc.building.piers import Piers
from walls.calc.context import Context
from walls.calc.ec0.combinations import all_combinations
from walls.calc.inputs.project import Project
from walls.calc.project import calculate_project, read_project

BAY_M, ROWS, STOREYS = 4.0, 4, 5
MASONRY = {
    "material": "clay", "group": 2, "category": "I", "f_b_MPa": 15, "mortar": "general", "f_m_MPa": 10,
    "mortar_spec": "designed", "perpends": "filled", "execution_class": 2, "unit_weight_kN_m3": 10,
    "f_t_MPa": 0.22,
}  # fmt: skip
TIES = {
    "depth_mm": 200, "bars": 4, "bar_mm": 16, "axis_distance_mm": 35, "f_ck_MPa": 25, "f_yk_MPa": 500,
    "link_mm": 8, "link_spacing_mm": 150, "counted_in_shear": True,
}  # fmt: skip
WALL = {"type": "masonry_wall", "system": "confined", "masonry": "M", "ties": TIES, "thickness_m": 0.3}


def _walls(columns: int) -> Iterator[dict[str, Any]]:
    """From each node of the grid, one wall along x and one along y, as far as the grid goes."""
    for i in range(columns + 1):
        for j in range(ROWS + 1):
            x, y = i * BAY_M, j * BAY_M
            if i < columns:
                yield {
                    **WALL,
                    "name": f"X{i}-{j}",
                    "from_m": [x, y],
                    "to_m": [x + 2.6 + (i + j) % 4 * 0.1, y],
                }
            if j < ROWS:
                yield {
                    **WALL,
                    "name": f"Y{i}-{j}",
                    "from_m": [x, y],
                    "to_m": [x, y + 2.8 + (i + j) % 3 * 0.1],
                }


def building(scale: int) -> dict[str, Any]:
    length, width = 6 * scale * BAY_M, ROWS * BAY_M
    outline = [[0, 0], [length, 0], [length, width], [0, width]]
    floor = {"outline_m": outline, "g_kN_m2": 6, "q_kN_m2": 2, "psi_E": 0.24}
    return {
        "name": "B",
        "storeys": [{"height_m": 2.9, "floor": floor}] * STOREYS,
        "walls": list(_walls(6 * scale)),
        "wall_model": "storey",
        "ec8": {"a_gR_g": 0.12, "importance_class": "II", "ground": "B", "spectrum_type": 1, "q": 2.5},
    }


def project(*buildings: dict[str, Any]) -> dict[str, Any]:
    return {"format": "zidar/1", "name": "Benchmark", "masonry": {"M": MASONRY}, "buildings": list(buildings)}


def _save(user: User, data: dict[str, Any], times: int) -> None:
    row = services.import_project(user, read_project(project()))
    for number in range(times):
        services.save_building(row, user, data | {"name": f"B{number}"})


def _peak_bytes(scale: int) -> int:
    work = partial(calculate_project, read_project(project(building(scale))))
    tracemalloc.start()
    work()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak


def _combinations(spec: Project) -> int:
    """Of EN 1990, over all piers."""
    model = Model(spec.buildings[0], Context.of(spec))
    piers = Piers(analyse(model))
    walls = (piers.masonry(level, pier) for level in model.levels for pier in level.piers)
    return sum(len(all_combinations(wall)) for wall in walls if wall)


def _beside_efficalc() -> Iterator[Figure]:
    spec = read_project(project(building(1)))
    count = _combinations(spec)
    ours, shear_alone = in_turns(
        partial(calculate_project, spec), lambda: [theirs() for _ in range(count)], 25
    )
    yield Figure("290 piers, calculated with all checks", ours, "s")
    yield Figure(f"  efficalc, one shear check for each of {count} combinations", shear_alone, "s")
    yield Figure("  ratio", ours / shear_alone, at_most=1)


def run() -> Iterator[Figure]:
    yield from _beside_efficalc()
    user = User.objects.create_user("benchmark")
    # Turns of like length: one short save could slip between two slow spells of the machine.
    ten_small, large = in_turns(
        partial(_save, user, building(1), 10), partial(_save, user, building(10), 1), 7
    )
    small = ten_small / 10
    yield Figure("290 piers, calculated and saved", small, "s", at_most=1)
    yield Figure("Ten times that building: time", large / small, "×", at_most=11)
    resident_kB = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    yield Figure("Ten times that building: the process at its largest", resident_kB / 1024, "MB", at_most=500)
    yield Figure("Ten times that building: memory", _peak_bytes(10) / _peak_bytes(1), "×", at_most=11)
