from itertools import product

import numpy as np
import pytest

from tests.support.analyses import analysed, grids, lacking, pier_in, whole
from tests.support.buildings import (
    EC8,
    MASONRY,
    YU81,
    box,
    box_walls,
    figures,
    floor,
    rectangle,
    storeys,
    wall,
    weighed,
)
from walls.calc.building.horizontal import each_direction
from walls.calc.building.pier_loads import horizontal_loads
from walls.calc.building.wind import M_st, M_u
from walls.calc.sheet import Grid, Sheet

ENDS = [((0, 0), (6, 0)), ((1, 6), (4, 6)), ((0, 1), (0, 5)), ((8, 6), (5, 2)), ((2, 2), (4, 3.5))]
SKEWED = [wall(f"W{number}", *ends) for number, ends in enumerate(ENDS)]
STARTS, SPANS = np.array(ENDS)[:, 0], np.diff(np.array(ENDS), axis=1)[:, 0]
LENGTHS = np.hypot(*SPANS.T)
# How far each wall moves along itself when the floor moves in x, in y, and turns about the origin.
MOVES = (
    np.column_stack([*SPANS.T, STARTS[:, 0] * SPANS[:, 1] - STARTS[:, 1] * SPANS[:, 0]]) / LENGTHS[:, None]
)
K = 1.6e6 * 0.25 * LENGTHS / (1.2 * 3)
FLEXIBILITY = np.linalg.inv(MOVES.T @ np.diag(K) @ MOVES)
# One storey of 1000 kN at (3, 4).
LEVEL = {"height_m": 3, "floor": floor(), "weight_kN": 1000, "mass_centre_m": [3, 4]}
F_b = 1000 / 6


def skewed(**fields):
    return analysed(box(walls=SKEWED, storeys=[LEVEL], stiffness="shear", **fields))


def shears(direction, force, at, shift=0):
    load = (1, 0, -at[1] + shift) if direction == "x" else (0, 1, at[0] + shift)
    return force * K * (MOVES @ FLEXIBILITY @ load)


def axial_forces(direction, moment):
    """Linear across the plan, with no resultant and no moment about the other axis."""
    plane = np.column_stack([np.ones(5), STARTS + SPANS / 2])
    wanted = (0, moment, 0) if direction == "x" else (0, 0, moment)
    return LENGTHS * (plane @ np.linalg.solve(plane.T @ np.diag(LENGTHS) @ plane, wanted))


def loads_by_pier(analysis, outer=False):
    (level,) = analysis.model.levels
    return [
        list(horizontal_loads(analysis.model, analysis.actions, level, pier, outer=outer))
        for pier in level.piers
    ]


def sizes(load):
    return load.V_kN, load.M_kNm, load.N_kN


def earthquake(direction, accidental):
    shifted = [shears(direction, F_b, (3, 4), shift) for shift in (accidental, -accidental)]
    return np.array(shifted), axial_forces(direction, 1.5 * F_b)


def test_each_direction_leads_with_three_tenths_of_the_other_from_either_side():
    along = [earthquake("x", 0.3), earthquake("y", 0.4)]
    for index, loads in enumerate(loads_by_pier(skewed())):
        cases = []
        for ((V_lead, N_lead), (V_other, N_other)), share in product((along, along[::-1]), (0.3, -0.3)):
            V = max(abs(a + share * b) for a in V_lead[:, index] for b in V_other[:, index])
            cases.append((V, 1.5 * V, abs(N_lead[index] + share * N_other[index])))
        assert all(pytest.approx(sizes(load)) in cases for load in loads)
        assert all(
            any(np.all(np.array(sizes(load)) >= np.array(case) - 1e-6) for load in loads) for case in cases
        )


def test_the_root_of_the_squares_takes_each_direction_at_its_worst():
    (V_x, N_x), (V_y, N_y) = earthquake("x", 0.3), earthquake("y", 0.4)
    V = np.hypot(abs(V_x).max(axis=0), abs(V_y).max(axis=0))
    found = [sizes(load) for (load,) in loads_by_pier(skewed(ec8=EC8 | {"directions": "srss"}))]
    assert np.array(found) == pytest.approx(np.column_stack([V, 1.5 * V, np.hypot(N_x, N_y)]))


