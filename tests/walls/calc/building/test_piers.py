from functools import partial

import pytest

from tests.support.analyses import analysed, checked_pier, lacking, modelled, pier_in, standing_alone, whole
from tests.support.buildings import (
    CONFINED,
    EC8,
    MASONRY,
    TIES,
    YU81,
    box,
    box_walls,
    concrete_wall,
    door,
    floor,
    rectangle,
    storeys,
    wall,
    weighed,
    window,
)
from walls.calc.building.concrete_piers import concrete_wall as concrete_standing_alone
from walls.calc.building.masonry_piers import StoreyWalls
from walls.calc.building.piers import Piers
from walls.calc.sheet.entries import Heading, Paragraph

INNER = wall("Z", (3, 0), (3, 6))


def test_pzz91_is_told_the_piers_place():
    thin = wall("T", (0, 2), (1.5, 2), thickness_m=0.12, carries_floor=False)
    building = box(walls=[*box_walls(), INNER, thin], storeys=storeys(span="x"), yu81=YU81)

    def place(label):
        return standing_alone(building, label, codes=["pzz91", "yu81"]).pzz91.model_dump(
            exclude_defaults=True
        )

    common = {"storeys": 2, "storey_height_m": 3, "imposed_kN_m2": 2}
    assert place("Z") == common | {
        "position": "inner", "floor_span_m": 5, "stiffening_spacing_m": 6, "stiffening_thickness_m": 0.25,
        "stiffening_length_m": 8,
    }  # fmt: skip
    assert place("Y1") == common | {
        "position": "outer", "floor_span_m": 3, "stiffening_spacing_m": 4, "stiffening_thickness_m": 0.12,
        "stiffening_length_m": 1.5,
    }  # fmt: skip
    assert "floor_span_m" not in place("X1")


def test_a_pier_takes_only_the_bays_that_it_lies_in():
    building = box(walls=[*box_walls(X1={"openings": [door(2.5)]}), INNER])
    spacings = [
        standing_alone(building, label, codes=["pzz91"]).pzz91.stiffening_spacing_m
        for label in ("X1.1", "X1.2")
    ]
    assert spacings == [3, 5]


def test_yu81_is_told_the_buildings_proportions():
    assert standing_alone(box(yu81=YU81), "X1").yu81.model_dump() == {
        "intensity": 8, "building_height_m": 6, "building_width_m": 6, "floor_thickness_m": 0.16,
    }  # fmt: skip


def test_eurocode_8_is_told_the_site_and_the_taller_opening_beside_the_pier():
    building = box(walls=box_walls(X1={"openings": [door(1), window(5, 1, 1.2)]}), ec8=EC8 | {"ground": "B"})
    found = [standing_alone(building, label) for label in ("X1.1", "X1.2", "X1.3", "X2")]
    assert [(one.opening_height_m, one.a_gS_g) for one in found] == [
        (2, 0.12),
        (2, 0.12),
        (1.2, 0.12),
        (0, 0.12),
    ]


@pytest.mark.parametrize(
    ("own", "has"),
    [
        (CONFINED | {"ties": TIES | {"depth_mm": 490}}, True),
        (CONFINED | {"ties": TIES | {"depth_mm": 500}}, False),
        ({"system": "reinforced", "reinforcement": {"end_distance_mm": 490}}, True),
        ({"system": "reinforced", "reinforcement": {"end_distance_mm": 500}}, False),
        ({"reinforcement": {"end_distance_mm": 500}}, True),
    ],
)
def test_a_pier_has_its_steel_only_where_both_ends_fit(own, has):
    analysis = analysed(box(walls=box_walls(X1=own | {"openings": [door(1)]}), storeys=storeys(1)))
    (level,) = analysis.model.levels
    assert StoreyWalls(analysis, level).has_its_steel(pier_in(level, "X1.1")) is has


def test_a_pier_answers_only_for_the_ties_around_it():
    drawn = [{"at_m": [x, 0]} for x in (0, 2, 5.5)]
    building = box(walls=box_walls(X1=CONFINED | {"openings": [door(2)]}), tie_columns=drawn)
    found = [standing_alone(building, label).ties for label in ("X1.1", "X1.2")]
    assert [(ties.spacing_m, ties.at_junctions, ties.at_openings, ties.at_free_ends) for ties in found] == [
        (2, True, True, True),
        (3.5, False, False, True),
    ]


