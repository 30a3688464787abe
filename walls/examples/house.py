"""A made-up house that passes, to show a whole calculation from its floors down to its report."""

from __future__ import annotations

from django.utils.translation import gettext as _

from walls.calc.context import Context
from walls.calc.inputs.project import FORMAT
from walls.calc.results import Json
from walls.editor.starting import starting

_MASONRY = {
    "material": "clay", "group": 2, "category": "I", "f_b_MPa": 15, "mortar": "general", "f_m_MPa": 10,
    "mortar_spec": "designed", "perpends": "filled", "execution_class": 2, "unit_weight_kN_m3": 10,
    "f_t_MPa": 0.22,
}  # fmt: skip
# From, to, and the offsets of its windows and of its doors.
_WALLS = [
    ((0, 0), (11, 0), [1.4, 8.7], [5.3]),
    ((11, 0), (11, 5), [], []),
    ((11, 5), (7.5, 5), [1.1], []),
    ((7.5, 5), (7.5, 9), [1.4], []),
    ((7.5, 9), (0, 9), [1.2, 4.9], []),
    ((0, 9), (0, 0), [1.4, 5.9], []),
    ((4, 0), (4, 5), [], [2.1]),
    ((0, 5), (4, 5), [], [1.6]),
    ((4, 5), (7.5, 5), [], [1.3]),
    ((7.5, 0), (7.5, 5), [], [0.9, 3.3]),
    ((4, 5), (4, 9), [], []),
    ((7.5, 2.5), (11, 2.5), [], []),
]
_OUTLINE = [[-0.15, -0.15], [11.15, -0.15], [11.15, 5.15], [7.65, 5.15], [7.65, 9.15], [-0.15, 9.15]]


def house_data(a_gR_g: float = 0.1) -> Json:
    """In the project file's form: two confined storeys, as the plan editor's starting values make them."""
    start, masonry = starting(Context()), _("Clay block")
    window, door = start["openings"]["window"], start["openings"]["door"]
    walls = [
        start["kinds"]["confined"]
        | {"name": f"{start['wallMark']}{number}", "from_m": from_m, "to_m": to_m}
        | {"thickness_m": 0.3, "masonry": masonry}
        | {"openings": [window | {"offset_m": x} for x in windows] + [door | {"offset_m": x} for x in doors]}
        for number, (from_m, to_m, windows, doors) in enumerate(_WALLS, 1)
    ]
    floor = start["floor"] | {"outline_m": _OUTLINE}
    house = {
        "name": _("House"),
        "description": _("The house and its site are made up: the ground acceleration is that of no town."),
        "storeys": [start["storey"] | {"floor": slab} for slab in (floor, floor | start["roof"])],
        "walls": walls,
        "wall_model": "storey",
        "ec8": start["blocks"]["ec8"] | {"a_gR_g": a_gR_g, "ground": "B"},
    }
    return {"format": FORMAT, "name": _("Sample house"), "masonry": {masonry: _MASONRY}, "buildings": [house]}
