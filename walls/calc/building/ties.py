"""Where a confined wall needs tie columns, and where it has them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from walls.calc.inputs.building_walls import MasonryPlanWall
from walls.calc.inputs.confinement import Ties
from walls.calc.neighbours import near
from walls.calc.plane import SAME_M, Line, Point

from .model import Model
from .plan import GAP_M, Level, Pier, PlacedWall, overlap

# EN 1996-1-1, 8.4 and EN 1998-1, 9.5.3
TIED_OPENING_M2 = 1.5
# A tie stands at a place when its axis is this close to it, or as close as the wall is thick.
NEAR_M = 0.3
INSET_M = 0.1
_NOTHING_ENTERED = Ties()
JUNCTION, FREE_END, OPENING = "at_junctions", "at_free_ends", "at_openings"


class Need(NamedTuple):
    kind: str  # named like the field of `ties` that says whether such places have one
    along: float
    other: str = ""  # the wall that it meets there


@dataclass
class WallTies:
    wall: PlacedWall
    standing: Sequence[float]  # along the wall, in order

    def has(self, along: float) -> bool:
        return bool(self._near(along))

    def _near(self, along: float) -> list[float]:
        within = reach(self.wall)
        return [tie for tie in self.standing if abs(tie - along) <= within]

    def confine(self, pier: Pier) -> bool:
        """Whether the pier has one at each end, as its resistance assumes."""
        first, last = self._near(pier.start), self._near(pier.end)
        return bool(first and last) and first[0] < last[-1]

    @cached_property
    def missing(self) -> list[Need]:
        return [need for need in needs(self.wall) if not self.has(need.along)]

    @cached_property
    def gaps(self) -> list[tuple[float, float]]:
        """Between neighbouring ties, or a tie and the wall's end. One that only spans an opening is none."""
        borders = [self.wall.piers[0].start, *self.standing, self.wall.piers[-1].end]
        return [
            gap
            for gap in pairwise(borders)
            if any(
                overlap(gap, (pier.start, pier.end)) > min(reach(self.wall), pier.line.length / 2)
                for pier in self.wall.piers
            )
        ]

    def between(self, spacing: float | None) -> Iterator[float]:
        """Where more keep the spacing: evenly, or else beside the opening that is in the way."""
        if spacing is None:
            return
        wall = self.wall
        jambs = [within_masonry(wall, end) for pier in wall.piers for end in (pier.start, pier.end)]
        for first, end in self.gaps:
            start = first
            while end - start > spacing + SAME_M:
                even = start + (end - start) / ceil((end - start) / spacing - SAME_M)
                ahead = [
                    place
                    for place in (within_masonry(wall, even), *jambs)
                    if start + INSET_M < place < end - SAME_M
                ]
                if not ahead:
                    break
                close = [place for place in ahead if place - start <= spacing + SAME_M]
                start = min(close, key=lambda place: abs(place - even)) if close else min(ahead)
                yield start


class StoreyTies(NamedTuple):
    points: Sequence[Point]
    walls: Mapping[PlacedWall, WallTies]  # the confined ones


def reach(wall: PlacedWall) -> float:
    return max(NEAR_M, wall.spec.thickness_m) + SAME_M


def is_confined(wall: PlacedWall) -> bool:
    return isinstance(wall.spec, MasonryPlanWall) and wall.spec.system == "confined"


def needs(wall: PlacedWall) -> Iterator[Need]:
    for meeting in wall.meetings:
        structural = meeting.other.spec.carries_floor or not meeting.other.spec.secondary
        if meeting.sine and structural and wall.pier_at(meeting.along):
            yield Need(JUNCTION, meeting.along, meeting.other.spec.name)
    for end in (wall.piers[0].start, wall.piers[-1].end):
        if all(abs(meeting.along - end) > reach(wall) for meeting in wall.meetings):
            yield Need(FREE_END, end)
    for opening in wall.openings:
        if opening.area_m2 > TIED_OPENING_M2 + SAME_M:
            yield from (
                Need(OPENING, side) for side in (opening.offset_m, opening.end_m) if wall.pier_at(side)
            )


def storey_ties(model: Model, level: Level) -> StoreyTies:
    """Those that are drawn, and those that a wall's own `ties` place."""
    drawn = model.building.tie_columns
    points = tuple(tie.at_m for tie in drawn or () if tie.is_on(level.index))

    def find() -> StoreyTies:
        walls = [wall for wall in level.layout.walls if is_confined(wall)]
        present = located(walls, points)
        ends = [
            wall.line.at(along)
            for wall, ties in present.walls.items()
            for along in _asked_for(wall, every_pier=drawn is None)
            if not ties.has(along)
        ]
        present = located(walls, _distinct([*points, *ends]))
        between = [
            wall.line.at(along)
            for wall, ties in present.walls.items()
            for along in ties.between(_own(wall).spacing_m)
        ]
        return located(walls, _distinct([*present.points, *between])) if between else present

    return model.once((storey_ties, level.layout, points), find)


def stands_in(wall: PlacedWall, point: Point) -> bool:
    within = abs(wall.line.across(point)) <= wall.spec.thickness_m / 2 + GAP_M
    return within and wall.line.distance(point) <= reach(wall)


def located(walls: Sequence[PlacedWall], points: Sequence[Point]) -> StoreyTies:
    standing: list[list[float]] = [[] for _ in walls]
    dots = [Line(*point, 1.0, 0.0, SAME_M) for point in points]
    for dot, index in near(dots, [wall.line for wall in walls], max(map(reach, walls), default=0.0)):
        if stands_in(walls[index], points[dot]):
            standing[index].append(walls[index].line.along(points[dot]))
    found = {wall: WallTies(wall, sorted(ties)) for wall, ties in zip(walls, standing, strict=True)}
    return StoreyTies(points, found)


def within_masonry(wall: PlacedWall, along: float) -> float:
    """The nearest place for a new tie's axis: on a junction, or else clear of its pier's ends."""
    pier = min(wall.piers, key=lambda pier: max(pier.start - along, along - pier.end))
    if wall.pier_at(along) and any(abs(meeting.along - along) <= GAP_M for meeting in wall.meetings):
        return along
    inset = min(INSET_M, pier.line.length / 2)
    return min(max(along, pier.start + inset), pier.end - inset)


def _distinct(points: Sequence[Point]) -> list[Point]:
    return list(dict.fromkeys((round(x, 9) + 0.0, round(y, 9) + 0.0) for x, y in points))


def _own(wall: PlacedWall) -> Ties:
    assert isinstance(wall.spec, MasonryPlanWall)
    return wall.spec.ties or _NOTHING_ENTERED


def _asked_for(wall: PlacedWall, *, every_pier: bool) -> Iterator[float]:
    """With none drawn, each pier has a tie at both ends, as it would have standing alone."""
    ties = _own(wall)
    ends = [end for pier in wall.piers for end in (pier.start, pier.end)]
    if every_pier or ties.at_free_ends:
        yield from (ends[0], ends[-1])
    if every_pier or ties.at_openings:
        yield from (end for end in ends if SAME_M < end < wall.line.length - SAME_M)
    if ties.at_junctions:
        yield from (need.along for need in needs(wall) if need.kind == JUNCTION)
