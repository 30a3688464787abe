from dataclasses import replace
from math import pi, sqrt

import pytest

from tests.support.concrete import Z1, Z1_BARS, designed, made
from tests.support.masonry import entries, forces, missing_fields
from tests.support.wall_loads import load
from walls.calc.concrete.solver import Layer, Materials, Section, Strip
from walls.calc.sheet import Grid
from walls.calc.tables import Tables
from walls.calc.tables.concrete import WALL_DUCTILITY
from walls.calc.tables.shipped import shipped_rows

# 4 × 0.2 m, so that its ends are 400 × 200 mm and z = 3.2 m.
WALL = Z1 | Z1_BARS | {"length_m": 4, "edge_bars": 8, "edge_bar_mm": 20}
PROPOSED = Z1 | {"length_m": 4}
ENDS = {"end_length_mm": 500, "end_width_mm": 400}


def under(*design_forces, member=WALL, **fields):
    return member | {"loads": [], "design_forces": list(design_forces)} | fields


@pytest.mark.parametrize(
    ("fields", "name", "holds", "breaks"),
    [
        ({}, "height_m", 8, 7.9),
        ({"edge_bars": 4}, "edge_bar_mm", 19.6, 19.5),  # 0.15 % of the wall
        ({"edge_bars": 16}, "edge_bar_mm", 23.9, 24),  # 6 % of 0.15 l b
        (
            {"edge_bars": 16, "end_length_mm": 400, "end_width_mm": 220},
            "edge_bar_mm",
            20.4,
            20.6,
        ),  # or of l_k b_k
        ({}, "edge_bar_mm", 25, 25.1),
        (ENDS | {"axis_distance_mm": 60}, "edge_bar_mm", 42, 43.8),
        ({}, "axis_distance_mm", 20, 19),
        ({}, "web_spacing_mm", 418, 420),  # 0.15 %, over the 3.2 m between the ends
        ({}, "horizontal_spacing_mm", 392, 394),  # 0.2 %
        ({}, "web_bar_mm", 25, 25.1),
        ({}, "horizontal_bar_mm", 25, 25.1),
    ],
)
def test_each_rule_of_detailing_alone_fails_the_wall(fields, name, holds, breaks):
    passing, failing = (made("yu81_rc_detailing", WALL | fields | {name: size}) for size in (holds, breaks))
    assert (passing.verdict, [reason.verdict for reason in failing.sheet.reasons]) == ("ok", ["fail"])


@pytest.mark.parametrize("ends", [{}, ENDS])
def test_the_section_has_its_bars_at_the_middle_of_each_end_and_spread_between(ends):
    end, width = (0.5, 0.4) if ends else (0.4, 0.2)
    web = 2 * pi * 0.005**2 / 0.2 * (4 - 2 * end)
    layers = [Layer(web / 40, end + (4 - 2 * end) * (step + 0.5) / 40) for step in range(40)]
    layers += [Layer(8 * pi * 0.01**2, depth) for depth in (end / 2, 4 - end / 2)]
    strips = Strip(width, 0, end), Strip(0.2, end, 4 - end), Strip(width, 4 - end, 4)
    section = Section(strips, tuple(layers), Materials(20.5, 400, 210_000, 10))
    for N in (-500, 9000):
        result = made("yu81_rc_bending", under(forces([0, 100, N], M=-9000), **ends))
        assert result.utilisation == pytest.approx(9000 / section.resistance(N), rel=2e-3)


def test_the_edge_steel_that_is_needed_is_just_enough_and_never_negative():
    needed = made("yu81_rc_bending", under(forces([0, 0, 1000], M=6000))).values["A_s_req_cm2"]
    exact = under(forces(1000, M=6000), edge_bar_mm=sqrt(100 * needed / 8 * 4 / pi))
    assert made("yu81_rc_bending", exact).utilisation == pytest.approx(1)
    values = made("yu81_rc_bending", under(forces(3000, M=100))).values
    assert (values["A_s_req_cm2"], values["A_s_approx_cm2"]) == (0, 0)


def test_a_wall_bent_across_too_is_incomplete():
    assert made("yu81_rc_bending", under(forces(1000, M_out_kNm=5))).verdict == "incomplete"


