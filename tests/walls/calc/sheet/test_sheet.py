import math

import pytest

from walls.calc.sheet import Amount, Formula, Language, Sheet, Symbol, Text, Verdict, part, sqrt
from walls.calc.sheet.entries import Heading, Step
from walls.calc.sheet.units import ONE, DimensionError, kN, m

WHAT = Text.verbatim("what")
E, R = Symbol("E", kN, WHAT), Symbol("R", kN, WHAT)
x = Symbol("x", ONE, WHAT)


def sheet_with(action, resistance):
    sheet = Sheet()
    sheet.let(E, action)
    sheet.let(R, resistance)
    return sheet


@pytest.mark.parametrize(
    ("action", "resistance", "verdict", "ratio"),
    [
        (80, 100, "ok", 0.8),
        (100, 100, "ok", 1),
        (100.0000001, 100, "fail", 1.000000001),
        (0, 0, "fail", math.inf),
        (-5, -1, "fail", math.inf),
    ],
)
def test_verify(action, resistance, verdict, ratio):
    sheet = sheet_with(action, resistance)
    sheet.verify(E, R, WHAT)
    assert (sheet.verdict, sheet.ratio) == (verdict, pytest.approx(ratio))


def test_a_sheet_that_compared_nothing_has_not_passed():
    sheet = sheet_with(1, 2)
    sheet.verify(E, R, WHAT, decides=False)
    assert sheet.verdict is Verdict.INCOMPLETE


def test_an_earlier_failure_outlives_a_later_pass_and_a_missing_input():
    sheet = sheet_with(3, 2)
    sheet.verify(E, R, WHAT)
    sheet.verify(R, E, WHAT)
    sheet.missing(WHAT)
    assert (sheet.verdict, sheet.ratio) == ("fail", 1.5)


@pytest.mark.parametrize("action", [1, 3])
def test_outside_its_conditions_a_method_decides_nothing(action):
    sheet = sheet_with(action, 2)
    sheet.verify(E, R, WHAT)
    assert not sheet.valid_up_to(R, 1.9, WHAT)
    assert sheet.verdict is Verdict.INCOMPLETE


def test_a_rule_counts_in_the_utilisation_only_when_it_is_broken():
    sheet = sheet_with(1, 2)
    sheet.verify(E, R, WHAT)
    assert sheet.at_least(R, 2, WHAT)
    assert (sheet.verdict, sheet.ratio) == ("ok", 0.5)
    assert not sheet.at_most(R, 1.6, WHAT)
    assert (sheet.verdict, sheet.ratio) == ("fail", 1.25)


@pytest.mark.parametrize(("expression", "value"), [(1 / x, 0), (sqrt(x), -1), (x**0.5, -1), (x * x, 1e200)])
def test_a_formula_without_a_value_is_never_a_quiet_number(expression, value):
    sheet = sheet_with(1, 2)
    sheet.verify(E, R, WHAT)
    sheet.let(x, value)
    assert not sheet.attempt(Sheet.step, Formula("y", ONE, expression, WHAT))
    assert sheet.verdict is Verdict.INCOMPLETE
    assert "y" not in sheet.values


def test_a_broken_rule_without_a_figure_borrows_no_other_rules_ratio():
    sheet = sheet_with(1, 2)
    sheet.at_least(R, 1, WHAT)
    assert (sheet.has_ratio, sheet.ratio) == (True, 0.5)
    sheet.rule(WHAT, holds=False)
    assert (sheet.verdict, sheet.has_ratio) == ("fail", False)


def test_unlike_units_are_not_compared():
    sheet, length = sheet_with(1, 2), Symbol("l", m, WHAT)
    sheet.let(length, 3)
    with pytest.raises(DimensionError):
        sheet.verify(E, length, WHAT)


def test_a_step_keeps_the_operands_that_it_had():
    sheet = sheet_with(1, 2)
    doubled = R.given_by(2 * R)
    sheet.steps(doubled, doubled)
    assert [(step.operands, step.value) for step in sheet.entries() if isinstance(step, Step)] == [
        ({"R_kN": 2}, 4),
        ({"R_kN": 4}, 8),
    ]


def test_a_part_is_calculated_once_and_its_gap_reaches_every_sheet():
    calls = []

    @part(x)
    def shared(sheet, value):
        calls.append(value)
        sheet.let(x, value)
        sheet.step(Formula("y", ONE, 1 / x, WHAT))

    assert [Sheet().attempt(shared, value) for value in (2, 0, 2, 0)] == [True, False, True, False]
    assert calls == [2, 0]


def test_a_users_text_is_not_markup():
    text = Text(
        "**{name}** has $sigma_d$, {force} and {ratio}", name="$a$ {ratio} **", force=Amount(E, 80), ratio=0.5
    )
    assert text.plain(Language(str, ",")) == "$a$ {ratio} ** has σ_d, E = 80,0 kN and 0,5"


def test_each_cause_is_printed_where_it_arose():
    sheet, texts = Sheet(), [Text.verbatim(word) for word in ("first", "second", "third")]
    sheet.missing(texts[0])
    sheet.fail(texts[1])
    sheet.missing(texts[2])
    assert [entry.text for entry in sheet.entries()] == texts


def test_a_heading_is_of_the_first_level_unless_told():
    sheet = Sheet()
    sheet.heading(WHAT)
    assert list(sheet.entries()) == [Heading(WHAT)] == [(WHAT, 1)]


def test_a_limit_in_another_unit_is_refused():
    sheet = sheet_with(1, 2)
    length = Symbol("l", m, WHAT)
    sheet.let(length, 3)
    with pytest.raises(DimensionError):
        sheet.at_most(E, length, WHAT)


def test_an_action_of_the_other_sign_uses_nothing():
    sheet = sheet_with(-1, 2)
    sheet.verify(E, R, WHAT)
    assert sheet.ratio == 0


@pytest.mark.parametrize(("value", "has_ratio"), [(1, False), (1.5, True)])
def test_beside_a_broken_rule_without_a_figure_only_an_excess_is_a_utilisation(value, has_ratio):
    sheet = Sheet()
    sheet.let(x, value)
    sheet.at_most(x, 1, WHAT)
    sheet.rule(WHAT, holds=False)
    assert sheet.has_ratio is has_ratio


@pytest.mark.parametrize(
    "compare",
    [
        lambda sheet: sheet.rule(WHAT, holds=True),
        lambda sheet: sheet.at_most(E, 0, WHAT),
        lambda sheet: sheet.at_most(E, 2, WHAT),
        lambda sheet: sheet.fail(WHAT),
    ],
)
def test_a_utilisation_is_never_negative(compare):
    sheet = sheet_with(-1, 2)
    compare(sheet)
    assert (sheet.ratio, sheet.has_ratio) == (0, False)
