import pytest
import shapely

from tests.support.analyses import modelled
from tests.support.buildings import box, box_walls, door, rectangle, storeys, wall
from walls.calc.building import tributary


def shared(walls, **floor_fields):
    model = modelled(box(walls=walls, storeys=storeys(1, **floor_fields)))
    return model.tributary(model.levels[0])


def sides(share):
    return [(round(side.depth, 6), side.cantilever) for side in (share.left, share.right)]


@pytest.mark.parametrize("span", ["two_way", "y"])
def test_the_depth_of_floor_on_each_side_and_whether_it_is_an_overhang(span):
    walls = [wall("A", (1, 2), (9, 2)), wall("B", (9, 6), (1, 6)), wall("C", (1, 8), (9, 8))]
    found = shared(walls, outline=rectangle(9, 8.5, 1, -1), span=span)
    assert [sides(share) for share in found.shares] == [
        [(2, False), (3, True)],
        [(2, False), (1, False)],
        [(0.5, True), (1, False)],
    ]
    assert [share.area for share in found.shares] == pytest.approx([40, 24, 12])
    assert [share.inner_area for share in found.shares] == pytest.approx([0, 24 * (span == "y"), 0])


def test_a_wall_at_an_angle_has_its_depths_square_to_it():
    walls = [wall("A", (0, 0), (8, 6)), wall("B", (-3, 4), (5, 10))]
    found = shared(walls, outline=[[0.6, -0.8], [8.6, 5.2], [5, 10], [-3, 4]])
    assert sides(found.shares[0]) == [(2.5, False), (1, True)]


def test_a_one_way_floor_is_halved_between_walls_that_are_not_parallel():
    walls = [wall("A", (0, 0), (0, 6)), wall("B", (2, 0), (5, 6)), wall("C", (8, 6), (8, 0))]
    assert [share.area for share in shared(walls, span="x").shares] == pytest.approx([10.5, 24, 13.5])


def test_a_short_wall_takes_a_one_way_floor_only_over_its_own_length():
    found = shared([*box_walls(), wall("Z", (2, 1), (2, 3))], span="x")
    assert [share.area for share in found.shares] == pytest.approx([0, 0, 18, 22, 8])
    assert found.shares[4].inner_area == pytest.approx(8)


def test_a_wall_beside_a_stairwell_is_no_inner_support():
    found = shared([*box_walls(), wall("Z", (2, 0), (2, 6))], span="x", holes_m=[rectangle(2, 6, 0.5, 0)])
    assert (found.shares[4].area, found.shares[4].inner_area) == (pytest.approx(18), 0)


@pytest.mark.parametrize(("edge", "unsupported"), [(0.3, 0), (0.31, 1)])
@pytest.mark.parametrize("span", ["x", "y"])
def test_a_one_way_floor_bridges_30_cm_beyond_its_walls_and_loses_no_load(span, edge, unsupported):
    outline = rectangle(8, 6 + edge) if span == "x" else rectangle(8, 6, -edge)
    found = shared(box_walls(), span=span, outline=outline)
    assert len(found.unsupported) == unsupported
    assert sum(share.area for share in found.shares) == pytest.approx(found.shape.area)


@pytest.mark.parametrize(("gap", "unreached"), [(0.144, []), (0.146, [3])])
@pytest.mark.parametrize("holes", [[], [rectangle(3, 3, 2, 2)]])
def test_a_floor_reaches_a_wall_when_it_comes_within_2_cm_of_its_face(gap, unreached, holes):
    assert shared(box_walls(), outline=rectangle(8 - gap, 6), holes_m=holes).unreached == unreached


def test_a_wall_inside_a_hole_is_held_but_carries_nothing():
    found = shared([*box_walls(), wall("Z", (3, 3), (5, 3))], holes_m=[rectangle(6, 4, 2, 2)])
    assert (found.unreached, found.shares[4].area) == ([], 0)


def test_a_part_of_the_floor_that_a_hole_cuts_off_from_every_wall_is_unsupported():
    ((x, _),) = shared([wall("A", (0, 0), (0, 6))], holes_m=[rectangle(5, 6, 4, 0)]).unsupported
    assert 5 < x < 8


def test_a_one_way_floor_changes_hands_where_two_walls_cross():
    # The side walls are 1 m from the ends of an X, and 4 m from its middle.
    walls = [
        wall("L", (0, 0), (0, 6)),
        wall("R", (8, 0), (8, 6)),
        wall("U", (1, 0), (7, 6)),
        wall("D", (7, 0), (1, 6)),
    ]
    assert [share.area for share in shared(walls, span="x").shares] == pytest.approx([7.5, 7.5, 16.5, 16.5])


@pytest.mark.parametrize(("x", "areas"), [(2, [10, 22, 12, 4]), (6, [12, 22, 10, 4])])
def test_a_wall_keeps_its_floor_while_a_neighbour_on_either_side_ends(x, areas):
    walls = [
        wall("L", (0, 0), (0, 6)),
        wall("M", (4, 0), (4, 6)),
        wall("R", (8, 0), (8, 6)),
        wall("S", (x, 2), (x, 4)),
    ]
    assert [share.area for share in shared(walls, span="x").shares] == pytest.approx(areas)


