"""A drawing read as the plan of a storey: walls, gaps, an underlay, and what was not understood."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import NamedTuple

import shapely

from walls.calc.inputs.problems import InputError
from walls.calc.plane import Point
from walls.calc.sheet import Text
from walls.exchange.refusal import refusal

from .drawing import Drawing, Layer, Stroke
from .faces import THINNEST_M, Effort, between_faces
from .jambs import built_over
from .lines import Band, Directions, in_rows
from .placement import Placement, likely_rotation, likely_unit
from .walls import Run, left_over, runs_of

MOST_WALL_LINES = 20_000
UNDERLAY_POINTS = 20_000  # the plan editor sends them along with every change
LARGEST_PLAN_M = 2000
_UNDERLAY_MARGIN_M = 30
_THICKEST_M = 3
_WALL_WORDS = re.compile(r"wall|zid|зид|wand|mur[io]?\b|sten[ae]", re.IGNORECASE)
_OTHER_WORDS = re.compile(
    r"hatch|patt|[sš]raf|dim|kot[ae]|te(x|ks)t|iden|mark|oznak|pregrad|partition", re.IGNORECASE
)


class Use(StrEnum):
    CENTRE_LINES = "centre_lines"
    FACES = "faces"
    MIXED = "mixed"
    UNDERLAY = "underlay"
    SKIP = "skip"

    @property
    def has_walls(self) -> bool:
        return self not in {Use.UNDERLAY, Use.SKIP}

    @property
    def needs_thickness(self) -> bool:
        return self in {Use.CENTRE_LINES, Use.MIXED}


class LayerUse(NamedTuple):
    use: Use
    thickness_m: float = 0.25  # of a wall that is drawn as one thin line


@dataclass(frozen=True, kw_only=True)
class PlanOptions:
    """What is left empty is found from the drawing."""

    layers: Mapping[str, LayerUse] = field(default_factory=dict)  # any other is underlay
    unit: str = ""
    origin: Point | None = None
    rotation_deg: float | None = None
    thinnest_m: float = THINNEST_M  # a thinner wall is a partition, and goes into the underlay
    thickest_m: float = 0.65
    widest_opening_m: float = 3.0


@dataclass
class Plan:
    """In metres from the local origin."""

    placement: Placement
    size_m: Point
    runs: Sequence[Run]
    stray_lines: Sequence[Sequence[Point]]  # on a layer of walls, but no wall
    underlay: Sequence[Sequence[Point]]
    not_understood: Sequence[Text]


def likely_uses(drawing: Drawing) -> dict[str, Use]:
    """A first proposal, by the layers' names and by how their lines pair off."""
    drawn = [layer for layer in drawing.layers if layer.visible and layer.strokes]
    named = [
        layer for layer in drawn if _WALL_WORDS.search(layer.name) and not _OTHER_WORDS.search(layer.name)
    ]
    walls = [
        layer
        for layer in named or (drawn if len(drawn) == 1 else [])
        if len(layer.strokes) <= MOST_WALL_LINES
    ]
    uses = {layer.name: Use.UNDERLAY if layer.visible else Use.SKIP for layer in drawing.layers}
    if walls:
        placement = Placement(likely_unit(_points(walls), drawing.declared_unit), walls[0].strokes[0].start)
        effort = Effort()
        # Layers too dense to judge stay an underlay, and the engineer can still choose among them.
        with suppress(InputError):
            for layer in walls:
                uses[layer.name] = _how_drawn(_bands([layer], placement)[layer.name], effort)
    return uses


def _how_drawn(bands: Sequence[Band], effort: Effort) -> Use:
    lines = [line for row in in_rows(band for band in bands if not band.thickness) for line in row]
    paired = 2 * sum(band.length for band in between_faces(lines, PlanOptions.thickest_m, effort))
    return Use.FACES if paired > sum(line.length for line in lines) / 2 else Use.CENTRE_LINES


