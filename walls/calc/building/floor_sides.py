"""The floor to each side of a pier: how deep it is, and along how much of the pier it falls short of that."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely

from walls.calc.plane import SAME_M, Point

from .plan import GAP_M, Pier

NO_AREA_M2 = 1e-6
_DECIMALS = 4  # of a length in metres


class Side(NamedTuple):
    """The floor on one side of a pier: how far the pier carries it, and whether it ends there unsupported."""

    depth: float = 0.0
    cantilever: bool = False
    # Of a span: the length of a floor of constant depth with the same moment.
    equivalent_length: float = 0.0

    def leaves(self, pier: Pier) -> bool:
        """A floor that ends on the wall has no side beyond it."""
        return self.depth > pier.thickness / 2 + GAP_M


def measure_sides(cells: Any, parts: Any, owners: Sequence[Pier]) -> Iterator[tuple[int, Side, Side]]:
    """Each pier's index and its left and right side, from cells square to it and the floor within them."""
    lines = np.array([pier.line for pier in owners]).reshape(-1, 5)
    indices, pier_of = np.unique([pier.index for pier in owners], return_inverse=True)
    in_parts, in_cells = _Outlines.of(_without_spikes(parts), lines), _Outlines.of(cells, lines)
    sides = []
    for sign in (1, -1):
        depth = in_parts.depths(sign)
        free = in_cells.depths(sign) > depth + GAP_M
        spans, overhangs, moments = np.zeros((3, len(indices)))
        np.maximum.at(spans, pier_of[~free], depth[~free])
        np.maximum.at(overhangs, pier_of[free], depth[free])
        np.add.at(moments, pier_of[~free], in_cells.moments(sign)[~free])
        sides.append(map(_side, spans.tolist(), overhangs.tolist(), moments.tolist()))
    return zip(indices.tolist(), *sides, strict=True)


def _side(span: float, overhang: float, moment: float) -> Side:
    if overhang > span + GAP_M:
        return Side(overhang, cantilever=True)
    return Side(span, equivalent_length=moment / span**2) if span > SAME_M else Side()


class _Outlines(NamedTuple):
    """The corners of shapes, each measured along and across its own line. A sign of 1 means the left."""

    shape: Any  # the index of each corner's shape
    along: Any
    across: Any

    @classmethod
    def of(cls, shapes: Any, lines: Any) -> _Outlines:
        points, index = shapely.get_coordinates(shapes, return_index=True)
        x, y, cos, sin, _ = lines[index].T
        dx, dy = points[:, 0] - x, points[:, 1] - y
        return cls(index, dx * cos + dy * sin, dy * cos - dx * sin)

    def depths(self, sign: int) -> Any:
        depths = np.zeros(self.shape[-1] + 1)
        np.maximum.at(depths, self.shape, sign * self.across)
        return depths

    def moments(self, sign: int) -> Any:
        """∫ depth² ds of shapes that have one ring, edge by edge."""
        depth = np.maximum(sign * self.across, 0)
        first, last = depth[:-1], depth[1:]
        edges = np.diff(self.along) * (first**2 + first * last + last**2) / 3
        return np.abs(np.bincount(self.shape[1:], edges * (np.diff(self.shape) == 0)))


def _without_spikes(parts: Any) -> Any:
    """A cell that only touches the side of a balcony gets a line of it, which has depth but no floor."""
    dented = shapely.area(shapely.convex_hull(parts)) > shapely.area(parts) + NO_AREA_M2
    narrowed = shapely.buffer(parts[dented], -SAME_M, join_style="mitre")
    widened = shapely.buffer(narrowed, SAME_M, join_style="mitre")
    parts[dented] = np.where(shapely.is_empty(widened), parts[dented], widened)
    return parts


def shortfalls(shape: Any, piers: Sequence[tuple[Pier, Side, Side]]) -> list[tuple[float, float]]:
    """For the left and the right: the length of each pier along which that side cannot balance the other."""
    strips = [_strip(pier, depth) for pier, left, right in piers for depth in (left.depth, -right.depth)]
    areas: Any = shapely.polygons(np.array(strips).reshape(-1, 4, 2))
    unbroken = shapely.covers(shape, areas).tolist()

    def shortfall(index: int, pier: Pier, side: Side, other: Side) -> float:
        gaps = 0.0 if unbroken[index] else _length_along(pier, areas[index].difference(shape))
        return round(max(gaps, _for_shorter_spans(pier, side, other)), _DECIMALS)

    return [
        (shortfall(2 * index, pier, left, right), shortfall(2 * index + 1, pier, right, left))
        for index, (pier, left, right) in enumerate(piers)
    ]


def _for_shorter_spans(pier: Pier, side: Side, other: Side) -> float:
    """Taken against the other side, because a two-way floor tapers towards the corners on both."""
    if side.cantilever or other.cantilever:
        return 0.0
    return pier.reach_line.length * (1 - side.equivalent_length / other.equivalent_length)


def _strip(pier: Pier, depth: float) -> list[Point]:
    """From the pier's face to that depth on its left; on its right if negative."""
    line, sign = pier.reach_line, 1 if depth > 0 else -1
    start, end = SAME_M, line.length - SAME_M
    face, far = sign * pier.thickness / 2, depth - sign * GAP_M
    return [line.at(start, face), line.at(end, face), line.at(end, far), line.at(start, far)]


def _length_along(pier: Pier, gaps: Any) -> float:
    parts = [shapely.get_coordinates(gap).tolist() for gap in shapely.get_parts(gaps)]
    places = [[pier.line.along(corner) for corner in corners] for corners in parts if corners]
    shadows = [shapely.LineString([(min(along), 0), (max(along), 0)]) for along in places]
    return float(shapely.union_all(shadows).length)
