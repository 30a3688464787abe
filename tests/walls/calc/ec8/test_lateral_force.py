from math import sqrt

import pytest

from tests.support.buildings import (
    CONFINED,
    EC8,
    MASONRY,
    box,
    box_walls,
    calculated,
    concrete_wall,
    figures,
    reasons,
    rectangle,
    storeys,
    wall,
    weighed,
)
from walls.calc.ec8.spectrum import branch
from walls.calc.sheet import Verdict
from walls.calc.sheet.entries import Remark
from walls.calc.tables import Row, Tables
from walls.calc.tables.seismic import LOCATIONS
from walls.calc.tables.shipped import shipped_rows


def along_x(levels=None, building=None, **ec8):
    return figures(box(storeys=levels or weighed(500, 500), ec8=EC8 | ec8, **building or {}))["seismic"][
        "ec8"
    ]["x"]


@pytest.mark.parametrize(
    ("fields", "S_d"),
    [
        ({"T_1_s": 0.075}, 0.1 * (2 / 3 + 0.5 * (2.5 / 1.5 - 2 / 3))),
        ({"T_1_s": 0.4}, 0.1 * 2.5 / 1.5),
        ({"T_1_s": 0.8}, 0.1 * 2.5 / 1.5 / 2),
        ({"T_1_s": 2.5, "ground": "D"}, 0.135 * 2.5 / 1.5 * 0.8 * 2 / 2.5**2),
        ({"T_1_s": 4}, 0.02),
        ({"T_1_s": 1.9, "q": 3}, 0.02),
        ({"T_1_s": 0.2, "spectrum_type": 2, "ground": "C"}, 0.15 * 2.5 / 1.5),
        ({"T_1_s": 1.5, "spectrum_type": 2, "ground": "D"}, 0.18 * 2.5 / 1.5 * 0.3 * 1.2 / 1.5**2),
        ({"T_1_s": 0.3, "importance_class": "IV", "ground": "E"}, 0.14 * 1.4 * 2.5 / 1.5),
    ],
)
def test_the_design_spectrum(fields, S_d):
    assert along_x(**fields)["base_shear_kN"] == pytest.approx(1000 * S_d)


def test_an_estimated_period_takes_the_plateau():
    found = along_x(weighed(1000))
    assert found["T_1_s"] == pytest.approx(0.05 * 3**0.75)
    assert found["S_d_g"] == pytest.approx(0.1 * 2.5 / 1.5)


def test_the_period_from_the_walls_area():
    # Both walls along x are longer than 0.9 H.
    assert along_x(period="wall_area")["T_1_s"] == pytest.approx(0.075 / sqrt(2 * 2 * (0.2 + 0.81)) * 6**0.75)


def test_the_period_from_the_displacement_uses_half_the_stiffness():
    K = 2 * 1.6e6 * 2 / (1.2 * 3)
    assert along_x(building={"stiffness": "shear"}, period="displacement")["T_1_s"] == pytest.approx(
        2 * sqrt(2 * 1500 / K)
    )


def test_each_direction_may_have_its_own_period():
    found = figures(box(ec8=EC8 | {"T_1_s": 0.3, "T_1_y_s": 0.8}))["seismic"]["ec8"]
    assert found["y"]["base_shear_kN"] == pytest.approx(found["x"]["base_shear_kN"] / 2)


@pytest.mark.parametrize(("count", "period", "factor"), [(2, 0.3, 1), (3, 0.8, 0.85), (3, 0.81, 1)])
def test_the_correction_for_the_first_mode(count, period, factor):
    assert along_x(weighed(*[300] * count), T_1_s=period)["lambda"] == factor


def test_a_storey_weighs_its_floor_and_half_the_walls_above_and_below():
    assert along_x(storeys(snow_kN_m2=1))["weights_kN"] == pytest.approx([6.6 * 48 + 168, 6.6 * 48 + 84])
    assert along_x(storeys(1, psi_E=None, category="C"))["weights_kN"] == pytest.approx([7.2 * 48 + 84])


