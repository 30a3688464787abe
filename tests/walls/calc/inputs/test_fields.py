import pytest

from tests.support.masonry import BLOCK, TIES, forces, project, wall
from walls.calc.inputs.problems import InputError
from walls.calc.project import read_project


def problems(data):
    with pytest.raises(InputError) as refused:
        read_project(data)
    return {problem.field: problem.text.plain() for problem in refused.value.problems}


@pytest.mark.parametrize("typed", ["0,25", "0.25", " ,25 ", "2.5e-1", 0.25])
def test_a_comma_and_a_point_are_alike(typed):
    assert read_project(project(wall(thickness_m=typed))).members[0].thickness_m == 0.25


@pytest.mark.parametrize(
    "typed",
    [
        "a",
        "nan",
        "inf",
        "1e999",
        "1_0",
        "0,2,5",
        "٠.٣",
        "",
        None,
        True,
        float("nan"),
        10**400,
        -0.25,
        0,
        [0.25],
        {},
    ],
)
def test_what_is_no_thickness_is_refused_at_its_field(typed):
    assert list(problems(project(wall(thickness_m=typed)))) == ["members.0.thickness_m"]


@pytest.mark.parametrize(
    ("fields", "path", "message"),
    [
        ({"thickness_m": 25}, "thickness_m", "Did you mean 0.25 m?"),
        ({"thickness_m": 380}, "thickness_m", "Did you mean 0.38 m?"),
        ({"height_m": 280}, "height_m", "Did you mean 2.8 m?"),
        ({"ties": TIES | {"depth_mm": 0.15}}, "ties.depth_mm", "Did you mean 150 mm?"),
        ({"ties": TIES | {"bars": 4.5}}, "ties.bars", "whole number"),
        ({"ties": TIES | {"axis_distance_mm": 80}}, "ties.axis_distance_mm", "middle of the tie"),
        ({"colour": None}, "colour", "no such field"),
        ({"system": "steel"}, "system", "unreinforced, confined, reinforced"),
        ({"masonry": "X"}, "masonry", "no masonry type named X"),
        ({"checks": ["ec6_shear", "shear"]}, "checks.1", "ec6_shear"),
        ({"name": "a\x00b"}, "name", "control character"),
        ({"design_forces": [forces([1, 2])]}, "design_forces.0.N_kN", "top, middle and bottom"),
        ({"design_forces": [forces(1)] * 201}, "design_forces", "at most 200"),
        ({"design_forces": [forces(1)], "loads": [{"kind": "snow"}]}, "loads", "not both"),
    ],
)
def test_a_refusal_names_the_field_and_the_reason(fields, path, message):
    assert message in problems(project(wall(**fields)))[f"members.0.{path}"]


def test_the_unusual_is_accepted():
    read = read_project(project(wall(forces(-50), thickness_m=0.1), BLOCK | {"f_b_MPa": 120}))
    assert (read.members[0].thickness_m, read.masonry["M"].f_b_MPa) == (0.1, 120)


def test_a_repeated_name_is_refused():
    assert list(problems(project(wall()) | {"members": [wall(), wall()]})) == ["members.1.name"]


@pytest.mark.parametrize("typed", [float("nan"), -(10**400), float("inf")])
def test_a_number_that_is_not_finite_is_named_as_such(typed):
    assert problems(project(wall(thickness_m=typed))) == {"members.0.thickness_m": "Enter a finite number."}


def test_centimetres_in_a_field_of_millimetres_are_noticed():
    found = problems(project(wall(ties={"depth_mm": 15})))
    assert found["members.0.ties.depth_mm"].endswith("Did you mean 150 mm?")


def test_a_flag_says_what_it_takes():
    assert problems(project(wall(secondary="yes"))) == {"members.0.secondary": "Enter true or false."}


def test_a_flag_that_may_be_empty_refuses_a_word_rather_than_forget_it():
    assert problems(project(wall(pzz91={"ring_beams": "yes"}))) == {
        "members.0.pzz91.ring_beams": "Enter true or false."
    }


def test_a_list_within_the_three_forces_is_refused():
    assert list(problems(project(wall(forces([1, [2, 2, 2], 3])))).values()) == [
        "Enter one number, or three: top, middle and bottom."
    ]