def test_yu81_takes_each_direction_alone_with_half_as_much_torsion_again():
    centre = np.array([-FLEXIBILITY[1, 2], FLEXIBILITY[0, 2]]) / FLEXIBILITY[2, 2]
    found = loads_by_pier(skewed(ec8=None, yu81=YU81))
    for axis, direction in enumerate("xy"):
        V = abs(shears(direction, 100, centre + 1.5 * ((3, 4) - centre)))
        expected = np.column_stack([V, 1.5 * V, abs(axial_forces(direction, 150))])
        assert np.array([sizes(loads[axis]) for loads in found]) == pytest.approx(expected)


@pytest.mark.parametrize("model", ["storey", "cantilever"])
def test_walls_at_an_angle_let_the_floor_slide_aside_and_lengthen_the_period(model):
    without_torsion = np.linalg.inv(MOVES[:, :2].T @ np.diag(K) @ MOVES[:, :2])
    sheets = skewed(ec8=None, yu81=YU81, wall_model=model).action("yu81").sheets
    periods = [sheets[direction].values["T_1_s"] for direction in "xy"]
    assert periods == pytest.approx(2 * np.sqrt(1000 * without_torsion.diagonal()))


def test_wind_presses_and_lifts_a_pier_in_turn():
    for index, loads in enumerate(loads_by_pier(skewed(ec8=None, wind={"pressure_kN_m2": 1}), outer=True)):
        expected = []
        for direction, force in (("x", 18), ("y", 24)):
            V, N = abs(shears(direction, force, (4, 3))[index]), axial_forces(direction, 1.5 * force)[index]
            expected += [pytest.approx((V, 1.5 * V, sign * N, 1)) for sign in (1, -1)]
        assert [(*sizes(load), load.w_kN_m2) for load in loads] == expected


@pytest.mark.parametrize(
    ("wind", "on_face"),
    [({"w_0_kN_m2": 2}, 1.6), ({"pressure_kN_m2": 2}, 2), ({"w_0_kN_m2": 2, "face_pressure_kN_m2": 3}, 3)],
)
def test_a_secondary_wall_takes_only_the_wind_on_its_face(wind, on_face):
    analysis = analysed(box(walls=box_walls(X1={"secondary": True}), storeys=storeys(1), wind=wind))
    assert [(*sizes(load), load.w_kN_m2) for load in loads_by_pier(analysis, outer=True)[0]] == [
        (0, 0, 0, on_face)
    ]


# Along x, under 33⅓ kN at 3 m and 66⅔ kN at 6 m.
EI, GA = 2 * 4e6 * 0.25 * 8**3 / 12, 2 * 1.6e6 * 2


@pytest.mark.parametrize(
    ("model", "stiffness", "top"),
    [
        ("cantilever", "bending", (750 + 4800) / EI),
        ("cantilever", "shear", 600 / GA),
        ("cantilever", "bending_shear", 5550 / EI + 600 / GA),
        ("storey", "bending", 375 / EI),
        ("storey", "shear", 600 / GA),
        ("storey", "bending_shear", 375 / EI + 600 / GA),
    ],
)
def test_the_displacement_of_the_top(model, stiffness, top):
    walls = [*box_walls(X1={"storeys": [0]}), wall("up", (8, 0), (0, 0), storeys=[1])]
    building = box(walls=walls, storeys=weighed(500, 500), wall_model=model, stiffness=stiffness, yu81=YU81)
    effects = analysed(building).action("yu81").effects["x"]
    at_the_walls = sorted(effects.responses[0].displacements[1])
    assert (at_the_walls[0], at_the_walls[-1], sum(effects.centre_drifts)) == pytest.approx((-top, top, top))


def test_the_moment_left_over_grows_down_the_building():
    # 500 − 100 · 1.5 and 200 − 66⅔ · 1.5 kNm, on Y1 and Y2 8 m apart.
    analysis = analysed(box(storeys=weighed(500, 500), yu81=YU81))
    effects = analysis.action("yu81").effects["x"]
    found = [effects.envelope(level, pier_in(level, "Y2"))[2] for level in analysis.model.levels]
    assert found == pytest.approx([350 / 8, 100 / 8])


