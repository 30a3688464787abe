import random

import pytest

from tests.support.masonry import BLOCK, TIES, calculated, check
from tests.support.wall_loads import load, loaded
from walls.calc.ec0 import governing
from walls.calc.ec0.forces import Forces


def random_wall(seed):
    chance = random.Random(seed)
    draw = chance.uniform
    floor = draw(0, 15)
    return loaded(
        load(
            "permanent", draw(20, 900), draw(-5, 5), draw(-20, 20), M_out_kNm=[floor, floor / 4, -floor / 2]
        ),
        load("imposed", draw(0, 200), M=draw(-20, 20), M_out_kNm=[draw(-4, 4) for _ in range(3)]),
        load("snow", draw(0, 50), M_out_kNm=draw(-2, 2)),
        *(load("wind", draw(-30, 30), draw(0, 40), draw(0, 120), w_kN_m2=draw(0, 0.5)) for _ in range(3)),
        *(load("seismic", draw(0, 150), draw(0, 150), draw(0, 300)) for _ in range(8)),
        system=chance.choice(["unreinforced", "confined", "reinforced"]),
        ties=TIES | {"counted_in_shear": seed % 2 == 0},
        reinforcement={"A_sw_mm2": 300, "A_s_end_mm2": 600, "f_yk_MPa": 500},
        height_m=draw(2, 5),
        bearing_strip=chance.random() < 0.5,
        edges=dict.fromkeys(("top", "bottom", "left", "right"), "pinned"),
        basement={"fill_height_m": 1.5, "soil_kN_m3": 18, "cross_wall_spacing_m": 4},
    )


@pytest.mark.parametrize("seed", range(30))
def test_leaving_combinations_out_changes_no_result(seed, monkeypatch):
    def results():
        checks = calculated(random_wall(seed), BLOCK | {"f_t_MPa": 0.2}).checks
        return {result.check.id: (result.verdict, result.sheet.ratio) for result in checks}, sum(
            len(result.outcomes) for result in checks
        )

    pruned, fewer = results()
    monkeypatch.setattr(governing, "FEW", 10**6)
    whole, every = results()
    assert pruned == whole
    assert fewer < every


def case(N, V=0, situation="persistent"):
    return Forces("", situation, (N, N, N), N, V, 0, terms=["combined"])


def kept(prune, cases, **options):
    return [cases.index(forces) for forces in prune(cases, **options)]


@pytest.mark.parametrize(("count", "indices"), [(4, [0, 1, 2, 3]), (5, [0, 4])])
def test_more_than_four_combinations_are_pruned_to_the_least_and_the_most_force(count, indices):
    assert kept(governing.can_govern, [case(10 * step) for step in range(count)]) == indices


@pytest.mark.parametrize(("N_only_helps", "indices"), [(False, [0, 2, 3, 4]), (True, [0, 3])])
def test_each_design_situation_is_pruned_by_itself(N_only_helps, indices):
    cases = [case(10), case(20), case(30), case(10, situation="seismic"), case(20, situation="seismic")]
    assert kept(governing.can_govern, cases, N_only_helps=N_only_helps) == indices


def test_a_combination_is_outdone_only_by_one_of_its_kind_that_demands_no_less_of_anything():
    cases = [case(10, 1), case(20, 2), case(30, 1), case(-5), case(100, 9), case(1, situation="seismic")]
    options = {
        "demands": lambda forces: (forces.N[0], forces.V) if forces.N[0] > 0 else None,
        "kind": lambda forces: forces.V == 9,
    }
    assert kept(governing.not_outdone, cases, **options) == [1, 2, 3, 4, 5]
    assert kept(governing.not_outdone, cases[:4], **options) == [0, 1, 2, 3]


def checked(check_id, *loads, **fields):
    """The axial force at the top of each combination that the check is made for."""
    outcomes = check(check_id, loaded(*loads, **fields), BLOCK | {"f_t_MPa": 0.2}).outcomes
    return sorted(round(outcome.case.N[0], 6) for outcome in outcomes)


GRAVITY = load("permanent", 100), load("imposed", 100)
CONFINED = {"system": "confined", "ties": TIES}


@pytest.mark.parametrize(
    ("loads", "fields", "forces"),
    [
        ([*GRAVITY, load("seismic", 10, 5)], {}, [100, 120, 140, 285]),  # plain masonry can be crushed
        ([*GRAVITY, load("seismic", 10, 5)], CONFINED, [120]),
        ([*GRAVITY, load("seismic", 10)], CONFINED, [100, 120]),
        ([load("permanent", 100), load("seismic", 10, 5)], CONFINED, [90, 100, 110, 135]),
        ([load("permanent", 0), GRAVITY[1], load("seismic", 10, 5)], CONFINED, [0, 20]),
        ([load("permanent", 0.5), GRAVITY[1], load("seismic", 10, 5)], CONFINED, [20.5]),
    ],
)
def test_the_combinations_that_shear_is_checked_for(loads, fields, forces):
    assert checked("diagonal_tension", *loads, **fields) == forces


@pytest.mark.parametrize("level", range(3))
@pytest.mark.parametrize("sign", [1, -1])
def test_for_vertical_load_a_smaller_force_stays_while_it_is_more_eccentric(level, sign):
    def bent(kind, N, moment):
        return load(kind, N, M_out_kNm=[sign * moment * (index == level) for index in range(3)])

    quake = load("seismic", 10)
    assert checked("ec6_vertical", GRAVITY[0], bent("imposed", 100, 1), quake) == [120, 140, 250, 285]
    assert checked("ec6_vertical", bent("permanent", 100, 1), GRAVITY[1], quake) == [120, 135, 140, 285]
    snow = bent("snow", 10, 4)  # with an axial force between the others'
    assert 115 in checked("ec6_vertical", *GRAVITY, snow)


def test_for_vertical_load_the_least_force_stays_under_a_load_on_the_face():
    loads = load("permanent", 0.5), load("imposed", 0.2), load("wind", w_kN_m2=0.001)
    assert checked("ec6_vertical", *loads)[0] == 0.5


def test_for_vertical_load_small_forces_are_pruned_like_large_ones():
    loads = load("permanent", 0.1), load("imposed", 0.1, M_out_kNm=0.001), load("seismic", 0.01)
    assert checked("ec6_vertical", *loads) == [0.12, 0.14, 0.25, 0.285]
