import pytest

from tests.support.buildings import box, box_walls, door, project, rectangle, storeys, wall, window
from walls.calc.inputs.problems import InputError
from walls.calc.project import read_building, read_project


def refusal(building):
    with pytest.raises(InputError) as caught:
        read_building(building)
    (problem,) = caught.value.problems
    return problem.field, problem.text.plain()


def with_wall(*extra):
    return box(walls=[*box_walls(), *extra])


@pytest.mark.parametrize(
    ("extra", "field", "words"),
    [
        (wall("Z", (2, 2), (2, 2)), "to_m", "0 m long"),
        (wall("Z", (2, 0), (5, 0)), "from_m", "overlaps wall X1"),
        (wall("Z", (5, 0.2), (2, 0.2)), "from_m", "overlaps wall X1"),
        (wall("Z", (0, 3), (8, 3), openings=[window(7.5)]), "openings.0.offset_m", "outside"),
        (wall("Z", (0, 3), (8, 3), openings=[window(-0.5)]), "openings.0.offset_m", "outside"),
        (wall("Z", (0, 3), (8, 3), openings=[window(2), door(2.5)]), "openings.1.offset_m", "overlap"),
        (
            wall("Z", (0, 3), (8, 3), openings=[window(2, height=2.5)]),
            "openings.0.height_m",
            "above its storey",
        ),
        (wall("Z", (0, 3), (1, 3), openings=[door(0)]), "openings", "leave nothing"),
        (wall("Z", (0, 3), (8, 3), storeys=[2]), "storeys", "storeys that the building has"),
        (wall("Z", (0, 3), (8, 3), storeys=[]), "storeys", "storeys that the building has"),
        (wall("Z", (0, 3), (8, 3), thickness_m=25), "thickness_m", "Did you mean 0.25 m?"),
        (wall("Z", (0, 3), (8, "far")), "to_m", "Enter a number"),
        (wall("Z", (0, 3), (8, 3), colour="red"), "colour", "no such field"),
    ],
)
def test_a_bad_wall_is_refused_by_its_name(extra, field, words):
    path, message = refusal(with_wall(extra))
    assert path == f"walls.4.{field}"
    assert words in message
    assert "all Z" in message


def test_a_repeated_name_is_refused():
    assert refusal(with_wall(wall("X1", (0, 3), (8, 3)))) == ("walls.4.name", "Two walls are named X1.")


def test_walls_may_touch_cross_and_share_a_line_on_different_storeys():
    walls = [
        wall("beside", (0, 0.25), (8, 0.25)),
        wall("onward", (8, 0), (10, 0)),
        wall("across", (4, -1), (4, 7)),
        wall("lower", (0, 3), (8, 3), storeys=[0]),
        wall("upper", (0, 3), (8, 3), storeys=[1], openings=[door(1, storeys=[0]), window(1, storeys=[1])]),
    ]
    assert len(read_building(with_wall(*walls)).walls) == 9


@pytest.mark.parametrize(
    ("fields", "path"),
    [
        ({"outline": [[0, 0], [8, 6], [8, 0], [0, 6]]}, "outline_m"),
        ({"outline": [[0, 0], [4, 0], [8, 0]]}, "outline_m"),
        ({"outline": [[0, 0], [4, 0]]}, "outline_m"),
        ({"holes_m": [rectangle(10, 2, 7, 1)]}, "holes_m.0"),
        ({"holes_m": [rectangle(8, 6)]}, "holes_m"),
    ],
)
def test_a_floor_that_encloses_no_plain_area_is_refused(fields, path):
    assert refusal(box(storeys=storeys(1, **fields)))[0] == f"storeys.0.floor.{path}"


def test_the_limits_are_thirty_storeys_and_ten_thousand_piers():
    assert refusal(box(storeys=storeys(31))) == ("storeys", "There can be at most 30 of these.")
    walls = [wall(f"W{index}", (0, index), (3, index)) for index in range(501)]
    assert len(read_building(box(storeys=storeys(20), walls=walls[:500])).walls) == 500
    assert refusal(box(storeys=storeys(20), walls=walls)) == (
        "walls",
        "A building can have at most 10000 piers.",
    )


def test_a_wall_needs_a_masonry_type_of_its_project():
    with pytest.raises(InputError) as caught:
        read_project(project(with_wall(wall("Z", (0, 3), (8, 3), masonry="other"))))
    (problem,) = caught.value.problems
    assert problem.field == "buildings.0.walls.4.masonry"
    assert problem.text.plain().startswith("Wall Z:")


def test_walls_that_cross_each_other_everywhere_are_refused_before_any_calculation():
    along_x = [wall(f"X{index}", (0, index), (50, index)) for index in range(50)]
    along_y = [wall(f"Y{index}", (index, 0), (index, 50)) for index in range(50)]
    building = box(storeys=storeys(25), walls=along_x + along_y)
    assert refusal(building) == ("walls", "Walls can meet in at most 60000 places.")


@pytest.mark.parametrize("name", [7, " ", "a\nb"])
def test_a_wall_whose_name_is_refused_is_not_called_by_it(name):
    assert not refusal(with_wall(wall(name, (0, 3), (8, 3))))[1].startswith("Wall")


def test_a_wall_without_a_type_is_refused_by_its_name():
    assert refusal(box(walls=[{"name": "Z"}]))[1].startswith("Wall Z")
