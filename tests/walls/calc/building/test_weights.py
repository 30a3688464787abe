from dataclasses import replace

import pytest

from tests.support.analyses import analysed, modelled
from tests.support.buildings import MASONRY, YU81, box, box_walls, floor, storeys, weighed
from walls.calc.building.weights import mass_centres
from walls.calc.project import calculate_project, read_project
from walls.calc.sheet.entries import Governing, Remark
from walls.calc.tables import Tables
from walls.calc.tables.actions import COMBINATION_FACTORS
from walls.calc.tables.shipped import shipped_rows

# A floor weighs (6 + 0.3 · 2) · 48 = 316.8 kN, and a storey's 28 m of wall 168 kN.


def results(building, tables=None):
    masonry = {"M": MASONRY, "weightless": MASONRY | {"unit_weight_kN_m3": None}}
    project = read_project({"format": "zidar/1", "name": "P", "masonry": masonry, "buildings": [building]})
    return calculate_project(project, tables).as_json()["buildings"]["B"]


def test_a_floor_takes_half_of_the_walls_next_to_it_and_no_others():
    weights = results(box(storeys=storeys(3)))["seismic"]["ec8"]["x"]["weights_kN"]
    assert weights == pytest.approx([484.8, 484.8, 400.8])


def test_snow_adds_to_the_mass_where_an_office_gives_it_a_lasting_share():
    def rows_of(table):
        return [
            replace(row, cells={**row.cells, "psi_2": 0.2})
            if table is COMBINATION_FACTORS and row.cells["kind"] == "snow"
            else row
            for row in shipped_rows(table)
        ]

    found = results(box(storeys=storeys(1, snow_kN_m2=1.5)), Tables(rows_of))
    assert found["seismic"]["ec8"]["x"]["weights_kN"] == pytest.approx([400.8 + 0.2 * 1.5 * 48])


def test_one_wall_of_unknown_weight_leaves_the_earthquake_unknown():
    found = results(box(walls=box_walls(X1={"masonry": "weightless"})))
    assert (found["verdict"], found["seismic"]) == ("incomplete", {})


def test_yu81_weighs_half_the_imposed_load_all_the_snow_and_half_the_walls_on_either_side():
    building = box(storeys=[*storeys(1), *storeys(1, height=2, snow_kN_m2=1.5)], yu81=YU81)
    weights = results(building)["seismic"]["yu81"]["x"]["weights_kN"]
    assert weights == pytest.approx([7 * 48 + 84 + 56, 8.5 * 48 + 56])


@pytest.mark.parametrize(
    ("actions", "slab"), [({"yu81": YU81}, 6.6), ({"ec8": None, "yu81": YU81}, 7), ({"ec8": None}, 6.6)]
)
def test_the_plan_shows_the_centre_of_mass_to_eurocode_8_unless_there_is_only_yu81(actions, slab):
    building = box(walls=box_walls(Y1={"thickness_m": 0.5}), storeys=storeys(1)) | actions
    ((x, _),) = mass_centres(modelled(building))
    assert x == pytest.approx(4 * (slab * 48 + 84) / (slab * 48 + 102))


def recorded(*levels):
    return list(analysed(box(storeys=list(levels))).action("ec8").sheet.entries())


@pytest.mark.parametrize(
    ("weight", "slab", "warned"),
    [(288, floor(), False), (287, floor(), True), (0.5, floor(g_kN_m2=None), False), (0.5, None, False)],
)
def test_an_entered_weight_below_that_of_the_floor_is_warned_of(weight, slab, warned):
    entries = recorded(weighed(weight)[0] | {"floor": slab})
    assert any(isinstance(entry, Remark) for entry in entries) is warned


def test_the_formula_is_printed_if_any_storey_is_weighed_by_it():
    formulas = [
        sum(isinstance(entry, Governing) for entry in recorded(*weighed(500), upper))
        for upper in (*weighed(500), *storeys(1))
    ]
    assert formulas == [0, 1]


def test_a_floor_without_snow_shows_no_share_of_it():
    assert analysed(box()).action("ec8").masses[0].parts["psi_2"] == 0


def test_the_lightest_storey_still_has_its_weight():
    light = box(storeys=storeys(1, g_kN_m2=0.01, q_kN_m2=0))
    assert analysed(light, MASONRY | {"unit_weight_kN_m3": 0}).action("ec8").masses[0].weight == 0.48
