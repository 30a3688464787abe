import pytest

from tests.support.concrete import BARS, COLUMN, FLOORS, designed, made
from tests.support.masonry import entries, forces
from tests.support.wall_loads import load
from walls.calc.sheet.entries import Paragraph, Remark


def column_bars(*design_forces, **fields):
    values = made("ec2_detailing", COLUMN | {"design_forces": list(design_forces)} | fields).values
    return tuple(
        values[name]
        for name in ("bars_per_face", "bar_mm", "link_mm", "link_spacing_mm", "end_link_spacing_mm")
    )


@pytest.mark.parametrize(
    ("case", "fields", "bars"),
    [
        # Bars at most 200 mm apart, links at 12 diameters or the least side, and 0.6 of that at the ends.
        (forces(100), {}, (3, 12, 8, 140, 80)),
        (forces(100), {"b_mm": 270}, (2, 12, 8, 140, 80)),
        (forces(100), {"bars_per_face": 2, "b_mm": 400}, (2, 12, 8, 140, 80)),
        (forces(100), {"bar_mm": 25, "axis_distance_mm": 50, "h_mm": 250}, (2, 25, 8, 250, 150)),
        (forces(100), {"bar_mm": 25, "axis_distance_mm": 50, "b_mm": 260}, (2, 25, 8, 260, 150)),
        (forces(100), {"bars_per_face": 2, "bar_mm": 36, "axis_distance_mm": 60, "b_mm": 400, "h_mm": 400},
         (2, 36, 10, 300, 180)),
        (forces(100), {"link_mm": 6, "link_spacing_mm": 100}, (3, 12, 6, 100, 60)),
        # ∅8 carry 25 963 kN·mm / s while cot θ = 2.5.
        (forces(100, 190), {}, (3, 12, 8, 130, 70)),
        (forces(100, 900), {"bars_per_face": 3, "bar_mm": 12}, (3, 12, 12, 60, 30)),
    ],
)  # fmt: skip
def test_the_proposed_bars_of_a_column(case, fields, bars):
    assert column_bars(case, **fields) == bars


def test_a_columns_proposal_also_carries_it_about_its_other_axis():
    thin = COLUMN | {
        "b_mm": 220,
        "h_mm": 500,
        "length_m": 4.9,
        "buckling_factor": 1,
        "design_forces": [forces(1200)],
    }
    assert designed(thin).verdict == "ok"
    assert designed(thin | {"bars_per_face": 2, "bar_mm": 12}).check("ec2_other_axis").verdict == "fail"


def test_the_floors_imposed_load_joins_the_category_that_is_entered():
    loads = [load("permanent"), load("imposed", 0, category="E"), load("seismic", V=1)]
    member = COLUMN | {"design_forces": [], "takedown": FLOORS | {"floors": 1}, "loads": loads}
    cases = [outcome.case for outcome in made("ec2_section", member).outcomes]
    assert [case.N[0] for case in cases if case.situation == "seismic"] == [
        pytest.approx(140.78 + 0.8 * 36.93, abs=0.01)
    ]
    assert [one.field for one in designed(member | {"loads": []}).skipped] == ["loads.V_kN"]
    assert designed(member).skipped == []


@pytest.mark.parametrize(
    ("M", "bar"), [(29, 12), (39, 14), (50, 16), (76, 20), (92, 22), (118, 25), (148, 28), (192, 32)]
)
def test_each_usual_size_is_proposed_when_it_is_the_least_that_is_enough(M, bar):
    # Without an axial force two bars give about 0.204 kNm for each mm² of ∅², over an arm of 0.3 m.
    assert column_bars(forces(0, M=M), bars_per_face=2, b_mm=300, h_mm=400, axis_distance_mm=50)[1] == bar


def test_when_nothing_is_enough_the_most_steel_that_is_allowed_is_proposed():
    assert column_bars(forces(3000), bar_mm=16)[:2] == (7, 16)
    assert column_bars(forces(3000), bars_per_face=2, axis_distance_mm=50)[:2] == (2, 32)


