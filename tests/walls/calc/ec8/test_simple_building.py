from types import SimpleNamespace

import pytest

from tests.support.analyses import analysed, grids
from tests.support.buildings import CONFINED, EC8, box, box_walls, concrete_wall, door, floor, wall, weighed
from walls.calc.ec8.regularity import YES_NO
from walls.calc.ec8.simple_building import simple_building
from walls.calc.sheet import Sheet, Verdict
from walls.calc.tables import Tables
from walls.calc.tables.seismic import SIMPLE_RULES
from walls.calc.tables.shipped import shipped_rows

CONDITIONS = (
    "area", "class", "masonry", "details", "sides", "recesses", "two walls", "apart", "method", "carried",
    "steady", "cross walls",
)  # fmt: skip
INNER = wall("Z", (4, 0), (4, 6))


def levels(*weights, slab=None):
    return [level | {"floor": slab or floor()} for level in weighed(*weights)]


def assessed(*, inner=(INNER,), every=None, own=None, verdicts=None, a_gR_g=0.05, **fields):
    """The conditions that are not met, and the sheet's values. `verdicts` stand for the building's checks."""
    walls = [*box_walls(every=every, **own or {}), *(one | (every or {}) for one in inner)]
    usual = box(walls=walls, storeys=levels(500, 500), ec8=EC8 | {"a_gR_g": a_gR_g})
    analysis = analysed(usual | fields)
    checks = {
        name: SimpleNamespace(check=SimpleNamespace(id=name), verdict=verdict)
        for name, verdict in (verdicts or {"ec8_geometry": Verdict.OK, "ec8_method": Verdict.OK}).items()
    }
    result, sheet = SimpleNamespace(checks=list(checks.values()), piers=[], check=checks.get), Sheet()
    simple = simple_building(sheet, analysis.model, analysis.action("ec8"), analysis.takedown, result)
    unmet = [
        name for name, (_, met) in zip(CONDITIONS, grids(sheet)[-1], strict=False) if met == YES_NO[False]
    ]
    assert simple is not bool(unmet)
    return unmet, sheet.values


def notched(depth):
    """Two recesses, each 2 m wide."""
    north = [[7, 6], [7, 6 - depth], [5, 6 - depth], [5, 6], [3, 6], [3, 6 - depth], [1, 6 - depth], [1, 6]]
    return floor([[0, 0], [8, 0], [8, 6], *north, [0, 6]])


def doors(offset, *names):
    return {name: {"openings": [door(offset)]} for name in names}


OK, FAIL = Verdict.OK, Verdict.FAIL


@pytest.mark.parametrize(
    ("fields", "unmet"),
    [
        ({}, []),
        ({"inner": [concrete_wall("Z", (4, 0), (4, 6))]}, ["masonry"]),
        ({"verdicts": {"ec8_geometry": OK, "ec8_method": OK, "tie_layout": FAIL}}, ["details"]),
        ({"verdicts": {"ec8_materials": OK, "ec8_method": OK, "ec6_shear": FAIL}}, ["details"]),
        ({"verdicts": {"ec8_geometry": OK, "ec8_method": FAIL, "ec6_shear": FAIL}}, ["method"]),
        ({"verdicts": {"ec8_geometry": OK}}, ["method"]),
        ({"plan_size_m": [24, 6]}, []),
        ({"plan_size_m": [24.1, 6]}, ["sides"]),
        ({"storeys": levels(500, 500, slab=notched(1.55))}, []),
        ({"storeys": levels(500) + levels(500, slab=notched(1.6))}, ["recesses"]),  # 6.4 of 41.6 m²
        ({"own": {"X2": {"to_m": [2.5, 6]}}}, []),
        ({"own": {"X2": {"to_m": [2.3, 6]}}}, ["two walls"]),
        ({"plan_size_m": [10.6, 8.1]}, []),
        ({"plan_size_m": [10.7, 7.9]}, []),
        ({"plan_size_m": [10.7, 8.1]}, ["apart"]),
        ({"storeys": levels(500, 401, 480)}, []),
        ({"storeys": levels(500, 500, 399)}, ["steady"]),
        ({"storeys": levels(500, 601)}, ["steady"]),
        ({"inner": [INNER | {"storeys": [0]}], "every": CONFINED}, ["steady"]),
        ({"inner": [wall("Z", (1, 0), (1, 6))]}, []),
        ({"inner": [wall("Z", (0.9, 0), (0.9, 6))]}, ["cross walls"]),
        ({"inner": [], "own": {"X1": CONFINED, "X2": CONFINED}}, []),
        ({"inner": [INNER, wall("S", (0, 3), (8, 3), secondary=True)]}, ["carried"]),
        ({"inner": [INNER, wall("S", (0, 3), (4, 3), secondary=True)]}, []),
        ({"storeys": weighed(500, 500)}, ["carried"]),
    ],
)
def test_each_condition(fields, unmet):
    assert assessed(**fields)[0] == unmet


