import pytest

from tests.support.calculator import key_in
from tests.support.masonry import BLOCK, calculated, check, forces, wall
from tests.support.wall_loads import load, loaded, subject
from walls.calc.ec0.actions import actions
from walls.calc.ec0.arithmetic import own_weight, write_out
from walls.calc.ec0.combinations import all_combinations, equilibrium_combinations, is_enveloped
from walls.calc.ec0.forces import Forces, Term
from walls.calc.ec0.governing import can_govern
from walls.calc.sheet import Sheet
from walls.calc.sheet.entries import Step
from walls.calc.sheet.units import kN, kN_m2, kNm
from walls.calc.tables import Row, Tables
from walls.calc.tables.actions import COMBINATION_FACTORS
from walls.calc.tables.shipped import shipped_rows


def sizes(found):
    return found.V, found.M, *found.M_out, found.w


def every_effect(kind, size, M_out=None):
    return load(kind, 0, size, 2 * size, M_out_kNm=M_out or [3 * size, 4 * size, 5 * size], w_kN_m2=6 * size)


@pytest.mark.parametrize("gravity", [1, -1])
@pytest.mark.parametrize(("wind", "total"), [(None, 0.12), (0.4, 0.72), (-0.4, 0.72)])
def test_gravity_loads_add_by_their_signs_and_wind_adds_to_the_size_of_their_sum(gravity, wind, total):
    loads = [every_effect("permanent", 0.2 * gravity), every_effect("imposed", -0.1 * gravity)]
    member = subject(loaded(*loads, *([every_effect("wind", wind)] if wind else [])))
    acting = actions(member)
    terms = [Term(acting.permanent, 1.35), Term(acting.variable[0], 1.5)]
    found = Forces.combined(
        member, "persistent", terms + [Term(one, 1.5, reversible=True) for one in acting.winds]
    )
    expected = [total * factor for factor in (1, 2, 3 * gravity, 4 * gravity, 5 * gravity, 6)]
    assert sizes(found) == pytest.approx(expected)

    sheet, used = Sheet(), {(unit, abs(size)) for size in sizes(found) for unit in (kN, kNm, kN_m2)}
    own_weight(sheet, member)
    write_out(sheet, found, used)
    keys = ("V_Ed_kN", "M_Ed_kNm", "M_out_1_kNm", "M_out_m_kNm", "M_out_2_kNm", "w_Ed_kN_m2")
    assert [sheet.values[key] for key in keys] == pytest.approx([abs(size) for size in expected])


@pytest.mark.parametrize("moments", [[2, 0, 0], [0, 2, 0], [0, 0, 2]])
def test_wind_may_bend_one_height_alone(moments):
    assert all_combinations(subject(loaded(load("wind", M_out_kNm=moments))))[-1].M_out == tuple(
        1.5 * moment for moment in moments
    )


def test_design_forces_keep_their_name_and_lose_only_the_signs_that_do_not_matter():
    given = forces([1, 2, 3], -4, -5, name="Own", M_out_kNm=[-6, 7, 8], w_kN_m2=-9)
    first, empty = all_combinations(subject(wall(given, forces(None, None, None))))
    assert (first.label.plain(), first.N, sizes(first)) == ("Own", (1, 2, 3), (4, 5, -6, 7, 8, 9))
    assert (empty.label.plain(), empty.N, sizes(empty)) == ("K2", (0, 0, 0), (0,) * 6)
    assert sizes(Forces("", "seismic", (0, 0, 0), 0, 0, 0)) == (0,) * 6


def test_every_one_of_the_engineers_own_combinations_is_checked():
    cases = all_combinations(subject(wall(*[forces(100 + step, 10) for step in range(20)])))
    assert can_govern(cases) == cases


def test_without_wind_overturning_takes_gravity_and_the_earthquake():
    cases = equilibrium_combinations(subject(loaded(load("permanent", 100, M=10), load("seismic", M=50))))
    assert [(found.N[2], found.M) for found in cases] == [(108, 9), (120, 60)]


