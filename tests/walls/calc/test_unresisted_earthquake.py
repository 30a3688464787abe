"""An earthquake that the project's codes leave out must not let a wall pass."""

import pytest

from tests.support.masonry import calculated, forces, wall
from walls.calc.masonry_wall import UNRESISTED


def shaken(*codes, **fields):
    earthquakes = [{"kind": "seismic", "code": code, "V_kN": 10} for code in codes]
    return wall(floors="concrete", loads=[{"kind": "permanent", "N_kN": 300}, *earthquakes], **fields)


@pytest.mark.parametrize(
    ("code", "codes"), [("yu81", ["ec6", "ec8"]), ("ec8", ["ec8", "yu81"]), (None, ["ec8"])]
)
def test_a_wall_is_incomplete_when_no_code_resists_its_earthquake(code, codes):
    result = calculated(shaken(code), codes=codes)
    assert result.verdict == "incomplete"
    assert UNRESISTED in [reason.text for reason in result.governing.sheet.reasons]


def test_a_second_earthquake_may_be_kept_for_comparison():
    assert calculated(shaken("ec8", "yu81")).verdict == "ok"


def test_picked_checks_are_the_engineers_choice():
    assert calculated(shaken("yu81", checks=["ec6_vertical"])).verdict == "ok"


@pytest.mark.parametrize(
    ("situation", "codes", "unresisted"),
    [("persistent", ["ec8"], False), ("seismic", ["ec8"], True), ("seismic", ["ec6", "ec8"], False)],
)
def test_design_forces_are_an_earthquake_only_in_the_seismic_situation(situation, codes, unresisted):
    member = wall(forces(300, 10, situation=situation), floors="concrete", a_gS_g=0.1)
    assert (calculated(member, codes=codes).verdict == "incomplete") is unresisted
