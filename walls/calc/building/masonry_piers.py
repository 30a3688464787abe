"""A masonry pier as the stand-alone wall that its checks take."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from walls.calc.ec8.spectrum import a_gS
from walls.calc.inputs.building_walls import MasonryPlanWall
from walls.calc.inputs.confinement import Ties
from walls.calc.inputs.forces import Load
from walls.calc.inputs.wall import SHORT_BEARING, MasonryWall
from walls.calc.inputs.yugoslav import Pzz91Wall, Yu81Wall
from walls.calc.wall import Wall

from .analysis import Analysis
from .bays import bays_of
from .model import Model
from .pier_loads import NO_LOAD, gravity_loads, horizontal_loads
from .plan import GAP_M, Level, Pier, overlap
from .restraint import fully_bearing, outer_piers, panels_of, weakest_panel
from .takedown import ByAction
from .ties import FREE_END, JUNCTION, OPENING, WallTies, storey_ties

# A pier's sizes are calculated, not typed, so it is copied from a valid wall without being validated again.
_BLANK = MasonryWall(type="masonry_wall", name="-", masonry="-", length_m=1, thickness_m=1)


def bare_section(model: Model, pier: Pier) -> Wall | None:
    """A masonry pier's sizes and material alone."""
    if not isinstance(pier.spec, MasonryPlanWall):
        return None
    fields = {"length_m": pier.line.length, "thickness_m": pier.thickness, "secondary": pier.secondary}
    return Wall(_BLANK.model_copy(update=fields), model.material(pier.spec), model.codes)