def test_piers_in_one_row_cannot_take_the_overturning_moment():
    walls = [wall("A", (0, 3), (2, 3)), wall("B", (4, 1), (4, 5)), wall("C", (7, 2), (7, 4))]
    assert "wall_model" in lacking(analysed(box(walls=walls, storeys=weighed(100))))
    assert "wall_model" not in lacking(
        analysed(box(walls=walls, storeys=weighed(100), wall_model="cantilever"))
    )


@pytest.mark.parametrize(("apart", "mechanism"), [(0.038, True), (0.042, False)])
def test_walls_whose_lines_meet_within_two_centimetres_cannot_stop_the_floor_from_turning(apart, mechanism):
    walls = [wall("A", (0, 0), (3, 0)), wall("B", (5, apart), (8, apart)), wall("C", (4, 1), (4, 5))]
    assert (analysed(box(walls=walls, storeys=weighed(100))).storeys is None) is mechanism


def overturning(wall_east=False, codes=("ec6", "ec8"), **fields):
    """The box 10 m and 20 m from the origin. One heavy wall adds 72 kN at the end of its long side."""
    walls = [
        one | {end: [one[end][0] + 10, one[end][1] + 20] for end in ("from_m", "to_m")}
        for one in box_walls(**{"Y2" if wall_east else "Y1": {"thickness_m": 0.75}})
    ]
    levels = storeys(1, outline=rectangle(18, 26, 10, 20), span="y")
    return whole(analysed(box(walls=walls, storeys=levels, **fields), codes=list(codes)), "pzz91_overturning")


@pytest.mark.parametrize("wall_east", [True, False])
def test_the_weight_holds_the_building_down_about_its_nearer_edge(wall_east):
    # 288 + 168 kN at the middle and 72 kN at one end: 4 · 456 kNm about that end, against 60 kN · 3 m.
    found = overturning(wall_east, wind={"pressure_kN_m2": 1}, plan_size_m=[2, 20])
    assert found.utilisation == pytest.approx(1.5 * 180 / (4 * 456))


def test_pzz91_also_tries_the_earthquake_of_yu81_against_overturning():
    actions = {"yu81": YU81, "wind": {"pressure_kN_m2": 1}}
    assert overturning(**actions).utilisation == pytest.approx(1.5 * 72 / (528 * 3))
    assert overturning(codes=["pzz91"], **actions).utilisation == pytest.approx(1.5 * 45.6 * 3 / (528 * 3))
    assert overturning(yu81=YU81) is None


def test_overturning_waits_for_the_weight():
    found = whole(analysed(box(storeys=weighed(500), wind={"pressure_kN_m2": 1})), "pzz91_overturning")
    assert (found.verdict, [reason.verdict for reason in found.sheet.reasons]) == (
        "incomplete",
        ["incomplete"],
    )


def test_a_sign_of_the_second_direction_that_adds_nothing_is_left_out():
    # In a symmetric box both signs are alike for every wall.
    loads = loads_by_pier(analysed(box(storeys=[LEVEL | {"mass_centre_m": [4, 3]}])))
    assert [[load.name for load in each] for each in loads] == [["Ex + 30% Ey", "Ey + 30% Ex"]] * 4
    # Cantilevers have no axial force, so the larger shear force decides.
    assert {len(each) for each in loads_by_pier(skewed(wall_model="cantilever"))} == {2}


@pytest.mark.parametrize("direction", "xy")
def test_the_wall_that_moves_most_is_found_whichever_way_it_was_drawn(direction):
    effects = skewed().action("ec8").effects[direction]
    drifts = abs(earthquake(direction, 0.3 if direction == "x" else 0.4)[0] / K).max(axis=0)
    at_the_centre = (
        F_b * np.linalg.inv(MOVES[:, :2].T @ np.diag(K) @ MOVES[:, :2]).diagonal()["xy".index(direction)]
    )
    drift, pier = effects.worst_drift(skewed().model.levels[0])
    assert drift == pytest.approx(max(*drifts, at_the_centre))
    assert (pier and pier.index) == (drifts.argmax() if drifts.max() > at_the_centre else None)


