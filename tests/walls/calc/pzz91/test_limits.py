import pytest

from tests.support.masonry import calculated, check, entries, forces, missing_fields, wall
from tests.support.wall_loads import load
from tests.support.yugoslav import BRICK, CONTROL, SEISMIC_BRICK, UNIT_STRENGTH, metre
from walls.calc.context import Context
from walls.calc.inputs.masonry import Masonry
from walls.calc.pzz91 import allowable, levels
from walls.calc.pzz91.strength import creep
from walls.calc.sheet import Grid, Sheet
from walls.calc.sheet.entries import Limit, Remark, Step
from walls.calc.wall import Material

LEVELS = ("top", "mid", "bottom")


def compression(*design_forces, masonry=None, **fields):
    return check("pzz91_compression", metre(*design_forces, **fields), UNIT_STRENGTH | (masonry or {}))


def stressed(*design_forces, masonry=None, **fields):
    return check("pzz91_allowable", metre(*design_forces, **fields), BRICK | (masonry or {}))


def causes(result):
    return [reason.text for reason in result.sheet.reasons]


@pytest.mark.parametrize(
    ("edges", "length", "height", "beta"),
    [
        (3, 1.25, 2.5, 0.75 / 1.25),
        (3, 3.7, 2.5, 0.75 / (1 + (1.875 / 11.1) ** 2)),
        (3, 1, 3.5, 0.75 / (1 + 0.875**2)),
        (3, 1, 3.6, 1.5 / 3.6),
        (3, 0.4, 2.5, 0.3),
        (4, 3.75, 2.5, 0.75 / 1.25),
        (4, 7.4, 2.5, 0.75 / (1 + (1.875 / 7.4) ** 2)),
        (4, 7.5, 2.5, 0.75),
        (4, 2, 2.28, 0.75 / (1 + 0.855**2)),
        (4, 2, 2.32, 1 / 2.32),
    ],
)
@pytest.mark.parametrize("check_id", ["pzz91_compression", "ec6_vertical"])
def test_a_wall_held_at_its_sides_buckles_alike_under_both_codes(check_id, edges, length, height, beta):
    member = wall(forces(10), floors="concrete", restrained_edges=edges, length_m=length, height_m=height)
    assert check(check_id, member, UNIT_STRENGTH | {"gamma_M": 2}).values["h_ef_m"] == pytest.approx(
        beta * height
    )


@pytest.mark.parametrize(
    ("e_0", "N", "h_ef"), [(-0.062, 10, 1.875), (-0.063, 10, 2.5), (0, [0, 5, 10], 1.875)]
)
def test_floors_clamp_the_wall_up_to_an_eccentricity_of_a_quarter(e_0, N, h_ef):
    assert compression(forces(N), rho_2=None, floors="concrete", e_0_m=e_0).values["h_ef_m"] == h_ef


@pytest.mark.parametrize(("height", "verdict"), [(6.75, "incomplete"), (6.8, "fail")])
def test_a_slenderness_above_27_fails(height, verdict):
    assert compression(forces(10), height_m=height).verdict == verdict


def test_every_cause_of_eccentricity_is_taken_to_the_same_side():
    case = forces([0.5, 0.6, 0.8], M_out_kNm=[-0.01, -0.006, -0.004], w_kN_m2=0.00384)
    values = compression(case, e_0_m=-0.01).values
    assert [values[f"e_o_{level}_m"] for level in LEVELS] == pytest.approx([0.03, 0.025, 0.015])


def test_a_free_standing_wall_bends_at_its_middle_and_at_its_base():
    values = stressed(forces(10, w_kN_m2=0.4), height_m=1, pzz91={"role": "free_standing"}).values
    assert [values[f"e_o_{level}_m"] for level in LEVELS] == pytest.approx([0, 0.005, 0.02])


@pytest.mark.parametrize(("N", "added"), [(20, 20), (None, 0)])
def test_a_concentrated_load_acts_below_the_top(N, added):
    values = compression(forces(10), bearing={"N_kN": N}).values
    assert [values[f"N_{level}_kN"] for level in LEVELS] == [10, 10 + added, 10 + added]


