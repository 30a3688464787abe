"""A masonry wall as its checks see it, whether it stands alone or is a pier of a building."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from .ec0.forces import SELF_WEIGHT
from .inputs.masonry import Masonry
from .inputs.wall import MasonryWall
from .tables import TableReader

T = TypeVar("T")


@dataclass(frozen=True, eq=False, slots=True)
class Material:
    """A masonry type under the project's tables. Walls that share one share the steps of its strengths."""

    spec: Masonry
    tables: TableReader


@dataclass(frozen=True, eq=False, slots=True)
class Wall:
    spec: MasonryWall
    material: Material
    codes: tuple[str, ...]
    # The same wall without its name and forces, which the piers of a building that are built alike share.
    pattern: Wall | None = field(default=None, repr=False)
    _derived: dict[Callable[[Wall], Any], Any] = field(default_factory=dict, init=False, repr=False)

    @property
    def masonry(self) -> Masonry:
        return self.material.spec

    @property
    def tables(self) -> TableReader:
        return self.material.tables

    @property
    def as_built(self) -> Wall:
        """For steps that read no force: they are calculated once for all the piers of one pattern."""
        return self.pattern or self

    @property
    def in_earthquake(self) -> bool:
        return self.once(_in_earthquake)

    @property
    def self_weight_kN(self) -> float:
        spec = self.spec
        return (
            (self.masonry.unit_weight_kN_m3 or 0.0)
            * spec.length_m
            * spec.thickness_m
            * (spec.height_m or 0.0)
        )

    @property
    def absent_for_weight(self) -> tuple[tuple[str, str], ...]:
        inputs = {"height_m": self.spec.height_m, SELF_WEIGHT: self.masonry.unit_weight_kN_m3}
        return tuple((SELF_WEIGHT, path) for path, value in inputs.items() if value is None)

    def once(self, derive: Callable[[Wall], T]) -> T:
        """`derive(wall)`, kept for the checks that follow: its combinations, for one."""
        if derive not in self._derived:
            self._derived[derive] = derive(self)
        result: T = self._derived[derive]
        return result


def _in_earthquake(wall: Wall) -> bool:
    return any(forces.situation == "seismic" for forces in wall.spec.design_forces) or any(
        load.kind == "seismic" for load in wall.spec.loads
    )
