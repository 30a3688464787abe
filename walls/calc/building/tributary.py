"""Which part of a floor each pier carries."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import ceil
from typing import Any, NamedTuple

import numpy as np
import shapely

from walls.calc.inputs.building import Floor
from walls.calc.neighbours import segments
from walls.calc.plane import SAME_M, Line, Point

from .floor_sides import NO_AREA_M2, Side, measure_sides, shortfalls
from .plan import GAP_M, Extent, Layout, Pier

# A two-way floor is split among points along the walls. Closer ones change no area by more than 0.2 %.
SPACING_M = 0.25
MOST_POINTS = 20_000
BESIDE_A_JOINT_M = 0.001
# A one-way floor bridges a strip this wide that has no wall along its span.
BRIDGED_M = 0.3 + SAME_M
_GRID_PER_M = 2**30


@dataclass(slots=True)
class Share:
    area: float = 0.0
    inner_area: float = 0.0  # of that, what it carries as an inner support of a one-way floor
    left: Side = field(default_factory=Side)
    right: Side = field(default_factory=Side)
    shortfalls: tuple[float, float] = (0.0, 0.0)  # the lengths along which each side balances nothing


@dataclass(slots=True)
class Tributary:
    shape: Any
    shares: Sequence[Share]  # by the piers' indices
    unreached: Sequence[int]  # the piers that the floor does not touch
    unsupported: Sequence[Point]  # one in each part of the floor that no wall carries


def floor_shape(floor: Floor) -> Any:
    whole = shapely.Polygon(floor.outline_m)
    holes = [shapely.Polygon(hole) for hole in floor.holes_m]
    shape = whole.difference(shapely.union_all(holes)) if holes else whole
    shapely.prepare(shape)
    return shape


def tributary(layout: Layout, floor: Floor) -> Tributary:
    shape = floor_shape(floor)
    shares = [Share() for _ in layout.piers]
    lines = segments([pier.reach_line for pier in layout.piers])
    within: Any = np.array([pier.thickness / 2 + GAP_M for pier in layout.piers])
    touching = shapely.dwithin(shape, lines, within)
    bearing = [pier for pier in layout.piers if touching[pier.index] and pier.spec.carries_floor]
    indices = [pier.index for pier in bearing]
    unsupported = [
        _inside(part)
        for part in shapely.get_parts(shape)
        if not shapely.dwithin(part, lines[indices], within[indices]).any()
    ]
    if bearing and floor.span == "two_way":
        _collect(shape, *_nearest_cells(shape, bearing), shares)
    elif bearing:
        unsupported += _one_way(shape, bearing, floor.span, shares)
    _add_shortfalls(shape, bearing, shares)
    # A wall beside a stairwell is still held by the floor around the well.
    held = shapely.dwithin(shapely.Polygon(floor.outline_m), lines, within) if floor.holes_m else touching
    return Tributary(shape, shares, np.flatnonzero(~held).tolist(), unsupported)


def _add_shortfalls(shape: Any, bearing: Sequence[Pier], shares: Sequence[Share]) -> None:
    sides = [(pier, shares[pier.index].left, shares[pier.index].right) for pier in bearing]
    between = [(pier, left, right) for pier, left, right in sides if left.leaves(pier) and right.leaves(pier)]
    for (pier, _, _), lengths in zip(between, shortfalls(shape, between), strict=True):
        shares[pier.index].shortfalls = lengths


def _inside(shape: Any) -> Point:
    point = shape.representative_point()
    return point.x, point.y


def _collect(
    shape: Any, cells: Any, owners: Sequence[Pier], square: Sequence[bool], shares: list[Share]
) -> Any:
    """Add to each owner the floor in its cell; the areas. Cells `square` to a pier give its depths."""
    parts = cells.copy()
    cut = ~shapely.contains_properly(shape, cells)
    parts[cut] = shapely.intersection(cells[cut], shape)
    areas = shapely.area(parts)
    for pier, area in zip(owners, areas.tolist(), strict=True):
        shares[pier.index].area += area

    if measured := np.flatnonzero(np.array(square, dtype=bool) & (areas > NO_AREA_M2)).tolist():
        for index, *sides in measure_sides(cells[measured], parts[measured], [owners[at] for at in measured]):
            shares[index].left, shares[index].right = sides
    return areas


# Two-way floors


def _nearest_cells(shape: Any, bearing: Sequence[Pier]) -> tuple[Any, list[Pier], list[bool]]:
    """The Voronoi cells of points along the walls, the pier of each, and which lie square to their pier."""
    spacing = max(SPACING_M, sum(pier.reach[1] - pier.reach[0] for pier in bearing) / MOST_POINTS)
    found = [(pier, *site) for pier in bearing for site in _sites(pier, spacing)]
    owners, points, square = (list(column) for column in zip(*found, strict=True))
    corners = np.array([*points, shape.bounds[:2], shape.bounds[2:]])
    low, high = corners.min(axis=0) - 1, corners.max(axis=0) + 1
    centre = (low + high) / 2
    cells = _voronoi(np.array(points) - centre, shapely.box(*(low - centre), *(high - centre)))
    return shapely.transform(cells, lambda coordinates: coordinates + centre), owners, square


def _sites(pier: Pier, spacing: float) -> Iterator[tuple[Point, bool]]:
    """A point just beside each end and each junction puts the borders between piers exactly in place."""
    start, end = pier.reach
    clear = 10 * BESIDE_A_JOINT_M
    joints = [meeting.along for meeting in pier.wall.meetings if start + clear < meeting.along < end - clear]
    line = pier.wall.line
    for first, last in pairwise([start, *joints, end]):
        if last - first > clear / 2:
            count = max(2, ceil((last - first) / spacing - SAME_M))
            yield line.at(first + BESIDE_A_JOINT_M), first > 0
            yield line.at(last - BESIDE_A_JOINT_M), last < line.length
            for step in range(1, count):
                yield line.at(first + (last - first) * step / count), True


def _voronoi(points: Any, frame: Any) -> Any:
    """GEOS can stumble over points that coincide or share a circle. Its cells are trusted only when they
    tile the frame; otherwise the points are shaken by far less than a wall's position is known."""
    # On a binary grid, points that nearly share a circle share it exactly, which GEOS does handle.
    points = np.round(points * _GRID_PER_M) / _GRID_PER_M
    shake = np.random.default_rng(0).uniform(-1, 1, points.shape)
    for amplitude in (0, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3):
        sites = shapely.multipoints(points + amplitude * shake)
        try:
            cells = shapely.get_parts(shapely.voronoi_polygons(sites, extend_to=frame, ordered=True))
        except shapely.errors.GEOSException:
            continue
        cells = shapely.convex_hull(cells)
        tiled = shapely.box(*shapely.total_bounds(cells)).area
        if len(cells) == len(points) and abs(shapely.area(cells).sum() / tiled - 1) < 1e-9:
            return cells
    raise ArithmeticError("the floor could not be divided among its walls")