def test_a_strip_releases_only_a_moment_that_equilibrium_does_not_need():
    def released(building, label="X1", storey=0):
        return standing_alone(building, label, storey).bearing_strip

    assert released(box())
    assert not released(box(walls=box_walls(X1={"e_0_m": 0.01})))
    off_centre = [*box_walls(X1={"storeys": [0]}), wall("up", (0, 0.05), (8, 0.05), storeys=[1])]
    assert not released(box(walls=off_centre))
    # The lowest floor hangs on X1 alone, which the walls below and above it must hold.
    walls = [
        *box_walls(X2={"storeys": [0], "carries_floor": False}),
        wall("up", (0, 6), (8, 6), storeys=[1, 2]),
    ]
    overhang = box(walls=walls, storeys=storeys(3, span="y"))
    assert [released(overhang, storey=storey) for storey in range(3)] == [False, False, True]


def out_of_plane(building, label, storey=0):
    return standing_alone(building, label, storey).loads[0].M_out_kNm


def test_annex_c_between_unequal_spans_and_unequal_walls():
    # Z and the wall above: EI/h = 10 416.7 and 5 333.3 kNm. The slabs: EI/l = 20 480 and 12 288 kNm.
    upper = wall("up", (3, 6), (3, 0), thickness_m=0.2, storeys=[1])
    building = box(walls=[*box_walls(), INNER | {"storeys": [0]}, upper], storeys=storeys(span="x"))
    per_stiffness = 0.5 * 6 * 6 * (3**2 - 5**2) / 12 / (15750 + 32768)
    assert out_of_plane(building, "Z")[0] == pytest.approx(10416.7 * per_stiffness, rel=1e-4)
    assert out_of_plane(building, "up", 1)[2] == pytest.approx(5333.3 * per_stiffness, rel=1e-4)


def test_a_pier_takes_the_moment_of_the_floor_over_its_openings_too():
    # The first pier is 2 m long and carries 3 m of a floor that spans 6 m.
    building = box(walls=box_walls(X1={"openings": [door(2, 2)]}), storeys=storeys(1, span="y"))
    k_wall, k_slab = 4e6 * 2 * 0.25**3 / 36, 3e7 * 3 * 0.16**3 / 72
    expected = (1 - k_slab / k_wall / 4) * k_wall / (k_wall + k_slab) * 6 * 3 * 6**2 / 12
    assert out_of_plane(building, "X1.1")[0] == pytest.approx(expected)


def test_an_overhang_of_two_metres_balances_two_thirds_of_the_span():
    def top(south):
        return out_of_plane(box(storeys=storeys(1, span="y", outline=rectangle(8, 6, 0, south))), "X1")[0]

    assert top(-2) == pytest.approx(top(0) * (3 - 2) / 3)
    # A floor that ends within 2 cm of the wall's face is no overhang.
    assert top(-0.144) == pytest.approx(top(0))
    assert top(-0.146) == pytest.approx(top(0) * (3 - 0.146**2 / 2) / 3)


@pytest.mark.parametrize("span", ["y", "two_way"])
@pytest.mark.parametrize("ends", [((0, 0), (8, 0)), ((8, 0), (0, 0))])
@pytest.mark.parametrize(
    ("width", "depth", "m"), [(2, 2, 8 * 3 - 2 * 2), (2, 3, 8 * 3 - 2 * 4.5), (7, 4, 8 * 8 - 8 * 3)]
)
def test_a_balcony_balances_only_over_its_own_width_and_turns_over_all(span, ends, width, depth, m):
    # The floor spans 6 m along 8 m of wall: 8 · 6²/12 = 8 · 3.
    def top(outline):
        walls = [wall("X1", *ends), *box_walls()[1:]]
        return abs(out_of_plane(box(walls=walls, storeys=storeys(1, span=span, outline=outline)), "X1")[0])

    balcony = [[0.5, 0], [0.5, -depth], [0.5 + width, -depth], [0.5 + width, 0]]
    assert top([[0, 0], *balcony, [8, 0], [8, 6], [0, 6]]) == pytest.approx(top(None) * m / 24, rel=1e-3)


def joint_of(walls, **floor_fields):
    """Of the wall Z, which halves the box."""
    middle = wall("Z", (4, 0), (4, 6))
    analysis = analysed(box(walls=[middle, *box_walls(), *walls], storeys=storeys(1, **floor_fields)))
    return analysis.moments[0][0].joint.values


