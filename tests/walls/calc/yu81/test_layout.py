from math import sqrt

import pytest

from tests.support.analyses import analysed, grids, modelled, whole
from tests.support.buildings import (
    MASONRY,
    YU81,
    box,
    box_walls,
    concrete_wall,
    door,
    storeys,
    wall,
    weighed,
    window,
)
from walls.calc.building.piers import Piers
from walls.calc.sheet.entries import Remark, Rule
from walls.calc.tables import Tables
from walls.calc.tables.seismic import WALL_SPACINGS
from walls.calc.tables.shipped import shipped_rows
from walls.calc.yu81.layout import check_layout
from walls.calc.yu81.storey_resistance import check_storeys

INNER = wall("Z", (4, 0), (4, 6))


def laid_out(*extra, levels=None, yu81=None, **own):
    model = modelled(
        box(walls=[*box_walls(**own), *extra], storeys=levels or storeys(1), yu81=YU81 | (yu81 or {}))
    )
    check_layout(model, model.building.yu81)
    return model


def places(*extra, **fields):
    return [found.point for found in laid_out(*extra, **fields).findings]


@pytest.mark.parametrize(
    ("fields", "broken"),
    [
        ({"thickness_m": 0.19}, False),
        ({"thickness_m": 0.189, "secondary": True}, True),
        ({"thickness_m": 0.189, "carries_floor": False}, True),
        ({"thickness_m": 0.189, "carries_floor": False, "secondary": True}, False),
    ],
)
def test_a_wall_that_bears_or_ties_is_19_cm_thick(fields, broken):
    assert places(INNER, wall("T", (2, 0), (2, 3), **fields)) == [(2, 1.5)] * broken


def test_a_concrete_wall_breaks_the_rule_of_mixing_and_no_other():
    assert places(INNER, concrete_wall("C", (2, 0), (2, 3), thickness_m=0.15)) == [(2, 1.5)]


@pytest.mark.parametrize(("thickness", "most"), [(0.19, 5), (0.24, 6), (0.29, 6.5), (0.38, 7.5)])
def test_the_spacing_of_cross_walls(thickness, most):
    def too_far(spacing):
        own = {"X1": {"thickness_m": thickness}, "X2": {"secondary": True, "carries_floor": False}}
        return places(wall("Z", (8 - spacing, 0), (8 - spacing, 5)), **own)

    assert (too_far(most), too_far(most + 0.1)) == ([], [pytest.approx((8 - (most + 0.1) / 2, 0))])


@pytest.mark.parametrize(
    ("openings", "broken"),
    [
        ([window(0.5, 1), window(2.5, 1.5)], []),
        ([window(0.5, 1), window(2.4, 1.5)], [1.95]),
        ([door(0.5, 2.5)], []),
        ([door(0.5, 3.3, framed=True)], [2.15]),
        ([door(0.5, 1.5, framed=True), window(2, 1.5, framed=True)], []),
        ([door(0.5, 1.5), window(2, 1.5, framed=True)], [2]),
        ([door(0.5, 1.5, framed=True), window(2, 1.5)], [2]),
        ([door(0.1, 0.3), door(4.2, 1), window(5.2, 1.6)], [5.5]),
    ],
)
def test_the_wider_opening_decides_and_touching_ones_are_framed_only_together(openings, broken):
    assert [x for x, _ in places(INNER, X1={"openings": openings})] == pytest.approx(broken)


def test_only_the_first_storey_above_the_limit_is_marked():
    assert [(found.storey, found.point) for found in laid_out(INNER, levels=storeys(4)).findings] == [
        (2, (4, 3))
    ]


@pytest.mark.parametrize(
    ("answer", "warned", "verdict"), [(None, 1, "ok"), (True, 0, "ok"), (False, 0, "fail")]
)
def test_the_checklist_warns_until_it_is_answered(answer, warned, verdict):
    answers = dict.fromkeys(("floors", "gables", "chimneys", "cantilevers"), True) | {"stairs": answer}
    (result,) = laid_out(INNER, yu81={"checklist": answers}).checks
    warnings = [
        entry for entry in result.sheet.entries() if isinstance(entry, Remark) and entry.kind == "warning"
    ]
    assert (len(warnings), result.verdict) == (warned, verdict)


def resistance(masonry=MASONRY, **fields):
    analysis = analysed(box(yu81=YU81, **fields), masonry)
    model, piers = analysis.model, Piers(analysis)
    walls = [[piers.masonry(level, pier) for pier in level.piers] for level in model.levels]
    check_storeys(model, analysis.action("yu81"), analysis.takedown, walls)
    return whole(analysis, "yu81_storey_resistance")