# One-way floors. Here u runs along the span and v across it.


class _Support(NamedTuple):
    pier: Pier
    first: float
    last: float
    u_first: float
    slope: float

    def u(self, v: float) -> float:
        return self.u_first + self.slope * (v - self.first)


# A support by its index, between the supports before and after it; −1 where there is none.
_Neighbours = tuple[int, int, int]
_ABSENT = -2


def _turned(point: Point, span: str) -> Point:
    """From x and y to u and v, or back."""
    return point if span == "x" else (point[1], point[0])


def _one_way(shape: Any, bearing: Sequence[Pier], span: str, shares: list[Share]) -> list[Point]:
    """Share the floor out; a point in each strip that has no wall along its span."""
    u_low, v_low = _turned(shape.bounds[:2], span)
    u_high, v_high = _turned(shape.bounds[2:], span)
    supports = [support for pier in bearing if (support := _support(pier, pier.reach_line, span))]
    crossings = (
        _turned(pier.wall.line.at(meeting.along), span)[1]
        for pier in bearing
        for meeting in pier.wall.meetings
    )
    runs, bare = _sweep(supports, [v_low, v_high, *crossings])
    ends = [support.u(v) for support in supports for v in (support.first, support.last)]
    u_low, u_high = min([u_low, *ends]) - 1, max([u_high, *ends]) + 1

    def polygons(corners: Sequence[Sequence[Point]]) -> Any:
        return shapely.convex_hull(
            shapely.multipoints(np.array([[_turned(corner, span) for corner in four] for four in corners]))
        )

    halves, owners = [], []
    for (before, own, after), first, last in runs:
        support = supports[own]
        for neighbour, far in ((before, u_low), (after, u_high)):
            ridge = [
                (far if neighbour < 0 else (support.u(v) + supports[neighbour].u(v)) / 2, v)
                for v in (first, last)
            ]
            halves.append([*ridge, (support.u(last), last), (support.u(first), first)])
            owners.append(support.pier)
    if halves:
        areas = _collect(shape, polygons(halves), owners, [True] * len(owners), shares).reshape(-1, 2)
        for ((before, own, after), _, _), both in zip(runs, areas.tolist(), strict=True):
            if min(before, after) >= 0 and min(both) > NO_AREA_M2:
                shares[supports[own].pier.index].inner_area += sum(both)
    if not bare:
        return []
    strips = shapely.intersection(
        polygons([[(u, v) for u in (u_low, u_high) for v in ends] for ends in bare]), shape
    )
    return _unspanned([strip for strip in strips if strip.area > NO_AREA_M2**2], bearing, span, shares)


