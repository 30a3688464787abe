import pytest

from tests.support.analyses import ground, modelled
from tests.support.buildings import box, door, rectangle, storeys, wall, weighed, window
from walls.calc.building.bays import bays_of
from walls.calc.building.plan import Extent

A = wall("A", (0, 0), (8, 0))


@pytest.mark.parametrize(
    ("start", "end", "meeting"),
    [
        # A wall may stop at the other's face, and 2 cm short of it.
        ((3, 0.144), (3, 4), (3, 0, 1)),
        ((3, 0.146), (3, 4), None),
        ((3, -4.144), (3, -0.144), (3, 4, 1)),
        ((3, -4), (3, -0.146), None),
        ((8.119, -1), (8.119, 4), (8, 1, 1)),
        ((8.121, -1), (8.121, 4), None),
        ((-0.119, 4), (-0.119, -1), (0, 4, 1)),
        ((-0.121, 4), (-0.121, -1), None),
        # At an angle the face lies t / (2 sin φ) away, and no more than t.
        ((3.176, 0.132), (7, 3), (3, 0, 0.6)),
        ((3.188, 0.141), (7, 3), None),
        ((3.2496, 0.0728), (12.6, 2.8), (3, 0, 0.28)),
        ((3.2688, 0.0784), (12.6, 2.8), None),
        # End to end.
        ((8.02, 0), (12, 0), (8, 0, 0)),
        ((8.021, 0), (12, 0), None),
        ((-4, -0.22), (0, -0.22), (0, 4, 0)),
        ((-4, -0.23), (0, -0.23), None),
    ],
)
def test_where_walls_meet(start, end, meeting):
    first, second = ground(A, wall("B", start, end, thickness_m=0.2)).layout.walls
    expected = [pytest.approx(meeting)] if meeting else []
    assert [(item.along, item.other_along, item.sine) for item in first.meetings] == expected
    assert [(item.other_along, item.along, item.sine) for item in second.meetings] == expected


def test_openings_cut_a_wall_into_piers_that_reach_to_their_middles():
    (placed,) = ground(A | {"openings": [window(5, 2), door(1)], "secondary_piers": [3]}).layout.walls
    assert [
        (pier.label, pier.start, pier.end, pier.reach, pier.area, pier.secondary) for pier in placed.piers
    ] == [
        ("A.1", 0, 1, (0, 1.5), 0.25, False),
        ("A.2", 2, 5, (1.5, 6), 0.75, False),
        ("A.3", 7, 8, (6, 8), 0.25, True),
    ]
    assert [[item.offset_m for item in pier.openings_beside] for pier in placed.piers] == [[1], [1, 5], [5]]
    found = [placed.pier_at(along) for along in (1.02, 1.021, 1.979, 1.98)]
    assert found == [placed.piers[0], None, None, placed.piers[1]]


def test_a_pier_at_an_angle_counts_by_the_square_of_its_cosine():
    (pier,) = ground(wall("A", (0, 0), (3, 4))).piers
    assert (pier.share_along("x"), pier.share_along("y")) == pytest.approx((0.36, 0.64))


def test_the_plans_size_is_that_given_or_the_floors_or_the_walls():
    assert modelled(box(plan_size_m=[20, 10])).size == (20, 10)
    assert modelled(box(storeys=storeys(outline=rectangle(9, 7, -1, -2)))).size == (10, 9)
    assert modelled(box(storeys=weighed(100))).size == (8, 6)
    assert Extent.of([(1, 9), (5, 3)]).centre == (3, 6)


PIECES = [wall("A", (0, 0), (4, 0)), wall("B", (4, 0), (7, 0)), wall("C", (10, 0), (7, 0))]


def cross(x, **fields):
    return wall(f"Y{x}", (x, 0), (x, 3), **fields)


@pytest.mark.parametrize(
    ("others", "lengths"),
    [
        ([], [[10], [10], [10]]),
        ([cross(1)], [[1, 9], [9], [9]]),
        ([cross(1), cross(9), cross(9.5)], [[1, 8], [8], [0.5, 0.5, 8]]),
        ([cross(0), cross(5)], [[5], [5, 5], [5]]),
        ([cross(5, secondary=True)], [[10], [10], [10]]),
        ([wall("Y", (1, 0), (4, 3))], [[1, 9], [9], [9]]),
    ],
)
def test_a_bay_runs_through_the_pieces_of_a_wall_to_a_cross_wall_or_a_free_end(others, lengths):
    walls = ground(*PIECES, *others).layout.walls[:3]
    assert [[bay.length for bay in bays_of(one)] for one in walls] == [pytest.approx(one) for one in lengths]


def test_a_cross_wall_with_a_door_at_the_junction_brings_no_pier():
    placed = ground(A, cross(2), cross(5, openings=[door(0)])).layout.walls[0]
    assert [[pier.label for pier in bay.cross_piers] for bay in bays_of(placed)] == [["Y2"], ["Y2"], []]


@pytest.mark.parametrize(
    ("walls", "lengths"),
    [
        # A wall that stands across does not continue this one, even if it ends no bay.
        ([A, cross(8, secondary=True)], [8]),
        ([A, cross(8, secondary=True), wall("B", (8, 0), (13, 0))], [13]),
        ([A, wall("B", (8, 0), (13, 0)), cross(7.9, secondary=True)], [13]),
        # Each end is continued by its own neighbour.
        ([wall("A", (0, 0), (1, 0)), wall("B", (-3, 0), (0, 0)), wall("C", (1, 0), (6, 0))], [9]),
        ([wall("A", (0, 0), (1, 0)), wall("C", (1, 0), (6, 0))], [6]),
        # A wall at a flat angle goes on from where it is met to its farther end.
        ([A, wall("B", (4, -3), (14, 4.5))], [15.5]),
        ([wall("A", (0, 0), (8, 0)), wall("B", (3, 0), (7, 3))], [13]),
    ],
)
def test_what_continues_a_bay(walls, lengths):
    assert [bay.length for bay in bays_of(ground(*walls).layout.walls[0])] == pytest.approx(lengths)


def test_a_chain_of_walls_is_followed_for_twenty_metres():
    chain = [wall(f"W{x}", (x, 0), (x + 1, 0)) for x in range(30)]
    assert [bay.length for bay in bays_of(ground(*chain).layout.walls[0])] == [21]


def test_walls_that_touch_only_at_a_corner_of_their_ends_do_not_meet():
    assert ground(A, wall("B", (8, 0.25), (12, 0.25))).layout.walls[0].meetings == []


@pytest.mark.parametrize(("apart", "meet"), [(0.285, True), (0.295, False)])
def test_walls_at_a_flat_angle_meet_across_no_more_than_their_thickness_and_2_cm_each(apart, meet):
    # Both stop short of (0, 0), where their lines cross at 2 · arctan(0.28 / 0.96).
    x, y = apart / 2, apart / 2 * 0.28 / 0.96
    walls = ground(wall("A", (-x, y), (-4.8, 1.4)), wall("B", (x, y), (4.8, 1.4))).layout.walls
    assert bool(walls[0].meetings) is meet