@pytest.mark.parametrize(
    ("categories", "winds", "enveloped"),
    [(2, 190, False), (3, 32, False), (3, 33, True), (5, 4, False), (5, 5, True)],
)
def test_actions_are_enumerated_up_to_four_hundred_combinations(categories, winds, enveloped):
    imposed = [load("imposed", 1, category=category) for category in "ABCDE"[:categories]]
    assert is_enveloped(subject(loaded(*imposed, *[load("wind", V=1)] * winds))) is enveloped


def test_an_envelope_counts_the_axial_forces_of_one_sign_at_a_time():
    imposed = [
        load("imposed", N, category=category)
        for N, category in zip((0.4, -0.4, *[0] * 5), "ABCDEFG", strict=True)
    ]
    found = sorted({round(case.N[0], 6) for case in all_combinations(subject(loaded(*imposed)))})
    assert found == [-0.6, -0.42, -0.18, 0, 0.18, 0.42, 0.6]


@pytest.mark.parametrize(("fields", "masonry"), [({"height_m": None}, {}), ({}, {"unit_weight_kN_m3": None})])
def test_without_the_own_weight_only_the_force_at_the_top_is_written_out(fields, masonry):
    member = loaded(load("permanent", 100), load("seismic", 300, 10), checks=["ec6_shear"], **fields)
    result = calculated(member, BLOCK | masonry)
    sheet = result.statement(result)
    assert (sheet.values["N_Ed_1_kN"], "N_Ed_2_kN" in sheet.values) == (-200, False)
    assert key_in(sheet)


def test_the_written_sum_leaves_out_what_adds_nothing():
    member = subject(
        loaded(load("permanent", 100, M=0.5), load("imposed", 10), load("snow", M=1), load("wind", M=0.5))
    )
    acting = actions(member)
    imposed, snow = acting.variable
    terms = [
        Term(acting.permanent),
        Term(imposed, 1.5, axial=0),
        Term(snow, 2),
        Term(acting.winds[0], reversible=True),
    ]
    sheet = Sheet()
    own_weight(sheet, member)
    write_out(sheet, Forces.combined(member, "persistent", terms), {(kN, 100), (kNm, 3)})
    N, M = [entry.formula for entry in sheet.entries() if isinstance(entry, Step)][-2:]
    assert N.expression.source() == "v['N_G_1_kN']"
    assert M.expression.source() == "((v['M_G_kNm'] + ((2.0) * v['M_S_kNm'])) + v['M_W_kNm'])"


def test_alternatives_are_numbered_from_one():
    assert [wind.mark for wind in actions(subject(loaded(load("wind"), load("wind")))).winds] == [
        "W_1",
        "W_2",
    ]


def test_no_forces_at_all():
    none = Forces.none("seismic")
    assert (none.N, none.N_shear, sizes(none), none.w_permanent) == ((0, 0, 0), 0, (0,) * 6, False)


def test_an_accompanying_wind_adds_to_a_shear_force_of_either_sign():
    loads = load("imposed", V=-100), load("wind", V=10)
    assert max(found.V for found in all_combinations(subject(loaded(*loads)))) == 150 + 9


def test_in_an_earthquake_lasting_loads_keep_their_signs_and_a_lasting_wind_does_not():
    rows = [
        Row(COMBINATION_FACTORS, {"kind": kind, "category": None, "psi_0": 0.6, "psi_2": 0.2}, "")
        for kind in ("imposed", "wind")
    ]
    tables = Tables(lambda table: rows if table is COMBINATION_FACTORS else shipped_rows(table))
    loads = load("permanent", 100, -20), load("imposed", V=10), load("wind", V=10), load("seismic", V=50)
    assert check("ec6_shear", loaded(*loads), tables=tables).values["V_Ed_kN"] == 20 - 2 + 2 + 50


def test_an_earthquake_without_axial_force_comes_once_and_whole():
    (shaken,) = all_combinations(subject(loaded(load("seismic", V=5))))[2:]
    assert shaken.terms[-1].axial == 1
