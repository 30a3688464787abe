"""Each rule that refuses an input, from both sides of its limit."""

from math import pi

import pytest

from tests.support import buildings
from tests.support.buildings import box, box_walls, door, rectangle, storeys, window
from tests.support.concrete import COLUMN, FLOORS, Z1
from tests.support.masonry import BLOCK, forces, project, wall
from walls.calc.inputs.concrete import bars_in_a_row
from walls.calc.inputs.confinement import ConfiningMember
from walls.calc.inputs.problems import InputError
from walls.calc.project import read_building, read_member, read_project


def refused(read, *data):
    try:
        read(*data)
    except InputError as error:
        return [problem.field for problem in error.problems]
    return []


def in_member(member):
    return refused(read_member, member["type"], member)


def confined(**ties):
    return wall(system="confined", length_m=1, ties=ties)


def reinforced(distance):
    return wall(system="reinforced", length_m=1, reinforcement={"end_distance_mm": distance})


def borne(**bearing):
    return wall(length_m=0.5, bearing=bearing)


def chased(*depths):
    directions = ("horizontal", "horizontal", "vertical")
    chases = zip(directions, depths, strict=True)
    return wall(chases=[{"direction": way, "depth_mm": depth, "width_mm": 50} for way, depth in chases])


def column(**fields):
    return COLUMN | fields


def beams(depth):
    return column(design_forces=[], takedown=FLOORS | {"beam_depth_m": depth, "storey_height_m": 2})


def ended(length, width, **fields):
    return Z1 | {"length_m": 2, "end_length_mm": length, "end_width_mm": width} | fields


@pytest.mark.parametrize(
    ("accepted", "unmeant", "field"),
    [
        (confined(depth_mm=499), confined(depth_mm=500), "ties.depth_mm"),
        (confined(depth_mm=500) | {"system": "unreinforced"}, confined(depth_mm=600), "ties.depth_mm"),
        (
            confined(depth_mm=200, axis_distance_mm=100),
            confined(depth_mm=200, axis_distance_mm=101),
            "ties.axis_distance_mm",
        ),
        (confined(axis_distance_mm=200), confined(axis_distance_mm=201), "ties.axis_distance_mm"),
        (reinforced(499), reinforced(500), "reinforcement.end_distance_mm"),
        (reinforced(500) | {"system": "confined"}, reinforced(600), "reinforcement.end_distance_mm"),
        (borne(width_m=0.25), borne(width_m=0.251), "bearing.width_m"),
        (borne(length_m=0.5), borne(length_m=0.501), "bearing.length_m"),
        (borne(edge_distance_m=0.5), borne(edge_distance_m=0.501), "bearing.edge_distance_m"),
        (
            borne(length_m=0.2, edge_distance_m=0.3),
            borne(length_m=0.2, edge_distance_m=0.301),
            "bearing.edge_distance_m",
        ),
        (chased(10, 149, 100), chased(10, 150, 100), "chases.1.depth_mm"),
        (
            wall(chases=[{"direction": "horizontal", "depth_mm": 10}]),
            wall(chases=[{"direction": "vertical", "depth_mm": 10}]),
            "chases.0.width_mm",
        ),
        (wall(restrained_edges=2), wall(restrained_edges=1), "restrained_edges"),
        (wall(secondary=True), wall(secondary="yes"), "secondary"),
        (wall(name="Z" * 120), wall(name="Z" * 121), "name"),
        (wall(name="7"), wall(name=7), "name"),
        (wall(description=" "), wall(name=" "), "name"),
        (wall(description="a\nb"), wall(name="a\nb"), "name"),
        (wall(name="\ufffd"), wall(name="\uffff"), "name"),
        (wall(forces(1e6)), wall(forces(1.01e6)), "design_forces.0.N_kN"),
        (wall(forces(1, M=-1e7)), wall(forces(1, M=-1.01e7)), "design_forces.0.M_kNm"),
        (wall(forces([1, 2, 3])), wall(forces([1, [2], 3])), "design_forces.0.N_kN"),
        (beams(0.18), beams(0.179), "takedown.beam_depth_m"),
        (beams(1.99), beams(2), "takedown.beam_depth_m"),
        (column(b_mm=201, axis_distance_mm=100), column(b_mm=200, axis_distance_mm=100), "axis_distance_mm"),
        (column(h_mm=201, axis_distance_mm=100), column(h_mm=200, axis_distance_mm=100), "axis_distance_mm"),
        (
            column(bar_mm=40, axis_distance_mm=20),
            column(bar_mm=40, axis_distance_mm=19.5),
            "axis_distance_mm",
        ),
        (column(bar_mm=40, link_mm=16), column(bar_mm=40, link_mm=16.5), "axis_distance_mm"),
        (column(bar_mm=19, bars_per_face=13), column(bar_mm=19.1, bars_per_face=13), "bars_per_face"),
        (ended(999, 200), ended(1000, 200), "end_length_mm"),
        (ended(400, 200), ended(400, 199), "end_width_mm"),
        # Between axes 320 and 120 mm apart, at 40 mm: 9 by 4.
        (
            ended(400, 200, edge_bars=36, edge_bar_mm=20),
            ended(400, 200, edge_bars=37, edge_bar_mm=20),
            "edge_bars",
        ),
        (
            ended(439, 239, edge_bars=36, edge_bar_mm=20),
            ended(439, 239, edge_bars=37, edge_bar_mm=20),
            "edge_bars",
        ),
    ],
)
def test_a_member_that_cannot_be_meant(accepted, unmeant, field):
    assert (in_member(accepted), in_member(unmeant)) == ([], [field])