@pytest.mark.parametrize("span", ["x", "two_way"])
@pytest.mark.parametrize(("hole", "side", "other"), [((3.875, 5, 3, 1), 3, 4), ((5, 5, 4.125, 1), 4, 3)])
def test_a_span_balances_nothing_where_a_stairwell_cuts_it_off(span, hole, side, other):
    values = joint_of([], span=span, holes_m=[rectangle(*hole)])
    assert (values[f"m_{side}_m3"], values[f"m_{other}_m3"]) == pytest.approx((2 * 16 / 12, 6 * 16 / 12))
    assert values[f"k_{side}_kNm"] == pytest.approx(3e7 * 2 * 0.16**3 / 48)


@pytest.mark.parametrize(("x", "side", "other"), [(2, 3, 4), (6, 4, 3)])
def test_a_narrow_room_along_part_of_a_wall_balances_by_its_own_span(x, side, other):
    values = joint_of([wall("N", (x, 1), (x, 6))], span="x")
    assert (values[f"m_{side}_m3"], values[f"m_{other}_m3"]) == pytest.approx(
        ((16 + 5 * 4) / 12, 6 * 16 / 12)
    )


@pytest.mark.parametrize("span", ["x", "two_way"])
def test_equal_rooms_balance_each_other(span):
    values = joint_of([], span=span)
    assert values["m_1_m3"] == pytest.approx(0, abs=1e-6)
    assert not {"b_3_m", "b_4_m"} & set(values)


def test_a_slot_along_a_whole_wall_leaves_that_side_nothing_to_balance_with():
    values = joint_of([], span="x", holes_m=[rectangle(3.8, 6, 3.3, 0)])
    assert (values["b_3_m"], values["m_3_m3"], values["k_3_kNm"]) == (0, 0, 0)


def test_a_whole_wall_hands_its_share_of_stiffness_and_offset_to_each_pier_below():
    lower = {"storeys": [0], "openings": [door(2, 2)]}
    walls = [*box_walls(X1=lower), wall("up", (0, 0.05), (8, 0.05), storeys=[1], carries_floor=False)]
    analysis = analysed(box(walls=walls, storeys=storeys(span="y")))
    assert analysis.moments[0][0].joint.values["k_2_kNm"] == pytest.approx(3 / 8 * 13888.9, rel=1e-5)
    assert sum(analysis.takedown.loads[0][0].offset_moment.values()) == pytest.approx(3 / 8 * 48 * 0.05)


def test_the_storeys_above_an_unknown_load_keep_their_own():
    levels = [*storeys(1), *storeys(1, q_kN_m2=None), *storeys(1)]
    assert [bool(standing_alone(box(storeys=levels), "X1", storey).loads) for storey in range(3)] == [
        False,
        False,
        True,
    ]


def test_load_that_reaches_no_wall_is_missed_in_the_balance():
    found = whole(
        analysed(box(walls=box_walls(every={"carries_floor": False}), storeys=storeys(1))), "gravity_balance"
    )
    assert (found.verdict, found.values["lost_kN"], len(found.sheet.reasons)) == ("incomplete", 8 * 48, 1)


@pytest.mark.parametrize(
    ("given", "weight", "centre"),
    [
        # 316.8 kN of floor at (4, 3), and half of 168 kN of walls less an opening of 8 kN at (2, 0).
        ({}, 396.8, ((400.8 * 4 - 4 * 2) / 396.8, 400.8 * 3 / 396.8)),
        ({"weight_kN": 500}, 500, ((400.8 * 4 - 4 * 2) / 396.8, 400.8 * 3 / 396.8)),
        ({"mass_centre_m": [1, 2]}, 396.8, (1, 2)),
    ],
)
def test_a_storeys_weight_and_centre_may_each_be_given(given, weight, centre):
    building = box(walls=box_walls(X1={"openings": [door(1, 2)]}), storeys=[storeys(1)[0] | given])
    (mass,) = analysed(building).action("ec8").masses
    assert (mass.weight, *mass.centre) == pytest.approx((weight, *centre))