def _unspanned(strips: Sequence[Any], bearing: Sequence[Pier], span: str, shares: list[Share]) -> list[Point]:
    """No load is lost: what no wall takes along the span goes to the nearest one."""
    if not strips:
        return []
    rest = shapely.union_all([part for strip in strips for part in shapely.get_parts(strip) if part.area])
    shapely.prepare(rest)
    cells, owners, _ = _nearest_cells(rest, bearing)
    _collect(rest, cells, owners, [False] * len(owners), shares)
    parts = shapely.get_parts(rest)
    return [_inside(part) for part in parts if _turned(Extent(*part.bounds).size, span)[1] > BRIDGED_M]


def _support(pier: Pier, line: Line, span: str) -> _Support | None:
    (u_first, first), (u_last, last) = sorted(
        (_turned(line.start, span), _turned(line.end, span)), key=lambda end: end[1]
    )
    if last - first < BESIDE_A_JOINT_M:
        return None
    return _Support(pier, first, last, u_first, (u_last - u_first) / (last - first))


def _sweep(
    supports: Sequence[_Support], breaks: Sequence[float]
) -> tuple[list[tuple[_Neighbours, float, float]], list[tuple[float, float]]]:
    """The stretches of v over which a support keeps the same neighbours, and those with no support at all."""
    borders: list[float] = []
    for v in sorted([*breaks, *(v for support in supports for v in (support.first, support.last))]):
        if not borders or v - borders[-1] > SAME_M / 1000:
            borders.append(v)
    first, last, u_first, slope = np.array([support[1:] for support in supports]).reshape(-1, 4).T
    runs: list[tuple[_Neighbours, float, float]] = []
    bare = []
    neighbours, since = np.full((len(supports), 2), _ABSENT), np.zeros(len(supports))
    # The last band lies beyond every support, and so closes all runs.
    for low, high in pairwise([*borders, borders[-1] + 1]):
        middle = (low + high) / 2
        active = np.flatnonzero((first < middle) & (middle < last))
        row = np.concatenate(
            [[-1], active[np.argsort(u_first[active] + slope[active] * (middle - first[active]))], [-1]]
        )
        now = np.full_like(neighbours, _ABSENT)
        now[row[1:-1], 0], now[row[1:-1], 1] = row[:-2], row[2:]
        changed = np.flatnonzero((now[:, 0] != neighbours[:, 0]) | (now[:, 1] != neighbours[:, 1]))
        for own, (before, after), start in zip(
            changed.tolist(), neighbours[changed].tolist(), since[changed].tolist(), strict=True
        ):
            if before != _ABSENT:
                runs.append(((before, own, after), start, low))
        neighbours, since[changed] = now, low
        if not len(active):
            bare.append((low, high))
    return runs, bare[:-1]
