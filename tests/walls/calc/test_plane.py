from math import cos, radians, sin

import pytest

from walls.calc.neighbours import near
from walls.calc.plane import Line

# 5 m long, 3 to the east and 4 to the north.
LINE = Line.between((1, 2), (4, 6))


def beside(start, end, across=0):
    return Line.between(LINE.at(start, across), LINE.at(end, across))


def test_a_point_along_and_across():
    assert (*LINE.end, *LINE.middle, *LINE.at(2, 1)) == pytest.approx((4, 6, 2.5, 4, 1.4, 4.2))
    assert (LINE.along((1.4, 4.2)), LINE.across((1.4, 4.2))) == pytest.approx((2, 1))
    assert LINE.part(1, 3) == pytest.approx((1.6, 2.8, 0.6, 0.8, 2))


@pytest.mark.parametrize(("along", "across", "distance"), [(-3, 4, 5), (8, -4, 5), (0.5, -2, 2)])
def test_the_distance_is_to_the_segment(along, across, distance):
    assert LINE.distance(LINE.at(along, across)) == pytest.approx(distance)


@pytest.mark.parametrize(
    ("start", "end", "overlap", "sense"), [(-1, 2, 2, 1), (7, 4, 1, -1), (0.5, 3, 2.5, 1), (6, 9, -1, 1)]
)
def test_parallel_lines(start, end, overlap, sense):
    other = beside(start, end, -0.3)
    assert (LINE.overlap(other), LINE.sense(other), LINE.offset(other)) == pytest.approx(
        (overlap, sense, -0.3)
    )


@pytest.mark.parametrize(("start", "end", "middle"), [(-4, 2, 1), (3, 9, 4)])
def test_the_offset_is_taken_half_way_along_the_overlap(start, end, middle):
    slanting = Line.between(LINE.at(start, start / 100), LINE.at(end, end / 100))
    assert LINE.offset(slanting) == pytest.approx(middle / 100, rel=1e-3)


@pytest.mark.parametrize(("degrees", "parallel"), [(2, True), (-2, True), (2.1, False), (-2.1, False)])
def test_lines_within_two_degrees_are_parallel(degrees, parallel):
    turned = Line.between(LINE.start, LINE.at(cos(radians(degrees)), sin(radians(degrees))))
    assert LINE.is_parallel(turned) is parallel


def test_where_another_line_crosses():
    assert LINE.crossing(Line.between(LINE.at(1, -1), LINE.at(5, 1))) == pytest.approx(3)


def test_neighbours_are_found_among_many_lines():
    row = [Line.between((x, 0), (x, 1)) for x in range(300)]
    asked = [Line.between((x + 0.1, 0), (x + 0.1, 1)) for x in range(300)]
    assert sorted(near(asked, row, 0.2)) == [(x, x) for x in range(300)]
    assert list(near([], row, 1)) == list(near(row, [], 1)) == []


def test_no_lines_have_no_neighbours():
    line = Line.between((0, 0), (1, 0))
    assert [*near([], [line], 1), *near([line], [], 1)] == []


def test_a_line_a_little_off_the_opposite_way_runs_against_it():
    assert Line.between((0, 0), (1, 0)).sense(Line.between((5, 0), (0, 0.1))) == -1