def test_the_storey_with_the_least_reserve_governs():
    # Above, walls 0.1 m thick carry 9 m² of a floor of 6 + 2/2 + 1 kN/m², and a secondary wall adds nothing.
    upper = [
        one | {"name": f"U{one['name']}"} for one in box_walls(every={"storeys": [1], "thickness_m": 0.1})
    ]
    walls = [*box_walls(every={"storeys": [0]}), *upper, INNER | {"secondary": True, "carries_floor": False}]
    levels = [one | other for one, other in zip(storeys(snow_kN_m2=1), weighed(100, 950), strict=True)]
    expected = 1.5 * 105 * 0.95 / (2 * 0.6 * 180 / 1.5 * sqrt(1 + 72 / 0.6 / 180))
    assert resistance(walls=walls, storeys=levels).utilisation == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    "fields",
    [
        {"storeys": weighed(100)},
        {"walls": [*box_walls(), concrete_wall("C", (4, 0), (4, 6))]},
        {"masonry": MASONRY | {"f_m_MPa": 2}},
    ],
)
def test_a_storeys_resistance_needs_the_weight_and_masonry_that_the_table_covers(fields):
    assert resistance(**fields).verdict == "incomplete"


def test_a_behaviour_that_the_rulebook_rates_worse_is_warned_of():
    def warned(K_p):
        entries = analysed(box(yu81=YU81 | {"K_p": K_p})).action("yu81").sheet.entries()
        return any(isinstance(entry, Remark) and entry.kind == "warning" for entry in entries)

    assert (warned(1.9), warned(2)) == (True, False)


def test_a_secondary_wall_adds_nothing_even_when_it_carries_the_floor():
    # Y1 and Y2 each keep 2 m of a floor of 7 kN/m², over their 6 m.
    walls = [*box_walls(), INNER | {"secondary": True}]
    found = resistance(walls=walls, storeys=storeys(1, span="x"))
    assert grids(found.sheet)[2][0][3] == pytest.approx(2 * 1.5 * 180 / 1.5 * sqrt(1 + 84 / 1.5 / 180))


def test_a_heavy_ground_storey_governs_over_a_light_one_above():
    levels = [one | other for one, other in zip(storeys(), weighed(2000, 20), strict=True)]
    # Y1 and Y2 each carry 9 m² of two floors of 7 kN/m², and 36 kN of the wall above.
    expected = 1.5 * 202 / (2 * 1.5 * 180 / 1.5 * sqrt(1 + 162 / 1.5 / 180))
    assert resistance(storeys=levels).utilisation == pytest.approx(expected, rel=1e-3)


def test_concrete_walls_alone_have_neither_a_layout_nor_a_storeys_resistance():
    walls = [concrete_wall(one["name"], one["from_m"], one["to_m"]) for one in box_walls()]
    model = modelled(box(walls=walls, yu81=YU81))
    check_layout(model, model.building.yu81)
    assert (model.checks, resistance(walls=walls)) == ([], None)


def test_a_mechanism_has_no_earthquake_and_no_storeys_resistance():
    analysis = analysed(box(walls=box_walls()[:2], ec8=None, yu81=YU81))
    (action,) = analysis.actions
    check_storeys(analysis.model, action, analysis.takedown, [])
    assert (action.effects, whole(analysis, "yu81_storey_resistance")) == ({}, None)


@pytest.mark.parametrize(("framed", "broken"), [(True, False), (False, True)])
def test_openings_that_touch_are_one_wherever_they_stand_in_the_wall(framed, broken):
    first = window(0.5, 0.5, framed=not framed)
    pair = [window(3, 1.5, framed=framed), door(4.5, 1.5, framed=True)]
    assert places(INNER, X1={"openings": [first, *pair]}) == [(4.5, 0)] * broken


def test_each_answer_of_the_checklist_names_its_article():
    answers = dict.fromkeys(("floors", "gables", "chimneys", "stairs", "cantilevers"), False)
    (result,) = laid_out(INNER, yu81={"checklist": answers}).checks
    broken = [entry.clause for entry in result.sheet.entries() if isinstance(entry, Rule) and not entry.holds]
    assert broken == [f"Yu81, čl. {number}" for number in (95, 103, 104, 105, 106)]


def test_the_spacing_is_read_from_its_table_once_and_not_judged_without_it():
    (result,) = laid_out(INNER).checks
    spacings = [
        entry.value
        for entry in result.sheet.entries()
        if getattr(entry, "row", None) in shipped_rows(WALL_SPACINGS)
    ]
    empty = Tables(lambda table: () if table is WALL_SPACINGS else shipped_rows(table))
    model = modelled(box(walls=[*box_walls(), INNER], storeys=storeys(1), yu81=YU81), tables=empty)
    check_layout(model, model.building.yu81)
    assert (spacings, model.checks[0].verdict) == ([6], "incomplete")


def test_a_storey_too_many_that_is_still_empty_is_marked_at_the_origin():
    levels = [*storeys(2), {"height_m": 3}]
    walls = {one["name"]: {"storeys": [0, 1]} for one in box_walls()}
    assert places(INNER | {"storeys": [0, 1]}, levels=levels, **walls) == [(0, 0)]


def test_a_wide_opening_is_not_forgotten_for_a_pair_that_follows():
    openings = [window(0.2, 2.6), window(5, 0.5), door(5.5, 0.5)]
    assert places(INNER, X1={"openings": openings}) == [pytest.approx((1.5, 0))]