def read_plan(drawing: Drawing, options: PlanOptions) -> Plan:
    uses = {layer.name: options.layers.get(layer.name, LayerUse(Use.UNDERLAY)) for layer in drawing.layers}
    walls = [layer for layer in drawing.layers if uses[layer.name].use.has_walls]
    underlay = [layer for layer in drawing.layers if uses[layer.name].use is Use.UNDERLAY]
    strokes = [stroke for layer in walls for stroke in layer.strokes]
    if len(strokes) > MOST_WALL_LINES:
        raise refusal(Text("The layers of walls can hold at most {count} lines.", count=MOST_WALL_LINES))
    points = _points(walls) or _points(underlay)
    if not points:
        raise refusal(Text("Choose at least one layer that has lines."))
    rough = Placement(
        options.unit or likely_unit(points, drawing.declared_unit),
        options.origin or points[0],
        likely_rotation(strokes) if options.rotation_deg is None else options.rotation_deg,
    )
    corner, size = _extent(rough.local(point) for point in points)
    if walls and max(size) > LARGEST_PLAN_M:
        raise refusal(
            Text(
                "The plan measures {width} × {depth} m. Change the unit, or delete stray lines.",
                width=round(size[0]),
                depth=round(size[1]),
            )
        )
    runs, stray = _find_walls(_bands(walls, rough), uses, options)
    if runs:
        corner, size = _extent(end for run in runs for piece in run.pieces for end in piece.ends)
    shift = (0.0, 0.0) if options.origin else corner
    placement = rough.moved_to(shift)
    stray_lines = [_moved(line, shift).ends for lines in stray.values() for line in lines]
    every_stroke = (rough.stroke(stroke) for layer in (*walls, *underlay) for stroke in layer.strokes)
    doubtful = built_over(_pieces(runs), every_stroke, options.widest_opening_m)
    stray_lines += (line for stretch in doubtful for line in _diagonals(_moved(stretch, shift)))
    curves = [[placement.local(point) for point in curve] for layer in walls for curve in layer.curves]
    window = shapely.box(*corner, corner[0] + size[0], corner[1] + size[1]).buffer(_UNDERLAY_MARGIN_M)
    traced, cut = _underlay(
        [*stray_lines, *curves], underlay, placement, shapely.transform(window, lambda xy: xy - shift)
    )
    return Plan(
        placement,
        size,
        [Run([_moved(piece, shift) for piece in run.pieces]) for run in runs],
        [*stray_lines, *curves],
        traced,
        [*_doubts(doubtful), *_not_understood(walls, underlay, stray, cut)],
    )


def _points(layers: Sequence[Layer]) -> list[Point]:
    ends = [point for layer in layers for start, end, _width in layer.strokes for point in (start, end)]
    return ends or [point for layer in layers for curve in layer.curves for point in curve]


def _extent(points: Iterable[Point]) -> tuple[Point, Point]:
    """The lower left corner and the size."""
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs) - min(xs), max(ys) - min(ys))


def _moved(band: Band, origin: Point) -> Band:
    along = band.direction.along(origin)
    return replace(
        band,
        offset=band.offset - band.direction.across(origin),
        start=band.start - along,
        end=band.end - along,
    )


def _bands(layers: Sequence[Layer], placement: Placement) -> dict[str, list[Band]]:
    placed = [(placement.stroke(stroke), layer.name) for layer in layers for stroke in layer.strokes]
    directions = Directions()
    bands: dict[str, list[Band]] = {layer.name: [] for layer in layers}
    for stroke, name in sorted(placed, key=lambda pair: -math.dist(pair[0].start, pair[0].end)):
        # A narrow width is a pen's, not a wall's.
        band = directions.band(stroke if stroke.width >= THINNEST_M else Stroke(stroke.start, stroke.end))
        if band.length > 0.001:
            bands[name].append(band)
    return bands


