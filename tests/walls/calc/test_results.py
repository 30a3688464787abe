from itertools import pairwise
from math import inf
from types import SimpleNamespace

import pytest

from tests.support.masonry import check, forces, wall
from walls.calc.building.results import Rating
from walls.calc.results import CheckResult, MemberResult, Outcome, worst
from walls.calc.sheet import Sheet, Symbol, Text, Verdict
from walls.calc.sheet.units import kN

WHAT = Text.verbatim("what")
E, R = Symbol("E", kN, WHAT), Symbol("R", kN, WHAT)


def sheet_with(action, resistance=100):
    sheet = Sheet()
    sheet.let(E, action)
    sheet.let(R, resistance)
    return sheet


def loaded(action, resistance=100, *, complete=True):
    sheet = sheet_with(action, resistance)
    sheet.verify(E, R, WHAT)
    if not complete:
        sheet.missing(WHAT)
    return CheckResult(SimpleNamespace(id="loaded"), sheet, [Outcome.of(None, sheet)])


def detail(size):
    sheet = sheet_with(size)
    sheet.at_most(E, R, WHAT)
    return CheckResult(SimpleNamespace(id="detail"), sheet)


@pytest.mark.parametrize(
    ("milder", "worse"),
    [
        ((loaded, 0), (loaded, 10)),
        ((detail, 100), (loaded, 0)),
        ((loaded, 100), (lambda action: loaded(action, complete=False), 1)),
        ((lambda action: loaded(action, complete=False), 99), (detail, 101)),
        ((loaded, 101), (loaded, 102)),
        ((loaded, 10**6), (lambda action: loaded(action, 0), 1)),
    ],
)
def test_the_worse_check_governs_in_either_order(milder, worse):
    checks = [make(action) for make, action in (milder, worse)]
    for order in (checks, checks[::-1]):
        member = MemberResult("Z", order, None)
        assert member.governing is checks[1]
        assert (member.verdict, member.utilisation) == (checks[1].verdict, checks[1].utilisation)


def test_with_nothing_checked_nothing_has_passed():
    assert worst([]) is Verdict.INCOMPLETE
    assert (MemberResult("Z", [], None).governing, MemberResult("Z", [], None).utilisation) == (None, None)


def test_a_piers_ratings_are_ordered_like_its_checks():
    ok, incomplete, fail = Verdict.OK, Verdict.INCOMPLETE, Verdict.FAIL
    pairs = [
        (ok, None),
        (ok, 0.1),
        (incomplete, None),
        (incomplete, 0.5),
        (fail, 1.1),
        (fail, 9),
        (fail, None),
    ]
    ratings = [Rating(*pair) for pair in pairs]
    assert all(milder.rank < worse.rank for milder, worse in pairwise(ratings))


@pytest.mark.parametrize(
    ("limit", "value", "bound", "verdict", "ratio"),
    [
        (Sheet.at_most, 0.1 + 0.2, 0.3, "ok", 1),
        (Sheet.at_most, -0.3, -0.1 - 0.2, "ok", 0),
        (Sheet.at_most, 0.3000001, 0.3, "fail", 1.0000003),
        (Sheet.at_most, 0.1, 0.5, "ok", 0.2),
        (Sheet.at_most, 0, 0, "ok", 0),
        (Sheet.at_most, 1, 0, "fail", inf),
        (Sheet.at_least, 0.3, 0.1 + 0.2, "ok", 1),
        (Sheet.at_least, 0.2, 0.3, "fail", 1.5),
        (Sheet.at_least, 0, 3, "fail", inf),
        (Sheet.valid_from, 2, 3, "incomplete", 0),
    ],
)
def test_a_limit_forgives_only_binary_rounding(limit, value, bound, verdict, ratio):
    sheet = sheet_with(value)
    assert limit(sheet, E, bound, WHAT) is (verdict == "ok")
    assert (sheet.verdict, sheet.ratio) == (verdict, pytest.approx(ratio))
    assert verdict != "ok" or sheet.ratio <= 1


def test_the_highest_ratio_of_the_rules_stays_on_the_sheet():
    sheet = sheet_with(50)
    sheet.rule(WHAT, holds=True)
    assert (sheet.verdict, CheckResult(None, sheet).utilisation) == ("ok", None)
    sheet.at_most(E, R, WHAT)
    sheet.at_most(E, 500, WHAT)
    sheet.rule(WHAT, holds=True)
    assert CheckResult(None, sheet).utilisation == 0.5
    sheet.verify(E, R, WHAT)
    sheet.verify(R, E, WHAT)
    sheet.fail(WHAT)
    assert sheet.ratio == 2


def test_a_comparison_outside_the_method_does_not_fail_but_a_broken_rule_does():
    sheet = sheet_with(200)
    sheet.verify(E, R, WHAT)
    sheet.inapplicable(WHAT)
    assert (sheet.verdict, sheet.applicable, len(sheet.reasons)) == ("incomplete", False, 1)
    sheet.rule(WHAT, holds=False)
    assert sheet.verdict == "fail"


def test_a_reason_names_its_field_or_none_and_no_resistance_has_no_utilisation():
    sheet = sheet_with(1)
    sheet.missing(WHAT, "height_m")
    sheet.no_resistance(R, WHAT)
    found = CheckResult(SimpleNamespace(code="ec6"), sheet).as_json()
    assert ([reason["field"] for reason in found["reasons"]], found["utilisation"]) == (
        ["height_m", None],
        None,
    )


def test_a_check_without_a_figure_ranks_below_one_with():
    sheet = Sheet()
    sheet.rule(WHAT, holds=True)
    assert CheckResult(None, sheet).rank < detail(1).rank


def test_the_first_of_equally_bad_combinations_governs_and_hidden_values_stay_hidden():
    result = check("ec6_shear", wall(forces(100, 5), forces(100, 5)))
    assert (result.combination.plain(), [key for key in result.values if key.startswith("_")]) == ("K1", [])
