from types import SimpleNamespace

import pytest

from walls.calc.building.results import BuildingResult, PierResult, StoreyResult, worst_pier
from walls.calc.results import CheckResult, MemberResult, Outcome
from walls.calc.sheet import Sheet, Symbol, Text
from walls.calc.sheet.units import ONE

WHAT = Text.verbatim("what")
E, R = Symbol("E", ONE, WHAT), Symbol("R", ONE, WHAT)


def made(check_id, *utilisations, loaded=True, complete=True):
    """Each utilisation belongs to a combination along x, and the last governs."""
    case = SimpleNamespace(
        terms=[SimpleNamespace(action=SimpleNamespace(loads=[SimpleNamespace(name="Ex")]))]
    )
    outcomes, sheet = [], Sheet()
    for utilisation in utilisations:
        sheet = Sheet()
        sheet.let(E, utilisation)
        sheet.let(R, 1)
        sheet.verify(E, R, WHAT)
        outcomes.append(Outcome.of(case, sheet))
    if not complete:
        sheet.missing(WHAT)
    return CheckResult(SimpleNamespace(id=check_id, code="ec6"), sheet, outcomes if loaded else ())


def pier(mark, *checks):
    return PierResult(
        mark, mark, 1, 0, (0, 0), (1, 0), 0.25, False, MemberResult(mark, checks, None), {"Ex": "x"}
    )


def building(piers, *checks):
    spec = SimpleNamespace(name="B", report_sheets="governing")
    return BuildingResult(spec, checks, piers, [], [], [], {}, None, None)


PIERS = [
    pier("mild", made("shear", 0.1), made("bending", 0.2)),
    pier("bent", made("shear", 0.2), made("bending", 0.3, 0.9)),
    pier("sheared", made("shear", 1.5), made("bending", 0.4)),
    pier("failing", made("shear", 1.2), made("bending", 0.1)),
]


def test_a_pier_is_rated_by_its_worst_check_or_combination():
    assert PIERS[1].rating() == PIERS[1].rating(direction="x") == ("ok", 0.9)
    assert PIERS[1].rating(direction="y") is None


def test_an_incomplete_pier_shows_the_highest_utilisation_that_its_forces_give():
    checks = made("shear", 0.2), made("bending", 0.4), made("ties", 1, loaded=False), made("zero", 0)
    assert pier("P", *checks, made("forces", complete=False)).rating() == ("incomplete", 0.4)
    assert pier("P", made("zero", 0), made("forces", complete=False)).rating() == ("incomplete", None)


def test_the_worst_pier_with_and_without_the_details():
    piers = [*PIERS[:2], pier("detailed", made("ties", 1.1, loaded=False))]
    assert [worst_pier(piers, loaded=loaded)[0].mark for loaded in (False, True)] == ["detailed", "bent"]


@pytest.mark.parametrize(
    ("piers", "whole", "expected"),
    [
        (PIERS, 0.5, ("fail", 1.5, "shear", "sheared")),
        (PIERS[:2], 0.5, ("ok", 0.9, "bending", "bent")),
        (PIERS[:2], 1.1, ("fail", 1.1, "drift", None)),
        ([], 0.5, ("ok", 0.5, "drift", None)),
    ],
)
def test_the_worst_of_the_piers_and_of_the_whole_governs(piers, whole, expected):
    summary = building(piers, made("drift", whole, loaded=False)).summary()
    assert (
        tuple(summary[key] for key in ("verdict", "utilisation", "governing_check", "governing_pier"))
        == expected
    )


def test_the_report_details_the_worst_pier_of_each_check_and_all_that_fail():
    assert [one.mark for one in building(PIERS).detailed_piers()] == ["bent", "sheared", "failing"]


def test_a_storeys_centres_are_lists_or_null():
    assert StoreyResult(3, (1, 2), None, []).as_json()["mass_centre_m"] == [1, 2]
    assert StoreyResult(3, None, (1, 2), []).as_json() == {
        "level_m": 3, "mass_centre_m": None, "stiffness_centre_m": [1, 2], "ties_m": [],
    }  # fmt: skip


def test_the_worst_pier_counts_details_unless_told_and_the_first_of_equals_governs():
    piers = [pier(mark, made("ties", 1.1, loaded=False)) for mark in ("first", "second")]
    assert worst_pier([PIERS[0], *piers])[0].mark == "first"
    assert building(piers).governing_piers()["ties"][0].mark == "first"
