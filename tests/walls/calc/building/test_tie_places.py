import pytest

from tests.support.analyses import ground, modelled
from tests.support.buildings import CONFINED, TIES, box, concrete_wall, door, storeys, wall
from walls.calc.building.proposals import with_required_ties
from walls.calc.building.tie_layout import check_tie_layout, tie_codes
from walls.calc.building.ties import WallTies, needs, stands_in, storey_ties, within_masonry

A = wall("A", (0, 0), (8, 0), **CONFINED)


def placed(*others, **fields):
    return ground(A | fields, *others).layout.walls[0]


@pytest.mark.parametrize(
    ("thickness", "standing", "confined"),
    [
        (0.25, [0.3, 7.7], True),
        (0.25, [-0.3, 8.3], True),
        (0.25, [0.31, 8], False),
        (0.25, [0, 7.69], False),
        (0.25, [-0.31, 8], False),
        (0.38, [0.38, 7.62], True),
        (0.38, [0.39, 8], False),
    ],
)
def test_a_tie_serves_a_place_within_30_cm_or_the_walls_thickness(thickness, standing, confined):
    one = placed(thickness_m=thickness)
    ties = WallTies(one, standing)
    assert ties.confine(one.piers[0]) is (not ties.missing) is confined


@pytest.mark.parametrize(("standing", "confined"), [([0.2], False), ([0.15, 0.25], True)])
def test_one_tie_cannot_confine_both_ends_of_a_short_pier(standing, confined):
    one = placed(to_m=[0.4, 0])
    assert WallTies(one, standing).confine(one.piers[0]) is confined


@pytest.mark.parametrize(
    ("point", "inside"), [((4, -0.145), True), ((4, -0.146), False), ((8.3, 0), True), ((8.31, 0), False)]
)
def test_a_tie_stands_in_a_wall(point, inside):
    assert stands_in(placed(), point) is inside


FREE = [("at_free_ends", 0), ("at_free_ends", 8)]


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        (wall("B", (3, 0), (3, 4), secondary=True), [("at_junctions", 3), *FREE]),
        (wall("B", (3, 0), (3, 4), carries_floor=False), [("at_junctions", 3), *FREE]),
        (wall("B", (3, 0), (3, 4), carries_floor=False, secondary=True), FREE),
        (wall("B", (5.3, 0), (5.3, 4)), FREE),  # in the opening
        (wall("B", (8, 0), (12, 0)), FREE[:1]),
        (wall("B", (7.7, 0), (7.7, 4)), [("at_junctions", 7.7), FREE[0]]),
        (wall("B", (7.69, 0), (7.69, 4)), [("at_junctions", 7.69), *FREE]),
    ],
)
def test_where_a_tie_is_needed(other, expected):
    found = needs(placed(other, openings=[door(5, 0.7)]))
    assert [(need.kind, round(need.along, 6)) for need in found] == expected


def test_the_stretch_across_an_opening_is_no_gap():
    assert WallTies(placed(openings=[door(2, 5)]), [1.8, 7.1]).gaps == [(0, 1.8), (7.1, 8)]
    assert WallTies(placed(openings=[door(0.2, 7.6)]), []).gaps == [(0, 8)]


@pytest.mark.parametrize(
    ("openings", "spacing", "added"),
    [
        ([], 8, []),
        ([], 4, [4]),
        ([], 3, [8 / 3, 16 / 3]),
        ([door(3.4)], 5, [4.5]),
        ([door(3.4)], 4, [3.3, 5.65]),
    ],
)
def test_ties_between_keep_the_spacing_evenly_or_beside_an_opening(openings, spacing, added):
    assert list(WallTies(placed(openings=openings), [0, 8]).between(spacing)) == pytest.approx(added)


@pytest.mark.parametrize(("along", "place"), [(0, 0.05), (1.2, 1.2), (0.9, 1.2), (8, 8), (7.95, 7.9), (4, 4)])
def test_a_new_tie_stands_on_a_junction_or_clear_of_its_piers_ends(along, place):
    assert within_masonry(placed(wall("B", (8, 0), (8, 4)), openings=[door(0.1)]), along) == pytest.approx(
        place
    )