@pytest.mark.parametrize("made", [compression, stressed])
@pytest.mark.parametrize(
    ("case", "without"),
    [
        (forces([0, 0.2, 0.5]), 0),
        (forces([0, 5, 10], M_out_kNm=[0.1, 0, 0]), 1),
        (forces([-1, 5, 10]), 1),
        (forces([0, 5, 0]), 2),
    ],
)
def test_only_the_top_of_a_wall_that_carries_itself_may_be_without_compression(made, case, without):
    assert causes(made(case)) == [levels.NO_COMPRESSION] * without


def test_an_eccentricity_above_three_tenths_leaves_no_resistance():
    result = compression(forces(10, M_out_kNm=[0.76, 0, 0]))
    assert (result.verdict, result.values["N_Rd_top_kN"]) == ("fail", 0)


@pytest.mark.parametrize(
    ("M", "system", "verdict"),
    [(19.9, "unreinforced", "ok"), (20, "unreinforced", "fail"), (20, "confined", "ok")],
)
def test_the_resultant_must_lie_within_a_plain_wall(M, system, verdict):
    result = compression(forces([10, 15, 20], M=M), length_m=2, system=system)
    assert (result.verdict, result.values["N_Rd_bottom_kN"] > 0) == (verdict, verdict == "ok")


def test_a_stocky_wall_needs_no_row_for_its_creep():
    assert compression(forces(10), masonry={"creep_coefficient": 3}).values["omega_mid"] == 0.83


@pytest.mark.parametrize(("e", "factor"), [(0.16, 1.96), (0.17, 4 / 1.98), (0.49, 4 / 0.06), (0.5, None)])
def test_the_edge_stress_in_the_walls_plane(e, factor):
    result = stressed(forces(1, M=e))
    assert result.values.get("k_l") == (factor and pytest.approx(factor))
    assert causes(result) == ([] if factor else [allowable.OUTSIDE])


def test_only_aerated_concrete_is_glued():
    assert stressed(forces(10), masonry={"mortar": "thin"}).values["sigma_allow_MPa"] == 0.6


@pytest.mark.parametrize(("e", "verdict", "h_ef"), [(-0.062, "ok", 1.875), (-0.063, "incomplete", 2.5)])
def test_a_bearing_lies_within_a_quarter_of_the_thickness(e, verdict, h_ef):
    beam = {"N_kN": 10, "length_m": 0.2, "width_m": 0.25, "eccentricity_m": e}
    result = check("pzz91_local_stress", wall(bearing=beam, floors="concrete"), BRICK)
    assert (result.verdict, result.values["h_ef_m"]) == (verdict, h_ef)


BEARING = {"pzz91_compression", "pzz91_thickness"}
PARAPET, PARTITION = {"role": "parapet"}, {"role": "partition"}
QUAKE = forces(100, 10, situation="seismic")


@pytest.mark.parametrize(
    ("member", "codes", "made", "waiting"),
    [
        (wall(forces(100)), ["pzz91"], BEARING, {"pzz91_shear", "pzz91_stiffening"}),
        (wall(forces(100), pzz91={"stiffening_spacing_m": 5}), ["pzz91", "ec6"],
         BEARING | {"pzz91_stiffening"}, set()),
        (wall(QUAKE), ["pzz91", "ec8"], BEARING | {"pzz91_shear"}, {"pzz91_stiffening"}),
        (wall(QUAKE), ["pzz91", "yu81"], BEARING, {"pzz91_stiffening"}),
        (wall(QUAKE, forces(100, 5)), ["pzz91", "yu81"], BEARING | {"pzz91_shear"}, {"pzz91_stiffening"}),
        (wall(non_structural=PARAPET), ["pzz91"], {"pzz91_allowable"}, set()),
        (wall(non_structural=PARTITION), ["pzz91"], {"pzz91_non_bearing"}, set()),
        (wall(non_structural=PARTITION, pzz91={"role": "free_standing"}), ["pzz91"],
         {"pzz91_allowable"}, set()),
        (wall(non_structural={}, basement={}, bearing={}), ["pzz91", "ec6"],
         BEARING | {"pzz91_basement", "pzz91_local_stress"}, {"pzz91_stiffening"}),
    ],
)  # fmt: skip
def test_the_checks_that_run_by_themselves(member, codes, made, waiting):
    result = calculated(member, SEISMIC_BRICK, codes=codes)
    found = [
        {one.check.id for one in each if one.check.code == "pzz91"}
        for each in (result.checks, result.skipped)
    ]
    assert found == [made, waiting]