def test_the_centre_of_mass_counts_floor_and_walls():
    found = calculated(box(walls=box_walls(Y1={"thickness_m": 0.5}), storeys=storeys(1))).storeys[0]
    assert found.mass_centre_m == pytest.approx((4 * 400.8 / 418.8, 3))


def test_an_office_may_fill_the_table_of_locations():
    assert shipped_rows(LOCATIONS) == ()
    own = [Row(LOCATIONS, {"location": "Here", "a_gR_g": 0.2}, "the annex")]
    tables = Tables(lambda table: own if table is LOCATIONS else shipped_rows(table))
    result = calculated(box(ec8=EC8 | {"a_gR_g": None, "location": "Here"}), tables=tables)
    assert result.as_json()["seismic"]["ec8"]["x"]["a_g_g"] == 0.2
    assert not Tables.shipped().still_give(result.table_reads)


@pytest.mark.parametrize(
    ("walls", "regular", "q"),
    [
        (box_walls(every=CONFINED), True, 2),
        (box_walls(every=CONFINED), False, 1.6),
        (box_walls(every={"system": "reinforced"}), True, 2.5),
        (box_walls(X1=CONFINED), True, 1.5),
        (box_walls(), False, 1.5),
    ],
)
def test_the_default_behaviour_factor_is_the_weakest_systems_lowest(walls, regular, q):
    assert along_x(building={"walls": walls}, q=None, regular_in_elevation=regular)["q"] == pytest.approx(q)


def test_concrete_walls_need_their_behaviour_factor():
    walls = [concrete_wall(one["name"], one["from_m"], one["to_m"]) for one in box_walls()]
    assert "ec8.q" in dict(reasons(calculated(box(walls=walls, ec8=EC8 | {"q": None}))))


@pytest.mark.parametrize(
    ("fields", "verdict"),
    [
        ({"T_1_s": 1.6, "q": 2.5}, Verdict.OK),
        ({"T_1_s": 1.61}, Verdict.INCOMPLETE),
        ({"T_1_s": 2.01, "ground": "D"}, Verdict.INCOMPLETE),
        ({"regular_in_elevation": False}, Verdict.INCOMPLETE),
        ({"q": 2.6}, Verdict.FAIL),
    ],
)
def test_the_conditions_of_the_method(fields, verdict):
    result = calculated(box(ec8=EC8 | fields))
    assert result.check("ec8_method").verdict is result.verdict is verdict
    assert verdict is Verdict.OK or all(pier.result.verdict is not Verdict.OK for pier in result.piers)


def set_back(west, east):
    """A plan of 10 m whose upper storey lies between two inner walls."""
    lower = [
        one | {"storeys": [0]} for one in box_walls(10)[: 4 if west else 3] if west or one["name"] != "Y1"
    ]
    lower += [] if west else [wall("Y2", (10, 0), (10, 6), storeys=[0])]
    upper = [wall(f"U{y}", (west, y), (east, y), storeys=[1]) for y in (0, 6)]
    both = [wall(f"V{x}", (x, 0), (x, 6)) for x in (west, east)]
    levels = storeys(1, outline=rectangle(10, 6)) + storeys(1, outline=rectangle(east, 6, west))
    return calculated(box(walls=lower + upper + both, storeys=levels)).check("ec8_method").verdict


@pytest.mark.parametrize(
    ("west", "east", "verdict"),
    [(1, 9, Verdict.OK), (1.1, 8.9, Verdict.INCOMPLETE), (0, 9, Verdict.OK), (0, 8.9, Verdict.INCOMPLETE)],
)
def test_set_backs(west, east, verdict):
    assert set_back(west, east) is verdict


def test_a_shear_wall_that_stops_makes_the_building_irregular():
    inner = wall("Z", (4, 0), (4, 6), storeys=[0])
    ((_, message),) = reasons(calculated(box(walls=[*box_walls(), inner])), "ec8_method")
    assert message.startswith("Shear wall Z stops at storey 1")
    assert reasons(calculated(box(walls=[*box_walls(), inner | {"secondary": True}])), "ec8_method") == []