@pytest.mark.parametrize(
    ("level", "masonry", "field"),
    [
        ({"floor": floor(g_kN_m2=None)}, {}, "storeys.0.floor"),
        ({"floor": floor(q_kN_m2=None)}, {}, "storeys.0.floor"),
        ({"floor": floor()}, {"unit_weight_kN_m3": None}, "storeys.0.floor"),
        ({"floor": floor(g_kN_m2=0, q_kN_m2=0)}, {"unit_weight_kN_m3": 0}, "storeys.0.weight_kN"),
    ],
)
def test_no_earthquake_is_calculated_on_a_mass_that_is_not_known(level, masonry, field):
    analysis = analysed(box(storeys=[{"height_m": 3} | level]), MASONRY | masonry)
    assert (analysis.action("ec8"), field in lacking(analysis)) == (None, True)


@pytest.mark.parametrize(("codes", "E"), [(["pzz91"], 2000), (["pzz91", "ec6"], 3655.1), (["ec8"], 3655.1)])
def test_the_stiffness_follows_pzz91_only_without_eurocode_6(codes, E):
    masonry = MASONRY | {"f_k_MPa": None, "pzz91": {"test_least_MPa": 2.5, "test_mean_MPa": 3}}
    model = modelled(box(), masonry, codes=codes)
    assert model.modulus(model.levels[0].piers[0]) == pytest.approx(E, rel=1e-4)


def concrete_box(**every):
    own = {"steel": "B500B", "ductility_class": "DCM"} | every
    return [concrete_wall(one["name"], one["from_m"], one["to_m"], **own) for one in [*box_walls(), INNER]]


@pytest.mark.parametrize(
    ("own", "ec8", "q", "ratio"),
    [
        ({}, {"q": 3}, 3, 1),
        ({}, {"q": 1, "T_1_s": 0.6, "T_1_y_s": 0.8}, 1.5, 2),
        ({"behaviour_factor": 4}, {"T_1_s": 2.5}, 4, 2.5**2 / (0.4 * 2)),
    ],
)
def test_a_concrete_pier_takes_its_behaviour_factor_and_spectrum_from_the_building(own, ec8, q, ratio):
    analysis = analysed(box(walls=concrete_box(**own), ec8=EC8 | ec8))
    level = analysis.model.levels[0]
    spec = concrete_standing_alone(
        analysis, level, level.piers[0], "X1", analysis.takedown.loads[0][0].at_base()
    )
    assert (spec.behaviour_factor, spec.spectrum_ratio, spec.height_m) == pytest.approx((q, ratio, 6))


def test_a_concrete_pier_takes_the_envelope_of_its_base_and_the_continuity_of_its_floors():
    building = box(walls=concrete_box(), storeys=storeys(3, span="x"), wall_model="cantilever")
    base, top = (checked_pier(building, "Z", storey) for storey in (0, 2))
    # Its top storey begins at two thirds of the height, where the envelope has fallen to three quarters.
    assert top.check("yu81_rc_shear").values["V_Ed_kN"] == pytest.approx(
        0.75 * base.check("ec8_rc_shear").values["V_Ed_kN"]
    )
    assert top.check("yu81_rc_axial").values["N_kN"] == pytest.approx(1.25 * 24 * (6 + 2 / 2) + 90)


def test_a_concrete_pier_that_its_bars_do_not_fit_or_without_its_loads_is_incomplete():
    unfit = box(walls=concrete_box(end_length_mm=3000, end_width_mm=300))
    assert [result.check.id for result in checked_pier(unfit, "Z").checks] == ["building_forces"]
    unloaded = checked_pier(box(walls=concrete_box(), storeys=weighed(500)), "Z")
    assert unloaded.check("yu81_rc_axial").verdict == "incomplete"


@pytest.mark.parametrize(
    ("own", "edges", "length"),
    [({}, 4, 8), ({"openings": [door(7)]}, 3, 7), ({"from_m": [1, 0], "to_m": [7, 0]}, 2, None)],
)
def test_a_pier_is_told_the_length_of_its_panel(own, edges, length):
    spec = standing_alone(box(walls=box_walls(X1=own)), "X1")
    assert (spec.restrained_edges, spec.restraint_length_m) == (edges, length)


@pytest.mark.parametrize(
    ("own", "has"),
    [
        ({"system": "reinforced", "reinforcement": {"end_distance_mm": 990}}, True),
        ({"system": "reinforced", "reinforcement": {"end_distance_mm": 1000}}, False),
        ({"system": "confined"}, True),
    ],
)
def test_the_steel_must_fit_a_longer_pier_too(own, has):
    analysis = analysed(box(walls=box_walls(X1=own | {"openings": [door(2)]}), storeys=storeys(1)))
    (level,) = analysis.model.levels
    assert StoreyWalls(analysis, level).has_its_steel(pier_in(level, "X1.1")) is has


