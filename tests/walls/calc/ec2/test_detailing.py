import pytest

from tests.support.concrete import BARS, COLUMN, made
from tests.support.masonry import entries, forces, missing_fields
from walls.calc.ec2.detailing import needs_cross_ties
from walls.calc.sheet.entries import Limit


def detailed(*design_forces, annex="MEST", **fields):
    member = COLUMN | BARS | {"design_forces": list(design_forces) or [forces(100)]} | fields
    return made("ec2_detailing", member, annex=annex)


THICK = {"bars_per_face": 2, "bar_mm": 28, "axis_distance_mm": 50}
CROWDED = {"bars_per_face": 7, "bar_mm": 25, "axis_distance_mm": 50, "b_mm": 400, "h_mm": 500}


@pytest.mark.parametrize(
    ("fields", "name", "holds", "breaks"),
    [
        ({}, "link_mm", 6, 5.9),
        (THICK, "link_mm", 7, 6.9),
        ({}, "link_spacing_mm", 192, 193),
        ({}, "end_link_spacing_mm", 115.2, 116),
        ({}, "bar_mm", 12, 11.9),
        ({"b_mm": 600}, "h_mm", 670, 671),  # 6∅16 are 0.3 % of 0.402 m²
        ({"bars_per_face": 4, "bar_mm": 25, "axis_distance_mm": 45}, "h_mm", 328, 327),  # 4 %
        ({"bars_per_face": 7}, "b_mm", 288, 287),  # 20 mm between the bars
        (CROWDED, "b_mm", 400, 399),  # a diameter between them
        ({"axis_distance_mm": 60}, "h_mm", 156, 155),  # and between the two faces
        ({}, "axis_distance_mm", 26, 25.9),  # 10 mm of cover
        ({"bar_mm": 25}, "axis_distance_mm", 37.5, 37.4),  # a diameter over the bar
        ({"bar_mm": 12, "link_mm": 12}, "axis_distance_mm", 30, 29.9),  # and over the link
    ],
)
def test_each_rule_alone_fails_the_column(fields, name, holds, breaks):
    assert detailed(**fields | {name: holds}).verdict == "ok"
    assert [reason.verdict for reason in detailed(**fields | {name: breaks}).sheet.reasons] == ["fail"]


@pytest.mark.parametrize(
    ("b", "h", "bar", "s_max"),
    [(300, 300, 12, 240), (300, 400, 25, 300), (400, 320, 25, 320), (500, 500, 25, 400)],
)
def test_the_recommended_spacing_of_links(b, h, bar, s_max):
    values = detailed(annex="EN", b_mm=b, h_mm=h, bar_mm=bar).values
    assert (values["s_max_mm"], values["l_end_mm"]) == (s_max, max(b, h))


@pytest.mark.parametrize(("seismic", "least"), [(2200, 0.15 * 2000 * 1.15 / 50), (2400, 0.15 * 2400 / 50)])
def test_the_least_steel_follows_the_combination_that_asks_for_most(seismic, least):
    found = detailed(forces([100, 2000, 500]), forces([50, 50, seismic], situation="seismic"))
    assert found.values["A_s_min_cm2"] == pytest.approx(least)


def test_the_least_steel_waits_for_every_axial_force_but_for_no_other():
    assert missing_fields(detailed(forces(100), forces(None))) == ["design_forces.1.N_kN"]
    assert detailed(forces(100, None, None)).verdict == "ok"


@pytest.mark.parametrize("side", ["b_mm", "h_mm"])
def test_a_section_over_four_times_as_long_as_wide_is_no_column(side):
    assert [detailed(**{side: size}).verdict for size in (1200, 1201)] == ["ok", "incomplete"]


@pytest.mark.parametrize(("per_face", "widest"), [(3, 300), (4, 450), (5, 300), (6, 375)])
def test_no_bar_lies_over_150_mm_from_one_in_a_corner(per_face, widest):
    assert [needs_cross_ties(size, per_face) for size in (widest, widest + 1)] == [False, True]


@pytest.mark.parametrize(("side", "printed"), [(1200, False), (1201, True)])
def test_the_ratio_of_the_sides_is_printed_only_against_its_limit_of_four(side, printed):
    conditions = [limit.bound for limit in entries(detailed(b_mm=side), Limit) if limit.kind == "condition"]
    assert conditions == [4] * printed