@pytest.mark.parametrize(
    ("span", "bar", "count"),
    [(96, 12, 4), (95.9, 12, 3), (150, 25, 4), (149, 25, 3), (0, 25, 1), (-60, 25, 0)],
)
def test_bars_in_a_row_leave_20_mm_or_a_diameter_between_them(span, bar, count):
    assert bars_in_a_row(span, bar) == count


def test_an_end_shorter_than_its_covers_holds_one_row():
    assert read_member("rc_wall", Z1 | {"length_m": 0.5}).edge_grid(20) == (1, 4)


@pytest.mark.parametrize(("bars", "bar", "area"), [(4, 10, 100 * pi), (None, 10, None), (4, None, None)])
def test_the_steel_of_a_tie(bars, bar, area):
    assert ConfiningMember(bars=bars, bar_mm=bar).steel_mm2 == (area and pytest.approx(area))


@pytest.mark.parametrize(
    ("accepted", "unmeant", "field"),
    [
        ({"group": 1}, {"group": True}, "group"),
        (
            {"pzz91": {"test_least_MPa": 5, "test_mean_MPa": 5}},
            {"pzz91": {"test_least_MPa": 5.1, "test_mean_MPa": 5}},
            "pzz91.test_least_MPa",
        ),
    ],
)
def test_masonry_that_cannot_be_meant(accepted, unmeant, field):
    found = [refused(read_project, project(wall(), BLOCK | fields)) for fields in (accepted, unmeant)]
    assert found == [[], [f"masonry.M.{field}"]]


def slab(outline=None, **fields):
    return box(storeys=storeys(1, outline=outline, **fields))


def with_wall(end=(8, 3), start=(0, 3), **fields):
    return box(walls=[*box_walls(), buildings.wall("Z", start, end, **fields)])


def two_walls(start, end, **fields):
    return box(walls=[buildings.wall("A", (0, 0), (4, 0)), buildings.wall("B", start, end, **fields)])


def traced(*lines):
    return box(underlay_m=[[[0, 0]] * points for points in lines])


FLOOR = "storeys.0.floor"


@pytest.mark.parametrize(
    ("accepted", "unmeant", "field"),
    [
        (slab(rectangle(0.1, 0.101)), slab(rectangle(0.1, 0.099)), f"{FLOOR}.outline_m"),
        (slab(), slab([[0, 0], [8, 6], [8, 0], [0, 2]]), f"{FLOOR}.outline_m"),
        (slab(rectangle(5010, 5, 10)), slab(rectangle(5011, 5, 10)), f"{FLOOR}.outline_m"),
        (slab(rectangle(5, 5010, 0, 10)), slab(rectangle(5, 5011, 0, 10)), f"{FLOOR}.outline_m"),
        (
            slab(holes_m=[rectangle(3, 3, 1, 1)]),
            slab(holes_m=[[[1, 1], [3, 3], [3, 1], [1, 2]]]),
            f"{FLOOR}.holes_m.0",
        ),
        (with_wall((0.05, 3)), with_wall((0.049, 3)), "walls.4.to_m"),
        (with_wall((500, 3)), with_wall((500.1, 3)), "walls.4.to_m"),
        (with_wall((1e5, 3), (99_999, 3)), with_wall((100_001, 3), (99_999, 3)), "walls.4.to_m"),
        (
            with_wall((1.05, 3), openings=[door(0)]),
            with_wall((1.049, 3), openings=[door(0)]),
            "walls.4.openings",
        ),
        (
            with_wall(openings=[window(2, height=2)]),
            with_wall(openings=[window(2, height=2.001)]),
            "walls.4.openings.0.height_m",
        ),
        (with_wall(storeys=[0, 1]), with_wall(storeys=[0, 2]), "walls.4.storeys"),
        (two_walls((3.99, 0), (8, 0)), two_walls((3.9891, 0), (8, 0)), "walls.1.from_m"),
        (two_walls((0, 0.2401), (4, 0.2401)), two_walls((0, 0.2399), (4, 0.2399)), "walls.1.from_m"),
        (
            two_walls((0, 0.62), (4, 0.62), thickness_m=1),
            two_walls((0, 0.6), (4, 0.6), thickness_m=1),
            "walls.1.from_m",
        ),
        (box(storeys=[]), two_walls((1, 0), (3, 0)) | {"storeys": []}, "walls.1.from_m"),
        (traced(49_999, 0), traced(50_000, 0), "underlay_m"),
        (
            box(wind={"pressure_kN_m2": 1}),
            box(wind={"pressure_kN_m2": 1, "w_0_kN_m2": 1}),
            "wind.pressure_kN_m2",
        ),
    ],
)
def test_a_building_that_cannot_be_meant(accepted, unmeant, field):
    assert (refused(read_building, accepted), refused(read_building, unmeant)) == ([], [field])


def test_the_most_junctions_are_accepted():
    along_x = [buildings.wall(f"X{index}", (0, index), (50, index)) for index in range(50)]
    along_y = [buildings.wall(f"Y{index}", (index, 0), (index, 50)) for index in range(50)]
    crossing = [buildings.wall("A", (60, 1), (62, 1), storeys=[0]), buildings.wall("B", (61, 0), (61, 2))]
    grid = box(storeys=storeys(24), walls=along_x + along_y)
    assert refused(read_building, grid) == []
    assert refused(read_building, grid | {"walls": [*along_x, *along_y, *crossing]}) == ["walls"]
