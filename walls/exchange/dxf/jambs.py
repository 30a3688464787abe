"""Openings that are drawn on top of an unbroken wall, and so show only by the lines at their sides."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import shapely

from .drawing import Stroke
from .lines import TOUCHING_M, Band

# Two lines across a wall that are closer than this are the sides of a column or a flue.
NARROWEST_M = 0.5
# A frame's lines lie this close together, and a sill juts out this far.
_FRAME_M = 0.12


def built_over(walls: Sequence[Band], strokes: Iterable[Stroke], widest_opening: float) -> list[Band]:
    """The stretches of `walls` between two lines that cross them from face to face."""
    longest = max((wall.thickness for wall in walls), default=0.0) + 2 * _FRAME_M
    short = [stroke for stroke in strokes if math.dist(stroke.start, stroke.end) <= longest]
    if not short or not walls:
        return []
    middles = shapely.centroid(shapely.linestrings([stroke[:2] for stroke in short]))
    touched: dict[int, list[Band]] = defaultdict(list)
    tree = shapely.STRtree([wall.outline() for wall in walls])
    for stroke, wall in tree.query(middles, "dwithin", TOUCHING_M).T.tolist():
        touched[stroke].append(walls[wall])
    jambs: dict[Band, list[float]] = defaultdict(list)
    for index, (wall, *others) in touched.items():
        # Where walls meet, the faces of one may be drawn through the other.
        if not others and (along := _crossing(wall, short[index])) is not None:
            jambs[wall].append(along)
    return [
        replace(wall, start=start, end=end)
        for wall in walls
        for start, end in _paired(sorted(jambs[wall]), widest_opening)
    ]


def _crossing(wall: Band, stroke: Stroke) -> float | None:
    first, last = (wall.direction.along(end) for end in stroke[:2])
    near, far = sorted(wall.direction.across(end) - wall.offset for end in stroke[:2])
    square = abs(first - last) <= TOUCHING_M
    through = min(-near, far) >= wall.thickness / 2 - TOUCHING_M
    inside = wall.start + _FRAME_M < first < wall.end - _FRAME_M
    return first if square and through and inside else None


def _paired(jambs: Sequence[float], widest: float) -> Iterator[tuple[float, float]]:
    """Masonry and openings take turns along the wall."""
    opened: float | None = None
    previous = -math.inf
    for along in jambs:
        is_frame, previous = along - previous <= _FRAME_M, along
        if is_frame:
            continue
        if opened is None or along - opened > widest + TOUCHING_M:
            opened = along
            continue
        if along - opened >= NARROWEST_M:
            yield opened, along
        opened = None