@pytest.mark.parametrize(("upper", "warnings"), [(710, 0), (690, 1)])
def test_a_sudden_change_of_mass_is_warned_of(upper, warnings):
    entries = calculated(box(storeys=weighed(1000, upper))).check("ec8_method").sheet.flattened()
    assert sum(isinstance(entry, Remark) and entry.kind == "warning" for entry in entries) == warnings


def swaying(theta, **ec8):
    """One storey in shear, as soft as makes θ along y this large. Its worst wall takes 1.0571 of the mean."""
    K = 1000 * 1.5 * 2 * (1 + 0.4 * 24 / 336 * 2) / (3 * theta)
    E = K * 1.2 * 3 / (0.4 * 3) / 1000
    building = box(storeys=[storeys(1)[0] | weighed(1000)[0]], stiffness="shear", ec8=EC8 | ec8)
    return calculated(building, MASONRY | {"f_k_MPa": E / 100, "K_E": 100})


@pytest.mark.parametrize(
    ("fields", "factor"),
    [
        ({}, 0.5 / 0.005),
        ({"partitions": "ductile"}, 0.5 / 0.0075),
        ({"importance_class": "III"}, 1.2 * 0.4 / 0.005),
    ],
)
def test_the_drift_of_the_worst_wall_is_limited(fields, factor):
    # d_r / h = θ V / P, and V / P = 1/6.
    drift = swaying(0.09, **fields).check("ec8_drift")
    assert drift.utilisation == pytest.approx(0.09 / 6 * factor)


@pytest.mark.parametrize(("theta", "factor"), [(0.09, 1), (0.15, 1 / 0.85)])
def test_second_order_effects_amplify_the_forces(theta, factor):
    found = swaying(theta).as_json()["seismic"]["ec8"]["y"]["walls"]["Y1"]["V_kN"]
    assert found == pytest.approx([factor * 1000 / 6 * (0.5 + 0.4 * 24 / 336)])


def test_large_second_order_effects_are_beyond_the_method():
    assert "second-order analysis" in reasons(swaying(0.21, a_gR_g=0.01))[0][1]


@pytest.mark.parametrize(
    ("building", "regular"),
    [
        (box(), True),
        (box(plan_size_m=[25, 6]), False),
        (box(walls=box_walls(Y2={"from_m": [8, 4.5]})), False),
        (
            box(storeys=storeys(outline=[[0, 0], [8, 0], [8, 6], [5, 6], [5, 4], [3, 4], [3, 6], [0, 6]])),
            False,
        ),
    ],
)
def test_regularity_in_plan(building, regular):
    assert figures(building)["seismic"]["ec8"]["regular_in_plan"] is regular


@pytest.mark.parametrize(
    ("fields", "simple"),
    [
        ({}, True),
        ({"ec8": EC8 | {"importance_class": "III"}}, False),
        ({"storeys": storeys(4, g_kN_m2=9), "ec8": EC8 | {"a_gR_g": 0.14}}, True),
        ({"storeys": storeys(4, g_kN_m2=9), "ec8": EC8 | {"a_gR_g": 0.15}}, False),
        ({"storeys": storeys(5, g_kN_m2=9)}, False),
        ({"walls": box_walls()}, False),
        ({"storeys": storeys(g_kN_m2=3)}, False),
    ],
)
def test_the_rules_for_simple_buildings(fields, simple):
    walls = [*box_walls(), wall("Z", (4, 0), (4, 6))]
    building = box(walls=walls, storeys=storeys(g_kN_m2=9)) | fields
    assert figures(building)["seismic"]["ec8"]["simple_building"] is simple


@pytest.mark.parametrize(("period", "clause"), [(0.15, "(3.14)"), (0.4, "(3.14)"), (2, "(3.15)")])
def test_a_period_at_a_corner_takes_the_simpler_branch(period, clause):
    assert branch({"T_1_s": period, "T_B_s": 0.15, "T_C_s": 0.4, "T_D_s": 2}).clause.endswith(clause)
