import pytest

from tests.support.analyses import analysed, checked_pier, ground, lacking, modelled, standing_alone, whole
from tests.support.buildings import (
    EC8,
    MASONRY,
    YU81,
    box,
    box_walls,
    concrete_wall,
    door,
    storeys,
    wall,
    window,
)
from walls.calc.building.joints import EndMoments
from walls.calc.building.pier_loads import gravity_loads
from walls.calc.building.piers import Piers
from walls.calc.building.takedown import PERMANENT, Gravity, check_balance, wall_weight
from walls.calc.sheet.entries import Remark


@pytest.mark.parametrize(
    ("action", "refused"),
    [({}, False), ({"ec8": EC8}, True), ({"yu81": YU81}, True), ({"wind": {"w_0_kN_m2": 1}}, True)],
)
def test_a_timber_floor_cannot_share_out_any_horizontal_action(action, refused):
    walls = [*box_walls(every={"e_0_m": 0}), concrete_wall("C", (0, 3), (8, 3))]
    building = box(walls=walls, storeys=storeys(1, material="timber"), ec8=None) | action
    assert lacking(analysed(building, codes=["ec6"])) == ["storeys.0.floor.material"] * refused


def test_concrete_walls_need_no_code_for_masonry():
    walls = [concrete_wall(one["name"], one["from_m"], one["to_m"]) for one in box_walls()]
    assert lacking(analysed(box(walls=walls), codes=["ec8"])) == []


def test_the_balance_waits_for_every_load():
    assert whole(analysed(box(storeys=storeys(q_kN_m2=None))), "gravity_balance") is None


def test_a_moment_passes_to_the_wall_above_and_to_no_other_storey():
    walls = [*box_walls(X1={"storeys": [0, 1]}), wall("top", (0, 0), (8, 0), storeys=[2])]
    moments = analysed(box(walls=walls, storeys=storeys(3, span="y"))).moments
    assert [bool(pier.bottom) for pier in (moments[0][0], moments[1][0], moments[2][3])] == [
        False,
        True,
        True,
    ]


def test_the_floors_moment_and_that_of_a_wall_off_centre_add_by_their_signs():
    snow, imposed = Gravity("snow"), Gravity("imposed")
    moments = EndMoments({PERMANENT: 3, snow: 0.5}, {PERMANENT: -1, imposed: 0.5})
    forces = {snow: 0, imposed: 0, Gravity("imposed", "B"): 0, Gravity("imposed", "C"): 7, PERMANENT: 10}
    assert [
        (load.kind, load.N_kN, load.M_out_kNm) for load in gravity_loads(forces, moments, {PERMANENT: 2})
    ] == [
        ("permanent", 10, (5, 2, -1)),
        ("imposed", 0, (0, 0.25, 0.5)),
        ("imposed", 7, None),
        ("snow", 0, (0.5, 0.25, 0)),
    ]
    assert [load.M_out_kNm for load in gravity_loads({PERMANENT: 10})] == [None]


def test_shell_bedded_walls_have_a_modulus_for_each_thickness():
    masonry = MASONRY | {"f_k_MPa": None, "mortar_strips_mm": 100}
    model = modelled(box(walls=box_walls(X1={"thickness_m": 0.1})), masonry)
    assert [model.modulus(pier) for pier in model.levels[0].piers[:2]] == pytest.approx(
        [3655.1, 3655.1 / 2], rel=1e-4
    )


def test_a_pier_goes_on_to_the_top_of_the_tallest_that_stands_on_it():
    upper = [wall("tall", (0, 0), (3, 0), storeys=[1, 2]), wall("low", (5, 0), (8, 0), storeys=[1])]
    model = modelled(box(walls=[wall("A", (0, 0), (8, 0), storeys=[0]), *upper], storeys=storeys(3)))
    assert model.top_of(model.levels[0], model.levels[0].piers[0]) == 9


def test_a_thin_wall_meets_a_thick_one_at_its_face():
    thick, thin = wall("A", (0, 0), (8, 0), thickness_m=0.6), wall("B", (3, 0.3), (3, 4), thickness_m=0.1)
    assert [len(one.meetings) for one in ground(thick, thin).layout.walls] == [1, 1]


