import pytest

from tests.support.analyses import ground, modelled, pier_in
from tests.support.buildings import box, box_walls, door, rectangle, storeys, wall, window
from walls.calc.building.restraint import Panel, fully_bearing, outer_piers, panels_of, weakest_panel

INNER = wall("Z", (3, 0), (3, 6))
WHOLE, DIVIDED = [(0, 8, 4)], [(0, 3, 4), (3, 8, 4)]


@pytest.mark.parametrize(
    ("inner", "openings", "panels"),
    [
        # A stiffening wall is h/5 long and 0.3 t thick, and stands across the wall.
        (INNER | {"to_m": [3, 0.6]}, [], DIVIDED),
        (INNER | {"to_m": [3, 0.59]}, [], WHOLE),
        (INNER | {"thickness_m": 0.075}, [], DIVIDED),
        (INNER | {"thickness_m": 0.074}, [], WHOLE),
        (INNER | {"to_m": [6, 3]}, [], DIVIDED),
        (INNER | {"to_m": [6, 2.8]}, [], WHOLE),
        (INNER | {"openings": [door(0)]}, [], WHOLE),
        (INNER, [window(2.8, 0.4, 0.4)], WHOLE),
        # An opening over h/4 high, or over a tenth of its bay, makes free edges.
        (INNER, [window(1, 0.5, 0.75)], DIVIDED),
        (INNER, [window(1, 0.5, 0.76)], [(0, 1, 3), (1.5, 3, 3), (3, 8, 4)]),
        (INNER, [window(1, 1.2, 0.75)], DIVIDED),
        (INNER, [window(1, 1.25, 0.75)], [(0, 1, 3), (2.25, 3, 3), (3, 8, 4)]),
        (INNER, [window(4, 2, 0.75)], DIVIDED),
        (INNER, [window(4, 2.05, 0.75)], [(0, 3, 4), (3, 4, 3), (6.05, 8, 3)]),
        (INNER, [door(4), door(5.5)], [(0, 3, 4), (3, 4, 3), (5, 5.5, 2), (6.5, 8, 3)]),
        # What lies within the stiffening wall's own thickness is no panel.
        (INNER, [door(3.14)], [(0, 3, 4), (4.14, 8, 3)]),
        (INNER, [door(3.15)], [(0, 3, 4), (3, 3.15, 3), (4.15, 8, 3)]),
        (INNER, [door(1.99)], [(0, 1.99, 3), (3, 8, 4)]),
        (INNER, [door(2.99)], [(0, 3, 4), (3.99, 8, 3)]),
        (INNER, [door(2.01)], [(0, 2.01, 3), (3, 8, 4)]),
    ],
)
def test_the_panels_of_a_wall(inner, openings, panels):
    placed = ground(*box_walls(X1={"openings": openings}), inner).layout.walls[0]
    found = [(panel.start, panel.end, panel.edges) for panel in panels_of(placed, 3)]
    assert found == [pytest.approx(panel) for panel in panels]


@pytest.mark.parametrize(
    ("weaker", "stronger"),
    [
        # As (length, edges). Three edges hold like four at thrice the length, up to 15 t and 30 t.
        ((1, 3), (2.9, 4)),
        ((3.1, 4), (1, 3)),
        ((1, 3), (3, 4)),
        ((3.7, 3), (7.4, 4)),
        ((7.5, 4), (3.7, 3)),
        ((3.75, 3), (7.5, 4)),
        ((0.5, 2), (3.75, 3)),
    ],
)
def test_a_pier_takes_the_weakest_panel_that_it_lies_in(weaker, stronger):
    (pier,) = ground(wall("A", (0, 0), (20, 0))).piers
    panels = [Panel(2, 2 + length, (pier,) * (edges - 2)) for length, edges in (stronger, weaker)]
    elsewhere = Panel(19.99, 30, ())
    assert weakest_panel(pier, [*panels, elsewhere]) == weakest_panel(pier, panels[::-1]) == panels[1]
    assert weakest_panel(pier, [elsewhere]) == Panel(0, 20, ())


@pytest.mark.parametrize(
    ("outline", "bearing"),
    [
        (rectangle(8.042, 6.041, -0.041, -0.042), [True, False, False, True]),
        (rectangle(8.041, 6.042, -0.042, -0.041), [False, True, True, False]),
        (rectangle(9, 7, 1.3, -1), [False, False, False, True]),
        (rectangle(6.7, 7, -1, -1), [False, False, True, False]),
        (rectangle(6.9, 7, 1.1, -1), [True, True, False, False]),
    ],
)
def test_a_floor_restrains_a_wall_when_it_covers_two_thirds_of_it(outline, bearing):
    model = modelled(box(storeys=storeys(1, outline=outline)))
    assert fully_bearing(model.levels[0], model.tributary(model.levels[0])) == bearing


@pytest.mark.parametrize(
    ("x", "length", "east", "outer"),
    [(15, 20, 20, False), (15.1, 20, 20, True), (4, 19.1, 20, True), (4, 8, 4.43, False), (4, 8, 4.42, True)],
)
def test_a_wall_is_inner_when_it_has_a_room_and_a_floor_on_both_sides(x, length, east, outer):
    for ends in (((x, 0), (x, 6)), ((x, 6), (x, 0))):
        level = ground(*box_walls(length), wall("Z", *ends), outline=rectangle(east, 6))
        assert outer_piers(level)[pier_in(level, "Z").index] is outer


def test_a_wall_behind_a_balcony_is_outer_whichever_way_it_runs():
    level = ground(*box_walls(), wall("Z", (1, 1), (5, 5)), outline=rectangle(10, 8, -2, -2))
    assert outer_piers(level) == [True, True, True, True, False]


def test_what_lies_within_the_thicker_of_two_stiffening_walls_is_no_panel():
    pair = [
        wall("thick", (3, 0), (3, 6), thickness_m=0.6),
        wall("thin", (3.3, 0), (3.3, -3), thickness_m=0.1),
    ]
    placed = ground(*box_walls(), *pair).layout.walls[0]
    assert [panel[:2] for panel in panels_of(placed, 3)] == [pytest.approx(one) for one in [(0, 3), (3.3, 8)]]


@pytest.mark.parametrize(("width", "edges"), [(1.2, [3, 4]), (1.25, [2, 3, 4])])
def test_an_opening_is_set_against_the_bay_from_the_walls_free_start(width, edges):
    walls = box_walls(X1={"openings": [window(1, width, 0.75)]})
    placed = ground(walls[0], walls[3], INNER).layout.walls[0]
    assert [panel.edges for panel in panels_of(placed, 3)] == edges


def test_an_opening_that_starts_at_a_stiffening_wall_lies_in_the_bay_beyond():
    placed = ground(*box_walls(X1={"openings": [window(3, 2, 0.75)]}), INNER).layout.walls[0]
    assert [panel[:2] for panel in panels_of(placed, 3)] == [(0, 3), (3, 8)]


def test_a_floor_that_covers_exactly_two_thirds_restrains():
    model = modelled(
        box(
            walls=box_walls(every={"thickness_m": 0.3}),
            storeys=storeys(1, outline=rectangle(8.05, 6.05, -0.05, -0.05)),
        )
    )
    assert all(fully_bearing(model.levels[0], model.tributary(model.levels[0])))


def test_a_wall_looks_out_from_its_middle():
    screens = [wall(f"S{y}", (2.9, y), (3.1, y)) for y in (1, 5)]
    level = ground(wall("Z", (0, 3), (6, 3)), *screens)
    assert outer_piers(level)[0] is False