def test_a_strip_that_no_wall_spans_gives_no_wall_a_span():
    found = shared(box_walls(), span="x", outline=rectangle(8, 6.2))
    assert (found.shares[1].area > 0, sides(found.shares[1])) == (True, [(0, False), (0, False)])


@pytest.mark.parametrize(("length", "points"), [(1, [0.25, 0.5, 0.75]), (0.51, [0.17, 0.34]), (0.2, [0.1])])
def test_the_points_that_split_a_two_way_floor_lie_at_most_25_cm_apart(length, points):
    (pier,) = modelled(box(walls=[wall("A", (0, 0), (length, 0))])).levels[0].piers
    found = [(x, square) for (x, _), square in tributary._sites(pier, tributary.SPACING_M)]
    ends = [(0.001, False), (length - 0.001, False)]
    assert found == [pytest.approx(one) for one in [*ends, *((x, True) for x in points)]]


@pytest.mark.parametrize(("length", "cells"), [(2, 2 + 7), (20, 2 + 9)])
def test_very_long_walls_get_fewer_points(length, cells, monkeypatch):
    monkeypatch.setattr(tributary, "MOST_POINTS", 10)
    level = modelled(box(walls=[wall("A", (0, 0), (length, 0))])).levels[0]
    assert len(tributary._nearest_cells(tributary.floor_shape(level.floor), level.piers)[0]) == cells


@pytest.mark.parametrize("fault", ["overlap", "gap", "missing cell", "error"])
def test_cells_that_do_not_tile_the_floor_are_tried_again_with_shaken_points(fault, monkeypatch):
    voronoi, asked = shapely.voronoi_polygons, []

    def stumbling(sites, **options):
        asked.append(shapely.get_coordinates(sites))
        cells = list(shapely.get_parts(voronoi(sites, **options)))
        if len(asked) == 1 and fault == "error":
            raise shapely.errors.GEOSException
        if len(asked) == 1 and fault == "missing cell":
            cells = [shapely.union_all(cells).envelope]
        elif len(asked) == 1:
            cells[5] = cells[5].buffer(0.1 if fault == "overlap" else -0.1)
        return shapely.GeometryCollection(cells)

    monkeypatch.setattr(shapely, "voronoi_polygons", stumbling)
    assert [share.area for share in shared(box_walls()).shares] == pytest.approx([15, 15, 9, 9], rel=2e-3)
    shaken = asked[1] - asked[0]
    assert -1.001e-8 < shaken.min() < -0.9e-8 < 0.9e-8 < shaken.max() < 1.001e-8


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("stretch", [(0, 2), (2, 4), (4, 6)])
@pytest.mark.parametrize("third", [False, True])
def test_a_wall_gives_up_half_a_span_exactly_where_it_has_a_neighbour(side, stretch, third):
    walls = [wall("A", (0, 0), (0, 6)), wall("B", *((4 * side, y) for y in stretch))]
    walls += [wall("C", (-4 * side, 0), (-4 * side, 6))] * third
    found = shared(walls, outline=rectangle(4, 6, -4, 0), span="x")
    assert [share.area for share in found.shares] == pytest.approx([32, 4, 12] if third else [44, 4])


def test_a_side_that_spans_as_far_as_it_overhangs_counts_as_a_span():
    walls = [wall("A", (0, 0), (8, 0)), wall("B", (0, 4), (4, 4))]
    found = shared(walls, outline=[[0, 0], [8, 0], [8, 2], [4, 2], [4, 4], [0, 4]], span="y")
    assert sides(found.shares[0]) == [(2, False), (0, False)]


@pytest.mark.parametrize("origin", [-500, 500])
def test_a_floor_that_reaches_far_beyond_its_walls_loses_no_load(origin):
    walls = [wall(name, (origin + x, origin), (origin + x, origin + 1)) for name, x in (("A", -1), ("B", 1))]
    found = shared(walls, outline=rectangle(origin + 20, origin + 20, origin - 20, origin - 20))
    assert [share.area for share in found.shares] == pytest.approx([800, 800])


def test_a_two_way_floor_is_measured_up_to_the_middle_of_an_opening():
    # The bisector from the corner is 2 m from the wall where the first pier's share of the door ends.
    found = shared(box_walls(X1={"openings": [door(1.5), door(5.5)]}))
    assert [share.left.depth for share in found.shares[:3]] == pytest.approx([2, 3, 2], abs=0.002)


def test_a_tapering_balcony_is_measured_from_the_middle_of_the_opening_before_a_pier():
    found = shared(box_walls(X1={"openings": [door(0.4, 0.6)]}), outline=[[0, -2], [8, 0], [8, 6], [0, 6]])
    assert sides(found.shares[1])[1] == (pytest.approx(2 * (1 - 0.7 / 8)), True)