@pytest.mark.parametrize(
    ("V", "bar", "utilisation"),
    [(1280, 10, 0.5 / 0.3927), (3600, 20, 3600 / 640 / 5.5)],
)
def test_shear_is_limited_by_the_steel_and_by_five_times_tau_r(V, bar, utilisation):
    result = made("yu81_rc_shear", under(forces(0, V), horizontal_bar_mm=bar))
    assert (result.verdict, result.utilisation) == ("fail", pytest.approx(utilisation, rel=1e-4))


def test_the_largest_axial_force_counts_and_an_earthquakes_goes_before_the_others():
    cases = forces([2000, 3000, 1000], situation="seismic"), forces(5000)
    assert made("yu81_rc_axial", under(*cases)).utilisation == pytest.approx(3000 / 800 / 21 / 0.2)
    assert made("yu81_rc_axial", under(cases[1])).utilisation == pytest.approx(5000 / 800 / 21 / 0.2)
    assert made("ec8_rc_axial", under(*cases)).utilisation == pytest.approx(3000 / 800 / (25 / 1.2) / 0.35)


def combined(check_id, *loads, **context):
    outcomes = made(check_id, WALL | {"loads": list(loads)}, **context).outcomes
    return sorted((round(outcome.case.N[2]), round(outcome.case.M)) for outcome in outcomes)


def test_a_permanent_moment_is_also_tried_without_the_imposed_load():
    imposed = load("imposed", 1000)
    assert combined("yu81_rc_bending", load("permanent", 100, M=1000), imposed) == [
        (100, 1000),
        (190, 1900),
        (1900, 1000),
        (2290, 1900),
    ]
    assert combined("yu81_rc_bending", load("permanent", 100), imposed) == [(1900, 0), (2290, 0)]


@pytest.mark.parametrize(
    ("codes", "moments"),
    [(("ec8",), {130}), (("yu81",), {260}), (("ec8", "yu81"), {130, 260}), (("ec6",), {130, 260})],
)
def test_the_earthquakes_are_those_of_the_projects_codes_or_else_all(codes, moments):
    earthquakes = load("seismic", M=100, code="ec8"), load("seismic", M=200, code="yu81")
    assert {M for _, M in combined("yu81_rc_bending", *earthquakes, codes=codes)} == moments | {0}


def test_eurocode_8_takes_the_earthquake_of_yu81_if_there_is_no_other():
    loads = load("permanent", 1000), load("imposed", 200), load("seismic", 50, code="yu81")
    assert combined("ec8_rc_axial", *loads) == [(1050, 0), (1150, 0)]


@pytest.mark.parametrize(
    ("situations", "made_too"), [(["persistent"], False), (["persistent", "seismic"], True)]
)
def test_only_an_earthquake_makes_a_hinge(situations, made_too):
    member = under(*(forces(100, 1, 1, situation) for situation in situations))
    assert (designed(member).check("boundary_column") is not None) is made_too


@pytest.mark.parametrize(
    ("fields", "N_eff", "A_c", "verdict"),
    [
        ({}, 0.5 * (500 + 1700 / 3.4), 0.12, "ok"),
        (ENDS, 500, 0.2, "ok"),
        ({"end_length_mm": 800, "end_width_mm": 250}, 0.5 * (500 + 1700 / 3.2), 0.2, "ok"),
        ({"edge_bars": 16, "edge_bar_mm": 19.5}, 500, 0.12, "ok"),
        ({"edge_bars": 16, "edge_bar_mm": 19.6}, 500, 0.12, "fail"),  # over 4 % of steel
    ],
)
def test_the_boundary_column(fields, N_eff, A_c, verdict):
    result = made("boundary_column", under(forces([0, 0, 1000], 0, 1700, "seismic"), **fields))
    assert (result.values["N_eff_kN"], result.values["A_c_m2"]) == pytest.approx((N_eff, A_c))
    assert (result.verdict, result.utilisation >= N_eff / A_c / (25_000 / 1.5) / 0.55 - 1e-9) == (
        verdict,
        True,
    )


def magnified(N, M, q=4, ratio=1):
    member = under(forces([0, 0, N], 100, M, "seismic"), behaviour_factor=q, spectrum_ratio=ratio)
    return made("ec8_rc_shear", member)


def test_the_magnification_at_its_bounds():
    assert [magnified(1000, M).values["epsilon"] for M in (0, 100, 50_000)] == [4, 4, 1.5]
    assert magnified(1000, 100).values["epsilon_prestandard"] == 4
    assert (magnified(50_000, 100).verdict, "epsilon" in magnified(50_000, 100).values) == ("fail", False)