def _find_walls(
    drawn: Mapping[str, Sequence[Band]], uses: Mapping[str, LayerUse], options: PlanOptions
) -> tuple[list[Run], dict[str, list[Band]]]:
    """The walls, and by layer the lines that are part of none."""
    effort = Effort()
    lines = {name: [band for band in bands if not band.thickness] for name, bands in drawn.items()}
    walls = [band for bands in drawn.values() for band in bands if 0 < band.thickness <= _THICKEST_M]
    # A wall's two faces may lie on two layers.
    faces = [line for name in lines if uses[name].use is not Use.CENTRE_LINES for line in lines[name]]
    paired = between_faces(faces, options.thickest_m, effort)
    walls += paired
    for name, own in lines.items():
        if uses[name].use is Use.MIXED:
            own = left_over(own, _pieces(runs_of(paired, 0, effort)), effort)  # noqa: PLW2901
        if uses[name].use.needs_thickness:
            walls += (replace(line, thickness=uses[name].thickness_m) for line in own)
    runs = runs_of(walls, options.widest_opening_m, effort)
    runs = [run for run in runs if run.pieces[0].thickness > options.thinnest_m - 0.001]
    return runs, {name: left_over(bands, _pieces(runs), effort) for name, bands in drawn.items()}


def _pieces(runs: Iterable[Run]) -> list[Band]:
    return [piece for run in runs for piece in run.pieces]


def _diagonals(stretch: Band) -> list[tuple[Point, Point]]:
    corners = [(x, y) for x, y in stretch.outline().exterior.coords]
    return [(corners[0], corners[2]), (corners[1], corners[3])]


def _underlay(
    first: Sequence[Sequence[Point]], layers: Sequence[Layer], placement: Placement, window: shapely.Geometry
) -> tuple[list[list[Point]], int]:
    """As many lines as fit, the longest first, and the number left out."""
    drawn: list[Sequence[Point]] = [
        *(stroke[:2] for layer in layers for stroke in layer.strokes),
        *(curve for layer in layers for curve in layer.curves),
    ]
    local = [[placement.local(point) for point in line] for line in drawn]
    west, south, east, north = shapely.bounds(window)
    kept: dict[tuple[Point, ...], None] = {}
    room, cut = UNDERLAY_POINTS, 0
    for line in (*first, *sorted(local, key=lambda line: -math.dist(line[0], line[len(line) // 2]))):
        if len(line) > room or not all(west <= x <= east and south <= y <= north for x, y in line):
            cut += 1
        elif len(set(points := tuple(map(to_millimetre, line)))) > 1 and points not in kept:
            kept[points] = None
            room -= len(points)
    return [list(line) for line in kept], cut


def to_millimetre(point: Point) -> Point:
    return round(point[0], 3) + 0.0, round(point[1], 3) + 0.0


def _doubts(stretches: Sequence[Band]) -> Iterator[Text]:
    if stretches:
        yield Text(
            "Places that look like openings, though the wall is drawn through them: {count}. They are "
            "crossed out in the picture and count as masonry until you enter the openings in the editor.",
            count=len(stretches),
        )


def _not_understood(
    walls: Sequence[Layer], underlay: Sequence[Layer], stray: Mapping[str, Sequence[Band]], cut: int
) -> Iterator[Text]:
    for layer in walls:
        if lines := stray[layer.name]:
            yield Text(
                "Layer {layer}: lines that make no wall ({count}, together {length} m) go into the underlay.",
                layer=layer.name,
                count=len(lines),
                length=round(sum(line.length for line in lines), 2),
            )
        if layer.curves:
            yield Text(
                "Layer {layer}: curves ({count}) go into the underlay, since a wall must be straight.",
                layer=layer.name,
                count=len(layer.curves),
            )
    for layer in (*walls, *underlay):
        if layer.unread:
            kinds = ", ".join(f"{kind} ({count})" for kind, count in layer.unread.most_common())
            yield Text("Layer {layer}: not read: {kinds}.", layer=layer.name, kinds=kinds)
    if cut:
        yield Text("Lines left out of the underlay, being too far away or too many: {count}.", count=cut)
