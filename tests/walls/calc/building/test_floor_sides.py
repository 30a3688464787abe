import pytest

from tests.support.analyses import modelled
from tests.support.buildings import box, box_walls, rectangle, storeys, wall


def shortfalls(walls, **floor_fields):
    model = modelled(box(walls=walls, storeys=storeys(1, **floor_fields)))
    return [share.shortfalls for share in model.tributary(model.levels[0]).shares]


def across(x, first=0):
    return wall(f"Z{x}", (x, first), (x, 6))


@pytest.mark.parametrize("span", ["x", "two_way"])
def test_an_even_floor_falls_short_nowhere(span):
    assert set(shortfalls([*box_walls(), across(4)], span=span)) == {(0, 0)}


@pytest.mark.parametrize(
    ("west", "east", "lengths"),
    [
        # The three walls carry 1 m to either side, and their faces are 0.125 m from their lines.
        (1.1, 1.3, [(2, 0), (0, 0), (0, 0)]),
        (2.7, 2.9, [(0, 2), (0, 0), (0, 0)]),
        (3.1, 3.3, [(0, 0), (2, 0), (0, 0)]),
        (3.8, 3.95, [(0, 0), (2, 0), (0, 0)]),
        (4.05, 4.2, [(0, 0), (0, 2), (0, 0)]),
        (3.88, 4.12, [(0, 0), (0, 0), (0, 0)]),
        (6.7, 6.9, [(0, 0), (0, 0), (0, 2)]),
        (2.99, 3.01, [(0, 0), (0, 0), (0, 0)]),
    ],
)
def test_a_hole_counts_between_a_walls_face_and_the_middle_of_its_span(west, east, lengths):
    walls = [across(2), across(4), across(6), *box_walls()]
    assert shortfalls(walls, span="x", holes_m=[rectangle(east, 3, west, 1)])[:3] == lengths


def test_holes_side_by_side_count_once():
    holes = [rectangle(3.7, 3, 3.3, 1), rectangle(3, 4, 2.5, 2), rectangle(3, 5.5, 2.5, 5)]
    assert shortfalls([across(4), *box_walls()], span="x", holes_m=holes)[0] == (3.5, 0)


@pytest.mark.parametrize(("cos", "sin"), [(1, 0), (0.6, 0.8), (0.8, -0.6)])
def test_smaller_rooms_are_weighed_against_the_other_side_at_any_angle(cos, sin):
    # On the right one room of 6 by 6 m: a triangle, as full as a third. On the left rooms of 4 by 4 m and
    # 2 by 4 m: triangles 2 and 1 m deep, so (4 · 2² + 2 · 1²) / 3 / (6 · 2²) is a quarter.
    def turned(point):
        return [cos * point[0] - sin * point[1], sin * point[0] + cos * point[1]]

    walls = [across(4), *box_walls(10), wall("N", (0, 4), (4, 4))]
    walls = [one | {end: turned(one[end]) for end in ("from_m", "to_m")} for one in walls]
    left, right = shortfalls(walls, outline=list(map(turned, rectangle(10, 6))))[0]
    assert (left, right) == (pytest.approx(6 * (1 - 3 / 4), rel=0.01), 0)