class StoreyWalls:
    """Describes the masonry piers of one storey."""

    def __init__(self, analysis: Analysis, level: Level) -> None:
        self.analysis, self.model, self.level = analysis, analysis.model, level
        self.ties = storey_ties(self.model, level).walls
        self.found = self.model.tributary(level)

    def wall(self, pier: Pier, mark: str) -> Wall:
        plan, model, level = pier.spec, self.model, self.level
        assert isinstance(plan, MasonryPlanWall)
        panels = model.once((pier.wall, level.height), lambda: panels_of(pier.wall, level.height))
        panel = weakest_panel(pier, panels)
        site = next((action.sheet.values for action in self.analysis.actions if action.kind == "ec8"), {})
        fields: dict[str, Any] = {
            "system": plan.system,
            "masonry": plan.masonry,
            "length_m": round(pier.line.length, 9),
            "thickness_m": plan.thickness_m,
            "height_m": level.height,
            "ties": self._ties(pier, plan.ties),
            "ring_beam": plan.ring_beam,
            "reinforcement": plan.reinforcement,
            "floors": self._floors(pier),
            "restrained_edges": panel.edges,
            "restraint_length_m": round(panel.length, 9) if panel.edges > 2 else None,
            "e_0_m": plan.e_0_m or 0.0,
            "bearing_strip": plan.e_0_m is None and self._may_release(pier),
            "a_gS_g": site.get(a_gS.key) if self.analysis.takedown.is_known(level) else None,
            "opening_height_m": max((opening.height_m for opening in pier.openings_beside), default=0.0),
            "secondary": pier.secondary,
        }
        if "pzz91" in model.codes:
            fields["pzz91"] = self._to_pzz91(pier)
        if "yu81" in model.codes:
            fields["yu81"] = self._to_yu81
        pattern = model.once(
            tuple(fields.values()),
            lambda: Wall(_BLANK.model_copy(update=fields), model.material(plan), model.codes),
        )
        loads = self.loads(pier, self.analysis.takedown.loads[level.index][pier.index].top)
        spec = pattern.spec.model_copy(update={"name": mark, "loads": loads})
        return Wall(spec, pattern.material, pattern.codes, pattern)

    def loads(self, pier: Pier, at_top: ByAction) -> tuple[Load, ...]:
        """None at all while the gravity loads are unknown, so that no check passes or fails on a guess."""
        analysis, level = self.analysis, self.level
        if not analysis.takedown.is_known(level):
            return ()
        assert isinstance(pier.spec, MasonryPlanWall)
        moments = analysis.moments[level.index][pier.index] if pier.spec.e_0_m is None else None
        offsets = analysis.takedown.loads[level.index][pier.index].offset_moment
        outer = self.model.building.wind is not None and self.outer[pier.index]
        return (
            *gravity_loads(at_top, moments, offsets),
            *horizontal_loads(self.model, analysis.actions, level, pier, outer=outer),
        ) or (NO_LOAD,)

    def has_its_steel(self, pier: Pier) -> bool:
        """Whether a confined or reinforced pier has at both ends the steel that it counts on."""
        plan = pier.spec
        assert isinstance(plan, MasonryPlanWall)
        if plan.system == "confined":
            depth = plan.ties.depth_mm if plan.ties else None
            return self.ties[pier.wall].confine(pier) and 2 * (depth or 0) < 1000 * pier.line.length
        distance = plan.reinforcement.end_distance_mm if plan.reinforcement else None
        return plan.system == "unreinforced" or 2 * (distance or 0) < 1000 * pier.line.length

    @cached_property
    def outer(self) -> Sequence[bool]:
        floor = self.level.floor
        return self.model.once(
            (outer_piers, self.level.layout, floor and floor.outline_m), lambda: outer_piers(self.level)
        )

    @cached_property
    def _bearing(self) -> Sequence[bool]:
        found = self.found
        assert found is not None
        return self.model.once((fully_bearing, id(found)), lambda: fully_bearing(self.level, found))

    def _floors(self, pier: Pier) -> str | None:
        if (floor := self.level.floor) is None:
            return None
        return (
            SHORT_BEARING
            if floor.material == "concrete" and not self._bearing[pier.index]
            else floor.material
        )

    def _may_release(self, pier: Pier) -> bool:
        """A strip at the face sheds a floor's fixing moment, but none that equilibrium needs."""
        analysis, level = self.analysis, self.level
        offsets = analysis.takedown.loads[level.index][pier.index].offset_moment.values()
        joints = [analysis.moments[level.index][pier.index]]
        if below := self.model.pier_below(level, pier):
            joints.append(analysis.moments[level.index - 1][below.index])
        return not any(joint.from_overhang_alone for joint in joints) and not any(offsets)

    def _ties(self, pier: Pier, section: Ties | None) -> Ties | None:
        """The wall's ties, with their places and spacing as the plan shows them around this pier."""
        if section is None or (ties := self.ties.get(pier.wall)) is None:
            return section

        def place() -> Ties:
            placed = section.model_copy(update=_placing(ties, pier))
            # Shared steps find the very same object far quicker than an equal one.
            return self.model.once(placed, lambda: placed)

        return self.model.once((id(ties), pier), place)

    def _to_pzz91(self, pier: Pier) -> Pzz91Wall:
        level = self.level
        share = self.found.shares[pier.index] if self.found else None
        spans = [2 * side.depth for side in (share.left, share.right) if not side.cantilever] if share else []
        bays = [bay for bay in bays_of(pier.wall) if overlap(bay[:2], (pier.start, pier.end)) > 0]
        crossing = [cross for bay in bays for cross in bay.cross_piers]
        return Pzz91Wall.model_construct(
            position="outer" if self.outer[pier.index] else "inner",
            storeys=len(self.model.levels),
            storey_height_m=level.height,
            floor_span_m=round(max(spans), 2) if spans and max(spans) > pier.thickness + 2 * GAP_M else None,
            imposed_kN_m2=level.floor.q_kN_m2 if level.floor else None,
            stiffening_spacing_m=max((round(bay.length, 6) for bay in bays), default=None),
            stiffening_thickness_m=min((cross.thickness for cross in crossing), default=None),
            stiffening_length_m=min((round(cross.line.length, 6) for cross in crossing), default=None),
        )

    @cached_property
    def _to_yu81(self) -> Yu81Wall:
        model, floor = self.model, self.level.floor
        return Yu81Wall.model_construct(
            intensity=model.building.yu81.intensity if model.building.yu81 else None,
            building_height_m=model.height,
            building_width_m=min(model.size) or None,
            floor_thickness_m=floor.thickness_m if floor else None,
        )


def _placing(ties: WallTies, pier: Pier) -> dict[str, Any]:
    lacking = {need.kind for need in ties.missing if pier.start - GAP_M <= need.along <= pier.end + GAP_M}
    gaps = [end - start for start, end in ties.gaps if overlap((start, end), (pier.start, pier.end)) > GAP_M]
    return {
        "spacing_m": round(max(gaps, default=pier.line.length), 6),
        **{kind: kind not in lacking for kind in (JUNCTION, FREE_END, OPENING)},
    }
