from dataclasses import replace

import pytest

from tests.support.masonry import calculated, check, forces, missing_fields, wall
from tests.support.wall_loads import load, subject
from tests.support.yugoslav import SEISMIC_BRICK
from walls.calc.sheet import Sheet
from walls.calc.tables import Tables
from walls.calc.tables.shipped import shipped_rows
from walls.calc.tables.yugoslav import LEAST_MORTARS, TENSILE_STRESSES, WALL_FACTORS
from walls.calc.yu81.shear import shear_capacity

SHEAR = {"yu81_principal_stress", "yu81_shear_resistance"}
QUAKE, CALM = forces(300, 10, 0, "seismic"), forces(300, 10, 30)
BENT = QUAKE | {"M_kNm": 30}
BEAM = {"depth_mm": 200, "bars": 4, "bar_mm": 12}
COLUMNS = {"depth_mm": 190, "bars": 4, "bar_mm": 14}


@pytest.mark.parametrize(
    ("member", "codes", "made"),
    [
        (wall(QUAKE), [], SHEAR),
        (wall(QUAKE, BENT), ["ec6"], SHEAR | {"yu81_bending"}),
        (wall(BENT, yu81={"building_height_m": 3}), [], SHEAR | {"yu81_bending"}),
        (wall(BENT, secondary=True), [], set()),
        (wall(BENT, pzz91={"role": "non_bearing"}, ring_beam=BEAM), [], set()),
        # Without an earthquake, only if no other code checks the shear.
        (wall(CALM), [], SHEAR),
        (wall(CALM), ["ec6"], set()),
        (wall(CALM), ["pzz91"], set()),
        (wall(CALM, ring_beam=BEAM), ["ec6"], {"yu81_ties"}),
        (wall(CALM, system="confined"), ["ec6"], {"yu81_ties"}),
    ],
)
def test_the_checks_that_run_by_themselves(member, codes, made):
    checks = calculated(member, SEISMIC_BRICK, codes=["yu81", *codes]).checks
    assert {result.check.id for result in checks if result.check.code == "yu81"} == made | {"yu81_mortar"}


def made(check_id, member, **masonry):
    return check(check_id, {"floors": "concrete"} | member, SEISMIC_BRICK | masonry)


@pytest.mark.parametrize(
    ("N", "M_out", "e_0", "h_ef"),
    [(0.5, -0.016, -0.03, 1.875), (0.5, -0.017, -0.03, 2.5), (0, 0, 0.06, 1.875), (0, 0, 0.07, 2.5)],
)
def test_bending_takes_the_slenderness_that_the_eccentricity_at_the_top_gives(N, M_out, e_0, h_ef):
    case = forces([N, 0.7, 0.9], 0, 0.1, "seismic", M_out_kNm=[M_out, 0, 0])
    assert made("yu81_bending", wall(case, e_0_m=e_0)).values["h_ef_m"] == h_ef


def test_a_confined_wall_in_tension_is_beyond_article_107():
    result = made("yu81_bending", wall(forces(0, 0, 1, "seismic"), system="confined"))
    assert [reason.verdict for reason in result.sheet.reasons] == ["incomplete"]


@pytest.mark.parametrize("check_id", sorted(SHEAR))
@pytest.mark.parametrize(
    ("case", "verdict"),
    [
        (forces(0.5, 1, 0, "seismic"), "ok"),
        (forces(0, 1, 0, "seismic"), "fail"),
        (forces([50, 70, 100], 1, 199, "seismic"), "ok"),
        (forces(100, 190, 0, "seismic"), "fail"),
    ],
)
def test_shear_at_its_limits(check_id, case, verdict):
    assert made(check_id, wall(case)).verdict == verdict


@pytest.mark.parametrize(
    ("masonry", "fields"),
    [({"f_mean_MPa": 9.9}, ["masonry.f_mean_MPa"]), ({"f_mean_MPa": None, "f_m_MPa": None}, [])],
)
def test_the_tables_stress_holds_from_its_own_grades(masonry, fields):
    assert missing_fields(made("yu81_shear_resistance", wall(QUAKE), **masonry)) == fields


def test_a_wall_that_an_earthquake_lifts_has_no_resistance():
    result = made("yu81_shear_resistance", wall(loads=[load("permanent", 10), load("seismic", 10, 1)]))
    assert (result.verdict, result.values["V_R_kN"]) == ("fail", 0)


@pytest.mark.parametrize(
    ("fields", "verdict"),
    [
        ({"ring_beam": BEAM}, "ok"),
        ({"ring_beam": BEAM | {"depth_mm": 199}}, "fail"),
        ({"ring_beam": BEAM | {"depth_mm": 199}, "yu81": {"floor_thickness_m": 0.16}}, "fail"),
        ({"system": "confined", "ties": COLUMNS}, "ok"),
        ({"system": "confined", "ties": COLUMNS, "yu81": {"floor_thickness_m": 0.3}}, "ok"),
        ({"system": "confined", "ties": COLUMNS | {"at_junctions": False}}, "fail"),
        ({"system": "confined", "ties": COLUMNS, "thickness_m": 0.18}, "fail"),
        ({"system": "confined", "ties": COLUMNS | {"width_mm": 190}, "thickness_m": 0.18}, "ok"),
    ],
)
def test_ties(fields, verdict):
    assert made("yu81_ties", wall(**fields)).verdict == verdict


def test_bending_takes_the_axial_force_at_the_base():
    assert made("yu81_bending", wall(forces([100, 200, 300], 0, 30, "seismic"))).values["e_l_m"] == 0.1


def test_a_wall_whose_resultant_lies_outside_reports_no_shear_resistance():
    assert made("yu81_shear_resistance", wall(forces(100, 1, 200, "seismic"))).values["V_R_kN"] == 0


@pytest.mark.parametrize(("f_m", "least"), [(2, 2.5), (5, 5)])
def test_without_an_intensity_the_mortar_is_set_against_the_limit_that_decides(f_m, least):
    assert made("yu81_mortar", wall(), f_m_MPa=f_m).values["f_m_min_MPa"] == least


def with_cells(table, *changes):
    rows = [replace(row, cells=row.cells | change) for row in shipped_rows(table) for change in changes]
    return Tables(lambda asked: rows if asked is table else shipped_rows(asked))


def test_the_mortar_is_not_judged_without_its_table():
    assert (
        check("yu81_mortar", wall(), SEISMIC_BRICK, tables=with_cells(LEAST_MORTARS)).verdict == "incomplete"
    )


@pytest.mark.parametrize("changes", [[], [{"bending_above": None}], [{}, {"bending_above": 0.1}]])
def test_a_squat_building_is_spared_bending_only_by_a_limit_that_is_known(changes):
    squat = wall(BENT, yu81={"building_height_m": 3, "building_width_m": 10})
    assert calculated(squat, SEISMIC_BRICK, with_cells(WALL_FACTORS, *changes), codes=["yu81"]).check(
        "yu81_bending"
    )


def test_a_row_of_stresses_without_least_grades_serves_any():
    tables = with_cells(TENSILE_STRESSES, {"unit_MPa": None, "mortar_MPa": None})
    assert check("yu81_shear_resistance", wall(QUAKE), SEISMIC_BRICK, tables=tables).verdict == "ok"


@pytest.mark.parametrize(("N", "V_R"), [(0, 0), (0.5, 120 * (1 + 0.5 / 180) ** 0.5)])
def test_a_piers_capacity_starts_with_the_least_compression(N, V_R):
    assert shear_capacity(Sheet(), subject(wall(), SEISMIC_BRICK), N) == pytest.approx(V_R)