def test_wind_presses_on_the_face_even_without_a_lateral_model():
    loads = standing_alone(box(wall_model=None, wind={"w_0_kN_m2": 1}), "X1").loads
    assert [load.w_kN_m2 for load in loads if load.kind == "wind"] == [0.8]


def test_a_pier_keeps_its_walls_own_eccentricity_and_ties():
    own = {"e_0_m": -0.02, "system": "confined"}
    spec = standing_alone(box(walls=box_walls(X1=own)), "X1")
    assert (spec.e_0_m, spec.ties) == (-0.02, None)


@pytest.mark.parametrize(("ec8", "doubted"), [({}, False), ({"T_1_s": 1.7}, True)])
def test_a_pier_does_not_pass_on_forces_from_a_method_that_does_not_apply(ec8, doubted):
    doubt = checked_pier(box(storeys=storeys(1), ec8=EC8 | ec8), "X1").check("building_forces")
    assert bool(doubt and doubt.sheet.reasons) is doubted


def test_a_later_pier_takes_the_moment_of_its_own_stretch_of_floor():
    analysis = analysed(box(walls=box_walls(X1={"openings": [door(2, 2)]}), storeys=storeys(1, span="y")))
    assert analysis.moments[0][1].joint.values["b_m"] == 5


def test_a_later_pier_takes_the_wall_over_and_under_its_half_of_a_window():
    analysis = analysed(
        box(walls=box_walls(X1={"openings": [window(2, 2, 1.5, 0.5)]}), storeys=storeys(span="y"))
    )
    lower, upper = (loads[1] for loads in analysis.takedown.loads)
    assert (upper.floor_area, upper.over_openings, upper.own_weight, upper.under_openings) == pytest.approx(
        (15, 2, 24, 1)
    )
    assert lower.from_above[PERMANENT] == pytest.approx(90 + 2 + 24 + 1)


def test_a_wall_that_carries_no_floor_but_takes_a_shear_force_fails_in_shear():
    building = box(storeys=storeys(1, span="y"), wall_model="cantilever")
    assert checked_pier(building, "Y1").check("ec6_shear").verdict == "fail"


def test_a_wall_is_outer_on_the_storey_whose_floor_ends_at_it():
    levels = storeys(1) + storeys(1, outline=[[0, 0], [4, 0], [4, 6], [0, 6]])
    building = box(walls=[*box_walls(), wall("Z", (4, 0), (4, 6))], storeys=levels, wind={"w_0_kN_m2": 1})
    found = [standing_alone(building, "Z", storey).loads for storey in (0, 1)]
    assert [max(load.w_kN_m2 for load in loads) for loads in found] == pytest.approx([0, 0.8])


def test_a_storey_weighs_half_of_its_own_walls_and_half_of_those_above():
    levels = [*storeys(1), *storeys(1, height=2)]
    masses = analysed(box(storeys=levels)).action("ec8").masses
    assert [(mass.weight, *mass.centre) for mass in masses] == [
        pytest.approx((316.8 + 84 + 56, 4, 3)),
        pytest.approx((316.8 + 56, 4, 3)),
    ]


def test_a_wall_under_no_floor_and_no_wall_carries_only_itself():
    ((loads, *_),) = analysed(
        box(storeys=[{"height_m": 3}]), MASONRY | {"unit_weight_kN_m3": None}
    ).takedown.loads
    assert (loads.floor_area, loads.over_openings, loads.own_weight, loads.under_openings) == (0, 0, 0, 0)


@pytest.mark.parametrize(("secondary", "verdict"), [(False, "fail"), (True, "ok")])
def test_only_the_concrete_walls_that_resist_the_earthquake_limit_the_behaviour_factor(secondary, verdict):
    walls = [
        concrete_wall(one["name"], one["from_m"], one["to_m"], ductility_class="DCH") for one in box_walls()
    ]
    inner = concrete_wall("Z", (4, 0), (4, 6), ductility_class="DCM", secondary=secondary)
    assert whole(analysed(box(walls=[*walls, inner], ec8=EC8 | {"q": 4})), "ec8_method").verdict == verdict


@pytest.mark.parametrize(
    ("own", "sheared"),
    [({"secondary": True}, True), ({"secondary": True, "carries_floor": False}, False)],
    ids=["under a floor", "under nothing"],
)
def test_only_a_pier_with_nothing_on_it_and_nothing_along_it_is_spared_shear(own, sheared):
    building = box(walls=[*box_walls(), wall("Z", (4, 0), (4, 6), **own)], storeys=storeys(1))
    assert (checked_pier(building, "Z").check("ec6_shear") is not None) is sheared