def test_design_forces_hold_their_load_factor_already():
    values = magnified(1000, 5000, ratio=2).values
    share = values["M_Rd_kNm"] / 5000
    assert values["V_prestandard_kN"] == pytest.approx(400 * sqrt((1.25 / 4 * share) ** 2 + 0.4))
    assert values["V_Ed_kN"] == pytest.approx(400 * sqrt((1.2 / 4 * share) ** 2 + 0.4))


def proposal(*design_forces, **fields):
    values = made("yu81_rc_detailing", under(*design_forces, member=PROPOSED, **fields)).values
    names = (
        "edge_bars",
        "edge_bar_mm",
        "web_bar_mm",
        "web_spacing_mm",
        "horizontal_bar_mm",
        "horizontal_spacing_mm",
    )
    return tuple(values[name] for name in names)


@pytest.mark.parametrize(
    ("case", "fields", "bars"),
    [
        # The least steel: 12 cm² at each end, 0.375 mm²/mm in the web, and 0.4 mm²/mm horizontally.
        # A bar more counts as 1 cm², so 6∅16 (12.1 cm²) go before 4∅22 (15.2 cm²).
        (forces(1000), {}, (6, 16, 8, 200, 8, 200)),
        # V / (σ_v z) = 0.6 mm²/mm, which the vertical mesh follows unless the horizontal one is given.
        (forces(1000, 768), {}, (6, 16, 8, 150, 8, 150)),
        (forces(1000, 768), {"horizontal_bar_mm": 12}, (6, 16, 8, 200, 12, 200)),
        (forces(1000, 768), {"horizontal_spacing_mm": 200}, (6, 16, 8, 200, 10, 200)),
        (forces(1000), {"edge_bar_mm": 12}, (12, 12, 8, 200, 8, 200)),
        (forces(1000), {"edge_bars": 6}, (6, 16, 8, 200, 8, 200)),
        # The web's 0.15 % of 4 × 0.28 m lies in 3.2 m: 0.525 mm²/mm.
        (forces(1000), {"thickness_m": 0.28, "horizontal_bar_mm": 10}, (6, 19, 8, 150, 10, 200)),
        # Nothing is enough: the most that the rules allow.
        (forces(1000, 9000, 90_000), {}, (14, 25, 20, 100, 20, 100)),
    ],
)
def test_the_proposed_bars(case, fields, bars):
    assert proposal(case, **fields) == bars


def test_the_proposed_mesh_carries_the_magnified_shear_force():
    member = under(forces(1000, 400, 100, "seismic"), member=PROPOSED, behaviour_factor=3, spectrum_ratio=1)
    # 3 · 400 kN need 0.94 mm²/mm.
    values = designed(member).check("ec8_rc_shear").values
    assert (values["horizontal_bar_mm"], values["horizontal_spacing_mm"]) == (8, 100)
    for without in (designed(member, codes=("yu81",)), designed(member | {"checks": ["yu81_rc_shear"]})):
        assert without.check("yu81_rc_shear").values["horizontal_spacing_mm"] == 200


@pytest.mark.parametrize(
    ("length", "count", "bar"),
    [(3, 8, 12), (3, 6, 14), (3.7, 4, 19), (4, 4, 22), (6, 4, 25), (8, 4, 28), (10, 4, 32)],
)
def test_each_usual_size_of_edge_bar_is_proposed_when_it_is_the_least_that_is_enough(length, count, bar):
    # 3 cm² for each metre of the wall.
    assert proposal(forces(1000), length_m=length, edge_bars=count, **ENDS)[:2] == (count, bar)


@pytest.mark.parametrize(("V", "bar"), [(1400, 12), (1900, 14), (2500, 16)])
def test_each_usual_size_of_mesh_is_proposed_when_it_is_the_least_that_is_enough(V, bar):
    assert proposal(forces(1000, V), horizontal_spacing_mm=200)[4] == bar


def test_a_wall_takes_its_loads_as_they_are_at_every_height():
    (outcome,) = made("yu81_rc_axial", WALL | {"loads": [load("permanent", 100)]}).outcomes
    assert outcome.case.N == (100, 100, 100)


def test_no_bars_are_proposed_that_the_ends_or_the_cover_have_no_room_for():
    assert missing_fields(made("yu81_rc_bending", PROPOSED | {"thickness_m": 0.07})) == ["end_length_mm"]
    assert proposal(forces(1000, 0, 90_000), axis_distance_mm=20, edge_bars=4)[1] == 19


