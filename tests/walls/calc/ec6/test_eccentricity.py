import math
import random
from dataclasses import replace

import pytest

from tests.support.masonry import TIES, calculated, check, entries, forces, wall
from tests.support.wall_loads import ROUND, load, loaded, subject
from walls.calc.ec0 import governing
from walls.calc.ec0.combinations import all_combinations
from walls.calc.ec0.forces import Forces
from walls.calc.ec6 import eccentricity, stability
from walls.calc.ec6.effective_height import FACTOR_IN_DOUBT
from walls.calc.ec6.vertical import _force_and_eccentricities
from walls.calc.sheet.entries import Remark

LEVELS = ("top", "mid", "bottom")


def vertical(case, **fields):
    return check("ec6_vertical", wall(case, **{"floors": "concrete"} | fields), ROUND)


def resistances(N, M, w, e_0, h, free):
    """EN 1996-1-1, 6.1.2 and Annex G, for clay with f_d = 2 MPa on 4 × 0.25 m."""
    own = [abs(e_0) + abs(moment) / force for force, moment in zip(N, M, strict=True)]
    h_ef = h * (2 if free else 1 if own[0] > 0.0625 else 0.75)
    face = (0, 4 * abs(w) * h**2 / 8, 4 * abs(w) * h**2 / 2 * free)
    e = [load + moment / force + h_ef / 450 for load, moment, force in zip(own, face, N, strict=True)]
    if h_ef / 0.25 > 15:
        e[1] += 0.002 * 1.5 * h_ef / 0.25 * math.sqrt(0.25 * e[1])
    share = [max(size / 0.25, 0.05) for size in e]
    Phi = [max(1 - 2 * size, 0) for size in share]
    if Phi[1]:
        Phi[1] *= math.exp(-(((h_ef / 0.25 / math.sqrt(1000) - 0.063) / (0.73 - 1.17 * share[1])) ** 2) / 2)
    return [2000 * factor for factor in Phi]


def test_the_three_heights_agree_with_the_standard_written_out():
    chance = random.Random(6)
    for _ in range(40):
        scale, free = chance.choice([0.5, 100]), chance.random() < 0.3
        N = [scale * chance.uniform(1, 2) for _ in LEVELS]
        M = [force * chance.choice([0, chance.uniform(-0.13, 0.13)]) for force in N]
        w, e_0 = chance.choice([0, scale * chance.uniform(-0.004, 0.004)]), chance.uniform(-0.02, 0.02)
        h = chance.uniform(2, 5)
        edges = {"top": "free" if free else "pinned"}
        values = vertical(forces(N, M_out_kNm=M, w_kN_m2=w), e_0_m=e_0, height_m=h, edges=edges).values
        assert [values[f"N_Rd_{level}_kN"] for level in LEVELS] == pytest.approx(
            resistances(N, M, w, e_0, h, free)
        )


@pytest.mark.parametrize(
    ("N", "M", "h_ef"), [(0, 0, 1.875), (0, 0.01, 2.5), (-5, -0.01, 2.5), (0.5, 0.01, 1.875)]
)
def test_a_moment_without_compression_is_eccentric(N, M, h_ef):
    assert vertical(forces([N, 10, 20], M_out_kNm=[M, 0, 0])).values["h_ef_m"] == h_ef


def test_a_face_load_without_compression_leaves_no_resistance():
    result = vertical(forces(0, w_kN_m2=0.1))
    assert [reason.text for reason in result.sheet.reasons] == [eccentricity.UNLOADED]


def test_a_factor_above_one_means_a_free_top():
    values = vertical(forces(200, w_kN_m2=0.8), rho_2=1.5, restrained_edges=4).values
    assert (values["h_ef_m"], values["e_h_bottom_m"]) == pytest.approx((3.75, 0.05))


@pytest.mark.parametrize(
    ("rho_2", "e_0", "warned"), [(0.9, 0.07, True), (1, 0.07, False), (0.9, 0.06, False)]
)
def test_the_engineers_own_factor_is_doubted_under_an_eccentric_load(rho_2, e_0, warned):
    remarks = entries(vertical(forces(100), rho_2=rho_2, e_0_m=e_0), Remark)
    assert (Remark("warning", FACTOR_IN_DOUBT) in remarks) is warned


@pytest.mark.parametrize(
    ("N", "M", "fields", "N_Rd", "e"),
    [
        # e_init = 2.5 / 450, and the strip begins at 0.45 t = 0.1125 m.
        (100, 10.6, {}, 2000 * (1 - 8 * (0.106 + 2.5 / 450)), 0.106 + 2.5 / 450),
        (100, 10.8, {}, 200, 0.11875),
        (300, -40, {}, 200, 0.1125),
        (0, 1, {}, 200, 0.125),
        (-10, 1, {"system": "confined", "ties": TIES}, 200, 0.125),
        # Neither a given eccentricity nor a cantilever's moment can be released.
        (100, 0, {"e_0_m": 0.125}, 0, 0.125 + 2.5 / 450),
        (100, 20, {"edges": {"top": "free"}}, 0, 0.2 + 5 / 450),
    ],
)
def test_where_the_floor_bears_on_a_strip(N, M, fields, N_Rd, e):
    values = vertical(forces(N, M_out_kNm=[M, 0, 0]), bearing_strip=True, **fields).values
    assert (values["N_Rd_top_kN"], values["e_top_m"]) == pytest.approx((N_Rd, e))