def test_a_pier_under_a_floor_keeps_its_shear_check_beside_a_load_on_its_face():
    building = box(walls=box_walls(X1={"secondary": True}), storeys=storeys(1), wind={"w_0_kN_m2": 1})
    assert checked_pier(building, "X1").check("ec6_shear") is not None


def test_a_pier_whose_loads_are_unknown_keeps_its_shear_check():
    building = box(storeys=storeys(1, q_kN_m2=None))
    assert checked_pier(building, "X1").check("ec6_shear").verdict == "incomplete"


@pytest.mark.parametrize(
    ("levels", "masonry"),
    [([{"height_m": 3}, *storeys(1)], {}), (storeys(2), {"unit_weight_kN_m3": None})],
    ids=["no floor", "no unit weight"],
)
def test_loads_are_unknown_below_what_is_not_entered(levels, masonry):
    takedown = analysed(box(storeys=levels), MASONRY | masonry).takedown
    assert (takedown.all_entered, takedown.known_from > 0) == (False, True)


def test_a_wall_of_unknown_weight_weighs_nothing_in_the_sums():
    model = modelled(box(), MASONRY | {"unit_weight_kN_m3": None})
    assert wall_weight(model, model.levels[0]) == (0, 0, 0)


def test_reactions_above_the_loads_break_the_balance_too():
    analysis = analysed(box(storeys=storeys(1)))
    analysis.takedown.loads[0][0].top[PERMANENT] += 10
    check_balance(analysis.model, analysis.takedown)
    assert analysis.model.checks[-1].verdict == "incomplete"


def test_equal_spans_on_both_sides_are_no_overhang():
    analysis = analysed(box(walls=[*box_walls(), wall("Z", (4, 0), (4, 6))], storeys=storeys(1, span="x")))
    joint = analysis.moments[0][4]
    assert (joint.from_overhang_alone, "l_4_m" in joint.joint.values) == (False, True)


def test_a_wall_of_unknown_stiffness_brings_none_to_the_joint_below():
    upper = concrete_wall("up", (0, 0), (8, 0), storeys=[1], concrete=None, E_MPa=None)
    analysis = analysed(box(walls=[*box_walls(X1={"storeys": [0]}), upper]))
    assert analysis.moments[0][0].joint.values["k_2_kNm"] == 0


@pytest.mark.parametrize(
    ("fields", "warned"),
    [({"plan_size_m": [7, 6]}, True), ({"plan_size_m": [7, 6], "walls": []}, False), ({}, False)],
)
def test_only_an_entered_size_of_the_plan_is_doubted(fields, warned):
    building = box(storeys=storeys(1, outline=[[0, 0], [7, 0], [7, 6], [0, 6]])) | fields
    assert any(isinstance(entry, Remark) for entry in analysed(building).model.limits.entries()) is warned


def test_an_empty_building_has_no_size():
    model = modelled(box(walls=[], storeys=[]))
    assert (model.height, model.size) == (0, (0, 0))


def test_a_wall_keeps_its_own_mark_beside_a_pier_that_would_take_it():
    walls = [wall("A", (0, 0), (8, 0), openings=[door(2)]), wall("A.1", (0, 3), (8, 3))]
    assert Piers(analysed(box(walls=walls, storeys=storeys(1)))).marks == [["A.1/1′", "A.2/1", "A.1/1"]]


def test_a_wall_on_no_wall_is_named_for_that_alone():
    building = box(walls=[*box_walls(X1={"secondary": True}), wall("Z", (1, 1), (3, 1), storeys=[1])])
    assert [text for text in lacking(analysed(building)) if "Z" in text] == [
        "Wall Z on storey 2 has no wall below it."
    ]


def test_doubt_about_the_forces_touches_only_checks_that_passed_on_them():
    building = box(storeys=storeys(1, span="y"), ec8=EC8 | {"T_1_s": 1.7}, wall_model="cantilever")
    result = checked_pier(building, "Y1")
    assert result.check("ec8_materials").verdict == "ok"
    assert {reason.verdict for reason in result.check("ec6_shear").sheet.reasons} == {"fail"}