def test_a_timber_floor_stays_timber_however_short_its_bearing():
    assert standing_alone(box(storeys=storeys(material="timber")), "X1").floors == "timber"


def test_a_short_pier_takes_the_long_bay_that_it_reaches_into():
    building = box(walls=[*box_walls(X1={"openings": [door(3.5)]}), INNER])
    assert standing_alone(building, "X1.1", codes=["pzz91"]).pzz91.stiffening_spacing_m == 5


@pytest.mark.parametrize(("apart", "span"), [(0.28, None), (0.295, 0.29), (3.456, 3.46)])
def test_a_floors_span_is_told_to_the_centimetre_once_it_leaves_the_wall(apart, span):
    building = box(
        walls=[wall("A", (0, 0), (0, 6)), wall("B", (apart - 1e-4, 0), (apart - 1e-4, 6))],
        storeys=storeys(1, span="x", outline=rectangle(apart, 6)),
    )
    assert standing_alone(building, "A", codes=["pzz91"]).pzz91.floor_span_m == span


def test_walls_in_one_line_give_yu81_no_width():
    building = box(walls=box_walls()[:1], storeys=weighed(100), yu81=YU81)
    assert standing_alone(building, "X1").yu81.building_width_m is None


def test_the_envelope_of_a_concrete_pier_follows_its_whole_height():
    building = box(walls=concrete_box(), storeys=storeys(4, span="x"), wall_model="cantilever")
    base, third = (checked_pier(building, "Z", storey) for storey in (0, 2))
    # Half-way up the envelope has fallen by an eighth.
    assert third.check("yu81_rc_shear").values["V_Ed_kN"] == pytest.approx(
        0.875 * base.check("ec8_rc_shear").values["V_Ed_kN"]
    )


def test_a_concrete_pier_at_the_base_has_no_envelope_and_no_load_on_its_face():
    result = checked_pier(box(walls=concrete_box(), wind={"w_0_kN_m2": 1}), "X1")
    assert all(
        outcome.case.terms and not outcome.case.w for outcome in result.check("yu81_rc_shear").outcomes
    )


def said(result):
    lines = result.statement(result).flattened()
    return [entry.text.plain() for entry in lines if isinstance(entry, Paragraph | Heading)]


def test_each_set_of_loads_is_printed_with_the_checks_that_it_governs():
    building = box(walls=[*box_walls(), INNER], storeys=storeys(1, span="x"), ec8=None)
    lines = said(checked_pier(building, "Z", codes=["ec6"]))
    raised = lines.index("As an inner support of a continuous floor")
    governed = [
        " ".join(line for line in part if " governs: " in line) for part in (lines[:raised], lines[raised:])
    ]
    assert ["Shear in" in text for text in governed] == [True, False]
    assert "Vertical load" in governed[1]


@pytest.mark.parametrize(("label", "told"), [("X1", True), ("Z", False)])
def test_only_an_outer_masonry_pier_is_told_of_the_wind_on_its_face(label, told):
    building = box(walls=[*box_walls(), INNER], storeys=storeys(1), wind={"w_0_kN_m2": 1})
    assert any(line.startswith("As an outer pier") for line in said(checked_pier(building, label))) is told


def test_a_concrete_pier_on_a_masonry_one_takes_no_envelope():
    upper = concrete_wall("C", (3, 0), (3, 6), steel="B500B", ductility_class="DCM", storeys=[1])
    building = box(walls=[*box_walls(), INNER | {"storeys": [0]}, upper])
    outcomes = checked_pier(building, "C", 1).check("yu81_rc_shear").outcomes
    assert outcomes
    assert all(outcome.case.terms for outcome in outcomes)


def test_piers_checked_together_come_out_as_each_does_alone():
    kinds = (partial(wall, **CONFINED), wall, concrete_wall)
    ribs = [kinds[n % 3](f"R{n}", (n, 1), (n, 3 + n / 50)) for n in range(1, 45)]
    building = box(walls=[*box_walls(45), *ribs], storeys=storeys(1, outline=rectangle(45, 6)))
    piers = Piers(analysed(building))
    [level] = piers.analysis.model.levels
    together = [(pier.result.name, pier.result.as_json()) for pier in piers]
    alone = [piers.result(level, pier).result for pier in level.piers]
    assert len(together) == 48
    assert together == [(result.name, result.as_json()) for result in alone]
