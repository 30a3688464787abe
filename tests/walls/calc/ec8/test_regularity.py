from math import sqrt

import pytest

from tests.support.analyses import analysed, grids, modelled, whole
from tests.support.buildings import (
    EC8,
    MASONRY,
    box,
    box_walls,
    door,
    floor,
    rectangle,
    storeys,
    wall,
    weighed,
)
from walls.calc.ec8.regularity import in_elevation, in_plan
from walls.calc.sheet import Sheet
from walls.calc.sheet.entries import Rule


def plan(centre=(4, 3), slab=None, **fields):
    """In shear K goes with the length: K_θ = 336, K_x = 16 and K_y = 12."""
    analysis = analysed(
        box(storeys=[weighed(500, centre=centre)[0] | {"floor": slab}], stiffness="shear", **fields)
    )
    sheet = Sheet()
    return in_plan(sheet, analysis.model, analysis.storeys, analysis.action("ec8").masses), grids(sheet)[1][
        0
    ][1:6]


def notched(depth):
    return floor([[0, 0], [8, 0], [8, 6], [5, 6], [5, 6 - depth], [3, 6 - depth], [3, 6], [0, 6]])


@pytest.mark.parametrize(
    ("fields", "regular"),
    [
        ({"centre": (4 - 1.58, 3 + 1.37)}, True),
        ({"centre": (4 - 1.6, 3)}, False),  # 0.3 √28 = 1.587
        ({"centre": (4, 3 + 1.38)}, False),  # 0.3 √21 = 1.375
        ({"plan_size_m": [13.6, 8]}, True),
        ({"plan_size_m": [14, 8]}, False),  # l_s = 4.65 m against r_y = 4.58 m
        ({"slab": floor(), "plan_size_m": [6, 24]}, True),
        ({"slab": floor(), "plan_size_m": [6, 24.1]}, False),
        ({"slab": notched(1.1)}, True),
        ({"slab": notched(1.2)}, False),  # 2.4 of 45.6 m²
    ],
)
def test_regularity_in_plan_at_its_limits(fields, regular):
    assert plan(**fields)[0] is regular


def test_the_torsional_radii_and_the_radius_of_gyration():
    assert plan((5, 2.5))[1] == pytest.approx([1, sqrt(28), 0.5, sqrt(21), sqrt(100 / 12)])
    # A hole of 2 × 2 m, with its centre 2 m and 1 m from that of the floor.
    polar = 48 * 100 / 12 - 4 * 8 / 12 - 4 * 48 / 44 * (2**2 + 1**2)
    assert plan(slab=floor(holes_m=[rectangle(3, 3, 1, 1)]))[1][4] == pytest.approx(sqrt(polar / 44))


def irregularities(building):
    model = modelled(building)
    return [reason.text.plain() for reason in in_elevation(model, model.building.ec8).sheet.reasons]


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(
    ("extents", "regular"),
    [
        ([(2, 12), (2, 11.1), (2, 10.3), (2, 9.6), (2, 9)], True),
        ([(2, 12), (2, 11.1), (2, 10.3), (2, 9.6), (2, 8.9)], False),  # 31 % in all
        ([(2, 12), (3, 11), (3.8, 10.2)], True),  # symmetric, so without a limit in all
        ([(2, 12), (3, 11), (3.85, 10.15)], False),
        ([(2, 12), (3, 12)], True),
        ([(2, 12), (3.05, 12)], False),
        ([(2, 12), (2.5, 11.4)], False),  # 11 %, and not symmetric
        ([(2, 12), (1, 10.9)], False),  # an overhang does not make up for a set-back
    ],
)
def test_set_backs_along_either_axis(extents, regular, turned):
    walls = [
        wall(f"W{storey}", *[(5, end) if turned else (end, 5) for end in ends], storeys=[storey])
        for storey, ends in enumerate(extents)
    ]
    found = irregularities(box(walls=walls, storeys=weighed(*[100] * len(extents))))
    assert any("set back" in text for text in found) is not regular


def test_a_shear_wall_must_stand_on_one_and_go_on_under_the_floor_above():
    inner = wall("Z", (4, 0), (4, 6))
    assert [text[:18] for text in irregularities(box(walls=[*box_walls(), inner | {"storeys": [1]}]))] == [
        "Wall Z on storey 2"
    ]
    assert irregularities(box(walls=[*box_walls(), inner | {"storeys": [1], "secondary": True}])) == []
    secondary_above = [inner | {"storeys": [0]}, inner | {"name": "up", "storeys": [1], "secondary": True}]
    found = irregularities(box(walls=[*box_walls(), *secondary_above], storeys=weighed(100, 100)))
    assert [text[:18] for text in found] == ["Shear wall Z stops"]