@pytest.mark.parametrize(
    ("M", "mid"),
    [
        # Under 100 kN a strip keeps 11.875 kNm.
        ([-20, -10, 5], -10 + 8.125 / 2),
        ([5, 12, 20], 12 - 8.125 / 2),
        ([20, 0, -30], (18.125 - 8.125) / 2),
        ([20, 0, -20], 0),
        ([5, 0.5, -5], 0.5),
        ([10.8, 5, -10.8], 5),
        ([10.8, 5, 0], 5),
        ([0, -5, -10.8], -5),
    ],
)
def test_the_middle_loses_half_of_what_each_strip_releases(M, mid):
    assert vertical(forces(100, M_out_kNm=M), bearing_strip=True).values["M_out_mid_kNm"] == pytest.approx(
        mid
    )


def test_floors_that_do_not_press_on_a_confined_wall_do_not_bend_it():
    def moment(N):
        case = forces([N, 10, 20], M_out_kNm=[1, 0.8, 0])
        return vertical(case, bearing_strip=True, system="confined", ties=TIES).values["M_out_mid_kNm"]

    assert (moment(0), moment(0.5)) == pytest.approx((0, 0.8 - (1 - 0.5 * 0.125) / 2), abs=1e-5)


@pytest.mark.parametrize(("checks", "verdict"), [(None, "ok"), (["ec6_bending"], "ok"), ([], "incomplete")])
def test_tension_is_left_to_the_steel_only_if_bending_is_checked(checks, verdict):
    picked = None if checks is None else ["ec6_vertical", *checks]
    member = wall(forces(-0.5), floors="concrete", system="confined", ties=TIES, checks=picked)
    result = calculated(member, ROUND).check("ec6_vertical")
    assert (result.verdict, len(result.sheet.reasons)) == (verdict, verdict != "ok")


def test_an_eccentric_bearing_moves_the_resultant_at_mid_height():
    bearing = {"N_kN": 100, "length_m": 0.3, "width_m": 0.2, "edge_distance_m": 1.5, "eccentricity_m": -0.05}
    spread = 400 / (0.3 + 2.5 / math.sqrt(3))
    assert vertical(forces(50), bearing=bearing).values["e_mk_m"] == pytest.approx(
        1.875 / 450 + 0.05 * spread / (50 + spread)
    )


@pytest.mark.parametrize(("width", "t"), [(2190, 0.22 - 0.219 / 4), (2210, 0.12)])
def test_vertical_chases_count_by_their_area_up_to_a_quarter_of_what_the_horizontal_ones_leave(width, t):
    chases = [
        {"direction": "horizontal", "depth_mm": 30},
        {"direction": "vertical", "depth_mm": 100, "width_mm": width},
    ]
    assert vertical(forces(100), chases=chases).values["t_m"] == pytest.approx(t)


@pytest.mark.parametrize(
    ("N", "M", "cause"),
    [(0, 0, stability.NO_COMPRESSION), (100, 200, stability.OUTSIDE), (100, 190, None), (0.5, 0, None)],
)
@pytest.mark.parametrize("check_id", ["ec6_combined", "ec6_bending"])
def test_the_resultant_must_press_within_the_base(check_id, N, M, cause):
    result = check(check_id, wall(forces(N, M=M), floors="concrete"), ROUND)
    assert [reason.text for reason in result.sheet.reasons] == ([cause] if cause else [])


@pytest.mark.parametrize("strip", [False, True])
@pytest.mark.parametrize("level", range(3))
@pytest.mark.parametrize(("sign", "e_0"), [(1, 0), (-1, 0), (-1, -0.03)])
def test_no_combination_is_left_out_that_governs_by_its_moment_at_one_height(
    level, sign, e_0, strip, monkeypatch
):
    """The imposed load's axial force lies between the others', and its eccentricity nears the strip's."""
    moments = [sign * (10.4 - 150 * abs(e_0) * 2 / 3) * (index == level) for index in range(3)]
    member = loaded(
        load("permanent", 100), load("imposed", 30, M_out_kNm=moments), load("snow", 200, M_out_kNm=moments),
        load("wind", -60), bearing_strip=strip, e_0_m=e_0, checks=["ec6_vertical", "ec6_combined"],
    )  # fmt: skip
    pruned = [result.sheet.ratio for result in calculated(member, ROUND).checks]
    monkeypatch.setattr(governing, "FEW", 10**6)
    assert pruned == [result.sheet.ratio for result in calculated(member, ROUND).checks]


