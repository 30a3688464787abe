from collections import Counter

import pytest

from tests.support.published_tables import PUBLISHED
from walls.calc.tables import actions, concrete, confinement, masonry, seismic, wall_design, yugoslav
from walls.calc.tables.shipped import declared_tables, shipped_rows
from walls.calc.tables.table import Table

# Of these no text was at hand to type all values from. Their other rows are marked unconfirmed.
PARTLY_PUBLISHED = {
    "column_creep": [],
    "concrete_wall_behaviour": [],
    "concrete_bab_load_factor": [("seismic", "favourable", 1, 1.3)],
    "concrete_bab_strength": [("MB30", 30, 20.5, 1.1), ("C25/30", 30, 20.5, 1.1)],
    "steel_grade": [("RA400/500", 400, 210_000), *((f"B500{grade}", 500, 200_000) for grade in "ABC")],
    "concrete_grade": [
        ("MB30", 25, 31_500),
        *(
            (f"C{f_ck}/{cube}", f_ck, 1000 * round(22 * ((f_ck + 8) / 10) ** 0.3))
            for f_ck, cube in zip(
                (12, 16, *range(20, 55, 5)), (15, 20, 25, 30, 37, 45, 50, 55, 60), strict=True
            )
        ),
    ],
}


def shipped(name, *, confirmed_only=False):
    table = declared_tables()[name]
    return Counter(
        (*filter(None, [row.annex]), *(row.cells.get(column) for column in table.columns))
        for row in shipped_rows(table)
        if row.confirmed or not confirmed_only
    )


@pytest.mark.parametrize("name", PUBLISHED)
def test_a_table_holds_its_sources_values_and_no_others(name):
    assert shipped(name) == Counter(PUBLISHED[name])


@pytest.mark.parametrize("name", PARTLY_PUBLISHED)
def test_only_published_rows_are_confirmed(name):
    assert shipped(name, confirmed_only=True) == Counter(PARTLY_PUBLISHED[name])


def test_every_table_that_a_check_reads_is_compared():
    assert declared_tables().keys() - PUBLISHED.keys() - PARTLY_PUBLISHED.keys() == {"unit_catalogue"}


def test_an_annex_may_have_rows_wherever_the_eurocodes_leave_it_a_choice():
    modules = actions, concrete, confinement, masonry, seismic, wall_design, yugoslav
    declared = [item for module in modules for item in vars(module).values() if isinstance(item, Table)]
    assert {table.id for table in declared if table.national} == {
        *("action_partial_factor", "combination_factor", "concrete_partial_factor", "concrete_shear"),
        *("column_detailing", "column_slenderness", "confinement_partial_factor", "masonry_partial_factor"),
        *("strength_constant", "initial_shear_strength", "shear_strength_factor", "shear_strength_limit"),
        *("flexural_strength", "elastic_modulus", "creep_coefficient", "creep_slenderness"),
        *("seismic_spectrum", "seismic_importance", "seismic_behaviour_factor", "seismic_partial_factor"),
        *("seismic_wall_geometry", "seismic_least_strength", "unreinforced_acceleration"),
        *("simple_building_area", "simple_building_rule"),
    }