def test_of_three_axial_forces_the_largest_is_tried_too():
    assert designed(COLUMN | BARS | {"design_forces": [forces([100, 2000, 100])]}).verdict == "fail"


def test_one_shear_force_among_the_combinations_is_enough_for_the_check():
    assert designed(COLUMN | {"design_forces": [forces(100), forces(100, 5)]}).skipped == []
    assert (
        designed(COLUMN | {"design_forces": [], "loads": [load("permanent", 100), load("wind", V=5)]}).skipped
        == []
    )


def test_a_column_too_loaded_for_any_bars_of_the_given_size_fails():
    # 0.15 · 9000 kN / 435 MPa = 31 cm² at least, and only 16∅12 = 18 cm² fit.
    result = designed(COLUMN | {"bar_mm": 12, "design_forces": [forces(9000)]})
    assert [result.check(name).verdict for name in ("ec2_section", "ec2_detailing")] == ["fail", "fail"]


@pytest.mark.parametrize(
    ("case", "fields", "bars"),
    [
        (forces(100), {"b_mm": 272}, (2, 12, 8, 140, 80)),
        (forces(100), {"b_mm": 273}, (3, 12, 8, 140, 80)),
        # A link is a quarter of the bar, and the thickest usual one if none is.
        (forces(100), {"bars_per_face": 2, "bar_mm": 40, "axis_distance_mm": 60}, (2, 40, 10, 300, 180)),
        (forces(100), {"bars_per_face": 2, "bar_mm": 50, "axis_distance_mm": 70}, (2, 50, 12, 300, 180)),
        (forces(100), {"link_spacing_mm": 400}, (3, 12, 8, 400, 80)),
        (forces(100), {"link_spacing_mm": 25}, (3, 12, 8, 25, 20)),
        # Thicker links would leave too little cover.
        (forces(100, 900), {"axis_distance_mm": 24}, (3, 12, 8, 60, 30)),
        (forces(3000, 900), {"bar_mm": 16}, (7, 16, 8, 60, 30)),
    ],
)
def test_the_proposed_links_at_their_limits(case, fields, bars):
    assert column_bars(case, **fields) == bars


@pytest.mark.parametrize(("situation", "warnings"), [("seismic", 1), ("persistent", 0)])
def test_a_seismic_frames_column_is_warned_of(situation, warnings):
    member = (
        COLUMN
        | BARS
        | {"design_forces": [forces(100, situation=situation)], "length_m": 2, "buckling_factor": 1}
    )
    assert [remark.kind for remark in entries(made("ec2_section", member), Remark)].count(
        "warning"
    ) == warnings


def sentences(**floors):
    result = designed(COLUMN | BARS | {"design_forces": [], "takedown": FLOORS | floors})
    lines = result.statement(result).flattened()
    return " ".join(entry.text.plain() for entry in lines if isinstance(entry, Paragraph | Remark))


@pytest.mark.parametrize(("span", "one_way"), [(9, False), (9.1, True)])
def test_a_slab_over_twice_as_long_as_wide_is_pointed_out(span, one_way):
    assert ("mainly one way" in sentences(second_beam=FLOORS["second_beam"] | {"span_m": span})) is one_way


@pytest.mark.parametrize(("axis", "name"), [("B", "Beam B runs"), ("", "Beam 2 runs")])
def test_a_beam_is_named_by_its_axis_or_else_by_its_number(axis, name):
    assert name in sentences(second_beam=FLOORS["second_beam"] | {"axis": axis})


def test_a_columns_steel_stretches_at_most_nine_tenths_of_five_per_cent():
    pulled = COLUMN | BARS | {"design_forces": [forces(-500)]}
    assert made("ec2_section", pulled).values["epsilon_s_permille"] == pytest.approx(-45)
