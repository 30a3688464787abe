"""One storey of a building in plan, with each pier's mark and utilisation."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import shapely
from shapely.ops import polylabel

from reports.document.words import strong, utilisation_text
from walls.calc.building.figures import PlanFigure, PlanOpening, PlanPier
from walls.calc.plane import Line
from walls.calc.sheet import Text, Verdict

from . import draw
from .canvas import Canvas
from .plan_labels import SIZE_MM, Labels
from .shapes import CONCRETE, DASHED, HAIR, INK, MASONRY, PAPER, THICK, THIN, Drawing, Point

_ROOM_MM = 138, 165
_TIE_M = 0.2
_CLEAR_OF_LABELS_MM = 9
_FAILING = "#707070"

Sign = Callable[[Canvas, Point], None]


@draw.register
def plan(figure: PlanFigure) -> Drawing:
    walls: list[PlanPier | PlanOpening] = [*figure.piers, *figure.openings]
    axes = [point for wall in walls for point in (wall.start, wall.end)] or [*figure.outline] or [(0.0, 0.0)]
    low, high = _bounds([*axes, *figure.outline])
    canvas = Canvas.fitting(max(high[0] - low[0], 1), max(high[1] - low[1], 1), *_ROOM_MM)
    _floor(canvas, figure)
    for opening in figure.openings:
        _opening(canvas, opening)
    for pier in figure.piers:
        canvas.polygon(_body(pier), DASHED if pier.secondary else THIN, _fill(pier))
    for tie in figure.ties:
        _tie(canvas, tie)
    _label(canvas, figure.piers, ((low[0] + high[0]) / 2, (low[1] + high[1]) / 2))
    for point in figure.broken_rules:
        _broken_rule(canvas, point)
    for centre, sign in ((figure.stiffness_centre, _stiffness_centre), (figure.mass_centre, _mass_centre)):
        if centre:
            sign(canvas, centre)
    (west, south), (east, north) = _bounds(axes)
    canvas.dimension((west, low[1]), (east, low[1]), -11)
    canvas.dimension((low[0], south), (low[0], north), 10)
    _axes(canvas, canvas.shifted(low, -13, -14))
    _key(canvas, figure, canvas.shifted(low, -13, -21))
    return canvas.drawing()


def _bounds(points: list[Point]) -> tuple[Point, Point]:
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def _body(wall: PlanPier | PlanOpening) -> list[Point]:
    line, half = Line.between(wall.start, wall.end), wall.thickness_m / 2
    return [line.at(0, -half), line.at(line.length, -half), line.at(line.length, half), line.at(0, half)]


def _fill(pier: PlanPier) -> str:
    return _FAILING if pier.verdict is Verdict.FAIL else CONCRETE if pier.concrete else MASONRY


def _floor(canvas: Canvas, figure: PlanFigure) -> None:
    if figure.outline:
        canvas.polygon(figure.outline, DASHED)
    for hole in figure.holes:
        canvas.polygon(hole, DASHED)
        canvas.line([hole[0], hole[len(hole) // 2]], HAIR)
    if figure.span and (point := _roomiest(figure, _CLEAR_OF_LABELS_MM * canvas.mm)):
        _span(figure.span)(canvas, point)


def _roomiest(figure: PlanFigure, clear_m: float) -> Point | None:
    """The point of the floor that is farthest from all that is drawn on it, if it is that far."""
    walls: list[PlanPier | PlanOpening] = [*figure.piers, *figure.openings]
    signs = filter(None, [figure.mass_centre, figure.stiffness_centre, *figure.broken_rules])
    drawn = [
        *(shapely.LineString([wall.start, wall.end]) for wall in walls),
        *map(shapely.Point, signs),
        *map(shapely.Polygon, figure.holes),
    ]
    floor = shapely.Polygon(figure.outline).buffer(-clear_m)
    free = floor.difference(shapely.union_all(shapely.buffer(drawn, clear_m, quad_segs=2)))
    if free.is_empty:
        return None
    point = polylabel(max(shapely.get_parts(free), key=shapely.area), clear_m / 10)
    return point.x, point.y


def _opening(canvas: Canvas, opening: PlanOpening) -> None:
    if opening.kind == "window":
        canvas.polygon(_body(opening), HAIR, PAPER)
        canvas.line([opening.start, opening.end], HAIR)


def _label(canvas: Canvas, piers: Sequence[PlanPier], middle: Point) -> None:
    """Where there is room, the mark goes inside and the utilisation outside. Short piers choose first."""
    labels = Labels(canvas)
    lines = [
        (Line.between(*sorted([pier.start, pier.end], key=lambda end: (round(end[0], 6), end[1]))), pier)
        for pier in piers
    ]
    for line, pier in lines:
        labels.keep_clear_of(line, pier.thickness_m)
    for line, pier in sorted(lines, key=lambda pair: pair[0].length):
        inward = 1 if line.across(middle) > 0 else -1
        labels.put(Text.verbatim(pier.label), line, pier.thickness_m, inward)
        labels.put(_figure(canvas, pier), line, pier.thickness_m, -inward)


def _figure(canvas: Canvas, pier: PlanPier) -> Text:
    figure = utilisation_text(pier.utilisation, canvas.language)
    if pier.verdict is Verdict.FAIL:
        return strong(Text.verbatim("×") if pier.utilisation is None else figure)
    return figure if pier.verdict is Verdict.OK else Text.verbatim("?")


def _tie(canvas: Canvas, point: Point) -> None:
    half = max(_TIE_M / 2 / canvas.mm, 0.4)
    canvas.rectangle(canvas.shifted(point, -half, -half), canvas.shifted(point, half, half), None, INK)


def _mass_centre(canvas: Canvas, point: Point) -> None:
    canvas.circle(point, 1.3, THIN, PAPER)
    canvas.circle(point, 0.6, None, INK)


def _stiffness_centre(canvas: Canvas, point: Point) -> None:
    canvas.lines(
        ([canvas.shifted(point, -x, -y), canvas.shifted(point, x, y)] for x, y in ((2.2, 0), (0, 2.2))), THICK
    )


def _broken_rule(canvas: Canvas, point: Point) -> None:
    canvas.polygon(
        [canvas.shifted(point, *corner) for corner in ((0, 2), (-1.9, -1.3), (1.9, -1.3))], THIN, PAPER
    )
    canvas.label(point, "!", dy=-0.9, size=2.4)


def _swatch(fill: str, *, secondary: bool = False) -> Sign:
    def sign(canvas: Canvas, point: Point) -> None:
        corners = canvas.shifted(point, -2, -1), canvas.shifted(point, 2, 1)
        canvas.rectangle(*corners, DASHED if secondary else THIN, fill)

    return sign


def _span(direction: str) -> Sign:
    def sign(canvas: Canvas, point: Point) -> None:
        ways = {"x": [(2.5, 0.0)], "y": [(0.0, 2.0)]}.get(direction, [(2.5, 0.0), (0.0, 2.0)])
        for x, y in ways:
            start, end = canvas.shifted(point, -x, -y), canvas.shifted(point, x, y)
            barb = (0.9, -0.6) if x else (0.6, 0.9)
            canvas.line(
                [canvas.shifted(start, *barb), start, end, canvas.shifted(end, -barb[0], -barb[1])], THIN
            )

    return sign


def _axes(canvas: Canvas, origin: Point) -> None:
    canvas.arrow(origin, canvas.shifted(origin, 8, 0), THIN)
    canvas.arrow(origin, canvas.shifted(origin, 0, 8), THIN)
    canvas.label(origin, Text("$x$"), dx=9.5, dy=-0.8)
    canvas.label(origin, Text("$y$"), dy=9.5)


def _key(canvas: Canvas, figure: PlanFigure, start: Point) -> None:
    piers = figure.piers
    entries: list[tuple[object, Sign, Text]] = [
        (figure.mass_centre, _mass_centre, Text("centre of mass")),
        (figure.stiffness_centre, _stiffness_centre, Text("centre of stiffness")),
        (figure.ties, _tie, Text("tie column")),
        (figure.span, _span(figure.span or ""), Text("span of the floor")),
        (any(pier.concrete for pier in piers), _swatch(CONCRETE), Text("reinforced concrete")),
        (any(pier.secondary for pier in piers), _swatch(MASONRY, secondary=True), Text("secondary pier")),
        (any(pier.verdict is Verdict.FAIL for pier in piers), _swatch(_FAILING), Text("fails")),
        (figure.broken_rules, _broken_rule, Text("broken rule")),
    ]
    x = y = 0.0
    for sign, text in ((sign, text) for present, sign, text in entries if present):
        width = canvas.text_width(text, SIZE_MM) + 10
        if x + width > _ROOM_MM[0]:
            x, y = 0, y - 5
        sign(canvas, canvas.shifted(start, x + 2.5, y))
        canvas.label(start, text, "start", dx=x + 6, dy=y - 0.8, size=SIZE_MM)
        x += width