@pytest.mark.parametrize(
    ("own", "drawn", "points"),
    [
        ({}, None, [0, 2, 3, 8]),
        ({}, [], []),
        ({"at_free_ends": True}, [{"at_m": [0.1, 0]}], [0.1, 8]),
        ({"at_openings": True}, [], [2, 3]),
        ({"at_junctions": True}, [{"at_m": [1, 0], "storeys": [1]}], [6]),
    ],
)
def test_the_ties_of_a_storey(own, drawn, points):
    walls = [A | {"ties": TIES | own, "openings": [door(2)]}, wall("B", (6, 0), (6, 4))]
    model = modelled(box(walls=walls, tie_columns=drawn))
    assert sorted(x for x, _ in storey_ties(model, model.levels[0]).points) == points


@pytest.mark.parametrize(
    ("codes", "spacings"), [(["ec6"], [4]), (["ec8"], [5]), (["ec6", "ec8", "yu81"], [4, 5]), (["pzz91"], [])]
)
def test_the_spacing_under_each_choice_of_codes(codes, spacings):
    assert [code.spacing for code in tie_codes(modelled(box(ec8=None), codes=codes))] == spacings


def test_the_required_ties_of_two_walls_at_a_corner():
    model = modelled(box(walls=[A, wall("B", (0, 0), (0, 3), **CONFINED)], storeys=storeys(1)))
    found = with_required_ties(model.building, model.context).tie_columns
    assert sorted(tie.at_m for tie in found) == [(0, 0), (0, 2.9), (3.95, 0), (7.9, 0)]


def test_a_pier_further_along_is_confined_by_its_own_ties():
    one = placed(openings=[door(2)])
    assert [WallTies(one, [3, 8]).confine(pier) for pier in one.piers] == [False, True]


def test_one_confined_wall_among_others_has_its_ties_checked():
    model = modelled(box(walls=[A, wall("B", (0, 0), (0, 3)), concrete_wall("C", (8, 0), (8, 3))]))
    check_tie_layout(model)
    assert [result.verdict for result in model.checks] == ["fail"]


def test_a_thick_wall_finds_its_tie_beside_a_thin_one():
    walls = [A | {"thickness_m": 0.5}, wall("B", (0, 3), (8, 3), **CONFINED)]
    model = modelled(box(walls=walls, tie_columns=[{"at_m": [8.45, 0]}]))
    assert [ties.standing for ties in storey_ties(model, model.levels[0]).walls.values()] == [[8.45], []]


def test_an_opening_wider_than_the_spacing_gets_a_tie_on_either_side():
    assert list(WallTies(placed(openings=[door(1, 5)]), [0, 8]).between(4)) == pytest.approx([0.9, 6.1])


@pytest.mark.parametrize(("first", "gaps"), [(0.15, [(0.15, 8)]), (0.25, [(0, 0.25), (0.25, 8)])])
def test_a_stretch_is_a_gap_from_half_of_a_short_pier(first, gaps):
    assert WallTies(placed(openings=[door(0.4)]), [first]).gaps == gaps


def test_a_tie_may_stand_exactly_at_the_spacing():
    assert list(WallTies(placed(openings=[door(4.1, 0.7)]), [0, 7.9]).between(4)) == pytest.approx([3.95])


def test_a_junction_inside_an_opening_gets_no_tie():
    one = placed(wall("B", (2.4, 0), (2.4, 4)), openings=[door(2)])
    assert within_masonry(one, 2.4) == pytest.approx(1.9)


def test_both_ends_of_a_wall_get_their_ties_where_it_only_continues_another():
    plain = [wall("B", (-3, 0), (0, 0)), wall("C", (8, 0), (11, 0))]
    walls = [A | {"openings": [door(3.5, 0.7)]}, *plain]
    model = modelled(box(walls=walls, storeys=storeys(1), ec8=None), codes=["pzz91"])
    assert [tie.at_m for tie in with_required_ties(model.building, model.context).tie_columns] == [
        (0, 0),
        (8, 0),
    ]


def test_the_places_are_those_of_eurocode_8_where_both_codes_hold():
    (code,) = tie_codes(modelled(box()))
    assert "EN 1998-1" in code.clause