@pytest.mark.parametrize(
    ("fields", "k"),
    [
        ({}, 2),
        ({"own": doors(3, "X1", "X2")}, 1 + (32 / 7 - 2) / 4),
        # Five of seven piers, and then five of eight, are longer than 2 m.
        ({"own": doors(2, "X1", "X2")}, 1 + (32 / 7 - 2) / 4),
        ({"own": doors(2, "X1", "X2", "Y1")}, 1),
        ({"own": doors(2.1, "X1", "X2", "Y1")}, 1 + (31 / 8 - 2) / 4),
    ],
)
def test_long_walls_raise_the_acceleration_that_is_allowed(fields, k):
    values = assessed(**fields)[1]
    assert (values["k"], values["reduced_g"]) == pytest.approx((k, 0.05 / k))


@pytest.mark.parametrize(
    ("count", "fields", "least"),
    [
        (1, {"a_gR_g": 0.3}, 3.5),
        (1, {"a_gR_g": 0.31}, None),
        (1, {"a_gR_g": 0.2, "every": CONFINED}, 2.5),
        (2, {"a_gR_g": 0.14}, 2),
        (2, {"a_gR_g": 0.15}, 2.5),
        (2, {"a_gR_g": 0.3, "own": {"X1": CONFINED}}, 5),
        (3, {"a_gR_g": 0.3, "every": CONFINED}, 4),
    ],
)
def test_the_least_area_is_that_of_the_strictest_system(count, fields, least):
    assert assessed(storeys=levels(*[500] * count), **fields)[1].get("p_A_min_percent") == least


@pytest.mark.parametrize("floors", [levels, weighed])
@pytest.mark.parametrize(("thickness", "met"), [(0.15, True), (0.149, False)])
def test_the_walls_of_each_direction_must_reach_the_least_area(floors, thickness, met):
    # 5 % of 48 m² is 16 m of wall 0.15 m thick. Neither a secondary wall nor one at an angle counts.
    others = [INNER, wall("S", (0, 1), (4, 1), secondary=True), wall("D", (0, 2), (4, 3))]
    own = {name: {"thickness_m": thickness} for name in ("X1", "X2")}
    assert ("area" not in assessed(inner=others, own=own, a_gR_g=0.25, storeys=floors(500, 500))[0]) is met


def test_long_walls_far_apart_are_needed_on_every_storey():
    short = {"X2": {"storeys": [0]}}
    upper = wall("up", (0, 6), (2, 6), storeys=[1])
    assert "two walls" in assessed(own=short, inner=[INNER, upper])[0]
    near = [INNER | {"from_m": [1, 0], "to_m": [1, 6]}, wall("M", (0, 4), (8, 4))]
    assert "apart" in assessed(own=short | {"Y2": {"storeys": [0]}}, inner=near)[0]


def test_the_distance_between_the_long_walls_does_not_depend_on_the_origin():
    moved = [
        one | {end: [one[end][0] + 5, one[end][1] + 5] for end in ("from_m", "to_m")} for one in box_walls()
    ]
    assert "apart" in assessed(walls=moved, storeys=weighed(500), plan_size_m=[10.7, 8.1])[0]


def test_a_few_very_short_walls_do_not_lower_the_acceleration_that_is_allowed():
    # Seven walls of 2.1 m and three of 0.3 m: their mean is under 2 m.
    walls = [wall(f"W{y}", (0, y / 2), (2.1 if y < 6 else 0.3, y / 2)) for y in range(9)]
    assert assessed(walls=[*walls, wall("Y", (8, 0), (8, 2.1))])[1]["k"] == 1


@pytest.mark.parametrize(("long", "short", "counts"), [(7, 3, True), (9, 4, False)])
def test_seven_tenths_of_the_ground_storeys_walls_must_be_long(long, short, counts):
    lengths = [6] * (long - 1) + [1] * short
    walls = [wall(f"W{y}", (0, y * 0.4), (length, y * 0.4)) for y, length in enumerate(lengths)]
    above = [wall(f"U{x}", (x, 5.2), (x, 6), storeys=[1]) for x in range(3)]
    assert (assessed(walls=[*walls, wall("Y", (8, 0), (8, 6)), *above])[1]["k"] > 1) is counts


@pytest.mark.parametrize(
    ("fields", "unmet"),
    [
        ({"storeys": levels(500, 600)}, []),
        ({"plan_size_m": [10, 6], "own": {"X2": {"to_m": [3, 6]}}}, ["two walls"]),
        ({"plan_size_m": [10.7, 8]}, ["apart"]),
    ],
)
def test_a_condition_exactly_at_its_limit(fields, unmet):
    assert assessed(**fields)[0] == unmet


def test_shear_walls_that_carry_four_fifths_are_enough():

    assert "carried" not in assessed(inner=[INNER, wall("S", (0, 3), (6, 3), secondary=True)])[0]


def test_a_building_is_not_simple_while_its_table_is_empty():
    analysis = analysed(
        box(), tables=Tables(lambda table: () if table is SIMPLE_RULES else shipped_rows(table))
    )
    assert not simple_building(Sheet(), analysis.model, analysis.action("ec8"), analysis.takedown, None)
