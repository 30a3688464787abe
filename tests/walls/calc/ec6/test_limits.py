"""Where a formula gives way to another: exactly at the limit, and just beside it."""

import pytest

from tests.support.masonry import BLOCK, TIES, check, entries, forces, wall
from tests.support.wall_loads import ROUND, load, loaded
from walls.calc.ec6 import bending, shear, stability
from walls.calc.ec6.yield_lines import FIXITY
from walls.calc.sheet.entries import Given, Paragraph, Remark, Step

CONFINED = {"system": "confined", "ties": TIES}


def causes(result):
    return [reason.text for reason in result.sheet.reasons]


def printed(result):
    return [step.formula.key for step in entries(result, Step)]


@pytest.mark.parametrize(("surcharge", "verdict"), [(5, "ok"), (5.1, "incomplete")])
def test_a_basement_wall_takes_a_surcharge_up_to_five(surcharge, verdict):
    soil = {"fill_height_m": 1, "soil_kN_m3": 18, "cross_wall_spacing_m": 4, "surcharge_kN_m2": surcharge}
    assert check("ec6_basement", wall(forces(300), basement=soil)).verdict == verdict


def test_a_basement_walls_force_is_interpolated_in_its_lower_half():
    soil = {"fill_height_m": 1.25, "soil_kN_m3": 18, "cross_wall_spacing_m": 4}
    assert check("ec6_basement", wall(forces([400, 300, 400]), basement=soil)).values["N_Ed_kN"] == 350


def test_a_force_that_just_crushes_the_wall_leaves_it_shear_but_no_bending():
    crushing = wall(forces(2000, 1, 1))
    assert causes(check("ec6_bending", crushing, ROUND)) == [stability.CRUSHED]
    assert causes(check("ec6_shear", crushing, ROUND)) == []


def reinforced(N, M=0):
    """200 mm² at f_yd = 500 MPa take 100 kN at each end, 0.2 m from it."""
    steel = {"A_s_end_mm2": 200, "end_distance_mm": 200, "f_yk_MPa": 500}
    return check(
        "ec6_bending", wall(forces(N, 0, M, "seismic"), system="reinforced", reinforcement=steel), ROUND
    )


@pytest.mark.parametrize(
    ("N", "M_Rd", "cause"), [(-199.75, 0.45, []), (-200, 0, [bending.TORN]), (-200.25, 0, [bending.TORN])]
)
def test_tension_uses_up_the_steel_of_both_ends(N, M_Rd, cause):
    result = reinforced(N)
    assert (result.values["M_Rd_kNm"], causes(result)) == (pytest.approx(M_Rd), cause)


@pytest.mark.parametrize(("N", "both"), [(-99.9, False), (-100, True)])
def test_both_ends_pull_from_the_tension_that_one_end_takes(N, both):
    assert (Paragraph(bending.BOTH_ENDS_PULL) in entries(reinforced(N), Paragraph)) is both


@pytest.mark.parametrize("M", [0, 179.9])
def test_without_a_moment_about_the_steel_no_neutral_axis_is_sought(M):
    result = reinforced(-100, M)
    assert "x_req_m" not in printed(result)
    assert result.values["A_s_req_mm2"] == pytest.approx((50 + M / 3.6) / 0.5)


def test_a_bearing_near_the_end_is_enhanced_up_to_its_own_limit():
    bearing = {"N_kN": 10, "length_m": 0.1, "width_m": 0.1, "edge_distance_m": 0.5}
    assert check("ec6_concentrated", wall(bearing=bearing), BLOCK | {"group": 1}).values["beta"] == 1.35


@pytest.mark.parametrize(("distance", "mirrored"), [(1.75, False), (3.5, True)])
def test_a_bearing_is_measured_from_the_nearer_end(distance, mirrored):
    bearing = {"N_kN": 10, "length_m": 0.5, "width_m": 0.1, "edge_distance_m": distance}
    result = check("ec6_concentrated", wall(bearing=bearing), BLOCK | {"group": 1})
    assert ("a_1_m" in printed(result), result.values["a_1_m"]) == (mirrored, 0 if mirrored else 1.75)


@pytest.mark.parametrize(
    ("N", "cause"), [(0.5, []), (0, [stability.NO_COMPRESSION]), (-0.5, [stability.NO_COMPRESSION])]
)
def test_a_confined_wall_resists_diagonal_tension_only_in_compression(N, cause):
    assert causes(check("diagonal_tension", wall(forces(N), **CONFINED), BLOCK | {"f_t_MPa": 0.2})) == cause