def test_shear_takes_the_combinations_with_a_shear_force_or_else_all():
    assert [
        len(check("pzz91_shear", wall(forces(100, V), forces(50), forces(60)), BRICK).outcomes)
        for V in (5, 0)
    ] == [1, 3]


def test_an_earthquake_without_wind_or_imposed_load_comes_from_either_side():
    outcomes = compression(loads=[load("permanent", 100), load("seismic", 10)]).outcomes
    assert sorted(outcome.case.N[0] for outcome in outcomes) == [90, 110, 135]


def test_working_loads_are_plain_sums_with_and_without_each_variable_one():
    loads = [load("permanent", 100), load("imposed", 20), load("wind", 3), load("seismic", 50)]
    assert sorted(outcome.case.N[0] for outcome in stressed(loads=loads).outcomes) == [100, 103, 120, 123]


def test_a_free_standing_wall_is_sent_to_the_other_method():
    assert missing_fields(compression(forces(10), pzz91={"role": "free_standing"})) == ["pzz91.role"]


def chase(depth, width=None, **fields):
    return {"direction": "vertical" if width else "horizontal", "depth_mm": depth, "width_mm": width} | fields


@pytest.mark.parametrize(
    ("chases", "thickness", "d"),
    [
        ([chase(25, length_mm=1250)], 0.25, 0.225),
        ([chase(136, 260, built_in=True)], 0.25, 0.114),
        ([chase(135, 261, built_in=True)], 0.25, 0.115),
        ([chase(40), chase(20), chase(35, 50)], 0.25, 0.175),
        ([chase(1, 10)], 0.17, 0.169),
    ],
)
def test_the_deepest_chase_of_each_direction_beyond_its_table_comes_off(chases, thickness, d):
    assert compression(forces(10), chases=chases, thickness_m=thickness).values["d_m"] == pytest.approx(d)


@pytest.mark.parametrize(
    ("length", "place", "f_k", "gamma_m"),
    [(0.39, {}, 2.9775, 3.6), (0.42, {}, 3, 3), (0.39, {"element": "wall"}, 2.9775, 3)],
)
def test_a_section_under_a_tenth_of_a_square_metre(length, place, f_k, gamma_m):
    values = compression(forces(10), length_m=length, pzz91=place).values
    assert (values["f_k_MPa"], values["gamma_m"]) == pytest.approx((f_k, gamma_m))


def test_a_given_strength_is_reduced_for_a_small_section_even_beside_tests():
    tested = {"pzz91": CONTROL | {"test_least_MPa": 5, "test_mean_MPa": 6}}
    assert compression(forces(10), masonry=tested, length_m=0.2).values["f_k_MPa"] == pytest.approx(3 * 0.85)


@pytest.mark.parametrize(
    ("masonry", "f_k"),
    [
        ({"unit_length_mm": 100, "unit_width_mm": 250, "pzz91": CONTROL}, 0.55 * 7**0.65 * 2**0.25),
        ({"f_b_MPa": 10, "mortar": None}, 0.55 * 10**0.65 * 2**0.25),
        ({"group": 2, "pzz91": CONTROL | {"delta": 1, "K": 0.4}}, 0.4 * 10**0.65 * 2**0.25),
        ({"f_m_MPa": 12}, 0.55 * 6.75**0.65 * 12**0.25),
        ({"mortar_strips_mm": 200}, None),
        ({"pzz91": CONTROL | {"test_mean_MPa": 3}}, None),
    ],
)
def test_the_strength_from_units_and_mortar(masonry, f_k):
    found = check("pzz91_compression", metre(forces(10)), BRICK | masonry).values.get("f_k_MPa")
    assert found == (f_k and pytest.approx(f_k))


def assumptions(result):
    return [remark.text.plain() for remark in entries(result, Remark) if remark.kind == "assumption"]


