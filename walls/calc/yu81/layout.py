"""What Yu81, articles 94 to 112, asks of a masonry building's layout."""

from __future__ import annotations

from collections.abc import Iterator

from walls.calc.building.bays import bays_of
from walls.calc.building.model import Model, whole_check
from walls.calc.building.plan import Extent, Level, PlacedWall
from walls.calc.building.rules import Place, Rules
from walls.calc.inputs import building_actions
from walls.calc.inputs.building_actions import Yu81Action
from walls.calc.inputs.building_walls import MasonryPlanWall
from walls.calc.inputs.wall import SYSTEMS
from walls.calc.plane import SAME_M
from walls.calc.pzz91.section import row_for_thickness
from walls.calc.sheet import Coefficient, Sheet, Text, needed
from walls.calc.sheet.units import m, percent
from walls.calc.tables.seismic import OPENING_RULES, STOREY_LIMITS, WALL_SPACINGS
from walls.calc.tables.store import no_row

LAYOUT = whole_check("yu81_layout", Text("Layout of a masonry building to Yu81"), "yu81", "Yu81, čl. 94–112")
THINNEST_M = 0.19
CHECKLIST = {
    "floors": (building_actions.FLOORS_TIED, 95),
    "gables": (building_actions.GABLES, 103),
    "chimneys": (building_actions.CHIMNEYS, 104),
    "stairs": (building_actions.STAIRS, 105),
    "cantilevers": (building_actions.CANTILEVERS, 106),
}

most_spacing, most_width = Coefficient("most_spacing", m), Coefficient("most_width", m)
pier_thirds, framed, most_storeys = (
    Coefficient("pier_thirds"),
    Coefficient("framed", percent),
    Coefficient("most_storeys"),
)


def article(number: int) -> str:
    return f"Yu81, čl. {number}"


def check_layout(model: Model, data: Yu81Action) -> None:
    if not any(_masonry(model)):
        return
    rules = Rules(model, LAYOUT)
    rules.hold(Text("Concrete and masonry walls are not mixed."), article(94), _mixed(model))
    rules.hold(Text("Bearing and tying walls are at least 19 cm thick."), article(94), _thin(model))
    rules.hold(Text("The floors are rigid in their plane."), article(95), _flexible(model))
    rules.sheet.attempt(_spacing, rules)
    rules.sheet.attempt(_openings, rules, data)
    rules.sheet.attempt(_storeys, rules, data)
    _checklist(rules.sheet, data)
    rules.conclude()


def _masonry(model: Model) -> Iterator[tuple[Level, PlacedWall]]:
    """The walls that bear or tie."""
    for level in model.levels:
        for wall in level.layout.walls:
            if isinstance(wall.spec, MasonryPlanWall) and (
                wall.spec.carries_floor or not wall.spec.secondary
            ):
                yield level, wall


def _at(text: Text, level: Level, wall: PlacedWall, along: float | None = None) -> Place:
    return Place(text, level, wall.line.middle if along is None else wall.line.at(along), (wall.spec.name,))


def _mixed(model: Model) -> Iterator[Place]:
    for level in model.levels:
        for wall in level.layout.walls:
            if not isinstance(wall.spec, MasonryPlanWall):
                yield _at(Text("Wall {wall} is of concrete.", wall=wall.spec.name), level, wall)


def _thin(model: Model) -> Iterator[Place]:
    for level, wall in _masonry(model):
        if (thickness := wall.spec.thickness_m) < THINNEST_M - SAME_M:
            yield _at(
                Text("Wall {wall} is {thickness} m thick.", wall=wall.spec.name, thickness=thickness),
                level,
                wall,
            )


def _flexible(model: Model) -> Iterator[Place]:
    for level in model.levels:
        if level.floor and level.floor.material == "timber":
            yield Place(Text("The floor is of timber."), level, Extent.of(level.outline).centre, ())


def _spacing(sheet: Sheet, rules: Rules) -> None:
    rows, places, read = rules.model.tables.rows(WALL_SPACINGS), [], set()
    if not rows:
        raise no_row(WALL_SPACINGS)
    for level, wall in _masonry(rules.model):
        if (row := row_for_thickness(rows, wall.spec.thickness_m)) is None:
            continue
        if row not in read:
            read.add(row)
            sheet.read(most_spacing, row)
        limit = row.number("most_spacing_m")
        for bay in bays_of(wall):
            if bay.length > limit + SAME_M:
                text = Text(
                    "Wall {wall} runs {length} m without a cross wall, and {limit} m is allowed.",
                    wall=wall.spec.name,
                    length=round(bay.length, 3),
                    limit=limit,
                )
                places.append(_at(text, level, wall, (bay.start + bay.end) / 2))
    rules.hold(Text("The cross walls are close enough for each wall's thickness."), article(96), places)


