"""A building as its analyses see it, with the record of what the model cannot do."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from typing import Any, TypeVar

from walls.calc.checks import Check
from walls.calc.context import Context
from walls.calc.ec6.strength import E, elastic_modulus
from walls.calc.inputs.building import Building
from walls.calc.inputs.building_walls import MasonryPlanWall
from walls.calc.plane import Point
from walls.calc.pzz91 import strength as pzz91_strength
from walls.calc.results import CheckResult
from walls.calc.sheet import Incomplete, Sheet, Symbol, Text, Verdict, needed
from walls.calc.tables.concrete import CONCRETE_GRADES
from walls.calc.wall import Material

from .plan import Level, Pier, WallSpec, levels_of, plan_size
from .results import Finding
from .stacking import Footing, footings
from .tributary import Tributary, tributary

T = TypeVar("T")
_UNKNOWN: Any = object()

E_concrete = Symbol("E", E.unit, Text("elastic modulus of the concrete"))


def whole_check(check_id: str, title: Text, code: str, clause: str = "") -> Check[Any]:
    """A check of the building as a whole, whose sheet its analysis fills."""
    return Check(id=check_id, title=title, code=code, clause=clause, reads=frozenset())


MODEL = whole_check("building_model", Text("Input and limits of the model"), "")


class Model:
    def __init__(self, building: Building, context: Context, like: Model | None = None) -> None:
        """A model `like` this one lends the floors that it has shared out among walls of the same shape."""
        self._shared_out: dict[Hashable, Tributary] = like._shared_out if like else {}
        self.building, self.context = building, context
        self.tables = context.reader()
        self.levels = levels_of(building)
        self.size = plan_size(building, self.levels)
        self.height = self.levels[-1].top if self.levels else 0.0
        # A building's own seismic data bring their code with them.
        own = [code for code, data in (("ec8", building.ec8), ("yu81", building.yu81)) if data]
        self.codes = tuple(dict.fromkeys([*context.codes, *own]))
        self.limits = Sheet()
        self.checks: list[CheckResult] = []
        self.findings: list[Finding] = []
        self._known: dict[Hashable, Any] = {}

    def once(self, key: Hashable, derive: Callable[[], T]) -> T:
        found: T = self._known.get(key, _UNKNOWN)
        if found is _UNKNOWN:
            found = self._known[key] = derive()
        return found

    # What the model cannot do

    def lacks(self, text: Text, field: str = "") -> None:
        self.once((field, text.plain()), lambda: self.limits.missing(text, field))

    def cannot(self, text: Text, level: Level, point: Point, *walls: str) -> None:
        """Something that the model cannot do, at a place in the plan."""
        self.lacks(text)
        self.findings.append(Finding(MODEL.id, Verdict.INCOMPLETE, text, level.index, point, walls))

    def needs_rigid_floors(self, sheet: Sheet) -> None:
        """What shares a storey's force out by stiffness decides nothing under a timber floor."""
        for level in self.levels:
            if level.flexible:
                flexible = Text(
                    "The timber floor of storey {storey} is flexible, and the analysis of horizontal loads "
                    "needs rigid floors.",
                    storey=level.number,
                )
                sheet.inapplicable(flexible, f"storeys.{level.index}.floor.material")

    def conclude(self, check: Check[Any], sheet: Sheet) -> None:
        self.checks.append(CheckResult(check, sheet))

    # Geometry

    def tributary(self, level: Level) -> Tributary | None:
        if (floor := level.floor) is None:
            return None

        def share_out() -> Tributary:
            piers = tuple((pier.reach_line, pier.thickness, pier.spec.carries_floor) for pier in level.piers)
            key = piers, floor.outline_m, floor.holes_m, floor.span
            if key not in self._shared_out:
                self._shared_out[key] = tributary(level.layout, floor)
            return self._shared_out[key]

        return self.once((tributary, level), share_out)

    def footings(self, level: Level) -> Sequence[Footing]:
        """Empty on the ground storey."""
        if level.index == 0:
            return ()
        upper, lower = level.layout, self.levels[level.index - 1].layout
        return self.once((upper, lower), lambda: footings(upper, lower))

    def pier_below(self, level: Level, pier: Pier) -> Pier | None:
        """The one that takes most of its moment."""
        supports = self.footings(level)[pier.index].among_primary() if level.index else []
        main = max(supports, key=lambda support: support.share, default=None)
        return main.below if main and main.sense else None

    def pier_at_base(self, level: Level, pier: Pier) -> Pier | None:
        below: Pier | None = pier
        for index in range(level.index, 0, -1):
            below = below and self.pier_below(self.levels[index], below)
        return below

    def top_of(self, level: Level, pier: Pier) -> float:
        """The height to which a pier goes on, in its own wall or in one that stands on it."""

        def tops() -> dict[tuple[Level, Pier], float]:
            found: dict[tuple[Level, Pier], float] = {}
            for upper in reversed(self.levels):
                for above in upper.piers:
                    top = found.setdefault((upper, above), upper.top)
                    if below := self.pier_below(upper, above):
                        key = self.levels[upper.index - 1], below
                        found[key] = max(top, found.get(key, 0.0))
            return found

        return self.once("tops", tops)[level, pier]

    @cached_property
    def masonry_walls(self) -> list[MasonryPlanWall]:
        return [wall for wall in self.building.walls if isinstance(wall, MasonryPlanWall)]

    @cached_property
    def systems(self) -> set[str]:
        """Those of the walls that resist an earthquake: masonry's, and `concrete`."""
        return {
            wall.system if isinstance(wall, MasonryPlanWall) else "concrete"
            for wall in self.building.walls
            if not wall.secondary
        }

    # Materials

    def material(self, wall: MasonryPlanWall) -> Material:
        return self.once(
            (Material, wall.masonry), lambda: Material(self.context.masonry[wall.masonry], self.tables)
        )

    def modulus_sheet(self, wall: WallSpec) -> Sheet:
        """Walls of one material share it. Without E on it, the model is already marked incomplete."""
        if isinstance(wall, MasonryPlanWall):
            shell_bedded = self.material(wall).spec.mortar_strips_mm is not None
            key: Hashable = E, wall.masonry, shell_bedded and wall.thickness_m
        else:
            key = E, None, wall.concrete, wall.E_MPa
        return self.once(key, lambda: self._modulus_sheet(wall))

    def modulus(self, pier: Pier) -> float | None:
        return self.modulus_sheet(pier.spec).values.get(E.key)

    def _modulus_sheet(self, wall: WallSpec) -> Sheet:
        sheet = Sheet()
        try:
            if isinstance(wall, MasonryPlanWall):
                self._masonry_modulus(sheet, wall)
            elif wall.E_MPa is not None:
                sheet.override(E_concrete, wall.E_MPa)
            else:
                sheet.read(
                    E_concrete, self.tables.row(CONCRETE_GRADES, grade=needed(wall.concrete, "concrete"))
                )
        except Incomplete as stop:
            unknown = Text("The stiffness of wall {wall} is not known. {why}", wall=wall.name, why=stop.text)
            self.lacks(unknown, self.field_of(wall, stop.field))
        return sheet

    def _masonry_modulus(self, sheet: Sheet, wall: MasonryPlanWall) -> None:
        if "pzz91" in self.codes and "ec6" not in self.codes:
            pzz91_strength.characteristic_strength(sheet, self.material(wall))
        else:
            elastic_modulus(sheet, self.material(wall), wall.thickness_m)

    def is_entered(self, block: str, *fields: str) -> bool:
        """Whether these fields of one of the building's blocks are filled in; each that is not is named."""
        absent = [name for name in fields if getattr(getattr(self.building, block), name) is None]
        for name in absent:
            self.lacks(Text("An input is missing."), f"{block}.{name}")
        return not absent

    def field_of(self, wall: WallSpec, field: str) -> str:
        """The path in the building of a field of a wall, or of its masonry type."""
        if not field or field.startswith("masonry."):
            return field
        return f"walls.{self.building.walls.index(wall)}.{field}"