def test_the_effective_area_counts_each_wall_by_its_direction_and_length():
    walls = [*box_walls(), wall("Z", (1, 1), (4, 5))]
    sheets = (
        analysed(box(walls=walls, storeys=storeys(4), ec8=EC8 | {"period": "wall_area"})).action("ec8").sheets
    )
    skewed = 1.25 * (0.2 + (5 / 12) ** 2)
    assert [sheets[direction].values["A_c_m2"] for direction in "xy"] == pytest.approx(
        [4 * (0.2 + (8 / 12) ** 2) + 0.36 * skewed, 3 * (0.2 + 0.5**2) + 0.64 * skewed]
    )


@pytest.mark.parametrize(
    ("height", "period", "verdict"), [(20, None, "ok"), (20.1, None, "incomplete"), (20.1, 1, "ok")]
)
def test_the_period_is_estimated_only_up_to_40_m(height, period, verdict):
    building = box(storeys=weighed(50, 50, height=height), ec8=EC8 | {"T_1_s": period})
    assert whole(analysed(building), "ec8_method").verdict == verdict


def swaying(theta, thickness_above=0.25, **fields):
    """Two storeys of 500 kN in shear, as soft as gives the lower one this θ along y."""
    K = 1000 * 1.5 * 2 * (1 + 0.4 * 24 / 336 * 2) / (3 * theta)
    upper = [
        one | {"name": f"U{one['name']}"}
        for one in box_walls(every={"storeys": [1], "thickness_m": thickness_above})
    ]
    levels = [level | {"floor": floor()} for level in weighed(500, 500)]
    building = box(
        walls=box_walls(every={"storeys": [0]}) + upper, storeys=levels, stiffness="shear", **fields
    )
    return analysed(building, MASONRY | {"f_k_MPa": 3 * K / 1e5, "K_E": 100})


@pytest.mark.parametrize(
    ("theta", "fields", "amplifiers"),
    [
        (0.099, {}, [1, 1]),
        (0.101, {}, [1 / 0.899, 1]),
        (0.199, {}, [1 / 0.801, 1]),
        (0.16, {"wall_model": "cantilever"}, [1 / 0.84, 1 / 0.84]),
        (0.09, {"thickness_above": 0.1}, [1, 1 / (1 - 0.09 * 1.25)]),
    ],
)
def test_each_storey_is_amplified_by_its_own_theta_and_a_cantilever_by_the_largest(theta, fields, amplifiers):
    analysis = swaying(theta, **fields)
    effects = analysis.action("ec8").effects["y"]
    assert effects.amplifiers == pytest.approx(amplifiers)
    level = analysis.model.levels[0]
    V, M, N = effects.envelope(level, level.piers[0])
    if not fields:
        F_b = amplifiers[0] * 1000 / 6
        assert pytest.approx((F_b * 0.4 * 24 / 336, 1.5 * F_b * 0.4 * 24 / 336, 3.5 * F_b / 6)) == (V, M, N)


def test_beyond_a_theta_of_a_fifth_the_drift_decides_nothing():
    assert whole(swaying(0.201, ec8=EC8 | {"a_gR_g": 0.01}), "ec8_drift").verdict == "incomplete"


@pytest.mark.parametrize(("thickness_above", "factor"), [(0.25, 1), (0.1, 2 / 3 * 2.5)])
def test_the_storey_that_drifts_most_governs(thickness_above, factor):
    found = whole(swaying(0.03, thickness_above), "ec8_drift")
    assert found.utilisation == pytest.approx(factor * 0.03 / 6 * 0.5 / 0.005)


def test_a_wall_that_stops_beyond_the_floor_above_breaks_no_continuity():
    annex = wall("Z", (8.5, 0), (8.5, 6), storeys=[0])
    assert irregularities(box(walls=[*box_walls(), annex])) == []
    partly_secondary = wall("Z", (4, 0), (4, 6), storeys=[0], openings=[door(1)], secondary_piers=[1])
    assert len(irregularities(box(walls=[*box_walls(), partly_secondary]))) == 1


def test_the_largest_recess_of_any_storey_counts():
    north = [[6, 6], [6, 5.9], [5.5, 5.9], [5.5, 6], [5, 6], [5, 4.5], [3, 4.5], [3, 6], [0, 6]]
    assert plan(slab=floor([[0, 0], [8, 0], [8, 6], *north]))[0] is False