def _openings(sheet: Sheet, rules: Rules, data: Yu81Action) -> None:
    row = rules.model.tables.row(OPENING_RULES, intensity=needed(data.intensity, "yu81.intensity"))
    thirds, widest, increase = (sheet.read(symbol, row) for symbol in (pier_thirds, most_width, framed))
    narrow, wide = [], []
    for level, wall in _masonry(rules.model):
        name = wall.spec.name
        for first, second in zip(wall.openings, wall.openings[1:], strict=False):
            pier, least = second.offset_m - first.end_m, thirds / 3 * max(first.width_m, second.width_m)
            if SAME_M < pier < least - SAME_M:
                text = Text(
                    "A pier of wall {wall} is {width} m wide, and needs {limit} m.",
                    wall=name,
                    width=round(pier, 3),
                    limit=round(least, 3),
                )
                narrow.append(_at(text, level, wall, first.end_m + pier / 2))
        for start, end, is_framed in _gaps(wall):
            limit = widest * (1 + increase / 100 if is_framed else 1)
            if end - start > limit + SAME_M:
                text = Text(
                    "An opening in wall {wall} is {width} m wide, and {limit} m is allowed.",
                    wall=name,
                    width=round(end - start, 3),
                    limit=round(limit, 3),
                )
                wide.append(_at(text, level, wall, (start + end) / 2))
    rules.hold(
        Text("A pier between openings is at least {thirds}/3 of the wider one.", thirds=thirds),
        article(101),
        narrow,
    )
    rule = Text(
        "An opening is at most {width} m wide, or {increase} % more if it is framed.",
        width=widest,
        increase=increase,
    )
    rules.hold(rule, article(102), wide)


def _gaps(wall: PlacedWall) -> list[tuple[float, float, bool]]:
    """Openings that touch, like a window beside a door, are one."""
    gaps: list[tuple[float, float, bool]] = []
    for opening in wall.openings:
        if gaps and opening.offset_m - gaps[-1][1] <= SAME_M:
            gaps[-1] = gaps[-1][0], opening.end_m, gaps[-1][2] and opening.framed
        else:
            gaps.append((opening.offset_m, opening.end_m, opening.framed))
    return gaps


def _storeys(sheet: Sheet, rules: Rules, data: Yu81Action) -> None:
    model, intensity = rules.model, needed(data.intensity, "yu81.intensity")
    for system in sorted(model.systems - {"concrete"}):
        most = int(
            sheet.read(most_storeys, model.tables.row(STOREY_LIMITS, system=system, intensity=intensity))
        )
        text = Text("Storey {storey} is above the limit.", storey=most + 1)
        places = [
            Place(text, level, Extent.of(level.outline or [(0, 0)]).centre, ())
            for level in model.levels[most : most + 1]
        ]
        rule = (
            Text(
                "System “{system}”: the building is at most P + {upper} high.",
                system=SYSTEMS[system],
                upper=most - 1,
            )
            if most
            else Text("System “{system}” is not used at this intensity.", system=SYSTEMS[system])
        )
        rules.hold(rule, article(111), places)
    sheet.note(
        Text("The building is calculated for an earthquake, so the lower limits of article 112 do not apply.")
    )


def _checklist(sheet: Sheet, data: Yu81Action) -> None:
    answers = [(text, number, getattr(data.checklist, name)) for name, (text, number) in CHECKLIST.items()]
    for text, number, answer in answers:
        if answer is False:
            sheet.rule(text, article(number), holds=False)
    sheet.assume(
        Text(
            "The plan is simple and regular, and its walls are spread evenly in both directions (article 94)."
        )
    )
    sheet.assume(Text("A ring beam runs along every wall that is at least 19 cm thick (article 98)."))
    for text, number, answer in answers:
        if answer is not False:
            sheet.assume(Text("{text} (Yu81, Art. {number})", text=text, number=str(number)))
    if unanswered := [str(number) for _, number, answer in answers if answer is None]:
        sheet.warn(
            Text(
                "The checklist is not yet confirmed for these articles: {numbers}.",
                numbers=", ".join(unanswered),
            )
        )