def test_the_vertical_mesh_keeps_its_own_least_ratio_between_long_ends():
    # 0.15 % of the wall in 1.6 m of web: 0.75 mm²/mm.
    assert proposal(forces(1000), end_length_mm=1200, end_width_mm=200)[2:] == (10, 200, 8, 200)


def test_the_proposed_edge_bars_carry_a_smaller_moment_under_a_smaller_axial_force():
    member = under(forces(3000, M=6000), forces(0, M=5000), member=PROPOSED)
    assert made("yu81_rc_bending", member).verdict == "ok"


def test_the_proposed_mesh_is_no_thicker_than_an_eighth_of_the_wall():
    assert proposal(forces(100, 9000), thickness_m=0.12, **ENDS)[4] == 14


def test_wind_adds_to_a_permanent_moment_of_either_sign():
    assert (100, 100 + 1.8 * 1000) in combined(
        "yu81_rc_bending", load("permanent", 100, M=-100), load("wind", M=1000)
    )


def test_a_wall_alone_is_checked_in_shear_for_its_own_forces_only():
    assert [outcome.case.V for outcome in made("yu81_rc_shear", under(forces(0, 0.5))).outcomes] == [0.5]


def test_the_combinations_are_listed_with_the_earthquakes_first():
    outcomes = made("yu81_rc_bending", WALL).outcomes
    assert [outcome.case.situation for outcome in outcomes] == ["seismic"] * 2 + ["persistent"] * 2


def enlarged_ends(N, **fields):
    (variants,) = entries(made("boundary_column", under(forces(N, 0, 0, "seismic"), **fields)), Grid) or [
        None
    ]
    return [row[0] for row in variants.rows] if variants else []


@pytest.mark.parametrize(
    ("fields", "sides"),
    [
        ({}, [70, 80, 90, 100]),
        ({"length_m": 1.6, "edge_bars": 4}, [40, 50, 60, 70]),  # two ends of 0.8 m would leave no web
        ({"length_m": 1.3, "thickness_m": 0.5, "edge_bars": 4}, [50, 60]),
        ({"length_m": 1.3, "thickness_m": 0.54, "edge_bars": 4}, [60]),
        ({"length_m": 1.3, "end_length_mm": 500, "end_width_mm": 500}, [60]),
    ],
)
def test_the_last_four_square_ends_that_would_be_larger_and_fit_are_shown(fields, sides):
    assert enlarged_ends(90_000, **fields) == [f"{side}/{side}" for side in sides]


def test_a_mesh_is_proposed_for_a_wall_too_thin_for_any():
    assert proposal(forces(100), thickness_m=0.06, edge_bars=4, edge_bar_mm=12, **ENDS)[2] == 8


def test_a_magnification_without_its_spectrum_ratio_leaves_the_other_checks_their_bars():
    member = under(forces(1000, 400, 100, "seismic"), member=PROPOSED, behaviour_factor=3)
    assert designed(member).check("yu81_rc_shear").verdict == "ok"


def test_the_edge_bars_follow_the_axial_force_at_the_base():
    member = under(forces([5000, 5000, 0], M=3000), member=PROPOSED)
    assert made("yu81_rc_bending", member).verdict == "ok"


def test_as_many_edge_bars_as_there_is_room_for_fit():
    # 9 by 4 bars of 12 mm stand 32 mm apart in 256 by 96 mm.
    member = WALL | {"end_length_mm": 336, "end_width_mm": 207, "edge_bars": 36, "edge_bar_mm": 12}
    assert made("yu81_rc_detailing", member).verdict == "ok"


def test_an_offices_least_magnification_holds_without_a_moment_too():
    rows = [
        replace(row, cells=row.cells | {"least_magnification": 2}) for row in shipped_rows(WALL_DUCTILITY)
    ]
    tables = Tables(lambda table: rows if table is WALL_DUCTILITY else shipped_rows(table))
    member = under(forces(1000, 100, 0, "seismic"), behaviour_factor=1.5, spectrum_ratio=1)
    assert made("ec8_rc_shear", member, tables=tables).values["epsilon"] == 2


def test_the_webs_bars_are_gathered_into_eight_layers():
    (equilibrium,) = entries(made("yu81_rc_bending", under(forces(1000, M=100))), Grid)
    assert [row[0].plain() for row in equilibrium.rows].count("steel") == 2 + 8