@pytest.mark.parametrize(
    ("masonry", "assumed", "limits"),
    [
        ({"mortar_binder": "cement"}, 0, 0),
        ({"mortar_binder": "cement", "f_m_MPa": None}, 1, 0),
        ({}, 1, 0),
        ({"mortar_binder": "lime"}, 3, 1),
    ],
)
def test_what_is_not_entered_about_the_mortar_and_the_building_is_assumed(masonry, assumed, limits):
    result = compression(forces(10), masonry=masonry)
    assert (result.verdict, len(assumptions(result)), len(entries(result, Limit))) == ("ok", assumed, limits)


@pytest.mark.parametrize(("thickness", "span"), [(0.19, "4.8"), (0.25, "6")])
def test_the_span_that_is_assumed_is_that_of_the_walls_own_thickness(thickness, span):
    found = assumptions(check("pzz91_thickness", wall(thickness_m=thickness, pzz91={"storeys": 2}), BRICK))
    assert len(found) == 1
    assert span in found[0]


@pytest.mark.parametrize("given", [{}, {"f_k_MPa": 3, "material": "concrete"}])
def test_masonry_without_its_block_is_asked_for_the_control(given):
    result = check("pzz91_compression", metre(forces(10)), BRICK | given | {"pzz91": None})
    assert missing_fields(result) == ["masonry.pzz91.material_control"]


def test_only_concrete_units_are_of_lightweight_aggregate():
    light = {"pzz91": CONTROL | {"lightweight_aggregate": True}}
    assert compression(forces(10), masonry=light).values["phi_inf"] == 0.7


def test_a_floor_with_a_short_bearing_does_not_clamp_the_wall():
    assert compression(forces(10), rho_2=None, floors="concrete_short_bearing").values["h_ef_m"] == 2.5


@pytest.mark.parametrize("check_id", ["pzz91_compression", "ec6_vertical"])
@pytest.mark.parametrize(("edges", "length"), [(3, 3.9), (4, 7.8)])
def test_a_wall_exactly_at_the_longest_panel_is_not_stiffened(check_id, edges, length):
    # 15 · 0.26 is a little over 3.9 in binary.
    member = wall(forces(10), floors="concrete", restrained_edges=edges, length_m=length, thickness_m=0.26)
    assert check(check_id, member, UNIT_STRENGTH | {"gamma_M": 2}).values["h_ef_m"] == 1.875


def test_an_eccentricity_of_exactly_a_quarter_still_clamps():
    assert compression(forces(10), rho_2=None, floors="concrete", e_0_m=0.0625).values["h_ef_m"] == 1.875


def test_a_section_of_exactly_a_tenth_of_a_square_metre_is_a_wall():
    values = compression(forces(10), length_m=0.4).values
    assert (values["gamma_m"], "A_m2" in values) == (3, False)


def test_a_strength_from_units_and_mortar_is_reduced_for_a_small_section():
    found = check("pzz91_compression", metre(forces(10), length_m=0.2), BRICK).values["f_k_MPa"]
    assert found == pytest.approx(0.85 * 2.263, rel=1e-3)


@pytest.mark.parametrize(("f_m", "capped"), [(12, False), (15, False), (16, True)])
def test_only_a_mortar_above_the_highest_class_is_capped(f_m, capped):
    result = check("pzz91_compression", metre(forces(10)), BRICK | {"f_m_MPa": f_m})
    assert any(step.formula.key == "f_m_MPa" for step in entries(result, Step)) is capped


def test_concrete_units_without_the_rulebooks_block_creep_as_dense_ones():
    masonry = Masonry(material="concrete")
    sheet = Sheet()
    creep(sheet, Material(masonry, Context().reader()))
    (note,) = (entry for entry in sheet.flattened() if isinstance(entry, Remark))
    assert (sheet.values["phi_inf"], "movement of −0.2 mm/m" in note.text.plain()) == (1.5, True)


def test_a_wall_too_thin_for_the_tables_of_chases_allows_none():
    (grid,) = entries(compression(forces(10), chases=[chase(5)], thickness_m=0.17), Grid)
    assert grid.rows[0][2] == 0


def test_without_a_moment_in_its_plane_the_stress_has_no_factor_for_one():
    assert "k_l" not in stressed(forces(10)).values