@pytest.mark.parametrize(("N", "lines", "uplift"), [(0.5, 0, 0), (0, 0, 0), (-0.5, 1, 0.25)])
def test_the_ties_of_a_truss_share_any_tension(N, lines, uplift):
    result = check("equivalent_diagonal", wall(forces(N, 10), **CONFINED))
    assert (printed(result).count("N_t_kN"), result.values["N_t_kN"]) == (lines, uplift)


@pytest.mark.parametrize(("N", "sigma_cp"), [(0.5, 0.5 / 1000), (0, None), (-0.5, None)])
def test_a_tie_counts_an_axial_stress_only_in_compression(N, sigma_cp):
    result = check("ec6_shear", wall(forces(N, 1), system="confined", ties=TIES | {"counted_in_shear": True}))
    assert result.values["sigma_cp_MPa"] == pytest.approx(sigma_cp or 0)
    assert ("sigma_cp_MPa" in printed(result)) is bool(sigma_cp)


@pytest.mark.parametrize(("key", "warned"), [("V_Rdc_min_kN", False), ("V_Rdc_kN", True)])
def test_the_verdict_hangs_on_the_bars_above_what_the_concrete_takes_alone(key, warned):
    def sheared(V):
        return check(
            "ec6_shear", wall(forces(0, V), system="confined", ties=TIES | {"counted_in_shear": True})
        )

    remarks = entries(sheared(sheared(0).values[key]), Remark)
    assert (Remark("warning", shear.HANGS_ON_BARS) in remarks) is warned


def test_a_crushed_sliver_still_reports_its_compressed_length():
    member = wall(forces(0.9), length_m=0.05, thickness_m=0.04)
    assert check("ec6_shear", member, BLOCK | {"f_k_MPa": 0.5}).values["l_c_m"] == 0.05


@pytest.mark.parametrize(("length", "reduced"), [(0.4, False), (0.39, True)])
def test_a_section_under_a_tenth_of_a_square_metre_is_reduced(length, reduced):
    assert ("A_m2" in printed(check("ec6_bending", wall(forces(10), length_m=length)))) is reduced


@pytest.mark.parametrize(("f_m", "capped"), [(20, False), (21, True)])
def test_a_cap_is_printed_only_where_it_bites(f_m, capped):
    result = check("ec6_bending", wall(forces(10)), BLOCK | {"f_m_MPa": f_m, "f_b_MPa": 20})
    assert ("f_m_counted_MPa" in printed(result)) is capped


def panel(length, height):
    edges = {"top": "free", "bottom": "pinned", "left": "pinned", "right": "pinned"}
    member = wall(forces(0, w_kN_m2=0.1), length_m=length, height_m=height, edges=edges)
    return check("ec6_lateral", member, BLOCK | {"f_xk1_MPa": 0.2, "f_xk2_MPa": 0.2}).sheet.values


def test_yield_lines_stay_within_the_panel():
    assert panel(10, 2)["_y"] == pytest.approx(0.2)
    assert panel(2, 10)["_x"] == 0.5


def test_the_edges_of_a_panel_are_numbered_from_the_top():
    assert [symbol.shown for symbol in FIXITY.values()] == ["i_1", "i_2", "i_3", "i_4"]


def test_a_partitions_own_weight_is_written_out_once():
    shaken = {
        "non_structural": {"role": "partition", "z_m": 1, "building_height_m": 3},
        "a_gS_g": 0.1,
        "edges": dict.fromkeys(("top", "bottom", "left", "right"), "pinned"),
    }
    walls = wall(**shaken), loaded(load("permanent", 1), **shaken)
    assert [printed(check("ec6_lateral", member)).count("G_w_kN") for member in walls] == [1, 0]


@pytest.mark.parametrize(("own", "marked"), [({}, False), ({"gamma_M": 2}, True)])
def test_only_the_engineers_own_value_is_marked_as_theirs(own, marked):
    result = check("ec6_bending", wall(forces(10)), BLOCK | own)
    theirs = {given.symbol.key for given in entries(result, Given) if given.by_engineer}
    assert theirs == ({"f_b_MPa", "gamma_M"} if marked else {"f_b_MPa"})