def test_a_wall_drawn_against_the_force_drifts_as_far():
    walls = box_walls(X2={"from_m": [8, 6], "to_m": [0, 6]})
    analysis = analysed(box(walls=walls, storeys=weighed(1000, centre=(4, 4)), stiffness="shear"))
    drift, pier = analysis.action("ec8").effects["x"].worst_drift(analysis.model.levels[0])
    assert (pier.label, drift) == ("X2", pytest.approx(F_b * (0.5 + 1.3 * 24 / 336) * 3.6 / 3.2e6))


def test_bending_and_shear_each_take_their_part_of_a_cantilevers_stiffness():
    for stiffness, expected in (("bending", 3 * EI / 6**3), ("shear", GA / (1.2 * 6))):
        found = analysed(box(storeys=weighed(500, 500), wall_model="cantilever", stiffness=stiffness)).storeys
        assert found[1].K_x == pytest.approx(expected)


def test_a_cantilevers_flexibilities_in_bending_and_in_shear_add_up():
    found = analysed(box(storeys=weighed(500, 500), wall_model="cantilever")).storeys
    assert found[1].K_x == pytest.approx(1 / (6**3 / (3 * EI) + 1.2 * 6 / GA))


def test_the_results_give_the_displacement_of_the_top_storey():
    found = figures(box(storeys=weighed(500, 500), stiffness="shear", yu81=YU81))["seismic"]["yu81"]["x"]
    assert found["top_displacement_m"] == pytest.approx(600 / GA)
    assert not any(key.startswith("_") for key in found)


@pytest.mark.parametrize(("model", "columns"), [("storey", 4), ("cantilever", 5)])
def test_only_a_cantilevers_displacement_lists_moments(model, columns):
    sheet = whole(analysed(box(wall_model=model, yu81=YU81)), "yu81_displacement").sheet
    assert {len(row) for grid in grids(sheet) for row in grid} == {columns}
    assert {len(entry.header) for entry in sheet.entries() if isinstance(entry, Grid)} == {columns}


@pytest.mark.parametrize(
    ("codes", "verdict"), [(["pzz91"], "incomplete"), (["ec6"], "ok")], ids=["it counts", "it does not"]
)
def test_overturning_waits_for_an_unknown_earthquake_only_if_it_counts(codes, verdict):
    assert overturning(codes=codes, wind={"pressure_kN_m2": 1}, yu81={"category": "II"}).verdict == verdict


def test_a_weightless_building_is_not_judged_against_overturning():
    building = box(storeys=storeys(1, g_kN_m2=0), wind={"pressure_kN_m2": 1})
    found = whole(analysed(building, MASONRY | {"unit_weight_kN_m3": 0}), "pzz91_overturning")
    assert found.verdict == "incomplete"


def test_each_earthquake_is_named_by_the_sign_of_its_second_direction():
    names = {load.name for loads in loads_by_pier(skewed()) for load in loads}
    assert names == {"Ex + 30% Ey", "Ex − 30% Ey", "Ey + 30% Ex", "Ey − 30% Ex"}


def test_an_inner_wall_takes_no_wind_on_its_face():
    found = loads_by_pier(skewed(ec8=None, wind={"pressure_kN_m2": 1}))
    assert {load.w_kN_m2 for loads in found for load in loads} == {0}


def test_piers_in_one_row_get_no_axial_force():
    walls = [wall("A", (0, 3), (2, 3)), wall("B", (4, 1), (4, 5)), wall("C", (7, 2), (7, 4))]
    assert analysed(box(walls=walls, storeys=weighed(100))).action("ec8").effects["x"].axial == [[0, 0, 0]]


def test_a_secondary_pier_takes_no_axial_force_from_overturning():
    analysis = analysed(box(walls=[*box_walls(), wall("S", (2, 0), (2, 3), secondary=True)]))
    assert analysis.action("ec8").effects["x"].axial[0][4] == 0


def test_the_direction_with_the_higher_ratio_governs_however_small_its_resistance():
    sheet = Sheet()
    for direction in each_direction(sheet, M_u, M_st):
        sheet.let(M_u, {"x": 0.1, "y": 9}[direction])
        sheet.let(M_st, {"x": 0.5, "y": 10}[direction])
    assert sheet[M_u] == 9
