import pytest

from tests.support.masonry import check, missing_fields, wall
from tests.support.yugoslav import BRICK
from walls.calc.tables import Row, Tables
from walls.calc.tables.shipped import shipped_rows
from walls.calc.tables.yugoslav import PARTITIONS


def verdict(check_id, **fields):
    return check(check_id, wall(**fields), BRICK).verdict


@pytest.mark.parametrize(
    ("thickness", "place", "expected"),
    [
        (0.19, {"position": "outer", "floor_span_m": 4.8, "storeys": 5}, "ok"),
        (0.19, {"position": "inner", "storeys": 5}, "fail"),
        (0.19, {"floor_span_m": 4.9}, "fail"),
        (0.19, {"storey_height_m": 3.1}, "fail"),
        (0.18, {}, "fail"),
        (0.24, {"floor_span_m": 6, "storey_height_m": 3.5}, "ok"),
        (0.38, {"floor_span_m": 6.5}, "incomplete"),
        (0.19, {"floor_span_m": 6.5}, "fail"),
    ],
)
def test_least_thickness(thickness, place, expected):
    assert verdict("pzz91_thickness", thickness_m=thickness, pzz91=place) == expected


@pytest.mark.parametrize(("length", "expected"), [(0.16, "ok"), (0.15, "fail")])
def test_least_section_of_a_column(length, expected):
    assert verdict("pzz91_thickness", length_m=length) == expected


@pytest.mark.parametrize(
    ("thickness", "fill", "expected"),
    [(0.24, 1, "ok"), (0.25, 1.1, "fail"), (0.3, 1.4, "ok"), (0.38, 2, "ok"), (0.51, 2.1, "incomplete")],
)
def test_basement_walls(thickness, fill, expected):
    assert verdict("pzz91_basement", thickness_m=thickness, basement={"fill_height_m": fill}) == expected


@pytest.mark.parametrize(
    ("thickness", "place", "expected"),
    [
        (0.25, {"stiffening_thickness_m": 0.19, "stiffening_length_m": 0.5}, "ok"),
        (0.25, {"stiffening_spacing_m": 6.1}, "fail"),
        (0.3, {"stiffening_spacing_m": 8, "storey_height_m": 4}, "ok"),
        (0.25, {"storey_height_m": 3.6}, "fail"),
        (0.25, {"stiffening_thickness_m": 0.12}, "fail"),
        (0.25, {"stiffening_length_m": 0.49}, "fail"),
        (0.12, {}, "incomplete"),
    ],
)
def test_stiffening_walls(thickness, place, expected):
    assert (
        verdict("pzz91_stiffening", thickness_m=thickness, pzz91={"stiffening_spacing_m": 6} | place)
        == expected
    )


@pytest.mark.parametrize(
    ("support", "cavity", "area"),
    [("three_sides", False, 18), ("four_sides_tied", False, 32), ("four_sides", True, 16)],
)
def test_non_bearing_outer_walls(support, cavity, area):
    place = {"position": "outer", "panel_support": support, "cavity": cavity}
    assert check("pzz91_non_bearing", wall(pzz91=place), BRICK).utilisation == pytest.approx(10 / area)


def test_a_thin_outer_leaf_is_outside_table_9():
    place = {"position": "outer", "panel_support": "four_sides"}
    assert verdict("pzz91_non_bearing", thickness_m=0.12, pzz91=place) == "incomplete"
    assert missing_fields(check("pzz91_non_bearing", wall(), BRICK)) == ["pzz91.position"]


def test_table_10_is_empty_until_an_office_fills_it():
    partition = wall(thickness_m=0.1, pzz91={"position": "inner", "panel_support": "four_sides"})
    assert check("pzz91_non_bearing", partition, BRICK).verdict == "incomplete"
    rows = [
        Row(PARTITIONS, {"support": "four_sides", "length_ratio": ratio, "most_slenderness": most}, "office")
        for ratio, most in ((30, 70), (50, 50), (80, 30))
    ]
    tables = Tables(lambda table: rows if table is PARTITIONS else shipped_rows(table))
    assert check("pzz91_non_bearing", partition, BRICK, tables=tables).utilisation == pytest.approx(25 / 50)


@pytest.mark.parametrize(
    ("ratios", "length", "cause"),
    [([32], 4, None), ([32], 4.1, "no row for this case"), ([], 4, "can fill it")],
)
def test_a_partition_beyond_its_table_is_incomplete(ratios, length, cause):
    cells = [{"support": "four_sides", "length_ratio": ratio, "most_slenderness": 70} for ratio in ratios]
    rows = [Row(PARTITIONS, one, "office") for one in cells]
    tables = Tables(lambda table: rows if table is PARTITIONS else shipped_rows(table))
    place = {"position": "inner", "panel_support": "four_sides"}
    result = check(
        "pzz91_non_bearing", wall(thickness_m=0.125, length_m=length, pzz91=place), BRICK, tables=tables
    )
    assert result.verdict == ("incomplete" if cause else "ok")
    assert all(cause in reason.text.plain() for reason in result.sheet.reasons)