def test_the_least_eccentricity_also_applies_after_creep():
    values = vertical(forces(100), floors="timber", height_m=4).values
    assert (values["e_k_m"] > 0, values["e_mk_m"]) == (True, 0.0125)


@pytest.mark.parametrize(("e_0", "resists"), [(0.119, True), (0.12, False)])
def test_the_resistance_ends_where_the_eccentricity_reaches_the_face(e_0, resists):
    values = vertical(forces(1), e_0_m=e_0).values
    assert [values[f"N_Rd_{level}_kN"] > 0 for level in LEVELS] == [resists] * 3
    assert resists or [values[f"Phi_{level}"] for level in LEVELS] == [0, 0, 0]


@pytest.mark.parametrize("level", [0, 2])
@pytest.mark.parametrize(
    ("e", "fields", "alone"),
    [
        (0.097, {}, False),
        (-0.098, {}, True),  # over 0.39 t
        (0.067, {"e_0_m": -0.03}, False),
        (0.068, {"e_0_m": -0.03}, True),
        (0.01, {"chases": [{"direction": "horizontal", "depth_mm": 30}]}, True),
    ],
)
def test_near_a_strip_no_combination_stands_for_another(level, e, fields, alone):
    N = [100, 200, 300]
    moments = [e * force * (index == level) for index, force in enumerate(N)]
    member = subject(
        wall(
            forces(N, M_out_kNm=moments),
            forces(N, M_out_kNm=[1.001 * M for M in moments]),
            bearing_strip=True,
            **fields,
        )
    )
    assert len({eccentricity.regime(member, case) for case in all_combinations(member)}) == 1 + alone


def test_without_a_strip_the_middle_keeps_its_whole_moment():
    assert vertical(forces(100, M_out_kNm=[20, 5, 0])).values["M_out_mid_kNm"] == 5


def test_an_unreinforced_wall_without_force_at_its_top_keeps_what_the_bottom_puts_into_its_middle():
    case = forces([0, 10, 20], M_out_kNm=[1, 0.8, 0.6])
    assert vertical(case, bearing_strip=True).values["M_out_mid_kNm"] == pytest.approx(0.3)


@pytest.mark.parametrize(("e_0", "h_ef"), [(0.025, 1.875), (0.026, 2.5)])
def test_chases_of_both_directions_add_up_against_the_floors_restraint(e_0, h_ef):
    # 50 mm in all leave 0.2 m, and move the axis by 25 mm.
    chases = [
        {"direction": "horizontal", "depth_mm": 30},
        {"direction": "vertical", "depth_mm": 20, "width_mm": 50},
    ]
    assert vertical(forces(100), chases=chases, e_0_m=e_0).values["h_ef_m"] == h_ef


def test_of_two_chases_the_deeper_counts():
    chases = [{"direction": "horizontal", "depth_mm": depth} for depth in (10, 30)]
    assert vertical(forces(100), chases=chases).values["t_m"] == pytest.approx(0.22)


def test_vertical_chases_of_exactly_a_quarter_still_count_by_their_area():
    chases = [{"direction": "vertical", "depth_mm": 125, "width_mm": 2000}]
    assert vertical(forces(100), chases=chases).values["t_m"] == 0.1875


def test_a_slenderness_of_exactly_27_holds():
    assert vertical(forces(1), floors="timber", height_m=6.75).verdict == "ok"


@pytest.mark.parametrize(("N", "e_c", "counted"), [(0.1, 0.05, True), (0, 0.05, False), (0.1, 0, False)])
def test_a_bearings_eccentricity_counts_as_soon_as_there_is_one_and_a_force(N, e_c, counted):
    bearing = {"N_kN": N, "length_m": 0.3, "width_m": 0.2, "edge_distance_m": 1.5, "eccentricity_m": e_c}
    result = vertical(forces(0), bearing=bearing)
    assert (result.verdict, "e_c_m" in result.values) == ("ok", counted)


@pytest.mark.parametrize(("bottom", "strip"), [(0.6, True), (2.2, False)])
def test_a_confined_wall_keeps_its_middles_moment_unless_a_floor_bears_on_a_strip(bottom, strip):
    case = forces([0, 10, 20], M_out_kNm=[0, 0.8, bottom])
    assert vertical(case, bearing_strip=strip, system="confined", ties=TIES).values["M_out_mid_kNm"] == 0.8


def test_what_one_combination_must_reach_to_stand_for_another():
    case = Forces("", "persistent", (2, 4, 8), 2, 0, 0, (-1, -3, -2), 16)
    assert _force_and_eccentricities(case) == (2, 8, 0.5, 0.75, 0.25, 4, 2)
    assert _force_and_eccentricities(replace(case, situation="seismic")) is None