@pytest.mark.parametrize(
    ("period", "S_d"),
    [
        (0.05, 0.12 * (2 / 3 + (2.5 / 2 - 2 / 3) / 3)),
        (0.3, 0.12 * 2.5 / 2),
        (0.8, 0.12 * 2.5 / 2 * 0.5 / 0.8),
    ],
)
def test_the_base_shear_of_three_storeys_on_soft_ground(period, S_d):
    ec8 = EC8 | {"ground": "B", "q": 2, "T_1_s": period}
    action = analysed(box(storeys=weighed(100, 100, 100), ec8=ec8)).action("ec8")
    assert action.effects["x"].shears[0] == pytest.approx(0.85 * 300 * S_d)


def test_an_estimated_period_beyond_the_plateau_is_taken_as_it_is():
    values = analysed(box(storeys=weighed(100, 100, height=12))).action("ec8").sheets["x"].values
    assert values["S_d_g"] == pytest.approx(0.1 * 2.5 / 1.5 * 0.4 / (0.05 * 24**0.75))


def test_the_drift_counts_against_each_storeys_own_height():
    levels = [*weighed(900, height=2.5), *weighed(100, height=6)]
    found = whole(analysed(box(storeys=levels, stiffness="shear")), "ec8_drift")
    # In shear the lower storey's drift over its height is 1.2 V / GA, at the worst wall along y.
    assert found.utilisation == pytest.approx(3 * 1.2 * 1000 / 6 / 4.8e6 * (1 + 0.8 * 24 / 336) * 100)


def test_one_estimated_period_is_enough_for_the_limit_of_height():
    building = box(storeys=weighed(50, 50, height=20.1), ec8=EC8 | {"T_1_y_s": 1})
    assert whole(analysed(building), "ec8_method").verdict == "incomplete"


@pytest.mark.parametrize("periods", [(0.3, 1.7), (1.7, 0.3)])
def test_a_long_period_in_either_direction_rules_the_method_out(periods):
    ec8 = EC8 | dict(zip(("T_1_s", "T_1_y_s"), periods, strict=True))
    found = whole(analysed(box(storeys=weighed(100), ec8=ec8)), "ec8_method")
    assert (found.verdict, found.values["T_1_s"]) == ("incomplete", 1.7)


@pytest.mark.parametrize("size", [(8, 6), (6, 8)])
def test_the_drift_reports_the_worse_direction(size):
    building = box(walls=box_walls(*size), storeys=weighed(1000, centre=[side / 2 for side in size]))
    found = whole(analysed(building), "ec8_drift")
    assert found.values["d_nu_mm"] / found.values["d_lim_mm"] == pytest.approx(found.utilisation)


def test_the_period_follows_the_walls_of_the_ground_storey():
    thin = [
        one | {"name": f"U{one['name']}"} for one in box_walls(every={"storeys": [1], "thickness_m": 0.1})
    ]
    building = box(walls=box_walls(every={"storeys": [0]}) + thin, ec8=EC8 | {"period": "wall_area"})
    assert analysed(building).action("ec8").sheets["x"].values["A_c_m2"] == pytest.approx(4 * 1.01)


def test_a_regular_building_states_that_the_method_holds():
    rules = [
        entry for entry in whole(analysed(box()), "ec8_method").sheet.entries() if isinstance(entry, Rule)
    ]
    assert [rule.clause for rule in rules if rule.holds] == ["EN 1998-1, 4.2.3.3", "EN 1998-1, 4.3.3.2"]


def test_the_changes_are_numbered_by_the_upper_storey():
    sheet = whole(analysed(box(storeys=weighed(100, 90, 45))), "ec8_method").sheet
    assert [row[:2] for row in grids(sheet)[0]] == [[3, pytest.approx(-50)], [2, pytest.approx(-10)]]


def test_symmetric_set_backs_have_no_limit_in_all():
    sides = [10 * 0.81**storey for storey in range(13)]  # down to 8 % of the ground's
    walls = [wall(f"W{storey}", (-side, 5), (side, 5), storeys=[storey]) for storey, side in enumerate(sides)]
    assert not any(
        "set back" in text for text in irregularities(box(walls=walls, storeys=weighed(*[100] * 13)))
    )


def test_a_recess_of_exactly_a_twentieth_is_regular_and_no_floor_has_none():
    assert plan(slab=notched(8 / 7))[0] is True
    analysis = analysed(box(storeys=weighed(500)))
    sheet = Sheet()
    in_plan(sheet, analysis.model, analysis.storeys, analysis.action("ec8").masses)
    assert grids(sheet)[0][1][1] == 0
